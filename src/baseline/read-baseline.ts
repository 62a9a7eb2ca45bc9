import { CONFLICT_MARKER, JsonLocator, parseJson } from '../base/json.js';
import { LIMITS } from '../base/limits.js';
import type { Problem } from '../model/problem.js';
import { BASELINE_PATH } from '../model/well-known.js';
import { readText, type Text, type Tree } from '../tree/tree.js';
import { conflictSides } from './conflict.js';
import type { StoredBaseline } from './format.js';
import { recordsOf, type SkillRecord } from './records.js';
import { toVersion2 } from './shapes.js';

export interface Baseline {
  exists: boolean;
  /** Set when the file cannot be used as it stands. With `stored` too, `sync` can mend it. */
  problem?: Problem;
  /** After a conflict, our side. */
  stored?: StoredBaseline;
  records: SkillRecord[];
  /** After a conflict, the other side. */
  rivalRecords: SkillRecord[];
  /** The file must be written again even if no record changes. */
  needsRewrite: boolean;
  lineEnd: '\n' | '\r\n';
}

const NONE: Baseline = { exists: false, records: [], rivalRecords: [], needsRewrite: false, lineEnd: '\n' };
const RESTORE = 'Correct it, or restore it from git. Deleting it would forget which skills are stale.';

export async function readBaseline(tree: Tree): Promise<Baseline> {
  const content = await readText(tree, BASELINE_PATH, LIMITS.baseline);
  return content ? parseBaseline(content) : NONE;
}

export function parseBaseline(content: Text): Baseline {
  if ('code' in content) return { ...NONE, exists: true, problem: content };
  const { text, encoding } = content;
  const found: Baseline = { ...NONE, exists: true, lineEnd: text.slice(0, 200).includes('\r\n') ? '\r\n' : '\n' };
  const invalid = (cause: string, fix: string, line: number): Baseline => {
    return { ...found, problem: { code: 'invalid_baseline', message: `The baseline ${cause}.`, fix, line } };
  };

  const parsed = parseJson(text, encoding);
  if ('fault' in parsed) {
    if (!CONFLICT_MARKER.test(text))
      return invalid(`is not valid JSON: ${parsed.fault.reason}`, RESTORE, parsed.fault.line);
    const [ours, theirs] = conflictSides(text).map(parseSide);
    if (!ours || !theirs) {
      const fix = `Take one side with \`git checkout --ours ${BASELINE_PATH}\`, then run \`skillgate sync\`.`;
      return invalid('has git conflict markers, and its sides are not valid on their own', fix, parsed.fault.line);
    }
    const conflicted = invalid('has git conflict markers', 'Run `skillgate sync` to resolve them.', parsed.fault.line);
    return {
      ...conflicted,
      stored: ours,
      records: recordsOf(ours),
      rivalRecords: recordsOf(theirs),
      needsRewrite: true,
    };
  }

  const shape = toVersion2(parsed.value);
  if ('message' in shape) {
    const fix = shape.unknownVersion ? 'Upgrade Skillgate, or restore the file from git.' : RESTORE;
    return invalid(`cannot be read: ${shape.message}`, fix, new JsonLocator(text).lineOf(...shape.place));
  }
  // agentpack reads only plain UTF-8.
  return {
    ...found,
    stored: shape.stored,
    records: recordsOf(shape.stored),
    needsRewrite: shape.migrated || encoding !== 'utf-8',
  };
}

function parseSide(text: string): StoredBaseline | undefined {
  const parsed = parseJson(text);
  const shape = 'value' in parsed ? toVersion2(parsed.value) : undefined;
  return shape && 'stored' in shape ? shape.stored : undefined;
}
