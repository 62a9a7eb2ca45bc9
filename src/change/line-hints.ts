import { forRecentTexts } from '../base/collections.js';
import { kebab } from '../base/terms.js';
import { hasWord } from '../base/word-search.js';
import { resourceOf } from '../code/route-paths.js';
import { tokensDeclaredIn } from '../code/stylesheets.js';
import type { PatchLine } from '../git/blob-diffs.js';
import type { Hint } from './hint.js';

/** The hints that one removed line gives, by its look. */

export const WORD = /[A-Za-z_$][\w$]*(?:-[a-z]\w*)*/g;
const COMPOUND =
  /(?<![\w$-])(?=[\w$]*(?:[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[A-Za-z\d]_[A-Za-z]|-[a-z]))[A-Za-z_$][\w$]*(?:-[a-z]\w*)*/g;
const IN_QUOTES = /["'`]\0["'`]/;
const STRING = /"[^"]{15,}"|'[^']{15,}'|`[^`]{15,}`/g;
/** A string that starts with classes of CSS, two of them with a hyphen: `"flex items-center gap-2"`. */
const CLASS_LIST = /^.(?:[a-z]+ )?[a-z:]+-\S+ (?:[a-z]+ )?[a-z:]+-/;
const TOP_DECLARATION =
  /^(?:export (?:default |declare )?|pub )?(?:async |abstract )?(?:function|class|interface|type|enum|const|var|def|fn|func|struct|trait|mod) ([\w$]+)/;
const PASSES_ON = /^export (?:type )?\{|^from \.\S* import /;
const ABOUT_COMMAND_LINE = /option|flag|arg|command|cmd|tool|case |Some\(|[=!]= |use:|name\b|alias|long|^\s*["'`]/i;
const QUOTED_WORD = /["'`]([a-z][\w:-]+|[A-Za-z](?! ))["'` ]/g;
const QUOTED_COMMAND =
  /(?:(?:\bcase|[=!]=|\|) |(?:Some|new|make|ommand|Cmd|parser|typer|group|FlagSet|alias\w*)\(\[?|\b(?:name|use|alias\w*|command) ?[:=] *(?:\[\]string\{|\[)?|^\s*(?=\S+(?: [<[]| =>| \||[,:]$)))(["'`]([a-z][\w:-]+)["'` ])/gi;
const RUNS_ANOTHER = /(?:run|exec|spawn|output|\.args)\w*\((?:["'][\w-]+["'], )?&?\[|exec\.Command\(/;
/** A request to a server, or the classes of an element that has no text on the line. */
const ASKS_OR_STYLES =
  /\bawait [\w.]+\.(?:get|post|put|patch|delete)\(["'`]\/|^\s*(?:<[\w.]+ )?class(?:Name)?=[^>]*>?$/;
const ROUTE =
  /\b(?:(?:add_)?(?:get|post|put|patch|delete|route|handle\w*|group|basePath|PathPrefix)\(\s*|(?:url_)?prefix ?[=:] ?|(?:path(?:name)?|url) ===? )["'](?:[A-Z]+ )?[\w/:{}<>-]*(\/[a-z][\w-]*)[^"']*["']?/i;
const ROUTE_OF_FRAMEWORK =
  /(?:@[A-Z][a-z]+\(|(?<![\w.])path\(|^\s*(?=["']\/\S*,$)|(?:method: \S+ )?\b(?:path|url): (?=["']\/))["'](?:[\w/:{}-]*\/)?([a-z][\w-]*)[^"']*["']/;
const ROUTE_OF_RESOURCE = /\.(?:get|post|put|patch|delete)\(["']\/(?::\w+|\{\w+\})?["']/;
const NAMES_BY_FUNCTION = /^@[\w.]+\.(?:tool|command)(?:\(\))?$/;
const NAMES_A_TOOL =
  /\b(?:def|fn) ([a-z\d]+_\w+)\(|(?:[tT]ool\(|\bname ?[:=] ?|^\s*)["']([a-z\d]+[_-][\w-]+)["'](?:[,)]|$)/;
const ARGUMENT = /\b([a-z]\w*): \w/g;
const KEY_OF_JSON_SCHEMA = /(?<=^\s+)["']?([a-z]\w*)["']?: \{(?=$| ?["']?type\b)/g;
const HOLDS_FIELDS =
  /^(?!import |export type \{|.*\b(?:function|fn|func|def) ).*\b(?:interface|type|struct|enum) |\.object\(/;
const DASHED = /(?<![\w-]|var\()(?:--|(?<=\w\(["'])-(?=\w, ))([A-Za-z][\w-]*)/g;
/** The keys of a table, clap's variants and fields, kong's fields, click's and typer's functions, and a shell's arms. */
const DERIVATIONS: { of: 'flag' | 'command'; file: RegExp; within?: RegExp; name: RegExp }[] = [
  { of: 'flag', file: /\.[cm]?[jt]s$/, name: /(?<![\w-])["']?([\w-]+)["']?: (?:\{(?= type:|$)|[fF]lags\.)/g },
  { of: 'command', file: /\.[cm]?[jt]s$/, name: /^\s+["']?([\w-]+)["']?: (?:\(\) => import|\w+(?:Command|Cmd))/g },
  { of: 'command', file: /\.rs$/, within: /\benum /, name: /^ {4}([A-Za-z]\w*)(?= ?[({,]|$)/g },
  { of: 'flag', file: /\.rs$/, within: /\b(?:enum|struct) /, name: /^\s+(?:pub\S* )?([a-z]\w*): /g },
  { of: 'flag', file: /\.rs$/, name: /\.long\("([\w-]+)"\)/g },
  { of: 'command', file: /\.go$/, name: /^\t+([A-Z]\w*) (?=.*`.*\bcmd)/g },
  { of: 'flag', file: /\.go$/, name: /^\t+([A-Z]\w*) (?=.*`.*\b(?:help|short|default|name):)/g },
  { of: 'command', file: /\.py$/, name: /^(?:async )?def ([a-z]\w*)\(/g },
  { of: 'flag', file: /\.py$/, within: /^(?:async )?def /, name: /\b([a-z]\w*): (?=Annotated|[^,]* = )/g },
  { of: 'command', file: /(?:sh|\/[\w-]+)$/, name: /(?<=^\s*|\| ?)["']?([a-z][\w-]+)["']?(?: ?\||\))/g },
];
const derivationsIn = forRecentTexts((path) => DERIVATIONS.filter(({ file }) => file.test(path)));
const DERIVES_LETTER = /#\[(?:arg|clap)\(.*\bshort\b/;
const TYPE_NAME = /\b(?:interface|type|struct|enum|class|const|impl(?:.* for|<.*?>)?) ([\w$]+)/;
/** As `func (s *Store) Open(`. Go declares a method outside the block of its type. */
export const METHOD_OF_GO = /^func \(\w* ?\*?(\w+)[^)]*\) ([A-Z]\w*)\(/;
const HOLDS_METHODS = /^(?:export )?(?:default |abstract )?(?:class|impl)\b/;
const LEADING_KEY =
  /^\s+(?:(?:pub(?:\(\w+\))?|public|readonly|static|async|get|def|fn)\s+)*["']?([\w$-]+)["']?\??\s*(?:[:=(<{,]|$|(?<=\s)[\w*[])/;
/** Four spaces indent a member in some files, and a method's body in others. These words show a body. */
const STARTS_STATEMENT = /^\s+(?:(?:return|await|throw|const|let|var|if|for|while|switch) |try \{)/;
const FUNCTION_HEAD =
  /\b(?:function\*?|def|fn|func(?: \([^)]*\))?) ([\w$]+)|^export const ([\w$]+) = (?:async )?[(<]|^\s+(?:(?:public|static|override|async) )*([\w$]+)(?:<.*>)?\((?:\w+\??: |$|[^()]*\)(?:: .*)? \{$)/;

const MANIFEST_ENTRY = /(?<=^\s*|[{,] *)@?"?([\w@./:-]*\w)"? ?[:= ] *"?((?:\{ (?=version|path|workspace))?[^",{]*)/g;
const TABLE_OF_TASK = /^\[[\w.]*(?:tasks|scripts)\.["']?([\w:-]+)["']?\]/;
const RUNTIME_KEY = /^(?:requires-)?(?:node|python|go|rust)(?:-version)?$/;
const NAMING_KEY = /^(?:name|version|module|bin|packageManager)$/;
const DEPENDENCY = /^(?:[~^]?\d|workspace:|catalog:|\{ )/;

/** The type or the package by which a page may call a function that a line declares. */
export const holderOf = ({ text, under }: PatchLine, path: string): string | undefined =>
  METHOD_OF_GO.exec(text)?.[1] ??
  (/^\s/.test(text) ? TYPE_NAME.exec(under)?.[1] : /([\w-]+)\/[^/]+\.go$/.exec(path)?.[1]);

export const functionIn = (line: string): string | undefined =>
  line.includes('(') || line.endsWith('<') ? FUNCTION_HEAD.exec(line)?.slice(1).find(Boolean) : undefined;

/** Hints at names that may be gone from all code, and at exports that may have left their module. */
export function nameHints({ text, under }: PatchLine): Hint[] {
  const [declaration = '', declared] = TOP_DECLARATION.exec(text) ?? [];
  // Outside quotes, a word with hyphens is a flag or a part of some sentence.
  const isName = (word: string): boolean => !word.includes('-') || hasWord(text, word, IN_QUOTES);
  const words = [...(text.match(COMPOUND) ?? []).filter(isName), ...(declared ? [declared] : [])];
  const hints: Hint[] = words.map((word) => ({ of: 'name', word, form: word }));
  if (declared && /^(?:export|pub|def|class|\w+ [A-Z])/.test(text))
    hints.push({ of: 'export', word: declared, form: declaration });
  const [entry, listed] = (/^(?:var|const) \($/.test(under) && /^\t([A-Z]\w*)/.exec(text)) || [];
  if (entry && listed) hints.push({ of: 'export', word: listed, form: entry });
  if (text.startsWith('export * ')) hints.push({ of: 'export', word: 'import', form: text });
  if (PASSES_ON.test(text) || PASSES_ON.test(under))
    for (const word of text.replace(/ from .*|^from .* import|^export|\b(?:type|as) /g, '').match(WORD) ?? [])
      hints.push({ of: 'export', word, form: word });
  return hints;
}

/** A field, a method or a variant. */
export function memberHints({ text, under }: PatchLine): Hint[] {
  const [head, receiver, method] = METHOD_OF_GO.exec(text) ?? [];
  if (head && method) return [{ of: 'member', word: method, form: head, owner: receiver }];
  const isMember =
    HOLDS_FIELDS.test(under) || (HOLDS_METHODS.test(under) && /^(?: {2}| {4}|\t)(?!\w+,?$)\S/.test(text));
  const [start, word] = (isMember && LEADING_KEY.exec(text)) || [];
  if (!word || word === 'private' || STARTS_STATEMENT.test(text)) return [];
  return [
    { of: 'name', word, form: word },
    { of: 'member', word, form: `\n${start}`, owner: TYPE_NAME.exec(under)?.[1] },
    ...(under.includes('BaseSettings') ? [variableHint(text, word)] : []),
  ];
}

/** pydantic reads a variable for each field of its settings. A line that sets `env_prefix` hints at the prefix. */
const variableHint = (text: string, field: string): Hint => {
  return { of: 'variable', word: (/env_prefix ?= ?["'](\w+)/.exec(text)?.[1] ?? field).toUpperCase(), form: text };
};

/** An MCP tool is called after its function, or by a string. Its arguments are parameters, or the keys of a schema. */
export function toolHints({ text, under }: PatchLine): Hint[] {
  const [form = '', ofFunction, word = ofFunction] = NAMES_A_TOOL.exec(text) ?? [];
  const mayGiveArguments =
    text.includes(': z.') || /^(?:async )?def /.test(text) || /^(?:async )?def .*\($/.test(under);
  const given = [
    ...(mayGiveArguments ? text.matchAll(ARGUMENT) : text.includes('mcp.With') ? text.matchAll(QUOTED_WORD) : []),
  ];
  return [...(word ? [[form, word]] : []), ...given, ...text.matchAll(KEY_OF_JSON_SCHEMA)].map(
    ([form = '', word = '']) => ({ of: 'tool', word, form }),
  );
}

/** Names of which a library makes a flag or a command. `above` is the removed line before this one. */
export function derivedHints({ text, under }: PatchLine, path: string, above = ''): Hint[] {
  const hints: Hint[] = [];
  for (const { of, within, name } of derivationsIn(path))
    if (text.search(name) >= 0 && (!within || within.test(under) || within.test(text)))
      for (const [form, word = ''] of text.matchAll(name))
        for (const one of DERIVES_LETTER.test(above) ? [word, word.charAt(0)] : [word])
          hints.push({ of, word: of === 'command' ? kebab(one) : one, form });
  return hints;
}

/** What the program shows to its users: commands, flags, tools, routes and messages. */
export function interfaceHints({ text }: PatchLine, path: string): Hint[] {
  // The function's name is on another line. So the hint's word is a space, which matches every page.
  if (NAMES_BY_FUNCTION.test(text)) return [{ of: 'entry', word: ' ', form: `${text}\n` }];
  if (RUNS_ANOTHER.test(text) || ASKS_OR_STYLES.test(text)) return [];
  const hints: Hint[] = text.includes('-')
    ? [...text.matchAll(DASHED)].map(([form, word = '']) => ({ of: 'flag', word, form }))
    : [];
  if (!/["'`]/.test(text)) return hints;
  for (const form of text.match(STRING) ?? [])
    if (!CLASS_LIST.test(form)) hints.push({ of: 'message', word: form, form });
  for (const [form, word = ''] of ABOUT_COMMAND_LINE.test(text) ? text.matchAll(QUOTED_WORD) : [])
    hints.push({ of: 'flag', word, form }, { of: 'name', word, form });
  for (const [, form = '', word = ''] of text.search(QUOTED_COMMAND) >= 0 ? text.matchAll(QUOTED_COMMAND) : [])
    if (/^[a-z]/.test(word)) hints.push({ of: 'command', word, form });
  const route = ROUTE.exec(text) ?? ROUTE_OF_FRAMEWORK.exec(text) ?? ROUTE_OF_RESOURCE.exec(text);
  const form = /methods/i.test(text) ? text : route?.[0];
  const word = form && (route?.[1] ?? resourceOf(path));
  return form && word ? [...hints, { of: 'route', word, form }] : hints;
}

/** A manifest is quick to parse, so these need not be exact. */
export function manifestHints({ text }: PatchLine): Hint[] {
  if (text.startsWith('\t') && !text.includes('"')) return [];
  const [head, task] = TABLE_OF_TASK.exec(text) ?? [];
  if (head && task) return [{ of: 'entry', word: task, form: head }];
  return [...text.matchAll(MANIFEST_ENTRY)].flatMap(([form, key = '', value = '']): Hint | [] => {
    const hint = (word: string): Hint => ({ of: 'entry', word, form });
    // Pages name a runtime in too many ways to look for. So the hint's word is a space, which matches every page.
    if (RUNTIME_KEY.test(key)) return hint(' ');
    // Go's module `kit` may become `kit/v2`, which holds the old name, so the form includes the line's end.
    if (key === 'module' && text.startsWith(key)) return { ...hint(value), form: `${text}\n` };
    if (NAMING_KEY.test(key) && value) return hint(key === 'packageManager' ? value.replace(/@.*/, '') : value);
    return DEPENDENCY.test(value)
      ? []
      : { ...hint(key.replace(/^\.(?=\/)/, '')), form: form.slice(0, form.length - value.length) };
  });
}

export const tokenHints = ({ text }: PatchLine): Hint[] =>
  tokensDeclaredIn(text).map(({ name }) => ({ of: 'entry', word: name, form: `${name}:` }));
