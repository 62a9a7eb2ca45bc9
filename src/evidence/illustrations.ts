import { placesOfPhrase } from '../base/word-search.js';
import type { Page } from '../pages/page.js';
import { nameOf } from '../tree/paths.js';
import type { Claim, Subject } from './claim.js';
import { isTakenFromUs } from './own-packages.js';
import { givesOwnFiles } from './ownership.js';
import type { Scene } from './scene.js';

/** A guide teaches with names that it makes up, borrows or takes from a library, and the lesson outlives them. */

const NAMES: Subject[] = ['export', 'name', 'option', 'method', 'parameter'];
/** In characters. A shorter page is a note on one thing, and means the names that it gives. */
const LEAST_LENGTH_OF_GUIDE = 1_200;

const isInFence = (page: Page, at: number): boolean => page.passageAt(at)?.kind === 'code';

/** Only its spelling ties the name to the code: the page neither imports it nor gives its file. */
async function isUntied({ page, level, subject, term, paths: [path = ''] }: Claim, scene: Scene): Promise<boolean> {
  if (level === 'point' || !NAMES.includes(subject) || page.text.length < LEAST_LENGTH_OF_GUIDE) return false;
  if (scene.reliesOn(page, path) || page.text.includes(nameOf(path))) return false;
  return !(await isTakenFromUs(term, page, scene.codebase, [path]));
}

/** The further reading of a skill for contributors is often a library's manual, or a set of patterns. */
export async function isInBackgroundReading(claim: Claim, scene: Scene): Promise<boolean> {
  const { page, start } = claim;
  if (page.file === page.skill.file || !page.isForContributors || !(await isUntied(claim, scene))) return false;
  return isInFence(page, start) || !givesOwnFiles(page, scene.codebase.tree);
}

/**
 * No sentence of the page has the name. An audit finds only what nobody saw a need to correct, and of such names
 * every second one merely fills an example.
 */
export async function isOnlyInExamples(claim: Claim, scene: Scene): Promise<boolean> {
  const { page, term, subject } = claim;
  // A call shows whose parameter it is.
  if (subject === 'parameter' || !(await isUntied(claim, scene))) return false;
  return [...placesOfPhrase(page.text, term)].every((at) => isInFence(page, at));
}
