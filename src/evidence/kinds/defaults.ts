import { forRecentTexts } from '../../base/collections.js';
import type { Span } from '../../base/lines.js';
import { escapeRegExp, partsOf, settingWords } from '../../base/terms.js';
import type { Fact, FactKind } from '../../code/facts.js';
import { columnAt } from '../../pages/excuses.js';
import type { Page } from '../../pages/page.js';
import { ON_AND_OFF, RARE_NUMBER } from '../../pages/spoken.js';
import { isExample } from '../../prose/revisions.js';
import type { Statement } from '../../prose/statements.js';
import { valuesIn } from '../../prose/values.js';
import { accuse, type Claim, type Citation, point, rewrite } from '../claim.js';
import { belongsToAnother } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** A constant or a default whose value changed in code or configuration. */

const HAVE_VALUES: FactKind[] = ['setting', 'flag', 'variable', 'parameter', 'member'];
const SAYS_DEFAULT = /\bdefaults?\b|\bstandard\w*|デフォルト|既定/i;
/** The line tells its reader what to give, which holds whatever the default is. */
const GIVES_ORDER = /\b(?:always|never|must|pass|set|use|override|whatever|regardless)\b/i;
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
          const isStated = statesIt(page, statement, span, was, scene.reliesOn(page, before.path));
          if (!isStated || (await holdsElsewhere(was, scene))) {
            if (scene.reliesOn(page, before.path)) claims.push(point(mention));
            continue;
          }
          // A flipped switch, or a line that gives an order, changes the advice around it.
          const meansTheSame =
            term === was.value &&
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
  const isRare = RARE_NUMBER.test(was.value ?? '');
  const patterns = patternsOfName(was.name);
  const names = ({ text }: Statement): boolean => {
    const said = patterns.every((pattern) => pattern.test(text)) ? partsOf(text) : [];
    return words.every((word) => said.includes(word));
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

/** The line gives the value as this setting's own, and not as an example's or as one to pass. */
function statesIt(page: Page, statement: Statement, { start, end }: Span, was: Fact, isRelied: boolean): boolean {
  const { text, passage } = statement;
  const [left, right] = [text.slice(0, start - statement.start), text.slice(end - statement.start)];
  if (
    isExample(statement) ||
    (/[:=]\s*["']?$/.test(left) &&
      !/default\W*$|localhost:$/i.test(left) &&
      !SAYS_DEFAULT.test(right.replace(/^[^#/]*/, '')))
  )
    return false;
  const column = columnAt(page, { start, end });
  const isDefault = SAYS_DEFAULT.test(`${left.slice(-REACH_OF_DEFAULT)} ${right.slice(0, REACH_OF_DEFAULT)} ${column}`);
  const words = wordsOf(was);
  const isSpelled = new RegExp(
    `(?:[\`|] ?|--)(?:[\\w.]+\\.|default_?)?${words.join('[-_]?')}(?:[-_]?(?:ms|secs?|seconds))?\\b`,
    'i',
  ).test(text);
  if (RARE_NUMBER.test(was.value ?? '')) return isDefault || isSpelled || passage.kind !== 'code' || left.endsWith(':');
  if (isDefault) return isSpelled || (words.length > 1 && isRelied) || (isRelied && /^\d\d/.test(was.value ?? ''));
  return (
    isRelied &&
    passage.kind !== 'code' &&
    text.includes(was.name) &&
    words.length > 1 &&
    /^\d/.test(was.value ?? '') &&
    !GIVES_ORDER.test(text)
  );
}

/** Some other setting of that name still has the old value, and the line may speak of that one. */
async function holdsElsewhere(was: Fact, { codebase }: Scene): Promise<boolean> {
  const product = await codebase.product();
  const { value = '' } = was;
  if (RARE_NUMBER.test(value) && product?.holds(value) === false) return false;
  const holders = product
    ?.holding(was.name)
    .filter((file) => file.text.toLowerCase().includes(value.toLowerCase().replace(/000$/, '')));
  const others =
    holders &&
    (await product?.factsIn(
      holders,
      (file) => file.readAround([was.name]),
      (fact) => fact.value === value && wordsOf(fact).join() === wordsOf(was).join(),
    ));
  return others?.length !== 0;
}
