import { forRecentTexts, unique } from '../../base/collections.js';
import { type Hunk, hunksBetween, plainWords } from './hunks.js';
import type { Statement } from './statements.js';
import { likeness, sharedCount, topicsIn, topicsOf } from './topics.js';
import { HELPERS, MODALS, NEGATIONS, OPPOSITES } from './vocabulary.js';

/** Japanese and Chinese negate by endings and prefixes. A double negative is an obligation. */
const UNSPACED_NEGATION =
  /(?<!なければ(?:なら|なり|いけ)|なくては(?:なら|なり|いけ)|かまい|構い|構わ|問題あり|少)(?:ない|ません)|禁止|禁じ|不可|不要|対象外|不得|不能|不予|不支持|不允许/g;

export const isNegative = forRecentTexts((text) => {
  const count =
    plainWords(text).filter((word) => NEGATIONS.has(word)).length + (text.match(UNSPACED_NEGATION)?.length ?? 0);
  return count % 2 === 1;
});

const modalsIn = (words: readonly string[]): string => unique(words.flatMap((word) => MODALS.get(word) ?? [])).join();
/** Only words that say how firmly a rule holds changed, so "no more than" for "at most" is no reversal. */
const isOnlyForce = ({ removed, added }: Hunk): boolean =>
  [...removed, ...added].every((word) => NEGATIONS.has(word) || MODALS.has(word) || HELPERS.has(word));

/** A test of whether a statement takes the side that the document gave up. Undefined when it gave up none. */
export function reversalOf(before: Statement, after: Statement): ((statement: Statement) => boolean) | undefined {
  const hunks = hunksBetween(before.text, after.text);
  const old = topicsOf(before.text.replace(UNSPACED_NEGATION, ' '));
  const keepsItsWords = sharedCount(old, topicsIn(after)) >= old.size * 0.75;
  const narrows = hunks.some(({ removed, added }) =>
    [...removed, ...added].some((word) =>
      /^(?:only|unless|except|without|until|nur|außer|ohne|のみ|だけ|以外)$/.test(word),
    ),
  );
  const says = (statement: Statement, word: string): boolean => plainWords(statement.text).includes(word);

  if (isNegative(before.text) !== isNegative(after.text)) {
    const flips = (hunk: Hunk): boolean =>
      isNegative(hunk.removed.join('')) !== isNegative(hunk.added.join('')) ||
      isNegative(hunk.removed.join(' ')) !== isNegative(hunk.added.join(' '));
    const isUnspaced =
      /[\u3040-\u9fff]/.test(before.text) && likeness(old, topicsOf(after.text.replace(UNSPACED_NEGATION, ' '))) >= 0.7;
    const isPlain = keepsItsWords && !narrows && (isUnspaced || hunks.some((hunk) => flips(hunk) && isOnlyForce(hunk)));
    return isPlain ? (statement) => isNegative(statement.text) === isNegative(before.text) : undefined;
  }
  for (const { removed, added } of keepsItsWords && hunks.length <= 3 ? hunks : []) {
    const [was, now] = [modalsIn(removed), modalsIn(added)];
    if (was && now && was !== now && !narrows && !isNegative(before.text))
      return (statement) => modalsIn(plainWords(statement.text)) === was;
    const [word = '', other = ''] = [removed.join(' '), added.join(' ')];
    if (hunks.length === 1 && OPPOSITES.some((pair) => pair.includes(word) && pair.includes(other)))
      return (statement) => says(statement, word) && !says(statement, other);
  }
  return undefined;
}
