import { asRecord } from '../base/collections.js';
import { CannotRunError, messageOf } from '../base/errors.js';
import { oneLine, prose } from '../base/escape.js';
import { count, quote, quoteList } from '../base/words.js';
import { updateBaseline } from '../commands/update-baseline.js';
import { parentsOf } from '../git/repository.js';
import { gitOrEmpty } from '../git/run-git.js';
import { type FileCommit, isFromFork, type Pull, WORKFLOW_BOT } from '../github/api.js';
import { type BotCommand, parseBotCommand } from '../github/bot-command.js';
import { findReports, headOf, postReply } from '../github/sticky-comment.js';
import { BASELINE_PATH } from '../model/well-known.js';
import { acceptanceOf, onlyIntroduced } from '../staleness/acceptance.js';
import type { Analysis } from '../staleness/analysis.js';
import type { Acceptance } from '../staleness/recording.js';
import { analyseCommit } from './comment.js';
import { Job, type Payload } from './job.js';
import { log, type StepResult } from './output.js';

type Asked = NonNullable<Payload['comment']>;
type Accept = Extract<BotCommand, { name: 'accept' }>;

const HELP = [
  '**Skillgate commands**',
  '',
  '- `/skillgate accept`: record that the skills this pull request made stale are still right.',
  '- `/skillgate accept TARGET...`: only these. A target is a skill id, a package, or the path of a skill or a document.',
  '- `/skillgate accept -- REASON`: either form, with a reason that reviewers will see.',
  '- `/skillgate help`: this text.',
  '',
  `Accepting needs write permission. It adds one commit to this branch, which changes only \`${BASELINE_PATH}\`.`,
].join('\n');

const MOVED =
  'The branch has moved since the report that you saw. Read the new report when it is posted, then ask again.';

/** The command is turned down, and the message says why. */
class Refusal extends Error {}

export async function runBot(job: Job): Promise<StepResult> {
  const { action, issue, comment } = job.payload;
  const command =
    action === 'created' && issue?.pull_request && comment?.user.type !== 'Bot'
      ? parseBotCommand(comment?.body ?? '')
      : undefined;
  if (!command || !issue || !comment) {
    log('The comment is not a Skillgate command.');
    return { ok: true };
  }
  const reply = (text: string): Promise<void> =>
    postReply(job.api, issue.number, `${comment.id}/${job.directory}`, text);
  if (command.name === 'help') return reply(HELP).then(() => ({ ok: true }));

  let answer: string;
  let result: StepResult = { ok: true };
  try {
    answer = await accept(job, issue.number, comment, command);
  } catch (error) {
    answer = `Nothing was accepted. ${messageOf(error)}`;
    result = { ok: false, failure: error instanceof Refusal ? undefined : answer };
  }
  log(answer);
  await reply(prose(answer));
  return result;
}

async function accept(job: Job, number: number, asked: Asked, { targets, reason }: Accept): Promise<string> {
  const pull = await authorisedPull(job, number, asked);
  const analysis = await analyseCommit(job, pull, pull.head.sha);
  const { text, accepted, findings } = await updateBaseline(analysis, { ...chooseSkills(analysis, targets), reason });
  const obstacle = findings.find(({ severity }) => severity === 'error');
  if (obstacle) throw new Refusal(`${quote(obstacle.file)}: ${obstacle.message} ${obstacle.fix}`);
  if (text === undefined || accepted.length === 0) throw new Refusal('None of those skills is stale.');

  const ids = accepted.map(({ id }) => id);
  const commit = await commitOnce(job, pull, {
    branch: pull.head.ref,
    expectedHead: pull.head.sha,
    path: job.repository.prefix + (analysis.tree.files.follow(BASELINE_PATH) ?? BASELINE_PATH),
    content: text,
    headline: `Accept ${count(ids.length, 'skill')} as reviewed`,
    // A commit message can mention people and close issues, so the reason stays in the baseline.
    body: `Asked for by ${oneLine(asked.user.login)} in a comment on pull request ${number}.`,
  });
  const waits = (await job.api.viewer()).startsWith('github-actions');
  const approval = waits
    ? " The workflow's own token made that commit, so the next check waits until someone with write permission approves it."
    : '';
  return `Accepted ${quoteList(ids)} in ${quote(commit.slice(0, 7))}.${reason ? ` Reason: ${reason.replace(/\.$/, '')}.` : ''}${approval}`;
}

/** The pull request, pinned to the head that the commenter saw a report on. */
async function authorisedPull({ api, directory }: Job, number: number, asked: Asked): Promise<Pull> {
  if (!(await api.retrying(() => api.canWrite(asked.user.login))))
    throw new Refusal('Accepting needs write permission on this repository.');
  const pull = await api.retrying(() => api.pull(number));
  if (pull.state !== 'open') throw new Refusal('This pull request is closed.');
  if (isFromFork(pull))
    throw new Refusal("The bot cannot commit to a fork's branch. Its author can run `skillgate accept` and push.");

  // The check usually posts with the workflow's token, even when the bot has an App's.
  const reports = await api.retrying(() => findReports(api, { pull: number, directory }, [WORKFLOW_BOT]));
  if (!reports.some(headOf))
    throw new Refusal(
      'There is no Skillgate report here to accept. Wait for the check, or run `skillgate accept` and push.',
    );
  const seen = reports.find((report) => headOf(report) === pull.head.sha);
  const rewrittenSince =
    seen?.updated_at !== undefined &&
    asked.created_at !== undefined &&
    Date.parse(seen.updated_at) > Date.parse(asked.created_at);
  if (!seen || rewrittenSince) throw new Refusal(MOVED);
  return pull;
}

function chooseSkills(analysis: Analysis, words: string[]): Acceptance {
  const targets = words.filter((word) => word !== '--introduced');
  if (targets.includes('--all')) return { skills: new Set(analysis.graph.skills) };
  try {
    const named = targets.length > 0 && acceptanceOf(analysis, targets);
    if (named) return targets.length < words.length ? onlyIntroduced(analysis, named) : named;
  } catch (error) {
    throw error instanceof CannotRunError ? new Refusal(`${error.message} Put \`--\` before a reason.`) : error;
  }
  const own = onlyIntroduced(analysis, { skills: new Set(analysis.graph.skills) });
  if (own.skills.size === 0)
    throw new Refusal('This pull request made no skill stale. Name a skill to accept staleness from before.');
  return own;
}

/** When a reply is lost, the second try finds the branch moved, perhaps by the first. */
function commitOnce(job: Job, pull: Pull, commit: FileCommit): Promise<string> {
  return job.api.retrying(async (attempt) => {
    try {
      return await job.api.commitFile(commit);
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

async function isOurCommit(job: Job, sha: string, { expectedHead, path, content }: FileCommit): Promise<boolean> {
  await job.fetch(sha);
  const [parent] = await parentsOf(job.repository, sha);
  return (
    parent === expectedHead &&
    (await gitOrEmpty(job.repository.root, ['cat-file', 'blob', `${sha}:${path}`])) === content
  );
}
