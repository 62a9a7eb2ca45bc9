import { groupBy, once, remember } from '../../base/collections.js';
import { sieveFor } from '../../base/terms.js';
import type { ChangedFile } from '../../change/comparison.js';
import { type Hunk, hunksOf, isOnlyPictures } from '../../change/hunks.js';
import type { HunkLine } from '../../change/line-diff.js';
import type { Skill } from '../../graph/graph.js';
import { sectionsOf } from '../../markdown/headings.js';
import type { Page } from '../../pages/page.js';
import { isSameValue, type Value, valuesOf } from '../../prose/values.js';
import { NUMBER_WORDS } from '../../prose/vocabulary.js';
import { globBase, isGlob } from '../../tree/globs.js';
import { isDocument } from '../../tree/roles.js';
import type { Pairing, Ranking } from './rank.js';

/** The sentences and values that a source lost. A skill may give them in other words, which the ranking misses. */

const SENTENCE_END = /(?<=[.!?。！？|])\s+|\n\s*\n|\n(?=\s*(?:[-*+#|]|\d+[.)] ))/;
/** A smaller number with no unit is on too many lines to mean anything, unless the two lines share a word too. */
const LEAST_TELLING_NUMBER = 11;
const LEAST_SCORE_BESIDE_A_NUMBER = 0.2;
/** These stand for one thing wherever they are, so they are lost only when the file and the change lack them. */
const NAMING_KINDS = new Set<Value['kind']>(['literal', 'address', 'version']);
const MOST_OF_ONE_VALUE = 100;

const sections = new WeakMap<ChangedFile, Map<string, ChangedFile>>();

/** The file, or those of its sections that the skill binds and that changed. */
export function boundParts({ sources }: Skill, file: ChangedFile): ChangedFile[] {
  const bound = sources.filter(({ path }) => file.path.startsWith(isGlob(path) ? globBase(path) : path));
  if (bound.length === 0 || bound.some(({ section }) => section === undefined)) return [file];
  const known = remember(sections, file, () => {
    const [before, after] = [sectionsOf(file.before ?? ''), sectionsOf(file.after ?? '')];
    const slugs = [...(before?.keys() ?? []), ...(after?.keys() ?? [])];
    return new Map(slugs.map((slug) => [slug, { ...file, before: before?.get(slug), after: after?.get(slug) }]));
  });
  return bound.flatMap(({ section = '' }) => known.get(section) ?? []).filter((part) => hunksOf(part).length > 0);
}

const sideOf = ({ lines }: Hunk, other: '+' | '-'): string =>
  lines.flatMap((line) => (line.sign === other || isOnlyPictures(line) ? [] : line.text)).join('\n');
const sentencesOf = (text: string): string[] =>
  text.split(SENTENCE_END).map((one) => one.replace(/[\s*_]+|^\s*-/g, ''));
const losesSentences = new WeakMap<ChangedFile, boolean>();

/** Whether a document lost or rewrote a sentence, and did not only move it or wrap it anew. */
export function losesSentence(file: ChangedFile): boolean {
  return remember(losesSentences, file, () => {
    const kept = new Set(['', ...hunksOf(file).flatMap((hunk) => sentencesOf(sideOf(hunk, '-')))]);
    const removing = hunksOf(file).filter(({ lines }) => lines.some(({ sign }) => sign === '-'));
    return removing.some((hunk) => sentencesOf(sideOf(hunk, '+')).some((sentence) => !kept.has(sentence)));
  });
}

export interface LostValue extends Pick<Pairing, 'hunk' | 'changed'> {
  value: Value;
  /** Asked only once a page holds the value, since it searches whole texts. */
  isGone: () => boolean;
}

const valuesOnLine = (text: string): Value[] => valuesOf(text.replace(/^[\s#]*\d+[.)] /, ''));
const lostValues = new WeakMap<ChangedFile, LostValue[]>();

/** The values that a file lost. A document may use one value for many things, so each of its hunks is judged alone. */
export function valuesLostBy(file: ChangedFile, { added, addedText }: Ranking): LostValue[] {
  const valuesOn = ({ text }: HunkLine): Value[] =>
    // What code has in quotes, a skill has in backticks.
    isDocument(file.path) ? valuesOnLine(text) : /[\d"']/.test(text) ? valuesOf(text.replace(/["']/g, '`')) : [];
  const lostIn = (hunks: Hunk[]): Omit<LostValue, 'isGone'>[] => {
    const lines = hunks.flatMap((hunk) => hunk.lines.map((changed) => ({ hunk, changed })));
    const taken = lines.flatMap((line) =>
      line.changed.sign === '-' && !added.has(line.changed.text.trim())
        ? valuesOn(line.changed).map((value) => ({ ...line, value }))
        : [],
    );
    const given =
      taken.length > 0 ? lines.flatMap(({ changed }) => (changed.sign === '+' ? valuesOn(changed) : [])) : [];
    const findGiven = finderOf(given.map((value) => ({ value })));
    return taken.filter(({ value }) => findGiven(value).length === 0);
  };
  const isGone = ({ kind, written }: Value): boolean =>
    !NAMING_KINDS.has(kind) || ![file.after, addedText()].some((text) => text?.includes(written));
  return remember(lostValues, file, () =>
    (isDocument(file.path) ? hunksOf(file).flatMap((hunk) => lostIn([hunk])) : lostIn(hunksOf(file))).map((one) => {
      return { ...one, isGone: once(() => isGone(one.value)) };
    }),
  );
}

function finderOf<T extends { value: Value }>(items: readonly T[]): (value: Value) => T[] {
  const byMeaning = groupBy(items, ({ value }) => value.meaning);
  const bySize = groupBy(items, ({ value }) => value.figure?.size);
  return (value) =>
    [byMeaning.get(value.meaning), value.figure && bySize.get(value.figure.size)].flatMap((some = []) =>
      some.slice(0, MOST_OF_ONE_VALUE).filter((one) => isSameValue(one.value, value)),
    );
}

/** The lines of a page that hold one of the values, each with its own spelling of it. */
export function linesHolding(
  page: Page,
  lost: readonly LostValue[],
  pairings: readonly Pairing[],
): (LostValue & { line: number })[] {
  const sizes = new Set(lost.map(({ value }) => value.figure?.size));
  const spellings = lost.map(({ value }) => (value.figure ?? value).written.toLowerCase());
  const mayHold = sieveFor([
    ...spellings,
    ...[...NUMBER_WORDS].flatMap(([word, size]) => (size > 1 && sizes.has(size) ? word : [])),
  ]);
  const hasDigits = lost.some(({ value }) => !NAMING_KINDS.has(value.kind));
  const paired = new Set(
    pairings.flatMap((one) =>
      one.page === page && one.score >= LEAST_SCORE_BESIDE_A_NUMBER ? `${one.line} ${one.changed.text}` : [],
    ),
  );
  const findLost = finderOf(lost);
  return page.text.split('\n').flatMap((text, index) =>
    ((hasDigits && /\d/.test(text)) || mayHold(text.toLowerCase()) ? valuesOnLine(text) : []).flatMap((value) => {
      const isTelling = (one: Value): boolean =>
        !one.figure || one.figure.size >= LEAST_TELLING_NUMBER || (one.unit !== undefined && value.unit !== undefined);
      const same = findLost(value).find(
        (one) => isTelling(one.value) || paired.has(`${index + 1} ${one.changed.text}`),
      );
      return same?.isGone() ? { ...same, value, line: index + 1 } : [];
    }),
  );
}
