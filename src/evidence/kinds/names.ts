import { groupBy, once, remember, unique } from '../../base/collections.js';
import { isCodeShaped, isCompound, termFinder, type TermMatch } from '../../base/terms.js';
import { hasPhrase } from '../../base/word-search.js';
import { changedLinesOf } from '../../change/comparison.js';
import { type FactChanges, gainedPackage, type LostFact } from '../../change/fact-changes.js';
import { gainedParents } from '../../change/type-facts.js';
import { renamedFact } from '../../change/successors.js';
import type { Fact, FactKind } from '../../code/facts.js';
import { isCode } from '../../code/read-code.js';
import { isInComment } from '../../pages/fences.js';
import type { Page } from '../../pages/page.js';
import { accuse, type Claim, type Citation, point, rewrite, type Subject, subjectOfMember } from '../claim.js';
import { isOurName } from '../name-ties.js';
import { isOwnModule, isTakenFromUs } from '../own-packages.js';
import { belongsToAnother } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** Names that the product declared, and that none of its code holds any more. This works in any language. */

/** The most telling first. A `setting` here is a word that the code only had as a string or a key. */
const SUBJECTS: [FactKind, Subject][] = [
  ['tool', 'tool'],
  ['variable', 'variable'],
  ['definition', 'export'],
  ['member', 'option'],
  ['parameter', 'parameter'],
  ['setting', 'name'],
];
const rankOf = ({ kind, visible }: Fact): number =>
  SUBJECTS.findIndex(([one]) => one === kind) + (visible ? 0 : SUBJECTS.length);
