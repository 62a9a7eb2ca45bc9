import type { Edit } from '../base/splice.js';
import { plainWords } from './word-changes.js';
import { swappedName } from './swapped-names.js';
import type { RevisedDocument } from './revisions.js';
import type { Statement } from './statements.js';
import { likeness, sharedCount, topicsIn } from './topics.js';
import { isSameValue, type Value, valuesIn } from './values.js';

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
    valuesIn(other).some(
      (value) =>
        isSameValue(value, was) &&
        // A neighbour with no word in common must at least count the same thing.
        (sharedCount(topicsIn(before), topicsIn(other)) > 0 ||
          (other.passage.headings === after?.passage.headings && value.unit === was.unit)),
    );
  const successors = new Set(document.revisions.map((revision) => revision.after));
  return document.added.some((other) => !successors.has(other) && keeps(other));
}

/** The skill's value as it should read now, in its own spelling and scale. Undefined when that takes judgement. */
export function editFor(value: Value, { before, was, now, swapped }: ChangedValue): Edit | undefined {
  // When "3-5 days" becomes "5-7 days", the skill's 5 seems to stand, and only half would be rewritten.
  if (!swapped || !now || valuesIn(before).some((old) => isSameValue(old, now))) return undefined;
  // One is singular, and its noun may stand outside the value.
  if ([was, now].some(({ figure, unit }) => figure?.size === 1 && unit === undefined)) return undefined;
  const figure = figureFor(value, was, now);
  if (value.figure && figure !== undefined) return { ...value.figure, text: inCaseOf(value.figure.written, figure) };
  const isSameSpelling = value.written.toLowerCase() === was.written.toLowerCase();
  const text = inCaseOf(value.written === was.written ? '' : value.written, now.written.replace(/\s+/g, ' '));
  return isSameSpelling ? { start: value.start, end: value.end, text } : undefined;
}

/** The new number alone, where all around it stays as it is. */
function figureFor({ figure, written }: Value, was: Value, now: Value): string | undefined {
  const around = (one: Value): string => one.written.replace(one.figure?.written ?? '', '');
  if (!figure || !was.figure || !now.figure || around(was) !== around(now) || ORDINAL.test(written)) return undefined;
  if (figure.size !== was.figure.size) return undefined;
  if (figure.written.toLowerCase() === was.figure.written.toLowerCase()) return now.figure.written;
  // The skill writes out in digits what the document has as `5k` or `five`.
  const [whole, mark = ''] = /^\d{1,3}(?:([,.' ])\d{3})+$|^\d+$/.exec(figure.written) ?? [];
  const isPlain = whole !== undefined && !/\dk$/i.test(written) && Number.isInteger(now.figure.size);
  return isPlain ? String(now.figure.size).replace(/\B(?=(\d{3})+$)/g, mark) : undefined;
}

const ORDINAL = /\d(?:st|nd|rd|th)/;

const inCaseOf = (model: string, text: string): string =>
  /^\p{Lu}/u.test(model) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
