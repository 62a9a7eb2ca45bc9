import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../src/staleness/analysis.ts';
import { locateRepository } from '../../src/git/repository.ts';
import { listTarballs } from '../../src/tarball/list.ts';
import { listLiteralFiles } from '../../src/tarball/literal-files.ts';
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

test('the shortcut for literal `files` agrees with npm-packlist', async () => {
  const ordinary = fc.constantFrom(
    'skills',
    'lib',
    'a.md',
    'SKILL.md',
    '_artifacts',
    'README.md',
    'build',
    'package.json',
  );
  const odd = fc.constantFrom(
    'Skills',
    'readme',
    'LICENSE',
    'licence.txt',
    'LICENSE-MIT',
    'readme.md~',
    'readme.',
    '.npmignore',
    '.gitignore',
    '.DS_Store',
    'x.orig',
    'CVS',
    'node_modules',
    'yarn.lock',
    'config.gypi',
    'npm-debug.log',
    'a*b',
  );
  const name = fc.oneof({ arbitrary: ordinary, weight: 4 }, { arbitrary: odd, weight: 1 });
  const entry = fc.tuple(name, fc.constantFrom('', '', '/')).map((parts) => parts.join(''));
  let taken = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(name, { minLength: 1, maxLength: 3 }), { maxLength: 10 }),
      fc.array(entry, { maxLength: 3 }),
      async (paths, files) => {
        const repo = new Repo().write('package.json', {});
        const wanted = paths.map((parts) => parts.join('/')).filter((path) => !/^package\.json|ignore\//.test(path));
        for (const path of wanted)
          if (!wanted.some((other) => other.startsWith(`${path}/`))) repo.write(path, '*.md\n');
        const listed = listLiteralFiles(repo.root, { files });
        if (!listed) return;
        taken++;
        expect(listed.sort()).toEqual(
          (await listWithNpmRules(repo.root, { dir: '', data: { files } }, new Map())).sort(),
        );
      },
    ),
  );
  expect(taken).toBeGreaterThan(50);
});
