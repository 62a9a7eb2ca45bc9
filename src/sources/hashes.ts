/** Hashes by member name. A single file or a section has the empty name. */
export type Hashes = ReadonlyMap<string, string>;

export function sameHashes(a: Hashes | undefined, b: Hashes | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  return a.size === b.size && [...a].every(([name, hash]) => b.get(name) === hash);
}
