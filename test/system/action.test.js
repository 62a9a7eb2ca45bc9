import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { accept, sync } from '../support/gate.js';
import { generateRepo, SHARED_DOCUMENT } from '../support/generate.js';
import { GitHub, PULL, WORKFLOW_BOT } from '../support/github.js';
import { git, listen, run } from '../support/machine.js';
import { BASELINE, POLICY, REFUNDS, Repo, SHIPPING, skillFile, STYLE } from '../support/repo.js';
import { onComment, onPullRequest, onTag, onWorkflowRun, runAction } from '../support/runner.js';

const STRICT = { inputs: { 'fail-on-stale': 'true' } };
const MERGE = `refs/pull/${PULL}/merge`;

async function open(repo = Repo.handbook().edit(POLICY, '30 days', '14 days')) {
  const hub = await GitHub.serve(repo);
  onTestFinished(hub.close);
  return hub;
}

async function reported(repo) {
  const hub = await open(repo);
  await onPullRequest(hub);
  return hub;
}

const writesTo = (hub) => hub.requests.filter((route) => /^(?:POST|PATCH|DELETE) \/issues/.test(route));
const pushMore = (hub, document = STYLE) => (hub.repo.append(document), hub.push());

describe('a pull request', () => {
  test('gets a comment, annotations, a summary and outputs, from one commit', async () => {
    const hub = await open();
    const { exit, outputs, stdout, summary, workspace } = await onPullRequest(hub, {
      inputs: { 'sarif-file': '../out.sarif' },
    });
    expect([exit, workspace.git('status', '--porcelain', '--ignored')]).toEqual([0, '']);
    expect(outputs).toMatchObject({
      ok: 'true',
      'stale-count': '1',
      'stale-skills': '["@acme/support:refunds"]',
      published: '[]',
    });
    expect(JSON.parse(readFileSync(outputs['report-file'])).skills).toHaveLength(5);
    expect(workspace.json('../out.sarif').version).toBe('2.1.0');
    expect(stdout).toContain(`::warning title=Skillgate%3A stale_skill,file=${REFUNDS},line=7::`);
    expect(summary).toContain('14 days');
    expect(hub.reports[0].body.replaceAll(hub.url, 'HOST').replaceAll(hub.sha('topic'), 'HEAD')).toMatchSnapshot();
  });

  test('keeps one comment: unchanged, edited, then all clear', async () => {
    const hub = await reported();
    await onPullRequest(hub);
    await onPullRequest(pushMore(hub));
    expect(hub.reports[0].body).toContain(STYLE);
    hub.repo.git('checkout', 'main', '--', '.');
    await onPullRequest(hub.push());
    await onPullRequest(pushMore(hub, 'knowledge/office-plants.md'));
    expect(writesTo(hub).map((route) => route.split(' ')[0])).toEqual(['POST', 'PATCH', 'PATCH']);
    expect(hub.comments).toMatchObject([{ body: expect.stringContaining('all clear') }]);
  });

  test('with nothing of its own gets no comment, and never fails for what main did', async () => {
    const repo = Repo.handbook({ '.claude/skills/a/SKILL.md': skillFile('Old Warning') })
      .append('knowledge/office-plants.md')
      .commit();
    repo.git('switch', 'main');
    repo.append(POLICY).commit().git('switch', 'topic');
    const hub = await open(repo);
    const { exit, summary } = await onPullRequest(hub, STRICT);
    expect([exit, hub.comments, summary]).toEqual([0, [], expect.stringContaining('1 skill already stale')]);
  });

  test('that leaks fails, with errors before documents', async () => {
    const hub = await open(Repo.handbook().append(POLICY).write('packages/support/skills/_artifacts/a.md', ''));
    expect(await onPullRequest(hub)).toMatchObject({ exit: 1, outputs: { ok: 'false' } });
    expect(hub.reports[0].body).toMatch(
      /Skillgate failed: 1 error, 1 stale[^]*package\.json#L5[^]*!skills\/_artifacts[^]*```diff/,
    );
  });

  test('links to the test merge for a file whose lines main has moved', async () => {
    const repo = Repo.handbook().append(POLICY).commit();
    repo.git('switch', 'main');
    repo.edit(REFUNDS, '# Refunds', '# Refunds\n\nNew.').commit().git('switch', 'topic');
    const hub = await reported(repo);
    expect(hub.reports[0].body).toContain(`${hub.sha(MERGE)}/${REFUNDS}?plain=1#L15`);
  });

  test('is checked from its own head too, and a full clone stays full', async () => {
    const hub = await open(Repo.handbook().append(POLICY).land().append(SHIPPING).commit().commit());
    await onPullRequest(hub, { workspace: hub.checkOut('topic') });
    expect(hub.reports[0].body).toContain('1 stale skill, 1 affected, 1 already stale');
    const workspace = hub.checkOut('main');
    workspace.git('fetch', '--quiet', '--unshallow', 'origin', 'main');
    await onWorkflowRun(Object.assign(hub, { headOwner: 'visitor' }), { workspace });
    expect(workspace.git('rev-parse', '--is-shallow-repository')).toBe('false');
  });

  test('with no way to the base is held against the baseline', async () => {
    const hub = await open();
    const workspace = hub.checkOut(MERGE);
    workspace.git('remote', 'remove', 'origin');
    expect(await onPullRequest(hub, { workspace })).toMatchObject({
      exit: 0,
      outputs: { 'stale-count': '1' },
      stdout: expect.stringMatching(/::warning::There is no base/),
    });
  });

  test('fetches with the token when the checkout kept none', async () => {
    const hub = await open();
    const workspace = hub.checkOut(MERGE);
    workspace.git('remote', 'set-url', 'origin', `${hub.url}/acme/handbook`);
    const { log } = await onPullRequest(hub, { workspace });
    expect(log).not.toContain('no base');
    expect(workspace.read('.git/config')).not.toMatch(/extraheader/);
  });

  test('has a comment for each working directory', async () => {
    const repo = Repo.handbook({}, 'a');
    await run('cp', ['-r', 'a', 'b'], { cwd: repo.root });
    const hub = await open(repo.land().append(`a/${POLICY}`).append(`b/${STYLE}`));
    await onPullRequest(hub, { inputs: { 'working-directory': 'a' } });
    const { stdout } = await onPullRequest(hub, { inputs: { 'working-directory': './b/' } });
    expect(hub.reports.map(({ body }) => /skillgate -C \w accept .*/.exec(body)[0])).toEqual([
      'skillgate -C a accept @acme/support:refunds',
      'skillgate -C b accept @acme/voice',
    ]);
    expect(stdout).toContain('file=b/packages/voice/SKILL.md');
    await onComment(hub, 'maintainer', '/skillgate accept', { inputs: { 'working-directory': 'b' } });
    expect(git(hub.origin, 'diff', '--name-only', 'topic~', 'topic')).toBe(`b/${BASELINE}`);
  });

  test('with a thousand stale skills keeps its totals, and points to the summary', async () => {
    const repo = generateRepo(1000, { sections: 0 });
    await sync(repo);
    const hub = await open(repo.land().append(SHARED_DOCUMENT));
    const { summary } = await onPullRequest(hub);
    expect(hub.reports[0].body).toMatch(
      /1,000 stale skills[^]*\d+ more[^]*skillgate accept --introduced --base \w+[^]*job summary/,
    );
    expect(summary).toContain('skill-999');
  });

  test.each([
    [{ 'fail-on-stale': 'yes' }, /`fail-on-stale` must be/],
    [{ command: 'chek' }, /Did you mean `check`/],
    [{ command: 'publish' }, /no tag to publish/],
  ])('%j is refused', async (inputs, cause) => {
    expect(await onPullRequest(await open(), { inputs })).toMatchObject({
      exit: 1,
      outputs: { ok: 'false' },
      stdout: expect.stringMatching(cause),
    });
  });
});

