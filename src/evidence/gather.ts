import { groupBy } from '../base/collections.js';
import type { LineRef } from '../model/report.js';
import type { Analysis } from '../staleness/analysis.js';
import type { Claim, Scene } from './claim.js';
import { Codebase } from './codebase.js';
import type { Evidence } from './evidence.js';
import { impacts, WEIGHTS } from './impact.js';
import { isShownAsMistake, isSilenced } from './pages/excuses.js';
import { loadPages } from './pages/load-pages.js';
import type { Page } from './pages/page.js';
import { readChange } from './read-change.js';
import { recordedComparisons } from './recorded.js';
import { relatedLines, type RelatedLine } from './related.js';
import { lineAround } from './terms.js';
import { sureOnes, toWrongLines, type Found } from './wrong-lines.js';

/** Which lines of each skill the change, and the changes since its record, make wrong. */
export async function gatherEvidence(analysis: Analysis): Promise<Evidence> {
  return weighEvidence(analysis, await loadPages(analysis), new Codebase(analysis.tree, analysis.graph), []);
}

/** `found` holds what is known already, and is added to. */
export async function weighEvidence(
  analysis: Analysis,
  pages: readonly Page[],
  codebase: Codebase,
  found: Found[],
): Promise<Evidence> {
  const { base } = analysis;
  const related: RelatedLine[][] = [];
  const compared = new Set<string>();

  const examine = async (
    scene: Scene,
    introduced: boolean | null,
    counts: (claim: Claim) => boolean,
  ): Promise<void> => {
    // A change that removes nothing does not even load the kinds.
    const claims = scene.comparison.removesAnything ? await (await import('./all-kinds.js')).claimsIn(scene) : [];
    for (const claim of claims.filter(counts)) found.push({ claim, introduced });
    related.push(relatedLines(scene));
    for (const { path, before, after } of scene.comparison.files)
      if ((before ?? after) !== undefined) compared.add(path);
  };

  const change = base && (await readChange(analysis, base, pages));
  if (change) await examine({ comparison: change.comparison, pages, codebase }, true, () => true);
  for (const { comparison, stale } of await recordedComparisons(analysis)) {
    const own = pages.filter(({ skill }) => stale.has(skill));
    await examine({ comparison, pages: own, codebase }, base ? false : null, ({ page, paths }) =>
      paths.some((path) => stale.get(page.skill)?.has(path)),
    );
  }

  const standing = found.filter(
    ({ claim }) =>
      !isSilenced(claim.page, claim) && !claim.page.isDeclaration(claim.start) && !isShownAsMistake(claim.page, claim),
  );
  const wrong = await sureOnes(standing, base);

  const weighed = [
    ...wrong.map(({ claim }) => ({ ...claim, weight: WEIGHTS.wrong })),
    ...standing.map(({ claim }) => ({ ...claim, weight: WEIGHTS.doubted })),
    ...related.flat().filter((line) => !isSilenced(line.page, { start: line.start, end: line.start })),
  ];
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const textOf = ({ file, line }: LineRef): string => {
    const page = byFile.get(file);
    return page ? lineAround(page.text, page.lines().startOf(line)) : '';
  };
  return {
    wrongLines: toWrongLines(wrong, textOf),
    skills: impacts(
      analysis,
      groupBy(weighed, ({ page }) => page.skill),
      compared,
    ),
    textOf,
    passedOver: change?.passedOver ?? [],
  };
}
