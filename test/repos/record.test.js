// Staleness ends in three ways only, and a change that stops tracking it is named.
import { createHash } from 'node:crypto';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { LIMITS } from '../../src/base/limits.ts';
import { baselineText } from '../../src/baseline/write-baseline.ts';
import { checkTrees } from '../../src/commands/check.ts';
import { accept as acceptWith } from '../../src/index.ts';
import { buildReview } from '../../src/review/build-review.ts';
import { analyseWorkTree } from '../../src/staleness/analysis.ts';
import { planRecords } from '../../src/staleness/recording.ts';
import { openCheckout } from '../../src/tree/open.ts';
import { accept, check, checkPull, faults, findingIn, having, skillIn, sync } from '../support/gate.js';
import { BASELINE, POLICY, Repo, skillFile } from '../support/repo.js';

const [A, B] = ['skills/a/SKILL.md', 'skills/b/SKILL.md'];
const listing = (name, ...sources) =>
  skillFile(name, { fields: sources.length > 0 ? `sources: ${JSON.stringify(sources)}` : '' }).replace(
    'in a test',
    `for ${name}`,
  );
const DOCS = { 'docs/x.md': '# X\n\nOne.\n', 'docs/y.md': '# Y\n\nTwo.\n' };
const staleIn = async (repo) => having(await check(repo), 'stale');
const bindingsOf = (repo) =>
  Object.values(repo.json(BASELINE).packages).flatMap(({ skills }) => skills.flatMap((skill) => skill.sourceBindings));

/** Recorded, and then `changed` on main. */
async function recorded(files, ...changed) {
  const repo = new Repo().writeAll({ ...DOCS, ...files });
  await sync(repo);
  for (const path of changed) repo.append(path);
  return Repo.with({}, repo);
}

describe('a renamed source', () => {
  const rename = (repo, from, to) => repo.write(to, repo.read(from)).write(from, null).edit(A, from, to);

  test('keeps its hash, beside a new source that comes first', async () => {
    const repo = await recorded({ [A]: listing('a', 'docs/x.md') });
    await sync(rename(repo, 'docs/x.md', 'policies/terms.md').edit(A, '["', '["docs/y.md","'));
    expect(await staleIn(repo)).toEqual([]);
  });

  test('stays stale, and the nearest path takes its hash', async () => {
    const repo = await recorded({ [A]: listing('a', 'docs/x.md'), 'other/long-name.md': 'Z\n' }, 'docs/x.md');
    await sync(rename(repo, 'docs/x.md', 'docs/x2.md').edit(A, '["', '["other/long-name.md","'));
    expect(skillIn(await check(repo), 'skills/a').changedSources).toMatchObject([{ path: 'docs/x2.md' }]);
  });

  test('stays stale when its section is renamed', async () => {
    const repo = await recorded({ [A]: listing('a', 'docs/x.md#x') }, 'docs/x.md');
    expect((await sync(repo.edit('docs/x.md', '# X', '# Z').edit(A, '#x', '#z'))).stale).toEqual(['skills/a']);
  });

  test('keeps its hash in another folder, even when a copy stays behind', async () => {
    const repo = await recorded({ [A]: listing('a', 'docs/x.md') }, 'docs/x.md');
    expect((await sync(repo.write('new/x.md', 'Other.\n').edit(A, 'docs/x', 'new/x'))).stale).toEqual(['skills/a']);
  });

  test('is not mistaken for one that was swapped for another, and is still there', async () => {
    const repo = await recorded({ [A]: listing('a', 'docs/x.md') });
    expect(await sync(repo.edit(A, 'x.md', 'y.md'))).toMatchObject({ stale: [], findings: [] });
  });
});

