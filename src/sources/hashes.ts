import type { Digest } from './digest.js';

/** What is kept of one version of a file: the hash of its bytes, and the one that cosmetic changes leave alone. */
export interface Fingerprint {
  hash: string;
  content?: string;
  /** For a file of an upstream or a submodule, a commit there that has this version. */
  commit?: string;
}

/** Fingerprints by member name. A single file or a section has the empty name. */
export type Hashes = ReadonlyMap<string, Fingerprint>;

/** What a source holds in one tree: digests by member name. Empty when it is gone. */
export type Snapshot = ReadonlyMap<string, Digest>;

export function sameHashes(a: Hashes | undefined, b: Hashes | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  return a.size === b.size && [...a].every(([name, { hash }]) => b.get(name)?.hash === hash);
}

/** Whether it is the same file, but for line ends. */
export function sameBytes(digest: Digest | undefined, known: Fingerprint | undefined): boolean {
  if (!digest || !known) return false;
  const { hash } = known;
  return hash === digest.raw || hash === digest.lf || hash === digest.crlf || hash === digest.lfs;
}

/** Whether it says the same. A fingerprint with no content hash is compared by bytes. */
export function sameContent(digest: Digest | undefined, known: Fingerprint | undefined): boolean {
  return sameBytes(digest, known) || (digest?.content !== undefined && digest.content === known?.content);
}

/** What to record. A file with mixed line ends goes by its LF form, which every checkout can match. */
export function fingerprintOf({ raw, lf, lfs, mixed, content, commit }: Digest): Fingerprint {
  return { hash: lfs ?? (mixed ? lf : raw), content, commit };
}

export function hashesOf(snapshot: Snapshot): Hashes {
  return new Map([...snapshot].map(([name, digest]) => [name, fingerprintOf(digest)]));
}

/** A record, in the place of files that were not looked at. */
export function snapshotOf(hashes: Hashes = new Map()): Snapshot {
  return new Map(
    [...hashes].map(([name, { hash, content }]) => [name, { raw: hash, lf: hash, content, mixed: false }]),
  );
}
