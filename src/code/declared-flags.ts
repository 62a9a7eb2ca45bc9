import { type DeclaredCommands, withAliases } from './declared-commands.js';
import { type CallSite, callSite, chainedOptions, inKebabCase, type Item, itemsOf, keysOf } from './expressions.js';
import { option, partOf, stringOf, stringsIn, structOf, unwrap } from './expressions.js';
import type { Word } from './facts.js';
import { valueOf } from './literals.js';
import { type Details, matchesIn, setOf, type FactSheet } from './fact-sheet.js';
import type { Syntax } from './syntax.js';

const FLAG_CALLS = setOf('option requiredOption globalOption Option createOption add_argument');
const FLAG_TABLES = /(?:options|args|flags|builder)$/i;
const FLAG_TYPES = setOf('string boolean number array count enum');
const COMPARISONS = setOf('== === != !== in not');
const TESTS_FOR_WORD = setOf('includes has indexOf startsWith startswith HasPrefix strip_prefix starts_with');
/** A helper of the program's own, as in `getFlag(args, '--user')`. */
const READS_FLAG = /^(?:get|has|read|parse|take|find)_?[a-z]{0,9}_?(?:flag|opt|option|arg)$|^flag(?:_?value)?$/i;
const EFFECT_FLAG = /^(?:Flag|Options)\.(?:string|text|boolean|integer|float|choice|file|directory|path|date)$/;
/** `StringVarP`: `Var` takes a pointer first, and `P` a short name after the long one. */
const GO_FLAG = /^(?:String|Bool|Int|Uint|Float|Duration|Count|Func|(?=Var))(?:\d\d)?(?:Slice|Array)?(Var)?(P)?$/;
const DASHED = /(?<![\w<-]|\w\[)--?([a-zA-Z\d][\w.-]*)/dg;
const [WHOLE_FLAG, WHOLE_COMMAND] = [/^--?([a-zA-Z][\w-]*)=?$/dg, /^([a-z][\w:-]*)$/dg];
const COMMAND_VARIABLE = /^(?:args\.)?(?:\w*[cC]ommand|(?:sub_?)?[cC]md|sub)(?:\.as_str\(\))?$/;

const dashedIn = (nodes: (Syntax | undefined)[]): Word[] =>
  nodes.map(stringOf).flatMap((text) => (text?.name.startsWith('-') ? matchesIn(text, DASHED) : []));

export function addFlag(sheet: FactSheet, names: Word[], options: Item[], own: Details): void {
  const value = own.value ?? valueOf(option(options, 'default', 'default_value', 'default_value_t', 'value'));
  const required = own.required || valueOf(option(options, 'required', 'demandoption')) === 'true';
  for (const name of withAliases(names, options)) sheet.add('flag', name, { ...own, value, required });
  for (const name of stringsIn(option(options, 'env', 'envvar', 'envvars'))) sheet.add('variable', name, { value });
}

/** `arg === '--all'` declares a flag. Code that only passes `--all` to another program makes no such comparison. */
function readComparison(sheet: FactSheet, body: Syntax, sides: Syntax[], subject?: Syntax): void {
  const isCommand = COMMAND_VARIABLE.test(unwrap(subject)?.name ?? '');
  for (const text of sides.flatMap((side) => (side.is('list') ? side.children : side)).map(stringOf)) {
    sheet.add('flag', matchesIn(text, WHOLE_FLAG)[0], { body });
    if (isCommand) sheet.add('command', matchesIn(text, WHOLE_COMMAND)[0], { body });
  }
}

export function addFlags(sheet: FactSheet, nodes: Syntax[], calls: CallSite[], commands: DeclaredCommands): void {
  function add(node: Syntax, names: Word[], options: Item[], own: Details = {}): void {
    const body = node.child('arguments') ?? node;
    if (names.length) addFlag(sheet, names, options, { owner: commands.ownerOf(node), body, ...own });
  }

  /** `{ dryRun: { type: 'boolean' } }` of parseArgs, yargs and citty, and oclif's `{ force: Flags.boolean() }`. */
  function readTable(table: Syntax | undefined): void {
    for (const { key, value } of keysOf(table)) {
      const isOclif = value?.role === 'call' && value.name.startsWith('Flags.');
      const options = isOclif ? callSite(value).options : keysOf(value);
      const isFlag = isOclif || FLAG_TYPES.has(valueOf(option(options, 'type')));
      if (key && value && isFlag) add(value, [inKebabCase(key), key], options);
    }
  }

  /** typer makes a flag of each parameter that has an `Option`, or in a command a plain default. */
  function readTyper(list: Syntax, item: Item): void {
    const inside = item.parts.flatMap((part) => part.find('call')).map(callSite);
    const [name, call] = [partOf(item, 'name'), inside.find(({ method }) => ['Option', 'Argument'].includes(method))];
    if (!name || (call ? call.method !== 'Option' : !item.key || !commands.byNode.has(list.parent?.parent))) return;
    const given = call && call.node === item.value ? call.places[0] : item.key && item.value;
    const [dashed, value] = [dashedIn(call?.places ?? []), dashedIn([given]).length ? undefined : valueOf(given)];
    add(call?.node ?? name, dashed.length ? dashed : [inKebabCase(name)], call?.options ?? [], { value });
  }

  for (const { node, callee, method, places, options } of calls) {
    const go = /flag|^fs?$/i.test(callee.at(-2) ?? '') && GO_FLAG.exec(method);
    if (go) {
      const first = go[1] ? 1 : 0;
      const end = first + (go[2] ? 2 : 1);
      const value = places[end + 1] && valueOf(places[end]);
      if (places[end]) add(node, places.slice(first, end).flatMap(stringsIn), [], { value });
    } else if (FLAG_CALLS.has(method) && !node.above('parameters')) {
      const isYargs = method === 'option' && places[1]?.is('object') && !dashedIn(places).length;
      const all = node.is('NewExpression') ? [...options, ...chainedOptions(node)] : options;
      // commander takes the default last, after the description.
      const value = places.length > 2 && !sheet.path.endsWith('.py') ? valueOf(places.at(-1)) : undefined;
      const required = method === 'requiredOption';
      add(node, isYargs ? stringsIn(places[0]) : dashedIn(places), all, { value, required });
    } else if (method === 'new' && callee.at(-2) === 'Arg')
      add(node, stringsIn(option(chainedOptions(node), 'long')), chainedOptions(node));
    else if (node.name.startsWith('arg!') && method === 'arg') add(node, matchesIn(node, DASHED), chainedOptions(node));
    else if (method === 'options' || method === 'command') readTable(places[method === 'options' ? 0 : 2]);
    else if (EFFECT_FLAG.test(callee.join('.'))) add(node, stringsIn(places[0]), []);
    else if (READS_FLAG.test(method) || (TESTS_FOR_WORD.has(method) && /arg|flag|^a\./i.test(node.name)))
      readComparison(sheet, node, places);
  }
  const usesTyper = sheet.imports.some(({ module }) => module === 'typer');
  for (const node of nodes) {
    const { role, children } = node;
    const subject =
      role === 'case' &&
      (node.above('MatchExpression') ?? node.above('SwitchStatement') ?? node.above('MatchStatement'));
    if (subject) readComparison(sheet, node, children, subject.children[1]);
    if (role === 'operation' && COMPARISONS.has(children[1]?.name)) readComparison(sheet, node, children, children[0]);
    if (role === 'parameters' && usesTyper) for (const item of itemsOf(node)) readTyper(node, item);
    const keys = role === 'object' || role === 'binding' ? itemsOf(node) : [];
    if (keys.length && /cli\.\w+Flag$/.test(structOf(node)?.name ?? ''))
      add(node, stringsIn(option(keys, 'name')), keys);
    for (const { key, value } of keys) if (FLAG_TABLES.test(key?.name ?? '')) readTable(value);
  }
}
