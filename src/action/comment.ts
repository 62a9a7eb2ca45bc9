import { checkAnalysis } from '../commands/check.js';
import { isFromFork, type Pull } from '../github/api.js';
import { explainFault } from '../github/explain-fault.js';
import { currentHead, LONGEST_COMMENT, postSticky, withMarker, type Message } from '../github/sticky-comment.js';
import type { FileUrl } from '../render/markdown-parts.js';
import { renderAllClear, renderMarkdown, type MarkdownOptions } from '../render/review-markdown.js';
import { buildReview } from '../review/build-review.js';
import type { Review } from '../review/review.js';
import { analyse, type Analysis } from '../staleness/analysis.js';
import { openCommits } from '../tree/open.js';
import { whyNoCommit } from './bot-guards.js';
import { branchPoint } from './find-base.js';
import type { Job } from './job.js';
import { modelSettings } from './model-settings.js';
import { log, warn } from './output.js';

/** A commit of a pull request, read as data: nothing of it is checked out or run. */
export async function analyseCommit(job: Job, pull: Pull, head: string, isClosed = false): Promise<Analysis> {
  // Once it is merged, the branch holds the head.
  const base = await branchPoint(job, isClosed ? pull.merge_base || pull.base.sha : pull.base.ref, head);
  return analyse(openCommits(job.repository, { head, base }));
}

export async function reviewOf(job: Job, analysis: Analysis, tarballs?: string[]): Promise<Review> {
  const settings = { ...modelSettings(job), failOnStale: job.inputs.failOnStale, tarballs };
  return buildReview(await checkAnalysis(analysis, settings));
}

export function pageOptions(job: Job, fileUrl: FileUrl): MarkdownOptions {
  return { fileUrl, directory: job.directory, installCommand: job.installCommand };
}

function toMessage(job: Job, pull: Pull, head: string, review: Review, fileUrl: FileUrl): Message {
  const options: MarkdownOptions = {
    ...pageOptions(job, fileUrl),
    fullReportUrl: job.runUrl,
    botCommand: whyNoCommit(job, pull) === undefined && job.hasBotWorkflow,
    fits: (text) => withMarker(job.directory, text, head).length <= LONGEST_COMMENT,
  };
  return {
    head,
    report: review.hasNews ? renderMarkdown(review, options) : undefined,
    allClear: renderAllClear(options),
  };
}

/** Posts the review of `pull.head`. A failure is a warning: the verdict never depends on the comment. */
export async function postReview(job: Job, pull: Pull, review: Review, fileUrl: FileUrl): Promise<void> {
  const place = { pull: pull.number, directory: job.directory };
  try {
    const posted = await postSticky(job.api, place, toMessage(job, pull, pull.head.sha, review, fileUrl));
    log(
      posted === 'outdated'
        ? 'Comment: none, since the pull request has moved on or is closed.'
        : `Comment: ${posted}.`,
    );
    if (posted !== 'created' && posted !== 'updated') return;

    // A push may have landed during the write, and its run's comment may be the one that was overwritten.
    const head = await job.api.retrying(() => currentHead(job.api, pull.number));
    if (!head || head === pull.head.sha) return;
    const newer = await reviewOf(job, await analyseCommit(job, pull, head));
    await postSticky(
      job.api,
      place,
      toMessage(
        job,
        pull,
        head,
        newer,
        job.fileUrl(() => head),
      ),
      true,
    );
  } catch (error) {
    const advice =
      isFromFork(pull) && job.event === 'pull_request'
        ? "A fork's token is read-only; a `workflow_run` workflow can comment instead."
        : 'Give the job `pull-requests: write`.';
    const cause = explainFault(job.forge, error, advice);
    warn(`The comment could not be posted, and the job summary has the report. ${cause}`);
  }
}
