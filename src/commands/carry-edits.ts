import { decode } from '../base/decode.js';
import type { Finding } from '../model/report.js';
import { readFiles, type Tree } from '../tree/tree.js';

/** Part of `fix`: an edit to one copy of a skill is made to the others. */

interface PlannedFixes {
  fixed: Finding[];
  left: Finding[];
  /** A file that is not there yet has an empty `before`. */
  files: { file: string; before: Buffer; after: Buffer }[];
}

/** `plan`, and each copy that was left behind made equal to the edited one, as `plan` leaves that. */
export async function withCarriedEdits<Plan extends PlannedFixes>(
  plan: Plan,
  tree: Tree,
  findings: readonly Finding[],
): Promise<Plan> {
  const behind = findings.filter(({ code }) => code === 'copy_out_of_step');
  if (behind.length === 0) return plan;
  const contents = await readFiles(
    tree,
    behind.flatMap(({ remedy, paths = [] }) => (remedy === 'fix' ? paths : [])),
  );
  const planned = new Map(plan.files.map(({ file, after }) => [file, after]));

  const carried = new Map<Finding, PlannedFixes['files'][number]>();
  for (const finding of behind) {
    const [from = '', file = ''] = finding.paths ?? [];
    const [edited, before = Buffer.alloc(0)] = [planned.get(from) ?? contents.get(from), contents.get(file)];
    if (finding.remedy === 'fix' && edited && !('code' in edited) && !('code' in before))
      carried.set(finding, { file, before, after: withLineEndsOf(before, edited) });
  }

  // What was wrong in a copy that is replaced is now a matter of the edited one.
  const replaced = new Set([...carried.values()].map(({ file }) => file));
  const isKept = ({ file }: { file: string }): boolean => !replaced.has(file);
  return {
    ...plan,
    fixed: [...plan.fixed.filter(isKept), ...carried.keys()],
    left: [...plan.left.filter(isKept), ...behind.filter((finding) => !carried.has(finding))],
    files: [...plan.files.filter(isKept), ...carried.values()],
  };
}

function withLineEndsOf(model: Buffer, bytes: Buffer): Buffer {
  const hasCrlf = model.includes('\r\n');
  const isText = [model, bytes].every((content) => !content.includes(0) && decode(content).encoding !== 'legacy');
  if (!isText || !model.includes('\n') || hasCrlf === bytes.includes('\r\n')) return bytes;
  return Buffer.from(bytes.toString('latin1').replace(/\r?\n/g, hasCrlf ? '\r\n' : '\n'), 'latin1');
}
