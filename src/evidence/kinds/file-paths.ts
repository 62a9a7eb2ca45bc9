import { posix } from 'node:path';
import { groupBy, once } from '../../base/collections.js';
import { decodeLoosely } from '../../base/decode.js';
import { sieveFor } from '../../base/terms.js';
import type { Comparison } from '../../change/comparison.js';
import { movedPath, type Successor } from '../../change/successors.js';
import { isCode } from '../../code/read-code.js';
import { SUPPORT_FOLDERS } from '../../model/well-known.js';
import { isIllustration } from '../../pages/excuses.js';
import type { Page } from '../../pages/page.js';
import { ownFolderIn, readingsOf, startsOf } from '../../pages/readings.js';
import { pathsIn, pathsOnGitHub, type WrittenPath } from '../../pages/written-paths.js';
import { ownPrefixTest } from '../../sources/own-names.js';
import { absentByDesign } from '../../tree/ignored.js';
import { foldersAbove, isInside, nameOf, parentOf, relativeTo, resolveWritten } from '../../tree/paths.js';
import { roleOf } from '../../tree/roles.js';
import type { Tree } from '../../tree/tree.js';
import { accuse, type Claim, point, rewrite } from '../claim.js';
import type { Product } from '../codebase.js';
import { givesOwnFiles } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** Files and folders that a change deleted or moved. */

