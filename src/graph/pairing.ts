import { groupBy } from '../base/collections.js';

export interface Identity {
  file: string;
  id?: string;
  /** The paths of its sources. */
  sources: () => string[];
}

/**
 * Pairs today's skills with their earlier selves: by file, then by id, then by an equal set of sources.
 * The last step keeps a skill's hashes when its folder and its name change together.
 */
export function pairUp<A, B>(
  current: readonly A[],
  identify: (item: A) => Identity,
  earlier: readonly B[],
  identifyEarlier: (item: B) => Identity,
): Map<A, B> {
  const keys: ((identity: Identity) => string | undefined)[] = [
    ({ file }) => file,
    ({ id }) => id,
    ({ sources }) => sources().sort().join('\0'),
  ];
  const pairs = new Map<A, B>();
  const free = new Set(earlier);
  for (const keyOf of keys) {
    if (free.size === 0) break;
    const candidates = groupBy([...free].reverse(), (item) => keyOf(identifyEarlier(item)));
    for (const item of current) {
      const key = pairs.has(item) ? undefined : keyOf(identify(item));
      const match = key ? candidates.get(key)?.pop() : undefined;
      if (match === undefined) continue;
      pairs.set(item, match);
      free.delete(match);
    }
  }
  return pairs;
}
