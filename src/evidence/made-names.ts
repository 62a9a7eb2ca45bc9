import { oncePerPair } from '../base/collections.js';
import { partsOf } from '../base/terms.js';
import type { FactChanges } from '../change/fact-changes.js';
import type { FileVersion } from '../change/file-version.js';
import type { FileFacts } from '../code/facts.js';
import type { Claim, Subject } from './claim.js';
import type { Product } from './codebase.js';
import { spellingsOf } from './command-owners.js';
import type { Scene } from './scene.js';

/** Names that no code spells any more, and that still work: a template, a library or a macro now makes them. */

const CAN_BE_MADE: Subject[] = [
  'export',
  'unexported',
  'name',
  'option',
  'method',
  'parameter',
  'tool',
  'variable',
  'flag',
  'command',
];
const MOST_WORDS = 8;

/** How code builds a name, as in `KIT_${key}` or `${key}_URL`. The capture group holds the fixed part. */
const FIXED_START =
  /(?:["'`]|--)(\w[\w-]{0,60})(?:\$?\{|%[sv]|["'`] ?\+)|(?:prefix\w{0,20}|namespace|Process)\W{1,5}([\w-]{1,60})["']/gi;
const FIXED_END = /(?:\}|%[sv]|\+ ?["'`])[-_]([\w-]{1,60})["'` ]/g;
/** These libraries read a variable for each field or key. */
const READS_VARIABLES = /\b(?:BaseSettings|AutomaticEnv|envconfig|Env::(?:raw|prefixed))\b/;
/** These derive names from those of fields, variants or files. */
const DERIVES_NAMES =
  /derive\([^()]*\)|rename_all|split_words|alias_generator|declared_attr|\bauto\(\)|iter_modules|readdirSync|meta\.glob/g;
const PARSERS = /^(?:argparse|click|commander|yargs|flag)$/;
/** With one of these, a type may have any member. */
const OPENS_TYPE = /__getattr__|\bsetattr\(|\.prototype\[|new Proxy\b|\[\w+ in |\b\w+! \{/g;
/** A string or a decorator keeps an old name working. */
const AS_ALIAS = /["']\0["']|\n *@.*\0/;
/** A script of one command, which gets all of its arguments. */
const HANDS_ALL_ON = /^(?:set -[\w ]{1,20}\n\s*)?exec .*"\$@"$/;
const TAKES_FLAGS_IN = /\(flatten\)|\.Add\w*Flag(?:s|Set)\(|\bparents=\[|BooleanOptionalAction|allowNo|\.\w+_option\(/g;

const spelled = (words: readonly string[]): string[] => [
  ...spellingsOf(words.join('-')),
  words.join('_').toUpperCase(),
];
const spells = (file: FileVersion, words: readonly string[]): boolean => spelled(words).some((one) => file.holds(one));
/** Each way to cut the words in two. */
const cutsOf = (words: readonly string[]): [string[], string[]][] =>
  words.slice(1).map((_, at) => [words.slice(0, at + 1), words.slice(at + 1)]);

const piecesOf = oncePerPair(
  (file: FileVersion, form: RegExp): Set<string> =>
    new Set(Array.from(file.bare().matchAll(form), ([, first, second]) => partsOf(first ?? second ?? '').join(''))),
);
const hasTemplate = (file: FileVersion, form: RegExp, words: readonly string[]): boolean =>
  piecesOf(file, form).has(words.join(''));

/** The file has the name whole or in two pieces, as `db.host` has `DB_HOST`. */
const spellsInSteps = (file: FileVersion, words: readonly string[]): boolean =>
  spells(file, words) || cutsOf(words).some((steps) => steps.every((step) => spells(file, step)));

/** Code builds the name: `KIT_${key}` makes `KIT_PORT` of `PORT`, and so may a settings class of its field `port`. */
function isComposed(words: readonly string[], { after }: FactChanges, product: Product, subject: Subject): boolean {
  const holders = (rest: readonly string[]): FileVersion[] =>
    product.holdingAny(spelled(rest)).filter(({ isProgram }) => isProgram);
  const joins = (form: RegExp, fixed: string[], rest: string[]): boolean =>
    (hasTemplate(after, form, fixed) &&
      (spellsInSteps(after, rest) || holders(rest).some((file) => rest.length > 1 || file.quotes(rest.join())))) ||
    (rest.length > 1 && holders(rest).some((file) => hasTemplate(file, form, fixed)));
  const isPrefix = (start: string[], end: string[]): boolean =>
    [`${start.join('_')}_`, `${start.join('_')}_`.toUpperCase()].some((prefix) =>
      product
        .holding(prefix)
        .some((file) => file.quotes(prefix) && (spells(file, end) || after.quotes(end.join('_').toUpperCase()))),
    );
  return (
    cutsOf(words).some(([start, end]) => joins(FIXED_START, start, end) || joins(FIXED_END, end, start)) ||
    (subject === 'variable' && cutsOf(words).some(([start, end]) => isPrefix(start, end))) ||
    (subject === 'variable' && holders(words).some(({ text }) => READS_VARIABLES.test(text)))
  );
}

/** The uses of an idiom that the file did not have. */
const gainedOf = oncePerPair(({ before, after }: FactChanges, idiom: RegExp): string[] => {
  const had = new Set(before.bare().match(idiom));
  return (
    after
      .bare()
      .match(idiom)
      ?.filter((one) => !had.has(one)) ?? []
  );
});

/** The file gained an idiom that derives the name from another, as the macro `EnumIs` makes `is_open` of `Open`. */
function isDerived(words: readonly string[], file: FactChanges, product: Product): boolean {
  const idioms = gainedOf(file, DERIVES_NAMES).flatMap(partsOf);
  const isAdded = (word = ''): boolean => idioms.some((one) => one.startsWith(word));
  const spellings = spelled(words);
  const isFile = ({ path }: FileVersion): boolean => spellings.some((one) => path.includes(`/${one}.`));
  return (
    idioms.length > 0 &&
    (spells(file.after, words) ||
      product.files.some(isFile) ||
      (isAdded(words[0]) && spells(file.after, words.slice(1))) ||
      (isAdded(words.at(-1)) && spells(file.after, words.slice(0, -1))))
  );
}

/** The file takes flags from elsewhere, or gave up its parser for one that makes them of fields. */
function mayBeTakenIn(words: readonly string[], file: FactChanges, product: Product): boolean {
  const hasParser = ({ imports }: FileFacts): boolean => imports.some(({ module }) => PARSERS.test(module));
  const isHandedOver = hasParser(file.had) && !hasParser(file.has) && file.has.imports.length > 0;
  return gainedOf(file, TAKES_FLAGS_IN).length > 0 || (isHandedOver && product.holdingAny(spelled(words)).length > 0);
}

interface LostName extends Pick<Claim, 'subject' | 'term'> {
  words: string[];
  file: FactChanges;
  product: Product;
}

const hasParts = ({ words }: LostName): boolean => words.length > 1 && words.length <= MOST_WORDS;

/** Each is named for the way in which the name lives on. */
const MAKERS: Record<string, (name: LostName) => boolean> = {
  typeThatTakesAnyMember: ({ subject, file }) =>
    ['option', 'method'].includes(subject) && gainedOf(file, OPENS_TYPE).length > 0,
  aliasOfTheOldName: ({ subject, term, file: { before, after } }) =>
    ['option', 'parameter'].includes(subject) && after.holds(term, AS_ALIAS) && !before.holds(term, AS_ALIAS),
  scriptThatHandsAllOn: ({ subject, file }) =>
    ['flag', 'command'].includes(subject) && HANDS_ALL_ON.test(file.after.bare().trim()),
  flagsFromElsewhere: ({ subject, words, file, product }) => subject === 'flag' && mayBeTakenIn(words, file, product),
  templateOrPrefix: (name) => hasParts(name) && isComposed(name.words, name.file, name.product, name.subject),
  derivedFromAnother: (name) => hasParts(name) && isDerived(name.words, name.file, name.product),
};

const verdictOn = oncePerPair((file: FactChanges, _: string, { subject, term }: Claim, product: Product): boolean => {
  const words = partsOf(term.replace(/.* /, ''));
  return Object.values(MAKERS).some((makes) => makes({ subject, term, words, file, product }));
});

/** Only an accusation is doubted. A rewrite has a successor, which shows what became of the name. */
export async function mayBeMade(claim: Claim, { factChanges, codebase }: Scene): Promise<boolean> {
  if (claim.level !== 'accuse' || !CAN_BE_MADE.includes(claim.subject)) return false;
  const file = (await factChanges()).find(({ before }) => before.path === claim.paths[0]);
  const product = file && (await codebase.product());
  return !!product && verdictOn(file, `${claim.subject} ${claim.term}`, claim, product);
}
