import { groupBy, unique } from '../../base/collections.js';
import { sieveFor } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import { type CodeEdits, IN_STRING, stringsOn } from '../../change/code-edits.js';
import { type LostWord, wordsLostBy } from '../../change/lost-words.js';
import type { Fact } from '../../code/facts.js';
import { isCode } from '../../code/read-code.js';
import { fenceOf } from '../../pages/fences.js';
import type { Spoken } from '../../pages/spoken.js';
import { isSameUse, placedWordsOf, type Shape, shapeOf, wordsOfLine } from '../../prose/line-words.js';
import { accuse, type Claim, type Subject } from '../claim.js';
import { codeEditsOf, correctedDocuments, GIVEN_TO_FLAG, isOurCode, isStillDocumented } from '../documentation.js';
import { belongsToAnother, spokenAbout } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/**
 * Words that a change corrected in the code and in its documentation, and not in a skill. The code shows that a fact
 * changed, and the documentation which words state it. So this finds what no parser knows: a path that the program
 * writes, a port, a word that it accepts, a name that lives on only inside.
 */

type Correction = LostWord & { paths: string[] };

const SUBJECTS: Record<Shape, Subject> = { flag: 'flag', name: 'name', word: 'name', number: 'value', place: 'value' };
/** Ways in which code may write a word, which is `\0` here. */
const AS_FLAG = /["'`(]-{0,2}\0["'` =]|(?:long|short).{1,4}\0/;
const AS_STRING = /["']\0["']/;
const BESIDE_ALIAS = /deprecat|alias|legacy|backwards?.compat/i;
const IN_LIST_OF_FLAGS = /^\W*(?:-\w\W+)?\0(?!-)/m;

export const corrections: Kind = async (scene) => {
  const lost = groupBy(scene.isOfHistory ? [] : correctionsIn(scene), ({ word }) => word);
  const mayHold = sieveFor(lost.keys());
  const claims: Claim[] = [];
  for (const page of scene.pages.filter(({ text }) => mayHold(text))) {
    for (const place of placedWordsOf(page.text).filter(({ term }) => lost.has(term))) {
      const { term } = place;
      const [line, shape = 'word'] = [wordsOfLine(page.lineNear(place.start)), shapeOf(term)];
      const one = lost
        .get(term)
        ?.find(
          ({ before, paths }) =>
            isSameUse(term, line, wordsOfLine(before)) && !paths.some((path) => belongsToAnother(path, page, scene)),
        );
      if (!one || (shape !== 'number' && !(await isOurCode(place, page, scene.codebase)))) continue;
      // With no document for a witness, a string that an example shares with the code may be sample data.
      if (isCode(one.file.path) && (await fenceOf(page, page.codeAt(place.start)))) continue;
      if (await stillStands(term, line, scene)) continue;
      claims.push(
        accuse({ ...place, page, subject: SUBJECTS[shape], paths: one.paths, before: one.before, after: one.after }),
      );
    }
  }
  return claims;
};

function correctionsIn(scene: Scene): Correction[] {
  const [{ pages, codebase }, code] = [scene, codeEditsOf(scene)];
  const own = new Set(pages.map(({ file }) => file));
  const documents = code.files.length > 0 ? correctedDocuments(scene).filter(({ path }) => !own.has(path)) : [];
  const isSpoken = (word: string, spoken: Spoken): boolean => shapeOf(word) === 'number' || spoken.has(word);
  const mayBeLost = (word: string): boolean => shapeOf(word) !== undefined && code.touches(word);
  const inDocuments = documents
    .flatMap((file) => wordsLostBy(file, (line) => wordsOfLine(line).filter(mayBeLost)))
    .flatMap((one) => {
      const path = codeBehind(one, code);
      return path === undefined ? [] : { ...one, paths: [one.file.path, path] };
    });

  // A string in code, such as a help text or a path, is both code and documentation, so it needs no other witness.
  const inStringsOf = (line: string, path: string): string[] =>
    wordsOfLine(stringsOn(line).join(' ')).filter(
      (word) =>
        /[\d./]/.test(word) &&
        ['number', 'place'].includes(shapeOf(word) ?? '') &&
        isSpoken(word, spokenAbout(path, codebase)),
    );
  const inStrings = code.files
    .flatMap((file) =>
      file.exists && isCode(file.path) ? wordsLostBy(file, (line) => inStringsOf(line, file.path)) : [],
    )
    .filter(
      ({ word, heir }) =>
        shapeOf(heir) === shapeOf(word) &&
        // When `/api/users` becomes `/users`, or `.kit/cache` becomes `.kit`, the code most likely adds the rest.
        !(heir?.startsWith('/') && word.endsWith(heir)) &&
        !word.startsWith(`${heir}/`) &&
        (shapeOf(word) === 'number' || piecesOf(heir).some((piece) => word.includes(piece))),
    );
  const isChoice = ({ word, before }: LostWord): boolean =>
    shapeOf(word) === 'number' && hasWord(before, word, GIVEN_TO_FLAG);
  return [...inDocuments, ...inStrings.map((one) => ({ ...one, paths: [one.file.path] }))].filter(
    (one) => !isChoice(one),
  );
}

const piecesOf = (word = ''): string[] => word.match(/[\w-]{3,}/g) ?? [];

/** The file of code that changed as the document did. Most words count only if the document replaced them. */
function codeBehind({ word, after, heir }: LostWord, code: CodeEdits): string | undefined {
  const shape = shapeOf(word);
  if (shape === 'flag') return after && code.losing(word.replace(/^-+/, ''), AS_FLAG);
  if (heir === undefined) return shape === 'place' ? code.losing(word, IN_STRING) : undefined;
  if (shape === 'name') return code.losing(word);
  if (shape === 'word') return code.losing(word, AS_STRING);
  if (shapeOf(heir) !== shape) return shape === 'place' ? code.losing(word) : undefined;
  if (shape === 'number') return code.gaining(heir.replace(/\D+$/, '')) && code.losing(word.replace(/\D+$/, ''));
  // Code often puts a path together from its pieces.
  const onlyIn = (one: string, other: string): string[] =>
    unique(piecesOf(one)).filter((piece) => !other.includes(piece));
  return [
    code.losing(word),
    ...onlyIn(word, heir).map((piece) => code.losing(piece, IN_STRING)),
    ...onlyIn(heir, word).map((piece) => code.gaining(piece, IN_STRING)),
  ].find(Boolean);
}

/** Whether a document or the code still says so. A name in code counts only if it is public, or kept as an alias. */
async function stillStands(word: string, line: readonly string[], { codebase }: Scene): Promise<boolean> {
  const [product, shape] = [await codebase.product(), shapeOf(word)];
  const says = (text: string): boolean =>
    shape === 'place' ||
    (shape === 'flag' && hasWord(text, word, IN_LIST_OF_FLAGS)) ||
    text.split('\n').some((other) => other.includes(word) && isSameUse(word, line, wordsOfLine(other)));
  if (!product || (await isStillDocumented(word, codebase, ({ text }) => says(text)))) return true;
  const holders = product.holding(word);
  if (shape !== 'name') return holders.some((file) => says(file.bare()));
  const keepsAlias = holders.some(({ text }) => hasWord(text, word, BESIDE_ALIAS));
  const isOffered = ({ kind, name, visible }: Fact): boolean =>
    ['definition', 'member', 'variable'].includes(kind) && visible && name === word;
  return (
    keepsAlias ||
    (
      await product.factsIn(
        holders,
        (file) => file.readAround([word]),
        isOffered,
        () => true,
      )
    )?.length !== 0
  );
}
