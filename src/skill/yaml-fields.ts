import matter from 'gray-matter';
import { type Document, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml';
import { asRecord } from '../base/collections.js';
import { messageOf } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { LineMap } from '../base/lines.js';
import { number, quote } from '../base/words.js';
import type { Problem } from '../model/problem.js';
import type { Fields } from './parsed-skill.js';

/** The only use of gray-matter, whose defaults run JavaScript frontmatter and cache by content. */
export function readYamlFields(yaml: string, openLine: number): Fields | Problem {
  // gray-matter's search for comments is quadratic in a run of blank lines.
  if (yaml.match(/\s+/g)?.some((gap) => gap.split('\n').length > LIMITS.frontmatterBlankLines + 2)) {
    const message = `The frontmatter has more than the limit of ${number(LIMITS.frontmatterBlankLines)} blank lines in a row.`;
    return { code: 'limit_exceeded', message, fix: 'Remove the blank lines.', line: openLine };
  }
  // gray-matter would end the frontmatter at such a line, and so would the agents that use it.
  const dashes = yaml.search(/^---/m);
  if (dashes !== -1) {
    const line = openLine + new LineMap(yaml).lineAt(dashes);
    return invalid('this line starts with `---` and holds more', 'Leave the closing `---` alone on its line.', line);
  }

  let result: Fields | Problem = { data: {}, lines: new Map() };
  const engines = {
    yaml: (source: string): object => (result = parseYaml(`${source}\n`, openLine)),
    javascript: (): never => {
      throw new Error('JavaScript frontmatter is never run');
    },
  };
  try {
    matter(`---\n${yaml}---\n`, { engines });
  } catch (error) {
    return invalid(messageOf(error), 'Write the values out, without aliases or deep nesting.', openLine);
  }
  return result;
}

function invalid(cause: string, fix: string, line: number): Problem {
  return { code: 'invalid_frontmatter', message: `The frontmatter is not valid YAML: ${cause}.`, fix, line };
}

/** `source` begins with the line end of the opening `---`. */
function parseYaml(source: string, openLine: number): Fields | Problem {
  // The failsafe schema keeps `1.10` and dates as written. The library's own check of keys is quadratic.
  const document = parseDocument(source, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const lines = new LineMap(source);
  const lineAt = (offset: number): number => openLine + lines.lineAt(Math.min(offset, source.length - 1)) - 1;

  const [error] = document.errors;
  if (error) {
    const line = lineAt(error.pos[0]);
    if (error.code === 'TAB_AS_INDENT') return invalid('a line is indented with a tab', 'Indent with spaces.', line);
    const text = source.slice(lines.startOf(line - openLine + 1), lines.startOf(line - openLine + 2));
    const curly = /: +[“‘]/.test(text) ? ' (curly quotes do not count)' : '';
    const colon = error.code === 'BLOCK_AS_IMPLICIT_KEY' || error.code === 'MULTILINE_IMPLICIT_KEY';
    const ofList = /: +\[.*\] *[^\s#]/.test(text) ? 'a value starts with `[`, and goes on after the `]`' : undefined;
    const cause =
      colon && /: .*:\s/.test(text) ? 'a value holds an unquoted `: `' : (ofList ?? error.message.replace(/\.$/, ''));
    return invalid(
      cause,
      `Put the value in straight double quotes${curly}, or write it after \`>-\` on indented lines.`,
      line,
    );
  }
  const repeated = repeatedKey(document);
  if (repeated)
    return invalid(`${quote(repeated.key)} is given twice`, 'Keep one of the two.', lineAt(repeated.offset));
  if (document.contents !== null && !isMap(document.contents)) {
    return invalid(
      'it is not a list of `key: value` fields',
      'Write each field as `key: value`, with the space.',
      openLine + 1,
    );
  }

  const fields: Fields = { data: asRecord(document.toJS()), lines: new Map() };
  const note = (path: string, marker: unknown, value: unknown, depth: number): void => {
    if (isNode(marker) && marker.range) fields.lines.set(path, lineAt(marker.range[0]));
    if (depth === 3) return;
    const inner = (key: unknown): string => (depth === 0 ? String(key) : `${path}.${String(key)}`);
    if (isMap(value)) for (const pair of value.items) note(inner(pair.key), pair.key, pair.value, depth + 1);
    if (isSeq(value)) value.items.forEach((item, index) => note(inner(index), item, item, depth + 1));
  };
  note('', undefined, document.contents, 0);
  return fields;
}

function repeatedKey(document: Document): { key: string; offset: number } | undefined {
  let repeated: { key: string; offset: number } | undefined;
  visit(document, {
    Map: (_, map) => {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) repeated ??= { key: String(key.value), offset: key.range?.[0] ?? 0 };
        seen.add(key.value);
      }
    },
  });
  return repeated;
}
