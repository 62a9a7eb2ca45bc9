import { quoteList } from '../base/words.js';
import { gather, streamBlobs } from '../git/blobs.js';
import { parentsOf } from '../git/repository.js';
import { type FileCommit, isFromFork, type Pull, WORKFLOW_BOT } from '../github/api.js';
import type { MisusedCommand } from '../github/bot-command.js';
import { explainFault } from '../github/explain-fault.js';
import { UnexpectedReplyError } from '../github/replies.js';
import { GraphqlError, isServerFault } from '../github/retry.js';
import { findReports, headOf } from '../github/sticky-comment.js';
import type { Job, Payload } from './job.js';

/** What every command of the bot must pass before it commits. */

export type Asked = NonNullable<Payload['comment']>;

const MOVED =
  'The branch has moved since the report that you saw. Read the new report when it is posted, then ask again.';

/** The command is turned down, and the message says why. */
export class Refusal extends Error {}

export function misuse({ name, unknown }: MisusedCommand): Refusal {
  const usage =
    name === 'fix'
      ? 'It takes no arguments. To see the changes first, run `skillgate fix --dry-run`.'
      : 'It takes targets or `--all`, then `--` and a reason.';
  return new Refusal(`\`/skillgate ${name}\` does not know ${quoteList(unknown)}. ${usage}`);
}

/** Why the bot cannot commit on this server, or to this pull request. A comment offers the bot only when it can. */
export function whyNoCommit({ forge, payload }: Job, pull?: Pull): string | undefined {
  if (!forge.graphqlUrl) return `The bot cannot commit here: it needs GraphQL, and this ${forge.name} server has none.`;
  if (!pull) return undefined;
  if (isFromFork(pull)) return "The bot cannot commit to a fork's branch.";
  const defaults = [pull.base.repo?.default_branch, payload.repository?.default_branch];
  return defaults.includes(pull.head.ref)
    ? 'The head of this pull request is the default branch, and the bot never commits to that.'
    : undefined;
}

/** The pull request, pinned to the head that the commenter saw a report on. */
export async function authorisedPull(job: Job, number: number, asked: Asked, command: 'accept' | 'fix'): Promise<Pull> {
  const { api, directory } = job;
  const refuseIf = (cause: string | undefined): void => {
    if (cause) throw new Refusal(`${cause} Run \`skillgate ${command}\` in a clone, and push.`);
  };
  // Gitea does not tell a job's token who may write.
  refuseIf(whyNoCommit(job));
  if (!(await api.retrying(() => api.canWrite(asked.user.login))))
    throw new Refusal(`\`/skillgate ${command}\` needs write permission on this repository.`);
  const pull = await api.retrying(() => api.pull(number));
  if (pull.state !== 'open') throw new Refusal('This pull request is closed.');
  refuseIf(whyNoCommit(job, pull));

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

/** A request that failed may still have been carried out, so the branch is looked at before any failure is reported. */
export async function commitOnce(job: Job, pull: Pull, commit: FileCommit): Promise<string> {
  const { api } = job;
  let mayHaveLanded = false;
  try {
    return await api.retrying(() =>
      api.commitFiles(commit).catch((error: unknown) => {
        mayHaveLanded ||= error instanceof UnexpectedReplyError || isServerFault(error);
        throw error;
      }),
    );
  } catch (error) {
    if (mayHaveLanded) {
      const { sha } = (await api.retrying(() => api.pull(pull.number))).head;
      if (await isOurCommit(job, sha, commit)) return sha;
    }
    if (error instanceof GraphqlError && error.types.includes('STALE_DATA')) throw new Refusal(MOVED);
    const advice = 'The job needs `contents: write`, and the branch must take direct commits.';
    throw new Error(`The commit was not made. ${explainFault(job.forge, error, advice)}`, { cause: error });
  }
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
