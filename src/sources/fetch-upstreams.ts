import { groupBy, once, unique } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { urlPath } from '../base/escape.js';
import { LIMITS } from '../base/limits.js';
import type { UpstreamSetting } from '../config/upstream-config.js';
import type { GitSetting } from '../git/git-environment.js';
import type { Repository } from '../git/repository.js';
import { gitOrEmpty } from '../git/run-git.js';
import { upstreamAccess } from '../git/upstream-access.js';
import { addressOf } from '../git/upstream-address.js';
import { openCache } from '../git/upstream-cache.js';
import { settingsOfClone, UpstreamRemote } from '../git/upstream-remote.js';
import { scanObjects } from '../tree/commit-tree.js';
import { type FileEntry, FileIndex } from '../tree/file-index.js';
import { isInside, nameOf } from '../tree/paths.js';
import type { Upstream, UpstreamFiles } from '../tree/tree.js';
import { membersOf } from './members.js';
import { explainFailure, NO_ORIGIN } from './upstream-failure.js';
import { type ListingRequest, UpstreamLister } from './upstream-listing.js';

/** Fetches the files behind the sources in upstreams. A plain `check` never loads this. */

/** A source, from its upstream's root, with a commit that it was recorded at. */
export interface WantedPath {
  path: string;
  recordedAt?: string;
}

const UPSTREAMS_AT_ONCE = 6;
/** How far back each request for history goes. */
const HISTORY_DEPTHS = [64, 1_024, 16_384, 262_144];

/** The same upstreams, each with its files or with why there are none. One that nothing is wanted of is left alone. */
export async function fetchUpstreams(
  repository: Repository,
  settings: readonly UpstreamSetting[],
  wanted: ReadonlyMap<string, readonly WantedPath[]>,
): Promise<Upstream[]> {
  const { root, top } = repository;
  const origin = top ? (await gitOrEmpty(root, ['config', '--get-all', 'remote.origin.url'])).split('\n')[0] : '';
  const access = upstreamAccess();
  let ofClone: Promise<GitSetting[]> | undefined;

  const fetchOne = async (setting: UpstreamSetting): Promise<Upstream> => {
    const { name, ref } = setting;
    const address = top && origin ? addressOf(origin, name, top, access) : undefined;
    if (!top || !address) return { name, failure: NO_ORIGIN };
    try {
      const cache = openCache(address.url, top, access?.cacheHome);
      // A credential of the address takes the place of the checkout's, which opens this repository alone.
      const inherited = (await (ofClone ??= settingsOfClone(root, cache))).filter(
        ([key]) => address.secrets.length === 0 || !/extraheader$|^url\./.test(key),
      );
      const remote = new UpstreamRemote(cache, { ...address, settings: [...inherited, ...address.settings] });
      return {
        name,
        webUrl: webUrlOf(address.url, ref),
        ...(await new UpstreamSession(remote).open(ref, wanted.get(name) ?? [])),
      };
    } catch (error) {
      if (!(error instanceof CannotRunError)) throw error;
      return { name, failure: explainFailure(setting, address.url, error.message, !!access) };
    }
  };

  const results = new Map<string, Upstream>();
  const waiting = settings.filter(({ name }) => wanted.has(name));
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) results.set(next.name, await fetchOne(next));
  };
  await Promise.all(Array.from({ length: UPSTREAMS_AT_ONCE }, work));
  return settings.map(({ name }) => results.get(name) ?? { name });
}

/** By the ref and not its commit, so that the audit's issue changes only with what it says. */
function webUrlOf(url: string, ref = 'HEAD'): string | undefined {
  return /^https?:/.test(url) ? `${url.replace(/\.git$/, '')}/blob/${urlPath(ref)}/` : undefined;
}

/** Undefined when git cannot get it. The past is not worth failing for, and a forced push may have removed it. */
async function ifPossible<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof CannotRunError) return undefined;
    throw error;
  }
}

class UpstreamSession {
  private readonly lister: UpstreamLister;

  constructor(private readonly remote: UpstreamRemote) {
    this.lister = new UpstreamLister(remote);
  }

