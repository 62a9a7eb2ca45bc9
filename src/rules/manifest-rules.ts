import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { asRecord, asText, groupBy } from '../base/collections.js';
import { showValue } from '../base/json.js';
import { nearest, quote, quoteList } from '../base/words.js';
import { isBareManifest, submodulesUnderSkills } from '../graph/conventions.js';
import type { Graph, Package, Skill } from '../graph/graph.js';
import {
  dependenciesOf,
  hasPackScript,
  isPackageName,
  isSemver,
  publishRegistryOf,
  scopeOf,
} from '../graph/manifest.js';
import type { Severity } from '../model/codes.js';
import { GITHUB_PACKAGES } from '../model/well-known.js';
import { childOf, nearestAbove, parentOf, relativeTo } from '../tree/paths.js';
import { inManifest, type Draft } from './draft.js';
import { provenanceRules } from './provenance-rules.js';
import type { Side } from './side.js';
import { brokenLocks } from './skills-lock.js';

export async function manifestRules(side: Side): Promise<Draft[]> {
  const { graph } = side;
  const { packages } = graph;
  const own = packages.flatMap((pkg): Draft[] => {
    const { problem, file } = pkg.manifest;
    return problem
      ? [{ ...problem, file, package: pkg }]
      : [...identity(pkg), ...mistypedRoot(side, pkg), ...(pkg.private ? [] : publishing(side, pkg))];
  });
  return [...own, ...duplicateNames(packages), ...(await provenanceRules(side)), ...(await brokenLocks(side))];
}

function identity(pkg: Package): Draft[] {
  const { name } = pkg.manifest;
  // Imports and the baseline need a name even when nothing is published.
  const needsName =
    !pkg.private || (pkg.convention === 'agentpack' && pkg.skills.length > 0 && !isBareManifest(pkg.manifest));
  if (!needsName || (name !== undefined && (pkg.private || isPackageName(name)))) return [];
  const message = name === undefined ? 'The package has no `name`.' : `${quote(name)} is not a valid package name.`;
  return [
    inManifest(pkg, ['name'], {
      code: 'missing_package_name',
      message,
      fix: 'Give it a name such as `"@scope/name"`.',
    }),
  ];
}

/** skillpm installs the skills of a package's dependencies, so a package may only gather others. */
function isBundle({ packagesByName }: Graph, { convention, manifest }: Package): boolean {
  return convention === 'skillpm' && [...dependenciesOf(manifest.data).keys()].some((name) => packagesByName.has(name));
}

function mistypedRoot({ graph, tree, isRelease }: Side, pkg: Package): Draft[] {
  const { data, skillsRoot: root } = pkg.manifest;
  const written = asText(asRecord(data.agentpack).root);
  if (written === undefined || tree.files.exists(root) || (tree.onDisk && existsSync(join(tree.repository.root, root))))
    return [];
  const isStranded = ({ file, package: owner }: Skill): boolean =>
    !owner && nearestAbove(graph.manifests, file)?.dir === pkg.dir && !/(?:^|\/)\./.test(relativeTo(pkg.dir, file));
  const stranded = graph.skills.filter(isStranded);
  if (stranded.length === 0) return [];
  const homes = stranded.map(({ dir }) => relativeTo(pkg.dir, parentOf(dir)) || '.');
  return [
    inManifest(pkg, ['agentpack', 'root'], {
      code: 'missing_skills_root',
      message: `\`agentpack.root\` is ${quote(written)}, which is no folder, so ${quote(pkg.name)} does not export ${quoteList(
        stranded.map(({ file }) => file),
        3,
      )}.`,
      fix: `Set it to ${quote(JSON.stringify(nearest(written, homes)))}.`,
      severity: isRelease ? 'error' : 'warning',
      paths: stranded.map(({ file }) => file),
    }),
  ];
}

function publishing({ graph, tree, isRelease }: Side, pkg: Package): Draft[] {
  const { data, version, skillsRoot } = pkg.manifest;
  const drafts: Draft[] = [];
  const add = (key: string, code: Draft['code'], message: string, fix: string, severity?: Severity): void => {
    drafts.push(inManifest(pkg, [key], { code, message: `${quote(pkg.name)} ${message}.`, fix, severity }));
  };

  if (!isSemver(version)) {
    const cause =
      data.version === undefined
        ? 'has no `version`'
        : `has the version ${quote(showValue(data.version))}, which is not semver`;
    // A library's own release often writes the version.
    const isPlaceholder = version !== undefined && !/^v?\d+(?:\.|$)/.test(version);
    // A skill that was copied into an agent's folder brings its author's manifest along.
    const isInstalled = /(?:^|\/)\.[^/]+\/skills\//.test(pkg.dir);
    const canWait = !isRelease && (isPlaceholder || isInstalled) && ['intent', 'plain'].includes(pkg.convention);
    const fix = 'Give it a version such as `"1.0.0"`, or set `"private": true`.';
    add('version', 'missing_package_version', cause, fix, canWait ? 'warning' : 'error');
  }
  const isEmpty = pkg.skills.length + pkg.linkedSkills.length === 0 && !pkg.partial && !isBundle(graph, pkg);
  // What a script or a submodule brings is judged in the real tarball.
  const mayGetSkills = isEmpty && hasPackScript(pkg.manifest);
  if (isEmpty && !(mayGetSkills && isRelease) && submodulesUnderSkills(tree.files, pkg).length === 0) {
    const fix = `Add ${quote(childOf(skillsRoot, 'NAME/SKILL.md'))}, or set \`"private": true\`.`;
    add(pkg.convention, 'missing_skill', 'exports no skill', fix, mayGetSkills ? 'warning' : 'error');
  }
  if (pkg.convention === 'agentpack' && scopeOf(pkg.name)) {
    if (!asText(data.repository) && !asText(asRecord(data.repository).url)) {
      const fix = 'Add `"repository": { "type": "git", "url": "git+https://github.com/OWNER/REPO.git" }`.';
      add('repository', 'missing_repository', 'has no `repository` to link it to', fix);
    }
    if (!publishRegistryOf(data)) {
      const fix = `Add \`"publishConfig": { "registry": "${GITHUB_PACKAGES}" }\`, or name the registry that you use.`;
      add('publishConfig', 'missing_registry', 'names no registry, so it could reach the public one by accident', fix);
    }
  }
  return drafts;
}

function duplicateNames(packages: readonly Package[]): Draft[] {
  // Example apps often share a name, and nothing imports or publishes them.
  const named = packages.filter((pkg) => pkg.manifest.name && !(pkg.private && pkg.convention === 'plain'));
  return [...groupBy(named, ({ name }) => name).values()].flatMap((group) => {
    if (group.length === 1) return [];
    const paths = group.map(({ manifest }) => manifest.file);
    return group.slice(1).map((pkg) => {
      const message = `${quote(pkg.name)} is the name in ${quoteList(paths)}.`;
      return inManifest(pkg, ['name'], {
        code: 'duplicate_package_name',
        message,
        fix: 'Rename all but one, or `ignore` the copies in `skillgate.json`.',
        paths,
        subject: pkg.name,
      });
    });
  });
}
