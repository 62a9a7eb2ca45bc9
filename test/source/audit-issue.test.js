import { expect, onTestFinished, test } from 'vitest';
import { GitHubApi } from '../../src/github/api.ts';
import { keepIssue } from '../../src/github/sticky-issue.ts';
import { GitHub, WORKFLOW_BOT } from '../support/github.js';

async function start() {
  const hub = await GitHub.serveApi();
  onTestFinished(hub.close);
  const api = new GitHubApi({
    token: 't',
    apiUrl: `${hub.url}/api/v3`,
    graphqlUrl: `${hub.url}/api/graphql`,
    owner: 'acme',
    repo: 'handbook',
  });
  const keep = (report, digest) => keepIssue(api, '', { title: 'Skills', report, digest, allClear: 'Clear.' });
  return { hub, keep };
}

test.each([
  ['not_planned', 'left closed'],
  ['duplicate', 'left closed'],
  ['completed', 'opened'],
])('closed as %s, with the same findings in other words, it is %s', async (reason, outcome) => {
  const { hub, keep } = await start();
  await keep('Line 3 is wrong.', 'a1');
  Object.assign(hub.issues[0], { state: 'closed', state_reason: reason });
  expect([await keep('Line 4 is wrong.', 'a1'), hub.issues.length]).toEqual([outcome, 1]);
});

test('closed as not planned, it opens again for other findings', async () => {
  const { hub, keep } = await start();
  await keep('One.', 'a1');
  Object.assign(hub.issues[0], { state: 'closed', state_reason: 'not_planned' });
  expect([await keep(undefined, '00'), await keep('One.', 'a1'), await keep('Two.', 'b2')]).toEqual([
    'not needed',
    'left closed',
    'opened',
  ]);
  expect(hub.issues).toMatchObject([{ state: 'open', body: expect.stringContaining('Two.') }]);
});

test('an issue from before digests is held by its words', async () => {
  const { hub, keep } = await start();
  const issue = hub.addIssue(WORKFLOW_BOT, '<!-- skillgate audit dir=. -->\r\nOne.');
  Object.assign(issue, { state: 'closed', state_reason: 'not_planned' });
  expect([await keep('One.', 'a1'), await keep('Two.', 'b2')]).toEqual(['left closed', 'opened']);
});
