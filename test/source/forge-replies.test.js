import { expect, onTestFinished, test } from 'vitest';
import { GitHubApi } from '../../src/github/api.ts';
import { forgeAt, giteaFileUrl } from '../../src/github/forge.ts';
import { listen } from '../support/machine.js';

/** A client of a server that gives `answer(url)`, as `[body, headers]`, with status 200. */
async function answering(answer) {
  const { url, close } = await listen((request, response) => {
    const [body, headers] = answer(new URL(request.url, url));
    const [type, text] = typeof body === 'string' ? ['text/html', body] : ['application/json', JSON.stringify(body)];
    response.writeHead(200, { 'content-type': type, ...headers }).end(text);
  });
  onTestFinished(close);
  return new GitHubApi({ token: 't', apiUrl: url, graphqlUrl: `${url}/graphql`, owner: 'a', repo: 'b' });
}

const COMMIT = { branch: 'topic', expectedHead: '0', files: [], headline: '', body: '' };

test.each([
  ['GET /repos/a/b/pulls/1', (api) => api.pull(1)],
  ['GET /repos/a/b/pulls', (api) => api.openPulls('a:topic')],
  ['GET /repos/a/b/compare/fix%2F%7Bx%7D...abc', (api) => api.mergeBase('fix/{x}', 'abc')],
  ['GET /repos/a/b/collaborators/c/permission', (api) => api.canWrite('c')],
  ['GET /repos/a/b/issues/1/comments', (api) => api.comments(1)],
  ['POST /repos/a/b/issues/1/comments', (api) => api.createComment(1, '')],
  ['PATCH /repos/a/b/issues/comments/1', (api) => api.updateComment(1, '')],
  ['GET /repos/a/b/issues', (api) => api.issues({ state: 'open' })],
  ['POST /repos/a/b/issues', (api) => api.createIssue('', '')],
  ['PATCH /repos/a/b/issues/1', (api) => api.updateIssue(1, { state: 'open' })],
  ['POST /graphql (createCommitOnBranch)', (api) => api.commitFiles(COMMIT)],
])('an unexpected reply to %s names the route', async (route, call) => {
  let body;
  const api = await answering(() => [body]);
  for (body of ['<h1>Sign in</h1>', '', null, {}, [null], [{ id: '1', number: '1' }]])
    await expect(call(api), JSON.stringify(body)).rejects.toThrow(`The reply to \`${route}\` `);
});

test("the next page is asked of the job's own server, whichever host the link names", async () => {
  const elsewhere = 'http://127.0.0.1:9';
  const api = await answering(({ searchParams }) =>
    searchParams.get('after') === 'x=='
      ? [[{ id: 2 }]]
      : [[{ id: 1 }], { link: `<${elsewhere}/other?after=x%3D%3D&baseUrl=${elsewhere}>; rel="next"` }],
  );
  expect(await api.comments(1)).toEqual([{ id: 1 }, { id: 2 }]);
});

test('pages that go round in a circle end with an error', async () => {
  const api = await answering(() => [[], { link: '</comments?page=2>; rel="next"' }]);
  await expect(api.comments(1)).rejects.toThrow(/already read/);
});

test.each([
  ['owner', true],
  ['admin', true],
  ['write', true],
  ['read', false],
  ['none', false],
])('the permission %s may write: %s', async (permission, expected) => {
  expect(await (await answering(() => [{ permission }])).canWrite('c')).toBe(expected);
});

test.each([
  ['https://api.github.com', undefined, 'GitHub', 'https://api.github.com/graphql'],
  ['https://git.example/api/v3/', 'https://git.example/api/graphql', 'GitHub', 'https://git.example/api/graphql'],
  ['https://git.example/api/v3', undefined, 'GitHub', undefined],
  ['https://git.example/api/v1', '', 'Gitea', undefined],
  ['https://git.example/api/v1/', 'https://api.github.com/graphql', 'Gitea', undefined],
])('%s with GraphQL at %s is %s, with %s', (apiUrl, given, name, graphqlUrl) => {
  expect(forgeAt(apiUrl, given)).toMatchObject({ name, graphqlUrl });
});

test("Gitea's links go to the source view", () => {
  expect([giteaFileUrl('R', 'a'.repeat(40), 'a b.md'), giteaFileUrl('R', 'main', 'a.js')]).toEqual([
    `R/src/commit/${'a'.repeat(40)}/a%20b.md?display=source`,
    'R/src/branch/main/a.js',
  ]);
});
