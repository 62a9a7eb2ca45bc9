import { groupBy } from '../base/collections.js';
import { wordsOfLine } from '../prose/line-words.js';
import { isNumberWord } from '../prose/vocabulary.js';
import { type ChangedFile, changedLinesOf } from './comparison.js';
import { type LostWord, wordsLostBy } from './lost-words.js';

/** A word that an edit replaced, with the words that stood before and after it. */
export interface Swap extends LostWord {
  heir: string;
  left?: string;
  right?: string;
}

export const isNumber = (word: string): boolean => /^\$?\d+(?:\.\d+)?$/.test(word) || isNumberWord(word);

/** The words that a file now has less often. */
function wordsShedBy(file: ChangedFile): string[] {
  const balance = new Map<string, number>();
  const { removed, added } = changedLinesOf(file);
  for (const word of removed.flatMap(wordsOfLine)) balance.set(word, (balance.get(word) ?? 0) + 1);
  for (const word of added.flatMap(wordsOfLine)) if (balance.has(word)) balance.set(word, (balance.get(word) ?? 0) - 1);
  return [...balance].flatMap(([word, count]) => (count > 0 ? word : []));
}

/**
 * The swaps of the words that pass `matters`, which is told how many files shed the word. Equal swaps form a group.
 * For a number, the next word must be equal too, so `50 commands` and `50 seconds` are in different groups.
 */
export function swapsIn(files: readonly ChangedFile[], matters: (word: string, files: number) => boolean): Swap[][] {
  const edited = files.filter((file) => changedLinesOf(file).added.length > 0);
  const shed = groupBy(edited.flatMap(wordsShedBy), (word) => word);
  const shared = new Set([...shed].flatMap(([word, times]) => (matters(word, times.length) ? word : [])));
  const swaps = (shared.size > 0 ? edited : [])
    .flatMap((file) => wordsLostBy(file, (line) => wordsOfLine(line).filter((word) => shared.has(word))))
    .flatMap(({ heir, ...lost }): Swap | [] => {
      const words = wordsOfLine(lost.before);
      const at = words.indexOf(lost.word);
      return heir === undefined ? [] : { ...lost, heir, left: words[at - 1], right: words[at + 1] };
    });
  const keyOf = ({ word, heir, right }: Swap): string => `${word} ${heir} ${isNumber(word) ? right : ''}`.toLowerCase();
  return [...groupBy(swaps, keyOf).values()];
}
