import { groupBy, remember, unique } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import type { UpstreamRemote } from '../git/upstream-remote.js';
import { entryOfMode, type FileEntry, FileIndex } from '../tree/file-index.js';
import { isGlob } from '../tree/globs.js';
import { childOf } from '../tree/paths.js';

/** Lists parts of an upstream's commits, a level of folders at a time, so that no other folder is ever fetched. */

/** Files, folders or globs, from the upstream's root. */
export interface ListingRequest {
  commit: string;
  paths: readonly string[];
}

interface GitItem {
  mode: string;
  name: string;
  oid: string;
}

interface Visit {
  entries: Map<string, FileEntry>;
  folder: string;
  oid: string;
  /** What is left of each wanted path. An empty one wants all below. */
  wants: string[][];
}

const FOLDER_MODE = '40000';
const ID_BYTES = 20;
const MOST_LINK_ROUNDS = 8;
/** Trees may share subtrees, so that a few objects spell out more paths than any machine holds. */
const MOST_LISTED = 1_000_000;
const MOST_LEVELS = 100;
const UNSAFE_NAME = /^(?:\.\.?|\.git|)$|[/\\]/i;

const fold = (name: string): string => name.normalize('NFC').toLowerCase();

function itemsIn(tree: Buffer): GitItem[] {
  const items: GitItem[] = [];
  for (let at = 0; at < tree.length;) {
    const [space, end] = [tree.indexOf(0x20, at), tree.indexOf(0, at)];
    if (space === -1 || end < space) break;
    const [mode, name] = [tree.toString('latin1', at, space).replace(/^0/, ''), tree.toString('utf8', space + 1, end)];
    at = end + 1 + ID_BYTES;
    if (!UNSAFE_NAME.test(name)) items.push({ mode, name, oid: tree.toString('hex', end + 1, at) });
  }
  return items;
}

export class UpstreamLister {
  private readonly roots = new Map<string, string>();
  private readonly folders = new Map<string, GitItem[]>();

  constructor(private readonly remote: UpstreamRemote) {}

  /** For each request, an index that has those paths and all that their links lead to. */
  async list(requests: readonly ListingRequest[]): Promise<FileIndex[]> {
    await this.loadRoots(requests.map(({ commit }) => commit));
    let asked = requests;
    for (let round = 1; ; round++) {
      const indexes = (await this.walk(asked)).map((entries) => new FileIndex(entries));
      await this.loadTargets(indexes.flatMap(({ entries }) => [...entries.values()].filter(isLink)));
      const wider = asked.map(({ commit, paths }, at) => ({ commit, paths: throughLinks(paths, indexes[at]) }));
      const hasGrown = wider.some(({ paths }, at) => paths.length > unique(asked[at]?.paths ?? []).length);
      if (!hasGrown || round === MOST_LINK_ROUNDS) return indexes;
      asked = wider;
    }
  }

  /** The files that `later` has and `earlier` has not. Only folders that differ are fetched. */
  async addedBetween(earlier: string, later: string): Promise<Map<string, FileEntry>> {
    await this.loadRoots([earlier, later]);
    const added = new Map<string, FileEntry>();
    let level = [{ folder: '', before: this.roots.get(earlier), after: this.roots.get(later) }];
    for (let depth = 0; level.length > 0 && depth < MOST_LEVELS && level.length + added.size < MOST_LISTED; depth++) {
      await this.loadFolders(
        'tree',
        level.flatMap(({ before, after }) => [before ?? [], after ?? []].flat()),
      );
      level = level.flatMap(({ folder, before = '', after = '' }) => {
        const was = new Map(this.folders.get(before)?.map((item) => [item.name, item]));
        return (this.folders.get(after) ?? []).flatMap(({ mode, name, oid }) => {
          const [old, path] = [was.get(name), childOf(folder, name)];
          if (mode !== FOLDER_MODE && !old) added.set(path, entryOfMode(mode, oid));
          if (mode !== FOLDER_MODE || old?.oid === oid) return [];
          return { folder: path, before: old?.mode === FOLDER_MODE ? old.oid : undefined, after: oid };
        });
      });
    }
    return added;
  }

