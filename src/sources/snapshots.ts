import { remember, unique } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { number, quote } from '../base/words.js';
import type { Source } from '../graph/graph.js';
import { sectionsOf } from '../markdown/headings.js';
import type { Problem } from '../model/problem.js';
import { readFiles, type Tree } from '../tree/tree.js';
import { type Digest, digestSink, digestText } from './digest.js';
import type { Hashes } from './hashes.js';
import { hasTooManyFiles, type Members, membersOf } from './members.js';

/** What a source holds in one tree: digests by member name. Empty when it is gone. */
export type Snapshot = ReadonlyMap<string, Digest>;

export interface SnapshotRequest {
  source: Source;
  /** The recorded hashes that it will be held against. */
  expected: readonly Hashes[];
}

export interface Snapshots {
  /** Only for sources that were requested. */
  of(source: Source): Snapshot;
  /** Why the source could not be read, if so. It then has no status. */
  problemWith(source: Source): Problem | undefined;
  /** The slugs of a document that a section source names. */
  slugsIn(source: Source): string[];
}

export function matchesHash(digest: Digest | undefined, hash: string | undefined): boolean {
  return (
    digest !== undefined && hash !== undefined && (hash === digest.raw || hash === digest.lf || hash === digest.crlf)
  );
}

/** The hashes to record. One that still matches is kept, so a CRLF checkout rewrites nothing. */
export function hashesOf(snapshot: Snapshot, recorded?: Hashes): Hashes {
  const choose = (name: string, digest: Digest): string => {
    const earlier = recorded?.get(name);
    return earlier !== undefined && matchesHash(digest, earlier) ? earlier : digest.mixed ? digest.lf : digest.raw;
  };
  return new Map([...snapshot].map(([name, digest]) => [name, choose(name, digest)]));
}

export async function digestFiles(
  tree: Tree,
  paths: readonly string[],
  withCrlf = false,
): Promise<Map<string, Digest>> {
  const digests = new Map<string, Digest>();
  await tree.scan(paths, (path) => digestSink(withCrlf, (digest) => digests.set(path, digest)));
  return digests;
}

const NO_MEMBERS: Members = new Map();

/** Reads and hashes what the requests need, in one batch. A file is read again only when a recorded hash fails to match. */
export async function takeSnapshots(tree: Tree, requests: readonly SnapshotRequest[]): Promise<Snapshots> {
  const members = (source: Source): Members =>
    source.outside || hasTooManyFiles(tree.files, source) ? NO_MEMBERS : membersOf(tree.files, source.path);
  const sources = [...new Map(requests.map(({ source }) => [source.key, source])).values()];

  const sectioned = sources.flatMap((source) => (source.section && members(source).get('')) || []);
  const documents = await readSections(tree, sectioned);
  const sectionsFor = (source: Source): Map<string, string> | undefined =>
    source.section ? documents.get(members(source).get('') ?? '') : undefined;

  const wholeFiles = sources.flatMap((source) => (sectionsFor(source) ? [] : [...members(source).values()]));
  const digests = await digestFiles(tree, unique(wholeFiles));
  const mismatched = new Set<string>();
  for (const { source, expected } of requests) {
    for (const hashes of sectionsFor(source) ? [] : expected) {
      for (const [name, hash] of hashes) {
        const path = members(source).get(name);
        if (path !== undefined && !matchesHash(digests.get(path), hash)) mismatched.add(path);
      }
    }
  }
  for (const [path, digest] of await digestFiles(tree, [...mismatched], true)) digests.set(path, digest);

  const take = (source: Source): { snapshot: Snapshot; problem?: Problem } => {
    const snapshot = new Map<string, Digest>();
    if (hasTooManyFiles(tree.files, source)) return { snapshot, problem: tooManyFiles(source) };
    const sections = sectionsFor(source);
    const section = sections?.get(source.section ?? '');
    if (section !== undefined) snapshot.set('', digestText(section));
    for (const [name, path] of sections ? [] : members(source)) {
      const digest = digests.get(path);
      if (!digest) return { snapshot: new Map(), problem: cannotRead(path) };
      snapshot.set(name, digest);
    }
    return { snapshot };
  };
  const taken = new Map<string, ReturnType<typeof take>>();
  const once = (source: Source): ReturnType<typeof take> => remember(taken, source.key, () => take(source));
  return {
    of: (source) => once(source).snapshot,
    problemWith: (source) => once(source).problem,
    slugsIn: (source) => [...(sectionsFor(source)?.keys() ?? [])],
  };
}

/** A document that is left out of the result has no sections to find, and is tracked whole. */
async function readSections(tree: Tree, paths: string[]): Promise<Map<string, Map<string, string>>> {
  const documents = new Map<string, Map<string, string>>();
  for (const [path, content] of await readFiles(tree, paths, LIMITS.sectioned)) {
    const text = 'code' in content ? undefined : decodeDocument(content);
    const sections = text === undefined ? undefined : sectionsOf(text);
    if (sections) documents.set(path, sections);
  }
  return documents;
}

function tooManyFiles({ key }: Source): Problem {
  const message = `${quote(key)} holds more than the limit of ${number(LIMITS.filesPerSource)} files.`;
  return { code: 'limit_exceeded', message, fix: 'Name a smaller folder, or narrow it with a glob.' };
}

function cannotRead(path: string): Problem {
  return {
    code: 'unreadable_file',
    message: `The source ${quote(path)} cannot be read.`,
    fix: 'Restore it as a regular file that this user may read.',
  };
}
