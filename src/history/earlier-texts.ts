import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { withoutSpacing } from '../evidence/wrong-lines.js';
import { readBlobs } from '../git/blobs.js';
import type { Tree } from '../tree/tree.js';

/** Starting git takes longer than reading this many blobs, the more so as this process grows. */
const LEAST_BLOBS_OF_PROCESS = 150;

/** Returns a reader of one group's texts. Ask for the groups in order, since small ones are read together. */
export function blobsInTurn(
  { repository }: Tree,
  groups: readonly (string | undefined)[][],
): (group: number) => Promise<ReadonlyMap<string, string | undefined>> {
  let [texts, unread] = [new Map<string, string | undefined>(), 0];
  return async (group) => {
    if (group < unread) return texts;
    let oids: (string | undefined)[] = [];
    for (unread = group; unread < groups.length && oids.length < LEAST_BLOBS_OF_PROCESS;)
      oids = oids.concat(groups[unread++]);
    return (texts = await readBlobs(repository.root, oids, LIMITS.normalised.bytes, decodeDocument));
  };
}

/** Blobs as texts in which a change of layout does not show. */
export function readWithoutSpacing({ repository }: Tree, oids: (string | undefined)[]): Promise<Map<string, string>> {
  return readBlobs(repository.root, oids, LIMITS.normalised.bytes, (bytes) =>
    withoutSpacing(decodeDocument(bytes) ?? ''),
  );
}
