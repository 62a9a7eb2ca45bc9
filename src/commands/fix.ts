import { existsSync, readFileSync } from 'node:fs';
import { createTwoFilesPatch } from 'diff';
import { groupBy } from '../base/collections.js';
import { decode, withUnixLineEnds } from '../base/decode.js';
import { CannotRunError } from '../base/errors.js';
import { spliceBytes, type Edit } from '../base/splice.js';
import { quote } from '../base/words.js';
import { isShallow, locateRepository } from '../git/repository.js';
import { isMarkdown } from '../markdown/headings.js';
import { isWrongLine } from '../model/codes.js';
import type { FixOptions } from '../model/options.js';
import type { Finding, FixReport } from '../model/report.js';
import type { Dispute } from '../proofread/verify.js';
import type { Checked } from '../review/review.js';
import { passes } from '../rules/draft.js';
import { analyseBranch } from '../staleness/analysis.js';
import { withLock } from '../tree/lock.js';
import { readFiles, type Tree } from '../tree/tree.js';
import { pathOnDisk, writeAtomically } from '../tree/write.js';
import { auditRepository } from './audit.js';
import { withCarriedEdits } from './carry-edits.js';
import { checkAnalysis, choosesModel } from './check.js';
import { sourceEdits } from './source-edit.js';

export interface FixPlan {
  fixed: Finding[];
  left: Finding[];
  files: { file: string; before: Buffer; after: Buffer }[];
}

export async function fix(options: FixOptions = {}): Promise<FixReport> {
  const checked = await findWrongLines(options);
  const { fixed, left, files } = await planFix(checked, options);
  const report: FixReport = { version: 1, ok: passes(left), fixed, findings: left, written: [] };
  if (options.dryRun) return { ...report, diff: files.map(toDiff).join('') };
  if (files.length > 0) await writePlanned(checked.analysis.tree, files);
  return { ...report, written: files.map(({ file }) => file) };
}

function changedMeanwhile(file: string): CannotRunError {
  return new CannotRunError(`${quote(file)} changed meanwhile, so nothing was written. Run this again.`);
}

export async function writePlanned(tree: Tree, files: FixPlan['files']): Promise<void> {
  await withLock(tree.repository, () => {
    const onDisk = (path: string): Buffer => (existsSync(path) ? readFileSync(path) : Buffer.alloc(0));
    const changed = files.find(({ file, before }) => !onDisk(pathOnDisk(tree, file)).equals(before));
    if (changed) throw changedMeanwhile(changed.file);
    for (const { file, after } of files) writeAtomically(pathOnDisk(tree, file), after);
  });
}

async function findWrongLines(options: FixOptions): Promise<Checked> {
  if (options.audit && options.base !== undefined) throw new CannotRunError('Give `fix` either `--audit` or `--base`.');
  if (options.suggestions && !choosesModel(options))
    throw new CannotRunError('`--suggestions` needs `--model`, `--model-command` or `--answers`.');
  if (options.audit) return auditRepository(locateRepository(options.root), options);
  const analysis = await analyseBranch(options);
  const { repository } = analysis.tree;
  // On the default branch itself, only history can have made a line wrong.
  const isUnchanged = options.base === undefined && analysis.base?.touched.size === 0 && !(await isShallow(repository));
  return isUnchanged ? auditRepository(repository, options) : checkAnalysis(analysis, options);
}

/** The work that `fix` and the bot share. It writes nothing, and plans a model's words only with `suggestions`. */
export async function planFix(
  checked: Checked,
  { suggestions }: Pick<FixOptions, 'suggestions'> = {},
): Promise<FixPlan> {
  const { tree } = checked.analysis;
  const findings = checked.report.findings.filter(
    (finding) => isWrongLine(finding) || finding.replacement !== undefined || finding.model !== undefined,
  );
  const edits = await editsFor(checked, findings, suggestions ? (checked.proofreading?.disputes ?? []) : []);
  const editsOf = (finding: Finding): Edit[] => edits.get(finding) ?? [];
  const byFile = groupBy(
    findings.filter((finding) => editsOf(finding).length > 0),
    ({ file }) => tree.files.follow(file) ?? '',
  );
  const judged = textsJudged(checked);
  const plan: FixPlan = { fixed: [], left: [], files: [] };
  // A link must not lead the edit into a file of another kind.
  for (const [file, before] of await readFiles(tree, [...byFile.keys()].filter(isMarkdown).sort())) {
    const own = byFile.get(file) ?? [];
    const after = 'code' in before ? undefined : spliceBytes(before, own.flatMap(editsOf));
    if ('code' in before || !after) continue;
    // A model can take minutes, and the edits count from the text as it was before that.
    const text = withUnixLineEnds(decode(before).text);
    if (own.some((finding) => (judged.get(finding.file) ?? text) !== text)) throw changedMeanwhile(file);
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
  const left = findings.filter((finding) => !fixed.has(finding)).map(toMendByHand);
  return withCarriedEdits({ ...plan, left }, tree, checked.report.findings);
}

function textsJudged({ analysis, evidence }: Checked): Map<string, string> {
  return new Map([
    ...analysis.graph.skills.map(({ file, parsed }) => [file, parsed.text] as const),
    ...evidence.examined.flatMap(({ pages }) => pages.map(({ file, text }) => [file, text] as const)),
  ]);
}

async function editsFor(
  { analysis, evidence }: Checked,
  findings: readonly Finding[],
  disputes: readonly Dispute[],
): Promise<Map<Finding, Edit[]>> {
  const keyOf = ({ file, line, term, replacement }: Pick<Finding, 'file' | 'line' | 'term' | 'replacement'>): string =>
    [file, line, term, replacement].join('\0');
  const proved = new Map(evidence.wrongLines.map((wrong) => [keyOf(wrong), wrong.edits]));
  const suggested = new Map(disputes.map((one) => [keyOf({ ...one, file: one.page.file }), suggestedEdits(one)]));
  const skills = new Map([...analysis.states.values()].map((state) => [state.skill.file, state]));

  const edits = new Map<Finding, Edit[]>();
  for (const finding of findings) {
    const state = finding.code === 'missing_source' ? skills.get(finding.file) : undefined;
    const renamed = (state?.sources ?? []).flatMap(({ source, renamedTo }) =>
      source.line === finding.line && renamedTo !== undefined ? source.written : [],
    );
    const known = (finding.code === 'disputed_line' ? suggested : proved).get(keyOf(finding));
    edits.set(finding, state ? await sourceEdits(state.skill.parsed, renamed, finding) : (known ?? []));
  }
  return edits;
}

/** A model's words could break frontmatter, or change what a skill declares. */
function suggestedEdits({ page, line, start, suggestion }: Dispute): Edit[] {
  const isFrontmatter = page.file === page.skill.file && start < page.skill.parsed.bodyStart;
  if (suggestion === undefined || isFrontmatter || page.isDeclaration(start)) return [];
  const end = page.text.indexOf('\n', start);
  return [{ start: page.lines().startOf(line), end: end === -1 ? page.text.length : end, text: suggestion }];
}

function toDiff({ file, before, after }: FixPlan['files'][number]): string {
  if (decode(after).text.includes('\0')) return `Binary files a/${file} and b/${file} differ\n`;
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
