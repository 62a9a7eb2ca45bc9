import { describe, expect, test } from 'vitest';
import { init } from '../../src/commands/init.ts';
import { audit as auditIn, fix } from '../../src/index.ts';
import { check, faults, having } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const USE = 'skills/use/SKILL.md';
const [DOC, CODE] = ['docs/a.md', 'src/client.ts'];
const audit = ({ root }) => auditIn({ root });
const start = (body = 'Follow the steps.', sources = [DOC], files = {}) =>
  Repo.with({
    [USE]: skillFile('use', { fields: `sources: ${JSON.stringify(sources)}`, body }),
    [DOC]: '# Returns\n\nA customer may return an order within 30 days.\n\n# Other\n\nText.\n',
    [CODE]: 'export function createRetryPolicy(tries) {\n  return { tries };\n}\n',
    ...files,
  });
const play = (repo, steps) => steps.reduce((one, step) => step(one).commit(), repo);
const changeDoc = (repo) => repo.edit(DOC, 'Text.', 'Other text.');
const editSkill = (repo) => repo.append(USE, '\nBe brief.\n');
const wrong = ({ findings }) => findings.filter(({ term }) => term);

test.each([
  ['its source changed after it', [changeDoc], 'stale'],
  ['it was edited after that', [changeDoc, editSkill], 'current'],
  [
    'a support file was added after that',
    [changeDoc, (repo) => repo.write('skills/use/references/a.md', 'A.\n')],
    'current',
  ],
  [
    'it only got a blank line and a version',
    [changeDoc, (repo) => repo.append(USE, '\n').edit(USE, 'name:', 'version: 2\nname:')],
    'stale',
  ],
  [
    'it was only moved, with its files',
    [
      (repo) => repo.write('skills/use/assets/a.txt', 'A'),
      changeDoc,
      (repo) => repo.move('skills/use', 'skills/deep/use'),
    ],
    'stale',
  ],
  ['its source was only wrapped anew', [(repo) => repo.edit(DOC, 'may return', 'may\nreturn')], 'current'],
  ['its source changed and went back', [changeDoc, (repo) => repo.edit(DOC, 'Other text.', 'Text.')], 'current'],
])('a skill for which %s is as expected', async (_, steps, status) => {
  expect((await audit(play(start(), steps))).skills).toMatchObject([{ status, introduced: null }]);
});

test('sections, folders and an edit that is not committed', async () => {
  const skills = { section: `${DOC}#returns`, other: `${DOC}#other`, folder: 'src', glob: 'src/*.md', edited: DOC };
  const files = Object.entries(skills).map(([name, source]) => [
    `skills/${name}/SKILL.md`,
    skillFile(name, { fields: `sources: ["${source}"]` }),
  ]);
  const repo = changeDoc(start(undefined, [], { ...Object.fromEntries(files), 'src/a.md': '' }))
    .write('src/new.ts', '')
    .commit();
  const report = await audit(repo.append('skills/edited/SKILL.md'));
  expect(having(report, 'stale')).toEqual(['skills/folder', 'skills/other']);
  expect(report.findings.map(({ commit }) => commit)).toEqual(Array(2).fill(repo.git('rev-parse', 'HEAD')));
});

test('each finding has the commit that made the line wrong, and fix writes what is true today', async () => {
  const repo = play(
    start(
      'Call `createRetryPolicy()`, as in [the guide](../../guide/old.md).\n\nAllow 30 days to return an order.',
      [DOC],
      { 'guide/old.md': 'A guide.\n' },
    ),
    [
      (one) => one.move(CODE, 'src/retry.ts'),
      (one) => one.edit('src/retry.ts', 'create', 'build'),
      (one) => one.edit(DOC, '30', '21').move('guide/old.md', 'guide/mid.md'),
      (one) => one.edit(DOC, '21', '14').move('guide/mid.md', 'guide/new.md'),
      editSkill,
    ],
  ).land();
  const commits = [4, 3, 3].map((back) => repo.git('rev-parse', `HEAD~${back}`));
  const found = wrong(await audit(repo)).sort((a, b) => b.term.localeCompare(a.term));
  expect(found.map(({ replacement, commit }) => [replacement, commit])).toEqual(
    ['buildRetryPolicy', '14 days', '../../guide/new.md'].map((text, at) => [text, commits[at]]),
  );
  expect(found[0].message).toContain(`${commits[0].slice(0, 9)}, ${found[0].date}`);
  await fix({ root: repo.root });
  expect(wrong(await audit(repo))).toEqual([]);
});

