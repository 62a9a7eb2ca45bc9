// The workflows that `init` writes, started by a real Gitea, in private repositories and with each job's own token.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { scratch } from '../support/machine.js';
import { POLICY, REFUNDS, Repo, SHIPPING, STYLE } from '../support/repo.js';
import { GiteaRunner } from './support/gitea-runner.js';
import { Gitea, OWNER } from './support/gitea.js';
import { runProgram } from './support/programs.js';
import { init, WORKFLOWS, workflowsIn } from './support/workflows.js';

const WRONG_LINE = 'An order may be returned for 30 days.';
let gitea, runner;

beforeAll(async () => {
  gitea = await Gitea.start();
  runner = await GiteaRunner.register(gitea);
});
afterAll(() => gitea?.close());

async function handbook() {
  const repo = Repo.handbook().append(REFUNDS, `\n${WRONG_LINE}\n`).land();
  await init(repo, '--no-release');
  return repo.land();
}

async function passes(event, job) {
  const { exit, log } = await runner.run(event, job);
  expect(exit, log).toBe(0);
  expect(log).not.toMatch(/There is no base|could not be (?:posted|kept)/);
  return log;
}

describe('a pull request', () => {
  let repo, home;
  const comments = () => gitea.api(`GET ${home}/issues/1/comments`);

  test('gets one comment that names the wrong line, and none of what main did since', async () => {
    repo = await handbook();
    home = await gitea.host(repo, 'pulls', { private: true });
    repo.edit(POLICY, '30 days', '14 days').commit().commit().git('switch', '--quiet', 'main');
    repo.append(SHIPPING).commit().git('switch', '--quiet', 'topic');
    repo.git('push', '--quiet', 'origin', 'main', 'topic');
    await gitea.api(`POST ${home}/pulls`, { title: 'Shorten the window', base: 'main', head: 'topic' });

    expect(await passes('pull_request', 'skillgate')).toContain('wrong-count=1');
    const [{ body, user }, ...others] = await comments();
    expect([user.login, others]).toEqual(['gitea-actions', []]);
    expect(body).toMatch(/30 days[^]*14 days/);
    expect(body).not.toMatch(/shipping-times|`\/skillgate/);
  });

  test('whose link leads to that line', async () => {
    const line = repo.read(REFUNDS).split('\n').indexOf(WRONG_LINE) + 1;
    const [{ body }] = await comments();
    const [url] = body.match(new RegExp(`http[^()\\s]+#L${line}\\b`));
    await gitea.api(`PATCH ${home}`, { private: false });
    const page = await (await fetch(url)).text();
    await gitea.api(`PATCH ${home}`, { private: true });
    expect(page).toMatch(new RegExp(`rel="L${line}"[^\\n]*${WRONG_LINE}`));
  });

  test('which is edited after a push that merges main', async () => {
    const [before] = await comments();
    repo.git('merge', '--quiet', '--no-edit', 'main');
    repo.append(STYLE).commit().git('push', '--quiet', 'origin', 'topic');
    expect(await passes('pull_request', 'skillgate')).toContain('Comment: updated');
    expect(await comments()).toMatchObject([{ id: before.id, body: expect.stringMatching(/house-style[^]*already/) }]);
  });

  test('where the bot tells the owner why it cannot commit', async () => {
    await gitea.api(`POST ${home}/issues/1/comments`, { body: '/skillgate fix' });
    await passes('issue_comment', 'command');
    expect((await comments()).at(-1).body).toMatch(/this Gitea server has none. Run `skillgate fix`/);
  });
});

test('the audit keeps one issue, leaves it closed for the same findings, and closes it itself', async () => {
  const repo = (await handbook()).edit(POLICY, '30 days', '14 days').land();
  const home = await gitea.host(repo, 'audits', { private: true });
  const audit = async () => {
    await gitea.api(`POST ${home}/actions/workflows/skillgate-audit.yml/dispatches`, { ref: 'main' });
    return /Issue: (.*)\./.exec(await passes('workflow_dispatch', 'audit'))?.[1];
  };
  const push = () => repo.land().git('push', '--quiet', 'origin', 'main');

  expect(await audit()).toBe('opened');
  for (const title of ['A', 'B', 'C']) await gitea.api(`POST ${home}/issues`, { title });
  expect(await audit()).toBe('unchanged');
  await gitea.api(`PATCH ${home}/issues/1`, { state: 'closed' });
  expect(await audit()).toBe('left closed');
  repo.append(SHIPPING);
  push();
  expect(await audit()).toBe('opened');
  await repo.edit(REFUNDS, '30 days', '14 days').cli(['accept', '--all']);
  push();
  expect(await audit()).toBe('closed');
  expect(await gitea.api(`GET ${home}`)).toMatchObject({ open_issues_count: 3 });
});

describe('a tag', () => {
  const NAMES = ['voice', 'support', 'escalation'];

  async function release(repo, name, tags) {
    const workflow = workflowsIn('docs/gitea.md').find((text) => text.includes('packages-registry'));
    repo.write(`${WORKFLOWS}/release.yml`, workflow.replace(/https:\/\/gitea\.example\.com\S+/, gitea.registry));
    for (const one of NAMES) repo.setFields(`packages/${one}`, { publishConfig: { registry: gitea.registry } });
    const home = await gitea.host(repo.land(), name, { private: true });
    await gitea.api(`PUT ${home}/actions/secrets/PACKAGES_TOKEN`, { data: gitea.token });
    for (const tag of tags) {
      repo.git('push', '--quiet', 'origin', `main:refs/tags/${tag}`);
      expect(await passes('push', 'publish')).toMatch(/published=\["@acme/);
    }
  }

  async function install(program, spec) {
    const npmrc = `@${OWNER}:registry=${gitea.registry}\n${gitea.registry.slice('http:'.length)}:_authToken=${gitea.token}\n`;
    const consumer = new Repo().writeAll({ 'package.json': {}, '.npmrc': npmrc });
    const { exit, log } = await runProgram(program, ['add', spec], { cwd: consumer.root, env: { HOME: scratch() } });
    expect(exit, log).toBe(0);
    return consumer;
  }

  test("publishes to Gitea's registry, and npm and Bun install the result", async () => {
    const repo = Repo.handbook();
    await release(repo, 'tags', ['voice-v1.4.0', '@acme/support@2.1.0']);
    for (const program of ['npm', 'bun']) {
      const consumer = await install(program, '@acme/support');
      expect(consumer.read('node_modules/@acme/support/skills/refunds/SKILL.md')).toBe(repo.read(REFUNDS));
      expect(consumer.has('node_modules/@acme/voice/SKILL.md')).toBe(true);
    }
  });

  test('of a Bun workspace is packed by Bun, which replaces its `workspace:` ranges', async ({ skip }) => {
    const empty = new Repo().write('package.json', { name: 'empty', version: '1.0.0' });
    const trial = await runProgram('bun', ['pm', 'pack'], { cwd: empty.root });
    skip(trial.log.includes('os=Unknown'), "conda-forge's build of Bun cannot pack anything");

    const repo = Repo.handbook();
    for (const name of NAMES) repo.setFields(`packages/${name}`, { version: '5.0.0' });
    repo.setFields('packages/support', { dependencies: { '@acme/voice': 'workspace:^' } });
    repo.setFields('packages/escalation', { dependencies: { '@acme/support': 'workspace:*' } });
    const { exit, log } = await runProgram('bun', ['install'], { cwd: repo.root, env: { HOME: scratch() } });
    expect(exit, log).toBe(0);
    await release(repo.write('.gitignore', 'node_modules\n'), 'bun', ['v5.0.0']);

    const consumer = await install('npm', '@acme/escalation');
    const needs = (name) => consumer.json(`node_modules/@acme/${name}/package.json`).dependencies;
    expect([needs('escalation'), needs('support')]).toEqual([
      { '@acme/support': '5.0.0' },
      { '@acme/voice': '^5.0.0' },
    ]);
  });
});
