import { groupBy, remember, sortBy } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import type { Hashes } from '../sources/hashes.js';
import { describeEntry, describeImports, describeSkill, describeUses } from './describe.js';
import type { StoredBinding, StoredEntry, StoredSkill, StoredSourceFile, StoredUse } from './format.js';
import { inStoredOrder, overlay, overlayEach } from './merge.js';
import { type SkillRecord, storedKey } from './records.js';

/** What one binding should record. */
export interface PlannedBinding {
  alias?: string;
  key: string;
  hashes?: Hashes;
  /** A plain file, which belongs in `sourceFiles`. */
  shared: boolean;
  /** Whether a hash is that of the document as it is now. */
  isCurrent(hash: string): boolean;
  reason?: string;
  stored?: StoredBinding;
}

/** With no skill, the record is carried over as it is. */
export interface PlannedSkill {
  id: string;
  skill?: Skill;
  record?: SkillRecord;
  bindings: PlannedBinding[];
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

/** One hash per document. While its skills disagree, it keeps the older one. */
function buildSourceFiles(planned: readonly PlannedSkill[], stored: StoredEntry | undefined): StoredSourceFile[] {
  const earlier = new Map(stored?.sourceFiles?.map((file) => [storedKey(file.path), file]));
  const bindings = planned.flatMap((plan) => plan.bindings).filter(({ shared, hashes }) => shared && hashes?.has(''));
  const files = [...groupBy(bindings, ({ key }) => key)].map(([path, group]) => {
    const hashes = group.flatMap((binding) => binding.hashes?.get('') ?? []);
    const before = earlier.get(path);
    const behind = hashes.filter((hash) => !group[0]?.isCurrent(hash));
    const choices = behind.length > 0 ? behind : hashes;
    const hash = choices.find((choice) => choice === before?.hash) ?? choices[0] ?? '';
    return overlay(before, { id: `source:${path}`, localName: group[0]?.alias, path, hash });
  });
  return inStoredOrder(files, ({ path }) => path, [...earlier.keys()]);
}

function buildSkill({ skill, record, bindings }: PlannedSkill, sharedHashes: ReadonlyMap<string, string>): StoredSkill {
  const sourceBindings = bindings.map((binding) => buildBinding(binding, sharedHashes.get(binding.key)));
  if (!skill) return { ...record?.stored, skillFile: record?.stored.skillFile ?? '', sourceBindings };
  const skillImports = overlayEach(record?.stored.skillImports, describeImports(skill), ({ localName }) =>
    String(localName),
  );
  return overlay(record?.stored, { ...describeSkill(skill, record?.stored), skillImports, sourceBindings });
}

function buildBinding(
  { alias, key, hashes, reason, stored, ...plan }: PlannedBinding,
  sharedHash: string | undefined,
): StoredBinding {
  const hash = hashes?.get('');
  const covered =
    hash === sharedHash ||
    (hash !== undefined && sharedHash !== undefined && plan.isCurrent(hash) && plan.isCurrent(sharedHash));
  const files = hashes && hash === undefined ? Object.fromEntries(sortBy(hashes, ([name]) => name)) : undefined;
  // A field left undefined is not written.
  return {
    ...stored,
    kind: 'source',
    localName: alias,
    sourcePath: key,
    hash: covered ? undefined : hash,
    files,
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
