import { once, remember } from '../base/collections.js';
import { escapeRegExp, isCompound, partsOf } from '../base/terms.js';
import type { Page } from './page.js';

/** After this many searches of a text, a set of its words is cheaper. */
const MOST_SEARCHES = 40;
const WORD = /[\w$]+(?:-[\w$]+)*\(?/g;
const CODE = /^ *```[^]*?^ *```|`[^`\n]+`/gm;
const QUOTATION = /["`“][^"`”\n]{12,300}["`”]/g;
const WORDS_IN_RUN = 4;
/** The word "default" or a number of three digits, with the text on either side, in which its setting may be named. */
const NEAR_A_VALUE = /efault|\d{3,}/g;
const REACH = 160;

function runsOfWords(text: string): string[] {
  const words = text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return words.slice(WORDS_IN_RUN - 1).map((_, at) => words.slice(at, at + WORDS_IN_RUN).join(' '));
}

/** A test of whether a text has a word, or with a `(` at its end, a call. */
function wordTest(textOf: () => string): (word: string) => boolean {
  const known = new Map<string, boolean>();
  const words = once(() => {
    const all = new Set(textOf().match(WORD));
    for (const word of all) if (word.endsWith('(') || word.includes('__')) all.add(word.replace(/^mcp__.*__|\($/g, ''));
    return all;
  });
  const search = (word: string): boolean =>
    new RegExp(`(?<![A-Za-z\\d])${escapeRegExp(word)}${word.endsWith('(') ? '' : '(?![\\w$])'}`).test(textOf());
  return (word) => (known.size > MOST_SEARCHES ? words().has(word) : remember(known, word, () => search(word)));
}

/** Tells quickly whether any page speaks of something. */
export class Spoken {
  private readonly text = once(() => [...new Set(this.pages.map(({ text }) => text))].join('\n'));
  private readonly inText = wordTest(this.text);
  private readonly inCode = wordTest(once(() => (this.text().match(CODE) ?? []).join('\n')));
  private readonly quotedRuns = once(() => new Set((this.text().match(QUOTATION) ?? []).flatMap(runsOfWords)));
  private readonly others = new Map<string, boolean>();
  private readonly placesOfValues = once(() => {
    const places = new Map<string, number[]>();
    for (const { 0: mark, index } of this.text().matchAll(NEAR_A_VALUE)) remember(places, mark, () => []).push(index);
    return places;
  });
  private readonly nearValues = new Map<string, Map<string, Set<number>>>();

  constructor(private readonly pages: readonly Page[]) {}

  /** As it is spelt. A plain word counts only in code. */
  has(word: string): boolean {
    if (/[^\w$(-]/.test(word)) return remember(this.others, word, () => this.text().includes(word));
    return isCompound(word) ? this.inText(word) : this.inCode(word);
  }

  /** Also as a library may derive it: `ListRoutes` is `list-routes` and `list_routes`. */
  hasDerived(word: string): boolean {
    const parts = partsOf(word);
    return this.has(word) || (parts.length > 0 && (this.has(parts.join('-')) || this.has(parts.join('_'))));
  }

  /** Whether all these words stand near the value, or near the word "default". */
  statesValue([first = '', ...rest]: readonly string[], value: string): boolean {
    return [value, 'efault'].some((mark) => {
      const near = this.wordsNear(mark);
      return [...(near.get(first) ?? [])].some((place) => rest.every((word) => near.get(word)?.has(place)));
    });
  }

  /** Whether some quotation shares a few words in a row with the sentence. */
  quotes(sentence: string): boolean {
    return sentence.includes(' ') && runsOfWords(sentence).some((run) => this.quotedRuns().has(run));
  }

  /** For each word, the places of `mark` that it stands near. */
  private wordsNear(mark: string): Map<string, Set<number>> {
    return remember(this.nearValues, mark, () => {
      const near = new Map<string, Set<number>>();
      for (const at of this.placesOfValues().get(mark) ?? [])
        for (const word of partsOf(this.text().slice(Math.max(0, at - REACH), at + REACH)))
          remember(near, word, () => new Set()).add(at);
      return near;
    });
  }
}
