import { parser } from '@lezer/python';
import { callSite, itemsOf, option, stringOf, stringsIn } from '../expressions.js';
import type { Word } from '../facts.js';
import { type Details, dotted, respelled, setOf, type FactSheet, wordAt } from '../fact-sheet.js';
import { valueOf } from '../literals.js';
import type { Grammar, Syntax } from '../syntax.js';

const joined = (parts: Syntax[]): Word => wordAt(parts.map(({ name }) => name).join(''), parts[0]?.start ?? 0);

function addImports(sheet: FactSheet, node: Syntax): void {
  const keyword = node.role === 'import' && node.children.find(({ type }) => type === 'import');
  if (!keyword) return;
  const from = node.child('from') && joined(node.children.slice(1, node.children.indexOf(keyword)));
  for (const item of itemsOf(node)) {
    const parts = item.parts.filter(({ start }) => start >= keyword.end);
    const alias = parts.at(-2)?.type === 'as' ? parts.at(-1)?.name : undefined;
    const taken = joined(alias ? parts.slice(0, -2) : parts);
    sheet.addImport(from ?? taken, from && taken, alias ?? parts[0]?.name.replace('*', ''));
    if (from && taken.name === '*') sheet.passesOn.push(from.name);
  }
}

/** A field with `Field(...)`, or a `Field` that names no default, is as required as one with no value. */
const BARE_FIELD = /^[Ff]ield\(\s*(?:\.\.\.|\w+=|\))/;

function describe(node: Syntax, { name }: Word, { owner = '', types = [] }: Details, sheet: FactSheet): Details {
  const value = node.childAfter('equals');
  const choices =
    (node.child('type') ?? value)?.find('member').filter((type) => type.name.startsWith('Literal[')) ?? [];
  for (const choice of choices.flatMap(stringsIn)) sheet.add('member', choice, { owner: dotted(owner, name) });
  const options = value?.role === 'call' ? callSite(value).options : [];
  if (owner) sheet.add('member', stringOf(option(options, 'alias')), { owner, body: node });
  const lacksDefault = !value || (BARE_FIELD.test(value.name) && !option(options, 'default', 'default_factory'));
  const required = owner && node.is('binding') ? lacksDefault && !types.includes('NotRequired') : undefined;
  const isScript = node.above('IfStatement')?.name.startsWith('if __name__');
  return { visible: !isScript && (!name.startsWith('_') || name.endsWith('__')), required };
}

function describeParameter([first]: Syntax[]): Details {
  if (!first?.parent || first.role === 'spread') return first?.type === '**' ? { passing: 'more-names' } : {};
  const { parent, start } = first;
  // A parameter before `/` is given only by place. The grammar has no node for `/`, so the text is searched.
  if (start < parent.start + parent.name.search(/,\s*\/\s*[,)]/)) return {};
  return { passing: (parent.child('*')?.start ?? start) < start ? 'name' : 'either' };
}

/** pydantic reads an environment variable for each field of a `BaseSettings` class. */
function addVariablesOf(sheet: FactSheet, type: Syntax): void {
  if (!type.child('arguments')?.name.includes('BaseSettings')) return;
  const prefix = /\benv_prefix ?= ?["'](\w*)/.exec(type.name)?.[1] ?? '';
  for (const body of type.child('body')?.children ?? []) {
    const [name, value] = [body.child('name'), valueOf(body.childAfter('equals'))];
    if (name && body.is('binding') && body.child('type') && !/\b(?:\w+_)?(?:alias|env)=/.test(body.name))
      sheet.add('variable', respelled(name, (prefix + name.name).toUpperCase()), { value, body });
  }
}

function finish(sheet: FactSheet, root: Syntax): void {
  for (const method of root.find('function').filter((node) => node.child('name')?.name === '__init__')) {
    const owner = method.above('ClassDefinition')?.child('name')?.name ?? '';
    for (const body of method.find('binding')) {
      const [object, , field] = body.children[0]?.children ?? [];
      if (object?.name === 'self') sheet.add('member', field, { owner, body, visible: !field?.name.startsWith('_') });
    }
  }
  for (const type of root.find('ClassDefinition')) addVariablesOf(sheet, type);
  // A module passes on what `__all__` lists, and a package what it imports from its own modules.
  const lists = root.children.filter(({ name }) => name.startsWith('__all__'));
  const listed = new Set(lists.flatMap(stringsIn).map(({ name }) => name));
  for (const taken of sheet.imports) {
    const isOwn = taken.name !== '*' && `//${sheet.path}`.includes(`/${taken.module.split('.')[0]}/`);
    const isPassed = listed.has(taken.local) || (isOwn && sheet.path.endsWith('__init__.py'));
    if (isPassed) sheet.add('definition', respelled(taken, taken.local), { visible: !taken.local.startsWith('_') });
  }
}

/** After `with (`, the grammar sees no more indents. So `with (a as b):` is shown to it as `if   (a or b):`. */
const WITH_IN_PARENTHESES = /((?:async )?with)(?= ?\()(?<=^[ \t]*\1)([^]{0,4000}?:)(?=[ \t]*(?:#.*)?$)/gm;
const asCondition = (_: string, keyword: string, items: string): string =>
  'if'.padEnd(keyword.length) + items.replace(/\bas\b/g, 'or');

export const grammar: Grammar = {
  parser,
  roles: {
    string: 'FormatString',
    placeholder: 'FormatReplacement',
    spread: '* ** Ellipsis',
    equals: 'AssignOp',
    call: 'Decorator',
    object: 'DictionaryExpression',
    list: 'TupleExpression SetExpression',
    body: 'Body',
    type: 'TypeDef',
    function: 'FunctionDefinition',
    binding: 'AssignStatement',
    declaration: 'ClassDefinition TypeDefinition',
    import: 'ImportStatement',
  },
  holders: setOf('Body IfStatement TryStatement WithStatement DecoratedStatement StatementGroup'),
  // The grammar takes blanks at the end of a file for an indent.
  simplify: (text) => text.trimEnd().replace(WITH_IN_PARENTHESES, asCondition),
  ignores: ({ type, name }) => type === 'ExpressionStatement' && /^r?(?:"""|''')/.test(name),
  addImports,
  describe,
  describeParameter,
  finish,
};
