import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { commitOf, type Repository } from '../git/repository.js';
import { openCommit } from './commit-tree.js';
import { FileIndex } from './file-index.js';
import type { Tree } from './tree.js';
import { routedScan } from './upstreams.js';

/** The checkout of a submodule, as a repository of its own. Undefined when there is none on disk. */
export function submoduleRepository({ root, top }: Repository, folder: string): Repository | undefined {
  const inner = join(root, folder);
  return top && existsSync(join(inner, '.git')) ? { root: inner, top: inner, prefix: '' } : undefined;
}

/** The submodules that hold any of these paths. */
export function submodulesAround(files: FileIndex, paths: readonly string[]): string[] {
  return unique(unique(paths).flatMap((path) => files.submoduleAround(files.follow(path) ?? path) ?? []));
}

/**
 * The tree, with each of these submodules and its pin in step. One that is checked out is pinned where its checkout
 * stands. In a commit or the index it gets the files of its pin, where the checkout has them.
 */
export async function withSubmodules(tree: Tree, folders: readonly string[]): Promise<Tree> {
  const { files, repository } = tree;
  const changed = new Map(folders.length > 0 ? files.entries : []);
  const opened = new Map<string, Tree>();
  let hasMoved = false;
  for (const folder of folders) {
    const [entry, inner] = [files.entries.get(folder), submoduleRepository(repository, folder)];
    if (entry?.kind !== 'submodule' || !inner) continue;
    if (files.isFolder(folder)) {
      const oid = (await commitOf(inner, 'HEAD')) ?? entry.oid;
      hasMoved ||= oid !== entry.oid;
      changed.set(folder, { ...entry, oid });
      continue;
    }
    const pinned = await openPin(inner, entry.oid ?? '');
    if (pinned) opened.set(`${folder}/`, pinned);
    pinned?.files.entries.forEach((file, path) => changed.set(`${folder}/${path}`, file));
  }
  if (!hasMoved && opened.size === 0) return tree;
  const prefixOf = (path: string): string | undefined => [...opened.keys()].find((prefix) => path.startsWith(prefix));
  return { ...tree, files: new FileIndex(changed, files.mounts), scan: routedScan(tree, opened, prefixOf) };
}

/** A shallow checkout has only the commit that it stands at. */
async function openPin(repository: Repository, pin: string): Promise<Tree | undefined> {
  try {
    return (await commitOf(repository, pin)) ? await openCommit(repository, pin) : undefined;
  } catch (error) {
    if (error instanceof CannotRunError) return undefined;
    throw error;
  }
}
