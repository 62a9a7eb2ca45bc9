// Times the gate on a repository of one's own choosing. It works in clones, so the repository is left as it is.
import { spawnSync } from 'node:child_process';
import { basename, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanEnv, CLI, git, scratch } from '../test/support/machine.js';
import { INTENT, measure, median, ratio, seconds } from './measure.js';

const CHECK = [CLI, 'check', '--base', 'HEAD~1', '--format', 'json'];
const AUDIT = [CLI, 'audit', '--format', 'json'];
const TEXT_FILES = ['md', 'mdx', 'ts', 'tsx', 'js', 'py', 'go', 'rs', 'toml', 'yml'].map((end) => `*.${end}`);
const ROUNDS = 15;

export const REPOSITORY_COLUMNS = [
  'Repository',
  'Skills',
  '`intent validate`',
  '`check`',
  'Ratio',
  'Just checked out',
  '`git log -p`',
  '`audit`',
  'Ratio',
];

export function cloneOf(path) {
  const clone = scratch();
  git(clone, 'clone', '--shared', '--no-checkout', resolve(path), '.');
  git(clone, 'read-tree', 'HEAD');
  const checkOut = () =>
    spawnSync('git', ['checkout-index', '--all', '--force', '--index'], { cwd: clone, env: cleanEnv });
  // A partial clone lacks some files, and git writes no index until those are left out.
  if (checkOut().status !== 0) {
    git(
      clone,
      'update-index',
      '--remove',
      '--',
      ...git(clone, 'ls-files', '-z', '--deleted').split('\0').filter(Boolean),
    );
    checkOut();
  }
  return clone;
}

/** Findings are no failure of a benchmark. */
const once = (cwd, program) => measure(cwd, [program], 1, { exits: [0, 1] })[0];

function timeLog(cwd) {
  const start = performance.now();
  spawnSync('git', ['log', '-p', '--no-renames', '--', ...TEXT_FILES], { cwd, env: cleanEnv, stdio: 'ignore' });
  return { ms: performance.now() - start };
}

/** A row of that table. */
export async function timeRepository(path) {
  const [clone, untouched] = [cloneOf(path), cloneOf(path)];
  // git trusts its index only for files from before the second in which that was written.
  await sleep(1100);
  git(clone, 'update-index', '-q', '--really-refresh', '--force-write-index');

  const rounds = Array.from({ length: ROUNDS }, () => [
    once(clone, CHECK),
    once(clone, INTENT),
    once(untouched, CHECK),
  ]);
  const [gate, intent, justCheckedOut] = rounds[0].map((first, index) => ({
    ...first,
    ms: median(rounds.map((round) => round[index].ms)),
  }));
  const [audit, log] = [once(clone, AUDIT), timeLog(clone)];
  return [
    `${basename(resolve(path))} at ${git(clone, 'rev-parse', '--short=9', 'HEAD')}`,
    JSON.parse(gate.stdout).skills.length,
    seconds(intent),
    seconds(gate),
    ratio(gate, intent),
    `+${Math.round(100 * (justCheckedOut.ms / gate.ms - 1))}%`.replace('+-', '−'),
    seconds(log),
    seconds(audit),
    ratio(audit, log),
  ];
}
