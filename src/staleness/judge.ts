import type { Status } from '../model/report.js';
import type { Change } from '../sources/changes.js';
import { type Hashes, sameHashes } from '../sources/hashes.js';

/** A change that a skill has not been reviewed against. */
export interface StaleChange extends Change {
  /** Whether the change under review caused it. Null without a base. */
  introduced: boolean | null;
}

export interface Verdict {
  status: Exclude<Status, 'affected'>;
  /** What makes it stale. */
  changes: StaleChange[];
  /** What was recorded anew while the skill was not edited. */
  accepted: Change[];
  /** For a stale source with no recorded hash: what it is stale against. */
  staleSince?: Hashes;
}

/** All that is known of one source of one skill. */
export interface SourceFacts {
  hasBase: boolean;
  recorded?: Hashes;
  recordedAtBase?: Hashes;
  /** The source itself at the base. Undefined when it is the same as today. */
  atBase?: Hashes;
  /** For an audit, the source as it was when the skill was last edited. */
  atLastEdit?: Hashes;
  edited: boolean;
  missing: boolean;
  /** How today's source differs from some hashes. */
  changesSince: (hashes: Hashes) => Change[];
  /** Whether a member already differed from these hashes at the base. */
  differedAtBase: (hashes: Hashes, member: string) => boolean;
}

/** The table of statuses, for one source. The first row that applies wins. */
export function judge(facts: SourceFacts): Verdict {
  const against = heldAgainst(facts);
  const changes = against ? staleChanges(facts, against) : [];
  const accepted = acceptedChanges(facts, changes);

  if (changes.length > 0)
    return { status: 'stale', changes, accepted, staleSince: facts.recorded ? undefined : against };
  if (accepted.length > 0) return { status: 'accepted', changes, accepted };
  if (!facts.recorded && !facts.hasBase && !facts.atLastEdit) return { status: 'unrecorded', changes, accepted };
  return { status: 'current', changes, accepted };
}

function heldAgainst({
  recorded,
  recordedAtBase,
  atBase,
  atLastEdit,
  edited,
  missing,
}: SourceFacts): Hashes | undefined {
  if (recorded) return recorded;
  if (atLastEdit) return atLastEdit;
  // Dropping a record reviews nothing.
  if (recordedAtBase) return recordedAtBase;
  // With no record an edit is the review, unless it leaves the skill pointing at nothing.
  return edited && !missing ? undefined : atBase;
}

/** A change is inherited when the base had it, and neither that file nor its hash has been touched since. */
function staleChanges(facts: SourceFacts, against: Hashes): StaleChange[] {
  const { hasBase, recordedAtBase, atBase, changesSince, differedAtBase } = facts;
  const changes = changesSince(against);
  if (changes.length === 0) return [];
  const touched = new Set(atBase && changesSince(atBase).flatMap(({ path, renamedTo }) => [path, renamedTo ?? path]));
  const isInherited = ({ member, path }: Change): boolean =>
    recordedAtBase !== undefined &&
    recordedAtBase.get(member)?.hash === against.get(member)?.hash &&
    !touched.has(path) &&
    differedAtBase(against, member);
  return changes.map((change) => ({ ...change, introduced: hasBase ? !isInherited(change) : null }));
}

function acceptedChanges(facts: SourceFacts, stale: readonly Change[]): Change[] {
  const { recorded, recordedAtBase, atBase, edited, changesSince } = facts;
  const before = recordedAtBase ?? atBase;
  if (!recorded || !before || edited || sameHashes(recorded, before)) return [];
  const open = new Set(stale.map(({ member }) => member));
  return changesSince(before).filter(({ member }) => !open.has(member));
}
