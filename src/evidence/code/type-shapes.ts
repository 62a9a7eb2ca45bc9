import { remember } from '../../base/collections.js';
import { type CodeToken, tokensOf } from './lex.js';

/** An interface, an object type or a class. */
export interface Shape {
  name: string;
  exported: boolean;
  /** The other types that it is made of. */
  parents: Set<string>;
  members: Map<string, { optional: boolean; start: number }>;
}

const OPENING = new Set(['{', '(', '[']);
const CLOSING = new Set(['}', ')', ']']);
const BEFORE_MEMBER = new Set([
  '{',
  ';',
  ',',
  '}',
  'readonly',
  'public',
  'static',
  'async',
  'get',
  'set',
  'abstract',
  'override',
]);
const AFTER_MEMBER = new Set(['?', ':', '(', '<', '=']);
const STATEMENTS = new Set(['export', 'import', 'const', 'let', 'function', 'interface', 'type', 'class', 'declare']);

export function shapesIn(text: string): Map<string, Shape> {
  const tokens = tokensOf(text);
  const shapes = new Map<string, Shape>();
  for (let at = 0; at < tokens.length; at++) {
    const [keyword, name] = [tokens[at]?.value ?? '', tokens[at + 1]];
    const isDeclaration =
      keyword === 'type'
        ? ['=', '<'].includes(tokens[at + 2]?.value ?? '')
        : keyword === 'interface' || keyword === 'class';
    if (!isDeclaration || name?.kind !== 'name') continue;
    const exported = tokens.slice(Math.max(0, at - 2), at).some(({ value }) => value === 'export');
    const shape = remember(shapes, name.value, (): Shape => ({
      name: name.value,
      exported,
      parents: new Set(),
      members: new Map(),
    }));
    at = readShape(tokens, at + 2, shape, keyword === 'type');
  }
  return shapes;
}

/** Returns the index of its last token. An alias may join several bodies. */
function readShape(tokens: readonly CodeToken[], first: number, shape: Shape, isAlias: boolean): number {
  const open: string[] = [];
  for (let at = first; at < tokens.length; at++) {
    const { value, kind, opensLine, start } = tokens[at] as CodeToken;
    const [previous = '', next = ''] = [tokens[at - 1]?.value, tokens[at + 1]?.value];
    if (OPENING.has(value)) open.push(value);
    else if (CLOSING.has(value)) {
      if (open.pop() === undefined) return at;
      if (open.length > 0 || value !== '}' || isAlias) continue;
      // Braces that the header goes on after were a type argument, and not the body.
      if (/^[>,{[|&]/.test(next)) shape.members.clear();
      else return at;
    } else if (open.length === 0) {
      if (value === ';' || (opensLine && STATEMENTS.has(value))) return at - 1;
      if (kind === 'name') shape.parents.add(value);
    } else if (
      open.length === 1 &&
      open[0] === '{' &&
      kind !== 'mark' &&
      AFTER_MEMBER.has(next) &&
      (opensLine || BEFORE_MEMBER.has(previous))
    ) {
      if (next !== '<' || previous !== ',')
        shape.members.set(kind === 'string' ? value.slice(1, -1) : value, { optional: next === '?', start });
    }
  }
  return tokens.length;
}

/** The keys of each object literal or type body in a piece of code, with their offsets. */
export function objectsIn(text: string): Map<string, number>[] {
  const tokens = tokensOf(text);
  const objects: Map<string, number>[] = [];
  const open: (Map<string, number> | undefined)[] = [];
  tokens.forEach(({ value, kind, opensLine, start }, at) => {
    const [previous = '', next = ''] = [tokens[at - 1]?.value, tokens[at + 1]?.value];
    if (OPENING.has(value)) open.push(value === '{' ? objects[objects.push(new Map()) - 1] : undefined);
    else if (CLOSING.has(value)) open.pop();
    else if (
      kind !== 'mark' &&
      (['{', ',', ';'].includes(previous) || opensLine) &&
      previous !== ':' &&
      [':', ',', '}', '?'].includes(next)
    )
      open.at(-1)?.set(kind === 'string' ? value.slice(1, -1) : value, kind === 'string' ? start + 1 : start);
  });
  return objects;
}
