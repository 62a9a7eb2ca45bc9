import type { ChildProcess } from 'node:child_process';
import spawn from 'cross-spawn';
import { CannotRunError, errorCode } from '../base/errors.js';
import { endWithChildren, ON_WINDOWS } from '../base/processes.js';

export interface Run {
  ok: boolean;
  stdout: string;
  stderr: string;
  /** The program is not on PATH. */
  absent: boolean;
}

export interface RunOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  timeoutMs?: number;
}

/** The programs of one release, so that a signal can end them all. */
export class Programs {
  private readonly running = new Set<ChildProcess>();
  private stopped = false;

  /** Runs a program with no shell. Its output is captured, so it reaches a log only after redaction. */
  run(program: string, args: string[], { cwd, env, timeoutMs }: RunOptions): Promise<Run> {
    const interrupted = (): Error => new CannotRunError('The release was ended by a signal.');
    if (this.stopped) return Promise.reject(interrupted());
    // In a process group of its own, it can be ended together with what it starts.
    const child = spawn(program, args, { cwd, env, detached: !ON_WINDOWS, stdio: ['ignore', 'pipe', 'pipe'] });
    const timer = timeoutMs === undefined ? undefined : setTimeout(() => endWithChildren(child), timeoutMs);
    const result: Run = { ok: false, stdout: '', stderr: '', absent: false };
    this.running.add(child);
    child.stdout?.setEncoding('utf8').on('data', (text: string) => (result.stdout += text));
    child.stderr?.setEncoding('utf8').on('data', (text: string) => (result.stderr += text));
    return new Promise((resolve, reject) => {
      const finish = (outcome: Partial<Run>): void => {
        clearTimeout(timer);
        this.running.delete(child);
        if (this.stopped) reject(interrupted());
        else resolve({ ...result, ...outcome });
      };
      child.on('error', (error) => {
        const absent = errorCode(error) === 'ENOENT';
        finish({ stderr: absent ? `${program} is not on PATH` : error.message, absent });
      });
      child.on('close', (status) => finish({ ok: status === 0 }));
    });
  }

  stop(): void {
    this.stopped = true;
    this.running.forEach(endWithChildren);
  }
}
