import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/config.ts';
import { addressOf } from '../../src/git/upstream-address.ts';
import { explainFailure } from '../../src/sources/upstream-failure.ts';

const NAME = 'acme/policies';
const ACCESS = { serverUrl: 'https://git.test', token: 'the-token' };
const upstreamsOf = (upstreams) => parseConfig(JSON.stringify({ upstreams }, null, 2)).upstreams;

test.each([
  ['https://git.test/me/skills', 'https://git.test/acme/policies'],
  ['https://git.test:8443/forge/me/skills.git/', 'https://git.test:8443/forge/acme/policies.git'],
  ['git@git.test:me/skills.git', 'git@git.test:acme/policies.git'],
  ['work:me/skills', 'work:acme/policies'],
  ['ssh://git@git.test:2222/me/skills.git', 'ssh://git@git.test:2222/acme/policies.git'],
  ['file:///srv/me/skills.git', 'file:///srv/acme/policies.git'],
  ['../../me/skills', '/srv/acme/policies'],
  ['https://git.test/skills', undefined],
  ['https://git.test', undefined],
  ['git@git.test:skills.git', undefined],
  ['helper::me/skills', undefined],
])('the address beside %s is %s', (origin, url) => {
  expect(addressOf(origin, NAME, '/srv/clones/skills')?.url).toBe(url);
});

test.each(['https://ci:s3cret@git.test/me/skills', 'https://ghp_s3cret@git.test/me/skills'])(
  'a credential in %s leaves the address, and is known as a secret',
  (origin) => {
    const { url, secrets } = addressOf(origin, NAME, '/');
    expect([url, secrets.join()]).toEqual(['https://git.test/acme/policies', expect.stringContaining('s3cret')]);
  },
);

test("the Action's token goes to its own server alone, also from a checkout by SSH", () => {
  const given = (origin) => addressOf(origin, NAME, '/', ACCESS);
  for (const origin of ['https://git.test/me/skills', 'git@git.test:me/skills.git'])
    expect(given(origin)).toMatchObject({
      url: 'https://git.test/acme/policies',
      secrets: [expect.any(String), ACCESS.token],
    });
  for (const origin of ['https://git.test.other.test/me/skills', 'http://git.test/me/skills', 'git@other.test:me/x'])
    expect(given(origin).settings).toEqual([]);
});

test.each([
  [['acme/policies'], 'must be an object'],
  [{ 'https://git.test/acme/policies': {} }, 'with no host'],
  [{ 'acme/..': {} }, 'with no host'],
  [{ '--acme/policies': {} }, 'with no host'],
  [{ [NAME]: {}, 'ACME/policies': {} }, 'listed twice'],
  [{ [NAME]: 'main' }, '{ "ref": "main" }'],
  [{ [NAME]: { branch: 'main' } }, 'Unknown key `branch`'],
  ...['--all', '+main', 'main:other', 'refs/*', '^main', 'a b', 'a..b', '', 7].map((ref) => [
    { [NAME]: { ref } },
    'must name a branch',
  ]),
])('%j is refused with its line', (upstreams, words) => {
  expect(() => upstreamsOf(upstreams)).toThrow(/^skillgate\.json:\d+: /);
  expect(() => upstreamsOf(upstreams)).toThrow(words);
});

test.each(['main', 'release/2.x', 'v1.0.0+build', '@acme/voice@1.4.0', 'a'.repeat(40)])('%s is a ref', (ref) => {
  expect(upstreamsOf({ [NAME]: { ref } })).toEqual([{ name: NAME, ref }]);
});

test('no name that the config takes changes the host, or climbs above the owner', () => {
  const part = fc.string({ unit: fc.constantFrom(...'aaaaaa......-_@:/\\?#%'), minLength: 1, maxLength: 3 });
  const isTaken = (name) => {
    try {
      return upstreamsOf({ [name]: {} }).length === 1;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(part, part, (owner, repo) => {
      const name = `${owner}/${repo}`;
      if (!isTaken(name)) return;
      const { host, pathname } = new URL(addressOf('https://git.test/forge/me/skills', name, '/').url);
      expect([host, pathname]).toEqual(['git.test', `/forge/${name}`]);
    }),
  );
});

test.each([
  ['ERROR: Repository not found.\nfatal: Could not read from remote repository.', 'no repository was found'],
  ['git@git.test: Permission denied (publickey).', 'no right to read'],
  ["fatal: unable to access 'x': The requested URL returned error: 403", 'no right to read'],
  ["fatal: unable to access 'x': Could not resolve host: git.test\n", 'Could not resolve host'],
])('%j is explained', (said, reason) => {
  expect(explainFailure({ name: NAME }, 'https://git.test/acme/policies', said, false).reason).toContain(reason);
});
