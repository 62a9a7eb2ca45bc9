import { oncePerPair, unique } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Skill, Source, SourcePlace } from '../graph/graph.js';
import { FileIndex } from '../tree/file-index.js';
import { globBase, globMatcher, isGlob } from '../tree/globs.js';
import { childOf, relativeTo } from '../tree/paths.js';

/**
 * The files behind a source: real paths, by their name relative to the source.
 * A single file has the empty name, so a source that moves keeps its names.
 */
export type Members = ReadonlyMap<string, string>;

const NO_FILES = new FileIndex(new Map());
export const membersOf = oncePerPair(findMembers);

/** The sources that a skill's block binds inside the repository. */
export function blockSources({ sources }: Skill): Source[] {
  return sources.filter(({ origin, outside, prefix }) => origin === 'block' && !outside && prefix === undefined);
}

/** Every file behind any of these sources. */
export function filesBehind(files: FileIndex, sources: readonly Source[]): Set<string> {
  const paths = unique(sources.filter(({ outside }) => !outside).map(({ path }) => path));
  return new Set(paths.flatMap((path) => [...membersOf(files, path).values()]));
}

export function hasTooManyFiles(files: FileIndex, { path, outside }: SourcePlace): boolean {
  return !outside && membersOf(files, path).size > LIMITS.filesPerSource;
}

/** The path that people know a member by. */
export function memberPath(files: FileIndex, sourcePath: string, name: string): string {
  const { prefix, files: theirs = NO_FILES } = files.mountOf(sourcePath) ?? {};
  if (prefix !== undefined) return prefix + memberPath(theirs, sourcePath.slice(prefix.length), name);
  return name === '' ? sourcePath : childOf(folderOf(files, sourcePath), name);
}

/** A path that exists is never a glob: `routes/[id]` is a folder in many projects. */
function folderOf(files: FileIndex, path: string): string {
  return isGlob(path) && !files.exists(path) ? globBase(path) : path;
}

function findMembers(files: FileIndex, path: string): Members {
  const { prefix, files: theirs = NO_FILES } = files.mountOf(path) ?? {};
  if (prefix !== undefined)
    return new Map([...membersOf(theirs, path.slice(prefix.length))].map(([name, real]) => [name, prefix + real]));

  const file = files.follow(path);
  if (file !== undefined && files.isFile(file)) return new Map([['', file]]);

  const members = new Map<string, string>();
  const folder = folderOf(files, path);
  const realFolder = files.follow(folder);
  if (realFolder === undefined) return members;
  const matches = folder === path ? undefined : globMatcher(relativeTo(folder, path));
  const submodule = files.submoduleAround(realFolder);
  for (const candidate of files.under(realFolder)) {
    const name = relativeTo(realFolder, candidate);
    // The baseline cannot hold its own hash.
    if ((matches && !matches(name)) || candidate.startsWith('.agentpack/')) continue;
    const real = files.follow(candidate);
    if (real !== undefined && files.isFile(real) && files.submoduleAround(candidate) === submodule)
      members.set(name, real);
  }
  return members;
}
