import { remember, unique } from '../base/collections.js';
import type { Page } from '../pages/page.js';
import { readingsOf } from '../pages/readings.js';
import { globBase, isGlob } from '../tree/globs.js';
import { isCode } from '../code/read-code.js';
import { nameOf } from '../tree/paths.js';
import { roleOf } from '../tree/roles.js';
import type { Tree } from '../tree/tree.js';

/** Past this many, git is given file endings in place of paths, which keeps the command line short. */
const MOST_PATHSPECS = 60;

/** The files whose every change matters to some page: its skill's sources, and what it links to or names. */
export class ReliedFiles {
  private readonly naming = new Map<string, Page[]>();
  private readonly known = new Map<string, Page[]>();
  private readonly withSources: Page[];
  private readonly sources: string[];

  constructor(
    pages: readonly Page[],
    private readonly tree: Tree,
  ) {
    const { files } = tree;
    // A skill's own pages are edited together with it.
    const own = new Set(pages.map(({ file }) => file));
    const names = new Set(files.paths.map(nameOf));
    for (const page of pages) {
      const named = unique(page.paths().map(({ written }) => written))
        .filter((written) => names.has(nameOf(written)))
        .flatMap((written) => readingsOf(page, written));
      for (const path of unique(named).filter((one) => files.isFile(one) && !own.has(one)))
        remember(this.naming, path, () => []).push(page);
    }
    this.withSources = pages.filter(({ skill }) => skill.sources.length > 0);
    const written = this.withSources.flatMap(({ skill }) =>
      skill.sources.filter(({ outside }) => !outside).map(({ path }) => path),
    );
    this.sources = unique(written).map(
      (path) => files.follow(isGlob(path) && !files.exists(path) ? globBase(path) : path) ?? path,
    );
  }

  pagesOn(path: string): Page[] {
    return remember(this.known, path, () =>
      unique([...(this.naming.get(path) ?? []), ...this.withSources.filter(({ hasSource }) => hasSource(path))]),
    );
  }

  /** Some source is a folder or a glob, for which a new file is a change too. */
  get hasFolders(): boolean {
    return this.sources.some((path) => !this.tree.files.isFile(path));
  }

  /** Some source is a test or the like, so git may not skip those. */
  get mayBeTest(): boolean {
    return this.sources.some((path) => ['sample', 'generated'].includes(roleOf(path)) && isCode(path));
  }

  /** For those that are not code, which is read anyway. */
  pathspecs(): string[] {
    const paths = unique([...this.sources, ...this.naming.keys()]).filter(
      (path) => !isCode(path) && roleOf(path) !== 'other',
    );
    if (paths.length <= MOST_PATHSPECS) return paths.map((path) => `:(literal)${path || '.'}`);
    const files = paths.flatMap((path) => [path, ...this.tree.files.under(path)]);
    return unique(files.filter((path) => /\.\w+$/.test(path)).map((path) => path.replace(/.*\./, '*.')));
  }
}
