import { once } from '../base/collections.js';
import { isCompound } from '../base/terms.js';
import { MANIFESTS } from '../code/manifests.js';
import { nameOf } from '../tree/paths.js';
import { isCode } from '../code/read-code.js';
import { type ChangedFile, changedLinesOf } from './comparison.js';

/**
 * Parsing is the cost of evidence. A hint is a cheap guess, from changed lines alone, at a fact that a file may have
 * lost. A file is parsed only when some skill speaks of one of its hints. A hint proves nothing.
 */
export interface Hint {
  /** How a skill would speak of it: a `name` or a `declaration` as it is spelt, a `key` in any spelling. */
  of: 'name' | 'declaration' | 'key' | 'value' | 'message';
  /** For a value, the name of its setting. */
  word: string;
  value?: string;
  /** While the file still has this text, the fact is still there. */
  form: string;
}

/** With the changed line that gave it. */
export type PlacedHint = Hint & { line: string };

export interface TouchedLine {
  text: string;
  /** The nearest line above that is not indented, or that opens a list of parameters around this one. */
  under: string;
}

export interface Touch {
  removed: TouchedLine[];
  added: TouchedLine[];
}

const LONGEST_LINE = 500;
const MOST_NAMES_OF_SETTING = 3;
/** Past this, searching the added lines once for each hint would cost more than it spares. */
const LONGEST_SEARCHED = 100_000;

