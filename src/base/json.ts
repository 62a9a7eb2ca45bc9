import { type Node, type ParseError, parseTree } from 'jsonc-parser/lib/esm/impl/parser.js';
import { isRecord, remember } from './collections.js';
import type { Encoding } from './decode.js';
import { LineMap } from './lines.js';

/** The keys that lead to a value. */
export type JsonPath = (string | number)[];

export interface JsonFault {
  reason: string;
  line: number;
}

export const CONFLICT_MARKER = /^<{7}(?: |\r?$)/m;

export function parseJson(text: string, encoding?: Encoding): { value: unknown } | { fault: JsonFault } {
  try {
    return { value: JSON.parse(text) as unknown };
  } catch {
    const { reason, line } = explainFault(text);
    // In a double-byte code page, half of a character can be a backslash.
    return {
      fault: { reason: encoding === 'legacy' ? `${reason}, perhaps because it is not saved as UTF-8` : reason, line },
    };
  }
}

/** V8's own message differs between releases and quotes the input, which may hold a secret. */
function explainFault(text: string): JsonFault {
  if (text.trim() === '') return { reason: 'the file is empty', line: 1 };
  const lines = new LineMap(text);
  const conflict = text.search(CONFLICT_MARKER);
  if (conflict !== -1) return { reason: 'it has git conflict markers', line: lines.lineAt(conflict) };

  const errors: ParseError[] = [];
  syntaxTree(text, errors);
  const [first] = errors;
  if (!first) return { reason: 'it is nested too deeply', line: 1 };
  return { reason: describeError(text, first), line: lines.lineAt(first.offset) };
}

function describeError(text: string, { offset }: ParseError): string {
  const found = text.charAt(offset);
  if (found === '`') return 'it has a Markdown fence';
  if (/^-?(?:NaN|Infinity)/.test(text.slice(offset, offset + 9))) return 'JSON has no NaN or Infinity';
  if (found === '/') return 'JSON has no comments';
  if (/[“”‘’]/.test(found)) return 'it has curly quotes where straight ones belong';
  if (found === "'") return 'JSON strings need double quotes';
  if (found === '\u00a0') return 'it has a no-break space';
  if (/[}\]]/.test(found) && text.slice(0, offset).trimEnd().endsWith(',')) return 'it has a trailing comma';
  return found === '' ? 'it ends too early' : 'a comma, quote, colon or bracket is missing or misplaced';
}

export function syntaxTree(text: string, errors: ParseError[] = []): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: true });
  } catch {
    // The parser recurses, and deep nesting overflows the stack.
    return undefined;
  }
}

/** Finds the lines of keys. The text is parsed on the first question only, so clean files never pay for it. */
export class JsonLocator {
  private parsed?: { root: Node | undefined; lines: LineMap };
  private readonly members = new Map<Node, Map<unknown, Node>>();

  constructor(private readonly text: string) {}

  /** The line of the deepest key of `path` that exists, else 1. */
  lineOf(...path: JsonPath): number {
    this.parsed ??= { root: syntaxTree(this.text), lines: new LineMap(this.text) };
    let node = this.parsed.root;
    let offset = 0;
    for (const key of path) {
      const member = node && this.membersOf(node).get(key);
      if (!member) break;
      offset = member.offset;
      node = member.type === 'property' ? member.children?.[1] : member;
    }
    return this.parsed.lines.lineAt(offset);
  }

  private membersOf(node: Node): Map<unknown, Node> {
    const keyOf = (child: Node, index: number): unknown => (node.type === 'array' ? index : child.children?.[0]?.value);
    return remember(this.members, node, () => new Map(node.children?.map((child, i) => [keyOf(child, i), child])));
  }
}

/** A value for a message. A list or an object may be nested too deeply to print. */
export function showValue(value: unknown): string {
  return Array.isArray(value) ? '[…]' : isRecord(value) ? '{…}' : JSON.stringify(value);
}
