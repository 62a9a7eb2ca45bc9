import { once, remember } from '../base/collections.js';
import { isCodeShaped, isCompound, settingWords, wordsAlone } from '../base/terms.js';
import { WordSearch } from '../base/word-search.js';
import type { Page } from './page.js';
import { lastWordOfRoute, QUOTED_MESSAGE, REQUEST } from './quoted.js';
import { isTellingNumber, settingAsCode, spellingOf, wordsSaidIn } from './settings.js';

const CODE = /^ *(```|~~~)[^]*?^ *\1|`[^`\n]+`/gm;
const FLAG = /(?:--| -)[A-Za-z][\w-]*/g;
const WORDS_IN_RUN = 4;
const SAYS_DEFAULT = /efault|nless you|デフォルト|既定/g;
/** How far from the word "default" a setting's name and its value may stand. */
const REACH_OF_DEFAULT = 160;
const LONGEST_TABLE = 10_000;
/** Code counts in seconds or milliseconds what a page gives in minutes, hours or days, and sizes in bytes. */
const SCALES = [...[1, 60, 3_600, 86_400].flatMap((seconds) => [seconds, seconds * 1_000]), 2 ** 10, 2 ** 20, 2 ** 30];

/** What stands around a word, which is `\0` here, where a page uses it in each way. */
const USES = {
  call: /(?<!function |def |fn |func )\0(?:<.*>)?\(|<\0\s+\w/,
  keyword: /(?<!\.)\0\([^)]*\w=/,
  asKeyword: /[(,]\s*\0=(?!=)/,
  import: /\b(?:import|use) [^;()]*\0|\0[^;()]*\} (?:from|= require)/,
  member: /(?:\.|::)\0|\0["']?\?? ?[:=(]|[{,]\s*\0\s*[,}]|\n[ \t]+\0 +[\w*[]/,
  row: /\n\| *`\0[?` ]/,
  argument: /(?:[\w"'] [<[{]?|\w\|)\0(?!-)/,
};

function runsOfWords(text: string): string[] {
  const words = wordsAlone(text).split(' ');
  return words.slice(WORDS_IN_RUN - 1).map((_, at) => words.slice(at, at + WORDS_IN_RUN).join(' '));
}

/** The text around each "default", and each row of a table that has the word in its header. */
function defaultsIn(text: string): string[] {
  return [...text.matchAll(SAYS_DEFAULT)].flatMap(({ index }) => {
    const table = /^.*\n\|? ?:?-{2}.*((?:\n\|.*)+)/.exec(text.slice(index, index + LONGEST_TABLE))?.[1];
    return table?.split('\n') ?? text.slice(Math.max(0, index - REACH_OF_DEFAULT), index + REACH_OF_DEFAULT);
  });
}

/** Tells quickly, with no page parsed, whether any of them may speak of something. */
export class Spoken {
  private readonly text = once(() => [...new Set(this.pages.map(({ text }) => text))].join('\n'));
  private readonly inText = new WordSearch(this.text);
  private readonly flags = once(
    () =>
      new Set(
        this.text()
          .match(FLAG)
          ?.map((flag) => flag.replace(/^ ?-+/, '')),
      ),
  );
  private readonly inCode = new WordSearch(once(() => (this.text().match(CODE) ?? []).join('\n')));
  private readonly quotations = once(() =>
    (this.text().match(QUOTED_MESSAGE) ?? []).filter((one) => one.includes(' ')),
  );
  private readonly quotedRuns = once(() => new Set(this.quotations().flatMap(runsOfWords)));
  private readonly routes = once(
    () =>
      new Set([...this.text().matchAll(REQUEST)].flatMap(({ 2: path = '' }) => path.split('/').map(lastWordOfRoute))),
  );
  private readonly defaults = once(() => defaultsIn(this.text()));
  private readonly defaultsByWord = once(() => {
    const index = new Map<string, Set<string>>();
    for (const text of this.defaults())
      for (const word of wordsSaidIn(text)) remember(index, word, () => new Set()).add(text);
    return index;
  });

  private readonly known = new Map<string, boolean>();

  constructor(private readonly pages: readonly Page[]) {}

  get isEmpty(): boolean {
    return this.pages.length === 0;
  }

  /** Whether a page has the word in this spelling. `maxWait` counts anywhere, and a plain `wait` only in code. */
  has(word: string): boolean {
    if (/[^\w$-]/.test(word)) return this.hasInName(word);
    return (isCodeShaped(word) ? this.inText : this.inCode).has(word);
  }

  hasInName = (piece: string): boolean => remember(this.known, piece, () => this.text().includes(piece));
  mentions = (word: string): boolean => this.inText.has(word);
  hasAs = (word: string, use: RegExp): boolean => this.inText.has(word, use);
  calls = (name: string): boolean => this.inCode.has(name, USES.call);
  givesKeyword = (callee: string): boolean => this.inCode.has(callee, USES.keyword);
  givesAsKeyword = (name: string): boolean => this.inCode.has(name, USES.asKeyword);
  imports = (name: string): boolean => this.inCode.has(name, USES.import);
  usesMember = (name: string): boolean => this.inCode.has(name, USES.member) || this.inText.has(name, USES.row);
  givesFlag = (name: string): boolean => this.flags().has(name);
  requests = (route: string): boolean => this.routes().has(lastWordOfRoute(route));
  givesArgument = (word: string): boolean => this.inCode.has(word, USES.argument) || this.inText.has(word, USES.row);

  /** Whether a value stands near the name of its setting, or as a default near the words of that name. */
  statesValue(name: string, value: string): boolean {
    return remember(this.known, `\0${name}\0${value}`, () => this.searchValue(name, value));
  }

  private searchValue(name: string, value: string): boolean {
    if (isTellingNumber(name, value)) return this.inText.has(value) && this.isNamedBeside(name, value, 'some');
    const forms = isCompound(name) && /^\d/.test(value) ? [name, settingWords(name).join('-')] : [];
    const [near, spelled] = [this.defaultsOf(name), forms.find((one) => isCompound(one) && this.inText.has(one))];
    if (value === '' || (near.length === 0 && !spelled)) return false;
    const scaled = SCALES.map((scale) => Number(value) / scale).filter(Number.isInteger);
    const stated = new RegExp(`(?<![\\w.])(?:${[spellingOf(value), ...scaled].join('|')})(?!\\d)`);
    const [word = '', ...more] = settingWords(name);
    // A name of one word, such as `limit`, is common in prose. It must be code, unless the value has several digits.
    const asCode = more.length > 0 || word === '' || /^\d\d/.test(value) ? undefined : settingAsCode([word]);
    return (
      near.some((text) => stated.test(text) && (asCode?.test(text) ?? true)) ||
      (spelled !== undefined && this.inText.search(spelled, stated))
    );
  }

  /** The texts around a "default" that have each word of the name. A setting with no known name is `default`. */
  private defaultsOf(name: string): string[] {
    if (name === 'default') return this.defaults();
    const [first = new Set<string>(), ...rest] = settingWords(name).map((word) => this.defaultsByWord().get(word));
    return [...first].filter((text) => rest.every((others) => others?.has(text)));
  }

  /** Whether the value stands near `every` word of the name, or `some`. A port needs none, as in `localhost:5173`. */
  isNamedBeside(name: string, value: string, how: 'every' | 'some'): boolean {
    const words = settingWords(name);
    const pattern = how === 'some' ? words.join('|') : `^${words.map((word) => `(?=[^]*${word})`).join('')}`;
    const search = (): boolean => this.inText.search(value, new RegExp(pattern, 'i'));
    return words.includes('port') || remember(this.known, `${value}\0${pattern}`, search);
  }

  /** The runs of a few words that some quotation shares with the sentence. */
  runsQuotedFrom(sentence: string): string[] {
    return sentence.includes(' ') && this.quotedRuns().size > 0
      ? runsOfWords(sentence).filter((run) => this.quotedRuns().has(run))
      : [];
  }
}
