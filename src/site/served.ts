import { asRecord, groupBy, sortBy } from '../base/collections.js';
import { quote, quoteList } from '../base/words.js';
import type { Graph, Skill } from '../graph/graph.js';
import { type Draft, inSkill } from '../rules/draft.js';
import { isValidSkillName, NAME_RULE } from '../rules/spec-rules.js';
import { isInside } from '../tree/paths.js';

/** `support:refunds` is served as `support-refunds`. */
export function servedName({ parsed, name }: Skill): string {
  return (parsed.name ?? name).replace(':', '-');
}

/** `npx skills add` hides such a skill too. */
function isInternal({ parsed }: Skill): boolean {
  const { internal } = asRecord(parsed.fields?.data.metadata);
  return internal === true || (typeof internal === 'string' && internal.toLowerCase() === 'true');
}

/** Every export, and loose skills outside dot-folders; or, with `skillsDir`, the skills under it. Sorted by name. */
export function servedSkills({ skills }: Graph, skillsDir: string | undefined): Skill[] {
  const isServed = ({ package: pkg, dir, file }: Skill): boolean => {
    if (pkg?.manifest.data.private && pkg.convention === 'agentpack') return false;
    return skillsDir === undefined ? pkg !== undefined || !/(?:^|\/)\./.test(dir) : isInside(file, skillsDir);
  };
  return sortBy(
    skills.filter((skill) => isServed(skill) && !isInternal(skill)),
    servedName,
  );
}

export function nameRules(skills: readonly Skill[]): Draft[] {
  const unservable = (skill: Skill, message: string, fix: string): Draft =>
    inSkill(skill, { code: 'unservable_skill', message, fix, line: skill.parsed.fields?.lines.get('name') ?? 1 });
  return [...groupBy(skills, servedName)].flatMap(([name, group]) => {
    if (!isValidSkillName(name))
      return group.map((skill) =>
        unservable(skill, `${quote(name)} cannot be served: it is not a valid skill name.`, NAME_RULE),
      );
    const message = `${quoteList(group.map(({ file }) => file))} would all be served as ${quote(name)}.`;
    return group
      .slice(1)
      .map((skill) => unservable(skill, message, 'Rename one, or serve a single folder with `--skills-dir`.'));
  });
}
