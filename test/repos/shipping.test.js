import { chmodSync, cpSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyseWorkTree } from '../../src/staleness/analysis.ts';
import { createArchive } from '../../src/tarball/archive.ts';
import { entryPointsOf, resolves } from '../../src/tarball/entry-points.ts';
import { listTarballs } from '../../src/tarball/list.ts';
import { build, check, checkPull, faults, findingIn } from '../support/gate.js';
import { PROJECT, scratch } from '../support/machine.js';
import { REFUNDS, Repo, skillFile, STYLE, VOICE } from '../support/repo.js';

const KIT = { name: 'kit', version: '1.0.0', keywords: ['tanstack-intent'] };
const USE = 'skills/use/SKILL.md';
const KEY = `-----BEGIN ${'PRIVATE'} KEY-----\nmade-up\n`;
const kit = (fields, files) =>
  new Repo().writeAll({ 'package.json': { ...KIT, files: ['skills'], ...fields }, [USE]: skillFile('use'), ...files });

function tarballOf(fields, files) {
  const entries = Object.entries({
    'package.json': JSON.stringify({ ...KIT, ...fields }),
    [USE]: skillFile('use'),
    ...files,
  });
  const path = join(scratch(), 'kit.tgz');
  writeFileSync(
    path,
    createArchive(entries.map(([name, text]) => ({ path: `package/${name}`, content: Buffer.from(text) }))),
  );
  return path;
}

test.each([
  [{ main: 'lib/a' }, ['lib/a.js'], []],
  [{ main: './lib/' }, ['lib/index.json'], []],
  [{ main: 'gone.js' }, ['index.js'], []],
  [{ main: 'lib/a' }, ['lib/a.mjs'], ['lib/a']],
  [{ bin: { a: './cli', b: 'b.js' } }, ['cli.js', 'b.js'], ['cli']],
  [{ exports: './a' }, ['a.js'], ['a']],
  [{ exports: { './*': './lib/*/*.js', './off': null } }, ['lib/deep/deep.js'], []],
  [{ exports: { './*': './lib/*/*.js' } }, ['lib/deep/other.js'], ['lib/*/*.js']],
  [{ exports: { './*': './lib/*.js', './x/': './x/' } }, ['lib/a/b.js', 'x/y'], []],
  [{ exports: { source: './src/a.ts', import: { types: './a.d.ts', default: './a.js' } } }, [], ['a.d.ts?', 'a.js']],
  [{ exports: ['std:a', './a.js', './b.js'], main: 'old.js' }, ['b.js'], ['old.js?', 'a.js']],
])('of %j among %j, Node would not find %j', (manifest, files, missing) => {
  const lacking = entryPointsOf(manifest).filter((entry) => !resolves(entry, new Set(files)));
  expect(lacking.map(({ target, loaded }) => target + (loaded ? '' : '?'))).toEqual(missing);
});

test('secrets are told by their kind, and never printed', async () => {
  const names = [
    '.env',
    '.env.local',
    'id_rsa',
    'a.p12',
    'tls.pem',
    '.env.example',
    '.env.local.sample',
    'id_rsa.pub',
    'env.js',
    '.envelope',
  ];
  const files = Object.fromEntries(
    names.map((name) => [`skills/use/${name}`, name === 'tls.pem' ? KEY : 'A=made-up\n']),
  );
  const report = await check(kit({}, { ...files, 'skills/use/ca.pem': '-----BEGIN CERTIFICATE-----\n' }));
  expect(report.findings.map(({ paths }) => paths[0].slice('skills/use/'.length))).toEqual([
    '.env.local',
    '.env',
    'a.p12',
    'id_rsa',
    'tls.pem',
  ]);
  expect(JSON.stringify(report)).not.toContain('made-up');
});

