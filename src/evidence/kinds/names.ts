import { remember, unique } from '../../base/collections.js';
import type { Claim, Kind } from '../claim.js';
import { codeOf, shrunkCode, type CodeFile } from '../code/code-file.js';
import { definitionOf, importsFromElsewhere, isCode, type Definition } from '../code/definitions.js';
import { surelyCode } from '../code/lex.js';
import { swapOf, type Swap } from '../code/swap.js';
import type { Codebase } from '../codebase.js';
import { changedLines, changedLinesOf, type ChangedFile, type Comparison } from '../../change/comparison.js';
import { isTheSkillsOwn } from '../pages/own-examples.js';
import type { Page } from '../../pages/page.js';
import { isCodeShaped, lineAround, partsOf, termFinder, termsIn, type TermMatch } from '../../base/terms.js';

/** Names that the product defined, and that none of its code holds any more. This works in any language. */

export const names: Kind = async ({ comparison, pages, codebase }) => {
  const lost = lostTerms(comparison);
  const find = termFinder(new Set(lost.keys()));
  const definitions = new Map<string, Defined[]>();
  const definedIn = (term: string): Defined[] =>
    remember(definitions, term, () => definitionsOf(term, lost.get(term) ?? [], codebase));

  const found = pages.flatMap((page) =>
    find(page.text).flatMap((mention) => {
      if (!mayBeCode(page, mention) || definedIn(mention.term).length === 0) return [];
      if (!isCodeShaped(mention.term) && !page.isInCode(mention)) return [];
      const defined = definedIn(mention.term).filter(({ file }) => !codebase.belongsToAnother(file.path, page));
      const best = defined.find(({ file }) => page.hasSource(file.path)) ?? defined[0];
      return best && !isTheSkillsOwn(page, mention.term, codebase) ? { page, mention, defined, best } : [];
    }),
  );
  const probes = unique(found.map(({ mention }) => mention.term)).map((term) => {
    const findIt = termFinder(new Set([term]));
    return { term, needles: [term], isIn: (code: CodeFile) => findIt(code.bare()).length > 0 };
  });
  const gone = new Set((await codebase.absent(probes)).map(({ term }) => term));

  const claims: Claim[] = [];
  const swaps = new Map<string, Promise<Swap | undefined>>();
  for (const { page, mention, defined, best } of found.filter(({ mention }) => gone.has(mention.term))) {
    const { file, definition } = best;
    const swap = await remember(swaps, `${file.path} ${mention.term}`, () => renameOf(comparison, file, mention.term));
    claims.push({
      ...mention,
      page,
      subject: definition.subject === 'string' ? 'name' : definition.subject,
      sure: isDistinctive(page, mention, best),
      paths: defined.map((one) => one.file.path),
      before: lineAround(file.before ?? '', definition.start),
      ...swap,
    });
  }
  return claims;
};

interface Defined {
  file: ChangedFile;
  definition: Definition;
}

/** The words of removed lines that no changed file holds now. */
function lostTerms(comparison: Comparison): Map<string, ChangedFile[]> {
  const files = shrunkCode(comparison).filter(({ path }) => isCode(path));
  const kept = new Set<string>();
  for (const { path, after = '' } of files) termsIn(surelyCode(path, after), kept);
  const dropped = new Map<string, ChangedFile[]>();
  for (const file of files) {
    for (const term of termsIn(changedLinesOf(file).removed.join('\n')))
      if (term.length > 2 && !kept.has(term)) remember(dropped, term, () => []).push(file);
  }
  return dropped;
}

const MOST_DEFINERS = 20;

/** The most visible first. None when some file took the name from a dependency. */
function definitionsOf(term: string, files: readonly ChangedFile[], { isOwnModule }: Codebase): Defined[] {
  const some = files.slice(0, MOST_DEFINERS).filter((file) => codeOf(file).before.terms().has(term));
  if (some.some((file) => importsFromElsewhere(codeOf(file).before, term, isOwnModule))) return [];
  const defined = some.flatMap((file) => {
    const definition = definitionOf(codeOf(file).before, term);
    return definition ? { file, definition } : [];
  });
  return defined.sort((a, b) => Number(b.definition.visible) - Number(a.definition.visible));
}

/** A plain word counts only as a call, a code span of its own or a flag's value, and none as a part of a path or a flag. */
function mayBeCode(page: Page, mention: TermMatch): boolean {
  const { left, right } = page.around(mention);
  const isPartOfPath = /\w[/-]$/.test(left.slice(-2)) && !mention.term.includes('.');
  if (isPartOfPath || /^(?:[/-]\w|\.(?:[cm]?[jt]sx?|md|py|go|rs)\b)/.test(right)) return false;
  if (isCodeShaped(mention.term)) return true;
  return /[-.]/.test(mention.term) ? !left.endsWith('-') : right.startsWith('(') || isKeyword(left, right);
}

const isKeyword = (left: string, right: string): boolean =>
  (left.endsWith('`') && right.startsWith('`')) || /\s--[\w-]+[ =]$/.test(left.slice(-50));

/** Shorter words are in everyone's code. */
const LEAST_IN_KEYWORD = 6;

/** A name such as `userId` is everyone's, unless the product offered it, or it is in one of the skill's sources. */
function isDistinctive(page: Page, mention: TermMatch, { file, definition }: Defined): boolean {
  const { term } = mention;
  const [words, inSource, inCode] = [partsOf(term).length, page.hasSource(file.path), page.isInCode(mention)];
  if (definition.subject === 'string' && !inSource) return false;
  const { left, right } = page.around(mention);
  if (words === 1 && !right.startsWith('('))
    return (
      definition.visible &&
      term.length >= LEAST_IN_KEYWORD &&
      [`'${term}'`, `"${term}"`].some((quoted) => file.before?.includes(quoted))
    );
  if (words === 1) return definition.visible && definition.subject === 'export' && !left.endsWith('.') && inSource;
  if (/[-.]/.test(term)) return words > 2 || definition.visible;
  if (!inCode) return words > 2 ? definition.visible || inSource : definition.visible && !/^[A-Z][a-z]/.test(term);
  return definition.visible || inSource || words > 2;
}

async function renameOf(comparison: Comparison, file: ChangedFile, term: string): Promise<Swap | undefined> {
  const successor = await comparison.successorOf(file);
  if (successor?.after === undefined) return undefined;
  const lines = successor === file ? changedLinesOf(file) : changedLines(file.before, successor.after);
  return swapOf(term, lines, (word) => !codeOf(file).before.terms().has(word));
}
