// The README, followed word for word. Only the Action's address is replaced, by a local repository.
import { cpSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { read } from '../docs/pages.js';
import { GitHub } from '../support/github.js';
import { cleanEnv, PROJECT, run, scratch } from '../support/machine.js';
import { Repo } from '../support/repo.js';
import { onPullRequest } from '../support/runner.js';

const README = read('README.md');
const SKILL = 'skills/refunds/SKILL.md';
const POLICY = 'docs/refund-policy.md';

/** The first fence after `words`, without the indent of its list item. */
function fenceAfter(words) {
  expect(README).toContain(words);
  const [, indent, text] = /^( *)```\w+\n([^]*?)^\1```$/m.exec(README.slice(README.indexOf(words)));
  return text.replace(new RegExp(`^${indent}`, 'gm'), '');
}

let home;

beforeAll(() => {
  home = new Repo();
  for (const path of ['package.json', 'package-lock.json', 'action.yml', 'dist'])
    cpSync(join(PROJECT, path), home.path(path), { recursive: true });
  Repo.with({}, home).git('tag', 'v1');
});

const LIBRARY = {
  'package.json': { name: 'shop', version: '1.0.0', exports: './index.js', files: ['index.js', 'skills'] },
  'index.js': 'export function refund() {}\n',
};

test.each([
  ['a repository of documents', {}, /no public skill package/],
  ['a library', LIBRARY, /`shop` is a library/],
])('in %s, it ends with the comment on a real change', async (_, files, aboutRelease) => {
  const prefix = scratch();
  const env = { npm_config_prefix: prefix, PATH: join(prefix, 'bin') + delimiter + cleanEnv.PATH };
  const skill = fenceAfter('1. Tell the skill');
  const repo = Repo.with({
    ...files,
    [POLICY]: '# Refunds\n\nA customer has 30 days to return an order.\n',
    [SKILL]: skill.replace(/^sources:\n.*\n/m, ''),
  });
  repo.git('config', 'user.name', 'Test');
  repo.git('config', 'user.email', 'test@example.com');
  const follow = async (words) => {
    const script = fenceAfter(words)
      .replace('https://github.com/YOUR_ORG/skillgate.git', `file://${home.root}`)
      .replaceAll('YOUR_ORG', 'acme');
    const { exit, log } = await run('sh', ['-ec', script], { cwd: repo.root, env });
    expect(exit, log).toBe(0);
    return log;
  };

  await follow('See what is already wrong');
  expect(repo.git('status', '--porcelain', '--ignored')).toBe('');
  const workflow = fenceAfter('To check every pull request').replaceAll('YOUR_ORG', 'acme');
  repo.write(/save this as `([^`]+)`/.exec(README)[1], workflow).write(SKILL, skill);
  expect(await follow('2. Write the other workflows')).toMatch(aboutRelease);
  repo.git('branch', '--force', 'main');

  repo.edit(POLICY, '30 days', '14 days');
  const line = skill.split('\n').findIndex((text) => text.includes('30 days')) + 1;
  expect(await follow('3. On a branch')).toContain(`${SKILL}:${line}`);
  const hub = await GitHub.serve(repo);
  onTestFinished(hub.close);
  const inputs = parse(workflow).jobs.skillgate.steps.at(-1).with;
  expect((await onPullRequest(hub, { inputs })).exit).toBe(0);
  expect(hub.reports.map(({ body }) => body)).toEqual([
    expect.stringMatching(new RegExp(`${SKILL}\\S*#L${line}\\b[^]*14 days`)),
  ]);

  await follow('4. Correct the line');
  expect(repo.read(SKILL)).toBe(skill.replace('30 days', '14 days'));
  expect((await onPullRequest(hub.push(), { inputs })).outputs).toMatchObject({ ok: 'true', 'stale-count': '0' });
  expect(hub.reports.map(({ body }) => body)).toEqual([expect.not.stringContaining(`#L${line}`)]);
});
