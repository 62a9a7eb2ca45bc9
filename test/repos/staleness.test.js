import { describe, expect, test } from 'vitest';
import { accept, check, checkPull, faults, findingIn, having, skillIn } from '../support/gate.js';
import { BASELINE, DELIVERY, POLICY, REFUNDS, Repo, SHIPPING, skillFile, STYLE, VOICE } from '../support/repo.js';

const STALE = '@acme/support:refunds';
const staleOnMain = () => Repo.handbook().append(POLICY).land();

describe('with a baseline', () => {
  test('the fixture is clean', async () => {
    const report = await checkPull(Repo.handbook());
    expect([report.ok, report.findings, having(report, 'current').length]).toEqual([true, [], 5]);
  });

  test('a changed document makes its skill stale, and importers in any package affected', async () => {
    const report = await checkPull(Repo.handbook().append(POLICY));
    expect(skillIn(report, STALE)).toMatchObject({
      status: 'stale',
      introduced: true,
      changedSources: [{ path: POLICY, change: 'modified' }],
    });
    expect(having(report, 'affected')).toEqual(['@acme/escalation', '@acme/support']);
    expect(findingIn(report, 'affected_skill').line).toBe(7);
    expect(findingIn(report, 'stale_skill')).toMatchObject({ file: REFUNDS, line: 7, severity: 'warning' });
  });

  test('via lists the stale skills behind other stale skills too', async () => {
    const report = await check(Repo.handbook().append(POLICY).append(STYLE));
    expect(skillIn(report, '@acme/escalation')).toMatchObject({ via: [STALE, '@acme/voice'], introduced: null });
  });

  test('editing the skill does not clear a recorded hash', async () => {
    expect(having(await checkPull(Repo.handbook().append(POLICY).append(REFUNDS)), 'stale')).toEqual([STALE]);
  });

  test('uncommitted and untracked changes count', async () => {
    const repo = Repo.handbook().append(POLICY).write('.claude/skills/new/SKILL.md', skillFile('new'));
    const report = await check(repo, { base: 'main' });
    expect([skillIn(report, STALE).introduced, skillIn(report, '.claude/skills/new').status]).toEqual([
      true,
      'current',
    ]);
  });

  test('a cycle is a warning, and passes staleness round once', async () => {
    const repo = Repo.handbook()
      .edit(DELIVERY, 'source times', 'import back from skill "@acme/support"\nsource times')
      .append(POLICY);
    const report = await check(repo);
    expect([skillIn(report, '@acme/support:delivery').via, findingIn(report, 'import_cycle').severity]).toEqual([
      [STALE],
      'warning',
    ]);
  });
});

describe('line ends', () => {
  const toCrlf = (repo) => repo.edit(POLICY, /\n/g, '\r\n');

  test('a hash recorded on either platform matches the other', async () => {
    const repo = toCrlf(Repo.handbook());
    expect(faults(await check(repo))).toEqual([]);
    await accept(repo.append(POLICY, 'More.\r\n'));
    expect(faults(await check(repo.edit(POLICY, /\r/g, '')))).toEqual([]);
  });

  test('a file with both kinds can be normalised later', async () => {
    const repo = Repo.handbook().append(POLICY, 'More.\r\n');
    await accept(repo);
    expect(faults(await check(repo.edit(POLICY, /\r/g, '')))).toEqual([]);
  });

  test('changing them does not make old staleness new', async () => {
    expect(skillIn(await checkPull(toCrlf(staleOnMain())), STALE).introduced).toBe(false);
  });

  test('in a binary file they are content', async () => {
    const repo = Repo.handbook({ [POLICY]: 'a\0\n' });
    await accept(repo);
    expect(having(await check(toCrlf(repo)), 'stale')).toEqual([STALE]);
  });
});

