import type { Word } from './facts.js';
import { respelled, wordAt } from './fact-sheet.js';
import type { Syntax } from './syntax.js';

/** One of the things between commas: an argument, a parameter, a key with its value, a variable that is declared. */
export interface Item {
  parts: Syntax[];
  key?: Word;
  value?: Syntax;
}

export interface CallSite {
  node: Syntax;
  callee: string[];
  /** The last name of the callee. */
  method: string;
  places: Syntax[];
  /** Its keywords, and the keys of the objects that it is given. */
  options: Item[];
}

const WORD_BOUNDARY = /[\W_]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/;
const OPENING_QUOTE = /^[a-zA-Z]{0,2}(#*)("""(?!$)|'''(?!$)|["'`])/;

export const inKebabCase = (word: Word): Word =>
  respelled(word, word.name.split(WORD_BOUNDARY).filter(Boolean).join('-').toLowerCase());

/** The expression inside parentheses, casts and the like. */
export function unwrap(node: Syntax | undefined): Syntax | undefined {
  if (node?.role === 'wrapper' || node?.children[0]?.is('DerefOp'))
    return unwrap(node.children.findLast((it) => it.role));
  return node?.role === 'operation' && (node.child('as') ?? node.child('satisfies')) ? unwrap(node.children[0]) : node;
}

/** What is between the quotes of a string. */
export function stringOf(node: Syntax | undefined): Word | undefined {
  if (node?.role !== 'string') return undefined;
  const [opening = '', hashes = '', quote = ''] = OPENING_QUOTE.exec(node.name) ?? [];
  return wordAt(node.name.slice(opening.length, -quote.length - hashes.length), node.start + opening.length);
}

export const stringsIn = (node?: Syntax): Word[] => node?.find('string').flatMap((each) => stringOf(each) ?? []) ?? [];

function itemFrom(parts: Syntax[], isPair = false): Item {
  const mark = parts.findLast(({ role }) => role === 'equals') ?? parts.find(({ type }) => type === ':');
  if (!mark && !isPair) return { parts, value: unwrap(parts.at(-1)) };
  const first = parts.find(({ role, type }) => role ?? type === '[');
  const key = first?.role === 'name' || first?.role === 'member' ? pathOf(first).at(-1) : stringOf(first);
  return { parts, key, value: mark && unwrap(parts[parts.indexOf(mark) + 1]) };
}

export function itemsOf(node: Syntax | undefined): Item[] {
  const groups: Syntax[][] = [[]];
  for (const child of node?.children ?? []) {
    if (child.role === 'pair') groups.push(child.children, []);
    else if (child.type === ',') groups.push([]);
    else groups.at(-1)?.push(child);
  }
  return groups.flatMap((parts) => (parts[0] ? itemFrom(parts, parts[0].parent !== node) : []));
}

export const keysOf = (node: Syntax | undefined): Item[] => (node?.role === 'object' ? itemsOf(node) : []);
export const partOf = ({ parts }: Item, kind: string): Syntax | undefined => parts.find((part) => part.is(kind));

/** A key whose value is made elsewhere, as in `{ a, b: other, c: make() }`. It may be a function or a schema. */
export const isBorrowed = (item: Item): boolean =>
  !!item.key &&
  !partOf(item, 'spread') &&
  (item.parts.length === 1 || ['name', 'member', 'call'].some((role) => item.value?.is(role)));

/** The value of the first key that has one of these names, in any case. */
export const option = (items: Item[], ...names: string[]): Syntax | undefined =>
  items.find(({ key }) => key && names.includes(key.name.toLowerCase()))?.value;

/** The names along `a.b().c` or `a::b`. A part that is no plain name is empty. */
export function pathOf(wrapped: Syntax | undefined): Word[] {
  // Go's grammar reads `a == b.c` as `(a == b).c`.
  const node = wrapped?.is('BinaryExp') || wrapped?.is('UnaryExp') ? wrapped.children.at(-1) : unwrap(wrapped);
  if (!node?.is('member') && !node?.is('call')) return node ? [node.is('name') ? node : respelled(node, '')] : [];
  const [first, ...rest] = node.children.filter(({ role, type }) => role ?? (type === '[' || type === 'Subscript'));
  const path = first?.is('arguments') ? [] : pathOf(first);
  if (rest[0] && !rest[0].role) path.push(respelled(node, ''));
  else for (const part of rest) if (part.is('name')) path.push(part);
  return path;
}

export const lastNameOf = (node: Syntax | undefined): string => pathOf(node).at(-1)?.name ?? '';

export function callSite(node: Syntax): CallSite {
  const [callee, items] = [pathOf(node).map(({ name }) => name), itemsOf(node.child('arguments'))];
  const places = items.flatMap(({ key, value }) => (key || !value ? [] : value));
  const options = items.flatMap((item) => (item.key ? item : keysOf(item.value)));
  return { node, callee, method: callee.at(-1) ?? '', places, options };
}

/** The calls that follow in a chain: for `a()` in `a().b().c()`, the other two. */
export function chainAfter(call: Syntax): Syntax[] {
  const next = call.parent?.role === 'member' ? call.parent.parent : undefined;
  return next?.role === 'call' ? [next, ...chainAfter(next)] : [];
}

/** The calls of a builder up to its next command, such as `.alias('x')`, as if they were keys. */
export function chainedOptions(call: Syntax): Item[] {
  const next = call.parent?.is('member') && call.parent.parent?.is('call') ? callSite(call.parent.parent) : undefined;
  if (!next || next.method === 'command') return [];
  return [{ parts: [], key: respelled(next.node, next.method), value: next.places[0] }, ...chainedOptions(next.node)];
}

/** The type before a struct's braces. An item of a Go slice, as in `[]User{{…}}`, gets the slice's type. */
export function structOf({ parent }: Syntax): Syntax | undefined {
  if (parent?.type === 'LiteralValue') return structOf(parent);
  return parent?.type === 'TypedLiteral' || parent?.type === 'StructExpression' ? parent.children[0] : undefined;
}
