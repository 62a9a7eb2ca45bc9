/** Words as code writes them: `retryPolicy`, `data-node-id`, `state.json`. */

const RUN = /[\w$]+(?:(?:-|\??\.)[\w$]+)*/g;
/** As a shell reads `KIT_PORT`. */
export const READS_VARIABLE = /^\$[A-Z][A-Z\d]*_[A-Z\d_]+$/;
const LONGEST_TERM = 100;

/** Each word with its offset: every part between dots, each pair of those, and the pieces between hyphens. */
function eachTerm(text: string, take: (term: string, at: number) => void): void {
  for (const { 0: run, index } of text.matchAll(RUN)) {
    if (run.length > LONGEST_TERM) continue;
    // An agent calls an MCP tool as `mcp__server__tool`.
    const tool = run.startsWith('mcp__') ? run.lastIndexOf('__') + 2 : 0;
    if (tool > 0) take(run.slice(tool), index + tool);
    else if (READS_VARIABLE.test(run)) take(run.slice(1), index + 1);
    else if (!/[-.]/.test(run)) take(run, index);
    else {
      let previous: { part: string; at: number } | undefined;
      for (const { 0: part, index: inner } of run.matchAll(/[^.?]+/g)) {
        const at = index + inner;
        take(part, at);
        if (previous) take(`${previous.part}.${part}`, previous.at);
        if (part.includes('-')) for (const piece of part.matchAll(/[^-]+/g)) take(piece[0], at + piece.index);
        previous = { part, at };
      }
    }
  }
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Past this many, looking up each word of a text is faster than one pattern of them all. */
const MOST_IN_PATTERN = 300;

export function longestPiece(needle: string): string {
  return (needle.match(/[\w$]+/g) ?? ['']).reduce((a, b) => (b.length > a.length ? b : a));
}

/** A quick test that passes every text that holds one of `needles`, and few others. */
export function sieveFor(needles: Iterable<string>): (text: string) => boolean {
  const all = new Set(needles);
  if (all.size === 0) return () => false;
  if (all.size > MOST_IN_PATTERN) {
    const pieces = new Set([...all].map(longestPiece));
    return (text) =>
      pieces.has('') ||
      (text.match(/[\w$]+/g)?.some((word) => pieces.has(word) || (word[0] === '$' && pieces.has(word.slice(1)))) ??
        false);
  }
  const pattern = new RegExp(all.has('') ? '' : anyOf(all));
  return (text) => pattern.test(text);
}

/** The source of a pattern for any of these. Of two that start alike, it takes the longer. */
export function anyOf(needles: Iterable<string>): string {
  return (
    [...needles]
      .sort((a, b) => b.length - a.length)
      .map(escapeRegExp)
      .join('|') || '(?!)'
  );
}

export interface TermMatch {
  term: string;
  start: number;
  end: number;
}

/** Finds where texts hold any of `terms`. */
export function termFinder(terms: ReadonlySet<string>): (text: string) => TermMatch[] {
  if (terms.size === 0) return () => [];
  const mayHold = terms.size > MOST_IN_PATTERN ? sieveFor(terms) : () => true;
  // From the first hit of a line to its end, so that only such lines are cut into words.
  const hits =
    terms.size > MOST_IN_PATTERN ? /[^]+/g : new RegExp(`(?:${anyOf(terms).replaceAll('\\.', '\\??\\.')})[^\\n]*`, 'g');
  return (text) => {
    const found: TermMatch[] = [];
    for (const { 0: rest, index } of mayHold(text) ? text.matchAll(hits) : []) {
      const from = index === 0 ? 0 : text.lastIndexOf('\n', index - 1) + 1;
      eachTerm(text.slice(from, index + rest.length), (term, at) => {
        if (terms.has(term)) found.push({ term, start: from + at, end: from + at + term.length });
      });
    }
    return found;
  };
}

/** The words of a name, in lower case. */
export function partsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? []).map((part) => part.toLowerCase());
}

export const kebab = (name: string): string => partsOf(name).join('-');

/** `DEFAULT_MAX_WAIT`, `maxWaitMs` and `--max-wait` are one setting. */
export function settingWords(name: string): string[] {
  return partsOf(name).filter((part) => !/^(?:default|ms|secs?|seconds)$/.test(part));
}

/** Of an address with no scheme, such as `:8080` or `0.0.0.0:8080`. */
export const portOf = (address: string): string | undefined => /^(?:[\d.]*|localhost):(\d{4,5})$/.exec(address)?.[1];

/** No sentence would hold it: it has an inner capital or an underscore. */
export function isCodeShaped(term: string): boolean {
  return /^[\w$]+$/.test(term) && /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[A-Za-z\d]_[A-Za-z]/.test(term);
}

/** It joins several words, in any style: `maxWait`, `max_wait` or `max-wait`. */
export function isCompound(term: string): boolean {
  return isCodeShaped(term) || /^[a-z]\w*(?:-[a-z]\w*)+$/.test(term);
}

/** The line around an offset, trimmed. */
export function lineAround(text: string, at: number): string {
  const end = text.indexOf('\n', at);
  return text.slice(at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1, end === -1 ? undefined : end).trim();
}

/** In lower case, with a space between them, so that case, punctuation and wrapping are no change. */
export function wordsAlone(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^a-z\d\u00c0-\u1fff\u3041-\ud7ff]+/g, ' ')
    .trim();
}
