import { groupBy, unique } from '../../base/collections.js';
import type { Claim, Kind } from '../claim.js';
import { type Hunk, hunksBetween, plainWords } from '../prose/hunks.js';
import { documentsBehind, isExample, type RevisedDocument } from '../prose/revisions.js';
import { shown, type Statement } from '../prose/statements.js';
import { covers, likeness, sharedCount, topicsIn, topicsOf } from '../prose/topics.js';
import { HELPERS, MODALS, NEGATIONS, OPPOSITES } from '../prose/vocabulary.js';

/** Rules that a skill copied or closely paraphrased, and that the document then reversed or rewrote. */

const LEAST_LIKENESS = 0.6;
const COPY_LIKENESS = 0.8;

/** Japanese and Chinese negate by endings and prefixes. A double negative is an obligation. */
const UNSPACED_NEGATION =
  /(?<!なければ(?:なら|なり|いけ)|なくては(?:なら|なり|いけ)|かまい|構い|構わ|問題あり|少)(?:ない|ません)|禁止|禁じ|不可|不要|対象外|不得|不能|不予|不支持|不允许/g;

function isNegative(text: string): boolean {
  const count =
    plainWords(text).filter((word) => NEGATIONS.has(word)).length + (text.match(UNSPACED_NEGATION)?.length ?? 0);
  return count % 2 === 1;
}

const modalsIn = (words: readonly string[]): string => unique(words.flatMap((word) => MODALS.get(word) ?? [])).join();
/** Only words that say how firmly a rule holds changed, so "no more than" for "at most" is no reversal. */
const isOnlyForce = ({ removed, added }: Hunk): boolean =>
  [...removed, ...added].every((word) => NEGATIONS.has(word) || MODALS.has(word) || HELPERS.has(word));

/** A test of whether a statement takes the side that the document gave up. Undefined when it gave up none. */
function reversalOf(before: Statement, after: Statement): ((statement: Statement) => boolean) | undefined {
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

/** It lost words that the skill repeats, and gained more than a synonym for each. */
function isRewritten(statement: Statement, before: Statement, after: Statement, { added }: RevisedDocument): boolean {
  const lost = [...topicsIn(before)].filter((topic) => !added.some((one) => covers(topicsIn(one), topic)));
  const gained = [...topicsIn(after)].filter((topic) => !covers(topicsIn(before), topic));
  const keptHalf = sharedCount(topicsIn(before), topicsIn(after)) * 2 >= topicsIn(before).size;
  return keptHalf && lost.some((topic) => covers(topicsIn(statement), topic)) && gained.length >= lost.length + 2;
}

export const copiedRules: Kind = (scene) =>
  documentsBehind(scene).flatMap(([page, documents]) => {
    const revisions = documents.flatMap((document) =>
      document.revisions.map((revision) => ({ document, ...revision })),
    );
    const byTopic = groupBy(
      revisions.flatMap((revision) => [...topicsIn(revision.before)].map((topic) => ({ topic, revision }))),
      ({ topic }) => topic,
    );

    return page.statements().flatMap((statement): Claim | [] => {
      const topics = topicsIn(statement);
      if (statement.passage.kind === 'code' || topics.size < 2) return [];
      const near = unique(
        [...topics].flatMap((topic) => byTopic.get(topic)?.slice(0, 50) ?? []).map(({ revision }) => revision),
      );
      const [best] = near
        .map((revision) => ({ ...revision, alike: likeness(topics, topicsIn(revision.before)) }))
        .sort((a, b) => b.alike - a.alike);
      if (!best || best.alike < LEAST_LIKENESS || best.before.passage.kind === 'code') return [];

      const { document, before, after, alike } = best;
      const isStillSaid = documents.some(({ statements }) =>
        statements.some(
          (other) =>
            other !== after &&
            isNegative(other.text) === isNegative(statement.text) &&
            likeness(topics, topicsIn(other)) >= alike,
        ),
      );
      if (isStillSaid || (after && shown(after) === shown(statement))) return [];
      const isReversed = after !== undefined && (reversalOf(before, after)?.(statement) ?? false);
      const isCopy =
        alike >= COPY_LIKENESS &&
        topics.size >= 3 &&
        statement.passage.kind === 'text' &&
        page.hasSource(document.path);
      const sure =
        !isExample(before) &&
        (isReversed || (after !== undefined && isCopy && isRewritten(statement, before, after, document)));
      const { start, end } = statement;
      return {
        page,
        start,
        end,
        subject: 'rule',
        sure,
        term: shown(statement),
        paths: [document.path],
        before: shown(before),
        after: after && shown(after),
      };
    });
  });
