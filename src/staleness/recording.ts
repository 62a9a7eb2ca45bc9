import { groupBy, unique } from '../base/collections.js';
import { entryNameOf } from '../baseline/describe.js';
import type { PlannedBinding, PlannedSkill } from '../baseline/entry.js';
import {
  type BindingRecord,
  droppedSourcesOf,
  hasContentHash,
  isDescribable,
  isRecordable,
  pairRecords,
  type SkillRecord,
} from '../baseline/records.js';
import type { Skill, Source, SourcePlace } from '../graph/graph.js';
import type { Digest } from '../sources/digest.js';
import {
  type Fingerprint,
  fingerprintOf,
  type Hashes,
  hashesOf,
  sameBytes,
  sameContent,
  sameHashes,
  type Snapshot,
} from '../sources/hashes.js';
import { memberPath } from '../sources/members.js';
import { atSameCommit, isPin, namesCommit, submoduleOf } from '../sources/pins.js';
import { sourceExists } from '../sources/places.js';
import { type Doubt, SourceReader } from '../sources/reader.js';
import type { FileIndex } from '../tree/file-index.js';
import { isGlob } from '../tree/globs.js';
import type { Analysis } from './analysis.js';
import { pairBindings } from './bindings.js';
import type { SourceState } from './source-status.js';

/** Which hashes `sync` and `accept` record. */

export interface Acceptance {
  skills: ReadonlySet<Skill>;
  /** By default, every file behind every source of those skills. */
  covers?: (skill: Skill, source: SourcePlace, path: string) => boolean;
  reason?: string;
}

export interface Recording {
  plans: PlannedSkill[];
  /** The skills for which an acceptance is written. */
  accepted: Set<Skill>;
}

interface Known {
  skill: Skill;
  state: SourceState;
  /** Its record; after a conflict, one for each side that has it. */
  sides: BindingRecord[];
}

/** The records brought in line with the graph. The caller has checked that the stored ones could be read. */
export async function planRecords(analysis: Analysis, acceptance?: Acceptance): Promise<Recording> {
  const { graph, baseline, reader, records, states } = analysis;
  const rivals = pairRecords(graph.skills, baseline.rivalRecords, sourceExists(analysis.tree));
  const known = new Map<Skill, Known[]>();
  for (const { skill, sources } of states.values()) {
    const paired = [await pairBindings(reader, skill.sources, records.get(skill)?.bindings)];
    if (rivals.has(skill)) paired.push(await pairBindings(reader, skill.sources, rivals.get(skill)?.bindings));
    known.set(
      skill,
      sources.map((state) => ({ skill, state, sides: paired.flatMap((pairs) => pairs.get(state.source) ?? []) })),
    );
  }
  await readForRecording(reader, [...known.values()].flat(), acceptance);

  const dropped = groupBy(
    analysis.dropped.filter(({ cause }) => cause === 'binding'),
    ({ skill }) => skill,
  );
  const recording: Recording = { plans: analysis.ignoredRecords.map(carriedOver), accepted: new Set() };
  for (const [skill, sources] of known) {
    const record = records.get(skill) ?? rivals.get(skill);
    if (!isDescribable(skill)) {
      if (record) recording.plans.push(carriedOver(record));
      continue;
    }
    const accepts = (source: SourcePlace, path: string): boolean =>
      acceptance !== undefined && acceptance.skills.has(skill) && (acceptance.covers?.(skill, source, path) ?? true);
    const bindings = sources.map((one) => {
      const { plan, accepted } = planBinding(reader, one, accepts);
      if (accepted) recording.accepted.add(skill);
      const moved = record?.file !== skill.file || record.entryName !== entryNameOf(skill);
      return {
        ...plan,
        untouched: plan.untouched && !moved,
        reason: accepted ? acceptance?.reason?.trim() || undefined : plan.reason,
      };
    });

    const givenUp = (dropped.get(skill) ?? []).filter(
      ({ source, accepted }) => !accepted && accepts(source, source.path),
    );
    if (givenUp.length > 0) recording.accepted.add(skill);
    const droppedSources = unique([...droppedSourcesOf(record), ...givenUp.map(({ source }) => source.key)]).filter(
      (dropped) => !skill.sources.some(({ key }) => key === dropped),
    );
    if (isRecordable(skill) || droppedSources.length > 0)
      recording.plans.push({ entryName: entryNameOf(skill), id: skill.id, skill, record, bindings, droppedSources });
  }
  return recording;
}

async function readForRecording(reader: SourceReader, known: readonly Known[], acceptance?: Acceptance): Promise<void> {
  await reader.load(known.map(({ state }) => state.source));
  await reader.examine(
    known.flatMap(({ skill, state: { source, changes }, sides }): Doubt[] => {
      const recorded = sides.flatMap(({ hashes }) => hashes ?? []);
      const takesToday =
        recorded.length === 0 ||
        recorded.some(isPin) ||
        (acceptance?.skills.has(skill) && (changes.length > 0 || sides.length > 1));
      return takesToday ? [{ source }] : recorded.map((against) => ({ source, against }));
    }),
  );
}

function carriedOver(record: SkillRecord): PlannedSkill {
  const bindings = record.bindings.map((binding): PlannedBinding => {
    return {
      ...binding,
      prefix: binding.stored.prefix,
      reason: binding.stored.reason,
      standing: 'stale',
      untouched: true,
    };
  });
  return { entryName: record.entryName, id: record.id ?? record.file, record, bindings };
}

