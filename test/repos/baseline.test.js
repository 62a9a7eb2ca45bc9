import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { accept as acceptWith } from '../../src/index.ts';
import { accept, check, checkPull, faults, findingIn, having, sync } from '../support/gate.js';
import { PROJECT } from '../support/machine.js';
import { BASELINE, DELIVERY, ESCALATION, POLICY, REFUNDS, Repo, SHIPPING, skillFile, VOICE } from '../support/repo.js';

const STALE = '@acme/support:refunds';
const staleIn = async (repo) => having(await check(repo), 'stale');
const hashOf = (text) => `sha256:${createHash('sha256').update(text).digest('hex')}`;
const supportOf = (repo) => repo.json(BASELINE).packages['@acme/support'];

/** Both skills of the support package bind the refund policy, and it has changed on main. */
async function twoStaleOnOneDocument() {
  const repo = Repo.handbook().edit(DELIVERY, SHIPPING, POLICY);
  await accept(repo);
  return repo.append(POLICY).land();
}

describe('the format', () => {
  test('a first baseline has the fields of agentpack, in its order', async () => {
    const repo = Repo.handbook();
    const drop = (key, value) => (key === 'generated_at' ? undefined : key.startsWith('runtime') ? null : value);
    const { packages } = JSON.parse(repo.read(BASELINE), drop);
    await sync(repo.write(BASELINE, null));
    const sorted = Object.fromEntries(Object.entries(packages).sort());
    const withoutAdded = (key, value) =>
      key === 'sourceBindings'
        ? value.map((binding) => ({ ...binding, hash: undefined, contentHash: undefined }))
        : value;
    expect(`${JSON.stringify(repo.json(BASELINE), withoutAdded, 2)}\n`).toBe(
      `${JSON.stringify({ version: 2, active_package: null, packages: sorted }, null, 2)}\n`,
    );
  });

  test.each(['v1', 'single-package'])('%s migrates with its hashes', async (shape) => {
    const repo = Repo.handbook({ [BASELINE]: readFileSync(join(PROJECT, `fixtures/baselines/${shape}.json`)) }).append(
      POLICY,
    );
    expect(await staleIn(repo)).toEqual([STALE]);
    await sync(repo);
    expect([repo.json(BASELINE).version, faults(await check(repo))]).toEqual([2, ['warning stale_skill']]);
    expect((await sync(repo)).written).toEqual([]);
  });

  test('a baseline with every added field opens whole, and is left as it is', async () => {
    const repo = new Repo(join(PROJECT, 'fixtures/added-fields'));
    const copy = Repo.with(
      Object.fromEntries(
        repo
          .git('ls-files', '--cached', '--others')
          .split('\n')
          .map((path) => [path, repo.read(path)]),
      ),
    );
    expect([(await sync(copy)).written, await staleIn(copy)]).toEqual([[], ['.claude/skills/behind']]);
  });

  test('accepting changes only hashes, and keeps unknown fields at every level', async () => {
    const repo = Repo.handbook()
      .edit(BASELINE, /^( +)"(version|packageRoot|id|kind)":/gm, '$1"extra": 1,\n$1"$2":')
      .land();
    await accept(repo.append(POLICY));
    expect(repo.git('diff', '--numstat', BASELINE)).toMatch(/^4\t2\t/);
  });

  test('a new skill goes in sorted position', async () => {
    const repo = Repo.handbook().write('packages/support/skills/gifts/SKILL.md', skillFile('gifts'));
    await sync(repo);
    expect(supportOf(repo).skills.map(({ moduleName }) => moduleName)).toEqual([
      'support',
      'delivery',
      'gifts',
      'refunds',
    ]);
  });

  test('nothing is written where there is nothing to record', async () => {
    expect((await sync(Repo.with({ 'skills/one/SKILL.md': skillFile('one') }))).written).toEqual([]);
  });

  test.each([
    ['{ "version": 3 }', /version is `3`/],
    ['{ "version": 2,\n"packages": {},\n}', /trailing comma/],
    ['', /empty/],
    ['{ "version": 2, "packages": { "a": { "skills": [{}] } } }', /skillFile/],
    ['<<<<<<< a\n[\n=======\n{\n>>>>>>> b\n', /conflict/],
  ])('%j is refused by cause, and never overwritten', async (text, cause) => {
    const repo = Repo.handbook({ [BASELINE]: text })
      .setFields('packages/support', { dependencies: {} })
      .land();
    expect(findingIn(await check(repo), 'invalid_baseline').message).toMatch(cause);
    expect([(await sync(repo)).ok, (await accept(repo)).ok, repo.git('status', '--porcelain')]).toEqual([
      false,
      false,
      '',
    ]);
  });
});

