import { forRecentTexts, once } from '../base/collections.js';
import type { Span } from '../base/lines.js';
import { anyOf } from '../base/terms.js';
import type { Statement } from './statements.js';
import { MONTHS, NUMBER_WORDS, UNITS, WEEKDAYS } from './vocabulary.js';

/** A number, an amount, a date, an address or a literal. Its span is within the text that was searched. */
export interface Value extends Span {
  kind: 'quantity' | 'date' | 'time' | 'weekday' | 'version' | 'address' | 'literal' | 'name';
  written: string;
  /** Equal for two spellings of one value. */
  meaning: string;
  /** For a quantity, the dimension of its unit, if that is a known one. For a date, its year. */
  unit?: string;
  /** For a quantity, its number as written, and that number's size. */
  figure?: Span & { written: string; size: number };
}

type Meaning = Omit<Value, 'kind' | 'written' | keyof Span>;

const HAN_DIGITS = '〇一二三四五六七八九';
/** The year before the first of each Japanese era. */
const ERAS: Record<string, number> = { 令和: 2018, 平成: 1988 };

/** Ranges, since a pattern with the script's name in it takes many times as long to compile. */
const LATIN = 'a-zà-öø-ɏḀ-ỿ';
/** A word's edges, for scripts that have spaces. */
const [OPEN, CLOSE] = [`(?<![${LATIN}\\d_])`, `(?![${LATIN}\\d_])`];
const date = (month: string | number | undefined, day = '', year?: string): Meaning => {
  return { meaning: `${MONTHS.get(String(month).toLowerCase()) ?? Number(month)}-${Number(day)}`, unit: year };
};

type ValueReader = [Value['kind'], RegExp, (match: RegExpExecArray, written: string) => Meaning | undefined];

/** Earlier rows take their text from later ones. */
const READERS = once((): ValueReader[] => {
  const [month, unit] = [anyOf(MONTHS.keys()), anyOf(UNITS.keys())];
  const qualifier = '(?:(?:business|working|calendar|full|whole|consecutive)\\s+)?';
  const pattern = (source: string): RegExp => new RegExp(source, 'dgi');
  return [
    [
      'address',
      pattern(
        `https?://[\\w.~:/?#@!$&+,;=%-]*[\\w/]|[\\w.+-]{1,64}@[\\w-]+(?:\\.[\\w-]+)+|(?<![\\w&(/])(?:[#@][a-z][\\w-]*|#[\\da-f]{6})(?![\\w/-])`,
      ),
      ([all]) => ({ meaning: all }),
    ],
    [
      'literal',
      pattern('(?<=`)[^`\\s](?:[^`]{0,80}[^`\\s])?(?=`)'),
      // A span that holds only an address is that address.
      (match, written) => (isInSpan(match) && !/^\d|^\0+$/.test(match[0]) ? { meaning: written } : undefined),
    ],
    ['date', pattern(`${OPEN}(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)${CLOSE}`), ([, y, m, d]) => date(m, d, y)],
    ['date', pattern(`${OPEN}(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})${CLOSE}`), ([, d, m, y]) => date(m, d, y)],
    [
      'date',
      pattern('(?:(令和|平成)?(\\d{1,4})年)?(\\d\\d?)月(?:(\\d\\d?)日)?'),
      ([, era = '', y, m, d]) => date(m, d, y && String(Number(y) + (ERAS[era] ?? 0))),
    ],
    [
      'date',
      pattern(
        `${OPEN}(\\d\\d?)(?:st|nd|rd|th|er|\\.)?\\s(?:of\\s|de\\s)?(${month})${CLOSE}(?:,?\\s(?:de\\s)?(\\d{4}))?`,
      ),
      // "Groups of 10 may book."
      ([all, d, m, y]) => (all === `${d} may` ? undefined : date(m, d, y)),
    ],
    [
      'date',
      pattern(`${OPEN}(${month})\\.?\\s(\\d\\d?)(?:st|nd|rd|th)?${CLOSE}(?:,?\\s(\\d{4}))?`),
      ([, m, d, y]) => date(m, d, y),
    ],
    [
      'time',
      pattern(
        `${OPEN}(\\d\\d?)(?::(\\d\\d)(?:\\s?(am|pm|a\\.m\\.|p\\.m\\.))?|\\s?(am|pm|a\\.m\\.|p\\.m\\.)|(?=\\sUhr))${CLOSE}|(\\d\\d?)[時点](?![間])(?:(\\d\\d?)分)?`,
      ),
      timeOf,
    ],
    [
      'weekday',
      pattern(`${OPEN}(${anyOf(WEEKDAYS.keys())})(?:s?${CLOSE}|(?<=曜))`),
      ([, day = '']) => ({ meaning: String(WEEKDAYS.get(day.toLowerCase())) }),
    ],
    [
      'address',
      pattern(`${OPEN}(?:\\+\\d{1,3}|0\\d{1,4}|\\d{3}(?=-))(?:[ -]\\d{2,7}){2,4}${CLOSE}`),
      ([all]) => ({ meaning: all.replace(/[ -]/g, '') }),
    ],
    // Day and month may stand in either order, so it equals only its own spelling.
    ['date', pattern(`${OPEN}\\d\\d?/\\d\\d?/(\\d{2,4})${CLOSE}`), ([all, year]) => ({ meaning: all, unit: year })],
    [
      'version',
      pattern(`${OPEN}(?:v\\d+(?:\\.\\d+)*|\\d+(?:\\.(?!\\d{3}(?!\\d))\\d+){2,})${CLOSE}`),
      ([all]) => ({ meaning: all.replace(/^v/i, '') }),
    ],
    [
      'quantity',
      pattern(
        `(?:([$€£¥￥]|${OPEN}(?:usd|eur|gbp|chf|jpy)\\s)\\s?)?(?<![${LATIN}\\d_.]|[${LATIN}]-)(\\d+(?:[.,']\\d+|[\\u00a0\\u202f ]\\d{3}(?!\\d))*|[${HAN_DIGITS}十百千两]+|(?:${anyOf(NUMBER_WORDS.keys())})(?:(?<![${LATIN}])|${CLOSE}))(?:[*_]{0,2}[\\s-]?${qualifier}(${unit})(?:(?<![${LATIN}])|${CLOSE})|(?:st|nd|rd|th|k|x)?${CLOSE})`,
      ),
      quantityOf,
    ],
  ];
});

