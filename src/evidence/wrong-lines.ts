import { groupBy, remember, unique } from '../base/collections.js';
import type { Commit } from '../git/commits.js';
import type { Base } from '../staleness/base.js';
import { childOf, relativeTo } from '../tree/paths.js';
import type { Claim } from './claim.js';
import type { Evidence, WrongLine } from './evidence.js';
import { isShownAsHistory } from '../pages/excuses.js';
import type { Page } from '../pages/page.js';
import { readDocuments } from '../tree/read-documents.js';
import { escapeRegExp } from '../base/terms.js';

/** From claims to the lines that are asserted to be wrong. */

export interface Found {
  claim: Claim;
  introduced: boolean | null;
  /** In an audit, the one that made it wrong. */
  commit?: Commit;
}

/** The claims that leave no doubt. */
export async function sureOnes(found: readonly Found[], base: Base | undefined): Promise<Found[]> {
  const sure = found.filter(
    ({ claim }) => claim.sure && !isShownAsHistory(claim.page, claim) && !namesReplacement(claim),
  );
  const isNew = await newWordsTest(
    base,
    sure.map(({ claim }) => claim),
  );
  return withoutOverlaps(sure.filter(({ claim, introduced }) => !(introduced && isNew(claim))));
}

/** A line that gives the old name beside the new is telling the reader of the change. */
function namesReplacement({ page, subject, term, replacement, ...span }: Claim): boolean {
  if (replacement === undefined || subject === 'value') return false;
  const { left, right } = page.around(span);
  return (
    !term.includes(replacement) &&
    new RegExp(`(?<![\\w/-])${escapeRegExp(replacement)}(?![\\w/:-])`).test(`${left} ${right}`)
  );
}

/** Whoever brings a term into a skill in the change that removes it knows that it is gone. */
async function newWordsTest(base: Base | undefined, claims: readonly Claim[]): Promise<(claim: Claim) => boolean> {
  if (!base) return () => false;
  const earlierFile = ({ file, skill }: Page): string =>
    childOf(base.earlier.get(skill)?.dir ?? skill.dir, relativeTo(skill.dir, file));
  const touched = unique(claims.map(({ page }) => page).filter(({ file }) => base.touched.has(file)));
  const texts = await readDocuments(base.tree, touched.map(earlierFile));
  const words = new Map(touched.map((page) => [page, texts.get(earlierFile(page))?.replace(/[\s*_]+/g, '') ?? '']));
  return ({ page, term }) => words.get(page)?.includes(term.replace(/[\s*_]+/g, '')) === false;
}

/** The first claim on any words stands. What was wrong against the record alone was wrong before the change. */
function withoutOverlaps(found: readonly Found[]): Found[] {
  const kept = new Map<string, Found[]>();
  for (const one of found) {
    const { page, start, end } = one.claim;
    const [first, last] = [page.lineAt(start), page.lineAt(end)];
    const onLines = Array.from(
      { length: last - first + 1 },
      (_, index) => kept.get(`${page.file}\0${first + index}`) ?? [],
    ).flat();
    if (!onLines.some(({ claim }) => claim.start < end && start < claim.end))
      remember(kept, `${page.file}\0${first}`, () => []).push(one);
  }
  return [...kept.values()].flat();
}

/** One for each term on a line, however often it stands there. */
export function toWrongLines(found: readonly Found[], textOf: Evidence['textOf']): WrongLine[] {
  const groups = groupBy(found, ({ claim: { page, start, term, replacement } }) =>
    [page.file, page.lineAt(start), term, replacement].join('\0'),
  );
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const { page, start, subject, term, replacement, paths, before, after } = first.claim;
    const place = { file: page.file, line: page.lineAt(start) };
    const edits = [first, ...others].flatMap(({ claim }) =>
      replacement === undefined ? [] : (claim.edit ?? { start: claim.start, end: claim.end, text: replacement }),
    );
    return {
      ...place,
      skill: page.skill,
      text: textOf(place),
      subject,
      term,
      replacement,
      paths,
      before,
      after,
      edits,
      introduced: first.introduced,
      commit: first.commit,
    };
  });
}
