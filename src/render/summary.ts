import { unique } from '../base/collections.js';
import { clip, count, number, quote, quoteList } from '../base/words.js';
import type { Finding, Report, Status } from '../model/report.js';
import type { AffectedSkill, BehindSkill, ChangedDocument, Reading, Review, ShownLine } from '../review/review.js';

/** Wording that the terminal and the comment share. Backticks mark names. */

/** It stands before all that is only a model's word. */
export const MODEL_MARK = '🤖';

/** Each place of a line, those in copies of its skill included. */
export function placesOf({ file, line, copies }: ShownLine): string[] {
  return [file, ...copies].map((one) => placeOf({ file: one, line }));
}

/** What a run found that someone should act on, and what it merely noted. */
function talliesOf({ report: { skills }, otherFindings, wrong, disputed, related }: Review): {
  said: string[];
  needsAction: boolean;
} {
  const own = (status: Status): number =>
    skills.filter((skill) => skill.status === status && skill.introduced !== false).length;
  const places = (lines: ShownLine[]): number => new Set(lines.flatMap(placesOf)).size;
  const level = (severity: Finding['severity']): number =>
    otherFindings.filter((finding) => finding.severity === severity).length;
  const inherited = skills.filter(({ status, introduced }) => status === 'stale' && introduced === false).length;
  const lost = places(related.flatMap(({ lines }) => lines).filter(({ lostValue }) => lostValue !== undefined));
  const counted = (amount: number, noun: string, rest = ''): string[] =>
    amount > 0 ? [count(amount, noun) + rest] : [];
  const labelled = (amount: number, label: string): string[] => (amount > 0 ? [`${number(amount)} ${label}`] : []);
  const faults = [
    ...counted(level('error'), 'error'),
    ...counted(places(wrong.flatMap(({ lines }) => lines)), 'wrong line'),
    ...counted(places(disputed.map(({ line }) => line)), 'line', ' that a model disputes'),
    ...counted(lost, 'line', ' with an old value'),
    ...counted(level('warning'), 'warning'),
    ...counted(own('stale'), 'stale skill'),
  ];
  const said = [
    ...faults,
    ...labelled(own('affected'), 'affected'),
    ...labelled(own('accepted'), 'accepted'),
    ...labelled(inherited, 'already stale'),
    ...labelled(own('unrecorded'), 'unrecorded'),
  ];
  return { said, needsAction: faults.length > 0 };
}

export function upstreamsPassedOver({ skills }: Report): string[] {
  return unique(skills.flatMap(({ uncheckedUpstreams = [] }) => uncheckedUpstreams)).sort();
}

/** The counts, and then all that was not checked. */
export function countsOf(review: Review): string {
  const { skills } = review.report;
  const { said } = talliesOf(review);
  if (skills.length === 0) return said.join(', ') || 'no skills found';

  // "Nothing stale" would be a promise about skills whose sources are not known.
  const untracked = skills.filter(({ tracked, uncheckedUpstreams }) => !tracked && !uncheckedUpstreams).length;
  const isAllUntracked = said.length === 0 && untracked === skills.length;
  const upstreams = upstreamsPassedOver(review.report).length;
  const unread = review.reading?.unreadCount ?? 0;
  const clean = isAllUntracked
    ? `${skills.length === 1 ? 'with no' : 'none with a'} tracked source`
    : `nothing stale${upstreams > 0 ? ' here' : ''}`;
  return [
    said.join(', ') || `${count(skills.length, 'skill')}, ${clean}`,
    untracked > 0 &&
      !isAllUntracked &&
      `${count(untracked, 'skill')} of ${number(skills.length)} ${untracked === 1 ? 'has' : 'have'} no tracked source`,
    upstreams > 0 && `${count(upstreams, 'upstream')} ${upstreams === 1 ? 'was' : 'were'} not looked at`,
    unread > 0 && `${count(unread, 'skill')} ${unread === 1 ? 'was' : 'were'} not proofread`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** What follows "passed" or "failed". */
export function afterVerdict(review: Review): string {
  return `${review.report.ok && talliesOf(review).needsAction ? ', but found' : ':'} ${countsOf(review)}`;
}

/** What follows the name of a model. */
export function readingInWords({ read, unasked, counts: { dropped } }: Reading): string {
  const quiet = read.filter(({ claims }) => claims === 0).length;
  const nothing = quiet === read.length ? ', and found nothing' : `, and found nothing in ${number(quiet)}`;
  return [
    `read ${read.length === 0 ? 'no skill' : count(read.length, 'skill')}${quiet > 0 ? nothing : ''}`,
    dropped > 0 &&
      `${count(dropped, 'claim')} ${dropped === 1 ? 'was' : 'were'} dropped, for quotes that are not there`,
    unasked.length > 0 && `${count(unasked.length, 'skill')} did not fit the budget`,
  ]
    .filter(Boolean)
    .join('; ');
}

export function whatItFound({ inPart, claims }: Reading['read'][number]): string {
  return `read${inPart ? ' in part' : ''}, ${claims === 0 ? 'nothing found' : `${count(claims, 'claim')} made`}`;
}

/** Words that follow an entry which stands for copies too. */
export function alsoIn({ file, copies }: Pick<ShownLine, 'file' | 'copies'>): string {
  if (copies.length === 0) return '';
  const own = file.split('/');
  const whereItDiffers = (copy: string): string => {
    const parts = copy.split('/');
    const last = parts.findLastIndex((part, index) => part !== own[index - parts.length + own.length]);
    return last === -1 || last === parts.length - 1 ? copy : `${parts.slice(0, last + 1).join('/')}/`;
  };
  return ` (and its ${copies.length === 1 ? 'copy' : 'copies'} in ${quoteList(copies.map(whereItDiffers), 3)})`;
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
export function oldAndNew({ before, after }: Pick<Finding, 'before' | 'after'>): string[] {
  return [before && `- ${clip(before, 400)}`, after && `+ ${clip(after, 400)}`].filter((line): line is string =>
    Boolean(line),
  );
}

/** What a finding holds besides its message and its fix, as sentences. */
export function groundsOf({ before, after, reason, suggestion }: Finding): string[] {
  return [
    before && `Was: ${before}`,
    after && `Now: ${after}`,
    reason && `The model's reason: ${reason}`,
    suggestion && `The model suggests: ${suggestion.trim()}`,
  ].filter((line): line is string => Boolean(line));
}

/** A finding as plain lines, for a reader that shows nothing else of it. */
export function inFull(finding: Finding): string {
  return [finding.message, ...groundsOf(finding), `Fix: ${finding.fix}`].join('\n');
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
