import { oncePerPair, unique } from '../base/collections.js';
import { partsOf } from '../base/terms.js';
import type { FactChanges } from '../change/fact-changes.js';
import type { FileVersion } from '../change/file-version.js';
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
  'tool',
  'variable',
  'flag',
  'command',
];
const MOST_WORDS = 8;

/** How code puts a name together, with `\0` for the words that it spells out. */
const FIXED_START = /(?:["'`]|--)\0[-_]?(?:\$?\{|%[sv]|["'`] ?\+)|(?:prefix\w*|namespace|Process)\W{1,5}\0[-_]?["']/;
const FIXED_END = /(?:\}|%[sv]|\+ ?["'`])[-_]\0["'` ]/;
/** These libraries read a variable for each field or key. */
const READS_VARIABLES = /\b(?:BaseSettings|AutomaticEnv|envconfig|Env::(?:raw|prefixed))\b/;
/** Beside a new import, these show that names are now derived from others. */
const DERIVES_NAMES = /derive\([^)]*\)|rename_all|split_words/g;
/** With one of these, a type may have any member. */
const OPENS_TYPE = /__getattr__|\bsetattr\(|\.prototype\[|new Proxy\b|\[\w+ in |\bbitflags!/g;
const TAKES_FLAGS_IN = /\(flatten\)|\.Add\w*Flag(?:s|Set)\(|\bparents=\[|BooleanOptionalAction|allowNo/g;

const spelled = (words: readonly string[]): string[] => [
  ...spellingsOf(words.join('-')),
  words.join('_').toUpperCase(),
];
const spells = (file: FileVersion, words: readonly string[]): boolean => spelled(words).some((one) => file.holds(one));
/** Each way to cut the words in two. */
const cutsOf = (words: readonly string[]): [string[], string[]][] =>
  words.slice(1).map((_, at) => [words.slice(0, at + 1), words.slice(at + 1)]);

function hasTemplate(file: FileVersion, { source }: RegExp, words: readonly string[]): boolean {
  return new RegExp(source.replaceAll('\\0', words.join('[-_]?')), 'i').test(file.bare());
}

/** `db.host` is spelt in two steps. */
const spellsInSteps = (file: FileVersion, words: readonly string[]): boolean =>
  spells(file, words) || cutsOf(words).some((steps) => steps.every((step) => spells(file, step)));

/** As `KIT_${key}` does with `PORT`, and a class of settings with its field `port`. */
function isComposed(words: readonly string[], { after }: FactChanges, product: Product, subject: Subject): boolean {
  const holders = (rest: readonly string[]): FileVersion[] =>
    product.holdingAny(spelled(rest)).filter(({ isProgram }) => isProgram);
  const joins = (form: RegExp, fixed: string[], rest: string[]): boolean =>
    (hasTemplate(after, form, fixed) &&
      (spellsInSteps(after, rest) || holders(rest).some((file) => rest.length > 1 || file.quotes(rest.join())))) ||
    (rest.length > 1 && holders(rest).some((file) => hasTemplate(file, form, fixed)));
  return (
    cutsOf(words).some(([start, end]) => joins(FIXED_START, start, end) || joins(FIXED_END, end, start)) ||
    (subject === 'variable' && holders(words).some(({ text }) => READS_VARIABLES.test(text)))
  );
}

function gains({ before, after }: FactChanges, idiom: RegExp): boolean {
  const had = new Set(before.bare().match(idiom));
  return (
    after
      .bare()
      .match(idiom)
      ?.some((one) => !had.has(one)) ?? false
  );
}

const gainsImport = ({ had, has }: FactChanges): boolean =>
  has.imports.some(
    ({ module, name }) =>
      !/^(?:[.~#]|@\/|crate\b|super\b)/.test(module) &&
      !had.imports.some((old) => old.module === module && old.name === name),
  );

/** The file takes on a library, and has the name in another style, or less a word that it gained: `is_open` of `Open`. */
function isDerived(term: string, file: FactChanges, product: Product): boolean {
  const [words, { before, after, lost, gained }] = [partsOf(term), file];
  const kind = lost.find(({ name }) => name === term)?.kind;
  const isRenamed = gained.some(
    (one) => one.kind === kind && one.name !== term && partsOf(one.name).some((word) => words.includes(word)),
  );
  if (words.length < 2 || isRenamed || !(gainsImport(file) || gains(file, DERIVES_NAMES))) return false;
  const known = new Set(before.bare().match(/\w+/g));
  const fresh = unique(after.bare().match(/\w+/g) ?? []).filter((word) => !known.has(word));
  const isFresh = (word = ''): boolean => fresh.flatMap(partsOf).some((one) => one.startsWith(word));
  const isFile = ({ path }: FileVersion): boolean => spelled(words).some((one) => path.includes(`/${one}.`));
  return (
    spells(after, words) ||
    (kind === 'flag' &&
      !file.has.facts.some((one) => one.kind === kind) &&
      product.holdingAny(spelled(words)).length > 0) ||
    product.files.some(isFile) ||
    (isFresh(words[0]) && spells(after, words.slice(1))) ||
    (isFresh(words.at(-1)) && spells(after, words.slice(0, -1)))
  );
}

const verdictOn = oncePerPair((file: FactChanges, _: string, { subject, term }: Claim, product: Product): boolean => {
  const name = term.replace(/^-+|^.* /g, '');
  if (['option', 'method'].includes(subject) && gains(file, OPENS_TYPE)) return true;
  if (subject === 'flag' && gains(file, TAKES_FLAGS_IN)) return true;
  const words = partsOf(name);
  return words.length <= MOST_WORDS && (isComposed(words, file, product, subject) || isDerived(name, file, product));
});

/** A claim with a successor shows what became of the name. */
export async function mayBeMade(claim: Claim, { factChanges, codebase }: Scene): Promise<boolean> {
  if (claim.level !== 'accuse' || !CAN_BE_MADE.includes(claim.subject)) return false;
  const file = (await factChanges()).find(({ before }) => before.path === claim.paths[0]);
  const product = file && (await codebase.product());
  return !!product && verdictOn(file, `${claim.subject} ${claim.term}`, claim, product);
}
