import { describe, expect, test } from 'vitest';
import { accept, check, checkPull, faults, findingIn, having, skillIn, sync } from '../support/gate.js';
import { BASELINE, POLICY, REFUNDS, Repo, skillFile } from '../support/repo.js';

const GUIDE = 'docs/guide.md';
const START = 'skills/start/SKILL.md';
const idsIn = async (repo) => (await check(repo)).skills.map(({ id }) => id);
const isStale = async (repo) => having(await checkPull(repo), 'stale').length > 0;

describe('finding skills', () => {
  test('exports, loose skills, and what is skipped', async () => {
    const skills = [
      '',
      'lore/a',
      'lore/a/deep',
      'lore/fixtures',
      'skills/b',
      'lore/own',
      'lore/own/skills/c',
      'dist/x',
      'test/fixtures',
      'test/fixtures/x',
      'testdata/x',
      'lore/_artifacts/x',
      'node_modules/x',
    ];
    const repo = Repo.with({
      'package.json': { name: '@a/p', private: true, agentpack: { root: './lore/' } },
      'lore/own/package.json': { name: 'own', private: true },
      'docs/skill.md': skillFile('page'),
      'templates/package.json': '{ "name": {{name}} }',
      ...Object.fromEntries(skills.map((dir) => [`./${dir}/SKILL.md`, skillFile(dir.split('/').at(-1) || 'p')])),
    });
    expect(await idsIn(repo)).toEqual(['@a/p', '@a/p:a', '@a/p:deep', '@a/p:fixtures', 'own', 'own:c', 'skills/b']);
    expect(faults(await check(repo))).toEqual([]);
  });

  test('outside git the folder is walked', async () => {
    expect(await idsIn(new Repo().write('skills/ünï code/SKILL.md', skillFile('a')))).toEqual(['skills/ünï code']);
  });

  test('a link to a counted skill is an alias, and loops and dangling links are no skills', async () => {
    const repo = Repo.with({ '.agents/skills/a/SKILL.md': skillFile('a') });
    repo
      .link('.claude/skills', '../.agents/skills')
      .link('.agents/skills/loop', 'loop')
      .link('.agents/skills/up', '..')
      .link('x/SKILL.md', 'nowhere');
    expect([await idsIn(repo), faults(await checkPull(repo))]).toEqual([
      ['.agents/skills/a'],
      ['warning broken_symlink', 'warning broken_symlink'],
    ]);
  });

  test('a linked folder under a package would not ship', async () => {
    const repo = Repo.library([GUIDE], { 'shared/b/SKILL.md': skillFile('b') }).link('skills/b', '../shared/b');
    expect((await check(repo)).findings).toMatchObject([
      { code: 'skill_not_published', severity: 'error', file: 'skills/b' },
    ]);
  });

  test.each([
    [{ agentpack: {}, keywords: ['agent-skill'] }, 'agentpack'],
    [{ skillpm: {}, intent: {} }, 'skillpm'],
    [{ keywords: ['tanstack-intent'] }, 'intent'],
    [{}, 'plain'],
  ])('%j is %s', async (fields, convention) => {
    const repo = Repo.with({ 'package.json': { name: 'p', ...fields }, 'skills/a/SKILL.md': skillFile('a') });
    expect((await check(repo)).packages).toMatchObject([{ convention, private: convention === 'plain' }]);
  });

  test('a skillpm package that only gathers skill packages needs no skill', async () => {
    const manifest = (name, dependencies) => ({ name, version: '1.0.0', keywords: ['agent-skill'], dependencies });
    const repo = Repo.with({
      'a/package.json': manifest('a'),
      'a/skills/a/SKILL.md': skillFile('a'),
      'all/package.json': manifest('all', { a: '^1.0.0' }),
    });
    expect(faults(await check(repo))).toEqual([]);
    expect(faults(await check(repo.setFields('all', { dependencies: { lodash: '*' } })))).toEqual([
      'error missing_skill',
    ]);
  });
});

