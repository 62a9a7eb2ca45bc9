import { groupBy, once, remember, unique } from '../../base/collections.js';
import { filesBehind } from '../../sources/members.js';
import type { Claim, Kind } from '../claim.js';
import type { Page } from '../../pages/page.js';
import { changedValues, editFor, isKeptForSome, type ChangedValue } from '../prose/changed-values.js';
import { findName } from '../prose/named-values.js';
import { documentsBehind, isExample, statementsOfDocument, type RevisedDocument } from '../prose/revisions.js';
import { shown, type Statement } from '../../prose/statements.js';
import { fitOf, neighboursOf, surroundingsOf, type Fit } from '../prose/surroundings.js';
import { likeness, sharedCount, topicsIn } from '../../prose/topics.js';
import { isSameValue, valuesIn, type Value } from '../../prose/values.js';
import { readDocuments } from '../../tree/read-documents.js';
import { isDocument } from '../../tree/roles.js';

/** Numbers, amounts, dates, addresses and names that a document changed, and that a skill still states. */

const MOST_OTHER_SOURCES = 20;
const MOST_ALIKE = 200;
const CLOSE_LIKENESS = 0.6;
const PLACEHOLDER = /^https?:\/\/(?:www\.)?example\.\w+\/?$/;

/** Finds the items with a value like a given one. */
type ValueIndex<T> = (value: Value) => T[];

function valueIndex<T>(items: readonly T[], valueOf: (item: T) => Value): ValueIndex<T> {
  const keysOf = ({ kind, meaning, figure }: Value): string[] =>
    unique([`${kind} ${meaning}`, `${kind} ${figure?.size ?? meaning}`]);
  const byKey = groupBy(
    items.flatMap((item) => keysOf(valueOf(item)).map((key) => ({ key, item }))),
    ({ key }) => key,
  );
  return (value) =>
    unique(
      keysOf(value)
        .flatMap((key) => byKey.get(key)?.slice(0, MOST_ALIKE) ?? [])
        .map(({ item }) => item),
    ).filter((item) => isSameValue(valueOf(item), value));
}

/** What one document says today. */
type Standing = ValueIndex<{ statement: Statement; value: Value }>;

function standingIn(statements: readonly Statement[]): Standing {
  const index = valueIndex(
    statements.flatMap((statement) => valuesIn(statement).map((value) => ({ statement, value }))),
    ({ value }) => value,
  );
  return (wanted) =>
    wanted.kind === 'name'
      ? statements.flatMap((statement) => findName(statement, wanted).map((value) => ({ statement, value })))
      : index(wanted);
}

export const statedValues: Kind = async (scene) => {
  const { tree } = scene.comparison;
  const changes = new Map<RevisedDocument, { find: ValueIndex<ChangedValue>; names: Value[] }>();
  const changesOf = (document: RevisedDocument): { find: ValueIndex<ChangedValue>; names: Value[] } =>
    remember(changes, document, () => {
      const all = changedValues(document);
      return {
        find: valueIndex(all, ({ was }) => was),
        names: all.map(({ was }) => was).filter(({ kind }) => kind === 'name'),
      };
    });
  const standings = new Map<string, Promise<Standing>>();
  const standingOf = (path: string): Promise<Standing> =>
    remember(standings, path, async () =>
      standingIn(statementsOfDocument(path, (await readDocuments(tree, [path])).get(path))),
    );

  const claims: Claim[] = [];
  for (const [page, documents] of documentsBehind(scene)) {
    const own = documents.map(changesOf);
    // The skill may have its value from a source that did not change.
    const standing = once(() => {
      const others = [...filesBehind(tree.files, page.skill.sources)].filter(isDocument).slice(0, MOST_OTHER_SOURCES);
      return Promise.all(unique([...documents.map(({ path }) => path), ...others]).map(standingOf));
    });

    for (const statement of page.statements()) {
      for (const value of [
        ...valuesIn(statement),
        ...own.flatMap(({ names }) => names.flatMap((name) => findName(statement, name))),
      ]) {
        const candidates = own.flatMap(({ find }) => find(value));
        const claim = candidates.length > 0 && claimOn(page, statement, value, candidates, await standing());
        if (claim) claims.push(claim);
      }
    }
  }
  return claims;
};