describe('a name', () => {
  const naming = (repo) => repo.append(USE, '\nCall `createRetryPolicy()`.\n');
  const removing = (repo) => repo.write(CODE, 'export {};\n');

  test.each([
    ['written before it went', [naming, removing], 1],
    ['written after it went', [removing, naming], 0],
    ['written as it went', [(repo) => naming(removing(repo))], 0],
    [
      'that came back elsewhere',
      [naming, removing, (repo) => repo.write('lib/a.js', 'export const createRetryPolicy = 1;\n')],
      0,
    ],
  ])('%s is judged by when it went', async (_, steps, count) => {
    expect(wrong(await audit(play(start(undefined, []), steps)))).toHaveLength(count);
  });

  test('written on a branch while main removed it is found', async () => {
    const repo = removing(start(undefined, [])).commit();
    repo.git('switch', '--quiet', 'main');
    naming(repo).commit().git('merge', '--quiet', '--no-edit', 'topic');
    expect(wrong(await audit(repo))).toMatchObject([{ commit: repo.git('rev-parse', 'topic') }]);
  });

  test('is found in a clone that lacks some file of its past', async () => {
    const repo = play(start(undefined, []), [
      (one) => naming(one).write('big.bin', 'x'),
      (one) => removing(one).write('big.bin', null),
    ]);
    repo.write(`.git/objects/${repo.git('rev-parse', 'HEAD~1:big.bin').replace(/^../, '$&/')}`, null);
    expect(wrong(await audit(repo))).toHaveLength(1);
  });
});

test('a shallow clone is refused, and init there says that it blesses today', async () => {
  const clone = new Repo();
  clone.git('clone', '--quiet', '--depth=1', `file://${changeDoc(start()).commit().root}`, '.');
  await expect(audit(clone)).rejects.toThrow(/git fetch --unshallow/);
  expect((await init({ root: clone.root })).notes[0]).toMatch(/as they are today/);
});

describe('init', () => {
  const RELEASE = '.github/workflows/skillgate-release.yml';
  const manifest = (fields) => ({ 'package.json': { name: 'kit', version: '1.0.0', agentpack: {}, ...fields } });
  const initIn = (repo, options) => init({ root: repo.root, ...options });

  test('records what history shows to be stale as stale, and a dry run writes nothing', async () => {
    const repo = changeDoc(start()).commit();
    const dry = await initIn(repo, { dryRun: true });
    expect([repo.git('status', '--porcelain'), dry.notes[0]]).toEqual(['', expect.stringContaining('`skills/use`')]);
    expect((await initIn(repo)).written).toEqual(dry.written);
    expect(faults(await check(repo))).toEqual(['warning stale_skill']);
  });

  test.each([
    ['skill packages', manifest(), {}, true],
    ['skill packages, when told not to', manifest(), { release: false }, false],
    ['a library', manifest({ agentpack: undefined }), {}, false],
    ['a library, when told to', manifest({ agentpack: undefined }), { release: true }, true],
    ['a team that has one', { ...manifest(), '.github/workflows/cd.yml': 'run: pnpm -r publish' }, {}, false],
  ])('a release workflow for %s is as asked', async (_, files, options, isWritten) => {
    const repo = start(undefined, [], files);
    await initIn(repo, options);
    expect(repo.has(RELEASE)).toBe(isWritten);
  });

  test('the release installs and builds as the repository does', async () => {
    const repo = start(
      undefined,
      [],
      manifest({ packageManager: 'pnpm@10.0.0', main: 'dist/a.js', scripts: { build: 'tsc' } }),
    );
    await initIn(repo);
    expect(repo.read(RELEASE)).toMatch(
      /package-manager-cache: false\s+- run: corepack enable\s+- run: pnpm install\s+- run: pnpm run build\s+- uses:/,
    );
  });

  test('a second run replaces its placeholder, and no other byte', async () => {
    const repo = start();
    await initIn(repo);
    const CHECK = '.github/workflows/skillgate.yml';
    const edited = repo.append(CHECK, '# ours\n').read(CHECK);
    expect((await initIn(repo, { uses: 'acme/gate@v2' })).written).toHaveLength(3);
    expect([repo.read(CHECK), (await initIn(repo, { uses: 'other/gate@v3' })).written]).toEqual([
      edited.replace('YOUR_ORG/skillgate@v1', 'acme/gate@v2'),
      [],
    ]);
  });

  test('suggests what a skill with no source links to or names', async () => {
    const repo = start(
      'See `docs/a.md`, [the code](../../src/client.ts), `references/own.md` and your `README.md`.',
      [],
      { 'skills/use/references/own.md': '', 'README.md': '' },
    );
    expect((await initIn(repo, { dryRun: true })).suggestions).toEqual([{ file: USE, sources: [CODE, DOC] }]);
  });
});

test('a staged check reads the index alone', async () => {
  const repo = start('Call `createRetryPolicy()`.', []).write(CODE, '').write('skills/later/SKILL.md', '');
  repo.git('add', '--intent-to-add', 'skills/later');
  expect(faults(await check(repo, { staged: true }))).toEqual([]);
  repo.git('add', CODE);
  expect(faults(await check(repo.write(CODE, 'export function createRetryPolicy() {}\n'), { staged: true }))).toEqual([
    'warning removed_reference',
  ]);
});
