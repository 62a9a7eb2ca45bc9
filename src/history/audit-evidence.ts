import type { Commit } from '../git/commits.js';
import type { SourceChange } from '../model/report.js';
import type { Audited } from '../staleness/last-edit.js';
import { Codebase } from '../evidence/codebase.js';
import type { Evidence, WrongLine } from '../evidence/evidence.js';
import { weighEvidence } from '../evidence/gather.js';
import { loadPages } from '../pages/load-pages.js';
import { pastClaims } from './past-claims.js';

export async function auditEvidence(analysis: Audited, onProgress: (line: string) => void): Promise<Evidence> {
  const { tree, graph, history } = analysis;
  const pages = await loadPages(analysis);
  const codebase = new Codebase(tree, graph, { remembers: true });
  const { found, rewrites } = await pastClaims(history, pages, codebase, onProgress);
  const commitBehind = (changes: readonly SourceChange[]): Commit | undefined =>
    changes
      .flatMap(({ path }) => history.commits.get(rewrites.get(tree.files.follow(path) ?? path)?.[0] ?? '') ?? [])
      .sort((a, b) => a.age - b.age)[0];
  const evidence = await weighEvidence(analysis, pages, codebase, found);
  const dated = (wrong: WrongLine): WrongLine => ({
    ...wrong,
    commit: wrong.commit ?? commitBehind(wrong.paths.map((path) => ({ path, change: 'modified' }))),
  });
  return { ...evidence, wrongLines: evidence.wrongLines.map(dated), commitBehind };
}