const WORD = /[A-Za-z_$][\w$]*(?:-[a-z]\w*)*/g;
const LITERAL = /(?<![\w.])(?:\d[\d_.]*|true|false|True|False)\b|["'][^"'\s]+["']/g;
const STRING = /"[^"]{15,}"|'[^']{15,}'|`[^`]{15,}`/g;
const DECLARES_NOTHING = /^\s*(?:\/\/|\/?\*|# |import\b|\} from |use )/;
const TOP_DECLARATION =
  /^(?:export |pub )?(?:async )?(?:function|class|interface|type|enum|const|def|fn|func|struct|trait) ([\w$]+)/;
const PASSES_ON = /^export (?:type )?\{|^from \.\S* import /;
const ABOUT_COMMAND_LINE = /option|flag|arg|command|cmd|tool|case |Some\(|[=!]= |use:|name\b|alias|long|^\s*["'`]/i;
const QUOTED_WORD = /["'`](?:-\w, )?-*([a-z][\w:-]*)["'` =]/g;
const ROUTE = /\b(?:get|post|put|patch|delete|route|handle\w*)\(\s*["'](?:[A-Z]+ )?[\w/:{}-]*(\/[a-z][\w-]*)/i;
const HOLDS_FIELDS = /^(?!.*\b(?:function|fn|func|def) ).*\b(?:interface|type|struct|enum) |\.object\(/;
const FLAG_IN_TABLE = /^\s+["']?([\w-]+)["']?: (?:\{(?: type:|$)|[fF]lags\.)/;
const SHORT_FLAG = /#\[(?:arg|clap)\(.*\bshort\b|(?:["']-|P\(.*", ")(\w)["',].*["']/;
const HOLDS_METHODS = /^(?:export )?(?:default |abstract )?(?:class|impl)\b/;
const LEADING_KEY =
  /^\s+(?:(?:pub|public|readonly|static|async|get|def|fn)\s+)*["']?([\w$-]+)["']?\??\s*(?:[:=(<{,]|$|(?<=\s)[\w*[])/;
const FUNCTION_HEAD =
  /\b(?:function\*?|def|fn|func(?: \([^)]*\))?) ([\w$]+)|^export const ([\w$]+) = (?:async )?[(<]|^\s+(?:async )?([\w$]+)(?:<.*>)?\((?:\w+\??:|$)/;
const PARAMETER = /(?<=^\s*|[({,]\s*)(?:\.{3}|\*+|mut )?[\w$]+\??|=(?!>)/g;

const MANIFEST_ENTRY = /(?<=^\s*|[{,] *)@?"?([\w@./:-]*\w)"? ?[:= ] *"?((?:\{ (?=version|path|workspace))?[^",{]*)/g;
const RUNTIME_KEY = /^(?:requires-)?(?:node|python|go|rust)(?:-version)?$/;
const NAMING_KEY = /^(?:name|version|module|bin|packageManager)$/;
const DEPENDENCY = /^(?:[~^]?\d|workspace:|catalog:|\{ )/;

const functionIn = (line: string): string | undefined => FUNCTION_HEAD.exec(line)?.slice(1).find(Boolean);
const signedBy = ({ text, under }: TouchedLine): string | undefined =>
  (under.endsWith('(') && /^\s/.test(text) ? functionIn(under) : undefined) ?? functionIn(text);
/** Equal for two lines that differ only in their types. */
const signatureOf = (line: TouchedLine): string => `${signedBy(line)} ${line.text.match(PARAMETER)?.join()}`;
/** Equal for two lines that differ only in their literals. */
const shapeOf = (line: string): string =>
  line
    .trim()
    .replace(LITERAL, '0')
    .replace(/0(?: \* 0)+/g, '0');

export const isManifest = (path: string): boolean => MANIFESTS.has(nameOf(path));

export function hintsOf(path: string, touch: Touch): PlacedHint[] {
  const [removed = [], added = []] = [touch.removed, touch.added].map((lines) =>
    lines.filter(({ text }) => text.length <= LONGEST_LINE && !DECLARES_NOTHING.test(text)),
  );
  const gained = added.map(({ text }) => `\n${text}`).join('');
  const shapes = once(() => new Set(added.map(({ text }) => shapeOf(text))));
  const signatures = once(() => new Set(added.filter(signedBy).map(signatureOf)));
  const hintsOn = (line: TouchedLine): Hint[] => {
    if (isManifest(path)) return manifestHints(line);
    const ofValues = line.text.search(LITERAL) >= 0 && shapes().has(shapeOf(line.text)) ? valueHints(line, gained) : [];
    if (!isCode(path)) return ofValues;
    const name = signedBy(line);
    const isResigned = name !== undefined && !signatures().has(signatureOf(line));
    const ofCalls: Hint[] = isResigned ? [{ of: 'declaration', word: `${name}(`, form: `\n${line.text}` }] : [];
    return [...nameHints(line), ...interfaceHints(line), ...ofCalls, ...ofValues];
  };
  const hints = removed.flatMap((line) => hintsOn(line).map((hint) => ({ ...hint, line: line.text })));
  // A new parameter removes no line.
  for (const under of new Set(added.map((line) => line.under))) {
    const name = under.endsWith('(') && !gained.includes(under) ? functionIn(under) : undefined;
    if (name) hints.push({ of: 'declaration', word: `${name}(`, form: '\0', line: '\0' });
  }
  return hints.filter(({ form }) => gained.length > LONGEST_SEARCHED || !gained.includes(form));
}

/** A word that may be gone altogether, and one that may have left its module or its type. */
function nameHints({ text, under }: TouchedLine): Hint[] {
  const [declaration = '', declared] = TOP_DECLARATION.exec(text) ?? [];
  const words = [...(text.match(WORD) ?? []).filter(isCompound), ...(declared ? [declared] : [])];
  const hints: Hint[] = words.map((word) => ({ of: 'name', word, form: word }));
  if (declared && /^(?:export|def|class)/.test(text))
    hints.push({ of: 'declaration', word: declared, form: declaration });
  if (text.startsWith('export * ')) hints.push({ of: 'declaration', word: 'import', form: text });
  if (PASSES_ON.test(text) || PASSES_ON.test(under))
    for (const word of text.replace(/ from .*|^from .* import|^export|\btype /g, '').match(WORD) ?? [])
      hints.push({ of: 'declaration', word, form: word });

  const isMember = HOLDS_FIELDS.test(under) || (HOLDS_METHODS.test(under) && /^(?: {2}| {4}|\t)\S/.test(text));
  const [form, key] = (isMember && LEADING_KEY.exec(text)) || FLAG_IN_TABLE.exec(text) || [];
  return key ? [...hints, { of: 'key', word: key, form: `\n${form}` }] : hints;
}

/** What the program shows to its users: commands, flags, tools, routes and messages. */
function interfaceHints({ text }: TouchedLine): Hint[] {
  // A skill may know a flag by its letter alone.
  const [short, letter = ''] = SHORT_FLAG.exec(text) ?? [];
  const ofShort: Hint[] = short ? [{ of: 'declaration', word: ` -${letter}`, form: text }] : [];
  if (!/["'`]/.test(text)) return ofShort;
  const hints: Hint[] = (text.match(STRING) ?? []).map((form) => ({ of: 'message', word: form, form }));
  hints.push(...ofShort);
  for (const [form, word = ''] of text.matchAll(QUOTED_WORD))
    if (form.includes('--') || ABOUT_COMMAND_LINE.test(text)) hints.push({ of: 'key', word, form });
  const [form, word] = ROUTE.exec(text) ?? [];
  return form && word ? [...hints, { of: 'declaration', word, form }] : hints;
}

/** The line is still there with another literal, so each of its first names may be that of a setting. */
function valueHints({ text }: TouchedLine, gained: string): Hint[] {
  const literals = text.match(LITERAL) ?? [];
  const value = (literals.find((one) => !gained.includes(one)) ?? literals.at(-1) ?? '').replace(/["']|(?<=\d)_/g, '');
  const names =
    text
      .replace(/\/\/.*|\b(?:const|let|var|export|pub|static|true|false|cmd|Flags|\w+VarP?|option)\b/gi, '')
      .match(WORD) ?? [];
  return names.slice(0, MOST_NAMES_OF_SETTING).map((word) => ({ of: 'value', word, value, form: text }));
}

/** A manifest is quick to parse, so these need not be exact. */
function manifestHints({ text }: TouchedLine): Hint[] {
  if (text.startsWith('\t') && !text.includes('"')) return [];
  return [...text.matchAll(MANIFEST_ENTRY)].flatMap(([form, key = '', value = '']): Hint | [] => {
    const hint = (word: string): Hint => ({ of: 'declaration', word, form });
    // A runtime is written in too many ways to look for, and every page has a space.
    if (RUNTIME_KEY.test(key)) return hint(' ');
    if (NAMING_KEY.test(key) && value) return hint(key === 'packageManager' ? value.replace(/@.*/, '') : value);
    return DEPENDENCY.test(value)
      ? []
      : { ...hint(key.replace(/^\.(?=\/)/, '')), form: form.slice(0, form.length - value.length) };
  });
}

/** The changed lines of a file, each with what it stands under. */
export function touchOf(file: ChangedFile): Touch {
  const { removed, added } = changedLinesOf(file);
  return { removed: placed(file.before, removed), added: placed(file.after, added) };
}

function placed(text = '', lines: readonly string[]): TouchedLine[] {
  const wanted = new Set(lines);
  const found: TouchedLine[] = [];
  let [top, opener] = ['', ''];
  for (const line of wanted.size > 0 ? text.split('\n') : []) {
    const trimmed = line.trim();
    if (trimmed.startsWith(')')) opener = '';
    if (wanted.has(trimmed)) found.push({ text: line, under: opener || top });
    if (line.endsWith('(') && functionIn(line)) opener = line;
    if (/^[A-Za-z]/.test(line)) top = line;
  }
  return found;
}
