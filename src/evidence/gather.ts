import { remember, unique } from '../base/collections.js';
import { lineAround } from '../base/terms.js';
import type { Comparison } from '../change/comparison.js';
import { recordedComparisons } from '../change/recorded.js';
import type { LineRef } from '../model/report.js';
import { isShownAsMistake, isSilenced, writesFile } from '../pages/excuses.js';
import { loadPages } from '../pages/load-pages.js';
import type { Page } from '../pages/page.js';
import type { Analysis } from '../staleness/analysis.js';
import type { Codebase } from './codebase.js';
import type { Evidence, Examined } from './evidence.js';
import { impacts } from './impact.js';
import { readChange } from './read-change.js';
import { assertedOf, type Found, toWrongLines } from './wrong-lines.js';

/** What an audit has found in history already. */
export interface Prior {
  pages: readonly Page[];
  codebase: Codebase;
  found: Found[];
}

/** Which lines of each skill the change, and the changes since its record, make wrong. */
export async function gatherEvidence(analysis: Analysis, prior?: Prior): Promise<Evidence> {
  const { base, tree, graph } = analysis;
  const pages = prior?.pages ?? (await loadPages(analysis));
  const change = base && (await readChange(analysis, base, pages));
  const examined: Examined[] = change ? [{ comparison: change.comparison, pages, introduced: true }] : [];
  for (const { comparison, stale } of await recordedComparisons(analysis)) {
    const own = pages.filter(({ skill }) => stale.has(skill));
    examined.push({ comparison, pages: own, introduced: base ? false : null, stale });
  }

  const found = [...(prior?.found ?? [])];
  let codebase = prior?.codebase;
  for (const { comparison, pages: own, introduced, stale } of examined.filter((one) => mayBreakLines(one.comparison))) {
    const { claimsIn, Codebase, Scene } = await import('./all-kinds.js');
    codebase ??= new Codebase(tree, graph, pages);
    for (const claim of await claimsIn(new Scene(comparison, own, codebase)))
      if (!stale || claim.paths.some((path) => stale.get(claim.page.skill)?.has(path)))
        found.push({ claim, introduced });
  }

  const installed = new Map<string, boolean>();
  const isInstalled = (path = ''): boolean =>
    remember(installed, path, () => !tree.files.exists(path) && pages.some((page) => writesFile(page, path)));
  const ours = codebase ? await (await import('./all-kinds.js')).withoutForeignSkills(found, codebase) : [];
  const standing = ours.filter(
    ({ claim }) =>
      !isInstalled(claim.paths[0]) &&
      !isSilenced(claim.page, claim) &&
      (claim.subject === 'stamp' || !claim.page.isDeclaration(claim.start)) &&
      !isShownAsMistake(claim.page, claim),
  );
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const textOf = ({ file, line }: LineRef): string => {
    const page = byFile.get(file);
    return page ? lineAround(page.text, page.lines().startOf(line)) : '';
  };
  const asserted = toWrongLines(await assertedOf(standing, base), textOf);
  const wrongLines = asserted.filter(({ subject }) => subject !== 'stamp');
  const doubted = standing
    .filter(({ claim }) => claim.subject !== 'stamp')
    .map(({ claim: { page, start, paths, before } }) => {
      return { page, start, because: before === undefined ? undefined : { path: paths[0] ?? '', text: `-${before}` } };
    });
  return {
    examined,
    wrongLines,
    stamps: asserted.filter(({ subject }) => subject === 'stamp'),
    skills: impacts(analysis, { examined, wrongLines, doubted }),
    textOf,
    passedOver: unique([...(change?.passedOver ?? []), ...(codebase?.passedOver ?? [])]).sort(),
  };
}

/** A change that only adds files, or adds to documents, does not even load the kinds. */
function mayBreakLines({ files, shrunk }: Comparison): boolean {
  return shrunk.length > 0 || files.some(({ existed, exists, role }) => existed && (!exists || role === 'product'));
}
