import { groupBy } from '../base/collections.js';
import { statementsOf, type Statement } from './statements.js';
import { likeness, topicsIn } from './topics.js';

/** A statement that a change took out of a document, and the one that took its place. */
export interface Revision {
  before: Statement;
  after?: Statement;
}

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

const wordsOf = ({ text }: Statement): string => text.replace(/[\s*_|]+/g, '').toLowerCase();
const titleOf = ({ passage }: Statement): string => passage.headings.at(-1) ?? '';

/** Those that `others` has fewer of. The same sentence under two headings is two rules, so a heading is tried first. */
function onlyIn(statements: readonly Statement[], others: readonly Statement[]): [Statement[], Statement[]] {
  let [left, right] = [[...statements], [...others]];
  for (const keyOf of [(one: Statement) => `${titleOf(one)}\0${wordsOf(one)}`, wordsOf]) {
    const spare = groupBy(right.toReversed(), keyOf);
    const matched = new Set<Statement>();
    left = left.filter((one) => {
      const twin = spare.get(keyOf(one))?.pop();
      return !(twin && matched.add(twin));
    });
    right = right.filter((one) => !matched.has(one));
  }
  return [left, right];
}

export function statementsOfDocument(path: string, text = ''): Statement[] {
  if (!/\.[ct]sv$/i.test(path)) return statementsOf(text);
  const [head = '', ...rows] = text.split('\n');
  const separator = [',', ';', '\t'].reduce((a, b) => (head.split(b).length > head.split(a).length ? b : a));
  const asRow = (line: string): string =>
    `| ${(line.match(new RegExp(`"[^"]*"|[^${separator}]+|(?<=${separator})(?=${separator})`, 'g')) ?? []).join(' | ').replaceAll('"', '')} |`;
  return statementsOf([asRow(head), '|-|', ...rows.filter(Boolean).map(asRow)].join('\n'));
}

export function reviseDocument(path: string, before: string | undefined, after: string | undefined): RevisedDocument {
  const [earlier, statements] = [statementsOfDocument(path, before), statementsOfDocument(path, after)];
  const [removed, added] = onlyIn(earlier, statements);
  return { path, revisions: pair(removed, added, earlier, statements), added, statements };
}

/** The likest pairs first. A statement between the same neighbours needs no likeness. */
function pair(removed: Statement[], added: Statement[], earlier: Statement[], later: Statement[]): Revision[] {
  const neighbours = (all: Statement[]): Map<Statement, string> =>
    new Map(
      all.map((one, at) => [one, [all[at - 1], all[at + 1]].map((other) => (other ? wordsOf(other) : '')).join('\0')]),
    );
  const [placeBefore, placeAfter] = [neighbours(earlier), neighbours(later)];
  const reach = Math.max(3, Math.floor(MOST_PAIRS / (2 * removed.length)));
  const candidates = removed.flatMap((before, at) => {
    const middle = Math.round((at * added.length) / removed.length);
    return added.slice(Math.max(0, middle - reach), middle + reach).flatMap((after) => {
      if ((before.passage.kind === 'code') !== (after.passage.kind === 'code')) return [];
      const inPlace = placeBefore.get(before) === placeAfter.get(after);
      const alike = likeness(topicsIn(before), topicsIn(after));
      const score =
        alike + (inPlace ? BONUS.samePlace : 0) + (titleOf(before) === titleOf(after) ? BONUS.sameTitle : 0);
      return inPlace || alike >= LEAST_LIKENESS ? { before, after, score } : [];
    });
  });
  const successors = new Map<Statement, Statement>();
  const taken = new Set<Statement>();
  for (const { before, after } of candidates.sort((a, b) => b.score - a.score)) {
    if (successors.has(before) || taken.has(after)) continue;
    successors.set(before, after);
    taken.add(after);
  }
  return removed.map((before) => ({ before, after: successors.get(before) }));
}

const MARKS_EXAMPLE =
  /\b(?:for example|for instance|e\.g\.|(?<![.@/])examples?\b(?!\.\w)|such as|sample|suppose|beispiel\w*|z\. ?B\.|par exemple|por ejemplo)|例えば|例[:：)）]|例如/i;

/** A sample's values are nobody's rule. */
export function isExample({ text, passage: { lead, header = [], headings } }: Statement): boolean {
  return (
    MARKS_EXAMPLE.test([text, lead, ...header].join(' ')) ||
    /^(?:examples?|beispiele?|例)$/i.test(headings.at(-1) ?? '')
  );
}
