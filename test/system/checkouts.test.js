// Each kind of checkout that actions/checkout makes.
import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { GitHub, PULL } from '../support/github.js';
import { cleanEnv, git, run, scratch } from '../support/machine.js';
import { POLICY, Repo, SHIPPING, VOICE } from '../support/repo.js';
import { onPullRequest, runAction } from '../support/runner.js';

const MERGE = `refs/pull/${PULL}/merge`;

async function open(repo = Repo.handbook().edit(POLICY, '30 days', '14 days')) {
  const hub = await GitHub.serve(repo);
  onTestFinished(hub.close);
  return hub;
}

function programs(scripts) {
  const folder = new Repo();
  for (const [name, text] of Object.entries(scripts))
    chmodSync(folder.write(name, `#!/bin/sh\n${text}\n`).path(name), 0o755);
  return folder.root;
}

async function expectFullReview(hub, options) {
  const { exit, log } = await onPullRequest(hub, options);
  expect(log).not.toMatch(/::error|no base|SIMPLE_GIT/);
  expect([exit, hub.reports[0].body]).toEqual([
    0,
    expect.stringContaining('+A customer may return an order within 14 days'),
  ]);
}

test.each([[[]], [['packages']]])(
  'blobless and sparse at %j, of a private repository, with no credentials',
  async (folders) => {
    const hub = await open();
    git(hub.origin, 'config', 'uploadpack.allowFilter', 'true');
    const workspace = new Repo();
    workspace.git('init', '--quiet');
    workspace.git('remote', 'add', 'origin', `file://${hub.origin}`);
    workspace.git('fetch', '--quiet', '--depth=1', '--filter=blob:none', 'origin', MERGE);
    if (folders.length > 0) workspace.git('sparse-checkout', 'set', ...folders);
    workspace.git('switch', '--quiet', '--detach', 'FETCH_HEAD');
    workspace.git('remote', 'set-url', 'origin', `${hub.url}/acme/handbook`);
    await expectFullReview(hub, { workspace });
    expect(workspace.read('.git/config')).not.toMatch(/extraheader/);
  },
);

test('by SSH key, which is found through RUNNER_TEMP', async () => {
  const hub = await open();
  const workspace = hub.checkOut(MERGE);
  const ssh = programs({ ssh: 'test -f "$2" || exit 1; for last; do :; done; exec sh -c "$last"' });
  workspace.git('remote', 'set-url', 'origin', `localhost:${hub.origin}`);
  workspace.git('config', 'core.sshCommand', `${ssh}/ssh -i "$RUNNER_TEMP/event.json"`);
  await expectFullReview(hub, { workspace });
});

test.runIf(process.getuid?.() === 0)(
  'that another user owns, with a git that takes no trust from the environment',
  async () => {
    const hub = await open();
    const workspace = hub.checkOut(MERGE);
    await run('chown', ['-R', '4321', workspace.root]);
    const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
    const old = programs({ git: `unset GIT_CONFIG_PARAMETERS GIT_CONFIG_COUNT; exec ${real} "$@"` });
    await expectFullReview(hub, { workspace, env: { PATH: old + delimiter + cleanEnv.PATH } });
  },
);

test.each([
  ['an archive', '.git'],
  ['a clone', 'nothing'],
])('%s with no git is held against the baseline, at the right paths', async (_, removed) => {
  const hub = await open(Repo.handbook({}, 'team').append(`team/${POLICY}`));
  const options = {
    workspace: hub.checkOut(MERGE).write(removed, null),
    env: { PATH: scratch() },
    inputs: { 'working-directory': 'team' },
  };
  const { exit, outputs, log } = await onPullRequest(hub, options);
  expect([exit, outputs['stale-count']]).toEqual([0, '1']);
  expect(log).toContain('file=team/packages/');
});

test('pull_request_target reads the head as data, and fails when it cannot', async () => {
  const hub = await open(Repo.handbook().edit(VOICE, 'name:', 'name: :'));
  const target = (options) =>
    runAction(hub, 'pull_request_target', 'refs/heads/main', { pull_request: hub.pull }, options);
  expect([(await target()).exit, hub.reports[0].body]).toEqual([1, expect.stringContaining('invalid_frontmatter')]);
  const workspace = hub.checkOut('main');
  workspace.git('remote', 'remove', 'origin');
  expect(await target({ workspace })).toMatchObject({ exit: 1, log: expect.stringContaining('Cannot fetch') });
});

test("a closed pull request gets no comment, and no blame for other people's merges", async () => {
  const hub = await open();
  const pull = { ...hub.pull, state: 'closed' };
  hub.repo.git('switch', '--quiet', 'main');
  hub.repo.edit(VOICE, 'name:', 'name: :').commit().git('merge', '--quiet', '--no-edit', 'topic');
  hub.repo.git('push', '--quiet', hub.origin, 'main');
  const { exit, outputs } = await runAction(hub, 'pull_request', 'refs/heads/main', {
    action: 'closed',
    pull_request: pull,
  });
  expect([exit, outputs['stale-count'], hub.comments]).toEqual([0, '1', []]);
});

test("a person's token finds its comment where there is no GraphQL", async () => {
  const hub = await open();
  hub.viewer = { login: 'robot', type: 'User' };
  hub.on(/graphql/, () => [404, {}], Infinity).on(/GET \/api\/v3\/user$/, () => [200, hub.viewer], Infinity);
  await onPullRequest(hub);
  await onPullRequest(hub);
  expect(hub.comments).toHaveLength(1);
});

test.each([
  ['no checkout step', () => new Repo(), /Add a step with actions\/checkout/],
  ['no checkout step, and a working directory', () => new Repo(), /Add a step/, { 'working-directory': 'team' }],
  ["only another step's files", () => new Repo().write('out/notes.txt', ''), /Add a step/],
  ['a checkout that failed', emptied, /Add a step/],
  ['a checkout in another folder', (hub) => hub.checkOut(MERGE, 'code'), /`code`. Set `working-directory`/],
  ['a checkout of the base', (hub) => hub.checkOut('main'), /The base branch is checked out/],
])('%s fails, and leaves the comment alone', async (_, prepare, cause, inputs) => {
  const hub = await open();
  const { exit, log, outputs } = await onPullRequest(hub, { workspace: prepare(hub), inputs });
  expect([exit, outputs.ok, log, hub.requests]).toEqual([1, 'false', expect.stringMatching(cause), []]);
});

function emptied(hub) {
  const workspace = new Repo();
  workspace.git('init', '--quiet');
  workspace.git('remote', 'add', 'origin', `file://${hub.origin}`);
  return workspace;
}

test('when the comparison names no merge base, git finds it, behind a merge of main and 40 commits', async () => {
  const repo = Repo.handbook().commit();
  repo.git('switch', '--quiet', 'main');
  repo.append(SHIPPING).commit().git('switch', '--quiet', 'topic');
  repo.git('merge', '--quiet', '--no-edit', 'main');
  let head = repo.append(POLICY).commit().git('rev-parse', 'HEAD');
  for (let count = 0; count < 40; count++) head = repo.git('commit-tree', '-p', head, '-m', 'More', 'HEAD^{tree}');
  repo.git('reset', '--quiet', head);
  const hub = (await open(repo)).on(/compare/, () => [200, { commits: [] }]);
  const { log } = await onPullRequest(hub, { workspace: hub.checkOut('topic') });
  expect(log).toMatch(/`GET \/repos\/acme\/handbook\/compare\/\S+` has no `merge_base_commit.sha`/);
  expect(hub.reports[0].body).toMatch(/1 stale skill, .*1 already stale/);
});