const SHORT_NAME = 2;
const AS_TYPE = /\b(?:class|interface|type|struct|enum|trait|const) \0/;
const GOES_ON_AS_PATH = /^(?:\/(?!>)|-\w|(?:\.(?:test|spec|stories))?\.(?:[cm]?[jt]sx?|md|py|go|rs|json)\b)/;
const STRING_OR_KEY = /(?<=["'`])[A-Za-z_][\w-]{3,99}(?=["'`])|(?<= {2}|\t)[A-Za-z_]\w{3,99}(?=: )/g;

export const names: Kind = async (scene) => {
  const files = (await scene.factChanges()).filter(({ before }) => isCode(before.path));
  const lost = groupBy(
    files.flatMap(namesLostBy).sort((a, b) => rankOf(a.fact) - rankOf(b.fact)),
    ({ fact }) => fact.name,
  );
  const wasDocumented = once(() => leftDocuments(scene, termFinder(new Set(lost.keys()))));
  const heirs = new Map<LostFact, ReturnType<typeof renamedFact>>();

  const claims: Claim[] = [];
  for (const [page, place] of scene.mentionsOf(lost.keys())) {
    const losses = (lost.get(place.term) ?? []).filter(({ file }) => !belongsToAnother(file.before.path, page, scene));
    const one =
      losses.find(({ file }) => page.hasSource(file.before.path)) ??
      losses.find(({ fact, file }) => fact.kind !== 'setting' && scene.reliesOn(page, file.before.path)) ??
      losses[0];
    if (!one || (await livesOn(one, scene)) || !isWrittenAsName(page, place)) continue;
    const holders = losses.map(({ file }) => file.before.path);
    const isImported = await isTakenFromUs(place.term, page, scene.codebase, holders);
    if (isImported === false || (await cameFromElsewhere(losses, page, scene))) continue;

    const { fact, file } = one;
    const mention: Citation = {
      ...place,
      page,
      subject: subjectOf(one),
      paths: [file.before.path],
      before: file.before.lineOf(fact),
    };
    const alike = unique([one, ...losses.filter((other) => rankOf(other.fact) === rankOf(fact))]);
    const use = { ...one, ...mention, alike, wasDocumented: wasDocumented().has(place.term) };
    if (!isImported && !(await isOurName(use, scene))) claims.push(point(mention));
    else {
      const heir = remember(heirs, one, () => renamedFact(one));
      // Two types may each have lost the name, for another successor.
      const agrees = ({ fact: { owner }, file: { gained } }: LostFact): boolean =>
        owner === fact.owner || gained.some((fresh) => fresh.name === heir?.name && fresh.owner === owner);
      claims.push(
        rewrite(
          accuse({ ...mention, after: heir && file.after.lineOf(heir.fact) }),
          alike.every(agrees) ? heir : undefined,
        ),
      );
    }
  }
  return claims;
};

/** A name in capitals may be a setting or a variable now, which a data file can use anywhere. */
async function livesOn(lost: LostFact, { codebase }: Scene): Promise<boolean> {
  const [{ kind, name }, product] = [lost.fact, await codebase.product()];
  const needsCode = (kind === 'definition' || subjectOf(lost) === 'method') && /[a-z]/.test(name);
  return (needsCode ? product?.holdsAsCode(name) : product?.holds(name)) !== false;
}

function subjectOf(lost: LostFact): Subject {
  const { kind, visible } = lost.fact;
  if (kind === 'member') return subjectOfMember(lost);
  return (kind !== 'definition' || visible ? SUBJECTS.find(([one]) => one === kind)?.[1] : undefined) ?? 'name';
}

function namesLostBy(file: FactChanges): LostFact[] {
  const declared = file.lost.filter(({ kind }) => kind !== 'setting' && SUBJECTS.some(([one]) => one === kind));
  const spelled = new Map([...file.had.bare.matchAll(STRING_OR_KEY)].map(({ 0: name, index }) => [name, index]));
  const loose = [...spelled]
    .filter(([name]) => isCompound(name))
    .map(([name, start]): Fact => {
      return { kind: 'setting', name, owner: '', visible: false, start, end: start + name.length };
    });
  const kept = new Set(file.after.bare().match(/[\w$]+(?:-\w+)*/g));
  return [...declared, ...loose]
    .filter(({ name }) => name.length > SHORT_NAME && !kept.has(name))
    .map((fact) => ({ fact, file }));
}

/** The names that the same change took out of a document too, which shows that they were public and ours. */
function leftDocuments({ comparison }: Scene, find: (text: string) => TermMatch[]): Set<string> {
  const documents = comparison.shrunk.filter(({ role, exists }) => role === 'document' && exists);
  return new Set(
    documents.flatMap((file) => {
      const removed = find(changedLinesOf(file).removed.join('\n')).map(({ term }) => term);
      return removed.filter((term) => !hasPhrase(file.after ?? '', term));
    }),
  );
}

/** Not as part of a path or a flag. A plain word counts only as a call, or as a code span of its own. */
function isWrittenAsName(page: Page, place: TermMatch): boolean {
  const { left, right } = page.around(place);
  if (/[\w.@~-][/-]$/.test(left.slice(-2)) || GOES_ON_AS_PATH.test(right)) return false;
  if (isCodeShaped(place.term) || left.endsWith('__')) return true;
  if (!page.isInCode(place) || isInComment(page, place)) return false;
  return isCompound(place.term) || right.startsWith('(') || (left.endsWith('`') && right.startsWith('`'));
}

/** Whether a dependency may still have the name: our files only imported it, or its type now comes from a library. */
async function cameFromElsewhere(losses: readonly LostFact[], page: Page, { codebase }: Scene): Promise<boolean> {
  const importedFrom = ({ fact, file }: LostFact): string | undefined =>
    file.had.imports.find(({ name, local }) => name === fact.name || local === fact.name)?.module;
  const wasDeclared = losses.some((one) => one.fact.kind === 'definition' && one.fact.visible && !importedFrom(one));
  const product = await codebase.product();
  const isOfLibrary = (type: string): boolean => !product?.holding(type).some((file) => file.holds(type, AS_TYPE));
  for (const one of losses) {
    const { fact, file } = one;
    if (gainedParents(one).some(isOfLibrary) && !renamedFact(one)) return true;
    // Its whole type may have gone to a package, which the file now takes it from.
    const isKin = ({ kind, owner }: Fact): boolean => kind === 'member' && owner === fact.owner;
    if (fact.kind === 'member' && gainedPackage(file) && !file.has.facts.some(isKin)) return true;
    const module = wasDeclared ? undefined : importedFrom(one);
    if (module && !module.startsWith('.') && !(await isOwnModule(module, page, codebase))) return true;
  }
  return false;
}
