import { isRecord, once } from '../../base/collections.js';
import { clip, quote } from '../../base/words.js';
import type { Skill } from '../../graph/graph.js';
import { isInFolders, skillFoldersOf } from '../../graph/plugins.js';
import { inSkill, type Draft } from '../draft.js';
import type { Side } from '../side.js';

/** Frontmatter that is valid YAML, and that a loader still does not take. */

interface FieldType {
  key: string;
  /** Every scalar is text here, since frontmatter is read as it is written. */
  accepts: (value: unknown) => boolean;
  wanted: string;
  outcome: string;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isSwitch = (value: unknown): boolean =>
  typeof value === 'string' && /^(?:true|false|yes|no|on|off|1|0)$/i.test(value);

const FIELD_TYPES: FieldType[] = [
  {
    key: 'argument-hint',
    accepts: isText,
    wanted: 'text',
    outcome: 'Copilot CLI drops the skill, and VS Code reports an error',
  },
  { key: 'compatibility', accepts: isText, wanted: 'text', outcome: "Anthropic's packager refuses the skill" },
  { key: 'metadata', accepts: isRecord, wanted: 'a mapping', outcome: 'Codex drops the skill' },
  ...['disable-model-invocation', 'user-invocable'].map((key) => ({
    key,
    accepts: isSwitch,
    wanted: '`true` or `false`',
    outcome: 'Claude Code takes nothing else',
  })),
];

/** What YAML's core schema reads as a number, a boolean or null. */
const NOT_TEXT = /^(?:[-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?|0x[\da-f]+|true|false|null|~)$/i;
const TAG = /<\/?[a-z][\w:.-]*(?:\s[^<>]*)?\/?>/i;
/** Not part of a type or a path, as in `Query<T>` or `logs/<day>`. */
const LONE_TAG = new RegExp(`(?<![\\w:/=.-])${TAG.source}`, 'i');
const AT_THE_TOP = /^(?:skills\/|[^/]+$)/;

export function fieldFaults({ asked, plugins, tree }: Side): Draft[] {
  const pluginFolders = once(() => new Set(plugins.flatMap((plugin) => skillFoldersOf(plugin, tree.files))));
  // Agents take a tag in a skill that they read where it lies: in a project, or in a library that it installed.
  const isHandedOut = (skill: Skill): boolean =>
    isInFolders(skill, pluginFolders()) ||
    (skill.package && !skill.package.private
      ? ['agentpack', 'skillpm'].includes(skill.package.convention)
      : AT_THE_TOP.test(skill.file));
  return asked.flatMap((skill) => {
    const tag = TAG.exec(skill.parsed.description ?? '')?.[0];
    if (!tag || !isHandedOut(skill)) return wrongTypes(skill);
    // One tag keeps a whole plugin from installing. A lone skill may never be uploaded.
    const matters = LONE_TAG.test(skill.parsed.description ?? '') || isInFolders(skill, pluginFolders());
    return [...wrongTypes(skill), { ...tagInDescription(skill, tag), severity: matters ? undefined : 'notice' }];
  });
}

function wrongTypes(skill: Skill): Draft[] {
  const { fields, text } = skill.parsed;
  if (!fields) return [];
  const lineOf = (key: string): number => fields.lines.get(key) ?? 1;
  const writtenAt = (key: string): string => {
    const line = text.split('\n', lineOf(key)).at(-1) ?? '';
    return line.slice(line.indexOf(':') + 1).trim();
  };
  const wrong = ({ key, wanted, outcome }: Omit<FieldType, 'accepts'>, readAs: string): Draft => {
    const written = writtenAt(key);
    const canQuote = wanted === 'text' && (/^\[.*\]$/.test(written) || NOT_TEXT.test(written));
    return inSkill(skill, {
      code: 'wrong_field_type',
      message: `YAML reads ${quote(key)} as ${readAs}, and it must be ${wanted}. ${outcome}.`,
      fix: canQuote ? `Write ${quote(`${key}: ${JSON.stringify(written)}`)}.` : `Write it as ${wanted}, or remove it.`,
      line: lineOf(key),
      subject: key,
      cause: key,
    });
  };

  const drafts: Draft[] = [];
  for (const type of FIELD_TYPES) {
    const value = fields.data[type.key] ?? '';
    if (value !== '' && !type.accepts(value))
      drafts.push(wrong(type, Array.isArray(value) ? 'a list' : isRecord(value) ? 'a mapping' : 'text'));
  }
  for (const key of ['name', 'description'] as const) {
    const value = skill.parsed[key] ?? '';
    if (NOT_TEXT.test(value) && writtenAt(key) === value)
      drafts.push(
        wrong(
          { key, wanted: 'text', outcome: 'The `skills` installer drops the skill' },
          /\d/.test(value) ? 'a number' : 'a keyword',
        ),
      );
  }
  return drafts;
}

function tagInDescription(skill: Skill, tag: string): Draft {
  return inSkill(skill, {
    code: 'tag_in_description',
    message: `The description holds the tag ${quote(clip(tag, 80))}, so claude.ai and the Claude API refuse the skill.`,
    fix: 'Write it without the angle brackets.',
    line: skill.parsed.fields?.lines.get('description'),
    cause: 'description',
  });
}