const READERS_OF_WORDS = once(() => READERS().filter(([kind]) => !['date', 'time', 'version'].includes(kind)));

/** The work grows with the square of a text's length, so a longer one is cut, outside its words and code spans. */
const LONGEST_READ_WHOLE = 4_000;
const PIECE = /(?:`[^`]{0,200}`|[^]){1,200}[^\s`]{0,200}/g;

function isInSpan({ input, index }: RegExpExecArray): boolean {
  return (input.slice(0, index).match(/`+/g)?.length ?? 0) % 2 === 1;
}

function timeOf([, hour, minute, half, bareHalf, cjkHour, cjkMinute]: RegExpExecArray): Meaning {
  const meridiem = (half ?? bareHalf)?.charAt(0).toLowerCase();
  const hours = meridiem ? (Number(hour) % 12) + (meridiem === 'p' ? 12 : 0) : Number(hour ?? cjkHour);
  return { meaning: `${hours}:${Number(minute ?? cjkMinute ?? 0)}` };
}

/** These are articles, pronouns or parts of words, unless a unit follows. */
const NEEDS_UNIT = /^(?:one|first|once|second|erste\w?|un[eoa]?|ein\w{0,2}|an?|dos|sept|elf|acht|\p{sc=Han}+)$/iu;

function hanNumber(written: string): number | undefined {
  if (!/^\p{sc=Han}/u.test(written)) return undefined;
  let [sum, digits] = [0, 0];
  for (const char of written.replace('两', '二')) {
    const power = 10 ** ('十百千'.indexOf(char) + 1);
    [sum, digits] = power > 1 ? [sum + (digits || 1) * power, 0] : [sum, digits * 10 + HAN_DIGITS.indexOf(char)];
  }
  return sum + digits;
}

function quantityOf(match: RegExpExecArray): Meaning | undefined {
  const [all, currency, written = '', suffix] = match;
  const [unit, size = 1] = UNITS.get((currency ?? suffix ?? '').trim().toLowerCase()) ?? [];
  const word = NUMBER_WORDS.get(written.toLowerCase()) ?? hanNumber(written);
  // "A day" more often means "each day".
  if (word !== undefined && (/^an?$/i.test(written) || (!unit && NEEDS_UNIT.test(written)))) return undefined;
  // Three digits after a mark are a thousand, in English and in German.
  const digits = written.replace(/(?<!^0)[.,'\u00a0\u202f ](?=\d{3}(?!\d))/g, '').replace(',', '.');
  const number = word ?? Number(digits) * (!suffix && /k$/i.test(all) ? 1000 : 1);
  const [start = 0, end = 0] = match.indices?.[2] ?? [];
  return {
    meaning: Number.isNaN(number) ? digits : String(Number((number * size).toPrecision(12))),
    unit,
    figure: { start, end, written, size: number },
  };
}

export function valuesOf(text: string): Value[] {
  if (text.length <= LONGEST_READ_WHOLE) return valuesOfPiece(text);
  return [...text.matchAll(PIECE)].flatMap(({ 0: piece, index }) =>
    valuesOfPiece(piece).map((value) => ({ ...value, start: value.start + index, end: value.end + index })),
  );
}

function valuesOfPiece(text: string): Value[] {
  // Full-width digits and letters take one code unit each, as their plain forms do.
  let rest = text.replace(
    /[\uff10-\uff19\uff21-\uff3a\uff41-\uff5a]|(?<=[\uff10-\uff19])[，．：](?=[\uff10-\uff19])/g,
    (char) => char.normalize('NFKC'),
  );
  const values: Value[] = [];
  for (const [kind, pattern, read] of /\d/.test(rest) ? READERS() : READERS_OF_WORDS()) {
    // `matchAll` would copy these long patterns for each text.
    for (let match = pattern.exec(rest); match; match = pattern.exec(rest)) {
      const [start, end] = [match.index, match.index + match[0].length];
      const written = text.slice(start, end);
      const reading = read(match, written);
      if (!reading) continue;
      values.push({ kind, start, end, written, ...reading });
      rest = `${rest.slice(0, start)}${'\0'.repeat(end - start)}${rest.slice(end)}`;
    }
  }
  return values.sort((a, b) => a.start - b.start);
}

/** A bare number may be the same as one with a unit, since a table gives its units in the header. */
export function isSameValue(a: Value, b: Value): boolean {
  if (a.kind !== b.kind) return false;
  if (a.unit !== undefined && b.unit !== undefined) return a.unit === b.unit && a.meaning === b.meaning;
  return a.kind === 'quantity' && a.unit !== b.unit ? a.figure?.size === b.figure?.size : a.meaning === b.meaning;
}

const knownValues = forRecentTexts(valuesOf);

export function valuesIn({ text }: Statement): Value[] {
  return knownValues(text);
}
