import { groupBy, once, remember } from '../base/collections.js';
import { Comparison } from '../change/comparison.js';
import { keepsItsName } from '../change/moved-paths.js';
import type { FileEvent } from '../git/file-events.js';
import type { Commit, Log } from '../git/log.js';
import { foldersAbove, isInside, nameOf } from '../tree/paths.js';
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
  /** Whether the folder had gone once before, and then stood for something else. A line may mean either. */
  wasReused: (path: string) => boolean;
}

/** Equal for the files of one name and one content that a commit added or deleted. */
const copyOf = ({ commit, to, before, after = before }: FileEvent): string => `${commit} ${after} ${nameOf(to)}`;

/** A commit added more copies of a file than it deleted. git calls an arbitrary one of them the move. */
function isSplit(copies: readonly FileEvent[]): boolean {
  const added = copies.filter(({ status }) => status === 'A').length;
  return added > Math.max(1, copies.length - added);
}

/** The additions and deletions of files, newest first, less a deletion and the addition that undid it. */
function lastingEventsOf(events: readonly FileEvent[]): FileEvent[] {
  const [undone, later] = [new Set<FileEvent>(), new Map<string, FileEvent>()];
  for (const event of events) {
    const next = later.get(event.to);
    if (event.status === 'D' && next?.status === 'A' && next.after === event.before) undone.add(event).add(next);
    later.set(event.to, event);
  }
  return events.filter((event) => !undone.has(event));
}

/** Of the events of a gone folder: it was empty between two of their commits. */
function wasEmptied(events: readonly FileEvent[]): boolean {
  let files = 0;
  return events.slice(0, -1).some(({ status, commit }, at) => {
    files += status === 'D' ? 1 : -1;
    return files === 0 && events[at + 1]?.status === 'D' && events[at + 1]?.commit !== commit;
  });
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

  const ageOf = (event: FileEvent): number => log.commitOf(event).age;
  const comings = once(() => log.events.filter(({ status }) => status === 'A' || status === 'D'));
  const copies = once(() => groupBy(comings(), copyOf));
  const lasting = once(() => lastingEventsOf(comings().filter((event) => ageOf(event) < since.age)));
  const deletions = once(() =>
    groupBy(
      lasting().filter(({ status }) => status === 'D'),
      ({ to }) => to,
    ),
  );
  const isMove = (event: FileEvent): boolean =>
    (event.before === event.after || keepsItsName(event.from, event.to)) && !isSplit(copies().get(copyOf(event)) ?? []);
  const renames = async (paths: readonly string[]): Promise<Map<string, string>> => {
    const places = new Map<string, string>();
    let leaving = paths.flatMap((path) => {
      const exit = removals.get(path);
      return exit?.to === path ? { path, exit } : [];
    });
    for (let moves = 0; moves < MOST_MOVES && leaving.length > 0; moves++) {
      const found = await log.renamesIn(leaving.map(({ exit }) => exit.commit));
      const steps = new Map(found.map((event) => [`${event.commit} ${event.from}`, event]));
      leaving = leaving.flatMap(({ path, exit }) => {
        const step = steps.get(`${exit.commit} ${exit.to}`);
        if (!step || !isMove(step)) return [];
        // The file may have moved on, and what has its path today is then another.
        const next = deletions()
          .get(step.to)
          ?.findLast((event) => ageOf(event) < ageOf(step));
        if (!next && files.exists(step.to)) places.set(path, step.to);
        return next ? { path, exit: next } : [];
      });
    }
    return places;
  };
  const reused = new Map<string, boolean>();
  const wasReused = (path: string): boolean =>
    remember(reused, path, () => wasEmptied(lasting().filter(({ to }) => isInside(to, path))));
  const gone = [...removals].flatMap(([path, { to }]) =>
    path === to ? { path, role: roleOf(path), existed: true, exists: false } : [],
  );
  const lifetimeOf = (path: string): Lifetime | undefined => {
    const [birth, removal] = [births.get(path), removals.get(path)];
    return removal && { birth: birth && log.commitOf(birth), removal: log.commitOf(removal) };
  };
  return { comparison: new Comparison(tree, gone, renames), lifetimeOf, wasReused };
}