const READER_MAKES_IT =
  /\b(?:creat\w+|generat\w+|scaffold\w*|writes?|written|outputs?|emits?|saves?|produc(?:es?|ing)|mkdir|touch|your|e\.g(?=\.)|for example|example(?=:)|such as|if (?:it )?(?:exists|present))\b(?:(?<=e\.g)\.)?[^.;]{0,80}$|\b(?:add|put|place)\b(?![* ]+to\b)[^.;]{0,12}$|(?:\s>>?|\s-o|--out\w*|(?:\btest|\[|!) -[defs])[ ="]+$|(?:如|例えば)[ `]*$/i;
/** A verb says nothing of this path from inside another path, or from before a later verb such as "read". */
const NO_VERB_OF_PATH = /[\w./-]*\/[\w./-]*|--write\b|^.*\b(?:run|read|see)\b/g;
const MAY_BE_ABSENT =
  /^\W{0,3}(?:if|when) (?:it |they )?(?:exists?|is present|present|available)|^\W{0,3}(?:exists\b|\(optional)/i;
const MADE_IF_ABSENT =
  /^`?[^`]{0,60}\b(?:if (?:the file |it )?(?:does(?: not|n['’]t) exist|(?:is )?missing)|create it\b)/i;
const NAMES_THE_FENCE = /^\s*(?:\/\/|#|<!--|\/\*)\s*(?:file: )?$|^\s*```.*$/i;
const IN_EVERY_PROJECT =
  /^\.[^./]|^(?:[\w-]+\/?|(?:src|app|lib|pages|public|server|components|tests?|docs|scripts|config|content)\/(?:[\w-]+\/?|(?:[\w-]+\/)?(?:index|main|app|App|page|layout|route|router|server|client|config|utils|types|schema|env|auth|db|setup|README)\.[\w.]+))$/;
const SHOWS_A_PROJECT = /(?:^|\/)(?:templates?|examples?|starters?)\//;
const CITES = /\b(?:sources?|see(?: also)?|reference|defined in|implemented in)\b\W{0,6}$|\b(?:this|the \S+) repo/i;
/** git keeps no empty folder, so a folder that lost only one of these is still meant. */
const PLACEHOLDER = /(?:^|\/)\.(?:git)?keep$|\/\.gitignore$/;
/** Files pass through such a folder, which is at times empty. */
const QUEUE = /(?:^|\/)(?:inbox|open|pending|todo|backlog|drafts?|active|in[-_]progress)$/;
/** An agent looks there in every project, so it is the place for such files though none is left. */
const AGENTS_FOLDER = /^\.(?:github|claude|cursor|agents)\/(?:instructions|prompts|rules|hooks)$/;

/** A file's name of several words. */
const TELLING_NAME = /^\w*(?:[a-z][A-Z]|[a-z][-_][a-z])[\w.-]*$/;
/** A document or a data file that is given by its name alone is mostly one that the skill has its reader make. */
const isKnownByName = (path: string): boolean => isCode(path) || path.startsWith('.github/workflows/');

interface GonePath {
  page: Page;
  mention: WrittenPath;
  path: string;
}

export const filePaths: Kind = async (scene) => {
  const { comparison, codebase } = scene;
  const found = await gonePathsIn(scene);
  if (found.length === 0) return [];
  // A pattern for a folder matches only what is inside it.
  const probeOf = ({ path }: GonePath): string => comparison.goneUnder(path)[0] ?? path;
  const isBuiltNow = await absentByDesign(comparison.tree, found.map(probeOf));
  const keyOf = ({ page, path }: GonePath): string => `${page.file}\0${path}`;
  // A page says once that its reader makes a file, and then only names it.
  const made = new Set(found.filter(isSaidToBeMade).map(keyOf));
  const namesakeOf = namesakeFinder(codebase.tree.files.paths);
  const claims: Claim[] = [];
  for (const gone of found.filter((one) => !isBuiltNow(probeOf(one)))) {
    const { page, mention, path } = gone;
    const claim = { ...mention, page, subject: 'path' as const, term: mention.written, paths: [path] };
    const isOurs =
      mention.linked ||
      (!made.has(keyOf(gone)) &&
        !isMadeByReader(gone) &&
        !isIllustration(page, mention) &&
        isMeantHere(gone, await codebase.product(), codebase.tree));
    const moved = isOurs ? await movedPath(comparison, path) : undefined;
    // A file that moved into the skill is one that the skill now installs at the old place.
    const { dir, primary } = page.skill;
    const isInstalled =
      moved &&
      !primary &&
      !mention.linked &&
      isInside(moved.name, dir) &&
      !isInside(path, dir) &&
      !path.endsWith('.md');
    // A sentence may call a file by its name wherever that lies.
    const keepsName =
      moved &&
      nameOf(moved.name) === mention.written &&
      !mention.linked &&
      page.codeAt(mention.start)?.language === undefined &&
      page.around(mention).left.endsWith('`');
    claims.push(
      isOurs && !isInstalled && !keepsName
        ? rewrite(
            accuse({ ...claim, namesake: namesakeOf(path) }),
            isHalfOfLine(gone, found, comparison) ? undefined : newSpelling(gone, moved),
          )
        : point(claim),
    );
  }
  return claims;
};

/** The one file today that has the name of a gone one, in a folder of the same name. git may know of no move. */
function namesakeFinder(paths: readonly string[]): (path: string) => string | undefined {
  const endOf = (path: string): string => path.split('/').slice(-2).join('/');
  const byEnd = once(() => groupBy(paths, endOf));
  return (path) => {
    const [one, rival] = byEnd().get(endOf(path)) ?? [];
    return one && !rival && roleOf(one) === roleOf(path) ? one : undefined;
  };
}

const trimmed = ({ written }: WrittenPath): string => written.replace(/^\.\/|\/$/g, '');

async function gonePathsIn({ comparison, pages, codebase }: Scene): Promise<GonePath[]> {
  const gone = comparison.goneUnder('').filter((path) => !PLACEHOLDER.test(path));
  const removed = new Set(
    gone.flatMap((path) => [path, ...foldersAbove(path)]).filter((path) => comparison.removed(path)),
  );
  const names = new Set([...removed].map(nameOf));
  const mayName = sieveFor(names);
  const byName = groupBy(gone, nameOf);
  const isOwnRepository = ownPrefixTest(comparison.tree.repository, codebase.graph);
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
  }
  return found;
}

/** A name of several words, or in a code span on a page that is plainly about this code, one that no file has now. */
function isTellingName(page: Page, mention: WrittenPath, tree: Tree): boolean {
  const { left, right } = page.around(mention);
  const isLeft = (): boolean => tree.files.paths.some((path) => nameOf(path) === mention.written);
  return (
    TELLING_NAME.test(mention.written) ||
    (left.endsWith('`') && right.startsWith('`') && page.isForContributors && givesOwnFiles(page, tree) && !isLeft())
  );
}

/** What it stood for, unless it can still be read as something that is there. */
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
  if (readings.some(isAlive)) return undefined;
  if (whole) return page.skill.sources.some(({ path }) => isEnding(path) && isAlive(path)) ? undefined : whole;
  // A skill may give a source by the end of its path, and one for contributors any file.
  const isTelling = trimmed(mention).includes('/') || isTellingName(page, mention, comparison.tree);
  const mayBeMeant = (path: string): boolean => page.hasSource(path) || (page.isForContributors && isKnownByName(path));
  const path =
    isTelling && !mention.linked
      ? byName.get(nameOf(trimmed(mention)))?.find((one) => isEnding(one) && mayBeMeant(one))
      : undefined;
  return path === undefined || files.paths.some(isEnding) ? undefined : path;
}

/** It is a path of this repository, and not one in the reader's project or one that a script makes. */
function isMeantHere({ page, mention, path }: GonePath, product: Product | undefined, tree: Tree): boolean {
  const [{ skill }, { paths }] = [page, tree.files];
  const written = trimmed(mention);
  const [top = '', ...below] = relativeTo(skill.dir, path).split('/');
  const isInSkill =
    isInside(path, skill.dir) && (SUPPORT_FOLDERS.includes(top) || (!skill.primary && skill.dir !== ''));
  const isSpelledByCode = (words: string): boolean => product?.holds(words) !== false;
  // Any skill may have a `references/`.
  if (isInSkill && SUPPORT_FOLDERS.includes(top)) return /[./]/.test(written);
  if (isInSkill) {
    // A bare `output/` is a folder that the skill has its reader make.
    const isFile = /\.\w+$/.test(written) && !top.startsWith('.');
    return isFile && (below.length > 0 || !isSpelledByCode(written));
  }
  if (!written.includes('/'))
    return (
      page.isForContributors && isTellingName(page, mention, tree) && isKnownByName(path) && !isSpelledByCode(written)
    );
  const { left, right } = page.around(mention);
  const isCited =
    CITES.test(left) || /^\W*in th(?:is|e \S+) repo/.test(right) || ownFolderIn(page, written) !== undefined;
  if (isCited || (page.hasSource(path) && page.passageAt(mention.start)?.kind !== 'code')) return true;
  // A template or an example shows the layout of the reader's project.
  const isOfReader = (): boolean =>
    IN_EVERY_PROJECT.test(written) ||
    paths.some((one) => SHOWS_A_PROJECT.test(one) && `${one}/`.includes(`/${written}/`));
  return (page.isForContributors || !isOfReader()) && !isSpelledByCode(written);
}

function isSaidToBeMade({ page, mention }: GonePath): boolean {
  const { right } = page.around(mention);
  return MAY_BE_ABSENT.test(right) || MADE_IF_ABSENT.test(right);
}

function isMadeByReader({ page, mention, path }: GonePath): boolean {
  const { left, right } = page.around(mention);
  const isInExample =
    page.passageAt(mention.start)?.kind === 'code' &&
    !page.isForContributors &&
    !ownFolderIn(page, mention.written) &&
    (NAMES_THE_FENCE.test(left) || /["'`]$/.test(left));
  return (
    isInExample ||
    (left.endsWith('`[') && right.startsWith(']`')) ||
    QUEUE.test(path) ||
    AGENTS_FOLDER.test(path) ||
    READER_MAKES_IT.test(left.slice(-200).replace(NO_VERB_OF_PATH, 'x'))
  );
}

/** The new path, from the folder that the old one started at. */
function newSpelling({ page, mention, path }: GonePath, successor: Successor | undefined): Successor | undefined {
  const { written } = mention;
  // A line number need not hold in the new file.
  if (!successor || /^(?::\d|#L\d)/.test(page.around(mention).right)) return undefined;
  // A name that stood alone stays alone.
  if (!readingsOf(page, written).includes(path) && !written.includes('/'))
    return { ...successor, name: nameOf(successor.name) };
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

/** The line has another path in the same gone folder that never was, such as the target of a move, and that would stay behind. */
function isHalfOfLine({ page, mention, path }: GonePath, found: readonly GonePath[], comparison: Comparison): boolean {
  const folder = `${parentOf(trimmed(mention))}/`;
  const { left, right } = page.around(mention);
  const others = comparison.removed(parentOf(path)) ? pathsIn(`${left} ${right}`) : [];
  return others.some(
    ({ written }) =>
      written.startsWith(folder) && !found.some((one) => one.page === page && one.mention.written === written),
  );
}
