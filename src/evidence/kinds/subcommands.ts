import { groupBy, remember } from '../../base/collections.js';
import { sieveFor } from '../../base/terms.js';
import type { FileVersion } from '../../change/file-version.js';
import type { Fact } from '../../code/facts.js';
import { type FactChanges, type LostFact, lostFacts } from '../../change/fact-changes.js';
import { renamedFact } from '../../change/successors.js';
import { isCode } from '../../code/read-code.js';
import { invocationsIn } from '../../pages/invocations.js';
import { nameOf } from '../../tree/paths.js';
import { accuse, type Claim, rewrite } from '../claim.js';
import { runsOwnerOf, spellingsOf } from '../command-owners.js';
import { isOwnProgram, reaches } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** Subcommands that this repository's programs no longer have. */

const DEEPEST = 3;
const COMPARED_WORD = /(?:\bcase |\bSome\(|===? )["']([a-z][a-z\d-]+)["']/g;
/** In place of an owner, for a command that only the help shows. */
const BY_HELP = '\0';

export const subcommands: Kind = async (scene) => {
  const files = await scene.factChanges();
  const lost = groupBy(
    [...lostFacts(files, 'command'), ...files.flatMap((file) => leftItsHelp(file, scene))],
    ({ fact }) => fact.name,
  );
  const mayName = sieveFor(lost.keys());
  const verdicts = new Map<string, Promise<boolean>>();
  const claims: Claim[] = [];
  for (const page of scene.pages.filter(({ text }) => mayName(text))) {
    for (const invocation of invocationsIn(page)) {
      const commands = invocation.commands.slice(0, DEEPEST);
      if (!commands.some(({ name }) => lost.has(name)) || !(await isOwnProgram(invocation, page, scene.codebase)))
        continue;
      for (const [at, { name, start, end }] of commands.entries()) {
        const words = [invocation.program, ...commands.slice(0, at + 1)].map((word) => word.name);
        const losses = (lost.get(name) ?? []).filter(({ file }) => reaches(invocation, file.before.path, page, scene));
        const one = losses.find((loss) =>
          loss.fact.owner === BY_HELP ? wasInHelp(words, files) : isUnder(loss, words),
        );
        if (
          !one ||
          !(await remember(verdicts, [one.file.before.path, ...words].join(' '), () =>
            isGone(one, words, (path) => reaches(invocation, path, page, scene), scene),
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

/** A program that reads its arguments by hand has a command where it both compares the word and shows it in its help. */
function leftItsHelp(file: FactChanges, { codebase }: Scene): LostFact[] {
  const { had, after, before } = file;
  return [...(isCode(before.path) ? had.bare.matchAll(COMPARED_WORD) : [])].flatMap(
    ({ 1: name = '', index: start }) => {
      const count = (one: FileVersion): number => one.bare().split(new RegExp(`["']${name}["']`)).length;
      const fact: Fact = { kind: 'command', name, owner: BY_HELP, visible: true, start, end: start + name.length };
      return codebase.spoken.has(name) && count(after) < count(before) ? { fact, file } : [];
    },
  );
}

const phraseOf = (words: readonly string[]): string => `${nameOf(words.at(-2) ?? '')} ${words.at(-1)}`;
const wasInHelp = (words: readonly string[], files: readonly FactChanges[]): boolean =>
  files.some(({ before }) => before.holds(phraseOf(words)));

/** Past the first word, it may as well be an argument, unless the file has the command before it. */
function isUnder({ fact, file }: LostFact, words: readonly string[]): boolean {
  const parent = words.at(-2) ?? '';
  if (words.length === 2) return true;
  return fact.owner
    ? fact.owner === parent
    : spellingsOf(parent).some((word) => file.before.path.includes(word) || file.before.holds(word));
}

async function isGone(
  { fact, file }: LostFact,
  words: readonly string[],
  mayBeIn: (path: string) => boolean,
  { codebase, comparison }: Scene,
): Promise<boolean> {
  const product = await codebase.product();
  const { name } = fact;
  // Frameworks make commands of the names of files, which no code then spells out.
  const isFile = (path: string): boolean => nameOf(path.replace(/(?:\/(?:index|mod))?\.\w+$/, '')) === name;
  const isBeside = (path: string): boolean =>
    /(?:^|\/)(?:commands?|cmds?|cli)\//.test(path) && (words.length === 2 || path.includes(words.at(-2) ?? ''));
  const isNewFile = codebase
    .productPaths()
    .some((path) => path !== file.after.path && isCode(path) && isBeside(path) && isFile(path));
  if (!product || isNewFile || product.holding(phraseOf(words)).length > 0) return false;
  if (fact.owner === BY_HELP)
    return words.length > 2 || !product.holding(name).some((one) => isCode(one.path) && one.quotes(name));
  if (
    !file.has.facts.some(({ kind }) => kind === 'command') &&
    spellingsOf(name).some((word) => file.after.holds(word))
  )
    return false;

  const holders = [...new Set(spellingsOf(name).flatMap((word) => product.holding(word)))].filter(
    ({ path }) => isCode(path) && mayBeIn(path),
  );
  const mayDeclare = holders.filter(
    (one) => one.quotes(name) || (!/\.(?:go|[cm]?[jt]sx?)$/.test(one.path) && /command/i.test(one.text)),
  );
  const others = await product.factsIn(mayDeclare, name, (other) => other.kind === 'command' && other.name === name);
  if (!others) return false;
  // With no declaration left, the word may be an alias or a case in a form that no parser here knows.
  if (others.length === 0)
    return !mayDeclare.some((one) => one.quotes(name) && (name.includes('-') || one.path === file.after.path));
  return (
    words.length > 2 &&
    runsOwnerOf(fact, file.before.path, words) === true &&
    others.every(
      (other) => runsOwnerOf(other.fact, other.file.path, words) === false && !comparison.byPath.has(other.file.path),
    )
  );
}
