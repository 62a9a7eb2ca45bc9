import { asRecord, asText, forRecentTexts, groupBy, once, remember, unique } from '../base/collections.js';
import { isCodeShaped, isCompound } from '../base/terms.js';
import { hasWord } from '../base/word-search.js';
import type { FactChanges } from '../change/fact-changes.js';
import type { FileVersion } from '../change/file-version.js';
import type { FactKind } from '../code/facts.js';
import { MANIFESTS } from '../code/manifests.js';
import { isCode } from '../code/read-code.js';
import { unscoped } from '../graph/manifest.js';
import { originOf } from '../pages/fences.js';
import type { Invocation } from '../pages/invocations.js';
import type { Page } from '../pages/page.js';
import { readingsOf } from '../pages/readings.js';
import { Spoken } from '../pages/spoken.js';
import { childOf, foldersAbove, isInside, nameOf, parentOf, resolveWritten } from '../tree/paths.js';
import type { Codebase } from './codebase.js';

/** Whose name is it? The same word may be this repository's, another program's, or an example's own. */

const SKILL_SCRIPT = /^((?:.*\/)?skills\/(?:[^/]+\/)*?[^/]+)\/(?:scripts|references)\/|^([^/]+)\/scripts\//;
const CONTRIBUTORS_TOOL = /^(?:\.[^/]+|scripts|tools|hack|xtask)\//;
const AS_MODULE = /\b(?:from|import|require|source)\b.*\0/;
const HANDS_FLAGS_ON = /^(?:pnpm|yarn|bun)$/;
const RUNS_ONE_FILE = /^(?:node|tsx|ts-node|bun|python3?|bash)(?: run| --?[\w=.-]+)* ([\w./-]+\.\w+)$/;
/** A name of this many words is nobody else's. */
export const WORDS_OF_UNIQUE_NAME = 3;
/** A page that has this many other names of a file is about that file. */
const LEAST_SHARED_NAMES = 2;

/** Of this many names of a page, half may be unknown to the code, and on a short page a few. */
const NAMES_SAMPLED = 16;
const MOST_STRANGERS = 2;

/** The part of a scene that these questions need. */
interface PartOfScene {
  codebase: Codebase;
  reliesOn(page: Page, path: string): boolean;
}

const skillFolders = new WeakMap<Codebase, (path: string) => string | undefined>();

/** The folder of the skill that a file is a script of, even one that is gone. */
export function skillAround(path: string, codebase: Codebase): string | undefined {
  return remember(skillFolders, codebase, () => {
    const skills = codebase.graph.skills.filter(({ primary, dir }) => !primary && dir !== '');
    const folders = new Set(skills.map(({ dir }) => dir));
    return forRecentTexts(
      (one) => foldersAbove(one).find((folder) => folders.has(folder)) ?? SKILL_SCRIPT.exec(one)?.[1],
    );
  })(path);
}

/** A script for contributors. One that is a package of its own is run by the name of its program. */
function isLooseTool(path: string, { tree }: Codebase): boolean {
  const isPackage = (folder: string): boolean =>
    folder.includes('/') && [...MANIFESTS.keys()].some((name) => tree.files.isFile(childOf(folder, name)));
  return CONTRIBUTORS_TOOL.test(path) && (path.startsWith('.') || !foldersAbove(path).some(isPackage));
}

/** The script of another skill, or a tool for contributors that the skill never names. */
export function belongsToAnother(path: string, page: Page, scene: PartOfScene): boolean {
  const owner = skillAround(path, scene.codebase);
  if (owner !== undefined) return owner !== page.skill.dir && !scene.reliesOn(page, path);
  return isLooseTool(path, scene.codebase) && !page.hasSource(path) && !page.skill.parsed.text.includes(nameOf(path));
}

/** Many scripts have the same skills for an audience, whose text is then indexed once. */
const audiences = new WeakMap<Codebase, Record<'byPath' | 'bySkills', Map<string, Spoken>>>();

/** What is said by the pages that a file can make wrong. A script can make only its own skill wrong, or one that names it. */
export function spokenAbout(path: string, codebase: Codebase): Spoken {
  const { byPath, bySkills } = remember(audiences, codebase, () => ({
    byPath: new Map<string, Spoken>(),
    bySkills: new Map<string, Spoken>(),
  }));
  return remember(byPath, path, () => {
    if (!standsAlone(path, codebase)) return codebase.spoken;
    const [owner, naming] = [skillAround(path, codebase), codebase.pagesHolding(nameOf(path))];
    const tied = codebase.pages.filter((page) => page.skill.dir === owner || page.hasSource(path));
    const skills = new Set([...tied, ...naming].map(({ skill }) => skill));
    const files = [...skills].map(({ file }) => file).sort();
    return remember(
      bySkills,
      files.join('\0'),
      () => new Spoken(codebase.pages.filter(({ skill }) => skills.has(skill))),
    );
  });
}

