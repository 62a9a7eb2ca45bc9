// What the bundle loads, and when. Start-up time is not measured here; what costs it is.
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { isFresh, STAMP, stampOf } from '../../scripts/bundle/stamp.js';
import { CLI, PROJECT, runNode } from '../support/machine.js';
import { POLICY, Repo, skillFile } from '../support/repo.js';

/** Any other package that a plain check loads belongs behind `import()`, or in scripts/bundle/stand-ins.js. */
const SMALL_PACKAGES = ['commonmark', 'diff', 'mdurl', 'semver', 'stemmer'];

/** The packages and source files in all that a command loaded. */
async function loadedBy(repo, ...args) {
  const preload = join(PROJECT, 'test/support/loaded-files.cjs');
  const { stdout, stderr } = await runNode(['--require', preload, CLI, ...args], { cwd: repo.root });
  const files = stderr.split('\n').map((path) => `lib/${basename(path)}`);
  const contents = readFileSync(join(PROJECT, 'dist/contents.txt'), 'utf8').trim().split('\n');
  const names = contents.map((line) => line.split(' ')).flatMap(([name, file]) => (files.includes(file) ? name : []));
  return { stdout, names, packages: [...new Set(names.filter((name) => !/^(?:src|scripts)\//.test(name)))] };
}

test('a check of a changed document loads only the packages that it needs', async () => {
  const repo = Repo.handbook().edit(POLICY, '30 days', '14 days');
  const { stdout, names, packages } = await loadedBy(repo, 'check', '--base', 'main', '--format', 'json');
  expect(JSON.parse(stdout).findings.map(({ code }) => code)).toContain('stale_skill');
  expect(packages).toContain('commonmark');
  expect(packages.filter((name) => !SMALL_PACKAGES.includes(name))).toEqual([]);
  expect(names.filter((name) => /^src\/(?:action|github|llm|release|site)\//.test(name))).toEqual([]);
});

test('a parser is loaded for a changed file of its language, and no other', async () => {
  const repo = Repo.with({
    'mail.py': 'def transform_urls(html):\n    return html\n',
    'skills/mail/SKILL.md': skillFile('mail', { fields: 'sources: mail.py', body: 'Call `transform_urls()`.' }),
  }).edit('mail.py', 'transform_urls', 'rewrite_urls');
  const { stdout, packages } = await loadedBy(repo, 'check', '--base', 'main');
  expect(stdout).toContain('removed_reference');
  expect(packages.filter((name) => /python|javascript|go$|rust|openai|anthropic/.test(name))).toEqual([
    '@lezer/python',
  ]);
});

test('frontmatter in a rare form loads one YAML parser', async () => {
  const repo = Repo.with({ 'skills/mail/SKILL.md': skillFile('mail', { fields: 'metadata: { team: post }' }) });
  const { stdout, packages } = await loadedBy(repo, 'check', '--format', 'json');
  expect(JSON.parse(stdout).findings).toEqual([]);
  expect(packages.filter((name) => /yaml|gray-matter/.test(name)).sort()).toEqual(['gray-matter', 'yaml']);
});

test('the API has its exports, though no script lists them', async () => {
  const program = `console.log(Object.keys(await import(${JSON.stringify(join(PROJECT, 'dist/index.mjs'))})).join())`;
  const { stdout } = await runNode(['--input-type=module', '--eval', program]);
  expect(stdout.trim()).toBe('CannotRunError,accept,ask,audit,build,check,fix,publish,sync');
});

test.each(['src/a.ts', 'package-lock.json', 'dist/cli.js', 'dist/extra.js'])('a change to %s is seen', (path) => {
  const copy = new Repo().writeAll({ 'src/a.ts': '', 'package-lock.json': '', 'dist/cli.js': '', 'tsconfig.json': '' });
  cpSync(join(PROJECT, 'scripts'), copy.path('scripts'), { recursive: true });
  copy.write(`dist/${STAMP}`, stampOf(copy.root, copy.path('dist')));
  expect([isFresh(copy.root), isFresh(copy.write(path, 'changed').root)]).toEqual([true, false]);
});
