import { parser } from '@lezer/rust';
import { addSpellings } from '../command-line.js';
import {
  argumentsOf,
  dotted,
  type Item,
  kebabCase,
  methodOf,
  option,
  pathOf,
  respelled,
  stringOf,
  typesIn,
  words,
} from '../expressions.js';
import type { Word } from '../facts.js';
import { valueOf } from '../literals.js';
import type { Details, Sheet } from '../sheet.js';
import type { Grammar, Syntax } from '../syntax.js';

const roles: Grammar['roles'] = {
  name: 'Identifier BoundIdentifier FieldIdentifier TypeIdentifier ScopeIdentifier self super crate',
  ...{ string: 'String RawString Char', number: 'Integer Float', boolean: 'Boolean', equals: '=' },
  ...{ comment: 'LineComment BlockComment', spread: 'BaseFieldInitializer', case: 'LiteralPattern' },
  ...{ call: 'CallExpression MacroInvocation MetaItem', arguments: 'ArgList ParenthesizedTokens BracketedTokens' },
  member: 'FieldExpression ScopedIdentifier ScopedTypeIdentifier GenericFunction',
  ...{ binary: 'BinaryExpression', unary: 'UnaryExpression', list: 'ArrayExpression', type: 'TypeArgList' },
  wrapper: 'ParenthesizedExpression TryExpression AwaitExpression ReferenceExpression StructExpression',
  ...{ object: 'FieldInitializerList', pair: 'FieldInitializer ShorthandFieldInitializer', import: 'UseDeclaration' },
  ...{ function: 'FunctionItem ClosureExpression', parameters: 'ParamList', body: 'Block' },
  binding: 'ConstItem StaticItem LetDeclaration',
};

