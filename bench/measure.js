import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { cleanEnv, PROJECT } from '../test/support/machine.js';

/** Preloaded into a program, this prints its peak memory and its count of git processes as it exits. */
export const PROBE = ['--require', join(import.meta.dirname, 'probe.cjs')];

export const FLOOR = [join(import.meta.dirname, 'floor.cjs')];

export const INTENT = [join(PROJECT, 'node_modules/.bin/intent'), 'validate'];

export function readProbe(stderr) {
  const [, kibibytes, gitProcesses] = /probe (\d+) (\d+)\s*$/.exec(stderr);
  return { peakMiB: Math.round(kibibytes / 1024), gitProcesses: Number(gitProcesses) };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs the programs in turn, `runs` times over, so that a slow moment of the machine falls on all of them. */
export function measure(cwd, programs, runs, { exits = [0] } = {}) {
  const once = (args) => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, [...PROBE, ...args], {
      cwd,
      env: { ...cleanEnv, DO_NOT_TRACK: '1' },
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    if (!exits.includes(status))
      throw new Error(`${args.join(' ')} ended with ${status}:\n${stderr.slice(0, 2000)}${stdout.slice(0, 2000)}`);
    return { ms: performance.now() - start, stdout, ...readProbe(stderr) };
  };
  const rounds = Array.from({ length: runs }, () => programs.map(once));
  return programs.map((_, index) => ({ ...rounds[0][index], ms: median(rounds.map((round) => round[index].ms)) }));
}

export function printTable(title, columns, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(
    [
      `\n${title}\n`,
      line(columns),
      line(columns.map((_, index) => (index === 0 ? '---' : '--:'))),
      ...rows.map(line),
    ].join('\n'),
  );
}

export const seconds = ({ ms }) => `${(ms / 1000).toFixed(2)} s`;
export const ratio = (result, floor) => `${(result.ms / floor.ms).toFixed(1)}×`;
