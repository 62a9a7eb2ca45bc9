import { once } from './collections.js';

/** A Bloom filter of a text's runs of letters and digits. It is made several times as fast as a set of its words. */

const LEAST_BITS = 256;
const MOST_SEARCHES = 12;
const IS_IN_RUN = Uint8Array.from({ length: 128 }, (_, code) => Number(/[a-z\d]/i.test(String.fromCharCode(code))));
const UNDERSCORE = 95;

const isInRun = (code: number): boolean => code < 128 && IS_IN_RUN[code] === 1;

/** Two for each run, which makes a chance match rare. One `_` joins two runs, or a long file would pass most names. */
function eachHash(text: string, take: (hash: number) => void): void {
  for (let at = 0, hash = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0;
    if (isInRun(code) || (code === UNDERSCORE && hash !== 0 && isInRun(text.charCodeAt(at + 1))))
      hash = Math.imul(hash + code, 0x01000193);
    else if (hash !== 0) {
      take(hash ^ (hash >>> 15));
      take(Math.imul(hash, 0x2c1b3c6d) >>> 9);
      hash = 0;
    }
  }
}

export function wordSieveOf(text: string): Uint8Array {
  const sieve = new Uint8Array(2 ** Math.ceil(Math.log2(LEAST_BITS + text.length)) / 8);
  eachHash(text, (hash) => {
    const at = (hash >>> 3) & (sieve.length - 1);
    sieve[at] = (sieve[at] ?? 0) | (1 << (hash & 7));
  });
  return sieve;
}

/** A test that passes the sieve of every text in which `hasWord` finds the word, and of few others. */
export function passesWith(word: string): (sieve: Uint8Array) => boolean {
  const hashes: number[] = [];
  eachHash(word, (hash) => hashes.push(hash));
  return (sieve) => {
    for (const hash of hashes) if (!(((sieve[(hash >>> 3) & (sieve.length - 1)] ?? 0) >> (hash & 7)) & 1)) return false;
    return true;
  };
}

/** Gives those of `items` whose text may have a word. The first few searches are not worth a sieve, and get them all. */
export function wordSifter<T extends { text: string }>(items: readonly T[]): (word: string) => readonly T[] {
  const sieves = once(() => items.map((item) => ({ item, sieve: wordSieveOf(item.text) })));
  let searches = 0;
  return (word) => {
    if (++searches <= MOST_SEARCHES) return items;
    const passes = passesWith(word);
    return sieves()
      .filter(({ sieve }) => passes(sieve))
      .map(({ item }) => item);
  };
}
