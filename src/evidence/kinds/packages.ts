import { isCompound, sieveFor } from '../../base/terms.js';
import { type LostFact, lostFacts } from '../../change/fact-changes.js';
import type { FileVersion } from '../../change/file-version.js';
import { movedPath } from '../../change/moved-paths.js';
import { renamedFact, type Successor } from '../../change/successors.js';
import type { Fact } from '../../code/facts.js';
import { type Invocation, invocationsIn } from '../../pages/invocations.js';
import type { Page } from '../../pages/page.js';
import { nameOf, parentOf } from '../../tree/paths.js';
import { readDocuments } from '../../tree/read-documents.js';
import { accuse, type Claim, type Citation, point, rewrite } from '../claim.js';
import type { Kind, Scene } from '../scene.js';

/** Packages, their subpaths and their programs, as the manifests give them. */

const SPECIFIER = /(?<![\w@./-])(?:@[\w.-]+\/)?[\w-]+(?:[./][\w-]+)*/g;
const INSTALLS_OR_IMPORTS =
  /(?:\b(?:from|import|require\()\s*["']|(?:\b(?:p?npm|yarn|bun|deno|pip[x3]?|uv|poetry|cargo|go)\b.* (?:install|add|i|dlx|--filter|-p)|\bnpx|\bbunx)\s+(?:-\S+\s+)*["']?)$/;

const AFTER_NPX = /\b(?:npx|bunx|dlx) (?:-\S+ )*$/;
const isPrivate = ({ text }: FileVersion): boolean => /"private": *true/.test(text);

export const packages: Kind = async (scene) => {
  const lost = lostFacts(await scene.factChanges(), 'package', 'subpath', 'program');
  const claims: Claim[] = [];
  for (const one of lost.filter(({ fact }) => fact.name !== '.' && !fact.name.includes('*'))) {
    const { fact, file } = one;
    const term = fact.kind === 'subpath' ? fact.owner + fact.name.slice(1) : fact.name;
    const mayName = sieveFor([term]);
    const isAmbiguous = scene.codebase.tree.files.isFolder(term) || scene.codebase.hasSkillNamed(term);
    // `npx` takes the name of a package, and runs its only program, whatever that is called.
    const isRunByPackage = term === fact.owner && file.has.facts.some(({ kind }) => kind === 'program');
    const longer = file.gained.filter(({ name }) => name.startsWith(`${term}/`));
    const found = scene.pages
      .filter(({ text }) => mayName(text))
      .flatMap((page) => mentionsIn(page, term, fact, isAmbiguous))
      .filter((one) => !isRunByPackage || !AFTER_NPX.test(one.page.around(one).left))
      .filter(({ page, start }) => !longer.some(({ name }) => page.text.startsWith(name, start)));
    if (found.length === 0 || (file.after.text !== '' && !file.has.parsed) || (await livesOn(one, scene))) continue;

    const successor = await successorOf(one, scene);
    const hasMovedOut = !successor && file.after.text === '' && (await isStillAdvertised(term, scene));
    for (const place of found) {
      const mention: Citation = { ...place, paths: [file.before.path], before: file.before.lineOf(fact) };
      claims.push(hasMovedOut ? point(mention) : rewrite(accuse(mention), successor));
    }
  }
  return claims;
};

function mentionsIn(page: Page, term: string, { kind }: Fact, isAmbiguous: boolean): Omit<Citation, 'paths'>[] {
  if (kind === 'program') {
    // A word by itself is run only in a fence, or after a launcher such as `uv run`.
    const isRun = ({ rest, start }: Invocation): boolean =>
      rest.length > 0 || (isCompound(term) && (page.codeAt(start)?.start !== start || !!page.codeAt(start)?.language));
    const runs = invocationsIn(page).filter((line) => line.program.name === term && isRun(line));
    const named = [...page.text.matchAll(/(?<=# )[\w-]+(?= [a-z])|(?<=--bin[ =])[\w-]+/g)].filter(
      ({ 0: word, index }) => word === term && page.codeAt(index),
    );
    return [...runs.map(({ start }) => start), ...named.map(({ index }) => index)].map((start) => {
      return { page, start, end: start + term.length, subject: 'command', term };
    });
  }
  return [...page.text.matchAll(SPECIFIER)].flatMap(({ 0: written, index: start }) => {
    if (written !== term && !(kind === 'package' && written.startsWith(`${term}/`))) return [];
    const span = { start, end: start + term.length };
    const { left, right } = page.around(span);
    // A bare name such as `docs` is a word or a folder, unless it is installed or imported.
    const isOwnSpan = !isAmbiguous && term.includes('-') && left.endsWith('`') && right.startsWith('`');
    const isPackage =
      term.startsWith('@') || (term.includes('/') && kind === 'subpath') || isOwnSpan || INSTALLS_OR_IMPORTS.test(left);
    return isPackage ? { ...span, page, subject: 'package' as const, term } : [];
  });
}

/** Another manifest has it, a pattern covers it, or it is now a dependency, and so has moved to another repository. */
async function livesOn({ fact: { kind, name, owner }, file }: LostFact, { codebase }: Scene): Promise<boolean> {
  const isCargo = nameOf(file.before.path) === 'Cargo.toml';
  const today = (await codebase.manifests()).map(({ fact }) => fact);
  if (kind === 'package') {
    // Python imports by folder, so a folder of that name keeps a package alive. It does not keep a renamed crate alive.
    const isFolder =
      !(isCargo && file.after.text !== '') &&
      !name.startsWith('@') &&
      codebase.productPaths().some((path) => path.includes(`/${name}/`));
    return (
      isFolder || today.some((fact) => fact.name === name && ['package', 'dependency', 'program'].includes(fact.kind))
    );
  }
  // Cargo makes a program of a package's own name, and of each file in `src/bin/`.
  if (
    kind === 'program' &&
    isCargo &&
    codebase.productPaths().some((path) => `/${path}`.replace(/(?:\/main)?\.rs$/, '').endsWith(`/src/bin/${name}`))
  )
    return true;
  if (kind === 'program')
    return (
      today.some(
        (fact) => fact.name === name && ['program', 'dependency', ...(isCargo ? ['package'] : [])].includes(fact.kind),
      ) ||
      today.some(
        (fact) =>
          fact.kind === 'dependency' &&
          fact.name === owner &&
          !today.some((own) => own.kind === 'package' && own.name === owner),
      )
    );
  const offered = today.filter((fact) => fact.kind === 'subpath' && fact.owner === owner);
  const covers = (pattern: string): boolean => {
    const [start = '', end] = pattern.split('*');
    return end === undefined ? pattern === name : name.startsWith(start) && name.endsWith(end);
  };
  const hasNoExports = codebase.graph.manifestsByName.get(owner)?.data.exports === undefined;
  return hasNoExports || offered.some((fact) => covers(fact.name));
}

async function successorOf(lost: LostFact, { comparison, codebase }: Scene): Promise<Successor | undefined> {
  const { fact, file } = lost;
  if (fact.kind !== 'package') {
    const heir = renamedFact(lost);
    return heir && fact.kind === 'subpath' ? { ...heir, name: fact.owner + heir.name.slice(1) } : heir;
  }
  // Manifests resemble each other, so it takes the package's other files to show that it moved.
  const { path } = file.before;
  const moved = comparison.removed(path) && (await movedPath(comparison, parentOf(path), [nameOf(path)]));
  const home = moved === false ? parentOf(path) : moved?.name;
  const heir = (await codebase.manifests()).find(
    (one) => one.fact.kind === 'package' && parentOf(one.file.path) === home && nameOf(one.file.path) === nameOf(path),
  );
  // The root of a new monorepo has the package's place, and cannot be installed.
  return heir && (isPrivate(file.before) || !isPrivate(heir.file))
    ? { name: heir.fact.name, proof: 'same files' }
    : undefined;
}

/** A package that left with the README still telling people to use it has gone to another repository. */
async function isStillAdvertised(term: string, { comparison: { tree } }: Scene): Promise<boolean> {
  return (await readDocuments(tree, ['README.md'])).get('README.md')?.includes(term) ?? false;
}
