import { parser } from '@lezer/javascript';
import { blank } from '../comments.js';
import { dotted, type Item, itemsOf, keysOf, placesOf, respelled, stringOf, typesIn, unwrap } from '../expressions.js';
import type { Word } from '../facts.js';
import { valueOf } from '../literals.js';
import type { Details, Sheet } from '../sheet.js';
import type { Grammar, Syntax } from '../syntax.js';

const roles: Grammar['roles'] = {
  name: 'VariableName VariableDefinition PropertyName PropertyDefinition TypeName TypeDefinition JSXIdentifier this',
  ...{ string: 'String TemplateString', placeholder: 'Interpolation', comment: 'LineComment BlockComment' },
  ...{ number: 'Number', boolean: 'BooleanLiteral', null: 'null', spread: 'Spread', equals: 'Equals' },
  ...{ call: 'CallExpression NewExpression DynamicImport JSXOpenTag JSXSelfClosingTag', arguments: 'ArgList' },
  ...{ member: 'MemberExpression JSXMemberExpression', binary: 'BinaryExpression', unary: 'UnaryExpression' },
  ...{ object: 'ObjectExpression', list: 'ArrayExpression', pair: 'Property JSXAttribute', case: 'CaseLabel' },
  function: 'FunctionDeclaration FunctionExpression ArrowFunction MethodDeclaration AmbientFunctionDeclaration',
  ...{ parameters: 'ParamList', body: 'Block', type: 'TypeAnnotation TypeArgList TypeParamList' },
  binding: 'VariableDeclaration PropertyDeclaration AssignmentExpression PatternProperty',
  wrapper: 'ParenthesizedExpression AwaitExpression PostfixExpression InstantiationExpression',
  import: 'ImportDeclaration ExportDeclaration',
};

/** `export type *`, and the attributes of an import. */
const NEWER_SYNTAX = /(?<=export )type(?= \*)|type(?= \w+(?: as \w+)?\s*[,}])|(?<=['"]) (?:with|assert) \{ ?type: ['"]\w+['"] ?\}/g;
const simplify = (text: string): string => text.replace(NEWER_SYNTAX, blank);

/** Each `a`, or `a as b`, as those two words. */
function renamings(group: Syntax | undefined): [Word, Word][] {
  return itemsOf(group).flatMap(({ parts }) => {
    const names = parts.filter(({ type }) => type !== 'type' && type !== 'as').map((part) => stringOf(part) ?? part);
    return names[0] ? [[names[0], names.at(-1) ?? names[0]]] : [];
  });
}

function addRequire(sheet: Sheet, call: Syntax): void {
  const isImport = call.type === 'DynamicImport';
  const module = isImport
    ? stringOf(call.child('string'))
    : call.children[0]?.name === 'require' && stringOf(placesOf(call)[0]);
  if (!module) return;
  const holder = call.parent?.role === 'wrapper' ? call.parent.parent : call.parent;
  const target = holder?.type === 'VariableDeclaration' ? holder.children[1] : undefined;
  const taken = target?.all('PatternProperty').map((property) => property.all('name')) ?? [];
  for (const [name, local = name] of taken) if (name) sheet.addImport(module, name, local?.name ?? '');
  if (!taken.length) sheet.addImport(module, respelled(module, '*'), target?.role === 'name' ? target.name : '');
}

function addImports(sheet: Sheet, node: Syntax): void {
  if (node.role === 'call') return addRequire(sheet, node);
  const isExport = node.type === 'ExportDeclaration';
  const module = stringOf(isExport ? node.after('from') : node.child('string'));
  if (!module) return;
  const [group, whole, first] = [
    node.child('ImportGroup') ?? node.child('ExportGroup'),
    node.after('as'),
    node.child('name'),
  ];
  if (first && first !== whole) sheet.addImport(module, respelled(first, 'default'), first.name);
  for (const [name, local] of renamings(group)) sheet.addImport(module, name, isExport ? '' : local.name);
  if (whole || (!group && !first)) sheet.addImport(module, respelled(module, '*'), isExport ? '' : (whole?.name ?? ''));
  if (isExport && !group && !whole) sheet.passesOn.push(module.name);
}

const partOf = ({ parts }: Item, kind: string): Syntax | undefined => parts.find(({ type }) => type === kind);

