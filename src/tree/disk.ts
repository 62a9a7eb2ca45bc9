import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import type { FileEntry } from './file-index.js';
import { childOf } from './paths.js';

/** The file or link at a path. Without symlink support, git checks a link out as a file that holds its target. */
export function entryOnDisk(root: string, path: string, linkInGit = false): FileEntry | undefined {
  const full = join(root, path);
  try {
    const stats = lstatSync(full, { throwIfNoEntry: false });
    const link = (target: string): FileEntry => ({ kind: 'link', executable: false, tracked: false, target });
    if (stats?.isSymbolicLink()) {
      const target = readlinkSync(full);
      return link(isAbsolute(target) ? relative(dirname(full), target) : target);
    }
    if (!stats?.isFile()) return undefined;
    const standIn = linkInGit && stats.size < 1024 ? readFileSync(full, 'utf8') : '\n';
    if (!standIn.includes('\n')) return link(standIn);
    return { kind: 'file', executable: (stats.mode & 0o100) !== 0, tracked: false };
  } catch {
    // A file stands where a folder was, or the folder may not be entered.
    return undefined;
  }
}

export function walkFolder(root: string, folder: string, entries: Map<string, FileEntry>): void {
  for (const item of readdirSync(join(root, folder), { withFileTypes: true })) {
    if (item.name === '.git' || item.name === 'node_modules') continue;
    const path = childOf(folder, item.name);
    const entry = item.isDirectory() ? undefined : entryOnDisk(root, path);
    if (entry) entries.set(path, entry);
    else if (item.isDirectory()) walkFolder(root, path, entries);
  }
}
