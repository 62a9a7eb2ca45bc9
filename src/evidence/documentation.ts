import { remember } from '../base/collections.js';
import type { TermMatch } from '../base/terms.js';
import { CodeEdits } from '../change/code-edits.js';
import type { ChangedFile } from '../change/comparison.js';
import type { FileVersion } from '../change/file-version.js';
import { isCode } from '../code/read-code.js';
import { flagUsesIn } from '../pages/flag-uses.js';
import type { Page } from '../pages/page.js';
import { shapeOf } from '../prose/line-words.js';
import { tellsOfThePast } from '../tree/roles.js';
import type { Codebase } from './codebase.js';
import { isTakenFromUs, runsOurs, spokenAbout } from './ownership.js';
import type { Scene } from './scene.js';

/** The repository's own documents as witnesses: what a change corrected in them was wrong, or no longer so. */

/** Those that lost a line, skills included. An audit does not see edits side by side, and so has none. */
export function correctedDocuments({ comparison, isOfHistory }: Scene): ChangedFile[] {
  const isOfToday = ({ role, path, exists }: ChangedFile): boolean =>
    role === 'document' && exists && !tellsOfThePast(path);
  return isOfHistory ? [] : comparison.shrunk.filter(isOfToday);
}

const known = new WeakMap<Scene, CodeEdits>();

/** The edits to code that some skill may speak of. */
export function codeEditsOf(scene: Scene): CodeEdits {
  const isSpokenOf = ({ role, path }: ChangedFile): boolean =>
    role === 'product' && isCode(path) && !spokenAbout(path, scene.codebase).isEmpty;
  return remember(known, scene, () => new CodeEdits(scene.comparison.files.filter(isSpokenOf)));
}

/** Whether a document of today, other than a page, has the word and passes `says`. Also true when that cannot be known. */
export async function isStillDocumented(
  word: string,
  codebase: Codebase,
  says: (document: FileVersion) => boolean = () => true,
): Promise<boolean> {
  return (await codebase.documents())?.holding(word).some((one) => !tellsOfThePast(one.path) && says(one)) ?? true;
}

/** It is written as code, and is not another program's flag or an example's own variable. */
export async function isOurCode(place: TermMatch, page: Page, codebase: Codebase): Promise<boolean> {
  const shape = shapeOf(place.term);
  if (!page.isInCode(place)) return false;
  if (shape === 'name') return (await isTakenFromUs(place.term, page, codebase)) !== false;
  const use = shape === 'flag' ? flagUsesIn(page).find(({ start }) => start === place.start) : undefined;
  return !use?.invocation || use.standsAlone || runsOurs(use.invocation, page, codebase);
}

/** Examples make up such paths and names, and change them at will. */
export const isMadeUp = (word: string): boolean =>
  /^(?:\.{1,2}|\/(?:tmp|dev|path))\/|example|\b(?:my|your|acme|foo)\b/.test(word);
