import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { GitHub } from '../support/github.js';
import { CLI, listen, PROJECT, run } from '../support/machine.js';
import { answersFile, chatReply, claim, KEY, lending, modelServer } from '../support/model.js';
import { Repo } from '../support/repo.js';
import { onComment, onPullRequest, onWorkflowRun, runAction } from '../support/runner.js';

async function open() {
  const hub = await GitHub.serve(lending());
  onTestFinished(hub.close);
  const { url, requests } = await modelServer(() => chatReply(JSON.stringify({ wrong: [claim()] })));
  return { hub, requests, inputs: { model: 'openai/reader', 'model-url': url, 'model-key': KEY } };
}

describe('the Action', () => {
  test('comments, annotates and counts a disputed line, and the bot never writes it', async () => {
    const { hub, requests, inputs } = await open();
    const { exit, stdout, summary, outputs } = await onPullRequest(hub, { inputs });
    expect([exit, outputs['disputed-count'], outputs['wrong-count']]).toEqual([0, '1', '0']);
    expect(hub.reports[0].body).toMatch(/opinion of `openai\/reader`[^]*They now stay/);
    expect(stdout).toMatch(
      /^::warning title=Skillgate%3A disputed_line \(a model's opinion\),.*line=7::.*They now stay/m,
    );
    expect(stdout.replace(`::add-mask::${KEY}`, '') + summary).not.toContain(KEY);

    const head = hub.sha('topic');
    await onComment(hub, 'maintainer', '/skillgate fix', { inputs });
    expect([hub.sha('topic'), requests.length]).toEqual([head, 1]);
    expect(hub.comments.at(-1).body).toContain('No finding carries a replacement');
  });

  test("an audit's issue shows it too", async () => {
    const { hub, inputs } = await open();
    await runAction(hub, 'schedule', 'refs/heads/topic', {}, { inputs: { ...inputs, command: 'audit' } });
    expect(hub.issues[0].body).toMatch(/Lines that a model disputes[^]*They now stay/);
  });

  test('a fork with no key gets a notice, and its text reaches no command', async () => {
    const { hub, inputs } = await open();
    hub.headOwner = 'visitor';
    const refusing = await modelServer(() => [401, {}]);
    const { stdout } = await onPullRequest(hub, { inputs: { ...inputs, 'model-url': refusing.url, 'model-key': '' } });
    expect(stdout).toMatch(/^::notice title=Skillgate%3A not_proofread/m);

    const mark = new Repo().path('ran');
    const { summary } = await onWorkflowRun(hub, { inputs: { 'model-command': `touch ${mark}` } });
    expect([existsSync(mark), summary]).toEqual([false, expect.stringContaining('never given to a command')]);
  });

  test("a model is reached through the runner's proxy", async () => {
    const { hub, requests, inputs } = await open();
    const proxy = await listen(() => undefined);
    onTestFinished(proxy.close);
    proxy.server.on('connect', (_, socket) => {
      const model = connect(new URL(inputs['model-url']).port, '127.0.0.1').on('error', () => undefined);
      socket.on('error', () => undefined).write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(model).pipe(socket);
    });
    // Loopback is never proxied. Only the proxy hears this name, and the preload refuses any other connection.
    const { outputs } = await onPullRequest(hub, {
      inputs: { ...inputs, 'model-url': 'http://model.invalid/v1' },
      env: { http_proxy: proxy.url },
      nodeArgs: ['--require', join(PROJECT, 'test/support/loopback-only.cjs')],
    });
    expect([outputs['disputed-count'], requests[0].headers.host]).toEqual(['1', 'model.invalid']);
  });

  test('a cache in the workspace is refused', async () => {
    const { hub, requests, inputs } = await open();
    const { exit, stdout } = await onPullRequest(hub, { inputs: { ...inputs, 'model-cache': '.answers' } });
    expect([exit, stdout, requests]).toEqual([1, expect.stringContaining('outside the workspace'), []]);
  });
});

describe('the command line', () => {
  test('takes answers on stdin', async () => {
    const repo = lending();
    const command = `${process.execPath} ${CLI} check --base main --answers - < ${await answersFile(repo, [claim()])}`;
    expect((await run('sh', ['-c', command], { cwd: repo.root })).stdout).toMatch(/^disputed According to `reader`/);
  });

  test('says what to type when its own name is not on PATH', async () => {
    const repo = lending().link('node_modules/.bin/skillgate', CLI);
    const hintWith = async (folder) => {
      const env = { PATH: `${folder}:${process.env.PATH}` };
      const args = ['node_modules/.bin/skillgate', 'check', '--base', 'main'];
      return (await run(process.execPath, args, { cwd: repo.root, env })).stderr;
    };
    expect(await hintWith(repo.path('node_modules/.bin'))).toContain('type: node_modules/.bin/skillgate\n');
    expect(await hintWith(new Repo().link('skillgate', CLI).root)).toBe('');
  });
});
