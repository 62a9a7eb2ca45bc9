import type { Edit } from '../../base/splice.js';
import { plainWords } from './word-changes.js';
import { swappedName } from './named-values.js';
import type { RevisedDocument } from './revisions.js';
import type { Statement } from '../../prose/statements.js';
import { likeness, sharedCount, topicsIn } from '../../prose/topics.js';
import { isSameValue, type Value, valuesIn } from '../../prose/values.js';

/** A value that a statement of a document lost, and the one that took its place. */
export interface ChangedValue {
  document: RevisedDocument;
  before: Statement;
  after?: Statement;
  was: Value;
  now?: Value;
  /** The statement is otherwise the same. */
  swapped: boolean;
}

/** Below this, a sentence was rewritten, and its new number may be of something else. */
const LEAST_LIKENESS = 0.6;

export function changedValues(document: RevisedDocument): ChangedValue[] {
  return document.revisions.flatMap(({ before, after }): ChangedValue[] => {
    if (before.passage.kind === 'heading' && !after) return [];
    const [old, fresh] = [valuesIn(before), after ? valuesIn(after) : []];
    const frame = (statement: Statement, values: Value[]): string =>
      plainWords(
        values.reduceRight(
          (text, { start, end }) => `${text.slice(0, start)} value ${text.slice(end)}`,
          statement.text,
        ),
      ).join(' ');
    if (after && frame(before, old) === frame(after, fresh)) {
      return old.flatMap((was, at) => {
        const now = fresh[at];
        const isShuffle = old.every((one) => fresh.some((other) => isSameValue(one, other))) && was.kind === 'literal';
        return now && !isSameValue(was, now) && !isShuffle ? { document, before, after, was, now, swapped: true } : [];
      });
    }
    const gained = fresh.filter((now) => !old.some((was) => isSameValue(was, now)));
    const lost = old
      .filter((was) => !fresh.some((now) => isSameValue(was, now)))
      .map((was): ChangedValue => {
        const alike = gained.filter(
          ({ kind, unit }) =>
            kind === was.kind &&
            (kind !== 'quantity' ||
              unit === was.unit ||
              [unit, was.unit].every((one) => one === 'time' || one === 'months')),
        );
        const isClear = after && alike.length === 1 && likeness(topicsIn(before), topicsIn(after)) >= LEAST_LIKENESS;
        return { document, before, after, was, now: isClear ? alike[0] : undefined, swapped: false };
      });
    const name = after && lost.length === 0 ? swappedName(before, after) : undefined;
    return name ? [{ document, before, after, ...name, swapped: true }] : lost;
  });
}

/** A new sentence on the same subject keeps the old value, as for existing customers. */
export function isKeptForSome({ document, before, after, was }: ChangedValue): boolean {
  const keeps = (other: Statement): boolean =>
    valuesIn(other).some((value) => isSameValue(value, was)) &&
    sharedCount(topicsIn(before), topicsIn(other)) + Number(other.passage.headings === after?.passage.headings) > 0;
  const successors = new Set(document.revisions.map((revision) => revision.after));
  return document.added.some((other) => !successors.has(other) && keeps(other));
}

/** The document's new words, where the skill wrote the value as the document did; else its number alone. */
export function editFor(value: Value, { was, now, swapped }: ChangedValue): Edit | undefined {
  if (!swapped || !now) return undefined;
  const unitOf = ({ written, start, figure }: Value): string =>
    figure ? written.slice(0, figure.start - start) + written.slice(figure.end - start) : '';
  const keepsUnit = unitOf(was) === unitOf(now) && value.figure?.size === was.figure?.size;
  const isDigits = (one: Value): boolean => /\d/.test(one.figure?.written ?? '');
  // One is singular, and its noun may stand outside the value.
  const changesNumber = [was, now].some(({ figure, unit }) => figure?.size === 1 && unit === undefined);
  if (changesNumber) return undefined;
  if (
    value.figure &&
    now.figure &&
    keepsUnit &&
    !/\d(?:st|nd|rd|th)/.test(value.written) &&
    (isDigits(value) || !isDigits(was))
  )
    return {
      ...value.figure,
      text:
        isDigits(value) && !isDigits(now)
          ? String(now.figure.size)
          : inCaseOf(value.figure.written, now.figure.written),
    };
  const isSameSpelling = value.written.toLowerCase() === was.written.toLowerCase();
  return isSameSpelling
    ? { start: value.start, end: value.end, text: inCaseOf(value.written, now.written.replace(/\s+/g, ' ')) }
    : undefined;
}

const inCaseOf = (model: string, text: string): string =>
  /^\p{Lu}/u.test(model) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
