import { once, remember } from '../base/collections.js';
import { escapeRegExp, isCompound, partsOf } from '../base/terms.js';
import type { Page } from './page.js';

/** After this many searches of a text, a set of its words is cheaper. */
const MOST_SEARCHES = 40;
const WORD = /[\w$]+(?:-[\w$]+)*\(?/g;
const CODE = /^ *```[^]*?^ *```|`[^`\n]+`/gm;
const QUOTATION = /["`“][^"`”\n]{12,300}["`”]/g;
const WORDS_IN_RUN = 4;
/** How far from a value, or from the word "default", the name of its setting may stand. */
const REACH = 200;
/** A shorter value is in every page. */
const LEAST_IN_VALUE = 2;
const MOST_PLACES = 2_000;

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
  private readonly places = new Map<string, string[]>();

  constructor(private readonly pages: readonly Page[]) {}

  /** As it is spelt. A plain word counts only in code. */
  has(word: string): boolean {
    if (/[^\w$(-]/.test(word)) return this.placesOf(word).length > 0;
    return isCompound(word) ? this.inText(word) : this.inCode(word);
  }

  /** Also as a library may derive it: `ListRoutes` is `list-routes` and `list_routes`. */
  hasDerived(word: string): boolean {
    const parts = partsOf(word);
    return this.has(word) || (parts.length > 0 && (this.has(parts.join('-')) || this.has(parts.join('_'))));
  }

  /** Whether all these words stand near the value, or near the word "default". */
  statesValue(words: readonly string[], value: string): boolean {
    const isNamed = (place: string): boolean => words.every((word) => place.includes(word));
    const byValue = value.length >= LEAST_IN_VALUE && !/^(?:true|false)$/i.test(value) ? this.placesOf(value) : [];
    return byValue.some(isNamed) || this.placesOf('efault').some(isNamed);
  }

  /** Whether some quotation shares a few words in a row with the sentence. */
  quotes(sentence: string): boolean {
    return sentence.includes(' ') && runsOfWords(sentence).some((run) => this.quotedRuns().has(run));
  }

  /** The text around each place that has these characters, in lower case. */
  private placesOf(needle: string): string[] {
    return remember(this.places, needle, () => {
      const [text, found] = [this.text(), [] as string[]];
      for (let at = text.indexOf(needle); at !== -1 && found.length < MOST_PLACES; at = text.indexOf(needle, at + 1))
        found.push(text.slice(Math.max(0, at - REACH), at + REACH).toLowerCase());
      return found;
    });
  }
}
