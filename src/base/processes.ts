import type { ChildProcess } from 'node:child_process';
import spawn from 'cross-spawn';

export const ON_WINDOWS = process.platform === 'win32';

/** Ends a child that was started `detached`, with all that it started. A gentler signal can be ignored. */
export function endWithChildren({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (ON_WINDOWS) spawn.sync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has just ended.
  }
}
