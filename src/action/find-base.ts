import { messageOf } from '../base/errors.js';
import { commitOf, mergeBase, parentsOf } from '../git/repository.js';
import type { Pull } from '../github/api.js';
import type { Job } from './job.js';
import { warn } from './output.js';

/** The commit to compare with, fetched. If it cannot be had, the check goes on against the baseline alone. */
export async function findBase(job: Job): Promise<string | undefined> {
  try {
    return await fetchBase(job);
  } catch (error) {
    warn(`There is no base to compare with, so skills are checked against the baseline alone. ${messageOf(error)}`);
    return undefined;
  }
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

/** Where a commit left a branch, fetched together with that commit. A shallow clone cannot tell, so GitHub is asked. */
export async function branchPoint(job: Job, branch: string, commit: string): Promise<string> {
  const base = await job.api
    .retrying(() => job.api.mergeBase(branch, commit))
    .catch(async (error: unknown) => {
      return mergeBase(
        job.repository,
        /^[\da-f]{40,}$/.test(branch) ? branch : `refs/remotes/origin/${branch}`,
        commit,
      ).catch(() => Promise.reject(error as Error));
    });
  await job.fetch(base, commit);
  return base;
}
