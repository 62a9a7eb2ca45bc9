import { groupBy, unique } from '../base/collections.js';
import { Comparison } from '../change/comparison.js';
import { keepsItsName } from '../change/successors.js';
import { renamesIn, walkLog } from '../git/walk-log.js';
import { roleOf } from '../tree/roles.js';
import type { Tree } from '../tree/tree.js';

/** A file that moved more often than this is taken for deleted. */
const MOST_MOVES = 20;

export interface GonePaths {
  /** Today beside every file that history has, and that is gone. */
  comparison: Comparison;
  /** The commit that last removed each, newest first. */
  removals: Map<string, string>;
}

export async function findGonePaths(tree: Tree, since: string): Promise<GonePaths> {
  const { repository, files } = tree;
  const removals = new Map<string, string>();
  for (const { from, commit } of await walkLog(repository, {
    pathspecs: ['.'],
    since,
    options: ['--no-renames', '--diff-filter=D', '--full-history'],
  }))
    if (!removals.has(from) && !files.exists(from)) removals.set(from, commit);

  // Finding renames is slow, so it is done only for the commits that removed a path which a skill names.
  const [searched, steps] = [new Set<string>(), new Map<string, string>()];
  const search = async (paths: readonly string[]): Promise<void> => {
    const commits = unique(paths.flatMap((path) => removals.get(path) ?? [])).filter((commit) => !searched.has(commit));
    for (const commit of commits) searched.add(commit);
    const events = commits.length > 0 ? await renamesIn(repository, commits) : [];
    for (const [from, own] of groupBy(events, (event) => event.from))
      for (const { commit, to, before, after } of own)
        if (removals.get(from) === commit && (before === after || keepsItsName(from, to))) steps.set(from, to);
  };
  const renames = async (paths: readonly string[]): Promise<Map<string, string>> => {
    let places = paths.map((path) => [path, path] as [string, string]);
    for (let moves = 0; moves < MOST_MOVES && places.some(([, to]) => !files.exists(to)); moves++) {
      await search(places.map(([, to]) => to));
      places = places.flatMap(([from, to]) =>
        files.exists(to) ? [[from, to]] : steps.has(to) ? [[from, steps.get(to) ?? '']] : [],
      );
    }
    return new Map(places.filter(([, to]) => files.exists(to)));
  };
  const gone = [...removals.keys()].map((path) => ({ path, role: roleOf(path), existed: true, exists: false }));
  return { comparison: new Comparison(tree, gone, renames), removals };
}