  async open(ref: string | undefined, wanted: readonly WantedPath[]): Promise<Omit<Upstream, 'name'>> {
    const commit = await this.remote.tipOf(ref);
    const paths = unique(wanted.map(({ path }) => path));
    const [listed = new FileIndex(new Map())] = await this.lister.list([{ commit, paths }]);
    const gone = wanted.filter(({ path, recordedAt }) => recordedAt && membersOf(listed, path).size === 0);
    const renames = (await ifPossible(this.renamesOf(gone, commit))) ?? new Map<string, string>();
    const [fetched] = await this.filesAt([{ commit, paths: [...paths, ...renames.values()] }]);
    return {
      fetched,
      renames,
      filesAt: (requests) => this.pastFilesAt(requests),
      commitsAt: async (times) => (await ifPossible(this.commitsAt(commit, times))) ?? new Map<number, string>(),
    };
  }

  private async filesAt(requests: readonly ListingRequest[]): Promise<UpstreamFiles[]> {
    const indexes = await this.lister.list(requests);
    await this.remote.obtain(indexes.flatMap((files, at) => blobsBehind(files, requests[at]?.paths ?? [])));
    const cache: Repository = { root: this.remote.cache, top: this.remote.cache, prefix: '' };
    return indexes.map((files, at) => ({
      commit: requests[at]?.commit ?? '',
      files,
      scan: (paths, open) => scanObjects(cache, files, paths, open),
    }));
  }

  /** One commit that is gone fails a whole request, so each is then asked for alone. */
  private async pastFilesAt(requests: readonly ListingRequest[]): Promise<(UpstreamFiles | undefined)[]> {
    const together = await ifPossible(this.filesAt(requests));
    if (together || requests.length === 1) return together ?? [undefined];
    const alone: (UpstreamFiles | undefined)[] = [];
    for (const request of requests) alone.push(...(await this.pastFilesAt([request])));
    return alone;
  }

  /** Where the ref stood at each of these seconds, going by first parents. Before its first commit, that one. */
  private async commitsAt(tip: string, times: readonly number[]): Promise<Map<number, string>> {
    const earliest = Math.min(...times);
    let line: { commit: string; time: number }[] = [];
    for (const depth of HISTORY_DEPTHS) {
      const more = await this.remote.firstParents(line.at(-1)?.commit ?? tip, depth);
      line = line.concat(more);
      if (more.length <= 1 || more.some(({ time }) => time <= earliest)) break;
    }
    return new Map(times.map((when) => [when, (line.find(({ time }) => time <= when) ?? line.at(-1))?.commit ?? tip]));
  }

  /** Where files and folders went since their records: to the same content, else to the one new file of the same name. */
  private async renamesOf(gone: readonly WantedPath[], tip: string): Promise<Map<string, string>> {
    const renames = new Map<string, string>();
    for (const [commit = '', group] of groupBy(gone, ({ recordedAt }) => recordedAt)) {
      const paths = unique(group.map(({ path }) => path));
      const [before] = await this.lister.list([{ commit, paths }]);
      const added = await this.lister.addedBetween(commit, tip);
      const successorOf = successorFinder(added);
      for (const path of paths) {
        const [member, file] = (before && [...membersOf(before, path)][0]) ?? [];
        const next = file === undefined ? undefined : successorOf(file, before?.entries.get(file));
        if (file === undefined || next === undefined) continue;
        if (member === '') renames.set(path, next);
        else if (isInside(file, path) && next.endsWith(`/${member}`))
          renames.set(path, next.slice(0, -`/${member}`.length));
      }
    }
    return renames;
  }
}

function successorFinder(added: Map<string, FileEntry>): (path: string, entry?: FileEntry) => string | undefined {
  const byContent = once(() => groupBy(added.keys(), (path) => added.get(path)?.oid));
  const byName = once(() => groupBy(added.keys(), nameOf));
  return (path, entry) =>
    [byContent().get(entry?.oid), byName().get(nameOf(path))].find((found) => found?.length === 1)?.[0];
}

/** A source past the limit is refused, so none of it is fetched. */
function blobsBehind(files: FileIndex, paths: readonly string[]): string[] {
  return paths
    .map((path) => membersOf(files, path))
    .flatMap((members) => (members.size > LIMITS.filesPerSource ? [] : [...members.values()]))
    .flatMap((file) => files.entries.get(file)?.oid ?? []);
}
