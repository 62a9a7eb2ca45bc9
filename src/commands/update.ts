import { join } from 'node:path';
import { encodeLike } from '../base/decode.js';
import { CannotRunError } from '../base/errors.js';
import { editMembers } from '../base/json-edit.js';
import { quote } from '../base/words.js';
import { parseBaseline } from '../baseline/read-baseline.js';
import { importedPackages } from '../baseline/records.js';
import { findMisalignments } from '../graph/misalignments.js';
import type { AcceptOptions, SyncOptions } from '../model/options.js';
import type { UpdateReport } from '../model/report.js';
import { BASELINE_PATH } from '../model/well-known.js';
import { passes } from '../rules/draft.js';
import { resolveTarget } from '../sources/targets.js';
import { analyseWorkTree, type Analysis } from '../staleness/analysis.js';
import { withBaseline } from '../staleness/head.js';
import { assessSkills } from '../staleness/status.js';
import { writeAtomically } from '../tree/write.js';
import { type Acceptance, type BaselineUpdate, updateBaseline } from './update-baseline.js';

export async function sync(options: SyncOptions = {}): Promise<UpdateReport> {
  const analysis = await analyseWorkTree(options);
  const update = await updateBaseline(analysis);
  // Manifests go first: the old baseline is what marks a dependency as a skill package.
  const aligned = update.refused ? { written: [], dependencies: [] } : alignDependencies(analysis);
  const report = await saveBaseline(analysis, update);
  return { ...report, written: [...aligned.written, ...report.written].sort(), dependencies: aligned.dependencies };
}

export async function accept(options: AcceptOptions): Promise<UpdateReport> {
  const { targets = [], all = false, reason, cwd } = options;
  if (all === targets.length > 0) throw new CannotRunError('Give `accept` one or more targets, or `--all`.');
  const analysis = await analyseWorkTree(options);
  const acceptance = all ? { skills: new Set(analysis.graph.skills) } : acceptanceOf(analysis, targets, cwd);
  return saveBaseline(analysis, await updateBaseline(analysis, { ...acceptance, reason }));
}

/** Records a first baseline, and leaves the manifests alone. */
export async function record(analysis: Analysis): Promise<UpdateReport> {
  return saveBaseline(analysis, await updateBaseline(analysis));
}

/** A document accepts only itself: a skill's other stale sources stay stale. */
export function acceptanceOf({ graph, tree }: Analysis, written: readonly string[], cwd?: string): Acceptance {
  const targets = written.map((text) => {
    const target = resolveTarget(graph, tree, text, cwd);
    if (target.skills.length === 0)
      throw new CannotRunError(`No skill is built from ${quote(text)}, so there is nothing to accept.`);
    return { ...target, skills: new Set(target.skills) };
  });
  return {
    skills: new Set(targets.flatMap(({ skills }) => [...skills])),
    covers: (skill, source, path) => targets.some((target) => target.skills.has(skill) && target.covers(source, path)),
  };
}

function pathInside({ tree }: Analysis, path: string): string {
  const real = tree.files.follow(path);
  if (real === undefined)
    throw new CannotRunError(`${quote(path)} is behind a link that leaves the repository, so it is not written.`);
  return join(tree.repository.root, real);
}

async function saveBaseline(analysis: Analysis, { text, accepted, findings }: BaselineUpdate): Promise<UpdateReport> {
  if (text !== undefined) writeAtomically(pathInside(analysis, BASELINE_PATH), text);
  const states =
    text === undefined
      ? analysis.states
      : await assessSkills(withBaseline(analysis, parseBaseline({ text, encoding: 'utf-8' })), undefined);
  return {
    version: 1,
    ok: passes(findings),
    findings,
    written: text === undefined ? [] : [BASELINE_PATH],
    accepted: accepted.map(({ id }) => id),
    stale: [...states.values()].filter(({ status }) => status === 'stale').map(({ skill }) => skill.id),
    dependencies: [],
  };
}

function alignDependencies(analysis: Analysis): Pick<UpdateReport, 'written' | 'dependencies'> {
  const { graph, tree, baseline, base, config } = analysis;
  const result: Pick<UpdateReport, 'written' | 'dependencies'> = { written: [], dependencies: [] };
  const records = [...baseline.records, ...baseline.rivalRecords, ...(base?.allRecords ?? [])];
  for (const { package: pkg, missing, unused } of findMisalignments(graph, tree.repository.root, () =>
    importedPackages(records),
  )) {
    const { file, text, encoding } = pkg.manifest;
    const removed = config.levelOf('unused_dependency', file) === 'off' ? [] : unused;
    const added = missing.map(({ import: { packageName } }) => {
      const version = graph.manifestsByName.get(packageName)?.version;
      return [packageName, version ? `^${version}` : '*'] as const;
    });
    if (added.length + removed.length === 0) continue;
    writeAtomically(
      pathInside(analysis, file),
      encodeLike(editMembers(text, 'dependencies', new Map(added), removed), encoding),
    );
    result.written.push(file);
    for (const [name] of added) result.dependencies.push({ package: pkg.name, name, change: 'added' });
    for (const name of removed) result.dependencies.push({ package: pkg.name, name, change: 'removed' });
  }
  return result;
}
