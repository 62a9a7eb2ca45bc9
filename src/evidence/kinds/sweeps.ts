import { groupBy, remember, unique } from '../../base/collections.js';
import { escapeRegExp, lineAround, partsOf, sieveFor, type TermMatch } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import { sharedSwaps, type Swap } from '../../change/swaps.js';
import { isInComment } from '../../pages/fences.js';
import type { Page } from '../../pages/page.js';
import { readingsOf } from '../../pages/readings.js';
import { placedWordsOf, wordsOfLine } from '../../prose/line-words.js';
import { STOP_WORDS } from '../../prose/vocabulary.js';
import { accuse, type Claim } from '../claim.js';
import { codeEditsOf, correctedDocuments, isOurCode, isStillDocumented, isMadeUp } from '../documentation.js';
import { skillAround, WORDS_OF_UNIQUE_NAME } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/**
 * A count, a name or a word of code that a change replaced in the same way throughout the documents, and missed in a
 * skill. One document may be of another subject, or merely reworded. Several that agree state a fact of the repository.
 */

type Swept = Swap & { paths: string[]; witnesses: number };

const LEAST_WITNESSES = 2;
const NUMBER = /^\$?\d+(?:\.\d+)?$/;
const VERSION_OR_DATE = /^v?\d+\.\d+\.\d|^\d{4}-\d\d/;
/** After these, a number is a place in a list or an edition. */
const NUMBERS_A_PLACE = /^(?:step|phase|stage|rule|section|part|top)$|version$/i;
/** Documents come to prefer another of these, while the old still works. */
const LAUNCHER = /^(?:p?np[mx]|yarn|bunx?|x|node|python3?|uvx?|pip[x3]?|bash|sh|sudo)$/;

const mayBeFact = (word: string): boolean =>
  !VERSION_OR_DATE.test(word) && !LAUNCHER.test(word) && !isMadeUp(word) && !STOP_WORDS.has(word.toLowerCase());

/** A newer model or action leaves the older one working. */
const isUpgrade = ({ word, heir }: Swap): boolean =>
  !NUMBER.test(word) && withoutEdition(word) === withoutEdition(heir);
const withoutEdition = (word: string): string => word.replace(/(?<=.)@.*|[-.]v?\d.*/, '');

export const sweeps: Kind = async (scene) => {
  const swept = groupBy(sweptIn(scene), ({ word }) => word);
  const mayHold = sieveFor(swept.keys());
  const verdicts = new Map<string, Promise<boolean>>();
  const claims: Claim[] = [];
  for (const page of scene.pages.filter(({ text }) => mayHold(text))) {
    for (const place of placedWordsOf(page.text).filter(({ term }) => swept.has(term))) {
      const line = spaced(lineAround(page.text, place.start));
      const one = swept.get(place.term)?.find((swap) => phraseIn(line, swap));
      const phrase = one && phraseIn(line, one);
      if (!phrase || line.includes(` ${one.heir} `) || !(await statesFact(page, place, one, scene))) continue;
      if (await remember(verdicts, phrase.source, () => stillStands(one, phrase, scene))) continue;
      const { file, paths, before, after } = one;
      claims.push(accuse({ ...place, page, subject: 'value', paths: unique([file.path, ...paths]), before, after }));
    }
  }
  return claims;
};

/** The pages of one skill are one witness. */
function sweptIn(scene: Scene): Swept[] {
  return sharedSwaps(correctedDocuments(scene), mayBeFact).flatMap((swaps) => {
    const paths = unique(swaps.map(({ file }) => file.path));
    const witnesses = unique(paths.map((path) => skillAround(path, scene.codebase) ?? path)).length;
    if (witnesses < LEAST_WITNESSES || swaps.some(isUpgrade)) return [];
    // One swap stands for all that have its neighbours.
    const distinct = new Map(swaps.map((swap) => [`${swap.left} ${swap.right}`, swap]));
    return [...distinct.values()].map((swap) => ({ ...swap, paths, witnesses }));
  });
}

/** A path with an extension, or a long name, means the same on any line. */
const isTelling = (word: string): boolean => /\/.*\.\w+$/.test(word) || partsOf(word).length >= WORDS_OF_UNIQUE_NAME;

const spaced = (line: string): string => ` ${wordsOfLine(line).join(' ')} `;

/** The word and a neighbour, where the line has both as the document did. A number goes with what it counts. */
function phraseIn(line: string, { word, left, right }: Swap): RegExp | undefined {
  const [own, before, after] = [word, left, right].map((one) => one && escapeRegExp(one));
  const phrases = NUMBER.test(word)
    ? [after && `${own}(?: [A-Za-z]+)? ${after}`]
    : [after && `${own} ${after}`, before && `${before} ${own}`, isTelling(word) && own];
  return phrases.flatMap((phrase) => (phrase ? new RegExp(` ${phrase} `) : [])).find((phrase) => phrase.test(line));
}

/** It counts something, or is a proper name or code. A plain word may be swapped for the sake of style. */
function statesFact(page: Page, place: TermMatch, swap: Swap, scene: Scene): boolean | Promise<boolean> {
  if (NUMBER.test(swap.word)) return isCount(page, place, swap);
  return page.isInCode(place) ? isRetiredCode(page, place, swap, scene) : isRetiredName(page, place, swap, scene);
}

function isCount(page: Page, place: TermMatch, { word, heir, left, right = '' }: Swap): boolean {
  const around = page.around(place);
  const lead = wordsOfLine(around.left).at(-1) ?? '';
  const countsThings = /^ [A-Za-z]/.test(around.right) && !STOP_WORDS.has(right) && !NUMBERS_A_PLACE.test(lead);
  // There are 9 of many things.
  const isTelling = word.length > 1 || lead === left;
  return NUMBER.test(heir) && countsThings && isTelling && !page.isInCode(place);
}

/** Any word has a capital at the start of a sentence. */
async function isRetiredName(page: Page, place: TermMatch, { word, heir }: Swap, scene: Scene): Promise<boolean> {
  const isName = /^[A-Z][a-z]{2}/.test(word) && /^[A-Z]|-/.test(heir) && /[a-z,:] \**$/.test(page.around(place).left);
  return isName && !(await isStillDocumented(word, scene.codebase));
}

/** Documents may come to prefer other code, so the product must have lost the old, or not have it. */
async function isRetiredCode(page: Page, place: TermMatch, { before }: Swap, scene: Scene): Promise<boolean> {
  const [{ term }, { codebase }] = [place, scene];
  // A plain word is code only where both lines mark it so.
  const isMarked =
    page.passageAt(place.start)?.kind !== 'code' && hasWord(before.match(/`[^`]+`/g)?.join() ?? '', term);
  const isPlain = /^[A-Za-z][a-z]*$/.test(term) && !isMarked;
  const isThere = readingsOf(page, term).some((path) => codebase.tree.files.exists(path));
  if (isPlain || isThere || isInComment(page, place) || !(await isOurCode(place, page, codebase))) return false;
  return codeEditsOf(scene).losing(term) !== undefined || (await codebase.product())?.holds(term) === false;
}

/** A document still has the phrase, or more skills kept it than were corrected. */
async function stillStands({ word, witnesses }: Swept, phrase: RegExp, { codebase }: Scene): Promise<boolean> {
  const says = ({ text }: { text: string }): boolean =>
    text.split('\n').some((line) => line.includes(word) && phrase.test(spaced(line)));
  const keepers = unique(codebase.pagesHolding(word).flatMap((page) => (says(page) ? page.skill : [])));
  return keepers.length > witnesses || isStillDocumented(word, codebase, says);
}
