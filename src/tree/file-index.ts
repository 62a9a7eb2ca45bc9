import { groupBy, once } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { childOf, foldersAbove, foldersHolding, parentOf } from './paths.js';

export interface FileEntry {
  kind: 'file' | 'link' | 'submodule';
  /** The git object, when the content is known to equal it. */
  oid?: string;
  executable: boolean;
  tracked: boolean;
  /** Where a link points. */
  target?: string;
}

export function entryOfMode(mode: string, oid: string): FileEntry {
  const kind = mode === '120000' ? 'link' : mode === '160000' ? 'submodule' : 'file';
  return { kind, oid, executable: mode === '100755', tracked: true };
}

/** Another repository's files, behind a prefix such as `acme/policies:`. */
export interface Mount {
  prefix: string;
  /** These two are undefined until it is fetched. */
  files?: FileIndex;
  commit?: string;
}

const MOST_LINK_HOPS = 40;
const MOST_SEARCHES = 10;
/** A step that is empty, `.` or `..`. */
const INDIRECT = /(?:^|\/)\.{0,2}(?:\/|$)/;
const NOT_ASCII = /[^ -~]/;

/**
 * Which files a tree holds. Answers are exact in letter case on every platform. The files of a mount answer to their
 * names, and are never among `entries` or `paths`, so nothing takes them for this repository's.
 */
export class FileIndex {
  private sortedPaths?: string[];
  private lookalikesAsked = 0;
  private foldersAsked = 0;
  private readonly folders = once(() => foldersHolding(this.paths));
  private readonly hasLinks = once(() => [...this.entries.values()].some(({ kind }) => kind === 'link'));
  private foldedPaths?: Map<string, string[]>;

  constructor(
    readonly entries: ReadonlyMap<string, FileEntry>,
    readonly mounts: readonly Mount[] = [],
  ) {}

  mountOf(path: string): Mount | undefined {
    return this.mounts.length > 0 ? this.mounts.find(({ prefix }) => path.startsWith(prefix)) : undefined;
  }

  get paths(): readonly string[] {
    return (this.sortedPaths ??= [...this.entries.keys()].sort());
  }

  isFile(path: string): boolean {
    const mount = this.mountOf(path);
    if (mount) return mount.files?.isFile(inside(mount, path)) ?? false;
    return this.entries.get(path)?.kind === 'file';
  }

  isFolder(path: string): boolean {
    const mount = this.mountOf(path);
    if (mount) return mount.files?.isFolder(inside(mount, path)) ?? false;
    if (path === '') return true;
    // An audit asks about every path that there ever was.
    if (this.foldersAsked++ > this.entries.size) return this.folders().has(path);
    return this.paths[this.firstFrom(`${path}/`)]?.startsWith(`${path}/`) ?? false;
  }

  /** Whether the path leads, through any links, to a file or folder of this tree. */
  exists(path: string): boolean {
    const mount = this.mountOf(path);
    if (mount) return mount.files?.exists(inside(mount, path)) ?? false;
    const real = this.follow(path);
    return real !== undefined && (this.entries.has(real) || this.isFolder(real));
  }

  /** Every path below a folder, at any depth. */
  under(folder: string): readonly string[] {
    const mount = this.mountOf(folder);
    if (mount) return mount.files?.under(inside(mount, folder)).map((path) => mount.prefix + path) ?? [];
    // `0` is the character after `/`.
    return folder === '' ? this.paths : this.paths.slice(this.firstFrom(`${folder}/`), this.firstFrom(`${folder}0`));
  }

  /** The path with every link resolved, whether or not it exists. Undefined when a link leaves the tree. */
  follow(path: string): string | undefined {
    if (this.isFile(path) || path.length > LIMITS.pathLength) return path;
    const mount = this.mountOf(path);
    if (mount) return mount.prefix + (mount.files?.follow(inside(mount, path)) ?? inside(mount, path));
    if (!this.hasLinks() && !INDIRECT.test(path)) return path;
    const pending = path.split('/').reverse();
    let real = '';
    let hops = 0;
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      if (part === '' || part === '.') continue;
      if (part === '..' && real === '') return undefined;
      const next = part === '..' ? parentOf(real) : childOf(real, part);
      const target = this.entries.get(next)?.target;
      // Below a path that is no folder, there is no link left to find.
      if (target === undefined && !this.isFolder(next) && !pending.includes('..'))
        return childOf(
          next,
          pending
            .reverse()
            .filter((name) => name !== '' && name !== '.')
            .join('/'),
        );
      if (target === undefined) real = next;
      else if (/^(?:[/\\]|[a-z]:)/i.test(target)) return undefined;
      else if (++hops > MOST_LINK_HOPS) return childOf(next, target);
      else pending.push(...target.split(/[/\\]/).reverse());
    }
    return real;
  }

  submoduleAround(path: string): string | undefined {
    if (path.length > LIMITS.pathLength || this.mountOf(path)) return undefined;
    return [path, ...foldersAbove(path)].find((folder) => this.entries.get(folder)?.kind === 'submodule');
  }

  /** Files that differ from `path` only in letter case or in Unicode form. */
  lookalikes(path: string): readonly string[] {
    const mount = this.mountOf(path);
    if (mount) return mount.files?.lookalikes(inside(mount, path)).map((other) => mount.prefix + other) ?? [];
    const fold = (text: string): string => text.normalize('NFC').toLowerCase();
    // Most trees are asked a few times at most, and folding every path costs more than that.
    if (this.lookalikesAsked++ < MOST_SEARCHES) {
      const wanted = fold(path);
      return this.paths.filter(
        (other) =>
          other.length >= wanted.length &&
          (other.length === path.length || NOT_ASCII.test(other)) &&
          fold(other) === wanted,
      );
    }
    this.foldedPaths ??= groupBy(this.paths, fold);
    return this.foldedPaths.get(fold(path)) ?? [];
  }

  private firstFrom(text: string): number {
    const { paths } = this;
    let low = 0;
    let high = paths.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((paths[middle] ?? '') < text) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function inside({ prefix }: Mount, path: string): string {
  return path.slice(prefix.length);
}

/** Paths that may differ between two trees. Any other path is known to be the same in both. */
export function touchedPaths(base: FileIndex, head: FileIndex): Set<string> {
  const touched = new Set<string>();
  head.entries.forEach(({ oid }, path) => {
    if (oid === undefined || oid !== base.entries.get(path)?.oid) touched.add(path);
  });
  for (const path of base.entries.keys()) if (!head.entries.has(path)) touched.add(path);
  return touched;
}
