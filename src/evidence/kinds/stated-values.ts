import { distance } from 'fastest-levenshtein';
import { groupBy, once, remember } from '../../base/collections.js';
import type { Edit } from '../../base/splice.js';
import type { Span } from '../../skill/parsed-skill.js';
import { filesBehind } from '../../sources/members.js';
import type { Tree } from '../../tree/tree.js';
import type { Claim, Kind } from '../claim.js';
import { Page } from '../pages/page.js';
import { hunksBetween, plainWords } from '../prose/hunks.js';
import { documentsBehind, isExample, type RevisedDocument, statementsOfDocument } from '../prose/revisions.js';
import { shown, type Statement } from '../prose/statements.js';
import { type Fit, fitOf, neighboursOf, surroundingsOf } from '../prose/surroundings.js';
import { likeness, sharedCount, topicsIn } from '../prose/topics.js';
import { isSameValue, type Value, valuesIn } from '../prose/values.js';
import { readDocuments } from '../read-documents.js';
import { isDocument } from '../roles.js';
import { escapeRegExp } from '../terms.js';

/** Numbers, amounts, dates, addresses and names that a document changed, and that a skill still states. */

interface ChangedValue {
  document: RevisedDocument;
  before: Statement;
  after?: Statement;
  was: Value;
  now?: Value;
  /** The statement is otherwise the same. */
  swapped: boolean;
}

const MOST_OTHER_SOURCES = 20;
/** Below this, a sentence was rewritten, and its new number may be of something else. */
const LEAST_LIKENESS = 0.6;

export const statedValues: Kind = async (scene) => {
  const changes = new Map<RevisedDocument, ChangedValue[]>();
  const claims: Claim[] = [];
  for (const [page, documents] of documentsBehind(scene)) {
    const changed = documents.flatMap((document) => remember(changes, document, () => changedValues(document)));
    const byKind = groupBy(changed, ({ was }) => keyOf(was));
    const named = changed.filter(({ was }) => was.kind === 'name');
    const standing = once(() => standingStatements(page, documents, scene.comparison.tree));

    for (const statement of changed.length > 0 ? page.statements() : []) {
      for (const value of [...valuesIn(statement), ...named.flatMap(({ was }) => findName(statement, was))]) {
        const context = once(() => surroundingsOf(statement, value));
        const fitWith = (other: Statement, its: Value): Fit => fitOf(context(), surroundingsOf(other, its));
        const candidates = [...new Set([keyOf(value), `quantity ${value.figure?.size}`])].flatMap(
          (key) => byKind.get(key) ?? [],
        );
        const [best] = candidates
          .filter(({ was }) => isSameValue(was, value))
          .map((change) => ({ change, fit: fitWith(change.before, change.was) }))
          .sort((a, b) => b.fit.score - a.fit.score);
        if (!best) continue;

        const { change, fit } = best;
        const rivals = (await standing()).flatMap((other) =>
          (value.kind === 'name' ? findName(other, value) : valuesIn(other))
            .filter((its) => isSameValue(its, value))
            .map((its) => fitWith(other, its).score),
        );
        if (rivals.some((score) => score >= fit.score) || (fit.score === 0 && value.kind === 'quantity')) continue;
        const sure = isAboutTheSame(statement, value, change, fit, rivals.length > 0) && !isExcused(statement, change);
        claims.push(toClaim(page, statement, value, change, sure));
      }
    }
  }
  return claims;
};

const keyOf = ({ kind, meaning }: Value): string => `${kind} ${meaning}`;

/** All that the skill's documents say today, changed or not. */
async function standingStatements(page: Page, documents: readonly RevisedDocument[], tree: Tree): Promise<Statement[]> {
  const others = [...filesBehind(tree.files, page.skill.sources)].filter(
    (path) => isDocument(path) && !documents.some((one) => one.path === path),
  );
  const texts = await readDocuments(tree, others.slice(0, MOST_OTHER_SOURCES));
  return [
    ...documents.flatMap(({ statements }) => statements),
    ...[...texts].flatMap(([path, text]) => statementsOfDocument(path, text)),
  ];
}

