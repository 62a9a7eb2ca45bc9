import { groupBy } from '../base/collections.js';
import { LIMITS, type SizeLimit } from '../base/limits.js';
import type { Problem } from '../model/problem.js';
import { buildEntry, type PlannedSkill } from './entry.js';
import type { StoredBaseline } from './format.js';
import { inStoredOrder } from './merge.js';
import type { Baseline } from './read-baseline.js';
import type { SkillRecord } from './records.js';

/** The baseline that holds these records, as text. Undefined when that would change nothing. */
export function baselineText(
  baseline: Baseline,
  plans: readonly PlannedSkill[],
  limit: SizeLimit = LIMITS.baseline,
): string | Problem | undefined {
  const earlier = new Map(Object.entries(baseline.stored?.packages ?? {}));
  const entries = [...groupBy(plans, ({ entryName }) => entryName)].map(([name, group]) => {
    return [name, buildEntry(group, earlier.get(name) ?? entryLeftBehind(group))] as const;
  });
  if (!baseline.stored && entries.length === 0) return undefined;
  const packages = Object.fromEntries(inStoredOrder(entries, ([name]) => name, [...earlier.keys()]));
  const stored: StoredBaseline = { ...(baseline.stored ?? { version: 2, active_package: null }), packages };

  try {
    if (!baseline.needsRewrite && JSON.stringify(stored) === JSON.stringify(baseline.stored)) return undefined;
    const text = `${JSON.stringify(stored, null, 2)}\n`.replaceAll('\n', baseline.lineEnd);
    if (Buffer.byteLength(text) <= limit.bytes) return text;
  } catch (error) {
    // Past the longest string that the engine holds.
    if (!(error instanceof RangeError)) throw error;
  }
  return {
    code: 'limit_exceeded',
    message: `The baseline would be larger than the limit of ${limit.label}, so it was not written.`,
    fix: 'Narrow the folders and globs that many skills share: each skill records every file behind them.',
  };
}

/** The entry of a package that was renamed, or that only the other side of a conflict has. */
function entryLeftBehind(group: readonly PlannedSkill[]): SkillRecord['entry'] | undefined {
  const entry = group[0]?.record?.entry;
  return entry?.skills.length === group.length && group.every(({ record }) => record?.entry === entry)
    ? entry
    : undefined;
}
