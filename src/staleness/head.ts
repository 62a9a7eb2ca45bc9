import { type Baseline, readBaseline } from '../baseline/read-baseline.js';
import { pairRecords, type SkillRecord } from '../baseline/records.js';
import { type Config, readConfig } from '../config/config.js';
import { compileGraph } from '../graph/compile.js';
import type { Graph, Skill } from '../graph/graph.js';
import { membersOf } from '../sources/members.js';
import { resolveSources } from '../sources/resolve.js';
import { fragmentStart } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';

/** The side under review, as `Base` is the side before: one tree, compiled, beside its baseline. Nothing is judged yet. */
export interface Head {
  tree: Tree;
  config: Config;
  graph: Graph;
  baseline: Baseline;
  records: Map<Skill, SkillRecord>;
  /** Records of skills that are still there, and that the config ignores. They are never dropped. */
  ignoredRecords: SkillRecord[];
  /** Records of skills that are gone. */
  orphanedRecords: SkillRecord[];
}

/** The base tells where a deleted source used to be. It may still be loading while the head compiles. */
export async function loadHead(tree: Tree, pendingBase?: Promise<Tree>): Promise<Head> {
  const config = await readConfig(tree);
  const graph = await compileGraph(tree, config);
  const baseline = await readBaseline(tree);
  const base = await pendingBase;

  let recordedPaths: Set<string> | undefined;
  await resolveSources(graph, tree, (path) => {
    recordedPaths ??= new Set(
      baseline.records.flatMap(({ bindings }) => bindings.flatMap(({ key }) => [key, withoutFragment(key)])),
    );
    return recordedPaths.has(path) || (base !== undefined && membersOf(base.files, path).size > 0);
  });

  return withBaseline({ tree, config, graph }, baseline);
}

function withoutFragment(key: string): string {
  const at = fragmentStart(key);
  return at === -1 ? key : key.slice(0, at);
}

export function withBaseline(
  { tree, config, graph }: Pick<Head, 'tree' | 'config' | 'graph'>,
  baseline: Baseline,
): Head {
  const isIgnored = ({ file }: SkillRecord): boolean => config.ignores(file) && tree.files.entries.has(file);
  const inPlay = baseline.records.filter((record) => !isIgnored(record));
  const records = pairRecords(graph.skills, inPlay);
  const paired = new Set(records.values());
  return {
    tree,
    config,
    graph,
    baseline,
    records,
    ignoredRecords: baseline.records.filter(isIgnored),
    orphanedRecords: inPlay.filter((record) => !paired.has(record)),
  };
}
