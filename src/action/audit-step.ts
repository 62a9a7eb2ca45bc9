import { createHash } from 'node:crypto';
import { urlPath } from '../base/escape.js';
import { auditRepository } from '../commands/audit.js';
import { fetchHistory } from '../git/fetch.js';
import { commitOf } from '../git/repository.js';
import { explainFault } from '../github/explain-fault.js';
import { LONGEST_COMMENT } from '../github/sticky-comment.js';
import { keepIssue, withIssueMarker } from '../github/sticky-issue.js';
import { renderMarkdown } from '../render/review-markdown.js';
import { countsOf } from '../render/summary.js';
import { buildReview } from '../review/build-review.js';
import type { Review } from '../review/review.js';
import { pageOptions } from './comment.js';
import { present } from './gate-step.js';
import type { Job } from './job.js';
import { modelSettings } from './model-settings.js';
import { annotate, log, warn, type StepResult } from './output.js';

/** Holds the skills against history, and keeps one issue with what there is to do. */
export async function runAudit(job: Job): Promise<StepResult> {
  await job.fetch();
  await fetchHistory(job.repository, (await commitOf(job.repository, 'HEAD')) ?? job.sha, job.credentials);
  const settings = { ...modelSettings(job), failOnStale: job.inputs.failOnStale };
  const review = await buildReview(await auditRepository(job.repository, settings));
  annotate(review.noteworthy, job.repository.prefix);
  const result = present(job, review, job.fileUrl());

  // A pull request's or a branch's state is not the repository's.
  const main = job.payload.repository?.default_branch;
  const isOfRepository =
    job.event === 'schedule' || job.ref === `refs/heads/${main ?? job.ref.replace('refs/heads/', '')}`;
  if (job.inputs.comment && isOfRepository) await postIssue(job, review);
  return { ...result, failure: review.report.ok ? undefined : `Skillgate failed: ${countsOf(review)}.` };
}

/** A failure is a warning: the verdict never depends on the issue. */
async function postIssue(job: Job, review: Review): Promise<void> {
  const { directory } = job;
  // Links to the branch keep the body the same from week to week, until what it says changes.
  const fileUrl = job.fileUrl(() => urlPath(job.ref.replace('refs/heads/', '')));
  const digest = findingsDigest(review);
  const fits = (text: string): boolean => withIssueMarker(directory, text, digest).length <= LONGEST_COMMENT;
  const report = review.hasNews
    ? renderMarkdown(review, { ...pageOptions(job, fileUrl), fullReportUrl: job.runUrl, fits })
    : undefined;
  const title = `Skills that need attention${directory && ` in ${urlPath(directory)}`}`;
  try {
    log(
      `Issue: ${await keepIssue(job.api, directory, { title, report, digest, allClear: 'The last audit found nothing to do.' })}.`,
    );
  } catch (error) {
    const cause = explainFault(job.forge, error, 'Give the job `issues: write`.');
    warn(`The issue could not be kept, and the job summary has the report. ${cause}`);
  }
}

/** What is wrong and where, less the lines and the words, which move without anything new having happened. */
function findingsDigest({ report }: Review): string {
  const subjects = report.findings
    .filter(({ severity }) => severity !== 'notice')
    .map(({ code, file, skill, term, replacement, paths, commit }) =>
      JSON.stringify([code, file, skill, term, replacement, paths, commit]),
    );
  return createHash('sha256').update(subjects.sort().join('\n')).digest('hex').slice(0, 16);
}
