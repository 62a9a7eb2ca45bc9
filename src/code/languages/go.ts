import { parser } from '@lezer/go';
import { inKebabCase, stringOf } from '../expressions.js';
import type { Word } from '../facts.js';
import { type Details, matchesIn, setOf, type FactSheet } from '../fact-sheet.js';
import type { Grammar, Syntax } from '../syntax.js';

/** The grammar ends no statement after `true`, and misreads `5 * time.Second`, so these become plain names. */
const MISREAD = /\b(?:true|false|time\.(?:Millisecond|Second|Minute|Hour))\b/g;

/** In other tags a comma ends the name. In a default it is part of the value. */
const DEFAULT_TAG = /\b(?:default|envDefault):"([^"]*)/;

function addImports(sheet: FactSheet, node: Syntax): void {
  const module = node.role === 'import' && stringOf(node.child('string'));
  if (module)
    sheet.addImport(module, undefined, node.child('name')?.name ?? /([^/]+?)(?:[/.]v\d+)?$/.exec(module.name)?.[1]);
}

/** The tags of a field name it in data, in the environment, and on the command line of kong. */
function addTags(sheet: FactSheet, tags: Word, name: Word, found: Details): void {
  const tag = (keys: string): Word[] => matchesIn(tags, new RegExp(`\\b(?:${keys}):"([^",]*)`, 'dg'));
  const own = { body: found.body, value: DEFAULT_TAG.exec(tags.name)?.[1] };
  for (const wire of new Map(tag('json|yaml|toml|mapstructure').map((word) => [word.name, word])).values())
    if (wire.name !== '-' && wire.name !== name.name) sheet.add('member', wire, { ...found, ...own });
  for (const variable of tag('env|envconfig')) sheet.add('variable', variable, own);
  if (!tag('cmd|help|short|long').length || tag('arg|embed').length) return;
  for (const word of [tag('name|long')[0] ?? inKebabCase(name), ...tag('short|aliases')])
    sheet.add(tag('cmd').length ? 'command' : 'flag', word, { ...own, required: tag('required').length > 0 });
}

function describe(node: Syntax, name: Word, found: Details, sheet: FactSheet): Details {
  const tags = node.type === 'FieldDecl' && stringOf(node.child('string'));
  if (tags) addTags(sheet, tags, name, found);
  const receiver = node.type === 'MethodDecl' ? node.child('parameters')?.find('TypeName')[0]?.name : undefined;
  const embedded = node
    .find('FieldDecl')
    .flatMap((field) => (field === node || field.child('FieldName') ? [] : field.find('TypeName')));
  const types = embedded.length ? embedded.map((type) => type.name) : found.types;
  return { visible: /^\p{Lu}/u.test(name.name), owner: receiver ?? found.owner, types };
}

export const grammar: Grammar = {
  parser,
  roles: {
    name: 'DefName FieldName',
    string: 'Rune',
    spread: '...',
    equals: ':=',
    operation: 'BinaryExp UnaryExp',
    call: 'CallExpr',
    arguments: 'Arguments',
    member: 'SelectorExpr QualifiedType',
    wrapper: 'ParenthesizedExpr TypedLiteral',
    transparent: 'Element Key SpecList',
    object: 'LiteralValue',
    case: 'Case',
    parameters: 'Parameters',
    function: 'FunctionDecl MethodDecl MethodElem FunctionLiteral',
    binding: 'ConstSpec VarSpec VarDecl Assignment FieldDecl',
    declaration: 'TypeSpec',
    import: 'ImportSpec',
  },
  holders: setOf('ConstDecl VarDecl TypeDecl FunctionLiteral StructType StructBody InterfaceType InterfaceBody'),
  simplify: (text) => text.replace(MISREAD, (word) => 'x'.repeat(word.length)),
  addImports,
  describe,
};
