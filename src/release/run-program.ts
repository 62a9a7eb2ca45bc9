import spawn from 'cross-spawn';
import { errorCode } from '../base/errors.js';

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

/** Runs a program with no shell. Its output is captured, so it reaches a log only after redaction. */
export function run(program: string, args: string[], { cwd, env, timeoutMs }: RunOptions): Promise<Run> {
  const child = spawn(program, args, { cwd, env, timeout: timeoutMs, stdio: ['ignore', 'pipe', 'pipe'] });
  const result: Run = { ok: false, stdout: '', stderr: '', absent: false };
  child.stdout?.setEncoding('utf8').on('data', (text: string) => (result.stdout += text));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (result.stderr += text));
  return new Promise((resolve) => {
    child.on('error', (error) => {
      const absent = errorCode(error) === 'ENOENT';
      resolve({ ...result, stderr: absent ? `${program} is not on PATH` : error.message, absent });
    });
    child.on('close', (status) => resolve({ ...result, ok: status === 0 }));
  });
}
