import { isStaged, TO_GITHUB_PACKAGES, type Destination } from './destinations.js';

const BY_HAND = ['# If a package needs a build, or pnpm, Yarn or Bun, install and build here.'];

const OTHER_REGISTRY =
  '# No package names a registry, so this is for npmjs. For GitHub Packages, set publishConfig.registry and pass GITHUB_PACKAGES_TOKEN.';

export const RELEASE_WORKFLOW = '.github/workflows/skillgate-release.yml';
export const AUDIT_WORKFLOW = '.github/workflows/skillgate-audit.yml';

/** A variable that names its registry gives npm the token for that one alone, and leaves the installs of earlier steps as they are. */
function credentialFor({ kind, url, secret }: Destination): string {
  return kind === 'github'
    ? `GITHUB_PACKAGES_TOKEN: \${{ secrets.${secret} || github.token }}`
    : `npm_config_${url.replace(/^\w+:/, '')}/:_authToken: \${{ secrets.${secret} }}`;
}

const PERMISSIONS: Record<Destination['kind'], string[]> = {
  github: ['packages: write'],
  npm: ['id-token: write # for trusted publishing'],
  other: [],
};

/** The workflows that `init` writes, by path. The docs show the same text. */
export function workflowsFor(
  uses: string,
  directory = '',
  preparation = BY_HAND,
  destinations = [TO_GITHUB_PACKAGES],
): Map<string, string> {
  const inputs = (own: string[]): string => {
    const lines = directory ? [...own, `working-directory: ${JSON.stringify(directory)}`] : own;
    return lines.length === 0 ? '' : ['\n        with:', ...lines].join('\n          ');
  };
  const steps = (between = '', own: string[] = []): string => `    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false${between}
      - uses: ${uses}${inputs(own)}`;

  const check = `name: Skillgate

# Add no path filter: a required check that is skipped stays pending.
on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: skillgate-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  skillgate:
${steps()}
`;

  const setUpNode = `
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false${preparation.map((line) => `\n      ${line}`).join('')}`;
  const permissions = ['contents: read', ...destinations.flatMap(({ kind }) => PERMISSIONS[kind])];
  const isUndecided = destinations.every(({ isAssumed }) => isAssumed);
  const credentials =
    destinations.length === 0
      ? []
      : ['\n        env:', ...(isUndecided ? [OTHER_REGISTRY] : []), ...destinations.map(credentialFor)];
  const release = `name: Skillgate release

on:
  push:
    tags: ['**']

permissions:
  ${permissions.join('\n  ')}

# One group for each tag: GitHub cancels all but one of the runs that wait in a group.
concurrency:
  group: skillgate-release-\${{ github.ref }}
  cancel-in-progress: false

jobs:
  publish: # zizmor: ignore[secrets-outside-env]
${steps(setUpNode, isStaged(destinations) ? ['stage: true'] : [])}${credentials.join('\n          ')}
`;

  const bot = `name: Skillgate bot

# Both jobs check out the default branch, and read the pull request only as data.
on: # zizmor: ignore[dangerous-triggers]
  issue_comment:
    types: [created]
  workflow_run:
    workflows: [Skillgate]
    types: [completed]

permissions: {}

jobs:
  command:
    if: github.event.issue.pull_request && startsWith(github.event.comment.body, '/skillgate')
    permissions:
      contents: write
      pull-requests: write
    concurrency:
      group: skillgate-command-\${{ github.event.issue.number }}
      cancel-in-progress: false
${steps()}

  fork-comment:
    if: github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.head_repository.full_name != github.repository
    permissions:
      contents: read
      pull-requests: write
    concurrency:
      group: skillgate-fork-\${{ github.event.workflow_run.head_sha }}
      cancel-in-progress: true
${steps()}
`;

  const audit = `name: Skillgate audit

on:
  schedule:
    - cron: '17 6 * * 1'
  workflow_dispatch:

permissions:
  contents: read
  issues: write

concurrency:
  group: skillgate-audit
  cancel-in-progress: false

jobs:
  audit:
${steps('', ['command: audit'])}
`;

  return new Map([
    ['.github/workflows/skillgate.yml', check],
    [RELEASE_WORKFLOW, release],
    ['.github/workflows/skillgate-bot.yml', bot],
    [AUDIT_WORKFLOW, audit],
  ]);
}
