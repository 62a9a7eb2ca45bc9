import { portOf } from '../base/terms.js';
import {
  type CallSite,
  isBorrowed,
  type Item,
  itemsOf,
  lastNameOf,
  option,
  pathOf,
  stringOf,
  structOf,
} from './expressions.js';
import { fallbackOf, joinsText, textOf, valueOf } from './literals.js';
import { dotted, respelled, setOf, type FactSheet } from './fact-sheet.js';
import type { Syntax } from './syntax.js';

const MESSAGE = { leastWords: 3, mostCharacters: 1_000 };
const FORMAT_PLACEHOLDER = /%(?:\(\w+\))?[-+#\d.]*[sdvqwfrxT]\b|\{[\w.:?#!<>]*\}/g;
const SCHEMA_LIBRARIES = setOf('z v t zod yup Joi Type Schema S');
const IN_JSON_SCHEMA = /(?:^|\.)properties$/;
const OPTIONAL_SCHEMAS = setOf('optional Optional nullish default catch');
const STARTS_SERVER = setOf('listen run serve');
/** The owner of a port with no name, as in `listen(8080)`. It keeps that apart from a setting named `port`. */
const LISTENER = 'listen()';
const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;

export function addMessage(sheet: FactSheet, node: Syntax): void {
  if (joinsText(node.parent) || node.name.length > MESSAGE.mostCharacters || !node.name.includes(' ')) return;
  const text = textOf(node).replace(FORMAT_PLACEHOLDER, '\0').trim();
  const isMessage = text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length >= MESSAGE.leastWords;
  if (isMessage && !text.startsWith('-') && !node.parent?.is('FieldDecl'))
    sheet.add('message', respelled(stringOf(node) ?? node, text), { body: node.parent });
}

function isSchema({ value }: Item): boolean {
  const callee = value?.role === 'call' && value.parent?.role === 'pair' ? pathOf(value) : [];
  return callee.length > 1 && SCHEMA_LIBRARIES.has(callee[0]?.name);
}

function addKey(sheet: FactSheet, item: Item, owner: string, isSetting: boolean): void {
  const { key, value, parts } = item;
  if (!key || !value || key.name === 'default') return;
  const details = { owner, value: valueOf(value), body: { start: parts[0]?.start ?? key.start, end: value.end } };
  if (isSchema(item))
    sheet.add('member', key, { ...details, required: !pathOf(value).some(({ name }) => OPTIONAL_SCHEMAS.has(name)) });
  else if (IN_JSON_SCHEMA.test(owner) && value.is('object') && option(itemsOf(value), 'description', 'type'))
    sheet.add('member', key, details);
  if (details.value !== undefined && (isSetting || fallbackOf(value))) sheet.add('setting', key, details);
}

/** Where a literal stands. Inside a function few are settings, and fewer still among the arguments of a call. */
type Nesting = 'top' | 'function' | 'argument';

function nestingIn(node: Syntax, outer: Nesting): Nesting {
  if (node.is('function') || node.is('Block')) return 'function';
  return node.is('arguments') && outer !== 'top' ? 'argument' : outer;
}

/** Literals under names, and the keys of schemas. */
export function addSettings(sheet: FactSheet, node: Syntax, owner: string, place: Nesting): void {
  const isNamed = node.is('function') || node.is('declaration') || node.is('ImplItem');
  // A struct's type says more than the variable that holds it.
  const struct = node.is('object') ? lastNameOf(structOf(node)).replace(/^Self$/, owner.split('.')[0] ?? '') : '';
  const path = struct || (isNamed ? dotted(owner, (node.childAfter('for') ?? node.child('name'))?.name) : owner);
  const hasKeys = node.is('object') || node.is('binding') || (node.is('arguments') && place === 'top' && !!owner);
  const [items, inner] = [hasKeys ? itemsOf(node) : [{ parts: node.children }], nestingIn(node, place)];
  const isUnpacking = node.role === 'binding' && items.some(({ key }) => !key);
  // Beside `query: z.string()`, the value of `limit: pageSize` is a schema too.
  const shared = items.some(isSchema) ? items.filter((item) => isBorrowed(item) && !isSchema(item)) : [];
  for (const { key, parts } of shared) sheet.add('member', key, { owner: path, body: parts[0]?.parent });
  for (const item of items) {
    const isConstant = node.is('object') ? place !== 'argument' : CONSTANT_NAME.test(item.key?.name ?? '');
    if (!isUnpacking) addKey(sheet, item, path, place === 'top' || !!struct || isConstant);
    for (const part of item.parts)
      if (part.children.length && !part.is('Attribute')) addSettings(sheet, part, dotted(path, item.key?.name), inner);
  }
}

/** A port with no name: in an address such as `:8080`, or given to what starts a server. */
export function addPorts(sheet: FactSheet, nodes: Syntax[], calls: CallSite[]): void {
  const given = calls.flatMap(({ method, places, options }) =>
    STARTS_SERVER.has(method) ? (option(options, 'port') ?? (method === 'listen' ? places[0] : undefined) ?? []) : [],
  );
  const ports = [
    ...given.map((node) => [portOf(`:${valueOf(node)}`), node] as const),
    ...nodes.filter(({ role }) => role === 'string').map((node) => [portOf(stringOf(node)?.name ?? ''), node] as const),
  ];
  for (const [value, node] of new Map(ports))
    if (value) sheet.add('setting', respelled(node, 'port'), { owner: LISTENER, value });
}
