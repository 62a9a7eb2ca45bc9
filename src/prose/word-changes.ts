import { diffArrays } from 'diff';
import type { Span } from '../base/lines.js';

/** A run of words that differs between two statements. */
export interface WordChange {
  removed: string[];
  added: string[];
  /** The removed words in the old statement, and the added ones in the new. */
  was: Span;
  now: Span;
}

const TOKEN =
  /[\p{sc=Han}々]+|[\p{sc=Katakana}ー]+|\p{sc=Hiragana}+|(?:[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]\p{M}*)+(?:['’-]\p{sc=Latin}+)*|\d+/gu;

const wordOf = ([word]: RegExpExecArray): string => word.normalize().toLowerCase().replace('’', "'");

export function plainWords(text: string): string[] {
  return [...text.matchAll(TOKEN)].map(wordOf);
}

export function wordChangesBetween(before: string, after: string): WordChange[] {
  const [old, fresh] = [[...before.matchAll(TOKEN)], [...after.matchAll(TOKEN)]];
  const spanOf = (tokens: RegExpExecArray[], from: number, to: number): Span => {
    const [first, last] = [tokens[from], tokens[to - 1]];
    return first && last && to > from ? { start: first.index, end: last.index + last[0].length } : { start: 0, end: 0 };
  };
  const changes: WordChange[] = [];
  let [at, now] = [0, 0];
  let open: [number, number] | undefined;
  for (const { added, removed, count } of [
    ...diffArrays(old.map(wordOf), fresh.map(wordOf)),
    { added: false, removed: false, count: 0 },
  ]) {
    if (added || removed) open ??= [at, now];
    else if (open) {
      const [from, to] = open;
      changes.push({
        removed: old.slice(from, at).map(wordOf),
        added: fresh.slice(to, now).map(wordOf),
        was: spanOf(old, from, at),
        now: spanOf(fresh, to, now),
      });
      open = undefined;
    }
    if (!added) at += count;
    if (!removed) now += count;
  }
  return changes;
}
