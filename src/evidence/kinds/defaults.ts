import { forRecentTexts } from '../../base/collections.js';
import type { Span } from '../../base/lines.js';
import { escapeRegExp, settingWords } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import type { Fact, FactKind } from '../../code/facts.js';
import type { Page } from '../../pages/page.js';
import { isTellingNumber, ON_AND_OFF, spellingOf, wordsSaidIn } from '../../pages/settings.js';
import type { Statement } from '../../prose/statements.js';
import { type Value, valuesIn } from '../../prose/values.js';
import { accuse, type Claim, type Citation, point, rewrite } from '../claim.js';
import { GIVES_ORDER, isSurelyOf, statesIt } from '../default-ties.js';
import { belongsToAnother } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** A constant or a default whose value changed in code or configuration. */

const HAVE_VALUES: FactKind[] = ['setting', 'flag', 'variable', 'parameter', 'member'];
/** These words of a name, as `max` in `maxRetries`, do not say what is counted. */
const BOUND = /^(?:max|min|limit|size|count|num|of|to|in)$/;

const wordsOf = ({ name }: Fact): string[] => settingWords(name);
const patternsOfName = forRecentTexts((name) =>
  settingWords(name).map((word) => new RegExp(word.replace('timeout', 'times? ?out'), 'i')),
);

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
          const isStated = await statesIt({ page, statement, span, was, now, path: before.path }, scene);
          if (!isStated || (await holdsElsewhere(was, page, scene))) {
            if (scene.reliesOn(page, before.path)) claims.push(point(mention));
            continue;
          }
          // A flipped switch, or a value in an order, is not rewritten: the advice around it may have to change too.
          const meansTheSame =
            term === was.value &&
            isSurelyOf(statement, was) &&
            !ON_AND_OFF.has(term) &&
            /^[\w./:~-]+$/.test(now.value ?? '') &&
            now.value !== 'null' &&
            !isAlsoScaled(statement, term) &&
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

/** A cheap test before the page is cut into statements. A round or long number may be there in another unit. */
function maySpeakOf({ text }: Page, was: Fact): boolean {
  const { value = '' } = was;
  if (isTellingNumber(was.name, value) && Number(value) % 1024 !== 0) return text.includes(value);
  const mayHoldValue = ON_AND_OFF.has(value) || value.endsWith('0') || /^\d{4}/.test(value) || text.includes(value);
  return mayHoldValue && patternsOfName(was.name).every((pattern) => pattern.test(text));
}

/** Code counts time in seconds or milliseconds, and a megabyte as 1024 times 1024 bytes. */
function inCodeUnits({ unit = '', meaning }: Value): number[] {
  if (unit === 'time') return [Number(meaning), Number(meaning) * 1000];
  const power = ['kb', 'mb', 'gb'].indexOf(unit) + 1;
  return power > 0 ? [Number(meaning) * 1024 ** power] : [];
}

/** The durations and sizes of a statement that code would give as this number. */
const scaledIn = (statement: Statement, number: string | undefined): Value[] =>
  valuesIn(statement).filter((value) => inCodeUnits(value).includes(Number(number)));

/** As in "30000 (30 seconds)". */
const isAlsoScaled = (statement: Statement, term: string): boolean =>
  scaledIn(statement, term).some(({ figure }) => figure?.written !== term);

const patternFor = (value = ''): RegExp => new RegExp(`(?<![\\w.,-])(?:${spellingOf(value)})(?![\\w-]|[.,]\\d)`, 'g');

/** The statements that name the setting and hold its old value once, in any unit of time or size, and not its new one. */
function statementsOn(page: Page, was: Fact, now: Fact): { statement: Statement; span: Span }[] {
  const words = wordsOf(was);
  const isRare = isTellingNumber(was.name, was.value ?? '');
  const patterns = patternsOfName(was.name);
  const names = ({ text }: Statement): boolean => {
    const said = patterns.some((pattern) => pattern.test(text)) ? wordsSaidIn(text) : [];
    const named = words.filter((word) => said.includes(word));
    return named.length === words.length || (isRare && named.some((word) => !BOUND.test(word)));
  };
  return page.statements().flatMap((statement) => {
    const isAddress = isRare && words.includes('port') && statement.text.includes(`:${was.value}`);
    if (!(isAddress || names(statement)) || (now.value !== '' && patternFor(now.value).test(statement.text))) return [];
    if (now.value && scaledIn(statement, now.value).length > 0) return [];
    const spans = [...statement.text.matchAll(patternFor(was.value))].map(({ 0: text, index }) => ({
      start: index,
      end: index + text.length,
    }));
    const scaled = spans.length > 0 ? [] : scaledIn(statement, was.value);
    const [span, second] = [...spans, ...scaled];
    return span && !second
      ? { statement, span: { start: statement.start + span.start, end: statement.start + span.end } }
      : [];
  });
}

/** Some other setting of that name still has the old value, and the line may speak of that one. */
async function holdsElsewhere(was: Fact, { text }: Page, { codebase }: Scene): Promise<boolean> {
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
  // A page that names this setting's class or function, and not the other setting's, speaks of this setting.
  const isNamed = ({ owner }: Fact): boolean => hasWord(text, owner.split('.')[0] ?? '');
  return !others || others.some(({ fact }) => !isNamed(was) || fact.owner === '' || isNamed(fact));
}
