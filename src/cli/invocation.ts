import { existsSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join, relative } from 'node:path';
import { logText, shellWord } from '../base/escape.js';

const NAME = 'skillgate';
const ADVISES_COMMAND = /(?:`|^ +)skillgate [a-z-]/m;

/** Advice names the command `skillgate`. Where the reader's shell has no such command, this says what to type. */
export function invocationHint(output: string): string | undefined {
  const [, script = ''] = process.argv;
  const isBin = basename(script) === NAME;
  if (!ADVISES_COMMAND.test(output) || !(isBin || process.stderr.isTTY)) return undefined;
  // npm and npx put the project's own commands on PATH, for this run alone.
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((one) => !isAbsolute(one) || basename(one) !== '.bin');
  if (folders.some((folder) => folder !== '' && existsSync(join(folder, NAME)))) return undefined;
  const path = shellWord(relative('.', script));
  return logText(`\`${NAME}\` is not on your PATH. In its place, type: ${isBin ? path : `node ${path}`}`);
}
