import { groupBy, remember, unique } from '../../base/collections.js';
import { kebab, lineAround, partsOf, sieveFor } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import { type FactChanges, gainedPackage, type LostFact, lostFacts } from '../../change/fact-changes.js';
import type { FileVersion } from '../../change/file-version.js';
import { renamedFact } from '../../change/successors.js';
import type { Fact } from '../../code/facts.js';
import { isCode } from '../../code/read-code.js';
import { type FlagUse, flagUsesIn, LONG_FLAG } from '../../pages/flag-uses.js';
import { invocationsIn } from '../../pages/invocations.js';
import type { Page } from '../../pages/page.js';
import { accuse, type Citation, type Claim, point, rewrite } from '../claim.js';
import { type Declared, nearestFirst } from '../codebase.js';
import { runsOwnerOf, spellingsOf } from '../command-owners.js';
import { seemsAlive } from '../documentation.js';
import {
  belongsToAnother,
  isAtHome,
  isNamesake,
  isOwnProgram,
  reaches,
  runsOurs,
  WORDS_OF_UNIQUE_NAME,
} from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** Flags that this repository's commands no longer take. */

/** Such a command runs, and takes its flags, with no word of its own on the line. */
const HAS_DEFAULT_COMMAND = /isDefault: true|["']\$0\b|default_(?:sub)?command/;
/** The ways in which code may declare a flag, with `\0` for its name. */
const DASHED = /(?<![\w-])--?\0(?!-)/;
const IN_DECLARATION = /(?:flag|option|arg|Var|long|short|alias|name).*\s*(?:.*,\s+)?["']\0["']/i;
const AS_FIELD =
  /\0"?: (?:\{|[fF]lags\.|.*(?:typer|Option\(|Annotated))|\)\]\s*(?:pub\S* )?\0: |\0 .*\b(?:help|long|short):"/;
const AS_SHARED_FLAG = /\n\s+["']?\0["']?: [\w.]*(?:[fF]lag|[oO]ption|[aA]rg)\w*(?:,|\n|\(\))/;
const AS_KEY_OF_SCHEMA = /\0: (?:z\.\w+\(|\{ type: )/;
const BUILT_INTO_PARSERS = /^(?:help|version|h|v|V)$/;

/** `isDeclared` is false for a flag that the code spelled out in no form that a parser knows. */
type LostFlag = LostFact & { isDeclared: boolean };

/** The command that a flag is given to: its words, and the files that may take the flag for it. */
interface Taker {
  words: string[];
  mayBeIn: (path: string) => boolean;
}

const keyOf = (flag: string): string => (/^-*\w$/.test(flag) ? flag.slice(-1) : kebab(flag));

export const flags: Kind = async (scene) => {
  const lost = groupBy(await lostFlags(scene), ({ fact }) => keyOf(fact.name));
  const mayName = sieveFor([...lost.values()].flat().flatMap(({ fact }) => [`-${fact.name}`, `-${kebab(fact.name)}`]));
  const claims: Claim[] = [];
  for (const page of scene.pages.filter(({ text }) => mayName(text))) {
    const verdicts = new Map<string, Promise<boolean>>();
    for (const use of flagUsesIn(page).filter(({ name }) => lost.has(keyOf(name)))) {
      const { invocation, standsAlone, isOfCommand, start, end, name: term } = use;
      const isOurs = invocation !== undefined && (await runsOurs(invocation, page, scene.codebase));
      if ((isOfCommand && !isOurs && !standsAlone) || isDeclaredByExample(page, term)) continue;

      const taker: Taker =
        isOurs && isOfCommand
          ? {
              words: [invocation.program, ...invocation.commands].map(({ name }) => name),
              mayBeIn: (path) => reaches(invocation, path, page, scene),
            }
          : { words: [], mayBeIn: (path) => !belongsToAnother(path, page, scene) };
      const losses = (lost.get(keyOf(term)) ?? []).filter(({ file }) => taker.mayBeIn(file.before.path));
      const one =
        losses.find(({ fact, file, isDeclared }) => isDeclared && runsOwnerOf(fact, file.before.path, taker.words)) ??
        losses[0];
      if (!one || !(await remember(verdicts, [term, ...taker.words].join(' '), () => isGone(one, taker, scene))))
        continue;

      const { before, after } = one.file;
      const heir = one.isDeclared && term.startsWith('--') ? renamedFact(one) : undefined;
      const shown = { before: before.lineOf(one.fact), after: heir && after.lineOf(heir.fact) };
      const citation: Citation = { page, start, end, subject: 'flag', term, paths: [before.path], ...shown };
      const isTied =
        !standsAlone || ((one.isDeclared || isOurs) && (await isOursAlone(use, isOurs, before.path, page, scene)));
      const successor = heir && heir.name.length > 1 ? { ...heir, name: `--${heir.name}` } : undefined;
      claims.push(isTied ? rewrite(accuse(citation), successor) : point(citation));
    }
  }
  return claims;
};

/** A library for command lines is shown with flags of the example's own. */
const isDeclaredByExample = ({ text }: Page, flag: string): boolean =>
  text.includes(`('${flag}`) ||
  text.includes(`("${flag}`) ||
  spellingsOf(flag.replace(/^-+/, '')).some((word) => hasWord(text, word, AS_KEY_OF_SCHEMA));

async function lostFlags({ factChanges }: Scene): Promise<LostFlag[]> {
  const files = (await factChanges()).filter(({ before }) => isCode(before.path));
  const declared = lostFacts(files, 'flag').map((one) => ({ ...one, isDeclared: true }));
  const spelled = files.flatMap((file) => {
    const kept = new Set(file.after.bare().match(LONG_FLAG));
    return [...file.had.bare.matchAll(LONG_FLAG)].flatMap(({ 0: flag, 1: name = '', index: start }) => {
      const fact: Fact = { kind: 'flag', name, owner: '', visible: true, start, end: start + flag.length };
      return kept.has(flag) ? [] : { fact, file, isDeclared: false };
    });
  });
  return [...declared, ...spelled].filter(({ fact }) => !BUILT_INTO_PARSERS.test(fact.name));
}

/** A flag that stands alone is ours when the skill is about our program, and shows that flag with no other. */
async function isOursAlone(
  use: FlagUse,
  followsOurs: boolean,
  path: string,
  page: Page,
  scene: Scene,
): Promise<boolean> {
  for (const { standsAlone, invocation, start } of flagUsesIn(page).filter(({ name }) => name === use.name)) {
    if (!invocation) continue;
    const isBeside = invocation.commands.length > 1 && page.lineAt(invocation.start) === page.lineAt(start);
    if ((!standsAlone || isBeside) && !(await runsOurs(invocation, page, scene.codebase))) return false;
  }
  // A comment in a fence may give any program's command.
  const isBesideOurs = followsOurs && page.lineAt(use.invocation?.start ?? 0) === page.lineAt(use.start);
  const isInFence = page.codeAt(use.start)?.language !== undefined;
  if (isInFence && !isBesideOurs && !lineAround(page.text, use.start).startsWith('-')) return false;
  if (followsOurs || scene.reliesOn(page, path)) return true;
  for (const invocation of use.invocation ? [] : invocationsIn(page))
    if (invocation.rest.length > 0 && (await isOwnProgram(invocation, page, scene.codebase))) return true;
  return !use.invocation && partsOf(use.name).length >= WORDS_OF_UNIQUE_NAME && isAtHome(page, scene.codebase);
}

/** The file declares no flag any more, and a package may now do that. */
const isHandedToLibrary = (file: FactChanges): boolean =>
  gainedPackage(file) && !file.has.facts.some(({ kind }) => kind === 'flag' || kind === 'command');

/** A function that adds flags to whichever command it is given. */
const isInHelper = ({ fact, file }: Declared): boolean =>
  fact.owner === '' && file.path.endsWith('.go') && !file.text.includes('Command{');

/** No code takes the flag for this command. That another command has one of the same name is no matter. */
async function isGone({ fact, file, isDeclared }: LostFlag, { words, mayBeIn }: Taker, scene: Scene): Promise<boolean> {
  const product = await scene.codebase.product();
  const [name, isOwner] = [fact.name.replace(/^no-/, ''), runsOwnerOf(fact, file.before.path, words)];
  if (!product || isHandedToLibrary(file)) return false;
  if (name.length === 1) {
    // One letter means something else to each command, so it goes with its long name.
    const long = file.lost.find(
      (other) => other.kind === 'flag' && other.name.length > 1 && other.body?.start === fact.body?.start,
    );
    const isTaken = file.has.facts.some((other) => other.kind === 'flag' && other.name === name && other.owner === '');
    return (
      isOwner === true &&
      !isTaken &&
      long !== undefined &&
      isGone({ fact: long, file, isDeclared }, { words, mayBeIn }, scene)
    );
  }
  // `--no-color` may be declared as itself, or as the opposite of `--color`.
  const names = unique([name, fact.name]);
  const spellings = names.flatMap(spellingsOf);
  const holders = product
    .holdingAny(spellings)
    .filter(({ isProgram, path }) => isProgram && (mayBeIn(path) || isNamesake(path, file.before.path)));
  if (!isDeclared) return holders.length === 0;

  if (await seemsAlive(fact.name, `--${fact.name}`, holders, scene)) return false;
  // The key is still there, with a value that is shared between commands.
  if (file.after.holds(name, AS_SHARED_FLAG)) return false;

  const spells = (one: FileVersion): boolean => one.holds(fact.name, DASHED);
  const mayDeclare = holders.filter(
    (one) =>
      spells(one) ||
      names.some((word) => one.holds(word, IN_DECLARATION)) ||
      spellings.some((word) => one.holds(word, AS_FIELD)),
  );
  const isFlag = (other: Fact): boolean =>
    other.kind === 'flag' && [keyOf(fact.name), keyOf(name)].includes(keyOf(other.name));
  // A command that moved took its flags along, perhaps under another name.
  const isOwnerStillHere = fact.owner
    ? file.has.facts.some((one) => (one.kind === 'command' ? one.name : one.owner) === fact.owner)
    : file.after.text !== '';
  const hadIt = ({ path }: FileVersion): boolean =>
    scene.comparison.byPath.get(path)?.before?.includes(name) ?? !scene.comparison.byPath.has(path);
  const mayServe = (other: Declared): boolean =>
    isOwner !== true ||
    !isOwnerStillHere ||
    isInHelper(other) ||
    runsOwnerOf(other.fact, other.file.path, words) !== false ||
    !hadIt(other.file) ||
    HAS_DEFAULT_COMMAND.test(other.file.text);
  const likeliest = nearestFirst(mayDeclare, file.after.path);
  const others = await product.factsIn(likeliest, (one) => one.readAround(spellings), isFlag, mayServe);
  if (others?.length !== 0) return others?.some(mayServe) === false;
  // It may now be declared in a way that no parser here knows.
  const isStillRead = file.has.facts.some(({ kind }) => kind === 'flag');
  const isInUnknownForm = (one: FileVersion): boolean =>
    spells(one) || ((!isStillRead || name.includes('-')) && one.quotes(name));
  return (
    !holders.some(isInUnknownForm) && (isStillRead || !spellings.some((word) => file.after.holds(word, /[.{,\n]\s*\0/)))
  );
}