describe('frontmatter sources', () => {
  /** One skill for each spelling. */
  function spelled(sources, files) {
    const skills = sources.map((source, index) => [
      `skills/s${index}/SKILL.md`,
      skillFile(`s${index}`, { fields: `sources: ${JSON.stringify([source])}` }),
    ]);
    const having = ({ skills }, wanted) =>
      sources.filter((_, index) => skills.find(({ id }) => id.endsWith(`:s${index}`)).status === wanted);
    return [Repo.library([], { ...Object.fromEntries(skills), ...files }), having];
  }

  const TRACKED = [
    'acme/toolkit:docs/guide.md',
    'ACME/Toolkit:docs/guide.md',
    'toolkit:docs/guide.md',
    'kit:docs/guide.md',
    '@acme/kit:docs/guide.md',
    './docs/guide.md',
    'docs\\guide.md',
    'docs',
    'docs/',
    '.',
    'docs/*.md',
    '**/{guide,other}.md',
    'docs/guide.md#waiting',
    'docs/guide.md#Retry-Rules',
    'docs/guide.md#L1-L3',
  ];
  test('each spelling is tracked, with and without a baseline', async () => {
    const [repo, spellingsThatAre] = spelled(TRACKED);
    expect(spellingsThatAre(await checkPull(repo.append(GUIDE)), 'stale')).toEqual(TRACKED);
    await accept(repo);
    expect([faults(await check(repo)), spellingsThatAre(await check(repo.append(GUIDE)), 'stale')]).toEqual([
      [],
      TRACKED,
    ]);
  });

  const ELSEWHERE = [
    'other/toolkit:docs/guide.md',
    'https://example.com/docs/guide.md',
    'example.com/guide',
    'acme/toolkit:issue#57',
    'Talks with the team',
    'built/api.md',
    'built/*.md',
    'built',
    'node_modules/x/README.md',
  ];
  test('what lives elsewhere is not tracked, and is no warning', async () => {
    const [repo, spellingsThatAre] = spelled(ELSEWHERE, { '.gitignore': 'built/\n' });
    const report = await checkPull(repo.append(GUIDE));
    expect([faults(report), spellingsThatAre(report, 'current')]).toEqual([[], ELSEWHERE]);
    expect(report.skills.flatMap(({ untrackedSources }) => untrackedSources)).toEqual(ELSEWHERE);
  });

  test('a git remote makes a prefix ours', async () => {
    const repo = Repo.library(['fork/place:docs/guide.md']);
    repo.git('remote', 'add', 'upstream', 'git@example.com:Fork/place.git');
    expect(await isStale(repo.append(GUIDE))).toBe(true);
  });

  test('a path may start at the package, even once its file is gone', async () => {
    const repo = Repo.with({
      'p/package.json': { name: 'p', private: true },
      'p/skills/a/SKILL.md': skillFile('a', { fields: 'sources: [src/a.ts]' }),
      'p/src/a.ts': '',
    });
    expect(skillIn(await checkPull(repo.write('p/src/a.ts', null)), 'p:a').changedSources).toEqual([
      { path: 'p/src/a.ts', change: 'deleted' },
    ]);
  });

  test.each(['app/[id]/(shop)/page.tsx', 'app/[id]', 'app/**/(shop)/*.tsx', 'docs/c#/é ü.md'.normalize('NFD')])(
    '%s is found',
    async (source) => {
      const repo = Repo.library([source], { 'app/[id]/(shop)/page.tsx': '', 'docs/c#/é ü.md': '' });
      expect(await isStale(repo.append('app/[id]/(shop)/page.tsx').append('docs/c#/é ü.md'))).toBe(true);
    },
  );

  test('a section has its subsections, and nothing before or after', async () => {
    const repo = Repo.library([`${GUIDE}#retry-rules`]);
    expect(
      await isStale(repo.edit(GUIDE, 'Run it.', '```\n## Retry rules\n```').append(GUIDE, '\n## Later\n\nMore.\n')),
    ).toBe(false);
    expect(await isStale(repo.edit(GUIDE, 'a second', 'a minute'))).toBe(true);
  });

  test('a renamed heading is a missing source, with the nearest one', async () => {
    const report = await checkPull(
      Repo.library([`${GUIDE}#retry-rules`]).edit(GUIDE, 'Retry rules', 'The `retry` rules'),
    );
    expect([faults(report), findingIn(report, 'missing_source').fix]).toEqual([
      ['warning missing_source', 'warning stale_skill'],
      expect.stringContaining('`the-retry-rules`'),
    ]);
  });

  test('a folder reports each file, and each can be accepted alone', async () => {
    const repo = Repo.library(['docs'], { 'docs/a.md': 'A\n', 'docs/b.md': 'B\n' });
    await sync(repo);
    repo.move('docs/a.md', 'docs/c.md').write('docs/b.md', null).write('docs/d.md', 'D\n').append(GUIDE);
    const changes = async () =>
      skillIn(await check(repo), '@acme/kit:start').changedSources.map(({ path, change }) => `${path} ${change}`);
    expect(await changes()).toEqual(['docs/a.md renamed', 'docs/b.md deleted', 'docs/d.md added', `${GUIDE} modified`]);
    await accept(repo, 'docs/b.md', GUIDE);
    expect(await changes()).toEqual(['docs/a.md renamed', 'docs/d.md added']);
    expect(repo.json(BASELINE).packages['@acme/kit'].sourceFiles).toEqual([]);
  });

  test('a source that never existed is a warning, and no staleness', async () => {
    const report = await checkPull(Repo.library(['docs/never.md']), { failOnStale: true });
    expect(report.findings).toMatchObject([{ code: 'missing_source', severity: 'warning', introduced: false }]);
  });

  test('paths that no disk could hold are missing, and no crash', async () => {
    const skill = skillFile('a', {
      fields: 'sources: ["a\\0b.md"]',
      block: `source a = "${'a/'.repeat(100_000)}b.md"`,
    });
    expect(faults(await checkPull(Repo.with({}).write('a/SKILL.md', skill)))).toContain('error missing_source');
  });

  test('more than 10,000 files are refused by name', async () => {
    const repo = new Repo().write('a/SKILL.md', skillFile('a', { fields: 'sources: [many]' }));
    for (let index = 0; index <= 10_000; index++) repo.write(`many/${index}`, '');
    expect((await check(repo)).findings).toMatchObject([
      { code: 'limit_exceeded', line: 4, message: expect.stringContaining('10,000') },
    ]);
  });

  test.each([
    'requires: start',
    'requires: [unknown, start]',
    'requires: unknown, start',
    'metadata:\n  requires: skills/start/SKILL.md',
  ])('%j carries affected, in its own package first', async (fields) => {
    const repo = Repo.library([GUIDE], {
      'skills/next/SKILL.md': skillFile('next', { fields }),
      'a/package.json': { name: 'a', private: true },
      'a/skills/start/SKILL.md': skillFile('start'),
      'a/skills/next/SKILL.md': skillFile('next', { fields }),
    });
    expect(having(await checkPull(repo.append(GUIDE)), 'affected')).toEqual(['@acme/kit:next']);
  });
});