describe('sync keeps a stale skill stale', () => {
  test.each([
    ['its document is renamed', (repo) => repo.move(POLICY, 'returns.md').edit(REFUNDS, POLICY, 'returns.md')],
    ['its alias is renamed', (repo) => repo.edit(REFUNDS, /(source[ :])policy/g, '$1rules')],
    [
      'its folder and its name change together',
      (repo) =>
        repo
          .edit(REFUNDS, 'support:refunds', 'returns')
          .move('packages/support/skills/refunds', 'packages/support/skills/returns'),
    ],
    ['its package is renamed', (repo) => repo.setFields('packages/support', { name: '@acme/help' })],
    ['its package moves', (repo) => repo.move('packages/support', 'help')],
    [
      'the baseline is ignored by git',
      (repo) => (repo.git('rm', '--cached', BASELINE), repo.write('.gitignore', '.agentpack/\n')),
    ],
    [
      'a new sibling binds the same document',
      (repo) => repo.write('packages/support/skills/a/SKILL.md', skillFile('a', { block: `source p = "${POLICY}"` })),
    ],
  ])('when %s', async (_, change) => {
    const repo = Repo.handbook().append(POLICY);
    const { stale } = await sync(change(repo));
    expect([stale.length, await staleIn(repo)]).toEqual([1, stale]);
  });

  test.each([
    ['its frontmatter is broken', REFUNDS, 'name: ['],
    ['its block is broken', REFUNDS, skillFile('refunds', { block: 'source policy' })],
    ['its manifest is broken', 'packages/support/package.json', '{ "name": "@acme/support", '],
    ['its document is missing', POLICY, null],
    ['it is ignored', 'skillgate.json', { ignore: ['packages/support'] }],
  ])('across a time when %s', async (_, path, content) => {
    const repo = Repo.handbook({ 'skillgate.json': {} }).append(POLICY).land();
    await sync(repo.write(path, content));
    expect(repo.git('status', '--porcelain').split('\n')).toHaveLength(1);
    repo.git('checkout', '--', path);
    expect(await staleIn(repo)).toEqual([STALE]);
  });

  test('with a base, even before its first hash', async () => {
    const repo = Repo.handbook({ [BASELINE]: null }).append(POLICY);
    expect((await sync(repo, { base: 'main' })).stale).toEqual([STALE]);
  });
});

describe('accept', () => {
  test.each([
    [STALE],
    ['@acme/support'],
    [POLICY],
    ['knowledge'],
    [REFUNDS],
    ['./packages/support/skills/refunds/'],
    ['packages\\support'],
  ])('takes %s', async (target) => {
    expect(await accept(Repo.handbook().append(POLICY), target)).toMatchObject({
      accepted: [STALE],
      stale: [],
      written: [BASELINE],
    });
  });

  test('an unknown target suggests the nearest', async () => {
    await expect(accept(Repo.handbook(), 'refunds')).rejects.toThrow(`Did you mean \`${STALE}\`?`);
  });

  test("a document leaves the skill's other sources stale", async () => {
    const repo = Repo.handbook().edit(REFUNDS, 'source policy', `source times = "${SHIPPING}"\nsource policy`);
    await sync(repo);
    expect((await accept(repo.append(POLICY).append(SHIPPING), POLICY)).stale).toContain(STALE);
  });

  test('agentpack is shown the older hash until every skill catches up', async () => {
    const repo = await twoStaleOnOneDocument();
    const shared = () => supportOf(repo).sourceFiles[0].hash;
    const older = shared();
    await accept(repo, STALE);
    expect(shared()).toBe(older);
    await accept(repo, '@acme/support:delivery');
    expect([shared(), await staleIn(repo)]).toEqual([hashOf(repo.read(POLICY)), []]);
  });

  test('a reason lasts until the next acceptance', async () => {
    const repo = Repo.handbook().append(POLICY);
    await acceptWith({ root: repo.root, all: true, reason: 'Only a typo' });
    await sync(repo);
    expect(findingIn(await checkPull(repo), 'accepted_without_edit').message).toContain('Only a typo');
    await accept(repo.append(POLICY));
    expect(repo.read(BASELINE)).not.toContain('Only a typo');
  });

  test('a missing document cannot be accepted', async () => {
    expect(await accept(Repo.handbook().write(POLICY, null), STALE)).toMatchObject({
      ok: false,
      stale: [STALE],
      written: [],
    });
  });

  test('it writes nothing through a link that leaves the repository', async () => {
    const elsewhere = new Repo();
    const repo = Repo.handbook({ '.agentpack': null }).link('out', elsewhere.root).link('.agentpack', 'nowhere/../out');
    expect([(await accept(repo)).ok, elsewhere.has('compiled.json')]).toEqual([false, false]);
  });

  test('it touches no manifest', async () => {
    const repo = Repo.handbook().setFields('packages/support', { dependencies: {} }).append(POLICY).land();
    await accept(repo);
    expect(repo.git('diff', '--name-only')).toBe(BASELINE);
  });
});

