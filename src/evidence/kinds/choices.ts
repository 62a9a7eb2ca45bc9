import { groupBy } from '../../base/collections.js';
import { kebab, lineAround, sieveFor, termFinder, type TermMatch } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import { type ChangedFile, changedLinesOf } from '../../change/comparison.js';
import { isCode } from '../../code/read-code.js';
import type { Page } from '../../pages/page.js';
import { LEAST_SIBLINGS } from '../at-stake.js';
import { accuse, type Claim } from '../claim.js';
import { belongsToAnother, spokenAbout } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** Words that left a list of allowed values: a union of strings, the choices of a flag, an enum of a schema. */

interface LostChoice {
  word: string;
  /** The rest of its list, and the words of the code that leads up to it, such as the name of a flag. */
  siblings: string[];
  keys: string[];
  path: string;
  before: string;
}

const QUOTED_WORD = /(?<=["'])[a-z][\w-]{2,40}(?=["'])/g;
const LIST = /(?:(["'])[\w.:-]{1,40}\1\s*[,|]\s*){1,200}(["'])[\w.:-]{1,40}\2/g;
const OPENS_LIST = /(?:[[{=:|]|(?:choices|[eE]num|oneOf|Choice|picklist)\w*\()\s*$/;
const REACH_OF_KEY = 120;

export const choices: Kind = async (scene) => {
  const files = scene.comparison.shrunk.filter(
    ({ role, path, exists }) => role === 'product' && exists && isCode(path),
  );
  const lost = groupBy(
    files.flatMap((file) => choicesLostBy(file, scene)),
    ({ word }) => word,
  );
  const find = termFinder(new Set(lost.keys()));
  const claims: Claim[] = [];
  for (const page of scene.pages) {
    for (const place of find(page.text).filter((one) => page.isInCode(one))) {
      const one = lost
        .get(place.term)
        ?.find((choice) => isOfList(page, place, choice) && !belongsToAnother(choice.path, page, scene));
      const product = one && (await scene.codebase.product());
      if (one && product?.holding(one.word).every((file) => !file.quotes(one.word)))
        claims.push(accuse({ ...place, page, subject: 'choice', paths: [one.path], before: one.before }));
    }
  }
  return claims;
};

function choicesLostBy(file: ChangedFile, { codebase }: Scene): LostChoice[] {
  const { path, before = '', after = '' } = file;
  const spoken = spokenAbout(path, codebase);
  const removed = file.hints?.map(({ line }) => line) ?? changedLinesOf(file).removed;
  const isQuotedToday = (word: string): boolean => after.includes(`'${word}'`) || after.includes(`"${word}"`);
  const gone = new Set(
    removed
      .join('\n')
      .match(QUOTED_WORD)
      ?.filter((word) => spoken.has(word) && !isQuotedToday(word)),
  );
  const mayHold = sieveFor(gone);
  const code = gone.size > 0 ? codebase.version(path, before).bare() : '';
  return [...code.matchAll(LIST)].flatMap(({ 0: list, index }) => {
    const lead = code.slice(Math.max(0, index - REACH_OF_KEY), index);
    const words = mayHold(list) && OPENS_LIST.test(lead) ? [...(list.match(QUOTED_WORD) ?? [])] : [];
    const siblings = words.filter(isQuotedToday);
    const keys = (
      lead
        .trimEnd()
        .replace(/^[^]*\n/, '')
        .match(/[A-Za-z][\w-]*/g) ?? []
    ).map(kebab);
    // A list that went whole may now be written in another way.
    return (siblings.length > 0 ? words : [])
      .filter((word) => gone.has(word))
      .map((word) => ({ word, siblings, keys, path, before: lineAround(before, index + list.indexOf(word)) }));
  });
}

/** The line gives the word to the list's key or flag, or names it beside several others of the list. */
function isOfList(page: Page, place: TermMatch, { siblings, keys }: LostChoice): boolean {
  const { left, right } = page.around(place);
  if (/[\w./-]$/.test(left) || /^[\w(/-]|^\.\w/.test(right)) return false;
  const key = /--([\w-]+)[ =]["']?$|([\w-]+)["']?\s*[:=]\s*["']$/.exec(left)?.slice(1).find(Boolean);
  if (key !== undefined && keys.includes(kebab(key))) return true;
  return siblings.filter((other) => hasWord(`${left} ${right}`, other)).length >= LEAST_SIBLINGS;
}
