import { Octokit } from '@octokit/rest';
import { VERSION } from '../model/version.js';
import { type Pause, statusOf, withRetries } from './retry.js';

export interface Connection {
  token: string;
  apiUrl: string;
  graphqlUrl: string;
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
  body?: string | null;
  pull_request?: object;
}

interface Branch {
  ref: string;
  sha: string;
  /** Null when a fork was deleted. */
  repo: { full_name: string } | null;
}

export interface Pull {
  number: number;
  state: string;
  head: Branch;
  base: Branch;
}

export interface FileCommit {
  branch: string;
  /** The commit is refused unless the branch is still here. */
  expectedHead: string;
  files: { path: string; content: Buffer }[];
  headline: string;
  body: string;
}

export const WORKFLOW_BOT = 'github-actions[bot]';
const REQUEST_TIMEOUT_MS = 15_000;
const COMMIT_MUTATION =
  'mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';

export function isFromFork({ head, base }: Pull): boolean {
  return head.repo?.full_name !== base.repo?.full_name;
}

/** The calls that Skillgate makes, each sent once. Wrap a step in `retrying` to ride out faults. */
export class GitHubApi {
  private readonly octokit: Octokit;
  private readonly repository: { owner: string; repo: string };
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
    this.repository = { owner, repo };
    this.octokit = new Octokit({
      auth: token || undefined,
      baseUrl: apiUrl.replace(/\/$/, ''),
      userAgent: `skillgate/${VERSION}`,
      request: { fetch: timed },
      log: { debug: silent, info: silent, warn: silent, error: silent },
    });
  }

  retrying<T>(step: (attempt: number) => Promise<T>): Promise<T> {
    return withRetries(step, this.connection.pause);
  }

  /** Whose token this is. GraphQL knows every token, and `GET /user` only a person's. With no answer, the usual one. */
  viewer(): Promise<string> {
    return (this.login ??= this.retrying(() =>
      this.graphql<{ viewer: { login: string } }>('query { viewer { login } }'),
    )
      .then(({ viewer }) => viewer.login)
      .catch(async () => (await this.retrying(() => this.octokit.rest.users.getAuthenticated())).data.login)
      .catch(() => WORKFLOW_BOT));
  }

  async pull(number: number): Promise<Pull> {
    return (await this.octokit.rest.pulls.get({ ...this.repository, pull_number: number })).data;
  }

  /** `head` is `owner:branch`. */
  openPulls(head: string): Promise<Pull[]> {
    return this.octokit.paginate(this.octokit.rest.pulls.list, {
      ...this.repository,
      state: 'open',
      head,
      per_page: 100,
    });
  }

  async mergeBase(base: string, head: string): Promise<string> {
    const { data } = await this.octokit.rest.repos.compareCommitsWithBasehead({
      ...this.repository,
      basehead: `${base}...${head}`,
      per_page: 1,
    });
    return data.merge_base_commit.sha;
  }

  /** `author_association` would not do: it says nothing of permissions. */
  async canWrite(username: string): Promise<boolean> {
    const answer = await unlessNotFound(
      this.octokit.rest.repos.getCollaboratorPermissionLevel({ ...this.repository, username }),
    );
    return answer !== undefined && ['admin', 'maintain', 'write'].includes(answer.data.permission);
  }

  /** Oldest first. */
  comments(issue: number): Promise<Comment[]> {
    return this.octokit.paginate(this.octokit.rest.issues.listComments, {
      ...this.repository,
      issue_number: issue,
      per_page: 100,
    });
  }

  async createComment(issue: number, body: string): Promise<void> {
    await this.octokit.rest.issues.createComment({ ...this.repository, issue_number: issue, body });
  }

  /** False when the comment is no longer there. */
  async updateComment(id: number, body: string): Promise<boolean> {
    const request = this.octokit.rest.issues.updateComment({ ...this.repository, comment_id: id, body });
    return (await unlessNotFound(request)) !== undefined;
  }

  async deleteComment(id: number): Promise<void> {
    await unlessNotFound(this.octokit.rest.issues.deleteComment({ ...this.repository, comment_id: id }));
  }

  /** GitHub lists pull requests among them. */
  issues(filter: { state: 'open' | 'closed'; creator?: string }): Promise<Issue[]> {
    return this.octokit.paginate(this.octokit.rest.issues.listForRepo, {
      ...this.repository,
      ...filter,
      per_page: 100,
    });
  }

  async createIssue(title: string, body: string): Promise<void> {
    await this.octokit.rest.issues.create({ ...this.repository, title, body });
  }

  async updateIssue(number: number, fields: { state: 'open' | 'closed'; body?: string }): Promise<void> {
    await this.octokit.rest.issues.update({ ...this.repository, issue_number: number, ...fields });
  }

  /** Adds one commit that changes those files. It cannot force a push. */
  async commitFiles({ branch, expectedHead, files, headline, body }: FileCommit): Promise<string> {
    const input = {
      branch: { repositoryNameWithOwner: `${this.repository.owner}/${this.repository.repo}`, branchName: branch },
      expectedHeadOid: expectedHead,
      message: { headline, body },
      fileChanges: { additions: files.map(({ path, content }) => ({ path, contents: content.toString('base64') })) },
    };
    const result = await this.graphql<{ createCommitOnBranch: { commit: { oid: string } } }>(COMMIT_MUTATION, {
      input,
    });
    return result.createCommitOnBranch.commit.oid;
  }

  private graphql<T>(query: string, variables: Record<string, unknown> = {}): Promise<T> {
    return this.octokit.graphql<T>(query, {
      ...variables,
      baseUrl: this.connection.graphqlUrl.replace(/\/graphql$/, ''),
    });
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
