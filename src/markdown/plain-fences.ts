/** Anything that could open or close a fence, or hold one as raw HTML. */
const MARK = /^(?:(`{3,})([^`\n]*)$|[ \t>*+\d.)-]*(?:```|~~~|<))/gm;

/**
 * The text less its fences at the left margin, found with no parser. From the first mark whose meaning only a parser
 * could tell, the text is kept. A property test holds it against commonmark.
 */
export function withoutPlainFences(text: string): string {
  let [kept, from] = ['', 0];
  let open: { start: number; length: number } | undefined;
  for (const { 0: mark, 1: ticks, 2: label = '', index } of text.matchAll(MARK)) {
    if (!open && !ticks) break;
    if (!open) open = { start: index, length: ticks?.length ?? 0 };
    else if (!ticks && /^ {1,3}`/.test(mark)) break;
    else if (ticks && ticks.length >= open.length && /^[ \t]*$/.test(label)) {
      kept += text.slice(from, open.start);
      [from, open] = [index + mark.length, undefined];
    }
  }
  return kept + text.slice(from);
}
