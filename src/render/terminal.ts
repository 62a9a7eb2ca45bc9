import picocolors from 'picocolors';
import { logText, oneLine } from '../base/escape.js';
import type { Finding } from '../model/report.js';
import { oldAndNew, placeOf } from './summary.js';

type Paint = (text: string) => string;

/** Each style also makes its text safe to print, so nothing reaches the terminal except through one. */
export type Styles = Record<'plain' | 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan' | 'sentence', Paint>;

export function createStyles(colour: boolean): Styles {
  const colours = picocolors.createColors(colour);
  const plain: Paint = (text) => logText(text).replaceAll('\n', ' ');
  const styled =
    (paint: Paint): Paint =>
    (text) =>
      paint(plain(text));
  return {
    plain,
    bold: styled(colours.bold),
    dim: styled(colours.dim),
    red: styled(colours.red),
    green: styled(colours.green),
    yellow: styled(colours.yellow),
    cyan: styled(colours.cyan),
    sentence: (text) =>
      colour ? plain(oneLine(text)).replace(/`([^`]+)`/g, (_, name: string) => colours.cyan(name)) : plain(text),
  };
}

export function findingLines(findings: readonly Finding[], styles: Styles): string[] {
  const paints = { error: styles.red, warning: styles.yellow, notice: styles.dim };
  return findings.flatMap((finding) => [
    `${paints[finding.severity](finding.severity)} ${styles.bold(placeOf(finding))} ${styles.dim(finding.code)}`,
    `  ${styles.sentence(finding.message)}`,
    ...oldAndNew(finding).map((line) => `  │ ${styles.dim(line)}`),
    `  ${styles.dim('Fix:')} ${styles.sentence(finding.fix)}`,
    '',
  ]);
}

export function verdictLine(ok: boolean, detail: string, styles: Styles): string {
  return `${ok ? styles.green('Passed') : styles.red('Failed')}: ${styles.plain(detail)}.`;
}
