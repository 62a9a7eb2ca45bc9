import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../base/collections.js';
import type { Package } from '../graph/graph.js';
import { linkedPath } from '../graph/linked-path.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import { entryPointsOf } from '../tarball/entry-points.js';
import { isSecretByName } from '../tarball/secrets.js';
import { walkFolder } from '../tree/disk.js';
import type { FileEntry } from '../tree/file-index.js';
import { childOf, foldersAbove, isInside, relativeTo } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';

/** A `files` list for a package that has none: its skills, what they link to, and its code. Paths start at the package. */

export interface Packing {
  tree: Tree;
  pkg: Package;
  /** What ships today. */
  files: ReadonlySet<string>;
  /** Documents that a block binds, from the root. */
  bound: Pick<ReadonlySet<string>, 'has'>;
  secrets: readonly string[];
}

export const PRIVATE_FOLDER = /^(?:.*?\/)??(_artifacts|\.agentpack)(?=\/)/;
const TEST_FOLDER = /(?:^|\/)(?:tests?|specs?|e2e|__\w+__|fixtures)\//i;
const TEST_FILE = /\.(test|spec)\.\w+$/;
const KNOWLEDGE = /^(?:knowledge|docs?|notes|wiki|research)\//i;
const CODE = /^(?![^/]*\.config\.)[^/]+\.(?:[cm]?js|d\.[cm]?ts)$|\/.*\.(?:[cm]?[jt]sx?|json|node|wasm|css)$/;
const MOST_NAMED_TESTS = 5;

const topOf = (path: string): string => path.split('/', 1)[0] ?? path;

/** npm reads each entry as a glob. A `?` stands for a character that would be syntax. */
export const entryFor = (path: string): string => path.replace(/[[\]{}()*\\]|^[!#]/g, '?');

export function suggestedFiles(packing: Packing): string[] {
  const { pkg, files, bound, secrets } = packing;
  const inside = (path: string): string => relativeTo(pkg.dir, path);
  const skillsRoot = inside(pkg.manifest.skillsRoot);
  const skillFolders = new Set(pkg.skills.flatMap(({ primary, dir }) => (primary ? SUPPORT_FOLDERS : inside(dir))));
  const linked = pkg.skills.flatMap((skill) =>
    skill.parsed.links().flatMap(({ text }) => linkedPath(skill, text) ?? []),
  );
  const needed = new Set([
    ...pkg.skills.map(({ file }) => inside(file)),
    ...linked.filter((path) => isInside(path, pkg.dir) && files.has(inside(path))).map(inside),
  ]);

  const isOfSkill = (path: string): boolean => foldersAbove(path).some((folder) => skillFolders.has(folder));
  const isBound = (path: string): boolean => bound.has(childOf(pkg.dir, path));
  const isLeak = (path: string): boolean => PRIVATE_FOLDER.test(path) || secrets.includes(path) || isSecretByName(path);
  const isClutter = (path: string): boolean =>
    /(?:^|\/)\./.test(path.replace(skillsRoot, '')) ||
    TEST_FILE.test(path) ||
    (!isOfSkill(path) && (TEST_FOLDER.test(path) || isBound(path)));
  const isPrivate = (path: string): boolean => isLeak(path) || (!needed.has(path) && isClutter(path));
  const kept = [...files, ...needed].filter((path) => !isPrivate(path));

  const entryTops = new Set(
    entryPointsOf(pkg.manifest.data).flatMap(({ target, loaded }) => (loaded ? topOf(target) : [])),
  );
  const knowledge = new Set([...files].filter((path) => KNOWLEDGE.test(path) || isBound(path)).map(topOf));
  const isCode = (path: string): boolean => entryTops.size > 0 && CODE.test(path) && !knowledge.has(topOf(path));
  const homeOf = (path: string): string => (skillsRoot !== '' && isInside(path, skillsRoot) ? skillsRoot : topOf(path));
  const wanted = kept.filter(
    (path) => isOfSkill(path) || isCode(path) || ['SKILL.md', 'configs', 'dist'].includes(topOf(path)),
  );
  const roots = new Set([
    ...wanted.map(homeOf),
    ...[...entryTops].filter((top) => !/\*|^(?:package\.json)?$/.test(top)),
  ]);
  for (const path of needed) if (!isPrivate(path) && !roots.has(homeOf(path))) roots.add(path);

  return [...[...roots].sort().map(entryFor), ...negationsUnder(packing, roots, kept, isPrivate)];
}

/** `files` switches off the ignore files at the top, so what they hid must be named too. */
function negationsUnder(
  { tree, pkg }: Packing,
  roots: Iterable<string>,
  kept: readonly string[],
  isPrivate: (path: string) => boolean,
): string[] {
  const holdsKept = new Set(kept.flatMap((path) => [path, ...foldersAbove(path)]));
  const hidden = [...roots].flatMap((root) => {
    const paths = pathsUnder(tree, childOf(pkg.dir, root)).map((path) => relativeTo(pkg.dir, path));
    // An entry point's folder that ships nothing today is a build's output, which git ignores.
    if (!holdsKept.has(root)) return paths.filter(isPrivate);
    const widest = (path: string): string =>
      foldersAbove(path).findLast((folder) => isInside(folder, root) && !holdsKept.has(folder)) ?? path;
    return unique(paths.filter((path) => !holdsKept.has(path)).map(widest));
  });
  const inOneGlob =
    hidden.filter((path) => TEST_FILE.test(path)).length > MOST_NAMED_TESTS &&
    !kept.some((path) => TEST_FILE.test(path));
  const entryOf = (path: string): string =>
    inOneGlob && TEST_FILE.test(path) ? `**/*.${TEST_FILE.exec(path)?.[1]}.*` : entryFor(path);
  return unique(hidden.map((path) => `!${entryOf(path)}`)).sort();
}

/** With the files that git ignores, where they can be seen. */
export function pathsUnder({ files, onDisk, repository }: Tree, folder: string): string[] {
  const entries = new Map<string, FileEntry>();
  if (onDisk && lstatSync(join(repository.root, folder), { throwIfNoEntry: false })?.isDirectory())
    walkFolder(repository.root, folder, entries);
  return unique([...files.under(folder), ...entries.keys()]);
}
