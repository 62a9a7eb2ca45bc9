import { baselineText } from '../baseline/write-baseline.js';
import type { Skill } from '../graph/graph.js';
import type { Problem } from '../model/problem.js';
import type { Finding } from '../model/report.js';
import { BASELINE_PATH } from '../model/well-known.js';
import { documentRules } from '../rules/document-rules.js';
import { type Draft, withUsualLevels } from '../rules/draft.js';
import { sourceRules } from '../rules/source-rules.js';
import { droppedRules } from '../rules/staleness-rules.js';
import { unreachableIn } from '../staleness/acceptance.js';
import type { Analysis } from '../staleness/analysis.js';
import { type Acceptance, planRecords } from '../staleness/recording.js';

export interface BaselineUpdate {
  /** The new text; undefined when nothing changes, or it is refused. */
  text?: string;
  accepted: Skill[];
  /** What kept something from being recorded. */
  findings: Finding[];
  refused: boolean;
}

/** The work that `sync`, `accept` and the bot share. It writes nothing. */
export async function updateBaseline(analysis: Analysis, acceptance?: Acceptance): Promise<BaselineUpdate> {
  const { baseline, graph, states } = analysis;
  const refuse = (problem: Problem): BaselineUpdate => {
    return { accepted: [], findings: withUsualLevels([{ ...problem, file: BASELINE_PATH }]), refused: true };
  };
  if (baseline.problem && !baseline.stored) return refuse(baseline.problem);
  const heldUp = acceptance ? unreachableIn(analysis, acceptance) : new Set<Skill>();
  const { plans, accepted } = await planRecords(
    analysis,
    acceptance && { ...acceptance, skills: new Set([...acceptance.skills].filter((skill) => !heldUp.has(skill))) },
  );
  const text = baselineText(baseline, plans);
  if (typeof text === 'object') return refuse(text);

  const concerns = (skill: Skill | undefined): boolean =>
    skill !== undefined && (acceptance?.skills.has(skill) ?? true);
  const brokenSkills = documentRules(analysis).filter(({ skill }) => skill && concerns(skill) && !skill.parsed.intact);
  const brokenManifests = graph.packages.flatMap(({ manifest: { problem, file }, skills }) => {
    return problem && skills.some(concerns) ? [{ ...problem, file }] : [];
  });
  // `sync` has done its work by keeping the hash of a missing source. `accept` has not.
  const isBlocking = ({ skill, line }: Draft): boolean =>
    skill !== undefined &&
    acceptance !== undefined &&
    (states.get(skill)?.sources ?? []).some((state) => {
      const asked = acceptance.covers?.(skill, state.source, state.source.path) ?? true;
      return state.source.line === line && asked && (state.status === 'stale' || state.source.origin === 'block');
    });
  const sources = sourceRules(analysis)
    .filter(({ skill }) => concerns(skill))
    .map((draft): Draft => {
      if (draft.code === 'upstream_unreachable')
        return draft.skill && heldUp.has(draft.skill) ? notAccepted(draft) : draft;
      return { ...draft, severity: isBlocking(draft) ? 'error' : 'warning' };
    });
  // A lost record is put back by this very update.
  const lost = analysis.dropped.filter(
    (drop) => drop.cause !== 'record' && !drop.accepted && !accepted.has(drop.skill),
  );
  return {
    text,
    accepted: [...accepted],
    findings: withUsualLevels([
      ...brokenSkills,
      ...brokenManifests,
      ...sources,
      ...droppedRules({ ...analysis, dropped: lost }),
    ]),
    refused: false,
  };
}

function notAccepted(draft: Draft): Draft {
  return { ...draft, severity: 'error', message: `${draft.message} Its skills cannot be accepted until it can.` };
}