describe('a given tarball', () => {
  test.each([
    ['is sound', {}, {}, []],
    ['has no code', { main: 'dist/index.js' }, {}, ['error entry_point_not_published']],
    [
      'lacks only its types',
      { exports: { types: './a.d.ts', default: './a.js' } },
      { 'a.js': '' },
      ['warning entry_point_not_published'],
    ],
    ['holds a key under any name', {}, { deploy: KEY }, ['error secret_leaked']],
    [
      'holds an LFS pointer',
      {},
      { 'a.png': 'version https://git-lfs.github.com/spec/v1\noid sha256:ab\n' },
      ['error incomplete_checkout'],
    ],
    ['has a workspace range', { dependencies: { a: 'workspace:*' } }, {}, ['error unpublishable_dependency']],
    ['has the version that its release tool wrote', { version: '2.0.0' }, {}, []],
  ])('%s', async (_, fields, files, expected) => {
    expect(faults(await check(kit(), { tarballs: [tarballOf(fields, files)] }))).toEqual(expected);
  });

  test('replaces the prediction, and inherits nothing', async () => {
    const repo = Repo.with({}, kit({ files: ['docs'] }, { 'skills/use/scripts/a.sh': '' }));
    chmodSync(repo.path('skills/use/scripts/a.sh'), 0o755);
    const judged = async (files) => faults(await checkPull(repo.land(), { tarballs: [tarballOf({}, files)] }));
    expect(await judged({ 'skills/use/scripts/a.sh': '' })).toEqual(['warning script_not_executable']);
    expect(await judged({ '.env': '' })).toEqual(['error secret_leaked']);
  });

  test('that is no tarball, or a stranger, cannot be judged', async () => {
    const repo = kit();
    await expect(check(repo, { tarballs: [repo.path(USE)] })).rejects.toThrow(/Cannot read the tarball/);
    await expect(check(repo, { tarballs: [tarballOf({ name: 'other' })] })).rejects.toThrow(
      /no package of this repository/,
    );
  });
});

test('a suggested `files` ships every skill, and nothing private or new', async () => {
  const PRIVATE = [
    'knowledge/rule.md',
    'knowledge/margins.md',
    'test/a.js',
    'lib/a.test.js',
    '.github/ci.yml',
    'skills/use/.env',
    'skills/[x]/_artifacts/a.md',
  ];
  const OTHERS = [
    'lib/a.js',
    'notes.txt',
    'skills/use/drafts/a.md',
    'skills/use/references/a.md',
    'lib/run.log',
    'docs/site.js',
  ];
  const shipped = async ({ root }) => {
    const { tree, graph } = await analyseWorkTree({ root });
    return [...[...(await listTarballs(tree, graph)).values()][0].files];
  };
  const layouts = fc.tuple(
    fc.subarray([...PRIVATE, ...OTHERS]),
    fc.subarray(['drafts', '*.log', 'test', 'references', '.env']),
    fc.boolean(),
  );
  const holds = async ([paths, ignored, hasMain]) => {
    const repo = kit(
      { files: undefined, main: hasMain ? 'lib/index.js' : undefined },
      {
        ...Object.fromEntries([...paths, 'lib/index.js', '_artifacts/plan.md'].map((path) => [path, ''])),
        '.npmignore': ignored.join('\n'),
      },
    ).write('SKILL.md', skillFile('kit', { block: 'source rule = "knowledge/rule.md"' }));
    const before = await shipped(repo);
    const files = JSON.parse(/\[.*\]/.exec(findingIn(await check(repo), 'artifacts_leaked').fix)[0]);
    const after = await shipped(repo.setFields('', { files }));
    expect(after).toEqual(
      expect.arrayContaining([
        'SKILL.md',
        USE,
        ...before.filter((path) => path.startsWith('skills/use/ref') || (hasMain && path === 'lib/a.js')),
      ]),
    );
    expect(
      after.filter((path) => !before.includes(path) || PRIVATE.includes(path) || path.includes('_artifacts')),
    ).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(layouts, holds), { numRuns: Number(process.env.RUNS ?? 25) });
});

