import type { ChangedDocument, AffectedSkill } from '../review/types.js';
import { count, number, quote } from '../text/words.js';
import type { Finding, Report, Status } from './types.js';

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
  const level = (severity: Finding['severity']): number =>
    otherFindings(report).filter((finding) => finding.severity === severity).length;
  const inherited = skills.filter(({ status, introduced }) => status === 'stale' && introduced === false).length;
  const parts: [number, string][] = [
    [level('error'), count(level('error'), 'error')],
    [own('stale'), count(own('stale'), 'stale skill')],
    [own('affected'), `${number(own('affected'))} affected`],
    [own('accepted'), `${number(own('accepted'))} accepted`],
    [inherited, `${number(inherited)} already stale`],
    [own('unrecorded'), `${number(own('unrecorded'))} unrecorded`],
    [level('warning'), count(level('warning'), 'warning')],
  ];
  const said = parts.filter(([amount]) => amount > 0).map(([, text]) => text);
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
