import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { init } from '../../src/commands/init.ts';
import { inspect } from '../../src/commands/inspect.ts';
import { audit, fix } from '../../src/index.ts';
import { accept, check, checkPull, faults, findingIn, sync } from '../support/gate.js';
import { PROJECT } from '../support/machine.js';
import { BASELINE, Repo, skillFile } from '../support/repo.js';
import { besideUpstream, cacheOf, objectsIn, USE, WINDOW } from '../support/upstreams.js';

const REFUNDS = 'acme/policies:refunds.md';
const online = (repo, options) => check(repo, { upstream: true, ...options });
const changesIn = ({ skills }) => skills[0].changedSources.map(({ path, change }) => `${change} ${path}`);
const bindingsOf = (repo) => Object.values(repo.json(BASELINE).packages)[0].skills[0].sourceBindings;

async function recorded(...args) {
  const scene = besideUpstream(...args);
  expect(faults(await sync(scene.repo))).toEqual([]);
  scene.repo.land();
  return scene;
}

describe('a source in an upstream', () => {
  test('is recorded with its commit, goes stale, names its line, and is fixed and accepted', async () => {
    const { repo, upstream } = await recorded([REFUNDS]);
    expect(bindingsOf(repo)).toMatchObject([{ sourcePath: REFUNDS, commit: upstream.git('rev-parse', 'HEAD') }]);
    expect(repo.json(BASELINE).packages['./skills'].sourceFiles).toEqual([]);
    upstream.edit('refunds.md', '30', '14').commit();
    expect(await sync(repo)).toMatchObject({ written: [], stale: ['skills/use'] });
    expect((await fix({ root: repo.root, audit: true })).written).toEqual([USE]);
    expect(repo.read(USE)).toContain('14 days');
    expect(await accept(repo, REFUNDS)).toMatchObject({ ok: true, accepted: ['skills/use'], stale: [] });
    expect(bindingsOf(repo)[0].commit).toBe(upstream.git('rev-parse', 'HEAD'));
  });

  test('may be a section, a folder, a glob, the root, or behind a link', async () => {
    const guide = '# Guide\n\n## Limits\n\nTen.\n\n## Other\n\nText.\n';
    const files = { 'guide.md': guide, 'a/one.md': '1\n', 'a/b/two.md': '2\n', 'a/b/x.txt': 'x\n', 'real/r.md': 'r\n' };
    const sources = ['guide.md#limits', 'a/', '**/t*.md', 'a/*/*.txt', 'linked/r.md', ''];
    const { repo, upstream } = besideUpstream([], files);
    upstream.link('linked', 'real').commit();
    sources.forEach((path, at) =>
      repo.write(`skills/s${at}/SKILL.md`, skillFile(`s${at}`, { fields: `sources: ["Acme/Policies:${path}"]` })),
    );
    expect(faults(await sync(repo.write('skills/use', null)))).toEqual([]);
    upstream.edit('guide.md', 'Text', 'Words').append('a/b/two.md').write('top.md', 'New.\n').append('real/r.md');
    upstream.write('a/b/x.txt', null).write('a/b/y.txt', 'y\n').commit();
    const { skills } = await online(repo);
    expect(skills.map(({ changedSources }) => changedSources.map(({ path }) => path.split(':')[1]))).toEqual([
      [],
      ['a/b/two.md', 'a/b/x.txt', 'a/b/y.txt'],
      ['a/b/two.md', 'top.md'],
      ['a/b/x.txt', 'a/b/y.txt'],
      ['linked/r.md'],
      ['a/b/two.md', 'a/b/x.txt', 'a/b/y.txt', 'guide.md', 'real/r.md', 'top.md'],
    ]);
  });

  test('may be bound by a block, and at a tag', async () => {
    const block = `source policy = "${REFUNDS}"`;
    const own = { [USE]: skillFile('use', { block, body: 'See [it](source:policy){context="the window"}.' }) };
    const { repo, upstream } = besideUpstream([], undefined, { own, setting: { ref: 'v1' } });
    upstream.git('tag', '--annotate', '--message', 'First', 'v1');
    await sync(repo);
    expect(bindingsOf(repo)[0].commit).toBe(upstream.git('rev-parse', 'HEAD'));
    upstream.append('refunds.md').commit();
    expect([faults(await check(repo)), faults(await online(repo))]).toEqual([[], []]);
    expect(changesIn(await online(repo.edit('skillgate.json', 'v1', 'main')))).toEqual([`modified ${REFUNDS}`]);
  });

  test('brings only what it names, also from a server that refuses to filter trees', async () => {
    const others = { 'big/deep/x.md': 'x\n', 'docs/other.md': 'o\n', 'package.json': '{}', 'skills/x/SKILL.md': '!' };
    const { repo, upstream } = await recorded(['acme/policies:docs/a.md'], { 'docs/a.md': WINDOW, ...others });
    const ids = (...names) => upstream.git('rev-parse', ...names).split('\n');
    const cache = cacheOf(`file://${upstream.root}`);
    expect(objectsIn(cache)).toEqual(ids('HEAD', 'HEAD:', 'HEAD:docs', 'HEAD:docs/a.md').sort());
    expect(readFileSync(join(cache, '.git/config'), 'utf8')).not.toContain('policies');

    upstream.append('.git/config', '[uploadpackfilter "tree"]\n\tallow = false\n').append('docs/a.md').commit();
    expect(changesIn(await online(repo))).toEqual(['modified acme/policies:docs/a.md']);
    expect(objectsIn(cache)).not.toContain(ids('HEAD:docs/other.md')[0]);
  });

  test("never makes that repository's skills and packages ours, and many files come in one request", async () => {
    const pages = Object.fromEntries(Array.from({ length: 501 }, (_, at) => [`p/${at}.md`, `${at}\n`]));
    const files = { ...pages, 'package.json': { name: 'theirs', version: '1.0.0' }, 'skills/x/SKILL.md': 'broken' };
    const { repo } = await recorded(['acme/policies:/'], files);
    const report = await online(repo);
    expect([report.packages, report.skills.length, faults(report)]).toEqual([[], 1, []]);
    expect(Object.keys(bindingsOf(repo)[0].commits)).toHaveLength(503);
  });

  test('that was renamed is said to be, and `fix` repoints it with its hash', async () => {
    const { repo, upstream } = await recorded([REFUNDS]);
    upstream.move('refunds.md', 'money/returns.md').commit();
    expect(findingIn(await online(repo), 'missing_source').fix).toContain('`acme/policies:money/returns.md`');
    await fix({ root: repo.root, audit: true });
    expect(await sync(repo)).toMatchObject({ findings: [], stale: [] });
    expect(bindingsOf(repo)[0].sourcePath).toBe('acme/policies:money/returns.md');
  });

  test('stays stale when the recorded commit was rewritten away', async () => {
    const { repo, upstream } = await recorded([REFUNDS]);
    repo.edit(BASELINE, bindingsOf(repo)[0].commit, 'f'.repeat(40));
    upstream.edit('refunds.md', '30', '14').commit();
    expect(faults(await online(repo))).toEqual(['warning stale_skill']);
  });

  test("with no record is held against itself at the skill's last edit, which `init` records", async () => {
    const { repo, upstream } = besideUpstream([REFUNDS]);
    const then = upstream.git('rev-parse', 'HEAD');
    const tree = upstream.edit('refunds.md', '30', '14').commit().git('rev-parse', 'HEAD:');
    const person = 'Test <test@example.com> 4000000000 +0000';
    upstream.write('.git/later', `tree ${tree}\nparent ${then}\nauthor ${person}\ncommitter ${person}\n\nLater\n`);
    upstream.git('update-ref', 'HEAD', upstream.git('hash-object', '-w', '-t', 'commit', '.git/later'));
    repo.append(USE, '\nAsk for the receipt.\n').commit();
    expect(faults(await audit({ root: repo.root }))).toEqual(['warning stale_skill', 'warning outdated_text']);
    await init({ root: repo.root });
    expect(bindingsOf(repo)[0].commit).toBe(then);
  });

  test('that is given up while stale is said by `sync`', async () => {
    const { repo, upstream } = await recorded([REFUNDS, 'a.md'], undefined, { own: { 'a.md': 'A.\n' } });
    upstream.append('refunds.md').commit();
    repo.edit(USE, `"${REFUNDS}",`, '');
    expect(faults(await checkPull(repo))).toEqual(['warning baseline_outdated']);
    expect(faults(await sync(repo))).toEqual(['warning tracking_dropped']);
  });

  test('is read by two commands at once, with a cache that would be inside the work tree', async () => {
    const { repo, upstream } = await recorded([REFUNDS]);
    upstream.append('refunds.md').commit();
    vi.stubEnv('XDG_CACHE_HOME', repo.path('cache'));
    const reports = await Promise.all([online(repo), online(repo)]).finally(vi.unstubAllEnvs);
    expect([reports.map(changesIn), repo.has('cache')]).toEqual([Array(2).fill([`modified ${REFUNDS}`]), false]);
  });
});

