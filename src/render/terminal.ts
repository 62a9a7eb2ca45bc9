import picocolors from 'picocolors';
import { logText, oneLine } from '../base/escape.js';
import { number } from '../base/words.js';
import type { Finding } from '../model/report.js';
import { groupFindings, mostShown, tally } from './finding-groups.js';
import { oldAndNew, placeOf } from './summary.js';

type Paint = (text: string) => string;

/** Each style also makes its text safe to print, so nothing reaches the terminal except through one. */
export type Styles = Record<
  'plain' | 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan' | 'magenta' | 'sentence',
  Paint
>;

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
    magenta: styled(colours.magenta),
    sentence: (text) =>
      colour ? plain(oneLine(text)).replace(/`([^`]+)`/g, (_, name: string) => colours.cyan(name)) : plain(text),
  };
}

/** A model's own words, in a colour that nothing else has. */
export function opinionLines({ reason, suggestion }: Pick<Finding, 'reason' | 'suggestion'>, styles: Styles): string[] {
  return [
    ...(reason ? [`  ${styles.magenta('model says:')} ${styles.plain(reason)}`] : []),
    ...(suggestion ? [`  ${styles.magenta('model suggests:')} ${styles.plain(suggestion.trim())}`] : []),
  ];
}

export function findingLines(findings: readonly Finding[], styles: Styles): string[] {
  const paints = { error: styles.red, warning: styles.yellow, notice: styles.dim };
  return groupFindings(findings).flatMap((group) => {
    const [first] = group;
    const label = paints[first.severity](first.severity);
    const fixOf = ({ fix }: Finding): string => `${styles.dim('Fix:')} ${styles.sentence(fix)}`;
    const quoted = (finding: Finding): string[] => [
      ...oldAndNew(finding).map((line) => `  │ ${styles.dim(line)}`),
      ...opinionLines(finding, styles),
    ];
    if (group.length === 1)
      return [
        `${label} ${styles.bold(placeOf(first))} ${styles.dim(first.code)}`,
        `  ${styles.sentence(first.message)}`,
        ...quoted(first),
        `  ${fixOf(first)}`,
        '',
      ];

    const shown = group.slice(0, mostShown(first));
    return [
      `${label} ${styles.dim(`${first.code}, ${number(group.length)} times`)}`,
      ...shown.flatMap((finding, index) => [
        `  ${styles.bold(placeOf(finding))} ${styles.sentence(finding.message)}`,
        ...quoted(finding),
        ...(finding.fix === shown[index + 1]?.fix ? [] : [`  ${fixOf(finding)}`]),
      ]),
      ...(group.length > shown.length
        ? [`  ${styles.dim(`… and ${number(group.length - shown.length)} more, which --format json lists`)}`]
        : []),
      '',
    ];
  });
}

/** What the base has too is only counted. */
export function inheritedLines(findings: readonly Finding[], styles: Styles): string[] {
  const describe = ([first, ...others]: [Finding, ...Finding[]]): string =>
    `${styles.dim('already there')} ${first.code} ${styles.dim(`${placeOf(first)}${others.length > 0 ? ` and ${number(others.length)} more` : ''}`)}`;
  return findings.length === 0
    ? []
    : [...tally(findings).map(describe), styles.dim('`skillgate check` with no base shows these in full.'), ''];
}

export function verdictLine(ok: boolean, detail: string, styles: Styles): string {
  return `${ok ? styles.green('Passed') : styles.red('Failed')}: ${styles.plain(detail)}.`;
}
