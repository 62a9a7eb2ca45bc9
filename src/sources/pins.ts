import type { FileIndex } from '../tree/file-index.js';
import type { Digest } from './digest.js';
import type { Hashes, Snapshot } from './hashes.js';

/** Sources that another repository holds: an upstream, or a submodule. Where a submodule's files cannot be had, its pin stands for them. */

const PIN = 'commit:';

export function submoduleOf(files: FileIndex, path: string): string | undefined {
  return files.submoduleAround(path) ?? files.submoduleAround(files.follow(path) ?? '');
}

/** Whether the path is in an upstream that this run did not fetch. */
export function isUnfetched(files: FileIndex, path: string): boolean {
  const mount = files.mountOf(path);
  return mount !== undefined && mount.files === undefined;
}

/** The pin of the submodule around a path, when the tree lacks that submodule's files. */
export function barePinOf(files: FileIndex, path: string): string | undefined {
  const folder = submoduleOf(files, path);
  return folder === undefined || files.isFolder(folder) ? undefined : files.entries.get(folder)?.oid;
}

/** The commit of another repository that holds a file as it is in this tree. */
export function foreignCommitOf(files: FileIndex, file: string): string | undefined {
  const mount = files.mountOf(file);
  if (mount) return mount.commit;
  const folder = files.submoduleAround(file);
  const isCommitted = files.entries.get(file)?.oid !== undefined;
  return folder !== undefined && isCommitted ? files.entries.get(folder)?.oid : undefined;
}

export function digestOfPin(commit: string): Digest {
  return { raw: PIN + commit, lf: PIN + commit, mixed: false, commit };
}

export function isPin(side: Hashes | Snapshot | undefined): boolean {
  const only = side?.get('');
  return only !== undefined && ('hash' in only ? only.hash : only.raw).startsWith(PIN);
}

/** Whether both were taken at one and the same commit. */
export function atSameCommit(known: Hashes, now: Snapshot): boolean {
  const commits = new Set([...known.values(), ...now.values()].map(({ commit }) => commit));
  return known.size > 0 && now.size > 0 && commits.size === 1 && !commits.has(undefined);
}

export function namesCommit(hashes: Hashes | undefined): boolean {
  return [...(hashes?.values() ?? [])].some(({ commit }) => commit !== undefined);
}
