import { remember } from '../base/collections.js';
import type { Span } from '../base/lines.js';
import type { Word } from '../code/facts.js';
import { MANAGERS } from '../graph/package-manager.js';
import { commandsOn } from './launchers.js';
import type { Page } from './page.js';
import { expanded } from './script-variables.js';

/** A command line that a page shows, in a fence or a code span. */
export interface Invocation extends Span {
  /** Past any launcher, and without its version. */
  program: Word;
  /** The plain words that follow it, which may be subcommands. */
  commands: Word[];
  /** With their dashes. Of a line with a lone `--`, those before it, but for npm, cargo and the like those after it. */
  flags: Word[];
  /** Every word after the program. */
  rest: Word[];
}

const SHELLS = /^(?:|sh|bash|zsh|fish|shell|console|terminal|shell-session|powershell|pwsh|ps1|cmd|bat|text|txt)$/;
/** A quoted text, a mark that ends a command, or a word. */
const TOKEN =
  /(?:-[\w-]+=)?"[^"\n]*"(?=\s|$)|'[^'\n]*'|\\\n|(\n|&&|\$\(|\)|;|\s(?:\\?\|\|?|&)\s|`|(?<!\S)#.*)|(?:[^\s;)`$]|\$(?!\())+/g;
const PLAIN_WORD = /^[a-z][\w:-]*$/;
const FLAG = /(?<=^|[[(|,])--?[A-Za-z][\w-]*/g;
const RUNS_SCRIPTS = /^(?:npm|pnpm|yarn|bun|cargo)$/;

export function commandsAmong(words: readonly Word[]): Word[] {
  const end = words.findIndex(({ name }) => !PLAIN_WORD.test(name));
  return words.slice(0, end === -1 ? undefined : end);
}

function toInvocation([first, ...rest]: readonly Word[]): Invocation | undefined {
  if (!first) return undefined;
  const program = { ...first, name: first.name.replace(/^["']|["']$/g, '').replace(/(?<=.)@[^/]*$/, '') };
  const handOver = rest.findIndex(({ name }) => name === '--');
  const given =
    handOver === -1 ? rest : RUNS_SCRIPTS.test(program.name) ? rest.slice(handOver) : rest.slice(0, handOver);
  const flags = given.flatMap(({ name, start }) =>
    [...name.matchAll(FLAG)].map(({ 0: flag, index }) => ({
      name: flag,
      start: start + index,
      end: start + index + flag.length,
    })),
  );
  return { program, commands: commandsAmong(rest), flags, rest, start: first.start, end: (rest.at(-1) ?? first).end };
}

/** In `cargo run --release -- --all`, the first flag is the runner's own. */
function withRunner(words: Word[]): Word[][] {
  const own = RUNS_SCRIPTS.test(words[0]?.name ?? '')
    ? words.slice(0, words.findIndex(({ name }) => name === '--') + 1)
    : [];
  return own.slice(0, -1).some(({ name }) => name.startsWith('-')) ? [own.slice(0, -1), words] : [words];
}

function invocationsAt(page: Page, { start, end }: Span): Invocation[] {
  const lines: Word[][] = [[]];
  for (const { 0: name, 1: ending, index } of page.text.slice(start, end).matchAll(TOKEN)) {
    if (ending !== undefined) lines.push([]);
    else if (name !== '\\\n')
      lines.at(-1)?.push(...expanded({ name, start: start + index, end: start + index + name.length }, page));
  }
  return lines
    .flatMap(commandsOn)
    .flatMap(withRunner)
    .flatMap((tokens) => toInvocation(tokens) ?? []);
}

const known = new WeakMap<Page, Invocation[]>();

/** In the order of the page. */
export function invocationsIn(page: Page): Invocation[] {
  return remember(known, page, () =>
    page
      .code()
      .filter(({ language = '' }) => SHELLS.test(language))
      .flatMap((code) => invocationsAt(page, code)),
  );
}

export const PACKAGE_MANAGER = new RegExp(`^(?:${MANAGERS.join('|')})$`);
const ALTERNATIVES = /^[<[{]?[a-z][\w-]*(?:\\?\|[a-z][\w-]*)+[>\]}]?$/;

/** `kit team list|show` stands for two command lines. */
export function alternativesOf(invocation: Invocation): Invocation[] {
  const { commands, rest } = invocation;
  const { name = '', start = 0 } = rest[commands.length] ?? {};
  const words = ALTERNATIVES.test(name) ? [...name.matchAll(/[a-z][\w-]*/g)] : [];
  return [
    invocation,
    ...words.map(({ 0: word, index }) => {
      const last = { name: word, start: start + index, end: start + index + word.length };
      return { ...invocation, commands: [...commands, last] };
    }),
  ];
}

export function isInTableOfCommands(page: Page, invocation: Invocation): boolean {
  const title = page.passageAt(invocation.start)?.header?.[0] ?? '';
  return /^\W*(?:sub)?commands?\W*$/i.test(title) && /^\| *`$/.test(page.around(invocation).left);
}