/** The skill has the file as a source, names it, or speaks of several other things that it declared. */
export async function isAbout(page: Page, file: FileVersion, scene: PartOfScene, except: string): Promise<boolean> {
  if (scene.reliesOn(page, file.path)) return true;
  const words = unique(page.text.match(/[\w$]+(?:-\w+)*/g) ?? []);
  const shared = words.filter((word) => word !== except && isCompound(word) && file.text.includes(word));
  const { facts = [] } = shared.length < LEAST_SHARED_NAMES ? {} : await file.readDeclaring(shared);
  const declared = facts.filter(({ kind, name, visible }) => visible && kind !== 'setting' && shared.includes(name));
  return unique(declared.map(({ name }) => name)).length >= LEAST_SHARED_NAMES;
}

const atHome = new WeakMap<Page, boolean>();

/** It is no general guide from elsewhere: it gives files of this repository, or its code has most of the page's names. */
export async function isAtHome(page: Page, { product, tree }: Codebase): Promise<boolean> {
  const code = await product();
  return remember(atHome, page, () => {
    const isOwnFile = (path: string): boolean =>
      tree.files.isFile(path) && isCode(path) && !isInside(path, page.skill.dir) && path.split('/').length > 2;
    const files = unique(page.paths().flatMap(({ written }) => readingsOf(page, written).filter(isOwnFile)));
    if (files.length >= LEAST_SHARED_NAMES) return true;
    const spans = page.code().filter(({ language }) => language === undefined);
    const names = unique(spans.flatMap(({ start, end }) => page.text.slice(start, end).match(/[\w$]+/g) ?? []));
    const sample = names.filter(isCodeShaped).slice(0, NAMES_SAMPLED);
    const strangers = sample.filter((name) => code?.holds(name) === false).length;
    return strangers <= Math.max(MOST_STRANGERS, sample.length / 2);
  });
}

export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

interface OwnNames {
  packages: Set<string>;
  programs: Set<string>;
}

const ownNames = new WeakMap<Codebase, Promise<OwnNames>>();
const GO_PROGRAM = /(?:^|\/)cmd\/([\w-]+)\/main\.go$/;
const OTHER_PROGRAM = /(?:^|\/)bin\/([\w-]+)(?:\.\w+)?$/;

async function readOwnNames(codebase: Codebase): Promise<OwnNames> {
  const facts = (await codebase.manifests()).map(({ fact }) => fact);
  const byKind = groupBy(facts, ({ kind }) => kind);
  const named = (kind: FactKind): string[] => (byKind.get(kind) ?? []).map(({ name }) => name);
  const paths = codebase.productPaths();
  const pythonPackages = paths
    .filter((path) => path.endsWith('/__init__.py'))
    .map((path) => path.split('/').at(-2) ?? '');
  const byFile = paths.flatMap((path) => (GO_PROGRAM.exec(path) ?? OTHER_PROGRAM.exec(path))?.[1] ?? []);
  // Go and Rust name a program after its package, and `acme-cli` usually installs `acme`.
  const byPackage = named('package').flatMap((name) => [
    name,
    nameOf(name),
    unscoped(name).replace(/^.*\/|-cli$/g, ''),
  ]);
  const needed = once(() => new Set(named('dependency')));
  return {
    packages: new Set([
      ...named('package'),
      ...named('package').map((name) => name.replaceAll('-', '_')),
      ...pythonPackages,
    ]),
    programs: new Set([
      ...named('program'),
      ...byFile,
      ...byPackage.filter((name) => named('package').includes(name) || !needed().has(name)),
    ]),
  };
}

const ownNamesOf = (codebase: Codebase): Promise<OwnNames> =>
  remember(ownNames, codebase, () => readOwnNames(codebase));

export const ownPrograms = async (codebase: Codebase): Promise<Set<string>> => (await ownNamesOf(codebase)).programs;

