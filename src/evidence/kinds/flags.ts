import { asRecord, once, remember, unique } from '../../base/collections.js';
import type { Span } from '../../skill/parsed-skill.js';
import { isInside, nameOf } from '../../tree/paths.js';
import type { Claim, Kind } from '../claim.js';
import { codeOf, shrunkCode, type CodeFile } from '../code/code-file.js';
import { isCode } from '../code/definitions.js';
import { isJavaScript } from '../code/lex.js';
import { swapOf } from '../code/swap.js';
import type { Codebase, Probe } from '../codebase.js';
import { changedLinesOf, type ChangedFile } from '../comparison.js';
import type { Page } from '../pages/page.js';
import { isOwnProgram, programIn, wordsBefore } from '../pages/shell.js';
import { lineAround, partsOf } from '../terms.js';

/** Flags that this repository's commands no longer take. */

const FLAG = /(?<![\w-])--([a-zA-Z][\w]*(?:-\w+)*)/g;
/** How parsers declare a flag without its dashes: by a key, a call, a list or a field. */
const DECLARATIONS = [
  /["']?([\w-]+)["']?:\s*(?:\{\s*(?:type|kind|alias|short|describe|description|default|brief)\b|Flags?\.\w+\()/g,
  /(?:\b(?:option|flag|long)\s*[(=]\s*|[Ff]lags?(?:\(\))?\.(?!Get|Lookup|Changed|Set)\w+\((?:&[\w.]+,\s*)?)["'](\w[\w-]*)["']/g,
  /#\[(?:arg|clap)\((?![^\]]*long\s*=)[^\]]{0,300}\blong\b[^\]]{0,300}\]\s*(?:pub )?(\w+):/g,
  /\b(\w+):[^=\n]{1,80}=\s*typer\.Option\(/g,
];
const FLAG_OR_KEY = /(?:--|["'])[\w-]+|(?<![\w-])[\w-]+:(?=\s*[{F])/g;
const BUILT_INTO_PARSERS = new Set(['help', 'version']);
const LISTS = /\b(?:boolean|string):\s*\[([^\]]{0,500})\]/g;
/** A line that offers a flag, where others only pass one on. */
const OFFERS =
  /option|argument|usage|\bcase\b|=>|[=!]=|\.(?:includes|has|indexOf|startsWith)\(|^\W*(?:-\w\W+)?--[\w-]+(?:\)|\W.*\s{2}\w)/i;

const isOffered = (code: string, at: number): boolean =>
  OFFERS.test(lineAround(code, at).slice(0, 300)) ||
  /(?:option|argument)\w*\(\s*(?:["']-\w["'],\s*)?["'](?:-\w, )?$/i.test(code.slice(Math.max(0, at - 100), at));

const spelled = (name: string): string => partsOf(name).join('-');

function declaredFlags(code: CodeFile): Map<string, number> {
  const bare = code.bare();
  const flags = new Map<string, number>();
  for (const pattern of DECLARATIONS)
    for (const { 0: all, 1: name = '', index } of bare.matchAll(pattern))
      flags.set(spelled(name), index + all.lastIndexOf(name));
  for (const { 1: list = '', index } of bare.matchAll(LISTS))
    for (const [name] of list.matchAll(/[\w-]+/g)) flags.set(spelled(name), index);
  return flags;
}

/** Where each flag stands, by its name in lower case with hyphens. An offer comes before a mention. */
function findFlags(code: CodeFile): Map<string, { start: number; offered: boolean }> {
  const flags = new Map([...declaredFlags(code)].map(([name, start]) => [name, { start, offered: true }]));
  for (const { 1: name = '', index } of code.bare().matchAll(FLAG)) {
    if (!flags.get(spelled(name))?.offered)
      flags.set(spelled(name), { start: index, offered: isOffered(code.bare(), index) });
  }
  return flags;
}

const known = new WeakMap<CodeFile, ReturnType<typeof findFlags>>();
const flagsIn = (code: CodeFile): ReturnType<typeof findFlags> => remember(known, code, () => findFlags(code));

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

  const claims: (Claim & { name: string })[] = [];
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
      const sure = owner === 'ours' && place.offered;
      claims.push({
        ...span,
        page,
        subject: 'flag',
        sure,
        term,
        name,
        paths: places.map(({ file }) => file.path),
        before: lineAround(before, place.start),
        ...swap,
      });
    }
  }
  const gone = new Set(
    (await codebase.absent(unique(claims.map(({ name }) => name)).map(probeFor))).map(({ name }) => name),
  );
  return claims.filter(({ name }) => gone.has(name));
};

function probeFor(name: string): Probe & { name: string } {
  const positive = name.replace(/^no-/, '');
  const camel = positive.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const isIn = (code: CodeFile): boolean =>
    isCode(code.path) && (flagsIn(code).has(name) || (positive !== name && declaredFlags(code).has(positive)));
  return { name, needles: [positive, camel, positive.replaceAll('-', '_')], isIn };
}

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
  if (page.hasSource(path) || isInside(path, `${page.skill.dir}/scripts`)) return 'ours';
  const programs = [...(await codebase.programs())];
  return programs.some((name) => page.skill.parsed.text.includes(`${name} `)) ? 'ours' : 'unknown';
}
