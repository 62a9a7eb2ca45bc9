import {
  calleeOf,
  chainAfter,
  itemsOf,
  methodOf,
  option,
  optionsOf,
  pathOf,
  placesOf,
  respelled,
  stringOf,
  stringsIn,
  unwrap,
} from './expressions.js';
import type { Word } from './facts.js';
import { fallbackOf, valueOf } from './literals.js';
import { setOf, type Sheet } from './sheet.js';
import type { Syntax } from './syntax.js';

/** How a program is reached other than by its command line: MCP tools, routes and environment variables. */

const TOOL_CALLS = setOf('tool Tool registerTool addTool add_tool defineTool NewTool');
const METHODS = setOf('GET POST PUT PATCH DELETE HEAD OPTIONS');
const ANY_METHOD = setOf('ALL ANY ROUTE API_ROUTE HANDLE HANDLEFUNC WEBSOCKET');
const ENVIRONMENTS = setOf('env environ Env');
const VARIABLE_CALLS = /(?:^|\.)(?:[gG]etenv|LookupEnv|(?:environ|env)\.(?:get|pop|var|var_os)|(?:option_)?env)$/;

/** The function under a decorator or an attribute. */
const decoratedBy = (call: Syntax): Syntax | undefined =>
  (call.type === 'Decorator' ? call.parent : call.type === 'MetaItem' ? call.parent?.parent : undefined)?.child(
    'function',
  );

function addTool(sheet: Sheet, call: Syntax): void {
  const handler = decoratedBy(call);
  const name = stringOf(placesOf(call)[0]) ?? stringOf(option(optionsOf(call), 'name')) ?? handler?.child('name');
  if (!name?.name.includes(' ')) sheet.add('tool', name, { body: handler ?? call.child('arguments') });
}

function addRoute(sheet: Sheet, call: Syntax, verb: string): void {
  const [first, ...rest] = placesOf(call);
  const [written, handler] = [stringOf(first), decoratedBy(call)];
  // Go writes the method before the path.
  const [, prefix = '', path] = /^([A-Z]+ )?(\/\S*)$/.exec(written?.name ?? '') ?? [];
  const isServed =
    handler ?? (verb === 'ROUTE' || ['function', 'name', 'member', 'call'].includes(unwrap(rest.at(-1))?.role ?? ''));
  const isClient =
    /client|axios|request|http$|^api$/i.test(calleeOf(call).at(-2) ?? '') &&
    METHODS.has(verb) &&
    unwrap(rest.at(-1))?.role !== 'function';
  if (
    !written ||
    !path ||
    !isServed ||
    (!handler && isClient) ||
    call.parent?.type === 'AwaitExpression' ||
    first?.child('placeholder')
  )
    return;
  const listed = [
    option(optionsOf(call), 'methods'),
    ...chainAfter(call)
      .filter((next) => methodOf(next) === 'Methods')
      .map((next) => next.child('arguments')),
  ];
  const named = METHODS.has(verb)
    ? [verb]
    : [
        prefix.trim(),
        ...listed.flatMap(stringsIn).map(({ name }) => name),
        ...(rest[0]?.role === 'call' ? calleeOf(rest[0]) : []),
      ];
  const methods = named.map((name) => name.toUpperCase()).filter((name) => METHODS.has(name));
  for (const owner of methods.length ? methods : [''])
    sheet.add(
      'route',
      { ...written, name: path, start: written.start + prefix.length },
      { owner, body: handler ?? call.child('arguments') },
    );
}

function addVariable(sheet: Sheet, name: Word | undefined, node: Syntax): void {
  const isWritten = node.parent?.role === 'binding' && node.parent.children[0] === node;
  const fallback =
    fallbackOf(node) ??
    (node.parent?.role === 'binary' && node.parent.children[0] === node ? fallbackOf(node.parent) : undefined);
  if (!isWritten && /^[A-Z][A-Z\d_]+$/.test(name?.name ?? ''))
    sheet.add('variable', name, { value: valueOf(fallback), body: node.parent });
}

export function addServices(sheet: Sheet, nodes: Syntax[]): void {
  for (const node of nodes) {
    if (node.role === 'call') {
      const callee = calleeOf(node);
      const verb = callee.at(-1)?.toUpperCase() ?? '';
      if (TOOL_CALLS.has(callee.at(-1) ?? '')) addTool(sheet, node);
      else if (VARIABLE_CALLS.test(callee.join('.'))) addVariable(sheet, stringOf(placesOf(node)[0]), node);
      else if (METHODS.has(verb) || ANY_METHOD.has(verb)) addRoute(sheet, node, verb);
    } else if (node.role === 'member' && ENVIRONMENTS.has(methodOf(node.children[0]))) {
      addVariable(sheet, stringsIn(node.children.at(-1))[0] ?? pathOf(node).at(-1), node);
    } else if (node.type === 'VariableDeclaration' && node.after('equals')?.name === 'process.env') {
      for (const key of node.find('PatternProperty'))
        sheet.add('variable', key.child('name'), { value: valueOf(key.after('equals')), body: key });
    } else if (
      node.role === 'object' &&
      !TOOL_CALLS.has(node.parent?.role === 'arguments' ? methodOf(node.parent.parent) : '')
    ) {
      const keys = itemsOf(node);
      const isTool =
        option(keys, 'inputschema') ?? option(keys, 'input_schema') ?? node.parent?.children[0]?.name === 'mcp.Tool';
      if (isTool) sheet.add('tool', stringOf(option(keys, 'name')), { body: node });
      const [method, path] = [
        valueOf(option(keys, 'method'))?.toUpperCase(),
        stringOf(option(keys, 'url') ?? option(keys, 'path')),
      ];
      if (method && path?.name.startsWith('/') && keys.some(({ key }) => key?.name === 'handler'))
        sheet.add('route', respelled(path, path.name), { owner: method, body: node });
    }
  }
}
