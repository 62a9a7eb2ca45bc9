import { groupBy } from '../base/collections.js';
import { quote } from '../base/words.js';
import type { Package, Skill } from '../graph/graph.js';
import { nameOf } from '../tree/paths.js';
import { inSkill, type Draft } from './draft.js';
import type { Side } from './side.js';

/** What the parser found, and what can only be told once a skill's place is known. */
export function documentRules({
  graph,
  asked = graph.skills,
}: Pick<Side, 'graph'> & Partial<Pick<Side, 'asked'>>): Draft[] {
  return [...asked.flatMap(ownFaults), ...graph.packages.flatMap(duplicateNames)];
}

function ownFaults(skill: Skill): Draft[] {
  const { parsed, package: pkg, file } = skill;
  const drafts = parsed.problems.map((problem) => inSkill(skill, problem));
  const require = (key: 'name' | 'description', advice: string): void => {
    // A value of the wrong type is already reported.
    if (!parsed.fields || parsed[key] !== undefined || (parsed.fields.data[key] ?? '') instanceof Object) return;
    const line = parsed.fields.lines.get(key) ?? 1;
    drafts.push(
      inSkill(skill, { code: `missing_${key}`, message: `The frontmatter has no ${quote(key)}.`, fix: advice, line }),
    );
  };

  // An app's skills are never installed by name, and docs sites leave it out.
  if (pkg && !(pkg.convention === 'plain' && pkg.private)) require('name', `Add ${quote(`name: ${skill.name}`)}.`);
  require('description', 'Add a `description:` that says when an agent should use the skill.');
  if (nameOf(file) !== 'SKILL.md') {
    const message = `The file is named ${quote(nameOf(file))}. Loaders on Linux look only for \`SKILL.md\`.`;
    drafts.push(
      inSkill(skill, { code: 'misnamed_skill_file', message, fix: 'Rename it to `SKILL.md` with `git mv`.', line: 1 }),
    );
  }
  return drafts;
}

function duplicateNames({ skills }: Package): Draft[] {
  if (skills.length < 2) return [];
  const named = skills.filter(({ parsed }) => parsed.name !== undefined);
  // The primary export `kit` and the export `kit:kit` differ in both id and declared name.
  const primaryName = named.find(({ primary }) => primary)?.name;
  const nameKey = ({ name, parsed }: Skill): string | undefined => (name === primaryName ? parsed.name : name);
  return [...groupBy(named, nameKey).values()].flatMap((group) => {
    const [first, ...others] = group.toSorted((a, b) => Number(a.displaced) - Number(b.displaced));
    return others.map((skill) =>
      inSkill(skill, {
        code: 'duplicate_skill_name',
        subject: skill.name,
        message: `${quote(first?.file ?? '')} already has the name ${quote(skill.name)}.`,
        fix: 'Give each skill of a package its own name.',
        line: skill.parsed.fields?.lines.get('name'),
      }),
    );
  });
}
