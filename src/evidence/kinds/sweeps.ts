import { groupBy, remember, unique } from '../../base/collections.js';
import { escapeRegExp, isCodeShaped, sieveFor, type TermMatch } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import { isCommentLine } from '../../change/code-edits.js';
import { type ChangedFile, changedLinesOf } from '../../change/comparison.js';
import { isCode } from '../../code/read-code.js';
import type { FileVersion } from '../../change/file-version.js';
import { isNumber, swapsIn, type Swap } from '../../change/swaps.js';
import { isInComment } from '../../pages/fences.js';
import type { Page } from '../../pages/page.js';
import { placedWordsOf, wordsOfLine } from '../../prose/line-words.js';
import { STOP_WORDS, UNITS } from '../../prose/vocabulary.js';
import { tellsOfThePast } from '../../tree/roles.js';
import { accuse, type Claim } from '../claim.js';
import { codeEditsOf, correctedDocuments, isOurCode, isStillDocumented, isMadeUp } from '../documentation.js';
import { skillAround, isUniqueName } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/**
 * A count, a name or a word of code that a change replaced in the same way throughout the documents, and missed in a
 * skill. One document may be of another subject, or merely reworded. Several that agree state a fact of the repository.
 */

type Swept = Swap & { paths: string[]; witnesses: number };

const LEAST_WITNESSES = 2;
/** Two or three digits, and not round, so no limit, sample or year. It is a real count, and one witness is enough. */
const TALLY = /^[1-9]\d?[1-46-9]$/;
/** A change that corrects many documents misses some. */
const WITNESSES_FOR_EACH_MISSED = 3;
const VERSION_OR_DATE = /^v?\d+\.\d+\.\d|^\d{4}-\d\d/;
/** After these, a number is a place in a list or an edition. */
const NUMBERS_A_PLACE = /^(?:step|phase|stage|rule|section|part|top)$|version$/i;
/** Documents come to prefer another of these, while the old still works. */
const LAUNCHER = /^(?:p?np[mx]|yarn|bunx?|x|node|python3?|uvx?|pip[x3]?|bash|sh|sudo)$/;

/** Each page counts its own steps, and the number of a response is a status. */
const COUNTS_NOTHING_SHARED = /^(?:steps|responses?|errors?|status)$/i;

const mayBeFact = (word: string): boolean =>
  !VERSION_OR_DATE.test(word) && !LAUNCHER.test(word) && !isMadeUp(word) && !STOP_WORDS.has(word.toLowerCase());

const isTally = ({ word, right = '' }: Swap): boolean =>
  TALLY.test(word) && !UNITS.has(right.toLowerCase()) && /^[A-Za-z]/.test(right) && !COUNTS_NOTHING_SHARED.test(right);

/** Comments in code give counts too, as in `// 53 screenshots`, so their edits are read as a document's are. */
function correctedComments({ comparison, isOfHistory }: Scene): ChangedFile[] {
  const counting = (lines: string[]): string =>
    lines.filter((line) => isCommentLine(line) && /\d\d /.test(line)).join('\n');
  return (isOfHistory ? [] : comparison.shrunk.filter(({ path }) => isCode(path))).flatMap((file) => {
    const before = counting(changedLinesOf(file).removed);
    return before ? { ...file, before, after: counting(changedLinesOf(file).added) } : [];
  });
}

/** A newer model or action leaves the older one working. */
const isUpgrade = ({ word, heir }: Swap): boolean => !isNumber(word) && withoutEdition(word) === withoutEdition(heir);
const withoutEdition = (word: string): string => word.replace(/(?<=.)@.*|[-.]v?\d.*/, '');

export const sweeps: Kind = async (scene) => {
  const swept = groupBy(sweptIn(scene), ({ word }) => word);
  const mayHold = sieveFor(swept.keys());
  const verdicts = new Map<string, Promise<boolean>>();
  const claims: Claim[] = [];
  for (const page of scene.pages.filter(({ text }) => mayHold(text))) {
    for (const place of placedWordsOf(page.text).filter(({ term }) => swept.has(term))) {
      const line = spaced(page.lineNear(place.start));
      for (const one of swept.get(place.term) ?? []) {
        const phrase = phraseIn(line, one);
        if (!phrase || line.includes(` ${one.heir} `) || !(await statesFact(page, place, one, scene))) continue;
        if (await remember(verdicts, phrase.source, () => stillStands(one, phrase, scene))) break;
        const isOwnSource = ({ path, text }: FileVersion): boolean => page.hasSource(path) && keeps(text, one, phrase);
        if (await isStillDocumented(one.word, scene.codebase, isOwnSource)) break;
        const { file, paths, before, after } = one;
        claims.push(accuse({ ...place, page, subject: 'value', paths: unique([file.path, ...paths]), before, after }));
        break;
      }
    }
  }
  return claims;
};

/** The pages of one skill are one witness. */
function sweptIn(scene: Scene): Swept[] {
  const matters = (word: string, files: number): boolean =>
    (files >= LEAST_WITNESSES || TALLY.test(word)) && mayBeFact(word);
  return swapsIn([...correctedDocuments(scene), ...correctedComments(scene)], matters).flatMap((swaps) => {
    const paths = unique(swaps.map(({ file }) => file.path));
    const witnesses = unique(paths.map((path) => skillAround(path, scene.codebase) ?? path)).length;
    if ((witnesses < LEAST_WITNESSES && !swaps.every(isTally)) || swaps.some(isUpgrade)) return [];
    // One swap stands for all that have its neighbours.
    const distinct = new Map(swaps.map((swap) => [`${swap.left} ${swap.right}`, swap]));
    return [...distinct.values()].map((swap) => ({ ...swap, paths, witnesses }));
  });
}

