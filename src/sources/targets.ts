import { isAbsolute, relative, resolve, sep } from 'node:path';
import { unique } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { didYouMean, offer, quote } from '../base/words.js';
import type { Graph, Skill, Source, SourcePlace } from '../graph/graph.js';
import { isInside, resolveWritten } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { memberPath, membersOf } from './members.js';
import { placeInUpstream } from './places.js';

export interface Target {
  skills: Skill[];
  /** Set when the target is a document. */
  document?: string;
  /** Whether it stands for this source, or for a file behind it. */
  includes: (source: Source) => boolean;
  /** Whether it stands for this file behind one of the skills' sources. */
  covers: (source: SourcePlace, file: string) => boolean;
}

/** A skill id, a package, or the path of a skill or a document. A path starts at `cwd`, else at the root. */
export function resolveTarget(graph: Graph, tree: Tree, written: string, cwd?: string): Target {
  const whole = (skills: Skill[]): Target => ({ skills, includes: () => true, covers: () => true });
  const pkg = graph.packagesByName.get(written);
  if (pkg) return whole(pkg.skills);
  const named = graph.skills.find(({ id }) => id === written);
  if (named) return whole([named]);

  const inUpstream = placeInUpstream(tree.files, written.includes(':') ? written : `${written}:`);
  const paths = [...pathsFor(written, tree.repository.root, cwd), ...(inUpstream ? [inUpstream.key] : [])];
  for (const path of paths) {
    const real = tree.files.follow(path) ?? path;
    const home = graph.packages.find(({ dir, manifest }) => dir === real || manifest.file === real);
    if (home) return whole(home.skills);
    const own = graph.skills.filter(({ file, dir }) => [path, real].some((form) => form === file || form === dir));
    if (own.length > 0) return whole(own);

    const covers = ({ key }: SourcePlace, file: string): boolean =>
      key === path || file === path || isInside(file, path) || tree.files.follow(file) === real;
    const includes = (source: Source): boolean => feeds(tree, source, covers, path);
    const built = graph.skills.filter(({ sources }) => sources.some(includes));
    if (built.length > 0) return { skills: built, document: path, includes, covers };
    const below = graph.skills.filter(({ file }) => isInside(file, real));
    if (below.length > 0) return whole(below);
  }
  const document = paths.find((path) => tree.files.exists(path));
  if (document !== undefined) return { skills: [], document, includes: () => false, covers: () => false };

  const known = graph.skills.flatMap(({ id, dir, sources }) => [id, dir, ...sources.map(({ path }) => path)]);
  const byName = graph.skills
    .filter(({ name, parsed }) => name === written || parsed.name === written)
    .map(({ id }) => id);
  const suggestion = offer(byName[0]) || didYouMean(written, [...known, ...graph.packagesByName.keys()]);
  throw new CannotRunError(`No skill, package or document is called ${quote(written)}.${suggestion}`);
}

function pathsFor(written: string, root: string, cwd: string | undefined): string[] {
  const fromCwd =
    cwd !== undefined || isAbsolute(written)
      ? [
          relative(root, resolve(cwd ?? root, written))
            .split(sep)
            .join('/'),
        ]
      : [];
  return unique([...fromCwd, written].flatMap((path) => resolveWritten('', path) ?? []));
}

function feeds({ files }: Tree, source: Source, covers: Target['covers'], path: string): boolean {
  if (source.outside) return false;
  // The document may be one that was deleted from a folder.
  if (covers(source, source.path) || isInside(path, source.path)) return true;
  return [...membersOf(files, source.path).keys()].some((name) => covers(source, memberPath(files, source.path, name)));
}
