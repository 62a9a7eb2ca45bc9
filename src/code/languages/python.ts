import { parser } from '@lezer/python';
import {
  dotted,
  itemsOf,
  methodOf,
  option,
  optionsOf,
  placesOf,
  respelled,
  stringOf,
  stringsIn,
  typesIn,
} from '../expressions.js';
import type { Word } from '../facts.js';
import { fallbackOf, valueOf } from '../literals.js';
import { type Details, setOf, type Sheet } from '../sheet.js';
import type { Grammar, Syntax } from '../syntax.js';

const roles: Grammar['roles'] = {
  ...{ name: 'VariableName PropertyName', string: 'String FormatString', placeholder: 'FormatReplacement' },
  ...{ number: 'Number', boolean: 'Boolean', null: 'None', spread: '* ** Ellipsis', equals: 'AssignOp' },
  ...{ call: 'CallExpression Decorator', arguments: 'ArgList', member: 'MemberExpression', comment: 'Comment' },
  ...{ binary: 'BinaryExpression', unary: 'UnaryExpression', wrapper: 'ParenthesizedExpression AwaitExpression' },
  ...{ object: 'DictionaryExpression', list: 'ArrayExpression TupleExpression SetExpression', case: 'LiteralPattern' },
  ...{ function: 'FunctionDefinition LambdaExpression', parameters: 'ParamList', body: 'Body', type: 'TypeDef' },
  ...{ binding: 'AssignStatement', import: 'ImportStatement' },
};

const isDocstring = ({ type, children }: Syntax): boolean =>
  type === 'ExpressionStatement' && children[0]?.type === 'String';

function addImports(sheet: Sheet, node: Syntax): void {
  const keyword = node.role === 'import' && node.child('import');
  if (!keyword) return;
  const joined = (parts: Syntax[]): Word => ({
    name: parts.map(({ name }) => name).join(''),
    start: parts[0]?.start ?? node.start,
    end: parts.at(-1)?.end ?? node.start,
  });
  const from = node.child('from') && joined(node.children.slice(1, node.children.indexOf(keyword)));
  for (const item of itemsOf(node)) {
    const parts = item.parts.filter(({ start }) => start >= keyword.end);
    const alias = parts.at(-2)?.type === 'as' ? parts.at(-1)?.name : undefined;
    const taken = joined(alias ? parts.slice(0, -2) : parts);
    if (!from) sheet.addImport(taken, respelled(taken, '*'), alias ?? parts[0]?.name ?? '');
    else sheet.addImport(from, taken, alias ?? taken.name.replace('*', ''));
    if (from && taken.name === '*') sheet.passesOn.push(from.name);
  }
}

function addParameters(sheet: Sheet, owner: string, list: Syntax | undefined, skipsFirst: boolean): void {
  const items = itemsOf(list);
  // The grammar gives the mark `/` no node.
  const slash = (list?.start ?? 0) + (list?.name.search(/,\s*\/\s*[,)]/) ?? -1);
  let isPastStar = false;
  const parameters = items.flatMap(({ parts, key, value }, index): [Word, Details][] => {
    const [name, star] = [parts.find(({ role }) => role === 'name'), parts[0]?.role === 'spread' && parts[0].type];
    isPastStar ||= !!star;
    if (!name || (index === 0 && skipsFirst && !star)) return [];
    const single = isPastStar ? 'name' : name.start < slash ? 'place' : 'either';
    const passing = star ? (star === '*' ? 'more-places' : 'more-names') : single;
    const types = typesIn(
      parts.find(({ role }) => role === 'type'),
      'name',
    );
    const body = { start: name.start, end: parts.at(-1)?.end ?? name.end };
    return [[name, { passing, types, body, required: !star && !key, value: key && valueOf(value) }]];
  });
  sheet.addSignature(owner, parameters);
}

const CONDITIONAL = setOf('IfStatement TryStatement WithStatement DecoratedStatement StatementGroup Body');
const ACCESSORS = setOf('property cached_property setter deleter');

