// The quick searches that decide what is parsed, against plain ones.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyOf, sieveFor } from '../../src/base/terms.ts';
import { hasPhrase, hasWord, WordSearch } from '../../src/base/word-search.ts';
import { passesWith, wordSieveOf } from '../../src/base/word-sieve.ts';
import { placedWordsOf, wordsOfLine } from '../../src/prose/line-words.ts';

const word = fc.constantFrom('a', 'ab', 'abc', 'a_b', '_a', 'b_', '$a', 'b', 'A', '1');
const text = fc.array(fc.oneof(word, fc.constantFrom(' ', '\n', '.', '-', '(', '/', 'é'))).map((all) => all.join(''));

test('a whole word is found where cutting the text into words finds it', () => {
  fc.assert(
    fc.property(text, word, (some, one) => {
      expect(hasWord(some, one)).toBe(some.split(/[^\w$]/).includes(one));
    }),
  );
});

test('a phrase is found between spaces, and not in a longer name or number', () => {
  fc.assert(
    fc.property(word, word, fc.constantFrom('s', '_x', '-x', '0', '.5', ',000'), (one, other, more) => {
      const phrase = `${one} = ${other}`;
      const texts = [`(${phrase}, b)`, `${phrase}${more} ${phrase}.`, `${phrase}${more}`, `x${phrase}`];
      expect(texts.map((some) => hasPhrase(some, phrase))).toEqual([true, true, false, false]);
    }),
  );
});

test('a search answers the same before and after it builds its index', () => {
  fc.assert(
    fc.property(text, word, word, fc.constantFrom('', 'mcp__depot__'), (some, one, other, prefix) => {
      const [whole, sought] = [`${some} ${prefix}${other}`, [one, other, `${one}-${other}`]];
      const search = new WordSearch(() => whole);
      for (let count = 0; count < 50; count++) search.has(`absent${count}`);
      expect(sought.map((each) => search.has(each))).toEqual(sought.map((each) => hasWord(whole, each)));
    }),
  );
});

test("a text's sieve passes each word that the text has, as a server's tool too", () => {
  fc.assert(
    fc.property(text, word, word, fc.constantFrom('', 'mcp__depot__'), (some, one, other, prefix) => {
      const whole = `${some} ${prefix}${other}`;
      const held = [one, other, `${one}-${other}`, some].filter((each) => hasWord(whole, each));
      expect(held.filter((each) => passesWith(each)(wordSieveOf(whole)))).toEqual(held);
    }),
  );
});

test("a text's sieve stops nine in ten other words, though none of its own is there twice", () => {
  const words = (start) => Array.from({ length: 1_000 }, (_, at) => `${start}${at}`);
  const sieve = wordSieveOf(words('held').join(' '));
  expect(words('other').filter((one) => passesWith(one)(sieve)).length).toBeLessThan(100);
});

test("a text's sieve stops names that only share their parts with the text", () => {
  const names = (step) => Array.from({ length: 1_000 }, (_, at) => `part${at}_part${(at + step) % 1_000}`);
  const sieve = wordSieveOf(names(1).join(' '));
  expect(names(2).filter((one) => passesWith(one)(sieve)).length).toBeLessThan(100);
});

test('a sieve passes each text with one of its needles', () => {
  fc.assert(
    fc.property(text, fc.array(text, { maxLength: 4 }), (some, needles) => {
      expect(sieveFor(needles)(some)).toBe(needles.some((needle) => some.includes(needle)));
    }),
  );
});

test('of two needles that start alike, the longer is taken', () => {
  expect('a.bc'.match(anyOf(['a.b', 'a.bc']))[0]).toBe('a.bc');
});

test('each word of a line stands where it is said to', () => {
  fc.assert(
    fc.property(text, (line) => {
      expect(placedWordsOf(line).map(({ start, end }) => line.slice(start, end))).toEqual(wordsOfLine(line));
    }),
  );
});
