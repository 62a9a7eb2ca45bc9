import { forRecentTexts } from '../../base/collections.js';
import type { Span } from '../../base/lines.js';
import { escapeRegExp, partsOf, settingWords } from '../../base/terms.js';
import type { Fact, FactKind } from '../../code/facts.js';
import { columnAt } from '../../pages/excuses.js';
import type { Page } from '../../pages/page.js';
import { isTellingNumber, ON_AND_OFF, RARE_NUMBER } from '../../pages/spoken.js';
import { isExample } from '../../prose/revisions.js';
import type { Statement } from '../../prose/statements.js';
import { valuesIn } from '../../prose/values.js';
import { accuse, type Claim, type Citation, point, rewrite } from '../claim.js';
import { belongsToAnother, isAtHome, skillAround } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** A constant or a default whose value changed in code or configuration. */

const HAVE_VALUES: FactKind[] = ['setting', 'flag', 'variable', 'parameter', 'member'];
const SAYS_DEFAULT = /\bdefaults?\b|\bstandard\w*|デフォルト|既定/i;
/** The line tells its reader what to give, which holds whatever the default is. */
const GIVES_ORDER = /\b(?:always|never|must|pass|set|use|override|whatever|regardless)\b/i;
const CONSTANT = /^[A-Z][A-Z\d]*_[A-Z\d_]+$/;
const IS_ASSIGNED = /[:=]\s*["']?$/;
/** Such a word of a name says nothing of what is counted. */
const BOUND = /^(?:max|min|limit|size|count|num|of|to|in)$/;
/** A default is given right after the word, or right before it. */
const REACH_OF_DEFAULT = 40;

const wordsOf = ({ name }: Fact): string[] => settingWords(name);
const patternsOfName = forRecentTexts((name) => settingWords(name).map((word) => new RegExp(word, 'i')));

export const defaults: Kind = async (scene) => {
  const claims: Claim[] = [];
  for (const { before, after, altered } of await scene.factChanges()) {
    for (const { was, now } of altered.filter(
      (one) => HAVE_VALUES.includes(one.was.kind) && one.was.value && wordsOf(one.was).length > 0,
    )) {
      for (const page of scene.pages.filter(
        (one) => maySpeakOf(one, was) && !belongsToAnother(before.path, one, scene),
      )) {
        for (const { statement, span } of statementsOn(page, was, now)) {
          const term = page.text.slice(span.start, span.end);
          const mention: Citation = {
            ...span,
            page,
            subject: 'value',
            term,
            paths: [before.path],
            before: before.lineOf(was),
            after: after.lineOf(now),
          };
          const isStated = await statesIt({ page, statement, span, was, path: before.path }, scene);
          if (!isStated || (await holdsElsewhere(was, scene))) {
            if (scene.reliesOn(page, before.path)) claims.push(point(mention));
            continue;
          }
          // A flipped switch, or a line that gives an order, changes the advice around it.
          const meansTheSame =
            term === was.value &&
            isSurelyOf(statement, was) &&
            !(term in ON_AND_OFF) &&
            /^[\w./:~-]+$/.test(now.value ?? '') &&
            now.value !== 'null' &&
            !GIVES_ORDER.test(statement.text);
          claims.push(
            rewrite(accuse(mention), meansTheSame ? { name: now.value ?? '', proof: 'same setting' } : undefined),
          );
        }
      }
    }
  }
  return claims;
};

/** Spares cutting the page into statements. A duration may be in seconds or minutes there. */
function maySpeakOf({ text }: Page, was: Fact): boolean {
  const { value = '' } = was;
  if (isTellingNumber(was.name, value)) return text.includes(value);
  const mayHoldValue = value in ON_AND_OFF || value.endsWith('0') || text.includes(value);
  return mayHoldValue && patternsOfName(was.name).every((pattern) => pattern.test(text));
}

function patternFor(value = ''): RegExp {
  const spelling =
    ON_AND_OFF[value] ?? (/^[\d.]+$/.test(value) ? escapeRegExp(value) : `(?<=[\`"'])${escapeRegExp(value)}(?=[\`"'])`);
  return new RegExp(`(?<![\\w.,-])(?:${spelling})(?![\\w-]|[.,]\\d)`, 'g');
}

/** The statements that name the setting and hold its old value once, in any unit of time, and not its new one. */
function statementsOn(page: Page, was: Fact, now: Fact): { statement: Statement; span: Span }[] {
  const words = wordsOf(was);
  const isRare = isTellingNumber(was.name, was.value ?? '');
  const patterns = patternsOfName(was.name);
  const names = ({ text }: Statement): boolean => {
    const said = patterns.some((pattern) => pattern.test(text)) ? partsOf(text) : [];
    const named = words.filter((word) => said.includes(word));
    return named.length === words.length || (isRare && named.some((word) => !BOUND.test(word)));
  };
  return page.statements().flatMap((statement) => {
    const isAddress = isRare && words.includes('port') && statement.text.includes(`:${was.value}`);
    if (!(isAddress || names(statement)) || (now.value !== '' && patternFor(now.value).test(statement.text))) return [];
    const spans = [...statement.text.matchAll(patternFor(was.value))].map(({ 0: text, index }) => ({
      start: index,
      end: index + text.length,
    }));
    const durations =
      spans.length > 0
        ? []
        : valuesIn(statement).filter(
            ({ unit, meaning }) =>
              unit === 'time' && [1, 1000].some((scale) => Number(meaning) * scale === Number(was.value)),
          );
    const [span, second] = [...spans, ...durations];
    return span && !second
      ? { statement, span: { start: statement.start + span.start, end: statement.start + span.end } }
      : [];
  });
}

/** It has every word of the setting's name, or an address with a port that is nobody else's. */
function isSurelyOf({ text }: Statement, was: Fact): boolean {
  const said = partsOf(text);
  const isAddress = RARE_NUMBER.test(was.value ?? '') && text.includes(`:${was.value}`);
  return isAddress || wordsOf(was).every((word) => said.includes(word));
}

interface Stating {
  page: Page;
  statement: Statement;
  span: Span;
  was: Fact;
  path: string;
}

/** The line gives the value as this setting's own, and not as an example's or as one to pass. */
async function statesIt({ page, statement, span, was, path }: Stating, scene: Scene): Promise<boolean> {
  if (isExample(statement)) return false;
  const { text, passage } = statement;
  const [left, right] = [text.slice(0, span.start - statement.start), text.slice(span.end - statement.start)];
  const [words, value] = [wordsOf(was), was.value ?? ''];
  const isRelied = scene.reliesOn(page, path) || skillAround(path, scene.codebase) === page.skill.dir;
  const isTied = isRelied || (words.length > 1 && (await isAtHome(page, scene.codebase)));
  // Any guide may have a `MAX_RETRIES = 3` in its examples.
  if (CONSTANT.test(was.name) && left.endsWith(`${was.name} = `))
    return was.kind === 'setting' && (passage.kind === 'code' ? isRelied : isTied);
  if (
    IS_ASSIGNED.test(left) &&
    !/default\W*$|localhost:$/i.test(left) &&
    !SAYS_DEFAULT.test(right.replace(/^[^#/]*/, ''))
  )
    return false;

  const around = `${left.slice(-REACH_OF_DEFAULT)} ${right.slice(0, REACH_OF_DEFAULT)} ${columnAt(page, span)}`;
  const isDefault = SAYS_DEFAULT.test(around);
  const spelling = `(?:[\`|] ?|--)(?:[\\w.]+\\.|default_?)?${words.join('[-_]?')}(?:[-_]?(?:ms|secs?|seconds))?\\b`;
  const isSpelled = new RegExp(spelling, 'i').test(text);
  const mayBeGiven = isDefault || isSpelled || passage.kind !== 'code' || left.endsWith(':');
  const isSure = isSurelyOf(statement, was);
  if (RARE_NUMBER.test(value) && isSure) return mayBeGiven;
  if (isDefault && isSure && (isSpelled || (words.length > 1 ? isTied : isRelied && /^\d\d/.test(value)))) return true;
  // With a looser tie than these, the number must have left the code altogether.
  if (isTellingNumber(was.name, value) && (await scene.codebase.product())?.holds(value) === false)
    return mayBeGiven && (isRelied || isAtHome(page, scene.codebase));

  const isArgument = page.isInCode(span) && /[\w=] ?$/.test(left);
  const isNamed = words.length > 1 && (text.includes(was.name) || isSpelled);
  return isTied && isNamed && passage.kind !== 'code' && !isArgument && /^\d/.test(value) && !GIVES_ORDER.test(text);
}

/** Some other setting of that name still has the old value, and the line may speak of that one. */
async function holdsElsewhere(was: Fact, { codebase }: Scene): Promise<boolean> {
  const product = await codebase.product();
  const { value = '' } = was;
  if (isTellingNumber(was.name, value) && product?.holds(value) === false) return false;
  const besideValue = new RegExp(escapeRegExp(value.replace(/(?<=.)000$/, '')), 'i');
  const holders = product?.holding(was.name).filter((file) => file.holds(was.name, besideValue));
  const others =
    holders &&
    (await product?.factsIn(
      holders,
      (file) => file.readAround([was.name]),
      (fact) => fact.value === value && wordsOf(fact).join() === wordsOf(was).join(),
    ));
  return others?.length !== 0;
}
