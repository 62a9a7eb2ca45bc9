import type { Word } from './facts.js';
import { setOf } from './sheet.js';
import type { Syntax } from './syntax.js';

/** One of the things between commas: an argument, a parameter, a key with its value, a variable that is declared. */
export interface Item {
  parts: Syntax[];
  key?: Word;
  value?: Syntax;
}

export const words = (name: string): string[] =>
  name.split(/[\W_]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/).filter(Boolean);
export const kebabCase = (name: string): string => words(name).join('-').toLowerCase();
export const respelled = ({ start, end }: Word, name: string): Word => ({ name, start, end });
export const dotted = (owner: string, name = ''): string => (owner && name ? `${owner}.${name}` : owner || name);

const CASTS = setOf('as satisfies');

/** The expression inside parentheses, casts and the like. */
export function unwrap(node: Syntax | undefined): Syntax | undefined {
  if (node?.role === 'wrapper' || node?.children[0]?.type === 'DerefOp')
    return unwrap(node.children.findLast(({ role }) => role));
  return node?.role === 'binary' && CASTS.has(node.children[1]?.type ?? '') ? unwrap(node.children[0]) : node;
}

const OPENING_QUOTE = /^[a-zA-Z]{0,2}(#*)("""(?!$)|'''(?!$)|["'`])/;

/** What is between the quotes of a string. */
export function stringOf(wrapped: Syntax | undefined): Word | undefined {
  const node = unwrap(wrapped);
  if (node?.role !== 'string') return undefined;
  const [opening = '', hashes = '', quote = ''] = OPENING_QUOTE.exec(node.name) ?? [];
  const start = node.start + opening.length;
  const end = Math.max(start, node.end - quote.length - hashes.length);
  return { name: node.source.slice(start, end), start, end };
}

export const stringsIn = (node: Syntax | undefined): Word[] =>
  node?.find('string').flatMap((each) => stringOf(each) ?? []) ?? [];

function itemFrom(parts: Syntax[], isPair: boolean): Item {
  const mark = parts.findLast(({ role }) => role === 'equals') ?? parts.find(({ type }) => type === ':');
  if (!mark && !isPair) return { parts, value: parts.at(-1) };
  const first = parts.find(({ role, type }) => role || type === '[');
  const key = first?.role === 'name' ? first : first?.role === 'member' ? pathOf(first).at(-1) : stringOf(first);
  return { parts, key, value: mark && parts[parts.indexOf(mark) + 1] };
}

export function itemsOf(node: Syntax | undefined): Item[] {
  const items: Item[] = [];
  let parts: Syntax[] = [];
  for (const child of node?.children ?? []) {
    if (child.role === 'pair') items.push(itemFrom(child.children, true));
    else if (child.type !== ',') parts.push(child);
    else if (parts.length) items.push(itemFrom(parts, false));
    if (child.role === 'pair' || child.type === ',') parts = [];
  }
  return parts.length ? [...items, itemFrom(parts, false)] : items;
}

/** The keys of an object, and nothing for any other expression. */
export function keysOf(wrapped: Syntax | undefined): Item[] {
  const node = unwrap(wrapped);
  return node?.role === 'object' ? itemsOf(node) : [];
}

/** The names along `a.b().c` or `a::b`. A part that is no plain name is empty. */
export function pathOf(wrapped: Syntax | undefined): Word[] {
  const node = unwrap(wrapped);
  if (!node) return [];
  if (node.role === 'name') return [node];
  if (node.role !== 'member' && node.role !== 'call') return [respelled(node, '')];
  if (node.child('[') || node.child('Subscript')) return [...pathOf(node.children[0]), respelled(node, '')];
  const isPart = ({ role }: Syntax, index: number): boolean =>
    role === 'name' ||
    role === 'member' ||
    (role !== undefined && role !== 'arguments' && role !== 'type' && index === 0);
  return node.children.filter(isPart).flatMap(pathOf);
}

export const calleeOf = (node: Syntax | undefined): string[] => pathOf(node).map(({ name }) => name);
export const methodOf = (node: Syntax | undefined): string => pathOf(node).at(-1)?.name ?? '';
export const argumentsOf = (call: Syntax | undefined): Item[] => itemsOf(call?.child('arguments'));
export const placesOf = (call: Syntax | undefined): Syntax[] =>
  argumentsOf(call).flatMap(({ key, value }) => (key ? [] : (value ?? [])));

/** For `a.b()`, the expression `a`. */
export const receiverOf = (call: Syntax): Syntax | undefined => unwrap(call.child('member')?.children[0]);

/** The calls that follow in a chain: for `a()` in `a().b().c()`, the other two. */
export function chainAfter(call: Syntax): Syntax[] {
  const next = call.parent?.role === 'member' ? call.parent.parent : undefined;
  return next?.role === 'call' ? [next, ...chainAfter(next)] : [];
}

/** A call's keywords, and the keys of the objects that it is given. */
export const optionsOf = (call: Syntax | undefined): Item[] =>
  argumentsOf(call).flatMap((item) => (item.key ? item : keysOf(item.value)));

/** The value of the first key with this name, in any case. */
export const option = (items: Item[], name: string): Syntax | undefined =>
  items.find(({ key }) => key?.name.toLowerCase() === name)?.value;

/** The names of the types in an annotation. */
export const typesIn = (node: Syntax | undefined, kind: string): string[] | undefined =>
  node?.find(kind).map(({ name }) => name);