describe('branches', () => {
  test('two that accept different skills of one document merge cleanly', async () => {
    const repo = await twoStaleOnOneDocument();
    await acceptWith({ root: repo.root, targets: [STALE], reason: 'One' });
    repo.commit().git('switch', 'main');
    await acceptWith({ root: repo.root, targets: ['@acme/support:delivery'], reason: 'Two' });
    repo.commit().git('merge', '--no-edit', 'topic');
    expect(faults(await check(repo))).toEqual([]);
  });

  test.each([
    ['merge', '--ours', []],
    ['diff3', '--theirs', []],
    ['merge', undefined, [STALE]],
  ])('sync resolves a real %s conflict by the document (%s)', async (style, side, stale) => {
    const repo = Repo.handbook();
    await acceptWith({ root: repo.append(POLICY, 'Theirs.\n').root, all: true, reason: 'Theirs' });
    repo.commit().git('switch', 'main');
    await accept(repo.append(POLICY, 'Ours.\n'));
    expect(() => repo.commit().git('-c', `merge.conflictStyle=${style}`, 'merge', 'topic')).toThrow();
    if (side) repo.git('checkout', side, POLICY);
    expect(faults(await check(repo))).toEqual(['error invalid_baseline']);
    expect(await sync(repo)).toMatchObject({ ok: true, stale });
  });
});

describe('dependencies', () => {
  test("sync adds and removes them in the file's own style", async () => {
    const repo = Repo.handbook();
    const manifest = (dependencies) =>
      `\ufeff{\r\n\t"name": "@acme/escalation",\r\n\t"private": true, "files": [ "a" ],\r\n\t"dependencies": {\r\n\t\t${dependencies.join(',\r\n\t\t')}\r\n\t}\r\n}`;
    repo.write('packages/escalation/package.json', manifest(['"@acme/voice": "*"', '"lodash": "^4.0.0"']));
    await sync(repo.edit(ESCALATION, 'import refunds', 'import far from skill "zeta:far"\nimport refunds'));
    expect(repo.read('packages/escalation/package.json')).toBe(
      manifest(['"@acme/support": "^2.1.0"', '"lodash": "^4.0.0"', '"zeta": "*"']),
    );
  });

  test('a package from elsewhere is a skill package when it is installed with skills, or was imported', async () => {
    const repo = Repo.handbook({
      '.gitignore': 'node_modules',
      'node_modules/near/skills/a/SKILL.md': '',
      'node_modules/lodash/index.js': '',
    });
    await sync(repo.edit(VOICE, 'source style', 'import far from skill "far"\nsource style'));
    repo
      .edit(VOICE, /import far.*\n/, '')
      .setFields('packages/voice', { dependencies: { far: '*', lodash: '*', near: '*' } });
    expect((await sync(repo)).dependencies.map(({ name, change }) => `${change} ${name}`)).toEqual([
      'removed far',
      'removed near',
    ]);
  });

  test.each([['*'], ['workspace:*'], ['workspace:^'], ['workspace:~'], ['file:../voice'], ['workspace:^2.0.0-0']])(
    '%s matches a prerelease',
    async (range) => {
      const repo = Repo.handbook()
        .setFields('packages/voice', { version: '2.0.0-beta.1' })
        .setFields('packages/support', { dependencies: { '@acme/voice': range } });
      expect(faults(await check(repo))).toEqual([]);
    },
  );

  test.each([
    [REFUNDS, 'missing_frontmatter'],
    [VOICE, 'missing_frontmatter'],
    ['packages/support/package.json', 'invalid_manifest'],
  ])('a broken %s raises nothing else', async (path, code) => {
    expect(faults(await check(Repo.handbook().write(path, '{ "name": "@acme/support",')))).toEqual([`error ${code}`]);
  });
});

test.each([
  ['a skill name', 'duplicate_skill_name', (repo) => repo.edit(DELIVERY, 'support:delivery', 'support:refunds')],
  [
    'a package name',
    'duplicate_package_name',
    (repo) => repo.setFields('packages/escalation', { name: '@acme/voice' }),
  ],
  ['no package name', 'missing_package_name', (repo) => repo.setFields('packages/support', { name: undefined })],
])('a clash over %s is one error, and sync loses nothing to it', async (_, code, change) => {
  const repo = change(Repo.handbook().append(POLICY).land());
  expect(faults(await check(repo)).filter((fault) => fault.startsWith('error'))).toEqual([`error ${code}`]);
  await sync(repo);
  repo.git('checkout', '--', 'packages');
  expect(await staleIn(repo)).toEqual([STALE]);
});
