import { groupBy } from '../base/collections.js';
import { entryNameOf } from '../baseline/describe.js';
import { buildEntry, type PlannedBinding, type PlannedSkill } from '../baseline/entry.js';
import type { StoredBaseline } from '../baseline/format.js';
import { inStoredOrder } from '../baseline/merge.js';
import {
  type BindingRecord,
  isDescribable,
  isRecordable,
  pairBindings,
  pairRecords,
  type SkillRecord,
} from '../baseline/records.js';
import type { Skill, Source } from '../graph/graph.js';
import { type Hashes, sameHashes } from '../sources/hashes.js';
import { memberPath } from '../sources/members.js';
import { hashesOf, matchesHash, type Snapshot, type Snapshots, takeSnapshots } from '../sources/snapshots.js';
import { isGlob } from '../tree/globs.js';
import type { Head } from './head.js';

export interface RebuildOptions {
  /** Whether a file behind a binding is to be recorded as it is now. Every other recorded hash is kept. */
  accepts?: (skill: Skill, source: Source, path: string) => boolean;
  reason?: string;
  /** The first hashes of a binding that has none, when they should be other than today's. */
  firstHashes?: (source: Source) => Hashes | undefined;
}

export interface Rebuilt {
  /** The new text, or undefined when nothing would change. */
  text?: string;
  /** The skills for which an accepted hash was written. */
  accepted: Set<Skill>;
}

/** The baseline brought in line with the graph. The caller has checked that the stored one could be read. */
export async function rebuildBaseline(head: Head, options: RebuildOptions = {}): Promise<Rebuilt> {
  const { graph, baseline, tree } = head;
  const rivals = pairRecords(graph.skills, baseline.rivalRecords);
  const known = graph.skills.map((skill) => {
    const sides = [head.records.get(skill), rivals.get(skill)];
    const paired = sides.map((record) => pairBindings(skill, record));
    const sources = skill.sources.map((source) => ({
      source,
      candidates: paired.flatMap((pairs) => pairs.get(source) ?? []),
    }));
    return { skill, record: sides[0] ?? sides[1], sources };
  });
  const requests = known
    .flatMap(({ sources }) => sources)
    .map(({ source, candidates }) => {
      return { source, expected: candidates.flatMap(({ hashes }) => hashes ?? []) };
    });
  const snapshots = await takeSnapshots(tree, requests);

  const accepted = new Set<Skill>();
  const plans: (PlannedSkill & { entryName: string })[] = head.ignoredRecords.map(carriedOver);
  for (const { skill, record, sources } of known) {
    if (!isDescribable(skill)) {
      if (record) plans.push(carriedOver(record));
    } else if (isRecordable(skill)) {
      const bindings = sources.map(({ source, candidates }) => {
        const { plan, moved } = planBinding(head, snapshots, skill, source, candidates, options);
        if (moved) accepted.add(skill);
        return plan;
      });
      plans.push({ entryName: entryNameOf(skill), id: skill.id, skill, record, bindings });
    }
  }

  const earlier = new Map(Object.entries(baseline.stored?.packages ?? {}));
  const entries = [...groupBy(plans, ({ entryName }) => entryName)].map(([name, group]) => {
    return [name, buildEntry(group, earlier.get(name) ?? entryLeftBehind(group))] as const;
  });
  const packages = Object.fromEntries(inStoredOrder(entries, ([name]) => name, [...earlier.keys()]));
  const stored: StoredBaseline = { ...(baseline.stored ?? { version: 2, active_package: null }), packages };

  const unchanged = baseline.stored
    ? !baseline.needsRewrite && JSON.stringify(stored) === JSON.stringify(baseline.stored)
    : entries.length === 0;
  return {
    text: unchanged ? undefined : `${JSON.stringify(stored, null, 2)}\n`.replaceAll('\n', baseline.lineEnd),
    accepted,
  };
}

/** The entry of a package that was renamed, or that only the other side of a conflict has. */
function entryLeftBehind(group: readonly PlannedSkill[]): SkillRecord['entry'] | undefined {
  const entry = group[0]?.record?.entry;
  return entry?.skills.length === group.length && group.every(({ record }) => record?.entry === entry)
    ? entry
    : undefined;
}

function carriedOver(record: SkillRecord): PlannedSkill & { entryName: string } {
  const bindings = record.bindings.map(({ key, hashes, shared, stored }) => {
    return { alias: stored.localName, key, hashes, shared, stored, reason: stored.reason, isCurrent: () => false };
  });
  return { entryName: record.entryName, id: record.id ?? record.file, record, bindings };
}

function planBinding(
  { tree }: Head,
  snapshots: Snapshots,
  skill: Skill,
  source: Source,
  candidates: readonly BindingRecord[],
  { accepts, reason, firstHashes }: RebuildOptions,
): { plan: PlannedBinding; moved: boolean } {
  const now = snapshots.of(source);
  const recorded = bestOf(candidates, now);
  const earlier = recorded ?? firstHashes?.(source);
  const hashes = new Map(earlier ?? hashesOf(now));
  let accepting = false;
  // A source that is gone cannot be accepted, and keeps its hashes.
  if (accepts && now.size > 0) {
    const today = hashesOf(now, earlier);
    for (const name of new Set([...hashes.keys(), ...today.keys()])) {
      if (!accepts(skill, source, memberPath(tree.files, source.path, name))) continue;
      accepting = true;
      const hash = today.get(name);
      if (hash === undefined) hashes.delete(name);
      else hashes.set(name, hash);
    }
  }
  const moved = accepting && !sameHashes(hashes, earlier);
  const { stored } = candidates.find((candidate) => sameHashes(candidate.hashes, recorded)) ?? candidates[0] ?? {};
  const isFile = now.has('') || (now.size === 0 && !isGlob(source.path) && !tree.files.isFolder(source.path));
  const plan: PlannedBinding = {
    alias: source.alias,
    key: source.key,
    hashes: hashes.size > 0 ? hashes : undefined,
    shared: isFile && !source.section && !source.outside,
    isCurrent: (hash) => matchesHash(now.get(''), hash),
    reason: moved ? reason : stored?.reason,
    stored,
  };
  return { plan, moved };
}

/** After a conflict, whichever side matches the document, file by file. If neither does, ours. */
function bestOf(candidates: readonly BindingRecord[], now: Snapshot): Hashes | undefined {
  const [ours, theirs] = candidates.flatMap(({ hashes }) => hashes ?? []);
  if (!ours || !theirs) return ours;
  const merged = new Map(ours);
  for (const name of new Set([...ours.keys(), ...theirs.keys()])) {
    const hash = theirs.get(name);
    if (hash === undefined && !now.has(name) && name !== '') merged.delete(name);
    else if (hash !== undefined && matchesHash(now.get(name), hash) && !matchesHash(now.get(name), ours.get(name)))
      merged.set(name, hash);
  }
  return merged;
}
