import { gather, type Sink } from '../git/blobs.js';
import type { Repository } from '../git/repository.js';
import type { SizeLimit } from '../limits.js';
import type { FileIndex } from './file-index.js';

export type OpenSink = (path: string, size: number) => Sink | undefined;

/** A read-only view of files: the work tree, or one commit. */
export interface Tree {
  readonly repository: Repository;
  readonly files: FileIndex;
  /** Set when the tree is a commit. */
  readonly commit?: string;
  /** Whether every file is on disk under the root. */
  readonly onDisk: boolean;
  /** Streams each file to the sink that `open` gives for it. Returns why any could not be read. */
  scan(paths: readonly string[], open: OpenSink): Promise<Map<string, string>>;
}

export interface ReadFailure {
  code: 'limit_exceeded' | 'unreadable_file';
  message: string;
  fix: string;
}

export type Content = Buffer | ReadFailure;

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

export async function readFiles(
  tree: Tree,
  paths: readonly string[],
  limit?: SizeLimit,
): Promise<Map<string, Content>> {
  const contents = new Map<string, Content>();
  const failures = await tree.scan(paths, (path, size) => {
    if (!limit || size <= limit.bytes) return gather(size, (bytes) => contents.set(path, bytes));
    contents.set(path, tooLarge(limit));
    return undefined;
  });
  for (const [path, reason] of failures) contents.set(path, unreadable(reason));
  return contents;
}

/** One file, through any links. Undefined when the tree has no such path. */
export async function readFile(tree: Tree, path: string, limit: SizeLimit): Promise<Content | undefined> {
  const real = tree.files.follow(path);
  if (real === undefined) return unreadable('it is a link that leaves the repository');
  return tree.files.isFile(real) ? (await readFiles(tree, [real], limit)).get(real) : undefined;
}