describe('inherited staleness', () => {
  test('fails no pull request, whatever the settings', async () => {
    const repo = staleOnMain().write('skillgate.json', {
      failOnStale: true,
      rules: { stale_skill: 'error', affected_skill: 'error' },
    });
    const report = await checkPull(repo.append(REFUNDS));
    expect([report.ok, skillIn(report, STALE).introduced, skillIn(report, '@acme/support').introduced]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("becomes the change's own when it touches the document or its hash", async () => {
    expect((await checkPull(staleOnMain().append(POLICY), { failOnStale: true })).ok).toBe(false);
    expect((await checkPull(staleOnMain().edit(BASELINE, '399bd', '00000'), { failOnStale: true })).ok).toBe(false);
  });

  test('a new import of a stale skill is new', async () => {
    const repo = staleOnMain().edit(
      DELIVERY,
      'source times',
      'import { refunds } from skill "@acme/support"\nsource times',
    );
    expect(skillIn(await checkPull(repo), '@acme/support:delivery')).toMatchObject({
      status: 'affected',
      introduced: true,
    });
  });

  test('putting the document back clears it, and is no acceptance', async () => {
    expect(having(await checkPull(staleOnMain().edit(POLICY, 'One more rule.\n', '')), 'current')).toHaveLength(5);
  });
});

describe('accepted', () => {
  const accepted = async () => {
    const repo = Repo.handbook({ 'packages/support/skills/refunds/references/a.md': 'A\n' }).append(POLICY);
    await accept(repo);
    return repo;
  };

  test.each([
    ['nothing else', (repo) => repo, 'accepted'],
    ['a version stamp', (repo) => repo.edit(REFUNDS, 'name:', 'metadata:\n  version: 2\nname:'), 'accepted'],
    [
      'line ends of a reference',
      (repo) => repo.write('packages/support/skills/refunds/references/a.md', 'A\r\n'),
      'accepted',
    ],
    ['a changed reference', (repo) => repo.append('packages/support/skills/refunds/references/a.md'), 'current'],
    ['a new script', (repo) => repo.write('packages/support/skills/refunds/scripts/run.sh', ''), 'current'],
    ['a changed sentence', (repo) => repo.append(REFUNDS), 'current'],
  ])('with %s', async (_, change, status) => {
    expect(skillIn(await checkPull(change(await accepted())), STALE).status).toBe(status);
  });
});

describe('a source that is gone', () => {
  const renamedTo = (report) => skillIn(report, STALE).changedSources[0].renamedTo;

  test('deleted', async () => {
    const report = await checkPull(
      Repo.handbook({ 'archive/copy.md': Repo.handbook().read(POLICY) }).write(POLICY, null),
    );
    expect([faults(report), skillIn(report, STALE).changedSources[0].change]).toEqual([
      ['error missing_source', 'warning stale_skill'],
      'deleted',
    ]);
  });

  test('renamed and edited, against a base and from history', async () => {
    const repo = Repo.handbook().move(POLICY, 'policies/returns.md').append('policies/returns.md');
    expect([renamedTo(await checkPull(repo)), renamedTo(await check(repo))]).toEqual([
      'policies/returns.md',
      'policies/returns.md',
    ]);
  });

  test('moved without git', async () => {
    const repo = Repo.handbook();
    expect(renamedTo(await check(repo.write('returns.md', repo.read(POLICY)).write(POLICY, null)))).toBe('returns.md');
  });

  test.each([
    ['Knowledge/House-Style.md', 'missing_source', STYLE],
    ['notes.md', 'missing_source', 'packages/voice/notes.md'],
    ['../../knowledge/house-style.md', 'source_outside_repo', STYLE],
    [`/${STYLE}`, 'source_outside_repo', STYLE],
  ])('%s gets the right path suggested', async (written, code, meant) => {
    const report = await check(Repo.handbook({ 'packages/voice/notes.md': '' }).edit(VOICE, STYLE, written));
    expect(findingIn(report, code).fix).toContain(`\`${meant}\``);
  });
});

describe('links and submodules', () => {
  test('a link out of the repository is never read', async () => {
    const elsewhere = new Repo().write('secret.md', 'Secret\n');
    const repo = Repo.handbook().write(SHIPPING, null).link(SHIPPING, elsewhere.path('secret.md'));
    expect(faults(await check(repo))).toEqual(['error source_outside_repo']);
  });

  test('a source behind a linked folder follows the real file', async () => {
    const repo = Repo.handbook().move('knowledge', 'docs').link('knowledge', 'docs').land();
    expect(faults(await checkPull(repo))).toEqual([]);
    expect(skillIn(await checkPull(repo.append('docs/refund-policy.md')), STALE)).toMatchObject({
      status: 'stale',
      introduced: true,
    });
  });

  test('a source in a submodule is read, and its skills are not ours', async () => {
    const shared = Repo.with({ 'style.md': 'Be kind.\n', 'skills/x/SKILL.md': 'broken' });
    const repo = Repo.handbook().edit(VOICE, STYLE, 'vendor/style.md');
    repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', '--quiet', shared.root, 'vendor');
    await accept(repo);
    expect(faults(await checkPull(repo.land()))).toEqual([]);
    expect(having(await check(repo.append('vendor/style.md')), 'stale')).toEqual(['@acme/voice']);
  });

  test('a sparse checkout is judged as the whole', async () => {
    const repo = Repo.handbook().append(POLICY).commit();
    const whole = await check(repo, { base: 'main' });
    repo.git('sparse-checkout', 'set', 'packages/voice');
    expect([repo.has(POLICY), await check(repo, { base: 'main' })]).toEqual([false, whole]);
  });
});
