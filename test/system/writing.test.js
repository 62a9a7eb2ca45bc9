import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, having } from '../support/gate.js';
import { CLI, PROJECT, runNode } from '../support/machine.js';
import { BASELINE, DELIVERY, POLICY, REFUNDS, Repo, SHIPPING, skillFile, STYLE, VOICE } from '../support/repo.js';

test.each([[['sync']], [['accept', '--all']]])(
  '%j, killed mid-write, leaves the baseline whole and the next run clean',
  async (args) => {
    const repo = Repo.handbook()
      .append(POLICY)
      .write('packages/support/skills/gifts/SKILL.md', skillFile('gifts'))
      .commit();
    const before = repo.read(BASELINE);
    const killed = await runNode(['--require', join(PROJECT, 'test/support/die-mid-write.cjs'), CLI, ...args], {
      cwd: repo.root,
    });
    expect([killed.exit, repo.read(BASELINE)]).toEqual([null, before]);
    expect([(await repo.cli(args)).exit, repo.git('status', '--porcelain')]).toEqual([0, `M ${BASELINE}`]);
  },
);

test('accepts in separate processes all take effect', async () => {
  const repo = Repo.handbook();
  for (let round = 0; round < 4; round++) {
    repo.append(POLICY).append(SHIPPING).append(STYLE);
    const runs = await Promise.all([REFUNDS, DELIVERY, VOICE].map((target) => repo.cli(['accept', target])));
    expect([runs.map(({ exit }) => exit), having(await check(repo), 'stale')]).toEqual([[0, 0, 0], []]);
  }
});
