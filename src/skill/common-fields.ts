import type { Fields } from './parsed-skill.js';

/**
 * Reads frontmatter in the forms that nearly all skills use, which spares loading a YAML parser.
 * Undefined for anything else, and for any mistake. A property test holds it equal to the full parser.
 */
export function readCommonFields(yaml: string, openLine: number): Fields | undefined {
  if (UNUSUAL.test(yaml)) return undefined;
  const reader = new FieldReader(yaml.split('\n'), openLine + 1);
  const data = reader.mapping(0, '');
  return data && reader.isDone() ? { data, lines: reader.places } : undefined;
}

/** Controls, tabs, unusual spaces, spaces that end a line, and long runs of blank lines. */
const UNUSUAL =
  /[^\n -~\u00a1-\u167f\u1681-\u1fff\u2010-\u2027\u2030-\u205e\u2070-\u2fff\u3001-\ufdcf\uff01-\uffef]| $|\n{9}/m;
const KEY = /^([a-z][\w-]{0,63}):(?: +|$)/i;
const PLAIN = /^(?![-?:,[\]{}#&*!|>'"%@`])(?!.*(?:: |:$| #))./;
const FLOW_ITEM = / *(?:"([^"\\]*)"|'([^']*)'|([\w./][\w ./+-]*?)) *(?:,|$)/y;
/** As deep as the full parser notes lines. */
const DEEPEST = 3;

function scalarOf(text: string): string | undefined {
  if (/^"(?:[^"\\]|\\["\\])*"$/.test(text)) return text.slice(1, -1).replace(/\\(.)/g, '$1');
  if (/^'(?:[^']|'')*'$/.test(text)) return text.slice(1, -1).replaceAll("''", "'");
  return PLAIN.test(text) ? text : undefined;
}

function flowListOf(text: string): string[] | undefined {
  const inner = /^\[(.{0,2000})\]$/.exec(text)?.[1]?.trim();
  const items: string[] = [];
  for (FLOW_ITEM.lastIndex = 0; inner !== undefined && FLOW_ITEM.lastIndex < inner.length;) {
    const match = FLOW_ITEM.exec(inner);
    if (!match) return undefined;
    items.push(match[1] ?? match[2] ?? match[3] ?? '');
  }
  return inner === undefined ? undefined : items;
}

class FieldReader {
  readonly places = new Map<string, number>();
  private at = 0;

  constructor(
    private readonly lines: readonly string[],
    private readonly firstLine: number,
  ) {}

  isDone(): boolean {
    return this.nextIndent() === -1;
  }

  mapping(indent: number, prefix: string): Record<string, unknown> | undefined {
    const data: Record<string, unknown> = {};
    while (this.nextIndent() === indent) {
      const text = this.line.slice(indent);
      const [start = '', key] = KEY.exec(text) ?? [];
      if (key === undefined || Object.hasOwn(data, key)) return undefined;
      this.note(prefix + key);
      const value = this.value(text.slice(start.length), indent, prefix + key);
      if (value === undefined) return undefined;
      data[key] = value;
    }
    return this.nextIndent() < indent ? data : undefined;
  }

  private get line(): string {
    return this.lines[this.at] ?? '';
  }

  /** Of the next line that is not blank; -1 at the end. */
  private nextIndent(): number {
    while (this.lines[this.at] === '') this.at++;
    return this.line.search(/[^ ]/);
  }

  private note(path: string): void {
    if (path.split('.').length <= DEEPEST) this.places.set(path, this.firstLine + this.at);
  }

  private value(text: string, indent: number, path: string): unknown {
    const list = text.startsWith('[') ? flowListOf(text) : undefined;
    list?.forEach((_, index) => this.note(`${path}.${index}`));
    this.at++;
    if (/^[>|]-?$/.test(text)) return this.blockScalar(text, indent);
    if (text !== '') return list ?? scalarOf(this.unwrapped(text, indent));

    const inner = this.nextIndent();
    if (inner >= indent && this.line.startsWith('- ', inner)) return this.list(inner, path);
    return inner > indent && path.split('.').length < 2 * DEEPEST ? this.mapping(inner, `${path}.`) : undefined;
  }

  /** Programs that write YAML wrap a long value. */
  private unwrapped(first: string, indent: number): string {
    const lines = [first];
    for (; this.line.search(/[^ ]/) > indent; this.at++) lines.push(this.line.trimStart());
    return lines.join(' ');
  }

  private list(indent: number, path: string): string[] | undefined {
    const items: string[] = [];
    while (this.nextIndent() === indent && this.line.startsWith('- ', indent)) {
      const item = scalarOf(this.line.slice(indent + 2).trimStart());
      if (item === undefined) return undefined;
      this.note(`${path}.${items.length}`);
      items.push(item);
      this.at++;
    }
    return this.nextIndent() <= indent ? items : undefined;
  }

  private blockScalar(header: string, outer: number): string | undefined {
    const [start, indent] = [this.at, this.line.search(/[^ ]/)];
    if (indent <= outer) return undefined;
    while (this.nextIndent() >= indent) this.at++;
    const text = this.lines
      .slice(start, this.at)
      .map((line) => line.slice(indent))
      .join('\n')
      .replace(/\n+$/, '');
    // Lines that are indented further keep their breaks when the others are folded.
    if (header.startsWith('>') && text.includes('\n ')) return undefined;
    const value = header.startsWith('>') ? text.replace(/\n(\n*)/g, (_, blank: string) => blank || ' ') : text;
    return header.endsWith('-') ? value : `${value}\n`;
  }
}
