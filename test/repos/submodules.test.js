import { expect, test } from 'vitest';
import { audit } from '../../src/index.ts';
import { accept, check, checkPull, faults, sync } from '../support/gate.js';
import { BASELINE, Repo, skillFile } from '../support/repo.js';
import { USE, WINDOW } from '../support/upstreams.js';

const FILE = 'vendor/docs/refunds.md';

function pinning(source = FILE) {
  const shared = Repo.with({ 'docs/refunds.md': WINDOW, 'other.md': 'Other.\n' });
  const repo = Repo.with({ [USE]: skillFile('use', { fields: `sources: [${source}]`, body: WINDOW.trim() }) });
  repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', '--quiet', shared.root, 'vendor');
  return { repo: repo.land(), inner: new Repo(repo.path('vendor')) };
}

const empty = (repo) => (repo.git('submodule', 'deinit', '--quiet', '--force', 'vendor'), repo);
const fill = (repo) => (repo.git('submodule', 'update', '--quiet', '--init'), repo);
const stateIn = ({ skills: [{ status, introduced }] }) => [status, introduced];

test('with no record, a moved pin is judged by the content, and the wrong line is named', async () => {
  const { repo, inner } = pinning();
  inner.append('other.md').commit();
  expect(faults(await checkPull(repo))).toEqual([]);
  inner.edit('docs/refunds.md', '30', '14').commit();
  const report = await checkPull(repo.commit());
  expect(faults(report)).toEqual(['warning stale_skill', 'warning outdated_text']);
  expect(report.skills[0].changedSources).toEqual([{ path: FILE, change: 'modified' }]);
  expect(faults(await audit({ root: repo.root }))).toEqual(faults(report));
  expect(stateIn(await check(repo, { base: 'main', staged: true }))).toEqual(['stale', true]);
});

test('not checked out and not recorded, it is quiet until the pin moves', async () => {
  const { repo, inner } = pinning();
  inner.append('other.md').commit();
  empty(repo.commit());
  expect(stateIn(await checkPull(repo))).toEqual(['stale', true]);
  const landed = await checkPull(repo.land());
  expect([faults(landed), landed.skills[0].tracked]).toEqual([[], true]);
});

test.each([FILE, 'vendor/docs'])('`sync` with the files lets a checkout without them pass: %s', async (source) => {
  const { repo, inner } = pinning(source);
  await sync(repo);
  repo.land();
  inner.append('other.md').commit();
  expect(stateIn(await checkPull(empty(repo.commit())))).toEqual(['stale', true]);
  expect((await sync(repo)).written).toEqual([]);
  expect(await sync(fill(repo))).toMatchObject({ written: [BASELINE], accepted: [], stale: [] });
  expect(stateIn(await checkPull(empty(repo.commit())))).toEqual(['current', false]);
});

test('`sync` never ends its staleness, and a pin that was accepted gives way to the files', async () => {
  const { repo, inner } = pinning('vendor/docs');
  await sync(repo);
  repo.land();
  inner.edit('docs/refunds.md', '30', '14').commit();
  expect((await sync(repo.commit())).stale).toEqual(['skills/use']);
  expect((await sync(empty(repo))).stale).toEqual(['skills/use']);
  expect(stateIn(await checkPull(repo.land()))).toEqual(['stale', false]);

  expect(await accept(repo)).toMatchObject({ ok: true, accepted: ['skills/use'], stale: [] });
  expect(stateIn(await checkPull(repo))).toEqual(['accepted', true]);
  expect(repo.read(BASELINE)).toContain('"hash": "commit:');
  expect(stateIn(await check(fill(repo)))).toEqual(['current', null]);
  expect(await sync(repo)).toMatchObject({ accepted: [], stale: [] });
  expect(repo.read(BASELINE)).not.toContain('"hash": "commit:');
});

test('a record that names no commit is kept, and raises nothing where the submodule is empty', async () => {
  const { repo } = pinning();
  await sync(repo);
  const record = empty(repo.edit(BASELINE, /,\s+"commit": "\w+"/, '').land()).read(BASELINE);
  expect(faults(await checkPull(repo, { failOnStale: true }))).toEqual([]);
  await sync(repo);
  expect(repo.read(BASELINE)).toBe(record);
});
