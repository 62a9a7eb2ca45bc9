import { unique } from '../base/collections.js';
import { decode, type Decoded } from '../base/decode.js';
import { CannotRunError } from '../base/errors.js';
import type { SizeLimit } from '../base/limits.js';
import { gather, type Sink } from '../git/blobs.js';
import type { Repository } from '../git/repository.js';
import type { FileEntry, FileIndex } from './file-index.js';

export type OpenSink = (path: string, size: number) => Sink | undefined;

/** A read-only view of files: the work tree, the index, or one commit. */
export interface Tree {
  readonly repository: Repository;
  readonly files: FileIndex;
  /** Set when the tree is a commit. */
  readonly commit?: string;
  /** Set when it is git's index. */
  readonly staged?: boolean;
  /** For the work tree: no tracked file differs from the index, so git need not look at the disk again. */
  readonly isAsStaged?: boolean;
  /** For the work tree: what git's index holds. Undefined outside git, and during a conflict. */
  readonly indexEntries?: ReadonlyMap<string, FileEntry>;
  /** Whether every file is on disk under the root. */
  readonly onDisk: boolean;
  /** The repositories that `skillgate.json` lists, whose files go by `owner/repo:path`. */
  readonly upstreams?: readonly Upstream[];
  /** Streams each file to the sink that `open` gives for it. Returns why any could not be read. */
  scan(paths: readonly string[], open: OpenSink): Promise<Map<string, string>>;
}

/** With neither `fetched` nor `failure`, this run did not look at it. Its paths start at its own root. */
export interface Upstream {
  name: string;
  /** Where its files are shown, up to their paths, when it was fetched over HTTP. */
  webUrl?: string;
  fetched?: UpstreamFiles;
  failure?: UpstreamFailure;
  /** Where recorded sources that are gone went. */
  renames?: ReadonlyMap<string, string>;
  /** Fetches paths as other commits had them. Undefined for one that cannot be had. */
  filesAt?: (requests: readonly { commit: string; paths: string[] }[]) => Promise<(UpstreamFiles | undefined)[]>;
  /** The commit that its ref stood at, for each of these times in seconds. */
  commitsAt?: (times: readonly number[]) => Promise<Map<number, string>>;
}

/** The part of one commit that sources name. */
export interface UpstreamFiles extends Pick<Tree, 'files' | 'scan'> {
  commit: string;
}

export interface UpstreamFailure {
  /** The end of a sentence. */
  reason: string;
  fix: string;
}

export interface ReadFailure {
  code: 'limit_exceeded' | 'unreadable_file';
  message: string;
  fix: string;
}

export type Content = Buffer | ReadFailure;
export type Text = Decoded | ReadFailure;

export function unreadable(reason: string): ReadFailure {
  return {
    code: 'unreadable_file',
    message: `The file cannot be read: ${reason}.`,
    fix: 'Restore it as a regular file that this user may read.',
  };
}

function tooLarge(limit: SizeLimit): ReadFailure {
  return {
    code: 'limit_exceeded',
    message: `The file is larger than the limit of ${limit.label}.`,
    fix: `Bring it under ${limit.label}, for example by moving detail into other files.`,
  };
}

/**
 * Reads files whole, through any links, and keeps what `convert` makes of each. The bytes are valid only
 * during that call. A path that leads to no file of the tree is left out.
 */
async function readWhole<T>(
  tree: Pick<Tree, 'files' | 'scan'>,
  paths: readonly string[],
  limit: SizeLimit | undefined,
  convert: (bytes: Buffer) => T,
): Promise<Map<string, T | ReadFailure>> {
  const contents = new Map<string, T | ReadFailure>();
  const realPaths = paths.map((path) => tree.files.follow(path) ?? '');
  const failures = await tree.scan(
    unique(realPaths).filter((path) => tree.files.isFile(path)),
    (path, size) => {
      if (!limit || size <= limit.bytes) return gather(size, (bytes) => contents.set(path, convert(bytes)));
      contents.set(path, tooLarge(limit));
      return undefined;
    },
  );
  for (const [path, reason] of failures) contents.set(path, unreadable(reason));

  const byPath = new Map<string, T | ReadFailure>();
  paths.forEach((path, index) => {
    const content = contents.get(realPaths[index] ?? '');
    if (content !== undefined) byPath.set(path, content);
  });
  return byPath;
}

export function readFiles(
  tree: Pick<Tree, 'files' | 'scan'>,
  paths: readonly string[],
  limit?: SizeLimit,
): Promise<Map<string, Content>> {
  return readWhole(tree, paths, limit, (bytes) => Buffer.from(bytes));
}

export function readTexts(tree: Tree, paths: readonly string[], limit: SizeLimit): Promise<Map<string, Text>> {
  return readWhole(tree, paths, limit, decode);
}

/** One file, through any links. Undefined when the tree has no such path. */
export async function readText(tree: Tree, path: string, limit: SizeLimit): Promise<Text | undefined> {
  if (tree.files.follow(path) === undefined) return unreadable('it is a link that leaves the repository');
  return (await readTexts(tree, [path], limit)).get(path);
}

/** False when git cannot get the files, as in a partial clone with no credentials. For what is not worth failing a check for. */
export async function scanIfPossible(tree: Tree, paths: readonly string[], open: OpenSink): Promise<boolean> {
  try {
    await tree.scan(paths, open);
    return true;
  } catch (error) {
    if (error instanceof CannotRunError) return false;
    throw error;
  }
}
