import { structuredPatch } from 'diff';
import { unique } from '../base/collections.js';
import { type Heading, headingsOf } from '../markdown/headings.js';
import type { Difference } from './review.js';

const CONTEXT_LINES = 2;
/** Bounds the work, which grows with the square of the number of changed lines. */
const MOST_EDITS = 1_500;

/** How two texts differ, or one line when that is too much to show. */
export function differenceBetween(before: string, after: string, markdown: boolean): Difference | string {
  const ended = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`);
  const patch = structuredPatch('', '', ended(before), ended(after), '', '', {
    context: CONTEXT_LINES,
    maxEditLength: MOST_EDITS,
  });
  if (!patch) return 'Too much of it changed to show here.';
  if (patch.hunks.length === 0) return before === after ? 'Its text is the same.' : 'Only its final newline changed.';

  const headingBefore = headingFinder(markdown ? headingsOf(before) : undefined);
  const headingAfter = headingFinder(markdown ? headingsOf(after) : undefined);
  const difference: Difference = { headings: [], lines: [], added: 0, removed: 0 };
  const headings: (string | undefined)[] = [];
  for (const hunk of patch.hunks) {
    difference.lines.push(`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines);
    let [oldLine, newLine] = [hunk.oldStart, hunk.newStart];
    for (const line of hunk.lines) {
      // The blank line before a new heading does not change the section above it.
      const counts = line.slice(1).trim() !== '';
      if (line.startsWith('-')) difference.removed++;
      if (line.startsWith('+')) difference.added++;
      if (counts && line.startsWith('-')) headings.push(headingBefore(oldLine));
      if (counts && line.startsWith('+')) headings.push(headingAfter(newLine));
      if (!line.startsWith('+')) oldLine++;
      if (!line.startsWith('-')) newLine++;
    }
  }
  return { ...difference, headings: unique(headings).filter((title): title is string => Boolean(title)) };
}

/** The title above a line. Lines must be asked for in rising order. */
function headingFinder(headings: readonly Heading[] = []): (line: number) => string | undefined {
  let passed = 0;
  return (line) => {
    while ((headings[passed]?.line ?? Infinity) <= line) passed++;
    return headings[passed - 1]?.title;
  };
}
