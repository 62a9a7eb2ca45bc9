import { oncePerPair } from '../base/collections.js';
import type { Span } from '../base/lines.js';
import { escapeRegExp, settingWords } from '../base/terms.js';
import type { Fact } from '../code/facts.js';
import type { Page } from '../pages/page.js';
import { isTellingNumber, RARE_NUMBER, settingAsCode, wordsSaidIn } from '../pages/settings.js';
import { isExample } from '../prose/revisions.js';
import type { Statement } from '../prose/statements.js';
import { isAtHome, skillAround } from './ownership.js';
import type { Scene } from './scene.js';

/** Whether a line gives a value as its setting's own, and not as an example's or as one to pass. */

/** The line speaks of a default. Alone in a code span or in quotes, "default" is a value and does not count. */
const SAYS_DEFAULT =
  /(?<![`"'])\bdefault\b|\bdefault\b(?![`"'])|\bdefaults\b|\bunless you (?:pass|set|give)\b|\bstandard\w*|デフォルト|既定/i;
/** The line tells its reader what to give, which holds whatever the default is. */
export const GIVES_ORDER = /\b(?:always|never|must|pass|set|use|override|whatever|regardless)\b/i;
const CONSTANT = /^[A-Z][A-Z\d]*_[A-Z\d_]+$/;
const LEADING_NAME = /^\W*`([A-Za-z]\w*)`/;
const VERSION = /^v?\d+\.\d+\.\d/;
const AS_MILESTONE = /\b(?:to|from|since|before|below|than)\b[^.;]{0,25}\0|\0`?(?:\+| or (?:later|newer))/i;
const IS_ASSIGNED = /(?:(?<!default\W*|localhost|[`\s]|\.\d+):\s*|(?<!default\W*)=\s*|--[\w-]+ )["']?$/i;
/** In characters. The word "default" counts only this near to the value, on either side. */
const REACH_OF_DEFAULT = 40;

interface Stating {
  page: Page;
  statement: Statement;
  /** Of the old value. */
  span: Span;
  was: Fact;
  now: Fact;
  path: string;
}

/** The statement has every word of the setting's name, or has its value as a rare port, as in `:8123`. */
export function isSurelyOf({ text }: Statement, { name, value = '' }: Fact): boolean {
  const said = wordsSaidIn(text);
  const isAddress = RARE_NUMBER.test(value) && text.includes(`:${value}`);
  return isAddress || settingWords(name).every((word) => said.includes(word));
}

const numbersAfter = oncePerPair(({ text }: Page, name: string): string[] =>
  CONSTANT.test(name) ? (text.match(new RegExp(`(?<=\\b${name}\`? )\\d+(?![\\w.,]*\\w)`, 'g')) ?? []) : [],
);

/** The words of `name` fit the line, but it starts with another setting, which still has the value. */
async function isOfAnotherSetting(line: string, name: string, value: string, { codebase }: Scene): Promise<boolean> {
  const other = LEADING_NAME.exec(line)?.[1];
  if (other === undefined || settingWords(name).join().endsWith(settingWords(other).join())) return false;
  const product = await codebase.product();
  const isSet = new RegExp(`\\0 ?[:=].*(?<![\\w.])${escapeRegExp(value)}\\b`);
  return [other, `DEFAULT_${other}`].some((one) =>
    product?.holding(one).some((file) => file.isProgram && file.holds(one, isSet)),
  );
}

export async function statesIt({ page, statement, span, was, now, path }: Stating, scene: Scene): Promise<boolean> {
  const [{ text, passage }, { name, value = '' }, { codebase }] = [statement, was, scene];
  const [left, right] = [text.slice(0, span.start - statement.start), text.slice(span.end - statement.start)];
  const [words, isInFence, isSure] = [settingWords(name), passage.kind === 'code', isSurelyOf(statement, was)];
  const isRelied = scene.reliesOn(page, path) || skillAround(path, codebase) === page.skill.dir;
  const isTied = isRelied || ((words.length > 1 || /^default./i.test(name)) && (await isAtHome(page, scene)));
  const around = `${left.slice(-REACH_OF_DEFAULT)} ${right.slice(0, REACH_OF_DEFAULT)} ${page.columnAt(span)}`;
  const isDefault = SAYS_DEFAULT.test(around);
  const isSpelled = settingAsCode(words).test(text);
  const mayBeGiven = isDefault || isSpelled || !isInFence || left.endsWith(':');

  /** The first that fits the line decides. */
  const readings: Record<string, () => boolean | undefined | Promise<boolean | undefined>> = {
    example: () => (isExample(statement) ? false : undefined),
    anotherSetting: async () =>
      (await isOfAnotherSetting(text, name, page.text.slice(span.start, span.end), scene)) ? false : undefined,
    // Any guide may have a `MAX_RETRIES = 3` in its examples.
    copiedConstant: () =>
      CONSTANT.test(name) && left.endsWith(`${name} = `)
        ? was.kind === 'setting' && (isInFence ? isRelied : isTied)
        : undefined,
    valueThatIsPassed: () =>
      IS_ASSIGNED.test(left) && !SAYS_DEFAULT.test(right.replace(/^[^#/]*/, '')) ? false : undefined,
    // A page that gives the constant at yet another value, as in `SCHEMA_VERSION 3`, is a log of past work.
    entryOfALog: () =>
      !isDefault && numbersAfter(page, name).some((one) => one !== value && one !== now.value) ? false : undefined,
    // "Since 3.3.0" and "migrate to 3.3.0" stay true when 3.4.0 is out.
    milestone: () => (VERSION.test(value) && !isDefault && AS_MILESTONE.test(`${left}\0${right}`) ? false : undefined),
    rareNumberBesideItsName: () => (RARE_NUMBER.test(value) && isSure ? mayBeGiven : undefined),
    calledTheDefault: () =>
      (isDefault && isSure && (isSpelled || (isTied && (words.length > 1 || /^\d\d/.test(value))))) || undefined,
    numberThatLeftTheCode: async () =>
      isTellingNumber(name, value) && (await codebase.product())?.holds(value) === false
        ? mayBeGiven && (isRelied || isAtHome(page, scene))
        : undefined,
    numberInASentenceThatNamesIt() {
      const isArgument = page.isInCode(span) && /[\w=] ?$/.test(left);
      const isNamed = words.length > 1 && (text.includes(name) || isSpelled);
      return isTied && isNamed && !isInFence && !isArgument && /^\d/.test(value) && !GIVES_ORDER.test(text);
    },
  };
  for (const reading of Object.values(readings)) {
    const verdict = await reading();
    if (verdict !== undefined) return verdict;
  }
  return false;
}
