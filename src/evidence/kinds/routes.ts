import { forRecentTexts } from '../../base/collections.js';
import { lostFacts } from '../../change/fact-changes.js';
import { nameOf } from '../../tree/paths.js';
import { accuse, type Claim } from '../claim.js';
import { nearestFirst } from '../codebase.js';
import { belongsToAnother } from '../ownership.js';
import type { Kind } from '../scene.js';

/** HTTP routes that this repository's server no longer serves, or serves for another method. */

/** After a method, or on the reader's own machine. */
const CALLED = /(?:\b(GET|POST|PUT|PATCH|DELETE)[ `|]+|\b(?:localhost|127\.0\.0\.1):\d+)(\/[\w/:{}<>-]*[\w}>])/dg;

/** Each framework has its own way to write a parameter. */
const patternOf = forRecentTexts((path) => path.replace(/:\w+|\{[^}]*\}|<[^>]*>/g, '*').replace(/\/$/, ''));
const lastWordOf = (path: string): string => nameOf(patternOf(path).replace(/(?:\/\*)+$/, ''));

export const routes: Kind = async (scene) => {
  const lost = lostFacts(await scene.factChanges(), 'route').filter(({ fact }) => lastWordOf(fact.name) !== '');
  const claims: Claim[] = [];
  for (const page of lost.length > 0 ? scene.pages : []) {
    for (const { 1: method, 2: term = '', indices } of page.text.matchAll(CALLED)) {
      // A router may be mounted under a prefix.
      const serves = ({ name, owner }: { name: string; owner: string }): boolean =>
        patternOf(term).endsWith(patternOf(name)) && (!method || !owner || owner === method);
      const one = lost.find(({ fact, file }) => serves(fact) && !belongsToAnother(file.before.path, page, scene));
      const product = one && (await scene.codebase.product());
      if (!one || !product) continue;

      const word = lastWordOf(term);
      const holders = product
        .holding(word)
        .filter((file) => file.isProgram && (file.bare().includes(`/${word}`) || file.quotes(word)));
      const today = await product.factsIn(
        nearestFirst(holders, one.file.after.path),
        (file) => file.readAround([`/${word}`, `"${word}`, `'${word}`]),
        ({ kind, name }) => kind === 'route' && lastWordOf(name) === word,
        ({ fact }) => serves(fact),
      );
      const samePath = today?.find(({ fact }) => patternOf(fact.name) === patternOf(one.fact.name));
      const isFile = scene.codebase.productPaths().some((path) => path.includes(`/${word}/route.`));
      if (!today || isFile || today.some(({ fact }) => serves(fact)) || (holders.length > 0 && !samePath)) continue;
      const [start = 0, end = 0] = indices?.[2] ?? [];
      const { before } = one.file;
      const after = samePath?.file.lineOf(samePath.fact);
      claims.push(
        accuse({
          page,
          start,
          end,
          subject: 'route',
          term: samePath ? `${method} ${term}` : term,
          paths: [before.path],
          before: before.lineOf(one.fact),
          after,
        }),
      );
    }
  }
  return claims;
};
