// Starts the built Action as a runner does, for an event on a GitHub stand-in.
import { join } from 'node:path';
import { FULL_NAME, PULL, WORKFLOW_TOKEN } from './github.js';
import { git, PROJECT, runNode } from './machine.js';
import { Repo } from './repo.js';

export async function runAction(
  hub,
  event,
  ref,
  payload,
  { inputs, env, workspace = hub.checkOut(ref), nodeArgs = [] } = {},
) {
  const temp = new Repo().writeAll({
    'event.json': { ...payload, repository: hub.repository },
    output: '',
    summary: '',
  });
  const given = Object.entries({ 'github-token': WORKFLOW_TOKEN, ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const result = await runNode([...nodeArgs, join(PROJECT, 'dist/action.js')], {
    cwd: workspace.root,
    env: {
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: temp.path('event.json'),
      GITHUB_OUTPUT: temp.path('output'),
      GITHUB_STEP_SUMMARY: temp.path('summary'),
      GITHUB_REPOSITORY: FULL_NAME,
      GITHUB_REF: ref,
      GITHUB_SHA: hub.sha(ref),
      GITHUB_RUN_ID: '1',
      GITHUB_WORKSPACE: workspace.root,
      GITHUB_SERVER_URL: hub.url,
      GITHUB_API_URL: `${hub.url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${hub.url}/api/graphql`,
      RUNNER_TEMP: temp.root,
      ...Object.fromEntries(given),
      ...env,
    },
  });
  const outputs = [...temp.read('output').matchAll(/^(?<name>.+)<<(?<end>.+)\n(?<value>[^]*?)\n\k<end>$/gm)].map(
    ({ groups }) => [groups.name, groups.value],
  );
  return { ...result, workspace, outputs: Object.fromEntries(outputs), summary: temp.read('summary') };
}

export function onPullRequest(hub, options, pull = hub.pull) {
  return runAction(
    hub,
    'pull_request',
    `refs/pull/${PULL}/merge`,
    { action: 'synchronize', pull_request: pull },
    options,
  );
}

export function onComment(hub, login, body, options) {
  const comment = hub.addComment({ login, type: 'User' }, body);
  const payload = {
    action: 'created',
    issue: { number: PULL, pull_request: {} },
    comment: { ...comment, ...options?.comment },
  };
  return runAction(hub, 'issue_comment', 'refs/heads/main', payload, options);
}

export function onWorkflowRun(hub, options, { head } = hub.pull) {
  const run = { event: 'pull_request', head_sha: head.sha, head_branch: head.ref, head_repository: head.repo };
  return runAction(hub, 'workflow_run', 'refs/heads/main', { action: 'completed', workflow_run: run }, options);
}

export function onTag(hub, tag, options, event = 'push', payload = {}) {
  git(hub.origin, 'tag', '--force', tag, 'topic');
  return runAction(hub, event, `refs/tags/${tag}`, payload, options);
}
