import { withoutCommands } from '../base/escape.js';
import { clip, count, quoteList } from '../base/words.js';
import type { Code } from '../model/codes.js';
import type { ChangedDocument, Review, ShownLine, WrongGroup } from '../review/review.js';
import { commandsFor } from './next-steps.js';
import { countsOf, documentName, excerpt, howBehind, oldAndNew, placeOf, wayOf, whatHappened } from './summary.js';
import { findingLines, inheritedLines, verdictLine, type Styles } from './terminal.js';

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
    ...related.flatMap((skill) => [
      `${styles.cyan('to check')} ${styles.bold(skill.id)}`,
      ...skill.lines.slice(0, MOST_RELATED_LINES).map((line) => shownLine(line, styles)),
      '',
    ]),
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
      `${(failing ? styles.red : styles.yellow)('stale')} ${styles.bold(skill.id)} ${styles.dim(`${placeOf(skill)} stale_skill`)}`,
      `  ${styles.sentence(howBehind(skill))}`,
    ]),
    ...unrelated.map(
      ({ id, paths }) =>
        `${failing ? styles.red('stale') : styles.dim('stale')} ${styles.bold(id)} ${styles.sentence(`has no line on what changed in ${quoteList(paths, 3)}`)} ${styles.dim('stale_skill')}`,
    ),
    ...affected.map(
      (skill) => `${styles.dim('affected')} ${styles.bold(skill.id)} ${styles.plain(wayOf(skill, String))}`,
    ),
    ...(affected.length + unrelated.length + review.behind.length > 0 ? [''] : []),
  ];
  if (fix) lines.push('To write the new names and values, run:', `  ${styles.cyan(fix)}`, '');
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
  return withoutCommands([...lines, verdictLine(report.ok, countsOf(review), styles)].join('\n'));
}

function shownLine(line: ShownLine, styles: Styles, term?: string): string {
  return `  ${styles.bold(placeOf(line))} ${styles.plain(excerpt(line.text, term))}`;
}

function wrongGroupLines({ finding, lines }: WrongGroup, styles: Styles): string[] {
  const label =
    finding.introduced === false
      ? styles.dim('already wrong')
      : (finding.severity === 'error' ? styles.red : styles.yellow)('wrong');
  return [
    `${label} ${styles.sentence(finding.message)} ${styles.dim(finding.code)}`,
    ...lines.map((line) => shownLine(line, styles, finding.term)),
    ...oldAndNew(finding).map((line) => `  │ ${(line.startsWith('+') ? styles.green : styles.red)(line)}`),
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
    lines.push(`  ${label} ${styles.bold(skill.id)} ${styles.dim(`${placeOf(skill)} ${code}`)}`);
    if (skill.reason) lines.push(`    reason: ${styles.plain(skill.reason)}`);
    for (const { line, context } of skill.uses)
      lines.push(`    ${styles.dim(`line ${line}`)} ${styles.plain(context)}`);
  }
  return [...lines, ''];
}
