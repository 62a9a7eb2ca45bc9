import { MANAGER_FILES } from '../../graph/package-manager.js';
import { type Invocation, invocationsIn, PACKAGE_MANAGER } from '../../pages/invocations.js';
import type { Page } from '../../pages/page.js';
import { childOf, isInside, nameOf, parentOf } from '../../tree/paths.js';
import { type Accusation, accuse, type Citation } from '../claim.js';
import type { Kind } from '../scene.js';

/** A repository that changed its package manager, as its `packageManager` field or its lockfile shows. */

/** For JavaScript and for Python, the manager of each lockfile. */
const LOCKFILES: Record<string, string>[] = [
  Object.fromEntries(MANAGER_FILES.filter(([file]) => file.includes('lock'))),
  { 'poetry.lock': 'poetry', 'uv.lock': 'uv', 'Pipfile.lock': 'pipenv', 'pdm.lock': 'pdm' },
];
const MANAGES_PACKAGES = /^(?:install|run|test|ci)$/;
/** With no `packageManager` field, the old manager still runs scripts, so only these commands break. */
const NEEDS_LOCKFILE = /^(?:install|ci|sync)$/;
/** In characters. The new manager this near is offered as a choice. Further off, it may be a half-made correction. */
const REACH_OF_ALTERNATIVE = 80;

/** Inside a quotation, a command is a sample of writing. */
const isQuoted = (left: string): boolean => left.split('"').length % 2 === 0;

interface Handover {
  from: string;
  to: string;
  commands: RegExp;
  shown: Pick<Citation, 'subject' | 'paths' | 'before' | 'after'>;
}

export const declaredManagers: Kind = async ({ pages, factChanges }) =>
  (await factChanges()).flatMap(({ lost, gained, before, after }) => {
    const [was, now] = [lost, gained].map((facts) => facts.find(({ kind }) => kind === 'manager'));
    if (!was || !now) return [];
    const shown = {
      subject: 'value' as const,
      paths: [before.path],
      before: before.lineOf(was),
      after: after.lineOf(now),
    };
    return usesOf({ from: was.name, to: now.name, commands: MANAGES_PACKAGES, shown }, pages);
  });

export const lockedManagers: Kind = ({ comparison, pages }) =>
  comparison.goneUnder('').flatMap((path) => {
    const [family = {}, { files }] = [LOCKFILES.find((one) => Object.hasOwn(one, nameOf(path))), comparison.tree];
    const [from, locks] = [family[nameOf(path)], Object.keys(family)];
    const heir = locks.find((lock) => files.isFile(childOf(parentOf(path), lock)));
    // Another folder may still have a lockfile of the old manager.
    const isInUse = (): boolean => files.paths.some((one) => family[nameOf(one)] === from);
    if (!from || !heir || isInUse()) return [];
    return usesOf(
      { from, to: family[heir] ?? '', commands: NEEDS_LOCKFILE, shown: { subject: 'manager', paths: [path] } },
      pages,
    );
  });

function usesOf({ from, to, commands, shown }: Handover, pages: readonly Page[]): Accusation[] {
  const isOfPackage = (page: Page): boolean =>
    page.isForContributors && isInside(page.file, parentOf(shown.paths[0] ?? '')) && page.text.includes(from);
  return pages.filter(isOfPackage).flatMap((page) => {
    const all = invocationsIn(page);
    // A page that shows several managers leaves the choice to its reader.
    const others = all.filter(
      ({ program: { name } }) =>
        name !== from && (name === to || [name, from].every((one) => PACKAGE_MANAGER.test(one))),
    );
    const isAlternative = (one: Invocation): boolean =>
      others.some(({ program, start }) => program.name !== to || Math.abs(start - one.start) < REACH_OF_ALTERNATIVE);
    return all
      .filter(({ program, rest }) => program.name === from && commands.test(rest[0]?.name ?? ''))
      .filter(
        ({ rest }) => rest[0]?.name !== 'install' || rest.slice(1).every(({ name }) => /^--(?!global)/.test(name)),
      )
      .filter((one) => !isAlternative(one) && !isQuoted(page.around(one).left) && !/\bcd /.test(page.around(one).left))
      .map(({ program: { start, end } }) => accuse({ ...shown, page, start, end, term: from }));
  });
}
