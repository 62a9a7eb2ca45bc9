import { diffArrays } from 'diff';
import { remember } from '../base/collections.js';
import type { ChangedFile } from './comparison.js';

export interface HunkLine {
  sign: '+' | '-' | ' ';
  text: string;
}

/** A few changed lines that stand together, with the unchanged ones around them. */
export interface Hunk {
  file: ChangedFile;
  /** Its place among the lines of the file's whole diff. */
  at: number;
  lines: HunkLine[];
}

const CONTEXT_LINES = 3;
/** A longer run is cut, so that one relevant line does not bring a whole file with it. */
const MOST_LINES_OF_A_SIDE = 16;
/** Aligning takes time by the square of the lines that moved. Past this many, all between them counts as replaced. */
const MOST_MOVED_LINES = 400;

const known = new WeakMap<ChangedFile, Hunk[]>();

export function hunksOf(file: ChangedFile): Hunk[] {
  return remember(known, file, () => {
    const lines = diffLines(linesOf(file.before), linesOf(file.after));
    const hunks: Hunk[] = [];
    for (let [at, shown] = [0, 0]; at < lines.length; at++) {
      if (lines[at]?.sign === ' ') continue;
      const from = Math.max(shown, at - CONTEXT_LINES);
      const full = at + 2 * MOST_LINES_OF_A_SIDE;
      // A removed line stays with the lines that replace it.
      const isCut = (end: number): boolean => end >= full && (lines[end - 1]?.sign === '+' || lines[end]?.sign !== '+');
      let unchanged = 0;
      for (; at < lines.length && unchanged < CONTEXT_LINES && !isCut(at); at++)
        unchanged = lines[at]?.sign === ' ' ? unchanged + 1 : 0;
      hunks.push({ file, at: from, lines: lines.slice(from, at) });
      shown = at--;
    }
    return hunks;
  });
}

function linesOf(text = ''): string[] {
  return text === ''
    ? []
    : text
        .trimEnd()
        .split('\n')
        .map((line) => line.trimEnd());
}

/** Every line of both texts. One that the other side lacks has changed for certain, so only the rest are aligned. */
function diffLines(before: readonly string[], after: readonly string[]): HunkLine[] {
  const sharedWith = (own: readonly string[], other: ReadonlySet<string>): number[] =>
    [...own.keys()].filter((at) => other.has(own[at] ?? ''));
  const [olds, news] = [sharedWith(before, new Set(after)), sharedWith(after, new Set(before))];
  const comparator = (a: number, b: number): boolean => before[a] === after[b];
  const parts = diffArrays(olds, news, { comparator, maxEditLength: MOST_MOVED_LINES }) ?? [];

  const lines: HunkLine[] = [];
  let [oldAt, newAt, oldShared, newShared] = [0, 0, 0, 0];
  const replaceUpTo = (oldEnd: number, newEnd: number): void => {
    while (oldAt < oldEnd || newAt < newEnd) {
      for (const end = Math.min(oldEnd, oldAt + MOST_LINES_OF_A_SIDE); oldAt < end; oldAt++)
        lines.push({ sign: '-', text: before[oldAt] ?? '' });
      for (const end = Math.min(newEnd, newAt + MOST_LINES_OF_A_SIDE); newAt < end; newAt++)
        lines.push({ sign: '+', text: after[newAt] ?? '' });
    }
  };
  for (const { added, removed, count } of parts) {
    for (let step = 0; !added && !removed && step < count; step++) {
      replaceUpTo(olds[oldShared + step] ?? 0, news[newShared + step] ?? 0);
      lines.push({ sign: ' ', text: before[oldAt++] ?? '' });
      newAt++;
    }
    if (!added) oldShared += count;
    if (!removed) newShared += count;
  }
  replaceUpTo(before.length, after.length);
  return lines;
}
