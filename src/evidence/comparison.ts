import { once } from '../base/collections.js';
import { foldersAbove } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Role } from './roles.js';

/** One file on both sides. A side has no text where the file is absent, or was not read. */
export interface ChangedFile {
  path: string;
  role: Role;
  existed: boolean;
  exists: boolean;
  before?: string;
  after?: string;
}

/** Today's tree beside an earlier state of it. Any file that is not listed was as it is now. */
export class Comparison {
  readonly byPath: ReadonlyMap<string, ChangedFile>;
  /** The files that lost a line. One that only grew can make nothing wrong by name. */
  readonly shrunk: readonly ChangedFile[];
  private readonly foldersBefore = once(
    () => new Set(this.files.filter(({ existed }) => existed).flatMap(({ path }) => foldersAbove(path))),
  );

  constructor(
    readonly tree: Tree,
    readonly files: readonly ChangedFile[],
    /** Where files went. It is asked only once a skill names one that is gone. */
    readonly renames: () => Promise<ReadonlyMap<string, string>>,
  ) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
    this.shrunk = files.filter(({ before, after }) => before !== undefined && linesOnlyIn(before, after).length > 0);
  }

  /** Whether a file or folder was there, and is not now. */
  removed(path: string): boolean {
    return (this.byPath.get(path)?.existed === true || this.foldersBefore().has(path)) && !this.tree.files.exists(path);
  }

  /** What a file says today: itself, or the file that it was renamed to. */
  async successorOf(file: ChangedFile): Promise<ChangedFile | undefined> {
    return file.exists ? file : this.byPath.get((await this.renames()).get(file.path) ?? '');
  }
}

/** The lines of `text`, trimmed, that `other` has fewer of. */
export function linesOnlyIn(text: string, other = ''): string[] {
  const spare = new Map<string, number>();
  for (const line of other.split('\n')) spare.set(line.trim(), (spare.get(line.trim()) ?? 0) + 1);
  return text.split('\n').flatMap((raw) => {
    const line = raw.trim();
    const left = spare.get(line) ?? 0;
    spare.set(line, left - 1);
    return line === '' || left > 0 ? [] : line;
  });
}
