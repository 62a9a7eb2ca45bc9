import { groupBy, once, remember } from '../../base/collections.js';
import { isCodeShaped, isCompound, partsOf, termFinder, type TermMatch } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import { changedLinesOf } from '../../change/comparison.js';
import { type FactChanges, gainedPackage, type LostFact } from '../../change/fact-changes.js';
import { renamedFact } from '../../change/successors.js';
import type { Fact, FactKind } from '../../code/facts.js';
import { isCode } from '../../code/read-code.js';
import { fenceOf, isInComment } from '../../pages/fences.js';
import { invocationsIn } from '../../pages/invocations.js';
import type { Page } from '../../pages/page.js';
import { roleOf } from '../../tree/roles.js';
import { accuse, type Claim, type Citation, point, rewrite, type Subject, subjectOfMember } from '../claim.js';
import {
  belongsToAnother,
  isAbout,
  isAtHome,
  isOwnModule,
  isOwnProgram,
  isTakenFromUs,
  ownPrograms,
  skillAround,
  WORDS_OF_UNIQUE_NAME,
} from '../ownership.js';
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
const STRING_OR_KEY = /(?<=["'`])[A-Za-z_][\w-]{3,99}(?=["'`])|(?<= {2}|\t)[A-Za-z_]\w{3,99}(?=: )/g;
const AS_BLANK = /\w=\0|[<{$]\0/;
/** Variables of the system, a runtime or a build tool, which mean the same when this code stops reading them. */
const SYSTEM_VARIABLE =
  /^(?:(?:LD|DYLD|XDG|LC|SSH|SSL|GIT|GITHUB|RUNNER|NODE|NPM|CARGO|RUST|CGO|JAVA|DOCKER|CUDA)_\w+|PYTHON[A-Z]+|(?:HTTPS?|NO|ALL)_PROXY|(?:NO|FORCE)_COLOR|WAYLAND_DISPLAY|VIRTUAL_ENV)$/;
/** A single word that is shorter than this is in everyone's code. */
const LEAST_LETTERS = 6;

export const names: Kind = async (scene) => {
  const files = (await scene.factChanges()).filter(({ before }) => isCode(before.path));
  const lost = groupBy(
    files.flatMap(namesLostBy).sort((a, b) => rankOf(a.fact) - rankOf(b.fact)),
    ({ fact }) => fact.name,
  );
  const find = termFinder(new Set(lost.keys()));
  const wasDocumented = once(() => leftDocuments(scene, find));
  const heirs = new Map<LostFact, ReturnType<typeof renamedFact>>();

  const claims: Claim[] = [];
  for (const page of scene.pages) {
    for (const place of find(page.text)) {
      const losses = (lost.get(place.term) ?? []).filter(
        ({ file }) => !belongsToAnother(file.before.path, page, scene),
      );
      const one = losses.find(({ file }) => page.hasSource(file.before.path)) ?? losses[0];
      if (!one || !isWrittenAsName(page, place) || (await scene.codebase.product())?.holds(place.term) !== false)
        continue;
      const isImported = await isTakenFromUs(place.term, page, scene.codebase);
      if (isImported === false || (await cameFromElsewhere(losses, page, scene))) continue;

      const { fact, file } = one;
      const mention: Citation = {
        ...place,
        page,
        subject: subjectOf(one),
        paths: [file.before.path],
        before: file.before.lineOf(fact),
      };
      if (!isImported && !(await isOurs(one, mention, wasDocumented().has(place.term), scene)))
        claims.push(point(mention));
      else {
        const heir = remember(heirs, one, () => renamedFact(one));
        claims.push(rewrite(accuse({ ...mention, after: heir && file.after.lineOf(heir.fact) }), heir));
      }
    }
  }
  return claims;
};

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
    .filter(({ name }) => name.length > 2 && !kept.has(name))
    .map((fact) => ({ fact, file }));
}

/** The names that the same change took out of a document too, which shows that they were public and ours. */
function leftDocuments({ comparison }: Scene, find: (text: string) => TermMatch[]): Set<string> {
  const documents = comparison.shrunk.filter(({ role, exists }) => role === 'document' && exists);
  return new Set(
    documents.flatMap((file) => {
      const removed = find(changedLinesOf(file).removed.join('\n')).map(({ term }) => term);
      return removed.filter((term) => !file.after?.includes(term));
    }),
  );
}

/** Not as part of a path or a flag. A plain word counts only as a call, or as a code span of its own. */
function isWrittenAsName(page: Page, place: TermMatch): boolean {
  const { left, right } = page.around(place);
  if (/[\w-][/-]$/.test(left.slice(-2)) || /^(?:[/-]\w|\.(?:[cm]?[jt]sx?|md|py|go|rs|json)\b)/.test(right))
    return false;
  if (isCodeShaped(place.term) || left.endsWith('__')) return true;
  if (!page.isInCode(place) || isInComment(page, place)) return false;
  return isCompound(place.term) || right.startsWith('(') || (left.endsWith('`') && right.startsWith('`'));
}

/** A file took the name from a dependency, which may well still have it. */
async function cameFromElsewhere(losses: readonly LostFact[], page: Page, { codebase }: Scene): Promise<boolean> {
  for (const { fact, file } of losses) {
    // Its whole type may have gone to a package, which the file now takes it from.
    const hasKin = file.has.facts.some(({ kind, owner }) => kind === 'member' && owner === fact.owner);
    if (fact.kind === 'member' && !hasKin && gainedPackage(file)) return true;
    const module = file.had.imports.find(({ name, local }) => name === fact.name || local === fact.name)?.module;
    if (module && !module.startsWith('.') && !(await isOwnModule(module, page, codebase))) return true;
  }
  return false;
}

async function isOurs(
  { fact, file }: LostFact,
  mention: Citation,
  wasDocumented: boolean,
  scene: Scene,
): Promise<boolean> {
  const { page, term, start } = mention;
  const { path } = file.before;
  const words = partsOf(term).length;
  const isRelied = scene.reliesOn(page, path);
  // Tests may read a variable of their own, and in history they would long since have failed on a name that is gone.
  // An example shares names with the libraries around it, as the repository's own examples then do.
  const isInExample = page.codeAt(start)?.language !== undefined;
  const mayLiveInTests =
    fact.kind === 'variable' ||
    scene.isOfHistory ||
    roleOf(path) !== 'product' ||
    (isInExample && !isRelied && words < WORDS_OF_UNIQUE_NAME);
  if (mayLiveInTests && (await scene.codebase.samples())?.holds(term)) return false;
  if (fact.kind !== 'definition' && SYSTEM_VARIABLE.test(term) && !page.hasSource(path)) return false;
  // A library reads its own credential, and the code then only speaks of it.
  if (fact.kind === 'variable' && /_(?:KEY|TOKEN)$/.test(term) && file.after.text.includes(term)) return false;
  if (fact.kind === 'variable' && (await isSetByAnother(mention, scene))) return false;
  // The page has its reader fill in a blank of that name.
  if (fact.kind === 'setting' && /^[A-Z_]+$/.test(term) && hasWord(page.text, term, AS_BLANK)) return false;
  // A script's own variable, which the example sets for itself.
  if (fact.kind === 'definition' && isInExample && page.text.startsWith('=', mention.end)) return false;
  // A suffix may now be joined on.
  if (fact.kind === 'setting' && file.after.quotes(term.replace(/^_|_$/g, ''))) return false;
  const isCalled = page.text.startsWith('(', mention.end);
  if (!isCalled && (await isVariableOfExample(page, start, fact))) return false;
  // A skill's script does not own the formats that it reads, and a type that went whole may now come from a dependency.
  const isOfScript = skillAround(path, scene.codebase) !== undefined;
  const hasLostItsType = fact.kind === 'member' && !file.after.holds(fact.owner.split('.')[0] ?? '');
  if (fact.kind === 'setting' || (fact.kind === 'member' && (isOfScript || hasLostItsType))) {
    // A skill's script may only have checked for a word that the skill itself defines.
    if (!page.isInCode(mention) || (isOfScript && page.passageAt(start)?.kind === 'heading')) return false;
    if (wasDocumented || (page.hasSource(path) && (!isInExample || fact.kind === 'member'))) return true;
    const isOwnString = fact.kind === 'setting' && !isOfScript && term.includes('_') && file.before.quotes(term);
    return isOwnString && !isInExample && isAtHome(page, scene.codebase);
  }
  const isKnownFile = isRelied || wasDocumented || (await isAbout(page, file.before, scene, term));
  if (words === 1)
    return (
      fact.visible &&
      (isRelied || (isKnownFile && isCalled)) &&
      (term.length >= LEAST_LETTERS || fact.kind === 'definition')
    );
  if (fact.kind === 'tool' || isRelied || (await isBesideOurProgram(page, start, scene))) return true;
  const isProperNoun = !page.isInCode(mention) && /^[A-Z][a-z]/.test(term);
  const standsOut = words >= WORDS_OF_UNIQUE_NAME || (!isInExample && fact.visible && fact.kind !== 'parameter');
  if (isKnownFile) return standsOut || wasDocumented || (fact.visible && (fact.kind === 'definition' || isCalled));
  // The examples of a skill for contributors call this repository's code.
  const isOwnCall = page.isForContributors && isCalled && fact.visible;
  return (standsOut || isOwnCall) && !isProperNoun && (await isAtHome(page, scene.codebase));
}

/** The line names the program that `VENDOR_SHELL` is called after, which is not ours, and asks whether it is set. */
async function isSetByAnother({ page, term, start, end }: Citation, { codebase }: Scene): Promise<boolean> {
  const [[vendor = ''], { left, right }] = [partsOf(term), page.around({ start, end })];
  const isNamed = hasWord(`${left} ${right}`.toLowerCase(), vendor);
  return isNamed && /\bis set\b/.test(right) && !(await ownPrograms(codebase)).has(vendor);
}

/** An example passes `tokenIn` around without saying what it is. Only a key or a member could be our option. */
async function isVariableOfExample(page: Page, start: number, { kind }: Fact): Promise<boolean> {
  const fence = await fenceOf(page, page.codeAt(start));
  const read = fence?.reads.find((one) => fence.at + one.start === start);
  const isKey = fence?.objects.some((keys) => keys.some((key) => key.start === read?.start));
  return read !== undefined && read.of === undefined && (kind === 'member' || kind === 'parameter') && !isKey;
}

/** A field that a line picks from the output of this repository's program, as `kit list | jq .total_count` does. */
async function isBesideOurProgram(page: Page, start: number, { codebase }: Scene): Promise<boolean> {
  const onLine = page.text.charAt(start - 1) === '.' ? invocationsIn(page) : [];
  const first = onLine.find((one) => page.lineAt(one.start) === page.lineAt(start) && one.commands.length > 0);
  return first !== undefined && isOwnProgram(first, page, codebase);
}
