import { unique } from '../base/collections.js';
import { kebab } from '../base/terms.js';
import { type FactChanges, gainedPackage, type LostFact } from '../change/fact-changes.js';
import type { FileVersion } from '../change/file-version.js';
import { wasReplaced } from '../change/successors.js';
import type { Fact } from '../code/facts.js';
import { type Declared, nearestFirst } from './codebase.js';
import { runsOwnerOf, spellingsOf } from './command-owners.js';
import { seemsAlive } from './documentation.js';
import { mayHaveTakenOver } from './programs.js';
import type { Scene } from './scene.js';

/** Whether a flag that left one file has left its command. Mostly it has only moved. */

/** A default command runs, and takes its flags, though the command line does not name it. */
const HAS_DEFAULT_COMMAND = /isDefault: true|["']\$0\b|default_(?:sub)?command/;
/** The ways in which code may declare a flag, with `\0` for its name. */
const DASHED = /(?<![\w-])--?\0(?!-)/;
const IN_DECLARATION = /(?:flag|option|arg|Var|long|short|alias|name).*\s*(?:.*,\s+)?["']\0["']/i;
const AS_FIELD =
  /\0"?: (?:\{|[fF]lags\.|.*(?:Option\(|Annotated))|\)\]\s*(?:pub\S* )?\0: |\0 .*\b(?:help|long|short):"/;
const AS_PARAMETER = /\0 ?[:=]/;
const AS_SHARED_FLAG = /\n\s+["']?\0["']?: [\w.]*(?:[fF]lag|[oO]ption|[aA]rg)\w*(?:,|\n|\(\))/;

/** `isDeclared` is false for a flag that the code spelled out in no form that a parser knows. */
export type LostFlag = LostFact & { isDeclared: boolean };

/** The command that a flag is given to: its words, and the files that may take the flag for it. */
export interface Taker {
  words: string[];
  mayBeIn: (path: string) => boolean;
}

export const keyOf = (flag: string): string => (/^-*\w$/.test(flag) ? flag.slice(-1) : kebab(flag));

/** The file declares no flag any more, and a package may now do that. */
const isHandedToLibrary = (file: FactChanges): boolean =>
  gainedPackage(file) && !file.has.facts.some(({ kind }) => kind === 'flag' || kind === 'command');

/** A function that adds flags to whichever command it is given. */
const isInHelper = ({ fact, file }: Declared): boolean =>
  fact.owner === '' && file.path.endsWith('.go') && !file.text.includes('Command{');

/** No code takes the flag for this command. That another command has one of the same name is no matter. */
export async function isGone(lost: LostFlag, { words, mayBeIn }: Taker, scene: Scene): Promise<boolean> {
  const [{ fact, file, isDeclared }, product] = [lost, await scene.codebase.product()];
  const [name, isOwner] = [fact.name.replace(/^no-/, ''), runsOwnerOf(fact, file.before.path, words)];
  if (!product || isHandedToLibrary(file)) return false;
  if (name.length === 1) {
    // `-f` means something else to each command, so it counts as gone only when its `--force` is gone too.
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
    .filter((one) => one.isProgram && (mayBeIn(one.path) || mayHaveTakenOver(one, file)));
  if (!isDeclared) return holders.length === 0;

  if (await seemsAlive(fact.name, `--${fact.name}`, holders, scene)) return false;
  // The key is still there, with a value that is shared between commands.
  if (file.after.holds(name, AS_SHARED_FLAG)) return false;

  const spells = (one: FileVersion): boolean => one.holds(fact.name, DASHED);
  const mayDeclare = holders.filter(
    (one) =>
      spells(one) ||
      names.some((word) => one.holds(word, IN_DECLARATION)) ||
      spellings.some((word) => one.holds(word, one.holds('typer') ? AS_PARAMETER : AS_FIELD)),
  );
  const isFlag = (other: Fact): boolean =>
    other.kind === 'flag' && [keyOf(fact.name), keyOf(name)].includes(keyOf(other.name));
  // A command that moved took its flags along, perhaps under another name.
  const isOwnerStillHere = fact.owner
    ? file.has.facts.some((one) => (one.kind === 'command' ? one.name : one.owner) === fact.owner)
    : file.after.text !== '';
  const hadIt = ({ path }: FileVersion): boolean =>
    !scene.comparison.byPath.has(path) ||
    spellings.some((word) => scene.comparison.byPath.get(path)?.before?.includes(word));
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
  if (wasReplaced(lost)) return !holders.some((one) => one.holds(`--${fact.name}`));
  // It may now be declared in a way that no parser here knows.
  const isStillRead = file.has.facts.some(({ kind }) => kind === 'flag');
  const isInUnknownForm = (one: FileVersion): boolean =>
    spells(one) || ((!isStillRead || name.includes('-')) && one.quotes(name));
  return (
    !holders.some(isInUnknownForm) && (isStillRead || !spellings.some((word) => file.after.holds(word, /[.{,\n]\s*\0/)))
  );
}