describe('other events', () => {
  test.each([
    ['merge_group', (hub) => ({ merge_group: { base_sha: hub.sha('main') } })],
    ['push', (hub) => ({ before: hub.sha('main') })],
    ['push', () => ({ before: '0'.repeat(40) })],
  ])('%s is checked against its base, with no comment', async (event, payload) => {
    const hub = await open(Repo.handbook().append(POLICY).land().append(SHIPPING));
    const { exit, summary } = await runAction(hub, event, 'refs/heads/topic', payload(hub), STRICT);
    expect([exit, hub.comments, summary]).toEqual([
      1,
      [],
      expect.stringContaining('1 stale skill, 1 affected, 1 already stale'),
    ]);
  });

  test('a deleted tag and a draft release do nothing', async () => {
    const hub = await open();
    expect((await onTag(hub, 'v1.4.0', {}, 'push', { deleted: true })).stdout).toContain('nothing to do');
    expect(
      (await onTag(hub, 'v1.4.0', {}, 'release', { action: 'created', release: { tag_name: 'v1.4.0' } })).stdout,
    ).toContain('Only a published');
  });

  test('command: site writes the index', async () => {
    const { workspace } = await runAction(
      await open(),
      'push',
      'refs/heads/main',
      {},
      { inputs: { command: 'site', 'site-dir': 'public' } },
    );
    expect(workspace.json('public/.well-known/agent-skills/index.json').skills).toHaveLength(5);
  });
});

