import { remember } from '../base/collections.js';
import { type CallSite, chainAfter, chainedOptions, inKebabCase, type Item, itemsOf, keysOf } from './expressions.js';
import { lastNameOf, option, pathOf, stringOf, stringsIn, structOf, unwrap } from './expressions.js';
import type { Word } from './facts.js';
import { matchesIn, respelled, setOf, type FactSheet } from './fact-sheet.js';
import type { Syntax } from './syntax.js';

const COMMAND_CALLS = setOf('command createCommand add_parser add_typer NewFlagSet');
/** Effect's `Command.make`, or a helper of the program's own, such as `registerCommand`. */
const MAKES_COMMAND = /^Command\.make$|^(?:leaf|new|make|define|register|sub)\w*(?:Command|Cmd)$/;
const ADDS_TO_COMMAND = setOf('arg args subcommand addOption addCommand');
const ALIAS_KEYS = setOf('alias aliases Aliases visible_alias visible_aliases short char');
const COMMAND_FILE = /commands\/(?:.*?([^/]+)\/)??([^/.]+)(?:\/index)?\.\w+$/;
const FIRST_WORD = /^(\+?[a-zA-Z][\w:.-]*)/dg;

/** Some names and the aliases among their options, once each. */
export function withAliases(names: Word[], options: Item[]): Word[] {
  const all = [...names, ...options.flatMap(({ key, value }) => (ALIAS_KEYS.has(key?.name) ? stringsIn(value) : []))];
  return [...new Map(all.map((word) => [word.name, word])).values()];
}

/** A file's commands. Libraries differ in names more than in shape, so each shape is read once for all of them. */
export class DeclaredCommands {
  readonly byNode = new Map<Syntax | undefined, string>();
  /** The commands that each variable holds in turn. */
  private readonly held = new Map<string | undefined, { node: Syntax; command: string }[]>();
  /** The parents that `parent.AddCommand(child)` gives, by the start of the child's declaration. */
  private readonly parents = new Map<number | undefined, string | undefined>();

  constructor(private readonly sheet: FactSheet) {}

  read(nodes: Syntax[], calls: CallSite[]): void {
    const usesClap = this.sheet.imports.some(({ module, local }) => module === 'clap' && local === 'Command');
    for (const node of nodes) if (node.is('object')) this.readObject(node, itemsOf(node));
    for (const call of calls) this.readCall(call, usesClap);
    if (this.sheet.imports.some(({ module }) => module === '@oclif/core'))
      this.readFile(nodes[0]?.find('ClassDeclaration')[0]);
    for (const { node, places } of calls.filter(({ method }) => /^add_?command$/i.test(method)))
      for (const child of places) this.parents.set(this.heldBy(child)?.node.start, this.ownerOf(node));
    for (const fact of this.sheet.facts)
      if (fact.kind === 'command' && fact.body) fact.owner ||= this.parents.get(fact.body.start) ?? '';
  }

  /** oclif names a command by its file. */
  private readFile(body: Syntax | undefined): void {
    const [, owner = '', name = ''] = COMMAND_FILE.exec(this.sheet.path) ?? [];
    if (body) this.sheet.add('command', respelled(body.child('name') ?? body, name), { owner, body });
  }

  /** The command that a call is made on, or else the one in whose declaration a node stands. */
  ownerOf(node: Syntax): string {
    return (node.is('call') ? this.receiverOf(node) : undefined) ?? this.around(node) ?? '';
  }

  private heldBy(use: Syntax): { node: Syntax; command: string } | undefined {
    const held = this.held.get(pathOf(use)[0]?.name);
    return held?.findLast(({ node }) => node.start < use.start) ?? held?.[0];
  }

  private receiverOf(call: Syntax): string | undefined {
    const before = unwrap(call.child('member')?.children[0]);
    if (!before?.is('call')) return this.heldBy(call)?.command;
    // In yargs, a call after `.command('a', callback)` is made on the parent, and not on `a`.
    const isFinished = before.child('arguments')?.child('function');
    return (isFinished ? undefined : this.byNode.get(before)) ?? this.receiverOf(before);
  }

  private around({ parent, role }: Syntax): string | undefined {
    if (!parent) return undefined;
    const added = role === 'arguments' && ADDS_TO_COMMAND.has(lastNameOf(parent)) ? this.receiverOf(parent) : undefined;
    return added ?? (role === 'member' ? undefined : this.byNode.get(parent)) ?? this.around(parent);
  }

  private hold(node: Syntax, command: string): void {
    const binding = node.above('binding');
    const isHeld = binding && unwrap(binding.childAfter('equals')) === (chainAfter(node).at(-1) ?? node);
    const variable = (isHeld ? binding : node.child('function'))?.child('name');
    if (variable) remember(this.held, variable.name, () => []).push({ node, command });
  }

  private add(node: Syntax, titles: (Word | undefined)[], options: Item[], parent?: string): void {
    const names = titles.flatMap((title) => matchesIn(title, FIRST_WORD));
    if (!names[0]) return;
    const details = { owner: parent ?? this.around(node) ?? '', body: chainAfter(node).at(-1) ?? node };
    for (const name of withAliases(names, options)) this.sheet.add('command', name, details);
    this.byNode.set(node, names[0].name);
    this.hold(node, names[0].name);
  }

  /** The structs of cobra and urfave/cli, the modules of yargs, and citty's `defineCommand`. */
  private readObject(node: Syntax, keys: Item[]): void {
    const isModule = keys.some(({ key }) => key?.name === 'handler' || key?.name === 'builder');
    const meta = node.parent?.parent?.name.startsWith('defineCommand') ? keysOf(option(keys, 'meta')) : [];
    const title = structOf(node)?.name.endsWith('.Command') ? option(keys, 'use', 'name') : option(meta, 'name');
    this.add(node, stringsIn(isModule ? option(keys, 'command') : title), keys);
    for (const { key, value } of keysOf(option(keys, 'subcommands')))
      this.sheet.add('command', key, { owner: this.byNode.get(node) ?? '', body: value });
  }

  /** commander, yargs, cac, cliffy, argparse, click, typer, clap's builder and Go's flag sets. */
  private readCall({ node, callee, method, places, options }: CallSite, usesClap: boolean): void {
    if (method === 'add_subparsers' || method.endsWith('_group')) this.hold(node, this.ownerOf(node));
    const isNew = node.is('NewExpression') ? callee.join() === 'Command' : usesClap && callee.join() === 'Command,new';
    const handler = node.is('Decorator') ? node.parent?.child('function') : undefined;
    const isWrapped = places.length > 1 && MAKES_COMMAND.test(callee.slice(-2).join('.'));
    if (!(isNew || isWrapped || COMMAND_CALLS.has(method) || (handler && method === 'group')) || node.is('MetaItem'))
      return;
    const [first, named] = [places[0], handler?.child('name')];
    const title = stringOf(first) ?? stringOf(option(options, 'name')) ?? (named && inKebabCase(named));
    const titles = first?.is('list') ? stringsIn(first) : [title];
    this.add(handler?.parent ?? node, titles, [...options, ...chainedOptions(node)], this.heldBy(node)?.command);
  }
}