/** A path with an extension, or a name, means the same on any line. */
const isTelling = (word: string): boolean =>
  /\/.*\.\w+$|^[A-Z_]/.test(word) || isCodeShaped(word) || isUniqueName(word);

const spaced = (line: string): string => ` ${wordsOfLine(line).join(' ')} `;

/** The word and a neighbour, where the line has both as the document did. A number goes with what it counts. */
function phraseIn(line: string, { word, left, right }: Swap): RegExp | undefined {
  const [own, before, after] = [word, left, right].map((one) => one && escapeRegExp(one));
  const phrases = isNumber(word)
    ? [after && `${own}(?: [A-Za-z]+)? ${after}`]
    : [after && `${own} ${after}`, before && `${before} ${own}`, isTelling(word) && own];
  return phrases
    .flatMap((phrase) => (phrase ? new RegExp(` ${phrase} `, isNumber(word) ? 'i' : '') : []))
    .find((phrase) => phrase.test(line));
}

/** It counts something, or is a proper name or code. A plain word may be swapped for the sake of style. */
function statesFact(page: Page, place: TermMatch, swap: Swept, scene: Scene): boolean | Promise<boolean> {
  if (isNumber(swap.word)) return isCount(page, place, swap);
  const isWrittenAsCode = page.isInCode(place) || (isCodeShaped(swap.word) && /^[a-z_]|_/.test(swap.word));
  return (isWrittenAsCode ? isRetiredCode : isRetiredName)(page, place, swap, scene);
}

function isCount(page: Page, place: TermMatch, { word, heir, left, right = '' }: Swap): boolean {
  const around = page.around(place);
  const lead = wordsOfLine(around.left).at(-1) ?? '';
  const isOwnSpan = around.left.endsWith('`') && around.right.startsWith('`');
  const countsThings = /^[`*+]* [A-Za-z]/.test(around.right) && !STOP_WORDS.has(right) && !NUMBERS_A_PLACE.test(lead);
  // A single digit may count anything, so the word before it must be the same as in the document.
  const isTelling = word.length > 1 || lead === left;
  return isNumber(heir) && countsThings && isTelling && (isOwnSpan || !page.isInCode(place));
}

/** A proper name that the documents dropped. Its capital counts only inside a sentence, as any word may start one. */
async function isRetiredName(page: Page, place: TermMatch, swap: Swept, scene: Scene): Promise<boolean> {
  const { word, heir, before } = swap;
  const isInsideSentence = (left: string): boolean => /[a-zß-ɏ,:] [*("]*$/.test(left);
  const leads = [page.around(place).left, before.slice(0, before.indexOf(word))];
  const isName = /^[A-Z][a-zß-ɏ]{2}/.test(word) && /^[A-Z]|-/.test(heir) && leads.some(isInsideSentence);
  return isName && !(await isKeptByDocuments(swap, /./, scene));
}

/** Documents may come to prefer other code, so the skill must rest on one of them, or the product lack the old. */
async function isRetiredCode(page: Page, place: TermMatch, { before, paths }: Swept, scene: Scene): Promise<boolean> {
  const [{ term }, { codebase }] = [place, scene];
  // A plain word is code only where both lines mark it so.
  const isMarked =
    page.passageAt(place.start)?.kind !== 'code' && hasWord(before.match(/`[^`]+`/g)?.join() ?? '', term);
  const isPlain = /^[A-Za-z][a-z]*$/.test(term) && !isMarked;
  if (isPlain || isInComment(page, place) || !(await isOurCode(place, page, codebase))) return false;
  const isRelied = paths.some((path) => scene.reliesOn(page, path));
  if (isRelied || codeEditsOf(scene).losing(term) !== undefined) return true;
  // The product never held the file that an example works on.
  const isFileOfExample = page.passageAt(place.start)?.kind === 'code' && !term.includes('/') && isCode(term);
  return !isFileOfExample && (await codebase.product())?.holds(term) === false;
}

/** Documents still have the phrase, or more skills kept it than were corrected. */
async function stillStands(swap: Swept, phrase: RegExp, scene: Scene): Promise<boolean> {
  const pages = scene.codebase.pagesHolding(swap.word).filter(({ text }) => keeps(text, swap, phrase));
  const keepers = unique(pages.map(({ skill }) => skill)).length;
  return keepers > swap.witnesses || isWrittenAnew(swap, scene) || isKeptByDocuments(swap, phrase, scene);
}

/** An edited document has the word on more lines than before, so the word is still in use. */
function isWrittenAnew(swap: Swap, { comparison }: Scene): boolean {
  const countIn = (lines: string[]): number => lines.filter((line) => keeps(line, swap, /./)).length;
  const gains = (file: ChangedFile): boolean =>
    countIn(changedLinesOf(file).added) > countIn(changedLinesOf(file).removed);
  const isOfToday = ({ role, path, before }: ChangedFile): boolean =>
    role === 'document' && before !== undefined && !tellsOfThePast(path);
  return !isNumber(swap.word) && comparison.files.filter(isOfToday).some(gains);
}

/** Whether a text still has the phrase. A line that has the new word too only tells of the change. */
const keeps = (text: string, { word, heir }: Swap, phrase: RegExp): boolean =>
  text.split('\n').some((line) => hasWord(line, word) && !hasWord(line, heir) && phrase.test(spaced(line)));

function isKeptByDocuments(swap: Swept, phrase: RegExp, { codebase }: Scene): Promise<boolean> {
  const mostMissed = Math.floor(swap.witnesses / WITNESSES_FOR_EACH_MISSED);
  return isStillDocumented(swap.word, codebase, ({ text }) => keeps(text, swap, phrase), mostMissed);
}
