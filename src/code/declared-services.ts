import { type CallSite, chainAfter, itemsOf, lastNameOf, option, pathOf, stringOf, stringsIn } from './expressions.js';
import type { Word } from './facts.js';
import { fallbackOf, valueOf } from './literals.js';
import { matchesIn, respelled, setOf, type FactSheet } from './fact-sheet.js';
import type { Syntax } from './syntax.js';

const TOOL_CALL = /^(?:(?:register|add_?|define|New)\w*)?[tT]ool$/;
const METHODS = setOf('GET POST PUT PATCH DELETE HEAD OPTIONS');
const ANY_METHOD = setOf('ALL ANY ROUTE API_ROUTE HANDLE HANDLEFUNC WEBSOCKET');
const HANDLERS = setOf('function name member call');
const HTTP_CLIENT = /client|axios|request|http$|^api$/i;
/** With two steps or more, since a browser's code asks for its `/login` in the same way. */
const COMPARES_ADDRESS = /^(?:\w+\.){0,3}(?:path(?:name)?|url) ===? ["'](?:\/[\w-]+){2,}["']$/i;
const ENVIRONMENTS = setOf('env environ');
const VARIABLE_CALL = /(?:^|\.)(?:[gG]etenv|LookupEnv|(?:environ|env)\.(?:get|var|var_os))$/;

/** A client has calls of the same names, but gives them no handler, and waits for the answer. */
function addRoute(sheet: FactSheet, { node, callee, method, places, options }: CallSite, decorated?: Syntax): void {
  const [written, last] = [stringOf(places[0]), places.at(-1)];
  const [path] = matchesIn(written, /^(?:[A-Z]+ )?(\/[^\s$]*)$/dg);
  const isClient =
    node.parent?.is('wrapper') || (HTTP_CLIENT.test(callee.at(-2) ?? '') && METHODS.has(method.toUpperCase()));
  if (!path || !(decorated ?? (last?.is('function') || (HANDLERS.has(last?.role) && !isClient)))) return;
  const lists = [option(options, 'methods'), chainAfter(node).find((next) => lastNameOf(next) === 'Methods')];
  const named = [...lists.flatMap(stringsIn), ...(last?.is('call') && method === 'route' ? pathOf(last) : [])];
  const words = [method.replace(/^add_/, ''), written?.name.split(' ')[0] ?? '', ...named.map(({ name }) => name)];
  const methods = words.map((word) => word.toUpperCase()).filter((word) => METHODS.has(word));
  for (const owner of methods.length ? methods : ['']) sheet.add('route', path, { owner, body: decorated ?? last });
}

function addVariable(sheet: FactSheet, name: Word | undefined, node: Syntax): void {
  const isFirst = node.parent?.children[0] === node;
  if ((isFirst && node.parent.role === 'binding') || !/^[A-Z][A-Z\d_]+$/.test(name?.name ?? '')) return;
  const fallback = fallbackOf(node) ?? fallbackOf(chainAfter(node)[0] ?? (isFirst ? node.parent : undefined));
  sheet.add('variable', name, { value: valueOf(fallback), body: node.parent });
}

/** NestJS leaves out the first slash. */
function addWrittenRoute(sheet: FactSheet, path: Syntax | undefined, method: string | undefined, body?: Syntax): void {
  const [written, owner] = [stringOf(path), method?.toUpperCase() ?? ''];
  if (written && METHODS.has(owner))
    sheet.add('route', respelled(written, written.name.replace(/^\/?/, '/')), { owner, body });
}

/** The MCP tools, routes and environment variables that a call declares or reads. */
export function addServiceCall(sheet: FactSheet, call: CallSite): void {
  const { node, callee, method, places, options } = call;
  const holder = node.is('Decorator') ? node.parent : node.is('MetaItem') ? node.parent?.parent : undefined;
  const decorated = holder?.child('function');
  if (TOOL_CALL.test(method)) {
    const name = stringOf(places[0]) ?? stringOf(option(options, 'name')) ?? decorated?.child('name');
    if (!name?.name.includes(' ')) sheet.add('tool', name, { body: decorated ?? node.child('arguments') });
  } else if (VARIABLE_CALL.test(callee.slice(-2).join('.'))) addVariable(sheet, stringOf(places[0]), node);
  else if (node.parent?.is('Decorator')) addWrittenRoute(sheet, places[0], method, node.parent.parent);
  else if (option(options, 'method') && option(options, 'path', 'url')) {
    // Given to anything but a `route`, these keys describe a request.
    if (/route$/i.test(method))
      addWrittenRoute(sheet, option(options, 'path', 'url'), valueOf(option(options, 'method')), node);
  } else if (METHODS.has(method.toUpperCase().replace(/^ADD_/, '')) || ANY_METHOD.has(method.toUpperCase()))
    addRoute(sheet, call, decorated);
}

/**
 * Those that are written as `env.NAME`, taken apart from `process.env`, or given as `{ name, inputSchema }`, and the
 * routes of a server that compares the address by hand.
 */
export function addServiceNode(sheet: FactSheet, node: Syntax): void {
  if (node.role === 'operation' && COMPARES_ADDRESS.test(node.name))
    sheet.add('route', stringOf(node.children.at(-1)), { body: node });
  if (node.role === 'member' && ENVIRONMENTS.has(lastNameOf(node.children[0])))
    addVariable(sheet, stringsIn(node.children.at(-1))[0] ?? pathOf(node).at(-1), node);
  if (node.type === 'PatternProperty' && node.parent?.parent?.childAfter('equals')?.name === 'process.env')
    sheet.add('variable', node.child('name'), { value: valueOf(node.childAfter('equals')), body: node });
  const keys = node.role === 'object' && !TOOL_CALL.test(lastNameOf(node.parent?.parent)) ? itemsOf(node) : [];
  const schema = option(keys, 'inputschema', 'input_schema') ?? (option(keys, 'handler') && option(keys, 'schema'));
  if (schema ?? node.parent?.children[0]?.name === 'mcp.Tool')
    sheet.add('tool', stringOf(option(keys, 'name')), { body: node });
}
