import { posix } from 'node:path';
import { groupBy, once } from '../../base/collections.js';
import { decodeLoosely } from '../../base/decode.js';
import { sieveFor } from '../../base/terms.js';
import type { Comparison } from '../../change/comparison.js';
import { likelyPlacesOf, movedPath } from '../../change/moved-paths.js';
import type { Successor } from '../../change/successors.js';
import { isCode } from '../../code/read-code.js';
import { isIllustration } from '../../pages/excuses.js';
import type { Page } from '../../pages/page.js';
import { ownFolderIn, readingsOf, startsOf } from '../../pages/readings.js';
import { pathsIn, pathsInModule, pathsOnGitHub, type WrittenPath } from '../../pages/written-paths.js';
import { ownPrefixTest } from '../../sources/own-names.js';
import { absentByDesign } from '../../tree/ignored.js';
import { childOf, foldersAbove, isInside, nameOf, parentOf, resolveWritten } from '../../tree/paths.js';
import { roleOf } from '../../tree/roles.js';
import { accuse, type Claim, point, rewrite } from '../claim.js';
import { givesOwnFiles } from '../ownership.js';
import {
  type GonePath,
  isCalledByName,
  isInEachModule,
  isKnownByName,
  isLabelOfOtherPath,
  isMadeByReader,
  isMadeUp,
  isMeantHere,
  isOfSkill,
  isPlaceForDocuments,
  isSaidToBeMade,
  isTellingName,
  trimmed,
} from '../path-ties.js';
import type { Kind, Scene } from '../scene.js';

/** Files and folders that a change deleted or moved. */

/** git keeps no empty folder, so a folder that lost only one of these is still meant. */
const PLACEHOLDER = /(?:^|\/)\.(?:git)?keep$|\/\.gitignore$/;

