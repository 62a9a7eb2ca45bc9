import { groupBy, remember, unique } from '../base/collections.js';
import { decodeLoosely } from '../base/decode.js';
import type { Page } from '../pages/page.js';
import { readingsOf } from '../pages/readings.js';
import { isInside, nameOf } from '../tree/paths.js';
import { isDocument } from '../tree/roles.js';
import type { Tree } from '../tree/tree.js';

/** For a file, the pages that have it as a source, or link to it or name it, or whose `SKILL.md` does. */
export function readersOf(pages: readonly Page[], { files }: Tree): (path: string) => Page[] {
  // Naming a page, or a document in the skill's own folder, does not count: those are edited with their skill.
  const own = new Set(pages.map(({ file }) => file));
  const names = new Set(files.paths.map(nameOf));
  const naming = new Map<string, Page[]>();
  const bySkill = groupBy(pages, ({ skill }) => skill);
  for (const page of pages) {
    const { dir, primary } = page.skill;
    const isBeside = (path: string): boolean => !primary && dir !== '' && isDocument(path) && isInside(path, dir);
    const named = unique(page.paths().map(({ written }) => written))
      .filter((written) => names.has(nameOf(decodeLoosely(written))))
      .flatMap((written) => readingsOf(page, written));
    const readers = page.file === page.skill.file ? (bySkill.get(page.skill) ?? []) : [page];
    for (const path of unique(named).filter((one) => files.isFile(one) && !own.has(one) && !isBeside(one)))
      remember(naming, path, () => []).push(...readers);
  }
  const withSources = pages.filter(({ skill }) => skill.sources.length > 0);
  const known = new Map<string, Page[]>();
  return (path) =>
    remember(known, path, () =>
      unique([...(naming.get(path) ?? []), ...withSources.filter(({ hasSource }) => hasSource(path))]),
    );
}
