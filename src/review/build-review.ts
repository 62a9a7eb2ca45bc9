import { remember, sortBy, unique } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import type { Report } from '../model/report.js';
import type { Change } from '../sources/changes.js';
import { acceptArguments } from '../staleness/acceptance.js';
import type { Analysis } from '../staleness/analysis.js';
import type { SourceState } from '../staleness/source-status.js';
import type { SkillState } from '../staleness/status.js';
import type { AffectedSkill, ChangedDocument, Reliance, Review } from './review.js';
import { describeChanges } from './versions.js';

/** No comment or terminal has room for more diffs than this. */
const MOST_DESCRIBED = 60;
const MOST_STEPS = 4;

interface ChangedBinding {
  skill: Skill;
  state: SourceState;
  changes: Change[];
}

interface Group {
  change: Change;
  skills: Reliance[];
}

export async function buildReview(analysis: Analysis, report: Report): Promise<Review> {
  const states = [...analysis.states.values()];
  const having = (changesOf: (state: SourceState) => Change[]): ChangedBinding[] =>
    states
      .flatMap(({ skill, sources }) => sources.map((state) => ({ skill, state, changes: changesOf(state) })))
      .filter(({ changes }) => changes.length > 0);
  const own = having(({ changes }) => changes.filter(({ introduced }) => introduced !== false));
  const stale = byDocument(own);
  const accepted = byDocument(having((state) => state.accepted));
  const inherited = byDocument(having(({ changes }) => changes.filter(({ introduced }) => introduced === false)));
  const acceptable = [
    ...own.filter(({ state }) => !state.missing),
    ...analysis.dropped.filter((drop) => drop.cause === 'binding' && !drop.accepted),
  ];

  const described = [...stale, ...accepted, ...inherited].slice(0, MOST_DESCRIBED);
  const details = await describeChanges(
    analysis,
    described.map(({ change }) => change),
  );
  const toDocument = ({ change, skills }: Group): ChangedDocument => {
    return {
      path: change.path,
      section: change.section,
      change: change.change,
      renamedTo: change.renamedTo,
      detail: details.get(change),
      skills,
    };
  };
  return {
    report,
    stale: stale.map(toDocument),
    accepted: accepted.map(toDocument),
    inherited: inherited.map(toDocument),
    affected: affectedSkills(analysis.states),
    acceptArguments: acceptArguments(analysis, unique(acceptable.map(({ skill }) => skill))),
    unrecorded: states.some(({ sources }) =>
      sources.some(({ status, missing, source }) => status === 'unrecorded' && !missing && !source.outside),
    ),
    editClears: own.length > 0 && own.every(({ state }) => !state.recorded && !state.wasRecorded),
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
      const { skills } = remember(groups, [change.path, change.section, change.wasHash].join('\0'), () => ({
        change,
        skills: [],
      }));
      if (skills.at(-1)?.id !== skill.id) skills.push(reliance);
    }
  }
  return sortBy(groups, ([key]) => key).map(([, group]) => group);
}

function affectedSkills(states: ReadonlyMap<Skill, SkillState>): AffectedSkill[] {
  const next = (skill: Skill | undefined): Skill | undefined => skill && states.get(skill)?.nextStep;
  // Each way is walked once, however many skills share it.
  const ends = new Map<Skill, { stale: Skill; distance: number }>();
  const endOf = (start: Skill): { stale: Skill; distance: number } => {
    const way = new Set<Skill>();
    let skill = start;
    for (let step = next(skill); step && !ends.has(skill) && !way.has(skill); step = next(skill)) {
      way.add(skill);
      skill = step;
    }
    let end = ends.get(skill) ?? { stale: skill, distance: 0 };
    for (const passed of [...way].reverse()) ends.set(passed, (end = { stale: end.stale, distance: end.distance + 1 }));
    return end;
  };

  const reached = [...states.values()].filter(
    ({ status, introduced }) => status === 'affected' && introduced !== false,
  );
  return reached
    .map(({ skill }) => ({ skill, ...endOf(skill) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ skill, stale, distance }) => {
      const steps: string[] = [];
      for (let step = next(skill); step && step !== stale && steps.length < MOST_STEPS; step = next(step))
        steps.push(step.id);
      return { id: skill.id, file: skill.file, steps, stale: stale.id, skipped: distance - 1 - steps.length };
    });
}
