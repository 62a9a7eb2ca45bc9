import { count, number, quote } from '../base/words.js';
import type { Finding, Report, Status } from '../model/report.js';
import type { AffectedSkill, ChangedDocument } from '../review/review.js';

/** Wording that the terminal and the comment share. Backticks mark names. */

/** These are shown with their documents, and not again as findings. */
const STALENESS_CODES = new Set(['stale_skill', 'affected_skill', 'accepted_without_edit']);

export function otherFindings({ findings }: Report): Finding[] {
  return findings.filter(({ code }) => !STALENESS_CODES.has(code));
}

export function countsOf(report: Report): string {
  const { skills } = report;
  const own = (status: Status): number =>
    skills.filter((skill) => skill.status === status && skill.introduced !== false).length;
  const findings = otherFindings(report);
  const level = (severity: Finding['severity']): number =>
    findings.filter((finding) => finding.severity === severity).length;
  const inherited = skills.filter(({ status, introduced }) => status === 'stale' && introduced === false).length;
  const counted = (amount: number, noun: string): string | false => amount > 0 && count(amount, noun);
  const labelled = (amount: number, label: string): string | false => amount > 0 && `${number(amount)} ${label}`;
  const said = [
    counted(level('error'), 'error'),
    counted(own('stale'), 'stale skill'),
    labelled(own('affected'), 'affected'),
    labelled(own('accepted'), 'accepted'),
    labelled(inherited, 'already stale'),
    labelled(own('unrecorded'), 'unrecorded'),
    counted(level('warning'), 'warning'),
  ].filter(Boolean);
  return said.length > 0
    ? said.join(', ')
    : skills.length === 0
      ? 'no skills found'
      : `${count(skills.length, 'skill')}, nothing stale`;
}

/** Whether a change gave reviewers anything to look at. Notices, and what was already so at the base, do not count. */
export function hasNews({ ok, findings }: Report): boolean {
  return (
    !ok ||
    findings.some(
      ({ code, severity, introduced }) => introduced !== false && (severity === 'warning' || STALENESS_CODES.has(code)),
    )
  );
}

export function documentName({ path, section }: ChangedDocument): string {
  return section === undefined ? path : `${path}#${section}`;
}

export function whatHappened({ change, renamedTo }: ChangedDocument): string {
  if (change === 'renamed') return `was renamed to ${quote(renamedTo ?? '')}`;
  return change === 'modified' ? 'changed' : `was ${change}`;
}

/** How an affected skill reaches a stale one. */
export function wayOf({ steps, stale, skipped }: AffectedSkill, show: (id: string) => string): string {
  const between = [...steps.map(show), ...(skipped > 0 ? [`${number(skipped)} more`] : [])];
  return `relies on ${show(stale)}${between.length > 0 ? ` through ${between.join(', then ')}` : ''}`;
}

export function placeOf({ file, line }: { file: string; line?: number }): string {
  return line === undefined ? file : `${file}:${line}`;
}
