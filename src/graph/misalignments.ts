import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { remember } from '../base/collections.js';
import type { Import } from '../skill/parsed-skill.js';
import { foldersAbove } from '../tree/paths.js';
import type { Graph, Package, Skill } from './graph.js';
import { dependenciesOf, isPackageName } from './manifest.js';

/** How a package's `dependencies` differ from what its skills import. `check` reports it, and `sync` mends it. */
export interface Misalignment {
  package: Package;
  /** The first import of each package that is not declared. */
  missing: { skill: Skill; import: Import }[];
  unused: string[];
}

/** `importedBefore` gives the packages that a baseline records as imported. */
export function findMisalignments(
  graph: Graph,
  root: string,
  importedBefore: () => ReadonlySet<string>,
): Misalignment[] {
  let recordedImports: ReadonlySet<string> | undefined;
  const installed = new Map<string, boolean>();
  const isSkillPackage = (name: string, from: Package): boolean => {
    if (graph.packagesByName.has(name)) return true;
    if ((recordedImports ??= importedBefore()).has(name)) return true;
    const folders = [from.dir, ...foldersAbove(from.dir)].map((folder) => join(root, folder, 'node_modules', name));
    return isPackageName(name) && folders.some((folder) => remember(installed, folder, () => holdsSkills(folder)));
  };

  // Without a name of its own, a package's imports of itself cannot be told from others.
  return graph.packages
    .filter(({ manifest, name }) => !manifest.problem && manifest.name && !graph.ambiguousNames.has(name))
    .map((pkg) => {
      const declared = dependenciesOf(pkg.manifest.data);
      const used = new Set<string | undefined>([pkg.name]);
      const missing: Misalignment['missing'] = [];
      for (const skill of pkg.skills) {
        for (const statement of skill.parsed.imports) {
          const name = statement.packageName;
          if (!used.has(name) && !declared.has(name) && isPackageName(name)) missing.push({ skill, import: statement });
          used.add(name);
        }
      }
      for (const { edges } of pkg.skills) for (const { to } of edges) used.add(to.package?.name);
      // An import that names no valid package may be a misspelling of the dependency that seems unused.
      const certain =
        !pkg.partial &&
        pkg.skills.length > 0 &&
        pkg.skills.every(({ parsed }) => parsed.imports.every(({ packageName }) => isPackageName(packageName)));
      const candidates = pkg.convention === 'agentpack' && certain ? [...declared.keys()] : [];
      return {
        package: pkg,
        missing,
        unused: candidates.filter((name) => !used.has(name) && isSkillPackage(name, pkg)),
      };
    });
}

function holdsSkills(folder: string): boolean {
  if (['SKILL.md', 'dist/agentpack.json'].some((file) => existsSync(join(folder, file)))) return true;
  try {
    return readdirSync(join(folder, 'skills'), { recursive: true, encoding: 'utf8' }).some((path) =>
      path.endsWith('SKILL.md'),
    );
  } catch {
    return false;
  }
}