describe('a moved skill stays stale', () => {
  test.each([
    [
      'with a new name and a renamed source',
      listing('a', 'docs/z.md').replace('name: a', 'name: c'),
      { 'docs/x.md': null, 'docs/z.md': 'Z\n' },
    ],
    ['with a new description and one more source', listing('a', 'docs/x.md', 'docs/y.md').replace('for a', 'anew'), {}],
    ['with all of those new', listing('c', 'docs/x.md', 'docs/y.md'), {}],
    ['when another takes its place', listing('a', 'docs/x.md'), { [A]: listing('fresh', 'docs/x.md') }],
  ])('%s', async (_, text, files) => {
    const repo = await recorded({ [A]: listing('a', 'docs/x.md') }, 'docs/x.md');
    expect((await sync(repo.writeAll({ [A]: null, 'skills/c/SKILL.md': text, ...files }))).stale).toEqual(['skills/c']);
  });

  test('by its id, when its twin moves too and nothing else tells them apart', async () => {
    const twin = (name) => skillFile(name, { fields: 'sources: docs/x.md' });
    const repo = await recorded(
      { 'package.json': { name: 'kit', private: true }, [A]: twin('a'), [B]: twin('b') },
      'docs/x.md',
    );
    await accept(repo, 'kit:b');
    repo.writeAll({ [A]: null, [B]: null, 'skills/two/SKILL.md': twin('kit:a'), 'skills/one/SKILL.md': twin('kit:b') });
    const reversed = repo.json(BASELINE);
    reversed.packages.kit.skills.reverse();
    expect((await sync(repo.write(BASELINE, reversed))).stale).toEqual(['kit:a']);
  });
});

test('a source with no hash is unrecorded only when there is no base', async () => {
  const repo = Repo.with({ ...DOCS, [A]: listing('a', 'docs/x.md') });
  expect([await check(repo), await checkPull(repo)].map(({ skills }) => skills[0].status)).toEqual([
    'unrecorded',
    'current',
  ]);
});

test('a deleted source is looked for where its record, or the base, had it', async () => {
  const files = {
    'p/package.json': { name: 'p', private: true },
    'p/skills/a/SKILL.md': listing('a', 'own.md', 'never.md'),
    'p/own.md': 'P\n',
  };
  const missing = ({ findings }) =>
    findings.filter(({ code }) => code === 'missing_source').map(({ message }) => /`(.*)`/.exec(message)[1]);
  expect(missing(await check((await recorded(files)).write('p/own.md', null)))).toEqual(['never.md', 'p/own.md']);
  expect(missing(await checkPull(Repo.with(files).write('p/own.md', null)))).toEqual(['never.md', 'p/own.md']);
});

test('a conflict takes the side that saw a file go, or that matches but for layout, with its reason', async () => {
  const repo = await recorded({ [A]: listing('a', 'docs', 'z.md'), 'z.md': 'Z\n' });
  await acceptWith({
    root: repo.writeAll({ 'docs/y.md': null, 'z.md': 'Their text.\n' }).root,
    all: true,
    reason: 'Theirs',
  });
  repo.commit().git('switch', 'main');
  await acceptWith({ root: repo.append('docs/y.md').write('z.md', 'Ours.\n').root, all: true, reason: 'Ours' });
  expect(() => repo.commit().git('merge', 'topic')).toThrow();
  expect((await sync(repo.writeAll({ 'docs/y.md': null, 'z.md': 'Their\ntext.\n' }))).stale).toEqual([]);
  expect(bindingsOf(repo).map(({ reason }) => reason)).toEqual(['Theirs', 'Theirs']);
});

test('a skill that stops parsing is still stale', async () => {
  const repo = await recorded({ [A]: listing('a', 'docs/x.md') }, 'docs/x.md');
  expect(faults(await checkPull(repo.write(A, 'Broken')))).toEqual([
    'error missing_frontmatter',
    'warning stale_skill',
  ]);
});

