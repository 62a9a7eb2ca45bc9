import { LIMITS } from '../base/limits.js';
import { countLineEnds } from '../base/lines.js';
import type { Problem } from '../model/problem.js';
import { readCommonFields } from './common-fields.js';
import type { Fields } from './parsed-skill.js';

export interface Frontmatter {
  fields?: Fields;
  endLine: number;
  bodyStart: number;
  problems: Problem[];
}

const TEMPLATE = 'Start the file with a `---` line, then `name:` and `description:` lines, then another `---` line.';

/** Finds and reads the frontmatter of a text with `\n` line ends. It is only ever read as YAML. */
export async function readFrontmatter(text: string): Promise<Frontmatter> {
  const open = Math.max(0, text.search(/\S/));
  const openLine = countLineEnds(text.slice(0, open)) + 1;
  const lineEnd = text.indexOf('\n', open);
  const start = lineEnd === -1 ? text.length : lineEnd + 1;
  const opening = text.slice(open, start).trimEnd();
  const absent = (problem: Problem): Frontmatter => ({ endLine: 0, bodyStart: 0, problems: [problem] });

  if (!opening.startsWith('---')) {
    const cause = /^[—–]/.test(opening) ? ' Its first line has a typographic dash in place of `---`.' : '';
    return absent({
      code: 'missing_frontmatter',
      message: `The file has no frontmatter.${cause}`,
      fix: TEMPLATE,
      line: 1,
    });
  }
  const closer = /^---[ \t]*$/gm;
  closer.lastIndex = start;
  const close = closer.exec(text);
  if (!close) {
    const fix = 'Add a line that holds only `---` after the last field.';
    return absent({ code: 'unclosed_frontmatter', message: 'The frontmatter is never closed.', fix, line: openLine });
  }

  const yaml = text.slice(start, close.index);
  const read = refusal(opening, yaml, openLine) ?? (await readFields(yaml, openLine));
  const problems = 'code' in read ? [read] : [];
  if (open > 0) {
    problems.push({
      code: 'frontmatter_not_first',
      message: 'Blank lines or spaces come before the frontmatter. Some loaders then find none.',
      fix: 'Make `---` the very first line.',
      line: 1,
    });
  }
  return {
    fields: 'code' in read ? undefined : read,
    endLine: openLine + countLineEnds(yaml) + 1,
    bodyStart: Math.min(text.length, closer.lastIndex + 1),
    problems,
  };
}

function refusal(opening: string, yaml: string, line: number): Problem | undefined {
  if (opening !== '---') {
    const message = 'Text follows the opening `---`. Frontmatter is read as YAML, and never run.';
    return {
      code: 'invalid_frontmatter',
      message,
      fix: 'Leave `---` alone on its line, and write the fields as YAML.',
      line,
    };
  }
  if (Buffer.byteLength(yaml) > LIMITS.frontmatter.bytes) {
    const message = `The frontmatter is larger than the limit of ${LIMITS.frontmatter.label}.`;
    return {
      code: 'limit_exceeded',
      message,
      fix: 'Move long text into the body, or list a folder in place of its files.',
      line,
    };
  }
  return undefined;
}

async function readFields(yaml: string, openLine: number): Promise<Fields | Problem> {
  return readCommonFields(yaml, openLine) ?? (await import('./yaml-fields.js')).readYamlFields(yaml, openLine);
}
