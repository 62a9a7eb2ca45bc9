import { remember } from '../base/collections.js';
import type { TermMatch } from '../base/terms.js';
import { CodeEdits } from '../change/code-edits.js';
import type { ChangedFile } from '../change/comparison.js';
import type { FileVersion } from '../change/file-version.js';
import { hasFacts } from '../code/read-code.js';
import { flagUsesIn } from '../pages/flag-uses.js';
import type { Page } from '../pages/page.js';
import { readingsOf } from '../pages/readings.js';
import { shapeOf } from '../prose/line-words.js';
import { tellsOfThePast } from '../tree/roles.js';
import type { Codebase } from './codebase.js';
import { isTakenFromUs } from './own-packages.js';
import { spokenAbout } from './ownership.js';
import { runsOurs } from './programs.js';
import type { Scene } from './scene.js';

/** The repository's own documents as witnesses: what a change took out of them is likely wrong in a skill too. */

/** The documents that lost a line, skills included. An audit does not see a commit's edits together, so it has none. */
export function correctedDocuments({ comparison, isOfHistory }: Scene): ChangedFile[] {
  const isOfToday = ({ role, path, exists }: ChangedFile): boolean =>
    role === 'document' && exists && !tellsOfThePast(path);
  return isOfHistory ? [] : comparison.shrunk.filter(isOfToday);
}

const known = new WeakMap<Scene, CodeEdits>();

/** The edits to code and configuration that some skill may speak of. */
export function codeEditsOf(scene: Scene): CodeEdits {
  const isSpokenOf = ({ role, path }: ChangedFile): boolean =>
    role === 'product' && hasFacts(path) && !spokenAbout(path, scene.codebase).isEmpty;
  return remember(known, scene, () => new CodeEdits(scene.comparison.files.filter(isSpokenOf)));
}

/** Whether more than `mostMissed` documents of today, pages aside, have the word and pass `says`. True when unknown. */
export async function isStillDocumented(
  word: string,
  codebase: Codebase,
  says: (document: FileVersion) => boolean = () => true,
  mostMissed = 0,
): Promise<boolean> {
  const holders = (await codebase.documents())?.holding(word);
  return !holders || holders.filter((one) => !tellsOfThePast(one.path) && says(one)).length > mostMissed;
}

/**
 * In an audit: `holders` still have the word as a string or a flag, or tests pass the flag, and documents give `usage`.
 * They have had time to follow a removal, so the code more likely moved in a way that the parser cannot follow.
 */
export async function seemsAlive(
  word: string,
  usage: string,
  holders: readonly FileVersion[],
  scene: Scene,
): Promise<boolean> {
  const { codebase, isOfHistory } = scene;
  if (!isOfHistory) return false;
  const isInCode = holders.some((file) => file.quotes(word) || file.holds(`--${word}`));
  if ((!isInCode && !usage.startsWith('--')) || !(await isStillDocumented(usage, codebase))) return false;
  return isInCode || ((await codebase.samples())?.holding(usage).some((file) => file.quotes(usage)) ?? false);
}

/** The word is shaped or written as code. It is no existing path, other program's flag or example's own variable. */
export async function isOurCode(place: TermMatch, page: Page, codebase: Codebase): Promise<boolean> {
  const shape = shapeOf(place.term);
  if (readingsOf(page, place.term).some((path) => codebase.tree.files.exists(path))) return false;
  if (shape === 'name') return (await isTakenFromUs(place.term, page, codebase)) !== false;
  if (!page.isInCode(place)) return false;
  const use = shape === 'flag' ? flagUsesIn(page).find(({ start }) => start === place.start) : undefined;
  return !use?.invocation || use.standsAlone || runsOurs(use.invocation, page, codebase);
}

/** A number or a file that an example gives to a flag is the reader's choice. */
export const GIVEN_TO_FLAG = /(?<![\w-])--?[a-z][\w-]*[ =]\0/;

/** Examples make up such paths and names, and change them at will. */
export const isMadeUp = (word: string): boolean =>
  /^(?:\.{1,2}|\/(?:tmp|dev|path))\/|example|\b(?:my|your|acme|foo)\b/.test(word);
