import { isCompound, kebab, partsOf } from '../base/terms.js';
import { hasWord } from '../base/word-search.js';
import type { LostFact } from '../change/fact-changes.js';
import { isParsedCode } from '../code/read-code.js';
import { isInColumnOfExamples } from '../pages/excuses.js';
import { fenceOf } from '../pages/fences.js';
import { invocationsIn } from '../pages/invocations.js';
import type { Page } from '../pages/page.js';
import { roleOf } from '../tree/roles.js';
import { type Citation, subjectOfMember } from './claim.js';
import { ownPrograms } from './own-packages.js';
import { isAbout, isAtHome, skillAround, WORDS_OF_UNIQUE_NAME } from './ownership.js';
import { isOwnProgram } from './programs.js';
import type { Scene } from './scene.js';

/** Whether a word on a page means the name that the code lost, when no import on the page says so. */

export interface NameUse extends LostFact, Citation {
  /** Each file that lost the name in the same way, this one first. */
  alike: readonly LostFact[];
  /** The same change took it out of a document too, which shows that it was public and ours. */
  wasDocumented: boolean;
}

/** Variables of the system, a runtime, a build tool or an agent, which mean the same when this code stops reading them. */
const SYSTEM_VARIABLE =
  /^(?:(?:LD|DYLD|XDG|LC|SSH|SSL|GIT|GITHUB(?!_(?:CLIENT|APP|CALLBACK|WEBHOOK))|RUNNER|NODE|NPM|CARGO|RUST|CGO|JAVA|DOCKER|CUDA)_\w+|CLAUDE_(?:SESSION_ID|ENV_FILE|(?:PLUGIN|PROJECT|SKILL)_\w+)|PYTHON[A-Z]+|(?:HTTPS?|NO|ALL)_PROXY|(?:NO|FORCE)_COLOR|WAYLAND_DISPLAY|VIRTUAL_ENV)$/;
/** A skill means the tool of the agent that reads it, whatever this code had of that name. */
const TOOL_OF_AGENTS =
  /^(?:Ask(?:User)?Question|Todo(?:Read|Write)|Web(?:Fetch|Search)|(?:Multi|Notebook)Edit|(?:Enter|Exit)PlanMode|BashOutput|KillShell|Task(?:Create|Update|Output|Stop)|subagent_type|run_in_background)$/;
