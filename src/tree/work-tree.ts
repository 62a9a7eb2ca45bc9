import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { errorCode } from '../base/errors.js';
import type { Repository } from '../git/repository.js';
import { BASELINE_PATH, CONFIG_PATH } from '../model/well-known.js';
import { loadLinkTargets, scanObjects } from './commit-tree.js';
import { entryOnDisk, walkFolder } from './disk.js';
import { FileIndex, type FileEntry } from './file-index.js';
import { listWorkTree } from './list-work-tree.js';
import { parentOf } from './paths.js';
import type { OpenSink, Tree } from './tree.js';

/** The files as they are now: tracked, or untracked and not ignored. Outside git, everything in the folder. */
export async function openWorkTree(repository: Repository): Promise<Tree> {
  const { root } = repository;
  const listing = repository.top === undefined ? undefined : await listWorkTree(repository);
  const { entries = new Map<string, FileEntry>(), sparse = new Set<string>() } = listing ?? {};
  const staged = entries.size > 0 ? listing?.staged : undefined;
  // git lists nothing in a folder that an enclosing repository ignores.
  if (entries.size === 0) walkFolder(root, '', entries);
  addOwnFiles(root, entries);

  const sparseLinks = [...sparse].flatMap((path) => entries.get(path) ?? []).filter(({ kind }) => kind === 'link');
  await loadLinkTargets(repository, sparseLinks);

  const files = new FileIndex(entries);
  const scan = async (paths: readonly string[], open: OpenSink): Promise<Map<string, string>> => {
    const absent = paths.filter((path) => sparse.has(path));
    const failures = await scanObjects(repository, files, absent, open);
    for (const path of paths) {
      try {
        if (!sparse.has(path)) streamFile(root, path, open);
      } catch (error) {
        if (errorCode(error) === undefined) throw error;
        failures.set(path, `the system answered ${errorCode(error)}`);
      }
    }
    return failures;
  };
  return { repository, files, onDisk: sparse.size === 0, isAsStaged: listing?.isAsStaged, indexEntries: staged, scan };
}

/** These count even when git ignores them: `sync` must not mistake an ignored baseline for none. */
function addOwnFiles(root: string, entries: Map<string, FileEntry>): void {
  for (const path of [parentOf(BASELINE_PATH), BASELINE_PATH, CONFIG_PATH]) {
    const entry = entries.has(path) || entries.has(parentOf(path)) ? undefined : entryOnDisk(root, path);
    if (entry) entries.set(path, entry);
  }
}

const chunk = Buffer.allocUnsafe(1 << 20);

function streamFile(root: string, path: string, open: OpenSink): void {
  const file = openSync(`${root}/${path}`, 'r');
  try {
    let length = readSync(file, chunk, 0, chunk.length, null);
    const whole = length < chunk.length;
    const sink = open(path, whole ? length : fstatSync(file).size);
    if (!sink) return;
    while (length > 0) {
      sink.write(chunk.subarray(0, length));
      length = whole ? 0 : readSync(file, chunk, 0, chunk.length, null);
    }
    sink.end();
  } finally {
    closeSync(file);
  }
}
