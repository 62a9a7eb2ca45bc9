import { once, remember } from '../../base/collections.js';
import type { Page } from '../../pages/page.js';
import { isNegative, isRule, reversalOf } from '../../prose/reversals.js';
import { isExample, type RevisedDocument, type Revision } from '../../prose/revisions.js';
import { shown, type Statement } from '../../prose/statements.js';
import { likeness, sharedCount, topicIndex, type Topics, topicsIn, topicsOf } from '../../prose/topics.js';
import { plainWords } from '../../prose/word-changes.js';
import { changedLinesOf } from '../../change/comparison.js';
import { accuse, type Claim, type Citation, point } from '../claim.js';
import { documentsBehind } from '../documents.js';
import type { Kind, Scene } from '../scene.js';

/** Rules that a skill copied, and that the document then reversed or deleted. */

/** How alike a statement must be to count as a copy of the rule. */
const LEAST_LIKENESS = 0.6;
const LEAST_TOPICS_OF_COPY = 2;
/** Two statements are compared only if they share one in this many of the skill's words of meaning. */
const TOPICS_FOR_EACH_SHARED = 3;
/** A deleted sentence with fewer words of meaning than this says too little to be a rule. */
const LEAST_TOPICS_OF_RULE = 3;
/** Once this share of a deleted rule's words turns up in one place, it was moved or reworded. */
const SHARE_OF_MOVED_RULE = 0.5;

interface IndexedDocument {
  path: string;
  revised: (topics: Topics) => Map<Revision, number>;
  standing: (topics: Topics) => Map<Statement, number>;
}

function indexed({ path, revisions, statements }: RevisedDocument): IndexedDocument {
  const ofProse = revisions.filter(({ before }) => before.passage.kind !== 'code');
  const standing = once(() => topicIndex(statements, (one) => one));
  return { path, revised: topicIndex(ofProse, ({ before }) => before), standing: (topics) => standing()(topics) };
}

const isReversal = ({ before, after }: Revision): boolean =>
  after !== undefined && before.passage.kind !== 'code' && reversalOf(before, after) !== undefined;

export const copiedRules: Kind = async (scene) => {
  const indexes = new Map<RevisedDocument, IndexedDocument>();
  const reversing = new Map<RevisedDocument, boolean>();
  const [wentElsewhere, standsElsewhere] = [movedRuleTest(scene), standingRuleTest(scene)];
  const claims = documentsBehind(scene).flatMap(([page, documents]) => {
    // An audit only accuses, which takes a source or a reversed rule, so a page with neither is passed over.
    const mayAccuse = (document: RevisedDocument): boolean =>
      page.hasSource(document.path) || remember(reversing, document, () => document.revisions.some(isReversal));
    if (scene.isOfHistory && !documents.some(mayAccuse)) return [];
    const own = documents.map((document) => remember(indexes, document, () => indexed(document)));
    const prose = page.statements().filter(({ passage }) => passage.kind !== 'code');
    return prose.flatMap((statement) => claimOn(page, statement, own, wentElsewhere) ?? []);
  });
  return Promise.all(claims.map(async (claim) => ((await standsElsewhere(claim)) ? point(claim) : claim)));
};

/** Whether a deleted rule stands word for word in another document of the repository. */
function standingRuleTest({ codebase }: Scene): (claim: Claim) => Promise<boolean> {
  const texts = once(async () => ((await codebase.documents())?.files ?? []).map(({ text }) => lettersOf(text)));
  return async ({ level, after, term }) =>
    level === 'accuse' && after === undefined && (await texts()).some((text) => text.includes(lettersOf(term)));
}

const lettersOf = (text: string): string => text.replace(/[\s*_`.,:;—–-]+/g, '').toLowerCase();

/** Whether some document of the change gained a sentence's words. */
function movedRuleTest({ comparison }: Scene): (rule: Statement) => boolean {
  const gained = once(() =>
    comparison.files
      .filter(({ role }) => role === 'document')
      .map((file) => topicsOf(changedLinesOf(file).added.join('\n'))),
  );
  return (rule) =>
    gained().some((topics) => sharedCount(topicsIn(rule), topics) >= topicsIn(rule).size * SHARE_OF_MOVED_RULE);
}

function claimOn(
  page: Page,
  statement: Statement,
  documents: readonly IndexedDocument[],
  wentElsewhere: (rule: Statement) => boolean,
): Claim | undefined {
  const topics = topicsIn(statement);
  const close = <T>(shared: Map<T, number>): T[] =>
    [...shared].flatMap(([item, count]) => (count * TOPICS_FOR_EACH_SHARED >= topics.size ? [item] : []));
  const [best] = documents
    .flatMap(({ path, revised }) =>
      close(revised(topics)).map((revision) => ({
        path,
        ...revision,
        alike: likeness(topics, topicsIn(revision.before)),
      })),
    )
    .sort((a, b) => b.alike - a.alike);
  if (topics.size < LEAST_TOPICS_OF_COPY || !best || best.alike < LEAST_LIKENESS) return undefined;

  const { path, before, after, alike } = best;
  const standing = documents.flatMap((document) => close(document.standing(topics)));
  const stillSaysIt = (other: Statement): boolean =>
    other.text !== after?.text &&
    likeness(topics, topicsIn(other)) >= alike &&
    isNegative(other.text) === isNegative(statement.text);
  if (standing.some(stillSaysIt) || (after && shown(after) === shown(statement))) return undefined;

  const isReversed = after !== undefined && (reversalOf(before, after)?.(statement) ?? false);
  const isWordForWord = plainWords(statement.text).join() === plainWords(before.text).join();
  const isDeleted = (): boolean =>
    !after &&
    isWordForWord &&
    page.hasSource(path) &&
    before.passage.kind === 'text' &&
    topics.size >= LEAST_TOPICS_OF_RULE &&
    isRule(before) &&
    !standing.some((other) => sharedCount(topics, topicsIn(other)) > topics.size * SHARE_OF_MOVED_RULE) &&
    !wentElsewhere(before);
  const { start, end } = statement;
  const mention: Citation = {
    page,
    start,
    end,
    subject: 'rule',
    term: shown(statement),
    paths: [path],
    before: shown(before),
    after: after && shown(after),
  };
  return (isReversed || isDeleted()) && !isExample(before) ? accuse(mention) : point(mention);
}
