import { groupBy, unique } from '../../base/collections.js';
import { type FactChanges, type LostFact, lostFacts } from '../../change/fact-changes.js';
import { declarationsOf, gainedParents, hasMember, membersOf, parentsOf } from '../../change/type-facts.js';
import { accuse, type Claim, subjectOfMember } from '../claim.js';
import { isOfType } from '../member-ties.js';
import { belongsToAnother } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** Options, fields and methods that left their type, while the word lives on elsewhere. */

/** This keeps the work linear where a generated file loses a name from hundreds of types. */
const MOST_TYPES_TRIED = 20;
const SET_BY_METHOD = /\b(?:self|this)\.\0(?::[^=\n]*)? = /;
const PROPS_OF_ELEMENT = /HTMLAttributes$|^ComponentProps/;
const ATTRIBUTE_OF_HTML =
  /^(?:id|className|style|children|title|name|type|value|disabled|placeholder|on(?:Click|Change|Blur|Focus))$/;
const OPENS_OR_ENDS_TYPE = /(?<=\b(?:interface|type|class) )[\w$]+|^\}/gm;

/** The type is still there, and has no new parent that could hold the member. */
function hasLeftItsType(lost: LostFact): boolean {
  const {
    fact: { owner, name, visible },
    file,
  } = lost;
  if (!visible || !file.has.parsed || membersOf(file.has, owner).length === 0 || file.after.holds(name, SET_BY_METHOD))
    return false;
  const givesIt = (parent: string): boolean =>
    hasMember(file.has, parent, name) || (PROPS_OF_ELEMENT.test(parent) && ATTRIBUTE_OF_HTML.test(name));
  return gainedParents(lost).length === 0 && !parentsOf(file.has, owner).some(givesIt);
}

export const typeMembers: Kind = async (scene) => {
  const files = await scene.factChanges();
  const lost = groupBy(lostFacts(files, 'member').filter(hasLeftItsType), ({ fact }) => fact.name);
  const claims: Claim[] = files.flatMap((file) => noLongerOptional(file, scene));
  for (const [page, place] of scene.mentionsOf(lost.keys())) {
    if (!page.isInCode(place)) continue;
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
  return claims;
};

/** A fence that spells the type out, and marks a member as optional that is now required. */
function noLongerOptional({ before, after, had, has: now }: FactChanges, scene: Scene): Claim[] {
  const required = now.facts.filter(
    ({ kind, owner, name, required }) =>
      kind === 'member' && required && membersOf(had, owner).some((old) => old.name === name && !old.required),
  );
  return required
    .filter(({ owner }) => declarationsOf(now, owner).some(({ visible }) => visible))
    .flatMap((fact) =>
      [...scene.mentionsOf([fact.name])]
        .filter(
          ([page, { start, end }]) =>
            /^\?[:(]/.test(page.text.slice(end, end + 2)) &&
            page.text
              .slice(page.codeAt(start)?.start ?? start, start)
              .match(OPENS_OR_ENDS_TYPE)
              ?.at(-1) === fact.owner,
        )
        .map(([page, place]) =>
          accuse({ ...place, page, subject: 'required', paths: [before.path], after: after.lineOf(fact) }),
        ),
    );
}
