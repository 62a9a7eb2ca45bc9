// A stand-in for GitHub on loopback: a bare repository, and the API of one pull request.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { cleanEnv, git, listen, scratch } from './machine.js';
import { Repo } from './repo.js';

export const WORKFLOW_BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const WORKFLOW_TOKEN = 'workflow-token-for-tests';
export const FULL_NAME = 'acme/handbook';
export const PULL = 12;

const repositoryOf = (owner) => ({
  name: 'handbook',
  full_name: `${owner}/handbook`,
  owner: { login: owner },
  default_branch: 'main',
});

export class GitHub {
  comments = [];
  issues = [];
  /** `METHOD /path` of each request. */
  requests = [];
  writers = ['maintainer'];
  viewer = WORKFLOW_BOT;
  headOwner = 'acme';
  state = 'open';
  repository = repositoryOf('acme');
  #faults = [];
  #lastId = 0;

  /** Only comments and issues, with no git behind them. */
  static async serveApi() {
    const hub = new GitHub();
    const { url, close } = await listen((request, response) => hub.#handle(request, response));
    return Object.assign(hub, { url, close });
  }

  /** Opens a pull request from the `topic` of `repo` into its `main`. */
  static async serve(repo) {
    const hub = await GitHub.serveApi();
    hub.repo = repo;
    hub.origin = scratch();
    git(hub.origin, 'init', '--quiet', '--bare');
    git(hub.origin, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
    return hub.push();
  }

  /** Commits and pushes, then makes the test merge. */
  push() {
    this.repo.commit().git('switch', '--quiet', '--detach', 'main');
    this.repo.git('merge', '--quiet', '--no-ff', '--message', 'Test merge', 'topic');
    this.repo.git('push', '--quiet', '--force', this.origin, 'main', 'topic', `HEAD:refs/pull/${PULL}/merge`);
    this.repo.git('switch', '--quiet', 'topic');
    return this;
  }

  sha(ref) {
    return git(this.origin, 'rev-parse', ref);
  }

  get pull() {
    return {
      number: PULL,
      state: this.state,
      // As on GitHub, this can be older than the test merge's first parent.
      base: { ref: 'main', sha: git(this.origin, 'merge-base', 'main', 'topic'), repo: this.repository },
      head: { ref: 'topic', sha: this.sha('topic'), repo: repositoryOf(this.headOwner) },
    };
  }

  get reports() {
    return this.comments.filter(({ user, body }) => user === this.viewer && body.startsWith('<!-- skillgate'));
  }

  addComment(user, body) {
    const now = new Date().toISOString();
    this.comments.push({ id: ++this.#lastId, user, body, created_at: now, updated_at: now });
    return this.comments.at(-1);
  }

  addIssue(user, body) {
    this.issues.push({ number: 100 + this.issues.length, state: 'open', user, body });
    return this.issues.at(-1);
  }

  /** Lets `fault(proceed)` answer the next `times` matching requests, with `[status, body, headers]`, or never. */
  on(pattern, fault, times = 1) {
    this.#faults.push({ pattern, fault, times });
    return this;
  }

  /** A checkout as actions/checkout leaves it: one commit, and no history. */
  checkOut(ref, folder = '') {
    const workspace = new Repo();
    const clone = new Repo(workspace.path(folder));
    mkdirSync(clone.root, { recursive: true });
    clone.git('init', '--quiet');
    clone.git('remote', 'add', 'origin', `file://${this.origin}`);
    clone.git('fetch', '--quiet', '--depth=1', 'origin', ref);
    clone.git('switch', '--quiet', '--detach', 'FETCH_HEAD');
    return workspace;
  }

  async #handle(request, response) {
    const url = new URL(request.url, this.url);
    const route = `${request.method} ${url.pathname.replace(`/api/v3/repos/${FULL_NAME}`, '')}`;
    const proceed = () => this.#answer(route, url, request.body.length > 0 ? JSON.parse(request.body) : {});
    if (url.pathname.startsWith(`/${FULL_NAME}/`)) return this.#serveGit(url, request, response);
    this.requests.push(route);
    const planned = this.#faults.find(({ pattern, times }) => times > 0 && pattern.test(route));
    if (planned) planned.times--;
    const [status, body, headers] = await (planned ? planned.fault(proceed, request) : proceed());
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
  }

  /** git over HTTP, as for a private repository. */
  #serveGit(url, { method, headers, body }, response) {
    if (headers.authorization !== `basic ${btoa(`x-access-token:${WORKFLOW_TOKEN}`)}`)
      return response.writeHead(401).end();
    const env = {
      ...cleanEnv,
      GIT_PROJECT_ROOT: this.origin,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol'],
      REQUEST_METHOD: method,
      CONTENT_TYPE: headers['content-type'],
      PATH_INFO: url.pathname.slice(FULL_NAME.length + 1),
      QUERY_STRING: url.search.slice(1),
    };
    const output = execFileSync('git', ['http-backend'], { env, input: method === 'POST' ? body : undefined });
    const type = /Content-Type: (.*)/.exec(output.toString('latin1'))[1];
    response.writeHead(200, { 'content-type': type }).end(output.subarray(output.indexOf('\r\n\r\n') + 4));
  }

  #answer(route, url, input) {
    const comment = this.comments.find(({ id }) => route.endsWith(` /issues/comments/${id}`));
    if (input.body?.length > 65_536) return [422, { message: 'Body is too long' }];
    if (route === `GET /issues/${PULL}/comments`) return this.#pageOf(this.comments, url);
    if (route === 'GET /issues')
      return this.#pageOf(
        this.issues.filter(({ state }) => state === url.searchParams.get('state')),
        url,
      );
    if (route === 'POST /issues') return [201, this.addIssue(this.viewer, input.body)];
    const issue = this.issues.find(({ number }) => route === `PATCH /issues/${number}`);
    if (issue) return [200, Object.assign(issue, input)];
    if (route === `POST /issues/${PULL}/comments`) return [201, this.addComment(this.viewer, input.body)];
    if (comment && route.startsWith('PATCH'))
      return [200, Object.assign(comment, input, { updated_at: new Date().toISOString() })];
    if (comment && route.startsWith('DELETE')) {
      this.comments = this.comments.filter((other) => other !== comment);
      return [204];
    }
    if (route === `GET /pulls/${PULL}`) return [200, this.pull];
    if (route === 'GET /pulls')
      return [200, url.searchParams.get('head') === `${this.headOwner}:topic` ? [this.pull] : []];
    if (route.startsWith('GET /compare/')) {
      const ends = decodeURIComponent(route.slice('GET /compare/'.length)).split('...');
      return [200, { merge_base_commit: { sha: git(this.origin, 'merge-base', ...ends) } }];
    }
    if (route.startsWith('GET /collaborators/'))
      return [200, { permission: this.writers.includes(route.split('/')[2]) ? 'write' : 'read' }];
    if (route === 'POST /api/graphql')
      return [200, input.variables?.input ? this.#commit(input.variables.input) : { data: { viewer: this.viewer } }];
    return [404, { message: 'Not Found' }];
  }

  #pageOf(items, url) {
    const [size, page] = [Number(url.searchParams.get('per_page') ?? 30), Number(url.searchParams.get('page') ?? 1)];
    url.searchParams.set('page', page + 1);
    const headers = page * size < items.length ? { link: `<${url}>; rel="next"` } : {};
    return [200, items.slice((page - 1) * size, page * size), headers];
  }

  #commit({ branch: { branchName }, expectedHeadOid, fileChanges }) {
    if (expectedHeadOid !== this.sha(branchName))
      return { errors: [{ type: 'STALE_DATA', message: 'The branch is elsewhere' }] };
    const clone = this.checkOut(branchName);
    for (const { path, contents } of fileChanges.additions) clone.write(path, Buffer.from(contents, 'base64'));
    clone.commit().git('push', '--quiet', 'origin', `HEAD:${branchName}`);
    return { data: { createCommitOnBranch: { commit: { oid: this.sha(branchName) } } } };
  }
}
