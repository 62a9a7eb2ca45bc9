import { CannotRunError, messageOf } from '../base/errors.js';
import { redact } from '../base/escape.js';
import { quote } from '../base/words.js';
import { isPartialClone } from './blobs.js';
import { gitClient } from './client.js';
import { configureGit, type GitSetting } from './git-environment.js';
import { commitOf, isShallow, mergeBase, type Repository } from './repository.js';
import { gitOrEmpty } from './run-git.js';

export interface Credentials {
  serverUrl: string;
  token: string;
}

/** Makes `commits` readable, fetching only those that are missing. It moves no ref and touches no file. */
export async function fetchCommits(repository: Repository, commits: string[], credentials: Credentials): Promise<void> {
  const missing: string[] = [];
  for (const commit of commits) {
    if (!isCommitId(commit)) throw new CannotRunError('The event names no valid commit.');
    if (!(await commitOf(repository, commit))) missing.push(commit);
  }
  if (missing.length === 0) return;

  // A depth would turn a full clone shallow.
  const depth = (await isShallow(repository)) ? ['--depth=1'] : [];
  await fetchFromOrigin(repository, depth, missing, credentials);
}

/** How much further back each round looks. Most branches left their base a few commits ago. */
const DEEPENINGS = ['--deepen=32', '--deepen=512', '--unshallow'];

/** The merge base of a commit and a branch of `origin`, or of two commits, found by git alone. */
export async function fetchMergeBase(
  repository: Repository,
  base: string,
  commit: string,
  credentials: Credentials,
): Promise<string> {
  const tip = isCommitId(base) ? base : await tipOf(repository, base, credentials);
  await fetchCommits(repository, [tip, commit], credentials);
  for (const deepening of DEEPENINGS) {
    // Where a history is cut, git sees a first commit. While either side has one of its own, the base may lie behind it.
    const cuts = await gitOrEmpty(repository.root, ['rev-list', '--max-parents=0', `${tip}...${commit}`]);
    if (cuts.trim() === '' || !(await isShallow(repository))) break;
    await fetchFromOrigin(repository, [deepening], [tip, commit], credentials);
  }
  return mergeBase(repository, tip, commit);
}

async function tipOf(repository: Repository, branch: string, credentials: Credentials): Promise<string> {
  const ref = `refs/heads/${branch}`;
  const listed = await askOrigin(repository, ['ls-remote', 'origin', ref], ref, credentials);
  const [tip] =
    listed
      .split('\n')
      .find((line) => line.endsWith(`\t${ref}`))
      ?.split('\t') ?? [];
  if (!tip) throw new CannotRunError(`\`origin\` has no branch ${quote(branch)}.`);
  return tip;
}

export const isCommitId = (text: string): boolean => /^[0-9a-f]{40,64}$/.test(text);

/** Gives a shallow clone the whole history of `commit`. */
export async function fetchHistory(repository: Repository, commit: string, credentials: Credentials): Promise<void> {
  if (await isShallow(repository)) await fetchFromOrigin(repository, ['--unshallow'], [commit], credentials);
}

async function fetchFromOrigin(
  repository: Repository,
  options: string[],
  commits: string[],
  credentials: Credentials,
): Promise<void> {
  const args = ['fetch', '--progress', '--no-tags', '--no-recurse-submodules', ...options, 'origin', ...commits];
  await askOrigin(repository, args, commits.join(', '), credentials);
}

async function askOrigin(
  repository: Repository,
  args: string[],
  wanted: string,
  credentials: Credentials,
): Promise<string> {
  try {
    return await gitClient(repository)
      .raw(args)
      .catch(() => gitClient(repository, authorization(credentials)).raw(args));
  } catch (error) {
    const cause = redact(messageOf(error), [credentials.token, basicOf(credentials)])
      .trim()
      .split('\n')[0];
    throw new CannotRunError(`Cannot fetch ${wanted}: ${cause}`);
  }
}

/** Any git command may fetch a file that a partial clone lacks. Where the checkout kept no credentials, they all get these. */
export async function authoriseLazyFetches({ root, top }: Repository, credentials: Credentials): Promise<void> {
  if (!top || !credentials.token || !isPartialClone(root)) return;
  const own = await gitOrEmpty(root, ['config', '--get-urlmatch', 'http.extraheader', `${credentials.serverUrl}/`]);
  if (own.trim() === '') configureGit(authorization(credentials));
}

const basicOf = ({ token }: Credentials): string => Buffer.from(`x-access-token:${token}`).toString('base64');

/** For a checkout made with `persist-credentials: false`. The empty value drops any header already set. */
function authorization(credentials: Credentials): GitSetting[] {
  const key = `http.${credentials.serverUrl}/.extraheader`;
  return [
    [key, ''],
    [key, `AUTHORIZATION: basic ${basicOf(credentials)}`],
  ];
}
