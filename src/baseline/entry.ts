import { groupBy, remember, sortBy } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import type { Fingerprint, Hashes } from '../sources/hashes.js';
import { describeEntry, describeImports, describeSkill, describeUses } from './describe.js';
import type { StoredBinding, StoredEntry, StoredSkill, StoredSourceFile, StoredUse } from './format.js';
import { inStoredOrder, overlay, overlayEach } from './merge.js';
import { type SkillRecord, storedKey } from './records.js';

/** What one binding should record. */
export interface PlannedBinding {
  alias?: string;
  key: string;
  prefix?: string;
  hashes?: Hashes;
  /** A plain file, which belongs in `sourceFiles`. */
  shared: boolean;
  /** How its hash stands to the document as it is now. */
  standing: 'stale' | 'same bytes' | 'same content';
  /** It is recorded here, with these hashes, already. */
  untouched: boolean;
  reason?: string;
  stored?: StoredBinding;
}

/** With no skill, the record is carried over as it is. */
export interface PlannedSkill {
  entryName: string;
  id: string;
  skill?: Skill;
  record?: SkillRecord;
  bindings: PlannedBinding[];
  droppedSources?: string[];
}

export function buildEntry(planned: readonly PlannedSkill[], stored: StoredEntry | undefined): StoredEntry {
  const storedIds = stored?.skills.map(({ exportId, skillFile }) => exportId ?? skillFile) ?? [];
  const ordered = inStoredOrder(planned, ({ id }) => id, storedIds);
  const sourceFiles = buildSourceFiles(ordered, stored);
  const sharedHashes = new Map(sourceFiles.map(({ path, hash }) => [path, hash]));
  const usesOf = usesBuilder();
  const uses = ordered.map(usesOf);

  const live = ordered.flatMap(({ skill }) => skill ?? []);
  const root = live.find(({ primary }) => primary) ?? live[0];
  const keepsRoot = ordered.some(({ skill, id }) => !skill && id === stored?.root_export);
  const header = root && describeEntry(root);
  return overlay(stored, {
    ...header,
    ...(keepsRoot && { root_skill: stored?.root_skill, root_export: stored?.root_export }),
    skills: ordered.map((plan) => buildSkill(plan, sharedHashes)),
    sourceFiles,
    occurrences: uses.flatMap(({ occurrences }) => occurrences),
    edges: uses.flatMap(({ edges }) => edges),
  });
}

/** agentpack has one hash for each document. The first row that any of its bindings is in gives that hash. */
const SHARED_HASH_FROM: PlannedBinding['standing'][] = ['stale', 'same bytes', 'same content'];

function buildSourceFiles(planned: readonly PlannedSkill[], stored: StoredEntry | undefined): StoredSourceFile[] {
  const earlier = new Map(stored?.sourceFiles?.map((file) => [storedKey(file.path), file]));
  const bindings = planned.flatMap((plan) => plan.bindings).filter(({ shared, hashes }) => shared && hashes?.has(''));

  const files = [...groupBy(bindings, ({ key }) => key)].map(([path, group]) => {
    const before = earlier.get(path);
    const row = SHARED_HASH_FROM.find((wanted) => group.some(({ standing }) => standing === wanted));
    const hashes = group.filter(({ standing }) => standing === row).map((binding) => binding.hashes?.get('')?.hash);
    // Keeping what is there spares a changed line, and a conflict with another branch.
    const hash = hashes.includes(before?.hash) ? before?.hash : hashes[0];
    return overlay(before, { id: `source:${path}`, localName: group[0]?.alias, path, hash: hash ?? '' });
  });
  return inStoredOrder(files, ({ path }) => path, [...earlier.keys()]);
}

function buildSkill(
  { skill, record, bindings, droppedSources }: PlannedSkill,
  sharedHashes: ReadonlyMap<string, string>,
): StoredSkill {
  const sourceBindings = bindings.map((binding) => buildBinding(binding, sharedHashes.get(binding.key)));
  if (!skill) return { ...record?.stored, skillFile: record?.stored.skillFile ?? '', sourceBindings };
  const skillImports = overlayEach(record?.stored.skillImports, describeImports(skill), ({ localName }) =>
    String(localName),
  );
  const described = overlay(record?.stored, { ...describeSkill(skill, record?.stored), skillImports, sourceBindings });
  return { ...described, droppedSources: droppedSources?.length ? droppedSources : undefined };
}

/** A field left undefined is not written. */
function buildBinding(plan: PlannedBinding, sharedHash: string | undefined): StoredBinding {
  const { alias, key, prefix, hashes, untouched, reason, stored } = plan;
  const single = hashes?.get('');
  const members = hashes && !single ? sortBy(hashes, ([name]) => name) : [];
  const column = (field: keyof Fingerprint): Record<string, string> | undefined => {
    const cells = members.flatMap(([name, { [field]: value }]) => (value ? [[name, value] as const] : []));
    return cells.length > 0 ? Object.fromEntries(cells) : undefined;
  };
  // A merge can carry a shared hash to the wrong skill, so only a binding that is left alone goes without its own.
  const fallsBack = untouched && !stored?.hash && single?.hash === sharedHash;
  return {
    ...stored,
    kind: 'source',
    localName: alias,
    sourcePath: key,
    prefix,
    hash: fallsBack ? undefined : single?.hash,
    contentHash: single?.content,
    commit: single?.commit,
    files: column('hash'),
    contentHashes: column('content'),
    commits: column('commit'),
    reason,
  };
}

/** Each stored entry's uses are grouped once, however many skills it has. */
function usesBuilder(): (plan: PlannedSkill) => { occurrences: StoredUse[]; edges: StoredUse[] } {
  const grouped = new Map<StoredUse[] | undefined, Map<unknown, StoredUse[]>>();
  return ({ skill, record }) => {
    const storedIn = (list: StoredUse[] | undefined): StoredUse[] =>
      remember(grouped, list, () => groupBy(list ?? [], ({ source }) => source)).get(record?.id ?? record?.stored.id) ??
      [];
    const occurrences = storedIn(record?.entry.occurrences);
    const edges = storedIn(record?.entry.edges);
    if (!skill) return { occurrences, edges };
    const fresh = describeUses(skill);
    const keyOf = ({ kind, target }: StoredUse): string => JSON.stringify([kind, target]);
    return {
      occurrences: overlayEach(occurrences, fresh.occurrences, keyOf),
      edges: overlayEach(edges, fresh.edges, keyOf),
    };
  };
}
