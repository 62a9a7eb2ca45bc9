import { groupBy, remember, sortBy, unique } from '../base/collections.js';
import { isDocument } from '../tree/roles.js';
import { elsewhereOf } from '../tree/upstreams.js';
import type { Skill } from '../graph/graph.js';
import type { Change } from '../sources/changes.js';
import { acceptArguments } from '../staleness/acceptance.js';
import type { SourceState } from '../staleness/source-status.js';
import { affectedSkills } from './affected.js';
import { merged, SkillCopies } from './copies.js';
import { describeChanges } from './describe-changes.js';
import { newsOf } from './news.js';
import { ownSkillFile } from './own-skill.js';
import { readingOf } from './reading.js';
import type { ChangedDocument, Checked, Reliance, Review } from './review.js';
import { behindSkills, disputedOf, relatedSkills, wrongGroups } from './shown-lines.js';

/** No comment or terminal has room for more diffs than this. */
const MOST_DESCRIBED = 60;

interface ChangedBinding {
  skill: Skill;
  state: SourceState;
  changes: Change[];
}

interface Group {
  change: Change;
  skills: Omit<Reliance, 'copies'>[];
}

export async function buildReview(checked: Checked): Promise<Review> {
  const { analysis, evidence, report } = checked;
  const states = [...analysis.states.values()];
  const copies = new SkillCopies(analysis.graph.skills);
  const having = (changesOf: (state: SourceState) => Change[]): ChangedBinding[] =>
    states
      .flatMap(({ skill, sources }) => sources.map((state) => ({ skill, state, changes: changesOf(state) })))
      .filter(({ changes }) => changes.length > 0);
  const own = having(({ changes }) => changes.filter(({ introduced }) => introduced !== false));
  const isUnrelated = ({ skill }: ChangedBinding): boolean => evidence.skills.get(skill)?.impact === 'unrelated';
  const unrelated = [...groupBy(own.filter(isUnrelated), ({ skill }) => skill)].map(([{ id, file }, bindings]) => {
    return {
      id,
      file,
      line: bindings[0]?.state.source.line ?? 1,
      paths: unique(bindings.flatMap(({ changes }) => changes.map(({ path }) => path))),
    };
  });
  const folded = new Set(unrelated.map(({ id }) => id));
  // A new rule in a document may be missing from a skill, so its diff is shown even when no line speaks of it.
  const stale = byDocument(own)
    .map(({ change, skills }) => ({ change, skills: skills.filter(({ id }) => !folded.has(id)) }))
    .filter(({ change, skills }) => skills.length > 0 || isDocument(change.path))
    .sort((a, b) => Number(isDocument(b.change.path)) - Number(isDocument(a.change.path)));
  const accepted = byDocument(having((state) => state.accepted));
  const inherited = byDocument(having(({ changes }) => changes.filter(({ introduced }) => introduced === false)));
  const acceptable = [
    ...own.filter(({ state }) => !state.missing),
    ...analysis.dropped.filter((drop) => drop.cause === 'binding' && !drop.accepted),
  ];

  const isAudit = evidence.commitBehind !== undefined;
  // Months of changes make no diff that anyone would read.
  const described = isAudit ? [] : [...stale, ...accepted, ...inherited].slice(0, MOST_DESCRIBED);
  const details = await describeChanges(
    analysis,
    described.map(({ change }) => change),
  );
  const toDocument = ({ change, skills }: Group): ChangedDocument => {
    return {
      elsewhere: elsewhereOf(analysis.tree, change.renamedTo ?? change.path),
      path: change.path,
      section: change.section,
      change: change.change,
      renamedTo: change.renamedTo,
      detail: details.get(change),
      skills: merged(skills, ({ id, file, reason }) => [copies.placeOf(id, file), reason]),
    };
  };
  const related = relatedSkills(checked, copies);
  return {
    report,
    isAudit,
    ...newsOf(checked, related, copies),
    wrong: wrongGroups(checked, copies, false),
    inheritedWrong: wrongGroups(checked, copies, true),
    disputed: disputedOf(checked, copies, false),
    inheritedDisputed: disputedOf(checked, copies, true),
    reading: readingOf(checked),
    related,
    unrelated: merged(unrelated, ({ id, file, paths }) => [copies.placeOf(id, file), paths]),
    stale: isAudit ? [] : stale.map(toDocument),
    behind: isAudit ? behindSkills(checked, copies, folded) : [],
    accepted: accepted.map(toDocument),
    inherited: inherited.map(toDocument),
    affected: affectedSkills(analysis.states),
    acceptArguments: acceptArguments(analysis, unique(acceptable.map(({ skill }) => skill))),
    unrecorded: states.some(({ sources }) =>
      sources.some(({ status, missing, source }) => status === 'unrecorded' && !missing && !source.outside),
    ),
    editClears: own.length > 0 && own.every(({ state }) => !state.recorded && !state.wasRecorded),
    ownSkillFile: ownSkillFile(analysis.graph),
  };
}

/** Skills that were last held against different versions of a document see different diffs. */
function byDocument(bindings: readonly ChangedBinding[]): Group[] {
  const groups = new Map<string, Group>();
  for (const { skill, state, changes } of bindings) {
    const { alias, line, origin } = state.source;
    const references =
      origin === 'block' ? skill.parsed.references.filter((use) => use.kind === 'source' && use.alias === alias) : [];
    const uses = references.map((use) => ({ line: use.line, label: use.label, context: use.context }));
    const reliance = { id: skill.id, file: skill.file, line, uses, reason: state.reason };
    for (const change of changes) {
      const { skills } = remember(groups, [change.path, change.section, change.was?.hash].join('\0'), () => ({
        change,
        skills: [],
      }));
      if (skills.at(-1)?.id !== skill.id) skills.push(reliance);
    }
  }
  return sortBy(groups, ([key]) => key).map(([, group]) => group);
}
