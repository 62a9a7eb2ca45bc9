import { Octokit } from '@octokit/rest';
import { asRecord } from '../base/collections.js';
import { VERSION } from '../model/version.js';
import { type Forge, forgeAt } from './forge.js';
import { REPLY_SHAPES, type ReplyShape, requireList, requireShape, UnexpectedReplyError } from './replies.js';
import { GraphqlError, type Pause, statusOf, withRetries } from './retry.js';

export interface Connection {
  token: string;
  apiUrl: string;
  graphqlUrl?: string;
  owner: string;
  repo: string;
  /** The Action passes one that honours the runner's proxy settings. */
  fetch?: typeof fetch;
  timeoutMs?: number;
  pause?: Pause;
}

export interface Comment {
  id: number;
  body?: string;
  user: { login: string; type?: string } | null;
  updated_at?: string;
}

export interface Issue extends Omit<Comment, 'body'> {
  number: number;
  state: string;
  /** Why it was closed. Gitea has none. */
  state_reason?: string | null;
  body?: string | null;
  pull_request?: object;
}

interface Branch {
  ref: string;
  sha: string;
  /** Null when a fork was deleted. */
  repo: { full_name: string; default_branch?: string } | null;
}

export interface Pull {
  number: number;
  state: string;
  head: Branch;
  base: Branch;
  /** Only on Gitea, where it may lag behind a push. */
  merge_base?: string;
}

export interface FileCommit {
  branch: string;
  /** The commit is refused unless the branch is still here. */
  expectedHead: string;
  files: { path: string; content: Buffer }[];
  headline: string;
  body: string;
}

type RequestFields = Record<string, unknown>;

export const WORKFLOW_BOT = 'github-actions[bot]';
const GITEA_WORKFLOW_BOT = 'gitea-actions';
const WRITING_PERMISSIONS = ['owner', 'admin', 'maintain', 'write'];
const PAGE_SIZE = 100;
/** Octokit takes these fields as settings, so no reply may give them. */
const REQUEST_OPTIONS = /^(?:url|baseUrl|method|headers|request|mediaType|data)$/;
const REQUEST_TIMEOUT_MS = 15_000;
const COMMIT_MUTATION =
  'mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';

export function isFromFork({ head, base }: Pull): boolean {
  return head.repo?.full_name !== base.repo?.full_name;
}

/** The calls that Skillgate makes, each sent once. Wrap a step in `retrying` to ride out faults. */
export class GitHubApi {
  readonly forge: Forge;
  private readonly octokit: Octokit;
  /** The start of the repository's routes. */
  private readonly home: string;
  private login?: Promise<string>;

  constructor(private readonly connection: Connection) {
    const { token, apiUrl, owner, repo, fetch: send = fetch, timeoutMs = REQUEST_TIMEOUT_MS } = connection;
    const silent = (): undefined => undefined;
    const timed: typeof fetch = async (url, init) => {
      const response = await send(url, { ...init, signal: AbortSignal.timeout(timeoutMs) });
      // Octokit reads a body that breaks off as an empty one, which would look like "no comments".
      const body = await response.arrayBuffer();
      const whole = new Response(body.byteLength > 0 ? body : null, {
        status: response.status,
        headers: [...response.headers],
      });
      return Object.defineProperty(whole, 'url', { value: response.url });
    };
    this.forge = forgeAt(apiUrl, connection.graphqlUrl);
    this.home = `/repos/${owner}/${repo}`;
    this.octokit = new Octokit({
      auth: token || undefined,
      baseUrl: this.forge.apiUrl,
      userAgent: `skillgate/${VERSION}`,
      request: { fetch: timed },
      log: { debug: silent, info: silent, warn: silent, error: silent },
    });
  }

  retrying<T>(step: (attempt: number) => Promise<T>): Promise<T> {
    return withRetries(step, this.connection.pause);
  }

  /** Whose token this is. GraphQL knows every token, and GitHub's `GET /user` only a person's. With no answer, the usual one. */
  viewer(): Promise<string> {
    return (this.login ??= this.retrying(() =>
      this.graphql<{ viewer: { login: string } }>('viewer', 'query { viewer { login } }', REPLY_SHAPES.viewer),
    )
      .then(({ viewer }) => viewer.login)
      .catch(async () => {
        return (await this.retrying(() => this.one<{ login: string }>('GET /user', REPLY_SHAPES.user))).login;
      })
      .catch(() => (this.forge.name === 'Gitea' ? GITEA_WORKFLOW_BOT : WORKFLOW_BOT)));
  }

  pull(number: number): Promise<Pull> {
    return this.one(`GET ${this.home}/pulls/${number}`, REPLY_SHAPES.pull);
  }

  /** `head` is `owner:branch`. */
  openPulls(head: string): Promise<Pull[]> {
    return this.all(`GET ${this.home}/pulls`, REPLY_SHAPES.pull, { state: 'open', head });
  }

