import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { context } from '@actions/github';
import { defaults } from '@actions/github/lib/utils';
import { CannotRunError } from '../base/errors.js';
import { fetchCommits, type Credentials } from '../git/fetch.js';
import type { Repository } from '../git/repository.js';
import { GitHubApi, type Pull } from '../github/api.js';
import { forgeAt, giteaFileUrl } from '../github/forge.js';
import { blobUrl, type FileUrl } from '../render/markdown-parts.js';
import { locateCheckout } from './checkout.js';
import type { Inputs } from './inputs.js';

/** The parts of the event payloads that are read. */
export interface Payload {
  action?: string;
  before?: string;
  deleted?: boolean;
  repository?: { default_branch?: string };
  pull_request?: Pull;
  merge_group?: { base_sha: string };
  release?: { tag_name: string };
  issue?: { number: number; pull_request?: object };
  comment?: { id: number; body?: string; created_at?: string; user: { login: string; type?: string } };
  workflow_run?: {
    event: string;
    head_sha: string;
    head_branch: string;
    head_repository: { full_name: string; owner: { login: string } } | null;
  };
}

/** One run of the Action: its event, its checkout, and its way to GitHub. */
export class Job {
  readonly event = context.eventName;
  readonly payload = context.payload as Payload;
  readonly ref = context.ref ?? '';
  readonly sha = context.sha;
  readonly workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
  readonly fullName = process.env.GITHUB_REPOSITORY ?? '';
  readonly serverUrl = context.serverUrl.replace(/\/+$/, '');
  readonly url = `${this.serverUrl}/${this.fullName}`;
  readonly forge = forgeAt(context.apiUrl, process.env.GITHUB_GRAPHQL_URL);
  readonly runUrl = `${this.url}/actions/runs/${this.forge.name === 'Gitea' ? context.runNumber : context.runId}`;
  private located?: Repository;
  private client?: GitHubApi;

  constructor(readonly inputs: Inputs) {}

  get repository(): Repository {
    return (this.located ??= locateCheckout(this.workspace, this.inputs.workingDirectory));
  }

  get credentials(): Credentials {
    return { serverUrl: this.serverUrl, token: this.inputs.githubToken };
  }

  /** The checked folder, from the top of the repository. */
  get directory(): string {
    return this.repository.prefix.slice(0, -1);
  }

  get tag(): string | undefined {
    return this.payload.release?.tag_name ?? /^refs\/tags\/(.+)/.exec(this.ref)?.[1];
  }

  /** Whether a workflow listens for the bot's commands. A comment should not offer one that nothing answers. */
  get hasBotWorkflow(): boolean {
    const folder = join(this.repository.top ?? this.workspace, '.github', 'workflows');
    const files = existsSync(folder)
      ? readdirSync(folder, { withFileTypes: true }).filter((item) => item.isFile())
      : [];
    return files
      .map(({ name }) => readFileSync(join(folder, name), 'utf8'))
      .some((text) => text.includes('issue_comment') && /skillgate/i.test(text));
  }

  get api(): GitHubApi {
    const { apiUrl, graphqlUrl } = this.forge;
    const proxyAwareFetch = defaults.request?.fetch as typeof fetch;
    return (this.client ??= new GitHubApi({
      token: this.inputs.githubToken,
      apiUrl,
      graphqlUrl,
      ...context.repo,
      fetch: proxyAwareFetch,
    }));
  }

  fetch(...commits: string[]): Promise<void> {
    if (!this.repository.top)
      throw new CannotRunError(
        'The workspace is not a git checkout. Run actions/checkout first, with git 2.18 or later installed.',
      );
    return fetchCommits(this.repository, commits, this.credentials);
  }

  /** Links to files at the commit that `commitFor` gives for a path from the top of the repository. */
  fileUrl(commitFor: (path: string) => string = () => this.sha): FileUrl {
    const urlOf = this.forge.name === 'Gitea' ? giteaFileUrl : blobUrl;
    return (file) => urlOf(this.url, commitFor(this.repository.prefix + file), this.repository.prefix + file);
  }

  /** The CLI comes from wherever this Action does. Gitea takes actions from any server, and does not say which. */
  get installCommand(): string | undefined {
    const { GITHUB_ACTION_REPOSITORY: home, GITHUB_ACTION_REF: ref } = process.env;
    return home && ref && this.forge.name === 'GitHub'
      ? `npm install --global --allow-git=root git+${this.serverUrl}/${home}.git#${ref}`
      : undefined;
  }
}
