import { DeclaredCommands } from './declared-commands.js';
import { DeclaredNames } from './declared-names.js';
import { DeclaredRoutes } from './declared-routes.js';
import { callSite } from './expressions.js';
import { addFlags } from './declared-flags.js';
import { joinsText } from './literals.js';
import { addServiceCall, addServiceNode, addToolArguments } from './declared-services.js';
import { addMessage, addPorts, addSettings } from './declared-settings.js';
import { dotted, type FactSheet } from './fact-sheet.js';
import type { Grammar, Syntax } from './syntax.js';

export { exampleFrom } from './examples.js';
export { parse } from './syntax.js';

/** Go and Cargo name a program by its path: `cmd/kit/main.go` and `src/bin/kit.rs` are both `kit`. */
const PROGRAM_PATH = /(?<=(?:^|\/)cmd\/)[^/]+(?=\/main\.go$)|(?<=(?:^|\/)src\/bin\/)[^/.]+(?=(?:\/main)?\.rs$)/;

export function readSource(sheet: FactSheet, grammar: Grammar, root: Syntax, nodes: Syntax[]): void {
  for (const node of nodes) {
    if (node.role === 'import' || node.role === 'call') grammar.addImports(sheet, node);
    if (node.role === 'string' || joinsText(node)) addMessage(sheet, node);
  }
  const declarations = new DeclaredNames(sheet, grammar);
  for (const node of root.children) declarations.visit(node, '');
  grammar.finish?.(sheet, root);
  const visible = new Set(sheet.facts.flatMap((fact) => (fact.visible ? dotted(fact.owner, fact.name) : [])));
  addSettings(sheet, root, '', 'top');
  for (const fact of sheet.facts) {
    if (fact.kind === 'parameter') fact.visible = visible.has(fact.owner);
    if (fact.kind === 'setting') fact.visible = visible.has(fact.owner.split('.')[0] || fact.name);
  }
  sheet.add('program', { name: PROGRAM_PATH.exec(sheet.path)?.[0] ?? '', start: 0, end: 0 }, { value: sheet.path });
  const calls = nodes.filter(({ role }) => role === 'call').map(callSite);
  const commands = new DeclaredCommands(sheet);
  commands.read(nodes, calls);
  addFlags(sheet, nodes, calls, commands);
  for (const call of calls) addServiceCall(sheet, call);
  for (const node of nodes) addServiceNode(sheet, node);
  addToolArguments(sheet);
  new DeclaredRoutes(sheet).read(nodes, calls);
  addPorts(sheet, nodes, calls);
}
