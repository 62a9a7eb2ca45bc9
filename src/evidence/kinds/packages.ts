import { asText, groupBy, once } from '../../base/collections.js';
import { dependenciesOf } from '../../graph/manifest.js';
import { nameOf } from '../../tree/paths.js';
import type { Claim, Kind } from '../claim.js';
import { shrunkCode } from '../code/code-file.js';
import { dataOf } from '../code/manifest-data.js';
import { subpathsOf } from '../code/surface.js';
import { programsOf, splitSpecifier } from '../codebase.js';
import { wordsBefore } from '../pages/shell.js';
import { sieveFor } from '../../base/terms.js';

/** Packages, their subpaths and their commands, as the manifests give them. */

type Lost = Pick<Claim, 'subject' | 'replacement' | 'paths' | 'before' | 'after'>;

const SPECIFIER = /(?<![\w@./-])(?:@[\w.-]+\/)?[\w-]+(?:[./][\w-]+)*/g;
const INSTALLS_OR_IMPORTS =
  /(?:\b(?:from|import|require\()\s*["']|\b(?:install|add|i|npx|bunx|dlx|--filter)\s+(?:-\S+\s+)*)$/;

export const packages: Kind = async ({ comparison, pages, codebase }) => {
  const [modules, programs] = [new Map<string, Lost>(), new Map<string, Lost>()];
  const manifests = [...codebase.graph.manifests.values()];
  const dependedOn = once(
    () =>
      new Set(
        manifests.flatMap(({ data }) =>
          ['dependencies', 'devDependencies'].flatMap((field) => [...dependenciesOf(data, field).keys()]),
        ),
      ),
  );

  for (const file of shrunkCode(comparison).filter(({ path }) => nameOf(path) === 'package.json')) {
    const before = dataOf(file.before);
    const name = asText(before.name);
    if (!name) continue;
    const heir = codebase.graph.manifestsByName.get(name);
    const successor = await comparison.successorOf(file);
    const after = heir?.data ?? dataOf(successor?.after);
    if (heir?.problem || (successor && Object.keys(after).length === 0)) continue;
    const paths = [file.path];

    // One that is now a dependency has moved to another repository.
    if (!heir && !dependedOn().has(name))
      modules.set(name, { subject: 'package', replacement: asText(after.name), paths });
    for (const [subpath, renamedTo] of heir ? lostSubpaths(before, after) : [])
      modules.set(name + subpath.slice(1), {
        subject: 'package',
        replacement: renamedTo && name + renamedTo.slice(1),
        paths,
      });
    const [had, has] = [programsOf(before), programsOf(after)];
    for (const program of had.filter((one) => !has.includes(one))) {
      const replacement = had.length === 1 && has.length === 1 ? has[0] : undefined;
      if (!(await codebase.programs()).has(program)) programs.set(program, { subject: 'command', replacement, paths });
    }
  }

  const mayName = sieveFor([...modules.keys(), ...programs.keys()]);
  return pages
    .filter(({ text }) => mayName(text))
    .flatMap((page) =>
      [...page.text.matchAll(SPECIFIER)].flatMap(({ 0: written, index: start }): Claim | [] => {
        const term = modules.has(written) || programs.has(written) ? written : splitSpecifier(written).name;
        const span = { start, end: start + term.length };
        const [module, program] = [modules.get(term), programs.get(term)];
        if (!module && !program) return [];
        const { left, right } = page.around(span);
        const isRun =
          program &&
          page.isInCode(span) &&
          /^ [\w-]/.test(right) &&
          wordsBefore(page, span).every((word) => word === '$');
        if (isRun) return { ...program, ...span, page, term, sure: true };
        // A bare name such as `docs` is a word or a folder, unless it is installed or imported.
        const isPackage =
          term.includes('/') ||
          INSTALLS_OR_IMPORTS.test(left) ||
          (term.includes('-') && left.endsWith('`') && right.startsWith('`'));
        return module && isPackage ? { ...module, ...span, page, term, sure: true } : [];
      }),
    );
};

/** Each subpath that is no longer exported, with the new one that leads to the same files. */
function lostSubpaths(before: Record<string, unknown>, after: Record<string, unknown>): [string, string | undefined][] {
  if (after.exports === undefined) return [];
  const [had, has] = [subpathsOf(before), subpathsOf(after)];
  const patterns = [...has.keys()].filter((key) => key.includes('*')).map((key) => key.split('*'));
  const isOffered = (subpath: string): boolean =>
    has.has(subpath) || patterns.some(([start = '', end = '']) => subpath.startsWith(start) && subpath.endsWith(end));
  const added = groupBy(
    [...has].filter(([subpath]) => !had.has(subpath)),
    ([, targets]) => targets.join(),
  );
  return [...had]
    .filter(([subpath]) => subpath !== '.' && !isOffered(subpath))
    .map(([subpath, targets]) => [subpath, added.get(targets.join())?.[0]?.[0]]);
}
