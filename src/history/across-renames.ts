import { Comparison } from '../change/comparison.js';
import { movedPath } from '../change/moved-paths.js';
import { type Accusation, accuse, type Rewrite } from '../evidence/claim.js';
import type { FileEvent } from '../git/file-events.js';
import type { Log } from '../git/log.js';
import { nameOf, parentOf, stemOf } from '../tree/paths.js';
import { roleOf } from '../tree/roles.js';
import type { Tree } from '../tree/tree.js';

/** What is left of a claim whose culprit may be a rename. git calls two files from one template a rename too. */
export async function acrossRename(
  claim: Accusation | Rewrite,
  { commit, from, to }: FileEvent,
  log: Log,
  tree: Tree,
): Promise<Accusation | Rewrite | undefined> {
  if (claim.subject === 'value') return stemOf(from) === stemOf(to) ? claim : undefined;
  if (claim.subject !== 'package' || claim.level !== 'rewrite' || from === to) return claim;
  // Manifests resemble each other, so it takes the package's other files to show that it moved.
  const gone = log.events
    .filter((event) => event.commit === commit && event.status === 'D')
    .map(({ to: path }) => ({ path, role: roleOf(path), existed: true, exists: false }));
  const renames = new Map((await log.renamesIn([commit])).map((event) => [event.from, event.to]));
  const moved = await movedPath(new Comparison(tree, gone, () => Promise.resolve(renames)), parentOf(from), [
    nameOf(from),
  ]);
  return moved?.name === parentOf(to) ? claim : accuse(claim);
}
