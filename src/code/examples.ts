import { callSite, type Item, itemsOf, lastNameOf, partOf, pathOf, structOf } from './expressions.js';
import type { Call, Example, Word } from './facts.js';
import { respelled, setOf, FactSheet } from './fact-sheet.js';
import type { Grammar, Syntax } from './syntax.js';

/** Three dots or a comment stand for arguments that the writer left out. */
const OMISSION = /\.\.\.|…|\/\*|[(,{]\s*(?:\/\/|#)/;
const OWN_NAMES = setOf('VariableDefinition TypeDefinition DefName BoundIdentifier');
const NAMING_WORDS = setOf('def class struct enum trait for as');
const namesOf = (items: Item[]): Word[] => items.flatMap(({ key }) => (key ? respelled(key, key.name) : []));

function callFrom(node: Syntax, last: Word): Call {
  const [{ callee, places, options }, list] = [callSite(node), node.child('arguments') ?? node];
  const isElement = node.type.startsWith('JSX');
  const hasSpread = [...itemsOf(list), ...options].some((item) => partOf(item, 'spread'));
  const open = hasSpread || list.hasError || OMISSION.test(list.name);
  const given = isElement ? 1 : places.length - list.children.filter(({ role }) => role === 'spread').length;
  const names = namesOf(isElement ? itemsOf(node) : options);
  return { start: last.start, end: last.end, callee, places: Math.max(given, 0), names, open };
}

/** A struct literal counts as a call with its fields as keywords: `Config{Port: 1}` is like `Config(Port=1)`. */
function callOfStruct(node: Syntax, items: Item[]): Call[] {
  const path = pathOf(structOf(node));
  const call = { callee: path.map(({ name }) => name), places: 0, names: namesOf(items), open: true };
  return path.slice(-1).map(({ start, end }) => ({ ...call, start, end }));
}

/** The type that a variable is given, or else what made its value. */
function originOf({ parts }: Item, value: Syntax | undefined): string | undefined {
  const type = parts.find((it) => it.previous?.is(':') || (it.previous?.is('name') && it.type.includes('Type')));
  if (type) return type.find('name').findLast((name) => !name.above('TypeArgList') && !name.above('Subscript'))?.name;
  return value?.is('call') ? callSite(value).callee.join('.') : (value && lastNameOf(structOf(value))) || undefined;
}

/** The names that a binding or a list of parameters declares. In `client, err := New()`, the first takes the value. */
function originsIn(node: Syntax): [Word | undefined, string | undefined][] {
  const items = itemsOf(node);
  const values = node.is('binding') && !items[0]?.key ? [items[1]?.value] : items.map((it) => it.key && it.value);
  return items.map((item, at) => [item.parts.find((it) => it.role && !it.is('spread')), originOf(item, values[at])]);
}

const isImported = (name: Syntax): boolean => !!name.above('import') && !name.above('ExportDeclaration');
const isLabel = ({ type, name, parent }: Syntax): boolean =>
  parent?.type === 'JSXAttribute' || (type === 'PropertyDefinition' && parent?.name !== name);
const isDeclared = ({ type, previous, parent }: Syntax): boolean =>
  OWN_NAMES.has(type) || (NAMING_WORDS.has(previous?.type) && !parent?.is('operation'));

export function exampleFrom(grammar: Grammar, nodes: Syntax[]): Example {
  const sheet = new FactSheet('');
  const example: Example = { imports: sheet.imports, calls: [], objects: [], reads: [], declared: new Map() };
  const origins = new Map(
    nodes.flatMap((node) => (node.is('binding') || node.is('parameters') ? originsIn(node) : [])),
  );
  // Parents come first in `nodes`, so these are filled in time: the names that are keys, and the `a` before `a.b`.
  const [keys, before] = [new Set<Word | undefined>(), new Map<Word, string>()];
  for (const node of nodes) {
    const path = node.is('call') || node.is('member') ? pathOf(node) : [];
    const items = node.is('object') || node.is('arguments') ? itemsOf(node) : [];
    path.slice(1).forEach((word, index) => before.set(word, path[index]?.name ?? ''));
    for (const { key, value } of items) keys.add(value && key);
    if (node.is('import') || node.is('call')) grammar.addImports(sheet, node);
    if (node.is('call') && path.at(-1)?.name) example.calls.push(callFrom(node, path.at(-1) ?? node));
    if (node.is('object') && items.some(({ key }) => key)) example.objects.push(namesOf(items));
    if (node.is('object')) example.calls.push(...callOfStruct(node, items));
    if (!node.is('name') || keys.has(node) || isImported(node)) continue;
    const origin = example.declared.get(node.name) ?? origins.get(node);
    if (origins.has(node) || isDeclared(node)) example.declared.set(node.name, origin);
    else if (!isLabel(node)) example.reads.push({ ...respelled(node, node.name), of: before.get(node) });
  }
  for (const { local } of sheet.imports) example.declared.delete(local);
  return example;
}
