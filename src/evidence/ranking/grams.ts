import { once } from '../../base/collections.js';
import { STOP_WORDS } from '../../prose/vocabulary.js';

/**
 * A gram is what two lines can have in common: a word, two words in a row, or a name such as `maxWait` or `--force`.
 * Every check searches every page, so a gram is a hash, made in one pass with no strings. Its last bits are its kind.
 */
export const GRAM = { word: 0, pair: 1, name: 2 } as const;
export const kindOfGram = (gram: number): number => gram & 3;
type TakeGram = (gram: number, line: number) => void;

/** A word counts by this many letters, which leaves out the endings of most languages. */
const STEM_LETTERS = 5;
/** An `s` after so few letters, as in `has`, is no plural. */
const SHORT_STEM = 2;
const [NONE, JOINER, IDEOGRAPH, LOWER, UPPER, DIGIT] = [0, 1, 2, 3, 4, 5];
const [LINE_END, HYPHEN, DOT, UNDERSCORE, LETTER_S] = [10, 45, 46, 95, 115];

const gramOf = (hash: number, kind: number): number =>
  ((Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 4) << 2) | kind;

function classOf(code: number): number {
  if (code >= 97 && code <= 122) return LOWER;
  if (code >= 65 && code <= 90) return UPPER;
  if (code >= 48 && code <= 57) return DIGIT;
  if (code < 0xc0) return code === HYPHEN || code === UNDERSCORE ? JOINER : NONE;
  if (code < 0x2000 || (code >= 0xac00 && code < 0xd800)) return LOWER;
  // Hiragana is left out: it mostly spells endings and particles.
  return code >= 0x30a1 && code < 0xa000 ? IDEOGRAPH : NONE;
}

const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, code) => classOf(code));

/** A table that marks some grams. It passes a few others too, whose hashes end in the same bits. */
export type GramSieve = Uint8Array;
const SIEVE_MASK = (1 << 18) - 1;
const ALL = once(() => new Uint8Array(SIEVE_MASK + 1).fill(1));

export function sieveOfGrams(grams: Iterable<number>): GramSieve {
  const sieve = new Uint8Array(SIEVE_MASK + 1);
  for (const gram of grams) sieve[gram & SIEVE_MASK] = 1;
  return sieve;
}

const stopWords = once(() => {
  const grams: number[] = [];
  // A longer stop word would also hide every other word that starts with the same letters.
  const short = [...STOP_WORDS].filter(({ length }) => length <= STEM_LETTERS);
  scan(`${short.join('\n')}\n`, sieveOfGrams([]), ALL(), (gram) => grams.push(gram));
  return sieveOfGrams(grams);
});

export function eachGram(text: string, take: TakeGram, wanted: GramSieve = ALL()): void {
  // A line end closes the last word.
  scan(text.endsWith('\n') ? text : `${text}\n`, stopWords(), wanted, take);
}

/** The hottest loop of a check, which mostly runs before it is optimised: it makes no arrays, and few calls. */
function scan(text: string, skipped: GramSieve, wanted: GramSieve, take: TakeGram): void {
  let [line, previous, word, letters, name, parts, last] = [1, 0, 0, 0, 0, 0, NONE];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    let kind = code < 128 ? ASCII_CLASSES[code] : classOf(code);
    if (kind === LOWER && letters >= STEM_LETTERS) {
      name = (Math.imul(name, 31) + (code | 32)) | 0;
      last = kind;
      continue;
    }
    if (kind === undefined || (code === DOT && last === DIGIT)) kind = JOINER;
    // Japanese and Chinese have no spaces, so any two characters in a row make a word.
    if (kind === IDEOGRAPH && last === IDEOGRAPH) [word, letters] = [(text.charCodeAt(at - 1) << 16) | code, 2];
    if (letters > 0 && (kind < LOWER || (kind === UPPER && last === LOWER))) {
      const gram = gramOf(word, GRAM.word);
      if (skipped[gram & SIEVE_MASK] === 0) {
        const pair = gramOf(Math.imul(previous, 31) + gram, GRAM.pair);
        if (wanted[gram & SIEVE_MASK] === 1) take(gram, line);
        if (wanted[pair & SIEVE_MASK] === 1 && previous !== 0) take(pair, line);
        previous = gram;
      }
      word = letters = 0;
      parts++;
    }
    if (kind >= LOWER) {
      const isPlural = code === LETTER_S && letters > SHORT_STEM && classOf(text.charCodeAt(at + 1)) !== LOWER;
      if ((letters++ < STEM_LETTERS && !isPlural) || kind === DIGIT) word = (Math.imul(word, 131) + (code | 32)) | 0;
      name = (Math.imul(name, 31) + (code | 32)) | 0;
    } else if (kind !== JOINER) {
      if (parts > 1 && name !== 0) take(gramOf(name, GRAM.name), line);
      name = parts = 0;
      if (code === LINE_END) line++;
      if (code === LINE_END) previous = 0;
    } else if (last === JOINER && name === 0) parts = 1; // Two dashes count as a part, so `--force` is a name.
    last = kind;
  }
}
