import { groupBy, once, remember, unique } from '../../base/collections.js';
import type { Page } from '../../pages/page.js';
import { readingsOf } from '../../pages/readings.js';
import { type ChangedValue, changedValues } from '../../prose/changed-values.js';
import type { RevisedDocument } from '../../prose/revisions.js';
import type { Statement } from '../../prose/statements.js';
import { findName } from '../../prose/swapped-names.js';
import type { Stated } from '../../prose/value-uses.js';
import { isSameValue, type Value, valuesIn } from '../../prose/values.js';
import { filesBehind } from '../../sources/members.js';
import { globBase, globMatcher, isGlob } from '../../tree/globs.js';
import { readDocuments } from '../../tree/read-documents.js';
import { isDocument } from '../../tree/roles.js';
import type { Tree } from '../../tree/tree.js';
import { accuse, type Claim, point } from '../claim.js';
import type { Codebase } from '../codebase.js';
import { documentsBehind, statementsToday } from '../documents.js';
import type { Kind } from '../scene.js';
import { claimOn } from '../value-ties.js';

/** Numbers, amounts, dates, addresses and names that a document changed, and that a skill still states. */

const MOST_OTHER_SOURCES = 20;
const MOST_ALIKE = 200;
const JOINS_RANGE = /^\s?(?:[-–—~〜]|to|and|bis)\s?$/;

type ValueIndex<T> = (value: Value) => T[];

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

/** Kept for each codebase, since all the scenes of an audit share today's documents. */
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
      const own: Claim[] = [];
      for (const value of [...valuesIn(statement), ...names.flatMap((name) => findName(statement, name))]) {
        const candidates = find(value);
        if (!candidates.some(isWanted)) continue;
        const rivals = (await standing()).flatMap((index) => index(value));
        for (const claim of claimOn(page, { statement, value }, candidates, rivals))
          own.push(value.kind === 'literal' ? await asSureAsCodeAllows(claim, value, scene.codebase) : claim);
      }
      claims.push(...own.map((claim) => (isHalfOfRange(claim, own) ? accuse(claim) : claim)));
    }
  }
  return claims;
};

/** With only one of its changed ends rewritten, "3-5 days" would become "3-2 days". */
function isHalfOfRange({ level, page, start, end }: Claim, others: readonly Claim[]): boolean {
  const isOtherEnd = (other: Claim): boolean =>
    JOINS_RANGE.test(page.text.slice(Math.min(end, other.end), Math.max(start, other.start)));
  return level === 'rewrite' && others.some((other) => other.level !== 'rewrite' && isOtherEnd(other));
}

/** A document may come to prefer other code, while the old still works. */
async function asSureAsCodeAllows(claim: Claim, { written }: Value, codebase: Codebase): Promise<Claim> {
  if (leadsToFiles(written, claim.page, codebase.tree)) return point(claim);
  return claim.level === 'rewrite' && (await codebase.product())?.holds(written) !== false ? accuse(claim) : claim;
}

/** A path or a pattern that still finds files is as true as it was, whatever a document now prefers. */
const leadsToFiles = (written: string, page: Page, { files }: Tree): boolean =>
  /^[^/]+\//.test(written) &&
  (isGlob(written)
    ? files.under(globBase(written)).some(globMatcher(written))
    : readingsOf(page, written).some((path) => files.exists(path)));
