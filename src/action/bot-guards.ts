import { asRecord } from '../base/collections.js';
import { gather, streamBlobs } from '../git/blobs.js';
import { parentsOf } from '../git/repository.js';
import { type FileCommit, isFromFork, type Pull, WORKFLOW_BOT } from '../github/api.js';
import { findReports, headOf } from '../github/sticky-comment.js';
import { Job, type Payload } from './job.js';

/** What every command of the bot must pass before it commits. */

export type Asked = NonNullable<Payload['comment']>;

const MOVED =
  'The branch has moved since the report that you saw. Read the new report when it is posted, then ask again.';

/** The command is turned down, and the message says why. */
export class Refusal extends Error {}

/** The pull request, pinned to the head that the commenter saw a report on. */
export async function authorisedPull(
  { api, directory }: Job,
  number: number,
  asked: Asked,
  command: 'accept' | 'fix',
): Promise<Pull> {
  if (!(await api.retrying(() => api.canWrite(asked.user.login))))
    throw new Refusal(`\`/skillgate ${command}\` needs write permission on this repository.`);
  const pull = await api.retrying(() => api.pull(number));
  if (pull.state !== 'open') throw new Refusal('This pull request is closed.');
  if (isFromFork(pull))
    throw new Refusal(
      `The bot cannot commit to a fork's branch. Its author can run \`skillgate ${command}\` and push.`,
    );

  // The check usually posts with the workflow's token, even when the bot has an App's.
  const reports = await api.retrying(() => findReports(api, { pull: number, directory }, [WORKFLOW_BOT]));
  if (!reports.some(headOf))
    throw new Refusal(
      `There is no Skillgate report here to act on. Wait for the check, or run \`skillgate ${command}\` and push.`,
    );
  const seen = reports.find((report) => headOf(report) === pull.head.sha);
  const rewrittenSince =
    seen?.updated_at !== undefined &&
    asked.created_at !== undefined &&
    Date.parse(seen.updated_at) > Date.parse(asked.created_at);
  if (!seen || rewrittenSince) throw new Refusal(MOVED);
  return pull;
}

/** When a reply is lost, the second try finds the branch moved, perhaps by the first. */
export function commitOnce(job: Job, pull: Pull, commit: FileCommit): Promise<string> {
  return job.api.retrying(async (attempt) => {
    try {
      return await job.api.commitFiles(commit);
    } catch (error) {
      const { errors } = asRecord(error);
      if (!Array.isArray(errors)) throw error;
      if (!errors.some((item) => asRecord(item).type === 'STALE_DATA')) {
        throw new Error(
          `GitHub refused the commit: ${String(asRecord(errors[0]).message)}. The job needs \`contents: write\`, and the branch must take direct commits.`,
          { cause: error },
        );
      }
      const { sha } = (await job.api.pull(pull.number)).head;
      if (attempt > 1 && (await isOurCommit(job, sha, commit))) return sha;
      throw new Refusal(MOVED);
    }
  });
}

async function isOurCommit(job: Job, sha: string, { expectedHead, files }: FileCommit): Promise<boolean> {
  await job.fetch(sha);
  const [parent] = await parentsOf(job.repository, sha);
  let same = 0;
  await streamBlobs(
    job.repository.root,
    files.map(({ path }) => `${sha}:${path}`),
    (index, size) => gather(size, (bytes) => (same += Number(files[index]?.content.equals(bytes)))),
  );
  return parent === expectedHead && same === files.length;
}
