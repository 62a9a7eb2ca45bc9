/** The workflows that `init` writes, by path. The docs show the same text. */
export function workflowsFor(uses: string, directory = ''): Map<string, string> {
  const folder = directory && `\n        with:\n          working-directory: ${JSON.stringify(directory)}`;
  const steps = (between = ''): string => `    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false${between}
      - uses: ${uses}${folder}`;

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
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      # If packing needs a build, pnpm or Yarn, install them here.`;
  const release = `name: Skillgate release

on:
  push:
    tags: ['**']

permissions:
  contents: read
  packages: write

# One group for each tag: GitHub cancels all but one of the runs that wait in a group.
concurrency:
  group: skillgate-release-\${{ github.ref }}
  cancel-in-progress: false

jobs:
  publish:
${steps(setUpNode)}
        env:
          GITHUB_PACKAGES_TOKEN: \${{ secrets.PACKAGES_TOKEN || github.token }}
`;

  const bot = `name: Skillgate bot

# Both jobs check out the default branch, and read the pull request only as data.
on:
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

  return new Map([
    ['.github/workflows/skillgate.yml', check],
    ['.github/workflows/skillgate-release.yml', release],
    ['.github/workflows/skillgate-bot.yml', bot],
  ]);
}
