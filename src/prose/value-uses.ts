import type { Statement } from './statements.js';
import { surroundingsOf } from './surroundings.js';
import { mayBeAnotherName } from './swapped-names.js';
import { covers, sharedCount, topicsOf } from './topics.js';
import type { Value } from './values.js';

/** What the words that touch a value say of its use: two equal values need not be the same fact. */

/** Each page counts its own steps. */
const NUMBERING_COLUMN = /^[\s*]*(?:#|no\.?|nr\.?|steps?|order)[\s*]*$/i;
const NUMBERED_STEP = /^[*_]*(?:step|schritt) \0[*_]* ?[:.)–—-]/i;
/** The number after such a word names a thing, and counts none. */
const LABEL = /\b(?:step|phase|stage|tier|level|section|chapter|schritt|stufe)(?= \0)/i;
const AROUND_THE_CLOCK = /\b24\/\0|\0\/7\b/;
const PLURAL_AFTER = /(?<=\0 )[a-z]+s\b/;
const MILESTONE = /\b(?:since|as of|before|until|(?:added|introduced|fixed) in) (?:\w+ )?[`*]*\0/i;

export type Stated = { statement: Statement; value: Value };

/** The statement with a mark in its value's place. */
const marked = ({ statement: { text }, value: { start, end } }: Stated): string =>
  `${text.slice(0, start)}\0${text.slice(end)}`;

/** The words that touch the value show that it means something else in our statement. */
export function isOtherUse(ours: Stated, theirs: Stated): boolean {
  const [{ kind, unit, written }, here, there] = [ours.value, marked(ours), marked(theirs)];
  if (kind === 'name') return mayBeAnotherName(ours.statement, ours.value, theirs.statement, theirs.value);
  // "Since v2.3.0" stays true when v2.4.0 is out.
  if (kind === 'version' || /^v\d/.test(written)) return MILESTONE.test(here) && !MILESTONE.test(there);
  if (kind !== 'quantity') return false;
  // "5 times" is not "5 minutes".
  const counts = (text: string): boolean => topicsOf(PLURAL_AFTER.exec(text)?.[0] ?? '').size > 0;
  const isMeasure = ({ value }: Stated): boolean => value.unit !== undefined && value.unit !== 'count';
  if (unit !== undefined) return isMeasure(ours) && theirs.value.unit === undefined && counts(there);
  // "Tier 2", "24/7" and "two-factor".
  const { near, far } = surroundingsOf(theirs.statement, theirs.value);
  return (
    (isMeasure(theirs) && counts(here)) ||
    [...topicsOf(LABEL.exec(here)?.[0] ?? '')].some((label) => !covers(near, label) && !covers(far, label)) ||
    AROUND_THE_CLOCK.test(here) ||
    (here.includes('\0-') && countsAnother(ours, theirs))
  );
}

/** Two bare numbers, each before a word of its own: "3 tiers" and "3 runtimes". */
export function countsAnother(...both: [Stated, Stated]): boolean {
  const [ours, theirs] = both.map(({ statement, value }) =>
    topicsOf(
      value.kind === 'quantity' && !value.unit
        ? (/^[*_]*(?:[ -][A-Za-z]+){1,2}/.exec(statement.text.slice(value.end))?.[0] ?? '')
        : '',
    ),
  );
  return !!ours?.size && !!theirs?.size && sharedCount(ours, theirs) === 0;
}

/** The number of a row in a table, or of a step. */
export function numbersItsPlace(stated: Stated): boolean {
  const { statement, value } = stated;
  const isFirstCell = !/\w/.test(statement.text.slice(0, value.start));
  return (
    (isFirstCell && NUMBERING_COLUMN.test(statement.passage.header?.[0] ?? '')) || NUMBERED_STEP.test(marked(stated))
  );
}