describe("another clone's remotes", () => {
  async function forked() {
    const repo = Repo.with({ ...DOCS, [A]: listing('a', 'acme/kit:docs/x.md') });
    repo.git('remote', 'add', 'origin', 'https://github.com/acme/kit.git');
    await sync(repo);
    repo.append('docs/x.md').land().git('remote', 'remove', 'origin');
    return repo;
  }

  test('lose nothing, even of a source that is gone or one recorded with no prefix', async () => {
    const repo = await forked();
    expect(await sync(repo.write('docs/x.md', null))).toMatchObject({ written: [], stale: ['skills/a'] });
    repo.write('docs/x.md', 'New.\n').edit(BASELINE, /,\s+"(?:prefix|contentHash)": ".*"/g, '');
    expect(await sync(repo)).toMatchObject({ written: [], stale: ['skills/a'] });
  });

  test.each(['docs/x.md', 'docs'])('do not keep %s once it gains the prefix of another repository', async (source) => {
    const repo = (await recorded({ [A]: listing('a', source) })).edit(A, '"docs', '"acme/other:docs');
    await sync(repo);
    expect(bindingsOf(repo)).toEqual([]);
  });

  test('do not keep a source that now names another repository', async () => {
    const repo = (await forked()).edit(A, 'acme/kit', 'acme/other');
    expect(faults(await sync(repo))).toEqual(['warning tracking_dropped']);
    expect(bindingsOf(repo)).toEqual([]);
  });
});

describe('a first record', () => {
  const changedOnBranch = (source) =>
    Repo.with({ ...DOCS, [A]: listing('a', source), [B]: listing('b', source) })
      .append('docs/x.md')
      .commit();

  test.each(['main', 'master'])('blesses only the skills that the branch edited since %s', async (name) => {
    const repo = changedOnBranch('docs/x.md').append(B).append(A, '\n').commit();
    repo.git('branch', '--move', 'main', name);
    expect((await sync(repo)).stale).toEqual(['skills/a']);
  });

  test('follows origin/HEAD before main', async () => {
    const repo = changedOnBranch('docs/x.md');
    repo.git('update-ref', 'refs/remotes/origin/HEAD', 'main');
    expect((await sync(repo.land())).stale).toHaveLength(2);
  });

  test('of a folder knows the content of both its old and its unchanged files', async () => {
    const repo = changedOnBranch('docs');
    await sync(repo);
    expect(await staleIn(repo.writeAll({ 'docs/x.md': '# X\nOne.', 'docs/y.md': '# Y\nTwo.' }))).toEqual([]);
  });
});

