import { type Evidence, NO_EVIDENCE } from '../evidence/evidence.js';
import type { Package } from '../graph/graph.js';
import type { Analysis } from '../staleness/analysis.js';
import type { Listing } from '../tarball/list.js';
import { baselineRules } from './baseline-rules.js';
import { dependencyRules } from './dependency-rules.js';
import { documentRules } from './document-rules.js';
import type { Draft } from './draft.js';
import { evidenceRules } from './evidence-rules.js';
import { linkRules } from './link-rules.js';
import { manifestRules } from './manifest-rules.js';
import { npmrcRules } from './npmrc-rules.js';
import { skillpmRules } from './skillpm-rules.js';
import { sourceRules } from './source-rules.js';
import { specRules } from './spec-rules.js';
import { stalenessRules } from './staleness-rules.js';
import { tarballRules } from './tarball-rules.js';
import { versionRules } from './version-rules.js';

/** Runs every rule. `tarballs` is what would ship: predicted for a check, and read from the real files for a release. */
export async function runRules(
  analysis: Analysis,
  tarballs: ReadonlyMap<Package, Listing>,
  evidence: Evidence = NO_EVIDENCE,
): Promise<Draft[]> {
  const { graph } = analysis;
  return [
    stalenessRules(analysis),
    evidenceRules(evidence),
    baselineRules(analysis),
    sourceRules(analysis),
    dependencyRules(analysis),
    tarballRules(analysis, tarballs),
    manifestRules(graph),
    skillpmRules(analysis),
    documentRules(graph),
    specRules(graph),
    await npmrcRules(analysis),
    await versionRules(analysis),
    await linkRules(analysis, tarballs),
  ].flat();
}
