import { groupBy, unique } from '../base/collections.js';
import type { Repository } from '../git/repository.js';
import { git, gitOrEmpty } from '../git/run-git.js';
import type { Source } from '../graph/graph.js';
import type { Hashes } from '../sources/hashes.js';
import { submoduleOf } from '../sources/pins.js';
import { entryOfMode, FileIndex } from '../tree/file-index.js';
import { withSubmodules } from '../tree/submodules.js';
import type { Tree, Upstream } from '../tree/tree.js';
import { pathInUpstream, upstreamOf, withUpstreams } from '../tree/upstreams.js';
import { hashesAtBase } from './base.js';
import type { Head } from './head.js';

/** A source of another repository, as it was when a skill was last edited. */

/** `commit` is the edit, in this repository. */
export interface EditedSource {
  source: Source;
  commit: string;
}

interface PastView {
  tree: Tree;
  sources: Source[];
}

const EVERY_PATH = { has: (): boolean => true };

export async function foreignHashesAt(
  { tree, reader }: Head,
  wanted: readonly EditedSource[],
): Promise<Map<Source, Hashes>> {
  const views: PastView[] = [];
  for (const [upstream, own] of groupBy(wanted, ({ source }) => upstreamOf(tree, source.path)))
    views.push(...(await (upstream ? upstreamViews(tree, upstream, own) : submoduleViews(tree, own))));

  const hashes = new Map<Source, Hashes>();
  for (const { tree: past, sources } of views) {
    const doubts = sources.map((source) => ({ source }));
    const byKey = await hashesAtBase(reader, { reader: reader.beside(past, EVERY_PATH) }, doubts);
    for (const source of sources) hashes.set(source, byKey.get(source.key) ?? new Map());
  }
  return hashes;
}

/** Two repositories share no commits, so they are lined up by the clock. */
async function upstreamViews(tree: Tree, upstream: Upstream, wanted: readonly EditedSource[]): Promise<PastView[]> {
  const { name, commitsAt, filesAt } = upstream;
  if (!commitsAt || !filesAt) return [];
  const input = `${unique(wanted.map(({ commit }) => commit)).join('\n')}\n`;
  const lines = await git(tree.repository.root, ['rev-list', '--no-walk', '--timestamp', '--stdin'], { input });
  const times = new Map([...lines.matchAll(/^(\d+) (\w+)$/gm)].map(([, time, commit]) => [commit, Number(time)]));
  const theirs = await commitsAt([...times.values()]);

  const groups = [...groupBy(wanted, ({ commit }) => theirs.get(times.get(commit) ?? NaN))].flatMap(([commit, own]) =>
    commit === undefined ? [] : { commit, sources: own.map(({ source }) => source) },
  );
  const pasts = await filesAt(
    groups.map(({ commit, sources }) => ({ commit, paths: sources.map(({ path }) => pathInUpstream(upstream, path)) })),
  );
  return groups.flatMap(({ sources }, at) => {
    const fetched = pasts[at];
    return fetched ? { tree: withUpstreams(tree, [{ name, fetched }]), sources } : [];
  });
}

async function submoduleViews(tree: Tree, wanted: readonly EditedSource[]): Promise<PastView[]> {
  const { repository, files } = tree;
  const links = [...files.entries].filter(([path, { kind }]) => kind === 'link' && !files.submoduleAround(path));
  const views: PastView[] = [];
  for (const [commit, own] of groupBy(wanted, ({ commit }) => commit)) {
    for (const [folder = '', group] of groupBy(own, ({ source }) => submoduleOf(files, source.path))) {
      const pin = await pinAt(repository, commit, folder);
      if (pin === undefined) continue;
      const pinned = new FileIndex(new Map([...links, [folder, entryOfMode('160000', pin)]]));
      const past = await withSubmodules({ ...tree, files: pinned }, files.isFolder(folder) ? [folder] : []);
      views.push({ tree: past, sources: group.map(({ source }) => source) });
    }
  }
  return views;
}

/** Where a submodule was pinned at a commit. For one that was added later, its first pin. */
async function pinAt({ root }: Repository, commit: string, folder: string): Promise<string | undefined> {
  const ask = (...args: string[]): Promise<string> => gitOrEmpty(root, ['--literal-pathspecs', ...args, '--', folder]);
  const then = /^160000 commit (\w+)/.exec(await ask('ls-tree', commit))?.[1];
  if (then !== undefined) return then;
  const since = await ask('log', '--reverse', '--raw', '--no-abbrev', '--format=', `${commit}..HEAD`);
  return /^:\d+ 160000 \w+ (\w+)/m.exec(since)?.[1];
}
