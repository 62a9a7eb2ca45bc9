import { lineAround } from '../base/terms.js';
import { recordedComparisons } from '../change/recorded.js';
import type { LineRef } from '../model/report.js';
import { isShownAsMistake, isSilenced } from '../pages/excuses.js';
import { loadPages } from '../pages/load-pages.js';
import type { Page } from '../pages/page.js';
import type { Analysis } from '../staleness/analysis.js';
import { Codebase } from './codebase.js';
import type { Evidence, Examined } from './evidence.js';
import { impacts } from './impact.js';
import { readChange } from './read-change.js';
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
  const change = base && (await readChange(analysis, base, pages));
  const examined: Examined[] = change ? [{ comparison: change.comparison, pages, introduced: true }] : [];
  for (const { comparison, stale } of await recordedComparisons(analysis)) {
    const own = pages.filter(({ skill }) => stale.has(skill));
    examined.push({ comparison, pages: own, introduced: base ? false : null, stale });
  }
  for (const { comparison, pages, introduced, stale } of examined) {
    // A change that removes nothing does not even load the kinds.
    if (!comparison.removesAnything) continue;
    for (const claim of await (await import('./all-kinds.js')).claimsIn({ comparison, pages, codebase }))
      if (!stale || claim.paths.some((path) => stale.get(claim.page.skill)?.has(path)))
        found.push({ claim, introduced });
  }

  const standing = found.filter(
    ({ claim }) =>
      !isSilenced(claim.page, claim) && !claim.page.isDeclaration(claim.start) && !isShownAsMistake(claim.page, claim),
  );
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const textOf = ({ file, line }: LineRef): string => {
    const page = byFile.get(file);
    return page ? lineAround(page.text, page.lines().startOf(line)) : '';
  };
  const wrongLines = toWrongLines(await sureOnes(standing, base), textOf);
  const doubted = standing.map(({ claim }) => claim);
  return {
    examined,
    wrongLines,
    skills: impacts(analysis, { examined, wrongLines, doubted }),
    textOf,
    passedOver: change?.passedOver ?? [],
  };
}
