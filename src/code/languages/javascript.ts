import { parser } from '@lezer/javascript';
import { blank, blankComments, COMMENTS } from '../comments.js';
import { DeclaredNames } from '../declared-names.js';
import { callSite, itemsOf, keysOf, lastNameOf, partOf, pathOf, stringOf, stringsIn, unwrap } from '../expressions.js';
import type { Word } from '../facts.js';
import { respelled, setOf, type FactSheet } from '../fact-sheet.js';
import { type Grammar, Syntax } from '../syntax.js';

/** The grammar lacks these, and each can go without changing a declaration. */
const UNKNOWN_SYNTAX = [
  /type(?= \* | \w+(?: as \w+)?\s*[,}])/, // export { type A }
  /(?<=['"]) (?:with|assert) \{ ?type: ['"]\w+['"] ?\}/, // An import's attributes
  /(?<=\): )(?:asserts )?\w+ is(?= )/, // An arrow function's type predicate
  /\basync(?= <)/, // An arrow function that is async and generic
  /^@|typeof(?= import\()/, // A decorator before `export`, and the type of a module
  /(?<=\bcatch \(\w+): \w+(?=\))/, // The type of a caught error
  /\?(?=\(.*\): .*;$)(?<=^[ \t]+(?:\w+ )*\w+\?)/, // An optional method
  /<(?<=(?:^|[\s(])<[A-Z][\w.]*<)[\w[\]|, ]+>(?=\s)/, // An element's type arguments
];
/** The grammar takes no empty braces among elements, so a number stands in for their comment. */
const COMMENT_AMONG_ELEMENTS = /(?<=\{)\/\*(?<=[>}]\s*\{..)[^]{0,2000}?\*\//g;
const UNKNOWN = new RegExp(UNKNOWN_SYNTAX.map(({ source }) => source).join('|'), 'gm');

/** For `{ a, b as c }`, the pairs `[a, a]` and `[b, c]`. */
function renamings(group: Syntax | undefined): [Word, Word][] {
  return itemsOf(group).flatMap(({ parts }) => {
    const [name, as = name] = parts.filter(({ type }) => type !== 'type' && type !== 'as');
    return name && as ? [[stringOf(name) ?? name, stringOf(as) ?? as]] : [];
  });
}

function addRequire(sheet: FactSheet, call: Syntax): void {
  const [module] = call.name.startsWith('require(') || call.is('DynamicImport') ? stringsIn(call) : [];
  if (!module || call.child('member')) return;
  const holder = call.parent?.role === 'wrapper' ? call.parent.parent : call.parent;
  const target = holder?.type === 'VariableDeclaration' ? holder.children[1] : undefined;
  const taken = target?.find('PatternProperty') ?? [];
  for (const key of taken) sheet.addImport(module, key.child('name'), key.child('VariableDefinition')?.name);
  if (!taken.length) sheet.addImport(module, undefined, target?.name);
}

function addImports(sheet: FactSheet, node: Syntax): void {
  if (node.role === 'call') return addRequire(sheet, node);
  const isExport = node.type === 'ExportDeclaration';
  const module = stringOf(isExport ? node.childAfter('from') : node.child('string'));
  if (!module) return;
  const [group, whole] = [node.child(isExport ? 'ExportGroup' : 'ImportGroup'), node.childAfter('as')];
  const first = node.child('name');
  if (first && first !== whole) sheet.addImport(module, respelled(first, 'default'), first.name);
  for (const [name, local] of renamings(group)) sheet.addImport(module, name, isExport ? '' : local.name);
  if (whole ?? (!group && !first)) sheet.addImport(module, undefined, isExport ? '' : whole?.name);
  if (isExport && !group && !whole) sheet.passesOn.push(module.name);
}

const COMMON_EXPORT = /^(?:module\.)?exports\.\w+$/;
const REQUIRED_WHOLE = /(?<=^module\.exports = require\(['"]|\.\.\.require\(['"])[^'"]+/g;

/** What a statement exports, in CommonJS too: each name outside, with what it stands for. */
function exportsOf(statement: Syntax): (Syntax | Word | undefined)[][] {
  const [target, , value] = statement.child('AssignmentExpression')?.children ?? [];
  if (target && COMMON_EXPORT.test(target.name)) return [[target.children.at(-1), value]];
  if (target?.name === 'module.exports' && !value?.is('object')) return [[respelled(target, 'default'), value]];
  if (target?.name === 'module.exports') return keysOf(value).map((item) => [item.key, item.value ?? item.key]);
  const renamed = renamings(statement.child('ExportGroup')).map((names) => names.reverse());
  const others = [[statement.childAfter('as')], [statement.child('default'), statement.childAfter('default')]];
  return statement.is('ExportDeclaration') ? [...renamed, ...others] : [];
}

function finish(sheet: FactSheet, root: Syntax): void {
  const imported = new Set(sheet.imports.map(({ local }) => local));
  sheet.facts = sheet.facts.filter(({ name, owner, visible }) => owner || visible || !imported.has(name));
  const defined = new Map(sheet.facts.filter(({ kind }) => kind === 'definition').map((fact) => [fact.name, fact]));
  for (const statement of root.children) {
    if (statement.name.startsWith('module.exports'))
      sheet.passesOn.push(...(statement.name.match(REQUIRED_WHOLE) ?? []));
    for (const [outside, held] of exportsOf(statement)) {
      const own = statement.child('from') ? undefined : defined.get(held?.name ?? '');
      if (own) own.visible = true;
      if (!outside || own?.name === outside.name) continue;
      sheet.add('definition', outside, { body: own?.body ?? held });
      if (held instanceof Syntax) new DeclaredNames(sheet, grammar).visitAll(held.children, outside.name);
    }
  }
}

const JOINS_SCHEMAS = setOf('extend merge and');

/** What a value takes members from: the other parts of `A & { … }`, of `A.extend({ … })` and of `{ ...a }`. */
function partsJoinedIn(value: Syntax | undefined): string[] {
  if (value?.is('IntersectionType'))
    return value.children.flatMap((part) => (part.is('ObjectType') ? [] : part.find('name').map(({ name }) => name)));
  const call = value?.is('call') ? callSite(value) : undefined;
  const joined = call?.callee.some((name) => JOINS_SCHEMAS.has(name)) ? [value, ...call.places] : [];
  const object = call ? value?.find('object')[0] : unwrap(value);
  const spread = keysOf(object).flatMap((item) => (partOf(item, 'spread') ? item.parts.at(-1) : []));
  return [...joined, ...spread].flatMap((part) => pathOf(part)[0]?.name || []);
}

const mixinOf = (node: Syntax): string[] =>
  node.childAfter('extends')?.is('call') ? [lastNameOf(node.childAfter('extends'))] : [];

const asNumber = (comment: string): string => `0${blank(comment.slice(1))}`;

const grammar: Grammar = {
  parser: parser.configure({ dialect: 'ts jsx' }),
  roles: {
    name: 'VariableDefinition PropertyDefinition TypeDefinition JSXIdentifier this',
    string: 'TemplateString',
    placeholder: 'Interpolation',
    spread: 'Spread',
    equals: 'Equals',
    call: 'NewExpression DynamicImport JSXOpenTag JSXSelfClosingTag',
    member: 'JSXMemberExpression',
    wrapper: 'PostfixExpression InstantiationExpression',
    dropped: 'JSXCloseTag',
    object: 'ObjectExpression',
    pair: 'Property JSXAttribute',
    case: 'CaseLabel',
    type: 'TypeAnnotation ConditionalType',
    function:
      'FunctionDeclaration FunctionExpression ArrowFunction MethodDeclaration MethodType AmbientFunctionDeclaration',
    binding: 'VariableDeclaration PropertyDeclaration AssignmentExpression PatternProperty EnumBody',
    declaration:
      'ClassDeclaration InterfaceDeclaration TypeAliasDeclaration EnumDeclaration NamespaceDeclaration PropertyType',
    import: 'ImportDeclaration ExportDeclaration',
  },
  holders: setOf(`ExportDeclaration AmbientDeclaration Block ClassBody ClassExpression ObjectExpression TypeAnnotation
    ArrowFunction FunctionExpression FunctionSignature CallSignature ObjectType UnionType IntersectionType
    ParenthesizedType ArrayType ReadonlyType`),
  // Comments are blanked too, since the grammar ends a statement at the wrong place after some of them.
  simplify: (text) =>
    blankComments(text.replace(COMMENT_AMONG_ELEMENTS, asNumber), COMMENTS.script).replace(UNKNOWN, blank),
  addImports,
  describe: (node, _, { owner, types = [] }) => ({
    types: [...types, ...partsJoinedIn(node.childAfter('equals')), ...mixinOf(node)],
    visible: owner ? node.child('Privacy')?.name !== 'private' : !!node.above('ExportDeclaration'),
    required: owner ? node.type.endsWith('Type') && !node.child('Optional') : undefined,
  }),
  // Plain JavaScript lets a caller leave any argument out.
  describeParameter: (parts) =>
    !parts.some((it) => it.is('type')) || parts.some((it) => it.is('Optional')) ? { required: false } : {},
  finish,
};

/** Outside JSX, `<T>` may start a cast or an arrow function. */
const withoutElements = { ...grammar, parser: parser.configure({ dialect: 'ts' }) };
export const grammarFor = (name: string): Grammar => (/^[mc]?ts$/.test(name) ? withoutElements : grammar);