function addParameters(sheet: Sheet, owner: string, list: Syntax | undefined): void {
  if (!list) return;
  const parameters = itemsOf(list).flatMap((item): [Word, Details][] => {
    const [annotation, pattern] = [partOf(item, 'TypeAnnotation'), partOf(item, 'ObjectPattern')];
    const name = partOf(item, 'VariableDefinition') ?? pattern ?? partOf(item, 'ArrayPattern');
    if (!name) return [];
    const [isRest, hasDefault] = [partOf(item, 'Spread'), partOf(item, 'Equals')];
    const types = typesIn(annotation, 'TypeName');
    // Plain JavaScript lets a caller leave any argument out.
    const required = !!annotation && !isRest && !hasDefault && !partOf(item, 'Optional');
    const body = { start: name.start, end: item.parts.at(-1)?.end ?? name.end };
    const details: Details = {
      required,
      types,
      body,
      value: hasDefault && valueOf(item.value),
      passing: isRest ? 'more-places' : 'place',
    };
    if (partOf(item, 'Privacy') ?? partOf(item, 'readonly'))
      sheet.add('member', name, { owner, types, body, visible: partOf(item, 'Privacy')?.name !== 'private' });
    const keys = (
      pattern?.all('PatternProperty') ??
      annotation?.child('ObjectType')?.all('PropertyType') ??
      []
    ).flatMap((key): [Word, Details][] => {
      const word = key.child('name');
      return word
        ? [
            [
              word,
              { passing: key.child('spread') ? 'more-names' : 'name', value: valueOf(key.after('equals')), body: key },
            ],
          ]
        : [];
    });
    return [[name.role === 'name' ? name : respelled(name, '{}'), details], ...keys];
  });
  sheet.addSignature(owner, parameters);
}

function addMember(sheet: Sheet, owner: string, node: Syntax): void {
  const name = node.child('[')
    ? undefined
    : (node.child('PropertyDefinition') ?? stringOf(node.children.find(({ role }) => role)));
  if (!name) return;
  const [annotation, list] = [node.child('TypeAnnotation'), node.child('parameters')];
  if (name.name === 'constructor') return addParameters(sheet, owner, list);
  const value = unwrap(node.after('equals') ?? node.after(':'));
  const required = node.type.endsWith('Type') && !node.child('Optional');
  const visible = node.child('Privacy')?.name !== 'private';
  sheet.add('member', name, {
    owner,
    visible,
    required,
    body: node,
    value: valueOf(value),
    types: typesIn(annotation, 'TypeName'),
  });
  if (node.child('get') ?? node.child('set')) return;
  addContents(sheet, dotted(owner, name.name), list ? node : value?.role === 'function' ? value : annotation);
}

/** The parameters and members of whatever a name stands for. */
function addContents(sheet: Sheet, owner: string, node: Syntax | undefined): void {
  if (!node) return;
  if (node.child('parameters')) return addParameters(sheet, owner, node.child('parameters'));
  switch (node.type) {
    case 'ClassBody':
    case 'ObjectType':
      for (const member of node.children) if (/^(?:Method|Property)/.test(member.type)) addMember(sheet, owner, member);
      return;
    case 'ObjectExpression':
      for (const key of node.all('pair')) if (key.child('body') ?? key.child('function')) addMember(sheet, owner, key);
      return;
    case 'EnumBody':
      for (const { key, value, parts } of itemsOf(node))
        sheet.add('member', key ?? parts[0], { owner, value: key && valueOf(value) });
      return;
    case 'LiteralType':
      if (node.parent?.type === 'UnionType') sheet.add('member', stringOf(node.children[0]), { owner, body: node });
      return;
    default:
      if (HOLDS_MEMBERS.test(node.type)) for (const child of node.children) addContents(sheet, owner, child);
  }
}

const HOLDS_MEMBERS =
  /^(?:(?:Class|Interface|Enum|TypeAlias)Declaration|ClassExpression|TypeAnnotation|(?:Union|Intersection|Parenthesized|Array|Readonly)Type)$/;

function define(sheet: Sheet, name: Word | undefined, held: Syntax | undefined, details: Details): void {
  sheet.add('definition', name, { value: valueOf(held), ...details });
  if (name) addContents(sheet, dotted(details.owner ?? '', name.name), unwrap(held));
}

