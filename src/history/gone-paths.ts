import { groupBy, once } from '../base/collections.js';
import { Comparison } from '../change/comparison.js';
import { keepsItsName } from '../change/moved-paths.js';
import type { FileEvent } from '../git/file-events.js';
import type { Commit, Log } from '../git/log.js';
import { foldersAbove, nameOf } from '../tree/paths.js';
import { roleOf } from '../tree/roles.js';
import type { Tree } from '../tree/tree.js';
import type { Lifetime } from './earlier-lines.js';

/** A file that moved more often than this is taken for deleted. */
const MOST_MOVES = 20;

export interface GonePaths {
  /** A comparison whose changes are the files that were removed after `since`, and are still gone. */
  comparison: Comparison;
  /** For one of those files, or a folder of them. */
  lifetimeOf: (path: string) => Lifetime | undefined;
}

/** Equal for the files of one name and one content that a commit added or deleted. */
const copyOf = ({ commit, to, before, after = before }: FileEvent): string => `${commit} ${after} ${nameOf(to)}`;

/** A commit added more copies of a file than it deleted. git calls an arbitrary one of them the move. */
function isSplit(copies: readonly FileEvent[]): boolean {
  const added = copies.filter(({ status }) => status === 'A').length;
  return added > Math.max(1, copies.length - added);
}

export function findGonePaths(log: Log, tree: Tree, since: Commit): GonePaths {
  const { files } = tree;
  // The log runs backwards, so it has the last removal first, and the first addition last.
  const [removals, births] = [new Map<string, FileEvent>(), new Map<string, FileEvent>()];
  for (const event of log.events) {
    const { status, to: path } = event;
    if (status === 'M' || (status === 'D' && log.commitOf(event).age >= since.age) || files.exists(path)) continue;
    for (const gone of [path, ...foldersAbove(path)])
      if (status === 'A') births.set(gone, event);
      else if (status === 'D' && !removals.has(gone)) removals.set(gone, event);
  }

  const steps = new Map<string, string>();
  const copies = once(() =>
    groupBy(
      log.events.filter(({ status }) => status !== 'M'),
      copyOf,
    ),
  );
  const isMove = (event: FileEvent): boolean =>
    (event.before === event.after || keepsItsName(event.from, event.to)) && !isSplit(copies().get(copyOf(event)) ?? []);
  const renames = async (paths: readonly string[]): Promise<Map<string, string>> => {
    let places = paths.map((path) => [path, path] as [string, string]);
    for (let moves = 0; moves < MOST_MOVES && places.some(([, to]) => !files.exists(to)); moves++) {
      const commits = places.flatMap(([, to]) => (files.exists(to) ? [] : (removals.get(to)?.commit ?? [])));
      for (const event of await log.renamesIn(commits))
        if (removals.get(event.from)?.commit === event.commit && isMove(event)) steps.set(event.from, event.to);
      places = places.flatMap(([from, to]) =>
        files.exists(to) ? [[from, to]] : steps.has(to) ? [[from, steps.get(to) ?? '']] : [],
      );
    }
    return new Map(places.filter(([, to]) => files.exists(to)));
  };
  const gone = [...removals].flatMap(([path, { to }]) =>
    path === to ? { path, role: roleOf(path), existed: true, exists: false } : [],
  );
  const lifetimeOf = (path: string): Lifetime | undefined => {
    const [birth, removal] = [births.get(path), removals.get(path)];
    return removal && { birth: birth && log.commitOf(birth), removal: log.commitOf(removal) };
  };
  return { comparison: new Comparison(tree, gone, renames), lifetimeOf };
}
