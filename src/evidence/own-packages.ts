import { groupBy, remember } from '../base/collections.js';
import { kebab, partsOf } from '../base/terms.js';
import type { FactKind } from '../code/facts.js';
import { unscoped } from '../graph/manifest.js';
import { originOf } from '../pages/fences.js';
import type { Page } from '../pages/page.js';
import { readingsOf } from '../pages/readings.js';
import { foldersAbove, nameOf } from '../tree/paths.js';
import type { Codebase } from './codebase.js';

/** The names under which this repository's code is imported and run. */

export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

interface OwnNames {
  packages: Set<string>;
  programs: Set<string>;
  /** The first word of each outside dependency's name, less the scope or the host. */
  dependencies: Set<string>;
}

const ownNames = new WeakMap<Codebase, Promise<OwnNames>>();
const GO_PROGRAM = /(?:^|\/)cmd\/([\w-]+)\/main\.go$/;
const OTHER_PROGRAM = /(?:^|\/)bin\/([\w-]+)(?:\.\w+)?$/;

/** The name of the program that a file is, by its place. */
export const programOfFile = (path: string): string | undefined =>
  (GO_PROGRAM.exec(path) ?? OTHER_PROGRAM.exec(path))?.[1];

/** From version 2, the path of a Go module ends in `/v2`. */
const withoutMajor = (name: string): string => name.replace(/\/v\d+$/, '');

async function readOwnNames(codebase: Codebase): Promise<OwnNames> {
  const facts = (await codebase.manifests()).map(({ fact }) => fact);
  const byKind = groupBy(facts, ({ kind }) => kind);
  const named = (kind: FactKind): string[] => (byKind.get(kind) ?? []).map(({ name }) => name);
  const paths = codebase.productPaths();
  const pythonPackages = paths
    .filter((path) => path.endsWith('/__init__.py'))
    .map((path) => path.split('/').at(-2) ?? '');
  const byFile = paths.flatMap((path) => programOfFile(path) ?? []);
  // Go and Rust name a program after its package, and `acme-cli` usually installs `acme`.
  const packages = new Set(named('package'));
  const byPackage = [...packages].flatMap((name) => [
    name,
    nameOf(withoutMajor(name)),
    unscoped(withoutMajor(name)).replace(/^.*\/|-cli$/g, ''),
  ]);
  const needed = new Set(named('dependency'));
  const foreign = [...needed].filter((name) => !packages.has(name));
  return {
    dependencies: new Set(foreign.flatMap((name) => partsOf(nameOf(withoutMajor(name)))[0] ?? [])),
    packages: new Set([...packages, ...[...packages].map((name) => name.replaceAll('-', '_')), ...pythonPackages]),
    programs: new Set([
      ...named('program'),
      ...byFile,
      ...byPackage.filter((name) => packages.has(name) || !needed.has(name)),
    ]),
  };
}

const ownNamesOf = (codebase: Codebase): Promise<OwnNames> =>
  remember(ownNames, codebase, () => readOwnNames(codebase));

export const ownPrograms = async (codebase: Codebase): Promise<Set<string>> => (await ownNamesOf(codebase)).programs;

/** The name starts with that of a program of ours, as `KIT_PORT` does with `kit`. */
export async function startsWithOurProgram(name: string, codebase: Codebase): Promise<boolean> {
  return [...(await ownPrograms(codebase))].some((program) => kebab(name).startsWith(`${program}-`));
}

export const dependenciesOf = async (codebase: Codebase): Promise<Set<string>> =>
  (await ownNamesOf(codebase)).dependencies;

/** In a skill for users, a relative import is one of their own files. */
export async function isOwnModule(module: string, page: Page, codebase: Codebase): Promise<boolean> {
  if (/^(?:[.~#]|[@$]\/|\$lib|src\/|crate\b|super\b)/.test(module)) return page.isForContributors;
  const { packages } = await ownNamesOf(codebase);
  const starts = [splitSpecifier(module).name, module.split(/\.|::/)[0] ?? '', ...foldersAbove(`${module}/.`)];
  return (
    starts.some((start) => start !== '' && packages.has(start)) || fileOfModule(module, page, codebase) !== undefined
  );
}

/**
 * Whether the page's examples take a name from this repository, where `holders` had it.
 * Undefined when they do not say where it is from.
 */
export async function isTakenFromUs(
  name: string,
  page: Page,
  codebase: Codebase,
  holders?: readonly string[],
): Promise<boolean | undefined> {
  const { module, isDeclared } = await originOf(page, name);
  if (isDeclared || module === undefined) return isDeclared ? false : undefined;
  // A template imports from `./my-widget.js`, which its reader is to write.
  const stem = /^\.\.?\/(?:.*\/)?(\w[\w-]*)[\w.]*$/.exec(module)?.[1];
  const isFile = (path: string): boolean => [`/${stem}.`, `/${stem}/`].some((step) => `/${path}`.includes(step));
  const isMadeUp = stem !== undefined && holders?.some(isFile) === false && !codebase.tree.files.paths.some(isFile);
  // An alias such as `@stores/cart` looks like a package, and leads to the file.
  const isAlias =
    page.isForContributors && holders?.some((path) => `/${path}`.includes(module.replace(/^@(?=\w+\/)/, '/')));
  if (isAlias && module.startsWith('@')) return true;
  return !isMadeUp && isOwnModule(module, page, codebase);
}

/** Python finds `tools.report` by its path, in a folder that need not be a package. */
export function fileOfModule(module: string, page: Page, { tree }: Codebase): string | undefined {
  const path = /^\w+(?:\.\w+)+$/.test(module) ? module.replaceAll('.', '/') : undefined;
  return (path ? [path, `src/${path}`] : [])
    .flatMap((one) => [`${one}.py`, `${one}/__main__.py`, `${one}/__init__.py`])
    .flatMap((one) => readingsOf(page, one))
    .find((one) => tree.files.isFile(one));
}
