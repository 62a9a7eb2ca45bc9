import { once, remember, unique } from '../base/collections.js';
import { isCodeShaped, isCompound, termFinder } from '../base/terms.js';
import type { FactChanges } from '../change/fact-changes.js';
import { unscoped } from '../graph/manifest.js';
import { originOf } from '../pages/fences.js';
import type { Invocation } from '../pages/invocations.js';
import type { Page } from '../pages/page.js';
import { readingsOf } from '../pages/readings.js';
import { foldersAbove, isInside, nameOf, parentOf } from '../tree/paths.js';
import type { Codebase } from './codebase.js';
import type { Scene } from './scene.js';

/** Whose name is it? The same word may be this repository's, another program's, or an example's own. */

const SKILL_SCRIPT = /^((?:.*\/)?skills\/(?:[^/]+\/)*?[^/]+)\/scripts\/|^([^/]+)\/scripts\//;
const CONTRIBUTORS_TOOL = /^(?:\.[^/]+|scripts|tools|hack|xtask)\//;
/** A page that has this many other names of a file is about that file. */
const LEAST_SHARED_NAMES = 2;

/** Of this many names of a page, half may be unknown to the code, and on a short page a few. */
const NAMES_SAMPLED = 16;
const MOST_STRANGERS = 2;

const skillFolders = new WeakMap<Codebase, Set<string>>();

/** The folder of the skill that a file is a script of, even one that is gone. */
export function skillAround(path: string, codebase: Codebase): string | undefined {
  const folders = remember(skillFolders, codebase, () => {
    return new Set(codebase.graph.skills.filter(({ primary, dir }) => !primary && dir !== '').map(({ dir }) => dir));
  });
  return foldersAbove(path).find((folder) => folders.has(folder)) ?? SKILL_SCRIPT.exec(path)?.[1];
}

/** The script of another skill, or a tool for contributors that the skill never names. */
export function belongsToAnother(path: string, page: Page, scene: Scene): boolean {
  const owner = skillAround(path, scene.codebase);
  if (owner !== undefined) return owner !== page.skill.dir && !scene.reliesOn(page, path);
  return CONTRIBUTORS_TOOL.test(path) && !page.hasSource(path) && !page.skill.parsed.text.includes(nameOf(path));
}

const sharedNames = new WeakMap<FactChanges, (page: Page) => Set<string>>();

/** The skill has the file as a source, names it, or speaks of several other things that it declared. */
export function isAbout(page: Page, file: FactChanges, scene: Scene, except: string): boolean {
  if (scene.reliesOn(page, file.before.path)) return true;
  const namesIn = remember(sharedNames, file, () => {
    const names = file.had.facts.filter(({ kind, name, visible }) => visible && kind !== 'setting' && isCompound(name));
    const find = termFinder(new Set(names.map(({ name }) => name)));
    const known = new Map<Page, Set<string>>();
    return (one) => remember(known, one, () => new Set(find(one.text).map(({ term }) => term)));
  });
  return namesIn(page).size - Number(namesIn(page).has(except)) >= LEAST_SHARED_NAMES;
}

const atHome = new WeakMap<Page, boolean>();

/** Most of the names that the page writes as code are in this repository's, so it is no general guide from elsewhere. */
export async function isAtHome(page: Page, { product }: Codebase): Promise<boolean> {
  const code = await product();
  return remember(atHome, page, () => {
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
  const named = (kind: string): string[] => facts.filter((fact) => fact.kind === kind).map(({ name }) => name);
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

/** In a skill for users, a relative import is one of their own files. */
export async function isOwnModule(module: string, page: Page, codebase: Codebase): Promise<boolean> {
  if (/^(?:[.~#]|[@$]\/|\$lib|src\/|crate\b|super\b)/.test(module)) return page.isForContributors;
  const { packages } = await ownNamesOf(codebase);
  const starts = [splitSpecifier(module).name, module.split(/\.|::/)[0] ?? '', ...foldersAbove(`${module}/.`)];
  return starts.some((start) => start !== '' && packages.has(start));
}

/** Whether the page's examples take a name from this repository. Undefined when they do not say where it is from. */
export async function isTakenFromUs(name: string, page: Page, codebase: Codebase): Promise<boolean | undefined> {
  const { module, isDeclared } = await originOf(page, name);
  return isDeclared ? false : module === undefined ? undefined : isOwnModule(module, page, codebase);
}

/** The file of this repository that a command line runs, if it names one. */
export function scriptRunBy({ program }: Invocation, page: Page, { tree }: Codebase): string | undefined {
  return /[./]/.test(program.name) ? readingsOf(page, program.name).find((path) => tree.files.isFile(path)) : undefined;
}

export async function isOwnProgram(invocation: Invocation, page: Page, codebase: Codebase): Promise<boolean> {
  const { programs } = await ownNamesOf(codebase);
  const { name } = invocation.program;
  return (
    programs.has(name) ||
    programs.has(nameOf(name).replace(/\.[cm]?[jt]s$/, '')) ||
    scriptRunBy(invocation, page, codebase) !== undefined
  );
}

const standsAlone = (path: string, codebase: Codebase): boolean =>
  skillAround(path, codebase) !== undefined || CONTRIBUTORS_TOOL.test(path);

/** Whether a command line can reach a file. A script reaches the files beside it, but for other scripts that the page runs. */
export function reaches(invocation: Invocation, path: string, page: Page, { codebase }: Scene): boolean {
  const script = scriptRunBy(invocation, page, codebase);
  if (script === undefined || !standsAlone(script, codebase)) return path === script || !standsAlone(path, codebase);
  const isOtherScript = page.text.includes(nameOf(path)) || CONTRIBUTORS_TOOL.test(path);
  return path === script || (isInside(path, parentOf(script)) && !isOtherScript);
}
