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

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Calls `cleanUp` on a signal, which then takes its usual course. Returns the function that stops listening. */
export function onSignal(cleanUp: () => void): () => void {
  const forget = (): void => SIGNALS.forEach((signal) => process.off(signal, handle));
  const handle = (signal: NodeJS.Signals): void => {
    cleanUp();
    forget();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, handle);
  return forget;
}
