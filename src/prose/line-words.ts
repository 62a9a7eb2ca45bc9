import { isCodeShaped, type TermMatch } from '../base/terms.js';

/** The words of a command line or a line of documentation, in which a path or a flag is one word. */

const WORD =
  /https?:\/\/(?![\w.-]*localhost|127\.)[\w./~%@-]*\w|(?<=:)\d+|(?:~?\/|\.{1,2}\/|[.$@]|--?)?[\wÀ-ÖØ-öø-ɏ](?:[\wÀ-ÖØ-öø-ɏ./@-]*[\wÀ-ÖØ-öø-ɏ])?/g;
const LONGEST_LINE = 1_000;

export const wordsOfLine = (line: string): string[] => (line.length > LONGEST_LINE ? [] : (line.match(WORD) ?? []));

export const placedWordsOf = (line: string): TermMatch[] =>
  [...line.matchAll(WORD)].map(({ 0: term, index: start }) => ({ term, start, end: start + term.length }));

/** From 0 to 1. */
export function likenessOfLines(some: readonly string[], others: readonly string[]): number {
  const known = new Set(others);
  return (2 * new Set(some.filter((word) => known.has(word))).size) / (new Set(some).size + known.size);
}

/** A `place` is a path, an address or a dotted key. */
export type Shape = 'flag' | 'number' | 'place' | 'name' | 'word';

/** The first that fits. Versions, dates, e-mail addresses and short words have no shape. */
const SHAPES: [RegExp, Shape | undefined][] = [
  [/^v?\d+\.\d+\.\d|^\d{4}-\d\d|^[\w.-]+@[\w-]+\.[a-z]|^(?:e\.g|i\.e)$/, undefined],
  [/^--?[A-Za-z]/, 'flag'],
  [/^\d[\w.-]*$/, 'number'],
  [/[./]/, 'place'],
  [/^_|_$/, 'name'],
  [/.{4}/, 'word'],
];

export function shapeOf(word = ''): Shape | undefined {
  return isCodeShaped(word) ? 'name' : SHAPES.find(([pattern]) => pattern.test(word))?.[1];
}

/** A common word means the same on two lines that have this many of its neighbours in common, or one and most else. */
const LEAST_NEIGHBOURS = 3;
const LEAST_LIKENESS = 0.7;
const MOST_WORDS_OF_COMMAND = 3;

/** Whether two lines both have a word, and say the same thing with it. */
export function isSameUse(word: string, line: readonly string[], other: readonly string[]): boolean {
  const [shape, at, there] = [shapeOf(word), line.indexOf(word), other.indexOf(word)];
  if (there === -1 || shape === 'place' || shape === 'name') return there !== -1;
  if (shape === 'flag' && commandOf(line).includes(' ') && commandOf(line) === commandOf(other)) return true;
  const isPort = (before = ''): boolean => /localhost$|^-*port$/i.test(before);
  if (shape === 'number' && isPort(line[at - 1]) && isPort(other[there - 1])) return true;
  const neighbours = sharedNeighbours(word, line, other);
  return neighbours >= LEAST_NEIGHBOURS || (neighbours > 0 && likenessOfLines(line, other) >= LEAST_LIKENESS);
}

/** How many words in a row two lines have in common around a word that both have. */
export function sharedNeighbours(word: string, line: readonly string[], other: readonly string[]): number {
  const [at, there] = [line.indexOf(word), other.indexOf(word)];
  const sharedOn = (side: number): number => {
    let step = side;
    while (line[at + step] && line[at + step]?.toLowerCase() === other[there + step]?.toLowerCase()) step += side;
    return Math.abs(step) - 1;
  };
  return at === -1 || there === -1 ? 0 : sharedOn(-1) + sharedOn(1);
}

function commandOf(words: readonly string[]): string {
  const end = words.findIndex((word) => !/^[a-z][a-z-]*$/.test(word));
  return words.slice(0, Math.min(end, MOST_WORDS_OF_COMMAND)).join(' ');
}
