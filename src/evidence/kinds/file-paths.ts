/** Files and folders that a change deleted or moved. */

import { posix } from 'node:path';
import { groupBy, remember, unique } from '../../base/collections.js';
import { decodeLoosely } from '../../base/decode.js';
import { SUPPORT_FOLDERS } from '../../model/well-known.js';
import { ownPrefixTest } from '../../sources/own-names.js';
import { absentByDesign } from '../../tree/ignored.js';
import { foldersAbove, isInside, nameOf, parentOf, relativeTo, resolveWritten } from '../../tree/paths.js';
import type { Claim, Kind } from '../claim.js';
import type { CodeFile } from '../code/code-file.js';
import type { Comparison } from '../../change/comparison.js';
import type { Page } from '../../pages/page.js';
import { readingsOf, startsOf } from '../../pages/readings.js';
import { pathsOnGitHub, type WrittenPath } from '../../pages/written-paths.js';
import { sieveFor } from '../../base/terms.js';

const READER_MAKES_IT =
  /\b(?:creat\w+|generat\w+|scaffold\w*|writes?|written|outputs?|emits?|saves?|produces?|mkdir|touch|your|e\.g\.|for example|such as|if (?:it )?(?:exists|present))\b[^.;]{0,80}$|\b(?:add|put|place)\b[^.;]{0,12}$|(?:\s>>?|\s-o|--out\w*)[ =]+$/i;