/** Not `legacy/` or `deprecated/`, whose code may still be in use. */
const IN_ARCHIVE = /(?:^|\/)[._]?archived?\//;
const KEY_OF_VALUE = /^(\w+): ["']/;
const TYPE_FROM_PACKAGE = /\btypeof import\(["'](?:[^.]|.*node_modules\/)/;
const IN_SEARCH = /\b(?:grep|rg) [^`"']*["'][^"']*$/;
const IN_SNIPPET = /\b(?:e\.g\.|for example|such as)[,:]? `[^`]+[ ({.=]$/i;
const AFTER_TWO_DOTS = /\w\.(\w+)\.$/;
const IN_ANGLES = /(?<!\w)<\0>/;
const AS_BLANK = /\w=\0|[<{$]\0/;
/** A single word that is shorter than this is in everyone's code. */
const LEAST_LETTERS = 6;
const MOST_FILES_ASKED = 4;

const isInExample = ({ page, start }: NameUse): boolean => page.codeAt(start)?.language !== undefined;
const isCalled = ({ page, end }: NameUse): boolean => page.text.startsWith('(', end);
const isRelied = ({ page, file }: NameUse, scene: Scene): boolean => scene.reliesOn(page, file.before.path);
const isUnique = ({ term }: NameUse): boolean => partsOf(term).length >= WORDS_OF_UNIQUE_NAME;

/** The ways in which the same word means something else. Each is named for the mistake that it prevents. */
const LOOK_ALIKES: Record<string, (use: NameUse, scene: Scene) => boolean | Promise<boolean>> = {
  // Tests may read a variable of their own, and in history they would long since have failed on a name that is gone.
  // An example shares names with the libraries around it, as the repository's own examples then do.
  async livesInTests(use, scene) {
    const isDoubtful =
      use.fact.kind === 'variable' ||
      scene.isOfHistory ||
      roleOf(use.file.before.path) !== 'product' ||
      (isInExample(use) && !isRelied(use, scene) && !isUnique(use));
    return isDoubtful && (await scene.codebase.samples())?.holds(use.term) === true;
  },
  variableOfTheSystem: ({ fact, file, page, term }) =>
    fact.kind !== 'definition' && SYSTEM_VARIABLE.test(term) && !page.hasSource(file.before.path),
  toolOfTheAgent: ({ file, page, term }) => TOOL_OF_AGENTS.test(term) && !page.hasSource(file.before.path),
  // It went out of use when it was archived, and what the line means lives elsewhere.
  nameInAnArchive: ({ alike }) => alike.every(({ file }) => IN_ARCHIVE.test(file.before.path)),
  // The code then only speaks of it.
  credentialThatALibraryReads: ({ fact, file, term }) =>
    fact.kind === 'variable' && /_(?:KEY|TOKEN)$/.test(term) && hasWord(file.after.text, term),
  // The line names the program that `VENDOR_SHELL` is called after, and asks whether it is set.
  async variableThatAnotherProgramSets(use, { codebase }) {
    const [[vendor = ''], { left, right }] = [partsOf(use.term), use.page.around(use)];
    const isAsked = /\bis set\b/.test(right) && hasWord(`${left} ${right}`.toLowerCase(), vendor);
    return use.fact.kind === 'variable' && isAsked && !(await ownPrograms(codebase)).has(vendor);
  },
  aliasOfALibrarysType: ({ fact, file }) => TYPE_FROM_PACKAGE.test(file.before.lineOf(fact)),
  // A guide to upgrading looks for the old name.
  searchOfTheReadersCode: (use) => !use.page.isForContributors && IN_SEARCH.test(use.page.around(use).left),
  // Not the name by itself, which is then a pointer to the code.
  partOfAMadeUpSnippet: (use, scene) => !isRelied(use, scene) && IN_SNIPPET.test(use.page.leadOf(use)),
  sampleOfHowToName: (use, scene) => !isRelied(use, scene) && isInColumnOfExamples(use.page, use),
  // `supabase.auth.getUser()` is no function at the top of our file, though `api.users.getUser` may be.
  methodOfAnotherObject(use) {
    const holder = AFTER_TWO_DOTS.exec(use.page.around(use).left)?.[1];
    const isOurModule = ({ file }: LostFact): boolean => kebab(file.before.path).includes(kebab(holder ?? ''));
    return use.fact.kind === 'definition' && isParsedCode(use.file.before.path) && !use.alike.some(isOurModule);
  },
  blankThatTheReaderFills: ({ fact, page, term }) =>
    fact.kind === 'setting' && hasWord(page.text, term, /^[A-Z_]+$/.test(term) ? AS_BLANK : IN_ANGLES),
  // The code now picks another of the values that the page lists.
  choiceOfALibrary: ({ fact, file, page, term }) =>
    fact.kind === 'setting' &&
    !page.hasSource(file.before.path) &&
    (KEY_OF_VALUE.exec(file.before.lineOf(fact))?.slice(1) ?? []).some((key) => {
      const [, value = term] = new RegExp(`${key}: ["'](\\w+)`).exec(file.after.text) ?? [];
      return value !== term && page.text.includes(`"${value}"`);
    }),
  variableThatTheExampleSets: (use) =>
    use.fact.kind === 'definition' && isInExample(use) && use.page.text.startsWith('=', use.end),
  affixThatIsNowJoinedOn: ({ fact, file, term }) =>
    fact.kind === 'setting' && file.after.quotes(term.replace(/^_|_$/g, '')),
  // An example passes `tokenIn` around without saying what it is. Only a key or a member could be our option.
  async variableThatTheExamplePasses(use) {
    const { page, start, fact } = use;
    if (isCalled(use) || (fact.kind !== 'member' && fact.kind !== 'parameter')) return false;
    const fence = await fenceOf(page, page.codeAt(start));
    const read = fence?.reads.find((one) => fence.at + one.start === start);
    const isKey = fence?.objects.some((keys) => keys.some((key) => key.start === read?.start));
    return read !== undefined && read.of === undefined && !isKey;
  },
};

export async function isOurName(use: NameUse, scene: Scene): Promise<boolean> {
  for (const isLookAlike of Object.values(LOOK_ALIKES)) if (await isLookAlike(use, scene)) return false;
  return isDeclaredHere(use, scene) ? meansDeclaration(use, scene) : meansKey(use, scene);
}

/** A skill's script does not own the formats that it reads, and a type that went whole may now come from a dependency. */
function isDeclaredHere(use: NameUse, { codebase }: Scene): boolean {
  const { fact, file } = use;
  if (fact.kind !== 'member') return fact.kind !== 'setting';
  const isMethod = subjectOfMember(use) === 'method';
  const hasItsType = file.after.holds(fact.owner.split('.')[0] ?? '');
  if (skillAround(file.before.path, codebase) !== undefined) return isMethod && hasItsType;
  return hasItsType || (isMethod && use.page.isForContributors && !isInExample(use) && isCompound(use.term));
}

/** A string or a key may be another system's, so it needs a close tie. */
async function meansKey(use: NameUse, { codebase }: Scene): Promise<boolean> {
  const { fact, file, page, term, start } = use;
  const isOfScript = skillAround(file.before.path, codebase) !== undefined;
  // A skill's script may only have checked for a word that the skill itself defines.
  if (!page.isInCode(use) || (isOfScript && page.passageAt(start)?.kind === 'heading')) return false;
  // A document may have dropped a plain word for any reason.
  if (
    (use.wasDocumented && isCompound(term)) ||
    (page.hasSource(file.before.path) && (!isInExample(use) || fact.kind === 'member'))
  )
    return true;
  // Words with hyphens need more to stand out, and a file that went whole may have taken them to a library.
  const standsOut = term.includes('_') || (term.includes('-') && isUnique(use) && file.after.text !== '');
  const isOwnString = fact.kind === 'setting' && !isOfScript && standsOut && isWholeString(use);
  return isOwnString && !isInExample(use) && isAtHome(page, codebase);
}

/** And not a word that a longer string quotes. */
function isWholeString({ fact, file: { before }, term }: NameUse): boolean {
  const lead =
    before.text
      .slice(Math.max(0, fact.start - 500), fact.start)
      .split('\n')
      .at(-1) ?? '';
  return before.quotes(term) && !/["'`]./.test(lead.replace(/(["'`]).*?\1/g, ''));
}

/** The shorter the name, the closer the page must be tied to the file. */
async function meansDeclaration(use: NameUse, scene: Scene): Promise<boolean> {
  const { fact, page, term, start, wasDocumented } = use;
  const isKnownFile = isRelied(use, scene) || wasDocumented || (await isAboutItsFile(use, scene));
  if (partsOf(term).length === 1) {
    const isTelling = fact.visible && (term.length >= LEAST_LETTERS || fact.kind === 'definition');
    return isTelling && (isRelied(use, scene) || (isKnownFile && isCalled(use)));
  }
  if (fact.kind === 'tool' || isRelied(use, scene) || (await isBesideOurProgram(page, start, scene))) return true;
  if (fact.kind === 'variable' && (await startsWithOurProgram(term, scene))) return true;
  // Contributors call what is private too.
  const isInReach = fact.visible || (page.isForContributors && isCalled(use));
  const standsOut = isUnique(use) || (!isInExample(use) && isInReach && fact.kind !== 'parameter');
  if (isKnownFile) return standsOut || wasDocumented || (fact.visible && (fact.kind === 'definition' || isCalled(use)));
  // The examples of a skill for contributors call this repository's code.
  const isOwnCall = page.isForContributors && isCalled(use) && fact.visible;
  const isProperNoun = !page.isInCode(use) && /^[A-Z][a-z]/.test(term);
  // A general guide makes names up in its examples, and seldom in its sentences.
  const needsNoHome = isUnique(use) && !isInExample(use) && page.isInCode(use) && fact.visible;
  return (standsOut || isOwnCall) && !isProperNoun && (needsNoHome || isAtHome(page, scene.codebase));
}

async function isAboutItsFile({ alike, page, term }: NameUse, scene: Scene): Promise<boolean> {
  for (const { file } of alike.slice(0, MOST_FILES_ASKED))
    if (await isAbout(page, file.before, scene, term)) return true;
  return false;
}

/** As `KIT_PORT` does. */
async function startsWithOurProgram(term: string, { codebase }: Scene): Promise<boolean> {
  return [...(await ownPrograms(codebase))].some((program) => kebab(term).startsWith(`${program}-`));
}

/** A field that a line picks from the output of this repository's program, as `kit list | jq .total_count` does. */
async function isBesideOurProgram(page: Page, start: number, { codebase }: Scene): Promise<boolean> {
  const onLine = page.text.charAt(start - 1) === '.' ? invocationsIn(page) : [];
  const first = onLine.find((one) => page.lineAt(one.start) === page.lineAt(start) && one.commands.length > 0);
  return first !== undefined && isOwnProgram(first, page, codebase);
}
