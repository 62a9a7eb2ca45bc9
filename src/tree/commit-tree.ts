import { remember } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { gather, streamBlobs } from '../git/blobs.js';
import type { Repository } from '../git/repository.js';
import { git } from '../git/run-git.js';
import { entryOfMode, type FileEntry, FileIndex } from './file-index.js';
import type { OpenSink, Tree } from './tree.js';

/** git can store these names, though no checkout can hold them. */
const UNSAFE_PATH = /(?:^|[/\\])(?:\.\.?|\.git)(?:[/\\]|$)/i;

/** A commit, read from git's objects. Nothing is checked out, so no filter or hook runs. */
export async function openCommit(repository: Repository, commit: string): Promise<Tree> {
  const entries = new Map<string, FileEntry>();
  const links: FileEntry[] = [];
  for (const line of (await git(repository.root, ['ls-tree', '-r', '-z', commit])).split('\0')) {
    const tab = line.indexOf('\t');
    const path = line.slice(tab + 1);
    if (tab === -1 || UNSAFE_PATH.test(path)) continue;
    const entry = entryOfMode(line.slice(0, 6), line.slice(line.indexOf(' ', 7) + 1, tab));
    entries.set(path, entry);
    if (entry.kind === 'link') links.push(entry);
  }
  await loadLinkTargets(repository, links);
  const files = new FileIndex(entries);
  return {
    repository,
    files,
    commit,
    onDisk: false,
    scan: rememberingScan(repository, files),
  };
}

const MOST_REMEMBERED_BYTES = 8 * 1024 * 1024;

/** Hashing, evidence and the diff each ask for a changed file. Keeping it spares them a git process each. */
function rememberingScan(repository: Repository, files: FileIndex): Tree['scan'] {
  const kept = new Map<string, Buffer>();
  let room = MOST_REMEMBERED_BYTES;
  const replay = (path: string, bytes: Buffer, open: OpenSink): void => {
    const sink = open(path, bytes.length);
    sink?.write(bytes);
    sink?.end();
  };
  return (paths, open) => {
    const unread: string[] = [];
    for (const path of paths) {
      const bytes = kept.get(path);
      if (bytes) replay(path, bytes, open);
      else unread.push(path);
    }
    return scanObjects(repository, files, unread, (path, size) => {
      if (size > room) return open(path, size);
      room -= size;
      return gather(size, (bytes) =>
        replay(
          path,
          remember(kept, path, () => Buffer.from(bytes)),
          open,
        ),
      );
    });
  };
}

export async function loadLinkTargets({ root }: Repository, links: FileEntry[]): Promise<void> {
  const oids = links.map((link) => link.oid ?? '');
  await streamBlobs(root, oids, (index, size) => {
    const link = links[index];
    return link && size <= LIMITS.pathLength ? gather(size, (bytes) => (link.target = bytes.toString())) : undefined;
  });
}

export async function scanObjects(
  { root }: Repository,
  files: FileIndex,
  paths: readonly string[],
  open: OpenSink,
): Promise<Map<string, string>> {
  const oids = paths.map((path) => files.entries.get(path)?.oid ?? '0'.repeat(40));
  const missing = await streamBlobs(root, oids, (index, size) => open(paths[index] ?? '', size));
  return new Map(missing.map((index) => [paths[index] ?? '', 'git does not have its content']));
}