/** `module.exports = …` and `exports.name = …`. */
function addCommonExports(sheet: Sheet, assignment: Syntax, exported: [Word, Word][]): void {
  const [target, value] = [assignment.children[0], assignment.after('equals')];
  const offer = (name: Word | undefined, held: Syntax | undefined, body: Details['body']): void => {
    if (name && (!held || held.role === 'name')) exported.push([held ?? name, name]);
    else define(sheet, name, held, { body });
  };
  if (target?.name !== 'module.exports') {
    if (/^(?:module\.)?exports\.\w+$/.test(target?.name ?? '')) offer(target?.children.at(-1), value, assignment);
  } else if (value?.role === 'object') {
    for (const { key, value: held, parts } of keysOf(value)) {
      offer(key, parts.at(-1)?.role === 'body' ? parts[0]?.parent : held, parts[0]?.parent);
      if (!key)
        sheet.passesOn.push(...(parts.at(-1)?.find('string') ?? []).map((module) => stringOf(module)?.name ?? ''));
    }
  } else if (value?.children[0]?.name === 'require') sheet.passesOn.push(stringOf(placesOf(value)[0])?.name ?? '');
  else offer(respelled(target, 'default'), value, assignment);
}

function addStatement(sheet: Sheet, node: Syntax, details: Details, exported: [Word, Word][]): void {
  const own = { ...details, body: node };
  if (node.type === 'ExportDeclaration') {
    const [isPassed, byDefault] = [node.child('from'), node.child('default')];
    for (const [name, as] of renamings(node.child('ExportGroup')))
      exported.push([isPassed ? respelled(name, '') : name, as]);
    if (isPassed) sheet.add('definition', node.after('as'), { body: node });
    const held = node.after('default');
    const name = held?.role === 'name' ? held : held?.type.endsWith('Declaration') && held.child('VariableDefinition');
    if (byDefault && name) exported.push([name, byDefault]);
    else if (byDefault) return define(sheet, byDefault, held, { body: node });
  }
  if (node.type === 'ExportDeclaration' || node.type === 'AmbientDeclaration') {
    const visible = details.visible || node.type === 'ExportDeclaration' || sheet.path.endsWith('.d.ts');
    for (const child of node.children) addStatement(sheet, child, { ...details, visible }, exported);
  } else if (node.type === 'VariableDeclaration') {
    for (const item of itemsOf(node)) {
      const [target, annotation] = [
        item.parts.find(({ type }) => /Pattern$|Definition$/.test(type)),
        partOf(item, 'TypeAnnotation'),
      ];
      const value = partOf(item, 'Equals') && item.value;
      if (!details.visible && value?.name.startsWith('require(')) continue;
      if (target?.role === 'name')
        define(sheet, target, value ?? annotation, { ...own, types: typesIn(annotation, 'TypeName') });
      else for (const name of target?.find('VariableDefinition') ?? []) sheet.add('definition', name, own);
    }
  } else if (node.type.endsWith('Declaration') && node.role !== 'import') {
    const name = node.child('VariableDefinition') ?? node.child('TypeDefinition');
    const bases =
      node.role === 'function'
        ? []
        : node.children.filter(
            (child) => child !== name && !/Body$|^ObjectType|^TypeParam|^Decorator|^Block/.test(child.type),
          );
    const types = bases
      .flatMap((base) => [...base.find('VariableName'), ...base.find('TypeName')])
      .map((type) => type.name);
    define(sheet, name, node, types.length ? { ...own, types } : own);
    const inner = { owner: dotted(details.owner ?? '', name?.name), visible: false };
    if (node.type === 'NamespaceDeclaration')
      for (const child of node.child('body')?.children ?? []) addStatement(sheet, child, inner, exported);
  } else if (node.children[0]?.type === 'AssignmentExpression') addCommonExports(sheet, node.children[0], exported);
}

function addDeclarations(sheet: Sheet, root: Syntax): void {
  /** The name in this file, and the one outside. */
  const exported: [Word, Word][] = [];
  for (const statement of root.children) addStatement(sheet, statement, { visible: false }, exported);
  const defined = sheet.facts.filter(({ kind, owner }) => kind === 'definition' && !owner);
  const [names, offered] = [new Set(defined.map(({ name }) => name)), new Set(exported.map(([{ name }]) => name))];
  for (const fact of defined) fact.visible ||= offered.has(fact.name);
  for (const [own, outside] of exported)
    if (own.name !== outside.name || !names.has(own.name)) sheet.add('definition', outside);
}

const [withAngleCasts, withElements] = [parser.configure({ dialect: 'ts' }), parser.configure({ dialect: 'ts jsx' })];

export function dialectFor(name: string): { grammar: Grammar } {
  const chosen = ['ts', 'mts', 'cts'].includes(name) ? withAngleCasts : withElements;
  return { grammar: { parser: chosen, roles, simplify, addImports, addDeclarations } };
}
