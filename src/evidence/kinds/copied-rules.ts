import { groupBy, once, remember } from '../../base/collections.js';
import type { Claim, Kind } from '../claim.js';
import type { Page } from '../../pages/page.js';
import { plainWords } from '../prose/word-changes.js';
import { forbiddenTopics, isNegative, reversalOf } from '../prose/reversals.js';
import { documentsBehind, isExample, type RevisedDocument, type Revision } from '../prose/revisions.js';
import { shown, type Statement } from '../../prose/statements.js';
import { covers, likeness, sharedCount, topicIndex, topicsIn, type Topics } from '../../prose/topics.js';

/** Rules that a skill copied or closely paraphrased, and that the document then reversed or rewrote. */

const LEAST_LIKENESS = 0.6;
const COPY_LIKENESS = 0.8;
const LEAST_OPENING_WORDS = 3;

/** What became of one statement, worked out once for all skills. */
interface Rewrite extends Revision {
  document: RevisedDocument;
  /** Whether a statement takes the side that the document gave up. */
  takesOldSide: () => ((statement: Statement) => boolean) | undefined;
  /** The words that it lost, when it also gained more than a synonym for each. */
  replacedTopics: () => string[];
  forbiddenTopics: () => string[];
}

interface IndexedDocument {
  rewrites: (topics: Topics) => Map<Rewrite, number>;
  standing: (topics: Topics) => Map<Statement, number>;
}

/** A sentence that is put another way seldom starts as it did. One that keeps its condition, and changes what follows, does. */
function opensAlike(...statements: Statement[]): boolean {
  const [before, after] = statements.map(({ text }) => plainWords(text).slice(0, LEAST_OPENING_WORDS).join());
  return before === after;
}

function indexed(document: RevisedDocument): IndexedDocument {
  const addedTopics = once(() => new Set(document.added.flatMap((one) => [...topicsIn(one)])));
  const bySection = once(() => groupBy(document.added, ({ passage }) => passage.headings.join()));
  const replacedTopics = (before: Statement, after: Statement): string[] => {
    const lost = [...topicsIn(before)].filter((topic) => !covers(addedTopics(), topic));
    const gained = topicsIn(after).size - sharedCount(topicsIn(after), topicsIn(before));
    const isMoreThanSynonyms = gained >= lost.length + 2;
    return isMoreThanSynonyms &&
      opensAlike(before, after) &&
      sharedCount(topicsIn(before), topicsIn(after)) * 2 >= topicsIn(before).size
      ? lost
      : [];
  };
  const rewrites = document.revisions
    .filter(({ before }) => before.passage.kind !== 'code')
    .map(({ before, after }): Rewrite => ({
      document,
      before,
      after,
      takesOldSide: once(() => after && reversalOf(before, after)),
      replacedTopics: once(() => (after ? replacedTopics(before, after) : [])),
      forbiddenTopics: once(() => forbiddenTopics(before, bySection().get(before.passage.headings.join()) ?? [])),
    }));
  return {
    rewrites: topicIndex(rewrites, ({ before }) => before),
    standing: topicIndex(document.statements, (one) => one),
  };
}

export const copiedRules: Kind = (scene) => {
  const indexes = new Map<RevisedDocument, IndexedDocument>();
  return documentsBehind(scene).flatMap(([page, documents]) => {
    const own = documents.map((document) => remember(indexes, document, () => indexed(document)));
    return page
      .statements()
      .flatMap((statement) => (statement.passage.kind === 'code' ? [] : (claimOn(page, statement, own) ?? [])));
  });
};

function claimOn(page: Page, statement: Statement, documents: readonly IndexedDocument[]): Claim | undefined {
  const topics = topicsIn(statement);
  const close = <T>(shared: Map<T, number>): T[] =>
    [...shared].flatMap(([item, count]) => (count * 3 >= topics.size ? [item] : []));
  const [best] = documents
    .flatMap(({ rewrites }) => close(rewrites(topics)))
    .map((rewrite) => ({ rewrite, alike: likeness(topics, topicsIn(rewrite.before)) }))
    .sort((a, b) => b.alike - a.alike);
  if (topics.size < 2 || !best || best.alike < LEAST_LIKENESS) return undefined;

  const { rewrite, alike } = best;
  const { document, before, after } = rewrite;
  const saysIt = (other: Statement): boolean =>
    other.text !== after?.text &&
    likeness(topics, topicsIn(other)) >= alike &&
    isNegative(other.text) === isNegative(statement.text);
  if (
    documents.some(({ standing }) => close(standing(topics)).some(saysIt)) ||
    (after && shown(after) === shown(statement))
  )
    return undefined;

  const isForbidden = !isNegative(statement.text) && rewrite.forbiddenTopics().some((topic) => covers(topics, topic));
  const isReversed = isForbidden || (rewrite.takesOldSide()?.(statement) ?? false);
  const isCopy =
    alike >= COPY_LIKENESS && topics.size >= 3 && statement.passage.kind === 'text' && page.hasSource(document.path);
  const isRewritten = isCopy && rewrite.replacedTopics().some((topic) => covers(topics, topic));
  const { start, end } = statement;
  const sure = (isReversed || isRewritten) && !isExample(before);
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
}
