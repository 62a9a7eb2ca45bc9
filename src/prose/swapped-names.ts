import { distance } from 'fastest-levenshtein';
import type { Span } from '../base/lines.js';
import { escapeRegExp } from '../base/terms.js';
import type { Statement } from './statements.js';
import type { Value } from './values.js';
import { plainWords, wordChangesBetween } from './word-changes.js';

const MOST_WORDS_OF_NAME = 4;
/** One letter in this many may differ, and it is still the same name. */
const LETTERS_PER_SLIP = 5;
const [OPENS_ALONE, CLOSES_ALONE] = [
  /\p{L}.*(?:[|:：] ?|[“„"「『])[*_]{0,2}$/su,
  /^[*_]{0,2}(?: ?\||[”“"」』]|[.。]?$)/,
];
/** German gives every noun a capital, so there it takes a word such as "by" or "to" before it as well. */
const GERMAN = /\b(?:der|die|das|und|ist|wird|werden|den|dem|von|vom)\b/i;
const GERMAN_PREPOSITION = /\b(?:durch|von|vom|an|bei|beim|über|per|in|im)(?: d\w\w)? $/;
/** Japanese has no capitals. Whoever approves, or is told, is a name there. */
const JAPANESE_PARTY = /^(?:[のが]承認|の許可|[にへ](?:連絡|報告|提出|申請))/;

/** A proper name, a quoted wording or a whole cell, in a statement that is otherwise the same. */
export function swappedName(before: Statement, after: Statement): { was: Value; now: Value } | undefined {
  // A title gives any word a capital, and is reworded freely.
  if ([before, after].some(({ passage }) => passage.kind === 'heading')) return undefined;
  const [change, second] = wordChangesBetween(before.text, after.text);
  const isShort = ({ length }: string[]): boolean => length > 0 && length <= MOST_WORDS_OF_NAME;
  if (!change || second || !isShort(change.removed) || !isShort(change.added)) return undefined;

  const [was, now] = [wholeName(before, change.was), wholeName(after, change.now)];
  const isRespelled =
    distance(was.meaning, now.meaning) <= Math.floor(was.meaning.length / LETTERS_PER_SLIP) ||
    was.meaning.includes(now.meaning) ||
    now.meaning.includes(was.meaning);
  return isName(before, was) && isName(after, now) && !isRespelled ? { was, now } : undefined;
}

/** With the capitalised words on either side, since only one word of a name may have changed. */
function wholeName({ text }: Statement, span: Span): Value {
  const start =
    span.start -
    (/(?<=\p{Ll}[,:]? |[“„"「|] ?)(?:\p{Lu}\p{L}+ ){1,2}$/u.exec(text.slice(0, span.start))?.[0].length ?? 0);
  const end = span.end + (/^(?: \p{Lu}\p{L}+){1,2}/u.exec(text.slice(span.end))?.[0].length ?? 0);
  const written = text.slice(start, end);
  return { kind: 'name', start, end, written, meaning: plainWords(written).join(' ') };
}

function isName({ text }: Statement, { start, end, written }: Value): boolean {
  const [left, right] = [text.slice(0, start), text.slice(end)];
  const hasCapital = /^\p{Lu}/u.test(written) && /\p{L}[*_ ]+$/u.test(left);
  const isProper = hasCapital && (!GERMAN.test(text) || GERMAN_PREPOSITION.test(left));
  return isProper || JAPANESE_PARTY.test(right) || (OPENS_ALONE.test(left) && CLOSES_ALONE.test(right));
}

/** A proper name's letters may be part of a longer name, as in "Google Drive", or a plain word, as in "we support". */
export function mayBeAnotherName(statement: Statement, found: Value, before: Statement, name: Value): boolean {
  if (!/^\p{Lu}/u.test(name.written)) return false;
  const wordBefore = ({ text }: Statement, { start }: Span): string | undefined =>
    plainWords(text.slice(0, start)).at(-1);
  // A cell gives any word a capital.
  const isPlainWord =
    /^\p{Ll}+$/u.test(found.written) &&
    before.passage.kind !== 'row' &&
    wordBefore(statement, found) !== wordBefore(before, name);
  return isPlainWord || wholeName(statement, found).written !== found.written;
}

export function findName({ text }: Statement, name: Value): Value[] {
  if (!text.toLowerCase().includes(name.written.toLowerCase().replace(/\s[^]*/, ''))) return [];
  const words = escapeRegExp(name.written).replace(/\s+/g, '\\s+');
  const pattern = new RegExp(
    `(?<![\\p{sc=Latin}\\d/@#-]|[a-z\\d][._])${words}(?![\\p{sc=Latin}\\d@-]|\\.\\w|_[a-z\\d])`,
    'giu',
  );
  return [...text.matchAll(pattern)].map(({ 0: written, index }) => ({
    ...name,
    written,
    start: index,
    end: index + written.length,
  }));
}
