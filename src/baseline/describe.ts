import { asRecord, asText, groupBy, isTextList, unique } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import { unscoped } from '../graph/manifest.js';
import { nameOf, parentOf } from '../tree/paths.js';
import type { StoredImport, StoredSkill, StoredUse } from './format.js';

/** The fields that agentpack derives from a skill, in its order. None of them holds a hash. */

/** Loose skills go in an entry named by their parent folder. */
export function entryNameOf({ package: pkg, dir }: Skill): string {
  const folder = pkg ? pkg.dir : parentOf(dir);
  return pkg?.manifest.name ?? (folder ? `./${folder}` : '.');
}

function homeOf(skill: Skill): { packageName: string; packageVersion: string | null; packagePath: string } {
  const { package: pkg, dir } = skill;
  return {
    packageName: entryNameOf(skill),
    packageVersion: pkg?.manifest.version ?? null,
    packagePath: (pkg ? pkg.dir : parentOf(dir)) || '.',
  };
}

export function namesOf({ package: pkg, primary, dir, name }: Skill): { name: string; moduleName: string } {
  if (!pkg?.manifest.name) return { name, moduleName: nameOf(dir) };
  const namespace = unscoped(pkg.name);
  return primary
    ? { name: namespace, moduleName: namespace }
    : { name: `${namespace}:${nameOf(dir)}`, moduleName: nameOf(dir) };
}

/** `root` is the primary export, else the first. */
export function describeEntry(root: Skill): Record<string, unknown> {
  const home = homeOf(root);
  const { files, agentpack } = root.package?.manifest.data ?? {};
  return {
    ...home,
    packageRoot: home.packagePath,
    packageFiles: files ?? null,
    agentpackRoot: asText(asRecord(agentpack).root) ?? null,
    root_skill: `skill:${namesOf(root).name}`,
    root_export: root.id,
  };
}

export function describeSkill(skill: Skill, earlier: StoredSkill | undefined): StoredSkill {
  const { name, moduleName } = namesOf(skill);
  const data = skill.parsed.fields?.data ?? {};
  const field = (key: string): unknown => data[key] ?? asRecord(data.metadata)[key];
  const overrides = field('overrides');
  return {
    id: `skill:${name}`,
    exportId: skill.id,
    name,
    declaredName: skill.parsed.name ?? skill.name,
    moduleName,
    description: skill.parsed.description ?? null,
    ...homeOf(skill),
    skillPath: skill.dir || '.',
    skillFile: skill.file,
    runtimePath: earlier?.runtimePath ?? null,
    runtimeFile: earlier?.runtimeFile ?? null,
    isPrimary: skill.primary,
    status: asText(field('status')) ?? null,
    replacement: asText(field('replacement')) ?? null,
    message: asText(field('message')) ?? null,
    wraps: asText(field('wraps')) ?? null,
    overrides: isTextList(overrides) ? overrides : [],
  };
}

export function describeImports({ parsed }: Skill): StoredImport[] {
  return parsed.imports.map(({ alias, specifier, importedName, target }) => {
    return { kind: 'skill', localName: alias, packageSpecifier: specifier, importedName, target };
  });
}

export function describeUses({ id, parsed, sources }: Skill): { occurrences: StoredUse[]; edges: StoredUse[] } {
  const targets = new Map<string, string>();
  for (const { alias, key } of sources) targets.set(`source:${alias}`, key);
  for (const { alias, target } of parsed.imports) targets.set(`skill:${alias}`, target);

  const occurrences = parsed.references.flatMap(({ kind, alias, label, context, line, column }) => {
    const target = targets.get(`${kind}:${alias}`);
    const location = { line: line - parsed.frontmatterEndLine, column };
    return target === undefined ? [] : [{ source: id, kind, alias, label, context, target, location }];
  });
  const edges = [...groupBy(occurrences, ({ kind, target }) => `${kind}:${target}`).values()].map((group) => ({
    source: id,
    target: group[0]?.target,
    kind: `${group[0]?.kind}_usage`,
    labels: unique(group.map(({ label }) => label)),
    contexts: unique(group.map(({ context }) => context)),
    occurrenceCount: group.length,
  }));
  return { occurrences, edges };
}
