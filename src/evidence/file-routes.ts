import { remember } from '../base/collections.js';
import { escapeRegExp } from '../base/terms.js';
import { roleOf } from '../tree/roles.js';
import type { Codebase } from './codebase.js';

/** The routes that Next.js, SvelteKit, Astro and Nuxt make of the paths of files. */

const ROUTE_FILES = [
  /(?:^|\/)(?<!(?:apps|packages)\/)app((?:\/.+)?)\/(?:route|page)\.[jt]sx?$/,
  /(?:^|\/)routes((?:\/.+)?)\/\+(?:server\.[jt]s|page\.svelte)$/,
  /(?:^|\/)(?:pages|server)(\/api\/.+?)(?:\/index)?(?:\.(?:get|post|put|patch|delete))?\.[jt]sx?$/,
  /(?:^|\/)pages(\/.+?)(?:\/index)?\.astro$/,
];
/** These serve an address too, but any project may have them for another purpose. So losing one ends no route. */
const LIKELY_ROUTE_FILES = [
  /(?:^|\/)app((?:\/.+)?)\/page\.mdx?$/,
  /(?:^|\/)routes((?:\/.+)?)\/\+page\.(?:md|svx)$/,
  /(?:^|\/)pages(\/.+?)(?:\/index)?\.(?:mdx?|html|[jt]s)$/,
];
/** The address leaves out a folder such as `(group)` or `@slot`. */
const UNSEEN_STEP = /^[(@]/;
/** `[...rest]` and `[[optional]]`. Whatever follows one is taken to fit. */
const OPEN_STEP = /\/\[[.[]/;

export interface FileRoute {
  path: string;
  /** The steps of its address that tell it from others: no parameter, and not `api`. */
  words: string[];
  /** It takes any number of further steps. */
  takesAll: boolean;
  address: RegExp;
}

const patternOfStep = (step: string): string => (step.includes('[') ? '/[^/]+' : `/${escapeRegExp(step)}`);

export const routeOfFile = (path: string): FileRoute | [] =>
  roleOf(path) === 'product' ? routeBy(ROUTE_FILES, path) : [];

function routeBy(patterns: readonly RegExp[], path: string): FileRoute | [] {
  const folders = patterns.map((file) => file.exec(path)?.[1]).find((one) => one !== undefined);
  if (folders === undefined) return [];
  const [fixed = '', rest] = folders.split(OPEN_STEP);
  const steps = fixed.split('/').filter((step) => step !== '' && !UNSEEN_STEP.test(step));
  const address = new RegExp(`^${steps.map(patternOfStep).join('')}${rest === undefined ? '$' : '(?:/|$)'}`);
  const words = steps.filter((step) => step !== 'api' && !step.includes('['));
  return { path, words, takesAll: rest !== undefined, address };
}

const known = new WeakMap<Codebase, FileRoute[]>();

/** A file serves the address today, perhaps below `/[lang]`. A catch-all of `/api/` is a proxy, and does not count. */
export function isServedByFile(requested: string, codebase: Codebase, leastWords = 0): boolean {
  const routes = remember(known, codebase, () =>
    codebase.tree.files.paths.flatMap((path) => [routeOfFile(path), routeBy(LIKELY_ROUTE_FILES, path)].flat()),
  );
  return routes.some(
    ({ address, words }) =>
      words.length >= leastWords &&
      (words.length > 0 || !requested.startsWith('/api/')) &&
      (address.test(requested) || (words.length > 0 && address.test(`/prefix${requested}`))),
  );
}
