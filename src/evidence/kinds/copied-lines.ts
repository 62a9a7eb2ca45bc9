import { groupBy } from '../../base/collections.js';
import { sieveFor } from '../../base/terms.js';
import { hasPhrase } from '../../base/word-search.js';
import { stringsOn } from '../../change/code-edits.js';
import { changedLinesOf } from '../../change/comparison.js';
import { type LostWord, wordsLostBy } from '../../change/lost-words.js';
import { isCode } from '../../code/read-code.js';
import { placedWordsOf, shapeOf, sharedNeighbours, wordsOfLine } from '../../prose/line-words.js';
import { accuse, type Claim } from '../claim.js';
import { codeEditsOf, correctedDocuments, isMadeUp, isStillDocumented } from '../documentation.js';
import { belongsToAnother } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/**
 * A line that a skill copied from the program's help or from a document, with a flag, a name, a path or a number that
 * the change took out of the original. A document may be merely reworded, so there the code must have lost it too.
 */

/** A line with this many of the original's words in a row around the lost one is a copy of it. */
const LEAST_NEIGHBOURS = 5;

/** An edited line that gains a placeholder, such as `{port}` or `%s`, may still print the lost word. */
const placeholdersIn = (line: string): number => line.match(/\{[^{}]*\}|%(?:\(\w+\))?[sdvq]\b/g)?.length ?? 0;
const statesFact = (word: string): boolean => (shapeOf(word) ?? 'word') !== 'word' && !isMadeUp(word);

export const copiedLines: Kind = async (scene) => {
  const lost = groupBy(scene.isOfHistory ? [] : lostFromOriginals(scene), ({ word }) => word);
  const mayHold = sieveFor(lost.keys());
  const claims: Claim[] = [];
  for (const page of scene.pages.filter(({ text }) => mayHold(text))) {
    const accused = new Set<number>();
    for (const place of placedWordsOf(page.text).filter(({ term }) => lost.has(term))) {
      const line = wordsOfLine(page.lineNear(place.start));
      const isCopyOf = (other: string): boolean =>
        other.includes(place.term) && sharedNeighbours(place.term, line, wordsOfLine(other)) >= LEAST_NEIGHBOURS;
      const one = lost
        .get(place.term)
        ?.find(({ before, file }) => isCopyOf(before) && !belongsToAnother(file.path, page, scene));
      if (!one || accused.has(page.lineAt(place.start))) continue;
      // A fence that matches a help text copies its example, and a new example does not make the old one wrong.
      if (isCode(one.file.path) && page.passageAt(place.start)?.kind === 'code') continue;
      const stillSays = ({ text }: { text: string }): boolean => text.split('\n').some(isCopyOf);
      const isInCode = (await scene.codebase.product())?.holding(place.term).some(stillSays) ?? true;
      if (isInCode || (await isStillDocumented(place.term, scene.codebase, stillSays))) continue;
      accused.add(page.lineAt(place.start));
      claims.push(
        accuse({ ...place, page, subject: 'copy', paths: [one.file.path], before: one.before, after: one.after }),
      );
    }
  }
  return claims;
};

/** The word went to another line, and took a neighbour along. */
const wasWrappedAnew = ({ word, before, file }: LostWord): boolean =>
  changedLinesOf(file).added.some(
    (line) => line.includes(word) && sharedNeighbours(word, wordsOfLine(before), wordsOfLine(line)) > 0,
  );

function lostFromOriginals(scene: Scene): LostWord[] {
  const [code, own] = [codeEditsOf(scene), new Set(scene.pages.map(({ file }) => file))];
  const factsIn = (text: string): string[] => {
    const words = wordsOfLine(text);
    return words.length > LEAST_NEIGHBOURS ? words.filter(statesFact) : [];
  };
  const inHelp = code.files
    .filter(({ path, exists }) => exists && isCode(path))
    .flatMap((file) => wordsLostBy(file, (line) => stringsOn(line).flatMap(factsIn)))
    .filter((one) => !wasWrappedAnew(one));
  const inDocuments = (code.files.length > 0 ? correctedDocuments(scene) : [])
    .filter(({ path }) => !own.has(path))
    .flatMap((file) =>
      wordsLostBy(file, (line) => factsIn(line).filter((word) => code.touches(word) && code.losing(word))),
    );
  return [...inHelp, ...inDocuments].filter(
    ({ word, before, after }) =>
      after !== undefined && !hasPhrase(after, word) && placeholdersIn(after) <= placeholdersIn(before),
  );
}
