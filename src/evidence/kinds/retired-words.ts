import { groupBy, once, remember } from '../../base/collections.js';
import { sieveFor, type TermMatch } from '../../base/terms.js';
import { IN_STRING } from '../../change/code-edits.js';
import { type LostWord, wordsLostBy } from '../../change/lost-words.js';
import type { Page } from '../../pages/page.js';
import { placedWordsOf, wordsOfLine } from '../../prose/line-words.js';
import { foldersAbove, nameOf } from '../../tree/paths.js';
import { accuse, type Claim, type Subject } from '../claim.js';
import { codeEditsOf, correctedDocuments, isMadeUp, isStillDocumented } from '../documentation.js';
import { belongsToAnother, WORDS_OF_UNIQUE_NAME } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/**
 * Paths, addresses and hyphenated names that a change took out of its documents, and that only skills still hold.
 * Documents drop words for many reasons, so each needs a second witness.
 */

interface Retired extends LostWord {
  subject: Subject;
  paths: string[];
}

const PATH = /^(?:https?:|\.|\/).*\/|\/.*\.[a-z]+$|^\/[a-z][\w-]+$/;
const FILE_NAME = /^[\w-]+(?:\.[\w-]+)*\.[a-z]{2,4}$/;
const HYPHENATED = /^_?[a-z][a-z\d]*(?:-[a-z][a-z\d]*)+$/;

const isTelling = (word: string): boolean => PATH.test(word) || FILE_NAME.test(word) || HYPHENATED.test(word);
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
      if (!one || !isWrittenToBeUsed(page, place) || (await remember(verdicts, one.word, () => livesOn(one, scene))))
        continue;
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
      wordsLostBy(file, (line) => wordsOfLine(line).filter((word) => isTelling(word) && !file.after?.includes(word))),
    )
    .flatMap((lost): Retired | [] => {
      const { word, file } = lost;
      const path = deleted(word);
      if (path !== undefined) return { ...lost, subject: 'path', paths: [file.path, path] };
      if (!PATH.test(word) || isMadeUp(word) || /^[$@]/.test(word)) return [];
      const code = codeEditsOf(scene).losing(word, IN_STRING);
      if (code !== undefined) return { ...lost, subject: 'name', paths: [code, file.path] };
      return isRerouted(lost) ? { ...lost, subject: 'value', paths: [file.path] } : [];
    });
}

/** The line now gives a path or an address that has half of the old one's steps, and its length or its end. */
function isRerouted({ word, heir = '' }: LostWord): boolean {
  const [old = [], fresh = []] = [word, heir].map((one) => one.split(/[/.]/).filter(Boolean));
  const kept = old.filter((step) => fresh.includes(step));
  const isSameSort = old.length === fresh.length || old.at(-1) === fresh.at(-1);
  return PATH.test(heir) && isSameSort && 2 * kept.length >= old.length;
}

/** As code or as an address. A fence has hyphenated words in its comments too, and as blanks to fill in. */
function isWrittenToBeUsed(page: Page, place: TermMatch): boolean {
  const { left, right } = page.around(place);
  if (HYPHENATED.test(place.term))
    return (left.endsWith('`') && right.startsWith('`')) || place.term.split('-').length >= WORDS_OF_UNIQUE_NAME;
  return /^https?:|^[a-z]+[-_][\w-]+\.\w+$/.test(place.term) || page.isInCode(place);
}

async function livesOn({ word }: Retired, { codebase }: Scene): Promise<boolean> {
  const bare = withoutStart(word);
  // An installed copy of a file has another start.
  const end = bare.split('/').slice(-2).join('/');
  return (
    codebase.tree.files.paths.some((path) => path.includes(end)) ||
    (await codebase.product())?.holds(bare) !== false ||
    isStillDocumented(bare, codebase)
  );
}
