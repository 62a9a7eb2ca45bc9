import { remember } from '../base/collections.js';
import { pairBindings } from '../baseline/records.js';
import type { Skill, Source } from '../graph/graph.js';
import type { Problem } from '../model/problem.js';
import { type Change, changesBetween, portableHashes } from '../sources/changes.js';
import { type Hashes, sameHashes } from '../sources/hashes.js';
import { hasTooManyFiles, membersOf } from '../sources/members.js';
import { matchesHash, type Snapshot, takeSnapshots } from '../sources/snapshots.js';
import { type Base, mayHaveChanged } from './base.js';
import type { Head } from './head.js';
import { findRenames } from './renames.js';

/** How one source of one skill stands. */
export interface SourceState {
  source: Source;
  status: 'stale' | 'accepted' | 'unrecorded' | 'current';
  changes: Change[];
  /** Whether the change under review touched the source or its hash. Null without a base. */
  introduced: boolean | null;
  recorded: boolean;
  /** Its hashes were recorded for another path, under the same alias. */
  repointed: boolean;
  /** Nothing is at its path, or its document lacks the section. */
  missing: boolean;
  renamedTo?: string;
  /** The sections that its document does have. */
  slugs: string[];
  reason?: string;
  /** For a stale source with no recorded hash: what it is stale against. */
  staleSince?: Hashes;
  problem?: Problem;
}

interface HeldSource {
  skill: Skill;
  source: Source;
  recorded?: Hashes;
  recordedAtBase?: Hashes;
  reason?: string;
  repointed: boolean;
  /** git's object ids differ, so the content must be compared. */
  suspect: boolean;
}

export async function assessSources(head: Head, base: Base | undefined): Promise<Map<Skill, SourceState[]>> {
  const { tree } = head;
  const bindings = bindingsOf(head, base);
  const needsReading = ({ source, recorded, recordedAtBase, suspect }: HeldSource): boolean =>
    !source.outside &&
    (suspect || Boolean(recorded ?? recordedAtBase ?? source.section) || hasTooManyFiles(tree.files, source));

  const requests = bindings.filter(needsReading).map(({ source, recorded, recordedAtBase }) => {
    return {
      source,
      expected: [recorded, recordedAtBase === recorded ? undefined : recordedAtBase].filter(
        (hashes) => hashes !== undefined,
      ),
    };
  });
  const suspects = bindings.filter(({ suspect }) => suspect).map(({ source }) => ({ source, expected: [] }));
  const [atBase, atHead] = await Promise.all([
    base && takeSnapshots(base.tree, suspects),
    takeSnapshots(tree, requests),
  ]);

  const sinceBase = new Map<string, { hashes: Hashes; changes: Change[] }>();
  const states = new Map<Skill, SourceState[]>(head.graph.skills.map((skill) => [skill, []]));
  for (const binding of bindings) {
    const { skill, source } = binding;
    const read = needsReading(binding);
    const problem = read ? atHead.problemWith(source) : undefined;
    const missing =
      !source.outside && !problem && (read ? atHead.of(source) : membersOf(tree.files, source.path)).size === 0;
    const state: SourceState = {
      source,
      status: binding.recorded || base ? 'current' : 'unrecorded',
      changes: [],
      introduced: base ? false : null,
      recorded: binding.recorded !== undefined,
      repointed: binding.repointed,
      missing,
      slugs: missing ? atHead.slugsIn(source) : [],
      problem,
    };
    states.get(skill)?.push(state);
    if (!read || problem) continue;

    const now = atHead.of(source);
    const before = binding.suspect ? atBase?.of(source) : undefined;
    const moved =
      before &&
      remember(sinceBase, source.key, () => {
        const hashes = portableHashes(before);
        return { hashes, changes: changesBetween(tree.files, source, hashes, now) };
      });
    const since = (hashes: Hashes): Change[] =>
      changesBetween(tree.files, source, before ? viaBase(hashes, before) : hashes, now);
    Object.assign(state, judge(binding, since, moved?.changes ?? [], missing, base));
    if (state.status === 'stale' && !state.recorded) state.staleSince = binding.recordedAtBase ?? moved?.hashes;
  }
  await addRenames(head, base, [...states.values()].flat());
  return states;
}

function bindingsOf(head: Head, base: Base | undefined): HeldSource[] {
  const suspects = new Map<string, boolean>();
  return head.graph.skills.flatMap((skill) => {
    const record = head.baseline.problem ? undefined : head.records.get(skill);
    const baseRecord = base?.records.get(skill);
    const recorded = pairBindings(skill, record);
    const recordedAtBase = baseRecord === record ? recorded : pairBindings(skill, baseRecord);
    return skill.sources.map((source) => ({
      skill,
      source,
      recorded: recorded.get(source)?.hashes,
      recordedAtBase: recordedAtBase.get(source)?.hashes,
      reason: recorded.get(source)?.stored.reason,
      repointed: (recorded.get(source)?.key ?? source.key) !== source.key,
      suspect: base !== undefined && remember(suspects, source.key, () => mayHaveChanged(head.tree, base, source)),
    }));
  });
}

/** The hash of a file with mixed line ends matches only those bytes. While the base has them, it can be translated. */
function viaBase(recorded: Hashes, before: Snapshot): Hashes {
  const translate = (name: string, hash: string): string => {
    const digest = before.get(name);
    return digest?.mixed && matchesHash(digest, hash) ? digest.lf : hash;
  };
  return new Map([...recorded].map(([name, hash]) => [name, translate(name, hash)]));
}

function judge(
  { skill, recorded, recordedAtBase, reason }: HeldSource,
  since: (hashes: Hashes) => Change[],
  sinceBase: Change[],
  missing: boolean,
  base: Base | undefined,
): Partial<SourceState> {
  const edited = base?.edited.has(skill) ?? false;
  const rerecorded = !sameHashes(recorded, recordedAtBase);

  if (!recorded) {
    if (sinceBase.length > 0 && (!edited || missing)) return { status: 'stale', changes: sinceBase, introduced: true };
    // Dropping a record does not review the skill.
    const forgotten = recordedAtBase && !edited ? since(recordedAtBase) : [];
    return forgotten.length > 0 ? { status: 'stale', changes: forgotten } : {};
  }

  const changes = since(recorded);
  if (changes.length > 0)
    return { status: 'stale', changes, introduced: base ? sinceBase.length > 0 || rerecorded : null };
  if (!base || edited || !rerecorded) return {};
  const accepted = recordedAtBase ? since(recordedAtBase) : sinceBase;
  return accepted.length > 0 ? { status: 'accepted', changes: accepted, introduced: true, reason } : {};
}

async function addRenames({ tree }: Head, base: Base | undefined, states: readonly SourceState[]): Promise<void> {
  const gone = states.filter(({ missing, source }) => missing && membersOf(tree.files, source.path).size === 0);
  const wanted = gone.map(({ source: { path, section }, changes: [change], repointed }) => {
    return { path, hash: section || repointed || change?.path !== path ? undefined : change.wasHash };
  });
  const renames = await findRenames(tree, base, wanted);
  for (const state of gone) {
    const { path } = state.source;
    const renamedTo = renames.get(path);
    if (renamedTo === undefined) continue;
    state.renamedTo = renamedTo;
    state.changes = state.changes.map((change) => ({
      ...change,
      change: 'renamed',
      renamedTo: renamedTo + change.path.slice(path.length),
    }));
  }
}
