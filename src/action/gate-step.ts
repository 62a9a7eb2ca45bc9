import { resolve } from 'node:path';
import { pathsBetween } from '../git/repository.js';
import { isFromFork } from '../github/api.js';
import type { FileUrl } from '../render/markdown-parts.js';
import { renderMarkdown } from '../render/review-markdown.js';
import { renderText } from '../render/review-text.js';
import { toSarif } from '../render/sarif.js';
import { countsOf } from '../render/summary.js';
import { createStyles } from '../render/terminal.js';
import type { Review } from '../review/review.js';
import { analyse } from '../staleness/analysis.js';
import { openCommits } from '../tree/open.js';
import { writeAtomically } from '../tree/write.js';
import { analyseCommit, pageOptions, postReview, reviewOf } from './comment.js';
import { findBase } from './find-base.js';
import { Job } from './job.js';
import { annotate, fitsSummary, log, resultOf, type StepResult, writeSummary } from './output.js';

/** Checks the checkout: on a pull request, in a merge queue, or after a push. */
export async function runGate(job: Job): Promise<StepResult> {
  const review = await reviewOf(job, await analyse(openCommits(job.repository, { base: await findBase(job) })));
  const { report } = review;
  const pull = job.event === 'pull_request' ? job.payload.pull_request : undefined;
  // Line numbers come from the test merge. They hold for the head too, except in files that the merge changed.
  const merged = pull && (await pathsBetween(job.repository, pull.head.sha, 'HEAD'));
  const fileUrl = job.fileUrl((path) => (pull && !merged?.has(path) ? pull.head.sha : job.sha));

  annotate(review.noteworthy, job.repository.prefix);
  const result = present(job, review, fileUrl);
  if (pull && job.inputs.comment) await postReview(job, pull, review, fileUrl);
  return { ...result, failure: report.ok ? undefined : `Skillgate failed: ${countsOf(review)}.` };
}

/** Comments on a fork's pull request. It trusts nothing that the fork's own run produced. */
export async function runForkReview(job: Job): Promise<StepResult> {
  const run = job.payload.workflow_run;
  const fork = run?.head_repository;
  if (run?.event !== 'pull_request' || !fork || fork.full_name === job.fullName) {
    log("The run was not for a fork's pull request, so there is nothing to do.");
    return { ok: true };
  }

  // The event lists no pull requests for a fork.
  const open = await job.api.retrying(() => job.api.openPulls(`${fork.owner.login}:${run.head_branch}`));
  const pulls = open.filter(
    (pull) => isFromFork(pull) && pull.head.sha === run.head_sha && pull.head.repo?.full_name === fork.full_name,
  );
  if (pulls.length === 0) log('No open pull request has that commit as its head.');
  let result: StepResult = { ok: true };
  for (const pull of pulls) {
    const review = await reviewOf(job, await analyseCommit(job, pull, run.head_sha));
    const fileUrl = job.fileUrl(() => run.head_sha);
    result = present(job, review, fileUrl);
    if (job.inputs.comment) await postReview(job, pull, review, fileUrl);
  }
  return result;
}

function present(job: Job, review: Review, fileUrl: FileUrl): StepResult {
  const { report } = review;
  const { sarifFile } = job.inputs;
  log(renderText(review, createStyles(false)));
  writeSummary(renderMarkdown(review, { ...pageOptions(job, fileUrl), fits: fitsSummary }));
  if (sarifFile)
    writeAtomically(resolve(job.workspace, sarifFile), JSON.stringify(toSarif(report, job.repository.prefix)));
  return resultOf(report);
}
