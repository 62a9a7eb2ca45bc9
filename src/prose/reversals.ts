import { forRecentTexts, unique } from '../base/collections.js';
import type { Statement } from './statements.js';
import { likeness, sharedCount, topicsIn, topicsOf } from './topics.js';
import { HELPERS, MODALS, NARROWING, NEGATIONS, OPPOSITES } from './vocabulary.js';
import { plainWords, type WordChange, wordChangesBetween } from './word-changes.js';

/** Japanese and Chinese negate by endings and prefixes. A double negative is an obligation. */
const UNSPACED_NEGATION =
  /(?<!なければ(?:なら|なり|いけ)|なくては(?:なら|なり|いけ)|かまい|構い|構わ|問題あり|少)(?:ない|ません)|禁止|禁じ|不可|不要|対象外|不得|不能|不予|不支持|不允许/g;
const FORBIDDING_LABEL = /^\W*(?:don['’]?ts?|do not|never|avoid|not allowed|forbidden|prohibited)\W*$/i;
const NEEDED = /^(?:required|mandatory|compulsory|needs?|have|has|erforderlich|verpflichtend)$/;
export const UNSPACED = /[\u3040-\u9fff]/;
/** A reversed rule keeps this share of its words. With fewer, it is another rule. */
const LEAST_KEPT = 0.7;
const MOST_CHANGES = 3;

export const isNegative = forRecentTexts((text) => {
  // "Nor" only carries a negation on.
  const count =
    plainWords(text).filter((word) => NEGATIONS.has(word) && word !== 'nor').length +
    (text.match(UNSPACED_NEGATION)?.length ?? 0);
  return count % 2 === 1;
});

const modalsIn = (words: readonly string[]): string => unique(words.flatMap((word) => MODALS.get(word) ?? [])).join();

/** It says what must or must not be done, and does not only describe. */
export const isRule = ({ text }: Statement): boolean => isNegative(text) || /\b(?:always|must|only|we)\b/i.test(text);

/** "Not required" is "optional", and "not optional" is "required". */
const negatesItsOpposite = (some: string[], others: string[]): boolean =>
  isNegative(some.join(' ')) &&
  (modalsIn(others) === 'may'
    ? some.some((word) => NEEDED.test(word))
    : modalsIn(others) === 'must' && some.includes('optional'));

/** Only words that say how firmly a rule holds changed, so "no more than" for "at most" is no reversal. */
function flipsItsForce({ removed, added }: WordChange): boolean {
  const isOnlyForce = [...removed, ...added].every(
    (word) => NEGATIONS.has(word) || MODALS.has(word) || HELPERS.has(word),
  );
  const isReworded = negatesItsOpposite(removed, added) || negatesItsOpposite(added, removed);
  return isOnlyForce && !isReworded && isNegative(removed.join(' ')) !== isNegative(added.join(' '));
}

/** An item below "Don't" forbids with no word of its own. */
const isListedAsForbidden = ({ passage: { headings, lead } }: Statement): boolean =>
  [headings.at(-1) ?? '', lead].some((label) => FORBIDDING_LABEL.test(label));

const forbids = (statement: Statement): boolean => isNegative(statement.text) || isListedAsForbidden(statement);

/** A test of whether a statement takes the side that the document gave up. Undefined when it gave up none. */
export function reversalOf(before: Statement, after: Statement): ((statement: Statement) => boolean) | undefined {
  const changes = wordChangesBetween(before.text, after.text);
  const [old, fresh] = [before, after].map(({ text }) => topicsOf(text.replace(UNSPACED_NEGATION, ' '))) as [
    Set<string>,
    Set<string>,
  ];
  if (sharedCount(old, topicsIn(after)) < old.size * LEAST_KEPT) return undefined;
  // Two flips cancel out, as from "not before the checks pass" to "after the checks pass".
  const opposed = changes.filter(({ removed, added }) =>
    OPPOSITES.some((pair) => [removed, added].every((words) => words.some((word) => pair.includes(word)))),
  );
  if (opposed.length + Number(isNegative(before.text) !== isNegative(after.text)) > 1) return undefined;
  // "Never without a receipt" says what "with a receipt" did.
  const narrows = changes.some(({ removed, added }) => [...removed, ...added].some((word) => NARROWING.has(word)));

  if (isNegative(before.text) !== isNegative(after.text)) {
    if (isListedAsForbidden(before) || isListedAsForbidden(after)) return undefined;
    const isPlain = changes.some(flipsItsForce) || (UNSPACED.test(before.text) && likeness(old, fresh) >= LEAST_KEPT);
    return isPlain && !narrows ? (statement) => forbids(statement) === forbids(before) : undefined;
  }
  // With its two sides exchanged, "A before B" is "B after A".
  const keepsItsOrder =
    [...old].filter((topic) => fresh.has(topic)).join() === [...fresh].filter((topic) => old.has(topic)).join();
  for (const { removed, added } of changes.length <= MOST_CHANGES ? changes : []) {
    const [was, now] = [modalsIn(removed), modalsIn(added)];
    if (was && now && was !== now && !narrows && !isNegative(before.text))
      return ({ text }) => modalsIn(plainWords(text)) === was;
    const [word = '', other = ''] = [removed, added].map((words) => words.filter((one) => one !== 'only').join(' '));
    if (keepsItsOrder && OPPOSITES.some((pair) => pair.includes(word) && pair.includes(other)))
      return ({ text }) => plainWords(text).includes(word) && !plainWords(text).includes(other);
  }
  return undefined;
}
