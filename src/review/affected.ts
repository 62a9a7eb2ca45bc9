import type { Skill } from '../graph/graph.js';
import type { SkillState } from '../staleness/status.js';
import type { AffectedSkill } from './review.js';

const MOST_STEPS = 4;

export function affectedSkills(states: ReadonlyMap<Skill, SkillState>): AffectedSkill[] {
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
