import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from '../git/repository.js';
import { git } from '../git/run-git.js';
import { entryOnDisk } from './disk.js';
import { entryOfMode, type FileEntry } from './file-index.js';
import { freshIndex, type FreshIndex } from './fresh-index.js';
import { childOf } from './paths.js';

export interface WorkTreeListing {
  entries: Map<string, FileEntry>;
  /** Tracked files that a sparse checkout left out. */
  sparse: Set<string>;
  /** The index, before the disk was looked at. Undefined when it has a conflict. */
  staged?: Map<string, FileEntry>;
  isAsStaged: boolean;
}

const DIFFERING = ['--modified', '--others', '--exclude-standard'];
/** About 300 files. Below that, starting a process costs more than anything that it could spare. */
const SMALL_INDEX = 32 * 1024;

function hasSmallIndex({ root, top = root }: Repository): boolean {
  try {
    return statSync(join(top, '.git', 'index')).size < SMALL_INDEX;
  } catch {
    return false;
  }
}

/**
 * Every path with its object, and whether the file on disk still equals that object. In a large repository the
 * slow question, whose answer is short, has a process of its own, so git works on while nobody reads the pipe.
 */
export async function listWorkTree(repository: Repository, folder = ''): Promise<WorkTreeListing> {
  const { root } = repository;
  const cwd = `${root}/${folder}`;
  const isSmall = hasSmallIndex(repository);
  const fresh = folder === '' && !isSmall ? freshIndex(repository) : undefined;
  const [differing, index] = await Promise.all([
    isSmall
      ? ''
      : git(cwd, ['ls-files', '-z', '-t', ...DIFFERING], { variables: fresh?.variables }).finally(fresh?.remove),
    git(cwd, ['ls-files', '-z', '-v', '--stage', ...(isSmall ? DIFFERING : [])]).then((lines) =>
      parseIndex(lines, folder, fresh),
    ),
  ]);

  const { staged, tags } = index;
  for (const line of differing.split('\0').filter(Boolean)) {
    const path = childOf(folder, line.slice(2));
    if (tags.get(path) !== 'S') tags.set(path, line.charAt(0));
  }
  const listing: WorkTreeListing = {
    entries: new Map(staged),
    sparse: new Set(),
    staged: index.hasConflict ? undefined : staged,
    isAsStaged: true,
  };
  for (const [path, tag] of tags) {
    const entry = staged.get(path);
    if (entry?.kind === 'submodule') {
      const inner = entryOnDisk(root, `${path}/.git`) && (await listWorkTree(repository, path));
      inner?.entries.forEach((file, name) => listing.entries.set(name, file));
      inner?.sparse.forEach((name) => listing.sparse.add(name));
      continue;
    }
    const found = entryOnDisk(root, path, entry?.kind === 'link');
    if (found)
      listing.entries.set(path, { ...found, tracked: entry !== undefined, oid: tag === 'H' ? entry?.oid : undefined });
    else if (tag === 'S') listing.sparse.add(path);
    else listing.entries.delete(path);
    if (entry && tag !== 'H' && !listing.sparse.has(path)) listing.isAsStaged = false;
  }
  return listing;
}

interface ParsedIndex {
  staged: Map<string, FileEntry>;
  /** git's letter for each path that needs a look at the disk. `H` is as staged, `S` left out, and `C` changed. */
  tags: Map<string, string>;
  hasConflict: boolean;
}

function parseIndex(lines: string, folder: string, fresh: FreshIndex | undefined): ParsedIndex {
  const index: ParsedIndex = { staged: new Map(), tags: new Map(), hasConflict: false };
  for (const line of lines.split('\0')) {
    const [tag, tab] = [line.charAt(0), line.indexOf('\t')];
    if (tag === '?') index.tags.set(childOf(folder, line.slice(2)), tag);
    if (tag === '?' || tag === '') continue;
    const path = childOf(folder, line.slice(tab + 1));
    const entry = entryOfMode(line.slice(2, 8), line.slice(9, tab - 2));
    index.staged.set(path, entry);
    index.hasConflict ||= line.charAt(tab - 1) !== '0';
    if (tag !== 'H' || entry.kind !== 'file') index.tags.set(path, index.tags.get(path) === 'S' ? 'S' : tag);
    else if (fresh?.hasChanged(path, entry.oid)) index.tags.set(path, 'C');
  }
  return index;
}