function changedValues(document: RevisedDocument): ChangedValue[] {
  return document.revisions.flatMap(({ before, after }): ChangedValue[] => {
    if (before.passage.kind === 'heading' && !after) return [];
    const [old, fresh] = [valuesIn(before), after ? valuesIn(after) : []];
    const frame = (statement: Statement, values: Value[]): string =>
      plainWords(
        values.reduceRight(
          (text, { start, end }) => `${text.slice(0, start)} value ${text.slice(end)}`,
          statement.text,
        ),
      ).join(' ');
    if (after && frame(before, old) === frame(after, fresh)) {
      return old.flatMap((was, at) => {
        const now = fresh[at];
        const isShuffle = old.every((one) => fresh.some((other) => isSameValue(one, other))) && was.kind === 'literal';
        return now && !isSameValue(was, now) && !isShuffle ? { document, before, after, was, now, swapped: true } : [];
      });
    }
    const gained = fresh.filter((now) => !old.some((was) => isSameValue(was, now)));
    const lost = old
      .filter((was) => !fresh.some((now) => isSameValue(was, now)))
      .map((was): ChangedValue => {
        const alike = gained.filter(
          ({ kind, unit }) =>
            kind === was.kind &&
            (kind !== 'quantity' ||
              unit === was.unit ||
              [unit, was.unit].every((one) => one === 'time' || one === 'months')),
        );
        const isClear = after && alike.length === 1 && likeness(topicsIn(before), topicsIn(after)) >= LEAST_LIKENESS;
        return { document, before, after, was, now: isClear ? alike[0] : undefined, swapped: false };
      });
    const name = after && lost.length === 0 ? swappedName(before, after) : undefined;
    return name ? [{ document, before, after, ...name, swapped: true }] : lost;
  });
}

