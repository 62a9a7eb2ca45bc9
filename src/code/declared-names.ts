import { isBorrowed, type Item, itemsOf, keysOf, lastNameOf, partOf, stringOf, unwrap } from './expressions.js';
import type { Fact, Word } from './facts.js';
import { valueOf } from './literals.js';
import { type Details, dotted, respelled, setOf, type FactSheet } from './fact-sheet.js';
import type { Grammar, Syntax } from './syntax.js';

/** A declaration's name is its first part of these kinds. If that is `=` or `[`, as in `[key]: 1`, it has none. */
const HEADS = setOf('name string equals [');
const LISTS_OF_NAMES = setOf('VariableDeclaration EnumBody');
const RECEIVERS = setOf('self cls');
const CONSTRUCTORS = setOf('constructor __init__');

const NO_TYPES = setOf('function binding declaration parameters body call TypeParamList Attribute');

/** The names of the types between a name and its value, less those of any members and parameters there. */
function typesIn(nodes: Syntax[]): string[] {
  const end = nodes.findIndex(({ role }) => role === 'equals');
  const own = nodes
    .slice(0, end === -1 ? undefined : end)
    .filter((it) => !NO_TYPES.has(it.role) && !NO_TYPES.has(it.type));
  return own.flatMap((node) =>
    node.is('name') ? node.name : node.is('QualifiedType') ? lastNameOf(node) : typesIn(node.children),
  );
}

const isMethod = (node: Syntax): boolean => node.is('pair') && !!(node.child('function') ?? node.child('parameters'));

/** No call gives this parameter. Outside the first place of a Python method, `cls` is a name like any other. */
const isReceiver = (head: Syntax): boolean =>
  head.name === 'this' ||
  head.is('self') ||
  (RECEIVERS.has(head.name) && !head.previous && !!head.above('ClassDefinition'));

/** Definitions, members and parameters, in any language. The bodies of functions are never entered. */
export class DeclaredNames {
  private readonly signatures = new Map<string, Map<string, Fact>>();

  constructor(
    private readonly sheet: FactSheet,
    private readonly grammar: Grammar,
  ) {}

  /** Adds a node if it declares something, or else what it holds. */
  visit(node: Syntax, owner: string): void {
    // Beside methods, `{ find }` and `{ find: cached(…) }` are most likely methods too.
    if (owner && node.children.some(isMethod))
      for (const { key, parts } of keysOf(node).filter(isBorrowed))
        this.sheet.add('member', key, { owner, body: parts[0]?.parent });
    if (this.grammar.holders.has(node.type)) this.visitAll(node.children, owner);
    else if (node.type === 'LiteralType' && node.parent?.type === 'UnionType')
      this.sheet.add('member', stringOf(node.children[0]), { owner, body: node });
    else if (node.role === 'binding') {
      const items = itemsOf(node);
      // In `a, b = c, d`, the names end at the first `=`, and none has a plain value.
      const isTuple = items.length > 1 && !LISTS_OF_NAMES.has(node.type);
      for (const { parts, key, value } of items) {
        this.declare(node, parts, owner, key && !isTuple ? value : undefined);
        if (key && isTuple) break;
      }
    } else if (node.is('function') || node.is('declaration') || (owner && isMethod(node)))
      this.declare(node, node.children, owner);
  }

  visitAll(nodes: Syntax[], owner: string): void {
    const list = nodes.find(({ role }) => role === 'parameters');
    if (list && owner) this.addParameters(list, owner);
    else if (!list) for (const node of nodes) this.visit(unwrap(node) ?? node, owner);
  }

  private declare(node: Syntax, parts: Syntax[], owner: string, value?: Syntax): void {
    const head = parts.find(({ type, role }) => type.endsWith('Pattern') || HEADS.has(role ?? type));
    const rest = head ? parts.slice(parts.indexOf(head) + 1) : [];
    if (CONSTRUCTORS.has(head?.name) && owner) return this.visitAll(rest, owner);
    const isPattern = !!head?.type.endsWith('Pattern');
    const names = isPattern ? head?.find('VariableDefinition') : [head?.is('name') ? head : stringOf(head)];
    const types = node.is('function') || node.is('EnumVariant') ? [] : typesIn(rest);
    for (const name of names ?? []) {
      if (!name || name.name === '_') continue;
      const found: Details = { owner, value: valueOf(value), types, body: isPattern ? name : node };
      const details = { ...found, ...this.grammar.describe(node, name, found, this.sheet) };
      this.sheet.add(details.owner ? 'member' : 'definition', name, details);
      if (!isPattern) this.visitAll(rest, dotted(details.owner ?? '', name.name));
    }
  }

  /** A call may fit any overload of a function, so one parameter list stands for all, and requires nothing. */
  private addParameters(list: Syntax, owner: string): void {
    const earlier = this.signatures.get(owner);
    const known = earlier ?? new Map<string, Fact>();
    if (earlier) for (const fact of earlier.values()) fact.required = false;
    for (const [word, details] of itemsOf(list).flatMap((item) => this.parameterOf(item, owner))) {
      if (earlier?.has(word.name)) continue;
      this.sheet.add('parameter', word, { ...details, owner, required: !earlier && !!details.required });
      known.set(word.name, this.sheet.facts.at(-1) as Fact);
    }
    this.signatures.set(owner, known);
  }

  private parameterOf(item: Item, owner: string): [Word, Details][] {
    // Go may give a parameter only its type, and a pattern has no name either.
    const head = item.parts.find((part) => part.is('name') || /(?:Pattern|Type|_)$/.test(part.type));
    if (!head || isReceiver(head)) return [];
    const [hasDefault, privacy] = [!!partOf(item, 'equals'), partOf(item, 'Privacy') ?? partOf(item, 'readonly')];
    const passing = partOf(item, 'spread') && !hasDefault ? 'more-places' : 'place';
    const body = { start: head.start, end: item.parts.at(-1)?.end ?? head.end };
    const types = typesIn(item.parts.slice(item.parts.indexOf(head) + 1));
    if (privacy) this.sheet.add('member', head, { owner, body, types, visible: privacy.name !== 'private' });
    const [value, required] = [hasDefault ? valueOf(item.value) : undefined, passing === 'place' && !hasDefault];
    const details: Details = { body, types, value, required, passing, ...this.grammar.describeParameter?.(item.parts) };
    const name = head.is('name') && !head.is('TypeName') ? head : respelled(head, '_');
    return [[name, details], ...keysOfParameter(head, item)];
  }
}

/** In JavaScript, the keys that a parameter is destructured into, or that its type lists in place. */
function* keysOfParameter(head: Syntax, item: Item): Generator<[Word, Details]> {
  const object = head.is('ObjectPattern') ? head : partOf(item, 'type')?.child('ObjectType');
  for (const key of object?.children ?? []) {
    const [name, value] = [key.child('name'), valueOf(key.childAfter('equals'))];
    if (name) yield [name, { passing: key.child('spread') ? 'more-names' : 'name', value, body: key }];
  }
}
