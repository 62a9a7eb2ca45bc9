import { delimiter, join } from 'node:path';
import { cleanEnv, run } from '../../support/machine.js';

const home = process.env.SKILLGATE_LIVE_PROGRAMS;
if (!home) throw new Error('Start these tests with `npm run test:live`, which installs the programs that they need.');

/** With Node 24 first, which `runs.using` asks for. */
export const LIVE_PATH = join(home, 'bin') + delimiter + cleanEnv.PATH;

export function runProgram(name, args, { cwd, env } = {}) {
  return run(name, args, { cwd, env: { PATH: LIVE_PATH, ...env } });
}
