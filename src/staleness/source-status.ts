import { once, remember } from '../base/collections.js';
import type { BindingRecord } from '../baseline/records.js';
import type { Skill, Source } from '../graph/graph.js';
import type { Problem } from '../model/problem.js';
import { changesBetween } from '../sources/changes.js';
import { sameBytes, sameContent, type Fingerprint, type Hashes, type Snapshot, snapshotOf } from '../sources/hashes.js';
import { hasTooManyFiles, membersOf } from '../sources/members.js';
import { isPin, isUnfetched, namesCommit } from '../sources/pins.js';
import { choicesOf } from '../tree/stepwise-glob.js';
import { upstreamOf } from '../tree/upstreams.js';
import { hashesAtBase, mayHaveChanged, type Base } from './base.js';
import { pairBindings } from './bindings.js';
import type { Head } from './head.js';
import { judge, type SourceFacts, type Verdict } from './judge.js';
import { findRenames } from './renames.js';

/** How one source of one skill stands. */
export interface SourceState extends Verdict {
  source: Source;
  /** Whether the change under review made it stale, or accepted it. Null without a base. */
  introduced: boolean | null;
  recorded: boolean;
  /** The base's baseline had hashes for it. */
  wasRecorded: boolean;
  /** The path that its hashes were recorded for, when that is another. */
  formerKey?: string;
  /** Nothing is at its path, or its document lacks the section. */
  missing: boolean;
  renamedTo?: string;
  /** The sections that its document does have. */
  slugs: string[];
  reason?: string;
  /** The upstream that holds it, when this run has not read that. */
  unchecked?: string;
  problem?: Problem;
}

interface HeldSource {
  skill: Skill;
  source: Source;
  record?: BindingRecord;
  recordedAtBase?: Hashes;
  /** git's object ids differ, so the content must be compared. */
  suspect: boolean;
}

export async function assessSources(
  head: Head,
  base: Base | undefined,
  atLastEdits?: ReadonlyMap<Source, Hashes>,
): Promise<Map<Skill, SourceState[]>> {
  const held = await findRecords(head, base);
  const atBase = await readWhatDecides(head, base, held);
  const states = new Map<Skill, SourceState[]>(head.graph.skills.map((skill) => [skill, []]));
  for (const one of held)
    states
      .get(one.skill)
      ?.push(
        stateOf(head, base, one, { atBase: atBase.get(one.source.key), atLastEdit: atLastEdits?.get(one.source) }),
      );
  await addRenames(head, base, [...states.values()].flat());
  return states;
}

async function findRecords(
  { graph, tree, reader, baseline, records }: Head,
  base: Base | undefined,
): Promise<HeldSource[]> {
  const suspects = new Map<string, boolean>();
  const held: HeldSource[] = [];
  for (const skill of graph.skills) {
    if (skill.sources.length === 0) continue;
    const [record, baseRecord] = [baseline.problem ? undefined : records.get(skill), base?.records.get(skill)];
    const now = await pairBindings(reader, skill.sources, record?.bindings);
    const before = baseRecord === record ? now : await pairBindings(reader, skill.sources, baseRecord?.bindings);
    for (const source of skill.sources) {
      const suspect = base !== undefined && remember(suspects, source.key, () => mayHaveChanged(tree, base, source));
      held.push({ skill, source, record: now.get(source), recordedAtBase: before.get(source)?.hashes, suspect });
    }
  }
  return held;
}

/** A source with no record, that git shows to be as it was, is not read. Returns the others' hashes at the base. */
async function readWhatDecides(
  { reader, tree }: Head,
  base: Base | undefined,
  held: readonly HeldSource[],
): Promise<Map<string, Hashes>> {
  const doubts = held.flatMap(({ source, record, recordedAtBase }) =>
    [record?.hashes, recordedAtBase].flatMap((against) => (against ? { source, against } : [])),
  );
  const needsFiles = ({ source, suspect }: HeldSource): boolean =>
    suspect || source.section !== undefined || hasTooManyFiles(tree.files, source) || !choicesOf(source.path);
  await reader.load([...doubts, ...held.filter(needsFiles)].map(({ source }) => source));
  await reader.examine(doubts);
  if (!base) return new Map();

  const suspects = held.filter(({ suspect }) => suspect);
  return hashesAtBase(
    reader,
    base,
    suspects.map(({ source, recordedAtBase }) => ({ source, against: recordedAtBase })),
  );
}

