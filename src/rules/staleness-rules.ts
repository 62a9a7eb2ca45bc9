import { shellWord } from '../base/escape.js';
import { count, quote, quoteList } from '../base/words.js';
import type { Skill } from '../graph/graph.js';
import type { Analysis } from '../staleness/analysis.js';
import type { SourceState } from '../staleness/source-status.js';
import type { SkillState } from '../staleness/status.js';
import { type Draft, inSkill } from './draft.js';

export function stalenessRules({ states }: Analysis): Draft[] {
  const drafts: Draft[] = [];
  for (const state of states.values()) {
    for (const source of state.sources) {
      if (source.status === 'stale') drafts.push(stale(state.skill, source));
      if (source.status === 'accepted') drafts.push(accepted(state.skill, source));
    }
    if (state.status === 'affected') drafts.push(affected(state));
  }
  return drafts;
}

/** A package's name accepts all of its skills, so a primary export with siblings is named by its file. */
export function acceptTarget(skill: Skill): string {
  return shellWord(skill.primary && (skill.package?.skills.length ?? 0) > 1 ? skill.file : skill.id);
}

function whatChanged({ source, changes, missing, renamedTo }: SourceState): string {
  const name = quote(source.key);
  if (renamedTo !== undefined) return `${name} was renamed to ${quote(renamedTo)}`;
  if (missing) return `${name} is gone`;
  if (changes.length === 1 && changes[0]?.path === source.path) return `${name} changed`;
  return `${count(changes.length, 'file')} changed in ${name} (${quoteList(
    changes.map(({ path }) => path),
    3,
  )})`;
}

function stale(skill: Skill, state: SourceState): Draft {
  const command = quote(`skillgate accept ${acceptTarget(skill)}`);
  const review = state.recorded
    ? `Update the skill if it needs it, then run ${command}.`
    : `Update the skill, or run ${command} if it is still right.`;
  return inSkill(skill, {
    code: 'stale_skill',
    message: `${quote(skill.id)} is stale: ${whatChanged(state)}${state.introduced === false ? ' before this change' : ''}.`,
    fix: state.missing ? 'Point the source at the right document or remove it, then run `skillgate sync`.' : review,
    line: state.source.line,
    introduced: state.introduced,
  });
}

function accepted(skill: Skill, state: SourceState): Draft {
  const reason = state.reason ? `Reason: ${state.reason}` : 'No reason was given.';
  return inSkill(skill, {
    code: 'accepted_without_edit',
    message: `${whatChanged(state)}, and ${quote(skill.id)} was accepted without an edit. ${reason}`,
    fix: 'Confirm that the skill is still right.',
    line: state.source.line,
    introduced: true,
  });
}

function affected({ skill, via, nextStep, introduced }: SkillState): Draft {
  const edge = skill.edges.find(({ to }) => to === nextStep);
  const lines = skill.parsed.fields?.lines;
  return inSkill(skill, {
    code: 'affected_skill',
    message: `${quote(skill.id)} relies on stale ${quoteList(
      via.map(({ id }) => id),
      3,
    )}.`,
    fix: 'It clears when they do. Check that it still fits them then.',
    line: edge?.import?.line ?? lines?.get('requires') ?? lines?.get('metadata.requires'),
    introduced,
  });
}
