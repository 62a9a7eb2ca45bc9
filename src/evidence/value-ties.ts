import { hasWord } from '../base/word-search.js';
import type { Page } from '../pages/page.js';
import { type ChangedValue, editFor, isKeptForSome } from '../prose/changed-values.js';
import { isExample } from '../prose/revisions.js';
import { shown, type Statement } from '../prose/statements.js';
import { type Fit, fitOf, surroundingsOf } from '../prose/surroundings.js';
import { findName } from '../prose/swapped-names.js';
import { countsAnother, isOtherUse, numbersItsPlace, type Stated } from '../prose/value-uses.js';
import { isSameValue, type Value, valuesIn } from '../prose/values.js';
import { accuse, type Claim, type Citation, point, rewrite } from './claim.js';

/** Whether a value on a page is the one that a document changed, and how sure that is. */

/** The share of its surrounding words that a version must have in common with a document that is not a source. */
const LEAST_SHARE_OF_RELEASE = 0.5;
/** The words beside a value that a page must share with a sentence that was also reworded. */
const LEAST_NEAR_IF_REWORDED = 2;
const QUALIFIED = /\0::\w|\w(?:::|\.)\0/;
/** A command line, a path or a name of several words. A member after a dot may be of any object. */
const TELLING_LITERAL = /\w[ /_]\w/;
const PLACEHOLDER = /^https?:\/\/(?:www\.)?example\.\w+\/?$/;

/** How much of its surroundings a value must share with the document's. The commoner the value, the more. */
const NEEDS: Record<'rare' | 'named' | 'measured' | 'cell' | 'common', Partial<Fit>> = {
  /** A version or a whole date, which the documents have nowhere else. */
  rare: { score: 0.3 },
  named: { score: 1 },
  /** A number with its unit. */
  measured: { score: 1, share: 0.3 },
  /** A bare number in a table, whose row and column say what it is. */
  cell: { near: 1, share: 0.5 },
  /** A bare number, or a word of code. */
  common: { near: 2, share: 0.4 },
};

/** The value belongs to whichever statement fits it best: one that changed, or a rival that still stands. */
export function claimOn(
  page: Page,
  stated: Stated,
  candidates: readonly ChangedValue[],
  rivals: readonly Stated[],
): Claim[] {
  const { statement, value } = stated;
  const fitWith = (other: Statement, place: Value): Fit =>
    fitOf(surroundingsOf(statement, value), surroundingsOf(other, place));
  const [best] = candidates
    .map((change) => ({ change, fit: fitWith(change.before, change.was) }))
    .sort((a, b) => b.fit.score - a.fit.score);
  if (!best || (best.fit.score === 0 && value.kind === 'quantity')) return [];
  const { change, fit } = best;
  if (rivals.some((other) => fitWith(other.statement, other.value).score >= fit.score)) return [];

  const oneLine = (text: string): string =>
    (value.kind === 'literal' ? text : text.replace(/[*_]{2}/g, '')).replace(/\s+/g, ' ');
  const mention: Citation = {
    page,
    start: statement.start + value.start,
    end: statement.start + value.end,
    subject: 'value',
    term: oneLine(value.written),
    paths: [change.document.path],
    before: shown(change.before),
    after: change.after && shown(change.after),
  };
  const hasRival = rivals.length > 0;
  if (!isSameFact(value, change, fit, hasRival) || isExcused(stated, change) || (hasRival && isKeptForSome(change)))
    return [point(mention)];

  const theirs = { statement: change.before, value: change.was };
  if (isOtherUse(stated, theirs)) return [point(mention)];

  // A document swaps words for many reasons. Only a skill that is distilled from it must follow each swap.
  const isWord = value.kind === 'literal' || value.kind === 'name';
  // A document also gives its own date and its latest release, where a skill may mean an earlier one.
  const mayBeOtherRelease = value.kind === 'version' && fit.share < LEAST_SHARE_OF_RELEASE;
  const isLoose = ['name', 'date'].includes(value.kind) || mayBeOtherRelease || countsAnother(stated, theirs);
  if (isLoose && !page.hasSource(change.document.path)) return [point(mention)];
  // "It has two parts:" would need its list mended too.
  const countsAList = value.kind === 'quantity' && value.unit === undefined && /[:：]$/.test(statement.text);
  // One item of a list may have made way for another.
  const isBare = value.kind === 'literal' && fit.near < (NEEDS.common.near ?? 0);
  // Both have the same words around them, and only one may have changed.
  const isTwice =
    statement.passage.kind !== 'row' && valuesIn(statement).filter((one) => isSameValue(one, value)).length > 1;
  // "Monday, March 2" would need its weekday mended too.
  const hasWeekday = (one: Statement): boolean => valuesIn(one).some(({ kind }) => kind === 'weekday');
  const namesItsDay = value.kind === 'date' && hasWeekday(statement) && !hasWeekday(change.before);
  const isUnsure = countsAList || isBare || isTwice || namesItsDay || (isWord && !page.hasSource(change.document.path));
  const edit = isUnsure ? undefined : editFor(value, change);
  if (!edit) return [accuse(mention)];
  const name = oneLine(
    value.written.slice(0, edit.start - value.start) + edit.text + value.written.slice(edit.end - value.start),
  );
  const inPage = { text: edit.text, start: statement.start + edit.start, end: statement.start + edit.end };
  return [rewrite(accuse(mention), { name, proof: 'same statement' }, inPage)];
}

