import { groupBy, unique } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { gather, streamBlobs } from '../git/blobs.js';
import { pastChanges } from '../git/history.js';
import type { Repository } from '../git/repository.js';
import { sectionsOf } from '../markdown/headings.js';
import { relativeTo } from '../tree/paths.js';
import { submoduleRepository } from '../tree/submodules.js';
import { type Content, readFiles, type Tree, type Upstream } from '../tree/tree.js';
import { pathInUpstream, upstreamOf } from '../tree/upstreams.js';
import type { Change } from './changes.js';
import { digestBytes, digestText } from './digest.js';
import { sameBytes } from './hashes.js';

/** Finds the version of a source that a hash was recorded for. */

export function sectionText(content: Content | undefined, section: string | undefined): string {
  const text = content && !('code' in content) ? (decodeDocument(content) ?? '') : '';
  return section === undefined ? text : (sectionsOf(text)?.get(section) ?? '');
}

export function isRecordedVersion({ section, was }: Change, content: Content | undefined): boolean {
  if (!content || 'code' in content) return false;
  return sameBytes(section === undefined ? digestBytes(content) : digestText(sectionText(content, section)), was);
}

const MOST_VERSIONS = 100;

/** Each is looked for in the repository that holds it: this one, a submodule, or an upstream. */
export async function findInHistory(tree: Tree, changes: readonly Change[]): Promise<Map<Change, Buffer>> {
  const { repository, files, commit = 'HEAD' } = tree;
  const found: [Change, Buffer][][] = [];
  for (const [home, own] of groupBy(changes, ({ path }) => upstreamOf(tree, path) ?? files.submoduleAround(path))) {
    if (typeof home === 'object') found.push([...(await findInUpstream(home, own))]);
    else if (home === undefined) found.push([...(await findInLog(repository, commit, own, ''))]);
    else found.push([...(await findInLog(submoduleRepository(repository, home), 'HEAD', own, home))]);
  }
  return new Map(found.flat());
}

/** The record names the commit, so no history is fetched. */
async function findInUpstream(upstream: Upstream, changes: readonly Change[]): Promise<Map<Change, Buffer>> {
  const found = new Map<Change, Buffer>();
  const pathOf = ({ path }: Change): string => pathInUpstream(upstream, path);
  const requests = [...groupBy(changes, ({ was }) => was?.commit)].flatMap(([commit, own]) =>
    commit === undefined ? [] : { commit, own, paths: own.map(pathOf) },
  );
  const pasts = requests.length > 0 ? await upstream.filesAt?.(requests) : [];
  for (const [at, { own, paths }] of requests.entries()) {
    const past = pasts?.[at];
    const contents = past && (await readFiles(past, paths, LIMITS.diffed));
    for (const change of own) {
      const content = contents?.get(pathOf(change));
      if (Buffer.isBuffer(content) && isRecordedVersion(change, content)) found.set(change, content);
    }
  }
  return found;
}

/** `folder` is where that repository stands in the tree. */
async function findInLog(
  repository: Repository | undefined,
  commit: string,
  changes: readonly Change[],
  folder: string,
): Promise<Map<Change, Buffer>> {
  const found = new Map<Change, Buffer>();
  if (!repository?.top) return found;
  const byPath = groupBy(changes, ({ path }) => relativeTo(folder, path));
  const history = groupBy(await pastChanges(repository, commit, [...byPath.keys()]), ({ path }) => path);
  const versions = [...history].flatMap(([path, entries]) => {
    const oids = unique(entries.flatMap((entry) => entry.oids)).filter((oid) => /[^0]/.test(oid));
    return oids.slice(0, MOST_VERSIONS).map((oid) => ({ path, oid }));
  });

  await streamBlobs(
    repository.root,
    versions.map(({ oid }) => oid),
    (index, size) => {
      const waiting = byPath.get(versions[index]?.path ?? '')?.filter((change) => !found.has(change)) ?? [];
      if (waiting.length === 0 || size > LIMITS.diffed.bytes) return undefined;
      return gather(size, (bytes) => {
        for (const change of waiting) if (isRecordedVersion(change, bytes)) found.set(change, Buffer.from(bytes));
      });
    },
  );
  return found;
}
