import {
  argumentsOf,
  calleeOf,
  type Item,
  itemsOf,
  keysOf,
  methodOf,
  pathOf,
  respelled,
  unwrap,
} from './expressions.js';
import type { Call, Example, Word } from './facts.js';
import { Sheet } from './sheet.js';
import type { Grammar, Parsed, Syntax } from './syntax.js';

const plain = (word: Word): Word => respelled(word, word.name);
const namesOf = (items: Item[]): Word[] => items.flatMap(({ key }) => (key ? plain(key) : []));
/** Three dots or a comment stand for arguments that the writer left out. */
const OMISSION = /\.\.\.|…|\/\*|[(,]\s*(?:\/\/|#).*\s*\)$/;

function callFrom(node: Syntax): Call | undefined {
  const last = pathOf(node).at(-1);
  if (!last?.name) return undefined;
  const isElement = node.type.startsWith('JSX');
  const items = isElement ? itemsOf(node).filter(({ key }) => key) : argumentsOf(node);
  const given = items.flatMap((item) => (item.key ? item : keysOf(item.value)));
  const places = isElement
    ? 1
    : items.filter(({ key, parts }) => !key && !parts.some(({ role }) => role === 'spread')).length;
  const hasSpread = [...items, ...given].some(({ parts }) => parts.some(({ role }) => role === 'spread'));
  const open =
    hasSpread ||
    node.damaged ||
    !!node.child('arguments')?.damaged ||
    OMISSION.test(node.source.slice(last.end, node.end));
  return { start: last.start, end: last.end, callee: calleeOf(node), places, names: namesOf(given), open };
}

/** The names that a binding or a list of parameters declares. */
function addDeclared(declared: Map<string, string | undefined>, node: Syntax, own: Set<Word>): void {
  const items = node.role === 'pair' ? [] : itemsOf(node);
  // In `client, err := New()`, the first name takes the value.
  const shared = items[0]?.key || node.role !== 'binding' ? undefined : items.find(({ key }) => key)?.value;
  for (const [index, { parts, key, value }] of items.entries()) {
    const inner = parts[0]?.type === 'Parameter' ? parts[0].children : parts;
    const name = inner.find(({ role }) => role);
    if (name?.role !== 'name') continue;
    const made = unwrap(key && !shared ? value : index ? undefined : shared);
    const struct =
      made?.role === 'object'
        ? methodOf(made.parent?.role === 'wrapper' ? made.parent.children.at(-2) : undefined)
        : '';
    const annotation = inner
      .find((part) => part.start >= name.end && part.type.includes('Type'))
      ?.find('name')
      .at(0);
    own.add(name);
    declared.set(
      name.name,
      annotation?.name ?? (made?.role === 'call' ? calleeOf(made).join('.') : struct || undefined),
    );
    if (shared && key) break;
  }
}

const DEFINING = /Definition$|^DefName$|^BoundIdentifier$/;
const NAMING = /^(?:Function|Class)Definition$|^(?:Struct|Enum|Trait)Item$|^ForStatement$/;

export function exampleFrom(grammar: Grammar, { nodes }: Parsed): Example {
  const sheet = new Sheet('');
  const example: Example = { imports: sheet.imports, calls: [], objects: [], reads: [], declared: new Map() };
  for (const node of nodes) if (node.role === 'import' || node.role === 'call') grammar.addImports(sheet, node);
  const imported = new Set(sheet.imports.map(({ local }) => local));
  const unread = new Set<Word>();
  for (const node of nodes) {
    const { role, parent, type } = node;
    const call = role === 'call' ? callFrom(node) : undefined;
    if (call) example.calls.push(call);
    if (role === 'object') example.objects.push(namesOf(itemsOf(node)));
    if (role === 'object' || role === 'arguments')
      for (const { key, value } of itemsOf(node)) if (key && value) unread.add(key);
    if (role === 'binding' || role === 'parameters') addDeclared(example.declared, node, unread);
    if (role !== 'name' || !parent || unread.has(node) || node.above('import')?.type.match(/^(?:Import|Use)/)) continue;
    const before = parent.children[parent.children.indexOf(node) - 1];
    const isOwn =
      DEFINING.test(type) || before?.type === 'as' || (NAMING.test(parent.type) && parent.child('name') === node);
    if (isOwn && type !== 'PropertyDefinition' && !example.declared.has(node.name))
      example.declared.set(node.name, undefined);
    if (isOwn) continue;
    const path = parent.role === 'member' ? pathOf(parent) : [];
    const of = path[path.indexOf(node) - 1]?.name;
    example.reads.push(of === undefined ? plain(node) : { ...plain(node), of });
  }
  for (const name of imported) example.declared.delete(name);
  return { ...example, objects: example.objects.filter((keys) => keys.length) };
}
