// The guards that stand before any git work, and the one that tells the bot's commit from someone else's.
import { expect, onTestFinished, test, vi } from 'vitest';
import { commitOnce } from '../../src/action/bot-guards.ts';
import { runBot } from '../../src/action/bot.ts';
import { locateRepository } from '../../src/git/repository.ts';
import { GitHubApi } from '../../src/github/api.ts';
import { GitHub, PULL } from '../support/github.js';
import { Repo } from '../support/repo.js';

const COMMAND = { id: 1, body: '/skillgate accept', user: { login: 'maintainer', type: 'User' } };
const ASKED = { action: 'created', issue: { number: PULL, pull_request: {} }, comment: COMMAND };

async function start(head = {}) {
  const hub = await GitHub.serveApi();
  const quiet = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => (hub.close(), quiet.mockRestore()));
  const branch = (ref) => ({ ref, sha: 'a'.repeat(40), repo: hub.repository });
  const pull = { number: PULL, state: 'open', base: branch('main'), head: { ...branch('topic'), ...head } };
  hub.on(/GET \/pulls/, () => [200, pull], Infinity);
  const api = new GitHubApi({
    token: 't',
    apiUrl: `${hub.url}/api/v3`,
    graphqlUrl: `${hub.url}/api/graphql`,
    owner: 'acme',
    repo: 'handbook',
    pause: async () => undefined,
  });
  return { hub, pull, job: { api, forge: api.forge, directory: '', payload: ASKED } };
}

test.each([
  ['an edit of an old comment', { action: 'edited' }],
  ['a deleted comment', { action: 'deleted' }],
  ["a bot's comment", { comment: { ...COMMAND, user: { login: 'helper[bot]', type: 'Bot' } } }],
  ['a comment on an issue', { issue: { number: PULL } }],
])('%s is no command', async (_, fields) => {
  const { hub, job } = await start();
  await runBot({ ...job, payload: { ...ASKED, ...fields } });
  expect(hub.requests).toEqual([]);
});

test('someone whom the repository does not know may not write', async () => {
  const { hub, job } = await start();
  hub.on(/collaborators/, () => [404, { message: 'Not Found' }]);
  await runBot(job);
  expect(hub.comments.at(-1).body).toContain('needs write permission');
});

test('a fork that was deleted is still a fork', async () => {
  const { hub, job } = await start({ repo: null });
  await runBot(job);
  expect(hub.comments.at(-1).body).toContain("fork's branch");
});

test("after a lost reply, someone else's push is not taken for the bot's commit", async () => {
  const repo = Repo.with({ 'a.md': 'Old.\n' }).write('a.md', 'Theirs.\n').commit();
  const [sha, expectedHead] = repo.git('rev-parse', 'HEAD', 'HEAD~').split('\n');
  const { hub, pull, job } = await start({ sha });
  hub.on(/graphql/, () => [502, {}]).on(/graphql/, () => [200, { errors: [{ type: 'STALE_DATA' }] }]);
  const commit = { branch: 'topic', expectedHead, files: [{ path: 'a.md', content: Buffer.from('Ours.\n') }] };
  const checkout = { repository: locateRepository(repo.root), fetch: async () => undefined };
  await expect(commitOnce({ ...job, ...checkout }, pull, commit)).rejects.toThrow('has moved');
});