/** A role, a product, a quoted wording or a whole cell, in a statement that is otherwise the same. */
function swappedName(before: Statement, after: Statement): { was: Value; now: Value } | undefined {
  const [hunk, second] = hunksBetween(before.text, after.text);
  if (!hunk || second || [hunk.removed, hunk.added].some(({ length }) => length === 0 || length > 4)) return undefined;
  const widened = ({ text }: Statement, { start, end }: Span): Value => {
    const from =
      start - (/(?<=\p{Ll}[,:]? |[“„"「|] ?)(?:\p{Lu}\p{L}+ ){1,2}$/u.exec(text.slice(0, start))?.[0].length ?? 0);
    const to = end + (/^(?: \p{Lu}\p{L}+){1,2}/u.exec(text.slice(end))?.[0].length ?? 0);
    return {
      kind: 'name',
      start: from,
      end: to,
      written: text.slice(from, to),
      meaning: plainWords(text.slice(from, to)).join(' '),
    };
  };
  const [was, now] = [widened(before, hunk.was), widened(after, hunk.now)];
  const isName = ({ text }: Statement, { start, end, written }: Value): boolean => {
    const [left, right] = [text.slice(0, start), text.slice(end)];
    const standsAlone =
      /(?:[|:：] ?|[“„"「『])[*_]{0,2}$/.test(left) &&
      /^[*_]{0,2}(?: ?\||[”“"」』]|[.。]?$)/.test(right) &&
      /\p{L}/u.test(left);
    // German gives every noun a capital, so there it takes a word such as "by" or "to" as well.
    const isCapitalised =
      /^\p{Lu}/u.test(written) &&
      /\p{L}[*_ ]+$/u.test(left) &&
      (!/\b(?:der|die|das|und|ist|wird|werden|den|dem|von|vom)\b/i.test(text) ||
        /\b(?:durch|von|vom|an|bei|beim|über|per|in|im)(?: d\w\w)? $/.test(left));
    const isParty =
      /\b(?:by|to|from|with|ask|contact|notify|page|tell|call) (?:the|your|a|an|their) (?:\p{L}+ )?$/u.test(left) &&
      /^(?:\.?$|,| (?:for|before|within|first|if|when)\b)/.test(right) &&
      /approv|escalat|sign|report|ask|contact|notify|page/i.test(text);
    return (
      standsAlone ||
      isCapitalised ||
      isParty ||
      (/^[\p{sc=Han}\p{sc=Katakana}ー]{2,}$/u.test(written) &&
        /^(?:の承認|の許可|が承認|に連絡|へ連絡|に報告|に提出|へ提出|に申請)/.test(right))
    );
  };
  const isRespelled =
    distance(was.meaning, now.meaning) <= Math.floor(was.meaning.length / 5) ||
    was.meaning.includes(now.meaning) ||
    now.meaning.includes(was.meaning);
  return isName(before, was) && isName(after, now) && !isRespelled ? { was, now } : undefined;
}

function findName({ text }: Statement, name: Value): Value[] {
  const pattern = new RegExp(
    `(?<![\\p{sc=Latin}\\d-])${escapeRegExp(name.written).replace(/\s+/g, '\\s+')}(?![\\p{sc=Latin}\\d-])`,
    'giu',
  );
  return [...text.matchAll(pattern)].map(({ 0: written, index }) => ({
    ...name,
    written,
    start: index,
    end: index + written.length,
  }));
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
    const isClose = likeness(topicsIn(statement), topicsIn(before)) >= (isTied ? 0.25 : LEAST_LIKENESS);
    return swapped && (isClose || inTable) && (near >= 2 ? share >= 0.4 : near === 1 && (share >= 0.5 || score >= 1.6));
  }
  return score >= 2 ? share >= 0.3 : score >= 1 && share >= 1 / 3;
}

/** The skill gives the new value too, or one of the two shows a sample. A fence counts only as a copied command. */
function isExcused(statement: Statement, { before, now }: ChangedValue): boolean {
  const knowsNew =
    now !== undefined &&
    statement.passage.kind !== 'row' &&
    (now.kind === 'name' ? findName(statement, now) : valuesIn(statement)).some(
      (value) => isSameValue(value, now) && !valuesIn(before).some((old) => isSameValue(old, now)),
    );
  const isCopiedCommand =
    statement.text === before.text && /^(?:sh|bash|shell|console|zsh|)$/.test(before.passage.language);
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

/** The document's new words, where the skill wrote the value as the document did; else its number alone. */
function editFor(value: Value, { was, now, swapped }: ChangedValue): Edit | undefined {
  if (!swapped || !now) return undefined;
  const unitOf = ({ written, start, figure }: Value): string =>
    figure ? written.slice(0, figure.start - start) + written.slice(figure.end - start) : '';
  const keepsUnit = unitOf(was) === unitOf(now) && value.figure?.size === was.figure?.size;
  const isDigits = (one: Value): boolean => /\d/.test(one.figure?.written ?? '');
  // One is singular, and its noun may stand outside the value.
  const changesNumber = [was, now].some(({ figure, unit }) => figure?.size === 1 && unit === undefined);
  if (changesNumber) return undefined;
  if (
    value.figure &&
    now.figure &&
    keepsUnit &&
    !/\d(?:st|nd|rd|th)/.test(value.written) &&
    (isDigits(value) || !isDigits(was))
  )
    return {
      ...value.figure,
      text:
        isDigits(value) && !isDigits(now)
          ? String(now.figure.size)
          : inCaseOf(value.figure.written, now.figure.written),
    };
  const isSameSpelling = value.written.toLowerCase() === was.written.toLowerCase();
  return isSameSpelling
    ? { start: value.start, end: value.end, text: inCaseOf(value.written, now.written.replace(/\s+/g, ' ')) }
    : undefined;
}

const inCaseOf = (model: string, text: string): string =>
  /^\p{Lu}/u.test(model) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
