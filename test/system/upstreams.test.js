// A private upstream over HTTP on loopback, through the built Action and CLI.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { GitHub, WORKFLOW_TOKEN } from '../support/github.js';
import { cleanEnv, listen, scratch } from '../support/machine.js';
import { Repo } from '../support/repo.js';
import { onPullRequest, runAction } from '../support/runner.js';
import { besideUpstream, privateHost, WINDOW } from '../support/upstreams.js';

const TOKEN = 'upstream-token-for-tests';
const basic = (token) => btoa(`x-access-token:${token}`);
const REFUNDS = 'acme/policies:docs/refunds.md';

/** A recorded skill whose source has changed since, behind a host that wants `TOKEN`. */
async function behindToken(own) {
  const { repo, upstream, host } = besideUpstream([REFUNDS], { 'docs/refunds.md': WINDOW }, { own });
  expect((await repo.cli(['sync'])).exit).toBe(0);
  upstream.edit('docs/refunds.md', '30', '14').commit();
  const server = await privateHost(host, { token: TOKEN, known: [WORKFLOW_TOKEN] });
  onTestFinished(server.close);
  return { repo: repo.land(), upstream, server };
}

async function onGitHub() {
  const { repo, server } = await behindToken();
  const hub = await GitHub.serve(repo);
  onTestFinished(hub.close);
  // As actions/checkout leaves it with all of its history: the workflow's token is in its config.
  const workspace = new Repo();
  workspace.git('clone', '--quiet', '--branch', 'main', hub.origin, '.');
  workspace.git('remote', 'set-url', 'origin', `${server.url}/acme/handbook`);
  workspace.git('config', `http.${server.url}/.extraheader`, `AUTHORIZATION: basic ${basic(WORKFLOW_TOKEN)}`);
  const weekly = (inputs, env) =>
    runAction(
      hub,
      'schedule',
      'refs/heads/main',
      {},
      {
        workspace,
        inputs: { command: 'audit', ...inputs },
        env: { GITHUB_SERVER_URL: server.url, ...env },
      },
    );
  return { hub, server, weekly, workspace };
}

function everythingIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((item) => item.isFile());
  return files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1')).join();
}

test("the audit reads it with `upstream-token`, which reaches no log, git's arguments or the cache", async () => {
  const { hub, server, weekly, workspace } = await onGitHub();
  const temp = scratch();
  const traced = new Repo();
  const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
  traced.write('git', `#!/bin/sh\necho "$@" >> ${traced.path('calls')}\nexec ${real} "$@"\n`);
  chmodSync(traced.path('git'), 0o755);

  const env = { RUNNER_TEMP: temp, PATH: traced.root + delimiter + cleanEnv.PATH };
  const run = await weekly({ 'upstream-token': TOKEN }, env);
  expect(run).toMatchObject({ exit: 0, outputs: { 'stale-count': '1', 'wrong-count': '1' } });
  expect(hub.issues).toMatchObject([{ body: expect.stringContaining(REFUNDS) }]);
  expect(hub.issues[0].body).toContain('14 days');
  expect(hub.issues[0].body).not.toContain(`${server.url}/acme/handbook/blob/main/acme`);
  expect([traced.read('calls'), readdirSync(temp)]).toEqual([
    expect.stringContaining('--filter=tree:0'),
    expect.arrayContaining(['skillgate']),
  ]);
  const seen = [run.log.replaceAll(/^::add-mask::.*/gm, ''), run.summary, traced.read('calls'), everythingIn(temp)];
  for (const secret of [TOKEN, basic(TOKEN)]) expect(seen.join()).not.toContain(secret);
  expect(workspace.git('status', '--porcelain')).toBe('');
});

test.each([
  ["the workflow's own token", {}, 'no repository was found'],
  ['a token that has expired', { 'upstream-token': 'expired-token' }, 'the token has no right'],
])('with %s the audit passes, and its issue says what to do', async (_, inputs, words) => {
  const { hub, weekly } = await onGitHub();
  expect((await weekly(inputs)).exit).toBe(0);
  for (const said of [words, 'upstream-token']) expect(hub.issues[0].body).toContain(said);
});

test('a pull request asks nothing of it, and says so', async () => {
  const { hub, server } = await onGitHub();
  const run = await onPullRequest(hub, { inputs: { 'upstream-token': TOKEN, 'fail-on-stale': 'true' } });
  expect([run.exit, server.requests, run.summary]).toEqual([
    0,
    [],
    expect.stringContaining('1 upstream was not looked at'),
  ]);
});

test("the CLI uses git's own credentials: a helper of the clone, or those in `origin`", async () => {
  const { repo, server } = await behindToken();
  const checked = async () => (await repo.cli(['check', '--upstream'], { env: { SECRET: TOKEN } })).log;
  repo.git('remote', 'set-url', 'origin', `${server.url}/acme/skills`);
  expect(await checked()).toContain("git's credentials have no right");
  repo.git('remote', 'set-url', 'origin', server.url.replace('//', `//x-access-token:${TOKEN}@`) + '/acme/skills');
  expect(await checked()).toContain('1 stale skill');
  repo.git('remote', 'set-url', 'origin', `${server.url}/acme/skills`);
  repo.git('config', 'credential.helper', '!f() { echo username=x-access-token; echo password=$SECRET; }; f');
  expect(await checked()).toContain('1 stale skill');
});

test('a release is blocked while it is stale or unreachable, unless stale skills are allowed', async () => {
  const registry = await listen((_, response) => response.writeHead(404).end('{}'));
  onTestFinished(registry.close);
  const manifest = { name: 'kit', version: '1.0.0', files: ['skills'], publishConfig: { registry: registry.url } };
  const { repo, upstream } = await behindToken({ 'package.json': manifest });
  const release = async (...args) => {
    const { stdout } = await repo.cli(['publish', '--tag-name', 'kit@1.0.0', '--dry-run', '--format', 'json', ...args]);
    const { packages, findings } = JSON.parse(stdout);
    const errors = findings.filter(({ severity }) => severity === 'error').map(({ code }) => code);
    return { ...packages[0], errors };
  };
  expect(await release()).toMatchObject({ outcome: 'blocked', errors: ['stale_skill'] });
  upstream.write('.', null);
  expect(await release()).toMatchObject({ outcome: 'blocked', errors: ['upstream_unreachable'] });
  expect(await release('--allow-stale')).toMatchObject({ outcome: 'would-publish', errors: [] });
});
