import { posix } from 'node:path';
import { groupBy, unique } from '../base/collections.js';
import { changesSince, removalsOf } from '../git/history.js';
import { digestFiles } from '../sources/digest.js';
import { nameOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { pathInUpstream, upstreamOf } from '../tree/upstreams.js';
import type { Base } from './base.js';

export interface Gone {
  path: string;
  /** Its last known hash. */
  hash?: string;
}

const MOST_CANDIDATES = 2_000;

/** Where files that are gone went: by git's rename detection, then by equal content, then from history. */
export async function findRenames(
  tree: Tree,
  base: Base | undefined,
  gone: readonly Gone[],
): Promise<Map<string, string>> {
  const renames = new Map<string, string>();
  for (const { path } of gone) {
    const upstream = upstreamOf(tree, path);
    const successor = upstream?.renames?.get(pathInUpstream(upstream, path));
    if (upstream && successor !== undefined) renames.set(path, `${upstream.name}:${successor}`);
  }
  const pending = (): Gone[] => gone.filter(({ path }) => !renames.has(path) && !upstreamOf(tree, path));
  const learn = (changes: readonly { path: string; renamedTo?: string }[]): void => {
    const moves = new Map(
      changes.toReversed().flatMap(({ path, renamedTo }) => (renamedTo ? [[path, renamedTo] as const] : [])),
    );
    for (const { path } of pending()) {
      const destination = moves.get(path) ?? movedFolder(moves, path);
      if (destination !== undefined && tree.files.exists(destination)) renames.set(path, destination);
    }
  };
  const { repository, commit } = tree;
  const inGit = repository.top !== undefined;

  if (inGit && pending().length > 0) learn(await changesSince(repository, base?.tree.commit ?? commit ?? 'HEAD', tree));
  if (pending().length > 0) learn(await equalContent(tree, base, pending()));
  if (inGit && pending().length > 0) {
    learn(await removalsOf(repository, commit ?? 'HEAD', unique(pending().map(({ path }) => path))));
  }
  return renames;
}

function movedFolder(moves: ReadonlyMap<string, string>, folder: string): string | undefined {
  for (const [from, to] of moves) {
    const rest = from.slice(folder.length);
    if (from.startsWith(`${folder}/`) && to.endsWith(rest)) return to.slice(0, -rest.length);
  }
  return undefined;
}

async function equalContent(
  tree: Tree,
  base: Base | undefined,
  gone: readonly Gone[],
): Promise<{ path: string; renamedTo?: string }[]> {
  const hashed = gone.filter(({ hash }) => hash !== undefined);
  const extensions = new Set(hashed.map(({ path }) => posix.extname(path)));
  const names = new Set(hashed.map(({ path }) => nameOf(path)));
  // A file that was already there beside the deleted one is a copy, and no rename.
  const wasDeletedNow = base !== undefined && hashed.every(({ path }) => base.touched.has(path));
  const candidates = tree.files.paths.filter((path) => {
    return (
      tree.files.isFile(path) && extensions.has(posix.extname(path)) && !(wasDeletedNow && base.tree.files.isFile(path))
    );
  });
  const isLikely = (path: string): boolean =>
    names.has(nameOf(path)) || tree.files.entries.get(path)?.oid === undefined;
  const chosen =
    candidates.length <= MOST_CANDIDATES ? candidates : candidates.filter(isLikely).slice(0, MOST_CANDIDATES);
  const digests = [...(await digestFiles(tree, chosen))];
  const byHash = groupBy(
    digests.flatMap(([path, { raw, lf }]) => [
      { path, hash: raw },
      { path, hash: lf },
    ]),
    ({ hash }) => hash,
  );
  return hashed.map(({ path, hash = '' }) => ({ path, renamedTo: byHash.get(hash)?.[0]?.path }));
}
