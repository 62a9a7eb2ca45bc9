import valid from 'semver/functions/valid.js';
import { asRecord, asText, groupBy } from '../base/collections.js';
import { showValue } from '../base/json.js';
import { quote, quoteList } from '../base/words.js';
import type { Graph, Package } from '../graph/graph.js';
import { dependenciesOf, isPackageName, publishRegistryOf, scopeOf } from '../graph/manifest.js';
import { GITHUB_PACKAGES } from '../model/well-known.js';
import { childOf } from '../tree/paths.js';
import { type Draft, inManifest } from './draft.js';

export function manifestRules(graph: Graph): Draft[] {
  const { packages } = graph;
  const own = packages.flatMap((pkg): Draft[] => {
    const { problem, file } = pkg.manifest;
    return problem
      ? [{ ...problem, file, package: pkg }]
      : [...identity(pkg), ...(pkg.private ? [] : publishing(graph, pkg))];
  });
  return [...own, ...duplicateNames(packages)];
}

function identity(pkg: Package): Draft[] {
  const { name } = pkg.manifest;
  // Imports and the baseline need a name even when nothing is published.
  const needsName = !pkg.private || (pkg.convention === 'agentpack' && pkg.skills.length > 0);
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

function publishing(graph: Graph, pkg: Package): Draft[] {
  const { data, version, skillsRoot } = pkg.manifest;
  const drafts: Draft[] = [];
  const add = (key: string, code: Draft['code'], message: string, fix: string): void => {
    drafts.push(inManifest(pkg, [key], { code, message: `${quote(pkg.name)} ${message}.`, fix }));
  };

  if (!valid(version)) {
    const cause =
      data.version === undefined
        ? 'has no `version`'
        : `has the version ${quote(showValue(data.version))}, which is not semver`;
    add('version', 'missing_package_version', cause, 'Give it a version such as `"1.0.0"`, or set `"private": true`.');
  }
  if (pkg.skills.length + pkg.linkedSkills.length === 0 && !pkg.partial && !isBundle(graph, pkg)) {
    add(
      pkg.convention,
      'missing_skill',
      'exports no skill',
      `Add ${quote(childOf(skillsRoot, 'NAME/SKILL.md'))}, or set \`"private": true\`.`,
    );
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
      });
    });
  });
}
