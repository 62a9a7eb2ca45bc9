import { posix } from 'node:path';
import { code, urlPath } from '../base/escape.js';
import { LineMap } from '../base/lines.js';
import type { Skill, Source } from '../graph/graph.js';
import type { Reference, Span } from '../skill/parsed-skill.js';

export interface Conversion {
  name: string;
  nameOfImport: (skill: Skill) => string;
  /** Where a source was copied to, if it was. */
  copyOf: (source: Source) => string | undefined;
}

/** A skill as any agent can read it: under its served name, with no block, and each reference turned into its label. */
export function toPlainSkill(skill: Skill, conversion: Conversion): string {
  const { text, block, references, bodyStart } = skill.parsed;
  const edits: (Span & { insert: string })[] = [];
  if (block) {
    const blankLines = /^\n*/.exec(text.slice(block.end, block.end + 100))?.[0].length ?? 0;
    edits.push({ start: block.start, end: block.end + (text[block.start - 2] === '\n' ? blankLines : 0), insert: '' });
  }
  const render = referenceRenderer(skill, conversion);
  for (const reference of references) edits.push({ ...reference, insert: render(reference) });

  let body = '';
  let at = bodyStart;
  for (const { start, end, insert } of edits.sort((a, b) => a.start - b.start)) {
    body += text.slice(at, start) + insert;
    at = end;
  }
  return withName(skill, conversion.name) + body + text.slice(at);
}

function referenceRenderer(
  { sources, edges, parsed }: Skill,
  { nameOfImport, copyOf }: Conversion,
): (reference: Reference) => string {
  const copies = new Map(sources.map((source) => [source.alias, copyOf(source)]));
  const names = new Map(parsed.imports.map(({ alias, target }) => [alias, posix.basename(target).replace(':', '-')]));
  for (const edge of edges) if (edge.import) names.set(edge.import.alias, nameOfImport(edge.to));
  return ({ kind, alias, markup }) => {
    if (kind === 'skill') return `${markup} (the ${code(names.get(alias) ?? alias)} skill)`;
    const copy = copies.get(alias);
    return copy === undefined ? markup : `[${markup}](${urlPath(copy)})`;
  };
}

/** The frontmatter, starting on the first line, with only its `name` rewritten. */
function withName({ parsed }: Skill, name: string): string {
  const frontmatter = parsed.text.slice(0, parsed.bodyStart);
  if (parsed.name === name) return frontmatter.trimStart();
  // Without quotes, YAML would read `2048` or `true` as something other than text.
  const value = /^[a-z]/.test(name) && !/^(?:true|false|null|yes|no|on|off|y|n)$/.test(name) ? name : `"${name}"`;
  const line = parsed.fields?.lines.get('name');
  if (line === undefined) {
    return frontmatter
      .trimStart()
      .replace(/\n(\s*\{)?/, (start, flow?: string) => `${start}name: ${value}${flow ? ', ' : '\n'}`);
  }
  const start = new LineMap(frontmatter).startOf(line);
  const rest = frontmatter.slice(start);
  const key = rest.search(/["']?name["']?\s*:/);
  const at = parsed.name === undefined ? -1 : rest.indexOf(parsed.name, rest.indexOf(':', key) + 1);
  const renamed =
    at === -1
      ? rest.replace(/:.*/, `: ${value}`)
      : rest.slice(0, at) + name + rest.slice(at + (parsed.name?.length ?? 0));
  return (frontmatter.slice(0, start) + renamed).trimStart();
}
