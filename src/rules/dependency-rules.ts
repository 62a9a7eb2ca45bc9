import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { asRecord, sortBy } from '../base/collections.js';
import { nearest, offer, quote, quoteList } from '../base/words.js';
import { importedPackages } from '../baseline/records.js';
import type { Graph, Package, Skill } from '../graph/graph.js';
import { dependenciesOf, isPackageName, isSemver } from '../graph/manifest.js';
import { findMisalignments, type Misalignment } from '../graph/misalignments.js';
import { components } from '../graph/walk.js';
import { inManifest, inSkill, type Draft } from './draft.js';
import type { Side } from './side.js';

export function dependencyRules({ graph, tree, records }: Side): Draft[] {
  return [
    ...findMisalignments(graph, tree.repository.root, () => importedPackages(records)).flatMap(misaligned),
    ...graph.packages.flatMap((pkg) => (pkg.manifest.problem ? [] : declaredRanges(graph, pkg))),
    ...graph.skills.flatMap((skill) => badImports(graph, skill)),
    ...cycles(graph),
  ];
}

function misaligned({ package: pkg, missing, unused }: Misalignment): Draft[] {
  return [
    ...missing.map(({ skill, import: { packageName, line } }) =>
      inSkill(skill, {
        code: 'missing_dependency_declaration',
        message: `${quote(skill.id)} imports from ${quote(packageName)}, which is not in the \`dependencies\` of ${quote(pkg.manifest.file)}.`,
        fix: 'Run `skillgate sync` to add it.',
        remedy: 'sync',
        line,
        subject: packageName,
      }),
    ),
    ...unused.map((name) =>
      inManifest(pkg, ['dependencies', name], {
        code: 'unused_dependency',
        subject: name,
        message: `${quote(pkg.name)} depends on the skill package ${quote(name)}, and no skill imports it.`,
        fix: 'Run `skillgate sync` to remove it, or import one of its skills.',
        remedy: 'sync',
      }),
    ),
  ];
}

/** The semver range of a dependency. Undefined when any version will do, or when it is a path, a URL or a tag. */
export function semverRange(declared: string): string | undefined {
  const range = declared.replace(/^workspace:/, '').trim();
  return ['', '*', '^', '~'].includes(range) || validRange(range) === null ? undefined : range;
}

function declaredRanges(graph: Graph, pkg: Package): Draft[] {
  return [...dependenciesOf(pkg.manifest.data)].flatMap(([name, declared]) => {
    const place = ['dependencies', name];
    if (!isPackageName(name)) {
      const fix = 'Name the package alone, as `name` or `@scope/name`.';
      return [
        inManifest(pkg, place, {
          code: 'invalid_dependency_name',
          subject: name,
          message: `${quote(name)} is not a valid package name.`,
          fix,
        }),
      ];
    }
    const version = graph.ambiguousNames.has(name) ? undefined : graph.packagesByName.get(name)?.manifest.version;
    const isAsSyncWrites = declared === `^${version}`;
    const range = isSemver(version) && !isAsSyncWrites ? semverRange(declared) : undefined;
    if (version === undefined || range === undefined || satisfies(version, range)) return [];
    return inManifest(pkg, place, {
      code: 'dependency_range_mismatch',
      subject: name,
      message: `${quote(pkg.name)} asks for ${quote(name)} at ${quote(declared)}, and this repository has ${quote(version)}.`,
      fix: `Check that its skills fit that version, then change the range to ${quote(`^${version}`)}.`,
    });
  });
}

function badImports(graph: Graph, skill: Skill): Draft[] {
  if (skill.parsed.imports.length === 0) return [];
  const resolved = new Set(skill.edges.map((edge) => edge.import));
  return skill.parsed.imports.flatMap((statement) => {
    const { packageName, target, line } = statement;
    if (resolved.has(statement)) return [];
    if (!isPackageName(packageName)) {
      const message = `${quote(packageName)} is not a valid package name.`;
      return inSkill(skill, {
        code: 'invalid_dependency_name',
        subject: packageName,
        message,
        fix: 'Import from `@scope/pkg` or `@scope/pkg:name`, never from a path.',
        line,
      });
    }
    const pkg = graph.packagesByName.get(packageName);
    if (!graph.manifestsByName.has(packageName) || pkg?.uncertain) return [];
    const fix = pkg ? importAdvice(pkg, target) : 'That package has no skills. Add one, or remove the import.';
    return inSkill(skill, {
      code: 'unresolved_import',
      subject: target,
      cause: target,
      message: `${quote(packageName)} does not export ${quote(target)}.`,
      fix,
      line,
    });
  });
}

const MOST_SUGGESTED = 200;

function importAdvice({ skills, manifest }: Package, target: string): string {
  const ids = skills.slice(0, MOST_SUGGESTED).map(({ id }) => id);
  const rootIsEmpty = asRecord(manifest.data.agentpack).root !== undefined && skills.every(({ primary }) => primary);
  return rootIsEmpty
    ? `Its \`agentpack.root\` leads to ${quote(manifest.skillsRoot)}, which holds no skill. Correct that, or the import.`
    : `Import one of its exports.${offer(nearest(target, ids))}`;
}

function cycles({ skills }: Graph): Draft[] {
  const imported = (skill: Skill): Skill[] => skill.edges.filter((edge) => edge.import).map(({ to }) => to);
  return components(
    skills.filter(({ edges }) => edges.length > 0),
    imported,
  ).flatMap((component) => {
    const members = new Set(component);
    const ordered = sortBy(component, ({ id }) => id);
    const [first] = ordered;
    const closing = first?.edges.find((edge) => edge.import && members.has(edge.to));
    if (!first || !closing) return [];
    const message = `${quoteList(ordered.map(({ id }) => id))} ${members.size === 1 ? 'imports itself' : 'import each other'}.`;
    const fix = 'Remove one import of the circle, or move what they share into a skill of its own.';
    return inSkill(first, {
      code: 'import_cycle',
      subjects: ordered.map(({ name }) => name),
      message,
      fix,
      line: closing.import?.line,
      paths: ordered.map(({ file }) => file),
    });
  });
}
