import { readFileSync } from 'node:fs';
import { createTwoFilesPatch } from 'diff';
import { groupBy } from '../base/collections.js';
import { decode } from '../base/decode.js';
import { CannotRunError } from '../base/errors.js';
import { LineMap } from '../base/lines.js';
import { spliceBytes, type Edit } from '../base/splice.js';
import { quote } from '../base/words.js';
import { escapeRegExp } from '../base/terms.js';
import { isShallow, locateRepository } from '../git/repository.js';
import { isMarkdown } from '../markdown/headings.js';
import { isWrongLine } from '../model/codes.js';
import type { FixOptions } from '../model/options.js';
import type { Finding, FixReport } from '../model/report.js';
import type { Checked } from '../review/review.js';
import { passes } from '../rules/draft.js';
import { analyseBranch } from '../staleness/analysis.js';
import { withLock } from '../tree/lock.js';
import { readFiles } from '../tree/tree.js';
import { pathOnDisk, writeAtomically } from '../tree/write.js';
import { auditRepository } from './audit.js';
import { checkAnalysis } from './check.js';

export interface FixPlan {
  fixed: Finding[];
  left: Finding[];
  files: { file: string; before: Buffer; after: Buffer }[];
}

export async function fix(options: FixOptions = {}): Promise<FixReport> {
  const checked = await findWrongLines(options);
  const { analysis } = checked;
  const { fixed, left, files } = await planFix(checked);
  const report: FixReport = { version: 1, ok: passes(left), fixed, findings: left, written: [] };
  if (options.dryRun) return { ...report, diff: files.map(toDiff).join('') };
  if (files.length === 0) return report;

  await withLock(analysis.tree.repository, () => {
    const changed = files.find(({ file, before }) => !readFileSync(pathOnDisk(analysis.tree, file)).equals(before));
    if (changed)
      throw new CannotRunError(`${quote(changed.file)} changed meanwhile, so nothing was written. Run this again.`);
    for (const { file, after } of files) writeAtomically(pathOnDisk(analysis.tree, file), after);
  });
  return { ...report, written: files.map(({ file }) => file) };
}

async function findWrongLines(options: FixOptions): Promise<Checked> {
  if (options.audit && options.base !== undefined) throw new CannotRunError('Give `fix` either `--audit` or `--base`.');
  if (options.audit) return auditRepository(locateRepository(options.root));
  const analysis = await analyseBranch(options);
  const { repository } = analysis.tree;
  // On the default branch itself, only history can have made a line wrong.
  const isUnchanged = options.base === undefined && analysis.base?.touched.size === 0 && !(await isShallow(repository));
  return isUnchanged ? auditRepository(repository) : checkAnalysis(analysis);
}

/** The work that `fix` and the bot share. It writes nothing. */
export async function planFix({ analysis: { tree, graph }, report, evidence }: Checked): Promise<FixPlan> {
  const keyOf = ({ file, line, term, replacement }: Pick<Finding, 'file' | 'line' | 'term' | 'replacement'>): string =>
    [file, line, term, replacement].join('\0');
  const edits = new Map(evidence.wrongLines.map((wrong) => [keyOf(wrong), wrong.edits]));
  const skillTexts = new Map(graph.skills.map(({ file, parsed }) => [file, parsed.text]));
  const editsOf = (finding: Finding): Edit[] =>
    edits.get(keyOf(finding)) ?? sourceEdits(finding, skillTexts.get(finding.file) ?? '');

  const findings = report.findings.filter((finding) => isWrongLine(finding) || finding.replacement !== undefined);
  const byFile = groupBy(
    findings.filter((finding) => editsOf(finding).length > 0),
    ({ file }) => tree.files.follow(file) ?? '',
  );
  const plan: FixPlan = { fixed: [], left: [], files: [] };
  // A link must not lead the edit into a file of another kind.
  for (const [file, before] of await readFiles(tree, [...byFile.keys()].filter(isMarkdown).sort())) {
    const own = byFile.get(file) ?? [];
    const after = 'code' in before ? undefined : spliceBytes(before, own.flatMap(editsOf));
    if ('code' in before || !after) continue;
    plan.files.push({ file, before, after });
    plan.fixed.push(...own);
  }
  const fixed = new Set(plan.fixed);
  const toMendByHand = (finding: Finding): Finding =>
    finding.replacement === undefined
      ? finding
      : {
          ...finding,
          remedy: undefined,
          fix: `Write ${quote(finding.replacement)} by hand: the file's encoding or syntax keeps \`fix\` from it.`,
        };
  return { ...plan, left: findings.filter((finding) => !fixed.has(finding)).map(toMendByHand) };
}

/** The declaration of a source that was renamed. In a list that runs over several lines, it is on a later one. */
function sourceEdits({ line = 1, term, replacement }: Finding, text: string): Edit[] {
  if (term === undefined || replacement === undefined || /["'\\,#:[\]{}\n]/.test(replacement)) return [];
  const whole = new RegExp(`(?<![\\w.-]|\\w/)${escapeRegExp(term)}(?![\\w.-]|/\\w)`, 'g');
  whole.lastIndex = new LineMap(text).startOf(line);
  const from = whole.lastIndex;
  const start = whole.exec(text)?.index;
  return start === undefined || /\n(?:---|```)/.test(text.slice(from, start))
    ? []
    : [{ start, end: start + term.length, text: replacement }];
}

function toDiff({ file, before, after }: FixPlan['files'][number]): string {
  const patch = createTwoFilesPatch(
    `a/${file}`,
    `b/${file}`,
    decode(before).text,
    decode(after).text,
    undefined,
    undefined,
    { context: 2 },
  );
  return patch.slice(patch.indexOf('--- '));
}
