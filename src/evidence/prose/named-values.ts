import { distance } from 'fastest-levenshtein';
import type { Span } from '../../base/lines.js';
import { escapeRegExp } from '../../base/terms.js';
import { hunksBetween, plainWords } from './word-changes.js';
import type { Statement } from '../../prose/statements.js';
import type { Value } from '../../prose/values.js';

/** A role, a product, a quoted wording or a whole cell, in a statement that is otherwise the same. */
export function swappedName(before: Statement, after: Statement): { was: Value; now: Value } | undefined {
  // A title gives any word a capital, and is reworded freely.
  if ([before, after].some(({ passage }) => passage.kind === 'heading')) return undefined;
  const [hunk, second] = hunksBetween(before.text, after.text);
  if (!hunk || second || [hunk.removed, hunk.added].some(({ length }) => length === 0 || length > 4)) return undefined;
  const widened = ({ text }: Statement, { start, end }: Span): Value => {
    const from =
      start - (/(?<=\p{Ll}[,:]? |[“„"「|] ?)(?:\p{Lu}\p{L}+ ){1,2}$/u.exec(text.slice(0, start))?.[0].length ?? 0);
    const to = end + (/^(?: \p{Lu}\p{L}+){1,2}/u.exec(text.slice(end))?.[0].length ?? 0);
    return {
      kind: 'name',
      start: from,
      end: to,
      written: text.slice(from, to),
      meaning: plainWords(text.slice(from, to)).join(' '),
    };
  };
  const [was, now] = [widened(before, hunk.was), widened(after, hunk.now)];
  const isName = ({ text }: Statement, { start, end, written }: Value): boolean => {
    const [left, right] = [text.slice(0, start), text.slice(end)];
    const standsAlone =
      /(?:[|:：] ?|[“„"「『])[*_]{0,2}$/.test(left) &&
      /^[*_]{0,2}(?: ?\||[”“"」』]|[.。]?$)/.test(right) &&
      /\p{L}/u.test(left);
    // German gives every noun a capital, so there it takes a word such as "by" or "to" as well.
    const isCapitalised =
      /^\p{Lu}/u.test(written) &&
      /\p{L}[*_ ]+$/u.test(left) &&
      (!/\b(?:der|die|das|und|ist|wird|werden|den|dem|von|vom)\b/i.test(text) ||
        /\b(?:durch|von|vom|an|bei|beim|über|per|in|im)(?: d\w\w)? $/.test(left) ||
        (/\bde[mr] $/.test(left) && /^ (?:zu )?(?:ge)?meld/.test(right)));
    const isParty =
      /\b(?:by|to|from|with|ask|contact|notify|page|tell|call) (?:the|your|a|an|their) (?:\p{L}+ )?$/u.test(left) &&
      /^(?:\.?$|,| (?:for|before|within|first|if|when)\b)/.test(right) &&
      /approv|escalat|sign|report|ask|contact|notify|page/i.test(text);
    return (
      standsAlone ||
      isCapitalised ||
      isParty ||
      (/^[\p{sc=Han}\p{sc=Katakana}ー]{2,}$/u.test(written) &&
        /^(?:の承認|の許可|が承認|に連絡|へ連絡|に報告|に提出|へ提出|に申請)/.test(right))
    );
  };
  const isRespelled =
    distance(was.meaning, now.meaning) <= Math.floor(was.meaning.length / 5) ||
    was.meaning.includes(now.meaning) ||
    now.meaning.includes(was.meaning);
  return isName(before, was) && isName(after, now) && !isRespelled ? { was, now } : undefined;
}

export function findName({ text }: Statement, name: Value): Value[] {
  if (!text.toLowerCase().includes(name.written.toLowerCase().replace(/\s[^]*/, ''))) return [];
  const pattern = new RegExp(
    `(?<![\\p{sc=Latin}\\d-])${escapeRegExp(name.written).replace(/\s+/g, '\\s+')}(?![\\p{sc=Latin}\\d-])`,
    'giu',
  );
  return [...text.matchAll(pattern)].map(({ 0: written, index }) => ({
    ...name,
    written,
    start: index,
    end: index + written.length,
  }));
}
