import { groupBy, unique } from '../base/collections.js';
import { quote, quoteList } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { dependenciesOf, hasPackScript, hasScript } from '../graph/manifest.js';
import { submodulesUnderSkills } from '../graph/conventions.js';
import { isMarkdown } from '../markdown/headings.js';
import { entryPointsOf, resolves, type EntryPoint } from '../tarball/entry-points.js';
import type { Tarball } from '../tarball/read-tarball.js';
import { childOf, nameOf, relativeTo } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { inManifest, type Draft } from './draft.js';

/** What only a real tarball shows: whether it works for whoever installs it. */

export const INSTALLED_FIELDS = ['dependencies', 'optionalDependencies', 'peerDependencies'];
export const LOCAL_RANGE = /^(?:workspace:|catalog:|file:|link:|portal:|patch:|\.{1,2}\/|\/)/;
const LFS_POINTER = 'version https://git-lfs.github.com/spec/v1';

export function packedRules(tree: Tree, pkg: Package, tarball: Tarball): Draft[] {
  const empty = emptySubmodules(tree, pkg);
  return [
    ...localDependencies(pkg, tarball),
    ...missingEntryPoints(pkg, tarball),
    ...lfsPointers(pkg, tarball),
    ...empty,
    ...(empty.length > 0 ? [] : missingSkills(pkg, tarball)),
    ...lostRunBits(tree, pkg, tarball),
  ];
}

function localDependencies(pkg: Package, { manifest }: Tarball): Draft[] {
  const local = INSTALLED_FIELDS.flatMap((field) =>
    [...dependenciesOf(manifest, field)].map(([name, range]) => ({ field, name, range })),
  );
  return local
    .filter(({ range }) => LOCAL_RANGE.test(range))
    .map(({ field, name, range }) =>
      inManifest(pkg, [field, name], {
        code: 'unpublishable_dependency',
        message: `${quote(pkg.name)} would be published with ${quote(`"${name}": "${range}"`)}, which nobody could install.`,
        fix: 'Write a version range. pnpm, Bun and Yarn 2+ rewrite `workspace:` ranges when they pack, and must be on PATH; npm does not.',
      }),
    );
}

function missingEntryPoints(pkg: Package, tarball: Tarball): Draft[] {
  const files = new Set(tarball.files.keys());
  const missing = entryPointsOf(tarball.manifest).filter((entry) => !resolves(entry, files));
  // `npm init` writes this `main`, and nothing imports a package of skills alone.
  const isLeftByInit = ({ field, target }: EntryPoint): boolean =>
    field === 'main' &&
    target === 'index.js' &&
    ['agentpack', 'skillpm'].includes(pkg.convention) &&
    !hasScript(pkg.manifest, 'build');
  const isError = (entry: EntryPoint): boolean => entry.loaded && !isLeftByInit(entry);
  const worst = missing.some(isError) ? missing.filter(isError) : missing;
  return [...groupBy(worst, ({ field }) => field)].map(([field, entries]) => {
    const targets = unique(entries.map(({ target }) => target));
    return inManifest(pkg, [field], {
      code: 'entry_point_not_published',
      message: `${quote(field)} of ${quote(pkg.name)} names ${quoteList(targets, 5)}, which the tarball does not hold.`,
      fix: `Build the package before it is packed, and list its output in \`files\`. If there is no such file, correct or remove ${quote(field)}.`,
      severity: entries.some(isError) ? 'error' : 'warning',
      paths: targets.map((target) => childOf(pkg.dir, target)),
    });
  });
}

function lfsPointers(pkg: Package, { openings }: Tarball): Draft[] {
  const pointers = [...openings].filter(
    ([, opening]) => opening.startsWith(LFS_POINTER) && /^\r?\n(?:oid|ext-)/.test(opening.slice(LFS_POINTER.length)),
  );
  return pointers.map(([path]) => ({
    code: 'incomplete_checkout',
    message: `${quote(pkg.name)} would publish a Git LFS pointer in place of ${quote(path)}.`,
    fix: 'Check out with `lfs: true`, or run `git lfs pull`.',
    file: childOf(pkg.dir, path),
    package: pkg,
    cause: 'Git LFS',
  }));
}

function emptySubmodules({ files }: Tree, pkg: Package): Draft[] {
  return submodulesUnderSkills(files, pkg)
    .filter((path) => files.under(path).length === 0)
    .map((path) => ({
      code: 'incomplete_checkout',
      message: `The submodule ${quote(path)} is empty, so ${quote(pkg.name)} would be published without its files.`,
      fix: 'Check out with `submodules: true`, or run `git submodule update --init`.',
      file: path,
      package: pkg,
    }));
}

/** For a package whose skills were to come from a script or a submodule. */
function missingSkills(pkg: Package, { files }: Tarball): Draft[] {
  const isAwaited =
    pkg.skills.length + pkg.linkedSkills.length === 0 &&
    !pkg.partial &&
    pkg.convention !== 'plain' &&
    hasPackScript(pkg.manifest);
  const mayBeBundle = pkg.convention === 'skillpm' && dependenciesOf(pkg.manifest.data).size > 0;
  if (!isAwaited || mayBeBundle || [...files.keys()].some((path) => nameOf(path) === 'SKILL.md')) return [];
  return [
    inManifest(pkg, ['files'], {
      code: 'missing_skill',
      message: `The tarball of ${quote(pkg.name)} holds no skill.`,
      fix: 'Have its pack script copy the skills in, and list their folder in `files`.',
    }),
  ];
}

function lostRunBits({ files }: Tree, pkg: Package, { files: shipped, executables }: Tarball): Draft[] {
  const own = pkg.skills.flatMap(({ dir, primary }) => files.under(primary ? childOf(dir, 'scripts') : dir));
  const isScript = (path: string): boolean => files.entries.get(path)?.executable === true && !isMarkdown(path);
  return unique(own.filter(isScript).map((path) => relativeTo(pkg.dir, path)))
    .filter((path) => shipped.has(path) && !executables.has(path))
    .map((path) => ({
      code: 'script_not_executable',
      message: `${quote(path)} is executable here, and not in the tarball of ${quote(pkg.name)}.`,
      fix: `pnpm and Yarn keep the run bit only for the files in \`publishConfig.executableFiles\`. Add ${quote(`"./${path}"`)} there.`,
      file: childOf(pkg.dir, path),
      package: pkg,
      cause: pkg.manifest.file,
    }));
}
