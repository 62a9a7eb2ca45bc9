import { groupBy, remember } from '../../base/collections.js';
import { lineAround, partsOf, sieveFor } from '../../base/terms.js';
import { type LostFact, lostFacts } from '../../change/fact-changes.js';
import type { FileVersion } from '../../change/file-version.js';
import { renamedFact } from '../../change/successors.js';
import type { Fact, Word } from '../../code/facts.js';
import { isCode } from '../../code/read-code.js';
import { type Invocation, invocationsIn } from '../../pages/invocations.js';
import type { Page } from '../../pages/page.js';
import { accuse, type Claim, type Citation, point, rewrite } from '../claim.js';
import { kebab, runsOwnerOf, spellingsOf } from '../command-owners.js';
import { belongsToAnother, isOwnProgram, reaches } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** Flags that this repository's commands no longer take. */

const LONG_FLAG = /(?<![\w-])--([a-zA-Z]\w*(?:-\w+)*)/g;
const BUILT_INTO_PARSERS = /^(?:help|version|h|v|V)$/;
const RUNS_SCRIPTS = /^(?:npm|pnpm|yarn|bun|cargo)$/;

/** A flag on a page. `invocation` is its own command line, or for one that stands alone, the last one before it. */
interface FlagUse extends Word {
  invocation?: Invocation;
  standsAlone: boolean;
}

/** `isDeclared` is false for a flag that the code spelled out in no form that a parser knows. */
type LostFlag = LostFact & { isDeclared: boolean };

const keyOf = (flag: string): string => (/^-*\w$/.test(flag) ? flag.slice(-1) : kebab(flag));

export const flags: Kind = async (scene) => {
  const lost = groupBy(await lostFlags(scene), ({ fact }) => keyOf(fact.name));
  const mayName = sieveFor([...lost.values()].flat().flatMap(({ fact }) => [`-${fact.name}`, `-${kebab(fact.name)}`]));
  const verdicts = new Map<string, Promise<boolean>>();
  const claims: Claim[] = [];
  for (const page of scene.pages.filter(({ text }) => mayName(text))) {
    for (const use of usesIn(page).filter(({ name }) => lost.has(keyOf(name)))) {
      const { invocation, standsAlone, start, end, name: term } = use;
      const isOurs = invocation !== undefined && (await runsOurs(invocation, page, scene));
      const isDeclaredByExample = page.text.includes(`('${term}`) || page.text.includes(`("${term}`);
      if ((!standsAlone && !isOurs) || isDeclaredByExample) continue;
      const words = isOurs ? [invocation.program, ...invocation.commands].map(({ name }) => name) : [];
      const losses = (lost.get(keyOf(term)) ?? []).filter(({ file: { before } }) =>
        isOurs && !standsAlone
          ? reaches(invocation, before.path, page, scene)
          : !belongsToAnother(before.path, page, scene),
      );
      const one = losses.find(({ fact, file }) => runsOwnerOf(fact, file.before.path, words)) ?? losses[0];
      if (!one) continue;
      const { fact, file } = one;
      if (!(await remember(verdicts, [term, file.before.path, ...words].join(' '), () => isGone(one, words, scene))))
        continue;

      const mention: Citation = {
        page,
        start,
        end,
        subject: 'flag',
        term,
        paths: [file.before.path],
        before: file.before.lineOf(fact),
      };
      const isTied = standsAlone ? one.isDeclared && (await isOursAlone(use, isOurs, one, page, scene)) : true;
      const heir = one.isDeclared && term.startsWith('--') ? renamedFact(one) : undefined;
      const successor = heir && heir.name.length > 1 ? { ...heir, name: `--${heir.name}` } : undefined;
      claims.push(
        isTied
          ? rewrite(accuse({ ...mention, after: heir && file.after.lineOf(heir.fact) }), successor)
          : point(mention),
      );
    }
  }
  return claims;
};

async function lostFlags({ factChanges }: Scene): Promise<LostFlag[]> {
  const files = (await factChanges()).filter(({ before }) => isCode(before.path));
  const declared = lostFacts(files, 'flag').map((one) => ({ ...one, isDeclared: true }));
  const spelled = files.flatMap((file) => {
    const kept = new Set(file.after.bare().match(LONG_FLAG));
    return [...file.had.bare.matchAll(LONG_FLAG)].flatMap(({ 0: flag, 1: name = '', index: start }) => {
      const fact: Fact = { kind: 'flag', name, owner: '', visible: true, start, end: start + flag.length };
      return kept.has(flag) || !kept.add(flag) ? [] : { fact, file, isDeclared: false };
    });
  });
  return [...declared, ...spelled].filter(({ fact }) => !BUILT_INTO_PARSERS.test(fact.name));
}

const known = new WeakMap<Page, FlagUse[]>();