describe('links', () => {
  const linking = (body, files) => Repo.library([GUIDE], files).append(START, `\n${body}\n`);

  test('what is no file of the repository, or ships, raises nothing', async () => {
    const body =
      '[a](https://x.test) [b](#top) [c](/docs/x) [d](mailto:a@example.com) [e]({url}/x.md) [f](url) [g](../../dist/x.js) [h](my%20file.md#x) [i](<my file.md>) [j](../) `[k](no.md)`';
    expect(faults(await check(linking(body, { '.gitignore': 'dist\n', 'skills/start/my file.md': '' })))).toEqual([]);
  });

  test('images and reference links count', async () => {
    expect(faults(await check(linking('![a](a.png) [b][guide]\n\n[guide]: ../../docs/guide.md')))).toEqual([
      'error reference_not_published',
      'warning broken_link',
    ]);
  });

  test('a skill that does not ship gets no findings for its links', async () => {
    expect(faults(await check(linking('[a](a.md)').setFields('', { files: [] })))).toEqual([
      'error skill_not_published',
    ]);
  });
});

describe('skillgate.json', () => {
  test('the last matching override wins, and ignore hides a package from all rules', async () => {
    const overrides = [
      { paths: ['packages'], rules: { stale_skill: 'off' } },
      { paths: ['**/refunds/**'], rules: { stale_skill: 'error' } },
    ];
    const repo = Repo.handbook({
      'skillgate.json': { overrides, ignore: ['examples/*', '!examples/good'] },
      'examples/bad/SKILL.md': '',
      'examples/good/SKILL.md': skillFile('good'),
    });
    const report = await check(repo.append(POLICY).append('knowledge/shipping-times.md'));
    expect([faults(report), findingIn(report, 'stale_skill').file, report.skills.length]).toEqual([
      ['error stale_skill'],
      REFUNDS,
      6,
    ]);
  });

  test.each([
    ['{\n"failOnstale": true }', /:2: Unknown key `failOnstale`. Did you mean `failOnStale`/],
    ['{ "overrides": [{ "paths": [],\n"rules": { "brokn_link": "off" } }] }', /:2: .*`broken_link`/],
    ['{ "rules": { "broken_link": "warn" } }', /Did you mean `warning`/],
    ['{ "ignore": "x" }', /list of globs/],
    ['{ “ignore”: [] }', /curly/],
    ['{ // why\n}', /no comments/],
    ['```json\n{}\n```', /Markdown fence/],
    ['[]', /JSON object/],
  ])('%j is refused with its line', async (text, cause) => {
    await expect(check(new Repo().write('skillgate.json', text))).rejects.toThrow(cause);
  });

  test('it is read in UTF-16', async () => {
    const repo = Repo.handbook({ 'skillgate.json': Buffer.from('\ufeff{ "failOnStale": true }', 'utf16le') });
    expect((await check(repo.append(POLICY))).ok).toBe(false);
  });
});

