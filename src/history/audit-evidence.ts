import { Codebase } from '../evidence/codebase.js';
import type { Evidence, WrongLine } from '../evidence/evidence.js';
import { gatherEvidence } from '../evidence/gather.js';
import type { Commit } from '../git/commits.js';
import type { SourceChange } from '../model/report.js';
import { loadPages } from '../pages/load-pages.js';
import type { Audited } from '../staleness/last-edit.js';
import { pastClaims } from './past-claims.js';

export async function auditEvidence(analysis: Audited, onProgress: (line: string) => void): Promise<Evidence> {
  const { tree, graph, history } = analysis;
  const pages = await loadPages(analysis);
  const codebase = new Codebase(tree, graph, pages);
  const { found, lastChanges } = await pastClaims(history, pages, codebase, onProgress);
  const commitBehind = (changes: readonly Pick<SourceChange, 'path'>[]): Commit | undefined =>
    changes
      .flatMap(({ path }) => history.commits.get(lastChanges.get(tree.files.follow(path) ?? path) ?? '') ?? [])
      .sort((a, b) => a.age - b.age)[0];
  const evidence = await gatherEvidence(analysis, { pages, codebase, found });
  const dated = (wrong: WrongLine): WrongLine => ({
    ...wrong,
    commit: wrong.commit ?? commitBehind(wrong.paths.map((path) => ({ path }))),
  });
  return { ...evidence, wrongLines: evidence.wrongLines.map(dated), commitBehind };
}
