import { withoutCommands } from '../base/escape.js';
import { count } from '../base/words.js';
import type { FixReport } from '../model/report.js';
import { placeOf } from './summary.js';
import { findingLines, type Styles } from './terminal.js';

export function renderFixText({ fixed, findings, diff }: FixReport, styles: Styles): string {
  const paint = (line: string): string =>
    (line.startsWith('+') ? styles.green : line.startsWith('-') ? styles.red : styles.plain)(line);
  const done =
    diff === undefined
      ? fixed.map((finding) => {
          const [from, to = ''] = finding.paths ?? [];
          return finding.code === 'copy_out_of_step'
            ? `${styles.green('fixed')} ${styles.bold(to)} ${styles.plain(`copied from ${from}`)}`
            : `${styles.green('fixed')} ${styles.bold(placeOf(finding))} ${styles.plain(`${finding.term} → ${finding.replacement}`)}`;
        })
      : diff.split(/\r?\n/).slice(0, -1).map(paint);
  const outcome =
    fixed.length === 0
      ? 'Nothing to replace.'
      : `${diff === undefined ? 'Wrote' : 'Would write'} ${count(fixed.length, 'replacement')}. Nothing was accepted.`;
  const left = findings.length > 0 ? ` ${count(findings.length, 'finding')} left to correct by hand.` : '';
  return withoutCommands(
    [...done, ...(done.length > 0 ? [''] : []), ...findingLines(findings, styles), outcome + left].join('\n'),
  );
}