describe('a pull request', () => {
  test('does not look, says so, and shows what it accepted', async () => {
    const { repo, upstream } = await recorded([REFUNDS]);
    upstream.append('refunds.md').commit();
    const looked = await checkPull(repo, { upstream: true, failOnStale: true });
    expect([looked.ok, looked.skills[0]]).toMatchObject([true, { status: 'stale', introduced: false }]);
    await accept(repo);
    upstream.write('.', null);
    const { skills, ok } = await checkPull(repo, { failOnStale: true });
    expect([ok, skills]).toMatchObject([true, [{ status: 'accepted', uncheckedUpstreams: ['acme/policies'] }]]);
    expect((await inspect({ root: repo.root, target: REFUNDS })).skills[0].sources[0].status).toBe('unchecked');
  });

  test('makes no cache, and cannot lose the hash unseen', async () => {
    const fresh = besideUpstream([REFUNDS]);
    expect(faults(await checkPull(fresh.repo, { failOnStale: true }))).toEqual([]);
    expect(existsSync(cacheOf(`file://${fresh.upstream.root}`))).toBe(false);
    const { repo } = await recorded([REFUNDS]);
    expect(faults(await checkPull(repo.edit(BASELINE, /"hash": "[^"]*",/, '')))).toEqual(['warning baseline_outdated']);
  });

  test('is offered the config line for a repository that is not listed', async () => {
    const { repo } = besideUpstream([REFUNDS]);
    const offer = '`"upstreams": { "acme/policies": {} }`';
    expect(findingIn(await check(repo.write('skillgate.json', null)), 'untracked_source').fix).toContain(offer);
    expect((await init({ root: repo.root, dryRun: true })).nextSteps.join()).toContain(offer);
    repo.write(USE, skillFile('use', { block: `source policy = "${REFUNDS}"` }));
    expect(findingIn(await check(repo), 'missing_source').fix).toContain(offer);
  });
});

describe('an upstream that cannot be read', () => {
  test.each([
    ['no repository was found', ({ upstream }) => upstream.write('.', null)],
    ['no branch, tag or commit `trunk`', ({ repo }) => repo.edit('skillgate.json', '{}', '{ "ref": "trunk" }')],
    ['there is no `origin`', ({ repo }) => repo.git('remote', 'remove', 'origin')],
  ])('says %s, keeps its record, and its skills cannot be accepted', async (words, spoil) => {
    const scene = await recorded([REFUNDS, 'a.md'], undefined, { own: { 'a.md': 'A.\n' } });
    const { repo } = scene;
    const record = repo.append('a.md').read(BASELINE);
    spoil(scene);
    const synced = await sync(repo);
    expect([faults(synced), synced.findings[0].message]).toEqual([
      ['warning upstream_unreachable'],
      expect.stringContaining(words),
    ]);
    expect([faults(await accept(repo)), repo.read(BASELINE)]).toEqual([['error upstream_unreachable'], record]);
    expect(await accept(repo, 'a.md')).toMatchObject({ ok: true, stale: [] });
  });

  test('leaves the saved record of upstreams and submodules as it is', async () => {
    const repo = new Repo();
    cpSync(join(PROJECT, 'fixtures/other-repositories'), repo.root, { recursive: true });
    const [{ commit }] = repo.json(BASELINE).packages['./skills'].skills[0].sourceBindings;
    Repo.with({}, repo).git('update-index', '--add', '--cacheinfo', `160000,${commit},vendor/labels`);
    const report = await check(repo);
    expect([faults(report), report.skills.map(({ status }) => status)]).toEqual([[], Array(3).fill('current')]);
    expect((await sync(repo)).written).toEqual([]);
  });
});