function isSameFact(
  { kind, unit }: Value,
  { before, after, was, now, swapped }: ChangedValue,
  fit: Fit,
  hasRival: boolean,
): boolean {
  const isCommon = kind === 'literal' || (kind === 'quantity' && (unit === undefined || unit !== was.unit));
  const isRare = kind === 'version' || (kind === 'date' && unit !== undefined && was.unit !== undefined);
  // In a sentence that was also reworded, the new value may be of something else.
  if (
    !now ||
    (!swapped && (isCommon || kind === 'address' || fit.near < LEAST_NEAR_IF_REWORDED)) ||
    (kind === 'literal' && hasRival)
  )
    return false;
  // `ledger::path` only says more than `ledger` did.
  if (kind === 'literal' && hasWord(after?.text ?? '', was.written, QUALIFIED)) return false;
  // An address or a telling literal means the same anywhere, so the words around it need not match.
  if ((kind === 'address' || (kind === 'literal' && TELLING_LITERAL.test(was.written))) && !hasRival) return true;
  const meets = (need: keyof typeof NEEDS): boolean => {
    const { near = 0, score = 0, share = 0 } = NEEDS[need];
    return fit.near >= near && fit.score >= score && fit.share >= share;
  };
  if (isCommon) return meets('common') || (kind === 'quantity' && before.passage.kind === 'row' && meets('cell'));
  return meets(kind === 'quantity' ? 'measured' : isRare && !hasRival ? 'rare' : 'named');
}

/**
 * The skill gives the new value too, the number only numbers a row or a step, or either statement is an example.
 * A statement in a fence is excused too, unless it is a shell command that the skill copied from the document.
 */
function isExcused({ statement, value }: Stated, { before, was, now }: ChangedValue): boolean {
  const isNew = (one: Value): boolean =>
    now !== undefined && isSameValue(one, now) && !valuesIn(before).some((old) => isSameValue(old, now));
  const knowsNew =
    statement.passage.kind !== 'row' &&
    (now?.kind === 'name' ? findName(statement, now) : valuesIn(statement)).some(isNew);
  const isCopiedCommand =
    statement.text === before.text &&
    !PLACEHOLDER.test(was.written) &&
    /^(?:sh|bash|shell|console|zsh|)$/.test(before.passage.language);
  const inFence = [statement, before].some(({ passage }) => passage.kind === 'code');
  return (
    knowsNew ||
    numbersItsPlace({ statement, value }) ||
    isExample(before) ||
    isExample(statement) ||
    (inFence && !isCopiedCommand)
  );
}
