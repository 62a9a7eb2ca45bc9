import { once, remember } from '../base/collections.js';
import { escapeRegExp, partsOf } from '../base/terms.js';
import type { Page } from './page.js';

/** After this many searches of the text, a set of its words is cheaper. */
const MOST_SEARCHES = 30;
const PIECE = /[a-z\d]+/g;
const QUOTATION = /["`“']([^"`”\n]{12,300})["`”']/g;
const WORDS_IN_RUN = 3;

/** Each piece with the mark and the piece after it, as `dry-run`, and each call, as `open(`. */
function joinsIn(text: string): string[] {
  return Array.from(text.matchAll(/(?<![a-z\d])(?=([a-z\d]+(?:[-_.:/][a-z\d]+|\()))/g), ([, join = '']) => join);
}

function runsOfWords(text: string): string[] {
  const words = text.toLowerCase().match(PIECE) ?? [];
  return words.slice(WORDS_IN_RUN - 1).map((_, at) => words.slice(at, at + WORDS_IN_RUN).join(' '));
}

/** Tells quickly whether any page speaks of a word. */
export class Spoken {
  private readonly known = new Map<string, boolean>();
  private readonly text = once(() =>
    this.pages
      .map(({ text }) => text)
      .join('\n')
      .toLowerCase(),
  );
  private readonly pieces = once(() => new Set([...(this.text().match(PIECE) ?? []), ...joinsIn(this.text())]));
  private readonly quotedRuns = once(() => new Set((this.text().match(QUOTATION) ?? []).flatMap(runsOfWords)));

  constructor(private readonly pages: readonly Page[]) {}

  /** In any spelling: `ListRoutes` is also `list-routes` and `list_routes`. With a `(` at its end, only as a call. */
  has(word: string): boolean {
    return remember(this.known, word, () => {
      if (word.endsWith('(')) return this.spells(word.toLowerCase());
      const parts = partsOf(word);
      return [...new Set([word.toLowerCase(), parts.join('-'), parts.join('_')])].some((one) => this.spells(one));
    });
  }

  /** Whether some quotation shares a few words in a row with the sentence. */
  quotes(sentence: string): boolean {
    return runsOfWords(sentence).some((run) => this.quotedRuns().has(run));
  }

  private spells(word: string): boolean {
    const pieces = word.match(PIECE) ?? [];
    if (pieces.length === 0) return false;
    if (this.known.size > MOST_SEARCHES)
      return [...pieces, ...joinsIn(word)].every((piece) => this.pieces().has(piece));
    const end = word.endsWith('(') ? '' : '(?![a-z\\d])';
    return new RegExp(`(?<![a-z\\d])${escapeRegExp(word)}${end}`).test(this.text());
  }
}
