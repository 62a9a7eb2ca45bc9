import { groupBy, once, remember } from '../base/collections.js';
import { statementsOf, type Statement } from './statements.js';
import { likeness, type Topics, topicsIn } from './topics.js';

/** A statement that a change took out of a document, and the one that took its place. */
export interface Revision {
  before: Statement;
  after?: Statement;
}

type ScoredRevision = Required<Revision> & { score: number };

export interface RevisedDocument {
  path: string;
  revisions: Revision[];
  /** Statements that are new, and all that it says now. */
  added: Statement[];
  statements: Statement[];
}

/** Below this, a new statement is not the old one reworded. */
const LEAST_LIKENESS = 0.4;
const BONUS = { samePlace: 0.3, sameTitle: 0.2 };
/** Past this many pairs, a statement is compared only with those near its place. */
const MOST_PAIRS = 40_000;

const knownWords = new WeakMap<Statement, string>();
const wordsOf = (one: Statement): string =>
  remember(knownWords, one, () => one.text.replace(/[\s*_|]+/g, '').toLowerCase());
const titleOf = ({ passage }: Statement): string => passage.headings.at(-1) ?? '';
const sectionOf = ({ passage }: Statement): string => [...passage.headings, passage.lead].join('\0');
const slotOf = (one: Statement): string => `${sectionOf(one)}\0${wordsOf(one).replace(/\d[\d.,]*/g, '0')}`;

/** Those that `others` has fewer of. The same sentence under two headings is two rules, so a heading is tried first. */
function onlyIn(statements: readonly Statement[], others: readonly Statement[]): [Statement[], Statement[]] {
  let [left, right] = [[...statements], [...others]];
  const dropTwins = (keyOf: (one: Statement) => string): void => {
    const spare = groupBy(right.toReversed(), keyOf);
    const matched = new Set<Statement>();
    left = left.filter((one) => {
      const twin = spare.get(keyOf(one))?.pop();
      return !(twin && matched.add(twin));
    });
    right = right.filter((one) => !matched.has(one));
  };
  dropTwins((one) => `${sectionOf(one)}\0${wordsOf(one)}`);
  // One that stays in its section with another number did not move, though another section now has its old number.
  const [oldSlots, newSlots] = [new Set(left.map(slotOf)), new Set(right.map(slotOf))];
  const homeOf = (one: Statement): string =>
    oldSlots.has(slotOf(one)) && newSlots.has(slotOf(one)) ? sectionOf(one) : '';
  dropTwins((one) => `${homeOf(one)}\0${titleOf(one)}\0${wordsOf(one)}`);
  dropTwins((one) => `${homeOf(one)}\0${wordsOf(one)}`);
  return [left, right];
}

export const isTableOfValues = (path: string): boolean => /\.[ct]sv$/i.test(path);

export function statementsOfDocument(path: string, text = ''): Statement[] {
  if (!isTableOfValues(path)) return statementsOf(text);
  const [head = '', ...rows] = text.split('\n');
  const separator = [',', ';', '\t'].reduce((a, b) => (head.split(b).length > head.split(a).length ? b : a));
  const asRow = (line: string): string =>
    `| ${(line.match(new RegExp(`"[^"]*"|[^${separator}]+|(?<=${separator})(?=${separator})`, 'g')) ?? []).join(' | ').replaceAll('"', '')} |`;
  return statementsOf([asRow(head), '|-|', ...rows.filter(Boolean).map(asRow)].join('\n'));
}

/** Only the statements that `isWanted` takes get a revision. */
export function reviseDocument(
  path: string,
  earlier: Statement[],
  statements: Statement[],
  isWanted: (statement: Statement) => boolean = () => true,
): RevisedDocument {
  const [removed, added] = onlyIn(earlier, statements);
  const wanted = new Set(removed.filter(isWanted));
  const successors = wanted.size > 0 ? pair(removed, added, [earlier, statements], wanted) : undefined;
  const revisions = [...wanted].map((before) => ({ before, after: successors?.get(before) }));
  return { path, revisions, added, statements };
}

/** Half of the least likeness must come from whole words, which are far quicker to compare than their parts. */
function sharesEnough(old: Topics, fresh: Topics): boolean {
  let shared = 0;
  for (const topic of old) if (fresh.has(topic)) shared++;
  return 2 * shared >= ((old.size + fresh.size) * LEAST_LIKENESS) / 2;
}

/** The likest pairs first. A statement between the same neighbours needs no likeness. */
function pair(
  removed: Statement[],
  added: Statement[],
  [earlier, later]: [Statement[], Statement[]],
  wanted: ReadonlySet<Statement>,
): Map<Statement, Statement> {
  const neighbours = (all: Statement[]): Map<Statement, string> =>
    new Map(
      all.map((one, at) => [one, [all[at - 1], all[at + 1]].map((other) => (other ? wordsOf(other) : '')).join('\0')]),
    );
  const [placeBefore, placeAfter] = [neighbours(earlier), neighbours(later)];
  const reach = Math.max(3, Math.floor(MOST_PAIRS / (2 * removed.length)));
  const fresh = added.map((after) => ({ after, place: placeAfter.get(after), topics: once(() => topicsIn(after)) }));
  const candidatesOf = (before: Statement, at: number, among?: ReadonlySet<Statement>): ScoredRevision[] => {
    const middle = Math.round((at * added.length) / removed.length);
    const [place, old, found] = [placeBefore.get(before), once(() => topicsIn(before)), new Array<ScoredRevision>()];
    for (const one of fresh.slice(Math.max(0, middle - reach), middle + reach)) {
      const { after, topics } = one;
      if (among?.has(after) === false || (before.passage.kind === 'code') !== (after.passage.kind === 'code')) continue;
      const inPlace = place === one.place;
      if (!inPlace && !sharesEnough(old(), topics())) continue;
      const alike = likeness(old(), topics());
      const score =
        alike + (inPlace ? BONUS.samePlace : 0) + (titleOf(before) === titleOf(after) ? BONUS.sameTitle : 0);
      if (inPlace || alike >= LEAST_LIKENESS) found.push({ before, after, score });
    }
    return found;
  };
  const own = removed.map((before, at) => (wanted.has(before) ? candidatesOf(before, at) : undefined));
  // The others matter only as rivals for the same successor.
  const claimed = new Set(own.flatMap((some = []) => some.map(({ after }) => after)));
  const candidates = removed.flatMap((before, at) => own[at] ?? candidatesOf(before, at, claimed));

  const successors = new Map<Statement, Statement>();
  const taken = new Set<Statement>();
  for (const { before, after } of candidates.sort((a, b) => b.score - a.score)) {
    if (successors.has(before) || taken.has(after)) continue;
    successors.set(before, after);
    taken.add(after);
  }
  return successors;
}

const MARKS_EXAMPLE =
  /\b(?:for example|for instance|e\.g\.|(?<![.@/])examples?\b(?!\.\w)|such as|sample|suppose|beispiel\w*|z\. ?B\.|par exemple|por ejemplo)|例えば|例[:：)）]|例如/i;

/** A sample's values are nobody's rule. */
export function isExample({ text, passage: { lead, header = [], headings } }: Statement): boolean {
  return (
    MARKS_EXAMPLE.test([text, lead, ...header].join(' ')) ||
    /^(?:(?:worked )?examples?\b(?!\.\w)|beispiele?\b|例$)/i.test(headings.at(-1) ?? '')
  );
}
