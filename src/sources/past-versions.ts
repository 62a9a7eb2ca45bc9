import { groupBy, unique } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { gather, streamBlobs } from '../git/blobs.js';
import { pastChanges } from '../git/history.js';
import { sectionsOf } from '../markdown/headings.js';
import type { Content, Tree } from '../tree/tree.js';
import type { Change } from './changes.js';
import { digestBytes, digestText } from './digest.js';
import { sameBytes } from './hashes.js';

/** Finds the version of a source that a hash was recorded for. */

export function sectionText(content: Content | undefined, section: string | undefined): string {
  const text = content && !('code' in content) ? (decodeDocument(content) ?? '') : '';
  return section === undefined ? text : (sectionsOf(text)?.get(section) ?? '');
}

export function isRecordedVersion({ section, was }: Change, content: Content | undefined): boolean {
  if (!content || 'code' in content) return false;
  return sameBytes(section === undefined ? digestBytes(content) : digestText(sectionText(content, section)), was);
}

const MOST_VERSIONS = 100;

export async function findInHistory(
  { repository, commit }: Tree,
  changes: readonly Change[],
): Promise<Map<Change, Buffer>> {
  const found = new Map<Change, Buffer>();
  if (changes.length === 0 || !repository.top) return found;
  const byPath = groupBy(changes, ({ path }) => path);
  const history = groupBy(await pastChanges(repository, commit ?? 'HEAD', [...byPath.keys()]), ({ path }) => path);
  const versions = [...history].flatMap(([path, entries]) => {
    const oids = unique(entries.flatMap((entry) => entry.oids)).filter((oid) => /[^0]/.test(oid));
    return oids.slice(0, MOST_VERSIONS).map((oid) => ({ path, oid }));
  });

  await streamBlobs(
    repository.root,
    versions.map(({ oid }) => oid),
    (index, size) => {
      const waiting = byPath.get(versions[index]?.path ?? '')?.filter((change) => !found.has(change)) ?? [];
      if (waiting.length === 0 || size > LIMITS.diffed.bytes) return undefined;
      return gather(size, (bytes) => {
        for (const change of waiting) if (isRecordedVersion(change, bytes)) found.set(change, Buffer.from(bytes));
      });
    },
  );
  return found;
}
