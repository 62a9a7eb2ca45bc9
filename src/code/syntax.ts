import type { Parser } from '@lezer/common';
import type { Span } from '../base/lines.js';
import type { Word } from './facts.js';
import { READING_LIMITS, type Sheet } from './sheet.js';

/** What a node is in any language, so that literals, calls and libraries are read once for all of them. */
export type Role =
  | ('name' | 'string' | 'number' | 'boolean' | 'null' | 'placeholder' | 'comment')
  | ('call' | 'arguments' | 'member' | 'binary' | 'unary' | 'object' | 'list' | 'pair' | 'spread')
  | ('function' | 'parameters' | 'body' | 'binding' | 'equals' | 'case' | 'type' | 'import')
  /** It stands for the last expression in it, as parentheses and `await` do. */
  | 'wrapper'
  /** Its children take its place. */
  | 'transparent';

/** All that is needed of a language. */
export interface Grammar {
  parser: Parser;
  /** The grammar's types of node for each role, divided by spaces. */
  roles: Partial<Record<Role, string>>;
  /** Blanks syntax that the grammar does not know yet, and keeps the offsets. */
  simplify?: (text: string) => string;
  /** Nodes that hold nothing of the product, such as docstrings and tests. */
  ignores?: (node: Syntax) => boolean;
  addImports: (sheet: Sheet, node: Syntax) => void;
  addDeclarations: (sheet: Sheet, root: Syntax) => void;
}

/** A node, without comments and brackets. The depth of a tree is limited, so recursion over it is safe. */
export class Syntax implements Word {
  readonly children: Syntax[] = [];
  /** The parser met an error among its children. */
  damaged = false;

  constructor(
    readonly type: string,
    readonly role: Role | undefined,
    readonly start: number,
    readonly end: number,
    readonly parent: Syntax | undefined,
    readonly source: string,
  ) {}

  /** Its text. */
  get name(): string {
    return this.source.slice(this.start, this.end);
  }

  /** The first child with this type or role. */
  child(kind: string): Syntax | undefined {
    return this.children.find(({ type, role }) => type === kind || role === kind);
  }

  all(kind: string): Syntax[] {
    return this.children.filter(({ type, role }) => type === kind || role === kind);
  }

  /** The child after the first one with this type or role. */
  after(kind: string): Syntax | undefined {
    const mark = this.child(kind);
    return mark && this.children[this.children.indexOf(mark) + 1];
  }

  /** The outermost nodes with this type or role, from this one down. */
  find(kind: string, found: Syntax[] = []): Syntax[] {
    if (this.type === kind || this.role === kind) found.push(this);
    else for (const child of this.children) child.find(kind, found);
    return found;
  }

  above(kind: string): Syntax | undefined {
    const { parent } = this;
    return !parent || parent.type === kind || parent.role === kind ? parent : parent.above(kind);
  }
}

export interface Parsed {
  root: Syntax;
  /** In the order of the text. */
  nodes: Syntax[];
  comments: Span[];
  /** No error or limit could have hidden a declaration. */
  whole: boolean;
}

const BRACKETS = new Set('(){}]');

/** An error inside a function's body or a type hides no declaration, as long as the parser found where that ends. */
function isConfined(error: Span, parent: Syntax): boolean {
  for (let node: Syntax | undefined = parent; node; node = node.parent) {
    const isBody = node.role === 'body' && node.parent?.role === 'function';
    if ((isBody || node.role === 'type') && error.end < node.end) return true;
  }
  return false;
}

/** Undefined when the parser takes too many steps. */
export function parse({ parser, roles, simplify, ignores }: Grammar, text: string): Parsed | undefined {
  const parsing = parser.startParse(simplify?.(text) ?? text);
  let tree = parsing.advance();
  for (let steps = 0; !tree && steps < READING_LIMITS.parserSteps; steps++) tree = parsing.advance();
  if (!tree) return undefined;

  const roleOf = new Map(
    Object.entries(roles).flatMap(([role, types]) => types.split(' ').map((type) => [type, role as Role])),
  );
  const root = new Syntax('Root', undefined, 0, text.length, undefined, text);
  const parsed: Parsed = { root, nodes: [], comments: [], whole: true };
  const cursor = tree.cursor();
  const readChildren = (parent: Syntax, depth: number): void => {
    if (depth > READING_LIMITS.depth) parsed.whole = false;
    if (depth > READING_LIMITS.depth || !cursor.firstChild()) return;
    do {
      const { name: type, from: start, to: end } = cursor;
      const role = roleOf.get(type);
      parent.damaged ||= cursor.type.isError;
      if (cursor.type.isError) parsed.whole &&= isConfined({ start, end }, parent);
      else if (role === 'comment') parsed.comments.push({ start, end });
      else if (role === 'transparent') readChildren(parent, depth + 1);
      else if (!BRACKETS.has(type)) {
        const node = new Syntax(type, role, start, end, parent, text);
        const count = parsed.nodes.length;
        parsed.nodes.push(node);
        readChildren(node, depth + 1);
        if (!ignores?.(node)) parent.children.push(node);
        else parsed.nodes.length = count;
        if (parsed.nodes.length === count && node.type === 'ExpressionStatement') parsed.comments.push(node);
      }
    } while (cursor.nextSibling());
    cursor.parent();
  };
  readChildren(root, 0);
  return parsed;
}
