import { groupBy, once, remember } from '../../base/collections.js';
import { isCodeShaped, sieveFor, type TermMatch } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import { IN_STRING } from '../../change/code-edits.js';
import { changedLinesOf } from '../../change/comparison.js';
import { type LostWord, wordsLostBy } from '../../change/lost-words.js';
import type { Page } from '../../pages/page.js';
import { placedWordsOf, wordsOfLine } from '../../prose/line-words.js';
import { STOP_WORDS } from '../../prose/vocabulary.js';
import { foldersAbove, nameOf } from '../../tree/paths.js';
import { accuse, type Claim, type Subject } from '../claim.js';
import {
  codeEditsOf,
  correctedDocuments,
  GIVEN_TO_FLAG,
  isMadeUp,
  isOurCode,
  isStillDocumented,
} from '../documentation.js';
import { belongsToAnother, WORDS_OF_UNIQUE_NAME } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/**
 * Paths, addresses and names that a change took out of its documents, and that only skills still hold.
 * Documents drop words for many reasons, so each needs a second witness.
 */

interface Retired extends LostWord {
  subject: Subject;
  paths: string[];
}

const LEAST_SHARE_OF_STEPS = 0.5;
const PATH = /^(?:https?:|\.|\/|~\/\.|~\/Library\/).*\/|\/.*\.[a-z]+$|^\/[a-z][\w-]+$/;
const FILE_NAME = /^[\w-]+(?:\.[\w-]+)*\.[a-z]{2,4}$/;
/** A shorter word may be an everyday one. */
const LONG_WORD = /^\.?[a-z]{10,}$/;
const HYPHENATED = /^_?[a-z][a-z\d]*(?:-[a-z][a-z\d]*)+$/;

const mayBeFile = (word: string): boolean => PATH.test(word) || FILE_NAME.test(word) || HYPHENATED.test(word);
/** A word that is not shaped as code counts where a line marks it, alone, as code. */
const isTelling = (word: string, line: string): boolean =>
  mayBeFile(word) || isCodeShaped(word) || (LONG_WORD.test(word) && line.includes(`\`${word}\``));
const withoutStart = (word: string): string => word.replace(/^\.?\//, '');

export const retiredWords: Kind = async (scene) => {
  const retired = groupBy(retiredIn(scene), ({ word }) => word);
  const mayHold = sieveFor(retired.keys());
  const verdicts = new Map<string, Promise<boolean>>();
  const claims: Claim[] = [];
  for (const page of scene.pages.filter(({ text }) => mayHold(text))) {
    for (const place of placedWordsOf(page.text).filter(({ term }) => retired.has(term))) {
      const one = retired
        .get(place.term)
        ?.find(({ file, paths }) => file.path !== page.file && !belongsToAnother(paths[0] ?? '', page, scene));
      if (!one || !(await isWrittenToBeUsed(page, place, one, scene))) continue;
      if (await remember(verdicts, one.word, () => livesOn(one, scene))) continue;
      const { subject, paths, before, after } = one;
      claims.push(accuse({ ...place, page, subject, paths, before, after }));
    }
  }
  return claims;
};

/** The second witness is a deleted file of that name, a string that the code lost, or a new path in its place. */
function retiredIn(scene: Scene): Retired[] {
  const gone = once(() =>
    groupBy(
      scene.comparison.goneUnder('').flatMap((path) => [path, ...foldersAbove(path)]),
      nameOf,
    ),
  );
  const deleted = (word: string): string | undefined =>
    (gone().get(nameOf(word)) ?? gone().get(`${nameOf(word)}.md`))?.find((path) =>
      `/${path}`.includes(`/${withoutStart(word)}`),
    );
  return correctedDocuments(scene)
    .flatMap((file) =>
      wordsLostBy(file, (line) =>
        wordsOfLine(line).filter((word) => isTelling(word, line) && !file.after?.includes(word)),
      ),
    )
    .flatMap((lost): Retired | Retired[] => {
      const { word, file } = lost;
      const path = mayBeFile(word) ? deleted(word) : undefined;
      if (path !== undefined)
        return endingsOf(word).map((one) => ({ ...lost, word: one, subject: 'path', paths: [file.path, path] }));
      if (FILE_NAME.test(word) || isMadeUp(word) || /^[$@]/.test(word)) return [];
      const code = codeEditsOf(scene).losing(word, isCodeShaped(word) ? undefined : IN_STRING);
      if (code !== undefined) return { ...lost, subject: 'name', paths: [code, file.path] };
      return isRerouted(lost) ? { ...lost, subject: 'value', paths: [file.path] } : [];
    });
}

/** The host of an address is one step. */
const stepsOf = (path: string): string[] => path.split(/^https?:/.test(path) ? /^https?:|\// : /[/.]/).filter(Boolean);

/** A skill may leave out the first folders of a path. */
function endingsOf(path: string): string[] {
  const steps = path.split('/');
  return [path, ...steps.slice(1, -1).map((_, at) => steps.slice(at + 1).join('/'))];
}

/** Where the line was written anew, a path that is new to the document and leads to a file of the same name. */
function namesakeOf({ word, file }: LostWord): string | undefined {
  const isNew = (one: string): boolean => one.endsWith(`/${nameOf(word)}`) && !file.before?.includes(one);
  return FILE_NAME.test(nameOf(word)) ? changedLinesOf(file).added.flatMap(wordsOfLine).find(isNew) : undefined;
}

/** The new path or address keeps enough of the old one's steps, and has as many steps or the same last one. */
function isRerouted(lost: LostWord): boolean {
  if (!PATH.test(lost.word) || (/^\w+\//.test(lost.word) && hasWord(lost.before, lost.word, GIVEN_TO_FLAG)))
    return false;
  const { word, heir = namesakeOf(lost) ?? '' } = lost;
  const [old = [], fresh = []] = [word, heir].map(stepsOf);
  const kept = old.filter((step) => fresh.includes(step));
  const isSameSort = old.length === fresh.length || old.at(-1) === fresh.at(-1);
  return PATH.test(heir) && isSameSort && kept.length >= old.length * LEAST_SHARE_OF_STEPS;
}

/** Whether the page gives the word as code or an address. In a fence, a hyphenated word may be a comment or a blank. */
function isWrittenToBeUsed(
  page: Page,
  place: TermMatch,
  { subject }: Retired,
  { codebase }: Scene,
): boolean | Promise<boolean> {
  const { left, right } = page.around(place);
  const isOwnSpan = left.endsWith('`') && /^(?:!|\(\))?`/.test(right);
  if (HYPHENATED.test(place.term))
    return (
      isOwnSpan ||
      subject === 'path' ||
      place.term.split('-').filter((word) => !STOP_WORDS.has(word)).length >= WORDS_OF_UNIQUE_NAME
    );
  // In code, only a key (`name:`) counts here. Any other name may be the example's own variable or data.
  const isName = isCodeShaped(place.term) && (!page.isInCode(place) || right.startsWith(':'));
  if (!mayBeFile(place.term)) return (isOwnSpan || isName) && isOurCode(place, page, codebase);
  return /^https?:|^[a-z]+[-_][\w-]+\.\w+$/.test(place.term) || page.isInCode(place);
}

async function livesOn({ word }: Retired, { codebase }: Scene): Promise<boolean> {
  const bare = withoutStart(word);
  // Only the last two steps are compared, since a page may give the path at which a file is installed.
  const end = bare.split('/').slice(-2).join('/');
  return (
    codebase.tree.files.paths.some((path) => path.includes(end)) ||
    (await codebase.product())?.holds(bare) !== false ||
    isStillDocumented(bare, codebase)
  );
}