/** In a skill for users, a relative import is one of their own files. */
export async function isOwnModule(module: string, page: Page, codebase: Codebase): Promise<boolean> {
  if (/^(?:[.~#]|[@$]\/|\$lib|src\/|crate\b|super\b)/.test(module)) return page.isForContributors;
  const { packages } = await ownNamesOf(codebase);
  const starts = [splitSpecifier(module).name, module.split(/\.|::/)[0] ?? '', ...foldersAbove(`${module}/.`)];
  return (
    starts.some((start) => start !== '' && packages.has(start)) || fileOfModule(module, page, codebase) !== undefined
  );
}

/** Whether the page's examples take a name from this repository. Undefined when they do not say where it is from. */
export async function isTakenFromUs(name: string, page: Page, codebase: Codebase): Promise<boolean | undefined> {
  const { module, isDeclared } = await originOf(page, name);
  return isDeclared ? false : module === undefined ? undefined : isOwnModule(module, page, codebase);
}

/** Python finds `tools.report` by its path, in a folder that need not be a package. */
function fileOfModule(module: string, page: Page, { tree }: Codebase): string | undefined {
  const path = /^\w+(?:\.\w+)+$/.test(module) ? module.replaceAll('.', '/') : undefined;
  return (path ? [path, `src/${path}`] : [])
    .flatMap((one) => [`${one}.py`, `${one}/__main__.py`, `${one}/__init__.py`])
    .flatMap((one) => readingsOf(page, one))
    .find((one) => tree.files.isFile(one));
}

/** `pnpm capture --all` hands its flags to the file that the script `capture` runs. */
function fileOfPackageScript({ program, commands }: Invocation, { graph, tree }: Codebase): string | undefined {
  const name = HANDS_FLAGS_ON.test(program.name) && commands.find((one) => one.name !== 'run')?.name;
  const files = (name ? [...graph.manifests.values()] : []).flatMap(({ dir, data }) => {
    const script = asText(asRecord(data.scripts)[name || '']);
    return script === undefined ? [] : (resolveWritten(dir, RUNS_ONE_FILE.exec(script)?.[1] ?? '') ?? '');
  });
  return files.length === 1 ? files.find((path) => tree.files.isFile(path)) : undefined;
}

/** The file of this repository that a command line runs, if it names one. */
export function scriptRunBy(invocation: Invocation, page: Page, codebase: Codebase): string | undefined {
  const { name } = invocation.program;
  if (!/[./]/.test(name)) return undefined;
  // A skill may run another skill's script, from where that is installed, and one of its own by the name alone.
  const others = [name.replace(/^(?:~|\$\{?HOME\}?)\//, ''), childOf(page.skill.dir, `scripts/${name}`)];
  const file = [...readingsOf(page, name), ...others].find((path) => codebase.tree.files.isFile(path));
  return file ?? fileOfModule(name, page, codebase);
}

/** The same for the file that gets a command line's flags. */
function takerOfFlags(invocation: Invocation, page: Page, codebase: Codebase): string | undefined {
  const byScript = page.isForContributors ? fileOfPackageScript(invocation, codebase) : undefined;
  return byScript ?? scriptRunBy(invocation, page, codebase);
}

export async function isOwnProgram(invocation: Invocation, page: Page, codebase: Codebase): Promise<boolean> {
  const programs = await ownPrograms(codebase);
  const { name } = invocation.program;
  return (
    programs.has(name) ||
    programs.has(nameOf(name).replace(/\.[cm]?[jt]s$/, '')) ||
    scriptRunBy(invocation, page, codebase) !== undefined
  );
}

/** `npm run x -- --flag` hands its flags to this repository's code too. */
export async function runsOurs(invocation: Invocation, page: Page, codebase: Codebase): Promise<boolean> {
  const words = [invocation.program, ...invocation.rest].map(({ name }) => name).join(' ');
  return (
    (page.isForContributors && /^(?:npm|pnpm|yarn|bun|cargo) .*\brun\b.* -- /.test(words)) ||
    takerOfFlags(invocation, page, codebase) !== undefined ||
    isOwnProgram(invocation, page, codebase)
  );
}

const standsAlone = (path: string, codebase: Codebase): boolean =>
  skillAround(path, codebase) !== undefined || isLooseTool(path, codebase);

const programFolders = new WeakMap<Codebase, string[]>();

/** In Go and Rust each program has a folder, which no other program imports. */
function isOfOtherProgram(path: string, program: string, codebase: Codebase): boolean {
  const folders = remember(programFolders, codebase, () =>
    codebase.productPaths().flatMap((one) => /^(.+)\/(?:main\.go|src\/main\.rs)$/.exec(one)?.[1] ?? []),
  );
  const [own, other] = [folders.find((one) => nameOf(one) === program), folders.find((one) => isInside(path, one))];
  return own !== undefined && other !== undefined && !isInside(path, own);
}

/** Whether a command line can reach a file. A script reaches the files beside it, but for other scripts that the page runs. */
export function reaches(invocation: Invocation, path: string, page: Page, { codebase }: PartOfScene): boolean {
  const script = takerOfFlags(invocation, page, codebase);
  if (isOfOtherProgram(path, nameOf(invocation.program.name), codebase)) return false;
  if (script === undefined || !standsAlone(script, codebase)) return path === script || !standsAlone(path, codebase);
  const isOtherScript = page.text.includes(nameOf(path)) || CONTRIBUTORS_TOOL.test(path);
  return path === script || (isInside(path, parentOf(script)) && !isOtherScript);
}

/** A script may have moved, and left a stub behind that runs it, or have been split into modules that it imports. */
export function mayHaveTakenOver(path: string, { before, after }: FactChanges): boolean {
  const stem = nameOf(path).replace(/\.\w+$/, '');
  // Most folders have an `index` or a `main`.
  const isNamesake = nameOf(path) === nameOf(before.path) && isCompound(stem);
  return isNamesake || (isInside(path, parentOf(after.path)) && hasWord(after.text, stem, AS_MODULE));
}
