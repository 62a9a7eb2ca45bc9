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

/** A changed line, without its sign, and the line that git gives as the head of its hunk. */
export interface PatchLine {
  text: string;
  under: string;
}

export interface Patch {
  removed: PatchLine[];
  added: PatchLine[];
  /** git gave no lines, since a side is binary or huge. */
  isUnread: boolean;
}

export interface LogOptions {
  pathspecs: string[];
  /** Leaves out this commit and all before it. */
  since?: string;
  /** More options of `git log`. */
  options?: string[];
  onCommit?: () => void;
}

/** Takes each event in turn, and for one whose changed lines it wants, returns what takes those. */
export type EventReader = (event: FileEvent) => ((patch: Patch) => void) | undefined;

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
  return (await despiteMissingFiles(repository, options, (again) => readLog(repository, again))).result;
}

/** The same with changed lines. `start` may be called twice, and only its last reader counts. Returns the paths that it left out. */
export async function walkPatches(
  repository: Repository,
  options: LogOptions,
  start: () => EventReader,
): Promise<string[]> {
  return (await despiteMissingFiles(repository, options, (again) => readLog(repository, again, start()))).missing;
}

/** git stops at a file that the clone lacks. That is rare, so those are looked for only once it has happened. */
async function despiteMissingFiles<T>(
  repository: Repository,
  options: LogOptions,
  read: (options: LogOptions) => Promise<T>,
): Promise<{ result: T; missing: string[] }> {
  try {
    return { result: await read(options), missing: [] };
  } catch (error) {
    const missing = await missingPaths(repository, options);
    if (missing.length === 0) throw error;
    const pathspecs = [...options.pathspecs, ...missing.map((path) => `:(exclude,literal)${path}`)];
    return { result: await read({ ...options, pathspecs }), missing };
  }
}

async function missingPaths({ root }: Repository, { pathspecs, since }: LogOptions): Promise<string[]> {
  if (isPartialClone(root)) return [];
  const paths = new Map<string, string[]>();
  await eachLine(root, ['log', ...ORDER, ...PLAIN, '--no-renames', ...rangeOf(since), '--', ...pathspecs], (line) => {
    const event = line.startsWith(':') ? toEvent('', line) : undefined;
    for (const oid of [event?.before, event?.after]) if (event && oid) remember(paths, oid, () => []).push(event.to);
  });
  const missing = new Set<string>();
  const note = (line: string): void => {
    const [oid = '', , size] = line.split(' ');
    if (size === undefined) for (const path of paths.get(oid) ?? []) missing.add(path);
  };
  if (paths.size > 0)
    await eachLine(root, ['cat-file', '--batch-check', '--buffer'], note, `${[...paths.keys()].join('\n')}\n`);
  return [...missing].slice(0, MOST_EXCLUDED);
}

const rangeOf = (since: string | undefined): string[] => (since ? ['HEAD', `^${since}`] : ['HEAD']);

async function readLog(
  { root }: Repository,
  { pathspecs, since, options = [], onCommit }: LogOptions,
  reader?: EventReader,
): Promise<FileEvent[]> {
  const events: FileEvent[] = [];
  let [commit, under] = ['', ''];
  /** Who wants each patch of the commit, by its blobs, which is how a patch names its file without quoting. */
  let waiting = new Map<string, ((patch: Patch) => void)[]>();
  let open: { takers: ((patch: Patch) => void)[]; patch: Patch; inHunks: boolean } | undefined;
  const close = (): void => {
    if (open) for (const take of open.takers) take(open.patch);
    open = undefined;
  };

  const readLine = (line: string): void => {
    const mark = line.charAt(0);
    if (mark === '-' || mark === '+') {
      if (!open?.inHunks || line.length >= LONGEST_LINE) return;
      (mark === '-' ? open.patch.removed : open.patch.added).push({ text: line.slice(1).trimEnd(), under });
      if (/^.[A-Za-z]/.test(line)) under = line.slice(1).trimEnd();
    } else if (mark === '@') {
      if (open) [open.inHunks, under] = [true, line.slice(line.indexOf('@@', 2) + 3)];
    } else if (mark === '\x01') {
      close();
      [commit, waiting] = [line.slice(1), new Map<string, ((patch: Patch) => void)[]>()];
      onCommit?.();
    } else if (mark === ':') {
      const event = toEvent(commit, line);
      const take = reader?.(event);
      if (!reader) events.push(event);
      if (take) remember(waiting, `${event.before ?? ''}..${event.after ?? ''}`, () => []).push(take);
    } else if (line.startsWith('diff ')) close();
    else if (line.startsWith('Binary ') && open) open.patch.isUnread = true;
    else if (line.startsWith('index ')) {
      const blobs = (line.split(' ')[1] ?? '').replace(/^0+(?=\.)|(?<=\.)0+$/g, '');
      const takers = waiting.get(blobs);
      waiting.delete(blobs);
      open = takers && { takers, patch: { removed: [], added: [], isUnread: false }, inHunks: false };
    }
  };
  const lines = reader ? ['--patch', '--unified=0', '--inter-hunk-context=0', '--full-index'] : [];
  const log = ['log', ...ORDER, ...PLAIN, '-M', ...lines, ...options, ...rangeOf(since), '--', ...pathspecs];
  await eachLine(root, ['-c', `core.bigFileThreshold=${LIMITS.normalised.bytes}`, ...log], readLine);
  close();
  return events;
}

/** The files that each of these commits renamed, by their old paths. Empty when git lacks one of their files. */
export async function renamesIn({ root }: Repository, commits: readonly string[]): Promise<FileEvent[]> {
  const events: FileEvent[] = [];
  let commit = '';
  const take = (line: string): void =>
    void (line.startsWith(':') ? events.push(toEvent(commit, line)) : (commit = line));
  const args = ['diff-tree', '--stdin', '-r', '-M', '--diff-filter=R', ...PLAIN];
  await eachLine(root, args, take, commits.map((one) => `${one}\n`).join('')).catch(() => undefined);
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
