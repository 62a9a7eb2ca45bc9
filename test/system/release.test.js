import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { faults, findingIn } from '../support/gate.js';
import { GitHub, WORKFLOW_TOKEN } from '../support/github.js';
import { cleanEnv, PROJECT, run } from '../support/machine.js';
import { publishTo } from '../support/publishing.js';
import { POLICY, Repo, skillFile, VOICE } from '../support/repo.js';
import { onTag } from '../support/runner.js';
import { Registry } from '../support/verdaccio.js';

const ALL = ['@acme/voice', '@acme/support', '@acme/escalation'];
let registry;
let repo;

beforeEach(async () => {
  registry = await Registry.start();
  repo = registry.handbook();
});
afterEach(() => registry.close());

const publish = (...args) => publishTo(registry, repo, ...args);

async function secondRegistry() {
  const other = await Registry.start();
  onTestFinished(other.close);
  return other;
}

const onUpload = (answer) =>
  (registry.fault = (request, pass) => (request.method === 'PUT' ? answer(request, pass) : undefined));

describe('what ships', () => {
  test('dependencies first, the inspected bytes, and installable with all their skills', async () => {
    const { packages } = await publish('--all');
    expect(registry.uploads).toEqual(ALL);
    expect((await registry.packument('@acme/support')).versions['2.1.0'].dist.integrity).toBe(packages[1].integrity);
    const consumer = await registry.install('@acme/escalation');
    expect(
      readdirSync(consumer.path('node_modules/@acme'), { recursive: true }).filter((path) => path.endsWith('SKILL.md')),
    ).toHaveLength(5);
    expect(repo.git('status', '--porcelain', '--ignored')).toBe('');
  });

  test('a second run uploads nothing; other content warns under --all, and fails a tag', async () => {
    await publish('v1.4.0');
    expect((await publish('voice@1.4.0')).outcomes).toEqual(['already-published']);
    repo.append(VOICE).append('knowledge/house-style.md');
    expect(faults(await publish('--all', { args: ['--dry-run'] }))).toEqual(['warning version_already_published']);
    expect(faults(await publish('v1.4.0', { args: ['--allow-stale'] }))).toEqual([
      'error version_already_published',
      'warning stale_skill',
    ]);
    expect(registry.uploads).toHaveLength(1);
  });

  test('a published prerelease is seen: by a second run, by --all, and by its dependents', async () => {
    repo
      .setFields('packages/voice', { version: '1.5.0-beta.1' })
      .setFields('packages/support', { dependencies: { '@acme/voice': '^1.5.0-beta.1' } });
    expect((await publish('voice@1.5.0-beta.1')).packages).toMatchObject([{ outcome: 'published', distTag: 'beta' }]);
    expect((await publish('voice@1.5.0-beta.1')).outcomes).toEqual(['already-published']);
    expect((await publish('support@2.1.0')).outcomes).toEqual(['published']);
    expect((await publish('--all')).outcomes).toEqual(['already-published', 'already-published', 'published']);
    expect(faults(await publish('voice@1.5.0-beta.1', (repo.append(VOICE), {})))).toEqual([
      'error version_already_published',
    ]);
  });

  test.each(['min-release-age=7', 'before=2020-01-01'])('a second run sees past %s', async (setting) => {
    await publish('v1.4.0');
    repo.write('.npmrc', `${setting}\n`).append(VOICE);
    expect(faults(await publish('v1.4.0'))).toEqual(['error version_already_published']);
  });

  test('a registry that gives no checksums is compared by content', async () => {
    await publish('v1.4.0');
    const packument = await registry.packument('@acme/voice');
    packument.versions['1.4.0'].dist = { tarball: packument.versions['1.4.0'].dist.tarball };
    registry.fault = ({ url }) => (url.endsWith('.tgz') ? undefined : [200, packument]);
    expect((await publish('v1.4.0')).outcomes).toEqual(['already-published']);
  });

  test('a build that throws is reported by its error, and not by its stack', async () => {
    repo.write('packages/voice/build.cjs', "console.error(new Error('No input file.'));\nprocess.exitCode = 1;\n");
    repo.setFields('packages/voice', { scripts: { prepublishOnly: 'node build.cjs' } });
    expect(findingIn(await publish('--all'), 'pack_failed').message).toMatch(/failed: Error: No input file\.$/);
  });

  test('pnpm rewrites workspace ranges, and npm publishes its tarball', async () => {
    const env = { PATH: join(PROJECT, 'node_modules/.bin') + delimiter + cleanEnv.PATH };
    repo
      .write('pnpm-workspace.yaml', 'packages: ["packages/*"]\n')
      .setFields('packages/support', { dependencies: { '@acme/voice': 'workspace:^' } });
    repo.setFields('packages/escalation', { dependencies: { '@acme/support': 'workspace:*' } });
    expect(findingIn(await publish('--all', { env }), 'pack_failed').fix).toContain('pnpm install');
    expect((await run('pnpm', ['install', '--offline'], { cwd: repo.root, env })).exit).toBe(0);
    expect((await publish('--all', { env })).outcomes).toEqual(['published', 'published', 'published']);
    expect(
      (await registry.install('@acme/escalation')).json('node_modules/@acme/support/package.json').dependencies,
    ).toEqual({ '@acme/voice': '^1.4.0' });
  });

  test('prepublishOnly builds publishConfig.directory, and that is what ships', async () => {
    const prepublishOnly = 'mkdir out && cp SKILL.md package.json out && echo built > out/README.md';
    repo.setFields('packages/voice', {
      scripts: { prepublishOnly },
      publishConfig: { registry: registry.url, directory: 'out' },
    });
    expect((await publish('v1.4.0')).packages).toMatchObject([
      { outcome: 'published', files: ['README.md', 'SKILL.md', 'package.json'] },
    ]);
  });

  test('dist-tags: asked for, declared, and never backwards', async () => {
    const release = (version, fields, options) => (
      repo.setFields('packages/voice', { version, ...fields }),
      publish(`@acme/voice@${version}`, options)
    );
    await release('2.0.0');
    await release(
      '1.9.0',
      { publishConfig: { registry: registry.url, tag: 'old' } },
      { args: ['--dist-tag', 'asked'] },
    );
    await release('1.9.1');
    await release('1.9.2', { publishConfig: { registry: registry.url } });
    expect((await registry.packument('@acme/voice'))['dist-tags']).toEqual({
      latest: '2.0.0',
      asked: '1.9.0',
      old: '1.9.1',
      'release-1.x': '1.9.2',
    });
  });

  test.each(['push', 'release'])(
    'the Action publishes on %s, with a summary, and keeps both tokens from scripts',
    async (event) => {
      repo.setFields('packages/voice', {
        scripts: { prepublishOnly: `echo "::error::planted"; env > ${repo.path('.git/env')}` },
      });
      const hub = await GitHub.serve(repo);
      onTestFinished(hub.close);
      const options = {
        inputs: { 'packages-registry': registry.url, 'packages-token': registry.token },
        env: { COPY: `Bearer ${registry.token}`, GH_TOKEN: 'a', NPM_TOKEN: 'b', SKILLGATE_MODEL_KEY: 'c' },
      };
      const { outputs, summary, log } = await onTag(
        hub,
        'voice-v1.4.0',
        options,
        event,
        event === 'release' && { action: 'published', release: { tag_name: 'voice-v1.4.0' } },
      );
      expect(outputs).toMatchObject({ ok: 'true', published: '["@acme/voice@1.4.0"]' });
      expect(summary).toMatch(/\| `@acme\/voice` \| `1.4.0` \| `latest` \| published \| 2 \| \d+ B \| `sha512-/);
      expect(log).not.toMatch(/^::error::/m);
      for (const secret of [registry.token, WORKFLOW_TOKEN, '\nGH_TOKEN', '\nNPM_TOKEN', '\nSKILLGATE_MODEL_KEY'])
        expect(repo.read('.git/env')).not.toContain(secret);
    },
  );
});

describe('nothing is uploaded when', () => {
  const lastPackage = (fields) => () => repo.setFields('packages/escalation', fields);

  test.each([
    ['a skill is stale', () => repo.append(POLICY), 'stale_skill'],
    [
      'a script makes a leak',
      lastPackage({ files: ['*'], scripts: { prepack: 'mkdir _artifacts && touch _artifacts/a' } }),
      'artifacts_leaked',
    ],
    ['a script removes a skill', lastPackage({ scripts: { prepack: 'rm SKILL.md' } }), 'skill_not_published'],
    ['a script fails', lastPackage({ scripts: { prepublishOnly: 'exit 3' } }), 'pack_failed'],
    [
      'a script changes the version',
      lastPackage({ scripts: { prepublishOnly: 'npm pkg set version=9.0.0' } }),
      'pack_failed',
    ],
    ['a library was not built', lastPackage({ exports: './dist/index.js' }), 'entry_point_not_published'],
    ['a placeholder is the version', lastPackage({ version: 'local' }), 'missing_package_version'],
    [
      'a skills root is mistyped',
      () =>
        lastPackage({ agentpack: { root: 'skils' } })().write('packages/escalation/skills/a/SKILL.md', skillFile('a')),
      'missing_skills_root',
    ],
    [
      'a submodule of skills is empty',
      () => repo.git('update-index', '--add', '--cacheinfo', `160000,${'a'.repeat(40)},packages/escalation/skills`),
      'incomplete_checkout',
    ],
    [
      'the runtime is outdated',
      () =>
        lastPackage({ files: ['SKILL.md', 'dist'] })().write('packages/escalation/dist/agentpack.json', {
          exports: [],
        }),
      'runtime_outdated',
    ],
    ['a peer is a path', lastPackage({ peerDependencies: { x: 'file:../x' } }), 'unpublishable_dependency'],
    ['a manifest is broken', () => repo.append('packages/escalation/package.json', ','), 'invalid_manifest'],
    [
      'the registry is down',
      () => (registry.fault = ({ url }) => url.includes('escalation') && [503, {}]),
      'registry_error',
    ],
  ])('%s', async (_, prepare, code) => {
    prepare();
    const report = await publish('--all');
    expect([faults(report), report.outcomes, registry.uploads]).toEqual([
      [`error ${code}`],
      ['blocked', 'blocked', 'blocked'],
      [],
    ]);
  });

  test('a dependency is not out yet', async () => {
    expect(faults(await publish('support@2.1.0'))).toEqual(['error dependency_not_published']);
  });

  test('the token is wrong or missing; a dry run only warns of a missing one', async () => {
    expect(
      findingIn(await publish('v1.4.0', { env: { GITHUB_PACKAGES_TOKEN: 'not-the-token' } }), 'registry_error').fix,
    ).toContain('GITHUB_PACKAGES_TOKEN');
    const env = { GITHUB_PACKAGES_TOKEN: '' };
    expect(faults(await publish('v1.4.0', { env }))).toEqual(['error missing_token']);
    expect([(await publish('v1.4.0', { env, args: ['--dry-run'] })).outcomes, registry.uploads]).toEqual([
      ['would-publish'],
      [],
    ]);
  });
});

describe('recovery', () => {
  test('a refused upload is explained, its dependents are skipped, and a second run finishes', async () => {
    onUpload(
      ({ url }) =>
        url.includes('support') && [403, { error: 'permission_denied: The requested installation does not exist.' }],
    );
    const report = await publish('--all');
    expect([report.outcomes, findingIn(report, 'publish_failed').fix]).toEqual([
      ['published', 'failed', 'skipped'],
      expect.stringContaining('scope'),
    ]);
    onUpload(() => undefined);
    expect((await publish('--all')).outcomes).toEqual(['already-published', 'published', 'published']);
  });

  test("provenance's complaint about the repository is explained", async () => {
    const error =
      'Error verifying sigstore provenance bundle: Failed to validate repository information: package.json: "repository.url" is "", expected to match "https://github.com/Acme/handbook" from provenance';
    onUpload(() => [422, { error }]);
    expect(findingIn(await publish('v1.4.0'), 'publish_failed').fix).toMatch(
      /`repository.url`.*git\+https:\/\/github.com\/Acme\/handbook.git/,
    );
  });

  test.each([
    ['a lost reply', async (_, pass) => (await pass(), 'drop'), 'published', 1],
    ['a 502 after the upload', async (_, pass) => (await pass(), [502, {}]), 'published', 1],
    ['a 409 from a race with the same bytes', async (_, pass) => void (await pass()), 'already-published', 1],
    ['a 503 that passes', () => registry.uploads.length === 1 && [503, {}], 'published', 2],
    ['a 503 that stays', () => [503, {}], 'failed', 3],
    [
      'a 409 for a version that is not there',
      () => [409, { error: 'Cannot publish over existing version' }],
      'failed',
      1,
    ],
  ])('%s, for a prerelease too', async (_, answer, outcome, tries) => {
    onUpload(answer);
    repo.setFields('packages/voice', { version: '1.5.0-beta.1' });
    expect([(await publish('v1.5.0-beta.1')).outcomes, registry.uploads.length]).toEqual([[outcome], tries]);
    registry.requests = [];
    repo.setFields('packages/voice', { version: '1.4.0' });
    expect([(await publish('v1.4.0')).outcomes, registry.uploads.length]).toEqual([[outcome], tries]);
  });
});

describe('credentials', () => {
  test("the repository's .npmrc and setup-node's neither redirect the upload nor replace the token", async () => {
    const other = await secondRegistry();
    const user = new Repo().write('.npmrc', `@acme:registry=${other.url}\n${registry.authLine('${NODE_AUTH_TOKEN}')}`);
    repo.write('.npmrc', `dry-run=true\nregistry=${other.url}\n${registry.authLine('${UNSET}')}`);
    const env = {
      NPM_CONFIG_USERCONFIG: user.path('.npmrc'),
      [`npm_config_${registry.authLine('').slice(0, -2)}`]: 'wrong',
    };
    expect([(await publish('v1.4.0', { env })).outcomes, registry.uploads, other.requests]).toEqual([
      ['published'],
      ['@acme/voice'],
      [],
    ]);
  });

  test("another registry gets npm's own credentials, and never the packages token", async () => {
    const other = await secondRegistry();
    repo
      .setFields('packages/voice', { publishConfig: { registry: other.url } })
      .write('.npmrc', other.authLine('${NPM_TOKEN}'));
    expect(faults(await publish('v1.4.0', { env: { NPM_TOKEN: registry.token } }))).toEqual(['error registry_error']);
    expect((await publish('v1.4.0', { env: { NPM_TOKEN: other.token } })).outcomes).toEqual(['published']);
    expect([
      registry.requests,
      other.requests.filter(({ authorization }) => authorization?.includes(registry.token)),
    ]).toEqual([[], []]);
  });

  test("with no publishConfig, npm's own setting is the destination", async () => {
    repo = Repo.library(['docs/guide.md'], { '.npmrc': `@acme:registry=${registry.url}\n` });
    expect((await publish('v1.0.0')).packages).toMatchObject([{ registry: registry.url, outcome: 'published' }]);
  });

  test('publishConfig.provenance reaches npm, which cannot give it outside CI', async () => {
    repo.setFields('packages/voice', { publishConfig: { registry: registry.url, provenance: true } });
    expect([findingIn(await publish('v1.4.0'), 'publish_failed').fix, registry.uploads]).toEqual([
      expect.stringContaining('id-token'),
      [],
    ]);
  });
});
