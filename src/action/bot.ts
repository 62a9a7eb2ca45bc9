import { unique } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { oneLine, prose } from '../base/escape.js';
import { count, quote, quoteList } from '../base/words.js';
import { checkAnalysis } from '../commands/check.js';
import { planFix } from '../commands/fix.js';
import { updateBaseline } from '../commands/update-baseline.js';
import type { Pull } from '../github/api.js';
import { parseBotCommand, type BotCommand } from '../github/bot-command.js';
import { explainFault } from '../github/explain-fault.js';
import { postReply } from '../github/sticky-comment.js';
import { BASELINE_PATH } from '../model/well-known.js';
import { placeOf } from '../render/summary.js';
import { acceptanceOf, onlyIntroduced } from '../staleness/acceptance.js';
import type { Analysis } from '../staleness/analysis.js';
import type { Acceptance } from '../staleness/recording.js';
import { authorisedPull, commitOnce, misuse, Refusal, whyNoCommit, type Asked } from './bot-guards.js';
import { analyseCommit } from './comment.js';
import type { Job } from './job.js';
import { log, type StepResult } from './output.js';

type Accept = Extract<BotCommand, { name: 'accept' }>;

const HELP = [
  '**Skillgate commands**',
  '',
  '- `/skillgate accept`: record that the skills this pull request made stale are still right.',
  '- `/skillgate accept TARGET...`: only these. A target is a skill id, a package, or the path of a skill or a document.',
  '- `/skillgate accept -- REASON`: either form, with a reason that reviewers will see.',
  "- `/skillgate fix`: write the new names and values that the report gives into the skills, and carry an edit to the skill's copies.",
  '- `/skillgate help`: this text.',
  '',
  `Both need write permission, and add one commit to this branch. \`accept\` changes only \`${BASELINE_PATH}\`, and \`fix\` only the wrong words and the copies left behind.`,
].join('\n');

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
  if (command.name === 'help') {
    await reply([HELP, whyNoCommit(job)].filter(Boolean).join('\n\n'));
    return { ok: true };
  }

  let answer: string;
  let result: StepResult = { ok: true };
  try {
    if ('unknown' in command) throw misuse(command);
    const pull = await authorisedPull(job, issue.number, comment, command.name);
    const analysis = await analyseCommit(job, pull, pull.head.sha);
    answer = await commit(
      job,
      pull,
      comment,
      await (command.name === 'fix' ? fixing(analysis) : accepting(analysis, command)),
    );
  } catch (error) {
    answer = `Nothing was ${command.name === 'fix' ? 'fixed' : 'accepted'}. ${explainFault(job.forge, error)}`;
    result = { ok: false, failure: error instanceof Refusal ? undefined : answer };
  }
  log(answer);
  await reply(prose(answer));
  return result;
}

/** A commit to make, and the reply once it is made. */
interface Proposal {
  files: { file: string; content: Buffer }[];
  headline: string;
  reply: (commit: string) => string;
}

async function commit(job: Job, pull: Pull, asked: Asked, { files, headline, reply }: Proposal): Promise<string> {
  const sha = await commitOnce(job, pull, {
    branch: pull.head.ref,
    expectedHead: pull.head.sha,
    files: files.map(({ file, content }) => ({ path: job.repository.prefix + file, content })),
    headline,
    // A commit message can mention people and close issues, so it holds no text from the comment or the repository.
    body: `Asked for by ${oneLine(asked.user.login)} in a comment on pull request ${pull.number}.`,
  });
  const waits = (await job.api.viewer()).startsWith('github-actions');
  const approval =
    " The workflow's own token made that commit, so the next check waits until someone with write permission approves it.";
  return reply(quote(sha.slice(0, 7))) + (waits ? approval : '');
}

async function fixing(analysis: Analysis): Promise<Proposal> {
  const { fixed, left, files } = await planFix(await checkAnalysis(analysis));
  const byHand = left.length > 0 ? ` Still to correct by hand: ${quoteList(unique(left.map(placeOf)))}.` : '';
  if (files.length === 0) throw new Refusal(`No finding carries a replacement.${byHand}`);
  return {
    files: files.map(({ file, after }) => ({ file, content: after })),
    headline: fixed.some(({ code }) => code === 'copy_out_of_step')
      ? `Bring ${count(files.length, 'file')} of skills up to date`
      : `Correct ${count(fixed.length, 'outdated term')} in skills`,
    reply: (sha) => `Fixed ${quoteList(unique(fixed.map(placeOf)))} in ${sha}. Nothing was accepted.${byHand}`,
  };
}

async function accepting(analysis: Analysis, command: Accept): Promise<Proposal> {
  const { reason } = command;
  const { text, accepted, findings } = await updateBaseline(analysis, { ...chooseSkills(analysis, command), reason });
  const obstacle = findings.find(({ severity }) => severity === 'error');
  if (obstacle) throw new Refusal(`${quote(obstacle.file)}: ${obstacle.message} ${obstacle.fix}`);
  if (text === undefined || accepted.length === 0) throw new Refusal('None of those skills is stale.');

  const ids = accepted.map(({ id }) => id);
  return {
    files: [{ file: analysis.tree.files.follow(BASELINE_PATH) ?? BASELINE_PATH, content: Buffer.from(text) }],
    headline: `Accept ${count(ids.length, 'skill')} as reviewed`,
    reply: (sha) => `Accepted ${quoteList(ids)} in ${sha}.${reason ? ` Reason: ${reason.replace(/\.$/, '')}.` : ''}`,
  };
}

function chooseSkills(analysis: Analysis, { targets, all, introduced }: Accept): Acceptance {
  if (all && !introduced) return { skills: new Set(analysis.graph.skills) };
  try {
    const named = targets.length > 0 && acceptanceOf(analysis, targets);
    if (named) return introduced ? onlyIntroduced(analysis, named) : named;
  } catch (error) {
    throw error instanceof CannotRunError ? new Refusal(`${error.message} Put \`--\` before a reason.`) : error;
  }
  const own = onlyIntroduced(analysis, { skills: new Set(analysis.graph.skills) });
  if (own.skills.size === 0)
    throw new Refusal('This pull request made no skill stale. Name a skill to accept staleness from before.');
  return own;
}
