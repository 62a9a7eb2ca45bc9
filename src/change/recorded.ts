import { groupBy, remember } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import type { Skill } from '../graph/graph.js';
import { sameContent } from '../sources/hashes.js';
import { findInHistory } from '../sources/past-versions.js';
import type { Analysis } from '../staleness/analysis.js';
import { type ChangedFile, Comparison } from './comparison.js';
import { readDocuments } from '../tree/read-documents.js';
import { roleOf } from '../tree/roles.js';

/** The version of each changed source that a skill was last held against. */

export interface RecordedComparison {
  comparison: Comparison;
  /** The files of it that each skill is stale against. */
  stale: Map<Skill, Set<string>>;
}

/**
 * One comparison for each version of a file that skills are recorded against. A version that the base
 * has is left out, since the change itself is compared anyway. What the change accepts still counts: accepting
 * corrects no line.
 */
export async function recordedComparisons({ tree, base, states }: Analysis): Promise<RecordedComparison[]> {
  const wanted = [...states.values()].flatMap(({ skill, sources }) =>
    sources.flatMap(({ source, changes, accepted }) =>
      [...changes, ...accepted]
        .filter(({ was, member }) => was && !(base && sameContent(base.reader.of(source).get(member), was)))
        .map((change) => ({ skill, change })),
    ),
  );
  if (wanted.length === 0) return [];
  const versions = groupBy(wanted, ({ change }) => `${change.path}\0${change.was?.hash}`);
  const changes = [...versions.values()].flatMap(([first]) => first?.change ?? []);
  const earlier = await findInHistory(tree, changes);
  const today = await readDocuments(
    tree,
    [...earlier.keys()].map(({ path, renamedTo }) => renamedTo ?? path),
  );

  const layers: { files: ChangedFile[]; renames: Map<string, string>; stale: Map<Skill, Set<string>> }[] = [];
  for (const sameFile of groupBy(earlier, ([{ path }]) => path).values()) {
    sameFile.forEach(([{ path, renamedTo, was }, bytes], depth) => {
      const [before, after] = [decodeDocument(bytes), today.get(renamedTo ?? path)];
      const exists = tree.files.exists(path);
      if (before === undefined || (exists && after === undefined)) return;
      const layer = (layers[depth] ??= { files: [], renames: new Map(), stale: new Map() });
      layer.files.push({ path, role: roleOf(path), existed: true, exists, before, after: exists ? after : undefined });
      if (renamedTo) layer.renames.set(path, renamedTo);
      for (const { skill } of versions.get(`${path}\0${was?.hash}`) ?? [])
        remember(layer.stale, skill, () => new Set()).add(path);
    });
  }
  return layers.flatMap(({ files, renames, stale }) => ({
    comparison: new Comparison(tree, files, () => Promise.resolve(renames)),
    stale,
  }));
}
