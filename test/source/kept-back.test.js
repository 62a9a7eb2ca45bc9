// What must not reach a runtime, a site or a tarball unremarked.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { list } from 'tar/list';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { site } from '../../src/commands/site.ts';
import { build, check, checkPull, faults, findingIn } from '../support/gate.js';
import { scratch } from '../support/machine.js';
import { Repo, skillFile } from '../support/repo.js';

const USE = 'skills/use/SKILL.md';
const KIT = { name: 'kit', version: '1.0.0', files: ['skills'], keywords: ['tanstack-intent'] };
const kit = (fields, files) =>
  new Repo().writeAll({ 'package.json': { ...KIT, ...fields }, [USE]: skillFile('use'), ...files });

describe('the runtime', () => {
  const MARGINS = 'skills/use/references/margins.md';
  const withRuntime = (files) =>
    kit({ agentpack: {}, files: ['skills', 'dist'] }, { [MARGINS]: 'Private.\n', ...files });
  const copy = 'dist/kit-use/references/margins.md';

  test('is outdated once npm keeps an original back, and a build takes the copy out', async () => {
    const repo = withRuntime();
    await build(repo);
    expect([repo.has(copy), faults(await check(repo))]).toEqual([true, []]);
    repo.write('skills/use/.npmignore', 'margins.md\n');
    expect((await check(repo)).findings).toMatchObject([
      { code: 'runtime_outdated', file: copy, message: expect.stringContaining('keeps back') },
    ]);
    await build(repo);
    expect([repo.has(copy), faults(await check(repo))]).toEqual([false, []]);
  });

  test('leaves out a skill that npm leaves out', async () => {
    const repo = withRuntime({ 'skills/draft/SKILL.md': skillFile('draft'), 'skills/.npmignore': 'draft\n' });
    await build(repo);
    expect([readdirSync(repo.path('dist')), faults(await check(repo))]).toEqual([
      ['agentpack.json', 'kit-use'],
      ['error skill_not_published'],
    ]);
  });

  test("keeps another step's files beside a skill, and in a folder that agentpack bundled", async () => {
    const theirs = ['dist/kit-use/scripts/a.js', 'dist/kit-use/references/api.md', 'dist/lib/built.js'];
    const repo = withRuntime({ 'lib/a.js': '', 'dist/agentpack.json': { exports: [], bundledFiles: ['lib'] } });
    await build(repo.setFields('', { files: ['skills', 'dist', 'lib'] }));
    for (const path of theirs) repo.write(path, 'compiled();\n');
    await build(repo.write('lib/a.js', null));
    expect([theirs.filter((path) => repo.has(path)), repo.has('dist/lib/a.js'), faults(await check(repo))]).toEqual([
      theirs,
      false,
      [],
    ]);
  });
});

test('a site serves neither an internal skill nor a file that npm keeps back', async () => {
  const repo = kit(
    {},
    {
      'skills/margins/SKILL.md': skillFile('margins', { fields: 'metadata:\n  internal: true' }),
      'skills/open/SKILL.md': skillFile('open', { fields: 'metadata:\n  internal: false' }),
      'skills/use/.npmignore': 'notes.md\n',
      'skills/use/notes.md': '',
      'skills/use/form.md': '',
    },
  );
  const { skills, folder } = await site({ root: repo.root, out: scratch() });
  const served = [];
  await list({ file: join(folder, 'use.tar.gz'), onReadEntry: ({ path }) => served.push(path) });
  expect([skills.map(({ name }) => name), served]).toEqual([
    ['open', 'use'],
    ['SKILL.md', 'form.md'],
  ]);
});

