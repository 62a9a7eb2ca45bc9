import { withoutCommands } from '../base/escape.js';
import { clip, count } from '../base/words.js';
import type { Code } from '../model/codes.js';
import type { ChangedDocument, Review } from '../review/review.js';
import { countsOf, documentName, otherFindings, placeOf, wayOf, whatHappened } from './summary.js';
import { findingLines, type Styles, verdictLine } from './terminal.js';

const MOST_DIFF_LINES = 60;

/** The review for a terminal. The verdict comes last, where the eye lands. */
export function renderText(review: Review, styles: Styles): string {
  const { report, stale, accepted, inherited, affected, acceptArguments, editClears } = review;
  const failing = report.findings.some(({ code, severity }) => code === 'stale_skill' && severity === 'error');
  const lines = [
    ...findingLines(otherFindings(report), styles),
    ...inherited.flatMap((document) => documentLines(document, styles.dim('already stale'), 'stale_skill', styles)),
    ...accepted.flatMap((document) =>
      documentLines(document, styles.cyan('accepted'), 'accepted_without_edit', styles),
    ),
    ...stale.flatMap((document) =>
      documentLines(document, failing ? styles.red('stale') : styles.yellow('stale'), 'stale_skill', styles),
    ),
    ...affected.map(
      (skill) => `${styles.dim('affected')} ${styles.bold(skill.id)} ${styles.plain(wayOf(skill, String))}`,
    ),
    ...(affected.length > 0 ? [''] : []),
  ];
  if (acceptArguments.length > 0) {
    const advice = editClears
      ? 'Edit the stale skills. If they are still right, run:'
      : 'Update the stale skills where they need it, then run:';
    lines.push(advice, `  ${styles.cyan(`skillgate accept ${acceptArguments.join(' ')}`)}`, '');
  }
  if (review.unrecorded) {
    lines.push(
      styles.sentence('Some skills have no recorded hashes. Run `skillgate sync`, or compare with `--base REF`.'),
      '',
    );
  }
  return withoutCommands([...lines, verdictLine(report.ok, countsOf(report), styles)].join('\n'));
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
