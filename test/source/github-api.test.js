import nock from 'nock';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { GitHubApi } from '../../src/github/api.ts';
import { parseBotCommand } from '../../src/github/bot-command.ts';
import { listen } from '../support/machine.js';

const HOST = 'http://127.0.0.1:9';
const COMMENTS = '/api/v3/repos/acme/handbook/issues/1/comments?per_page=100';
let pauses;

function client(host = HOST, timeoutMs = undefined) {
  const pause = async (milliseconds) => pauses.push(milliseconds);
  return new GitHubApi({
    token: 't',
    apiUrl: `${host}/api/v3`,
    graphqlUrl: `${host}/api/graphql`,
    owner: 'acme',
    repo: 'handbook',
    pause,
    timeoutMs,
  });
}
const listComments = (api = client()) => api.retrying(() => api.comments(1));

beforeEach(() => void (pauses = []));
afterEach(() => nock.cleanAll());

test.each([
  ['retry-after', 403, {}, { 'retry-after': '7' }, [7000]],
  ['a secondary limit with no header', 403, { message: 'You have exceeded a secondary rate limit' }, {}, [60_000]],
  ['a limit that has just been reset', 429, {}, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }, [1000]],
  ['a 502', 502, {}, {}, [500]],
])('%s is waited out', async (_, status, body, headers, expected) => {
  nock(HOST)
    .get(COMMENTS)
    .reply(status, body, headers)
    .get(COMMENTS)
    .reply(200, [{ id: 1 }]);
  expect([await listComments(), pauses]).toEqual([[{ id: 1 }], expected]);
});

test.each([
  ['a missing permission', 403, {}, []],
  ['a limit that lasts an hour', 403, { 'retry-after': '3600' }, []],
  ['a server that stays down', 500, {}, [500, 1000, 2000]],
])('%s is given up on', async (_, status, headers, expected) => {
  nock(HOST).get(COMMENTS).times(9).reply(status, { message: 'No' }, headers);
  await expect(listComments()).rejects.toMatchObject({ status });
  expect(pauses).toEqual(expected);
});

test("the viewer is asked at the Enterprise address, and is the workflow's bot when GraphQL refuses", async () => {
  nock(HOST)
    .post('/api/graphql')
    .reply(200, { data: { viewer: { login: 'helper[bot]' } } })
    .post('/api/graphql')
    .reply(403, {});
  expect([await client().viewer(), await client().viewer()]).toEqual(['helper[bot]', 'github-actions[bot]']);
});

test.each([
  ['before its headers', () => undefined],
  ['in its body', (_, response) => response.writeHead(200, { 'content-type': 'application/json' }).write('[')],
])('a reply that hangs %s times out, and is never read as empty', async (_, handle) => {
  const { url, close } = await listen(handle);
  onTestFinished(close);
  await expect(listComments(client(url, 50))).rejects.toThrow(/timeout/);
});

test.each([
  ['/skillgate accept', { targets: [] }],
  ['  /skillgate accept a "b c" `d` -- why -- not', { targets: ['a', 'b c', 'd'], reason: 'why -- not' }],
  ['/skillgate accept — typo only', { targets: [], reason: 'typo only' }],
  ['/skillgate accept a--b --', { targets: ['a--b'] }],
])('%j is understood', (body, expected) => {
  expect(parseBotCommand(body)).toEqual({ name: 'accept', ...expected });
});

test.each([
  ['fix --dry-run', ['--dry-run']],
  ['fix only the first', ['only', 'the', 'first']],
  ['accept a -n', ['-n']],
  ['accept —dry-run', ['--dry-run']],
  ['accept --all refunds -- why', ['refunds']],
  ['accept --introduced --base main', ['--base']],
])('`/skillgate %s` is not taken for less than it says', (typed, unknown) => {
  expect(parseBotCommand(`/skillgate ${typed}`)).toEqual({ name: typed.split(' ')[0], unknown });
});

test.each([
  ['a limit by its type', { type: 'RATE_LIMITED' }, { 'retry-after': '3' }, [3000]],
  ['a limit by its words', { type: 'UNPROCESSABLE', message: 'was submitted too quickly' }, {}, [60_000]],
  ['a fault of the server', { message: 'Something went wrong' }, {}, [500]],
  ['a refusal of the last request of the hour', { type: 'FORBIDDEN' }, { 'x-ratelimit-remaining': '0' }, []],
])('GraphQL, with status 200: %s', async (_, error, headers, expected) => {
  nock(HOST)
    .post('/api/graphql')
    .reply(200, { errors: [error] }, headers)
    .post('/api/graphql')
    .reply(200, { data: { createCommitOnBranch: { commit: { oid: 'abc' } } } });
  const api = client();
  const outcome = await api.retrying(() => api.commitFiles({ files: [] })).catch(() => 'refused');
  expect([outcome, pauses]).toEqual([expected.length > 0 ? 'abc' : 'refused', expected]);
});
