import type { Repository } from './repository.js';
import { gitOrEmpty } from './run.js';

export interface RawChange {
  /** The blobs on both sides; all zeros for a side that does not exist. */
  oids: string[];
  path: string;
  renamedTo?: string;
}

const RAW = ['--raw', '-z', '--no-abbrev', '--relative', '--no-ext-diff', '--no-textconv'];
const MOST_COMMITS = 200;
/** Keeps the command line within every platform's limit. */
const MOST_PATHS = 100;

function parseRaw(output: string): RawChange[] {
  const fields = output.split('\0');
  const changes: RawChange[] = [];
  for (let at = 0; at < fields.length; at++) {
    const [, before, after, status] = /^\n*:\d+ \d+ (\w+) (\w+) (\w)/.exec(fields[at] ?? '') ?? [];
    if (!before || !after) continue;
    const path = fields[++at] ?? '';
    changes.push({ oids: [after, before], path, renamedTo: status === 'R' ? fields[++at] : undefined });
  }
  return changes;
}

/** What differs between `from` and `to`, or the work tree, with renames detected. */
export async function changesSince({ root }: Repository, from: string, to?: string): Promise<RawChange[]> {
  return parseRaw(
    await gitOrEmpty(root, [...(to ? ['diff-tree', '-r', from, to] : ['diff-index', from]), '-M', ...RAW, '--']),
  );
}

/** Recent changes to `paths`, newest first. With `renames`, the whole of each commit is read to find them. */
export async function pastChanges(
  { root }: Repository,
  from: string,
  paths: readonly string[],
  { renames = false } = {},
): Promise<RawChange[]> {
  const scope = paths.slice(0, MOST_PATHS).map((path) => `:(literal)${path}`);
  const detail = renames ? ['-M', '--full-diff'] : ['--no-renames', '-m', '--full-history'];
  const args = ['log', `-${MOST_COMMITS}`, '--format=', '--no-show-signature', ...RAW, ...detail, from, '--', ...scope];
  return parseRaw(await gitOrEmpty(root, args));
}
