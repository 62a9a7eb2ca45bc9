import { callSite, type Item, itemsOf, lastNameOf, partOf, pathOf, structOf } from './expressions.js';
import type { Call, Example, Word } from './facts.js';
import { respelled, setOf, Sheet } from './sheet.js';
import type { Grammar, Syntax } from './syntax.js';

/** Three dots or a comment stand for arguments that the writer left out. */
const OMISSION = /\.\.\.|…|\/\*|[(,{]\s*(?:\/\/|#)/;
const OWN_NAMES = setOf('VariableDefinition TypeDefinition DefName BoundIdentifier');
const NAMING_WORDS = setOf('def class struct enum trait for');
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

/** The type that a variable is given, or else what made its value. */
function originOf({ parts }: Item, value: Syntax | undefined): string | undefined {
  const type = parts.find(
    (part) => part.previous?.is(':') || (part.previous?.is('name') && part.type.includes('Type')),
  );
  if (type) return type.find('name').findLast((name) => !name.above('TypeArgList') && !name.above('Subscript'))?.name;
  return value?.is('call') ? callSite(value).callee.join('.') : (value && lastNameOf(structOf(value))) || undefined;
}

export function exampleFrom(grammar: Grammar, nodes: Syntax[]): Example {
  const sheet = new Sheet('');
  const example: Example = { imports: sheet.imports, calls: [], objects: [], reads: [], declared: new Map() };
  // A node comes before the names in it, and notes here which are keys, which are its own, and what precedes each.
  const [keys, own, before] = [
    new Set<Word | undefined>(),
    new Map<Word | undefined, string | undefined>(),
    new Map<Word, string>(),
  ];
  for (const node of nodes) {
    const [path, declares] = [
      node.is('call') || node.is('member') ? pathOf(node) : [],
      node.is('binding') || node.is('parameters'),
    ];
    const items = declares || node.is('object') || node.is('arguments') ? itemsOf(node) : [];
    path.slice(1).forEach((word, index) => before.set(word, path[index]?.name ?? ''));
    if (node.is('import') || node.is('call')) grammar.addImports(sheet, node);
    if (node.is('call') && path.at(-1)?.name) example.calls.push(callFrom(node, path.at(-1) ?? node));
    if (node.is('object') && items.some(({ key }) => key)) example.objects.push(namesOf(items));
    for (const item of items) {
      // In `client, err := New()`, the first name takes the value.
      const value =
        node.is('binding') && !items[0]?.key
          ? item === items[0]
            ? items[1]?.value
            : undefined
          : item.key && item.value;
      if (declares)
        own.set(
          item.parts.find(({ role }) => role && role !== 'spread'),
          originOf(item, value),
        );
      else keys.add(item.value && item.key);
    }
    if (
      !node.is('name') ||
      keys.has(node) ||
      node.parent?.is('JSXAttribute') ||
      (node.above('import') && !node.above('ExportDeclaration'))
    )
      continue;
    const isOwn =
      own.has(node) ||
      OWN_NAMES.has(node.type) ||
      NAMING_WORDS.has(node.previous?.type) ||
      (node.previous?.is('as') && !node.parent?.is('operation'));
    if (isOwn) example.declared.set(node.name, example.declared.get(node.name) ?? own.get(node));
    else if (!node.is('PropertyDefinition') || node.parent?.name === node.name)
      example.reads.push({ ...respelled(node, node.name), of: before.get(node) });
  }
  for (const { local } of sheet.imports) example.declared.delete(local);
  return example;
}