  async mergeBase(base: string, head: string): Promise<string> {
    const route = `GET ${this.home}/compare/${encodeURIComponent(`${base}...${head}`)}`;
    const reply = await this.one<{ merge_base_commit: { sha: string } }>(route, REPLY_SHAPES.comparison, {
      per_page: 1,
    });
    return reply.merge_base_commit.sha;
  }

  /** `author_association` would not do: it says nothing of permissions. */
  async canWrite(username: string): Promise<boolean> {
    const route = `GET ${this.home}/collaborators/${encodeURIComponent(username)}/permission`;
    const answer = await unlessNotFound(this.one<{ permission: string }>(route, REPLY_SHAPES.permission));
    return answer !== undefined && WRITING_PERMISSIONS.includes(answer.permission);
  }

  /** Oldest first. */
  comments(issue: number): Promise<Comment[]> {
    return this.all(`GET ${this.home}/issues/${issue}/comments`, REPLY_SHAPES.comment);
  }

  async createComment(issue: number, body: string): Promise<void> {
    await this.one(`POST ${this.home}/issues/${issue}/comments`, REPLY_SHAPES.comment, { body });
  }

  /** False when the comment is no longer there. */
  async updateComment(id: number, body: string): Promise<boolean> {
    const request = this.one(`PATCH ${this.home}/issues/comments/${id}`, REPLY_SHAPES.comment, { body });
    return (await unlessNotFound(request)) !== undefined;
  }

  async deleteComment(id: number): Promise<void> {
    await unlessNotFound(this.octokit.request(`DELETE ${this.home}/issues/comments/${id}`));
  }

  /** GitHub lists pull requests among them. Gitea ignores `creator`. */
  issues(filter: { state: 'open' | 'closed'; creator?: string }): Promise<Issue[]> {
    const onlyIssues = this.forge.name === 'Gitea' ? { type: 'issues' } : {};
    return this.all(`GET ${this.home}/issues`, REPLY_SHAPES.issue, { ...filter, ...onlyIssues });
  }

  async createIssue(title: string, body: string): Promise<void> {
    await this.one(`POST ${this.home}/issues`, REPLY_SHAPES.issue, { title, body });
  }

  async updateIssue(number: number, fields: { state: 'open' | 'closed'; body?: string }): Promise<void> {
    await this.one(`PATCH ${this.home}/issues/${number}`, REPLY_SHAPES.issue, fields);
  }

  /** Adds one commit that changes those files. It cannot force a push. */
  async commitFiles({ branch, expectedHead, files, headline, body }: FileCommit): Promise<string> {
    const { owner, repo } = this.connection;
    const input = {
      branch: { repositoryNameWithOwner: `${owner}/${repo}`, branchName: branch },
      expectedHeadOid: expectedHead,
      message: { headline, body },
      fileChanges: { additions: files.map(({ path, content }) => ({ path, contents: content.toString('base64') })) },
    };
    const result = await this.graphql<{ createCommitOnBranch: { commit: { oid: string } } }>(
      'createCommitOnBranch',
      COMMIT_MUTATION,
      REPLY_SHAPES.commit,
      { input },
    );
    return result.createCommitOnBranch.commit.oid;
  }

  private async one<T>(route: string, shape: ReplyShape, parameters: RequestFields = {}): Promise<T> {
    return requireShape(route, (await this.octokit.request(route, parameters)).data as T, shape);
  }

  /** Only the query of a `next` link is used: behind a proxy, its host is not the one that the job can reach. */
  private async all<T>(route: string, shape: ReplyShape, filter: RequestFields = {}): Promise<T[]> {
    const items: T[] = [];
    const asked = new Set<string>();
    let query: RequestFields = { ...filter, [this.forge.name === 'Gitea' ? 'limit' : 'per_page']: PAGE_SIZE };
    for (;;) {
      const reply = await this.octokit.request(route, query);
      items.push(...requireList(route, reply.data as T[], shape));
      const next = /<[^<>?]*\?([^<>]*)>;\s*rel="next"/.exec(reply.headers.link ?? '')?.[1];
      if (next === undefined) return items;
      if (asked.has(next)) throw new UnexpectedReplyError(route, 'leads back to a page that was already read');
      asked.add(next);
      query = Object.fromEntries([...new URLSearchParams(next)].filter(([name]) => !REQUEST_OPTIONS.test(name)));
    }
  }

  private async graphql<T>(
    operation: string,
    query: string,
    shape: ReplyShape,
    variables: RequestFields = {},
  ): Promise<T> {
    const { name, graphqlUrl } = this.forge;
    if (!graphqlUrl) throw new Error(`This ${name} server has no GraphQL API.`);
    const reply = await this.octokit.request(`POST ${graphqlUrl}`, { query, variables });
    const { data, errors } = asRecord(reply.data);
    if (Array.isArray(errors) && errors.length > 0) throw new GraphqlError(errors, reply.headers);
    return requireShape(`POST /graphql (${operation})`, data as T, shape);
  }
}

/** Undefined when GitHub answers 404. */
export async function unlessNotFound<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (statusOf(error) === 404) return undefined;
    throw error;
  }
}
