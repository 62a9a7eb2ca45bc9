import { lstatSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CannotRunError, errorCode, messageOf } from '../base/errors.js';
import { quote } from '../base/words.js';
import type { Repository } from '../git/repository.js';

/** A lock is held only while files are written, so an older one was left behind. */
const ABANDONED_AFTER_MS = 20_000;
/** A holder writes its process id as it makes the file. */
const UNSIGNED_FOR_MS = 1_000;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Runs `write` while no other command writes to this repository. */
export async function withLock<T>({ root }: Repository, write: () => T): Promise<T> {
  const lock = join(root, '.skillgate.lock');
  while (!tryToTake(lock)) await sleep(10 + Math.random() * 20);
  try {
    return write();
  } finally {
    rmSync(lock, { force: true });
  }
}

function tryToTake(lock: string): boolean {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCode(error) !== 'EEXIST')
      throw new CannotRunError(`Cannot write ${quote(lock)}: ${errorCode(error) ?? messageOf(error)}.`);
  }
  if (isAbandoned(lock)) rmSync(lock, { force: true });
  return false;
}

function isAbandoned(lock: string): boolean {
  try {
    const before = lstatSync(lock);
    const pid = before.isFile() ? Number(readFileSync(lock, 'utf8')) : 0;
    const age = Math.abs(Date.now() - before.mtimeMs);
    const isLeft = pid > 0 ? age > ABANDONED_AFTER_MS || !isRunning(pid) : age > UNSIGNED_FOR_MS;
    // Its holder may have finished meanwhile, and another taken its place.
    return isLeft && lstatSync(lock).mtimeMs === before.mtimeMs;
  } catch {
    return false;
  }
}
