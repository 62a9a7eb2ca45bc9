import { remember } from '../base/collections.js';
import type { Word } from '../code/facts.js';
import { type Invocation, invocationsIn } from './invocations.js';
import type { Page } from './page.js';

export const LONG_FLAG = /(?<![\w-])--([a-zA-Z]\w*(?:-\w+)*)/g;

/** In `node --watch app.js`, the flag is the interpreter's and not the script's. */
const AFTER_INTERPRETER = /(?<![\w./-])(?:node|npx|bunx|tsx|python3?|bash|uvx|(?:uv|deno) run)(?: -[\w=.-]+)* $/;
const REACH_OF_INTERPRETER = 80;

/** A flag on a page, with its dashes. */
export interface FlagUse extends Word {
  /** Its own command line, or for one that stands alone, the last one of its section. */
  invocation?: Invocation;
  standsAlone: boolean;
  /** The flag surely belongs to `invocation`: it is on that command line, or that command is its section's heading. */
  isOfCommand: boolean;
}

const known = new WeakMap<Page, FlagUse[]>();

export function flagUsesIn(page: Page): FlagUse[] {
  return remember(known, page, () => {
    const all = invocationsIn(page).filter(
      ({ program, rest }) => /^[\w.$@~{]|^<.*>\//.test(program.name) && rest.length > 0,
    );
    const given = all.flatMap((invocation) =>
      invocation.flags.map((flag) => ({ invocation, standsAlone: false, isOfCommand: true, ...flag })),
    );
    const taken = new Set(given.map(({ start }) => start));
    const alone = [...page.text.matchAll(LONG_FLAG)].flatMap(({ 0: name, index: start }) => {
      // With a colon, it is a property of CSS.
      if (taken.has(start) || page.text.startsWith(':', start + name.length)) return [];
      if (AFTER_INTERPRETER.test(page.text.slice(Math.max(0, start - REACH_OF_INTERPRETER), start))) return [];
      const last = all.findLast((one) => one.end <= start && page.text[one.end] !== ')');
      const [here, there] = [page.passageAt(start), last && page.passageAt(last.start)];
      const isOfCommand =
        there?.kind === 'heading' && page.text.slice(there.start, there.end).includes(here?.headings.at(-1) ?? '\0');
      // In a table, the command of another row says nothing of this one.
      const isOfOtherRow = here?.header !== undefined && there?.header !== undefined && here !== there;
      const invocation = isOfCommand || (there?.headings === here?.headings && !isOfOtherRow) ? last : undefined;
      return { name, start, end: start + name.length, invocation, standsAlone: true, isOfCommand };
    });
    return [...given, ...alone];
  });
}
