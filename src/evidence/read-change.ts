import { groupBy, once, unique } from '../base/collections.js';
import { sizesOfBlobs } from '../git/blobs.js';
import { changesSince } from '../git/history.js';
import { digestFiles } from '../sources/digest.js';
import type { Base } from '../staleness/base.js';
import type { Head } from '../staleness/head.js';
import { nameOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { Comparison, type ChangedFile } from '../change/comparison.js';
import type { Page } from '../pages/page.js';
import { filesBehindPages } from './reliance.js';
import { readDocuments } from '../tree/read-documents.js';
import { roleOf } from '../tree/roles.js';

/** Reads the files of a change, within limits that keep a huge one from holding up the check. */

export interface ReadChange {
  comparison: Comparison;
  /** Files that were too large or too many to read. */
  passedOver: string[];
}

/** Other documents, tests and examples only help to rank. Few are read, and no notice names the rest. */
const MOST_EXTRA_FILES = 500;

/** Reads the product's code and whatever a skill rests on, and then other documents, tests and examples. */
export async function readChange({ tree, config }: Head, base: Base, pages: readonly Page[]): Promise<ReadChange> {
  const absent = await neverCheckedOut(tree, base);
  const files = [...base.touched]
    .filter((path) => !absent.has(path))
    .sort()
    .map((path): ChangedFile => {
      return {
        path,
        role: roleOf(path),
        existed: base.tree.files.entries.has(path),
        exists: tree.files.entries.has(path),
      };
    });
  const reliedOn = new Set([...filesBehindPages(pages, files, tree).values()].flat());
  const needed = files.filter((file) => (file.role === 'product' || reliedOn.has(file)) && file.role !== 'other');
  const extra = ['document', 'sample'].flatMap((role) =>
    files.filter((file) => file.role === role && !reliedOn.has(file) && !config.ignores(file.path)),
  );
  const wanted = [...needed, ...extra.slice(0, MOST_EXTRA_FILES)];
  const passedOver = new Set<string>();
  const earlier = await readDocuments(
    base.tree,
    wanted.map(({ path }) => path),
    passedOver,
  );
  // A new file matters only as the place that something went to.
  const later = earlier.size > 0 || reliedOn.size > 0 ? wanted.filter(({ path }) => !passedOver.has(path)) : [];
  const today = await readDocuments(
    tree,
    later.map(({ path }) => path),
    passedOver,
  );

  for (const file of wanted) {
    const [before, after] = [earlier.get(file.path), today.get(file.path)];
    // With one side unread, all of the other would seem to have changed.
    if ((before !== undefined) === file.existed && (after !== undefined) === file.exists)
      Object.assign(file, { before, after });
  }
  // A skill that merely names a lockfile relies on none of its lines.
  const isMissed = ({ path, existed, role }: ChangedFile): boolean =>
    existed && passedOver.has(path) && (role !== 'generated' || pages.some(({ hasSource }) => hasSource(path)));
  const renames = once(() => renamesSince(tree, base));
  return {
    comparison: new Comparison(tree, files, renames),
    passedOver: needed.filter(isMissed).map(({ path }) => path),
  };
}

/** A checkout leaves out a file whose content the clone lacks. Such a file must not count as deleted. */
async function neverCheckedOut({ files, indexEntries, repository }: Tree, { touched }: Base): Promise<Set<string>> {
  const oidOf = (path: string): string => (files.entries.has(path) ? undefined : indexEntries?.get(path)?.oid) ?? '';
  const gone = [...touched].filter(oidOf);
  const sizes = gone.length > 0 ? await sizesOfBlobs(repository.root, gone.map(oidOf)) : undefined;
  return new Set(gone.filter((path) => !sizes?.has(oidOf(path))));
}

async function renamesSince(tree: Tree, base: Base): Promise<Map<string, string>> {
  const changes = await changesSince(tree.repository, base.tree.commit ?? 'HEAD', tree);
  const renames = new Map(changes.flatMap(({ path, renamedTo }) => (renamedTo ? [[path, renamedTo] as const] : [])));
  // git does not look at a file that was moved and not yet added.
  const untracked = groupBy(
    [...base.touched].filter((path) => tree.files.entries.get(path)?.tracked === false),
    nameOf,
  );
  const gone = [...base.touched].filter(
    (path) => !tree.files.entries.has(path) && !renames.has(path) && untracked.has(nameOf(path)),
  );
  const [before, after] = [
    await digestFiles(base.tree, gone),
    await digestFiles(tree, unique(gone.flatMap((path) => untracked.get(nameOf(path)) ?? []))),
  ];
  const byContent = groupBy(after, ([path, { lf }]) => `${nameOf(path)} ${lf}`);
  for (const [path, { lf }] of before) {
    const [match, rival] = byContent.get(`${nameOf(path)} ${lf}`) ?? [];
    if (match && !rival) renames.set(path, match[0]);
  }
  return renames;
}
