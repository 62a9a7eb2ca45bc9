import { groupBy, oncePerPair, remember } from '../../base/collections.js';
import { kebab, sieveFor } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import { lostFacts } from '../../change/fact-changes.js';
import { renamedFact } from '../../change/successors.js';
import type { Fact } from '../../code/facts.js';
import { isCode } from '../../code/read-code.js';
import { type FlagUse, flagUsesIn, LONG_FLAG } from '../../pages/flag-uses.js';
import { invocationsIn } from '../../pages/invocations.js';
import type { Page } from '../../pages/page.js';
import { accuse, type Citation, type Claim, point, rewrite } from '../claim.js';
import { completionOf, runsOwnerOf, spellingsOf } from '../command-owners.js';
import { isGone, keyOf, type LostFlag, type Taker } from '../gone-flags.js';
import { belongsToAnother, isAtHome, isUniqueName } from '../ownership.js';
import { isSeparateScript, reaches, runsOurs, scriptRunBy } from '../programs.js';
import type { Kind, Scene } from '../scene.js';

/** Flags that this repository's commands no longer take. */

const AS_KEY_OF_SCHEMA = /\0: (?:z\.\w+\(|\{ type: )/;
const BUILT_INTO_PARSERS = /^(?:help|version|h|v|V)$/;

export const flags: Kind = async (scene) => {
  const lost = groupBy(await lostFlags(scene), ({ fact }) => keyOf(fact.name));
  const mayName = sieveFor([...lost.values()].flat().flatMap(({ fact }) => [`-${fact.name}`, `-${kebab(fact.name)}`]));
  const verdicts = new Map<string, Promise<boolean>>();
  const claims: Claim[] = [];
  for (const page of scene.pages.filter(({ text }) => mayName(text))) {
    const complete = await completionOf(page, scene.codebase);
    const uses = flagUsesIn(page)
      .filter(({ name }) => lost.has(keyOf(name)))
      .map((use) => ({ ...use, invocation: use.invocation && complete(use.invocation) }));
    const usesOf = groupBy(uses, ({ name }) => name);
    for (const use of uses) {
      const { invocation, standsAlone, isOfCommand, start, end, name: term } = use;
      const isOurs = invocation !== undefined && (await runsOurs(invocation, page, scene.codebase));
      if ((isOfCommand && !isOurs && !standsAlone) || isDeclaredByExample(page, term)) continue;

      const taker: Taker =
        isOurs && isOfCommand
          ? {
              words: [invocation.program, ...invocation.commands].map(({ name }) => name),
              mayBeIn: (path) => reaches(invocation, path, page, scene.codebase),
            }
          : { words: [], mayBeIn: (path) => !belongsToAnother(path, page, scene) };
      const script = invocation && isOfCommand ? scriptRunBy(invocation, page, scene.codebase) : undefined;
      const product = script === undefined ? undefined : await scene.codebase.product();
      const losses = (lost.get(keyOf(term)) ?? []).filter(
        (one) =>
          taker.mayBeIn(one.file.before.path) &&
          !keepsSpelling(one, term) &&
          !isSeparateScript(one.file.before, script, product),
      );
      const one =
        losses.find(({ fact, file, isDeclared }) => isDeclared && runsOwnerOf(fact, file.before.path, taker.words)) ??
        losses[0];
      // The verdict on a program's flag is shared by all pages. That on a script's or a lone flag depends on the page.
      const asker = taker.words.length > 0 && script === undefined ? one?.file.before.path : page.file;
      if (!one || !(await remember(verdicts, [asker, term, ...taker.words].join(' '), () => isGone(one, taker, scene))))
        continue;

      const { before, after } = one.file;
      const heir = one.isDeclared && term.startsWith('--') ? renamedFact(one) : undefined;
      const shown = { before: before.lineOf(one.fact), after: heir && after.lineOf(heir.fact) };
      const citation: Citation = { page, start, end, subject: 'flag', term, paths: [before.path], ...shown };
      const isTied =
        !standsAlone ||
        ((one.isDeclared || isOurs) &&
          (await isOursAlone(use, usesOf.get(term) ?? [], isOurs, before.path, page, scene)));
      const successor = heir && heir.name.length > 1 ? { ...heir, name: `--${heir.name}` } : undefined;
      claims.push(isTied ? rewrite(accuse(citation), successor) : point(citation));
    }
  }
  return claims;
};

/** `--dry-run` may go while `--dryRun` stays. */
const keepsSpelling = ({ fact, file }: LostFlag, flag: string): boolean =>
  flag.replace(/^-+/, '') !== fact.name && flag.startsWith('--') && file.after.holds(flag);

/** An example on the page declares the flag itself, as in `.option('--port')`, so the flag is not ours. */
const isDeclaredByExample = oncePerPair(
  ({ text }: Page, flag: string): boolean =>
    text.includes(`('${flag}`) ||
    text.includes(`("${flag}`) ||
    spellingsOf(flag.replace(/^-+/, '')).some((word) => hasWord(text, word, AS_KEY_OF_SCHEMA)),
);

async function lostFlags({ factChanges }: Scene): Promise<LostFlag[]> {
  const files = (await factChanges()).filter(({ before }) => isCode(before.path));
  const declared = lostFacts(files, 'flag').map((one) => ({ ...one, isDeclared: true }));
  const spelled = files.flatMap((file) => {
    const kept = new Set(file.after.bare().match(LONG_FLAG));
    return [...file.had.bare.matchAll(LONG_FLAG)].flatMap(({ 0: flag, 1: name = '', index: start }) => {
      const fact: Fact = { kind: 'flag', name, owner: '', visible: true, start, end: start + flag.length };
      return kept.has(flag) ? [] : { fact, file, isDeclared: false };
    });
  });
  return [...declared, ...spelled].filter(({ fact }) => !BUILT_INTO_PARSERS.test(fact.name));
}

const isGivenToAnother = oncePerPair(async (uses: readonly FlagUse[], page: Page, { codebase }: Scene) => {
  for (const { standsAlone, invocation, start } of uses) {
    if (!invocation) continue;
    const isBeside = invocation.commands.length > 1 && page.lineAt(invocation.start) === page.lineAt(start);
    if ((!standsAlone || isBeside) && !(await runsOurs(invocation, page, codebase))) return true;
  }
  return false;
});

/** A flag that stands alone is ours when the skill is about our program, and never gives the flag to another. */
async function isOursAlone(
  use: FlagUse,
  alike: readonly FlagUse[],
  followsOurs: boolean,
  path: string,
  page: Page,
  scene: Scene,
): Promise<boolean> {
  if (await isGivenToAnother(alike, page, scene)) return false;
  // A comment in a fence may give any program's command.
  const isBesideOurs = followsOurs && page.lineAt(use.invocation?.start ?? 0) === page.lineAt(use.start);
  const isInFence = page.codeAt(use.start)?.language !== undefined;
  if (isInFence && !isBesideOurs && !page.lineNear(use.start).startsWith('-')) return false;
  if (followsOurs || scene.reliesOn(page, path)) return true;
  for (const invocation of use.invocation ? [] : invocationsIn(page))
    if (invocation.rest.length > 0 && (await runsOurs(invocation, page, scene.codebase))) return true;
  return !use.invocation && isUniqueName(use.name) && isAtHome(page, scene);
}
