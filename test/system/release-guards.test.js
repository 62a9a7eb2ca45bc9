// Guards of a release that no ordinary run comes near.
import { afterEach, beforeEach, expect, test } from 'vitest';
import { faults } from '../support/gate.js';
import { scratch } from '../support/machine.js';
import { publishTo } from '../support/publishing.js';
import { Registry } from '../support/verdaccio.js';

let registry;
let repo;

beforeEach(async () => {
  registry = await Registry.start();
  repo = registry.handbook();
});
afterEach(() => registry.close());

const publish = (...args) => publishTo(registry, repo, ...args);

test('a tarball that a later script alters is not uploaded, and nor is what depends on it, at any depth', async () => {
  const TMPDIR = scratch();
  const prepack = `for file in ${TMPDIR}/skillgate-*/*/acme-voice-*.tgz; do printf '\\0' >> "$file"; done`;
  repo.setFields('packages/escalation', { scripts: { prepack } });
  const report = await publish('--all', { env: { TMPDIR } });
  expect([report.outcomes, registry.uploads]).toEqual([['failed', 'skipped', 'skipped'], []]);
  expect(report.findings[0].message).toContain('changed after it was inspected');
});

test.each([
  ['private', 'private=true --json', 'is marked private'],
  ['bound for another registry', 'publishConfig.registry=http://127.0.0.1:9', 'names the registry'],
])('a manifest that a script leaves %s is refused before any upload', async (_, setting, cause) => {
  repo.setFields('packages/voice', { scripts: { prepublishOnly: `npm pkg set ${setting}` } });
  const { findings, outcomes } = await publish('v1.4.0');
  expect([outcomes, findings]).toMatchObject([
    ['blocked'],
    [{ code: 'pack_failed', message: expect.stringContaining(cause) }],
  ]);
});

test('an address that only starts as the packages registry does gets no token', async () => {
  repo.setFields('packages/voice', { publishConfig: { registry: `${registry.url}/team-b` } });
  await publish('v1.4.0', { args: ['--packages-registry', `${registry.url}/team`, '--dry-run'] });
  expect(new Set(registry.requests.map(({ authorization }) => authorization))).toEqual(new Set([undefined]));
});

test('a published version whose manifest alone differs has other content', async () => {
  await publish('v1.4.0');
  repo.setFields('packages/voice', { peerDependencies: { other: '*' } });
  expect(faults(await publish('v1.4.0'))).toEqual(['error version_already_published']);
});
