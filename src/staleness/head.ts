import { type Baseline, readBaseline } from '../baseline/read-baseline.js';
import { pairRecords, type SkillRecord } from '../baseline/records.js';
import { type Config, readConfig } from '../config/config.js';
import { compileGraph } from '../graph/compile.js';
import type { Graph, Skill } from '../graph/graph.js';
import { placeSource, sourceExists } from '../sources/places.js';
import { SourceReader } from '../sources/reader.js';
import { resolveSources } from '../sources/resolve.js';
import type { PendingTrees } from '../tree/open.js';
import { withSubmodules } from '../tree/submodules.js';
import type { Tree } from '../tree/tree.js';
import { withUpstreams } from '../tree/upstreams.js';
import { memoryOf } from './memory.js';
import { sourceSubmodules, withFetchedUpstreams } from './other-repositories.js';

/** The side under review, as `Base` is the side before: one tree, compiled, beside its baseline. Nothing is judged yet. */
export interface Head {
  tree: Tree;
  config: Config;
  graph: Graph;
  reader: SourceReader;
  baseline: Baseline;
  records: Map<Skill, SkillRecord>;
  /** Records of skills that are still there, and that the config ignores. They are never dropped. */
  ignoredRecords: SkillRecord[];
  /** Records of skills that are gone. */
  orphanedRecords: SkillRecord[];
}

/** The base tells where a deleted source used to be. It may still be loading while the head compiles. */
export async function loadHead(own: Tree, { base, upstream }: Omit<PendingTrees, 'head'> = {}): Promise<Head> {
  const config = await readConfig(own);
  let tree = withUpstreams(
    own,
    config.upstreams.map(({ name }) => ({ name })),
  );
  const graph = await compileGraph(tree, config);
  const baseline = await readBaseline(tree);
  const memory = memoryOf(baseline.records.concat(baseline.rivalRecords), tree, await base);
  for (const [skill, sources] of await resolveSources(graph, tree, memory)) skill.sources = sources;
  tree = await withSubmodules(tree, sourceSubmodules(tree, graph));
  if (upstream && tree.upstreams) tree = await withFetchedUpstreams(tree, config, graph, baseline.records);
  const head = withBaseline({ tree, config, graph, reader: new SourceReader(tree, graph.manifestsByName) }, baseline);
  for (const [skill, record] of head.records) if (!skill.parsed.intact) addRecordedSources(tree, skill, record);
  return head;
}

/** A skill that stops parsing hides its sources, and must not pass for current. */
function addRecordedSources({ files }: Tree, { sources }: Skill, { bindings }: SkillRecord): void {
  const seen = new Set(sources.flatMap(({ key, alias }) => [key, alias]));
  for (const { key, alias = key } of bindings) {
    const place = placeSource(files, '', key);
    if (!seen.has(key) && !seen.has(alias) && !place.outside)
      sources.push({ ...place, alias, origin: 'frontmatter', written: key, line: 1 });
  }
}

export function withBaseline(
  { tree, config, graph, reader }: Pick<Head, 'tree' | 'config' | 'graph' | 'reader'>,
  baseline: Baseline,
): Head {
  const isIgnored = ({ file }: SkillRecord): boolean => config.ignores(file) && tree.files.entries.has(file);
  const inPlay = baseline.records.filter((record) => !isIgnored(record));
  const records = pairRecords(graph.skills, inPlay, sourceExists(tree));
  const paired = new Set(records.values());
  return {
    tree,
    config,
    graph,
    reader,
    baseline,
    records,
    ignoredRecords: baseline.records.filter(isIgnored),
    orphanedRecords: inPlay.filter((record) => !paired.has(record)),
  };
}
