import { compareText } from '../base/collections.js';
import type { Config, Level } from '../config/config.js';
import type { Commit } from '../git/log.js';
import type { Package, Skill } from '../graph/graph.js';
import { RULES, type Code, type Severity } from '../model/codes.js';
import type { Problem } from '../model/problem.js';
import type { Finding } from '../model/report.js';

/** What a rule returns: a finding before the config has had its say. */
export interface Draft
  extends
    Problem,
    Pick<
      Finding,
      'remedy' | 'cause' | 'term' | 'replacement' | 'before' | 'after' | 'model' | 'reason' | 'suggestion'
    > {
  file: string;
  package?: Package;
  skill?: Skill;
  /** In place of the code's usual level. */
  severity?: Severity;
  /** With a base, whether the change caused it. Most rules leave this to `Inheritance`. */
  introduced?: boolean | null;
  paths?: string[];
  /** For a finding about several things. It is inherited only when the base had them all. */
  subjects?: string[];
  /** Someone accepted what it reports, so fail-on-stale leaves it a warning. */
  reviewed?: boolean;
  commit?: Commit;
}

/** Words that end a sentence with the commit behind it, where one is known. */
export function inCommit(commit: Commit | undefined): string {
  return commit ? ` (commit ${commit.hash.slice(0, 9)}, ${commit.date})` : '';
}

export function inSkill(skill: Skill, problem: Problem & Partial<Draft>): Draft {
  return { file: skill.file, skill, package: skill.package, ...problem };
}

/** `place` is the key of `package.json` whose line it points at. */
export function inManifest(pkg: Package, place: string[], problem: Problem & Partial<Draft>): Draft {
  return { file: pkg.manifest.file, line: pkg.manifest.locator.lineOf(...place), package: pkg, ...problem };
}

export interface Policy {
  config: Pick<Config, 'levelOf'>;
  failOnStale?: boolean;
  hasBase?: boolean;
}

const RAISED_BY_FAIL_ON_STALE = new Set<Code>(['stale_skill', 'tracking_dropped', 'baseline_outdated']);
/** No setting lets these fail a change that inherited them. */
const STALENESS = new Set<Code>([
  'stale_skill',
  'affected_skill',
  'baseline_outdated',
  'removed_reference',
  'outdated_text',
  'disputed_line',
]);
const LEAKS_AND_BROKEN_RECORDS = new Set<Code>([
  'artifacts_leaked',
  'state_leaked',
  'hardcoded_token',
  'invalid_baseline',
]);

/** Any other error that a change inherited is a warning. */
function failsEveryChange(code: Code, configured: Level | undefined): boolean {
  if (STALENESS.has(code)) return false;
  return configured === 'error' || RULES[code].area === 'Dependencies' || LEAKS_AND_BROKEN_RECORDS.has(code);
}

const ORDER: Record<Severity, number> = { error: 0, warning: 1, notice: 2 };

/** Gives drafts their levels, drops those that are off, and sorts the rest. */
export function toFindings(drafts: readonly Draft[], { config, failOnStale, hasBase }: Policy): Finding[] {
  const findings: Finding[] = [];
  for (const draft of drafts) {
    const { code, message, file, line, fix, paths, remedy, cause, term, replacement, before, after } = draft;
    const raised = failOnStale && RAISED_BY_FAIL_ON_STALE.has(code) && !draft.reviewed;
    const configured = config.levelOf(code, file);
    const level = configured ?? (raised ? 'error' : (draft.severity ?? RULES[code].severity));
    if (level === 'off') continue;
    const introduced = hasBase ? (draft.introduced ?? true) : undefined;
    const severity =
      introduced === false && level === 'error' && !failsEveryChange(code, configured) ? 'warning' : level;
    findings.push({
      code,
      severity,
      message,
      file,
      line,
      fix,
      package: draft.package?.name,
      skill: draft.skill?.id,
      introduced,
      paths,
      remedy,
      cause,
      term,
      replacement,
      model: draft.model,
      reason: draft.reason,
      suggestion: draft.suggestion,
      before,
      after,
      commit: draft.commit?.hash,
      date: draft.commit?.date,
    });
  }
  return sortFindings(findings);
}

/** For drafts that say what could not be done, which no setting can change. */
export function withUsualLevels(drafts: readonly Draft[]): Finding[] {
  return toFindings(drafts, { config: { levelOf: () => undefined } });
}

export function sortFindings(findings: Finding[]): Finding[] {
  return findings.sort(
    (a, b) =>
      ORDER[a.severity] - ORDER[b.severity] ||
      compareText(a.file, b.file) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      compareText(a.code, b.code) ||
      compareText(a.message, b.message),
  );
}

export function passes(findings: readonly Finding[]): boolean {
  return findings.every(({ severity }) => severity !== 'error');
}
