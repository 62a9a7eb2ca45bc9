import { resolve } from 'node:path';
import { CannotRunError } from '../base/errors.js';
import { site } from '../commands/site.js';
import { renderSiteMarkdown, renderSiteText } from '../render/site-views.js';
import { createStyles } from '../render/terminal.js';
import { Job } from './job.js';
import { annotate, log, type StepResult, writeSummary } from './output.js';

export async function runSite(job: Job): Promise<StepResult> {
  const { siteDir, skillsDir, includeSources } = job.inputs;
  if (!siteDir) throw new CannotRunError('`command: site` needs the input `site-dir`.');
  const { root, prefix } = job.repository;
  const report = await site({ root, out: resolve(root, siteDir), skillsDir, includeSources });
  annotate(report.findings, prefix);
  log(renderSiteText(report, createStyles(false)));
  writeSummary(renderSiteMarkdown(report, job.fileUrl()));
  return { ok: report.ok, failure: report.ok ? undefined : 'The site was not written.', report };
}
