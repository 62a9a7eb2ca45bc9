import { unique } from '../base/collections.js';
import { ignoredPaths } from '../git/repository.js';
import type { Tree } from './tree.js';

/** git's work grows with the square of a path's depth. */
const LONGEST_ASKED = 300;

/** A test for those of `paths` that are absent by design: git ignores them, or they would be installed. */
export async function absentByDesign(
  { files, repository }: Tree,
  paths: readonly string[],
): Promise<(path: string) => boolean> {
  // git refuses to look behind a link.
  const realOf = (path: string): string => files.follow(path) ?? '';
  const ignored = await ignoredPaths(
    repository,
    unique(paths.map(realOf)).filter((path) => path !== '' && path.length <= LONGEST_ASKED),
  );
  return (path) => ignored.has(realOf(path)) || /(?:^|\/)node_modules(?:\/|$)/.test(path);
}
