import { oneLine } from '../base/escape.js';

/** A suggestion may be a little longer than its line, and no essay. */
const MOST_GROWTH = 1000;
/** Indentation, and the marks of a quotation, a list or a heading. */
const LINE_START = /^[\s>]*(?:(?:[-*+]|\d+[.)]|#{1,6})\s+)?/;
/** These reach past their line, or hide words from whoever reads the rendered page. */
const STRUCTURE = /```|~~~|<!--|-->|^---\s*$/g;
/** Characters that show nothing, in which an instruction could hide. Emoji and some scripts need the joiners. */
const UNSEEN = /(?![\u200c\u200d])\p{Cf}/u;

/** The line as the model would write it, in its old place in the list. Undefined unless that is one plain, new line. */
export function usableSuggestion(line: string, suggestion: unknown): string | undefined {
  if (typeof suggestion !== 'string' || suggestion.length > line.length + MOST_GROWTH) return undefined;
  const words = suggestion.trim();
  if (words === '' || oneLine(words) !== words.replace(/\t+/g, ' ') || UNSEEN.test(words)) return undefined;

  const start = LINE_START.exec(line)?.[0] ?? '';
  const hasOwnMark = LINE_START.exec(words)?.[0] !== '';
  const written = `${hasOwnMark ? /^\s*/.exec(line)?.[0] : start}${words}${line.slice(line.trimEnd().length)}`;
  const structureOf = (text: string): string => String(text.match(STRUCTURE));
  return written !== line && structureOf(written) === structureOf(line) ? written : undefined;
}
