import { remember } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { quote } from '../base/words.js';
import { gather, streamBlobs } from '../git/blobs.js';
import { indexVariables, type Repository } from '../git/repository.js';
import { git, gitOrEmpty } from '../git/run-git.js';
import { entryOfMode, FileIndex, type FileEntry } from './file-index.js';
import type { OpenSink, Tree } from './tree.js';

/** git can store these names, though no checkout can hold them. */
const UNSAFE_PATH = /(?:^|[/\\])(?:\.\.?|\.git)(?:[/\\]|$)/i;

/** A commit, read from git's objects. Nothing is checked out, so no filter or hook runs. */
export async function openCommit(repository: Repository, commit: string): Promise<Tree> {
  const listing = await git(repository.root, ['ls-tree', '-r', '-z', commit]);
  const entryOf = (fields: string): FileEntry =>
    entryOfMode(fields.slice(0, 6), fields.slice(fields.indexOf(' ', 7) + 1));
  return { ...(await treeOfObjects(repository, listing, entryOf)), commit };
}

/** The same, from the index and how the commit differs from it. The cost follows the change, and not the repository. */
export async function openCommitBeside(repository: Repository, commit: string, workTree: Promise<Tree>): Promise<Tree> {
  const args = [
    'diff-index',
    '--cached',
    '--raw',
    '-z',
    '--no-abbrev',
    '--relative',
    '--no-renames',
    '--ignore-submodules=none',
    commit,
    '--',
  ];
  const [differences, { indexEntries, files: today }] = await Promise.all([git(repository.root, args), workTree]);
  if (!indexEntries) return openCommit(repository, commit);

  const entries = new Map(indexEntries);
  for (const [, mode = '', oid = '', path = ''] of differences.matchAll(/:(\d+) \d+ (\w+) [^\0]*\0([^\0]*)\0/g)) {
    if (mode === '000000' || UNSAFE_PATH.test(path)) entries.delete(path);
    else entries.set(path, entryOfMode(mode, oid));
  }
  const unread: FileEntry[] = [];
  entries.forEach((entry, path) => {
    if (entry.kind !== 'link') return;
    const now = today.entries.get(path);
    entry.target = now?.oid === entry.oid ? now?.target : undefined;
    if (entry.target === undefined) unread.push(entry);
  });
  await loadLinkTargets(repository, unread);
  const files = new FileIndex(entries);
  return { repository, files, commit, onDisk: false, scan: rememberingScan(repository, files) };
}

const EMPTY_BLOB =
  / (?:e69de29bb2d1d6434b8b29ae775ad8c2e48c5391|473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813) /;

/** What `git commit` would record now. */
export async function openIndex(repository: Repository): Promise<Tree> {
  if (!repository.top) throw new CannotRunError('Nothing is staged: this is not a git repository.');
  const variables = indexVariables(repository);
  const listing = await git(repository.root, ['ls-files', '-z', '--stage'], { variables });
  const conflicted = /(?:^|\0)\d+ \w+ [123]\t([^\0]*)/.exec(listing)?.[1];
  if (conflicted !== undefined)
    throw new CannotRunError(`${quote(conflicted)} has a merge conflict. Resolve it, and stage it.`);

  // `git add --intent-to-add` lists a file as empty, and a commit leaves it out.
  const args = ['diff-files', '-z', '--name-only', '--relative', '--diff-filter=A'];
  const intended = new Set(
    EMPTY_BLOB.test(listing) ? (await gitOrEmpty(repository.root, args, { variables })).split('\0') : [],
  );
  const entryOf = (fields: string, path: string): FileEntry | undefined =>
    intended.has(path) ? undefined : entryOfMode(fields.slice(0, 6), fields.slice(7, -2));
  return { ...(await treeOfObjects(repository, listing, entryOf)), staged: true };
}

/** Each line of `listing` has git's fields, a tab, and a path. */
async function treeOfObjects(
  repository: Repository,
  listing: string,
  entryOf: (fields: string, path: string) => FileEntry | undefined,
): Promise<Tree> {
  const entries = new Map<string, FileEntry>();
  const links: FileEntry[] = [];
  for (const line of listing.split('\0')) {
    const tab = line.indexOf('\t');
    const path = line.slice(tab + 1);
    const entry = tab === -1 || UNSAFE_PATH.test(path) ? undefined : entryOf(line.slice(0, tab), path);
    if (entry) entries.set(path, entry);
    if (entry?.kind === 'link') links.push(entry);
  }
  await loadLinkTargets(repository, links);
  const files = new FileIndex(entries);
  return { repository, files, onDisk: false, scan: rememberingScan(repository, files) };
}

/** Gives a file that is in memory to its sink. */
export function replay(path: string, bytes: Buffer | undefined, open: OpenSink): void {
  const sink = bytes && open(path, bytes.length);
  if (bytes) sink?.write(bytes);
  sink?.end();
}

const MOST_REMEMBERED_BYTES = 8 * 1024 * 1024;

/** Hashing, evidence and the diff each ask for a changed file. Keeping it spares them a git process each. */
function rememberingScan(repository: Repository, files: FileIndex): Tree['scan'] {
  const kept = new Map<string, Buffer>();
  let room = MOST_REMEMBERED_BYTES;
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
