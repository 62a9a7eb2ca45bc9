import { spawn } from 'node:child_process';
import { StringDecoder } from 'node:string_decoder';
import { CannotRunError, errorCode } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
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

/** Gives each line of the output to `take` as it arrives. One that is longer than any two paths may be cut. */
export async function eachLine(
  cwd: string,
  args: string[],
  take: (line: string) => void,
  options?: GitOptions,
): Promise<void> {
  const decoder = new StringDecoder();
  let rest = '';
  await git(cwd, ['-c', 'core.quotePath=false', ...args], {
    ...options,
    onData: (chunk) => {
      const lines = (rest + decoder.write(chunk)).split('\n');
      rest = (lines.pop() ?? '').slice(0, 3 * LIMITS.pathLength);
      lines.forEach(take);
    },
  });
}
