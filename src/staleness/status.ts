import { unique } from '../base/collections.js';
import type { Skill, Source } from '../graph/graph.js';
import { dependentsOf, reachedTargets } from '../graph/walk.js';
import type { Status } from '../model/report.js';
import type { Hashes } from '../sources/hashes.js';
import type { Base } from './base.js';
import type { Head } from './head.js';
import { assessSources, type SourceState } from './source-status.js';

export interface SkillState {
  skill: Skill;
  status: Status;
  introduced: boolean | null;
  sources: SourceState[];
  /** For an affected skill: the stale skills that it reaches, and its next step towards one. */
  via: Skill[];
  nextStep?: Skill;
}

/** The status of every skill, in the order of the graph. */
export async function assessSkills(
  head: Head,
  base: Base | undefined,
  atLastEdits?: ReadonlyMap<Source, Hashes>,
): Promise<Map<Skill, SkillState>> {
  const { skills } = head.graph;
  const sources = await assessSources(head, base, atLastEdits);
  const having = (test: (state: SourceState) => boolean): Skill[] =>
    skills.filter((skill) => sources.get(skill)?.some(test));

  const stale = having(({ status }) => status === 'stale');
  const newlyStale = new Set(having(({ status, introduced }) => status === 'stale' && introduced === true));
  const affected = dependentsOf(skills, stale);
  const newlyAffected = newlyStale.size === stale.length ? affected : dependentsOf(skills, newlyStale);
  const via = reachedTargets([...affected.keys()], stale);
  const wasTroubled = troubledAtBase(
    base,
    having(({ status, introduced }) => status === 'stale' && introduced === false),
  );

  const stateOf = (skill: Skill): SkillState => {
    const own = sources.get(skill) ?? [];
    const has = (wanted: SourceState['status']): boolean => own.some(({ status }) => status === wanted);
    const state = (status: Status, introduced: boolean): SkillState => ({
      skill,
      status,
      introduced: base ? introduced : null,
      sources: own,
      via: [],
    });
    if (has('stale')) return state('stale', newlyStale.has(skill));
    if (affected.has(skill)) {
      const introduced = newlyAffected.has(skill) || !wasTroubled(skill);
      return {
        ...state('affected', introduced),
        via: via.get(skill) ?? [],
        nextStep: newlyAffected.get(skill) ?? affected.get(skill),
      };
    }
    if (has('accepted')) return state('accepted', true);
    return state(has('unrecorded') ? 'unrecorded' : 'current', false);
  };
  return new Map(skills.map((skill) => [skill, stateOf(skill)]));
}

/** Whether a skill already reached one of the inherited stale skills, by the imports that it had at the base. */
function troubledAtBase(base: Base | undefined, inherited: readonly Skill[]): (skill: Skill) => boolean {
  if (!base) return () => false;
  const targets = inherited.flatMap((skill) => base.earlier.get(skill) ?? []);
  const troubled = dependentsOf(base.graph.skills, targets);
  return (skill) => troubled.has(base.earlier.get(skill) ?? skill);
}

/** The upstreams of a skill's sources that this run did not read. Undefined when there are none. */
export function uncheckedUpstreamsOf({ sources }: Pick<SkillState, 'sources'>): string[] | undefined {
  const names = unique(sources.flatMap(({ unchecked }) => unchecked ?? []));
  return names.length > 0 ? names.sort() : undefined;
}
