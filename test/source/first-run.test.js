import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { init } from '../../src/commands/init.ts';
import { accept, check, faults } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const USE = 'skills/use/SKILL.md';
const DOCUMENTS = { 'docs/a.md': 'A rule.\n', [USE]: skillFile('use', { fields: 'sources: [docs/a.md]' }) };
const BOUND = skillFile('use', { block: 'source a = "docs/a.md"', body: '[a](source:a){context="a"}' });
const LEFT_BY_INSTALL = { devDependencies: { skillgate: 'github:acme/skillgate#v1' } };
const withManifest = (manifest, files) => new Repo().writeAll({ ...DOCUMENTS, 'package.json': manifest, ...files });

describe('the manifest that `npm install` leaves', () => {
  test.each([
    ['frontmatter sources', DOCUMENTS[USE]],
    ['a block', BOUND],
  ])('changes nothing for a recorded skill with %s', async (_, skill) => {
    const repo = new Repo().writeAll({ ...DOCUMENTS, [USE]: skill });
    await accept(repo);
    expect(faults(await check(repo.write('package.json', LEFT_BY_INSTALL)))).toEqual([]);
    expect(faults(await check(repo.append('docs/a.md')))).toEqual(['warning stale_skill']);
  });

  test('is a package once it declares a convention', async () => {
    expect(faults(await check(withManifest({ keywords: ['tanstack-intent'] })))).toEqual([
      'error missing_package_name',
      'error missing_package_version',
    ]);
  });
});

test.each([
  [LEFT_BY_INSTALL, /since there is no public skill package\.$/],
  [{ name: 'notes', version: '1.0.0', main: 'index.js' }, /does not say that it is a skill package.*--tarball/],
  [{ name: 'kit', version: '1.0.0', exports: './dist/a.js' }, /is a library.*--tarball/],
])('init says of %j why it gets no release workflow', async (manifest, reason) => {
  expect((await init({ root: withManifest(manifest).root, dryRun: true })).notes.at(-1)).toMatch(reason);
});

describe('the release workflow', () => {
  const NPM = 'npm_config_//registry.npmjs.org/:_authToken';
  const OWN = 'npm_config_//npm.example.com/team/:_authToken';
  const pkg = (name, registry) => ({ name, version: '1.0.0', agentpack: {}, publishConfig: { registry } });
  const second = { 'b/package.json': pkg('b'), 'b/SKILL.md': skillFile('b') };

  test.each([
    [
      'GitHub Packages',
      pkg('@a/a', 'https://npm.pkg.github.com/a'),
      {},
      ['packages'],
      ['GITHUB_PACKAGES_TOKEN'],
      false,
    ],
    ['npm', pkg('a'), {}, ['id-token'], [NPM], true],
    ['its own registry', pkg('@a/a', 'https://me:word@npm.example.com/team/'), {}, [], [OWN], false],
    ["its scope's registry", pkg('@a/a'), { '.npmrc': '@a:registry=https://npm.example.com/team' }, [], [OWN], false],
    ['two registries', pkg('@a/a', 'https://npm.example.com/team'), second, ['id-token'], [OWN, NPM], false],
    ['an address that is an expression', pkg('a', 'https://${{secrets.A}}'), {}, [], [], false],
  ])('fits a package bound for %s', async (_, manifest, files, permissions, variables, isStaged) => {
    const repo = withManifest(manifest, files);
    const { nextSteps } = await init({ root: repo.root });
    const workflow = parse(repo.read('.github/workflows/skillgate-release.yml'));
    const step = workflow.jobs.publish.steps.at(-1);
    expect([Object.keys(workflow.permissions), Object.keys(step.env ?? {}), step.with?.stage ?? false]).toEqual([
      ['contents', ...permissions],
      variables,
      isStaged,
    ]);
    for (const value of Object.values(step.env ?? {}))
      expect(nextSteps.join()).toContain(/secrets\.(\w+)/.exec(value)[1]);
  });
});