test('the advice for a file that is left out ships no neighbour', async () => {
  const adviceOn = async (repo, code) => findingIn(await check(repo), code).fix.match(/(?<=`")[^"]+/g);
  const linking = kit({}, { [USE]: skillFile('use', { body: '[a](../../knowledge/a.md)' }), 'knowledge/a.md': '' });
  expect(await adviceOn(linking, 'reference_not_published')).toEqual(['knowledge/a.md']);
  expect(await adviceOn(kit({ files: ['lib'] }, { 'skills/_artifacts/a': '' }), 'skill_not_published')).toEqual([
    'skills',
    '!skills/_artifacts',
  ]);
  expect(await adviceOn(kit({ files: ['skills/other'] }), 'skill_not_published')).toEqual(['skills/use']);
});

describe('the runtime', () => {
  const DIST = 'packages/support/dist';
  const filesIn = (repo, folder) =>
    readdirSync(repo.path(folder), { recursive: true })
      .filter((path) => statSync(repo.path(`${folder}/${path}`)).isFile())
      .sort();
  const outdated = async (repo) =>
    (await check(repo)).findings
      .filter(({ code }) => code === 'runtime_outdated')
      .map(({ file }) => file.split('/dist/')[1]);

  function handbook() {
    const repo = new Repo();
    cpSync(join(PROJECT, 'fixtures/handbook'), repo.root, { recursive: true });
    const own = {
      'references/forms.md': 'Form A.\n',
      'references/.env': '',
      'references/internal/a.md': '',
      '_artifacts/a.md': '',
    };
    for (const [path, text] of Object.entries(own)) repo.write(REFUNDS.replace('SKILL.md', path), text);
    return repo
      .setFields('packages/support', { files: ['SKILL.md', 'skills', 'dist', '!internal'] })
      .setFields('packages/voice', { files: ['SKILL.md', 'dist'] });
  }

  test('has each export with its own files, under names that Windows can create, and nothing private', async () => {
    const repo = handbook();
    await build(repo);
    expect(filesIn(repo, DIST)).toEqual([
      'agentpack.json',
      'support-delivery/SKILL.md',
      'support-refunds/SKILL.md',
      'support-refunds/references/forms.md',
      'support/SKILL.md',
    ]);
    expect(repo.read(`${DIST}/support/SKILL.md`)).toContain(' (`/support:refunds`)');
    expect(repo.read(`${DIST}/agentpack.json`) + repo.read(`${DIST}/support-refunds/SKILL.md`)).not.toMatch(
      /knowledge\/|source:|```agentpack/,
    );
    expect([await outdated(repo), (await build(repo)).packages.some(({ changed }) => changed)]).toEqual([[], false]);
  });

  test.each([
    ['a skill is edited', (repo) => repo.append(REFUNDS), ['support-refunds/SKILL.md']],
    ['a skill is only wrapped anew', (repo) => repo.edit(VOICE, 'Follow the', 'Follow\nthe'), []],
    [
      'a skill is added',
      (repo) => repo.write('packages/support/skills/a/SKILL.md', skillFile('a')),
      ['agentpack.json'],
    ],
    [
      'a skill is removed',
      (repo) => repo.write('packages/support/skills/delivery', null),
      ['support-delivery/SKILL.md'],
    ],
    ['a copied document changes', (repo) => repo.append(STYLE), ['voice/references/house-style.md']],
    [
      'an own file is removed',
      (repo) => repo.write(REFUNDS.replace('SKILL.md', 'references'), null),
      ['support-refunds/references/forms.md'],
    ],
  ])('when %s, is outdated until it is built again', async (_, change, files) => {
    const repo = handbook().write('skillgate.json', { includeSources: true });
    await build(repo);
    expect(await outdated(change(repo))).toEqual(files);
    await build(repo);
    expect(await outdated(repo)).toEqual([]);
  });

  test('that agentpack built is current, and its documents go when they are not asked for', async () => {
    const repo = handbook();
    cpSync(join(PROJECT, 'fixtures/runtime'), repo.path('packages/voice/dist'), { recursive: true });
    expect([await outdated(repo), await outdated(repo.append(STYLE))]).toEqual([
      [],
      ['voice/references/house-style.md'],
    ]);
    await build(repo, { packages: ['@acme/voice'] });
    expect([filesIn(repo, 'packages/voice/dist'), repo.has(DIST)]).toEqual([
      ['agentpack.json', 'voice/SKILL.md'],
      false,
    ]);
  });

  test("never removes a library's code, or anything that its manifest points outside at", async () => {
    const exports = ['dist/../skills/refunds', 'dist/old'].map((runtimeDir) => ({
      runtimeDir,
      files: ['../index.js'],
    }));
    const repo = handbook().writeAll({
      [`${DIST}/index.js`]: '',
      [`${DIST}/support/a.js`]: '',
      [`${DIST}/old/SKILL.md`]: '',
      [`${DIST}/agentpack.json`]: { exports, bundledFiles: ['..', '.'] },
    });
    await build(repo);
    expect([`${DIST}/index.js`, `${DIST}/support/a.js`, REFUNDS, `${DIST}/old`].map((path) => repo.has(path))).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test('is not built from a broken skill', async () => {
    const repo = handbook().edit(REFUNDS, 'source:policy', 'source:polcy');
    expect([faults(await build(repo)), repo.has('packages/voice/dist')]).toEqual([['error undeclared_alias'], false]);
  });
});
