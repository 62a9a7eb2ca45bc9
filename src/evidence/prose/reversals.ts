import { forRecentTexts, unique } from '../../base/collections.js';
import { type Hunk, hunksBetween, plainWords } from './word-changes.js';
import type { Statement } from '../../prose/statements.js';
import { covers, likeness, sharedCount, topicsIn, topicsOf } from '../../prose/topics.js';
import { HELPERS, MODALS, NEGATIONS, OPPOSITES } from '../../prose/vocabulary.js';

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
    const [word = '', other = ''] = [removed, added].map((words) =>
      words.filter((one) => !/^(?:only|erst|nur)$/.test(one)).join(' '),
    );
    // With its two sides exchanged, "A before B" is "B after A".
    const keepsItsOrder =
      [...topicsIn(before)].filter((topic) => topicsIn(after).has(topic)).join() ===
      [...topicsIn(after)].filter((topic) => topicsIn(before).has(topic)).join();
    if (keepsItsOrder && OPPOSITES.some((pair) => pair.includes(word) && pair.includes(other)))
      return (statement) => says(statement, word) && !says(statement, other);
  }
  return undefined;
}

/** With one of these, a prohibition may only restate a limit. */
const LIMITING =
  /\b(?:only|unless|except|without|until|before|after|than|over|beyond|outside|other|else|if|when|nur|außer|ohne|bis|vor|nach|als|wenn|andere\w*)\b|\d|のみ|だけ|以外|まで|場合|なし/i;
const FORBIDDEN_AFTER = /\b(?:cannot|can['’]t|never|no longer|(?:must|may|do|does) not|don['’]t)(?: be)? (\p{L}+)/iu;
const FORBIDDEN_BEFORE =
  /^(\p{L}+) .*\b(?:is|are) (?:now )?(?:forbidden|prohibited|banned|not allowed)|([\p{sc=Han}\p{sc=Katakana}ー]{2,})[はを]?(?:禁止|不可|できません)/iu;

/** The words of a plain instruction that one of the new statements forbids outright. */
export function forbiddenTopics(before: Statement, added: readonly Statement[]): string[] {
  if (isNegative(before.text) || LIMITING.test(before.text)) return [];
  const forbidden = added.flatMap(({ text }) => {
    const [, ...acts] = (!LIMITING.test(text) && (FORBIDDEN_AFTER.exec(text) ?? FORBIDDEN_BEFORE.exec(text))) || [];
    // "Never send it by fax" leaves "send it by post" standing.
    const object = [...topicsOf(text.slice(text.indexOf(acts[0] ?? text)))];
    return acts[0] && FORBIDDEN_AFTER.test(text) && !object.every((topic) => covers(topicsIn(before), topic))
      ? []
      : [...topicsOf(acts.join(' '))];
  });
  return forbidden.filter((topic) => covers(topicsIn(before), topic));
}
