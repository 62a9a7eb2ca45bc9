import type { Span } from '../base/lines.js';

/**
 * Parsing is the cost of evidence, and most of a file has nothing to do with a change. Its outline, read by
 * indentation, says which declarations and bodies can be left out.
 */

/** A declaration at the top of a file, or a function inside one. */
export interface CodeBlock extends Span {
  name: string;
  /** Only a function has one. */
  body?: Span;
  /** Its head is kept even when unwanted, since other facts may need it: it has a decorator, or is a method. */
  isNeeded: boolean;
  /** The functions inside it. */
  inner: CodeBlock[];
}

const MODIFIERS = String.raw`(?:(?:export|default|declare|abstract|pub(?:\(\w+\))?|async|static|private|public|protected|override|get|set|unsafe|const(?= fn)) )*`;
const FUNCTION_LINE = new RegExp(
  String.raw`^[ \t]*${MODIFIERS}(?:(?:function\*?|def|fn|func( \([^)]*\))?) ([\w$]+)|(mod tests) |const ([\w$]+)(?:: [^=]+)? = (?:async |[\w.]+\()?[(<]|(?!(?:if|for|while|switch|catch|with|match)\b)[*#]?([\w$]+)(?:<.*>)?\((?:.*\)(?::.*)? \{)?$)`,
);
/** Rust's `impl` goes by the name of its type. */
const DECLARATION_LINE = new RegExp(
  String.raw`^${MODIFIERS}(?:class|interface|type|struct|enum|trait|const(?= [\w$]+(?:: [^=]+)? = (?:&?[[{]|z\b))|impl(?:.* for|<.*?>)?) ([\w$]+)`,
);
const STARTS_STATEMENT = /\n(?=[^\s)\]{}>]|$)(?!where\b)/g;
/** Only in Python does a colon open a body. Elsewhere it starts the type of the result. */
const OPENS_BODY = { braces: /(?:\)[^=]*|=>|^mod tests) \{$/, python: /\).*:$/ };
const ENDS_TYPE_OF_RESULT = /^\s*\}.*\{$/;
const MOST_TYPES_OF_RESULT = 5;
const MOST_LINES_OF_SIGNATURE = 40;
const LONGEST_HEAD = 500;
const REACH_OF_LINE_END = 200;

const indentOf = (line: string): number => line.length - line.trimStart().length;

/** `skeleton` is a file's text with its comments blanked, and each string on one line. */
export function outlineOf(skeleton: string): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  let [start, head] = [0, 0];
  for (const { index: lineEnd } of `${skeleton}\n`.matchAll(STARTS_STATEMENT)) {
    const text = skeleton.slice(head, lineEnd).trimEnd();
    const end = head + text.length;
    // A decorator or an attribute belongs to what follows it.
    if (!/^(?:@|#\[)/.test(text)) {
      const inner = functionsIn(text, head);
      const own = inner[0]?.start === head ? inner[0] : undefined;
      const name = own?.name ?? DECLARATION_LINE.exec(text.slice(0, LONGEST_HEAD))?.[1];
      const isNeeded = name === undefined || skeleton.charAt(start) === '@' || text.startsWith('func (');
      if (name ?? inner[0])
        blocks.push({ name: name ?? '', start, end, body: own?.body, isNeeded, inner: inner.slice(own ? 1 : 0) });
      start = lineEnd + 1;
    }
    head = lineEnd + 1;
  }
  return blocks;
}

function functionsIn(text: string, offset: number): CodeBlock[] {
  const [lines, starts] = [text.split('\n'), [offset]];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length + 1);
  const found: CodeBlock[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const name = /\(|\bmod /.test(line) && FUNCTION_LINE.exec(line.slice(0, LONGEST_HEAD))?.slice(2).find(Boolean);
    const own = name ? linesOfBody(lines, at, indentOf(line)) : undefined;
    if (!name || !own) continue;
    const body = { start: starts[own.start] ?? 0, end: (starts[own.end] ?? 1) - 1 };
    if (body.end > body.start)
      found.push({ name, start: starts[at] ?? 0, end: body.end, body, isNeeded: true, inner: [] });
    at = own.end - 1;
  }
  return found;
}

function linesOfBody(lines: readonly string[], head: number, margin: number, typesPassed = 0): Span | undefined {
  const isOuter = (at: number): boolean => lines[at]?.trim() !== '' && indentOf(lines[at] ?? '') <= margin;
  const endOf = (at: number): string => lines[at]?.trimEnd().slice(-REACH_OF_LINE_END) ?? '';
  const opening = OPENS_BODY[/^\s*(?:async )?def /.test(lines[head] ?? '') ? 'python' : 'braces'];
  let last = head;
  while (!(isOuter(last) && (typesPassed > 0 || opening.test(endOf(last))))) {
    const isOver = last > head && isOuter(last) && !/^\s*[)>}].*[({,]$/.test(endOf(last));
    if (isOver || ++last > head + MOST_LINES_OF_SIGNATURE) return undefined;
  }
  let end = last + 1;
  while (end < lines.length && !isOuter(end)) end++;
  const isClosed = endOf(last).endsWith(':') || lines[end]?.trim().startsWith('}');
  // In `f(): {` … `} {`, the first braces are the type of the result.
  if (ENDS_TYPE_OF_RESULT.test(endOf(end)))
    return typesPassed < MOST_TYPES_OF_RESULT ? linesOfBody(lines, end, margin, typesPassed + 1) : undefined;
  return isClosed ? { start: last + 1, end } : undefined;
}

export type Gap = Span & { filler: string };

/** Whether a block is wanted. Of a function, its `head` may be enough. */
export type Keeps = (block: CodeBlock) => boolean | 'head';

/** What can be left out when only the blocks that `keeps` takes are wanted. */
export function gapsBetween(blocks: readonly CodeBlock[], keeps: Keeps): Gap[] {
  const gapsIn = (block: CodeBlock): Gap[] => {
    // Rust keeps its tests in the file, and they give no facts.
    const wanted = block.name !== 'mod tests' && keeps(block);
    const isNeeded = wanted || block.isNeeded;
    if (wanted === true || (isNeeded && !block.body)) return block.inner.flatMap(gapsIn);
    // A body becomes `0`, since Python allows no empty one, and a lone number is a body in each of these languages.
    return isNeeded && block.body
      ? [{ filler: '0', ...block.body }, ...block.inner.flatMap(gapsIn)]
      : [{ filler: '', start: block.start, end: block.end }];
  };
  return blocks.flatMap(gapsIn);
}

/** A comment of Python may have any indent, so the body's own is that of its first line of code. */
const BEFORE_CODE = /^(?:\s*#.*\r?\n)*\s*(?=\S)/;

/** The text with its gaps blanked, at the same offsets. */
export function pruned(text: string, gaps: readonly Gap[]): string {
  let [result, reached] = ['', 0];
  for (const { start, end, filler } of gaps) {
    const margin = filler && (BEFORE_CODE.exec(text.slice(start, end))?.[0] ?? '') + filler;
    result += text.slice(reached, start) + margin.padEnd(end - start);
    reached = end;
  }
  return result + text.slice(reached);
}
