import type { Analysis } from '../analysis.js';
import type { Package } from '../graph/types.js';
import type { Listing } from '../tarball/list.js';
import { baselineRules } from './baseline.js';
import { dependencyRules } from './dependencies.js';
import { documentRules } from './document.js';
import type { Draft } from './draft.js';
import { linkRules } from './links.js';
import { manifestRules } from './manifest.js';
import { npmrcRules } from './npmrc.js';
import { skillpmRules } from './skillpm.js';
import { sourceRules } from './sources.js';
import { specRules } from './spec.js';
import { stalenessRules } from './staleness.js';
import { tarballRules } from './tarball.js';
import { versionRules } from './version-bump.js';

/** Runs every rule. `tarballs` is what would ship: predicted for a check, and read from the real files for a release. */
export async function runRules(analysis: Analysis, tarballs: ReadonlyMap<Package, Listing>): Promise<Draft[]> {
  const { graph } = analysis;
  return [
    stalenessRules(analysis),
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