describe('a leak stays an error unless the release plainly packs another folder', () => {
  const rc = (pkgRoot) => ({ plugins: [['@semantic-release/npm', { pkgRoot }]] });
  test.each([
    [{ '.releaserc.json': rc('packages/kit') }, 'error'],
    [{ '.releaserc.json': rc('./packages/kit/') }, 'error'],
    [{ '.releaserc.json': rc('packages/other') }, 'error'],
    [{ '.releaserc.json': rc('packages/other/dist') }, 'error'],
    [{ 'packages/kit/.releaserc.json': rc('packages/kit') }, 'error'],
    [{ 'packages/kit/.releaserc.yml': 'pkgRoot: .\n# pkgRoot: dist\n' }, 'error'],
    [{ 'packages/kit/release.config.js': 'export default { pkgRoot: __dirname };' }, 'error'],
    [{ 'packages/kit/package.json': { ...KIT, publishConfig: { directory: './' } } }, 'error'],
    [{ 'packages/kit/package.json': { ...KIT, scripts: { release: 'npm publish lib-1.0.0.tgz' } } }, 'error'],
    [{ 'packages/kit/package.json': { ...KIT, scripts: { release: 'npm publish ./lib' } } }, 'warning'],
    [{ '.releaserc.json': rc('dist') }, 'warning'],
    [{ '.releaserc.json': rc('packages/kit/dist') }, 'warning'],
    [{ 'packages/kit/.releaserc.yml': 'pkgRoot: ../../dist/kit\n' }, 'warning'],
  ])('%j', async (files, severity) => {
    const repo = new Repo().writeAll({
      'packages/other/package.json': { name: 'other' },
      'packages/kit/package.json': KIT,
      [`packages/kit/${USE}`]: skillFile('use'),
      'packages/kit/skills/_artifacts/a.md': '',
      ...files,
    });
    expect(faults(await check(repo))).toEqual([`${severity} artifacts_leaked`]);
  });
});

test("a git-ignored file is named in a skill's folder alone, and not where a pack script may have made it", async () => {
  const ignored = ['lib/a.out', 'skills/use/a.out', 'skills/use/__pycache__/a.out'];
  const repo = Repo.with({}, kit({ files: ['skills', 'lib'] }, { '.gitignore': '*.out\n' }));
  for (const path of [...ignored, 'skills/use/new.md']) repo.write(path, '');
  const named = async () => findingIn(await check(repo), 'ignored_file_published').paths;
  expect(await named()).toEqual(ignored.slice(1).sort());
  repo.setFields('', { scripts: { prepack: 'make' } });
  expect(await named()).toEqual([ignored[2]]);
});

describe('provenance', () => {
  afterEach(() => vi.unstubAllEnvs());
  const ON = { publishConfig: { provenance: true } };
  const workflow = (text) => ({ '.github/workflows/cd.yml': text });
  const OLD = 'git+https://github.com/old/kit.git';

  test.each([
    ['git@github.com:Acme/kit.git', ON, {}, false],
    ['Acme/kit', ON, {}, false],
    ['https://github.com/acme/kit', ON, {}, true],
    [OLD, {}, {}, false],
    [OLD, {}, { '.npmrc': 'provenance=true\n' }, true],
    [OLD, {}, workflow('run: npm publish --provenance'), true],
    [OLD, {}, workflow('id-token: write\nrun: npm publish'), true],
    [OLD, {}, workflow('run: npm ci\nuses: docker/build-push-action@v6\nwith:\n  provenance: true'), false],
    [OLD, { publishConfig: { provenance: false } }, workflow('run: npm publish --provenance'), false],
  ])('for %s with %j and %j, a warning is %s', async (url, fields, files, isWarned) => {
    vi.stubEnv('GITHUB_REPOSITORY', 'Acme/kit');
    const report = await check(kit({ repository: { url }, ...fields }, files));
    expect(faults(report)).toEqual(isWarned ? ['warning provenance_mismatch'] : []);
  });
});

test('a broken skills-lock.json is named with its line, and is news only to the change that broke it', async () => {
  const repo = Repo.with({ '.agents/skills/pdf/SKILL.md': skillFile('pdf'), 'skills-lock.json': { skills: {} } });
  repo.write('skills-lock.json', '{\n<<<<<<< HEAD\n"skills": {}\n=======\n>>>>>>> main\n}\n');
  expect((await checkPull(repo)).findings).toMatchObject([{ code: 'invalid_skills_lock', line: 2, introduced: true }]);
  expect((await checkPull(repo.land())).findings).toMatchObject([{ introduced: false }]);
  expect(faults(await check(repo.write('skills-lock.json', [])))).toEqual(['warning invalid_skills_lock']);
});
