import type { Word } from '../code/facts.js';
import { type Invocation, PACKAGE_MANAGER } from './invocations.js';
import type { Page } from './page.js';

/** The script or the target that a command line runs. */
export interface ScriptRun extends Word {
  /** It follows a package manager with no `run`, as in `pnpm lint`. */
  isBare: boolean;
  /** The folder or the package in which it runs, where the page says so. */
  place?: string;
}

/** A program and its option that says where to run. The program matters: npm's `-w` takes a value, and pnpm's none. */
const TAKES_A_PLACE = /^(?:npm -w|yarn workspace|\S+ (?:--filter|-F|--workspace|-C|--prefix|--cwd|--dir))$/;
const RUNS_NEXT_WORD = /^(?:deno task|(?!make |just |task )\S+ run(?:-script)?)$/;
/** The last `cd` before a command: `cd app && …` on its line, or `cd app` above with no blank or comment between. */
const CHANGES_FOLDER = /\bcd ([\w./-]+)(?: &&(?:(?!\bcd\b|\)).)*|(?:\n(?!#|.*\bcd\b).+)*\n(?:(?!\bcd\b).)*)$/;
const REACH_OF_CD = 500;
/** A package manager's own commands. `pnpm add` runs the built-in one even if there is a script named `add`. */
const BUILT_IN = new Set(
  'add audit ci clean create dedupe deploy exec init install link list outdated pack patch prune publish rebuild remove setup update upgrade version why'.split(
    ' ',
  ),
);

export function runsBare(manager: string, script: string): boolean {
  if (manager === 'npm') return script === 'test' || script === 'start';
  return !BUILT_IN.has(script) && !(manager === 'bun' && (script === 'test' || script === 'build'));
}

function placeOf({ program, rest, start }: Invocation, page: Page): string | undefined {
  const words = rest.flatMap(({ name }) => name.replaceAll(/["']/g, '').split('='));
  const [given, another] = words.filter((_, at) => TAKES_A_PLACE.test(`${program.name} ${words[at - 1]}`));
  // Another flag may choose the packages, or the file of targets.
  const startsWithOtherFlag = !given && words[0]?.startsWith('-');
  if (another !== undefined || startsWithOtherFlag) return undefined;
  const lead = page.text.slice(Math.max(page.codeAt(start)?.start ?? start, start - REACH_OF_CD), start);
  return (given ?? CHANGES_FOLDER.exec(lead)?.[1])?.replace(/^\.\/|\/$/g, '');
}

export function scriptRunOn(invocation: Invocation, page: Page): ScriptRun | undefined {
  const { program, rest } = invocation;
  const is = (form: RegExp, word?: Word): boolean => form.test(`${program.name} ${word?.name}`);
  const [first, second] = rest.filter(
    (word, at) => !word.name.startsWith('-') && !is(TAKES_A_PLACE, word) && !is(TAKES_A_PLACE, rest[at - 1]),
  );
  if (is(RUNS_NEXT_WORD, first)) return second && { ...second, isBare: false, place: placeOf(invocation, page) };
  if (!first || /^(?:mise|deno|hatch)$/.test(program.name)) return undefined;
  const isBare = PACKAGE_MANAGER.test(program.name);
  return isBare && !runsBare(program.name, first.name)
    ? undefined
    : { ...first, isBare, place: placeOf(invocation, page) };
}
