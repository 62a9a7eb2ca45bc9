import { type Item, itemsOf, lastNameOf, pathOf, stringOf, structOf } from './expressions.js';
import { fallbackOf, joinsText, textOf, valueOf } from './literals.js';
import { dotted, respelled, setOf, type Sheet } from './sheet.js';
import type { Syntax } from './syntax.js';

const MESSAGE = { leastWords: 3, mostCharacters: 1_000 };
const FORMAT_PLACEHOLDER = /%(?:\(\w+\))?[-+#\d.]*[sdvqwfrxT]\b|\{[\w.:?#!<>]*\}/g;
const SCHEMA_LIBRARIES = setOf('z v t zod yup Joi Type Schema S');
const OPTIONAL_SCHEMAS = setOf('optional Optional nullish default catch');
const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;

export function addMessage(sheet: Sheet, node: Syntax): void {
  if (joinsText(node.parent) || node.name.length > MESSAGE.mostCharacters || !node.name.includes(' ')) return;
  const text = textOf(node).replace(FORMAT_PLACEHOLDER, '\0').trim();
  const isMessage = text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length >= MESSAGE.leastWords;
  if (isMessage && !text.startsWith('-') && !node.parent?.is('FieldDecl'))
    sheet.add('message', respelled(stringOf(node) ?? node, text), { body: node.parent });
}

function addKey(sheet: Sheet, { key, value, parts }: Item, owner: string, isSetting: boolean): void {
  if (!key || !value || key.name === 'default') return;
  const details = { owner, value: valueOf(value), body: { start: parts[0]?.start ?? key.start, end: value.end } };
  const callee = value.role === 'call' && value.parent?.role === 'pair' ? pathOf(value) : [];
  const required = !callee.some(({ name }) => OPTIONAL_SCHEMAS.has(name));
  if (SCHEMA_LIBRARIES.has(callee[0]?.name)) sheet.add('member', key, { ...details, required });
  if (details.value !== undefined && (isSetting || fallbackOf(value))) sheet.add('setting', key, details);
}

/** Literals under names, and the keys of schemas. In a function, most literals are only steps of its work. */
export function addSettings(sheet: Sheet, node: Syntax, owner: string, place: 'top' | 'function' | 'argument'): void {
  const isNamed = node.role === 'function' || node.role === 'declaration' || node.type === 'ImplItem';
  // A struct's type says more than the variable that holds it.
  const struct = node.role === 'object' ? lastNameOf(structOf(node)).replace(/^Self$/, owner.split('.')[0] ?? '') : '';
  const path = struct || (isNamed ? dotted(owner, (node.childAfter('for') ?? node.child('name'))?.name) : owner);
  const hasKeys = node.is('object') || node.is('binding') || (node.is('arguments') && place === 'top' && !!owner);
  const inner =
    node.is('function') || node.is('Block') ? 'function' : node.is('arguments') && place !== 'top' ? 'argument' : place;
  const items = hasKeys ? itemsOf(node) : [{ parts: node.children }];
  const isUnpacking = node.role === 'binding' && items.some(({ key }) => !key);
  for (const item of items) {
    const isConstant =
      node.role === 'object' ? place !== 'argument' || !!struct : CONSTANT_NAME.test(item.key?.name ?? '');
    if (!isUnpacking) addKey(sheet, item, path, place === 'top' || isConstant);
    for (const part of item.parts)
      if (part.children.length && !part.is('Attribute')) addSettings(sheet, part, dotted(path, item.key?.name), inner);
  }
}
