import { groupBy, oncePerPair, remember, sortBy } from '../../base/collections.js';
import { escapeRegExp } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import type { FileVersion } from '../../change/file-version.js';
import type { Fact } from '../../code/facts.js';
import { type FactChanges, type LostFact, lostFacts } from '../../change/fact-changes.js';
import { renamedFact, wasReplaced } from '../../change/successors.js';
import { isCode } from '../../code/read-code.js';
import type { Page } from '../../pages/page.js';
import { nameOf, parentOf } from '../../tree/paths.js';
import { ownUseOf } from '../at-stake.js';
import { accuse, type Claim, rewrite } from '../claim.js';
import { type Codebase, type Declared, nearestFirst } from '../codebase.js';
import { commandLinesIn, runsOwnerOf, spellingsOf } from '../command-owners.js';
import { seemsAlive } from '../documentation.js';
import { mayHaveTakenOver, isOwnProgram, reaches, scriptRunBy } from '../programs.js';
import type { Kind, Scene } from '../scene.js';

/** Subcommands that this repository's programs no longer have. */

const DEEPEST = 3;
/** In characters: how far below its command the code compares a subcommand. */
const REACH_OF_CASE = 500;
const COMPARED_WORD = /(?:\bcase |\bSome\(|===? )["']([a-z][a-z\d-]+)["']/g;
/** In place of an owner, for a command that only the help shows. */
const BY_HELP = '\0';
/** A command, which is `\0`, as a program's own helper takes it: `'add <file>'` or `newCommand('add', …)`. */
const GIVEN_TO_HELPER = /["'`]\0 [<[]|(?:[cC]md|[cC]ommand)\w*\(\s*["'`]\0["'` ]/;
/** A variant, a function or a tagged field, of which clap, click, typer or kong makes a command. */
const AS_VARIANT_OR_DEF = /\n\s*\0\s*[({,]|def \0\(|\t\0 .*\bcmd:/;
const TAKES_ARGUMENT = /command\(["'`]\0 <(?!(?:sub)?command|cmd|action)/;
const BUILT_INTO_PARSERS = /^(?:help|completion)$/;
const AS_ARM = /(?:\n[ \t]*|\|)\0[|)]/;
const isArmOfShell = (name: string, file: FileVersion): boolean => file.holds(name, AS_ARM) && file.holds('esac');

export const subcommands: Kind = async (scene) => {
  const files = await scene.factChanges();
  if (files.length === 0) return [];
  const use = await ownUseOf('command', scene.codebase);
  const lost = groupBy(
    [...lostFacts(files, 'command'), ...files.flatMap((file) => leftItsHelp(file, use, scene))],
    ({ fact }) => fact.name,
  );
  if (lost.size === 0) return [];
  const naming = new Set([...lost.keys()].flatMap((name) => pagesGiving(scene.codebase, name, use)));
  const verdicts = new Map<string, Promise<boolean>>();
  const claims: Claim[] = [];
  for (const page of scene.pages.filter((one) => naming.has(one))) {
    for (const invocation of await commandLinesIn(page, scene.codebase)) {
      const commands = invocation.commands.slice(0, DEEPEST);
      if (!commands.some(({ name }) => lost.has(name)) || !(await isOwnProgram(invocation, page, scene.codebase)))
        continue;
      for (const [at, { name, start, end }] of commands.entries()) {
        const words = [invocation.program, ...commands.slice(0, at + 1)].map((word) => word.name);
        const losses = (lost.get(name) ?? []).filter(({ file }) =>
          reaches(invocation, file.before.path, page, scene.codebase),
        );
        // Of two commands with one name, the first word of a line is the one with no parent.
        const one = sortBy(losses, ({ fact }) => (at === 0 && fact.owner ? 'nested' : '')).find((loss) =>
          loss.fact.owner === BY_HELP ? wasInHelp(scene, phraseOf(words)) : isUnder(loss, words),
        );
        if (
          !one ||
          (await isOfOtherScript(one, scriptRunBy(invocation, page, scene.codebase), scene)) ||
          !(await remember(verdicts, [one.file.before.path, ...words].join(' '), () =>
            isGone(one, words, (path) => reaches(invocation, path, page, scene.codebase), scene),
          ))
        )
          continue;
        const { fact, file } = one;
        const heir = renamedFact(one);
        const [before, after] = [file.before.lineOf(fact), heir && file.after.lineOf(heir.fact)];
        const term = heir ? name : words.slice(1).join(' ');
        claims.push(
          rewrite(
            accuse({ page, start, end, subject: 'command', term, paths: [file.before.path], before, after }),
            heir,
          ),
        );
        break;
      }
    }
  }
  return claims;
};

const pagesGiving = oncePerPair((codebase: Codebase, name: string, use: RegExp): Page[] =>
  codebase.pagesHolding(name).filter(({ text }) => hasWord(text, name, use)),
);

/** The line runs a script that has the word itself, so it hands nothing on to the file that lost it. */
async function isOfOtherScript(
  { fact, file }: LostFact,
  script: string | undefined,
  { codebase }: Scene,
): Promise<boolean> {
  if (script === undefined || script === file.after.path) return false;
  return (await codebase.product())?.holding(fact.name).some(({ path }) => path === script) ?? false;
}

/** A program that reads its arguments by hand has a command where it both compares the word and shows it in its help. */
function leftItsHelp(file: FactChanges, use: RegExp, { codebase }: Scene): LostFact[] {
  const { had, after, before } = file;
  const verdicts = new Map<string, boolean>();
  return [...(isCode(before.path) ? had.bare.matchAll(COMPARED_WORD) : [])].flatMap(
    ({ 1: name = '', index: start }) => {
      const count = (one: FileVersion): number => one.bare().split(new RegExp(`["']${name}["']`)).length;
      const fact: Fact = { kind: 'command', name, owner: BY_HELP, visible: true, start, end: start + name.length };
      const isLost = remember(verdicts, name, () => codebase.spoken.hasAs(name, use) && count(after) < count(before));
      return isLost ? { fact, file } : [];
    },
  );
}

const phraseOf = (words: readonly string[]): string => `${nameOf(words.at(-2) ?? '')} ${words.at(-1)}`;
const wasInHelp = oncePerPair(({ comparison, codebase }: Scene, phrase: string): boolean =>
  comparison.shrunk.some(
    ({ path, before = '' }) => isCode(path) && before.includes(phrase) && codebase.version(path, before).holds(phrase),
  ),
);

/** After the first subcommand, a word may be a mere argument, unless the file ties it to the command before it. */
function isUnder({ fact, file }: LostFact, words: readonly string[]): boolean {
  const parent = words.at(-2) ?? '';
  if (words.length === 2) return true;
  return fact.owner ? fact.owner === parent : mayHaveCommandsOf(file.before, parent);
}

const mayHaveCommandsOf = oncePerPair(
  (file: FileVersion, parent: string): boolean =>
    !file.holds(parent, TAKES_ARGUMENT) &&
    spellingsOf(parent).some((word) => file.path.includes(word) || file.holds(word)),
);

/** As in `case 'remote': if (args[0] === 'add')`. */
const comparesUnder = (file: FileVersion, parent: string, name: string): boolean =>
  new RegExp(`["']${escapeRegExp(parent)}["'][^]{0,${REACH_OF_CASE}}["']${escapeRegExp(name)}["']`).test(file.bare());

async function isGone(
  lost: LostFact,
  words: readonly string[],
  mayBeIn: (path: string) => boolean,
  scene: Scene,
): Promise<boolean> {
  const { codebase, comparison } = scene;
  const { fact, file } = lost;
  const [{ name }, parent] = [fact, words.at(-2) ?? ''];
  if (BUILT_INTO_PARSERS.test(name) && words.length === 2) return false;
  const product = await codebase.product();
  // Frameworks make commands of the names of files, which no code then spells out.
  const isFile = (path: string): boolean => nameOf(path.replace(/(?:\/(?:index|mod))?\.\w+$/, '')) === name;
  const isBeside = (path: string): boolean =>
    (/(?:^|\/)(?:commands?|cmds?|cli)\//.test(path) && (words.length === 2 || path.includes(parent))) ||
    (words.length > 2 && nameOf(parentOf(path)) === parent);
  const isNewFile = codebase
    .productPaths()
    .some((path) => path.includes(name) && path !== file.after.path && isCode(path) && isBeside(path) && isFile(path));
  // A command that was renamed where it stands may leave its file's name and some help behind.
  const isRenamed = wasReplaced(lost);
  if (!product || (!isRenamed && (isNewFile || product.holding(phraseOf(words)).length > 0))) return false;
  const holders = product
    .holdingAny(spellingsOf(name))
    .filter((one) => one.isProgram && (mayBeIn(one.path) || mayHaveTakenOver(one, file)));
  if (!isRenamed && (await seemsAlive(name, phraseOf(words), holders, scene))) return false;
  const isOfParent = (one: FileVersion): boolean =>
    nameOf(one.path).includes(parent) || (one.path !== file.after.path && comparesUnder(one, parent, name));
  const mayTakeIt = (one: FileVersion): boolean =>
    one.holds(name, GIVEN_TO_HELPER) || (one.quotes(name) && (words.length === 2 || isOfParent(one)));
  if (fact.owner === BY_HELP) return !product.holding(name).some((one) => one.isProgram && mayTakeIt(one));
  if (
    !file.has.facts.some(({ kind }) => kind === 'command') &&
    spellingsOf(name).some((word) => file.after.holds(word))
  )
    return false;

  const mayDerive = (one: FileVersion): boolean =>
    /\.(?:rs|py|go)$/.test(one.path) &&
    /command|cmd:/i.test(one.text) &&
    spellingsOf(name).some((word) => one.holds(word, AS_VARIANT_OR_DEF));
  const mayDeclare = holders.filter((one) => one.quotes(name) || isArmOfShell(name, one) || mayDerive(one));
  const isOwnerKnown = words.length > 2 && runsOwnerOf(fact, file.before.path, words) === true;
  const mayServe = (other: Declared): boolean =>
    !isOwnerKnown ||
    (fact.owner !== '' && other.fact.owner === fact.owner) ||
    runsOwnerOf(other.fact, other.file.path, words) !== false ||
    comparison.byPath.has(other.file.path);
  const others = await product.factsIn(
    nearestFirst(mayDeclare, file.after.path),
    (one) => one.readAround(spellingsOf(name)),
    (other) => other.kind === 'command' && other.name === name,
    mayServe,
  );
  if (!others) return false;
  // With no declaration left, the word may be an alias or a case in a form that no parser here knows.
  if (others.length === 0)
    return !mayDeclare.some(
      (one) =>
        one.holds(name, GIVEN_TO_HELPER) ||
        isArmOfShell(name, one) ||
        (!isRenamed && one.quotes(name) && (name.includes('-') || one.path === file.after.path)),
    );
  return !others.some(mayServe);
}