/** A name that more files have says nothing of where this one went. */
const MOST_NAMESAKES = 2;
const AFTER_CD = /\bcd ([\w./-]+) *(?:&&|;)[^`]*$/;
const IN_IMPORT = /\b(?:from |import\(?)["']$/;

export const filePaths: Kind = async (scene) => {
  const { comparison, codebase } = scene;
  const found = await gonePathsIn(scene);
  if (found.length === 0) return [];
  // An ignore pattern such as `dist/` matches only what is inside the folder, so one of its files is tested.
  const probeOf = ({ path }: GonePath): string => comparison.goneUnder(path)[0] ?? path;
  const isBuiltNow = await absentByDesign(comparison.tree, found.map(probeOf));
  const keyOf = ({ page, path }: GonePath): string => `${page.file}\0${path}`;
  // A page says once that its reader makes a file, and then only names it.
  const made = new Set(found.filter(isSaidToBeMade).map(keyOf));
  const namesakesOf = namesakeFinder(codebase.tree.files.paths);
  const claims: Claim[] = [];
  for (const gone of found.filter((one) => !isBuiltNow(probeOf(one)))) {
    const { page, mention, path } = gone;
    const claim = { ...mention, page, subject: 'path' as const, term: mention.written, paths: [path] };
    const isOurs =
      mention.linked ||
      (!made.has(keyOf(gone)) &&
        !isMadeByReader(gone) &&
        !isIllustration(page, mention) &&
        !isMadeUp(gone) &&
        !isLabelOfOtherPath(gone) &&
        !isInEachModule(gone, codebase.tree) &&
        isMeantHere(gone, await codebase.product(), comparison));
    const moved = isOurs ? await movedPath(comparison, path) : undefined;
    const likely = isOurs && !moved ? await likelyPlacesOf(comparison, path) : [];
    const namesakes = isOurs && likely.length <= 1 ? namesakesOf(path) : [];
    // A file that moved into the skill is one that the skill now installs at the old place.
    const { dir, primary } = page.skill;
    const isInstalled =
      moved &&
      !primary &&
      !mention.linked &&
      isInside(moved.name, dir) &&
      !isInside(path, dir) &&
      !path.endsWith('.md');
    claims.push(
      isOurs &&
        !isInstalled &&
        (moved !== undefined || !isPlaceForDocuments(gone, comparison)) &&
        !isCalledByName(gone, moved?.name)
        ? rewrite(
            accuse({
              ...claim,
              namesakes: namesakes.length > 0 ? namesakes : likely,
            }),
            isHalfOfLine(gone, found, comparison) ? undefined : newSpelling(gone, moved),
          )
        : point(claim),
    );
  }
  return claims;
};

/**
 * The few files or folders today that have the name of a gone one, in a folder of the same name, or the folder that
 * a module was split into. git may know of no move.
 */
function namesakeFinder(paths: readonly string[]): (path: string) => string[] {
  const endOf = (path: string): string => path.split('/').slice(-2).join('/');
  const byEnd = once(() => groupBy(new Set([...paths, ...paths.flatMap(foldersAbove)]), endOf));
  return (path) => {
    const [all, stem] = [byEnd().get(endOf(path)) ?? [], path.replace(/\.\w+$/, '')];
    if (isCode(path) && byEnd().get(endOf(stem))?.includes(stem)) return [`${stem}/`];
    return all.length > MOST_NAMESAKES ? [] : all.filter((one) => roleOf(one) === roleOf(path));
  };
}

async function gonePathsIn({ comparison, pages, codebase }: Scene): Promise<GonePath[]> {
  const gone = comparison.goneUnder('').filter((path) => !PLACEHOLDER.test(path));
  const removed = new Set(
    gone.flatMap((path) => [path, ...foldersAbove(path)]).filter((path) => comparison.removed(path)),
  );
  const names = new Set([...removed].map(nameOf));
  const mayName = sieveFor(names);
  const byName = groupBy(gone, nameOf);
  const isOwnRepository = ownPrefixTest(comparison.tree.repository, codebase.graph);
  const goModules = once(async () =>
    (gone.some((path) => path.endsWith('.go')) ? await codebase.manifests() : []).filter(
      ({ fact, file }) => fact.kind === 'package' && nameOf(file.path) === 'go.mod',
    ),
  );
  const found: GonePath[] = [];
  for (const page of pages.filter(({ text }) => mayName(text))) {
    for (const mention of page.paths().filter((one) => names.has(nameOf(decodeLoosely(trimmed(one)))))) {
      const path = meaningOf(page, mention, comparison, byName);
      if (path !== undefined && removed.has(path)) found.push({ page, mention, path });
    }
    for (const { repository, ...mention } of comparison.tree.repository.prefix ? [] : pathsOnGitHub(page.text)) {
      const path = decodeLoosely(trimmed(mention));
      if (removed.has(path) && (await isOwnRepository(repository, page.skill.package)))
        found.push({ page, mention, path });
    }
    for (const { fact, file } of await goModules())
      for (const mention of pathsInModule(page.text, fact.name)) {
        const path = childOf(parentOf(file.path), mention.written);
        if (removed.has(path)) found.push({ page, mention, path });
      }
  }
  return found;
}

/** The gone path that a mention stood for, unless the mention can still be read as something that is there. */
function meaningOf(
  page: Page,
  mention: WrittenPath,
  comparison: Comparison,
  byName: Map<string, string[]>,
): string | undefined {
  const { files } = comparison.tree;
  const readings = readingsOf(page, mention.written).slice(0, mention.linked ? 1 : undefined);
  const isEnding = (path: string): boolean => path.endsWith(`/${trimmed(mention)}`);
  const isAlive = (path: string): boolean => files.exists(files.follow(path) ?? path);
  const whole = readings.find((reading) => comparison.removed(reading));
  const { left } = page.around(mention);
  const cwd = AFTER_CD.exec(left)?.[1];
  // TypeScript imports `a.ts` as `a.js`.
  const asSource = `/${trimmed(mention)}`.replace(/\.([cm]?)js(x?)$/, '.$1ts$2');
  if (IN_IMPORT.test(left) && files.paths.some((path) => path.endsWith(asSource))) return undefined;
  if (readings.some(isAlive) || (cwd && isAlive(posix.join(cwd, trimmed(mention))))) return undefined;
  if (whole) return page.skill.sources.some(({ path }) => isEnding(path) && isAlive(path)) ? undefined : whole;
  // The end of a path may stand for a source or a file of the skill, and in a skill for contributors for any file.
  const isTelling = trimmed(mention).includes('/') || isTellingName(page, mention, comparison.tree);
  // In a general guide, a path that starts with `src/` is in the reader's project.
  const isOfAnyProject = (): boolean => /^src\//.test(trimmed(mention)) && !givesOwnFiles(page, comparison.tree);
  const mayBeMeant = (path: string): boolean =>
    page.hasSource(path) ||
    isOfSkill(path, page) ||
    (page.isForContributors && isKnownByName(path) && !isOfAnyProject());
  const path =
    isTelling && !mention.linked
      ? byName.get(nameOf(trimmed(mention)))?.find((one) => isEnding(one) && mayBeMeant(one))
      : undefined;
  return path === undefined || files.paths.some(isEnding) ? undefined : path;
}

/** The new path, written relative to the same folder as the old one. */
function newSpelling({ page, mention, path }: GonePath, successor: Successor | undefined): Successor | undefined {
  const { written } = mention;
  // A line number need not hold in the new file.
  if (!successor || /^(?::\d|#L\d)/.test(page.around(mention).right)) return undefined;
  // A name that stood alone stays alone. What is around it may give the folder, so that must be the same.
  if (!mention.linked && !readingsOf(page, written).includes(path) && !written.includes('/'))
    return parentOf(successor.name) === parentOf(path) ? { ...successor, name: nameOf(successor.name) } : undefined;
  const own = ownFolderIn(page, written);
  const start =
    own?.folder ??
    startsOf(page).find((folder) => resolveWritten(folder, decodeLoosely(written)) === path) ??
    path.slice(0, -trimmed(mention).length - 1);
  const relative = posix.relative(`/${start}`, `/${successor.name}`);
  const leavesItsStart =
    relative.startsWith('..') && !(mention.linked && start === parentOf(page.file)) && !written.startsWith('..');
  if (leavesItsStart || relative === '' || /[\s()<>`]/.test(relative)) return undefined;
  const prefix = own?.prefix ?? (written.startsWith('./') && !relative.startsWith('..') ? './' : '');
  return { ...successor, name: `${prefix}${relative}${written.endsWith('/') ? '/' : ''}` };
}

/** Whether a rewrite would leave a path in the gone folder. In `git mv v1/a.c v1/b.c`, `v1/b.c` never existed. */
function isHalfOfLine({ page, mention, path }: GonePath, found: readonly GonePath[], comparison: Comparison): boolean {
  const folder = `${parentOf(trimmed(mention))}/`;
  const { left, right } = page.around(mention);
  const others = comparison.removed(parentOf(path)) ? pathsIn(`${left} ${right}`) : [];
  return others.some(
    ({ written }) =>
      written.startsWith(folder) && !found.some((one) => one.page === page && one.mention.written === written),
  );
}
