import { asText } from '../base/collections.js';
import { countLineEnds } from '../base/lines.js';
import { number, quote } from '../base/words.js';
import type { Skill } from '../graph/graph.js';
import { nameOf } from '../tree/paths.js';
import { inSkill, type Draft } from './draft.js';
import type { Side } from './side.js';

const MOST_LINES = 500;
const LONGEST = { description: 1024, compatibility: 500 };
export const NAME_RULE = 'Use 1 to 64 lower-case letters, digits and single inner hyphens.';

export function isValidSkillName(name: string): boolean {
  return name.length <= 64 && /^[a-z\d]+(?:-[a-z\d]+)*$/.test(name);
}

/** The Agent Skills specification. */
export function specRules({ asked }: Side): Draft[] {
  return asked.flatMap(againstSpec);
}

function againstSpec(skill: Skill): Draft[] {
  const { fields, text } = skill.parsed;
  if (!fields) return [];
  const isSkillpm = skill.package?.convention === 'skillpm';
  const drafts: Draft[] = [];
  const add = (key: string, code: Draft['code'], message: string, fix: string): void => {
    drafts.push(
      inSkill(skill, {
        code,
        message,
        fix,
        line: fields.lines.get(key) ?? 1,
        severity: isSkillpm ? 'error' : undefined,
        subject: key === 'name' ? skill.name : undefined,
        cause: key,
      }),
    );
  };

  // skillpm installs the name as it is written, so a `pkg:` prefix is not allowed there.
  const name = (isSkillpm && skill.parsed.name) || skill.name;
  const folder = nameOf(skill.dir);
  // TanStack Intent names a nested skill by its path under `skills/`.
  const isIntentPath =
    (skill.package ? skill.package.convention === 'intent' : skill.parsed.sources.length > 0) &&
    `/${skill.dir}`.endsWith(`/skills/${name}`);
  const isInvalid =
    skill.parsed.name !== undefined && !(isIntentPath ? name.split('/') : [name]).every(isValidSkillName);
  // `Testing Patterns` in `testing-patterns` is one fault, with one fix.
  const isFolderAsTitle = isInvalid && !isSkillpm && name.toLowerCase().replace(/[\s_]+/g, '-') === folder;
  if (isInvalid) add('name', 'invalid_skill_name', `${quote(name)} is not a valid skill name.`, NAME_RULE);
  if (name !== folder && folder !== '' && !skill.primary && !isIntentPath && !isFolderAsTitle) {
    add(
      'name',
      'name_mismatch',
      `The skill is named ${quote(name)}, and its folder ${quote(folder)}.`,
      'Rename one to match the other.',
    );
  }

  for (const key of ['description', 'compatibility'] as const) {
    const value = asText(fields.data[key])?.trim() ?? '';
    const length = value.length > LONGEST[key] ? [...value].length : value.length;
    if (length > LONGEST[key]) {
      add(
        key,
        `${key}_too_long`,
        `${quote(key)} has ${number(length)} characters.`,
        `Shorten it to ${number(LONGEST[key])} or fewer.`,
      );
    }
  }

  const lines = countLineEnds(text) + (text.endsWith('\n') ? 0 : 1);
  if (lines > MOST_LINES) {
    const fix = `Keep it within ${MOST_LINES}, and move detail to \`references/\`.`;
    drafts.push(
      inSkill(skill, {
        code: 'skill_too_long',
        message: `The skill has ${number(lines)} lines.`,
        fix,
        line: MOST_LINES + 1,
        cause: 'length',
      }),
    );
  }
  return drafts;
}
