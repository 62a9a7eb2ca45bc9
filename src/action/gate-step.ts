import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { pathsBetween } from '../git/repository.js';
import { isFromFork } from '../github/api.js';
import type { FileUrl } from '../render/markdown-parts.js';
import { installNote } from '../render/next-steps.js';
import { renderMarkdown } from '../render/review-markdown.js';
import { renderText } from '../render/review-text.js';
import { toSarif } from '../render/sarif.js';
import { countsOf } from '../render/summary.js';
import { createStyles } from '../render/terminal.js';
import type { Review } from '../review/review.js';
import { analyse } from '../staleness/analysis.js';
import { globMatcher } from '../tree/globs.js';
import { openCommits } from '../tree/open.js';
import { writeAtomically } from '../tree/write.js';
import { analyseCommit, pageOptions, postReview, reviewOf } from './comment.js';
import { findBase } from './find-base.js';
import type { Job } from './job.js';
import { annotate, fitsSummary, log, resultOf, writeSummary, type StepResult } from './output.js';

/** Checks the checkout: on a pull request, in a merge queue, or after a push. */
export async function runGate(job: Job): Promise<StepResult> {
  const pull = job.event.startsWith('pull_request') ? job.payload.pull_request : undefined;
  const isClosed = pull?.state === 'closed' || (pull !== undefined && job.payload.action === 'closed');
  // The checkout is then the base branch, with other people's work in it and perhaps none of this.
  const asData = isClosed || job.event === 'pull_request_target' ? pull : undefined;
  if (isClosed && !job.repository.top) return { ok: true };
  const analysis = asData
    ? await analyseCommit(job, asData, asData.head.sha, isClosed)
    : await analyse(openCommits(job.repository, { base: await findBase(job) }));
  const review = await reviewOf(job, analysis, tarballFiles(job));
  const { report } = review;

  // Line numbers come from the test merge. They hold for the head too, except in files that the merge changed.
  const merged =
    pull && !asData && job.repository.top ? await pathsBetween(job.repository, pull.head.sha, 'HEAD') : undefined;
  const fileUrl = job.fileUrl((path) => (pull && !merged?.has(path) ? pull.head.sha : job.sha));

  annotate(review.noteworthy, job.repository.prefix);
  const result = present(job, review, fileUrl);
  const takesComment = ['pull_request', 'pull_request_target'].includes(job.event) && !isClosed && job.inputs.comment;
  if (pull && takesComment) await postReview(job, pull, review, fileUrl);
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

function tarballFiles({ inputs, workspace }: Job): string[] {
  return inputs.tarballs.flatMap((written) => {
    const path = resolve(workspace, written);
    const isFolder = (one: string): boolean => statSync(one, { throwIfNoEntry: false })?.isDirectory() ?? false;
    if (!isFolder(path) && !basename(path).includes('*')) return path;
    const [folder, pattern] = isFolder(path) ? [path, '*.tgz'] : [dirname(path), basename(path)];
    const names = isFolder(folder) ? readdirSync(folder).filter(globMatcher(pattern)) : [];
    if (names.length === 0)
      throw new CannotRunError(`The input \`tarball\` names ${quote(written)}, and no tarball is there.`);
    return names.sort().map((name) => join(folder, name));
  });
}

export function present(job: Job, review: Review, fileUrl: FileUrl): StepResult {
  const { report } = review;
  const { sarifFile } = job.inputs;
  const text = renderText(review, createStyles(false));
  const note = installNote(text, { installCommand: job.installCommand });
  log(note === undefined ? text : `${text}\n${note}`);
  writeSummary(renderMarkdown(review, { ...pageOptions(job, fileUrl), fits: fitsSummary }));
  if (sarifFile)
    writeAtomically(resolve(job.workspace, sarifFile), JSON.stringify(toSarif(report, job.repository.prefix)));
  return resultOf(report);
}
