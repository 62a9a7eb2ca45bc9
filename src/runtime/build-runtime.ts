import { posix } from 'node:path';
import { sortBy } from '../base/collections.js';
import { code } from '../base/escape.js';
import { describeImports, describeSkill, describeUses, namesOf } from '../baseline/describe.js';
import type { StoredUse } from '../baseline/format.js';
import type { Graph, Package, Skill } from '../graph/graph.js';
import { filesOf } from '../graph/manifest.js';
import { membersOf } from '../sources/members.js';
import type { ArchiveFile } from '../tarball/archive.js';
import type { Holder } from '../tarball/shipment.js';
import { pathMatcher } from '../tree/globs.js';
import { childOf, isInside, relativeTo } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { toPlainSkill } from './plain-skill.js';
import { RUNTIME_MANIFEST } from './runtime-manifest.js';
import { loadFiles, SkillFiles, type CopyPlan } from './skill-files.js';

/** The runtime `dist/` that agentpack's consumers read. The same input gives the same bytes. */

export function listsDist({ convention, manifest }: Package): boolean {
  return (
    convention === 'agentpack' &&
    (filesOf(manifest) ?? []).some((entry) => /^(?:\.?\/)?dist(?:\/\**|\/\*\*\/\*)?$/.test(entry))
  );
}

export function runtimeMention(skill: Skill | undefined, target: string): string {
  return code(`/${skill ? namesOf(skill).name : posix.basename(target)}`);
}

export interface RuntimeOptions {
  includeSources: boolean;
  /** Files and folders that agentpack had copied into `dist/`. */
  bundled?: string[];
  /** Which of the package's files npm packs. The others are not copied. */
  ships?: Holder;
}

/** Paths start at the package. A `!` entry of `files` holds for a copy as it does for its original. */
export async function buildRuntime(
  head: { graph: Graph; tree: Tree },
  pkg: Package,
  { includeSources, bundled = [], ships = () => true }: RuntimeOptions,
): Promise<ArchiveFile[]> {
  const skillFiles = new SkillFiles(head);
  const negations = (filesOf(pkg.manifest) ?? [])
    .filter((entry) => entry.startsWith('!'))
    .map((entry) => entry.slice(1));
  const isKeptBack = pathMatcher(
    negations.map((glob) => (glob.replace(/\/$/, '').includes('/') ? glob : `**/${glob}`)),
  );
  const folderFor = folderNamer();
  const built: ArchiveFile[] = [];
  const exports: object[] = [];

  const skills = pkg.skills.filter(({ file }) => ships(file));
  for (const skill of sortBy(skills, (one) => namesOf(one).name)) {
    const dir = `dist/${folderFor(namesOf(skill).name)}`;
    const { files, copies } = skillFiles.plan(skill, includeSources, ships);
    const isCopy = (path: string): boolean =>
      [...copies.values()].some((home) => home === path || (home && isInside(path, home)));
    const kept = files.filter(
      ({ path, realPath }) =>
        !isKeptBack(`${dir}/${path}`) && (isCopy(path) || !isKeptBack(relativeTo(pkg.dir, realPath))),
    );
    const text = toPlainSkill(skill, { mention: runtimeMention, copies });
    built.push({ path: `${dir}/SKILL.md`, content: Buffer.from(text), executable: false });
    for (const file of await loadFiles(head.tree, kept)) built.push({ ...file, path: `${dir}/${file.path}` });
    exports.push({ ...describeExport(skill, dir, copies), files: kept.map(({ path }) => path) });
  }

  const originals = bundled.flatMap((entry) => [...membersOf(head.tree.files, childOf(pkg.dir, entry)).values()]);
  const inPackage = originals.filter(
    (path) => isInside(path, pkg.dir) && ships(path) && !isKeptBack(relativeTo(pkg.dir, path)),
  );
  built.push(
    ...(await loadFiles(
      head.tree,
      inPackage.map((realPath) => ({ path: `dist/${relativeTo(pkg.dir, realPath)}`, realPath })),
    )),
  );

  const manifest = {
    version: 1,
    packageName: pkg.name,
    packageVersion: pkg.manifest.version ?? null,
    exports,
    bundledFiles: bundled,
    bundledCopies: inPackage.length > 0 ? inPackage.map((path) => relativeTo(pkg.dir, path)) : undefined,
  };
  return [
    ...built,
    { path: RUNTIME_MANIFEST, content: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`), executable: false },
  ];
}

/** agentpack names the folder `package:name`, which Windows cannot create. Consumers go by `runtimeDir`. */
function folderNamer(): (runtimeName: string) => string {
  const taken = new Set<string>();
  return (runtimeName) => {
    const wanted = runtimeName.replace(/[^\p{L}\p{N}_.-]/gu, '-');
    let name = wanted;
    for (let attempt = 2; taken.has(name.toLowerCase()); attempt++) name = `${wanted}-${attempt}`;
    taken.add(name.toLowerCase());
    return name;
  };
}

/** A source that is not copied leaves no trace: neither its path nor what it is used for. */
function describeExport(skill: Skill, dir: string, copies: CopyPlan['copies']): object {
  const { name, declaredName, moduleName, description, status, replacement, message, wraps, overrides } = describeSkill(
    skill,
    undefined,
  );
  const copied = [...copies].flatMap(([source, home]) =>
    home === undefined ? [] : { ...source, key: `${dir}/${home}` },
  );
  const { occurrences, edges } = describeUses({ ...skill, sources: copied });
  const unowned = (use: StoredUse): StoredUse => ({ ...use, source: undefined });
  return {
    id: skill.id,
    declaredName,
    moduleName,
    runtimeName: name,
    description,
    status,
    replacement,
    message,
    wraps,
    overrides,
    isPrimary: skill.primary,
    runtimeDir: dir,
    runtimeFile: `${dir}/SKILL.md`,
    compiled: {
      skillImports: Object.fromEntries(describeImports(skill).map((item) => [String(item.localName), item])),
      sourceBindings: Object.fromEntries(
        copied.map(({ alias, key }) => [alias, { kind: 'source', localName: alias, sourcePath: key }]),
      ),
      occurrences: occurrences.map(unowned),
      edges: edges.map(unowned),
    },
  };
}
