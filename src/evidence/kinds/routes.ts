import { remember } from '../../base/collections.js';
import { nameOf } from '../../tree/paths.js';
import type { Claim, Kind } from '../claim.js';
import { codeOf, shrunkCode } from '../code/code-file.js';
import { isCode } from '../code/definitions.js';
import type { Probe } from '../codebase.js';
import { changedLinesOf, type ChangedFile } from '../../change/comparison.js';
import { escapeRegExp, sieveFor } from '../../base/terms.js';

/** HTTP routes that this repository's server no longer serves. */

/** As the common server frameworks register one. */
const SERVED =
  /(?:\b(?:app|router|server|mux|routes?|r|e)\.(?:get|post|put|patch|delete|all|route|Handle(?:Func)?|Map[A-Z]\w+)|^\.route)\(\s*["'](?:[A-Z]+ )?((?:\/[a-z][\w-]*)+)/i;
/** After a method, or on the reader's own machine. */
const CALLED = /(?<=\b(?:GET|POST|PUT|PATCH|DELETE)[ `|]+|\b(?:localhost|127\.0\.0\.1):\d+)(?:\/[a-z][\w-]*)+/g;

export const routes: Kind = async ({ comparison, pages, codebase }) => {
  const lost = new Map<string, { file: ChangedFile; before: string }>();
  for (const file of shrunkCode(comparison).filter(({ path }) => isCode(path))) {
    for (const before of changedLinesOf(file).removed) {
      const route = SERVED.exec(before)?.[1];
      if (route && codeOf(file).before.bare().includes(before)) lost.set(route, { file, before });
    }
  }
  const mayName = sieveFor(lost.keys());
  const probes = new Map<string, Probe>();
  const claims = pages
    .filter(({ text }) => mayName(text))
    .flatMap((page) =>
      [...page.text.matchAll(CALLED)].flatMap(({ 0: term, index: start }) => {
        const place = lost.get(term);
        if (!place || codebase.hasModule(nameOf(term)) || codebase.belongsToAnother(place.file.path, page)) return [];
        const claim: Claim = {
          page,
          start,
          end: start + term.length,
          subject: 'route',
          sure: true,
          term,
          paths: [place.file.path],
          before: place.before,
        };
        return { claim, probe: remember(probes, term, () => probeFor(term)) };
      }),
    );
  const gone = new Set(await codebase.absent(probes.values()));
  return claims.filter(({ probe }) => gone.has(probe)).map(({ claim }) => claim);
};

/** A route may now be mounted in pieces, so its last segment must be gone. */
function probeFor(route: string): Probe {
  const segment = nameOf(route);
  const pattern = new RegExp(`[/"'\`]${escapeRegExp(segment)}(?![\\w-])`);
  return { needles: [segment], isIn: (code) => isCode(code.path) && pattern.test(code.bare()) };
}
