import { oncePerPair, unique } from '../base/collections.js';
import { escapeRegExp, type TermMatch } from '../base/terms.js';
import type { FactChanges, LostFact } from '../change/fact-changes.js';
import type { FileVersion } from '../change/file-version.js';
import { declarationsOf, hasMember, parentsOf } from '../change/type-facts.js';
import type { FileFacts } from '../code/facts.js';
import { isCode } from '../code/read-code.js';
import { fenceOf, originOf } from '../pages/fences.js';
import { memberListAt } from '../pages/member-lists.js';
import type { Page } from '../pages/page.js';
import { LEAST_SIBLINGS } from './at-stake.js';
import { givesType, pathBefore, takesKeysOf } from './receivers.js';
import type { Scene } from './scene.js';

/** Whether a word on a page is a member of the type that lost one of that name. */

/** The share of an object's other keys that the type must have had. */
const LEAST_KNOWN_KEYS = 2 / 3;
const MOST_SIBLINGS = 50;

const usedOn = oncePerPair(({ text }: Page, receiver: string): string[] =>
  unique(text.match(new RegExp(`(?<=\\b${escapeRegExp(receiver)}\\??\\.)\\w+`, 'g')) ?? []),
);

/** The page names the type before the dot, or uses or lists several of its other members in the same way. */
export async function isOfType(
  page: Page,
  place: TermMatch,
  { fact: { owner, name }, file }: LostFact,
  scene: Scene,
): Promise<boolean> {
  const fence = await fenceOf(page, page.codeAt(place.start));
  const [path, type] = [await pathBefore(page, place), { owner, file, page, codebase: scene.codebase }];
  const receiver = /([\w$]+)(?:\??\.|::)$/.exec(page.around(place).left)?.[1];
  const takers =
    fence?.calls.filter(({ names }) => names.some((given) => fence.at + given.start === place.start)) ?? [];
  const isTaken = (await Promise.all(takers.map(({ callee }) => takesKeysOf(callee, type)))).includes(true);
  const isSpelled = [receiver, fence?.declared.get(receiver ?? ''), `${takers[0]?.callee.join('')}Props`].includes(
    owner,
  );
  // A page for contributors that declares the type has copied it.
  const isCopied = isSpelled && page.isForContributors && (await originOf(page, owner)).isDeclared;
  const isNamed = isTaken || isCopied || (await givesType(path, type)) || isBesideItsTool(page, place, owner, file);
  // A type that the page spells must be shown to be ours. One that is not exported needs a function that takes it.
  if ((isSpelled && !isNamed) || (!isTaken && !declarationsOf(file.had, owner).some(({ visible }) => visible)))
    return false;

  const keys = fence?.objects.find((object) => object.some((key) => fence.at + key.start === place.start));
  const list = memberListAt(page, place);
  if (list?.owner !== undefined && list.owner !== owner) return false;
  const used = receiver ? usedOn(page, receiver) : unique(list?.names ?? keys?.map((key) => key.name) ?? []);
  const siblings = used.slice(0, MOST_SIBLINGS).filter((other) => other !== name);
  const known = siblings.filter((other) => hasMember(file.had, owner, other));
  if (!isNamed && (known.length < LEAST_SIBLINGS || known.length < siblings.length * LEAST_KNOWN_KEYS)) return false;

  // Another type, or another file of this one, may fit the page as well.
  const product = await scene.codebase.product();
  const isSureOfType = isNamed || list?.owner !== undefined;
  // The keys may now belong to another type, or the file may still read this one by a string.
  if (!isSureOfType && (wasSplit(file.has, owner, known) || (keys && file.after.quotes(name)))) return false;
  const [marks, parents] = [isSureOfType ? [owner] : known, parentsOf(file.has, owner)];
  const maker = isSureOfType ? undefined : fence?.declared.get(receiver ?? '')?.replace(/.*\./, '');
  const mayHaveIt = (one: FileVersion): boolean =>
    marks.every((mark) => one.holds(mark)) ||
    (!!maker && one.holds(maker)) ||
    parents.some((parent) => one.holds(parent));
  const holders = product?.holding(name).filter((one) => isCode(one.path) && mayHaveIt(one));
  const others =
    holders &&
    (await product?.factsIn(
      holders,
      (one) => one.readDeclaring([name]),
      (fact) => fact.kind === 'member' && fact.name === name,
    ));
  for (const other of others ?? []) {
    const rival = {
      ...type,
      owner: other.fact.owner,
      file: { before: other.file, had: other.among, has: other.among },
    };
    if (maker && (await givesType(path, rival))) return false;
    if (
      [owner, ...parents].includes(other.fact.owner) ||
      (!isSureOfType && known.every((sibling) => hasMember(other.among, other.fact.owner, sibling)))
    )
      return false;
  }
  return others !== undefined;
}

/** A line that names one tool gives its arguments, as a row of a table or a call does. */
function isBesideItsTool(page: Page, place: TermMatch, owner: string, { had }: FactChanges): boolean {
  const { left, right } = page.around(place);
  const isTool = (word: string): boolean => declarationsOf(had, word).some(({ kind }) => kind === 'tool');
  const words = left.replace(/\bmcp__[\w-]+?__/g, '').match(/[\w-]+/g);
  return words?.findLast(isTool) === owner && /^[`=:?"]/.test(right);
}

/** Another type of the file now has more of the page's keys. */
function wasSplit(now: FileFacts, owner: string, keys: readonly string[]): boolean {
  const fitOf = (type: string): number => keys.filter((key) => hasMember(now, type, key)).length;
  return now.facts.some(
    (fact) => fact.kind === 'member' && keys.includes(fact.name) && fitOf(fact.owner) > fitOf(owner),
  );
}
