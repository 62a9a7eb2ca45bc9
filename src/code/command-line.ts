import type { Span } from '../base/lines.js';
import {
  calleeOf,
  chainAfter,
  type Item,
  itemsOf,
  kebabCase,
  keysOf,
  methodOf,
  option,
  optionsOf,
  pathOf,
  placesOf,
  receiverOf,
  respelled,
  stringOf,
  stringsIn,
  unwrap,
} from './expressions.js';
import type { Word } from './facts.js';
import { valueOf } from './literals.js';
import { type Details, setOf, type Sheet, wordsMatching } from './sheet.js';
import type { Syntax } from './syntax.js';

/** Commands and flags. Libraries differ in names more than in shape, so each shape is read once for all of them. */

const ALIAS_KEYS = setOf('alias aliases visible_alias visible_aliases short char shorthand');
const DEFAULT_KEYS = ['default', 'default_value', 'default_value_t', 'defaultvalue', 'value'];
const COMMAND_CALLS = setOf('command Command createCommand add_parser group add_typer NewFlagSet');
const FLAG_CALLS = setOf('option requiredOption globalOption Option createOption add_argument addoption');
const FLAG_TABLES = setOf('options args flags builder');
/** Keys that only the description of a flag has, besides `type`. */
const FLAG_TYPES = setOf('string boolean number array count enum');
const GO_FLAG =
  /^(?:String|Bool|Int|Uint|Float|Duration|Count|IP|Func|Text|(?=Var))(?:\d\d)?(?:Slice|Array|ToString)?(Var)?(P)?$/;
