import { compareText, groupBy, sortBy } from '../base/collections.js';

/** How new content is laid over a stored file, so that a diff shows only what changed. */

/** Fresh values in the stored order, with unknown fields kept. An object of an older shape takes the new order. */
export function overlay<T extends object>(stored: object | undefined, fresh: T): T {
  if (!stored) return fresh;
  return Object.keys(fresh).every((key) => key in stored) ? { ...stored, ...fresh } : { ...fresh, ...stored, ...fresh };
}

/** `overlay` for each item of a list that has a stored counterpart. */
export function overlayEach<T extends object>(
  stored: readonly T[] | undefined,
  fresh: T[],
  keyOf: (item: T) => string,
): T[] {
  if (!stored?.length) return fresh;
  const counterparts = groupBy(stored.toReversed(), keyOf);
  return fresh.map((item) => overlay(counterparts.get(keyOf(item))?.pop(), item));
}

/** What was stored keeps its order. Each new item goes before the first that sorts after it. */
export function inStoredOrder<T>(items: readonly T[], keyOf: (item: T) => string, storedKeys: readonly string[]): T[] {
  const position = new Map(storedKeys.map((key, index) => [key, index]));
  const rank = (item: T): number => position.get(keyOf(item)) ?? -1;
  const kept = items.filter((item) => rank(item) !== -1).sort((a, b) => rank(a) - rank(b));
  const added = sortBy(
    items.filter((item) => rank(item) === -1),
    keyOf,
  ).reverse();
  const ordered: T[] = [];
  for (const item of kept) {
    for (
      let next = added.at(-1);
      next !== undefined && compareText(keyOf(next), keyOf(item)) < 0;
      next = added.at(-1)
    ) {
      ordered.push(next);
      added.pop();
    }
    ordered.push(item);
  }
  return ordered.concat(added.reverse());
}
