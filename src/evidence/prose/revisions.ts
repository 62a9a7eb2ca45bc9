import { groupBy, remember } from '../../base/collections.js';
import type { Scene } from '../claim.js';
import type { ChangedFile } from '../../change/comparison.js';
import type { Page } from '../../pages/page.js';
import { filesBehindPages } from '../reliance.js';
import { isDocument } from '../../tree/roles.js';
import { statementsOf, type Statement } from '../../prose/statements.js';
import { likeness, topicsIn } from '../../prose/topics.js';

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

const LEAST_LIKENESS = 0.4;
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

const known = new WeakMap<ChangedFile, RevisedDocument>();

export function revisedDocument(file: ChangedFile): RevisedDocument {
  return remember(known, file, () => {
    const earlier = statementsOfDocument(file.path, file.before);
    const statements = statementsOfDocument(file.path, file.after);
    const [removed, added] = onlyIn(earlier, statements);
    return { path: file.path, revisions: pair(removed, added, earlier, statements), added, statements };
  });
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
      const score = alike + (inPlace ? 0.3 : 0) + (titleOf(before) === titleOf(after) ? 0.2 : 0);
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

/** Each page with the changed documents that it rests on. */
export function documentsBehind({ comparison, pages }: Scene): [Page, RevisedDocument[]][] {
  const files = comparison.shrunk.filter(
    ({ path, exists }) => exists && isDocument(path) && !/(?:^|\/)(?:change|history|release)[^/]*$/i.test(path),
  );
  return [...filesBehindPages(pages, files, comparison.tree)].map(([page, own]) => [page, own.map(revisedDocument)]);
}

/** A sample's values are nobody's rule. */
export function isExample({ text, passage }: Statement): boolean {
  return (
    /\b(?:for example|for instance|e\.g\.|(?<![.@/])examples?\b(?!\.\w)|such as|sample|suppose|beispiel\w*|z\. ?B\.|par exemple|por ejemplo)|例えば|例[:：)）]|例如/i.test(
      `${text} ${passage.lead}`,
    ) || /^(?:examples?|beispiele?|例)$/i.test(passage.headings.at(-1) ?? '')
  );
}
