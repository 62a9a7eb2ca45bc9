import { groupBy } from '../base/collections.js';
import type { Skill } from './graph.js';

export interface Identity {
  file: string;
  id?: string;
  name?: string;
  description?: string;
  /** The paths of its sources. */
  sources: () => string[];
}

export function identityOf({ file, id, name, parsed }: Skill, sources: () => string[]): Identity {
  return { file, id, name: parsed.name ?? name, description: parsed.description, sources };
}

interface Likeness {
  keysOf: (identity: Identity) => (string | undefined)[];
  /** Weak on its own, so it counts only when the skill has kept every earlier source that still exists. */
  weak?: boolean;
}

const allOf = (...parts: (string | undefined)[]): string[] => (parts.every(Boolean) ? [parts.join('\0')] : []);
const sourceSet = ({ sources }: Identity): string => sources().sort().join('\0');

/** From the surest sign to the weakest. A name comes before a bare path, where another skill may have moved in. */
const LIKENESSES: Likeness[] = [
  { keysOf: ({ file, name }) => allOf(file, name) },
  { keysOf: ({ name, description }) => allOf(name, description), weak: true },
  { keysOf: ({ file }) => [file] },
  { keysOf: ({ id }) => [id] },
  { keysOf: (identity) => allOf(sourceSet(identity), identity.description) },
  { keysOf: (identity) => [sourceSet(identity)] },
  { keysOf: ({ name }) => [name] },
  { keysOf: ({ description }) => [description], weak: true },
  { keysOf: ({ sources }) => sources(), weak: true },
];
/** Keeps the search linear when many skills look alike. */
const MOST_TRIED = 20;

/** Pairs today's skills with their earlier selves, so that a skill keeps its hashes when it is moved or renamed. */
export function pairUp<A, B>(
  current: readonly A[],
  identify: (item: A) => Identity,
  earlier: readonly B[],
  identifyEarlier: (item: B) => Identity,
  exists: (source: string) => boolean,
): Map<A, B> {
  const pairs = new Map<A, B>();
  const free = new Set(earlier);
  const keepsSources = (now: Identity, before: B): boolean => {
    const kept = new Set(now.sources());
    return identifyEarlier(before)
      .sources()
      .every((source) => kept.has(source) || !exists(source));
  };

  for (const { keysOf, weak } of LIKENESSES) {
    if (free.size === 0 || pairs.size === current.length) break;
    const keyed = [...free].reverse().flatMap((item) => keysOf(identifyEarlier(item)).map((key) => ({ key, item })));
    const candidates = groupBy(keyed, ({ key }) => key);
    for (const item of current) {
      if (pairs.has(item)) continue;
      const identity = identify(item);
      for (const key of keysOf(identity)) {
        const alike = (key && candidates.get(key)) || [];
        while (alike.length > 0 && !free.has(alike.at(-1)?.item as B)) alike.pop();
        const match = alike
          .slice(-MOST_TRIED)
          .findLast((other) => free.has(other.item) && (!weak || keepsSources(identity, other.item)));
        if (!match) continue;
        pairs.set(item, match.item);
        free.delete(match.item);
        break;
      }
    }
  }
  return pairs;
}
