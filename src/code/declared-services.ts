import { decoratedBy } from './declared-routes.js';
import {
  type CallSite,
  callSite,
  chainAfter,
  itemsOf,
  lastNameOf,
  option,
  pathOf,
  stringOf,
  stringsIn,
} from './expressions.js';
import type { Fact, Word } from './facts.js';
import { fallbackOf, valueOf } from './literals.js';
import { setOf, type FactSheet } from './fact-sheet.js';
import type { Syntax } from './syntax.js';

const TOOL_CALL = /^(?:(?:register|add_?|define|New)\w*)?[tT]ool$/;
const ARGUMENT_OF_GO = /^mcp\.With(?:String|Number|Boolean|Array|Object)\(/;
const ENVIRONMENTS = setOf('env environ');
const VARIABLE_CALL = /(?:^|\.)(?:[gG]etenv|LookupEnv|(?:environ|env)\.(?:get|var|var_os))$/;

const isOwnOption = ({ name }: Syntax): boolean => !name.startsWith('mcp.');

function defaultAmong(options: Syntax[]): string | undefined {
  const given = options.find(({ name }) => name.startsWith('mcp.Default'));
  return given && valueOf(callSite(given).places[0]);
}

function addVariable(sheet: FactSheet, name: Word | undefined, node: Syntax): void {
  const isFirst = node.parent?.children[0] === node;
  if ((isFirst && node.parent.role === 'binding') || !/^[A-Z][A-Z\d_]+$/.test(name?.name ?? '')) return;
  const fallback = fallbackOf(node) ?? fallbackOf(chainAfter(node)[0] ?? (isFirst ? node.parent : undefined));
  sheet.add('variable', name, { value: valueOf(fallback), body: node.parent });
}

/** The MCP tools and environment variables that a call declares or reads. */
export function addServiceCall(sheet: FactSheet, { node, callee, method, places, options }: CallSite): void {
  const decorated = decoratedBy(node);
  if (TOOL_CALL.test(method)) {
    const name = stringOf(places[0]) ?? stringOf(option(options, 'name')) ?? decorated?.child('name');
    // In Go, an option such as `withPaging()` may give the tool arguments, as a parent gives a type members.
    const types = method === 'NewTool' ? places.slice(1).filter(isOwnOption).map(lastNameOf) : undefined;
    if (!name?.name.includes(' ')) sheet.add('tool', name, { body: decorated ?? node.child('arguments'), types });
    for (const given of places.filter(({ name }) => ARGUMENT_OF_GO.test(name)))
      sheet.add('member', stringsIn(given)[0], { body: given, value: defaultAmong(callSite(given).places) });
  } else if (VARIABLE_CALL.test(callee.slice(-2).join('.'))) addVariable(sheet, stringOf(places[0]), node);
}

/** Variables written as `env.NAME` or `const { NAME } = process.env`, and tools written as `{ name, inputSchema }`. */
export function addServiceNode(sheet: FactSheet, node: Syntax): void {
  if (node.role === 'member' && ENVIRONMENTS.has(lastNameOf(node.children[0])))
    addVariable(sheet, stringsIn(node.children.at(-1))[0] ?? pathOf(node).at(-1), node);
  if (node.type === 'PatternProperty' && node.parent?.parent?.childAfter('equals')?.name === 'process.env')
    sheet.add('variable', node.child('name'), { value: valueOf(node.childAfter('equals')), body: node });
  const keys = node.role === 'object' && !TOOL_CALL.test(lastNameOf(node.parent?.parent)) ? itemsOf(node) : [];
  const schema = option(keys, 'inputschema', 'input_schema') ?? (option(keys, 'handler') && option(keys, 'schema'));
  if (schema ?? node.parent?.children[0]?.name === 'mcp.Tool')
    sheet.add('tool', stringOf(option(keys, 'name')), { body: node });
}

/** The keys of a tool's schema, and the parameters of its function, are its members. */
export function addToolArguments(sheet: FactSheet): void {
  const tools = sheet.facts.filter(({ kind }) => kind === 'tool');
  const all = tools.length > 0 ? sheet.facts.filter(({ kind }) => kind === 'member' || kind === 'parameter') : [];
  const depthOf = (fact: Fact): number => fact.owner.split('.').length;
  for (const { name: owner, body = { start: 0, end: 0 } } of tools) {
    const inside = all.filter(({ start }) => start > body.start && start < body.end);
    const top = inside.reduce((least, fact) => Math.min(least, depthOf(fact)), Infinity);
    for (const fact of inside.filter((one) => depthOf(one) === top))
      sheet.add('member', fact, { owner, body: fact.body, value: fact.value });
  }
}
