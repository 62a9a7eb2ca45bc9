// What left the repository's own files, and still works: from a library, another manifest or another form.
import { describe, expect, test } from 'vitest';
import { audit } from '../../src/index.ts';
import { checkPull } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';
import { edited, fence, testScenes } from '../support/scenes.js';

const claimsOf = ({ findings }) => findings.filter(({ code }) => code === 'removed_reference').map(({ term }) => term);

describe.each([
  ['package.json', '{\n  "name": "acme-api",\n  "dependencies": {\n%    "zod": "3"\n  }\n}\n', '    "@%/sdk": "1",\n'],
  ['pubspec.yaml', 'name: acme_models\ndependencies:\n%  http: ^1.0.0\n', '  %_sdk: ^1.0.0\n'],
  ['composer.json', '{ "name": "acme/api", "require": { % "php": "^8.2" } }\n', '"%/sdk": "^1",'],
  ['pyproject.toml', '[project]\nname = "acme-api"\ndependencies = [%"httpx"]\n', '"%-sdk>=1", '],
  ['go.mod', 'module github.com/acme/api\n\n%', 'require github.com/%/sdk v1.0.0\n'],
])('a deleted file, beside a new dependency in %s', (manifest, text, line) => {
  const splitOff = (owner) =>
    Repo.with({
      [manifest]: text.replace('%', ''),
      'src/convert.ts': 'export function toByteListOrNull() {}\n',
      '.claude/skills/models/SKILL.md': skillFile('models', {
        body: 'Use `toByteListOrNull`.\n\nSee `src/convert.ts`.',
      }),
    })
      .write(manifest, text.replace('%', line.replace('%', owner)))
      .write('src/convert.ts', null)
      .commit();

  test('of the same family loses its path, and not its names', async () => {
    const repo = splitOff('acme');
    expect(claimsOf(await checkPull(repo))).toEqual(['src/convert.ts']);
    expect(claimsOf(await audit({ root: repo.root }))).toEqual(['src/convert.ts']);
  });

  test("of someone else's loses its names too", async () => {
    const repo = splitOff('other');
    expect(claimsOf(await checkPull(repo))).toEqual(['toByteListOrNull', 'src/convert.ts']);
    expect(claimsOf(await audit({ root: repo.root }))).toEqual(['toByteListOrNull', 'src/convert.ts']);
  });
});

test('a new script is no library', async () => {
  const manifest = (scripts) => ({ name: 'acme-api', scripts });
  const repo = Repo.with({
    'package.json': manifest({}),
    'src/convert.ts': 'export function toByteListOrNull() {}\n',
    '.claude/skills/models/SKILL.md': skillFile('models', { body: 'Use `toByteListOrNull`.' }),
  });
  repo.write('package.json', manifest({ 'acme-seed': 'node seed.js' })).write('src/convert.ts', null);
  expect(claimsOf(await checkPull(repo.commit()))).toEqual(['toByteListOrNull']);
});

test('a package of the same workspace is no library', async () => {
  const repo = Repo.with({
    'package.json': { name: 'acme-api' },
    'ui/package.json': { name: '@acme/ui', version: '1.0.0', private: true },
    'src/convert.ts': 'export function toByteListOrNull() {}\n',
    '.claude/skills/models/SKILL.md': skillFile('models', { body: 'Use `toByteListOrNull`.' }),
  });
  repo
    .write('package.json', { name: 'acme-api', dependencies: { '@acme/ui': '^1.0.0' } })
    .write('src/convert.ts', null);
  expect(claimsOf(await checkPull(repo.commit()))).toEqual(['toByteListOrNull']);
});

test('a target stays when its file gets another name that make reads', async () => {
  const repo = Repo.with({
    Makefile: 'serve:\n\t./server\n\nwipe:\n\trm -r out\n',
    '.claude/skills/run/SKILL.md': skillFile('run', { body: 'Run `make serve`, then `make wipe`.' }),
  });
  repo
    .write('Makefile', null)
    .write('GNUmakefile', '# Ours, since CMake writes the other.\nserve: all\n\tbuild/server --dev\n');
  expect(claimsOf(await checkPull(repo.commit()))).toEqual(['wipe']);
});

describe('a route with a colon or a parameter inside a step', () => {
  const tabled = (path) => {
    const each = (write) => ['/v1/§-list', path].map(write).join('');
    return {
      skill: each((one) => `Call \`POST ${one}\`.\n\n`),
      files: { 'src/§.ts': each((one) => `app.post('${one}', run);\n`) },
      change: { 'src/§.ts': each((one) => `table(['${one}', run]);\n`) },
    };
  };
  testScenes({
    'not one that moved into a table': ['', tabled('/v1/§-indexes:reconcile')],
    'nor one with a parameter': ['', tabled('/v1/§-report-{year}')],
    'one that went': [
      '/v1/§-list; /v1/§-indexes:reconcile',
      { ...tabled('/v1/§-indexes:reconcile'), change: { 'src/§.ts': '\n' } },
    ],
  });
});

describe('a guide from elsewhere, with no lock', () => {
  const guide = (count, more = '') => {
    const pages = Array.from({ length: count }, (_, at) => [`%/references/part-${at}.md`, `Part ${at}. ${more}\n`]);
    const scene = edited('§/package.json', '{\n  "scripts": {\n    "§-ship": "ship"\n  }\n}\n', '§-ship', 'other');
    const code = { 'src/§/a.ts': 'export {};\n', 'src/§/b.ts': 'export {};\n' };
    return {
      ...scene,
      skill: 'Run `turbo run §-ship`.',
      files: { ...scene.files, ...code, ...Object.fromEntries(pages) },
    };
  };
  const titled = (skill) => ({ skill, files: { 'src/§/App.tsx': 'export {};\n' }, change: { 'src/§/App.tsx': null } });
  testScenes({
    'of many pages is not held against this code': ['', guide(7)],
    'a short one is': ['§-ship → other', guide(6)],
    'and so is one that gives its files': ['§-ship → other', guide(7, 'See `src/§/a.ts` and `src/§/b.ts`.')],
    'or runs its program': ['§-ship → other', guide(7, 'Run `kit sync`.')],
    "or gives a name that is nobody else's": [
      '§WaitForEditor',
      {
        ...guide(7),
        skill: 'Call `§WaitForEditor`.',
        files: { ...guide(7).files, 'src/§.ts': 'export function §WaitForEditor() {}\n' },
        change: { 'src/§.ts': '\n' },
      },
    ],
    'a file of any app, as the title of a fence': ['', titled(fence('export {};', 'tsx filename="src/§/App.tsx"'))],
    'not in a sentence': ['src/§/App.tsx', titled('Routes are in `src/§/App.tsx`.')],
  });
});

describe('a flag of a script', () => {
  const SCRIPT = '#!/bin/sh\ncase "$1" in\n  --§sessions) shift ;;\nesac\n';
  const now = (text) => ({
    skill: 'Run `./§/harness.sh --§sessions 20`.',
    files: { '§/harness.sh': SCRIPT },
    change: { '§/harness.sh': text },
  });
  testScenes({
    'stays when the script hands all its arguments to one elsewhere': [
      '',
      now('#!/bin/sh\nexec ~/tools/harness.sh "$@"\n'),
    ],
    'is gone when it takes none': ['--§sessions', now('#!/bin/sh\nexec ~/tools/harness.sh\n')],
  });
});
