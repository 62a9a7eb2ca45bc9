// When the bot must not commit, and what it says when a commit fails.
import { expect, onTestFinished, test } from 'vitest';
import { GitHub } from '../support/github.js';
import { git } from '../support/machine.js';
import { BASELINE, POLICY, REFUNDS, Repo, SHIPPING } from '../support/repo.js';
import { onComment, onPullRequest } from '../support/runner.js';

const BOT_WORKFLOW = { '.github/workflows/bot.yml': 'on: issue_comment # Skillgate\n' };

/** A pull request that both commands would commit to, beside a skill that was stale before. */
async function open() {
  const repo = Repo.handbook(BOT_WORKFLOW).append(REFUNDS, '\nAn order may be returned for 30 days.\n');
  const hub = await GitHub.serve(repo.append(SHIPPING).land().edit(POLICY, '30 days', '14 days'));
  onTestFinished(hub.close);
  return hub;
}

async function reported() {
  const hub = await open();
  await onPullRequest(hub);
  return hub;
}

async function ask(hub, command, options) {
  const head = hub.sha('topic');
  const { exit } = await onComment(hub, 'maintainer', `/skillgate ${command}`, options);
  return { exit, committed: hub.sha('topic') !== head, reply: hub.comments.at(-1).body };
}

const refusal = (cause, exit = 0) => ({ exit, committed: false, reply: expect.stringMatching(cause) });

/** Lets `fault` answer the first `times` requests for a commit. */
function onCommit(hub, fault, times = Infinity) {
  const answer = (proceed, { body }) => (body.includes('mutation') && times-- > 0 ? fault(proceed) : proceed());
  return hub.on(/graphql/, answer, Infinity);
}

test('an argument that it does not know stops either command', async () => {
  const hub = await reported();
  expect(await ask(hub, 'fix --dry-run')).toEqual(refusal(/Nothing was fixed.*does not know `--dry-run`/));
  expect(await ask(hub, 'accept --all —dry-run')).toEqual(refusal(/Nothing was accepted.*does not know `--dry-run`/));
});

test('--introduced narrows --all', async () => {
  const hub = await reported();
  expect((await ask(hub, 'accept --all --introduced')).reply).toMatch(/Accepted `@acme\/support:refunds` in/);
});

test('a head that is the default branch gets no offer, and no commit', async () => {
  const hub = await reported();
  expect(hub.reports[0].body).toContain('/skillgate');
  hub.repository = { ...hub.repository, default_branch: 'topic' };
  await onPullRequest(hub);
  expect(hub.reports[0].body).not.toMatch(/`\/skillgate/);
  for (const command of ['accept', 'fix']) expect(await ask(hub, command)).toEqual(refusal(/default branch/));
});

test('a server with no GraphQL gets no offer, and a plain answer', async () => {
  const hub = await open();
  const options = { env: { GITHUB_GRAPHQL_URL: '' } };
  await onPullRequest(hub, options);
  expect(hub.reports[0].body).not.toMatch(/`\/skillgate/);
  expect(await ask(hub, 'accept', options)).toEqual(refusal(/needs GraphQL.*Run `skillgate accept`/));
});

const failing = (type, message, headers) => () => [200, { errors: [{ type, message }] }, headers];

test('a GraphQL rate limit that is about to end is waited out', async () => {
  const hub = onCommit(await reported(), failing('RATE_LIMITED', 'Slow down', { 'retry-after': '0' }), 1);
  expect(await ask(hub, 'accept')).toMatchObject({ exit: 0, committed: true });
});

test('a failed commit is blamed on permissions only when GitHub says so', async () => {
  const hub = await reported();
  let fault;
  onCommit(hub, () => fault());
  for (const [answer, cause, isPermission] of [
    [failing('RATE_LIMITED', 'Slow down', { 'retry-after': '3600' }), /rate limited; try again later/, false],
    [failing('UNPROCESSABLE', 'A path is too long'), /GitHub answered: A path is too long/, false],
    [failing('FORBIDDEN', 'Resource not accessible by integration'), /not accessible/, true],
    [() => [200, { data: {} }], /`POST \/graphql \(createCommitOnBranch\)` has no/, false],
  ]) {
    fault = answer;
    const outcome = await ask(hub, 'accept');
    expect([outcome, outcome.reply.includes('contents: write')]).toEqual([refusal(cause, 1), isPermission]);
  }
});

test('a commit that landed is reported, though its reply made no sense', async () => {
  const hub = onCommit(await reported(), (proceed) => (proceed(), [200, 'OK']));
  expect(await ask(hub, 'accept')).toEqual({ exit: 0, committed: true, reply: expect.stringContaining('Accepted') });
  expect(git(hub.origin, 'diff', '--name-only', 'topic~', 'topic')).toBe(BASELINE);
});
