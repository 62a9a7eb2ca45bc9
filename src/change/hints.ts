import { once } from '../base/collections.js';
import { isCompound, partsOf } from '../base/terms.js';
import { MANIFESTS } from '../code/manifests.js';
import { nameOf } from '../tree/paths.js';
import { isCode } from '../code/read-code.js';
import { type ChangedFile, changedLinesOf } from './comparison.js';

/**
 * Parsing is the cost of evidence. A hint is a cheap guess, from changed lines alone, at a fact that a file may have
 * lost. A file is parsed only when some skill speaks of one of its hints. A hint proves nothing.
 */
export interface Hint {
  /** A skill must have all of these, in any spelling. */
  words: string[];
  /** While the file still has this text, the fact is still there. */
  form: string;
  /** `words` is a sentence, which a skill must quote. */
  isMessage?: boolean;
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
const MOST_NAMES_OF_SETTING = 4;
const WORD = /[A-Za-z_$][\w$]*(?:-[a-z]\w*)*/g;
const DECLARED_WORD = /\b(?:function|class|interface|type|enum|const|def|fn|func|struct|trait)\s+([\w$]+)/;
const QUOTED_WORD = /["'`](?:[A-Z]+ )?(?:-\w, )?[-/]*([A-Za-z][\w:/-]*)["'` ={]/g;
const LEADING_KEY =
  /^\s*(?:(?:pub|public|readonly|static|async|get|def|fn)\s+)*["']?([\w$-]+)["']?\??\s*(?:[:=(<{,]|$|(?<=\s)[\w*[])/;
const HOLDS_FIELDS = /^(?!.*\b(?:function|fn|func|def) ).*\b(?:interface|type|struct|enum) |\.object\(/;
const HOLDS_METHODS = /^(?:export )?(?:default |abstract )?(?:class|impl)\b/;
const FUNCTION_HEAD =
  /\b(?:function\*?|def|fn|func(?: \([^)]*\))?) ([\w$]+)|^export const ([\w$]+) = (?:async )?[(<]|^\s+(?:async )?([\w$]+)(?:<.*>)?\((?:\w+\??:|$)/;
const LITERAL = /(?<![\w.])(?:\d[\d_.]*|true|false|True|False)\b|["'][^"'\s]+["']/g;
const MESSAGE = /"[^"]*"|'[^']*'|`[^`]*`/g;
const MANIFEST_WORD = /[\w@](?:[\w./:-]*\w)?/g;
const COMMENT = /^\s*(?:\/\/|\/?\*|# )/;
const ROUTE = /\b(?:get|post|put|patch|delete)\(\s*["'][\w/:{}-]*\/([a-z][\w-]*)/i;
const EXPORT_ALL = /^export \* from/;

const functionIn = (line: string): string | undefined => FUNCTION_HEAD.exec(line)?.slice(1).find(Boolean);

export const isManifest = (path: string): boolean => MANIFESTS.has(nameOf(path));

export function hintsOf(path: string, { removed, added }: Touch): PlacedHint[] {
  const gained = added.map(({ text }) => (COMMENT.test(text) ? '' : `\n${text}`)).join('');
  const addedShapes = once(() => new Set(added.map(({ text }) => shapeOf(text))));
  const hintsOn = (line: TouchedLine): Hint[] => {
    if (isManifest(path)) return manifestHints(line);
    if (line.text.length > LONGEST_LINE || COMMENT.test(line.text)) return [];
    const keepsItsShape = line.text.search(LITERAL) >= 0 && addedShapes().has(shapeOf(line.text));
    return [...(isCode(path) ? nameHints(line) : []), ...(keepsItsShape ? valueHints(line) : [])];
  };
  const hints = removed.flatMap((line) => hintsOn(line).map((hint) => ({ ...hint, line: line.text })));
  // A new parameter removes no line.
  for (const under of new Set(added.map((line) => line.under))) {
    const name = under.endsWith('(') && !gained.includes(under) ? functionIn(under) : undefined;
    if (name) hints.push({ words: [`${name}(`], form: '\0', line: '\0' });
  }
  return hints.filter(({ form }) => gained.length > LONGEST_SEARCHED || !gained.includes(form));
}

/** Past this, searching the added lines once for each hint would cost more than it spares. */
const LONGEST_SEARCHED = 100_000;

function nameHints({ text, under }: TouchedLine): Hint[] {
  const words = [...(text.match(WORD) ?? []).filter(isCompound), ...(DECLARED_WORD.exec(text)?.slice(1) ?? [])];
  const hints: Hint[] = words.map((word) => ({ words: [word], form: word }));
  for (const [form, word = ''] of text.matchAll(QUOTED_WORD)) hints.push({ words: [word], form });
  for (const [form] of text.matchAll(MESSAGE)) hints.push({ words: [form], form, isMessage: true });

  const key =
    HOLDS_FIELDS.test(under) || (HOLDS_METHODS.test(under) && /^(?: {2}| {4}|\t)\S/.test(text))
      ? LEADING_KEY.exec(text)
      : undefined;
  if (key?.[1]) hints.push({ words: [key[1].replace(/^_+/, '')], form: `\n${key[0]}` });
  const route = ROUTE.exec(text);
  if (route?.[1]) hints.push({ words: [route[1]], form: route[0] });
  const signed = functionIn(text) ?? (under.endsWith('(') ? functionIn(under) : undefined);
  if (signed) hints.push({ words: [`${signed}(`], form: `\n${text}` });
  if (EXPORT_ALL.test(text)) hints.push({ words: ['import'], form: text });
  else if (/^(?:export|from \S+ import) /.test(text))
    for (const word of text.match(WORD)?.slice(1) ?? []) hints.push({ words: ['import', word], form: text });
  return hints;
}

/** Any word of a manifest may be a name or a version. */
function manifestHints({ text }: TouchedLine): Hint[] {
  const isRange = /": "[~^]\d|"workspace:/.test(text) && !text.includes('"node"');
  const words =
    isRange || (text.startsWith('\t') && !text.includes('"')) ? [] : (text.match(MANIFEST_WORD)?.slice(0, 2) ?? []);
  return words.map((word) => ({ words: [word], form: text.trim().replace(/,$/, '') }));
}

const shapeOf = (line: string): string =>
  line
    .trim()
    .replace(LITERAL, '0')
    .replace(/0(?: \* 0)+/g, '0');

/** The line is still there with another literal, so each of its names may be that of a setting. */
function valueHints({ text }: TouchedLine): Hint[] {
  const names = text.replace(/\/\/.*|\b(?:const|let|var|export|pub|static|true|false)\b/gi, '').match(WORD) ?? [];
  const settings = names
    .slice(0, MOST_NAMES_OF_SETTING)
    .map((name) => partsOf(name).filter((part) => part !== 'default'));
  return settings.flatMap((words) =>
    [words, [words.join('-')], [words.join('')]].map((one) => ({ words: one, form: text })),
  );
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
