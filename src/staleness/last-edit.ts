import { groupBy, unique } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { readBlobs } from '../git/blobs.js';
import { differencesFrom } from '../git/file-events.js';
import { Log } from '../git/log.js';
import { commitOf, isShallow, type Repository } from '../git/repository.js';
import type { Skill, Source } from '../graph/graph.js';
import { hashesOf, type Hashes } from '../sources/hashes.js';
import { filesBehind } from '../sources/members.js';
import { isUnfetched, submoduleOf } from '../sources/pins.js';
import { openCommitBeside, replay, scanObjects } from '../tree/commit-tree.js';
import { entryOfMode, FileIndex, type FileEntry } from '../tree/file-index.js';
import { globBase, isGlob } from '../tree/globs.js';
import { parentOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { openWorkTree } from '../tree/work-tree.js';
import type { Analysis } from './analysis.js';
import { hashesAtBase } from './base.js';
import { foreignHashesAt } from './foreign-pasts.js';
import { loadHead, type Head } from './head.js';
import { readHistory, type History } from './skill-pasts.js';
import { assessSkills } from './status.js';

/** Holds each source that has no record against itself as it was at the skill's last edit. */

export interface Audited extends Analysis {
  history: History;
}

/** Keeps the command line within every platform's limit. */
const MOST_PATHS = 100;

/** Why history cannot be read here, if so. */
export async function historyObstacle(repository: Repository): Promise<string | undefined> {
  if (!repository.top) return 'This is not a git repository, so there is no history to read.';
  const [lacksHistory, head] = await Promise.all([isShallow(repository), commitOf(repository, 'HEAD')]);
  if (lacksHistory) return 'This clone is shallow, so it lacks the history. Run `git fetch --unshallow` first.';
  return head ? undefined : 'This repository has no commit yet, so there is no history to read.';
}

export async function analyseWithHistory(repository: Repository): Promise<Audited> {
  const obstacle = await historyObstacle(repository);
  if (obstacle) throw new CannotRunError(obstacle);
  const workTree = openWorkTree(repository);
  const [head, headCommit, log] = await Promise.all([
    workTree.then((tree) => loadHead(tree, { upstream: true })),
    commitOf(repository, 'HEAD').then((commit = 'HEAD') => openCommitBeside(repository, commit, workTree)),
    Log.read(repository),
  ]);
  const history = await readHistory(head, headCommit, log);
  return {
    ...head,
    history,
    states: await assessSkills(head, undefined, await hashesAtLastEdits(head, history)),
    dropped: [],
  };
}

async function hashesAtLastEdits(head: Head, { pasts, committed }: History): Promise<Map<Source, Hashes>> {
  const { tree, reader, graph, records } = head;
  const isRecorded = (skill: Skill, { key }: Source): boolean =>
    records.get(skill)?.bindings.some((one) => one.key === key && one.hashes) ?? false;
  const unrecorded = graph.skills.flatMap((skill) =>
    skill.sources
      .filter((source) => !source.outside && !isRecorded(skill, source) && !isUnfetched(tree.files, source.path))
      .map((source) => ({ source, commit: pasts.get(skill)?.lastEdit?.hash })),
  );
  const isForeign = ({ path }: Source): boolean =>
    tree.files.mountOf(path) !== undefined || submoduleOf(tree.files, path) !== undefined;
  const foreign = unrecorded.flatMap(({ source, commit }) => (commit && isForeign(source) ? { source, commit } : []));
  const wanted = unrecorded.filter(({ source, commit }) => !commit || !isForeign(source));
  const byCommit = groupBy(wanted, ({ commit }) => commit);
  const rootOf = ({ path }: Source): string =>
    tree.files.follow(isGlob(path) && !tree.files.exists(path) ? globBase(path) : path) ?? path;
  const commits = [...byCommit.keys()].filter((commit) => commit !== undefined);
  const byDifference = await differencesFrom(
    tree.repository,
    committed.tree.commit ?? '',
    commits,
    fewPaths(wanted.map(({ source }) => rootOf(source))),
  );

  const links = [...committed.tree.files.entries].filter(([, { kind }]) => kind === 'link');
  const views = commits.map((commit) => {
    const sources = (byCommit.get(commit) ?? []).map(({ source }) => source);
    const paths = unique(sources.map(rootOf)).flatMap((root) => [root, ...committed.tree.files.under(root)]);
    const entries = new Map([
      ...links,
      ...paths.flatMap((path) =>
        committed.tree.files.isFile(path) ? [[path, committed.tree.files.entries.get(path) as FileEntry] as const] : [],
      ),
    ]);
    for (const { to, after } of byDifference.get(commit) ?? [])
      void (after ? entries.set(to, entryOfMode('100644', after)) : entries.delete(to));
    const files = new FileIndex(entries);
    const differing = [...filesBehind(files, sources)].filter(
      (path) => entries.get(path)?.oid !== tree.files.entries.get(path)?.oid,
    );
    return { sources, files, differing: new Set(differing) };
  });
  const oids = views.flatMap(({ files, differing }) => [...differing].map((path) => files.entries.get(path)?.oid));
  const blobs = await readBlobs(tree.repository.root, oids, LIMITS.normalised.bytes, (bytes) => Buffer.from(bytes));

  const hashes = await foreignHashesAt(head, foreign);
  for (const { sources, files, differing } of views) {
    const earlier = reader.beside(earlierTree(tree, files, differing, blobs), differing);
    const byKey = await hashesAtBase(
      reader,
      { reader: earlier },
      sources.map((source) => ({ source })),
    );
    for (const source of sources) hashes.set(source, byKey.get(source.key) ?? new Map());
  }
  const justEdited = (byCommit.get(undefined) ?? []).map(({ source }) => source);
  await reader.load(justEdited);
  for (const source of justEdited) hashes.set(source, hashesOf(reader.of(source)));
  return hashes;
}

/** The paths, or else the folders above them. None stands for all. */
function fewPaths(paths: readonly string[]): string[] {
  const distinct = unique(paths);
  if (distinct.includes('')) return [];
  return distinct.length <= MOST_PATHS
    ? distinct
    : fewPaths(distinct.map((path) => parentOf(path) || (distinct.some((one) => one.includes('/')) ? path : '')));
}

/** A commit's files, read with no git process of its own: from `blobs` where they differ, and else from today's. */
function earlierTree(
  today: Tree,
  files: FileIndex,
  differing: ReadonlySet<string>,
  blobs: ReadonlyMap<string, Buffer>,
): Tree {
  const scan: Tree['scan'] = async (paths, open) => {
    const bytesOf = (path: string): Buffer | undefined => blobs.get(files.entries.get(path)?.oid ?? '');
    const own = paths.filter((path) => differing.has(path));
    for (const path of own) replay(path, bytesOf(path), open);
    const huge = await scanObjects(
      today.repository,
      files,
      own.filter((path) => !bytesOf(path)),
      open,
    );
    return new Map([
      ...huge,
      ...(await today.scan(
        paths.filter((path) => !differing.has(path)),
        open,
      )),
    ]);
  };
  return { repository: today.repository, files, onDisk: false, scan };
}