const isTest = (node: Syntax): boolean =>
  node.type === 'AttributeItem' &&
  node.all('Attribute').some(({ name }) => /^#\[(?:cfg\((?:all\()?|\w+::)?test\b/.test(name));

function addUse(sheet: Sheet, node: Syntax, prefix: Word[], isPublic: boolean): void {
  const alias = node.after('as');
  const steps =
    node.role === 'name' ? [node] : node.children.filter((part) => part !== alias && part.role).flatMap(pathOf);
  const [path, list] = [[...prefix, ...steps], node.type === 'UseList' ? node : node.child('UseList')];
  for (const item of list?.children ?? []) if (item.type !== ',') addUse(sheet, item, path, isPublic);
  if (path.length > 1 && path.at(-1)?.name === 'self') path.pop();
  const taken = node.type === 'UseWildcard' || path.length === 1 ? undefined : path.pop();
  const [first, last] = [path[0], path.at(-1)];
  if (list || !first || !last) return;
  const module = { name: path.map(({ name }) => name).join('::'), start: first.start, end: last.end };
  const local = node.type === 'UseWildcard' ? undefined : (alias ?? taken ?? last);
  sheet.addImport(module, taken ?? respelled(module, '*'), local?.name ?? '');
  if (isPublic && !local) sheet.passesOn.push(module.name);
  if (isPublic) sheet.add('definition', local);
}

function addImports(sheet: Sheet, node: Syntax): void {
  const clause = node.after('use');
  if (clause) addUse(sheet, clause, [], !!node.child('Vis'));
}

/** The attributes before a node, by name. A bare word in one, such as `long`, is its own key. */
function attributesOf(attributes: Syntax[], names: string): Item[] {
  const calls = attributes
    .map((attribute) => attribute.child('call'))
    .filter((call) => names.split(' ').includes(methodOf(call)));
  return calls
    .flatMap(argumentsOf)
    .map((item) => (item.key ? item : { ...item, key: item.parts.findLast(({ role }) => role === 'name') }));
}

function spelled(name: Word, style: string | undefined): Word {
  const parts = words(name.name).map((word) => word.toLowerCase());
  const pascal = parts.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  const joined = parts.join(style?.includes('-') ? '-' : style?.includes('_') ? '_' : '');
  if (style === 'camelCase' || style === 'PascalCase')
    return respelled(name, style === 'PascalCase' ? pascal : (parts[0] ?? '') + pascal.slice(parts[0]?.length));
  return style ? respelled(name, style === style.toUpperCase() ? joined.toUpperCase() : joined) : name;
}

const CLAP = 'arg clap command structopt';

/** The fields or variants of a type, with the names that serde and clap give them. */
function addMembers(sheet: Sheet, type: Syntax, owner: string, outer: Syntax[], command = ''): void {
  const derived = attributesOf(outer, 'derive').map(({ key }) => key?.name);
  const style =
    valueOf(option(attributesOf(outer, 'serde'), 'rename_all')) ??
    (derived.includes('ValueEnum') ? 'kebab-case' : undefined);
  let attributes: Syntax[] = [];
  for (const node of (type.child('FieldDeclarationList') ?? type.child('EnumVariantList'))?.children ?? []) {
    const name = node.child('name');
    if (node.type === 'Attribute') attributes.push(node);
    if (node.type === 'Attribute' || !name) continue;
    const [serde, clap, isVariant] = [
      attributesOf(attributes, 'serde'),
      attributesOf(attributes, CLAP),
      node.type === 'EnumVariant',
    ];
    const types = isVariant ? undefined : typesIn(node, 'TypeIdentifier');
    const body = { start: attributes[0]?.start ?? node.start, end: node.end };
    const required =
      !isVariant && types?.[0] !== 'Option' && !option([...serde, ...attributesOf(outer, 'serde')], 'default');
    const details = { owner, body, types, required };
    const isWritten = derived.includes('Serialize') || derived.includes('Deserialize');
    sheet.add('member', name, { ...details, visible: isWritten || type.type !== 'StructItem' || !!node.child('Vis') });
    const wire = stringOf(option(serde, 'rename')) ?? spelled(name, style);
    for (const word of [wire, stringOf(option(serde, 'alias'))])
      if (word?.name !== name.name) sheet.add('member', word, details);

    const spelling = stringOf(option(clap, isVariant ? 'name' : 'long')) ?? respelled(name, kebabCase(name.name));
    const isCommand =
      isVariant &&
      (derived.includes('Subcommand') || derived.includes('Parser')) &&
      !option(clap, 'flatten') &&
      !option(clap, 'external_subcommand');
    const short = option(clap, 'short')?.role === 'name' ? [respelled(name, spelling.name.charAt(0))] : [];
    const isFlag = option(clap, 'long') ?? option(clap, 'short');
    if (isCommand) addSpellings(sheet, 'command', [spelling], clap, { body });
    else if (isFlag)
      addSpellings(sheet, 'flag', option(clap, 'long') ? [spelling, ...short] : short, clap, { owner: command, body });
    if (isVariant) addMembers(sheet, node, dotted(owner, name.name), [], isCommand ? spelling.name : '');
    attributes = [];
  }
}

function addItems(sheet: Sheet, parent: Syntax | undefined, owner: string, isOpen: boolean): void {
  for (const item of parent?.children ?? []) {
    const [attributes, node] = [item.all('Attribute'), item.type === 'AttributeItem' ? item.children.at(-1) : item];
    const [name, inside] = [node?.child('name'), node?.child('DeclarationList')];
    if (node?.type === 'ImplItem') {
      const type =
        node.after('for') ?? node.children.find((part) => part.type.includes('Type') && part.type !== 'TypeParamList');
      addItems(sheet, inside, type?.find('TypeIdentifier')[0]?.name ?? '_', !!node.child('for'));
    } else if (node?.type === 'ForeignModItem') addItems(sheet, inside, owner, false);
    else if (node && name && /Item$|^MacroDefinition|^AssociatedType/.test(node.type)) {
      const visible =
        isOpen || !!node.child('Vis') || attributes.some((attribute) => attribute.name === '#[macro_export]');
      const value = node.role === 'binding' ? valueOf(node.after('equals')) : undefined;
      const types = typesIn(
        node.child('TraitBounds') ?? (node.type === 'TypeItem' ? node.after('equals') : undefined),
        'TypeIdentifier',
      );
      sheet.add(owner ? 'member' : 'definition', name, { owner, visible, value, types, body: node });
      addMembers(sheet, node, name.name, attributes);
      addItems(sheet, inside, node.type === 'TraitItem' ? name.name : '', node.type === 'TraitItem');
      const parameters = (node.child('parameters')?.all('Parameter') ?? []).map((parameter): [Word, Details] => [
        parameter.child('name') ?? respelled(parameter, '_'),
        { passing: 'place', required: true, types: typesIn(parameter, 'TypeIdentifier'), body: parameter },
      ]);
      if (node.role === 'function')
        sheet.addSignature(
          dotted(owner, name.name),
          parameters.filter(([word]) => word.name !== 'self'),
        );
    }
  }
}

function addDeclarations(sheet: Sheet, root: Syntax): void {
  addItems(sheet, root, '', false);
  const [, program] = /(?:^|\/)src\/bin\/([^/]+?)(?:\/main)?\.rs$/.exec(sheet.path) ?? [];
  if (program) sheet.add('program', { name: program, start: 0, end: 0 }, { value: sheet.path, body: root });
}

export const grammar: Grammar = { parser, roles, ignores: isTest, addImports, addDeclarations };
