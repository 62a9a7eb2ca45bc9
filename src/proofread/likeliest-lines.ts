import { groupBy, remember } from '../base/collections.js';
import type { Hunk } from '../change/hunks.js';
import type { Page } from '../pages/page.js';
import type { Askable } from './askable.js';
import { SIZE_OF_GAPS, sizeOfLine, sizeOfTitle } from './prompt.js';

/** Which lines of a skill fit in a question. Sizes are in characters. */

/** A skill is cut at its headings and blank lines, into passages of about this size. */
const PASSAGE_SIZE = 600;
/** A passage of the skill's own file goes before one of a support page that scores less than this. */
const LEAST_SUPPORT_SCORE = 0.15;

interface Stretch {
  page: Page;
  lines: number[];
  size: number;
  score: number;
}

/** The skill's own file is shown whole where it fits. Of its other pages, those that speak of the hunks come first. */
export function likeliestLines(
  { pages, pairings, hasDocument }: Askable,
  hunks: readonly Hunk[],
  size: number,
): Map<Page, Set<number>> {
  const shownHunks = new Set(hunks);
  const byPage = groupBy(
    pairings.filter(({ hunk }) => shownHunks.has(hunk)),
    ({ page }) => page,
  );
  const stretches = pages.flatMap((page, index) => {
    const scores = new Map(
      byPage
        .get(page)
        ?.toReversed()
        .map(({ line, score }) => [line, score]),
    );
    if (index === 0)
      return stretchesOf(page, scores.set(1, scores.get(1) ?? LEAST_SUPPORT_SCORE)).map((one) => ({
        ...one,
        score: one.score + LEAST_SUPPORT_SCORE,
      }));
    return scores.size > 0 || hasDocument
      ? stretchesOf(page, scores).filter(({ score }) => hasDocument || score >= LEAST_SUPPORT_SCORE)
      : [];
  });

  const shown = new Map<Page, Set<number>>();
  let room = size;
  for (const { page, lines, size } of stretches.sort((a, b) => b.score - a.score)) {
    const cost = size + (shown.has(page) ? 0 : sizeOfTitle(page.file));
    if (cost > room) continue;
    room -= cost;
    for (const line of lines) remember(shown, page, () => new Set()).add(line);
  }
  return new Map(pages.flatMap((page) => (shown.has(page) ? [[page, shown.get(page) ?? new Set()] as const] : [])));
}

/** Each has the heading that it stands under, and the score of its likeliest line. */
function stretchesOf(page: Page, scores: ReadonlyMap<number, number>): Stretch[] {
  const texts = page.text.split('\n');
  const stretches: Stretch[] = [];
  let [heading, isInFence] = [0, false];
  for (const [index, text] of texts.entries()) {
    if (/^\s*(?:```|~~~)/.test(text)) isInFence = !isInFence;
    const isHeading = !isInFence && /^#{1,6} /.test(text);
    const isBreak = !isInFence && text === '';
    let last = stretches.at(-1);
    if (isHeading) heading = index + 1;
    if (!last || isHeading || last.size + text.length > PASSAGE_SIZE * (isBreak ? 1 : 3)) {
      const lines = heading > 0 && !isHeading ? [heading] : [];
      stretches.push(
        (last = {
          page,
          lines,
          size: sizeOfLine(heading, texts[heading - 1] ?? '') * lines.length + SIZE_OF_GAPS,
          score: 0,
        }),
      );
    }
    last.lines.push(index + 1);
    last.size += sizeOfLine(index + 1, text);
    last.score = Math.max(last.score, scores.get(index + 1) ?? 0);
  }
  return stretches;
}
