import { groupBy, remember } from '../base/collections.js';
import { droppedSourcesOf, type SkillRecord } from '../baseline/records.js';
import type { Skill, Source } from '../graph/graph.js';
import { type Change, changesBetween } from '../sources/changes.js';
import { filesBehind } from '../sources/members.js';
import { isPin, isUnfetched, namesCommit } from '../sources/pins.js';
import { resolveSources } from '../sources/resolve.js';
import { isInside, nameOf, parentOf } from '../tree/paths.js';
import { type Base, hashesAtBase, mayHaveChanged } from './base.js';
import { type FormerSource, pairBindings } from './bindings.js';
import type { Head } from './head.js';
import { memoryOf } from './memory.js';
import type { Watched } from './moved-text.js';
import type { SourceState } from './source-status.js';
import type { SkillState } from './status.js';

/** A stale or changed source that the change under review stops tracking. */
export interface DroppedSource {
  cause: 'binding' | 'record' | 'ignored' | 'moved';
  /** The skill at the head; for one that is now ignored, at the base. */
  skill: Skill;
  source: Source;
  changes: Change[];
  /** The files that its text moved to. */
  movedTo?: string[];
  /** The change also accepted the skill without that source. */
  accepted: boolean;
}

interface Loss extends FormerSource, Pick<DroppedSource, 'cause' | 'skill' | 'source'> {}

export async function findDropped(
  head: Head,
  base: Base,
  states: ReadonlyMap<Skill, SkillState>,
): Promise<DroppedSource[]> {
  // A baseline that cannot be read has an error of its own.
  const lostRecords = (head.baseline.problem ? [] : [...states.values()]).flatMap(({ skill, sources }) =>
    sources
      .filter(({ status, recorded, wasRecorded }) => status === 'stale' && wasRecorded && !recorded)
      .map(({ source, changes }): DroppedSource => ({ cause: 'record', skill, source, changes, accepted: false })),
  );

  const losses = await findLosses(head, base);
  const unrecorded = losses.filter(({ hashes, source }) => !hashes && mayHaveChanged(head.tree, base, source));
  const atBase = await hashesAtBase(head.reader, base, unrecorded);
  const recorded = losses.flatMap(({ source, hashes }) => (hashes ? { source, against: hashes } : []));
  await head.reader.load(recorded.map(({ source }) => source));
  await head.reader.examine(recorded);

  const lostSources = losses.flatMap((loss) => {
    const { cause, skill, source, hashes } = loss;
    const against = hashes ?? atBase.get(source.key);
    if (!against || head.reader.problemWith(source) || isUnfetched(head.tree.files, source.path)) return [];
    if (isPin(head.reader.of(source)) && !namesCommit(against)) return [];
    const all = changesBetween(head.tree.files, source, against, head.reader.of(source));
    const changes = all.filter(escapesOtherSources(head, loss, states.get(skill)));
    const lists = (record: SkillRecord | undefined): boolean => droppedSourcesOf(record).includes(source.key);
    const accepted = lists(head.records.get(skill)) && !lists(base.records.get(skill));
    return changes.length > 0 ? { cause, skill, source, changes, accepted } : [];
  });
  return [...lostRecords, ...lostSources, ...(await findMovedText(head, base, states))];
}

/** Text that left a source for a file that is none. What changes there from now on would go unseen. */
async function findMovedText(head: Head, base: Base, states: ReadonlyMap<Skill, SkillState>): Promise<DroppedSource[]> {
  const watched = await changedSinceBase(head, base);
  const hasSomewhereToGo = base.touched.size > 1 || watched.some(({ source }) => source.section !== undefined);
  if (watched.length === 0 || !hasSomewhereToGo) return [];
  const moves = await (await import('./moved-text.js')).findMoves(head, base, watched);
  return moves.flatMap(({ skill, source, from, to }): DroppedSource | [] => {
    const state = states.get(skill)?.sources.find((one) => one.source.key === source.key);
    // A source that was renamed is missing, and that finding says where it went.
    const renamedTo = state?.renamedTo;
    const movedTo = to.filter((path) => renamedTo === undefined || !(path === renamedTo || isInside(path, renamedTo)));
    const accepted = isReviewed(states.get(skill), source, droppedSourcesOf(head.records.get(skill)));
    const changes = from.map((path): Change => ({ path, member: '', change: 'modified' }));
    return movedTo.length > 0
      ? { cause: 'moved', skill, source: state?.source ?? source, changes, movedTo, accepted }
      : [];
  });
}

