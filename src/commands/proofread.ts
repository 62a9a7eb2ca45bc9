import { groupBy } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { lineAround } from '../base/terms.js';
import { clip } from '../base/words.js';
import type { Evidence, SkillEvidence } from '../evidence/evidence.js';
import type { Finding, LineRef, LineToCheck, SkillReport } from '../model/report.js';
import { DEFAULT_BUDGET, questionsFor } from '../proofread/ask.js';
import { chooseProofreader, type ModelSettings } from '../proofread/proofreader.js';
import type { Questions } from '../proofread/question.js';
import type { Dispute } from '../proofread/verify.js';
import { weighAnswers } from '../proofread/weigh-answers.js';
import type { Checked } from '../review/review.js';
import { passes, sortFindings, toFindings, type Draft } from '../rules/draft.js';
import { disputedDraft, unreadDrafts } from '../rules/proofread-rules.js';
import { standingLevels } from '../rules/standing.js';

const MOST_REPORTED_LINES = 10;
const LONGEST_CAUSE = 300;

export async function questionsOf(
  { analysis, evidence }: Pick<Checked, 'analysis' | 'evidence'>,
  budget = DEFAULT_BUDGET,
): Promise<Questions> {
  if (!(budget > 0)) throw new CannotRunError('`model-budget` must be a number of tokens, above 0.');
  return questionsFor(analysis, evidence, budget);
}

/** A check with a model's reading added to it. Nothing that the check found is taken away. */
export async function proofread(checked: Checked, settings: ModelSettings): Promise<Checked> {
  const { analysis, report } = checked;
  const { tree, graph, config, baseline, base } = analysis;
  const reader = await chooseProofreader(settings);
  const questions = await questionsOf(checked, settings.modelBudget);
  const proofreading = weighAnswers(questions, await reader.answer(questions.questions), reader.name);

  const taken = new Set(report.findings.filter(isAboutWords).map(placeKey));
  const disputes = proofreading.disputes.filter(
    ({ page: { file }, line }) =>
      !taken.has(placeKey({ file, line })) && config.levelOf('disputed_line', file) !== 'off',
  );
  const side = { tree, graph, config, plugins: [], records: baseline.records, tarballs: new Map(), asked: [] };
  const toDraft = (dispute: Dispute): Draft => disputedDraft(dispute, reader.name);
  const drafts = [
    ...disputes
      .filter(({ sure }) => sure)
      .map(toDraft)
      .map(await standingLevels(side)),
    ...unreadDrafts(proofreading, reader.isExcused),
  ];
  const findings = sortFindings([...report.findings, ...toFindings(drafts, { config, hasBase: base !== undefined })]);

  const evidence = withDisputes(checked.evidence, disputes, reader.name, taken);
  const byId = new Map([...evidence.skills].map(([{ id }, own]) => [id, own]));
  const skills = report.skills.map((skill): SkillReport => {
    const own = byId.get(skill.id);
    return own ? { ...skill, impact: own.impact, lines: own.lines.slice(0, MOST_REPORTED_LINES) } : skill;
  });
  return {
    analysis,
    evidence,
    proofreading: { ...proofreading, disputes },
    report: { ...report, ok: passes(findings), skills, findings, proofread: proofreading.counts },
  };
}

const placeKey = ({ file, line }: Pick<Finding, 'file' | 'line'>): string => `${file}\0${line}`;

/** A finding about a line's length or its YAML does not say what a model would. */
const isAboutWords = ({ code, term }: Finding): boolean => term !== undefined || code === 'broken_link';

/** What is proved stays first. Then come the model's lines, and then those that were only ranked. */
function withDisputes(evidence: Evidence, disputes: Dispute[], model: string, proved: ReadonlySet<string>): Evidence {
  const skills = new Map(evidence.skills);
  for (const [skill, own] of groupBy(disputes, ({ page }) => page.skill)) {
    const earlier: SkillEvidence | undefined = skills.get(skill);
    const lines = new Map(earlier?.lines.map((line) => [placeKey(line), line]));
    const weights = new Map<string, number>();
    for (const { page, line, changes, reason, sure } of own) {
      const [{ path, sign, text }] = changes;
      const place = { file: page.file, line };
      const because = { path, text: clip(sign + text, LONGEST_CAUSE) };
      lines.set(placeKey(place), { ...lines.get(placeKey(place)), ...place, because, reason, model });
      weights.set(placeKey(place), sure ? 2 : 1);
    }
    const weightOf = (line: LineToCheck): number =>
      proved.has(placeKey(line)) ? 4 : line.lostValue === undefined ? (weights.get(placeKey(line)) ?? 0) : 3;
    skills.set(skill, {
      ...earlier,
      impact: earlier?.impact === 'contradicted' || own.some(({ sure }) => sure) ? 'contradicted' : 'related',
      lines: [...lines.values()].sort((a, b) => weightOf(b) - weightOf(a)),
    });
  }
  const pages = new Map(disputes.map(({ page }) => [page.file, page]));
  const textOf = (place: LineRef): string => {
    const page = pages.get(place.file);
    return page ? lineAround(page.text, page.lines().startOf(place.line)) : evidence.textOf(place);
  };
  return { ...evidence, skills, textOf };
}