const FILE_NAME_HEADER = /^\s*(?:\/\/|#|<!--|\/\*)\s*(?:file: )?$|^\s*```.*$/i;
const IN_EVERY_PROJECT =
  /^\.[^./]|^(?:[\w-]+\/?|(?:src|app|lib|pages|public|server|components|tests?|docs|scripts|config|content)\/(?:[\w-]+\/?|(?:[\w-]+\/)?(?:index|main|app|App|page|layout|route|router|server|client|config|utils|types|schema|env|auth|db|setup|README)\.[\w.]+))$/;
const CITATION = /\b(?:sources?|see(?: also)?|reference|defined in|implemented in)\b\W{0,6}$|\b(?:this|the \S+) repo/i;

export const filePaths: Kind = async ({ comparison, pages, codebase }) => {
  const gone = comparison.files.filter(({ existed, exists }) => existed && !exists).map(({ path }) => path);
  const names = unique(
    gone.flatMap((path) => [path, ...foldersAbove(path).filter((folder) => comparison.removed(folder))]).map(nameOf),
  );
  const mayName = sieveFor(names);
  const byName = groupBy(gone, nameOf);

  const naming = pages.filter(({ text }) => mayName(text));
  const found = naming.flatMap((page) =>
    page.paths().flatMap((mention) => {
      const path = removedPath(comparison, page, mention, byName);
      return path === undefined ? [] : { page, mention, path };
    }),
  );
  const isOwnRepository = ownPrefixTest(comparison.tree.repository, codebase.graph);
  for (const page of comparison.tree.repository.prefix === '' ? naming : []) {
    for (const { repository, ...mention } of pathsOnGitHub(page.text)) {
      const path = decodeLoosely(trimmed(mention));
      if (comparison.removed(path) && (await isOwnRepository(repository, page.skill.package)))
        found.push({ page, mention, path });
    }
  }
  if (found.length === 0) return [];

  const isBuiltNow = await absentByDesign(
    comparison.tree,
    found.map(({ path }) => path),
  );
  const unanchored = found.filter((one) => !isAnchored(one.page, one.mention, one.path) && !one.page.isForContributors);
  const probes = unique(unanchored.map(({ mention }) => trimmed(mention))).map((written) => ({
    written,
    needles: [written],
    isIn: (code: CodeFile) => code.bare().includes(written),
  }));
  // A path that the product still speaks of is one that it reads or writes in the reader's project.
  const unspoken = new Set((await codebase.absent(probes)).map(({ written }) => written));
  const destinationOf = destinations(comparison, await comparison.renames());

  return found
    .filter(({ path }) => !isBuiltNow(path))
    .map(({ page, mention, path }): Claim => {
      const written = trimmed(mention);
      const isOurs = page.isForContributors
        ? written.includes('/')
        : !IN_EVERY_PROJECT.test(written) && written.includes('/') && unspoken.has(written);
      const destination = destinationOf(path);
      return {
        ...mention,
        page,
        subject: 'path',
        sure: isAnchored(page, mention, path)
          ? mention.linked || !isMadeByReader(page, mention)
          : isOurs && !isMadeByReader(page, mention),
        term: mention.written,
        replacement: destination && rewritten(page, mention.written, path, destination),
        paths: [path],
      };
    });
};

const trimmed = ({ written }: WrittenPath): string => written.replace(/^\.\/|\/$/g, '');

/** What it stood for, unless it can still be read as something that is there. */
function removedPath(
  comparison: Comparison,
  page: Page,
  mention: WrittenPath,
  byName: ReadonlyMap<string, string[]>,
): string | undefined {
  const readings = readingsOf(page, mention.written).slice(0, mention.linked ? 1 : undefined);
  const written = trimmed(mention);
  const isSourceEnding = (path: string): boolean =>
    written.includes('/') && path.endsWith(`/${written}`) && page.hasSource(path);
  const path =
    readings.find((reading) => comparison.removed(reading)) ?? byName.get(nameOf(written))?.find(isSourceEnding);
  if (path === undefined || readings.some((reading) => comparison.tree.files.exists(reading))) return undefined;
  const isStillSourceEnding = (): boolean =>
    page.skill.sources.some(
      (source) => source.path.endsWith(`/${written}`) && comparison.tree.files.exists(source.path),
    );
  return isStillSourceEnding() ? undefined : path;
}

/** The skill ties it to this repository: by a link, as a source, as a file of its own, or as a citation. */
function isAnchored(page: Page, mention: WrittenPath, path: string): boolean {
  if (mention.linked) return true;
  const { skill } = page;
  const inner = relativeTo(skill.dir, path);
  const isOwn =
    isInside(path, skill.dir) &&
    ((!skill.primary && skill.dir !== '') || SUPPORT_FOLDERS.includes(inner.split('/')[0] ?? ''));
  if (isOwn) return /[./]/.test(mention.written);
  const { left, right } = page.around(mention);
  return (
    trimmed(mention).includes('/') &&
    (CITATION.test(left) ||
      /^\W*in th(?:is|e \S+) repo/.test(right) ||
      (page.hasSource(path) && page.passageAt(mention.start)?.kind !== 'code'))
  );
}

function isMadeByReader(page: Page, mention: WrittenPath): boolean {
  const { left } = page.around(mention);
  const passage = page.passageAt(mention.start);
  const isInExample =
    passage?.kind === 'code' && !page.isForContributors && (FILE_NAME_HEADER.test(left) || /["'`]$/.test(left));
  return isInExample || READER_MAKES_IT.test(left.slice(-200).replace(/[\w./-]*\/[\w./-]*/g, 'x'));
}

/** Where a file went, or a folder whose files went together. */
function destinations(
  { files }: Comparison,
  renames: ReadonlyMap<string, string>,
): (path: string) => string | undefined {
  const folders = new Map<string, (string | undefined)[]>();
  for (const { path } of files.filter(({ existed, exists }) => existed && !exists)) {
    const to = renames.get(path);
    for (const folder of foldersAbove(path)) {
      const rest = path.slice(folder.length);
      remember(folders, folder, () => []).push(to?.endsWith(rest) ? to.slice(0, -rest.length) : undefined);
    }
  }
  const known = new Map<string, string | undefined>();
  return (path) =>
    renames.get(path) ??
    remember(known, path, () => {
      const votes = folders.get(path) ?? [];
      return [...groupBy(votes, (to) => to)].find(([, group]) => group.length * 4 >= votes.length * 3)?.[0];
    });
}

/** The new path, from the folder that the old one started at. */
function rewritten(page: Page, written: string, path: string, destination: string): string | undefined {
  const start =
    startsOf(page).find((folder) => resolveWritten(folder, decodeLoosely(written)) === path) ??
    path.slice(0, -written.length - 1);
  const relative = posix.relative(`/${start}`, `/${destination}`);
  const isPlain = !/[\s()<>`]/.test(relative) && relative !== '';
  const prefix = written.startsWith('./') && !relative.startsWith('.') ? './' : '';
  const leavesItsStart = relative.startsWith('..') && start !== parentOf(page.file);
  return isPlain ? `${prefix}${leavesItsStart ? destination : relative}${written.endsWith('/') ? '/' : ''}` : undefined;
}
