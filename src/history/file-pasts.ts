import { groupBy, remember, unique } from '../base/collections.js';
import type { FileEvent } from '../git/file-events.js';
import type { Commit, Log } from '../git/log.js';
import { nameOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { readWithoutSpacing } from './earlier-texts.js';

/** The events of each file, newest first, under the path that it has today, or had last. */
export type FilePasts = Map<string, FileEvent[]>;

/** These paths, and those that their files may have had before. git is slow to find renames, so this only guesses. */
function withEarlierPaths(wanted: ReadonlySet<string>, events: readonly FileEvent[]): Set<string> {
  const paths = new Set(wanted);
  const marksOf = ({ commit, to, before, after = before }: FileEvent): string[] => [
    `${commit} ${nameOf(to)}`,
    `${commit} ${after}`,
  ];
  const deleted = groupBy(
    events.flatMap((event) =>
      event.status === 'D' && !paths.has(event.to) ? marksOf(event).map((mark) => ({ mark, event })) : [],
    ),
    ({ mark }) => mark,
  );
  for (const added of events.filter(({ status }) => status === 'A'))
    for (const mark of paths.has(added.to) ? marksOf(added) : [])
      for (const { event } of deleted.get(mark)?.splice(0) ?? []) paths.add(event.to);
  return paths;
}

export async function followFiles(
  log: Log,
  events: readonly FileEvent[],
  isWanted: (path: string) => boolean,
): Promise<FilePasts> {
  const wanted = new Set(unique(events.map(({ to }) => to)).filter(isWanted));
  const paths = withEarlierPaths(wanted, events);
  const [pasts, successors] = [new Map<string, FileEvent[]>(), new Map<string, string>()];
  // The log is newest first, so a file's later renames are known when its earlier events are reached.
  for (const event of await log.withRenames(events.filter(({ to }) => paths.has(to)))) {
    const path = event.status === 'D' ? event.to : (successors.get(event.to) ?? event.to);
    if (event.from !== event.to) successors.set(event.from, path);
    if (wanted.has(path)) remember(pasts, path, () => []).push(event);
  }
  return pasts;
}

/** The last commit that changed the words of each of these files, or removed it. */
export async function lastChangesOf(paths: Iterable<string>, log: Log, tree: Tree): Promise<Map<string, Commit>> {
  const unsettled = new Map([...paths].map((path) => [path, new Array<FileEvent>()]));
  for (const event of unsettled.size > 0 ? log.events : []) unsettled.get(event.to)?.push(event);
  const lastChanges = new Map<string, Commit>();
  for (let depth = 0; unsettled.size > 0; depth++) {
    const events = [...unsettled.values()].flatMap((own) => own[depth] ?? []);
    const texts = await readWithoutSpacing(
      tree,
      events.flatMap(({ before, after }) => (before && after ? [before, after] : [])),
    );
    for (const [path, own] of unsettled) {
      const event = own[depth];
      const before = texts.get(event?.before ?? '');
      if (before && before === texts.get(event?.after ?? '')) continue;
      if (event) lastChanges.set(path, log.commitOf(event));
      unsettled.delete(path);
    }
  }
  return lastChanges;
}
