import { nameOf } from '../tree/paths.js';
import type { Claim, Subject } from './claim.js';
import { isTakenFromUs } from './own-packages.js';
import { givesOwnFiles } from './ownership.js';
import type { Scene } from './scene.js';

/**
 * The further pages of a skill for contributors are often a library's manual, or a set of patterns. Those teach with
 * names that they make up, borrow or take from the library.
 */

const NAMES: Subject[] = ['export', 'name', 'option', 'method', 'parameter'];
/** In characters. A shorter page is a note on one thing, and means the names that it gives. */
const LEAST_LENGTH_OF_GUIDE = 1_200;

/** Only its spelling ties the name to the code: the page does not import it, and the skill gives no files of ours. */
export async function isInBackgroundReading(claim: Claim, scene: Scene): Promise<boolean> {
  const { page, level, subject, term } = claim;
  const [path = ''] = claim.paths;
  const isGuide = page.file !== page.skill.file && page.isForContributors && page.text.length >= LEAST_LENGTH_OF_GUIDE;
  if (level === 'point' || !NAMES.includes(subject) || !isGuide) return false;
  if (scene.reliesOn(page, path) || page.text.includes(nameOf(path))) return false;
  const ofSkill = scene.pages.filter(({ file }) => file === page.file || file === page.skill.file);
  if (ofSkill.some((one) => givesOwnFiles(one, scene.codebase.tree))) return false;
  return !(await isTakenFromUs(term, page, scene.codebase, [path]));
}
