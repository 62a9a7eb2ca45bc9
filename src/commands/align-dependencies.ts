import { encodeLike } from '../base/decode.js';
import { editMembers } from '../base/json-edit.js';
import { importedPackages } from '../baseline/records.js';
import { findMisalignments } from '../graph/misalignments.js';
import type { UpdateReport } from '../model/report.js';
import type { Analysis } from '../staleness/analysis.js';

export interface AlignedManifest {
  file: string;
  content: Buffer;
  changes: UpdateReport['dependencies'];
}

/** Each manifest whose `dependencies` differ from what its skills import, mended. It writes nothing. */
export function alignDependencies({ graph, tree, baseline, base, config }: Analysis): AlignedManifest[] {
  const importedBefore = (): Set<string> =>
    importedPackages([...baseline.records, ...baseline.rivalRecords, ...(base?.allRecords ?? [])]);

  return findMisalignments(graph, tree.repository.root, importedBefore).flatMap(({ package: pkg, missing, unused }) => {
    const { file, text, encoding } = pkg.manifest;
    const removed = config.levelOf('unused_dependency', file) === 'off' ? [] : unused;
    const added = missing.map(({ import: { packageName } }) => {
      const version = graph.manifestsByName.get(packageName)?.version;
      return [packageName, version ? `^${version}` : '*'] as const;
    });
    const changes = [
      ...added.map(([name]) => ({ package: pkg.name, name, change: 'added' as const })),
      ...removed.map((name) => ({ package: pkg.name, name, change: 'removed' as const })),
    ];
    if (changes.length === 0) return [];
    return { file, content: encodeLike(editMembers(text, 'dependencies', new Map(added), removed), encoding), changes };
  });
}
