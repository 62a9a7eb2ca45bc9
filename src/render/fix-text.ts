import { withoutCommands } from '../base/escape.js';
import { count } from '../base/words.js';
import type { Finding, FixReport } from '../model/report.js';
import { placeOf } from './summary.js';
import { findingLines, type Styles } from './terminal.js';

export function renderFixText({ fixed, findings, diff }: FixReport, styles: Styles): string {
  const paint = (line: string): string =>
    (line.startsWith('+') ? styles.green : line.startsWith('-') ? styles.red : styles.plain)(line);
  const done =
    diff === undefined ? fixed.map((one) => fixedLine(one, styles)) : diff.split(/\r?\n/).slice(0, -1).map(paint);
  const suggested = fixed.filter(({ suggestion }) => suggestion !== undefined).length;
  const byHand = findings.filter(({ code }) => code !== 'not_proofread').length;
  const outcome = [
    fixed.length === 0
      ? 'Nothing to replace.'
      : `${diff === undefined ? 'Wrote' : 'Would write'} ${count(fixed.length, 'replacement')}. Nothing was accepted.`,
    suggested > 0 && `A model wrote ${count(suggested, 'line')} that nothing has checked, so read the diff.`,
    byHand > 0 && `${count(byHand, 'finding')} left to correct by hand.`,
  ];
  const lines = [...done, ...(done.length > 0 ? [''] : []), ...findingLines(findings, styles)];
  return withoutCommands([...lines, outcome.filter(Boolean).join(' ')].join('\n'));
}

function fixedLine(finding: Finding, styles: Styles): string {
  const { code, term, replacement, suggestion, paths: [from, to = ''] = [] } = finding;
  if (code === 'copy_out_of_step')
    return `${styles.green('fixed')} ${styles.bold(to)} ${styles.plain(`copied from ${from}`)}`;
  return suggestion === undefined
    ? `${styles.green('fixed')} ${styles.bold(placeOf(finding))} ${styles.plain(`${term} → ${replacement}`)}`
    : `${styles.magenta('rewritten')} ${styles.bold(placeOf(finding))} ${styles.plain(suggestion.trim())}`;
}
