import { groupBy, once, remember, unique } from '../../base/collections.js';
import { hasWord } from '../../base/word-search.js';
import type { Page } from '../../pages/page.js';
import { type ChangedValue, changedValues, editFor, isKeptForSome } from '../../prose/changed-values.js';
import { isExample, type RevisedDocument } from '../../prose/revisions.js';
import { shown, type Statement } from '../../prose/statements.js';
import { type Fit, fitOf, surroundingsOf } from '../../prose/surroundings.js';
import { findName } from '../../prose/swapped-names.js';
import { sharedCount, topicsOf } from '../../prose/topics.js';
import { isSameValue, type Value, valuesIn } from '../../prose/values.js';
import { filesBehind } from '../../sources/members.js';
import { globBase, globMatcher, isGlob } from '../../tree/globs.js';
import { readDocuments } from '../../tree/read-documents.js';
import { isDocument } from '../../tree/roles.js';
import type { Tree } from '../../tree/tree.js';
import { accuse, type Claim, type Citation, point, rewrite } from '../claim.js';
import type { Codebase } from '../codebase.js';
import { documentsBehind, statementsToday } from '../documents.js';
import type { Kind } from '../scene.js';

/** Numbers, amounts, dates, addresses and names that a document changed, and that a skill still states. */

const MOST_OTHER_SOURCES = 20;
const MOST_ALIKE = 200;
/** Of the words around a version, where the document is no source of the skill. */
const LEAST_SHARE_OF_RELEASE = 0.5;
const QUALIFIED = /\0::\w|\w(?:::|\.)\0/;
/** A command line, a path or a name of several words. A member after a dot may be of any object. */
const TELLING_LITERAL = /\w[ /_]\w/;
/** Each page counts its own steps. */
const NUMBERING_COLUMN = /^[\s*]*(?:#|no\.?|nr\.?|steps?|order)[\s*]*$/i;
const PLACEHOLDER = /^https?:\/\/(?:www\.)?example\.\w+\/?$/;

/** How much of its surroundings a value must share with the document's. The commoner the value, the more. */
const NEEDS: Record<'rare' | 'named' | 'measured' | 'cell' | 'common', Partial<Fit>> = {
  /** A version or a whole date, which the documents have nowhere else. */
  rare: { score: 0.3 },
  named: { score: 1 },
  /** A number with its unit. */
  measured: { score: 1, share: 0.3 },
  /** A bare number in a table, whose row and column say what it is. */
  cell: { near: 1, share: 0.5 },
  /** A bare number, or a word of code. */
  common: { near: 2, share: 0.4 },
};

type ValueIndex<T> = (value: Value) => T[];
type Stated = { statement: Statement; value: Value };

function valueIndex<T>(items: readonly T[], valueOf: (item: T) => Value): ValueIndex<T> {
  const keysOf = ({ kind, meaning, figure }: Value): string[] =>
    unique([`${kind} ${meaning}`, `${kind} ${figure?.size ?? meaning}`]);
  const byKey = groupBy(
    items.flatMap((item) => keysOf(valueOf(item)).map((key) => ({ key, item }))),
    ({ key }) => key,
  );
  return (value) =>
    unique(keysOf(value).flatMap((key) => (byKey.get(key) ?? []).slice(0, MOST_ALIKE).map(({ item }) => item))).filter(
      (item) => isSameValue(valueOf(item), value),
    );
}

/** Finds where a document states a value today. */
function standingIn(statements: readonly Statement[]): ValueIndex<Stated> {
  const stated = (some: readonly Statement[], valuesOf = valuesIn): Stated[] =>
    some.flatMap((statement) => valuesOf(statement).map((value) => ({ statement, value })));
  const index = once(() => valueIndex(stated(statements), ({ value }) => value));
  const search = (wanted: Value): Stated[] => {
    if (wanted.kind === 'name') return stated(statements, (statement) => findName(statement, wanted));
    if (wanted.kind !== 'literal') return index()(wanted);
    // A literal has one spelling, so the other statements need not be read.
    return stated(statements.filter(({ text }) => text.includes(wanted.written))).filter(({ value }) =>
      isSameValue(value, wanted),
    );
  };
  const found = new Map<string, Stated[]>();
  return (wanted) => remember(found, `${wanted.kind} ${wanted.written}`, () => search(wanted));
}

/** An audit has many scenes, and one today. */
const standingsOf = new WeakMap<Codebase, Map<string, Promise<ValueIndex<Stated>>>>();

/** A cheap test of whether a text, in lower case, may state the value. */
const mayState = (lowered: string, { kind, written }: Value): boolean =>
  !['literal', 'address', 'name'].includes(kind) || lowered.includes(written.toLowerCase().replace(/\s[^]*/, ''));

export const statedValues: Kind = async (scene) => {
  const { tree } = scene.comparison;
  const changes = new Map<RevisedDocument, ChangedValue[]>();
  const standings = remember(standingsOf, scene.codebase, () => new Map<string, Promise<ValueIndex<Stated>>>());
  const standingOf = (path: string): Promise<ValueIndex<Stated>> =>
    remember(standings, path, async () =>
      standingIn(statementsToday(path, (await readDocuments(tree, [path])).get(path), scene.codebase)),
    );

  // An audit only accuses, which takes a new value.
  const isWanted = ({ now }: ChangedValue): boolean => now !== undefined || !scene.isOfHistory;

  const claims: Claim[] = [];
  for (const [page, documents] of documentsBehind(scene)) {
    const lowered = page.text.toLowerCase();
    const changed = documents
      .flatMap((document) => remember(changes, document, () => changedValues(document)))
      .filter(({ was }) => mayState(lowered, was));
    const [find, names] = [
      valueIndex(changed, ({ was }) => was),
      changed.map(({ was }) => was).filter(({ kind }) => kind === 'name'),
    ];
    // The skill may have its value from a source that did not change.
    const standing = once(() => {
      const others = [...filesBehind(tree.files, page.skill.sources)].filter(isDocument).slice(0, MOST_OTHER_SOURCES);
      return Promise.all(unique([...documents.map(({ path }) => path), ...others]).map(standingOf));
    });
    const wanted = changed.filter(isWanted).map(({ was }) => was);
    for (const statement of wanted.length > 0 ? page.statements() : []) {
      const said = statement.text.toLowerCase();
      if (wanted.length < MOST_ALIKE && !wanted.some((was) => mayState(said, was))) continue;
      for (const value of [...valuesIn(statement), ...names.flatMap((name) => findName(statement, name))]) {
        const candidates = find(value);
        if (!candidates.some(isWanted)) continue;
        const rivals = (await standing()).flatMap((index) => index(value));
        for (const claim of claimOn(page, { statement, value }, candidates, rivals))
          claims.push(value.kind === 'literal' ? await asSureAsCodeAllows(claim, value, scene.codebase) : claim);
      }
    }
  }
  return claims;
};

/** A document may come to prefer other code, while the old still works. */
async function asSureAsCodeAllows(claim: Claim, { written }: Value, codebase: Codebase): Promise<Claim> {
  if (leadsToFiles(written, codebase.tree)) return point(claim);
  return claim.level === 'rewrite' && (await codebase.product())?.holds(written) !== false ? accuse(claim) : claim;
}

/** A path or a pattern that still finds files is as true as it was, whatever a document now prefers. */
const leadsToFiles = (written: string, { files }: Tree): boolean =>
  written.includes('/') &&
  (isGlob(written) ? files.under(globBase(written)).some(globMatcher(written)) : files.isFile(written));

/** The value belongs to whichever statement fits it best: one that changed, or a rival that still stands. */
function claimOn(page: Page, stated: Stated, candidates: readonly ChangedValue[], rivals: readonly Stated[]): Claim[] {
  const { statement, value } = stated;
  const fitWith = (other: Statement, place: Value): Fit =>
    fitOf(surroundingsOf(statement, value), surroundingsOf(other, place));
  const [best] = candidates
    .map((change) => ({ change, fit: fitWith(change.before, change.was) }))
    .sort((a, b) => b.fit.score - a.fit.score);
  if (!best || (best.fit.score === 0 && value.kind === 'quantity')) return [];
  const { change, fit } = best;
  if (rivals.some((other) => fitWith(other.statement, other.value).score >= fit.score)) return [];

  const oneLine = (text: string): string =>
    (value.kind === 'literal' ? text : text.replace(/[*_]{2}/g, '')).replace(/\s+/g, ' ');
  const mention: Citation = {
    page,
    start: statement.start + value.start,
    end: statement.start + value.end,
    subject: 'value',
    term: oneLine(value.written),
    paths: [change.document.path],
    before: shown(change.before),
    after: change.after && shown(change.after),
  };
  const hasRival = rivals.length > 0;
  if (!isSameFact(value, change, fit, hasRival) || isExcused(stated, change) || (hasRival && isKeptForSome(change)))
    return [point(mention)];

  // A document swaps words for many reasons. Only a skill that is distilled from it must follow each swap.
  const isWord = value.kind === 'literal' || value.kind === 'name';
  // It also dates itself.
  // And it gives its latest release, where a skill may tell of an earlier one.
  const mayBeOtherRelease = value.kind === 'version' && fit.share < LEAST_SHARE_OF_RELEASE;
  const isLoose =
    ['name', 'date'].includes(value.kind) ||
    mayBeOtherRelease ||
    countsAnother(stated, { statement: change.before, value: change.was });
  if (isLoose && !page.hasSource(change.document.path)) return [point(mention)];
  // "It has two parts:" would need its list mended too.
  const countsAList = value.kind === 'quantity' && value.unit === undefined && /[:：]$/.test(statement.text);
  // One item of a list may have made way for another.
  const isBare = value.kind === 'literal' && fit.near < (NEEDS.common.near ?? 0);
  const isUnsure = countsAList || isBare || (isWord && !page.hasSource(change.document.path));
  const edit = isUnsure ? undefined : editFor(value, change);
  if (!edit) return [accuse(mention)];
  const name = oneLine(
    value.written.slice(0, edit.start - value.start) + edit.text + value.written.slice(edit.end - value.start),
  );
  const inPage = { text: edit.text, start: statement.start + edit.start, end: statement.start + edit.end };
  return [rewrite(accuse(mention), { name, proof: 'same statement' }, inPage)];
}

/** Two bare numbers, each before a word of its own: "3 tiers" and "3 runtimes". */
function countsAnother(...both: [Stated, Stated]): boolean {
  const [ours, theirs] = both.map(({ statement, value }) =>
    topicsOf(
      value.kind === 'quantity' && !value.unit
        ? (/^[*_]*(?:[ -][A-Za-z]+){1,2}/.exec(statement.text.slice(value.end))?.[0] ?? '')
        : '',
    ),
  );
  return !!ours?.size && !!theirs?.size && sharedCount(ours, theirs) === 0;
}

function isSameFact(
  { kind, unit }: Value,
  { before, after, was, now, swapped }: ChangedValue,
  fit: Fit,
  hasRival: boolean,
): boolean {
  const isCommon = kind === 'literal' || (kind === 'quantity' && (unit === undefined || unit !== was.unit));
  const isRare = kind === 'version' || (kind === 'date' && unit !== undefined && was.unit !== undefined);
  // In a sentence that was also reworded, the new value may be of something else.
  if (!now || (!swapped && (isCommon || kind === 'address' || fit.near < 2)) || (kind === 'literal' && hasRival))
    return false;
  // `ledger::path` only says more than `ledger` did.
  if (kind === 'literal' && hasWord(after?.text ?? '', was.written, QUALIFIED)) return false;
  // These mean one thing wherever they stand.
  if ((kind === 'address' || (kind === 'literal' && TELLING_LITERAL.test(was.written))) && !hasRival) return true;
  const meets = (need: keyof typeof NEEDS): boolean => {
    const { near = 0, score = 0, share = 0 } = NEEDS[need];
    return fit.near >= near && fit.score >= score && fit.share >= share;
  };
  if (isCommon) return meets('common') || (kind === 'quantity' && before.passage.kind === 'row' && meets('cell'));
  return meets(kind === 'quantity' ? 'measured' : isRare && !hasRival ? 'rare' : 'named');
}

/** The skill gives the new value too or only numbers a row, or one of the two shows a sample. A fence counts only as a copied command. */
function isExcused({ statement, value }: Stated, { before, was, now }: ChangedValue): boolean {
  const isNew = (value: Value): boolean =>
    now !== undefined && isSameValue(value, now) && !valuesIn(before).some((old) => isSameValue(old, now));
  const knowsNew =
    statement.passage.kind !== 'row' &&
    (now?.kind === 'name' ? findName(statement, now) : valuesIn(statement)).some(isNew);
  const isCopiedCommand =
    statement.text === before.text &&
    !PLACEHOLDER.test(was.written) &&
    /^(?:sh|bash|shell|console|zsh|)$/.test(before.passage.language);
  const inFence = [statement, before].some(({ passage }) => passage.kind === 'code');
  const numbersItsRow =
    NUMBERING_COLUMN.test(statement.passage.header?.[0] ?? '') && !/\w/.test(statement.text.slice(0, value.start));
  return knowsNew || numbersItsRow || isExample(before) || isExample(statement) || (inFence && !isCopiedCommand);
}
