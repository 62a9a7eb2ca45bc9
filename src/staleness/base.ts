import { readBaseline } from '../baseline/read-baseline.js';
import { pairRecords, type SkillRecord } from '../baseline/records.js';
import { readConfig, type Config } from '../config/config.js';
import { compileGraph } from '../graph/compile.js';
import { shapesGraph } from '../graph/discover.js';
import type { Graph, Skill, SourcePlace } from '../graph/graph.js';
import { identityOf, pairUp, type Identity } from '../graph/pairing.js';
import { BASELINE_PATH, CONFIG_PATH } from '../model/well-known.js';
import { hashesOf, type Hashes } from '../sources/hashes.js';
import { membersOf } from '../sources/members.js';
import { submoduleOf } from '../sources/pins.js';
import { sourceExists } from '../sources/places.js';
import type { Doubt, SourceReader } from '../sources/reader.js';
import { touchedPaths } from '../tree/file-index.js';
import { parentOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { findEdits } from './edits.js';
import type { Head } from './head.js';
import { alongside } from './other-repositories.js';

/** The commit that a change is compared with. Only files that differ from the head's are read from it. */
export interface Base {
  tree: Tree;
  graph: Graph;
  reader: SourceReader;
  /** Paths that may differ from the head. */
  touched: ReadonlySet<string>;
  /** For a skill of the head, its self at the base. */
  earlier: ReadonlyMap<Skill, Skill>;
  /** For a skill of the head, what the base's baseline said of it. */
  records: ReadonlyMap<Skill, SkillRecord>;
  allRecords: readonly SkillRecord[];
  edited: ReadonlySet<Skill>;
  /** It only tells a command that writes where the branch began. Old faults are then that command's business too. */
  isImplied?: boolean;
}

export async function loadBase(head: Head, commit: Tree): Promise<Base> {
  const tree = await alongside(commit, head.tree, head.graph);
  const touched = touchedPaths(tree.files, head.tree.files);
  // Where the base does not list the files of a submodule, its pin says whether they changed.
  for (const path of touched) {
    const submodule = head.tree.files.submoduleAround(parentOf(path));
    if (submodule !== undefined && !touched.has(submodule) && !tree.files.isFolder(submodule)) touched.delete(path);
  }

  const exists = sourceExists(head.tree);
  const graph = await baseGraph(head, tree, touched);
  const earlier = pairUp(head.graph.skills, identify, graph.skills, identify, (written) =>
    exists(written.replace(/^[^:]*:/, '')),
  );
  const sameBaseline =
    !touched.has(head.tree.files.follow(BASELINE_PATH) ?? BASELINE_PATH) && !touched.has(BASELINE_PATH);
  const allRecords = sameBaseline ? head.baseline.records : (await readBaseline(tree)).records;
  const records = sameBaseline ? head.records : pairRecords(head.graph.skills, allRecords, exists);
  const edited = await findEdits(head, tree, earlier, touched);
  return { tree, graph, reader: head.reader.beside(tree, touched), touched, earlier, records, allRecords, edited };
}

function identify(skill: Skill): Identity {
  const { bindings, sources } = skill.parsed;
  return identityOf(skill, () => [...bindings.map(({ path }) => path), ...sources.map(({ text }) => text)]);
}

/** Leaves out only what both sides ignore, so that a skill that the change newly ignores is still seen. */
async function configOfBoth(config: Config, base: Tree): Promise<Config> {
  const earlier = await readConfig(base).catch(() => config);
  return { ...config, ignores: (path) => config.ignores(path) && earlier.ignores(path) };
}

async function baseGraph(
  { graph, config, tree: head }: Head,
  base: Tree,
  touched: ReadonlySet<string>,
): Promise<Graph> {
  const isLink = (path: string): boolean => [head, base].some(({ files }) => files.entries.get(path)?.kind === 'link');
  const same = graph.skills.filter(({ file, realFile }) => !touched.has(file) && !touched.has(realFile));
  const newConfig = touched.has(CONFIG_PATH);
  const reshaped = newConfig || [...touched].some((path) => shapesGraph(path) || isLink(path));
  if (same.length === graph.skills.length && !reshaped) return graph;

  return compileGraph(base, newConfig ? await configOfBoth(config, base) : config, {
    skills: new Map(same.map(({ file, parsed }) => [file, parsed])),
    manifests: new Map(
      [...graph.manifests.values()]
        .filter(({ file }) => !touched.has(file))
        .map((manifest) => [manifest.file, manifest]),
    ),
  });
}

/** False when git's object ids already show that the source is the same on both sides. */
export function mayHaveChanged(head: Tree, { tree, touched }: Base, { path, outside }: SourcePlace): boolean {
  if (outside || touched.size === 0) return false;
  const now = membersOf(head.files, path);
  const before = membersOf(tree.files, path);
  const submodule = submoduleOf(head.files, path);
  const isPinned = submodule !== undefined && !tree.files.isFolder(submodule);
  if (isPinned ? touched.has(submodule) : now.size !== before.size) return true;
  for (const [name, real] of now) if (touched.has(real) || (before.size > 0 && before.get(name) !== real)) return true;
  return false;
}

/** Each source's hashes at the base, by key. `against` is what the base recorded for it, if anything. */
export async function hashesAtBase(
  head: SourceReader,
  { reader }: Pick<Base, 'reader'>,
  wanted: readonly Doubt[],
): Promise<Map<string, Hashes>> {
  const sources = [...new Map(wanted.map(({ source }) => [source.key, source])).values()];
  await head.load(sources);
  await reader.load(sources);
  // A record that matches the base's bytes already has its content hash.
  for (const { source, against } of wanted) if (against) reader.trust(source, against);

  // What is gone today may yet be recorded as it was, so that is examined too.
  const today = (source: SourcePlace): Hashes =>
    new Map([...reader.of(source).keys()].map((name) => [name, { hash: head.of(source).get(name)?.lf ?? '' }]));
  await reader.examine(sources.map((source) => ({ source, against: today(source) })));
  const hashes = new Map(sources.map((source) => [source.key, hashesOf(reader.of(source))]));
  await head.examine(sources.map((source) => ({ source, against: hashes.get(source.key) })));
  return hashes;
}
