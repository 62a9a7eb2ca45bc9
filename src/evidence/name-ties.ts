import { isCompound, partsOf } from '../base/terms.js';
import { invocationsIn } from '../pages/invocations.js';
import type { Page } from '../pages/page.js';
import { subjectOfMember } from './claim.js';
import { isCalled, isInExample, isLookAlike, isRelied, isUnique, type NameUse } from './look-alikes.js';
import { startsWithOurProgram } from './own-packages.js';
import { givesOwnFiles, isAbout, isAtHome, skillAround } from './ownership.js';
import { isOwnProgram } from './programs.js';
import type { Scene } from './scene.js';

/** Whether a word on a page means the name that the code lost, when no import on the page says so. */

/** A single word that is shorter than this is in everyone's code. */
const LEAST_LETTERS = 6;
const MOST_FILES_ASKED = 4;
/** In characters. An opening quote is looked for this far back on the line. */
const REACH_OF_QUOTE = 500;

export async function isOurName(use: NameUse, scene: Scene): Promise<boolean> {
  if (await isLookAlike(use, scene)) return false;
  return isDeclaredHere(use, scene) ? meansDeclaration(use, scene) : meansKey(use, scene);
}

/**
 * Whether the name was our own declaration, and no mere key. A field in a skill's script may belong to a format
 * that the script only reads, and a type that went whole may now come from a dependency.
 */
function isDeclaredHere(use: NameUse, { codebase }: Scene): boolean {
  const { fact, file } = use;
  if (fact.kind !== 'member') return fact.kind !== 'setting';
  const isMethod = subjectOfMember(use) === 'method';
  const hasItsType = file.after.holds(fact.owner.split('.')[0] ?? '');
  if (skillAround(file.before.path, codebase) !== undefined) return isMethod && hasItsType;
  return hasItsType || (isMethod && use.page.isForContributors && !isInExample(use) && isCompound(use.term));
}

/** A string or a key may be another system's, so it needs a close tie. */
async function meansKey(use: NameUse, scene: Scene): Promise<boolean> {
  const { fact, file, page, term, start } = use;
  const isOfScript = skillAround(file.before.path, scene.codebase) !== undefined;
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
  return isOwnString && !isInExample(use) && isAtHome(page, scene);
}

/** The name was a string of its own, and no quoted word inside a longer string. */
function isWholeString({ fact, file: { before }, term }: NameUse): boolean {
  const lead =
    before.text
      .slice(Math.max(0, fact.start - REACH_OF_QUOTE), fact.start)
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
  if (fact.kind === 'variable' && (await startsWithOurProgram(term, scene.codebase))) return true;
  // Contributors call what is private too.
  const isInReach = fact.visible || (page.isForContributors && isCalled(use));
  const standsOut = isUnique(use) || (!isInExample(use) && isInReach && fact.kind !== 'parameter');
  if (isKnownFile) return standsOut || wasDocumented || (fact.visible && (fact.kind === 'definition' || isCalled(use)));
  // The examples of a skill for contributors call this repository's code.
  const isOwnCall =
    page.isForContributors && fact.visible && (isCalled(use) || isOwnType(use, scene) || isSetInShell(use));
  const isProperNoun = !page.isInCode(use) && /^[A-Z][a-z]/.test(term);
  // A general guide makes names up in its examples, and seldom in its sentences.
  const needsNoHome = isUnique(use) && !isInExample(use) && page.isInCode(use) && fact.visible;
  return (standsOut || isOwnCall) && !isProperNoun && (needsNoHome || isAtHome(page, scene));
}

const isOwnType = ({ fact, page, term }: NameUse, { codebase }: Scene): boolean =>
  fact.kind === 'definition' && /^[A-Z]/.test(term) && givesOwnFiles(page, codebase.tree);

const isSetInShell = ({ fact, page, end }: NameUse): boolean =>
  fact.kind === 'variable' && page.text.startsWith('=', end);

async function isAboutItsFile({ alike, page, term }: NameUse, scene: Scene): Promise<boolean> {
  for (const { file } of alike.slice(0, MOST_FILES_ASKED))
    if (await isAbout(page, file.before, scene, term)) return true;
  return false;
}

/** A field that a line picks from the output of this repository's program, as `kit list | jq .total_count` does. */
async function isBesideOurProgram(page: Page, start: number, { codebase }: Scene): Promise<boolean> {
  const onLine = page.text.charAt(start - 1) === '.' ? invocationsIn(page) : [];
  const first = onLine.find((one) => page.lineAt(one.start) === page.lineAt(start) && one.commands.length > 0);
  return first !== undefined && isOwnProgram(first, page, codebase);
}
