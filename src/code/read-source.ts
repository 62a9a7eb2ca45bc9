import { addCommandLine } from './command-line.js';
import { blank } from './comments.js';
import { calleeOf, dotted, type Item, itemsOf, methodOf, respelled, stringOf } from './expressions.js';
import { fallbackOf, joinsText, textOf, valueOf } from './literals.js';
import { addServices } from './services.js';
import { setOf, type Sheet } from './sheet.js';
import type { Grammar, Parsed, Syntax } from './syntax.js';

const MESSAGE = { leastWords: 3, mostCharacters: 1_000 };
const FORMAT_PLACEHOLDER = /%(?:\(\w+\))?[-+#\d.]*[sdvqwfrxT]\b|\{[\w.:?#!<>]*\}/g;
const SCHEMA_LIBRARIES = setOf('z v t zod yup Joi Type Schema S');
const OPTIONAL_SCHEMA = /\b(?:[oO]ptional|nullish|default|catch)\b/;

function addMessage(sheet: Sheet, node: Syntax): void {
  if (joinsText(node.parent) || node.end - node.start > MESSAGE.mostCharacters || !node.name.includes(' ')) return;
  const text = textOf(node).replace(FORMAT_PLACEHOLDER, '\0').trim();
  if (text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length < MESSAGE.leastWords) return;
  sheet.add('message', respelled(stringOf(node) ?? node, text), { body: node.parent });
}

function addKey(sheet: Sheet, { key, value, parts }: Item, owner: string, isSetting: boolean): void {
  if (!key || !value) return;
  const details = { owner, value: valueOf(value), body: { start: parts[0]?.start ?? key.start, end: value.end } };
  const isSchema =
    value.role === 'call' && value.parent?.role === 'pair' && SCHEMA_LIBRARIES.has(calleeOf(value)[0] ?? '');
  if (isSchema) sheet.add('member', key, { ...details, required: !OPTIONAL_SCHEMA.test(calleeOf(value).join(' ')) });
  else if (owner.endsWith('.properties'))
    sheet.add('member', key, { ...details, owner: owner.replaceAll('.properties', '') });
  if (details.value !== undefined && (isSetting || fallbackOf(value))) sheet.add('setting', key, details);
}

/** `owner` is the path of names above the node. In a function, most literals are steps of its work and no settings. */
function addSettings(sheet: Sheet, node: Syntax, owner: string, place: 'top' | 'function' | 'argument'): void {
  if (node.role === 'object' || node.role === 'binding') {
    const items = itemsOf(node);
    const isUnpacking = node.role === 'binding' && items.some(({ key }) => !key);
    // A struct's type says more than the variable that holds it.
    const path =
      (node.parent?.role === 'wrapper' && methodOf(node.parent.children.at(-2)).replace('Self', '')) || owner;
    for (const item of items) {
      const isConstant = node.role === 'object' ? place !== 'argument' : /^[A-Z][A-Z\d_]+$/.test(item.key?.name ?? '');
      if (!isUnpacking) addKey(sheet, item, path, place === 'top' || isConstant);
      const inner = item.parts.some(({ role }) => role === 'body') && place === 'top' ? 'function' : place;
      for (const part of item.parts) addSettings(sheet, part, dotted(path, item.key?.name), inner);
    }
    return;
  }
  const isNamed = node.role === 'function' || node.type.startsWith('Class') || node.type === 'ImplItem';
  const path = isNamed ? dotted(owner, node.children.findLast(({ role }) => role === 'name')?.name) : owner;
  const inner =
    node.role === 'function' ? 'function' : node.role === 'arguments' && place !== 'top' ? 'argument' : place;
  if (node.role === 'arguments' && place === 'top') for (const item of itemsOf(node)) addKey(sheet, item, owner, true);
  for (const child of node.children) if (child.children.length) addSettings(sheet, child, path, inner);
}

/** Adds all the facts of a parsed file, and gives its text without comments. */
export function readSource(sheet: Sheet, grammar: Grammar, { root, nodes, comments }: Parsed): string {
  for (const node of nodes) {
    if (node.role === 'import' || node.role === 'call') grammar.addImports(sheet, node);
    if (node.role === 'string' || joinsText(node)) addMessage(sheet, node);
  }
  grammar.addDeclarations(sheet, root);
  addSettings(sheet, root, '', 'top');
  const reachable = new Set(
    sheet.facts
      .filter(({ kind, visible }) => visible && (kind === 'definition' || kind === 'member'))
      .map(({ owner, name }) => dotted(owner, name)),
  );
  for (const fact of sheet.facts) {
    if (fact.kind === 'parameter') fact.visible = reachable.has(fact.owner);
    if (fact.kind === 'setting') fact.visible = reachable.has(fact.owner.split('.')[0] || fact.name);
  }
  addCommandLine(sheet, nodes);
  addServices(sheet, nodes);

  let [bare, from] = ['', 0];
  for (const { start, end } of comments) {
    if (start >= from)
      [bare, from] = [bare + root.source.slice(from, start) + blank(root.source.slice(start, end)), end];
  }
  return bare + root.source.slice(from);
}
