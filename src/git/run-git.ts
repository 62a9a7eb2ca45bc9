import { spawn } from 'node:child_process';
import { CannotRunError, errorCode } from '../base/errors.js';
import { gitEnvironment } from './git-environment.js';

export interface GitOptions {
  input?: string;
  variables?: NodeJS.ProcessEnv;
  /** Takes the output as it arrives, in place of the returned text. */
  onData?: (chunk: Buffer) => void;
}

class GitError extends CannotRunError {}

/** Runs local plumbing. Every check waits on these calls, so they skip simple-git's start-up and exit delay. */
export function git(cwd: string, args: string[], { input, onData, variables }: GitOptions = {}): Promise<string> {
  const env = { ...gitEnvironment(), ...variables };
  const child = spawn('git', args, { cwd, env, stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'] });
  const output: Buffer[] = [];
  let complaint = '';
  child.stdout?.on('data', onData ?? ((chunk: Buffer) => output.push(chunk)));
  child.stderr?.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
  // A git that exits early breaks the pipe; its exit code tells why.
  child.stdin?.on('error', () => undefined).end(input);

  return new Promise((resolve, reject) => {
    child.on('error', (error) => {
      const cause = errorCode(error) === 'ENOENT' ? 'it is not on PATH' : error.message;
      reject(new CannotRunError(`Cannot run git: ${cause}.`));
    });
    child.on('close', (status) => {
      if (status === 0) resolve(Buffer.concat(output).toString());
      else
        reject(
          new GitError(
            `git ${args[args[0] === '-c' ? 2 : 0]} failed: ${complaint.trim().replace(/\s+/g, ' ') || `exit ${status}`}`,
          ),
        );
    });
  });
}

/** For questions where a refusal means "none". */
export async function gitOrEmpty(cwd: string, args: string[], options?: GitOptions): Promise<string> {
  try {
    return await git(cwd, args, options);
  } catch (error) {
    if (error instanceof GitError) return '';
    throw error;
  }
}
