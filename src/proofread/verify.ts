import { asRecord, asText, groupBy, once } from '../base/collections.js';
import { oneLine } from '../base/escape.js';
import { clip } from '../base/words.js';
import type { Page } from '../pages/page.js';
import type { AskedChange, AskedPage, Question } from './question.js';
import { usableSuggestion } from './suggestion.js';

/** A model's claim, of which both quotes are really there. Its reason and its suggestion are still only its word. */
export interface Dispute {
  page: Page;
  line: number;
  /** The quote as the line spells it, and where it starts in the page. */
  term: string;
  start: number;
  /** The changed line, once for each place that has it. */
  changes: [AskedChange, ...AskedChange[]];
  sure: boolean;
  reason?: string;
  suggestion?: string;
}

export interface Verified {
  disputes: Dispute[];
  dropped: number;
}

const LONGEST_REASON = 500;

const bare = (text: string): string => text.replace(/\s+/g, '');
/** A brace or a dash is on any number of lines, and shows nothing. */
const saysSomething = (text: unknown): text is string => typeof text === 'string' && /[\p{L}\p{N}]/u.test(text);

/** Holds each entry of an answer against its question. Copies of the skill get the same disputes. */
export function verifyAnswer(question: Question, entries: readonly unknown[]): Verified {
  const changes = groupBy(question.changes, ({ text }) => bare(text));
  const sheets = question.pages.map(toSheet);

  const verify = (entry: Record<string, unknown>): Dispute[] => {
    const { file, line: given, quote, evidence, reason, sure, suggestion } = entry;
    const sheet = sheets.find(({ files }) => typeof file === 'string' && files.includes(file.replace(/^\.\//, '')));
    if (!sheet || !saysSomething(quote) || !saysSomething(evidence)) return [];
    const [change, ...others] = changesQuoted(changes, bare(evidence));
    const line = lineQuoted(sheet.bareLines(), Number(typeof given === 'object' ? NaN : given), bare(quote));
    if (!change || line === undefined) return [];

    const text = sheet.lines()[line - 1] ?? '';
    const { from, to } = placeInLine(text, bare(quote));
    const why = asText(reason);
    return sheet.pages.map((page) => ({
      page,
      line,
      term: text.slice(from, to),
      start: page.lines().startOf(line) + from,
      changes: [change, ...others],
      sure: sure === true,
      reason: why && clip(oneLine(why).trim(), LONGEST_REASON),
      suggestion: usableSuggestion(text, suggestion),
    }));
  };
  const verified = entries.map((entry) => verify(asRecord(entry)));
  return { disputes: verified.flat(), dropped: verified.filter(({ length }) => length === 0).length };
}

/** A page and its copies, as lines. */
interface Sheet {
  pages: Page[];
  files: string[];
  lines: () => string[];
  bareLines: () => string[];
}

function toSheet({ page, copies }: AskedPage): Sheet {
  const pages = [page, ...copies.filter(({ text }) => text === page.text)];
  const lines = once(() => page.text.split('\n'));
  return { pages, files: pages.map(({ file }) => file), lines, bareLines: once(() => lines().map(bare)) };
}

/** What this change did comes before what was inherited. A sign that was copied along must be the line's own. */
function changesQuoted(changes: ReadonlyMap<string, AskedChange[]>, evidence: string): AskedChange[] {
  const found = changes.get(evidence) ?? changes.get(evidence.slice(1))?.filter(({ sign }) => sign === evidence[0]);
  return (found ?? []).toSorted((a, b) => Number(a.introduced === false) - Number(b.introduced === false));
}

/** The line that was given, or else the only one that holds the quote. */
function lineQuoted(lines: readonly string[], given: number, quote: string): number | undefined {
  if (lines[given - 1]?.includes(quote)) return given;
  const holding = lines.flatMap((text, index) => (text.includes(quote) ? index + 1 : []));
  return holding.length === 1 ? holding[0] : undefined;
}

function placeInLine(text: string, quote: string): { from: number; to: number } {
  const offsets = [...text.matchAll(/\S/g)].map(({ index }) => index);
  const first = bare(text).indexOf(quote);
  return { from: offsets[first] ?? 0, to: (offsets[first + quote.length - 1] ?? 0) + 1 };
}
