import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import packlist from 'npm-packlist';
import { expect, test } from 'vitest';
import { analyse } from '../../src/staleness/analysis.ts';
import { locateRepository } from '../../src/git/repository.ts';
import { listTarballs } from '../../src/tarball/list.ts';
import { listPlainFiles } from '../../src/tarball/plain-files.ts';
import { listWithNpmRules } from '../../src/tarball/packlist.ts';
import { readTarball } from '../../src/tarball/read-tarball.ts';
import { openCommits } from '../../src/tree/open.ts';
import { check, faults, findingIn } from '../support/gate.js';
import { run, scratch } from '../support/machine.js';
import { Repo, skillFile } from '../support/repo.js';

const CONTENT = [
  'README.md',
  'LICENSE',
  'CHANGELOG.md',
  '.env',
  'cli.js',
  'lib/a.js',
  'lib/a.orig',
  'skills/a/references/x.md',
  'skills/_artifacts/n.md',
  'skills/a/_artifacts/m.md',
  '@types/a.d.ts',
];

function workspaceWith(fields, files = {}) {
  return Repo.with({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'packages/p/package.json': { name: 'p', version: '1.0.0', ...fields },
    'packages/p/skills/a/SKILL.md': skillFile('a'),
    ...Object.fromEntries(CONTENT.map((path) => [`packages/p/${path}`, ''])),
    ...files,
  });
}

async function predicted(repo, head) {
  const { tree, graph } = await analyse(openCommits(locateRepository(repo.root), { head }));
  return [...[...(await listTarballs(tree, graph)).values()][0].files].sort();
}

test.each([
  ['no files', {}],
  ['plain names', { files: ['skills/', 'cli.js'] }],
  ['a negation after its folder', { files: ['skills', '!skills/_artifacts'] }],
  ['globs', { files: ['skills/**/SKILL.md', '*.md', 'lib/*'] }],
  ['bin and main', { files: ['skills/a'], bin: './cli.js', main: 'lib/a.js' }],
  ['a nested ignore file', { files: ['skills'] }, { 'packages/p/skills/.npmignore': '_artifacts\n' }],
  ["the workspace's ignore file", {}, { '.npmignore': 'lib\n_artifacts\n' }],
  ['an empty .npmignore over .gitignore', {}, { 'packages/p/.gitignore': 'absent\n', 'packages/p/.npmignore': '' }],
])('with %s, the list is that of the real npm pack', async (_, fields, files) => {
  const repo = workspaceWith(fields, files).link('packages/p/skills/linked', 'a').commit();
  const out = scratch();
  await run('npm', ['pack', '--pack-destination', out], { cwd: repo.path('packages/p') });
  const packed = [...(await readTarball(join(out, readdirSync(out)[0]))).files.keys()].sort();
  expect(await predicted(repo)).toEqual(packed);
  expect(await predicted(repo, 'HEAD')).toEqual(packed);
});

test('a folder that git ignores still leaks', async () => {
  expect(faults(await check(workspaceWith({ files: ['skills'] }, { '.gitignore': '_artifacts\n' })))).toEqual([
    'error artifacts_leaked',
  ]);
});

test.each([[undefined], [['skills']], [['!**/_artifacts', 'skills']], [['skills/**/*.md']], [['**']]])(
  'the advice for files %j stops the leak',
  async (files) => {
    for (const extra of [[], [...'bcdefg']]) {
      const repo = workspaceWith(
        { files },
        Object.fromEntries(extra.map((name) => [`packages/p/skills/${name}/_artifacts/deep/x.md`, ''])),
      );
      const advised = findingIn(await check(repo), 'artifacts_leaked').fix.match(/(?<=[[ `]")[^"]+(?=")(?!":)/g);
      repo.write('packages/p/.env', null);
      expect(faults(await check(repo.setFields('packages/p', { files: [...(files ?? []), ...advised] })))).toEqual([]);
    }
  },
);

test('each shortcut agrees with npm-packlist', async () => {
  const ordinary = fc.constantFrom(
    'skills',
    'lib',
    'a.md',
    'b.test.js',
    '_artifacts',
    'README.md',
    '.env',
    'package.json',
  );
  const odd = fc.constantFrom(
    ...'Skills readme LICENSE licence.txt LICENSE-MIT readme.md~ readme. .npmignore .gitignore .DS_Store x.orig CVS'.split(
      ' ',
    ),
    ...'node_modules yarn.lock config.gypi npm-debug.log a*b [id] @types .npmrc ._a .a.swp'.split(' '),
  );
  const name = fc.oneof({ arbitrary: ordinary, weight: 12 }, { arbitrary: odd, weight: 1 });
  const pathOf = (part, maxLength) => fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join('/'));
  const globPart = fc.oneof(name, fc.constantFrom('**', '*', '*.md', '*.test.*', '*.{js,md}'));
  const dressed = (path) =>
    fc.tuple(fc.constantFrom('', '', '', './'), path, fc.constantFrom('', '', '', '/')).map((parts) => parts.join(''));
  const layouts = fc.record({
    paths: fc.array(pathOf(name, 4), { minLength: 4, maxLength: 16 }),
    entries: fc.array(
      dressed(fc.oneof({ arbitrary: pathOf(name, 2), weight: 9 }, { arbitrary: pathOf(globPart, 3), weight: 1 })),
      { maxLength: 3 },
    ),
    // Entries drawn at random seldom name what is there.
    depths: fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 3 }),
    negations: fc.array(dressed(pathOf(globPart, 3)), { maxLength: 2 }),
    main: fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, dressed(pathOf(name, 2))),
    place: fc.nat(6),
    ignored: fc.constantFrom('*.md', '*.log', '# a\nlib/', '!a.md'),
  });
  let taken = 0;
  const agrees = async ({ paths, entries: drawn, depths, negations, place, main, ignored }) => {
    const repo = new Repo().write('package.json', {});
    const wanted = paths.filter((path) => !/^package\.json|ignore\//.test(path));
    for (const path of wanted) if (!wanted.some((other) => other.startsWith(`${path}/`))) repo.write(path, ignored);
    const present = depths.map((depth, index) => paths[index].split('/').slice(0, depth).join('/'));
    const entries = [...new Set([...present, ...drawn.slice(present.length)])];
    const data = { files: entries.toSpliced(place, 0, ...negations.map((entry) => `!${entry}`)), main };
    const tree = { path: repo.root, package: data, isProjectRoot: true, edgesOut: new Map() };
    const packed = (await packlist(tree)).map((path) => path.replace(/^\.\//, '')).sort();
    expect((await listWithNpmRules(repo.root, { dir: '', data }, new Map())).sort()).toEqual(packed);
    const listed = listPlainFiles(repo.root, data);
    if (listed) expect(listed.sort()).toEqual(packed);
    taken += Number(listed?.length > 2);
    repo.write('', null);
  };
  await fc.assert(fc.asyncProperty(layouts, agrees), { numRuns: Number(process.env.RUNS ?? 1000) });
  expect(taken).toBeGreaterThan(50);
});
