import { groupBy, oncePerPair, remember, unique } from '../base/collections.js';
import { isCompound } from '../base/terms.js';
import { hasWord } from '../base/word-search.js';
import type { FactChanges } from '../change/fact-changes.js';
import type { FileVersion } from '../change/file-version.js';
import { isCode } from '../code/read-code.js';
import type { Invocation } from '../pages/invocations.js';
import type { Page } from '../pages/page.js';
import { readingsOf } from '../pages/readings.js';
import { foldersAbove, isInside, nameOf, parentOf, stemOf } from '../tree/paths.js';
import type { Codebase, Product } from './codebase.js';
import { fileOfModule, ownPrograms } from './own-packages.js';
import { CONTRIBUTORS_TOOL, standsAlone } from './ownership.js';
import { pastPackageScript, runsOnlyTools } from './package-scripts.js';

/** Whether a command line runs code of this repository, and which files that can be. */

const AS_MODULE = /\b(?:from|import|require|source|exec)\b.*\0/;
const [CALLED, DEFINED] = [/\b\w+(?=\()/g, /(?<=\b(?:def|function) )\w+/g];
const STARTS_ITSELF = /^#!|\b__main__\b/;
/** A folder that a line gives by a variable or a placeholder. */
const UNKNOWN_FOLDER = /^(?:\$\{?\w+\}?|<[^<>]+>|\{[\w-]+\})\//;

/** What a command line runs shows in this many words. */
const LEADING_WORDS = 50;

const textOf = ({ program, rest }: Invocation): string =>
  [program, ...rest.slice(0, LEADING_WORDS)].map(({ name }) => name).join(' ');

/** The file of this repository that a command line runs, if it names one. */
export function scriptRunBy({ program: { name } }: Invocation, page: Page, codebase: Codebase): string | undefined {
  return /[./]/.test(name) ? scriptCalled(page, name, codebase) : undefined;
}

const scriptCalled = oncePerPair((page: Page, name: string, codebase: Codebase): string | undefined => {
  // A skill may run another skill's script, from where that is installed.
  const installed = name.replace(/^(?:~|\$\{?HOME\}?)\//, '');
  const file = [...readingsOf(page, name), installed].find((path) => codebase.tree.files.isFile(path));
  return file ?? fileOfModule(name, page, codebase) ?? scriptEndingIn(name, page, codebase);
});

const scriptsByName = new WeakMap<Codebase, Map<string, string[]>>();

/**
 * A line may start from another folder, or from where the skill is installed. It then means the skill's own script
 * with such a path, or the only one.
 */
function scriptEndingIn(written: string, { skill }: Page, codebase: Codebase): string | undefined {
  const byName = remember(scriptsByName, codebase, () => groupBy(codebase.productPaths().filter(isCode), nameOf));
  const installed = written.indexOf(`/${nameOf(skill.dir)}/`);
  const end =
    installed === -1 ? written.replace(UNKNOWN_FOLDER, '').replace(/^\.\//, '') : written.slice(installed + 1);
  const all = (byName.get(nameOf(written)) ?? []).filter((path) => path.endsWith(`/${end}`));
  const own = all.filter((path) => isInside(path, skill.dir));
  // An unknown folder may be anyone's, and anyone has a `run.py`.
  const mayBeOther = UNKNOWN_FOLDER.test(written) && !isCompound(stemOf(written));
  const [one, rival] = own.length > 0 || mayBeOther ? own : all;
  return rival === undefined ? one : undefined;
}

export async function isOwnProgram(invocation: Invocation, page: Page, codebase: Codebase): Promise<boolean> {
  const programs = await ownPrograms(codebase);
  const { name } = invocation.program;
  return (
    programs.has(name) ||
    (!name.startsWith('@') && programs.has(nameOf(name).replace(/\.[cm]?[jt]s$/, ''))) ||
    scriptRunBy(invocation, page, codebase) !== undefined
  );
}

/** `npm run x -- --flag` hands its flags to this repository's code too. */
export async function runsOurs(invocation: Invocation, page: Page, codebase: Codebase): Promise<boolean> {
  const [handsOn, script] =
    /^(?:npm|pnpm|yarn|bun|cargo) .*\brun\b (?:([\w:-]+) )?(?:.* )?-- /.exec(textOf(invocation)) ?? [];
  return (
    (page.isForContributors && !!handsOn && !runsOnlyTools(script, await ownPrograms(codebase), codebase)) ||
    isOwnProgram(pastPackageScript(invocation, page, codebase), page, codebase)
  );
}

const programFolders = new WeakMap<Codebase, Map<string, string[]>>();

/** In Go and Rust each program has a folder, which no other program imports. */
function isOfOtherProgram(path: string, program: string, codebase: Codebase): boolean {
  const byName = remember(programFolders, codebase, () =>
    groupBy(
      codebase.productPaths().flatMap((one) => /^(.+)\/(?:main\.go|src\/main\.rs)$/.exec(one)?.[1] ?? []),
      nameOf,
    ),
  );
  const own = byName.get(program)?.[0];
  const isOfProgram = (folder: string): boolean => byName.get(nameOf(folder))?.includes(folder) ?? false;
  return own !== undefined && !isInside(path, own) && foldersAbove(path).some(isOfProgram);
}

/** Whether a command line may run a file's code. A script may use the files beside it, but no other script. */
export function reaches(invocation: Invocation, path: string, page: Page, codebase: Codebase): boolean {
  const script = scriptRunBy(invocation, page, codebase);
  const isOtherScript = (): boolean => CONTRIBUTORS_TOOL.test(path) || page.text.includes(nameOf(path));
  const isInReach =
    script !== undefined && standsAlone(script, codebase)
      ? isInside(path, parentOf(script)) && !isOtherScript()
      : !standsAlone(path, codebase);
  return (path === script || isInReach) && !isOfOtherProgram(path, nameOf(invocation.program.name), codebase);
}

/** The file lies beside the script that a line runs, but is a script of its own that no other file there names. */
export function isSeparateScript({ path, text }: FileVersion, script: string | undefined, product?: Product): boolean {
  if (script === undefined || script === path || !isInside(path, parentOf(script)) || !STARTS_ITSELF.test(text))
    return false;
  const naming = product?.holding(stemOf(path)) ?? [];
  return !naming.some((one) => one.path !== path && isInside(one.path, parentOf(script)));
}

const newCalls = oncePerPair((after: FileVersion, before: FileVersion) => {
  const old = new Set(before.bare().match(CALLED));
  const fresh = unique(after.bare().match(CALLED) ?? []).filter((name) => !old.has(name) && isCompound(name));
  return new Set(fresh.filter((name) => !before.holds(name)));
});

const functions = new WeakMap<FileVersion, string[]>();
const functionsOf = (file: FileVersion): string[] =>
  remember(functions, file, () => (file.text.search(DEFINED) < 0 ? [] : (file.bare().match(DEFINED) ?? [])));

const imports = oncePerPair(
  (file: FileVersion, path: string): boolean =>
    (isInside(path, parentOf(file.path)) || file.text.includes(nameOf(path))) &&
    hasWord(file.text, stemOf(path), AS_MODULE),
);

/**
 * A script may have moved and left a stub behind that runs it, have been split into modules that it imports, or now
 * call a function that reads its arguments for it.
 */
export function mayHaveTakenOver(other: FileVersion, { before, after }: FactChanges): boolean {
  const { path } = other;
  // Most folders have an `index` or a `main`.
  const isNamesake = nameOf(path) === nameOf(before.path) && isCompound(stemOf(path));
  const calls = path === after.path ? undefined : newCalls(after, before);
  return isNamesake || imports(after, path) || (!!calls?.size && functionsOf(other).some((name) => calls.has(name)));
}
