import { groupBy, remember, unique } from '../base/collections.js';
import type { Word } from '../code/facts.js';
import type { Page } from './page.js';

/** A page may put a script's long path in a variable once, and then run `$SYNC --all`. */

const ASSIGNMENT = /^[ \t]*(?:export )?(\w+)=(.*)/gm;
const ENDS_IN_SCRIPT = /^[\w$/{}~. -]+\.(?:py|sh|[cm]?[jt]s)$/;
const VARIABLE = /^"?\$\{?(\w+)\}?"?$/;

const known = new WeakMap<Page, Map<string, string[]>>();

export const scriptsByVariable = (page: Page): Map<string, string[]> =>
  remember(known, page, () => scriptsIn(page.text));

/** A variable that the page sets to different values is left out, since a use could mean any of them. */
function scriptsIn(text: string): Map<string, string[]> {
  const assignments = groupBy(text.includes('$') ? text.matchAll(ASSIGNMENT) : [], ([, name = '']) => name);
  return new Map(
    [...assignments].flatMap(([name, all]) => {
      const [value = '', rival] = unique(all.map(([, , written = '']) => written.replace(/["']|\s#.*/g, '').trim()));
      return rival === undefined && ENDS_IN_SCRIPT.test(value) ? [[name, value.split(' ')]] : [];
    }),
  );
}

/** The words that such a variable stands for, each at the variable's place. Any other word stands for itself. */
export function expanded(word: Word, page: Page): Word[] {
  const variable = VARIABLE.exec(word.name)?.[1];
  const words = variable && scriptsByVariable(page).get(variable);
  return words ? words.map((name) => ({ ...word, name })) : [word];
}
