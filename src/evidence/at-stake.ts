import { oncePerPair, remember, unique } from '../base/collections.js';
import { anyOf, isCodeShaped, kebab } from '../base/terms.js';
import { hasWord } from '../base/word-search.js';
import type { FileVersion } from '../change/file-version.js';
import type { Hint } from '../change/hint.js';
import { functionIn } from '../change/line-hints.js';
import { IMPORTED_FROM, modulePathOf } from '../code/python-imports.js';
import { scriptsByVariable } from '../pages/script-variables.js';
import { isTellingNumber } from '../pages/settings.js';
import type { Spoken } from '../pages/spoken.js';
import { nameOf, nearestAbove } from '../tree/paths.js';
import { type Codebase, nearestFirst } from './codebase.js';
import { commandLinesIn } from './command-owners.js';
import { routeOfFile } from './file-routes.js';
import { ownPrograms } from './own-packages.js';
import { spokenAbout } from './ownership.js';
import { isOwnProgram } from './programs.js';

/** Which hints are worth parsing a file for. Every hint that could lead to an accusation must get through. */

/** With fewer of its other members beside it, a name could belong to some other type. */
export const LEAST_SIBLINGS = 2;
const MOST_USERS_OF_TYPE = 4;
const QUALIFIED = /\w(?:\.|::)\0/;
const OFFERS_TOOLS = /tool\(|[@.[]tool\b|input_?schema/i;
const STARTS_MEMBER = /(?<=^[ \t]+(?:\w+ ){0,3}["']?|json:"|rename = ")[\w$]+/gm;

/** Some page writes the word as it would write that kind of fact. */
export function isSpokenOf({ of, word, owner, value = '' }: Hint, spoken: Spoken): boolean {
  switch (of) {
    case 'call':
      return (
        spoken.calls(word) &&
        (isCodeShaped(word) || spoken.imports(word) || spoken.givesKeyword(word) || (!!owner && spoken.has(owner)))
      );
    case 'keyword':
      return spoken.givesAsKeyword(word);
    case 'member':
      return spoken.usesMember(word);
    case 'flag':
      return spoken.givesFlag(word) || spoken.givesFlag(kebab(word));
    case 'command':
      return spoken.givesArgument(word);
    case 'route':
      return spoken.requests(word);
    case 'variable':
      return spoken.hasInName(word);
    case 'value':
      return spoken.statesValue(word, value);
    case 'message':
      return spoken.runsQuotedFrom(word).length > 0;
    default:
      return spoken.has(word);
  }
}

/** The hint's text stands in the file today. It may have come back, or moved with the file, or have another owner. */
export const isStillWritten = ({ of, form }: Hint, today: FileVersion): boolean =>
  of !== 'name' && today.hasPhrase(form);

/** Today's code does not plainly have the fact still. `today` is the file of the hint. */
export function isAtStake(hint: Hint, today: FileVersion, codebase: Codebase): Promise<boolean> {
  return verdictOn(today, [hint.of, hint.word, hint.form, hint.owner, hint.value].join('\0'), hint, codebase);
}

const verdictOn = oncePerPair((today: FileVersion, _: string, hint: Hint, codebase: Codebase) =>
  mayBeGone(hint, today, codebase),
);

async function mayBeGone(
  { of, word, form, owner, value = '' }: Hint,
  today: FileVersion,
  codebase: Codebase,
): Promise<boolean> {
  if (of === 'name') return !today.holds(word) && (await codebase.product())?.holdsAsCode(word) === false;
  // A changed call or value shows only beside its new form, which a deleted file does not have.
  if (today.text === '' && ['call', 'keyword', 'value'].includes(of)) return false;
  if (of === 'tool') return OFFERS_TOOLS.test(today.text);
  const spoken = spokenAbout(today.path, codebase);
  if (of === 'export') return mayBeImported(word, today.path, spoken, codebase);
  if (of === 'member' && owner !== undefined) return mayHaveLeft(owner, form, today, codebase);
  if (of === 'command' || of === 'flag') {
    const use = await ownUseOf(of, codebase);
    const isGiven = [word, kebab(word)].some((one) => spoken.hasAs(one, use));
    return isGiven && (of === 'flag' || isGivenAsCommand(codebase, word));
  }
  // Unless a page has the setting's whole name beside the number, the number must have left the file.
  if (of === 'value' && isTellingNumber(word, value))
    return spoken.isNamedBeside(word, value, 'every') || !today.holds(value);
  if (of !== 'message') return true;
  return spoken.runsQuotedFrom(word).some((run) => !today.wordsAlone().includes(run));
}

/** A name that other code still holds is wrong only on a page that says where it is from. */
function mayBeImported(word: string, path: string, spoken: Spoken, { graph }: Codebase): boolean {
  if (path.endsWith('.py')) return spoken.hasAs(nameOf(modulePathOf(path)), IMPORTED_FROM);
  if (/\.(?:go|rs)$/.test(path)) return spoken.hasAs(word, QUALIFIED);
  const manifest = nearestAbove(graph.manifests, path);
  const hasSkills = graph.packages.some((one) => one.manifest === manifest);
  return [routeOfFile(path)].flat().length > 0 || hasSkills || spoken.hasInName(manifest?.name ?? '\0');
}

/** The type is still there, and pages name it, use other members of it, or call a function that takes or gives it. */
async function mayHaveLeft(owner: string, form: string, today: FileVersion, codebase: Codebase): Promise<boolean> {
  const spoken = spokenAbout(today.path, codebase);
  const blocks = today.blocks().filter(({ name }) => name === owner);
  const text = blocks.map((block) => today.textOf(block)).join('\n') || (today.holds(owner) ? today.text : '');
  if (blocks.some(({ inner }) => inner.length > 0) && isInsideMember(form, text)) return false;
  // The field may only have new spacing: Go realigns all fields whenever the longest name changes.
  if (blocks.length > 0 && text.includes(`${form.trimEnd()} `)) return false;
  if (text === '' || spoken.has(owner)) return text !== '';
  const siblings = unique(text.match(STARTS_MEMBER) ?? []).filter(
    (name) => !form.includes(name) && spoken.usesMember(name),
  );
  if (siblings.length >= LEAST_SIBLINGS) return true;
  const isReachedIn = (file: FileVersion): boolean =>
    file.blocks().some((block) => spoken.calls(block.name) && hasWord(file.textOf(block), owner)) ||
    file.text.split('\n').some((line) => hasWord(line, owner) && spoken.calls(functionIn(line) ?? ''));
  if (spoken.calls(owner.replace(/Props$/, ''))) return true;
  const users = nearestFirst((await codebase.product())?.holding(owner) ?? [], today.path);
  return users.slice(0, MOST_USERS_OF_TYPE).some(isReachedIn);
}

/** The line is indented more than its class's members. A constructor's `readonly x` is, and still declares one. */
function isInsideMember(form: string, classText: string): boolean {
  const marginOf = (text: string): number => /\n([ \t]+)\S/.exec(text)?.[1]?.length ?? Infinity;
  return marginOf(form) > marginOf(classText) && !/\b(?:public|readonly) /.test(form);
}

/** Some page does run a program of ours with this word. A pattern alone takes many sentences for command lines. */
const isGivenAsCommand = oncePerPair(async (codebase: Codebase, word: string): Promise<boolean> => {
  const use = await ownUseOf('command', codebase);
  for (const page of codebase.pagesHolding(word).filter(({ text }) => hasWord(text, word, use)))
    for (const line of await commandLinesIn(page, codebase))
      if (line.commands.some(({ name }) => name === word) && (await isOwnProgram(line, page, codebase))) return true;
  return false;
});

const ownUses = new WeakMap<Codebase, Promise<Record<'flag' | 'command', RegExp>>>();

/** A pattern for a flag or a command that a page gives to a program of ours. `\0` stands for the word. */
export async function ownUseOf(kind: 'flag' | 'command', codebase: Codebase): Promise<RegExp> {
  return (await remember(ownUses, codebase, () => usesOfOwnPrograms(codebase)))[kind];
}

/** Most commands and flags that code spells out are git's, or some other program's. A flag may also stand alone. */
async function usesOfOwnPrograms(codebase: Codebase): Promise<Record<'flag' | 'command', RegExp>> {
  const variables = anyOf(new Set(codebase.pages.flatMap((page) => [...scriptsByVariable(page).keys()])));
  const ours = String.raw`(?:\b(?:${anyOf(await ownPrograms(codebase))})|\$\{?(?:${variables})\}?|\.(?:sh|py|[cm]?[jt]s)|/[\w-]+| --)(?:@\S+)?["']? `;
  return {
    command: new RegExp(
      String.raw`(?:${ours}|\n\| *\x60|(?:\x60|(?:pnpm|yarn|bun) )[a-z][\w:-]* )(?:[<[{]?[a-z][\w:-]*[ |])*[<[{]?\0(?!-)`,
    ),
    flag: new RegExp(
      String.raw`(?:(?:${ours}|\\\n|(?:\x60|(?:-m|pnpm|yarn|bun) )[a-z][\w.:-]* )(?:.*[ [(|,])?|(?:[\x60\n|(*]|\band|\bor|\bwith|[Uu]se)\s*\[?(?:-\w, )?)--?\0(?!-)`,
    ),
  };
}
