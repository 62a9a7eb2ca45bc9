import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../base/errors.js';
import { oneLine, redact } from '../base/escape.js';
import { endWithChildren, ON_WINDOWS } from '../base/processes.js';
import { onSignal } from '../base/signals.js';
import { clip } from '../base/words.js';
import { NoAnswer, type Answerer } from './answerer.js';
import { commandEnvironment } from './command-environment.js';

const LONGEST_OUTPUT = 4_000_000;
const NOT_RUNNABLE = [126, 127];
const TRY_IT = 'Try the command in an empty folder, with a prompt on its stdin. A script needs its full path.';

/** A shell command, in an empty folder: an agent there finds no hooks, settings or files of the repository. */
export function commandAnswerer(command: string): Answerer {
  return async (prompt, { signal }) => {
    const { env, secrets } = commandEnvironment();
    const cwd = mkdtempSync(join(tmpdir(), 'skillgate-model-'));
    const child = spawn(command, { shell: true, cwd, env: { ...env, PWD: cwd }, detached: !ON_WINDOWS });
    const cleanUp = (): void => {
      endWithChildren(child);
      rmSync(cwd, { recursive: true, force: true, maxRetries: 3 });
    };
    const stopListening = onSignal(cleanUp);
    const output = { stdout: '', stderr: '' };
    try {
      const status = await new Promise<number | null>((resolve, reject) => {
        signal.addEventListener('abort', () => resolve(null));
        for (const stream of ['stdout', 'stderr'] as const)
          child[stream].setEncoding('utf8').on('data', (text: string) => {
            output[stream] += text;
            if (output[stream].length > LONGEST_OUTPUT) reject(new NoAnswer('it printed without end', TRY_IT));
          });
        child.on('error', (error) =>
          reject(new NoAnswer(`it did not start (${messageOf(error)})`, TRY_IT, 'settings')),
        );
        // A helper that it leaves running would hold the pipes open.
        child.on('exit', () => endWithChildren(child)).on('close', resolve);
        // A command may end without reading all of the prompt.
        child.stdin.on('error', () => undefined).end(prompt);
      });
      if (status === 0) return secrets.reduce((text, secret) => text.replaceAll(secret, '***'), output.stdout);
      const lastLine = redact(output.stderr.trim() || output.stdout.trim(), secrets)
        .split('\n')
        .at(-1);
      throw new NoAnswer(
        `it ${status === null ? 'was ended by a signal' : `exited with ${status}`}${lastLine ? ` (${clip(oneLine(lastLine), 200)})` : ''}`,
        TRY_IT,
        NOT_RUNNABLE.includes(status ?? 0) ? 'settings' : 'service',
      );
    } finally {
      stopListening();
      cleanUp();
    }
  };
}
