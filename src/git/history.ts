import { indexVariables, type Repository } from './repository.js';
import { gitOrEmpty } from './run-git.js';

export interface RawChange {
  /** The blobs on both sides; all zeros for a side that does not exist. */
  oids: string[];
  path: string;
  renamedTo?: string;
}

const RAW = ['--raw', '-z', '--no-abbrev', '--relative', '--no-ext-diff', '--no-textconv'];
const MOST_COMMITS = 200;
/** These keep the command line within every platform's limit. */
const MOST_PATHS = 100;
const LONGEST_PATH = 300;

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

/** What differs between `from` and a commit, the index or the work tree, with renames detected. */
export async function changesSince(
  repository: Repository,
  from: string,
  { commit, staged, isAsStaged }: { commit?: string; staged?: boolean; isAsStaged?: boolean },
): Promise<RawChange[]> {
  const command = commit
    ? ['diff-tree', '-r', from, commit]
    : ['diff-index', ...(staged || isAsStaged ? ['--cached'] : []), from];
  return parseRaw(
    await gitOrEmpty(repository.root, [...command, '-M', ...RAW, '--'], {
      variables: staged ? indexVariables(repository) : {},
    }),
  );
}

function log({ root }: Repository, from: string, paths: readonly string[], options: string[]): Promise<string> {
  const scope = paths.slice(0, MOST_PATHS).map((path) => `:(literal)${path.slice(0, LONGEST_PATH)}`);
  return gitOrEmpty(root, [
    'log',
    '--no-show-signature',
    '--no-follow',
    '--no-renames',
    ...options,
    from,
    '--',
    ...scope,
  ]);
}

/** Recent changes to `paths`, newest first, on every side of a merge. */
export async function pastChanges(
  repository: Repository,
  from: string,
  paths: readonly string[],
): Promise<RawChange[]> {
  return parseRaw(
    await log(repository, from, paths, [`-${MOST_COMMITS}`, '--format=', ...RAW, '-m', '--full-history']),
  );
}

/** All changes of the commits that last removed `paths`, newest first, with renames detected. */
export async function removalsOf(repository: Repository, from: string, paths: readonly string[]): Promise<RawChange[]> {
  const input = await log(repository, from, paths, [
    `-${Math.min(paths.length, MOST_PATHS)}`,
    '--format=%H',
    '--diff-filter=D',
  ]);
  if (input === '') return [];
  return parseRaw(
    await gitOrEmpty(repository.root, ['diff-tree', '--stdin', '--no-commit-id', '-r', '-M', ...RAW], { input }),
  );
}
