import { unique } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { publish } from '../commands/publish.js';
import { renderReleaseMarkdown, renderReleaseText } from '../render/release-views.js';
import { createStyles } from '../render/terminal.js';
import { Job } from './job.js';
import { annotate, log, type StepResult, writeSummary } from './output.js';

export async function runRelease(job: Job): Promise<StepResult> {
  const { all, dryRun, stage, allowStale, distTag, packagesRegistry, packagesToken, githubToken } = job.inputs;
  const tagName = all ? undefined : job.tag;
  if (!all && tagName === undefined)
    throw new CannotRunError('There is no tag to publish. Run on a tag or a release, or set `all: true`.');

  const options = { tagName, all, dryRun, stage, allowStale, distTag, packagesRegistry, packagesToken };
  const report = await publish({
    ...options,
    root: job.repository.root,
    secrets: [githubToken, job.inputs.upstreamToken ?? ''],
    onProgress: log,
  });
  annotate(report.findings, job.repository.prefix);
  log(renderReleaseText(report, createStyles(false)));
  writeSummary(renderReleaseMarkdown(report, job.fileUrl()));
  return {
    ok: report.ok,
    failure: report.ok ? undefined : 'The release failed.',
    report,
    stale: unique(report.findings.flatMap(({ code, skill }) => (code === 'stale_skill' && skill) || [])),
    published: report.packages
      .filter(({ outcome }) => outcome === 'published')
      .map(({ name, version }) => `${name}@${version}`),
  };
}
