import { type TermMatch, wordsAlone } from '../base/terms.js';
import { nameOf } from '../tree/paths.js';

/** How a page quotes what a program says, and what a server answers to. */

/** In quotes, or as a terminal shows an error. */
export const QUOTED_MESSAGE =
  /(?<=^|[\s(|*])(?:`"?|["“])([^`"”\n]{15,300})(?:"?`|["”])|(?<=Error: )([^`"”|\n]{15,300})$/dgm;

/** Each quotation of several words. */
export function quotationsIn(text: string): (TermMatch & { words: string })[] {
  return [...text.matchAll(QUOTED_MESSAGE)].flatMap(({ indices }) => {
    const [start = 0, end = 0] = indices?.[1] ?? indices?.[2] ?? [];
    const term = text.slice(start, end);
    return term.includes(' ') ? { term, start, end, words: wordsAlone(term) } : [];
  });
}

/** After a method, after a host with a port or a variable for the server's address, or below `/api` in a code span. */
export const REQUEST =
  /(?:\b(GET|POST|PUT|PATCH|DELETE)[ `|]+|(?:\blocalhost|\b127\.0\.0\.1|\/\/[\w-]+):\d+|\$\{?(?:\w+_)?(?:BASE|SERVER|API)(?:_URL)?\}?|`(?=\/api\/[^`.]*`))(\/[\w/:{}<>-]*[\w}>])/dg;

/** Each framework has its own way to write a parameter. */
export const patternOfRoute = (path: string): string =>
  path.replace(/(?<=\/):\w+|\{[^}]*\}|<[^>]*>/g, '*').replace(/\/$/, '');
/** As code can be searched for it, so as far as a parameter or an action, as in `report-{year}` and `indexes:reconcile`. */
export const lastWordOfRoute = (path: string): string =>
  nameOf(patternOfRoute(path).replace(/(?:\/\*)+$/, '')).replace(/-?[:*].*/, '');
