/** Most of a file is the bodies of functions that a change did not touch, and parsing those would be most of the cost. */

const FUNCTION_LINE =
  /^([ \t]*)(?:(?:export|default|pub(?:\(\w+\))?|async|static|private|public|protected|unsafe|const(?= fn)) )*(?:(?:function\*?|def|fn|func(?: \([^)]*\))?) ([\w$]+)|mod (tests) |const ([\w$]+)(?:: [^=]+)? = (?:async |[\w.]+\()?[(<]|(?!(?:if|for|while|switch|catch|with|match)\b)([\w$]+)\(.*\)(?::.*)? \{$)/;
const OPENS_BODY = /(?:\)[^=]*|=>|^mod tests) \{$|\).*:$/;
const MOST_LINES_OF_SIGNATURE = 40;
/** A body with an odd number of these ends inside a string. */
const STRING_MARKS = [/`/g, /"""/g, /r#"|"#/g];

const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The text with the body of each function blanked, at the same offsets, but for those that `keeps` takes. */
export function withoutBodies(text: string, keeps: (name: string, whole: string) => boolean): string {
  const lines = text.split('\n');
  for (let at = 0; at < lines.length; at++) {
    const [, margin, ...names] = FUNCTION_LINE.exec(lines[at]?.slice(0, 500) ?? '') ?? [];
    const body = margin === undefined ? undefined : bodyAfter(lines, at, margin.length);
    if (!body) continue;
    const whole = lines.slice(at, body.end).join('\n');
    const isCutInString = STRING_MARKS.some((mark) => (whole.match(mark)?.length ?? 0) % 2 === 1);
    if (!isCutInString && !keeps(names.find(Boolean) ?? '', whole)) blank(lines, body.start, body.end);
    at = body.end - 1;
  }
  return lines.join('\n');
}

/** By indentation, which holds for all formatted code. */
function bodyAfter(lines: readonly string[], head: number, margin: number): { start: number; end: number } | undefined {
  const isOuter = (at: number): boolean => lines[at]?.trim() !== '' && indentOf(lines[at] ?? '') <= margin;
  let last = head;
  while (!(isOuter(last) && OPENS_BODY.test(lines[last]?.slice(-200) ?? ''))) {
    const isOver = last > head && isOuter(last) && !/^\s*[)>}].*[({,]$/.test(lines[last] ?? '');
    if (isOver || ++last > head + MOST_LINES_OF_SIGNATURE) return undefined;
  }
  let end = last + 1;
  while (end < lines.length && !isOuter(end)) end++;
  const isClosed = lines[last]?.endsWith(':') || lines[end]?.trim().startsWith('}');
  return isClosed ? { start: last + 1, end } : undefined;
}

function blank(lines: string[], start: number, end: number): void {
  // Python has no empty body, and each of these languages takes a number for one.
  let filler = '0';
  for (let at = start; at < end; at++) {
    const line = lines[at] ?? '';
    lines[at] = (line.trim() ? line.slice(0, indentOf(line)) + filler : '').padEnd(line.length);
    if (line.trim()) filler = '';
  }
}