describe('tracking_dropped', () => {
  const ignore = (repo) => repo.write('skillgate.json', { ignore: ['skills/a', 'attic'] });
  const unlist = (repo) => repo.write(A, listing('a', 'docs/y.md'));
  const DROPS = [
    ['the binding goes', unlist],
    ['the skill is ignored', ignore],
    ['the skill moves to an ignored folder', (repo) => ignore(repo).move('skills/a', 'attic/a')],
    ['the source is narrowed to a section', (repo) => repo.edit(A, 'x.md', 'x.md#x')],
    ['git ignores the source', (repo) => repo.write('docs/x.md', null).write('.gitignore', 'x.md').commit()],
    ['the baseline goes, though the skill is edited', (repo) => repo.write(BASELINE, null).append(A)],
  ];
  const start = (...changed) => recorded({ [A]: listing('a', 'docs/x.md', 'docs/y.md') }, ...changed);
  const dropIn = async (repo) => findingIn(await checkPull(repo, { failOnStale: true }), 'tracking_dropped');

  test.each(DROPS)('is raised for a stale source when %s', async (_, drop) => {
    expect(await dropIn(drop(await start('docs/x.md')))).toMatchObject({
      severity: 'error',
      paths: ['docs/x.md'],
      introduced: true,
    });
  });

  test.each([DROPS[0], DROPS[1], DROPS[5]])('is not raised for a current source when %s', async (_, drop) => {
    expect(await dropIn(drop(await start()))).toBeUndefined();
  });

  test('is raised with no baseline for a source that changed, unless its folder takes its place', async () => {
    const repo = Repo.with({ ...DOCS, [A]: listing('a', 'docs/x.md') }).append('docs/x.md');
    expect([(await dropIn(unlist(repo))).paths, await dropIn(repo.write(A, listing('a', 'docs')))]).toEqual([
      ['docs/x.md'],
      undefined,
    ]);
  });

  test('is not raised for a skill that is deleted, or accepted and then ignored', async () => {
    const repo = await start('docs/x.md');
    await accept(repo);
    expect([await dropIn(ignore(repo)), await dropIn((await start('docs/x.md')).write(A, null))]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test('is said by sync, and stays a warning once that change accepts the skill', async () => {
    const repo = (await start('docs/x.md')).write(A, listing('a'));
    expect(faults(await sync(repo))).toEqual(['warning tracking_dropped']);
    expect(await accept(repo, 'skills/a')).toMatchObject({ accepted: ['skills/a'], findings: [] });
    expect(faults(await checkPull(repo, { failOnStale: true }))).toEqual(['warning tracking_dropped']);
    await sync(repo.write(A, listing('a', 'docs/x.md')));
    expect(repo.read(BASELINE)).not.toContain('droppedSources');
  });

  test('for a deleted baseline is mended by sync, which puts the old hash back', async () => {
    const repo = (await start('docs/x.md')).write(BASELINE, null);
    expect(await sync(repo)).toMatchObject({ stale: ['skills/a'], findings: [] });
    expect(repo.git('status', '--porcelain')).toBe('');
  });
});

describe('the suggested command', () => {
  async function suggested(repo) {
    const checked = await checkTrees(await openCheckout({ root: repo.root, base: 'main' }));
    return (await buildReview(checked)).acceptArguments.join(' ');
  }

  test('leaves an inherited file of the same folder stale, and that then fails nothing', async () => {
    const repo = (await recorded({ [A]: listing('a', 'docs') }, 'docs/x.md')).append('docs/y.md');
    expect(await suggested(repo)).toMatch(/^skills\/a --introduced --base \w{12}$/);
    await acceptWith({ root: repo.root, introduced: true });
    const report = await checkPull(repo, { failOnStale: true });
    expect([report.ok, skillIn(report, 'skills/a').changedSources]).toMatchObject([true, [{ path: 'docs/x.md' }]]);
    expect(findingIn(report, 'accepted_without_edit').message).toContain('docs/y.md');
  });

  test('names a skill by its file where its id would stand for the whole package', async () => {
    const repo = await recorded({
      'package.json': { name: 'kit' },
      'SKILL.md': listing('kit', 'docs/y.md'),
      [A]: listing('a', 'docs/x.md'),
    });
    expect(await suggested(repo.append('docs/y.md'))).toBe('SKILL.md');
  });
});

describe('cosmetic changes', () => {
  const rewrap = (repo) => repo.edit('docs/x.md', '\n\nOne.', '\nOne.  \n\n');

  test('are none with no baseline, and do not make old staleness new', async () => {
    expect(faults(await checkPull(rewrap(Repo.with({ ...DOCS, [A]: listing('a', 'docs/x.md#x', 'docs') }))))).toEqual(
      [],
    );
    const repo = rewrap(await recorded({ [A]: listing('a', 'docs/x.md') }, 'docs/x.md'));
    expect(skillIn(await checkPull(repo), 'skills/a')).toMatchObject({ status: 'stale', introduced: false });
  });

  test('rewrite nothing on sync, and accept shows agentpack the new bytes', async () => {
    const repo = rewrap(await recorded({ [A]: listing('a', 'docs/x.md'), [B]: listing('b', 'docs/x.md') }));
    expect((await sync(repo)).written).toEqual([]);
    await accept(repo, 'skills/b');
    const hash = createHash('sha256').update(repo.read('docs/x.md')).digest('hex');
    expect(repo.json(BASELINE).packages['./skills'].sourceFiles[0].hash).toBe(`sha256:${hash}`);
    expect(having(await checkPull(repo), 'current')).toHaveLength(2);
  });

  test('count against a record with no content hash, until it is next accepted', async () => {
    const repo = Repo.handbook().append(POLICY, '\n');
    expect(skillIn(await checkPull(repo), '@acme/support:refunds')).toMatchObject({
      status: 'stale',
      introduced: true,
    });
    await accept(repo);
    expect(await staleIn(repo.append(POLICY, '\n'))).toEqual([]);
  });

  test('count against a content hash made by other rules', async () => {
    const repo = (await recorded({ [A]: listing('a', 'docs/x.md') })).edit(BASELINE, '"v1:', '"v9:');
    expect([await staleIn(repo), await staleIn(rewrap(repo))]).toEqual([[], ['skills/a']]);
  });

  test('are no edit of a skill or of its references', async () => {
    const repo = Repo.with({ ...DOCS, [A]: listing('a', 'docs/x.md'), 'skills/a/references/r.md': '* One\n' }).append(
      'docs/x.md',
    );
    repo
      .edit(A, 'Follow the', '\nFollow\nthe')
      .edit(A, 'name: a', "\nname: 'a'")
      .write('skills/a/references/r.md', '- One\n');
    expect(having(await checkPull(repo), 'stale')).toEqual(['skills/a']);
    expect(having(await checkPull(repo.edit(A, 'for a', 'for all')), 'stale')).toEqual([]);
  });
});

test.each(['version', 'library_version', 'metadata:\n  version', 'metadata:\n  library_version'])(
  'a new %j is no edit of a skill',
  async (field) => {
    const stamped = listing('a', 'docs/x.md').replace('name: a', `name: a\n${field}: 1.0.0`);
    const repo = Repo.with({ ...DOCS, [A]: stamped }).append('docs/x.md');
    expect(having(await checkPull(repo.edit(A, '1.0.0', '1.1.0')), 'stale')).toEqual(['skills/a']);
  },
);

test('a Git LFS pointer stands for its content', async () => {
  const oid = createHash('sha256').update(DOCS['docs/x.md']).digest('hex');
  const repo = await recorded({ [A]: listing('a', 'docs/x.md') });
  repo.write('docs/x.md', `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize 10\n`);
  expect(await staleIn(repo)).toEqual([]);
  await sync(repo.write(B, listing('b', 'docs/x.md')));
  expect(await staleIn(repo.write('docs/x.md', DOCS['docs/x.md']))).toEqual([]);
});

describe('writing', () => {
  test('every binding that is recorded has its own hash, and one left alone is not given one', async () => {
    const repo = Repo.handbook().write('packages/support/skills/gifts/SKILL.md', listing('gifts', POLICY));
    await sync(repo);
    expect(bindingsOf(repo).filter(({ hash }) => hash)).toMatchObject([
      { sourcePath: POLICY, localName: 'refund_policy' },
    ]);
    await sync(repo.move('packages/support/skills/refunds', 'packages/support/skills/money'));
    expect(bindingsOf(repo).filter(({ hash }) => hash)).toHaveLength(2);
  });

  test('the shared hash stays as it is while a stale skill holds it', async () => {
    const repo = await recorded({ [A]: listing('a', 'docs/x.md'), [B]: listing('b', 'docs/x.md') }, 'docs/x.md');
    await accept(repo, 'skills/a');
    expect(await sync(repo.append('docs/x.md'))).toMatchObject({ written: [], stale: ['skills/a', 'skills/b'] });
  });

  test('an accept that loses the race starts again, and both take effect', async () => {
    const repo = await recorded(
      { [A]: listing('a', 'docs/x.md'), [B]: listing('b', 'docs/y.md') },
      'docs/x.md',
      'docs/y.md',
    );
    await accept(repo, B);
    const rival = repo.read(BASELINE);
    repo.git('checkout', BASELINE);

    // It asks whether the lock's holder lives once it has worked out what to write.
    const asked = vi.spyOn(process, 'kill');
    onTestFinished(() => asked.mockRestore());
    const waiting = accept(repo.write('.skillgate.lock', String(process.pid)), A);
    await vi.waitFor(() => expect(asked).toHaveBeenCalled(), { timeout: 15_000 });
    repo.write(BASELINE, rival).write('.skillgate.lock', null);
    await waiting;
    expect([await staleIn(repo), repo.git('status', '--porcelain')]).toEqual([[], `M ${BASELINE}`]);
  });

  test('a baseline past the size that can be read is refused', async () => {
    const analysis = await analyseWorkTree({ root: new Repo().writeAll({ ...DOCS, [A]: listing('a', 'docs') }).root });
    const { plans } = await planRecords(analysis);
    const bytes = baselineText(analysis.baseline, plans, LIMITS.baseline).length;
    const within = (limit) => baselineText(analysis.baseline, plans, { bytes: limit, label: 'that' });
    expect([typeof within(bytes), within(bytes - 1).code]).toEqual(['string', 'limit_exceeded']);
  });
});
