import type { Outline } from './blocks.js';

export interface InlineLink {
  /** Offsets in the scanned text. The end is past the `{context="…"}`, when there is one. */
  start: number;
  end: number;
  label: string;
  destination: string;
  image: boolean;
  context?: string;
}

interface Opener {
  at: number;
  image: boolean;
}

interface LinkTarget {
  destination: string;
  end: number;
}

// Each pattern stops at the next character that could start it again, which keeps the whole scan linear.
const HTML_TAG =
  /<(?:[a-z][a-z\d+.-]{1,31}:[^\s<>]*|[a-z][a-z\d-]*(?:\s+[a-z_:][\w:.-]*(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'=<>`]+))?)*\s*\/?)>/iy;
const SHORT_REFERENCE = /\[((?:skill|source):[\w-]+)\](?!\()/y;
const CONTEXT = /\{context="((?:[^"\\]|\\[^])*)"\}/y;
const POINTED_DESTINATION = /<((?:[^<>\n\\]|\\.)*)>/y;
const CLOSING = /(?:\s+(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\((?:[^()\\]|\\[^])*\)))?\s*\)/y;
const LABEL = /\[((?:[^[\]\\]|\\[^]){0,999})\]/y;
const PUNCTUATION = /[!-/:-@[-`{-~]/;
const MOST_NESTED_PARENTHESES = 32;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function unescape(text: string): string {
  return text.includes('\\') ? text.replace(/\\([!-/:-@[-`{-~])/g, '$1') : text;
}

/** The links of one paragraph or heading, with exact offsets. Code spans and HTML comments are passed over. */
export function scanLinks(text: string, definitions: Outline['definitions']): InlineLink[] {
  const links: InlineLink[] = [];
  const openers: Opener[] = [];
  const special = /\\[!-/:-@[-`{-~]|`+|!?\[|[<\]]/g;
  let codeSpans: CodeSpans | undefined;
  let commentsClose = true;
  // A link holds no link, so brackets opened before this offset can only make images.
  let lastLinkStart = -1;

  const add = (start: number, label: string, target: LinkTarget, image: boolean): number => {
    const context = /^(?:skill|source):/.test(target.destination) ? matchAt(CONTEXT, text, target.end) : null;
    const end = target.end + (context?.[0].length ?? 0);
    links.push({
      start,
      end,
      label,
      image,
      destination: target.destination,
      context: context ? unescape(context[1] ?? '') : undefined,
    });
    if (!image) lastLinkStart = start;
    return end;
  };

  for (let found = special.exec(text); found; found = special.exec(text)) {
    const [token] = found;
    const at = found.index;
    if (token.startsWith('`')) {
      special.lastIndex = (codeSpans ??= new CodeSpans(text)).endOf(at, token.length);
    } else if (token === '<' && text.startsWith('<!--', at)) {
      const close: number = commentsClose ? text.indexOf('-->', at + 2) : -1;
      commentsClose = close !== -1;
      if (commentsClose) special.lastIndex = close + 3;
    } else if (token === '<') {
      special.lastIndex = at + (matchAt(HTML_TAG, text, at)?.[0].length ?? 1);
    } else if (token === '[' || token === '![') {
      const [whole, destination] = (text[at - 1] === '^' && matchAt(SHORT_REFERENCE, text, at)) || [];
      if (whole === undefined || destination === undefined)
        openers.push({ at: at + token.length - 1, image: token === '![' });
      else
        special.lastIndex = add(
          at - 1,
          destination.replace(/^\w+:/, ''),
          { destination, end: at + whole.length },
          false,
        );
    } else if (token === ']') {
      const opener = openers.pop();
      if (!opener || (!opener.image && opener.at < lastLinkStart)) continue;
      const target = inlineTarget(text, at + 1) ?? definedTarget(text, opener.at, at + 1, definitions);
      if (target) special.lastIndex = add(opener.at, text.slice(opener.at + 1, at), target, opener.image);
    }
  }
  return links;
}

function inlineTarget(text: string, at: number): LinkTarget | undefined {
  if (text[at] !== '(') return undefined;
  const start = at + 1 + (matchAt(/\s*/y, text, at + 1)?.[0].length ?? 0);
  const pointed = matchAt(POINTED_DESTINATION, text, start);
  const end = pointed ? start + pointed[0].length : bareDestinationEnd(text, start);
  const closing = end === undefined ? null : matchAt(CLOSING, text, end);
  if (end === undefined || !closing) return undefined;
  return { destination: unescape(pointed?.[1] ?? text.slice(start, end)), end: end + closing[0].length };
}

function bareDestinationEnd(text: string, start: number): number | undefined {
  if (text[start] === '<') return undefined;
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const char = text.charAt(at);
    if (char === '\\' && PUNCTUATION.test(text.charAt(at + 1))) at++;
    else if (char <= ' ' || (char === ')' && depth === 0)) return depth === 0 ? at : undefined;
    else if (char === ')') depth--;
    else if (char === '(' && ++depth > MOST_NESTED_PARENTHESES) return undefined;
  }
  return undefined;
}

/** `[text][label]`, `[label][]` or `[label]`. */
function definedTarget(
  text: string,
  open: number,
  after: number,
  definitions: Outline['definitions'],
): LinkTarget | undefined {
  const second = matchAt(LABEL, text, after);
  const first = matchAt(LABEL, text, open);
  const label = second?.[1] || (first && open + first[0].length === after ? first[1] : undefined);
  const key = label?.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase();
  const destination = key ? definitions[key]?.destination : undefined;
  return destination === undefined ? undefined : { destination, end: after + (second?.[0].length ?? 0) };
}

/** Finds the run of backticks that closes a code span, without searching the same text twice. */
class CodeSpans {
  private readonly runs = new Map<number, { starts: number[]; next: number }>();

  constructor(text: string) {
    for (const { 0: run, index } of text.matchAll(/`+/g)) {
      const same = this.runs.get(run.length) ?? { starts: [], next: 0 };
      same.starts.push(index);
      this.runs.set(run.length, same);
    }
  }

  /** Past the span that opens here; past the opening run alone when nothing closes it. */
  endOf(start: number, length: number): number {
    const same = this.runs.get(length);
    while (same && (same.starts[same.next] ?? Infinity) <= start) same.next++;
    return (same?.starts[same.next] ?? start) + length;
  }
}
