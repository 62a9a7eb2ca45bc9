import { groupBy } from '../base/collections.js';
import type { Import } from '../skill/parsed-skill.js';
import { nameOf, relativeTo } from '../tree/paths.js';
import type { Graph, Skill } from './graph.js';

/** Sets each skill's edges. An import or a `requires` that matches nothing in this repository gives none. */
export function linkSkills(graph: Graph): void {
  const byId = new Map(graph.skills.filter((skill) => skill.package).map((skill) => [skill.id, skill]));
  const resolveImport = ({ target }: Import): Skill | undefined => {
    const exports = graph.packagesByName.get(target)?.skills;
    return byId.get(target) ?? (exports?.length === 1 ? exports[0] : undefined);
  };
  let resolveRequired: ReturnType<typeof requiresResolver> | undefined;

  for (const skill of graph.skills) {
    for (const statement of skill.parsed.imports) {
      const to = resolveImport(statement);
      if (to) skill.edges.push({ to, import: statement });
    }
    for (const name of skill.parsed.requires) {
      const to = (resolveRequired ??= requiresResolver(graph.skills))(skill, name);
      if (to) skill.edges.push({ to });
    }
  }
}

/** The folder of a skill, seen from the `skills/` that holds it. */
function pathUnderSkills({ dir, package: pkg, primary }: Skill): string {
  if (pkg && !primary) return relativeTo(pkg.manifest.skillsRoot, dir);
  return /(?:^|\/)skills\/(.+)/.exec(dir)?.[1] ?? nameOf(dir);
}

function requiresResolver(skills: readonly Skill[]): (from: Skill, name: string) => Skill | undefined {
  const homeOf = (skill: Skill): string => skill.package?.dir ?? skill.dir.slice(0, -pathUnderSkills(skill).length);
  const spellings = skills.flatMap((skill) => {
    const path = pathUnderSkills(skill);
    const names = [skill.name, skill.parsed.name, path, skill.id, skill.package && `${skill.package.name}#${path}`];
    return names.flatMap((name) => (name ? [{ name, skill }] : []));
  });
  const nearby = groupBy(spellings, ({ name, skill }) => `${homeOf(skill)}\0${name}`);
  const anywhere = groupBy(spellings, ({ name }) => name);

  return (from, written) => {
    const name = written.replace(/^(?:\.\/)?(?:skills\/)?/, '').replace(/\/(?:SKILL\.md)?$/, '');
    const other = ({ skill }: { skill: Skill }): boolean => skill !== from;
    return (nearby.get(`${homeOf(from)}\0${name}`)?.find(other) ?? anywhere.get(name)?.find(other))?.skill;
  };
}
