import { clip, count, number, quote, quoteList } from '../base/words.js';
import type { Finding, Status } from '../model/report.js';
import type { AffectedSkill, BehindSkill, ChangedDocument, Review } from '../review/review.js';

/** Wording that the terminal and the comment share. Backticks mark names. */

export function countsOf({ report: { skills }, otherFindings, wrong }: Review): string {
  const own = (status: Status): number =>
    skills.filter((skill) => skill.status === status && skill.introduced !== false).length;
  const wrongLines = new Set(wrong.flatMap(({ lines }) => lines.map(placeOf)));
  const level = (severity: Finding['severity']): number =>
    otherFindings.filter((finding) => finding.severity === severity).length;
  const inherited = skills.filter(({ status, introduced }) => status === 'stale' && introduced === false).length;
  const counted = (amount: number, noun: string): string | false => amount > 0 && count(amount, noun);
  const labelled = (amount: number, label: string): string | false => amount > 0 && `${number(amount)} ${label}`;
  const said = [
    counted(level('error'), 'error'),
    counted(wrongLines.size, 'wrong line'),
    counted(own('stale'), 'stale skill'),
    labelled(own('affected'), 'affected'),
    labelled(own('accepted'), 'accepted'),
    labelled(inherited, 'already stale'),
    labelled(own('unrecorded'), 'unrecorded'),
    counted(level('warning'), 'warning'),
  ].filter(Boolean);
  if (skills.length === 0) return said.join(', ') || 'no skills found';

  // "Nothing stale" would be a promise about skills whose sources are not known.
  const untracked = skills.filter(({ tracked }) => !tracked).length;
  if (said.length === 0 && untracked === skills.length)
    return `${count(skills.length, 'skill')}, ${skills.length === 1 ? 'with no' : 'none with a'} tracked source`;
  const verdict = said.join(', ') || `${count(skills.length, 'skill')}, nothing stale`;
  return untracked > 0
    ? `${verdict}; ${count(untracked, 'skill')} of ${number(skills.length)} ${untracked === 1 ? 'has' : 'have'} no tracked source`
    : verdict;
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

/** The text that a wrong line came from, as lines of a diff. */
export function oldAndNew({ before, after }: Finding): string[] {
  return [before && `- ${before}`, after && `+ ${after}`].filter((line): line is string => Boolean(line));
}

/** A finding as plain lines, for a reader that shows nothing else of it. */
export function inFull({ message, before, after, fix }: Finding): string {
  return [message, before && `Was: ${before}`, after && `Now: ${after}`, `Fix: ${fix}`].filter(Boolean).join('\n');
}

/** The part of a long line around `term`. */
export function excerpt(text: string, term = '', length = 200): string {
  const start =
    text.length <= length ? 0 : Math.max(0, Math.min(text.indexOf(term) - length / 4, text.length - length + 1));
  return clip(start === 0 ? text : `…${text.slice(start).replace(/^[\udc00-\udfff]/, '')}`, length);
}

export function howBehind({ paths, commit, date, lines }: BehindSkill): string {
  const when = commit ? `, last in commit ${commit.slice(0, 9)}, ${date}` : '';
  const toRead =
    lines.length > 0 ? ` Read ${lines.length === 1 ? 'line' : 'lines'} ${lines.slice(0, 5).join(', ')} first.` : '';
  return `${quoteList(paths, 2)} changed${when}.${toRead}`;
}
