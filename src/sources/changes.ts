import { groupBy, sortBy } from '../base/collections.js';
import type { SourcePlace } from '../graph/graph.js';
import type { SourceChange } from '../model/report.js';
import { FileIndex } from '../tree/file-index.js';
import { type Fingerprint, type Hashes, sameContent, type Snapshot } from './hashes.js';
import { memberPath } from './members.js';
import { atSameCommit, isPin } from './pins.js';

/** A change to one member of a source, with the hash that the skill was last held against. */
export interface Change extends SourceChange {
  member: string;
  was?: Fingerprint;
}

/** How a source differs from what was known of it. A file that moved within a folder counts as renamed. */
export function changesBetween(files: FileIndex, source: SourcePlace, known: Hashes, now: Snapshot): Change[] {
  const at = (member: string): Pick<Change, 'member' | 'path' | 'section'> => ({
    member,
    path: memberPath(files, source.path, member),
    section: source.section,
  });
  if (isPin(known) || isPin(now))
    return atSameCommit(known, now) ? [] : [{ ...at(''), change: 'modified', was: known.get('') }];

  const changes: Change[] = [];
  const added = new Set<string>();
  for (const name of now.keys()) if (!known.has(name)) added.add(name);
  const addedByHash = added.size > 0 ? groupBy(added, (name) => now.get(name)?.lf) : undefined;

  for (const [name, was] of known) {
    const digest = now.get(name);
    if (sameContent(digest, was)) continue;
    const successor = digest ? undefined : addedByHash?.get(was.hash)?.pop();
    if (successor === undefined) changes.push({ ...at(name), change: digest ? 'modified' : 'deleted', was });
    else {
      added.delete(successor);
      changes.push({ ...at(name), change: 'renamed', renamedTo: at(successor).path, was });
    }
  }
  for (const name of added) changes.push({ ...at(name), change: 'added' });
  return changes.length > 1 ? sortBy(changes, ({ path }) => path) : changes;
}