test('a manifest in UTF-16, or past the limit, is named as such', async () => {
  const repo = Repo.handbook();
  const path = 'packages/voice/package.json';
  const text = repo.read(path);
  expect((await check(repo.write(path, Buffer.from(`\ufeff${text}`, 'utf16le')))).findings).toMatchObject([
    { code: 'invalid_manifest', message: expect.stringContaining('UTF-16') },
  ]);
  expect((await check(repo.write(path, text + ' '.repeat(2 ** 20)))).findings).toMatchObject([
    { code: 'limit_exceeded', file: path },
  ]);
});

test('a mistyped agentpack.root is named where it breaks an import', async () => {
  const repo = Repo.handbook().setFields('packages/support', { agentpack: { root: 'Skills' } });
  expect(findingIn(await check(repo), 'unresolved_import').fix).toContain('`packages/support/Skills`');
});

test('a manifest that a double-byte code page breaks is told so', async () => {
  const repo = Repo.handbook().write(
    'packages/voice/package.json',
    Buffer.from('{ "name": "@acme/voice", "description": "\x95\x5c" }', 'latin1'),
  );
  expect(findingIn(await check(repo), 'invalid_manifest').message).toContain('not saved as UTF-8');
});

test('a version nested deeper than the call stack is a finding', async () => {
  const repo = Repo.handbook().edit(
    'packages/voice/package.json',
    '"1.4.0"',
    '['.repeat(100_000) + ']'.repeat(100_000),
  );
  expect(faults(await check(repo))).toEqual(['error missing_package_version']);
});
