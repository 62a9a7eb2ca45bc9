import { StringDecoder } from 'node:string_decoder';
import { remember } from '../base/collections.js';
import { parseJson } from '../base/json.js';
import { LIMITS } from '../base/limits.js';
import { isPartialClone } from './blobs.js';
import type { Repository } from './repository.js';
import { git } from './run-git.js';

/** Reads the whole of a history in one git call. */

/** What one commit did to one file. */
export interface FileEvent {
  commit: string;
  /** Before and after. They differ for a rename. */
  from: string;
  to: string;
  /** The blobs. A side that does not exist has none. */
  before?: string;
  after?: string;
}

export interface Patch {
  removed: string[];
  added: string[];
}

export interface LogOptions {
  pathspecs: string[];
  /** Leaves out this commit and all before it. */
  since?: string;
  /** Gets the changed lines of each event that `wants` takes. */
  patches?: { wants: (event: FileEvent) => boolean; take: (event: FileEvent, patch: Patch) => void };
  onCommit?: () => void;
}

const PLAIN = ['--raw', '--no-abbrev', '--relative', '--no-ext-diff', '--no-textconv', '--no-color'];
const ORDER = ['--date-order', '--no-merges', '--root', '--no-show-signature', '--no-follow', '--format=%x01%H'];
const MOST_EXCLUDED = 1_000;
const LONGEST_LINE = 2_000;

/** git quotes a name with a tab, a quote or a backslash as C does. */
function unquoted(path: string): string {
  const parsed = path.startsWith('"') ? parseJson(path) : undefined;
  return parsed && 'value' in parsed ? String(parsed.value) : path;
}

function toEvent(commit: string, line: string): FileEvent {
  const [fields = '', from = '', to = from] = line.split('\t').map(unquoted);
  const [fromMode, toMode, before, after] = fields.slice(1).split(' ');
  const blob = (mode?: string, oid?: string): string | undefined => (mode?.startsWith('100') ? oid : undefined);
  return { commit, from, to, before: blob(fromMode, before), after: blob(toMode, after) };
}

async function eachLine(root: string, args: string[], take: (line: string) => void, input?: string): Promise<void> {
  const decoder = new StringDecoder();
  let rest = '';
  await git(root, ['-c', 'core.quotePath=false', ...args], {
    input,
    onData: (chunk) => {
      const lines = (rest + decoder.write(chunk)).split('\n');
      rest = (lines.pop() ?? '').slice(0, 3 * LIMITS.pathLength);
      lines.forEach(take);
    },
  });
}

/** The events of every commit but merges, newest first, with renames detected. */
export async function walkLog(repository: Repository, options: LogOptions): Promise<FileEvent[]> {
  return readLog(repository, {
    ...options,
    pathspecs: [...options.pathspecs, ...(await unreadablePaths(repository, options))],
  });
}

/** Pathspecs that leave out each file with a version that is huge, or that the clone lacks. git would stop at one of those. */
async function unreadablePaths({ root }: Repository, { pathspecs, since }: LogOptions): Promise<string[]> {
  if (isPartialClone(root)) return [];
  const paths = new Map<string, string[]>();
  await eachLine(root, ['log', ...ORDER, ...PLAIN, '--no-renames', ...rangeOf(since), '--', ...pathspecs], (line) => {
    const event = line.startsWith(':') ? toEvent('', line) : undefined;
    for (const oid of [event?.before, event?.after]) if (event && oid) remember(paths, oid, () => []).push(event.to);
  });
  const unreadable = new Set<string>();
  const note = (line: string): void => {
    const [oid = '', , size] = line.split(' ');
    if (!(Number(size) <= LIMITS.normalised.bytes)) for (const path of paths.get(oid) ?? []) unreadable.add(path);
  };
  if (paths.size > 0)
    await eachLine(root, ['cat-file', '--batch-check', '--buffer'], note, `${[...paths.keys()].join('\n')}\n`);
  return [...unreadable].slice(0, MOST_EXCLUDED).map((path) => `:(exclude,literal)${path}`);
}

const rangeOf = (since: string | undefined): string[] => (since ? ['HEAD', `^${since}`] : ['HEAD']);

async function readLog(
  { root }: Repository,
  { pathspecs, since, patches, onCommit }: LogOptions,
): Promise<FileEvent[]> {
  const events: FileEvent[] = [];
  let commit = '';
  /** The commit's wanted events, by their blobs, which is how a patch names them without quoting. */
  let waiting = new Map<string, FileEvent[]>();
  let open: { events: FileEvent[]; patch: Patch; inHunks: boolean } | undefined;
  const close = (): void => {
    if (open) for (const event of open.events) patches?.take(event, open.patch);
    open = undefined;
  };

  const readLine = (line: string): void => {
    const mark = line.charAt(0);
    if (mark === '-' || mark === '+') {
      if (open?.inHunks && line.length < LONGEST_LINE)
        (mark === '-' ? open.patch.removed : open.patch.added).push(line.slice(1));
    } else if (mark === '@') {
      if (open) open.inHunks = true;
    } else if (mark === '\x01') {
      close();
      [commit, waiting] = [line.slice(1), new Map<string, FileEvent[]>()];
      onCommit?.();
    } else if (mark === ':') {
      const event = toEvent(commit, line);
      events.push(event);
      if (patches?.wants(event)) remember(waiting, `${event.before ?? ''}..${event.after ?? ''}`, () => []).push(event);
    } else if (line.startsWith('diff ')) close();
    else if (line.startsWith('index ')) {
      const blobs = (line.split(' ')[1] ?? '').replace(/^0+(?=\.)|(?<=\.)0+$/g, '');
      const own = waiting.get(blobs);
      waiting.delete(blobs);
      open = own && { events: own, patch: { removed: [], added: [] }, inHunks: false };
    }
  };

  const lines = patches ? ['--patch', '--unified=0', '--inter-hunk-context=0', '--full-index'] : [];
  await eachLine(root, ['log', ...ORDER, ...PLAIN, '-M', ...lines, ...rangeOf(since), '--', ...pathspecs], readLine);
  close();
  return events;
}

/** How each of `commits` differs from `head`, under `paths`. `after` is the file as that commit had it. */
export async function differencesFrom(
  { root }: Repository,
  head: string,
  commits: readonly string[],
  paths: readonly string[],
): Promise<FileEvent[]> {
  const events: FileEvent[] = [];
  let commit = '';
  const args = [
    'diff-tree',
    '--stdin',
    '-r',
    '--no-renames',
    ...PLAIN,
    '--',
    ...paths.map((path) => `:(literal)${path}`),
  ];
  const take = (line: string): void =>
    void (line.startsWith(':') ? events.push(toEvent(commit, line)) : (commit = line));
  if (commits.length > 0) await eachLine(root, args, take, commits.map((one) => `${one} ${head}\n`).join(''));
  return events;
}
