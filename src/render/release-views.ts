import { groupBy } from '../base/collections.js';
import { codeCell, fence, shellWord, withoutCommands } from '../base/escape.js';
import { count, number } from '../base/words.js';
import { PUBLIC_NPM } from '../graph/manifest.js';
import type { Outcome, ReleasedPackage, ReleaseReport } from '../model/report.js';
import { bullets, type FileUrl, findingList, folded } from './markdown-parts.js';
import { findingLines, type Styles, verdictLine } from './terminal.js';

const MOST_FINDINGS = 100;
const MOST_LISTED_PACKAGES = 30;
const MOST_LISTED_FILES = 100;

/** Each outcome as it ends a sentence that starts with a number of packages. */
const OUTCOME_WORDS: Record<Outcome, string> = {
  published: 'published',
  'already-published': 'already published',
  staged: 'staged for approval',
  'would-publish': 'ready, in a dry run',
  blocked: 'held back',
  failed: 'not taken by the registry',
  skipped: 'skipped',
};

function outcomesOf({ packages, ok, findings }: ReleaseReport): string {
  if (ok && packages.length === 0) return 'nothing to publish';
  if (!ok && packages.every(({ outcome }) => outcome === 'blocked'))
    return `${count(findings.filter(({ severity }) => severity === 'error').length, 'error')}, so nothing was published`;
  return [...groupBy(packages, ({ outcome }) => outcome)]
    .map(
      ([outcome, group], index) =>
        `${index === 0 ? count(group.length, 'package') : number(group.length)} ${OUTCOME_WORDS[outcome]}`,
    )
    .join(', ');
}

const HOW_TO_APPROVE = 'Nothing staged can be installed yet. Approve with two-factor authentication';

/** The commands that approve what is staged. The report lists dependencies first, and they must go out first. */
function approvalsOf({ packages }: ReleaseReport): { heading: string; commands: string[] } | undefined {
  const commands = packages
    .filter(({ outcome }) => outcome === 'staged')
    .map(({ name, version, stageId, registry }) => {
      const where = registry === PUBLIC_NPM ? '' : ` --registry ${shellWord(registry)}`;
      return stageId === undefined
        ? `npm stage list ${shellWord(name)}${where} # then approve the id of ${version}`
        : `npm stage approve ${shellWord(stageId)}${where} # ${name}@${version}`;
    });
  if (commands.length === 0) return undefined;
  return { heading: `${HOW_TO_APPROVE}${commands.length > 1 ? ', in this order' : ''}:`, commands };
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
  const approvals = approvalsOf(report);
  const lines = [
    ...findingLines(report.findings, styles),
    ...report.packages.map(describe),
    ...(approvals ? ['', approvals.heading, ...approvals.commands.map((line) => `  ${styles.cyan(line)}`), ''] : []),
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
  const approvals = approvalsOf(report);
  return [
    `### ${ok ? '✅' : '❌'} Skillgate release: ${outcomesOf(report)}`,
    packages.length > 0 && table.join('\n'),
    approvals && `${approvals.heading}\n\n${fence('sh', approvals.commands.join('\n'))}`,
    findingList(findings, MOST_FINDINGS, fileUrl),
    contents && folded('Files in each tarball', contents),
  ]
    .filter(Boolean)
    .join('\n\n');
}
