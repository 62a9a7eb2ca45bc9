import { groupBy, oncePerPair, remember, unique } from '../../base/collections.js';
import { escapeRegExp, termFinder, type TermMatch } from '../../base/terms.js';
import {
  declarationsOf,
  type FactChanges,
  gainedParents,
  type LostFact,
  lostFacts,
  parentsOf,
} from '../../change/fact-changes.js';
import type { FileVersion } from '../../change/file-version.js';
import type { Fact, FileFacts } from '../../code/facts.js';
import { fenceOf, originOf } from '../../pages/fences.js';
import { memberListAt } from '../../pages/member-lists.js';
import { isCode } from '../../code/read-code.js';
import type { Page } from '../../pages/page.js';
import { LEAST_SIBLINGS } from '../at-stake.js';
import { accuse, type Claim, subjectOfMember } from '../claim.js';
import { belongsToAnother } from '../ownership.js';
import { givesType, pathBefore, takesKeysOf } from '../receivers.js';
import type { Kind, Scene } from '../scene.js';

/** Options, fields and methods that left their type, while the word lives on elsewhere. */

/** The share of an object's other keys that the type must have had. */
const LEAST_KNOWN_KEYS = 2 / 3;

/** These keep the work linear where a generated file loses a name from hundreds of types. */
const [MOST_TYPES_TRIED, MOST_SIBLINGS] = [20, 50];

const indexes = new WeakMap<FileFacts, Map<string, Fact[]>>();
const membersOf = (file: FileFacts, owner: string): Fact[] =>
  remember(indexes, file, () =>
    groupBy(
      file.facts.filter(({ kind }) => kind === 'member'),
      (fact) => fact.owner,
    ),
  ).get(owner) ?? [];
const namesOf = oncePerPair(
  (file: FileFacts, owner: string) => new Set(membersOf(file, owner).map(({ name }) => name)),
);
const has = (file: FileFacts, owner: string, name: string): boolean => namesOf(file, owner).has(name);
const usedOn = oncePerPair(({ text }: Page, receiver: string): string[] =>
  unique(text.match(new RegExp(`(?<=\\b${escapeRegExp(receiver)}\\??\\.)\\w+`, 'g')) ?? []),
);

/** The type is still there, and has no new parent that could hold the member. */
function hasLeftItsType(lost: LostFact): boolean {
  const {
    fact: { owner, name, visible },
    file,
  } = lost;
  if (!visible || !file.has.parsed || membersOf(file.has, owner).length === 0) return false;
  return gainedParents(lost).length === 0 && !parentsOf(file.has, owner).some((parent) => has(file.has, parent, name));
}

export const typeMembers: Kind = async (scene) => {
  const files = await scene.factChanges();
  const lost = groupBy(lostFacts(files, 'member').filter(hasLeftItsType), ({ fact }) => fact.name);
  const find = termFinder(new Set(lost.keys()));
  const claims: Claim[] = files.flatMap((file) => noLongerOptional(file, scene.pages));
  for (const page of scene.pages) {
    for (const place of find(page.text).filter((one) => page.isInCode(one))) {
      const [all, { left }] = [lost.get(place.term) ?? [], page.around(place)];
      const likeliest = unique([
        ...all.filter(({ fact }) => left.includes(fact.owner)),
        ...all.slice(0, MOST_TYPES_TRIED),
      ]);
      for (const one of likeliest) {
        const {
          fact,
          file: { before },
        } = one;
        if (belongsToAnother(before.path, page, scene) || !(await isOfType(page, place, one, scene))) continue;
        claims.push(
          accuse({
            ...place,
            page,
            subject: subjectOfMember(one),
            paths: [before.path],
            before: before.lineOf(fact),
            owner: fact.owner,
          }),
        );
        break;
      }
    }
  }
  return claims;
};

/** The page names the type before the dot, or uses or lists several of its other members in the same way. */
async function isOfType(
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
  // A page for contributors that declares the type has copied it.
  const isCopied = page.isForContributors && (await originOf(page, owner)).isDeclared;
  const isSpelled = [receiver, fence?.declared.get(receiver ?? ''), `${takers[0]?.callee.join('')}Props`].includes(
    owner,
  );
  const isNamed =
    isTaken || (isSpelled && isCopied) || (await givesType(path, type)) || isBesideItsTool(page, place, owner, file);
  // Of a type that is not exported, only a function that takes it shows the members.
  if ((isSpelled && !isNamed) || (!isTaken && !declarationsOf(file.had, owner).some(({ visible }) => visible)))
    return false;

  const keys = fence?.objects.find((object) => object.some((key) => fence.at + key.start === place.start));
  const list = memberListAt(page, place);
  if (list?.owner !== undefined && list.owner !== owner) return false;
  const used = receiver ? usedOn(page, receiver) : unique(list?.names ?? keys?.map((key) => key.name) ?? []);
  const siblings = used.slice(0, MOST_SIBLINGS).filter((other) => other !== name);
  const known = siblings.filter((other) => has(file.had, owner, other));
  if (!isNamed && (known.length < LEAST_SIBLINGS || known.length < siblings.length * LEAST_KNOWN_KEYS)) return false;

  // Another type, or another file of this one, may fit the page as well.
  const product = await scene.codebase.product();
  const isSureOfType = isNamed || list?.owner !== undefined;
  // A loader may still read the key by hand.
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
      (!isSureOfType && known.every((sibling) => has(other.among, other.fact.owner, sibling)))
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
  const fitOf = (type: string): number => keys.filter((key) => has(now, type, key)).length;
  return now.facts.some(
    (fact) => fact.kind === 'member' && keys.includes(fact.name) && fitOf(fact.owner) > fitOf(owner),
  );
}

/** A fence that spells the type out, and marks a member as optional that is now required. */
function noLongerOptional({ before, after, had, has: now }: FactChanges, pages: readonly Page[]): Claim[] {
  const required = now.facts.filter(
    ({ kind, owner, name, required }) =>
      kind === 'member' && required && membersOf(had, owner).some((old) => old.name === name && !old.required),
  );
  return required.flatMap((fact) =>
    pages.flatMap((page) =>
      termFinder(new Set([fact.name]))(page.text)
        .filter(
          ({ start, end }) =>
            /^\?[:(]/.test(page.text.slice(end, end + 2)) &&
            page.text.slice(page.codeAt(start)?.start ?? start, start).includes(` ${fact.owner}`),
        )
        .map((place) =>
          accuse({ ...place, page, subject: 'required', paths: [before.path], after: after.lineOf(fact) }),
        ),
    ),
  );
}
