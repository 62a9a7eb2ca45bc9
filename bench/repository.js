// Times the gate on a repository of one's own choosing. It works in a clone, so the repository is left as it is.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanEnv, CLI, git, scratch } from '../test/support/machine.js';
import { INTENT, measure, median, ratio, seconds } from './measure.js';

const CHECK = [CLI, 'check', '--base', 'HEAD~1', '--format', 'json'];
const AUDIT = [CLI, 'audit', '--format', 'json'];
const ROUNDS = 7;

export const REPOSITORY_COLUMNS = [
  'Repository',
  'Skills',
  '`intent validate`',
  '`check`',
  'Ratio',
  'Just checked out',
  '`audit`',
  'Ratio',
];

/** A row of that table. */
export async function timeRepository(path) {
  const clone = scratch();
  git(clone, 'clone', '--shared', '--no-checkout', resolve(path), '.');
  // Findings are no failure of a benchmark.
  const run = (programs, runs) => measure(clone, programs, runs, { exits: [0, 1] });

  const [fresh, settled, peer] = [[], [], []];
  while (fresh.length < ROUNDS) {
    for (const name of readdirSync(clone)) if (name !== '.git') rmSync(join(clone, name), { recursive: true });
    git(clone, 'read-tree', 'HEAD');
    // It fails for the files that a partial clone lacks, and writes the rest.
    spawnSync('git', ['checkout-index', '--all', '--index'], { cwd: clone, env: cleanEnv });
    fresh.push(...run([CHECK], 1));
    // git trusts its index only for files from before the second in which that was written.
    await sleep(1100);
    git(clone, 'update-index', '-q', '--really-refresh', '--force-write-index');
    const [gate, intent] = run([CHECK, INTENT], 3);
    settled.push(gate);
    peer.push(intent);
  }
  const [gate, intent, justCheckedOut] = [settled, peer, fresh].map((runs) => ({
    ms: median(runs.map(({ ms }) => ms)),
  }));
  const [audit] = run([AUDIT], 1);
  return [
    `${basename(resolve(path))} at ${git(clone, 'rev-parse', '--short=9', 'HEAD')}`,
    JSON.parse(settled[0].stdout).skills.length,
    seconds(intent),
    seconds(gate),
    ratio(gate, intent),
    `+${Math.round(100 * (justCheckedOut.ms / gate.ms - 1))}%`.replace('+-', '−'),
    seconds(audit),
    ratio(audit, intent),
  ];
}
