import { unique } from '../../base/collections.js';
import { sieveFor } from '../../base/terms.js';
import type { FactChanges } from '../../change/fact-changes.js';
import { isStylesheet } from '../../code/stylesheets.js';
import type { Page } from '../../pages/page.js';
import { accuse, type Claim } from '../claim.js';
import { belongsToAnother, givesOwnFiles } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** Custom properties of CSS that the product no longer declares or uses. */

/** Not the start of a family, as in `--color-*` or `--color-{name}`. */
const TOKEN = /(?<![\w-])--[A-Za-z]\w*(?:-\w+)*(?![\w*{<-])/g;
/** Tailwind and Radix bring these, so a stylesheet only overrode them. */
const OF_A_LIBRARY =
  /^--(?:(?:color-)?(?:black|white|(?:gray|slate|zinc|neutral|stone|red|amber|green|blue)-\d+)|(?:text|font|radius|shadow|space|spacing)-(?:\d*x[sl]|sm|md|lg|base|sans|serif|mono|\d))$/;
const IMPORTED_PACKAGE = /(?<=@(?:import|use) ["'])(?!tailwindcss|https?:)[@\w][\w./-]*/g;
/** With fewer of a stylesheet's tokens, a page may be a general guide that has the usual names. */
const LEAST_SHARED_TOKENS = 3;
const LEAST_SHARE_OF_GIVEN = 0.5;

export const styleTokens: Kind = async (scene) => {
  const files = (await scene.factChanges()).filter((file) => isStylesheet(file.before.path) && !mayImportThem(file));
  const claims: Claim[] = [];
  for (const file of files) {
    const lost = new Map(file.lost.filter(({ name }) => !OF_A_LIBRARY.test(name)).map((fact) => [fact.name, fact]));
    const mayName = sieveFor(lost.keys());
    for (const page of scene.pages.filter((one) => mayName(one.text) && isAboutStylesheet(one, file, scene))) {
      for (const { 0: term, index: start } of page.text.matchAll(TOKEN)) {
        const fact = lost.get(term);
        if (!fact || (await scene.codebase.product())?.holds(term) !== false) continue;
        const [{ path }, before] = [file.before, file.before.lineOf(fact)];
        claims.push(
          accuse({ page, start, end: start + term.length, subject: 'variable', term, paths: [path], before }),
        );
      }
    }
  }
  return claims;
};

/** A stylesheet with no token left, or with a new import, may now take them from a package or a build. */
function mayImportThem({ before, after, has }: FactChanges): boolean {
  return has.facts.length === 0 || (after.text.match(IMPORTED_PACKAGE) ?? []).some((one) => !before.text.includes(one));
}

function isAboutStylesheet(page: Page, { before, had }: FactChanges, scene: Scene): boolean {
  if (belongsToAnother(before.path, page, scene)) return false;
  const [declared, given] = [new Set(had.facts.map(({ name }) => name)), unique(page.text.match(TOKEN) ?? [])];
  const shared = given.filter((name) => declared.has(name)).length;
  return (
    scene.reliesOn(page, before.path) ||
    (shared >= given.length * LEAST_SHARE_OF_GIVEN &&
      (shared >= LEAST_SHARED_TOKENS || givesOwnFiles(page, scene.codebase.tree)))
  );
}
