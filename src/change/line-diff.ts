import { diffArrays } from 'diff';
import { remember } from '../base/collections.js';

export interface HunkLine {
  sign: '+' | '-' | ' ';
  text: string;
}

interface BothTexts {
  before?: string;
  after?: string;
}

/** In characters. A longer run is cut, so that one relevant line does not bring a whole file with it. */
export const LONGEST_SIDE = 700;
/** Aligning takes time by the square of the lines that are out of order. */
const MOST_MISALIGNED = 300;

const known = new WeakMap<BothTexts, HunkLine[]>();

/** Every line of both sides of a file. The hints, the witnesses and the ranking all start from this. */
export function diffOf(file: BothTexts): HunkLine[] {
  return remember(known, file, () => diffLines(linesOf(file.before), linesOf(file.after)));
}

function linesOf(text = ''): string[] {
  const lines = text === '' ? [] : text.trimEnd().split('\n');
  return /[^\S\n]\n/.test(text) ? lines.map((line) => line.trimEnd()) : lines;
}

/**
 * The places of the lines that both texts keep. One that the other side lacks has changed for certain. Where too many
 * are out of order, only those that occur once are aligned.
 */
function aligned(before: readonly string[], after: readonly string[]): [number, number][] {
  if (before.length === 0 || after.length === 0) return [];
  const tallies = new Map<string, { before: number; after: number }>();
  const tally = (lines: readonly string[], side: 'before' | 'after'): { before: number; after: number }[] =>
    lines.map((line) => {
      let counts = tallies.get(line);
      if (!counts) tallies.set(line, (counts = { before: 0, after: 0 }));
      counts[side]++;
      return counts;
    });
  const [oldLines, newLines] = [tally(before, 'before'), tally(after, 'after')];
  const align = (mostRepeats: number): [number, number][] | undefined => {
    const [olds = [], news = []] = [oldLines, newLines].map((lines) => {
      const places: number[] = [];
      lines.forEach(
        (one, at) =>
          one.before > 0 && one.after > 0 && Math.max(one.before, one.after) <= mostRepeats && places.push(at),
      );
      return places;
    });
    if (Math.abs(olds.length - news.length) > MOST_MISALIGNED) return undefined;
    const comparator = (a: number, b: number): boolean => oldLines[a] === newLines[b];
    let [oldAt, newAt] = [0, 0];
    return diffArrays(olds, news, { comparator, maxEditLength: MOST_MISALIGNED })?.flatMap(
      ({ added, removed, count }) => {
        const kept = added || removed ? [] : olds.slice(oldAt, oldAt + count);
        const pairs = kept.map((old, step): [number, number] => [old, news[newAt + step] ?? 0]);
        [oldAt, newAt] = [oldAt + (added ? 0 : count), newAt + (removed ? 0 : count)];
        return pairs;
      },
    );
  };
  return align(Infinity) ?? align(1) ?? [];
}

function diffLines(before: readonly string[], after: readonly string[]): HunkLine[] {
  const lines: HunkLine[] = [];
  const take = (sign: HunkLine['sign'], from: readonly string[], at: number, end: number, room = Infinity): number => {
    for (; at < end && room > 0; at++) room -= (lines[lines.length] = { sign, text: from[at] ?? '' }).text.length + 1;
    return at;
  };
  const compare = (oldAt: number, oldEnd: number, newAt: number, newEnd: number, isWhole: boolean): void => {
    const first = oldAt;
    const last = oldEnd;
    for (; oldAt < oldEnd && newAt < newEnd && before[oldAt] === after[newAt]; oldAt++) newAt++;
    for (; oldAt < oldEnd && newAt < newEnd && before[oldEnd - 1] === after[newEnd - 1]; oldEnd--) newEnd--;
    take(' ', before, first, oldAt);
    if (isWhole) {
      const [olds, news, oldFrom, newFrom] = [before.slice(oldAt, oldEnd), after.slice(newAt, newEnd), oldAt, newAt];
      for (const [old, now] of aligned(olds, news)) {
        compare(oldAt, oldFrom + old + 1, newAt, newFrom + now + 1, false);
        oldAt = oldFrom + old + 1;
        newAt = newFrom + now + 1;
      }
      compare(oldAt, oldEnd, newAt, newEnd, false);
    } else
      while (oldAt < oldEnd || newAt < newEnd)
        [oldAt, newAt] = [
          take('-', before, oldAt, oldEnd, LONGEST_SIDE),
          take('+', after, newAt, newEnd, LONGEST_SIDE),
        ];
    take(' ', before, oldEnd, last);
  };
  compare(0, before.length, 0, after.length, true);
  return lines;
}
