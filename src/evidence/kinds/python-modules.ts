import { once, remember } from '../../base/collections.js';
import { sieveFor } from '../../base/terms.js';
import { movedPath } from '../../change/moved-paths.js';
import { modulePathOf } from '../../code/python-imports.js';
import { nameOf, parentOf } from '../../tree/paths.js';
import { roleOf } from '../../tree/roles.js';
import { accuse, type Claim, rewrite } from '../claim.js';
import { withoutBuiltFiles } from '../path-ties.js';
import type { Kind } from '../scene.js';

/** Python modules whose files are gone, as a skill imports or runs them: `depot.bus.signals`. */

const DOTTED = /(?<![\w./-])[a-z_]\w*(?:\.[a-z_]\w*)+/g;
const NAMES_A_MODULE = /(?:\b(?:from|import)| -m) $/;
const AS_ATTRIBUTE = /(?<!\b(?:from|import) |["'.])\0/;
const dottedPath = (path: string): string => `/${modulePathOf(path)}`.replaceAll('/', '.');

export const pythonModules: Kind = async ({ comparison, pages, codebase }) => {
  const { files } = comparison.tree;
  const isPackage = (folder: string): boolean =>
    files.isFile(`${folder}/__init__.py`) || comparison.removed(`${folder}/__init__.py`);
  const moduleOf = (path: string): string => {
    let top = modulePathOf(path);
    while (parentOf(top) !== '' && isPackage(parentOf(top))) top = parentOf(top);
    return (nameOf(top) + modulePathOf(path).slice(top.length)).replaceAll('/', '.');
  };
  const gone = new Map(
    comparison
      .goneUnder('')
      .filter((path) => path.endsWith('.py') && roleOf(path) === 'product' && !files.exists(modulePathOf(path)))
      // A module may also be named from the top of the repository or of `src/`, which needs no `__init__.py`.
      .flatMap((path) => [moduleOf(path), dottedPath(path).replace(/^\.(?:src\.)?/, '')].map((name) => [name, path])),
  );
  // A namespace package has no `__init__.py`, and its parts may lie in several folders.
  const modules = once(() => files.paths.filter((path) => path.endsWith('.py')).map(dottedPath));
  const known = new Map<string, boolean>();
  const isAlive = (module: string): boolean =>
    remember(known, module, () => modules().some((dotted) => `${dotted}.`.includes(`.${module}.`)));
  const successorOf = (module: string, path: string): string => {
    const top = dottedPath(path).lastIndexOf(`.${module.split('.')[0]}.`);
    return top === -1 ? moduleOf(path) : dottedPath(path).slice(top + 1);
  };
  const mayName = sieveFor([...gone.keys()].filter((module) => module.includes('.')));

  const claims: Claim[] = [];
  for (const page of pages.filter(({ text }) => mayName(text))) {
    for (const { 0: dotted, index: start } of page.text.matchAll(DOTTED)) {
      const parts = dotted.split('.');
      const term = parts
        .map((_, at) => parts.slice(0, at + 1).join('.'))
        .findLast((one) => one.includes('.') && gone.has(one));
      const path = gone.get(term ?? '');
      if (!term || !path || isAlive(term) || !page.codeAt(start)) continue;
      // `app.config` may be an attribute of an object, which the code then spells too.
      const isImported = NAMES_A_MODULE.test(page.around({ start, end: start }).left);
      if (!isImported && (await codebase.product())?.holding(term).some((file) => file.holds(term, AS_ATTRIBUTE)))
        continue;
      // A package is followed by its folder, since git pairs any two `__init__.py` that are alike.
      const moved = await movedPath(comparison, path.replace(/\/__init__\.py$/, ''));
      const to = moved && files.isFile(`${moved.name}/__init__.py`) ? `${moved.name}/__init__.py` : (moved?.name ?? '');
      const claim = accuse({ page, start, end: start + term.length, subject: 'module', term, paths: [path] });
      const name = to.endsWith('.py') ? successorOf(term, to) : '';
      // With a package more or less above it, the new name has no sure start.
      const isWhole = moduleOf(path) === term ? name.endsWith(moduleOf(to)) : name.split('.')[0] === parts[0];
      claims.push(rewrite(claim, moved && isWhole && name.includes('.') ? { ...moved, name } : undefined));
    }
  }
  return withoutBuiltFiles(claims, comparison.tree);
};
