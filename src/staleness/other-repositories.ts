import { groupBy, unique } from '../base/collections.js';
import type { SkillRecord } from '../baseline/records.js';
import type { Config } from '../config/config.js';
import type { Graph } from '../graph/graph.js';
import type { WantedPath } from '../sources/fetch-upstreams.js';
import { placeSource } from '../sources/places.js';
import { submodulesAround, withSubmodules } from '../tree/submodules.js';
import type { Tree } from '../tree/tree.js';
import { pathInUpstream, upstreamOf, withUpstreams } from '../tree/upstreams.js';

/** Brings the sources that other repositories hold into a tree: those of submodules, and those of upstreams. */

/** The submodules that hold a source. */
export function sourceSubmodules({ files }: Tree, { skills }: Graph): string[] {
  return submodulesAround(
    files,
    skills.flatMap(({ sources }) => sources.flatMap(({ path, outside }) => (outside ? [] : path))),
  );
}

/** The base, with the head's upstreams as they are today: no change of this repository has altered them. */
export async function alongside(base: Tree, head: Tree, graph: Graph): Promise<Tree> {
  const listed = sourceSubmodules(head, graph).filter((folder) => head.files.isFolder(folder));
  return withUpstreams(await withSubmodules(base, listed), head.upstreams);
}

/** Recorded sources are fetched too, so that one that is given up while it is stale is seen to be. */
export async function withFetchedUpstreams(
  tree: Tree,
  { upstreams }: Config,
  { skills }: Graph,
  records: readonly SkillRecord[],
): Promise<Tree> {
  const listed = skills.flatMap(({ sources }) => sources.map((source) => ({ source, recordedAt: undefined })));
  const recorded = records.flatMap(({ bindings }) =>
    bindings.flatMap(({ key, hashes }) => {
      const source = placeSource(tree.files, '', key);
      const commits = unique([...(hashes?.values() ?? [])].map(({ commit }) => commit));
      return commits.map((recordedAt) => ({ source, recordedAt }));
    }),
  );
  const wanted = [...listed, ...recorded].flatMap(({ source, recordedAt }): (WantedPath & { name: string })[] => {
    const upstream = source.outside ? undefined : upstreamOf(tree, source.path);
    return upstream ? [{ name: upstream.name, path: pathInUpstream(upstream, source.path), recordedAt }] : [];
  });
  if (wanted.length === 0) return tree;
  const { fetchUpstreams } = await import('../sources/fetch-upstreams.js');
  return withUpstreams(
    tree,
    await fetchUpstreams(
      tree.repository,
      upstreams,
      groupBy(wanted, ({ name }) => name),
    ),
  );
}