/** The source was recorded anew, or given up and accepted, or another took over its record and is current. */
function isReviewed(state: SkillState | undefined, { key }: Source, givenUp: readonly string[]): boolean {
  const isCurrent = ({ recorded, changes }: SourceState): boolean => recorded && changes.length === 0;
  const sources = state?.sources ?? [];
  const same = sources.find(({ source }) => source.key === key);
  return same ? isCurrent(same) : givenUp.includes(key) || (sources.length > 0 && sources.every(isCurrent));
}

/** The sources that skills had at the base, and that the change may have touched. */
async function changedSinceBase(head: Head, base: Base): Promise<Watched[]> {
  const pairs = [...base.earlier].filter(([skill]) => skill.parsed.intact);
  const rewritten = pairs.filter(([skill, before]) => skill.parsed !== before.parsed).map(([, before]) => before);
  const former = await resolveSources(base.graph, base.tree, memoryOf(base.allRecords, base.tree), rewritten);
  const changed = new Map<string, boolean>();
  return pairs.flatMap(([skill, before]) =>
    (former.get(before) ?? skill.sources)
      .filter((source) => remember(changed, source.key, () => mayHaveChanged(head.tree, base, source)))
      .map((source) => ({ skill, source })),
  );
}

/** A file given up for its folder is still tracked. With a record, its staleness must have come along too. */
function escapesOtherSources(
  { tree }: Head,
  { hashes }: Loss,
  state: SkillState | undefined,
): (change: Change) => boolean {
  const whole = (state?.sources ?? []).filter(({ source }) => !source.section);
  const watched = hashes
    ? new Set(whole.flatMap(({ changes }) => changes.map(({ path }) => path)))
    : filesBehind(
        tree.files,
        whole.map(({ source }) => source),
      );
  return ({ path }) => !watched.has(path);
}

/** The sources that the base's skills had, and that no source of the head continues. */
async function findLosses(head: Head, base: Base): Promise<Loss[]> {
  const successors = new Map([...base.earlier].map(([skill, before]) => [before, skill]));
  const reinterpreted = base.graph !== head.graph || [...base.touched].some((path) => nameOf(path) === '.gitignore');
  const ignoredFolders = groupBy(head.graph.ignoredFiles, (file) => nameOf(parentOf(file)));
  const isNowIgnored = ({ file, dir }: Skill): boolean =>
    ignoredFolders.get(nameOf(dir))?.some((other) => other === file || !base.tree.files.entries.has(other)) ?? false;
  const mayHaveLost = (before: Skill): boolean => {
    const { bindings, sources } = before.parsed;
    const skill = successors.get(before);
    if (!skill) return isNowIgnored(before);
    const keptAll = skill.parsed === before.parsed && skill.sources.length === bindings.length + sources.length;
    return skill.parsed.intact && !keptAll;
  };
  const suspects = reinterpreted ? base.graph.skills.filter(mayHaveLost) : [];
  if (suspects.length === 0) return [];

  const losses: Loss[] = [];
  const baseRecords = new Map(base.allRecords.map((record) => [record.file, record]));
  const ignoredRecords = new Map(head.ignoredRecords.map((record) => [record.file, record]));
  for (const [before, sources] of await resolveSources(
    base.graph,
    base.tree,
    memoryOf(base.allRecords, base.tree),
    suspects,
  )) {
    const skill = successors.get(before);
    const records = skill
      ? [base.records.get(skill), head.records.get(skill)]
      : [baseRecords.get(before.file), ignoredRecords.get(before.file)];
    // The head's record comes last, and wins: the source may have been accepted before it was given up.
    const hashes = new Map(records.flatMap((record) => record?.bindings ?? []).map(({ key, hashes }) => [key, hashes]));
    const former = sources
      .filter(({ outside }) => !outside)
      .map((source): Loss => {
        const { key, alias } = source;
        return {
          cause: skill ? 'binding' : 'ignored',
          skill: skill ?? before,
          source,
          key,
          alias,
          hashes: hashes.get(key),
        };
      });
    const continued = new Set((await pairBindings(head.reader, skill?.sources ?? [], former)).values());
    for (const loss of former) if (!continued.has(loss)) losses.push(loss);
  }
  return losses;
}
