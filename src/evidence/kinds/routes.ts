import { forRecentTexts, remember, unique } from '../../base/collections.js';
import { escapeRegExp } from '../../base/terms.js';
import { type LostFact, lostFacts } from '../../change/fact-changes.js';
import type { FileVersion } from '../../change/file-version.js';
import { renamedFact, wasReplaced } from '../../change/successors.js';
import type { Fact } from '../../code/facts.js';
import { resourceOf } from '../../code/route-paths.js';
import { lastWordOfRoute, patternOfRoute } from '../../pages/quoted.js';
import { accuse, type Claim } from '../claim.js';
import { type Declared, nearestFirst, type Product } from '../codebase.js';
import { isServedByFile } from '../file-routes.js';
import { belongsToAnother } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** HTTP routes that this repository's server no longer serves, or serves for another method. */

/** A guide for users may give `$BASE_URL/dashboard` for whatever its reader runs. */
const OF_ANY_APP = /^\$\{?BASE_URL\}?\/\w+$/;

const LEAST_STEPS_WITHOUT_BASE = 2;
const METHOD_OF_CURL = /\bcurl (?!.*\bcurl ).*(?:-X ?|--request )([A-Z]+)/;

const patternOf = forRecentTexts(patternOfRoute);

interface Request {
  method?: string;
  path: string;
}

/** A router may be mounted under a prefix. A request may fill a parameter in, and leave the base of an API out. */
function endsIn(path: string, route: string): boolean {
  const asked = patternOf(path).split('/').slice(1);
  const steps = patternOf(route).split('/').slice(1).slice(-Math.max(asked.length, LEAST_STEPS_WITHOUT_BASE));
  return (
    steps.length <= asked.length && steps.every((step, at) => step === '*' || step === asked.at(at - steps.length))
  );
}

const serves = ({ name, owner }: Fact, { method, path }: Request): boolean =>
  (!method || !owner || owner === method) && endsIn(path, name) && lastWordOfRoute(name) === lastWordOfRoute(path);

export const routes: Kind = async (scene) => {
  const lost = lostFacts(await scene.factChanges(), 'route').filter(({ fact }) => lastWordOfRoute(fact.name) !== '');
  const fates = new Map<string, ReturnType<typeof fateOf>>();
  const claims: Claim[] = [];
  for (const page of lost.length > 0 ? scene.pages : []) {
    for (const { 0: written, 1: verb, 2: path = '', indices, index } of page.requests()) {
      if (!page.isForContributors && OF_ANY_APP.test(written)) continue;
      const method = verb ?? METHOD_OF_CURL.exec(page.leadOf({ start: index, end: index }))?.[1];
      const request = { method, path };
      const one = lost.find(
        ({ fact, file }) => serves(fact, request) && !belongsToAnother(file.before.path, page, scene),
      );
      const key = [one?.file.before.path, method, path].join(' ');
      const fate = one && (await remember(fates, key, () => fateOf(one, request, scene)));
      if (!one || !fate) continue;
      const [start = 0, end = 0] = indices?.[2] ?? [];
      const [{ before, after }, heir] = [one.file, renamedFact(one)];
      const [term, now] =
        fate === 'gone' ? [path, heir && after.lineOf(heir.fact)] : [`${method} ${path}`, fate.file.lineOf(fate.fact)];
      const shown = { before: before.lineOf(one.fact), after: now };
      claims.push(accuse({ page, start, end, subject: 'route', term, paths: [before.path], ...shown }));
    }
  }
  return claims;
};

/**
 * The route may still be served, though no declaration spells out its last word. The word may now come from a method
 * that Django routes to, an outer scope, a prefix at which several routers are mounted, or a folder's name.
 */
function mayBeServedUnspelt(lost: LostFact, { path }: Request, product: Product): boolean {
  const [{ before, after, gained }, word] = [lost.file, lastWordOfRoute(path)];
  const isMethod = (): boolean => product.holding(word).some((file) => file.holds(word, /def \0\(/));
  const mountsSeveral = (file: FileVersion): boolean =>
    file.bare().split(new RegExp(`\\(['"][\\w/]*/${escapeRegExp(word)}['"], \\w+\\)`)).length > 2;
  const isShortened = ({ kind, name }: Fact): boolean =>
    kind === 'route' && lastWordOfRoute(name) === '' && endsIn(path, name);
  return (
    (before.path.endsWith('urls.py') && !wasReplaced(lost) && isMethod()) ||
    (after.holds(word) && gained.some(isShortened)) ||
    (resourceOf(before.path) === word && product.holding(word).some(mountsSeveral)) ||
    product.files.some((file) => file.path.includes('routes/') && file.path.includes(`/${word}/index.`))
  );
}

/** The route that now has the path for another method, or `gone` if none has. Undefined when it may still be served. */
async function fateOf(lost: LostFact, request: Request, { codebase }: Scene): Promise<Declared | 'gone' | undefined> {
  const [product, word] = [await codebase.product(), lastWordOfRoute(request.path)];
  if (!product || isServedByFile(request.path, codebase) || mayBeServedUnspelt(lost, request, product))
    return undefined;
  const holders = product
    .holding(word)
    .filter((file) => file.isProgram && (file.bare().includes(`/${word}`) || file.holds(word, /["'`]\0["'`/ ,=]/)));
  // Where the handler stayed and only its path changed, other uses of the word are no routes.
  const isRenamed = wasReplaced(lost);
  const mayServe = isRenamed ? holders.filter((file) => file.holds(word, /(?:\/|\(["'])\0["'`/]/)) : holders;
  const routers = product.files.filter(({ path }) => resourceOf(path) === word);
  const today = await product.factsIn(
    nearestFirst(unique([...mayServe, ...routers]), lost.file.after.path),
    (file) => (routers.includes(file) ? file.read() : file.readAround([`/${word}`, `"${word}`, `'${word}`])),
    ({ kind, name }) => kind === 'route' && lastWordOfRoute(name) === word,
    ({ fact }) => serves(fact, request),
  );
  if (!today || today.some(({ fact }) => serves(fact, request))) return undefined;
  const samePath = today.find(({ fact }) => patternOf(fact.name) === patternOf(lost.fact.name));
  return samePath ?? (holders.length === 0 || isRenamed ? 'gone' : undefined);
}
