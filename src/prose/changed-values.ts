import type { Edit } from '../base/splice.js';
import { plainWords } from './word-changes.js';
import { columnAfter } from './passages.js';
import { swappedName } from './swapped-names.js';
import type { RevisedDocument } from './revisions.js';
import type { Statement } from './statements.js';
import { likeness, sharedCount, topicsIn, topicsOf } from './topics.js';
import { isSameValue, type Value, valuesIn } from './values.js';
import { UNITS } from './vocabulary.js';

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
    if (after && frameOf(before) === frameOf(after)) {
      return old.flatMap((was, at) => {
        const now = fresh[at];
        const isShuffle = old.every((one) => fresh.some((other) => isSameValue(one, other))) && was.kind === 'literal';
        if (!now || isSameValue(was, now) || isRespelled(was, now) || isShuffle) return [];
        return { document, before, after, was, now, swapped: unitsAbove(before, was) === unitsAbove(after, now) };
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

/** A statement's words less its values. These may overlap, as an address does with the command that it stands in. */
function frameOf(statement: Statement): string {
  const masked = valuesIn(statement).reduce(
    (text, { start, end }) => text.slice(0, start) + '\0'.repeat(end - start) + text.slice(end),
    statement.text,
  );
  return plainWords(masked.replace(/\0+/g, ' value ')).join(' ');
}

/** A value reads as another kind once it gains backticks, or the `v` of a version. */
const isRespelled = (was: Value, now: Value): boolean =>
  was.written.replace(/^v(?=\d)/, '') === now.written.replace(/^v(?=\d)/, '');

/** The units that a cell has from its column, as in "Timeout (ms)". */
const unitsAbove = (statement: Statement, value: Value): string =>
  plainWords(columnAfter(statement.passage, statement.text.slice(0, value.start)))
    .flatMap((word) => UNITS.get(word) ?? [])
    .join();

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
export function editFor(value: Value, { before, after, was, now, swapped }: ChangedValue): Edit | undefined {
  // When "3-5 days" becomes "5-7 days", the skill's 5 seems to stand, and only half would be rewritten.
  if (!swapped || !after || !now || valuesIn(before).some((old) => isSameValue(old, now))) return undefined;
  if (signOf(before, was) !== signOf(after, now) || isUnderAnotherTitle(before, after)) return undefined;
  // One is singular, and its noun may stand outside the value.
  if ([was, now].some(({ figure, unit }) => figure?.size === 1 && unit === undefined)) return undefined;
  const figure = figureFor(value, was, now);
  if (value.figure && figure !== undefined)
    return { ...value.figure, text: inCaseOf(value.figure.written, figure.toLowerCase()) };
  const isSameSpelling = value.written.toLowerCase() === was.written.toLowerCase();
  const text = inCaseOf(value.written === was.written ? '' : value.written, now.written.replace(/\s+/g, ' '));
  return isSameSpelling ? { start: value.start, end: value.end, text } : undefined;
}

/** A minus, a comparison or the like. It stands outside the value, so a rewrite would leave the old one. */
const SIGN = /(?:(?<![\w%])[-−+±#]|[<>≤≥]=? ?|\p{Sc} ?)$/u;

const signOf = ({ text }: Statement, { start }: Value): string => SIGN.exec(text.slice(0, start))?.[0].trim() ?? '';

/** The same words under "Free" and under "Enterprise" speak of two things. */
function isUnderAnotherTitle(before: Statement, after: Statement): boolean {
  const titleOf = ({ passage }: Statement): Set<string> => topicsOf(passage.headings.at(-1) ?? '');
  const [old, fresh] = [titleOf(before), titleOf(after)];
  return sharedCount(old, fresh) < old.size && sharedCount(fresh, old) < fresh.size;
}

/** The new number alone, where all around it stays as it is. */
function figureFor({ figure, written }: Value, was: Value, now: Value): string | undefined {
  const around = (one: Value): string => one.written.replace(one.figure?.written ?? '', '');
  if (!figure || !was.figure || !now.figure || around(was) !== around(now) || ORDINAL.test(written)) return undefined;
  if (figure.size !== was.figure.size) return undefined;
  // From `2h` to `1h`, the skill's "2 hours" needs another ending too.
  if ([was, now].some((one) => one.figure?.size === 1) && SPELLED_UNIT.test(written)) return undefined;
  const keepsDigits = /\d/.test(now.figure.written) || !/\d/.test(figure.written);
  if (keepsDigits && figure.written.toLowerCase() === was.figure.written.toLowerCase()) return now.figure.written;
  // The skill writes out in digits what the document has as `5k` or `five`.
  const [whole, mark = ''] = /^\d{1,3}(?:([,.' ])\d{3})+$|^\d+$/.exec(figure.written) ?? [];
  const isPlain = whole !== undefined && !/\dk$/i.test(written) && Number.isInteger(now.figure.size);
  return isPlain ? String(now.figure.size).replace(/\B(?=(\d{3})+$)/g, mark) : undefined;
}

const ORDINAL = /\d(?:st|nd|rd|th)/;
const SPELLED_UNIT = /\s\p{L}{3,}$/u;

const inCaseOf = (model: string, text: string): string =>
  /^\p{Lu}/u.test(model) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