/** The value belongs to whichever statement fits it best: one that changed, or one that still stands. */
function claimOn(
  page: Page,
  statement: Statement,
  value: Value,
  candidates: readonly ChangedValue[],
  standing: readonly Standing[],
): Claim | undefined {
  const surroundings = surroundingsOf(statement, value);
  const [best] = candidates
    .map((change) => ({ change, fit: fitOf(surroundings, surroundingsOf(change.before, change.was)) }))
    .sort((a, b) => b.fit.score - a.fit.score);
  if (!best || (best.fit.score === 0 && value.kind === 'quantity')) return undefined;
  const { change, fit } = best;
  const rivals = standing.flatMap((find) => find(value));
  if (rivals.some((other) => fitOf(surroundings, surroundingsOf(other.statement, other.value)).score >= fit.score))
    return undefined;

  const sure =
    isAboutTheSame(statement, value, change, fit, rivals.length > 0) &&
    !isExcused(statement, change) &&
    !(rivals.length > 0 && isKeptForSome(change));
  return toClaim(page, statement, value, change, sure);
}

/** The commoner a value, the more of its surroundings must agree. */
function isAboutTheSame(
  statement: Statement,
  value: Value,
  { before, was, now, swapped }: ChangedValue,
  { near, score, share }: Fit,
  hasRival: boolean,
): boolean {
  if (!now || (!swapped && near < 2)) return false;
  if (value.kind === 'address') return swapped && (!hasRival || near >= 1);
  if (value.kind === 'literal') return swapped && !hasRival && near >= 2 && share >= 0.5;
  const isRare =
    value.kind === 'version' || (value.kind === 'date' && value.unit !== undefined && was.unit !== undefined);
  if (value.kind !== 'quantity') return score >= (isRare && !hasRival ? 0.3 : 1);
  if (value.unit !== was.unit || value.unit === undefined) {
    // A bare number needs the same word beside it, a table's row and column, or a sentence that is nearly the same.
    const inTable = [statement, before].some(({ passage }) => passage.kind === 'row');
    const isTied = inTable || sharedCount(neighboursOf(statement, value), neighboursOf(before, was)) > 0;
    const isClose = likeness(topicsIn(statement), topicsIn(before)) >= (isTied ? 0.25 : CLOSE_LIKENESS);
    return swapped && (isClose || inTable) && (near >= 2 ? share >= 0.4 : near === 1 && (share >= 0.5 || score >= 1.6));
  }
  return score >= 2 ? share >= 0.3 : score >= 1 && share >= 1 / 3;
}

/** The skill gives the new value too, or one of the two shows a sample. A fence counts only as a copied command. */
function isExcused(statement: Statement, { before, was, now }: ChangedValue): boolean {
  const knowsNew =
    now !== undefined &&
    statement.passage.kind !== 'row' &&
    (now.kind === 'name' ? findName(statement, now) : valuesIn(statement)).some(
      (value) => isSameValue(value, now) && !valuesIn(before).some((old) => isSameValue(old, now)),
    );
  const isCopiedCommand =
    statement.text === before.text &&
    !PLACEHOLDER.test(was.written) &&
    /^(?:sh|bash|shell|console|zsh|)$/.test(before.passage.language);
  const inFence = [statement, before].some(({ passage }) => passage.kind === 'code');
  return knowsNew || isExample(before) || isExample(statement) || (inFence && !isCopiedCommand);
}

function toClaim(page: Page, statement: Statement, value: Value, change: ChangedValue, sure: boolean): Claim {
  const { document, before, after } = change;
  const [start, end] = [statement.start + value.start, statement.start + value.end];
  const edit = sure ? editFor(value, change) : undefined;
  const oneLine = (text: string): string => text.replace(/[*_]{2}/g, '').replace(/\s+/g, ' ');
  return {
    page,
    start,
    end,
    subject: 'value',
    sure,
    term: oneLine(value.written),
    replacement:
      edit &&
      oneLine(
        value.written.slice(0, edit.start - value.start) + edit.text + value.written.slice(edit.end - value.start),
      ),
    edit: edit && { text: edit.text, start: statement.start + edit.start, end: statement.start + edit.end },
    paths: [document.path],
    before: shown(before),
    after: after && shown(after),
  };
}
