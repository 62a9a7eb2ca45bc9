import { parser } from '@lezer/rust';
import { blank } from '../comments.js';
import { withAliases } from '../declared-commands.js';
import { inKebabCase, type Item, itemsOf, lastNameOf, option, pathOf, stringOf } from '../expressions.js';
import type { Word } from '../facts.js';
import { addFlag } from '../declared-flags.js';
import { type Details, respelled, setOf, type FactSheet } from '../fact-sheet.js';
import type { Grammar, Syntax } from '../syntax.js';

const TEST_ATTRIBUTE = /^(?:#\[[^\]]*\]\s*){0,3}#\[(?:cfg\((?:all\()?|\w+::)?test\b/;
const CLAP = ['arg', 'clap', 'command', 'structopt'];

function addUse(sheet: FactSheet, node: Syntax, prefix: Word[], isPublic: boolean): void {
  const [alias, list] = [node.childAfter('as'), node.type === 'UseList' ? node : node.child('UseList')];
  const steps =
    node.role === 'name' ? [node] : list === node ? [] : node.children.filter((it) => it !== alias && it.role);
  const path = [...prefix, ...steps.flatMap(pathOf)].filter(({ name }, index) => name !== 'self' || !index);
  for (const item of list?.children ?? []) if (item.type !== ',') addUse(sheet, item, path, isPublic);
  const taken = node.type === 'UseWildcard' || path.length === 1 ? undefined : path.at(-1);
  const modules = taken ? path.slice(0, -1) : path;
  if (list || !modules[0]) return;
  const name = modules.map((step) => step.name).join('::');
  const module = { name, start: modules[0].start, end: modules.at(-1)?.end ?? 0 };
  const local = node.type === 'UseWildcard' ? undefined : (alias ?? path.at(-1));
  sheet.addImport(module, taken, local?.name);
  if (isPublic && !local) sheet.passesOn.push(module.name);
  if (isPublic) sheet.add('definition', local, { body: node });
}

/** The arguments of a node's attributes of these names. A bare word, as in `#[arg(long)]`, is its own key. */
function attributesOf(node: Syntax | undefined, ...names: string[]): Item[] {
  const items: Item[] = [];
  for (let before = node?.previous; before?.is('Attribute'); before = before.previous)
    if (names.includes(lastNameOf(before.child('call')))) items.push(...itemsOf(before.find('arguments')[0]));
  return items.map((item) => ({ ...item, key: item.key ?? item.parts.findLast((part) => part.is('name')) }));
}

/** A name in one of the styles of serde's `rename_all`. */
function inStyle(name: Word, style: string): Word {
  const parts = inKebabCase(name).name.split('-');
  const isCapital = (index: number): boolean => style === 'PascalCase' || (style === 'camelCase' && index > 0);
  const cased = parts.map((part, index) => (isCapital(index) ? part.charAt(0).toUpperCase() + part.slice(1) : part));
  // A field keeps its own underscores in `lowercase` and `UPPERCASE`.
  const joined = cased.join(/[-_]/.exec(/^(?:lowercase|UPPERCASE)$/.test(style) ? name.name : style)?.[0] ?? '');
  return respelled(name, style === style.toUpperCase() ? joined.toUpperCase() : joined);
}

/** A name as clap spells it: in the style of its type's `rename_all`, which may be as short as `snake`. */
function inStyleOfClap(node: Syntax, name: Word): Word {
  const type = node.above('StructItem') ?? node.above('EnumItem');
  const style = stringOf(option(attributesOf(type, ...CLAP), 'rename_all'))?.name ?? 'kebab';
  if (style === 'verbatim') return name;
  return style.startsWith('kebab') ? inKebabCase(name) : inStyle(name, style.replace(/^snake$/, 'snake_case'));
}

function addClap(sheet: FactSheet, node: Syntax, name: Word, isCommand: boolean): void {
  const clap = attributesOf(node, ...CLAP);
  const [long, short, variant] = [option(clap, 'long'), option(clap, 'short'), node.above('EnumVariant')];
  const spelling = stringOf(long ?? option(clap, 'name')) ?? inStyleOfClap(node, name);
  const [title, word] = [option(attributesOf(variant, ...CLAP), 'name'), variant?.child('name')];
  const owner = (stringOf(title) ?? (word && inStyleOfClap(node, word)))?.name ?? '';
  const names = [...(long ? [spelling] : []), ...(short?.is('name') ? [respelled(name, name.name.charAt(0))] : [])];
  if (long ?? short) addFlag(sheet, names, clap, { owner, body: node });
  if (!isCommand || option(clap, 'flatten', 'external_subcommand')) return;
  for (const word of withAliases([spelling], clap)) sheet.add('command', word, { body: node });
}

/** A field or a variant, with the names that serde and clap give it. */
function describeMember(node: Syntax, name: Word, found: Details, sheet: FactSheet): Details {
  const [type, isVariant] = [node.parent?.parent, node.type === 'EnumVariant'];
  const [derived, shared] = [attributesOf(type, 'derive'), attributesOf(type, 'serde')];
  const serde = attributesOf(node, 'serde');
  const style = stringOf(option(shared, 'rename_all'))?.name ?? (option(derived, 'valueenum') && 'kebab-case');
  const required = !isVariant && found.types?.[0] !== 'Option' && !option([...serde, ...shared], 'default');
  // To serde and clap, the field `r#type` is `type`.
  const plain = respelled(name, name.name.replace(/^r#/, ''));
  const wire = stringOf(option(serde, 'rename')) ?? (style ? inStyle(plain, style) : plain);
  if (wire.name !== name.name) sheet.add('member', wire, { ...found, required });
  sheet.add('member', stringOf(option(serde, 'alias')), found);
  addClap(sheet, node, plain, isVariant && !!option(derived, 'subcommand', 'parser'));
  const isOpen = node.child('Vis') ?? option(derived, 'serialize', 'deserialize') ?? node.above('EnumItem');
  return { required, visible: !!isOpen };
}

const isMacroExport = ({ name }: Syntax): boolean => name.startsWith('macro_export');

function describe(node: Syntax, name: Word, found: Details, sheet: FactSheet): Details {
  if (node.type === 'FieldDeclaration' || node.type === 'EnumVariant') return describeMember(node, name, found, sheet);
  const [block, trait] = [node.above('ImplItem'), node.above('TraitItem')];
  const type = block?.childAfter('for') ?? block?.children.find((it) => it.type.includes('Type') && it.role !== 'type');
  const isExported = node.is('MacroDefinition') && node.above('AttributeItem')?.find('MetaItem').some(isMacroExport);
  const visible = !!(node.child('Vis') ?? trait ?? block?.child('for') ?? isExported);
  const flattened = node.find('FieldDeclaration').filter((field) => option(attributesOf(field, 'serde'), 'flatten'));
  const types = [
    ...(found.types ?? []),
    ...flattened.flatMap((field) => field.find('TypeIdentifier').map((it) => it.name)),
  ];
  return { visible, types, owner: block ? (type?.find('TypeIdentifier')[0]?.name ?? '_') : trait ? found.owner : '' };
}

/** These traits give no member that a page would name. */
const PLAIN_TRAITS = setOf('Debug Clone Copy PartialEq Eq Hash PartialOrd Ord Serialize Deserialize Drop Send Sync');

/** A type takes members from the traits that it derives or implements. */
function finish({ facts }: FactSheet, root: Syntax): void {
  const types = new Map(facts.filter(({ kind }) => kind === 'definition').map((fact) => [fact.name, fact]));
  const add = (type: Syntax | undefined, trait: Word | undefined): void => {
    if (trait && !PLAIN_TRAITS.has(trait.name)) types.get(type?.name ?? '')?.types?.push(trait.name);
  };
  for (const block of root.find('ImplItem')) {
    const mark = block.child('for');
    add(block.childAfter('for')?.find('TypeIdentifier')[0], mark?.previous?.find('TypeIdentifier')[0]);
  }
  for (const type of [...root.find('StructItem'), ...root.find('EnumItem')])
    for (const { key } of attributesOf(type, 'derive')) add(type.child('name'), key);
}

export const grammar: Grammar = {
  parser,
  roles: {
    name: 'Identifier BoundIdentifier FieldIdentifier TypeIdentifier ScopeIdentifier self super crate',
    string: 'RawString Char',
    constant: 'Integer Float',
    spread: 'BaseFieldInitializer',
    call: 'MacroInvocation MetaItem',
    arguments: 'ParenthesizedTokens BracketedTokens',
    member: 'FieldExpression ScopedIdentifier ScopedTypeIdentifier GenericFunction',
    wrapper: 'TryExpression ReferenceExpression StructExpression',
    object: 'FieldInitializerList',
    pair: 'FieldInitializer ShorthandFieldInitializer',
    function: 'FunctionItem',
    binding: 'ConstItem StaticItem LetDeclaration',
    declaration:
      'StructItem UnionItem EnumItem TraitItem TypeItem AssociatedType ModItem MacroDefinition FieldDeclaration EnumVariant',
    import: 'UseDeclaration',
  },
  holders: setOf('AttributeItem ImplItem ForeignModItem DeclarationList FieldDeclarationList EnumVariantList'),
  // The string of `extern "C" fn` would be taken for the function's name.
  simplify: (text) => text.replace(/(?<=\bextern )"[\w-]+"(?= fn )/g, blank),
  ignores: ({ type, name }) => type === 'AttributeItem' && TEST_ATTRIBUTE.test(name),
  addImports(sheet, node) {
    const clause = node.childAfter('use');
    if (clause) addUse(sheet, clause, [], !!node.child('Vis'));
  },
  describe,
  finish,
};
