import { parser } from '@lezer/go';
import { dotted, kebabCase, respelled, stringOf, typesIn } from '../expressions.js';
import type { Word } from '../facts.js';
import { valueOf } from '../literals.js';
import { type Details, type Sheet, wordsMatching } from '../sheet.js';
import type { Grammar, Syntax } from '../syntax.js';

const roles: Grammar['roles'] = {
  ...{ name: 'VariableName DefName FieldName TypeName', string: 'String Rune', comment: 'LineComment BlockComment' },
  ...{
    number: 'Number',
    boolean: 'Bool',
    null: 'Nil',
    spread: '...',
    equals: '= :=',
    transparent: 'Element Key SpecList',
  },
  ...{ call: 'CallExpr', arguments: 'Arguments', member: 'SelectorExpr QualifiedType ParameterizedExpr' },
  ...{ binary: 'BinaryExp', unary: 'UnaryExp', wrapper: 'ParenthesizedExpr TypedLiteral', object: 'LiteralValue' },
  ...{ function: 'FunctionDecl MethodDecl FunctionLiteral', parameters: 'Parameters', body: 'Block', type: 'TypeArgs' },
  ...{ binding: 'ConstSpec VarSpec VarDecl Assignment', case: 'Case', import: 'ImportSpec' },
};

const isExported = (word: Word | undefined): boolean => /^\p{Lu}/u.test(word?.name ?? '');

function addImports(sheet: Sheet, node: Syntax): void {
  const module = node.role === 'import' && stringOf(node.child('string'));
  if (!module) return;
  const folder = module.name
    .replace(/[/.]v\d+$/, '')
    .split('/')
    .at(-1);
  sheet.addImport(module, respelled(module, '*'), node.child('name')?.name ?? folder ?? '');
}

function addFunction(sheet: Sheet, node: Syntax, owner: string): void {
  const name = node.child('name');
  if (!name) return;
  sheet.add(owner ? 'member' : 'definition', name, { owner, visible: isExported(name), body: node });
  const list = node.all('parameters').find(({ start }) => start >= name.end);
  const hasNames = list?.children.some((parameter) => parameter.child('DefName'));
  const parameters = (list?.all('Parameter') ?? []).flatMap((parameter) => {
    const isRest = !!parameter.child('spread');
    const details: Details = {
      passing: isRest ? 'more-places' : 'place',
      required: !isRest,
      body: parameter,
      types: typesIn(parameter, 'TypeName'),
    };
    // In `a, b int`, the grammar may take `a` for a type.
    const names = parameter.child('DefName')
      ? parameter.all('DefName')
      : [hasNames ? parameter : respelled(parameter, '_')];
    return names.map((word): [Word, Details] => [word, details]);
  });
  sheet.addSignature(dotted(owner, name.name), parameters);
}

/** The tags of a field name it in data, in the environment, and on the command line of kong. */
function addTags(sheet: Sheet, field: Syntax, name: Word, details: Details): void {
  const tags = stringOf(field.child('string'));
  if (!tags) return;
  const tag = (keys: string): Word[] =>
    wordsMatching(tags.name, new RegExp(`\\b(?:${keys}):"([^",]*)`, 'dg'), tags.start);
  const own = { body: field, value: tag('default|envDefault')[0]?.name };
  for (const wire of new Map(tag('json|yaml|toml|mapstructure').map((word) => [word.name, word])).values())
    if (wire.name !== '-' && wire.name !== name.name) sheet.add('member', wire, { ...details, ...own, visible: true });
  for (const variable of tag('env|envconfig')) sheet.add('variable', variable, own);
  if (!tag('cmd|help|short|long').length || tag('arg|embed').length) return;
  const spellings = [tag('name|long')[0] ?? respelled(name, kebabCase(name.name)), ...tag('short|aliases')];
  for (const word of spellings)
    sheet.add(tag('cmd').length ? 'command' : 'flag', word, { ...own, required: !!tag('required').length });
}

function addType(sheet: Sheet, type: Syntax | undefined, owner: string): string[] {
  const members = (type?.child('StructBody') ?? type?.child('InterfaceBody'))?.children;
  for (const field of members ?? []) {
    if (field.type === 'MethodElem') addFunction(sheet, field, owner);
    for (const name of field.type === 'FieldDecl' ? field.all('FieldName') : []) {
      const details = {
        owner,
        body: field,
        types: addType(
          sheet,
          field.children.findLast(({ role }) => role !== 'string'),
          dotted(owner, name.name),
        ),
      };
      sheet.add('member', name, { ...details, visible: isExported(name) });
      addTags(sheet, field, name, details);
    }
  }
  const bases = members?.filter((member) => !member.child('FieldName')) ?? [type];
  return bases.flatMap((base) => typesIn(base, 'TypeName') ?? []);
}

function addDeclarations(sheet: Sheet, root: Syntax): void {
  const [, program] = /(?:^|\/)cmd\/([^/]+)\/main\.go$/.exec(sheet.path) ?? [];
  const clause = root.child('PackageClause')?.child('name');
  if (program && clause?.name === 'main')
    sheet.add('program', respelled(clause, program), { value: sheet.path, body: root });
  for (const node of root.children) {
    if (node.type === 'FunctionDecl') addFunction(sheet, node, '');
    if (node.type === 'MethodDecl') addFunction(sheet, node, node.child('parameters')?.find('TypeName')[0]?.name ?? '');
    for (const spec of [...node.all('TypeSpec'), ...node.all('ConstSpec'), ...node.all('VarSpec')]) {
      const names = spec.all('DefName').filter(({ name }) => name !== '_');
      const types =
        spec.type === 'TypeSpec'
          ? addType(sheet, spec.children.at(-1), names[0]?.name ?? '')
          : spec.all('TypeName').map(({ name }) => name);
      const value = spec.child(',') ? undefined : valueOf(spec.after('equals'));
      for (const name of names) sheet.add('definition', name, { visible: isExported(name), body: spec, types, value });
    }
  }
}

export const grammar: Grammar = { parser, roles, addImports, addDeclarations };
