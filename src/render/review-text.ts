import { withoutCommands } from '../base/escape.js';
import { clip, count, quote, quoteList } from '../base/words.js';
import type { Code } from '../model/codes.js';
import type {
  ChangedDocument,
  DisputedLine,
  Reading,
  Review,
  ShownChange,
  ShownLine,
  WrongGroup,
} from '../review/review.js';
import { commandsFor, mendedByFix } from './next-steps.js';
import { pointedGroups, type PointedGroup } from './pointed-groups.js';
import {
  afterVerdict,
  alsoIn,
  documentName,
  excerpt,
  howBehind,
  oldAndNew,
  placeOf,
  readingInWords,
  upstreamsPassedOver,
  wayOf,
  whatHappened,
} from './summary.js';
import { findingLines, inheritedLines, opinionLines, type Styles } from './terminal.js';

const MOST_DIFF_LINES = 60;
const MOST_RELATED_LINES = 5;

/** The review for a terminal. The verdict comes last, where the eye lands. */
export function renderText(review: Review, styles: Styles): string {
  const { report, wrong, inheritedWrong, related, unrelated, stale, accepted, inherited, affected, editClears } =
    review;
  const { fix, accept } = commandsFor(review);
  const failing = report.findings.some(({ code, severity }) => code === 'stale_skill' && severity === 'error');
  const lines = [
    ...[...wrong, ...inheritedWrong].flatMap((group) => wrongGroupLines(group, styles)),
    ...[...review.disputed, ...review.inheritedDisputed].flatMap((one) => disputedLines(one, styles)),
    ...pointedGroups(related, MOST_RELATED_LINES).flatMap((group) => pointedLines(group, styles)),
    ...findingLines(review.otherFindings, styles),
    ...inheritedLines(review.inheritedFindings, styles),
    ...inherited.flatMap((document) => documentLines(document, styles.dim('already stale'), 'stale_skill', styles)),
    ...accepted.flatMap((document) =>
      documentLines(document, styles.cyan('accepted'), 'accepted_without_edit', styles),
    ),
    ...stale.flatMap((document) =>
      documentLines(document, failing ? styles.red('stale') : styles.yellow('stale'), 'stale_skill', styles),
    ),
    ...review.behind.flatMap((skill) => [
      `${(failing ? styles.red : styles.yellow)('stale')} ${styles.bold(skill.id)} ${styles.dim(`${placeOf(skill)}${alsoIn(skill)} stale_skill`)}`,
      `  ${styles.sentence(howBehind(skill))}`,
    ]),
    ...unrelated.map(
      ({ id, file, paths, copies }) =>
        `${failing ? styles.red('stale') : styles.dim('stale')} ${styles.bold(id)}${styles.sentence(`${alsoIn({ file, copies })}: no line was matched to the change in ${quoteList(paths, 3)}`)} ${styles.dim('stale_skill')}`,
    ),
    ...affected.map(
      (skill) => `${styles.dim('affected')} ${styles.bold(skill.id)} ${styles.plain(wayOf(skill, String))}`,
    ),
    ...(affected.length + unrelated.length + review.behind.length > 0 ? [''] : []),
  ];
  if (review.reading) lines.push(...readingLines(review.reading, styles), '');
  const upstreams = upstreamsPassedOver(report);
  if (upstreams.length > 0 && !report.findings.some(({ code }) => code === 'upstream_unreachable'))
    lines.push(styles.sentence(`To look at ${quoteList(upstreams, 3)} too, add \`--upstream\`.`), '');
  if (fix) lines.push(`For ${mendedByFix(review)}, run:`, `  ${styles.cyan(fix)}`, '');
  if (accept) {
    const advice = editClears
      ? 'Edit the stale skills. If they are still right, run:'
      : 'Update the stale skills where they need it, then run:';
    lines.push(advice, `  ${styles.cyan(accept)}`, '');
  }
  if (review.unrecorded) {
    lines.push(
      styles.sentence('Some skills have no recorded hashes. Run `skillgate sync`, or compare with `--base REF`.'),
      '',
    );
  }
  const verdict = `${report.ok ? styles.green('Passed') : styles.red('Failed')}${styles.plain(afterVerdict(review))}.`;
  return withoutCommands([...lines, verdict].join('\n'));
}

