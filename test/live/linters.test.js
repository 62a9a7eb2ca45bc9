// actionlint and zizmor, on our own workflows and on all that users are given.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { PROJECT } from '../support/machine.js';
import { Repo } from '../support/repo.js';
import { runProgram } from './support/programs.js';
import { init, WORKFLOWS, workflowsIn } from './support/workflows.js';

const given = new Repo();
const filesIn = (root) => readdirSync(join(root, WORKFLOWS)).map((name) => join(WORKFLOWS, name));

/** Repositories for which `init` writes different workflows. */
const KINDS = {
  packages: () => Repo.handbook(),
  library: () => Repo.library(['docs/guide.md']),
  pnpm: () => Repo.handbook({ 'pnpm-lock.yaml': '' }).setFields('', { packageManager: 'pnpm@10.0.0' }),
  bun: () => Repo.handbook({ 'bun.lock': '{}' }),
};

beforeAll(async () => {
  for (const [kind, make] of Object.entries(KINDS)) {
    const repo = make();
    for (const name of await init(repo, '--release'))
      given.write(`${WORKFLOWS}/init-${kind}-${name}`, repo.read(`${WORKFLOWS}/${name}`));
  }
  const pages = readdirSync(join(PROJECT, 'docs')).filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)])
    workflowsIn(page).forEach((text, at) => given.write(`${WORKFLOWS}/${page.replace('/', '-')}-${at}.yml`, text));
});

const actionlint = (root, files = filesIn(root)) => runProgram('actionlint', ['-no-color', ...files], { cwd: root });
const zizmor = (root, files = filesIn(root)) =>
  runProgram(
    'zizmor',
    ['--quiet', '--offline', '--strict-collection', '--config', join(PROJECT, '.github/zizmor.yml'), ...files],
    {
      cwd: root,
    },
  );

test.each([
  ['actionlint', actionlint],
  ['zizmor', zizmor],
])('%s finds a planted fault, and nothing in our workflows or in those that users are given', async (_, lint) => {
  const planted = new Repo().write(
    `${WORKFLOWS}/planted.yml`,
    'on: issues\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - run: echo "${{ github.event.issue.title }}"\n',
  );
  expect(await lint(planted.root)).toMatchObject({ log: expect.stringContaining('github.event.issue.title') });
  for (const root of [PROJECT, given.root]) {
    const { exit, log } = await lint(root);
    expect.soft(exit, log).toBe(0);
  }
});
