import { oncePerPair, remember } from '../base/collections.js';
import { partsOf } from '../base/terms.js';
import type { Fact, Word } from '../code/facts.js';
import { alternativesOf, type Invocation, invocationsIn, isInTableOfCommands } from '../pages/invocations.js';
import type { Page } from '../pages/page.js';
import type { Codebase } from './codebase.js';
import { ownPrograms } from './own-packages.js';
import { pastPackageScript } from './package-scripts.js';

/** Which command a flag or a subcommand belongs to, and whether a command line runs that one. */

const COMMAND_FILE = /(?:^|\/)(?:commands?|cmds?)\/(.+)\.\w+$/;
const NO_COMMAND = /^(?:index|mod|cmd|command|commands|main)$/;
/** A file with such a name serves every command. */
const SERVES_ALL = /^(?:(?:root|app|cli)$|base|common|shared|global|util|helper|option|flag|arg|lib)/;
/** Our program may have a command such as `kit git`, but a code span `git push` still means git itself. */
const WRAPPED_PROGRAM =
  /^(?:git|gh|p?npm|yarn|bun|node|docker|kubectl|helm|go|cargo|make|python|pip|uv|ssh|curl|claude|codex)$/;

/** `dry-run`, `dry_run`, `dryRun` and `DryRun`. */
export function spellingsOf(name: string): string[] {
  const parts = partsOf(name);
  const capitals = parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1));
  return [
    ...new Set([name, parts.join('-'), parts.join('_'), [parts[0], ...capitals.slice(1)].join(''), capitals.join('')]),
  ];
}

/** The words of its command: those of its file's path below a folder of commands, and the owner that the code shows. */
function commandWordsOf({ owner }: Fact, path: string): string[] {
  const byPath = partsOf(COMMAND_FILE.exec(path)?.[1] ?? '').filter((word) => !NO_COMMAND.test(word));
  return [...(byPath.some((word) => SERVES_ALL.test(word)) ? [] : byPath), ...partsOf(owner)];
}

/** Whether these words of a command line run the fact's command. Undefined when the code does not show which that is. */
export function runsOwnerOf(fact: Fact, path: string, words: readonly string[]): boolean | undefined {
  const [own, given] = [commandWordsOf(fact, path), words.flatMap(partsOf)];
  if (own.length === 0) return undefined;
  return own.every((word) => given.some((other) => [word, `${word}s`].includes(other) || word === `${other}s`));
}

const completions = new WeakMap<Page, Promise<(line: Invocation) => Invocation>>();

/**
 * Puts back the program that a page leaves out: in a table of commands, and in a code span such as `card list` on a
 * page that runs `kit card` too. A script of a package becomes the file that it runs.
 */
export function completionOf(page: Page, codebase: Codebase): Promise<(line: Invocation) => Invocation> {
  return remember(completions, page, async () => {
    const programs = await ownPrograms(codebase);
    const ours = invocationsIn(page).filter(({ program, commands }) => programs.has(program.name) && commands[0]);
    const byCommand = new Map(ours.map(({ program, commands }) => [commands[0]?.name, program]));
    const programOf = (line: Invocation): Word | undefined => {
      const { name } = line.program;
      if (programs.has(name) || WRAPPED_PROGRAM.test(name)) return undefined;
      if (isInTableOfCommands(page, line)) return ours[0]?.program;
      const isInSpan = page.codeAt(line.start)?.language === undefined;
      return isInSpan ? byCommand.get(name) : undefined;
    };
    return (line: Invocation) => {
      const program = programOf(line);
      return program
        ? { ...line, program, commands: [line.program, ...line.commands], rest: [line.program, ...line.rest] }
        : pastPackageScript(line, page, codebase);
    };
  });
}

export const commandLinesIn = oncePerPair(async (page: Page, codebase: Codebase): Promise<readonly Invocation[]> => {
  // What follows a slash command is for a skill to read.
  const all = invocationsIn(page).filter(({ program }) => !/^\/[\w-]+$/.test(program.name));
  return all.map(await completionOf(page, codebase)).flatMap(alternativesOf);
});
