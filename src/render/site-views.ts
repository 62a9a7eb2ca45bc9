import { code, withoutCommands } from '../base/escape.js';
import { count } from '../base/words.js';
import type { SiteReport } from '../model/report.js';
import { bullets, type FileUrl, findingList } from './markdown-parts.js';
import { findingLines, type Styles, verdictLine } from './terminal.js';

const MOST_LISTED = 200;

function outcomeOf({ ok, skills, findings }: SiteReport): string {
  const errors = findings.filter(({ severity }) => severity === 'error');
  return ok ? `${count(skills.length, 'skill')} written` : `${count(errors.length, 'error')}, so nothing was written`;
}

export function renderSiteText(report: SiteReport, styles: Styles): string {
  const served = report.skills.map(({ name, url }) => `${styles.bold(name)} ${styles.dim(url)}`);
  const verdict = verdictLine(report.ok, `${outcomeOf(report)}${report.ok ? ` to ${report.folder}` : ''}`, styles);
  return withoutCommands([...findingLines(report.findings, styles), ...served, verdict].join('\n'));
}

export function renderSiteMarkdown(report: SiteReport, fileUrl?: FileUrl): string {
  return [
    `### ${report.ok ? '✅' : '❌'} Skillgate site: ${outcomeOf(report)}`,
    bullets(report.skills, MOST_LISTED, ({ name, url }) => `${code(name)} at ${code(url)}`),
    findingList(report.findings, MOST_LISTED, fileUrl),
  ]
    .filter(Boolean)
    .join('\n\n');
}
