import { remember } from '../../base/collections.js';
import { nameOf } from '../../tree/paths.js';
import type { Claim, Kind } from '../claim.js';
import { codeOf, shrunkCode, type CodeFile } from '../code/code-file.js';
import { isCode } from '../code/definitions.js';
import type { Probe } from '../codebase.js';
import { changedLinesOf, type ChangedFile } from '../../change/comparison.js';
import { isOwnProgram, programIn, wordsBefore } from '../pages/shell.js';
import { escapeRegExp, lineAround, sieveFor } from '../../base/terms.js';

/** Subcommands that this repository's programs no longer have. */

/** Where a word is declared as a command, or matched against the arguments. */
const DECLARED =
  /(?:\b(?:command|Command|add_parser|subcommand|Command::new)\(\s*(?:name\s*=\s*)?|\bUse:\s*|\bcase\s+|\bSome\(|===?\s*|^\s*(?=["'][\w-]+["']\s*(?:=>|\|)))["']([a-z][a-z\d]*(?:[-:][a-z\d]+)*)(?=["']| [<[A-Z])/gm;
const DEEPEST = 3;

function commandsIn(code: CodeFile): Map<string, number[]> {
  const found = new Map<string, number[]>();
  for (const { 1: word = '', index } of code.bare().matchAll(DECLARED)) remember(found, word, () => []).push(index + 1);
  return found;
}

/** A word on a line of its own may belong to a declaration that starts above it. */
function mayHaveLostCommand(file: ChangedFile): boolean {
  return changedLinesOf(file).removed.some(
    (line) => line.search(DECLARED) >= 0 || /^(?:name ?= ?)?["'][a-z]/.test(line),
  );
}

export const subcommands: Kind = async ({ comparison, pages, codebase }) => {
  const files = shrunkCode(comparison).filter(({ path }) => isCode(path));
  const lost = new Map<string, { file: ChangedFile; before: string }>();
  for (const file of files.filter(mayHaveLostCommand)) {
    const before = commandsIn(codeOf(file).before);
    const after = before.size > 0 ? commandsIn(codeOf(file).after) : before;
    for (const [word, [start = 0, ...more]] of before)
      if (more.length >= (after.get(word)?.length ?? 0))
        lost.set(word, { file, before: lineAround(file.before ?? '', start) });
  }
  const mayName = sieveFor(lost.keys());

  const claims: (Claim & Probe)[] = [];
  const spokenBefore = new Map<string, boolean>();
  for (const page of pages.filter(({ text }) => mayName(text))) {
    for (const { 0: word, index: start } of page.text.matchAll(/(?<= )[a-z][\w:-]*(?![\w./])/g)) {
      const place = lost.get(word);
      const span = { start, end: start + word.length };
      const { program, rest } = place ? programIn(wordsBefore(page, span)) : { rest: [] };
      const isInCommandPosition = rest.length < DEEPEST && rest.every((earlier) => /^[a-z][\w:-]*$/.test(earlier));
      if (!place || !program || !isInCommandPosition || !(await isOwnProgram(program, page, codebase))) continue;

      // A common word lives on in other commands, so the help text's whole phrase decides where there was one.
      const phrase = `${rest.at(-1) ?? nameOf(program)} ${word}`;
      const pattern = new RegExp(`(?<![\\w-])${escapeRegExp(phrase)}(?![\\w-])`);
      const wasSpoken = remember(spokenBefore, phrase, () =>
        files.some((file) => pattern.test(codeOf(file).before.bare())),
      );
      const goesByPhrase = wasSpoken && rest.length > 0;
      if (!goesByPhrase && codebase.hasModule(word)) continue;
      const isQuoted = (code: CodeFile): boolean => new RegExp(`["'\`]${word}["'\` ]`).test(code.bare());
      const isIn = (code: CodeFile): boolean =>
        isCode(code.path) &&
        (pattern.test(code.bare()) ||
          (goesByPhrase ? code.path === place.file.path && commandsIn(code).size === 0 : isQuoted(code)));
      const term = [...rest, word].join(' ');
      claims.push({
        start: page.text.startsWith(term, span.end - term.length) ? span.end - term.length : start,
        end: span.end,
        page,
        subject: 'command',
        sure: true,
        term,
        paths: [place.file.path],
        before: place.before,
        needles: [word],
        isIn,
      });
    }
  }
  return codebase.absent(claims);
};
