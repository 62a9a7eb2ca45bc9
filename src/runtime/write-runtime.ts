import { chmodSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import type { ArchiveFile } from '../tarball/archive.js';
import { walkFolder } from '../tree/disk.js';
import type { FileEntry, FileIndex } from '../tree/file-index.js';
import { childOf, foldersAbove, isInside, nameOf, relativeTo } from '../tree/paths.js';
import { removeWithEmptyFolders, writeAtomically } from '../tree/write.js';
import { isWrittenFor, parseRuntime, RUNTIME_MANIFEST, runtimeOfFolders, type Runtime } from './runtime-manifest.js';

/** agentpack also copies the skills that a package imports, and lists them here. */
const BUNDLE_MANIFEST = 'dist/.agentpack-bundle.json';

/** A package's `dist/` on disk. It may also hold a library's code, so only what a runtime manifest accounts for is removed. */
export class RuntimeFolder {
  private readonly entries = new Map<string, FileEntry>();
  private readonly earlier: Runtime[];

  /** `home` is the package's folder on disk. */
  constructor(
    private readonly home: string,
    private readonly pkg: Package,
    private readonly files: FileIndex,
  ) {
    const dist = lstatSync(join(home, 'dist'), { throwIfNoEntry: false });
    if (dist && !dist.isDirectory()) throw this.inTheWay('dist');
    if (dist) walkFolder(home, 'dist', this.entries);
    const listed = [RUNTIME_MANIFEST, BUNDLE_MANIFEST].flatMap((path) => parseRuntime(this.read(path)) ?? []);
    const known = new Set(listed.flatMap(({ exports }) => exports.map(({ file }) => file)));
    const unlisted = [...this.entries.keys()].filter((path) => !known.has(path));
    this.earlier = listed.concat(runtimeOfFolders(pkg, unlisted) ?? []);
  }

  get bundled(): string[] {
    return this.earlier.flatMap(({ bundled }) => bundled);
  }

  /** Refuses before anything is written, when a file that is no part of a runtime would be overwritten. */
  check(files: readonly ArchiveFile[]): void {
    const isTaken = (path: string): boolean =>
      this.entries.has(path) && nameOf(path) !== 'SKILL.md' && !this.isRuntime(path);
    for (const { path, content } of files) {
      const blocker = foldersAbove(path).find((folder) => this.entries.has(folder));
      if (blocker !== undefined || this.entries.get(path)?.kind === 'link') throw this.inTheWay(blocker ?? path);
      if (isTaken(path) && !this.read(path)?.equals(content)) throw this.inTheWay(path);
    }
  }

  /** False when it held these files already. */
  replaceWith(files: readonly ArchiveFile[]): boolean {
    const wanted = new Set(files.map(({ path }) => path));
    const leftOver = [...this.entries.keys()].filter((path) => !wanted.has(path) && this.isRuntime(path));
    const changed = files.filter(
      ({ path, content, executable }) =>
        this.entries.get(path)?.executable !== executable || !this.read(path)?.equals(content),
    );
    for (const path of leftOver) removeWithEmptyFolders(this.home, path);
    for (const { path, content, executable } of changed) {
      writeAtomically(join(this.home, path), content);
      chmodSync(join(this.home, path), executable ? 0o755 : 0o644);
    }
    return leftOver.length + changed.length > 0;
  }

  private isRuntime(path: string): boolean {
    // Without its original, a file in a bundled folder may be another tool's.
    const isBundled = (entry: string): boolean =>
      (path === `dist/${entry}` || isInside(path, `dist/${entry}`)) &&
      this.files.isFile(childOf(this.pkg.dir, relativeTo('dist', path)));
    return (
      [RUNTIME_MANIFEST, BUNDLE_MANIFEST].includes(path) ||
      this.earlier.some(
        ({ exports, bundled, bundledCopies }) =>
          exports.some((entry) => isWrittenFor(entry, path)) || bundledCopies.includes(path) || bundled.some(isBundled),
      )
    );
  }

  private read(path: string): Buffer | undefined {
    return this.entries.get(path)?.kind === 'file' ? readFileSync(join(this.home, path)) : undefined;
  }

  private inTheWay(path: string): CannotRunError {
    return new CannotRunError(
      `${quote(childOf(this.pkg.dir, path))} stands where the runtime goes, and is no part of one. Move it, then build again.`,
    );
  }
}
