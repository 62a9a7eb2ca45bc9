import { once, remember } from '../base/collections.js';
import { likenessOfLines, wordsOfLine } from '../prose/line-words.js';
import { type ChangedFile, changedLinesOf } from './comparison.js';

/** A word that a change took from a line. */
export interface LostWord {
  word: string;
  file: ChangedFile;
  before: string;
  /** The line as it was edited, unless it was deleted or written anew. */
  after?: string;
  /** The word that took its place there. */
  heir?: string;
}

/** The share of their words that two lines must have in common for one to be the other, edited. */
const LEAST_LIKENESS = 0.5;
/** A word on more added lines than this finds none of them. */
const MOST_LINES_OF_WORD = 30;

/** The words that `pick` takes from each removed line of a file, less those that an edit of the line kept. */
export function wordsLostBy(file: ChangedFile, pick: (line: string) => string[]): LostWord[] {
  const { removed, added } = changedLinesOf(file);
  const addedByWord = once(() => {
    const index = new Map<string, { line: string; words: string[] }[]>();
    for (const line of added) {
      const entry = { line, words: wordsOfLine(line) };
      for (const word of new Set(entry.words)) remember(index, word, () => []).push(entry);
    }
    return index;
  });
  return removed.flatMap((before) => {
    const picked = pick(before);
    const old = picked.length > 0 ? wordsOfLine(before) : [];
    const sharing = old
      .map((word) => addedByWord().get(word) ?? [])
      .filter(({ length }) => length <= MOST_LINES_OF_WORD);
    const [best] = [...new Set(sharing.flat())]
      .map(({ line, words }) => ({ line, words, alike: likenessOfLines(old, words) }))
      .sort((a, b) => b.alike - a.alike);
    const { line: after, words: fresh = [] } = best && best.alike >= LEAST_LIKENESS ? best : {};
    return picked
      .filter((word) => !fresh.includes(word))
      .map((word) => {
        const at = old.indexOf(word);
        const isInItsPlace = (place: number): boolean =>
          fresh[place - 1] === old[at - 1] || fresh[place + 1] === old[at + 1];
        return {
          word,
          file,
          before,
          after,
          heir: fresh.find((one, place) => !old.includes(one) && isInItsPlace(place)),
        };
      });
  });
}
