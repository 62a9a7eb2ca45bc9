import { groupBy } from '../base/collections.js';
import { codeCell, withoutCommands } from '../base/escape.js';
import { count, number } from '../base/words.js';
import type { ReleasedPackage, ReleaseReport } from '../model/report.js';
import { bullets, type FileUrl, findingList, folded } from './markdown-parts.js';
import { findingLines, type Styles, verdictLine } from './terminal.js';

const MOST_FINDINGS = 100;
const MOST_LISTED_PACKAGES = 30;
const MOST_LISTED_FILES = 100;

function outcomesOf({ packages, ok }: ReleaseReport): string {
  const groups = [...groupBy(packages, ({ outcome }) => outcome)];
  return (
    groups.map(([outcome, group]) => `${number(group.length)} ${outcome}`).join(', ') ||
    (ok ? 'nothing to publish' : 'nothing was published')
  );
}

function sizeOf(bytes: number): string {
  return bytes < 1000
    ? `${bytes} B`
    : bytes < 1e6
      ? `${(bytes / 1e3).toFixed(1)} kB`
      : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function renderReleaseText(report: ReleaseReport, styles: Styles): string {
  const describe = ({ name, version, outcome, registry, distTag, files, size }: ReleasedPackage): string => {
    const paint =
      outcome === 'published'
        ? styles.green
        : outcome === 'failed' || outcome === 'blocked'
          ? styles.red
          : styles.yellow;
    const tarball = files && size !== undefined ? `, ${count(files.length, 'file')}, ${sizeOf(size)}` : '';
    return `${paint(outcome)} ${styles.bold(`${name}@${version}`)} ${styles.dim(`${distTag} at ${registry}${tarball}`)}`;
  };
  const lines = [
    ...findingLines(report.findings, styles),
    ...report.packages.map(describe),
    verdictLine(report.ok, outcomesOf(report), styles),
  ];
  return withoutCommands(lines.join('\n'));
}

export function renderReleaseMarkdown(report: ReleaseReport, fileUrl?: FileUrl): string {
  const { ok, packages, findings } = report;
  const row = ({ name, version, distTag, outcome, files, size, integrity }: ReleasedPackage): string => {
    const tarball = [
      files ? number(files.length) : '',
      size === undefined ? '' : sizeOf(size),
      integrity ? codeCell(integrity) : '',
    ];
    return `| ${[codeCell(name), codeCell(version), codeCell(distTag), outcome, ...tarball].join(' | ')} |`;
  };
  const table = [
    '| Package | Version | Dist-tag | Outcome | Files | Size | Integrity |',
    '| --- | --- | --- | --- | --: | --: | --- |',
    ...packages.map(row),
  ];
  const contents = bullets(
    packages.filter(({ files }) => files),
    MOST_LISTED_PACKAGES,
    ({ name, registry, files = [] }) => {
      return `${codeCell(name)} at ${codeCell(registry)}\n${bullets(files, MOST_LISTED_FILES, codeCell, '  ')}`;
    },
  );
  return [
    `### ${ok ? '✅' : '❌'} Skillgate release: ${outcomesOf(report)}`,
    packages.length > 0 && table.join('\n'),
    findingList(findings, MOST_FINDINGS, fileUrl),
    contents && folded('Files in each tarball', contents),
  ]
    .filter(Boolean)
    .join('\n\n');
}
