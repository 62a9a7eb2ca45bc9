import { quote } from '../base/words.js';
import type { Problem } from '../model/problem.js';
import type { Binding, Import, Listed } from './parsed-skill.js';

export interface Declarations {
  bindings: Binding[];
  imports: Import[];
  problems: Problem[];
  /** Words of statements that did not parse. A reference to one is not a second mistake. */
  doubtful: Set<string>;
}

const ALIAS = /^[A-Za-z_]\w*$/;
const NAMED_IMPORT = /^([A-Za-z_][\w-]*)(?: as ([A-Za-z_]\w*))?$/;
const SOURCE_FORM = '`source alias = "path/from/the/root.md"`';
const IMPORT_FORMS =
  '`import alias from skill "@scope/pkg:name"` or `import { name as alias } from skill "@scope/pkg"`';

/** Parses the lines of a declaration block. A bad statement does not hide the others. */
export function parseDeclarations(statements: readonly Listed[]): Declarations {
  const result: Declarations = { bindings: [], imports: [], problems: [], doubtful: new Set() };
  const declaredAt = new Map<string, number>();

  for (const { text, line } of statements) {
    const declared = parseStatement(text, line);
    if (!declared) {
      result.problems.push(explain(text, line));
      for (const word of text.split(/["“”']/)[0]?.match(/[\w-]+/g) ?? []) result.doubtful.add(word);
    }
    for (const item of declared ?? []) {
      const earlier = declaredAt.get(item.alias);
      if (earlier !== undefined) {
        const message = `The alias ${quote(item.alias)} is already declared on line ${earlier}.`;
        result.problems.push({
          code: 'duplicate_alias',
          subject: item.alias,
          message,
          fix: 'Rename one of the two. Sources and imports share one namespace.',
          line,
        });
        result.doubtful.add(item.alias);
        continue;
      }
      declaredAt.set(item.alias, line);
      if ('path' in item) result.bindings.push(item);
      else result.imports.push(item);
    }
  }
  return result;
}

function parseStatement(text: string, line: number): (Binding | Import)[] | undefined {
  const [words, value, rest, extra] = text.split('"');
  if (words === undefined || !value?.trim() || rest !== '' || extra !== undefined) return undefined;
  const head = words.replace(/\s+/g, ' ');

  const alias = /^source ([A-Za-z_]\w*) ?= ?$/.exec(head)?.[1];
  if (alias) return [{ alias, path: value, line }];
  const clause = /^import (.+) from skill $/.exec(head)?.[1];
  return clause === undefined ? undefined : parseImport(clause, value, line);
}

function parseImport(clause: string, specifier: string, line: number): Import[] | undefined {
  const packageName = specifier.split(':', 1)[0] ?? specifier;
  const toImport = (alias: string, importedName: string | null): Import => {
    const target = importedName === null ? specifier : `${specifier}:${importedName}`;
    return { alias, specifier, importedName, packageName, target, line };
  };
  if (specifier.endsWith(':')) return undefined;
  if (ALIAS.test(clause)) return [toImport(clause, null)];

  const [, primary, list] = /^(?:([A-Za-z_]\w*) ?, ?)?\{([^{}]*)\}$/.exec(clause) ?? [];
  const entries = (list ?? '')
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
  if (entries.length === 0 || packageName !== specifier) return undefined;
  const imports = primary ? [toImport(primary, null)] : [];
  for (const entry of entries) {
    const [, name, alias] = NAMED_IMPORT.exec(entry) ?? [];
    if (!name) return undefined;
    imports.push(toImport(alias ?? name, name));
  }
  return imports;
}

function explain(text: string, line: number): Problem {
  const isImport = /^import\b/.test(text);
  const problem = (cause: string, fix: string, code: Problem['code'] = 'invalid_agentpack_declaration'): Problem => ({
    code,
    message: `${quote(text)} ${cause}.`,
    fix,
    line,
    subject: text,
  });
  if (/[“”„‘’«»]/.test(text) && !/^[^"]*"[^"]*"$/.test(text)) {
    return problem('has curly quotes', 'Replace them with straight double quotes.');
  }
  if (/^(?:#|\/\/)/.test(text)) return problem('is a comment, and the block has none', 'Move it out of the block.');
  if (isImport && /\bfrom\s+skill\s+"[^"]+"$/.test(text)) {
    return problem('is not a valid import', `Write ${IMPORT_FORMS}.`, 'malformed_skill_import');
  }
  const forms = isImport ? IMPORT_FORMS : text.startsWith('source') ? SOURCE_FORM : `${SOURCE_FORM} or ${IMPORT_FORMS}`;
  return problem(
    'is not a declaration',
    `Write ${forms}, one to a line. An alias has letters, digits and underscores.`,
  );
}
