import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { CannotRunError, errorCode, messageOf } from '../base/errors.js';
import { quote } from '../base/words.js';

/** Replaces a file in one step, so that an interrupted run leaves the old content whole. */
export function writeAtomically(path: string, content: string | Buffer): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, content, { mode: statSync(target, { throwIfNoEntry: false })?.mode });
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new CannotRunError(`Cannot write ${quote(path)}: ${errorCode(error) ?? messageOf(error)}.`);
  }
}