describe('faults end with one comment on the newest head', () => {
  const expectSettled = (hub) =>
    expect(hub.reports.map(({ body }) => body.split('\n')[0])).toEqual([
      `<!-- skillgate dir=. head=${hub.sha('topic')} -->`,
    ]);
  const CREATE = /^POST \/issues/;

  test.each([
    ['a 5xx', /^GET \/issues/, () => [503, {}]],
    ['a lost reply', CREATE, (proceed) => (proceed(), [502, {}])],
    ['a dropped connection', CREATE, (proceed, request) => (proceed(), request.socket.destroy(), [500])],
    ['a rate limit', CREATE, () => [429, {}, { 'retry-after': '1' }]],
    ['a second run at the same moment', CREATE, (proceed) => (proceed(), proceed())],
  ])('%s', async (_, pattern, fault) => {
    const hub = (await open()).on(pattern, fault);
    await onPullRequest(hub);
    expectSettled(hub);
  });

  test('two real runs at once', async () => {
    const hub = await open();
    await Promise.all([onPullRequest(hub), onPullRequest(hub)]);
    expectSettled(hub);
  });

  test('an older run that starts its write after a newer one', async () => {
    const hub = await open();
    const [older, workspace] = [hub.pull, hub.checkOut(MERGE)];
    await onPullRequest(pushMore(hub));
    await onPullRequest(hub, { workspace }, older);
    expectSettled(hub);
  });

  test('an older run whose write lands after a newer one', async () => {
    const hub = await reported();
    hub.on(/^PATCH/, async (proceed) => (await onPullRequest(pushMore(hub, SHIPPING)), proceed()));
    await onPullRequest(pushMore(hub));
    expectSettled(hub);
    expect(hub.reports[0].body).toContain(SHIPPING);
  });

  test("past the first page, beside someone's copy", async () => {
    const hub = await reported();
    const [ours] = hub.comments;
    hub.comments = [];
    const copies = Array.from({ length: 120 }, () =>
      hub.addComment({ login: 'github-actions', type: 'User' }, ours.body),
    );
    hub.comments.push(ours);
    await onPullRequest(pushMore(hub));
    expectSettled(hub);
    expect(copies.some(({ body }) => body === ours.body)).toBe(false);
  });

  test('a token that cannot write gets advice, and the verdict stands', async () => {
    const hub = (await open()).on(CREATE, () => [403, { message: 'Resource not accessible by integration' }]);
    expect(await onPullRequest(hub)).toMatchObject({
      exit: 0,
      stdout: expect.stringMatching(/::warning::.*pull-requests: write/),
    });
  });

  test("requests go through the runner's proxy", async () => {
    const hub = await open();
    const proxy = await listen(() => undefined);
    onTestFinished(proxy.close);
    const tunnels = new Set();
    proxy.server.on('connect', (request, socket) => {
      tunnels.add(request.url);
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      const upstream = connect(new URL(hub.url).port, '127.0.0.1');
      for (const end of [socket, upstream]) end.on('error', () => undefined);
      socket.pipe(upstream).pipe(socket);
    });
    // The toolkit never proxies loopback. This name is only ever told to the proxy, which connects to the stand-in.
    await onPullRequest(hub, {
      env: {
        http_proxy: proxy.url,
        GITHUB_API_URL: 'http://enterprise.invalid/api/v3',
        GITHUB_GRAPHQL_URL: 'http://enterprise.invalid/api/graphql',
      },
    });
    expectSettled(hub);
    expect([...tunnels]).toEqual([expect.stringContaining('enterprise.invalid')]);
  });
});

