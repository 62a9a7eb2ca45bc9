import { groupBy } from '../base/collections.js';
import type { Finding } from '../model/report.js';

/** Findings of one code with one cause, or else in one file, in the order of their first. */
export function groupFindings(findings: readonly Finding[]): [Finding, ...Finding[]][] {
  const kindOf = ({ severity, code }: Finding): string => `${severity} ${code}`;
  const byCause = groupBy(findings, (finding) => `${kindOf(finding)} ${finding.cause}`);
  const keyOf = (finding: Finding): string => {
    const sharesCause =
      finding.cause !== undefined && (byCause.get(`${kindOf(finding)} ${finding.cause}`)?.length ?? 0) > 1;
    return `${kindOf(finding)} ${sharesCause ? `cause ${finding.cause}` : `file ${finding.file}`}`;
  };
  return [...groupBy(findings, keyOf).values()] as [Finding, ...Finding[]][];
}

/** Enough to show the pattern. Every error is shown where there is room, since each must be mended. */
export function mostShown({ severity }: Finding): number {
  return severity === 'error' ? 20 : 3;
}

/** One entry for each code, the commonest first. */
export function tally(findings: readonly Finding[]): [Finding, ...Finding[]][] {
  return [...groupBy(findings, ({ code }) => code).values()].sort((a, b) => b.length - a.length) as [
    Finding,
    ...Finding[],
  ][];
}
