import { unique } from '../base/collections.js';
import type { Graph, Skill } from '../graph/graph.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import { childOf, isInside } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { isDocument, roleOf } from '../tree/roles.js';
import { Page } from './page.js';
import { readingsOf } from './readings.js';

const MOST_SUGGESTED = 5;

/** The files of the repository that a skill links to or names, outside any skill. Links come first, then documents. */
export function likelySources({ files }: Tree, { skills }: Graph, skill: Skill): string[] {
  const page = new Page(skill, skill.file, skill.parsed.text, () => false);
  const isOfSkill = (path: string): boolean =>
    skills.some(({ dir, file, primary }) => path === file || (!primary && dir !== '' && isInside(path, dir)));
  const found = page.paths().flatMap(({ written, linked }) => {
    // A bare `README.md`, or a `src/index.ts` in a skill for users, may be anyone's.
    const isTied = linked || (written.includes('/') && (page.isForContributors || isDocument(written)));
    const path = isTied ? readingsOf(page, written).find((reading) => files.isFile(reading)) : undefined;
    const isOwn = path !== undefined && SUPPORT_FOLDERS.some((name) => isInside(path, childOf(skill.dir, name)));
    return path === undefined || isOwn || isOfSkill(path) || ['generated', 'other'].includes(roleOf(path))
      ? []
      : { path, rank: linked ? 0 : isDocument(path) ? 1 : 2 };
  });
  return unique(found.sort((a, b) => a.rank - b.rank).map(({ path }) => path)).slice(0, MOST_SUGGESTED);
}
