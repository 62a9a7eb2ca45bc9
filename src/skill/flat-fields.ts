import type { Fields } from './parsed-skill.js';

/** `key: words`, where the words start with a letter or digit and hold no control or unusual space. */
const FLAT_LINE = /^([a-z][\w-]{0,63}): +([a-z\d][ -~\u00a1-\u1fff\u2010-\u2027\u3001-\ud7ff]*)$/i;
const YAML_SYNTAX = /: |:$| #| $/;

/**
 * Reads frontmatter made only of `key: plain text` lines, which spares loading a YAML parser.
 * Undefined for anything else. A property test holds it equal to the full parser.
 */
export function readFlatFields(yaml: string, openLine: number): Fields | undefined {
  const fields: Fields = { data: {}, lines: new Map() };
  let line = openLine;
  for (const text of yaml.split('\n')) {
    line++;
    if (text === '') continue;
    const match = FLAT_LINE.exec(text);
    const key = match?.[1];
    const value = match?.[2];
    if (key === undefined || value === undefined || YAML_SYNTAX.test(value) || fields.lines.has(key)) return undefined;
    fields.data[key] = value;
    fields.lines.set(key, line);
  }
  return fields;
}
