import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CannotRunError, errorCode, messageOf } from '../base/errors.js';
import { quote } from '../base/words.js';
import { isRunning } from './lock.js';
import { foldersAbove } from './paths.js';
import type { Tree } from './tree.js';

/** Replaces a file in one step, so that an interrupted run leaves the old content whole. */
export function writeAtomically(path: string, content: string | Buffer): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    removeAbandonedDrafts(target);
    writeFileSync(draft, content, { mode: statSync(target, { throwIfNoEntry: false })?.mode });
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new CannotRunError(`Cannot write ${quote(path)}: ${errorCode(error) ?? messageOf(error)}.`);
  }
}

/** A run that was killed leaves its draft, which must not be committed or packed. */
function removeAbandonedDrafts(target: string): void {
  for (const name of readdirSync(dirname(target))) {
    const [, file, pid] = /^(.+)\.(\d+)\.tmp$/.exec(name) ?? [];
    if (file === basename(target) && !isRunning(Number(pid))) rmSync(join(dirname(target), name), { force: true });
  }
}

/** Where to write a file of the work tree. */
export function pathOnDisk({ files, repository }: Tree, path: string): string {
  const real = files.follow(path);
  if (real === undefined)
    throw new CannotRunError(`${quote(path)} is behind a link that leaves the repository, so it is not written.`);
  return join(repository.root, real);
}

/** Differs once a file has been written, replaced, made or removed. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeNs } = statSync(path, { bigint: true });
    return `${ino} ${size} ${mtimeNs}`;
  } catch {
    return '';
  }
}

/** Removes a file under `root`, and each folder on the way to it that this leaves empty. */
export function removeWithEmptyFolders(root: string, path: string): void {
  rmSync(join(root, path), { force: true });
  for (const folder of foldersAbove(path)
    .slice(0, -1)
    .map((name) => join(root, name))) {
    if (!existsSync(folder) || readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}
