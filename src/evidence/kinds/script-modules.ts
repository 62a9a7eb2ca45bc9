import { groupBy, once } from '../../base/collections.js';
import { sieveFor } from '../../base/terms.js';
import { movedPath } from '../../change/moved-paths.js';
import type { Successor } from '../../change/successors.js';
import { foldersAbove, nameOf } from '../../tree/paths.js';
import { roleOf } from '../../tree/roles.js';
import { accuse, type Claim, rewrite } from '../claim.js';
import { isAtHome } from '../ownership.js';
import { isMadeByReader, withoutBuiltFiles } from '../path-ties.js';
import type { Kind } from '../scene.js';

/** JavaScript modules whose files are gone, as a skill imports them: `@/lib/api-client`, or `src/lib/api-client`. */

const SPECIFIER = /(?<=["'`])([@~#]\/|\$(?=lib\/)|#?(?=src\/))([\w.-]+(?:\/[\w.-]+)+)(?=["'`])/g;
const ENDING = /(?:\/index)?(?:\.d)?\.(?:[cm]?[jt]sx?|vue|svelte)$/;
/** A guide to a framework gives these in its examples, whatever the repository has. */
const IN_EVERY_APP = /^(?:src\/)?(?:lib|utils|components\/ui)\/[a-z]+$/;

const stemOf = (path: string): string => path.replace(ENDING, '');

export const scriptModules: Kind = async (scene) => {
  const { comparison, pages } = scene;
  const { files } = comparison.tree;
  const gone = comparison.goneUnder('').filter((path) => ENDING.test(path) && roleOf(path) === 'product');
  const byName = groupBy(gone, (path) => nameOf(stemOf(path)));
  const mayName = sieveFor([...byName.keys()].map((name) => `/${name}`));
  // An alias may start at any folder, so no configuration is read.
  const alive = once(() =>
    groupBy(new Set(files.paths.flatMap((path) => [stemOf(path), ...foldersAbove(path)])), nameOf),
  );

  const claims: Claim[] = [];
  for (const page of pages.filter(({ isForContributors, text }) => isForContributors && mayName(text))) {
    for (const { 0: term, 1: alias = '', 2: written = '', index: start } of page.text.matchAll(SPECIFIER)) {
      const stem = stemOf(written);
      const isIt = (other: string): boolean => `/${other}`.endsWith(`/${stem}`);
      const [path, rival] = byName.get(nameOf(stem))?.filter((one) => isIt(stemOf(one))) ?? [];
      if (!path || IN_EVERY_APP.test(stem) || alive().get(nameOf(stem))?.some(isIt)) continue;
      const mention = { written: term, linked: false, start, end: start + term.length };
      // With no alias and with its extension, as `src/lib/api.ts`, it is a plain path, which `filePaths` checks.
      if ((alias === '' && stem !== written) || isMadeByReader({ page, mention, path })) continue;
      if (!(await isAtHome(page, scene))) continue;

      const moved = rival || stem !== written ? undefined : await movedPath(comparison, path);
      const claim = accuse({ ...mention, page, subject: 'module', term, paths: [path] });
      claims.push(rewrite(claim, moved && newSpecifier(alias, stem, path, moved)));
    }
  }
  return withoutBuiltFiles(claims, comparison.tree);
};

/** The new import, if the file stayed below the alias's folder. For `$lib/` and `src/`, that is `lib` and `src`. */
function newSpecifier(alias: string, stem: string, path: string, moved: Successor): Successor | undefined {
  const root = stemOf(path).slice(0, -stem.length);
  const top = alias.endsWith('/') ? root : root + stem.slice(0, stem.indexOf('/') + 1);
  const isBelow = top !== '' ? moved.name.startsWith(top) : moved.name.split('/')[0] === stem.split('/')[0];
  return isBelow && ENDING.test(moved.name)
    ? { ...moved, name: alias + stemOf(moved.name).slice(root.length) }
    : undefined;
}
