import { patternOfRoute } from '../../pages/quoted.js';
import { lostFacts } from '../../change/fact-changes.js';
import { accuse, type Claim } from '../claim.js';
import type { Product } from '../codebase.js';
import { isServedByFile, routeOfFile } from '../file-routes.js';
import { isAtHome } from '../ownership.js';
import type { Kind } from '../scene.js';

/** Routes that a framework made of a file that is gone. */

const ADDRESS_IN_STRING = /(?<=["'`](?:[A-Z]+ )?)\/[\w/:{}-]+(?=["'`]|\/[:*])/g;

export const routeFiles: Kind = async (scene) => {
  const { comparison, pages, codebase } = scene;
  const gone = comparison
    .goneUnder('')
    .flatMap(routeOfFile)
    .filter(({ takesAll, words }) => !takesAll && words.length > 0);
  const claims: Claim[] = [];
  for (const page of gone.length > 0 ? pages : []) {
    for (const { 2: term = '', indices } of page.requests()) {
      const route = gone.find(({ address }) => address.test(term));
      // Any app has a `/login` or an `/api/users`, and a skill for users speaks of theirs.
      if (!route || (!page.isForContributors && route.words.length === 1) || isServedByFile(term, codebase)) continue;
      if (mayBeDeclared(term, route.words, await codebase.product()) || !(await isAtHome(page, scene))) continue;
      const [start = 0, end = 0] = indices?.[2] ?? [];
      claims.push(accuse({ page, start, end, subject: 'route', term, paths: [route.path] }));
    }
  }
  return claims;
};

/** A server, a redirect or a proxy has a part of the address, with one of its `words`. */
function mayBeDeclared(requested: string, words: readonly string[], product: Product | undefined): boolean {
  const own = `${patternOfRoute(requested)}/`;
  const isPart = (address: string): boolean =>
    words.some((word) => address.includes(`/${word}`)) && own.includes(`${patternOfRoute(address)}/`);
  return product?.holdingAny(words).some((file) => file.bare().match(ADDRESS_IN_STRING)?.some(isPart)) ?? true;
}

/** A route's file serves each method that it exports a function for, so losing `POST` ends that method. */
export const routeHandlers: Kind = async ({ pages, factChanges, codebase }) =>
  lostFacts(await factChanges(), 'definition').flatMap(({ fact, file: { before, after, has } }) => {
    const [route] = [routeOfFile(before.path)].flat();
    if (!route || route.takesAll) return [];
    if (after.path !== before.path || after.text === '' || after.holds(fact.name) || has.passesOn.length > 0) return [];
    return pages.flatMap((page) =>
      page.requests().flatMap(({ 0: term, 1: method, 2: path = '', index: start }) => {
        const cause = { paths: [before.path], before: before.lineOf(fact) };
        const isIt =
          method === fact.name && route.address.test(path) && !isServedByFile(path, codebase, route.words.length + 1);
        return isIt
          ? accuse({ ...cause, page, start, end: start + term.length, subject: 'route', term: `${method} ${path}` })
          : [];
      }),
    );
  });
