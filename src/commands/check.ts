import { sortBy } from '../base/collections.js';
import { NO_EVIDENCE, type Evidence, type SkillEvidence } from '../evidence/evidence.js';
import type { Package } from '../graph/graph.js';
import type { CheckOptions } from '../model/options.js';
import type { Report, SkillReport, SourceChange } from '../model/report.js';
import type { ModelSettings } from '../proofread/proofreader.js';
import type { Checked } from '../review/review.js';
import { passes, toFindings } from '../rules/draft.js';
import { runRules, type RuleInput } from '../rules/run-rules.js';
import { untrackedSourcesOf } from '../sources/resolve.js';
import { analyse, type Analysis } from '../staleness/analysis.js';
import { type SkillState, uncheckedUpstreamsOf } from '../staleness/status.js';
import { listTarballs } from '../tarball/list.js';
import { withDoubts } from '../tarball/other-folder.js';
import type { Shipment } from '../tarball/shipment.js';
import { openCheckout, type PendingTrees } from '../tree/open.js';

export type CheckSettings = Pick<CheckOptions, 'failOnStale' | 'tarballs'> & ModelSettings;

export async function check(options: CheckOptions = {}): Promise<Report> {
  return (await checkTrees(await openCheckout(options), options)).report;
}

export async function checkTrees(trees: PendingTrees, settings?: CheckSettings): Promise<Checked> {
  return checkAnalysis(await analyse(trees), settings);
}

export async function checkAnalysis(analysis: Analysis, settings: CheckSettings = {}): Promise<Checked> {
  return judge(await withEvidence(analysis), settings);
}

export async function withEvidence(analysis: Analysis): Promise<Omit<Checked, 'report'>> {
  const { graph, base, states } = analysis;
  const hasChanges = (base?.touched.size ?? 0) > 0 || [...states.values()].some(({ status }) => status === 'stale');
  const evidence =
    hasChanges && (graph.skills.length > 0 || analysis.config.isInstruction)
      ? await (await import('../evidence/gather.js')).gatherEvidence(analysis)
      : NO_EVIDENCE;
  return { analysis, evidence };
}

/** Runs the rules, and then the model, if one is chosen. */
export async function judge(
  { analysis, evidence }: Omit<Checked, 'report'>,
  settings: CheckSettings,
): Promise<Checked> {
  const checked = { analysis, evidence, report: await reportOn(analysis, evidence, settings) };
  return choosesModel(settings) ? (await import('./proofread.js')).proofread(checked, settings) : checked;
}

export function choosesModel({ model, modelUrl, modelCommand, answers }: ModelSettings): boolean {
  return (model ?? modelUrl ?? modelCommand ?? answers) !== undefined;
}

export async function reportOn(
  analysis: Analysis,
  evidence: Evidence,
  {
    failOnStale = analysis.config.failOnStale,
    tarballs: given = [],
    isSite,
  }: CheckSettings & Pick<RuleInput, 'isSite'> = {},
): Promise<Report> {
  const { graph, tree, config, base, states } = analysis;
  const packed =
    given.length > 0
      ? await (await import('./given-tarballs.js')).readGivenTarballs(analysis, given)
      : new Map<Package, Shipment>();
  const predicted = await listTarballs(tree, { ...graph, packages: graph.packages.filter((pkg) => !packed.has(pkg)) });
  const tarballs = new Map([...(await withDoubts(tree, graph, predicted)), ...packed]);
  const findings = toFindings(await runRules(analysis, { tarballs, evidence, isSite }), {
    config,
    failOnStale,
    hasBase: base !== undefined,
  });
  return {
    version: 1,
    ok: passes(findings),
    packages: sortBy(graph.packages, ({ name }) => name).map((pkg) => {
      const { name, manifest, dir, convention } = pkg;
      return { name, version: manifest.version ?? null, path: dir || '.', convention, private: pkg.private };
    }),
    skills: [...states.values()].map((state) => toSkillReport(state, evidence.skills.get(state.skill))),
    findings,
  };
}

function toSkillReport({ skill, status, introduced, sources, via }: SkillState, evidence?: SkillEvidence): SkillReport {
  const changes = new Map<string, SourceChange>();
  for (const state of sources) {
    for (const { path, section, change, renamedTo } of status === 'stale' ? state.changes : state.accepted)
      changes.set(`${path}\0${section}`, { path, section, change, renamedTo });
  }
  const changedSources = sortBy(changes, ([key]) => key).map(([, change]) => change);
  return {
    id: skill.id,
    file: skill.file,
    package: skill.package?.name ?? null,
    status,
    introduced,
    changedSources,
    via: via.map(({ id }) => id),
    tracked: skill.sources.some(({ outside }) => !outside),
    untrackedSources: untrackedSourcesOf(skill).map(({ text }) => text),
    uncheckedUpstreams: uncheckedUpstreamsOf({ sources }),
    impact: evidence?.impact ?? null,
    lines: evidence?.lines ?? [],
  };
}
