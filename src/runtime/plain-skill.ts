import { code, urlPath } from '../base/escape.js';
import { LineMap } from '../base/lines.js';
import type { Skill, Source } from '../graph/graph.js';
import type { Span } from '../base/lines.js';
import type { Reference } from '../skill/parsed-skill.js';

export interface Conversion {
  /** In place of the frontmatter's own. */
  name?: string;
  /** The words for an imported skill. `skill` is undefined for one from another repository. */
  mention: (skill: Skill | undefined, target: string) => string;
  /** Where sources were copied to. */
  copies: ReadonlyMap<Source, string | undefined>;
}

/** A skill as any agent can read it: with no block, and each reference turned into its label. */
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

/** The words for each import, by its alias. */
export function mentionsIn({ edges, parsed }: Skill, mention: Conversion['mention']): Map<string, string> {
  const local = new Map(edges.map((edge) => [edge.import, edge.to]));
  return new Map(parsed.imports.map((item) => [item.alias, mention(local.get(item), item.target)]));
}

function referenceRenderer(skill: Skill, { mention, copies }: Conversion): (reference: Reference) => string {
  const paths = new Map([...copies].map(([{ alias }, path]) => [alias, path]));
  const mentions = mentionsIn(skill, mention);
  return ({ kind, alias, markup }) => {
    if (kind === 'skill') return `${markup} (${mentions.get(alias) ?? code(alias)})`;
    const copy = paths.get(alias);
    return copy === undefined ? markup : `[${markup}](${urlPath(copy)})`;
  };
}

/** The frontmatter, starting on the first line, with only its `name` rewritten. */
function withName({ parsed }: Skill, name: string | undefined): string {
  const frontmatter = parsed.text.slice(0, parsed.bodyStart);
  if (name === undefined || parsed.name === name) return frontmatter.trimStart();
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
