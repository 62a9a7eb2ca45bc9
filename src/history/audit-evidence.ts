import { Codebase } from '../evidence/codebase.js';
import type { Evidence } from '../evidence/evidence.js';
import { gatherEvidence } from '../evidence/gather.js';
import type { Commit } from '../git/log.js';
import { loadPages } from '../pages/load-pages.js';
import type { Audited } from '../staleness/last-edit.js';
import { lastChangesOf } from './file-pasts.js';
import { pastClaims } from './past-claims.js';

export async function auditEvidence(analysis: Audited, onProgress: (line: string) => void): Promise<Evidence> {
  const { tree, graph, history, states } = analysis;
  const pages = await loadPages(analysis);
  const codebase = new Codebase(tree, graph, pages);
  const realPathOf = (path: string): string => tree.files.follow(path) ?? path;
  const changed = [...states.values()].flatMap(({ sources }) => sources.flatMap(({ changes }) => changes));
  const [found, lastChanges] = await Promise.all([
    pastClaims(history, pages, codebase, onProgress),
    lastChangesOf(
      changed.map(({ path }) => realPathOf(path)),
      history.log,
      tree,
    ),
  ]);
  const lastOf = (paths: readonly string[]): Commit | undefined =>
    paths.flatMap((path) => lastChanges.get(realPathOf(path)) ?? []).sort((a, b) => a.age - b.age)[0];
  const evidence = await gatherEvidence(analysis, { pages, codebase, found });
  return {
    ...evidence,
    wrongLines: evidence.wrongLines.map((wrong) => ({ ...wrong, commit: wrong.commit ?? lastOf(wrong.paths) })),
    commitBehind: (changes) => lastOf(changes.map(({ path }) => path)),
  };
}
