import { once, remember } from '../base/collections.js';
import { foldersAbove } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Role } from '../tree/roles.js';
import type { PlacedHint } from './hint.js';
import { diffOf } from './line-diff.js';

/** One file on both sides. A side has no text where the file is absent, or was not read. */
export interface ChangedFile {
  path: string;
  role: Role;
  existed: boolean;
  exists: boolean;
  before?: string;
  after?: string;
  /** In an audit: what made this version worth comparing. */
  hints?: PlacedHint[];
}

/** Today's tree beside an earlier state of it. Any file that is not listed was as it is now. */
export class Comparison {
  readonly byPath: ReadonlyMap<string, ChangedFile>;
  /** The files that lost a line. One that only grew can make nothing wrong by name. */
  readonly shrunk: readonly ChangedFile[];
  private readonly goneByFolder = once(() => {
    const folders = new Map<string, string[]>();
    for (const { path } of this.files.filter(({ existed, exists }) => existed && !exists))
      for (const folder of foldersAbove(path)) remember(folders, folder, () => []).push(path);
    return folders;
  });
  private readonly hasNewFile = once(() => this.files.some(({ existed }) => !existed));

  constructor(
    readonly tree: Tree,
    readonly files: readonly ChangedFile[],
    /** Maps old paths to new, for these and perhaps more. It is called only for files that are gone. */
    readonly renames: (paths: readonly string[]) => Promise<ReadonlyMap<string, string>>,
  ) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
    this.shrunk = files.filter(
      (file) => file.hints ?? (file.before !== undefined && changedLinesOf(file).removed.length > 0),
    );
  }

  /** Whether a file or folder was there, and is not now. */
  removed(path: string): boolean {
    return (this.byPath.get(path)?.existed === true || this.goneByFolder().has(path)) && !this.tree.files.exists(path);
  }

  /** The files that a folder lost. */
  goneUnder(folder: string): string[] {
    return this.goneByFolder().get(folder) ?? [];
  }

  /** What a file says today: itself, or the file that it was renamed to. */
  async successorOf(file: ChangedFile): Promise<ChangedFile | undefined> {
    if (file.exists) return file;
    return this.hasNewFile() ? this.byPath.get((await this.renames([file.path])).get(file.path) ?? '') : undefined;
  }
}

export interface ChangedLines {
  removed: string[];
  added: string[];
}

const known = new WeakMap<ChangedFile, ChangedLines>();

/** The lines, trimmed, that one side has more of than the other. One that only moved is neither. */
export function changedLinesOf(file: ChangedFile): ChangedLines {
  return remember(known, file, () => {
    const balance = new Map<string, number>();
    for (const { sign, text } of diffOf(file)) {
      const line = sign === ' ' ? '' : text.trim();
      if (line !== '') balance.set(line, (balance.get(line) ?? 0) + (sign === '+' ? 1 : -1));
    }
    const changed: ChangedLines = { removed: [], added: [] };
    balance.forEach((sum, line) => sum !== 0 && (sum < 0 ? changed.removed : changed.added).push(line));
    return changed;
  });
}