function stateOf(
  { reader, tree }: Head,
  base: Base | undefined,
  held: HeldSource,
  { atBase, atLastEdit }: Pick<SourceFacts, 'atBase' | 'atLastEdit'>,
): SourceState {
  const { skill, source, record, recordedAtBase } = held;
  const [problem, missing] = [reader.problemWith(source), reader.lacks(source)];
  const before = atBase && base?.reader.of(source);
  const unchecked = isUnfetched(tree.files, source.path) ? upstreamOf(tree, source.path)?.name : undefined;
  // An upstream that was not read is taken to be as recorded, which still shows what a change accepted.
  const now = unchecked ? snapshotOf(record?.hashes ?? recordedAtBase) : reader.of(source);
  // A pin can be held only against a record that names a commit.
  const comparable = (hashes?: Hashes): Hashes | undefined => (isPin(now) && !namesCommit(hashes) ? undefined : hashes);
  const verdict = judge({
    hasBase: base !== undefined,
    recorded: comparable(record?.hashes),
    recordedAtBase: comparable(recordedAtBase),
    atBase,
    atLastEdit,
    edited: base?.edited.has(skill) ?? false,
    missing,
    changesSince: (hashes) =>
      problem || source.outside
        ? []
        : changesBetween(tree.files, source, before ? viaBase(hashes, before) : hashes, now),
    differedAtBase: (hashes, member) =>
      !before || (!isPin(before) && !sameContent(before.get(member), hashes.get(member))),
  });
  const isNew = verdict.status === 'accepted' || verdict.changes.some(({ introduced }) => introduced);
  return {
    source,
    introduced: base ? isNew : null,
    recorded: record?.hashes !== undefined,
    wasRecorded: recordedAtBase !== undefined,
    formerKey: record?.key === source.key ? undefined : record?.key,
    missing,
    slugs: missing ? reader.slugsIn(source) : [],
    reason: verdict.accepted.length > 0 ? record?.stored.reason : undefined,
    problem,
    ...verdict,
    ...(unchecked && { unchecked, staleSince: recordedAtBase ?? new Map() }),
  };
}

/** The hash of a file with mixed line ends matches only those bytes. While the base has them, it can be translated. */
function viaBase(recorded: Hashes, before: Snapshot): Hashes {
  const translate = (name: string, known: Fingerprint): Fingerprint => {
    const digest = before.get(name);
    return digest?.mixed && sameBytes(digest, known) ? { ...known, hash: digest.lf } : known;
  };
  return new Map([...recorded].map(([name, known]) => [name, translate(name, known)]));
}

async function addRenames({ tree }: Head, base: Base | undefined, states: readonly SourceState[]): Promise<void> {
  const declaredBefore = once(
    () =>
      new Set(
        base?.graph.skills.flatMap(({ parsed }) => [
          ...parsed.bindings.map(({ path }) => path),
          ...parsed.sources.map(({ text }) => text),
        ]),
      ),
  );
  // One that was gone before the change is only counted, and is not worth a search of history.
  const matters = ({ source, changes }: SourceState): boolean =>
    !base || base.isImplied || changes.length > 0 || !declaredBefore().has(source.written);
  const gone = states.filter(
    (state) => state.missing && matters(state) && membersOf(tree.files, state.source.path).size === 0,
  );
  const wanted = gone.map(({ source: { path, section }, changes: [change], formerKey }) => {
    return { path, hash: section || formerKey || change?.path !== path ? undefined : change.was?.hash };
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
