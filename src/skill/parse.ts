import { asRecord, asText, once } from '../base/collections.js';
import { ENCODING_NAMES, withUnixLineEnds } from '../base/decode.js';
import { countLineEnds } from '../base/lines.js';
import { clip, quote } from '../base/words.js';
import type { Code } from '../model/codes.js';
import type { Problem } from '../model/problem.js';
import type { Text } from '../tree/tree.js';
import { emptyBody, parseBody } from './body.js';
import { readFrontmatter } from './frontmatter.js';
import type { Fields, Listed, ParsedSkill } from './parsed-skill.js';

/** After one of these, what the skill declares is not fully known. */
const HIDES_DECLARATIONS = new Set<Code>([
  'limit_exceeded',
  'invalid_frontmatter',
  'missing_agentpack_block',
  'multiple_agentpack_blocks',
  'invalid_agentpack_declaration',
  'malformed_skill_import',
  'duplicate_alias',
  'undeclared_alias',
]);

/** A fence of declarations, or a reference in any of its forms. */
const MAY_DECLARE = /agentpack|(?:\]\(\s*<?|\]:\s*<?|\^\[)s(?:kill|ource)\\?:/;

/** One SKILL.md in, one parsed skill out. It never throws: faults come back as problems. */
export async function parseSkill(content: Text): Promise<ParsedSkill> {
  if ('code' in content) return unparsed(content);
  const text = withUnixLineEnds(content.text);
  if (text.includes('\0')) {
    const line = countLineEnds(text.slice(0, text.indexOf('\0'))) + 1;
    const message = 'The file has a NUL byte, so it is damaged, binary, or in UTF-32.';
    return unparsed({ code: 'unreadable_file', message, fix: 'Remove it, and save the file as UTF-8 text.', line });
  }

  const { fields, endLine, bodyStart, problems } = await readFrontmatter(text);
  if (content.encoding !== 'utf-8') {
    const message = `The file is saved in ${ENCODING_NAMES[content.encoding]}. Some loaders drop or garble such a skill.`;
    problems.push({
      code: 'nonportable_encoding',
      message,
      fix: 'Save it as UTF-8 without a byte-order mark.',
      line: 1,
    });
  }
  if (fields) problems.push(...checkFieldTypes(fields), ...cutDescription(fields, text.slice(0, bodyStart)));
  const sources = fields ? listedUnder(fields, 'sources') : [];
  const openingBlockOnly = sources.length > 0 || (!fields && /^\s{0,8}sources:/m.test(text));
  const wholeBody = once(() =>
    parseBody(text.slice(bodyStart), { linesBefore: endLine, offset: bodyStart, openingBlockOnly }),
  );
  const body = MAY_DECLARE.test(text) ? wholeBody() : emptyBody();
  const all = problems.concat(body.problems);

  // Node 20 is slow to add fields to a spread object, and this runs for each skill.
  const { block, bindings, imports, references } = body;
  return {
    block,
    bindings,
    imports,
    references,
    links: () => wholeBody().links,
    problems: all,
    text,
    fields,
    name: asText(fields?.data.name)?.trim(),
    description: asText(fields?.data.description)?.trim(),
    frontmatterEndLine: endLine,
    bodyStart,
    sources,
    requires: fields ? listedUnder(fields, 'requires').map((entry) => entry.text) : [],
    intact: fields !== undefined && !all.some(({ code }) => HIDES_DECLARATIONS.has(code)),
  };
}

function unparsed(problem: Problem): ParsedSkill {
  return {
    ...emptyBody(problem),
    links: () => [],
    text: '',
    frontmatterEndLine: 0,
    bodyStart: 0,
    sources: [],
    requires: [],
    intact: false,
  };
}

function checkFieldTypes({ data, lines }: Fields): Problem[] {
  return ['name', 'description']
    .filter((key) => typeof data[key] === 'object' && data[key] !== null)
    .map((key) => ({
      code: 'invalid_frontmatter',
      message: `${quote(key)} is read as a list or a mapping, and must be text.`,
      fix: 'Put the value in straight double quotes.',
      line: lines.get(key),
      subject: key,
    }));
}

/** `description: Post to #support` reads as "Post to". `# note`, with its space, after a whole sentence is a comment that was meant. */
function cutDescription({ data, lines }: Fields, text: string): Problem[] {
  const first = lines.get('description');
  if (first === undefined || !text.includes('#') || typeof data.description !== 'string') return [];
  const [head = '', ...below] = text.split('\n', first + 200).slice(first - 1);
  const end = below.findIndex((line) => /^\S/.test(line));
  const written = [head.slice(head.indexOf(':') + 1), ...below.slice(0, Math.max(0, end))].join('\n');
  const at = written.search(/[ \t]#/);
  if (
    at === -1 ||
    /^\s*["'|>]/.test(written) ||
    written.slice(0, at).trim().replace(/\s+/g, ' ') !== data.description.replace(/\s+/g, ' ')
  )
    return [];
  const lost = written.slice(at + 1).split('\n', 1)[0] ?? '';
  if (/[.!?]\s*$/.test(data.description) && /^#\s/.test(lost)) return [];
  return [
    {
      code: 'description_truncated',
      message: `YAML reads ${quote(clip(lost, 80))} as a comment, so agents see the description only up to there.`,
      fix: 'Put the description in straight double quotes.',
      line: first + countLineEnds(written.slice(0, at)),
    },
  ];
}

/** The entries of a field at the top or under `metadata`: a list, one string, or a comma-separated string. */
export function listedUnder({ data, lines }: Fields, key: string): Listed[] {
  const read = (path: string, value: unknown): Listed[] => {
    const line = lines.get(path) ?? 1;
    // A comma inside braces belongs to a glob.
    if (typeof value === 'string')
      return value.split(value.includes('{') ? '\n' : /[,\n]/).map((text) => ({ text, line }));
    if (!Array.isArray(value)) return [];
    return value.map((item: unknown, index) => ({
      text: entryText(item),
      line: lines.get(`${path}.${index}`) ?? line,
    }));
  };
  return [...read(key, data[key]), ...read(`metadata.${key}`, asRecord(data.metadata)[key])]
    .map(({ text, line }) => ({ text: text.trim(), line }))
    .filter(({ text }) => text !== '');
}

function entryText(item: unknown): string {
  if (typeof item === 'string') return item;
  const { path, url, ...others } = asRecord(item);
  // With a space after its colon, `owner/repo: docs/a.md` is a mapping.
  const [repo, file] = Object.entries(others).find(([name]) => name.includes('/')) ?? [];
  if (typeof file === 'string') return `${repo}:${file}`;
  const prefix = asText(others.repo);
  return asText(url) ?? (typeof path === 'string' ? (prefix ? `${prefix}:${path}` : path) : '');
}
