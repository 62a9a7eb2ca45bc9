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

/** A route on a page: `GET /users`, `localhost:3000/users`, `$BASE_URL/users`, or `/api/users` in a code span. */
export const REQUEST =
  /(?:\b(GET|POST|PUT|PATCH|DELETE)[ `|]+|(?:\blocalhost|\b127\.0\.0\.1|\/\/[\w-]+):\d+|\$\{?(?:\w+_)?(?:BASE|SERVER|API)(?:_URL)?\}?|`(?=\/api\/[^`.]*`))(\/(?:[\w/:{}<>-]|(?<=\/)(?:\$|\[\w+\]))*(?:[\w}>]|(?<=\/)\[\w+\]))/dg;

/** Frameworks write a parameter as `:id`, `{id}` or `<id>`. Each becomes `*`, so that routes can be compared. */
export const patternOfRoute = (path: string): string =>
  path.replace(/(?<=\/)[:$]\w+|\[\w+\]|\$?\{[^}]*\}|<[^>]*>/g, '*').replace(/\/$/, '');
/** The word to search code for: `/api/report-{year}` gives `report`, and `/api/indexes:reconcile` gives `indexes`. */
export const lastWordOfRoute = (path: string): string =>
  nameOf(patternOfRoute(path).replace(/(?:\/\*)+$/, '')).replace(/-?[:*].*/, '');
