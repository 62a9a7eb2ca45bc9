import type { Node } from 'jsonc-parser';
import { syntaxTree } from './json.js';

/** Adds and removes members of one top-level object by splicing the text, so every other byte stays. */
export function editMembers(
  text: string,
  field: string,
  added: ReadonlyMap<string, string>,
  removed: readonly string[],
): string {
  let edited = text;
  for (const [key, value] of added) edited = addMember(edited, field, key, value);
  for (const key of removed) edited = removeMember(edited, field, key);
  return edited;
}

const keyOf = (property: Node): string => String(property.children?.[0]?.value);
const endOf = (node: Node): number => node.offset + node.length;

/** As in JSON.parse, the last of two equal keys counts. */
function valueOf(root: Node | undefined, field: string): Node | undefined {
  return root?.children?.findLast((property) => keyOf(property) === field)?.children?.[1];
}

function splice(text: string, start: number, end: number, insert: string): string {
  return text.slice(0, start) + insert + text.slice(end);
}

/** The white space before an object's last member. */
function gapIn(text: string, object: Node): string {
  const before = text.slice(object.offset, object.children?.at(-1)?.offset ?? object.offset);
  return before.slice(before.trimEnd().length);
}

function addMember(text: string, field: string, key: string, value: string): string {
  const root = syntaxTree(text);
  if (!root) return text;
  const colon = text.includes('": ') || !text.includes('":') ? ': ' : ':';
  const member = `${JSON.stringify(key)}${colon}${JSON.stringify(value)}`;
  const outerGap = gapIn(text, root);
  const indent = outerGap.includes('\n') ? outerGap.slice(outerGap.lastIndexOf('\n') + 1) : '';
  const fresh = `{${outerGap}${indent}${member}${outerGap}}`;

  const object = valueOf(root, field);
  if (!object) {
    const last = root.children?.at(-1);
    const at = last ? endOf(last) : root.offset + 1;
    return splice(text, at, at, `${last ? ',' : ''}${outerGap}"${field}"${colon}${fresh}`);
  }
  const last = object.children?.at(-1);
  if (!last) return splice(text, object.offset, endOf(object), fresh);
  const gap = gapIn(text, object);
  const next = object.children?.find((property) => keyOf(property) > key);
  return next
    ? splice(text, next.offset, next.offset, `${member},${gap}`)
    : splice(text, endOf(last), endOf(last), `,${gap}${member}`);
}

function removeMember(text: string, field: string, key: string): string {
  const object = valueOf(syntaxTree(text), field);
  const members = object?.children ?? [];
  const index = members.findIndex((property) => keyOf(property) === key);
  const [previous, member, next] = [members[index - 1], members[index], members[index + 1]];
  if (!object || !member) return text;
  if (next) return splice(text, member.offset, next.offset, '');
  return previous ? splice(text, endOf(previous), endOf(member), '') : splice(text, object.offset, endOf(object), '{}');
}
