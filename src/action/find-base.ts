import { CannotRunError, messageOf } from '../base/errors.js';
import { fetchMergeBase, isCommitId } from '../git/fetch.js';
import { commitOf, mergeBase, parentsOf } from '../git/repository.js';
import type { Pull } from '../github/api.js';
import { explainFault } from '../github/explain-fault.js';
import type { Job } from './job.js';
import { log, warn } from './output.js';

/** The commit to compare with, fetched. If it cannot be had, the check goes on against the baseline alone. */
export async function findBase(job: Job): Promise<string | undefined> {
  await refuseBaseCheckout(job);
  try {
    return await fetchBase(job);
  } catch (error) {
    warn(`There is no base to compare with, so skills are checked against the baseline alone. ${messageOf(error)}`);
    return undefined;
  }
}

/** A checkout of the base has none of the pull request in it, so it would always pass. */
async function refuseBaseCheckout({ payload: { pull_request: pull }, repository, sha }: Job): Promise<void> {
  if (!pull || !repository.top || [pull.head.sha, sha].includes(pull.base.sha)) return;
  if ((await commitOf(repository, 'HEAD')) === pull.base.sha)
    throw new CannotRunError(
      'The base branch is checked out, and not the pull request. Remove `ref` from the actions/checkout step.',
    );
}

async function fetchBase(job: Job): Promise<string | undefined> {
  const { payload, event } = job;
  const fetched = async (commit: string): Promise<string> => (await job.fetch(commit), commit);
  await job.fetch();
  if (payload.merge_group) return fetched(payload.merge_group.base_sha);
  if (payload.pull_request) return pullBase(job, payload.pull_request);
  if (event !== 'push' || !job.ref.startsWith('refs/heads/')) return undefined;
  if (/[^0]/.test(payload.before ?? '')) return fetched(payload.before ?? '');

  const main = payload.repository?.default_branch;
  return main && job.ref !== `refs/heads/${main}` ? branchPoint(job, main, job.sha) : undefined;
}

async function pullBase(job: Job, { head, base }: Pull): Promise<string> {
  const checkedOut = (await commitOf(job.repository, 'HEAD')) ?? '';
  const [first, second] = await parentsOf(job.repository, checkedOut);
  const isTestMerge = checkedOut !== head.sha && (second === head.sha || checkedOut === job.sha);
  if (!first || !second || !isTestMerge) return branchPoint(job, base.ref, head.sha);
  // The event's `base.sha` can be older than this, which would blame other people's merges on the pull request.
  await job.fetch(first, second);
  return first;
}

/** Where a commit left a branch, fetched together with that commit. */
export async function branchPoint(job: Job, branch: string, commit: string): Promise<string> {
  await job.fetch();
  const base = await askForBranchPoint(job, branch, commit);
  await job.fetch(base, commit);
  return base;
}

/** A shallow clone cannot tell. GitHub can, in one request; Gitea's comparison does not say, so history is fetched. */
async function askForBranchPoint(job: Job, branch: string, commit: string): Promise<string> {
  const { api, repository } = job;
  const ways = [
    ...(job.forge.name === 'GitHub' ? [() => api.retrying(() => api.mergeBase(branch, commit))] : []),
    () => fetchMergeBase(repository, branch, commit, job.credentials),
    () => mergeBase(repository, isCommitId(branch) ? branch : `refs/remotes/origin/${branch}`, commit),
  ];
  const faults: unknown[] = [];
  for (const way of ways) {
    try {
      return await way();
    } catch (error) {
      log(`Looking for the merge base: ${explainFault(job.forge, error)}`);
      faults.push(error);
    }
  }
  throw faults[0];
}
