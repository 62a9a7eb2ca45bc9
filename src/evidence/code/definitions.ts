import { escapeRegExp } from '../../base/terms.js';
import type { CodeFile } from './code-file.js';

/** How a file gave a name its meaning. Merely using one, as a dependency's option say, is none of these. */
export interface Definition {
  /** A `string` only spelled it out, and may have had it from anywhere. */
  subject: 'export' | 'option' | 'variable' | 'name' | 'string';
  /** Code outside its file could use it. */
  visible: boolean;
  start: number;
}

const CODE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py|pyi|go|rs|cs|java|kts?|swift|rb|php|dart|sh|bash|ps1|c|h|cc|cpp|proto|graphql)$/;

export function isCode(path: string): boolean {
  return CODE.test(path);
}

interface Form {
  subject: Definition['subject'];
  files?: RegExp;
  /** The line up to the name, and from its end. */
  left: RegExp;
  right?: RegExp;
  visible: boolean | ((left: string, name: string, path: string) => boolean);
}

function isPublic(left: string, name: string, path: string): boolean {
  if (path.endsWith('.go')) return /^[A-Z]/.test(name) && /^(?:func|type|const|var|\t\S)|^\t$/.test(left);
  if (/\.(?:pyi?|rb)$/.test(path)) return !name.startsWith('_') && /^(?:\s{0,4}(?:async )?(?:def|class) )?$/.test(left);
  return /^\s*(?:export|pub(?:\(\w+\))?|public|macro_rules!)\s/.test(left);
}

/** The first that fits. */
const FORMS: Form[] = [
  {
    subject: 'variable',
    left: /(?:\benv\??\.|(?:\benv|environ|getenv|LookupEnv|EnvironmentVariable|env::var(?:_os)?)(?:\.get)?\s*[[(=]\s*["'])$/i,
    visible: true,
  },
  {
    subject: 'name',
    left: /\b(?:function\*?|class|interface|type|enum|const|let|var|def|fn|struct|trait|record|static|macro_rules!|func(?: \([^)]*\))?)\s+$/,
    right: /^(?!\s*(?:[,}]|=\s*(?:await\s+)?(?:require|import)\())/,
    visible: isPublic,
  },
  {
    subject: 'name',
    files: /\.(?:cs|java|kts?|swift|php|dart)$/,
    left: /^\s*(?:public|internal|protected|private)\b[^=(]*\s$/,
    right: /^\s*(?:[({=;<]|$)/,
    visible: isPublic,
  },
  { subject: 'name', files: /\.pyi?$/, left: /^$/, right: /^\s*[:=]/, visible: isPublic },
  { subject: 'option', files: /\.pyi?$/, left: /^\s+$/, right: /^: [\w'"]/, visible: false },
  { subject: 'option', files: /\.go$/, left: /^\t$/, right: /^\s+(?:=|[\w*[])/, visible: isPublic },
  { subject: 'option', files: /\.go$/, left: /\b(?:json|yaml|toml|mapstructure):"$/, visible: true },
  {
    subject: 'option',
    left: /(?:\b(?:rename|alias) ?= ?|\bJsonProperty(?:Name)?\()["']$/,
    right: /^["']/,
    visible: true,
  },
  { subject: 'option', files: /\.rs$/, left: /^\s*pub(?:\(\w+\))? $/, right: /^:/, visible: true },
  {
    subject: 'option',
    left: /^\s*["']?$/,
    right: /^["']?:\s*(?:(?:z|v|t|Type|Schema|Joi|yup)(?:\.|$)|\{\s*(?:$|type:)|\w*[tT]ool\()/,
    visible: true,
  },
  {
    subject: 'name',
    left: /(?:\bname\s*[:=]\s*|\b\w*(?:[tT]ool|[cC]ommand|register\w*)\(\s*(?:[nN]ame = )?|\bcase )["']$/,
    right: /^["']/,
    visible: true,
  },
  { subject: 'string', left: /["'`/]$/, right: /^["'`]/, visible: false },
];

export function definitionOf(code: CodeFile, name: string): Definition | undefined {
  const { path } = code;
  if (!isCode(path)) return undefined;
  const bare = code.bare();
  const places = [...bare.matchAll(new RegExp(`(?<![\\w$-])${escapeRegExp(name)}(?![\\w$-])`, 'g'))]
    .slice(0, 50)
    .map(({ index }) => index);

  const byForm = FORMS.filter(({ files }) => files?.test(path) ?? true).flatMap((form) =>
    places.flatMap((start): Definition | [] => {
      // A call's first argument may stand on a line of its own.
      const left = bare
        .slice(Math.max(0, start - 200), start)
        .replace(/\(\s+(?=["']$)/, '(')
        .replace(/^[^]*\n/, '');
      const right = bare.slice(start + name.length, start + name.length + 100).replace(/\n[^]*/, '');
      if (!form.left.test(left) || !(form.right?.test(right) ?? true)) return [];
      const visible = typeof form.visible === 'boolean' ? form.visible : form.visible(left, name, path);
      return { subject: form.subject, visible, start };
    }),
  );
  if (code.outline().exports.has(name))
    return { subject: 'export', visible: true, start: byForm[0]?.start ?? places[0] ?? 0 };
  const shape = [...code.shapes().values()].find(({ members }) => members.has(name));
  const asMember: Definition[] = shape
    ? [{ subject: 'option', visible: shape.exported, start: shape.members.get(name)?.start ?? 0 }]
    : [];
  const all = [...asMember, ...byForm];
  return all.find(({ visible }) => visible) ?? all[0];
}

/** Whether the file took the name from a dependency. */
export function importsFromElsewhere(code: CodeFile, name: string, isOwn: (specifier: string) => boolean): boolean {
  return code.outline().imports.some((item) => (item.name === name || item.local === name) && !isOwn(item.from));
}