function addAssignment(
  sheet: Sheet,
  node: Syntax,
  owner: string,
  add: (name: Word | undefined, details: Details) => void,
): void {
  const [annotation, value] = [node.child('type'), node.after('equals') && node.children.at(-1)];
  const lastMark = node.all('equals').at(-1)?.start ?? node.end;
  const targets = node.children
    .filter(({ start }) => start < lastMark)
    .flatMap((part) => (part.role === 'list' ? part.children : part));
  const isBareField = methodOf(value).toLowerCase() === 'field' && !option(optionsOf(value), 'default_factory');
  const lacksDefault =
    !value ||
    (isBareField && (fallbackOf(value)?.role ?? 'spread') === 'spread' && !fallbackOf(value)?.children.length);
  const details = {
    body: node,
    types: typesIn(annotation, 'name'),
    value: node.child(',') ? undefined : valueOf(value),
  };
  const required = owner
    ? !!annotation && lacksDefault && !details.types?.some((type) => type === 'NotRequired' || type === 'ClassVar')
    : undefined;
  for (const name of targets) if (name.role === 'name') add(name, { ...details, required });
  if (owner) add(stringOf(option(optionsOf(value), 'alias')), { ...details, required: false });
  const choices = (annotation ?? value)?.find('member').filter(({ children }) => children[0]?.name === 'Literal') ?? [];
  for (const choice of choices.flatMap(stringsIn))
    sheet.add('member', choice, { owner: dotted(owner, targets[0]?.name) });
}

function addStatements(sheet: Sheet, parent: Syntax | undefined, owner: string): void {
  const add = (name: Word | undefined, details: Details): void => {
    const visible = !name?.name.startsWith('_') || name.name.endsWith('__');
    sheet.add(owner ? 'member' : 'definition', name, { owner, visible, ...details });
  };
  for (const node of parent?.children ?? []) {
    const name = node.child('name');
    if (CONDITIONAL.has(node.type) && !node.children[1]?.name.startsWith('__name__ =='))
      addStatements(sheet, node, owner);
    else if (node.role === 'binding') addAssignment(sheet, node, owner, add);
    else if (node.type === 'TypeDefinition') add(name, { body: node });
    else if (node.type === 'ClassDefinition') {
      add(name, {
        body: node,
        types: placesOf(node).map((base) => methodOf(base.child('Subscript') ? base.children[0] : base)),
      });
      addStatements(sheet, node.child('body'), dotted(owner, name?.name));
    } else if (node.type === 'FunctionDefinition') {
      const decorators = parent?.all('Decorator').map(methodOf) ?? [];
      const isConstructor = !!owner && name?.name === '__init__';
      if (!isConstructor) add(name, { body: node });
      if (decorators.some((decorator) => ACCESSORS.has(decorator))) continue;
      addParameters(
        sheet,
        isConstructor ? owner : dotted(owner, name?.name),
        node.child('parameters'),
        !!owner && !decorators.includes('staticmethod'),
      );
      for (const assignment of isConstructor ? node.find('binding') : []) {
        const [object, , field] = assignment.children[0]?.children ?? [];
        if (object?.name === 'self') add(field, { body: assignment });
      }
    }
  }
}

function addDeclarations(sheet: Sheet, root: Syntax): void {
  addStatements(sheet, root, '');
  const listed = new Set(
    root.children
      .filter(({ children }) => children[0]?.name === '__all__')
      .flatMap(stringsIn)
      .map(({ name }) => name),
  );
  // A package passes on what it imports from its own modules.
  const isPackage = sheet.path.endsWith('__init__.py');
  for (const { local, name, module, ...word } of sheet.imports) {
    const isOwn = name !== '*' && (module.startsWith('.') || sheet.path.includes(`${module.split('.')[0]}/`));
    if (listed.has(local) || (isPackage && isOwn))
      sheet.add('definition', { ...word, name: local }, { visible: !local.startsWith('_') });
  }
}

export const grammar: Grammar = { parser, roles, ignores: isDocstring, addImports, addDeclarations };
