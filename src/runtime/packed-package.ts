import type { Config } from '../config/config.js';
import { compileGraph } from '../graph/compile.js';
import type { Graph, Package } from '../graph/graph.js';
import { boundSources } from '../sources/resolve.js';
import type { Tarball } from '../tarball/read-tarball.js';
import { holderOf } from '../tarball/shipment.js';
import { FileIndex } from '../tree/file-index.js';
import { childOf, isInside, relativeTo } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';

export interface PackedPackage {
  tree: Tree;
  graph: Graph;
  pkg: Package;
}

/** A package as its tarball has it, with what its scripts changed or added, among the repository's other files. */
export async function asPacked(
  head: { tree: Tree; graph: Graph; config: Config },
  pkg: Package,
  tarball: Tarball,
): Promise<PackedPackage> {
  const tree = withPackedFiles(head.tree, pkg.dir, tarball);
  const others = head.graph.skills.filter(({ file }) => !isInside(file, pkg.dir));
  const graph = await compileGraph(tree, head.config, {
    skills: new Map(others.map(({ file, parsed }) => [file, parsed])),
    manifests: new Map([...head.graph.manifests.values()].map((manifest) => [manifest.file, manifest])),
  });
  for (const skill of graph.skills) skill.sources = boundSources(tree, skill);
  return { tree, graph, pkg: graph.packages.find(({ dir }) => dir === pkg.dir) ?? pkg };
}

function withPackedFiles(tree: Tree, dir: string, tarball: Tarball): Tree {
  const entries = new Map(tree.files.entries);
  for (const path of tarball.files.keys())
    entries.set(childOf(dir, path), { kind: 'file', executable: tarball.executables.has(path), tracked: false });
  const isPacked = holderOf(dir, tarball.files);
  return {
    repository: tree.repository,
    files: new FileIndex(entries),
    onDisk: tree.onDisk,
    async scan(paths, open) {
      const wanted = new Set(paths.filter(isPacked).map((path) => relativeTo(dir, path)));
      for (const { path, content } of wanted.size > 0 ? await tarball.unpack((one) => wanted.has(one)) : []) {
        const sink = open(childOf(dir, path), content.length);
        sink?.write(content);
        sink?.end();
      }
      return tree.scan(
        paths.filter((path) => !isPacked(path)),
        open,
      );
    },
  };
}