  private async walk(requests: readonly ListingRequest[]): Promise<Map<string, FileEntry>[]> {
    let level = requests.map(({ commit, paths }): Visit => {
      const wants = paths.map((path) => (path === '' ? [] : path.split('/')));
      return { entries: new Map(), folder: '', oid: this.roots.get(commit) ?? '', wants };
    });
    const listings = level.map(({ entries }) => entries);
    let listed = 0;
    for (let depth = 0; level.length > 0 && depth < MOST_LEVELS; depth++) {
      // A folder that is wanted whole comes with all the folders in it, in one request.
      const byKind = groupBy(level, ({ wants }) => (wants.some(wantsAllBelow) ? 'subtrees' : 'tree'));
      await Promise.all(
        [...byKind].map(([kind, visits]) =>
          this.loadFolders(
            kind,
            visits.map(({ oid }) => oid),
          ),
        ),
      );
      listed += level.reduce((sum, { oid }) => sum + (this.folders.get(oid)?.length ?? 0), 0);
      if (listed > MOST_LISTED * requests.length) throw new CannotRunError('its sources hold too many files to list');
      level = level.flatMap((visit) => enter(visit, this.folders.get(visit.oid) ?? []));
    }
    return listings;
  }

  private async loadRoots(commits: readonly string[]): Promise<void> {
    const unread = commits.filter((commit) => !this.roots.has(commit));
    for (const [commit, body] of await this.remote.read('commit', unread))
      this.roots.set(commit, /^tree (\w+)/.exec(body.toString('latin1', 0, 100))?.[1] ?? '');
  }

  private async loadFolders(kind: 'tree' | 'subtrees', oids: readonly string[]): Promise<void> {
    const unread = oids.filter((oid) => oid !== '' && !this.folders.has(oid));
    for (const [oid, tree] of await this.remote.read(kind, unread)) this.folders.set(oid, itemsIn(tree));
    // A folder that was not sent must not pass for an empty one.
    if (unread.some((oid) => !this.folders.has(oid))) throw new CannotRunError('the server left out a folder');
  }

  private async loadTargets(links: readonly FileEntry[]): Promise<void> {
    const targets = await this.remote.read(
      'blob',
      links.map(({ oid = '' }) => oid),
    );
    for (const link of links) link.target = targets.get(link.oid ?? '')?.toString('utf8', 0, LIMITS.pathLength);
  }
}

const isLink = ({ kind }: FileEntry): boolean => kind === 'link';

function wantsAllBelow([first]: readonly string[]): boolean {
  return first === undefined || first.includes('**');
}

/** Takes the wanted files of one folder, and returns the folders to go on with. */
function enter({ entries, folder, wants }: Visit, items: readonly GitItem[]): Visit[] {
  // Near misses are listed too, so that a wrong letter case can be named.
  const byName = groupBy(wants.some(wantsAllBelow) ? [] : items, ({ name }) => fold(name));
  const taken = new Map<GitItem, string[][]>();
  const take = (item: GitItem, rest: string[]): void => void remember(taken, item, () => []).push(rest);
  for (const want of wants.some(wantsAllBelow) ? [[]] : wants) {
    const [first = '', ...rest] = want;
    const named = byName.get(fold(first));
    if (named) for (const item of named) take(item, rest);
    else if (want.length === 0 || isGlob(first))
      for (const item of items) if (want.length !== 1 || item.mode !== FOLDER_MODE) take(item, below(first, rest));
  }
  return [...taken].flatMap(([{ mode, name, oid }, rests]) => {
    if (mode === FOLDER_MODE) return { entries, folder: childOf(folder, name), oid, wants: rests };
    entries.set(childOf(folder, name), entryOfMode(mode, oid));
    return [];
  });
}

/** Braces may hold a `/`, and then the rest of a glob is no path of its own. */
function below(pattern: string, rest: string[]): string[] {
  return pattern.includes('{') ? [] : rest;
}

function throughLinks(paths: readonly string[], files: FileIndex | undefined): string[] {
  const links = [...(files?.entries ?? [])].filter(([, entry]) => isLink(entry)).map(([path]) => path);
  if (!files || links.length === 0) return unique(paths);
  // A link on the way to a wanted path is followed with that path, and not to all that is behind it.
  const ends = links.filter((link) => !paths.some((path) => path.startsWith(`${link}/`)));
  return unique([...paths, ...[...paths, ...ends].flatMap((path) => files.follow(path) ?? [])]);
}
