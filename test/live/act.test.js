// Each workflow that users are given, under a real runner, against the stand-in for GitHub.
import { expect, onTestFinished, test } from 'vitest';
import { FULL_NAME, GitHub, PULL, WORKFLOW_TOKEN } from '../support/github.js';
import { git } from '../support/machine.js';
import { BASELINE, POLICY, REFUNDS, Repo } from '../support/repo.js';
import { Registry } from '../support/verdaccio.js';
import { act } from './support/act.js';
import { init, WORKFLOWS, workflowsIn } from './support/workflows.js';

const [CHECK, BOT, AUDIT, RELEASE] = ['', '-bot', '-audit', '-release'].map((name) => `skillgate${name}.yml`);

async function serve(repo) {
  const hub = await GitHub.serve(repo);
  onTestFinished(hub.close);
  return hub;
}

/** The handbook after `init`, with a change on `topic` that makes a line wrong. */
async function changed() {
  const repo = Repo.handbook().append(REFUNDS, '\nAn order may be returned for 30 days.\n').land();
  await init(repo, '--release');
  return repo.land().edit(POLICY, '30 days', '14 days');
}

function trigger(hub, workflow, name, ref, payload, options) {
  const context = {
    event_name: name,
    event: { ...payload, repository: hub.repository },
    ref,
    sha: hub.sha(ref),
    repository: FULL_NAME,
    token: WORKFLOW_TOKEN,
    server_url: hub.url,
    api_url: `${hub.url}/api/v3`,
    graphql_url: `${hub.url}/api/graphql`,
  };
  const text = workflow.includes('\n') ? workflow : hub.repo.read(`${WORKFLOWS}/${workflow}`);
  return act(text, hub.checkOut(ref), context, options);
}

const onPull = (hub, workflow) =>
  trigger(hub, workflow, 'pull_request', `refs/pull/${PULL}/merge`, {
    action: 'opened',
    number: PULL,
    pull_request: hub.pull,
  });

function onComment(hub, body) {
  const comment = hub.addComment({ login: 'maintainer', type: 'User' }, body);
  const payload = { action: 'created', issue: { number: PULL, pull_request: { url: hub.url } }, comment };
  return trigger(hub, BOT, 'issue_comment', 'refs/heads/main', payload);
}

function passed({ exit, log }) {
  expect(exit, log).toBe(0);
  return log;
}

test('init writes no workflow that is not run here', async () => {
  expect(await init(Repo.handbook(), '--release')).toEqual([AUDIT, BOT, RELEASE, CHECK]);
});

test("the README's workflow comments on a pull request, and fails one that leaks", async () => {
  const [workflow] = workflowsIn('README.md');
  const hub = await serve(await changed());
  passed(await onPull(hub, workflow));
  expect(hub.reports).toMatchObject([{ body: expect.stringMatching(/30 days[^]*14 days/) }]);

  hub.repo.write('packages/support/skills/_artifacts/notes.md', 'Private.\n');
  const { exit, log } = await onPull(hub.push(), workflow);
  expect([exit, hub.reports], log).toMatchObject([1, [{ body: expect.stringContaining('artifacts_leaked') }]]);
});

test('the check comments, and the bot commits for a command and starts for no other comment', async () => {
  const hub = await serve(await changed());
  passed(await onPull(hub, CHECK));
  expect(hub.reports).toMatchObject([{ body: expect.stringContaining('`/skillgate ') }]);

  expect(passed(await onComment(hub, 'Looks good.'))).not.toContain('skillgate@v1');
  passed(await onComment(hub, '/skillgate accept -- the window is right'));
  expect(git(hub.origin, 'diff', '--name-only', 'topic~', 'topic')).toBe(BASELINE);
});

test('the check judges a merge group', async () => {
  const hub = await serve(await changed());
  const payload = { action: 'checks_requested', merge_group: { base_sha: hub.sha('main') } };
  const log = passed(await trigger(hub, CHECK, 'merge_group', 'refs/heads/topic', payload));
  expect([log, hub.comments]).toEqual([expect.stringContaining('stale-count=1'), []]);
});

test("the bot comments on a fork's pull request", async () => {
  const hub = Object.assign(await serve(await changed()), { headOwner: 'visitor' });
  const { sha, ref, repo } = hub.pull.head;
  const run = { event: 'pull_request', head_sha: sha, head_branch: ref, head_repository: repo };
  passed(await trigger(hub, BOT, 'workflow_run', 'refs/heads/main', { action: 'completed', workflow_run: run }));
  expect(hub.reports).toMatchObject([{ body: expect.stringContaining('14 days') }]);
});

test('the audit opens an issue on its schedule', async () => {
  const hub = await serve((await changed()).land());
  passed(await trigger(hub, AUDIT, 'schedule', 'refs/heads/main', { schedule: '17 6 * * 1' }));
  expect(hub.issues).toMatchObject([{ state: 'open', body: expect.stringContaining('30 days') }]);
});

test('the release publishes on a tag', async () => {
  const registry = await Registry.start();
  onTestFinished(registry.close);
  const repo = Repo.handbook();
  await init(repo, '--release');
  // The workflow is the one for GitHub Packages. Only the destination is changed.
  for (const name of ['voice', 'support', 'escalation'])
    repo.setFields(`packages/${name}`, { publishConfig: { registry: registry.url } });
  const hub = await serve(repo.land());
  git(hub.origin, 'tag', 'voice-v1.4.0', 'main');

  const ref = 'refs/tags/voice-v1.4.0';
  const env = { NPM_CONFIG_USERCONFIG: new Repo().write('npmrc', registry.authLine()).path('npmrc') };
  passed(await trigger(hub, RELEASE, 'push', ref, { ref, created: true }, { env }));
  expect(registry.uploads).toEqual(['@acme/voice']);
});
