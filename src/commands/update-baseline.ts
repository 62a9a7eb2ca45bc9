import type { Skill, Source } from '../graph/graph.js';
import type { Finding } from '../model/report.js';
import { BASELINE_PATH } from '../model/well-known.js';
import { documentRules } from '../rules/document-rules.js';
import { type Draft, withUsualLevels } from '../rules/draft.js';
import { sourceRules } from '../rules/source-rules.js';
import type { Analysis } from '../staleness/analysis.js';
import { rebuildBaseline, type RebuildOptions } from '../staleness/rebuild.js';

export interface BaselineUpdate {
  /** The new text; undefined when nothing changes, or the stored baseline cannot be read. */
  text?: string;
  accepted: Skill[];
  /** What kept something from being recorded. */
  findings: Finding[];
  refused: boolean;
}

export interface Acceptance {
  skills: ReadonlySet<Skill>;
  /** By default, every file behind every source of those skills. */
  covers?: (skill: Skill, source: Source, path: string) => boolean;
  reason?: string;
}

/** The work that `sync`, `accept` and the bot share. It writes nothing. */
export async function updateBaseline(analysis: Analysis, acceptance?: Acceptance): Promise<BaselineUpdate> {
  const { baseline, graph, states } = analysis;
  if (baseline.problem && !baseline.stored) {
    return { accepted: [], findings: withUsualLevels([{ ...baseline.problem, file: BASELINE_PATH }]), refused: true };
  }

  // With a base, a source that is stale and has no hash yet is recorded as it was, so it stays stale.
  const staleSince = new Map(
    [...states.values()].flatMap(({ sources }) => sources.map((state) => [state.source, state.staleSince] as const)),
  );
  const options: RebuildOptions = {
    firstHashes: (source) => staleSince.get(source),
    reason: acceptance?.reason?.trim() || undefined,
  };
  if (acceptance)
    options.accepts = (skill, source, path) =>
      acceptance.skills.has(skill) && (acceptance.covers?.(skill, source, path) ?? true);
  const { text, accepted } = await rebuildBaseline(analysis, options);

  const concerns = (skill: Skill | undefined): boolean =>
    skill !== undefined && (acceptance?.skills.has(skill) ?? true);
  const brokenSkills = documentRules(graph).filter(({ skill }) => skill && concerns(skill) && !skill.parsed.intact);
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
      return { ...draft, severity: isBlocking(draft) ? 'error' : 'warning' };
    });
  return {
    text,
    accepted: [...accepted],
    findings: withUsualLevels([...brokenSkills, ...brokenManifests, ...sources]),
    refused: false,
  };
}
