import { kebab, partsOf } from '../base/terms.js';
import { hasWord } from '../base/word-search.js';
import type { LostFact } from '../change/fact-changes.js';
import { isParsedCode } from '../code/read-code.js';
import { isInColumnOfExamples } from '../pages/excuses.js';
import { fenceOf } from '../pages/fences.js';
import { roleOf } from '../tree/roles.js';
import type { Citation } from './claim.js';
import { ownPrograms } from './own-packages.js';
import { isUniqueName } from './ownership.js';
import type { Scene } from './scene.js';

/** The ways in which a word on a page means something else than the name that the code lost. */

export interface NameUse extends LostFact, Citation {
  /** Each file that lost the name in the same way, this one first. */
  alike: readonly LostFact[];
  /** The same change took it out of a document too, which shows that it was public and ours. */
  wasDocumented: boolean;
}

/** Variables of the system, a runtime, a build tool or an agent, which mean the same when this code stops reading them. */
const SYSTEM_VARIABLE =
  /^(?:(?:LD|DYLD|XDG|LC|SSH|SSL|GIT|GITHUB(?!_(?:CLIENT|APP|CALLBACK|WEBHOOK))|RUNNER|NODE|NPM|CARGO|RUST|CGO|JAVA|DOCKER|CUDA|AWS|OTEL)_\w+|PG(?:HOST|PORT|USER|PASSWORD|DATABASE)|KUBECONFIG|CLAUDE_(?:SESSION_ID|ENV_FILE|(?:PLUGIN|PROJECT|SKILL)_\w+)|PYTHON[A-Z]+|(?:HTTPS?|NO|ALL)_PROXY|(?:NO|FORCE)_COLOR|WAYLAND_DISPLAY|VIRTUAL_ENV)$/;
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

export const isInExample = ({ page, start }: NameUse): boolean => page.codeAt(start)?.language !== undefined;
export const isCalled = ({ page, end }: NameUse): boolean => /^!?\(/.test(page.text.slice(end, end + 2));
export const isRelied = ({ page, file }: NameUse, scene: Scene): boolean => scene.reliesOn(page, file.before.path);
export const isUnique = ({ term }: NameUse): boolean => isUniqueName(term);

/** Each is named for the mistake that it prevents. */
const LOOK_ALIKES: Record<string, (use: NameUse, scene: Scene) => boolean | Promise<boolean>> = {
  // A name that tests or examples still hold may be alive. It may be a test's own variable, or a library's name that a
  // page's example uses too. In an audit, a test would long since have failed on a name that is really gone.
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
  // Archived code was out of use already, so the line means something of that name elsewhere.
  nameInAnArchive: ({ alike }) => alike.every(({ file }) => IN_ARCHIVE.test(file.before.path)),
  // The file no longer reads `ACME_API_KEY` but still mentions it, so a library probably reads it now.
  credentialThatALibraryReads: ({ fact, file, term }) =>
    fact.kind === 'variable' && /_(?:KEY|TOKEN)$/.test(term) && hasWord(file.after.text, term),
  // In "Inside Acme, `ACME_SHELL` is set", Acme sets the variable, whether or not our code reads it.
  async variableThatAnotherProgramSets(use, { codebase }) {
    const [[vendor = ''], { left, right }] = [partsOf(use.term), use.page.around(use)];
    const isAsked = /\bis set\b/.test(right) && hasWord(`${left} ${right}`.toLowerCase(), vendor);
    return use.fact.kind === 'variable' && isAsked && !(await ownPrograms(codebase)).has(vendor);
  },
  aliasOfALibrarysType: ({ fact, file }) => TYPE_FROM_PACKAGE.test(file.before.lineOf(fact)),
  // A guide to upgrading looks for the old name.
  searchOfTheReadersCode: (use) => !use.page.isForContributors && IN_SEARCH.test(use.page.around(use).left),
  // "Such as `await loadUser(id)`" is made up. A code span that starts with the name does refer to our code.
  partOfAMadeUpSnippet: (use, scene) => !isRelied(use, scene) && IN_SNIPPET.test(use.page.leadOf(use)),
  sampleOfHowToName: (use, scene) => !isRelied(use, scene) && isInColumnOfExamples(use.page, use),
  // `supabase.auth.getUser()` is no function at the top of our file, though `api.users.getUser` may be.
  methodOfAnotherObject(use) {
    const holder = AFTER_TWO_DOTS.exec(use.page.around(use).left)?.[1];
    if (holder === undefined) return false;
    const isOurModule = ({ file }: LostFact): boolean => `-${kebab(file.before.path)}-`.includes(`-${kebab(holder)}-`);
    return use.fact.kind === 'definition' && isParsedCode(use.file.before.path) && !use.alike.some(isOurModule);
  },
  // `editor.scrollIntoView()` is not the parameter `scrollIntoView`.
  methodCalledLikeAParameter: (use) =>
    use.alike.every(({ fact }) => fact.kind === 'parameter') && isCalled(use) && use.page.text[use.start - 1] === '.',
  blankThatTheReaderFills: ({ fact, page, term }) =>
    fact.kind === 'setting' && hasWord(page.text, term, /^[A-Z_]+$/.test(term) ? AS_BLANK : IN_ANGLES),
  // The code went from `mode: "a"` to `mode: "b"`. The page has "b" too, so it lists a library's choices.
  choiceOfALibrary: ({ fact, file, page, term }) =>
    fact.kind === 'setting' &&
    !page.hasSource(file.before.path) &&
    (KEY_OF_VALUE.exec(file.before.lineOf(fact))?.slice(1) ?? []).some((key) => {
      const [, value = term] = new RegExp(`${key}: ["'](\\w+)`).exec(file.after.text) ?? [];
      return value !== term && page.text.includes(`"${value}"`);
    }),
  variableThatTheExampleSets: (use) =>
    use.fact.kind === 'definition' && isInExample(use) && use.page.text.startsWith('=', use.end),
  nameOfASkill: ({ fact, term }, { codebase }) => fact.kind === 'setting' && codebase.hasSkillNamed(term),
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

export async function isLookAlike(use: NameUse, scene: Scene): Promise<boolean> {
  for (const fits of Object.values(LOOK_ALIKES)) if (await fits(use, scene)) return true;
  return false;
}