const TESTS_FOR_WORD = setOf('includes has indexOf startsWith startswith HasPrefix contains strip_prefix starts_with');
const DASHED = /(?<![\w<[-])--?(?:\[no-\])?([a-zA-Z\d][\w.-]*)/dg;
const FIRST_WORD = /^([a-zA-Z][\w:.-]*)/dg;
const COMMAND_VARIABLE = /^(?:\w*[cC]ommand|(?:sub_?)?[cC]md|sub|verb|(?:os\.|sys\.|process\.)?[aA]rg[sv]\[\d\])$/;

const within = (word: Word | undefined, pattern: RegExp): Word[] =>
  word ? wordsMatching(word.name, pattern, word.start) : [];
const dashedIn = (nodes: (Syntax | undefined)[]): Word[] =>
  nodes.map(stringOf).flatMap((text) => (text?.name.startsWith('-') ? within(text, DASHED) : []));
/** The calls of a builder, such as `.alias('x')`, as if they were keys. */
const asOptions = (calls: Syntax[]): Item[] =>
  calls.map((call) => ({ parts: [], key: pathOf(call).at(-1), value: placesOf(call)[0] }));

/** Adds a command or a flag under each of its names and aliases. */
export function addSpellings(
  sheet: Sheet,
  kind: 'command' | 'flag',
  names: Word[],
  options: Item[],
  details: Details,
): void {
  const aliases = options.filter(
    ({ key }) =>
      ALIAS_KEYS.has(key?.name.toLowerCase() ?? '') && (kind === 'flag' || key?.name.toLowerCase() !== 'short'),
  );
  const value =
    details.value ?? DEFAULT_KEYS.map((key) => valueOf(option(options, key))).find((found) => found !== undefined);
  const required =
    details.required || valueOf(option(options, 'required') ?? option(options, 'demandoption')) === 'true';
  for (const name of [...names, ...aliases.flatMap((alias) => stringsIn(alias.value))])
    sheet.add(kind, name, kind === 'flag' ? { ...details, value, required } : details);
  for (const key of ['env', 'envvar', 'envvars'])
    for (const name of stringsIn(option(options, key))) sheet.add('variable', name, { value });
}

/** For Go, the type of a struct literal, which the items of a slice leave out. */
function structType(object: Syntax): string {
  return object.parent?.role === 'object'
    ? structType(object.parent)
    : object.parent?.type === 'TypedLiteral'
      ? (object.parent.children[0]?.name ?? '')
      : '';
}

class CommandLine {
  /** The command that a node declares, and the one that a variable last held before an offset. */
  private readonly declared = new Map<Syntax, string>();
  private readonly variables = new Map<string, { start: number; command: string }[]>();
  private readonly usesClap: boolean;

  constructor(private readonly sheet: Sheet) {
    this.usesClap = sheet.imports.some(
      ({ module, name }) => module.startsWith('clap') && (name === 'Command' || name === '*'),
    );
  }

  private heldBy(variable: Word | undefined): string | undefined {
    const held = this.variables.get(variable?.name ?? '');
    return (held?.findLast(({ start }) => start < (variable?.start ?? 0)) ?? held?.[0])?.command;
  }

  /** The command that an expression stands for: one in its chain, or in the variable that starts it. */
  private commandOf(node: Syntax | undefined): string | undefined {
    if (node?.role !== 'call') return this.heldBy(pathOf(node)[0]);
    return (
      this.declared.get(node) ??
      (node.child('member') ? this.commandOf(receiverOf(node)) : this.heldBy(pathOf(node)[0]))
    );
  }

  /** The command whose declaration holds a node. */
  private around(node: Syntax): string | undefined {
    const { parent } = node;
    if (!parent) return undefined;
    const call = node.role === 'arguments' && /^(?:arg|args|subcommand|addOption|addCommand)$/.test(methodOf(parent));
    return (
      (call
        ? this.commandOf(parent)
        : parent.role === 'member' || node.role === 'member'
          ? undefined
          : this.declared.get(parent)) ?? this.around(parent)
    );
  }

  private addCommand(node: Syntax, [name, ...more]: Word[], options: Item[], owner: string | undefined): void {
    if (!name) return;
    const [decorated, whole] = [node.type === 'Decorator' ? node.parent : undefined, chainAfter(node).at(-1) ?? node];
    addSpellings(this.sheet, 'command', [name, ...more], options, {
      owner: owner ?? this.around(decorated ?? node) ?? '',
      body: decorated ?? whole,
    });
    this.declared.set(decorated ?? node, name.name);
    let holder = whole.parent;
    while (holder?.role === 'wrapper' || holder?.role === 'unary') holder = holder.parent;
    const variable = (decorated?.child('function') ?? (holder?.role === 'binding' ? holder : undefined))?.child('name');
    if (variable) this.hold(variable, name.name);
  }

  private hold({ name, start }: Word, command: string): void {
    if (!this.variables.has(name)) this.variables.set(name, []);
    this.variables.get(name)?.push({ start, command });
  }

  readCommand(node: Syntax): void {
    if (node.role === 'object') {
      const [keys, type] = [itemsOf(node), structType(node)];
      const isModule =
        option(keys, 'command') && keys.some(({ key }) => key?.name === 'handler' || key?.name === 'builder');
      const title = type.endsWith('.Command')
        ? (option(keys, 'use') ?? option(keys, 'name'))
        : isModule
          ? option(keys, 'command')
          : option(keysOf(option(keys, 'meta')), 'name');
      const isCitty = option(keys, 'meta') && node.above('call')?.children[0]?.name === 'defineCommand';
      if (type || isModule || isCitty)
        this.addCommand(
          node,
          stringsIn(title).flatMap((text) => within(text, FIRST_WORD)),
          keys,
          undefined,
        );
      for (const { key } of keysOf(option(keys, 'subcommands')))
        this.sheet.add('command', key, { owner: this.declared.get(node) ?? '' });
      return;
    }
    const callee = calleeOf(node);
    const [method = '', isDecorator] = [callee.at(-1), node.type === 'Decorator'];
    if (method === 'add_subparsers' || method.endsWith('_group')) {
      const [variable, command] = [node.parent?.child('name'), this.commandOf(node)];
      if (variable && node.parent?.role === 'binding') this.hold(variable, command ?? '');
    }
    const isClap = callee.at(-2) === 'Command' && method === 'new' && (this.usesClap || callee[0] === 'clap');
    const isOther =
      (method === 'group' && !isDecorator) ||
      (method === 'Command' && node.type !== 'NewExpression') ||
      callee[0] === 'Deno';
    if (!isClap && (!COMMAND_CALLS.has(method) || isOther)) return;
    const chain = chainAfter(node);
    const end = chain.findIndex((call) => methodOf(call) === 'command');
    const options = [...optionsOf(node), ...asOptions(end === -1 ? chain : chain.slice(0, end))];
    const [first] = placesOf(node);
    const titles = first?.role === 'list' ? stringsIn(first) : [stringOf(first) ?? stringOf(option(options, 'name'))];
    const names = titles.flatMap((title) => within(title, FIRST_WORD));
    const handler = isDecorator ? node.parent?.child('function')?.child('name') : undefined;
    if (handler && !names.length) names.push(respelled(handler, kebabCase(handler.name)));
    // In a chain, yargs and cliffy go on with the parent, and commander with the child.
    this.addCommand(node, names, options, isClap ? undefined : this.heldBy(pathOf(node)[0]));
  }

  private addFlag(node: Syntax, names: Word[], options: Item[], details: Details & { body?: Span } = {}): void {
    const owner = (node.role === 'call' ? this.commandOf(node) : undefined) ?? this.around(node) ?? '';
    if (names.length)
      addSpellings(this.sheet, 'flag', names, options, { owner, body: node.child('arguments') ?? node, ...details });
  }

  /** `{ dryRun: { type: 'boolean' } }`, as parseArgs, yargs and citty take it, and oclif's `{ force: Flags.boolean() }`. */
  private readTable(table: Syntax | undefined): void {
    for (const { key, value } of keysOf(table)) {
      const isOclif = value?.role === 'call' && /^[fF]lags$/.test(calleeOf(value)[0] ?? '');
      const options = isOclif ? optionsOf(value) : keysOf(value);
      if (!key || !value || !(isOclif || FLAG_TYPES.has(valueOf(option(options, 'type')) ?? ''))) continue;
      this.addFlag(
        value,
        kebabCase(key.name) === key.name ? [key] : [key, respelled(key, kebabCase(key.name))],
        options,
      );
    }
  }

  private readFlagCall(call: Syntax): void {
    const [callee, places] = [calleeOf(call), placesOf(call)];
    const method = callee.at(-1) ?? '';
    const go = GO_FLAG.exec(method);
    if (go && /flag|^fs$|^f$/i.test(callee.at(-2) ?? '')) {
      const [name, ...rest] = places.slice(go[1] ? 1 : 0);
      const names = [name, go[2] ? rest.shift() : undefined].flatMap((node) => stringOf(node) ?? []);
      if (rest.length) this.addFlag(call, names, [], { value: rest.length > 1 ? valueOf(rest[0]) : undefined });
    } else if (method === 'new' && callee.at(-2) === 'Arg') {
      const options = asOptions(chainAfter(call));
      this.addFlag(call, stringsIn(option(options, 'long')), options, { body: chainAfter(call).at(-1) });
    } else if (FLAG_CALLS.has(method) || (method === 'arg' && call.type === 'MacroInvocation')) {
      const isBuilder = method === 'Option' || method === 'createOption';
      const options = [...optionsOf(call), ...(isBuilder ? asOptions(chainAfter(call)) : [])];
      const isYargs = method === 'option' && unwrap(places[1])?.role === 'object';
      const dashed = method === 'arg' ? within(call, DASHED) : dashedIn(places);
      const names = dashed.length || !isYargs ? dashed : stringsIn(places[0]);
      const isCommander =
        call.type === 'CallExpression' && /^(?:required)?[oO]ption$/.test(method) && callee[0] !== 'typer';
      if (callee[0] !== 'typer')
        this.addFlag(call, names, options, {
          required: method === 'requiredOption',
          value: isCommander && places.length > 2 ? valueOf(places.at(-1)) : undefined,
        });
    } else if (method === 'options') this.readTable(places[0]);
    else if (TESTS_FOR_WORD.has(method)) this.readComparison(call, places);
  }

  /** typer makes a flag of each parameter that has a default or an `Option`. */
  private readTyper(list: Syntax): void {
    const isCommand =
      !!list.parent?.parent &&
      this.declared.has(list.parent.parent) &&
      this.sheet.imports.some(({ module }) => module === 'typer');
    for (const { key, value, parts } of itemsOf(list)) {
      const call = parts
        .flatMap((part) => part.find('call'))
        .find((each) => /^(?:typer\.)?(?:Option|Argument)$/.test(each.children[0]?.name ?? ''));
      const name = parts.find(({ role }) => role === 'name');
      if (!name || (call ? methodOf(call) !== 'Option' : !isCommand || !key)) continue;
      const [places, dashed] = [placesOf(call), dashedIn(placesOf(call))];
      const given = call === value ? (dashedIn([places[0]]).length ? undefined : places[0]) : key && value;
      this.addFlag(list, dashed.length ? dashed : [respelled(name, kebabCase(name.name))], optionsOf(call), {
        value: valueOf(given),
        body: call ?? name,
      });
    }
  }

  /** Hand-made parsing compares an argument with a flag, where code that only passes one on does not. */
  private readComparison(node: Syntax, sides: Syntax[]): void {
    const texts = sides
      .flatMap((side) => (side.role === 'list' ? side.children : side))
      .filter((side) => /^.--?[a-zA-Z][\w-]*=?.$/.test(side.role === 'string' ? side.name : ''));
    for (const name of dashedIn(texts)) this.sheet.add('flag', name, { body: node });
    const subject =
      node.role === 'case'
        ? (node.above('SwitchStatement') ?? node.above('MatchExpression') ?? node.above('MatchStatement'))?.children[1]
        : sides[0];
    if (node.role === 'call' || !subject || subject.end - subject.start > 40) return;
    const variable = unwrap(subject)?.name.replace(/^args\.|\.as_str\(\)$/, '') ?? '';
    if (COMMAND_VARIABLE.test(variable))
      for (const side of sides)
        for (const name of within(stringOf(side), /^([a-z][\w:-]*)$/dg))
          this.sheet.add('command', name, { body: node });
  }

  readFlags(node: Syntax): void {
    if (node.role === 'call') this.readFlagCall(node);
    else if (node.role === 'parameters' && this.sheet.path.endsWith('.py')) this.readTyper(node);
    else if (node.role === 'case') this.readComparison(node, node.children);
    else if (node.role === 'binary' && /^(?:[=!]==?|in|not)$/.test(node.children[1]?.name ?? ''))
      this.readComparison(node, node.children);
    else if (node.role === 'object' && /^(?:\[\])?cli\.\w+Flag$/.test(structType(node)))
      this.addFlag(node, stringsIn(option(itemsOf(node), 'name')), itemsOf(node));
    else if (node.role === 'object' || node.role === 'binding')
      for (const { key, value } of itemsOf(node))
        if (FLAG_TABLES.has(key?.name.toLowerCase() ?? '')) this.readTable(value);
  }
}

export function addCommandLine(sheet: Sheet, nodes: Syntax[]): void {
  const commandLine = new CommandLine(sheet);
  for (const node of nodes) if (node.role === 'call' || node.role === 'object') commandLine.readCommand(node);
  for (const node of nodes) commandLine.readFlags(node);
}
