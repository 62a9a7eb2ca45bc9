// Runs a workflow under nektos act, on this machine and with no container.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT, scratch } from '../../support/machine.js';
import { Repo } from '../../support/repo.js';
import { runProgram } from './programs.js';
import { ACTION } from './workflows.js';

/** What a runner would download of this repository. */
const action = scratch();
for (const path of ['action.yml', 'dist']) cpSync(join(PROJECT, path), join(action, path), { recursive: true });

/** The real setup-node downloads Node. This one holds the job to the version that it asks for. */
const setupNode = new Repo().write(
  'action.yml',
  `name: Node from PATH
description: Stands for actions/setup-node.
inputs:
  node-version: { description: The major version. }
runs:
  using: composite
  steps:
    - shell: sh
      run: node --version | grep "^v\${{ inputs.node-version }}"
`,
);

/**
 * `workspace` is the checkout, which act copies in place of actions/checkout. `context` has the fields of the
 * `github` context that a forge would give.
 */
export async function act(workflow, workspace, context, { secrets, env } = {}) {
  // act copies no empty folder, and git needs this one.
  workspace.write('.git/refs/.keep', '');
  const files = new Repo().writeAll({ 'workflow.yml': workflow, 'event.json': context.event });
  const variables = {
    GITHUB_SERVER_URL: context.server_url,
    GITHUB_API_URL: context.api_url,
    // Left empty, act would put in github.com's.
    GITHUB_GRAPHQL_URL: context.graphql_url || `${context.server_url}/no-graphql`,
    GITHUB_REPOSITORY: context.repository,
    GITHUB_REF: context.ref,
    GITHUB_RUN_ID: context.run_id ?? 1,
    GITHUB_RUN_NUMBER: context.run_number ?? 1,
    SHA_REF: context.sha,
    ...env,
  };
  const setups = workflow.match(/actions\/setup-node@\S+/g) ?? [];
  const actions = Object.fromEntries([[ACTION, action], ...setups.map((name) => [name, setupNode.root])]);
  const pairs = (flag, values) => Object.entries(values).flatMap(([name, value]) => [flag, `${name}=${value}`]);
  const args = [
    context.event_name,
    ...['--workflows', files.path('workflow.yml'), '--eventpath', files.path('event.json')],
    ...['--platform', 'ubuntu-latest=-self-hosted', '--container-daemon-socket', '-', '--action-offline-mode'],
    ...['--no-cache-server', '--cache-server-addr', '127.0.0.1', '--artifact-server-addr', '127.0.0.1'],
    ...pairs('--env', variables),
    ...pairs('--secret', { ...secrets, GITHUB_TOKEN: context.token }),
    ...pairs('--local-repository', actions),
  ];
  return runProgram('act', args, { cwd: workspace.root, env: { HOME: scratch(), ACT_DISABLE_VERSION_CHECK: '1' } });
}
