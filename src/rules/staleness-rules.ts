import { once } from '../base/collections.js';
import { count, quote, quoteList } from '../base/words.js';
import type { Evidence } from '../evidence/evidence.js';
import type { Commit } from '../git/log.js';
import type { Skill } from '../graph/graph.js';
import type { Change } from '../sources/changes.js';
import { acceptArguments, acceptTarget } from '../staleness/acceptance.js';
import type { Analysis } from '../staleness/analysis.js';
import type { DroppedSource } from '../staleness/dropped.js';
import type { SourceState } from '../staleness/source-status.js';
import type { SkillState } from '../staleness/status.js';
import { inCommit, inSkill, type Draft } from './draft.js';

export function stalenessRules(analysis: Analysis, { commitBehind }: Evidence): Draft[] {
  const drafts = droppedRules(analysis);
  for (const state of analysis.states.values()) {
    const command = once(() => acceptCommand(analysis, state.skill));
    for (const source of state.sources) {
      if (source.status === 'stale')
        drafts.push(
          stale(
            state.skill,
            source,
            source.introduced === false ? acceptCommand(analysis, state.skill, true) : command(),
            commitBehind?.(source.changes),
          ),
        );
      if (source.accepted.length > 0) drafts.push(accepted(state.skill, source));
    }
    if (state.status === 'affected') drafts.push(affected(state));
  }
  return drafts;
}

function acceptCommand(analysis: Analysis, skill: Skill, withInherited = false): string {
  const words = withInherited ? [acceptTarget(analysis, skill)] : acceptArguments(analysis, [skill]);
  return quote(`skillgate accept ${words.join(' ')}`);
}

export function droppedRules(analysis: Analysis): Draft[] {
  return analysis.dropped.map((drop) => {
    const { cause, skill, source, changes, accepted } = drop;
    if (cause === 'moved') return moved(analysis, drop);
    const missing = changes.every(({ change }) => change === 'deleted') && analysis.reader.lacks(source);
    const what = whatChanged({ source, missing }, changes);
    const [how, fix] = {
      binding: accepted
        ? ['was accepted without that source', 'Confirm that the skill no longer relies on it.']
        : [
            'no longer lists it as a source',
            `List it again. If the skill no longer relies on it, run ${acceptCommand(analysis, skill)}.`,
          ],
      record: ['lost its recorded hash', 'Run `skillgate sync` to restore it. Only `skillgate accept` ends staleness.'],
      ignored: ['is now ignored', 'Review the skill and run `skillgate accept` before you ignore it, or delete it.'],
    }[cause] as [string, string];
    return inSkill(skill, {
      code: 'tracking_dropped',
      message: `${what}, and ${quote(skill.id)} ${how}.`,
      fix,
      line: cause === 'binding' ? 1 : source.line,
      introduced: true,
      reviewed: accepted,
      remedy: cause === 'record' ? 'sync' : undefined,
      paths: changes.map(({ path }) => path),
    });
  });
}

function moved(analysis: Analysis, { skill, source, changes, movedTo = [], accepted }: DroppedSource): Draft {
  const from = source.section ? [source.key] : changes.map(({ path }) => path);
  const places = movedTo.map((path) => (path === source.path ? `another part of ${quote(path)}` : quote(path)));
  const where = places.length > 3 ? quoteList(movedTo, 3) : places.join(', ');
  const otherwise = accepted
    ? 'or confirm that the skill does not rely on that text'
    : `and run \`skillgate sync\`. If the skill does not rely on that text, run ${acceptCommand(analysis, skill)}`;
  return inSkill(skill, {
    code: 'tracking_dropped',
    message: `Text moved from ${quoteList(from, 3)} to ${where}, which ${quote(skill.id)} does not track.`,
    fix: `Add ${movedTo.length === 1 ? 'it as a source' : 'them as sources'}, ${otherwise}.`,
    line: skill.sources.includes(source) ? source.line : (skill.sources[0]?.line ?? 1),
    introduced: true,
    reviewed: accepted,
    paths: movedTo,
  });
}

function whatChanged(
  { source, missing, renamedTo }: Pick<SourceState, 'source' | 'missing' | 'renamedTo'>,
  changes: readonly Change[],
): string {
  const name = quote(source.key);
  if (renamedTo !== undefined) return `${name} was renamed to ${quote(renamedTo)}`;
  if (missing) return `${name} is gone`;
  if (changes.length === 1 && changes[0]?.path === source.path) return `${name} changed`;
  return `${count(changes.length, 'file')} changed in ${name} (${quoteList(
    changes.map(({ path }) => path),
    3,
  )})`;
}

function stale(skill: Skill, state: SourceState, command: string, commit: Commit | undefined): Draft {
  const review = state.recorded
    ? `Update the skill if it needs it, then run ${command}.`
    : `Update the skill, or run ${command} if it is still right.`;
  return inSkill(skill, {
    code: 'stale_skill',
    message: `${quote(skill.id)} is stale: ${whatChanged(state, state.changes)}${state.introduced === false ? ' before this change' : ''}${inCommit(commit)}.`,
    commit,
    fix: state.missing ? `Point the source at the right document or remove it, then run ${command}.` : review,
    line: state.source.line,
    introduced: state.introduced,
  });
}

function accepted(skill: Skill, state: SourceState): Draft {
  const reason = state.reason ? `Reason: ${state.reason}` : 'No reason was given.';
  return inSkill(skill, {
    code: 'accepted_without_edit',
    message: `${whatChanged(state, state.accepted)}, and ${quote(skill.id)} was accepted without an edit. ${reason}`,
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
