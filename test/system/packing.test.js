// What happens between the scripts and the upload.
import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { faults, findingIn } from '../support/gate.js';
import { cleanEnv, PROJECT, run } from '../support/machine.js';
import { publishTo } from '../support/publishing.js';
import { Repo, skillFile } from '../support/repo.js';
import { Registry } from '../support/verdaccio.js';

let registry;

beforeEach(async () => (registry = await Registry.start()));
afterEach(() => registry.close());

function kit({ publishConfig, ...fields }, files) {
  return Repo.with({
    'package.json': {
      name: 'kit',
      version: '1.0.0',
      files: ['skills'],
      ...fields,
      publishConfig: { registry: registry.url, ...publishConfig },
    },
    'skills/use/SKILL.md': skillFile('use', { body: 'This is __VERSION__.' }),
    ...files,
  });
}
const firstOnPath = ({ root }) => ({ PATH: root + delimiter + cleanEnv.PATH });

test('the runtime is made of the packed files: with what a script changed or made, and without what npm keeps back', async () => {
  const script = `const fs = require('fs');
    fs.writeFileSync('skills/use/SKILL.md', fs.readFileSync('skills/use/SKILL.md', 'utf8').replace('__VERSION__', '1.0.0'));
    fs.writeFileSync('skills/use/made.out', 'Made.');`;
  const repo = kit(
    { agentpack: {}, files: ['skills', 'dist'], scripts: { prepack: 'node stamp.cjs' } },
    {
      'stamp.cjs': script,
      '.gitignore': '*.out\n',
      'skills/use/.npmignore': 'margins.md\n',
      'skills/use/margins.md': '',
    },
  );
  const report = await publishTo(registry, repo.write('skills/use/left.out', ''), 'v1.0.0');
  expect(report.findings).toMatchObject([{ code: 'ignored_file_published', paths: ['skills/use/left.out'] }]);
  expect(report.packages[0].files.filter((path) => path.startsWith('dist/kit-use/'))).toEqual(
    ['SKILL.md', 'left.out', 'made.out'].map((name) => `dist/kit-use/${name}`),
  );
  expect((await registry.install('kit')).read('node_modules/kit/dist/kit-use/SKILL.md')).toContain('This is 1.0.0.');
});

test.each([
  ['yarn', 'yarn-berry/bin/yarn.js', 'yarn.lock', ['prepublish', 'prepublishOnly', 'prepack']],
  ['yarn', 'yarn-classic/bin/yarn.js', 'yarn.lock', ['prepublish', 'prepare', 'prepublishOnly', 'prepack']],
  ['pnpm', 'pnpm/bin/pnpm.cjs', 'pnpm-lock.yaml', ['prepublishOnly', 'prepublish', 'prepack', 'prepare']],
])('%s (%s) runs each script of its own publish once', async (name, program, lockfile, order) => {
  const env = {
    ...firstOnPath(new Repo().link(name, join(PROJECT, 'node_modules', program))),
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
  };
  const scripts = ['prepublish', 'prepublishOnly', 'prepare', 'prepack'].map((one) => [one, `echo ${one} >> ran`]);
  const repo = kit({ scripts: Object.fromEntries(scripts) }, { [lockfile]: '' });
  if (program.includes('berry')) expect((await run('yarn', ['install'], { cwd: repo.root, env })).exit).toBe(0);
  await publishTo(registry, repo.write('ran', ''), 'v1.0.0', { env, args: ['--dry-run'] });
  expect(repo.read('ran').trim().split('\n')).toEqual(order);
});

test('under an npm that lets publishConfig win, the tarball carries the dist-tag that was asked for', async () => {
  const npm = execFileSync('sh', ['-c', 'command -v npm'], { encoding: 'utf8' }).trim();
  const bin = new Repo().write('npm', `#!/bin/sh\n[ "$1" = --version ] && echo 10.2.4 || exec "${npm}" "$@"\n`);
  chmodSync(bin.path('npm'), 0o755);
  const repo = kit({ publishConfig: { tag: 'latest' } });
  await publishTo(registry, repo, 'v1.0.0', { env: firstOnPath(bin), args: ['--dist-tag', 'next'] });
  expect((await registry.packument('kit')).versions['1.0.0'].publishConfig.tag).toBe('next');
  // A newer npm packs the manifest as it is, and that is the same content.
  const again = await publishTo(registry, repo, 'v1.0.0', { args: ['--dist-tag', 'other'] });
  expect(again.packages).toMatchObject([
    { outcome: 'already-published', distTag: expect.stringMatching(/^(?:next|latest)$/) },
  ]);
});

test('a package that provenance is sure to refuse stops a release before any upload', async () => {
  const manifest = {
    name: 'kit',
    version: '1.0.0',
    files: ['skills'],
    repository: 'old/kit',
    publishConfig: { provenance: true },
  };
  const repo = kit({}, { '.npmrc': `registry=${registry.url}\n` }).write('package.json', manifest);
  const env = { GITHUB_REPOSITORY: 'acme/kit', npm_config_registry: registry.url };
  const report = await publishTo(registry, repo, 'v1.0.0', { env });
  expect([faults(report), registry.uploads]).toEqual([['error provenance_mismatch'], []]);
  expect(findingIn(report, 'provenance_mismatch').fix).toContain('git+https://github.com/acme/kit.git');
});