describe('the bot', () => {
  const lastReply = (hub) => hub.comments.at(-1).body;
  const pullBotCommit = (hub) => (hub.repo.git('pull', '--quiet', hub.origin, 'topic'), hub.push());

  test('is offered only where a workflow listens for it', async () => {
    const repo = Repo.handbook();
    await repo.cli(['init']);
    expect((await reported(repo.land().append(POLICY))).reports[0].body).toContain(
      '`/skillgate accept -- your reason`',
    );
  });

  test('accepts what the pull request made stale, in one commit of the baseline', async () => {
    const hub = await reported(Repo.handbook().append(SHIPPING).land().append(POLICY));
    const head = hub.sha('topic');
    await onComment(hub, 'maintainer', '/skillgate accept -- ask @someone\r\nmore');
    expect([hub.sha('topic~'), git(hub.origin, 'diff', '--name-only', head, 'topic')]).toEqual([head, BASELINE]);
    expect(lastReply(hub)).toMatch(/Accepted `@acme\/support:refunds` in .* ask `@someone.`.*approves it/);
    expect(await onPullRequest(pullBotCommit(hub), STRICT)).toMatchObject({
      exit: 0,
      outputs: { 'stale-skills': '["@acme/support:delivery"]' },
    });
    expect(hub.reports[0].body).toMatch(/Accepted without an edit[^]*“ask `@someone`”/);
  });

  const withWrongLine = () =>
    Repo.handbook()
      .append(REFUNDS, '\nAn order may be returned for 30 days.\n')
      .land()
      .edit(POLICY, '30 days', '14 days');

  test('fixes the wrong words in one commit, and then has nothing to fix', async () => {
    const hub = await open(withWrongLine());
    const { outputs, stdout } = await onPullRequest(hub);
    expect([outputs['wrong-count'], JSON.parse(outputs.impacts)['@acme/support:refunds'].impact]).toEqual([
      '1',
      'contradicted',
    ]);
    expect(stdout.match(/^::warning.*/m)[0]).toMatch(/outdated_text.*line=17::.*Was: .*30 days.*Now: .*14 days/);

    await onComment(hub, 'maintainer', '/skillgate fix');
    expect(
      git(hub.origin, 'diff', '--word-diff=porcelain', '-U0', 'topic~', 'topic').match(/^[-+](?![-+]).*/gm),
    ).toEqual(['-30', '+14']);
    await onPullRequest(pullBotCommit(hub));
    await onComment(hub, 'maintainer', '/skillgate fix');
    expect(lastReply(hub)).toMatch(/Nothing was fixed. No finding carries a replacement/);
  });

  test('refuses to fix for a reader, on a fork, or once the head has moved', async () => {
    const hub = await reported(withWrongLine());
    const replyTo = async (login) => (await onComment(hub, login, '/skillgate fix'), lastReply(hub));
    expect(await replyTo('visitor')).toMatch(/write permission/);
    const head = pushMore(hub).sha('topic');
    expect(await replyTo('maintainer')).toMatch(/has moved/);
    hub.headOwner = 'visitor';
    expect([await replyTo('maintainer'), hub.sha('topic')]).toEqual([expect.stringMatching(/fork's branch/), head]);
  });

  test('with no baseline, accepting one skill leaves the others stale', async () => {
    const hub = await reported(
      Repo.handbook({ [BASELINE]: null })
        .append(POLICY)
        .append(SHIPPING),
    );
    await onComment(hub, 'maintainer', '/skillgate accept `@acme/support:refunds`');
    expect((await onPullRequest(pullBotCommit(hub))).outputs['stale-skills']).toBe('["@acme/support:delivery"]');
  });

  test("with an App's token, it still knows the check's report", async () => {
    const hub = Object.assign(await reported(), { viewer: { login: 'helper[bot]', type: 'Bot' } });
    await onComment(hub, 'maintainer', '/skillgate accept');
    expect(lastReply(hub)).toMatch(/Accepted .* in `\w{7}`\.$/);
  });

  test('lost replies give one commit and one answer', async () => {
    const hub = await reported();
    const head = hub.sha('topic');
    let lost = false;
    hub.on(
      /graphql/,
      (proceed, { body }) => (body.includes('mutation') && !lost ? ((lost = true), proceed(), [502, {}]) : proceed()),
      Infinity,
    );
    await onComment(
      hub.on(/^POST \/issues/, (proceed) => (proceed(), [502, {}])),
      'maintainer',
      '/skillgate accept',
    );
    expect([hub.sha('topic~'), hub.comments.length, lastReply(hub)]).toEqual([
      head,
      3,
      expect.stringContaining('Accepted'),
    ]);
  });

  test.each([
    ['a reader', /write permission/, (hub) => (hub.writers = [])],
    ['a fork', /fork's branch/, (hub) => (hub.headOwner = 'visitor')],
    ['a closed pull request', /closed/, (hub) => (hub.state = 'closed')],
    ['a moved head', /has moved/, pushMore],
    [
      'a report rewritten after the command',
      /has moved/,
      (hub) => (hub.reports[0].updated_at = '2999-01-01T00:00:00Z'),
    ],
    ['a forged report', /no Skillgate report/, (hub) => (hub.reports[0].user = { login: 'visitor', type: 'User' })],
    ['an unknown target', /Did you mean/, () => undefined, ' refunds'],
    ['a current skill', /None of those/, () => undefined, ' @acme/voice'],
  ])('refuses %s, and says why', async (_, cause, prepare, targets = '') => {
    const hub = await reported();
    prepare(hub);
    const head = hub.sha('topic');
    const { exit } = await onComment(hub, 'maintainer', `/skillgate accept${targets}`);
    expect([exit, hub.sha('topic'), hub.comments.at(-1).user]).toEqual([0, head, WORKFLOW_BOT]);
    expect(lastReply(hub)).toMatch(cause);
  });

  test('never overwrites a push that lands while it works', async () => {
    const hub = await reported();
    await onComment(
      hub.on(/compare/, (proceed) => (pushMore(hub), proceed())),
      'maintainer',
      '/skillgate accept',
    );
    expect([hub.sha('topic'), lastReply(hub)]).toEqual([
      hub.repo.git('rev-parse', 'topic'),
      expect.stringContaining('has moved'),
    ]);
  });

  test('answers help, and makes no request for anything else', async () => {
    const hub = await open();
    for (const body of ['/skillgate acceptable', '> /skillgate accept', '/skillgate', 'Try\n/skillgate accept'])
      await onComment(hub, 'maintainer', body);
    expect(hub.requests).toEqual([]);
    await onComment(hub, 'visitor', '/skillgate help');
    expect(lastReply(hub)).toContain('Skillgate commands');
  });
});

describe('workflow_run', () => {
  test("comments on a fork's commit, which is read as data", async () => {
    const repo = Repo.handbook()
      .append(POLICY)
      .write('packages/support/skills/_artifacts/a.md', '')
      .write(SHIPPING, null)
      .link(SHIPPING, '/etc/hostname');
    await accept(repo.setFields('packages/support', { scripts: { prepare: `touch ${repo.path('ran')}` } }), POLICY);
    const hub = Object.assign(await open(repo), { headOwner: 'visitor' });
    const { exit, workspace } = await onWorkflowRun(hub);
    expect([exit, repo.has('ran'), workspace.git('status', '--porcelain'), workspace.git('rev-parse', 'HEAD')]).toEqual(
      [0, false, '', hub.sha('main')],
    );
    expect(hub.reports[0].body).toMatch(/artifacts_leaked[^]*source_outside_repo[^]*Accepted without an edit/);
  });

  test('does nothing for a branch of the repository, or a head that has moved', async () => {
    const hub = await open();
    await onWorkflowRun(hub);
    const older = Object.assign(hub, { headOwner: 'visitor' }).pull;
    await onWorkflowRun(pushMore(hub), {}, older);
    expect(hub.requests).toEqual(['GET /pulls']);
  });
});

describe('an audit', () => {
  const weekly = (hub) => runAction(hub, 'schedule', 'refs/heads/main', {}, { inputs: { command: 'audit' } });
  const behind = () => Repo.library(['docs/guide.md']).append('docs/guide.md').land();

  test("fetches the history, and keeps one issue past the first page, beside someone's copy", async () => {
    const hub = await open(behind());
    for (let count = 0; count < 120; count++)
      hub.addIssue({ login: 'someone', type: 'User' }, '<!-- skillgate audit dir=. -->');
    const ours = () => hub.issues.filter(({ user }) => user === WORKFLOW_BOT);
    hub.on(/^POST \/issues$/, (proceed) => (proceed(), [502, {}]));
    expect((await weekly(hub)).outputs['stale-count']).toBe('1');
    expect([(await weekly(hub)).log, ours()]).toMatchObject([
      expect.stringContaining('Issue: unchanged'),
      [{ state: 'open', body: expect.stringContaining('@acme/kit:start') }],
    ]);

    for (const [file, state] of [
      ['skills/start/SKILL.md', 'closed'],
      ['docs/guide.md', 'open'],
    ]) {
      hub.repo.append(file, 'More.\n').land();
      await weekly(hub.push());
      expect([ours().map((issue) => issue.state), hub.issues[0].state]).toEqual([[state], 'open']);
    }
  });

  test('leaves an issue closed as not planned, until a finding is new', async () => {
    const hub = await open(behind());
    await weekly(hub);
    Object.assign(hub.issues[0], { state: 'closed', state_reason: 'not_planned' });
    hub.repo.write('docs/other.md', 'Unrelated.\n').land();
    expect((await weekly(hub.push())).log).toContain('Issue: left closed');
    hub.repo.append('docs/guide.md', 'Yet another rule.\n').land();
    await weekly(hub.push());
    expect(hub.issues.map(({ state }) => state)).toEqual(['open']);
  });

  test('with a token that cannot write gets advice, and passes', async () => {
    const hub = (await open(behind())).on(/^POST \/issues$/, () => [
      403,
      { message: 'Resource not accessible by integration' },
    ]);
    expect(await weekly(hub)).toMatchObject({ exit: 0, log: expect.stringContaining('issues: write') });
  });
});
