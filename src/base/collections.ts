/** Orders by code unit, so that output is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortBy<T>(items: Iterable<T>, key: (item: T) => string): T[] {
  return [...items].sort((a, b) => compareText(key(a), key(b)));
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) remember(groups, key(item), () => []).push(item);
  return groups;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The value under `key`, made on first use. */
export function remember<K, V>(
  cache: { has(key: K): boolean; get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as V;
  const made = make();
  cache.set(key, made);
  return made;
}

/** `work`, with its answer kept for each pair of first arguments, for as long as `owner` lives. */
export function oncePerPair<O extends object, K, Rest extends unknown[], T>(
  work: (owner: O, key: K, ...rest: Rest) => T,
): (owner: O, key: K, ...rest: Rest) => T {
  const answers = new WeakMap<O, Map<K, T>>();
  return (owner, key, ...rest) => {
    const known = remember(answers, owner, () => new Map<K, T>());
    return remember(known, key, () => work(owner, key, ...rest));
  };
}

/** A function that makes its value on the first call. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asRecord(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() !== '' ? value : undefined;
}

export function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

const MOST_RECENT = 5_000;

/** `work`, with its answers kept for the texts that it saw last, so that memory does not grow with the input. */
export function forRecentTexts<T>(work: (text: string) => T): (text: string) => T {
  let [recent, older] = [new Map<string, T>(), new Map<string, T>()];
  return (text) => {
    if (recent.size >= MOST_RECENT) [recent, older] = [new Map<string, T>(), recent];
    return remember(recent, text, () => older.get(text) ?? work(text));
  };
}
