import { NO_EVIDENCE, type Evidence } from '../evidence/evidence.js';
import { readPlugins } from '../graph/plugins.js';
import type { Analysis } from '../staleness/analysis.js';
import { baselineRules } from './baseline-rules.js';
import { dependencyRules } from './dependency-rules.js';
import { documentRules } from './document-rules.js';
import type { Draft } from './draft.js';
import { evidenceRules } from './evidence-rules.js';
import { Inheritance } from './inheritance.js';
import { linkRules } from './link-rules.js';
import { loaderRules } from './loader/loader-rules.js';
import { manifestRules } from './manifest-rules.js';
import { npmrcRules } from './npmrc-rules.js';
import { pluginRules } from './plugin-rules.js';
import type { Side, SideRule } from './side.js';
import { skillpmRules } from './skillpm-rules.js';
import { sourceRules } from './source-rules.js';
import { specRules } from './spec-rules.js';
import { stalenessRules } from './staleness-rules.js';
import { standingLevels } from './standing.js';
import { tarballRules } from './tarball-rules.js';
import { untrackedRules } from './untracked-rules.js';
import { versionRules } from './version-rules.js';

/** These see one side alone. What the change caused is found by running them on the base too. */
const SIDE_RULES: { rule: SideRule; needsTarballs?: boolean }[] = [
  { rule: dependencyRules },
  { rule: tarballRules, needsTarballs: true },
  { rule: manifestRules },
  { rule: skillpmRules },
  { rule: pluginRules },
  { rule: documentRules },
  { rule: specRules },
  { rule: loaderRules },
  { rule: npmrcRules },
  { rule: linkRules, needsTarballs: true },
];

export interface RuleInput extends Pick<Side, 'tarballs' | 'isRelease'> {
  evidence?: Evidence;
  /** A site hands out each skill that it serves, wherever that lies. */
  isSite?: boolean;
}

export async function runRules(
  analysis: Analysis,
  { tarballs, isRelease, isSite, evidence = NO_EVIDENCE }: RuleInput,
): Promise<Draft[]> {
  const { tree, graph, config, baseline, base } = analysis;
  const plugins = await readPlugins(tree, config);
  // `accept` drops the record of an import and leaves the manifest, so the base's records count too.
  const records =
    base && base.allRecords !== baseline.records ? [...baseline.records, ...base.allRecords] : baseline.records;
  const head: Side = { tree, graph, config, plugins, records, tarballs, asked: graph.skills, isRelease };
  const byStanding = isSite ? (draft: Draft): Draft => draft : await standingLevels(head);
  const inheritance = base && new Inheritance(head, base);

  const drafts = [
    stalenessRules(analysis, evidence),
    evidenceRules(evidence),
    baselineRules(analysis),
    sourceRules(analysis),
    untrackedRules(analysis),
    await versionRules(analysis, plugins),
    base?.touched.size ? await (await import('./step/step-rules.js')).stepRules(head, base) : [],
  ].map((list) => list.map(byStanding));
  for (const { rule, needsTarballs } of SIDE_RULES) {
    const judge = async (side: Side): Promise<Draft[]> => (await rule(side)).map(byStanding);
    const found = await judge(head);
    drafts.push(inheritance && found.length > 0 ? await inheritance.mark(found, judge, needsTarballs) : found);
  }
  return drafts.flat();
}
