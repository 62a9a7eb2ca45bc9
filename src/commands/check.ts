import { sortBy } from '../base/collections.js';
import { type Evidence, NO_EVIDENCE, type SkillEvidence } from '../evidence/evidence.js';
import type { CheckOptions } from '../model/options.js';
import type { Report, SkillReport, SourceChange } from '../model/report.js';
import type { Checked } from '../review/review.js';
import { passes, toFindings } from '../rules/draft.js';
import { runRules } from '../rules/run-rules.js';
import { analyse, type Analysis } from '../staleness/analysis.js';
import type { SkillState } from '../staleness/status.js';
import { listTarballs } from '../tarball/list.js';
import { openCheckout, type PendingTrees } from '../tree/open.js';

export async function check(options: CheckOptions = {}): Promise<Report> {
  return (await checkTrees(await openCheckout(options), options.failOnStale)).report;
}

export async function checkTrees(trees: PendingTrees, failOnStale?: boolean): Promise<Checked> {
  return checkAnalysis(await analyse(trees), failOnStale);
}

export async function checkAnalysis(analysis: Analysis, failOnStale?: boolean): Promise<Checked> {
  const { graph, base, states } = analysis;
  const hasChanges = (base?.touched.size ?? 0) > 0 || [...states.values()].some(({ status }) => status === 'stale');
  const evidence =
    hasChanges && graph.skills.length > 0
      ? await (await import('../evidence/gather.js')).gatherEvidence(analysis)
      : NO_EVIDENCE;
  return { analysis, evidence, report: await reportOn(analysis, evidence, failOnStale) };
}

export async function reportOn(
  analysis: Analysis,
  evidence: Evidence,
  failOnStale = analysis.config.failOnStale,
): Promise<Report> {
  const { graph, tree, config, base, states } = analysis;
  const drafts = await runRules(analysis, await listTarballs(tree, graph), evidence);
  const findings = toFindings(drafts, { config, failOnStale, touched: base?.touched });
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
    impact: evidence?.impact ?? null,
    lines: evidence?.lines ?? [],
  };
}
