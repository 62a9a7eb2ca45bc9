import type { Span } from '../base/lines.js';
import { escapeRegExp } from '../base/terms.js';
import { hasWord } from '../base/word-search.js';
import type { FactChanges } from '../change/fact-changes.js';
import type { FileVersion } from '../change/file-version.js';
import { fenceOf, fencesWith } from '../pages/fences.js';
import type { Page } from '../pages/page.js';
import { isInside, nameOf, parentOf } from '../tree/paths.js';
import type { Codebase } from './codebase.js';
import { isOwnModule, isTakenFromUs } from './own-packages.js';

/** Whose name a word in an example is: which module stands before it, and which type its value has. */

const GO_PACKAGE = /^package (\w+)/m;
const PATH_BEFORE = /(?:[\w$]+(?:\??\.|::))+$/;
const REACH_OF_PATH = 200;
/** A variable may be made from another. Such a chain is followed for this many steps. */
const MOST_STEPS = 8;

export const goPackageOf = ({ path, text }: FileVersion): string | undefined =>
  path.endsWith('.go') ? GO_PACKAGE.exec(text)?.[1] : undefined;

/** The names before a word: `client` and `orders` of `client.orders.list`, and in a chain the calls too. */
export async function pathBefore(page: Page, place: Span): Promise<string[]> {
  const fence = await fenceOf(page, page.codeAt(place.start));
  const call = fence?.calls.find(({ start }) => fence.at + start === place.start);
  return (
    call?.callee.slice(0, -1) ??
    PATH_BEFORE.exec(page.around(place).left.slice(-REACH_OF_PATH))?.[0].match(/[\w$]+/g) ??
    []
  );
}

/** The folder of the crate that a file of Rust is in, if it has this name. */
export async function crateCalled(name: string, path: string, { manifests }: Codebase): Promise<string | undefined> {
  if (!path.endsWith('.rs')) return undefined;
  const crates = (await manifests()).filter(
    ({ fact, file }) => fact.kind === 'package' && nameOf(file.path) === 'Cargo.toml',
  );
  const folders = crates.flatMap(({ fact, file }) =>
    fact.name.replaceAll('-', '_') === name ? parentOf(file.path) : [],
  );
  return folders.find((folder) => isInside(path, folder));
}

/** Whether `jobs` in `jobs.NewQueue` leads to the file. A bare name does, unless the page gives it another origin. */
async function leadsTo(path: readonly string[], file: FileVersion, page: Page, codebase: Codebase): Promise<boolean> {
  const [first = '', ...rest] = path;
  const isImported = await isTakenFromUs(first, page, codebase);
  if (rest.length > 0 && goPackageOf(file)) return isImported !== false && first === goPackageOf(file);
  if (rest.length === 0 || isImported !== undefined) return isImported ?? true;
  // Contributors start from any module of the product.
  const isFile = page.isForContributors && codebase.productPaths().some((one) => nameOf(one).startsWith(`${first}.`));
  return isFile || isOwnModule(first, page, codebase);
}

/** Whether the function `name` has the type among its parameters (`takes`) or as its result (`gives`). */
function isInHead({ text }: FileVersion, name: string, type: string, side: 'takes' | 'gives'): boolean {
  const between = side === 'takes' ? '[^)]*' : '[^{=]*?\\)(?: ?(?:->|:)| )[^{=\\n]*';
  return hasWord(
    text,
    name,
    new RegExp(`(?:function|def|fn|func|\\)|\\n[ \\t]+(?:\\w+ )*) ?\\0(?:<.*>)?\\(${between}\\b(?:${type})\\b(?![.[])`),
  );
}

function isBuiltFrom(file: FileVersion, type: string, options: string): boolean {
  const classes = file.blocks().filter(({ name }) => name === type);
  return classes.some((block) => hasWord(file.textOf(block), options, /constructor\([^)]*\0/));
}

interface TypeOnPage {
  owner: string;
  file: Pick<FactChanges, 'before' | 'had' | 'has'>;
  page: Page;
  codebase: Codebase;
}

/** Types often have a file of their own, apart from the functions that take or give them. */
async function filesThatMayDeclare(name: string, { owner, file, codebase }: TypeOnPage): Promise<FileVersion[]> {
  const users = (await codebase.product())?.holding(owner) ?? [];
  return [file.before, ...users.filter((one) => one.holds(name))];
}

/** Whether these names stand for the type or give a value of it, as `Queue`, `jobs.NewQueue` and a variable made so do. */
export async function givesType(path: readonly string[], type: TypeOnPage, steps = MOST_STEPS): Promise<boolean> {
  const [{ owner, file, page, codebase }, last] = [type, path.at(-1)];
  if (!last || steps === 0) return false;
  if (last === owner) return leadsTo(path, file.before, page, codebase);
  const fences = path.length === 1 ? await fencesWith(page, last) : [];
  const origin = fences.map(({ declared }) => declared.get(last)).find(Boolean);
  if (origin) return givesType(origin.split('.'), type, steps - 1);
  const isMethod = file.had.facts.some((fact) => fact.owner === owner && fact.name === last);
  const given = escapeRegExp(owner) + (isMethod ? '|Self|this' : '');
  const files = isMethod ? [file.before] : await filesThatMayDeclare(last, type);
  const home = files.find((one) => isInHead(one, last, given, 'gives'));
  return !!home && (isMethod ? givesType(path.slice(0, -1), type, steps - 1) : leadsTo(path, home, page, codebase));
}

/** Whether the keys that a call, an element or a struct is given are members of the type. */
export async function takesKeysOf(callee: readonly string[], type: TypeOnPage): Promise<boolean> {
  const [{ owner, file, page, codebase }, last = ''] = [type, callee.at(-1)];
  // By custom, the attributes of `<Button>` are the members of `ButtonProps`.
  const isTaken =
    [last, `${callee.join('')}Props`].includes(owner) ||
    (await filesThatMayDeclare(last, type)).some(
      (one) => isInHead(one, last, escapeRegExp(owner), 'takes') || isBuiltFrom(one, last, owner),
    );
  // A Python class's `__init__` may still take a keyword that is no longer a member.
  const hasConstructor = file.has.facts.some((fact) => fact.kind === 'parameter' && fact.owner === owner);
  return isTaken && !hasConstructor && leadsTo(callee, file.before, page, codebase);
}
