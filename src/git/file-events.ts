import { parseJson } from '../base/json.js';
import type { Repository } from './repository.js';
import { eachLine } from './run-git.js';

/** What one commit did to one file, as git's raw format tells it. */
export interface FileEvent {
  commit: string;
  /** git's letter: `A`dded, `D`eleted, `M`odified or `R`enamed. */
  status: string;
  /** Before and after. They differ for a rename. */
  from: string;
  to: string;
  /** The blobs. A side that is absent, or is no regular file, has none. */
  before?: string;
  after?: string;
}

export const RAW = ['--raw', '--no-abbrev', '--relative', '--no-ext-diff', '--no-textconv', '--no-color'];

/** git quotes a name with a tab, a quote or a backslash as C does. */
function unquoted(path: string): string {
  const parsed = path.startsWith('"') ? parseJson(path) : undefined;
  return parsed && 'value' in parsed ? String(parsed.value) : path;
}

export function toEvent(commit: string, line: string): FileEvent {
  const [fields = '', from = '', to = from] = line.split('\t').map(unquoted);
  const [fromMode, toMode, before, after, status = ''] = fields.slice(1).split(' ');
  const blob = (mode?: string, oid?: string): string | undefined => (mode?.startsWith('100') ? oid : undefined);
  return { commit, status: status.charAt(0), from, to, before: blob(fromMode, before), after: blob(toMode, after) };
}

/** Adds the events of each line of `input` to its list in `found`, which keeps them if git then fails. */
function diffTrees(root: string, args: string[], input: string[], found: Map<string, FileEvent[]>): Promise<void> {
  let [commit, events] = ['', new Array<FileEvent>()];
  const take = (line: string): void => {
    if (line.startsWith(':')) events.push(toEvent(commit, line));
    else found.set((commit = line), (events = []));
  };
  const command = ['diff-tree', '--stdin', '--always', '-r', ...RAW, ...args];
  return input.length > 0 ? eachLine(root, command, take, { input: `${input.join('\n')}\n` }) : Promise.resolve();
}

/** The files that each of these commits renamed. Where git lacks one of a commit's files, only its exact copies count. */
export async function renamesIn({ root }: Repository, commits: readonly string[]): Promise<Map<string, FileEvent[]>> {
  const found = new Map<string, FileEvent[]>();
  const search = (likeness: string, some: string[]): Promise<void> =>
    diffTrees(root, [likeness, '--diff-filter=R'], some, found).catch(() => undefined);
  const unread = (): string[] => commits.filter((commit) => !found.has(commit));
  while (unread().length > 0) {
    await search('-M', unread());
    const [failed] = unread();
    if (failed !== undefined) await search('-M100%', [failed]);
    if (failed !== undefined && !found.has(failed)) found.set(failed, []);
  }
  return found;
}

/** How each of `commits` differs from `head`, under `paths`. `after` is the file as that commit had it. */
export async function differencesFrom(
  { root }: Repository,
  head: string,
  commits: readonly string[],
  paths: readonly string[],
): Promise<Map<string, FileEvent[]>> {
  const found = new Map<string, FileEvent[]>();
  const pairs = commits.map((commit) => `${commit} ${head}`);
  await diffTrees(root, ['--no-renames', '--', ...paths.map((path) => `:(literal)${path}`)], pairs, found);
  return found;
}
