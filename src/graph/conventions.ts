import type { Convention } from '../model/report.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import type { FileIndex } from '../tree/file-index.js';
import { childOf } from '../tree/paths.js';
import type { Graph, Package, Skill } from './graph.js';
import { hasKeyword, hasPackScript, type Manifest } from './manifest.js';

function conventionOf(manifest: Manifest, skills: readonly Skill[]): Convention {
  // A manifest that does not parse can only be searched.
  const broken = (word: string): boolean => manifest.problem !== undefined && manifest.text.includes(`"${word}"`);
  const hasKey = (key: string): boolean => Object.hasOwn(manifest.data, key) || broken(key);
  if (hasKey('agentpack') || skills.some(({ parsed }) => parsed.block)) return 'agentpack';
  if (hasKeyword(manifest, 'agent-skill') || broken('agent-skill') || hasKey('skillpm')) return 'skillpm';
  const hasSources = skills.some(({ parsed }) => parsed.sources.length > 0);
  return hasKeyword(manifest, 'tanstack-intent') || hasKey('intent') || hasSources ? 'intent' : 'plain';
}

/** By a key or a keyword, and not only by what its skills hold. */
export function declaresConvention(manifest: Manifest): boolean {
  return conventionOf(manifest, []) !== 'plain';
}

/** As `npm install` leaves it in a folder of documents. What its skills hold does not make it a package to publish. */
export function isBareManifest(manifest: Manifest): boolean {
  const { problem, data } = manifest;
  return !problem && data.name === undefined && data.version === undefined && !declaresConvention(manifest);
}

export function toPackage(
  manifest: Manifest,
  skills: Skill[] = [],
  linkedSkills: string[] = [],
  hasIgnored = false,
): Package {
  const convention = conventionOf(manifest, skills);
  const isApp =
    isBareManifest(manifest) || (convention === 'plain' && !manifest.problem && !(manifest.name && manifest.version));
  return {
    name: manifest.name ?? (manifest.dir || '.'),
    dir: manifest.dir,
    manifest,
    convention,
    private: Boolean(manifest.data.private) || isApp,
    skills,
    linkedSkills,
    partial: hasIgnored || skills.some(({ parsed }) => !parsed.intact),
    uncertain: hasIgnored || manifest.problem !== undefined || skills.some(({ parsed }) => parsed.name === undefined),
  };
}

export function hasToDoWithSkills({ skills, linkedSkills, convention, partial }: Package): boolean {
  return skills.length + linkedSkills.length > 0 || partial || convention === 'agentpack' || convention === 'skillpm';
}

/** Submodules that stand where a package's skills, or their files, would be. */
export function submodulesUnderSkills(files: FileIndex, { manifest: { skillsRoot }, skills, dir }: Package): string[] {
  const support = skills.some(({ primary }) => primary) ? SUPPORT_FOLDERS.map((name) => childOf(dir, name)) : [];
  const paths = [skillsRoot, ...support].flatMap((folder) =>
    [files.submoduleAround(folder) ?? [], files.under(folder)].flat(),
  );
  return paths.filter((path) => files.entries.get(path)?.kind === 'submodule');
}

/** The graph, with the packages whose skills only a tarball shows: they come from a pack script or a submodule. */
export function withUnseenPackages(graph: Graph, files: FileIndex): Graph {
  const seen = new Set(graph.packages.map(({ manifest }) => manifest));
  const unseen = [...graph.manifests.values()]
    .filter((manifest) => !seen.has(manifest) && !manifest.problem && !graph.packagesByName.has(manifest.name ?? ''))
    .map((manifest) => toPackage(manifest))
    .filter(
      (pkg) =>
        (pkg.convention !== 'plain' && hasPackScript(pkg.manifest)) || submodulesUnderSkills(files, pkg).length > 0,
    );
  const byName = unseen.map((pkg) => [pkg.name, pkg] as const);
  return {
    ...graph,
    packages: [...graph.packages, ...unseen],
    packagesByName: new Map([...byName, ...graph.packagesByName]),
  };
}
