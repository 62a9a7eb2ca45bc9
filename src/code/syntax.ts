import type { Parser, PartialParse, Tree } from '@lezer/common';
import type { Word } from './facts.js';
import { type Details, READING_LIMITS, type FactSheet } from './fact-sheet.js';

/** Each role that a node can have, with the Lezer node types that have it in any grammar. A language adds its own. */
const COMMON_ROLES = {
  name: 'VariableName PropertyName TypeName',
  string: 'String',
  constant: 'Number Boolean',
  operation: 'BinaryExpression UnaryExpression',
  member: 'MemberExpression',
  call: 'CallExpression',
  arguments: 'ArgList',
  list: 'ArrayExpression',
  parameters: 'ParamList',
  body: 'Block',
  type: 'TypeArgList TypeParamList',
  case: 'LiteralPattern',
  equals: '=',
  wrapper: 'ParenthesizedExpression AwaitExpression', // It stands for the last expression in it.
  transparent: 'Parameter', // Its children take its place.
  dropped: 'Comment LineComment BlockComment ( ) { } ]',
};
type OwnRole = 'object' | 'pair' | 'spread' | 'placeholder' | 'function' | 'binding' | 'declaration' | 'import';
export type NodeRole = keyof typeof COMMON_ROLES | OwnRole;

/** What a language must supply to be read into facts. */
export interface Grammar {
  parser: Parser;
  roles: Partial<Record<NodeRole, string>>;
  /** The types of node that hold declarations, such as the body of a class. */
  holders: Set<string | undefined>;
  /** Respells what the parser cannot read, at the same offsets. */
  simplify?: (text: string) => string;
  /** Nodes that hold nothing of the product, such as docstrings and tests. */
  ignores?: (node: Syntax) => boolean;
  /** Is called for each import, and for each call, since `require('x')` imports too. */
  addImports: (sheet: FactSheet, node: Syntax) => void;
  /** Says who can see a declaration, corrects what was found of it, and adds its other names. */
  describe: (node: Syntax, name: Word, found: Details, sheet: FactSheet) => Details;
  /** Corrects a parameter that is not simply given by place, and required unless it has a default. */
  describeParameter?: (parts: Syntax[]) => Details;
  /** Adds what only the whole file shows, such as its exports. */
  finish?: (sheet: FactSheet, root: Syntax) => void;
}

/** A node, whose `name` is its text. A `kind` is a type or a role. Depth is limited, so recursion is safe. */
export class Syntax implements Word {
  readonly children: Syntax[] = [];
  hasError = false;
  /** The child of its parent that comes before it. */
  previous?: Syntax;

  constructor(
    readonly type: string,
    readonly role: NodeRole | undefined,
    readonly name: string,
    readonly start: number,
    readonly end: number,
    readonly parent?: Syntax,
  ) {}

  is(kind: string): boolean {
    return this.type === kind || this.role === kind;
  }

  child(kind: string): Syntax | undefined {
    return this.children.find((child) => child.is(kind));
  }

  childAfter(kind: string): Syntax | undefined {
    return this.children.find(({ previous }) => previous?.is(kind));
  }

  /** The outermost nodes of a kind, from this one down. */
  find(kind: string, found: Syntax[] = []): Syntax[] {
    if (this.is(kind)) found.push(this);
    else for (const child of this.children) child.find(kind, found);
    return found;
  }

  above(kind: string): Syntax | undefined {
    return !this.parent || this.parent.is(kind) ? this.parent : this.parent.above(kind);
  }
}

/** Lezer's own state. A step is far more work when it looks for a way past an error, or copies a deep stack. */
type Parsing = PartialParse & { recovering?: number; stacks?: { stack: number[] }[] };
const [COST_OF_RECOVERY, CHEAP_STACK] = [100, 300];
/** Each try at a way past an error may scan the rest of its line. */
const CHARACTERS_FOR_A_STEP = 10;

function costOfStep({ recovering, stacks = [], parsedPos }: Parsing, text: string): number {
  const restOfLine = (): number => (text.indexOf('\n', parsedPos) + 1 || text.length) - parsedPos;
  const ofStack = Math.floor((stacks[0]?.stack.length ?? 0) / CHEAP_STACK) ** 2;
  return ofStack + (recovering ? COST_OF_RECOVERY + restOfLine() / CHARACTERS_FOR_A_STEP : 1);
}

/** An error inside a function's body or a type hides no declaration, as long as the parser found where that ends. */
function isConfined(errorEnd: number, node: Syntax | undefined): boolean {
  const isInner = node?.role === 'type' || (node?.role === 'body' && node.parent?.role === 'function');
  return !!node && ((isInner && errorEnd < node.end) || isConfined(errorEnd, node.parent));
}

const LONG_GAP = ' '.repeat(200);

/** A parser steps over blanks one by one, so it is not shown the long gaps that an outline leaves. */
function rangesOf(text: string): { from: number; to: number }[] {
  const [ranges, gapEnd] = [new Array<{ from: number; to: number }>(), /[^ ]|$/g];
  let from = 0;
  for (let gap = text.indexOf(LONG_GAP); gap !== -1; gap = text.indexOf(LONG_GAP, from)) {
    ranges.push({ from, to: gap + 1 });
    gapEnd.lastIndex = gap;
    from = (gapEnd.exec(text)?.index ?? text.length) - 1;
  }
  return [...ranges, { from, to: text.length }];
}

/** Null when the parser takes too many steps, or a chain of operators outgrows the stack. */
function treeOf(parser: Parser, text: string): Tree | null {
  const parsing = parser.startParse(text, [], rangesOf(text));
  let tree = null;
  try {
    for (let steps = 0; !tree && steps < READING_LIMITS.parserSteps; tree = parsing.advance())
      steps += costOfStep(parsing, text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return tree;
}

/** The nodes in the order of the text, the root first, or none if it cannot be parsed within the limits. */
export function parse(grammar: Grammar, text: string): { nodes: Syntax[]; parsed: boolean } {
  const tree = treeOf(grammar.parser, grammar.simplify?.(text) ?? text);
  if (!tree) return { nodes: [], parsed: false };

  const roles = [...Object.entries(COMMON_ROLES), ...Object.entries(grammar.roles)];
  const roleOf = new Map(roles.flatMap(([role, types]) => types.split(' ').map((type) => [type, role as NodeRole])));
  const [root, cursor] = [new Syntax('Root', undefined, text, 0, text.length), tree.cursor()];
  const result = { nodes: [root], parsed: true };
  const readChildren = (parent: Syntax, depth: number): void => {
    if (!cursor.firstChild()) return;
    do {
      const [{ name, from, to, type }, role] = [cursor, roleOf.get(cursor.name)];
      parent.hasError ||= type.isError;
      const isBeyond = depth > READING_LIMITS.depth || (depth > 0 && parent.children.length > READING_LIMITS.width);
      if (type.isError || isBeyond) result.parsed &&= isConfined(to, parent);
      else if (role === 'transparent') readChildren(parent, depth + 1);
      else if (role !== 'dropped') {
        const node = new Syntax(name, role, text.slice(from, to), from, to, parent);
        if (grammar.ignores?.(node)) continue;
        node.previous = parent.children.at(-1);
        result.nodes.push(node);
        parent.children.push(node);
        readChildren(node, depth + 1);
      }
    } while (cursor.nextSibling());
    cursor.parent();
  };
  readChildren(root, 0);
  return result;
}