function planBinding(
  reader: SourceReader,
  { state, sides }: Known,
  accepts: (source: Source, path: string) => boolean,
): { plan: PlannedBinding; accepted: boolean } {
  const { files } = reader.tree;
  const { source } = state;
  const now = reader.of(source);
  const recorded = resolveConflict(sides, now);

  // The first of these that there is: what is recorded; what the base knew, if it is stale against that; today's.
  const kept = recorded ?? state.staleSince ?? hashesOf(now);
  const reviewed = afterReview(kept, now, state, (name) => accepts(source, memberPath(files, source.path, name)));
  const hashes = withCommits(files, state, reviewed, now);
  const isUpstream = files.mountOf(source.path) !== undefined;

  const side = sides.find((binding) => sameHashes(binding.hashes, recorded)) ?? sides[0];
  const untouched = side?.key === source.key && sameHashes(side.hashes, hashes.size > 0 ? hashes : undefined);
  const isFile = now.has('') || (now.size === 0 && !isGlob(source.path) && !files.isFolder(source.path));
  const plan: PlannedBinding = {
    alias: source.alias,
    key: source.key,
    prefix: isUpstream || (untouched && !side.stored.prefix && !hasContentHash(side)) ? undefined : source.prefix,
    hashes: hashes.size === 0 ? undefined : sameHashes(hashes, recorded) ? hashes : withContentHashes(hashes, now),
    shared: isFile && !source.section && !source.outside && agentpackCanOpen(files, source) && !isPin(hashes),
    standing: standingOf(now.get(''), hashes.get('')),
    untouched,
    reason: side?.stored.reason,
    stored: side?.stored,
  };
  const isPinSpelledOut = isPin(kept) && state.changes.length === 0;
  return { plan, accepted: !sameHashes(hashes, kept) && !isPinSpelledOut };
}

/** agentpack fails on a path that is not on disk. It needs a submodule's file only where a block binds it. */
function agentpackCanOpen(files: FileIndex, { path, origin }: Source): boolean {
  return !files.mountOf(path) && (origin === 'block' || submoduleOf(files, path) === undefined);
}

/** The first row that applies wins. */
function afterReview(
  kept: Hashes,
  now: Snapshot,
  { changes }: SourceState,
  accepts: (member: string) => boolean,
): Hashes {
  // A source that is gone, or was not fetched, cannot be accepted.
  if (now.size === 0) return kept;
  if (!isPin(kept) && !isPin(now)) return withAccepted(kept, now, accepts);
  // A pin stands for the whole source, and gives way to the files once they are checked out.
  const takesToday = changes.length > 0 ? accepts('') : !isPin(now) && atSameCommit(kept, now);
  return takesToday ? hashesOf(now) : kept;
}

/**
 * An upstream's file keeps the commit that it was recorded at. A submodule's follows the pin while the file says the
 * same, since that is all that a checkout without the submodule can go by.
 */
function withCommits(files: FileIndex, { source, formerKey }: SourceState, hashes: Hashes, now: Snapshot): Hashes {
  const isUpstream = files.mountOf(source.path) !== undefined;
  const isOwn = !isUpstream && submoduleOf(files, source.path) === undefined;
  if (isOwn && !namesCommit(hashes)) return hashes;
  const commitOf = (known: Fingerprint, digest: Digest | undefined): string | undefined => {
    if (isOwn) return undefined;
    const isToday = isUpstream
      ? (known.commit === undefined || formerKey !== undefined) && sameBytes(digest, known)
      : sameContent(digest, known);
    return (isToday && digest?.commit) || known.commit;
  };
  return new Map([...hashes].map(([name, known]) => [name, { ...known, commit: commitOf(known, now.get(name)) }]));
}

function standingOf(digest: Digest | undefined, known: Fingerprint | undefined): PlannedBinding['standing'] {
  if (sameBytes(digest, known)) return 'same bytes';
  return sameContent(digest, known) ? 'same content' : 'stale';
}

/** A hash that still matches is kept, so a CRLF checkout rewrites nothing. */
function withAccepted(kept: Hashes, now: Snapshot, accepts: (member: string) => boolean): Hashes {
  const hashes = new Map(kept);
  for (const name of new Set([...kept.keys(), ...now.keys()])) {
    const digest = now.get(name);
    if (sameBytes(digest, kept.get(name)) || !accepts(name)) continue;
    if (digest) hashes.set(name, fingerprintOf(digest));
    else hashes.delete(name);
  }
  return hashes;
}

/** A binding that is written anyway gets a content hash for each file that is still as recorded. */
function withContentHashes(hashes: Hashes, now: Snapshot): Hashes {
  const complete = (name: string, known: Fingerprint): Fingerprint =>
    !known.content && sameBytes(now.get(name), known) ? { ...known, content: now.get(name)?.content } : known;
  return new Map([...hashes].map(([name, known]) => [name, complete(name, known)]));
}

/** Whichever side matches the document, file by file. If neither does, ours. */
function resolveConflict(sides: readonly BindingRecord[], now: Snapshot): Hashes | undefined {
  const [ours, theirs] = sides.flatMap(({ hashes }) => hashes ?? []);
  if (!ours || !theirs) return ours;
  const merged = new Map(ours);
  for (const name of new Set([...ours.keys(), ...theirs.keys()])) {
    const [digest, their] = [now.get(name), theirs.get(name)];
    const theySawItGo = !their && !digest && name !== '';
    if (theySawItGo) merged.delete(name);
    else if (their && sameContent(digest, their) && !sameContent(digest, ours.get(name))) merged.set(name, their);
  }
  return merged;
}