function shownLine(line: ShownLine, styles: Styles, term?: string): string {
  return `  ${styles.bold(placeOf(line))}${styles.plain(`${alsoIn(line)} ${excerpt(line.text, term)}`)}`;
}

function differenceLines(change: Omit<ShownChange, 'path'>, styles: Styles): string[] {
  return oldAndNew(change).map((line) => `  │ ${(line.startsWith('+') ? styles.green : styles.red)(line)}`);
}

function disputedLines({ finding, line, change }: DisputedLine, styles: Styles): string[] {
  const paint = finding.severity === 'error' ? styles.red : styles.magenta;
  const label = finding.introduced === false ? styles.dim('already disputed') : paint('disputed');
  return [
    `${label} ${styles.sentence(finding.message)} ${styles.dim(finding.code)}`,
    shownLine(line, styles, finding.term),
    ...differenceLines(change, styles),
    ...opinionLines(finding, styles),
    '',
  ];
}

function pointedLines({ change, lines }: PointedGroup, styles: Styles): string[] {
  return [
    `${styles.cyan('to check')}${change ? styles.sentence(` after a change to ${quote(change.path)}`) : ''}`,
    ...lines.flatMap((line) => [
      shownLine(line, styles, line.lostValue),
      ...(line.lostValue === undefined
        ? []
        : [`    ${styles.sentence(`It still says ${quote(line.lostValue)}, which its source lost.`)}`]),
      ...(line.model === undefined
        ? []
        : [`    ${styles.magenta('model is unsure:')} ${styles.plain(line.reason ?? '')}`]),
    ]),
    ...(change ? differenceLines(change, styles) : []),
    '',
  ];
}

function readingLines(reading: Reading, styles: Styles): string[] {
  const { model, counts, unasked } = reading;
  if (counts.asked + counts.unasked === 0) return [styles.sentence(`There was nothing to ask ${quote(model)}.`)];
  const names = quoteList(unasked.map(({ id }) => id));
  return [
    styles.sentence(
      `${quote(model)} ${readingInWords(reading)}. The questions came to about ${count(counts.tokens, 'token')}.`,
    ),
    ...(unasked.length > 0 ? [styles.sentence(`Raise \`--model-budget\` to have it read ${names}.`)] : []),
  ];
}

function wrongGroupLines({ finding, lines }: WrongGroup, styles: Styles): string[] {
  const label =
    finding.introduced === false
      ? styles.dim('already wrong')
      : (finding.severity === 'error' ? styles.red : styles.yellow)('wrong');
  return [
    `${label} ${styles.sentence(finding.message)} ${styles.dim(finding.code)}`,
    ...lines.map((line) => shownLine(line, styles, finding.term)),
    ...differenceLines(finding, styles),
    '',
  ];
}

function documentLines(document: ChangedDocument, label: string, code: Code, styles: Styles): string[] {
  const { detail, skills } = document;
  const headings =
    typeof detail === 'object' && detail.headings.length > 0
      ? `, under ${detail.headings.map((title) => `"${clip(title, 80)}"`).join(', ')}`
      : '';
  const lines = [
    `${styles.bold(documentName(document))} ${styles.sentence(whatHappened(document))}${styles.plain(headings)}`,
  ];
  if (typeof detail === 'string') lines.push(`  ${styles.dim(detail)}`);
  if (typeof detail === 'object') {
    const paint = (line: string): string =>
      (line.startsWith('+') ? styles.green : line.startsWith('-') ? styles.red : styles.dim)(clip(line, 400));
    lines.push(...detail.lines.slice(0, MOST_DIFF_LINES).map((line) => `  │ ${paint(line)}`));
    if (detail.lines.length > MOST_DIFF_LINES)
      lines.push(`  │ ${styles.dim(`… ${count(detail.lines.length - MOST_DIFF_LINES, 'more line')}`)}`);
  }
  for (const skill of skills) {
    lines.push(`  ${label} ${styles.bold(skill.id)} ${styles.dim(`${placeOf(skill)}${alsoIn(skill)} ${code}`)}`);
    if (skill.reason) lines.push(`    reason: ${styles.plain(skill.reason)}`);
    for (const { line, context } of skill.uses)
      lines.push(`    ${styles.dim(`line ${line}`)} ${styles.plain(context)}`);
  }
  return [...lines, ''];
}
