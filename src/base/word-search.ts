import { once, remember } from './collections.js';
import { longestPiece, READS_VARIABLE } from './terms.js';

/** After this many searches of a text, an index of its words is cheaper. */
const MOST_SEARCHES = 40;
const REACH = 150;
const TOOL_PREFIX = /\bmcp__[\w-]+__$/;
const GOES_ON = /^(?:[\w$]|-\w|[.,]\d)/;
const WORD_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

const isInWord = (text: string, at: number): boolean => WORD_CHARACTERS[text.charCodeAt(at)] === 1;
const leftOf = (text: string, at: number): string => text.slice(Math.max(0, at - REACH), at);

/**
 * Whether a text has a whole word, or has it in `mcp__server__tool` or `$A_VARIABLE`. `use` is held against the text
 * around each place, with `\0` for the word.
 */
export function hasWord(text: string, word: string, use?: RegExp): boolean {
  for (let at = text.indexOf(word); at !== -1 && word !== ''; at = text.indexOf(word, at + 1))
    if (isWordAt(text, at, at + word.length, use)) return true;
  return false;
}

function isWordAt(text: string, at: number, end: number, use?: RegExp): boolean {
  if (isInWord(text, end)) return false;
  // `wait` is a word of `wait-for`, but `max-wait` and `--wait` are not `max-wait-ms` and `--wait-for`.
  if (text[end] === '-' && /\w/.test(text.charAt(end + 1)) && text.slice(at, end).includes('-')) return false;
  const isTool = (): boolean => text.startsWith('__', at - 2) && TOOL_PREFIX.test(leftOf(text, at));
  if (isInWord(text, at - 1) && !isTool() && !READS_VARIABLE.test(text.slice(at - 1, end))) return false;
  return !use || use.test(`${leftOf(text, at)}\0${text.slice(end, end + REACH)}`);
}

/** Whether a text has these characters, and not as part of a longer name or number: `--out` is not in `--out-dir`. */
export const hasPhrase = (text: string, phrase: string): boolean => placesOfPhrase(text, phrase).next().done === false;

export function* placesOfPhrase(text: string, phrase: string): Generator<number> {
  const [startsInWord, endsInWord] = [isInWord(phrase, 0), isInWord(phrase, phrase.length - 1)];
  for (let at = text.indexOf(phrase); at !== -1 && phrase !== ''; at = text.indexOf(phrase, at + 1)) {
    const end = at + phrase.length;
    const followsWord = isInWord(text, text[at - 1] === '-' ? at - 2 : at - 1);
    if (!(startsInWord && followsWord) && !(endsInWord && GOES_ON.test(text.slice(end, end + 2)))) yield at;
  }
}

/** Where each word of a text starts. What follows a `__` counts too, since it may be the tool of a server. */
function placesOfWords(text: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  const add = (word: string, at: number): unknown => places.get(word)?.push(at) ?? places.set(word, [at]);
  for (let at = 0, end = 0; at < text.length; at = ++end) {
    while (isInWord(text, end)) end++;
    if (end === at) continue;
    const word = text.slice(at, end);
    add(word, at);
    if (word.startsWith('$')) add(word.slice(1), at + 1);
    for (let cut = word.indexOf('__'); cut !== -1 && cut < REACH; cut = word.indexOf('__', cut + 1))
      add(word.slice(cut + 2), at + cut + 2);
  }
  return places;
}

/** `hasWord`, for many searches of one long text. */
export class WordSearch {
  private searches = 0;
  private readonly known = new Map<RegExp | undefined, Map<string, boolean>>();
  private readonly places = once(() => placesOfWords(this.textOf()));

  constructor(private readonly textOf: () => string) {}

  has(word: string, use?: RegExp): boolean {
    const known = remember(this.known, use, () => new Map<string, boolean>());
    return remember(known, word, () => this.search(word, use));
  }

  /** For a `use` that is made for one search, whose answer is not worth keeping. */
  search(word: string, use?: RegExp): boolean {
    const [text, piece] = [this.textOf(), longestPiece(word)];
    if (++this.searches <= MOST_SEARCHES || piece === '') return hasWord(text, word, use);
    const lead = word.indexOf(piece);
    const isHere = (at: number): boolean => text.startsWith(word, at) && isWordAt(text, at, at + word.length, use);
    return (this.places().get(piece) ?? []).some((at) => at >= lead && isHere(at - lead));
  }
}
