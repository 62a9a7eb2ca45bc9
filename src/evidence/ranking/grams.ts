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
const [NONE, JOINER, IDEOGRAPH, LOWER, UPPER, DIGIT] = [0, 1, 2, 3, 4, 5];
const [LINE_END, HYPHEN, DOT, UNDERSCORE, LETTER_S] = [10, 45, 46, 95, 115];

const mix = (hash: number, more: number): number => Math.imul(hash ^ (hash >>> 15) ^ more, 0x2c1b3c6d) >> 1;
const gramOf = (hash: number, kind: number): number => (hash & 0x3ffffffc) | kind;

function classOf(code: number): number {
  if (code >= 97 && code <= 122) return LOWER;
  if (code >= 65 && code <= 90) return UPPER;
  if (code >= 48 && code <= 57) return DIGIT;
  if (code < 0xc0) return code === HYPHEN || code === UNDERSCORE ? JOINER : NONE;
  if (code < 0x2000 || (code >= 0xac00 && code < 0xd800)) return LOWER;
  // Hiragana is left out: it mostly spells endings and particles.
  return code >= 0x30a1 && code < 0xa000 ? IDEOGRAPH : NONE;
}

const stopGrams = once(() => {
  const grams = new Set<number>();
  // A longer word would take all others with its stem along.
  scan([...STOP_WORDS].filter(({ length }) => length <= STEM_LETTERS).join('\n'), new Set(), (gram) => grams.add(gram));
  return grams;
});

export function eachGram(text: string, take: TakeGram): void {
  scan(text, stopGrams(), take);
}

function scan(text: string, skipped: ReadonlySet<number>, take: TakeGram): void {
  const codeAt = (at: number): number => (at < text.length ? text.charCodeAt(at) : 0);
  let [line, previous, word, letters, name, parts, last] = [1, 0, 0, 0, 0, 0, NONE];
  for (let at = 0; at <= text.length; at++) {
    const code = codeAt(at);
    const kind = code === DOT && last === DIGIT ? JOINER : classOf(code);
    // Japanese and Chinese have no spaces, so any two characters in a row make a word.
    if (kind === IDEOGRAPH && last === IDEOGRAPH) [word, letters] = [mix(mix(0, codeAt(at - 1)), code), 2];
    if (letters > 0 && (kind < LOWER || (kind === UPPER && last === LOWER))) {
      const gram = gramOf(word, GRAM.word);
      if (!skipped.has(gram)) {
        take(gram, line);
        if (previous !== 0) take(gramOf(mix(mix(1, previous), gram), GRAM.pair), line);
        previous = gram;
      }
      word = letters = 0;
      parts++;
    }
    if (kind >= LOWER) {
      const isPlural = code === LETTER_S && letters > 2 && classOf(codeAt(at + 1)) !== LOWER;
      if ((letters++ < STEM_LETTERS && !isPlural) || kind === DIGIT) word = mix(word, code | 32);
      name = mix(name, code | 32);
    } else if (kind !== JOINER) {
      if (parts > 1 && name !== 0) take(gramOf(name, GRAM.name), line);
      name = parts = 0;
      if (code === LINE_END) [line, previous] = [line + 1, 0];
    } else if (last === JOINER && name === 0) parts = 1; // The dashes of a flag count as a part of it.
    last = kind;
  }
}