function usesIn(page: Page): FlagUse[] {
  return remember(known, page, () => {
    const all = invocationsIn(page).filter(({ program, rest }) => /^[\w.$@~{]/.test(program.name) && rest.length > 0);
    const given = all.flatMap((invocation) =>
      invocation.flags.map((flag) => ({ ...flag, invocation, standsAlone: false })),
    );
    const taken = new Set(given.map(({ start }) => start));
    const alone = [...page.text.matchAll(LONG_FLAG)].flatMap(({ 0: name, index: start }) => {
      const { headings } = page.passageAt(start) ?? {};
      const last = all.findLast((one) => one.end <= start);
      const lastPassage = last && page.passageAt(last.start);
      const isInSection =
        lastPassage?.headings === headings ||
        (lastPassage?.kind === 'heading' && lastPassage.headings.length < (headings?.length ?? 0));
      return taken.has(start) || page.text.startsWith(':', start + name.length)
        ? []
        : { name, start, end: start + name.length, invocation: isInSection ? last : undefined, standsAlone: true };
    });
    return [...given, ...alone];
  });
}

/** `npm run x -- --flag` hands its flags to this repository's code too. */
async function runsOurs(invocation: Invocation, page: Page, { codebase }: Scene): Promise<boolean> {
  const handsOver = RUNS_SCRIPTS.test(invocation.program.name) && invocation.rest.some(({ name }) => name === '--');
  return (
    (handsOver && page.isForContributors && invocation.rest.some(({ name }) => name === 'run')) ||
    isOwnProgram(invocation, page, codebase)
  );
}

/** A flag that stands alone is ours when the skill is about our program, and shows that flag with no other. */
async function isOursAlone(
  use: FlagUse,
  followsOurs: boolean,
  { file }: LostFlag,
  page: Page,
  scene: Scene,
): Promise<boolean> {
  for (const other of usesIn(page))
    if (
      other.name === use.name &&
      !other.standsAlone &&
      other.invocation &&
      !(await runsOurs(other.invocation, page, scene))
    )
      return false;
  // A comment may give any program's command.
  const isBesideOurs = followsOurs && page.lineAt(use.invocation?.start ?? 0) === page.lineAt(use.start);
  if (
    page.codeAt(use.start)?.language !== undefined &&
    !isBesideOurs &&
    !lineAround(page.text, use.start).startsWith('-')
  )
    return false;
  if (followsOurs || scene.reliesOn(page, file.before.path)) return true;
  if (use.invocation) return false;
  for (const invocation of invocationsIn(page))
    if (invocation.rest.length > 0 && (await isOwnProgram(invocation, page, scene.codebase))) return true;
  return false;
}

/** No code takes the flag for these words. That another command has one of the same name is no matter. */
async function isGone({ fact, file, isDeclared }: LostFlag, words: readonly string[], scene: Scene): Promise<boolean> {
  const product = await scene.codebase.product();
  if (!product) return false;
  const isShort = fact.name.length === 1;
  const positive = fact.name.replace(/^no-/, '');
  const holders = isShort
    ? [file.after]
    : [...new Set(spellingsOf(positive).flatMap((word) => product.holding(word)))].filter(({ path }) => isCode(path));
  if (!isDeclared) return holders.length === 0;

  const isFlag = ({ kind, name }: Fact): boolean =>
    kind === 'flag' && [keyOf(fact.name), keyOf(positive)].includes(keyOf(name));
  const spells = (one: FileVersion): boolean => new RegExp(`(?<![\\w-])--?${fact.name}(?![\\w-])`).test(one.bare());
  const mayDeclare = holders.filter(
    (one) =>
      spells(one) ||
      (/flag|option|arg/i.test(one.text) &&
        (one.quotes(positive) || new RegExp(`\\b(?:${spellingsOf(positive).join('|')})\\b"?: `).test(one.text))),
  );
  const declarations = await product.factsIn(mayDeclare, isShort ? '-' : (partsOf(positive)[0] ?? ''), isFlag);
  if (!declarations) return false;
  if (declarations.length === 0) {
    // It may now be declared in a way that no parser here knows.
    const stillHasFlags = file.has.facts.some(({ kind }) => kind === 'flag');
    if (isShort) return stillHasFlags && !spells(file.after);
    const isUnknownForm = (one: FileVersion): boolean =>
      spells(one) || ((!stillHasFlags || positive.includes('-')) && one.quotes(positive));
    return (
      !holders.some(isUnknownForm) &&
      (stillHasFlags || !spellingsOf(positive).some((word) => isKeyIn(file.after, word)))
    );
  }
  const hadIt = ({ path }: FileVersion): boolean =>
    scene.comparison.byPath.get(path)?.before?.includes(positive) ?? !scene.comparison.byPath.has(path);
  return (
    runsOwnerOf(fact, file.before.path, words) === true &&
    declarations.every((other) => runsOwnerOf(other.fact, other.file.path, words) === false && hadIt(other.file))
  );
}

/** As a key, a field or a string of its own, and not as a word of some message. */
const isKeyIn = (file: FileVersion, word: string): boolean =>
  file.quotes(word) || new RegExp(`[.{,]\\s*${word}\\b|^[ \\t]*${word}\\b`, 'm').test(file.bare());
