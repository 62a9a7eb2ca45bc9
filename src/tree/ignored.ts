import { unique } from '../base/collections.js';
import { ignoredPaths } from '../git/repository.js';
import { childOf, foldersAbove } from './paths.js';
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
  const asked = unique(paths.map(realOf)).filter((path) => path !== '' && path.length <= LONGEST_ASKED);
  // A skill that is committed in an ignored folder was added by force, and so are its files.
  const skillAbove = (path: string): string =>
    foldersAbove(path)
      .map((folder) => childOf(folder, 'SKILL.md'))
      .find((file) => files.entries.get(file)?.tracked) ?? '';
  const ignored = await ignoredPaths(repository, unique([...asked, ...asked.map(skillAbove).filter(Boolean)]));
  const isIgnored = (real: string): boolean => ignored.has(real) && !ignored.has(skillAbove(real));
  return (path) => isIgnored(realOf(path)) || /(?:^|\/)node_modules(?:\/|$)/.test(path);
}
