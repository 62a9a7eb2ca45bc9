import { asRecord, once, remember, unique } from '../../base/collections.js';
import type { Span } from '../../base/lines.js';
import { isInside, nameOf } from '../../tree/paths.js';
import type { Claim, Kind } from '../claim.js';
import { codeOf, shrunkCode, type CodeFile } from '../code/code-file.js';
import { isCode } from '../code/definitions.js';
import { isJavaScript } from '../code/lex.js';
import { declaredFlags, FLAG, flagsIn, spelled } from '../code/flags-in-code.js';
import { swapOf } from '../code/swap.js';
import type { Codebase, Probe } from '../codebase.js';
import { changedLinesOf, type ChangedFile, type Comparison } from '../../change/comparison.js';
import type { Page } from '../../pages/page.js';
import { isOwnProgram, programIn, wordsBefore } from '../pages/shell.js';
import { lineAround, partsOf } from '../../base/terms.js';

/** Flags that this repository's commands no longer take. */

/** Each way to write a flag's name on the line that declares it. */
const FLAG_OR_KEY = /(?:--|["'])[\w-]+|(?<![\w-])[\w-]+:(?=\s*[{F])/g;
const BUILT_INTO_PARSERS = new Set(['help', 'version']);

export const flags: Kind = async ({ comparison, pages, codebase }) => {
  const lost = new Map<string, { file: ChangedFile; start: number; offered: boolean }[]>();
  const used = once(() => new Set(pages.flatMap(({ text }) => unique(text.match(FLAG) ?? []).map(spelled))));
  // Lexing is the cost, and JavaScript spells a flag on the line that declares it.
  const mayHaveLostFlag = (file: ChangedFile): boolean =>
    !isJavaScript(file.path) ||
    unique(changedLinesOf(file).removed.join('\n').match(FLAG_OR_KEY) ?? []).some((name) => used().has(spelled(name)));
  for (const file of shrunkCode(comparison).filter((one) => isCode(one.path) && mayHaveLostFlag(one))) {
    const before = flagsIn(codeOf(file).before);
    const after = before.size > 0 ? flagsIn(codeOf(file).after) : before;
    for (const [name, place] of before)
      if (!after.has(name) && !BUILT_INTO_PARSERS.has(name)) remember(lost, name, () => []).push({ file, ...place });
  }
  if (lost.size === 0) return [];

  const claims: (Claim & { probe: Probe })[] = [];
  const probes = new Map<string, Probe>();
  for (const page of pages) {
    for (const { 0: term, 1: written = '', index: start } of page.text.matchAll(FLAG)) {
      const name = spelled(written);
      const places = lost.get(name)?.filter(({ file }) => !codebase.belongsToAnother(file.path, page)) ?? [];
      const place = places.find(({ offered }) => offered) ?? places[0];
      if (!place) continue;
      const span = { start, end: start + term.length };
      const owner = await ownerOf(page, span, place.file, codebase);
      if (owner === 'another') continue;
      const { before = '' } = place.file;
      const swap = swapOf(term, changedLinesOf(place.file), (word) => !before.includes(word));
      const command = place.offered ? subcommandIn(place.file.path, await argumentsFor(page, span, codebase)) : [];
      const sure = owner === 'ours' && place.offered && !isDeclaredInExample(page, name);
      claims.push({
        ...span,
        page,
        subject: 'flag',
        sure,
        term,
        probe: remember(probes, `${name} ${command.join(' ')}`, () => probeFor(name, command, comparison)),
        paths: places.map(({ file }) => file.path),
        before: lineAround(before, place.start),
        ...swap,
      });
    }
  }
  const gone = new Set(await codebase.absent(probes.values()));
  return claims.filter(({ probe }) => gone.has(probe));
};

/** Those on its line, or for a flag in a list, those of the heading that gives the command. */
async function argumentsFor(page: Page, span: Span, codebase: Codebase): Promise<string[]> {
  const onLine = programIn(wordsBefore(page, span));
  if (onLine.program !== undefined) return onLine.rest;
  const { program, rest } = programIn(
    page
      .passageAt(span.start)
      ?.headings.at(-1)
      ?.match(/[^\s`]+/g) ?? [],
  );
  return program !== undefined && (await isOwnProgram(program, page, codebase)) ? rest : [];
}

/** The skill of a parser shows how to declare flags, and uses its own. */
function isDeclaredInExample({ text }: Page, name: string): boolean {
  return new RegExp(
    `(?:^\\s*|\\{ )${name.replaceAll('-', '-?')}: z\\.|\\.option\\(["'][^"'\\n]*--${name}\\b`,
    'im',
  ).test(text);
}

const COMMAND_FILE = /(?:^|\/)(?:commands?|cmds?)\/(.+)\.\w+$/;
const SERVES_ALL = /^(?:(?:root|main|app|cli)$|base|common|shared|global|util|helper|option|flag|arg|lib)/;

/** The words of a file's path below its folder of commands. */
const commandOf = (path: string): string[] =>
  partsOf(COMMAND_FILE.exec(path)?.[1] ?? '').filter((word) => !/^(?:index|mod|cmd|command)$/.test(word));

/** The subcommand that a file holds, if it is the one that these arguments run. */
function subcommandIn(path: string, args: readonly string[]): string[] {
  const [words, command] = [args.flatMap(partsOf), commandOf(path)];
  return command.every((word, at) => [word, `${word}s`].includes(words[at] ?? '')) ? command : [];
}

/** For a flag that left one subcommand, it is no matter that another has one of the same name, unless it has just gained it. */
function probeFor(name: string, command: readonly string[], { byPath }: Comparison): Probe {
  const positive = name.replace(/^no-/, '');
  const camel = positive.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const has = (code: CodeFile): boolean =>
    isCode(code.path) && (flagsIn(code).has(name) || (positive !== name && declaredFlags(code).has(positive)));
  const isOfAnother = (path: string): boolean => {
    const [words, changed] = [commandOf(path), byPath.get(path)];
    const at = command.findIndex((word, index) => words[index] !== undefined && words[index] !== word);
    return at !== -1 && !SERVES_ALL.test(words.slice(at).join(' ')) && (!changed || has(codeOf(changed).before));
  };
  return {
    needles: [positive, camel, positive.replaceAll('-', '_')],
    isIn: (code) => has(code) && !isOfAnother(code.path),
  };
}

const ASKS_FOR_FLAG = /^\(?(?:requires|needs|with|without|unless|via|using|pass)$/i;

/** `--hard` is git's. A flag that stands alone is ours when the skill uses it with no other program, and is about ours. */
async function ownerOf(
  page: Page,
  span: Span,
  { path }: ChangedFile,
  codebase: Codebase,
): Promise<'ours' | 'another' | 'unknown'> {
  const { program, rest } = programIn(wordsBefore(page, span));
  const runsScript =
    /^(?:npm|pnpm|yarn|bun)$/.test(program ?? '') &&
    (rest.includes('--') ||
      (page.isForContributors &&
        rest.some(
          (word) => !word.startsWith('-') && word in asRecord(codebase.graph.manifests.get('')?.data.scripts),
        )));
  const isCommand = program !== undefined && /^[a-z.$@]/.test(program);
  if (isCommand) {
    if (runsScript || nameOf(program) === nameOf(path) || (await isOwnProgram(program, page, codebase))) return 'ours';
    return 'another';
  }
  const programs = [...(await codebase.programs())];
  // A comment may give any program's command in the middle of its sentence.
  const standsAlone = rest.length <= 2 || ASKS_FOR_FLAG.test(rest.at(-1) ?? '');
  if (!standsAlone && !rest.some((word) => programs.includes(word))) return 'unknown';
  if (page.hasSource(path) || isInside(path, `${page.skill.dir}/scripts`)) return 'ours';
  return programs.some((name) => page.skill.parsed.text.includes(`${name} `)) ? 'ours' : 'unknown';
}
