import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { isRunning } from '../../src/tree/lock.ts';
import { faults } from '../support/gate.js';
import { GitHub } from '../support/github.js';
import { cleanEnv, CLI, PROJECT, run, scratch } from '../support/machine.js';
import { publishTo } from '../support/publishing.js';
import { Repo, skillFile } from '../support/repo.js';
import { onTag } from '../support/runner.js';
import { Registry } from '../support/verdaccio.js';

let registry;
let repo;

beforeEach(async () => {
  registry = await Registry.start();
  repo = registry.handbook();
});
afterEach(() => registry.close());

const publish = (...args) => publishTo(registry, repo, ...args);
const withProgram = (name, path) => ({
  PATH: new Repo().link(name, join(PROJECT, 'node_modules', path)).root + delimiter + cleanEnv.PATH,
});

test('a runtime that `files` lists is built for the tarball alone, the same on a second run', async () => {
  repo.setFields('packages/voice', { files: ['SKILL.md', 'dist'] }).commit();
  expect([...(await publish('v1.4.0')).outcomes, ...(await publish('v1.4.0')).outcomes]).toEqual([
    'published',
    'already-published',
  ]);
  const consumer = await registry.install('@acme/voice');
  const { exports } = consumer.json('node_modules/@acme/voice/dist/agentpack.json');
  expect(consumer.read(`node_modules/@acme/voice/${exports[0].runtimeFile}`)).toContain('Follow the house style.');
  expect(repo.git('status', '--porcelain', '--ignored')).toBe('');
});

test.each([
  ['yarn-classic', '^1.4.0'],
  ['yarn-berry', 'workspace:^'],
])('%s packs, and npm publishes its tarball', async (yarn, range) => {
  const env = { ...withProgram('yarn', `${yarn}/bin/yarn.js`), YARN_ENABLE_NETWORK: '0', YARN_ENABLE_TELEMETRY: '0' };
  repo.write('package.json', { private: true, workspaces: ['packages/*'] }).write('yarn.lock', '');
  repo.setFields('packages/support', { dependencies: { '@acme/voice': range } });
  if (yarn === 'yarn-berry') expect((await run('yarn', ['install'], { cwd: repo.root, env })).exit).toBe(0);
  expect((await publish('--all', { env })).outcomes).toEqual(['published', 'published', 'published']);
  const consumer = await registry.install('@acme/support');
  expect(consumer.json('node_modules/@acme/support/package.json').dependencies).toEqual({ '@acme/voice': '^1.4.0' });
});

test('a script that pnpm strips of its run bit is a warning, until it is listed', async () => {
  const options = { env: withProgram('pnpm', 'pnpm/bin/pnpm.cjs'), args: ['--dry-run'] };
  repo
    .write('pnpm-lock.yaml', '')
    .write('packages/voice/scripts/a.sh', '')
    .setFields('packages/voice', { files: ['SKILL.md', 'scripts'] });
  chmodSync(repo.path('packages/voice/scripts/a.sh'), 0o755);
  expect(faults(await publish('v1.4.0', options))).toEqual(['warning script_not_executable']);
  repo.setFields('packages/voice', { publishConfig: { registry: registry.url, executableFiles: ['./scripts/a.sh'] } });
  expect(faults(await publish('v1.4.0', options))).toEqual([]);
});

test('skills that a pack script brings are judged, and published only by name', async () => {
  const kit = (prepack) => ({
    name: 'kit',
    version: '1.0.0',
    keywords: ['tanstack-intent'],
    scripts: { prepack },
    publishConfig: { registry: registry.url },
  });
  repo = Repo.with({
    'skills/use/SKILL.md': '# No frontmatter\n',
    '.gitignore': 'kit/skills\n',
    'kit/.npmignore': '',
    'kit/package.json': kit('true'),
  });
  expect([(await publish('v1.0.0')).outcomes, faults(await publish('kit@1.0.0'))]).toEqual([
    [],
    ['error missing_skill'],
  ]);
  repo.write('kit/package.json', kit('cp -r ../skills .'));
  expect(faults(await publish('kit@1.0.0'))).toEqual(['error missing_frontmatter']);
  repo.write('skills/use/SKILL.md', skillFile('use'));
  expect((await publish('kit@1.0.0')).outcomes).toEqual(['published']);
});

test('latest stays with a newer version that ships while this one is packed', async () => {
  const newer = registry.handbook().setFields('packages/voice', { version: '1.5.0' });
  await publishTo(registry, newer, 'v1.5.0');
  let asked = 0;
  registry.fault = ({ method }) => method === 'GET' && asked++ === 0 && [404, {}];
  expect((await publish('v1.4.0')).packages).toMatchObject([{ outcome: 'published', distTag: 'release-1.x' }]);
  expect((await registry.packument('@acme/voice'))['dist-tags'].latest).toBe('1.5.0');
});

test('a signal ends the scripts and what they started, and removes the scratch files', async () => {
  const [TMPDIR, notes] = [scratch(), new Repo()];
  repo.setFields('packages/voice', { scripts: { prepublishOnly: `sleep 100 & echo $! > ${notes.path('pid')}; wait` } });
  const args = [CLI, 'publish', '--tag-name', 'v1.4.0', '--packages-registry', registry.url];
  const child = spawn(process.execPath, args, {
    cwd: repo.root,
    env: { ...cleanEnv, TMPDIR, GITHUB_PACKAGES_TOKEN: registry.token },
    stdio: 'ignore',
  });
  await expect.poll(() => notes.has('pid') && notes.read('pid'), { timeout: 60_000 }).toMatch(/\d\n/);
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
  await expect.poll(() => isRunning(Number(notes.read('pid'))), { timeout: 30_000 }).toBe(false);
  expect([readdirSync(TMPDIR).filter((name) => name.startsWith('skillgate')), registry.uploads]).toEqual([[], []]);
});

test('the Action judges the tarballs of a folder, and publishes nothing even on a tag', async () => {
  const hub = await GitHub.serve(repo);
  onTestFinished(hub.close);
  const built = registry
    .handbook()
    .setFields('packages/voice', { files: ['*', '.env'] })
    .write('packages/voice/.env', '');
  const out = scratch();
  await run('npm', ['pack', '--pack-destination', out], { cwd: built.path('packages/voice') });
  const { exit, log } = await onTag(hub, 'v1.4.0', { inputs: { tarball: out } });
  expect([exit, registry.requests]).toEqual([1, []]);
  expect(log).toContain('secret_leaked');
});
