import { groupBy } from '../base/collections.js';
import { urlPath } from '../base/escape.js';
import { FileIndex, type Mount } from './file-index.js';
import type { Tree, Upstream } from './tree.js';

/** The tree, where `owner/repo:path` leads into these upstreams. Its own list of files stays as it is. */
export function withUpstreams(tree: Tree, upstreams: readonly Upstream[] = []): Tree {
  if (upstreams.length === 0) return tree;
  const mounts = upstreams.map(({ name, fetched }): Mount => {
    return { prefix: `${name}:`, files: fetched?.files, commit: fetched?.commit };
  });
  const mounted = { ...tree, upstreams, files: new FileIndex(tree.files.entries, mounts) };
  if (!upstreams.some(({ fetched }) => fetched)) return mounted;
  const scanners = new Map(upstreams.flatMap(({ name, fetched }) => (fetched ? [[`${name}:`, fetched] as const] : [])));
  return { ...mounted, scan: routedScan(tree, scanners, (path) => mounted.files.mountOf(path)?.prefix) };
}

/** A scan that hands the paths behind a prefix to the repository that has them. */
export function routedScan(
  own: Pick<Tree, 'scan'>,
  others: ReadonlyMap<string, Pick<Tree, 'scan'>>,
  prefixOf: (path: string) => string | undefined,
): Tree['scan'] {
  return async (paths, open) => {
    const failures = new Map<string, string>();
    for (const [found = '', group] of groupBy(paths, prefixOf)) {
      const prefix = others.has(found) ? found : '';
      const inner = group.map((path) => path.slice(prefix.length));
      const failed = await (others.get(prefix) ?? own).scan(inner, (path, size) => open(prefix + path, size));
      for (const [path, reason] of failed) failures.set(prefix + path, reason);
    }
    return failures;
  };
}

export function upstreamOf({ upstreams }: Pick<Tree, 'upstreams'>, path: string): Upstream | undefined {
  return upstreams?.find(({ name }) => path.startsWith(name) && path.charAt(name.length) === ':');
}

/** A path of an upstream, from that repository's root. */
export function pathInUpstream({ name }: Pick<Upstream, 'name'>, path: string): string {
  return path.slice(name.length + 1);
}

/** Set for a file of an upstream or a submodule, which this repository's pages do not show. */
export function elsewhereOf(tree: Tree, path: string): { url?: string } | undefined {
  const upstream = upstreamOf(tree, path);
  if (upstream) return { url: upstream.webUrl && upstream.webUrl + urlPath(pathInUpstream(upstream, path)) };
  return tree.files.submoduleAround(path) === undefined ? undefined : {};
}
