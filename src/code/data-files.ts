import { type Node, type ParseError, parseTree } from 'jsonc-parser/lib/esm/impl/parser.js';
import { isRecord, remember } from '../base/collections.js';
import { LineMap, type Span } from '../base/lines.js';
import type { Word } from './facts.js';
import { dotted, matchesIn, READING_LIMITS, respelled, type FactSheet, wordAt } from './fact-sheet.js';

/** A key with what it holds. The items of a list have no name. */
export interface Datum extends Word {
  body: Span;
  value?: string;
  children: Datum[];
}

export type ParsedData = { root: Datum; parsed: boolean };

const NO_KEY = wordAt('', 0);
const VERSION_KEY = /version|^(?:python|go|node|php|ruby)$/i;

function datum(key: Word, end: number, held: unknown, children: Datum[]): Datum {
  const isLiteral = held === null || ['string', 'number', 'boolean'].includes(typeof held);
  const { name, start } = key;
  return { name, start, end: key.end, body: { start, end }, value: isLiteral ? String(held) : undefined, children };
}

/** As a number, a long id would lose its last digits, and the id `0123` and the version `1.10` a zero. */
function heldBy(key: Word, held: unknown, written = ''): unknown {
  const isLabel = /^(?:0\d+|\d{16,})$/.test(written) || VERSION_KEY.test(key.name);
  return typeof held === 'number' && isLabel ? written : held;
}

function deeper(depth: number): number {
  if (depth > READING_LIMITS.depth) throw new RangeError('The data is nested too deeply.');
  return depth + 1;
}

export function readJson(text: string): ParsedData {
  // An example may show keys without the braces around them.
  const brace = /^\s*"[^"\n]*" ?:/.test(text) ? '{' : '';
  const convert = (node: Node | undefined, key: Word, depth: number): Datum => {
    const children = (node?.children ?? []).map((child) => {
      const [name, value] = child.type === 'property' ? (child.children ?? []) : [undefined, child];
      const start = child.offset - brace.length + (name ? 1 : 0);
      return convert(value, wordAt(String(name?.value ?? ''), start), deeper(depth));
    });
    const end = node ? node.offset + node.length - brace.length : key.end;
    return datum(key, end, node && heldBy(key, node.value, text.slice(end - node.length, end)), children);
  };
  const errors: ParseError[] = [];
  const tree = parseTree(brace + text.replace(/^\ufeff/, ' '), errors, { allowTrailingComma: true });
  return { root: convert(tree, NO_KEY, 0), parsed: errors.length === 0 };
}

export async function readYaml(text: string): Promise<ParsedData> {
  const { Lexer, Parser, parseAllDocuments, isCollection, isNode, isPair, isScalar } = await import('yaml');
  // Depth is measured first, since an overflow inside the library can end the process.
  const probe = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(probe.next(lexeme));
    deeper(probe.stack.length);
  }
  const convert = (node: unknown, key: Word, depth: number): Datum => {
    const children = (isCollection(node) ? node.items : []).map((item) => {
      if (!isPair(item) || !isScalar(item.key)) return convert(item, wordAt('', key.start), deeper(depth));
      const start = (item.key.range?.[0] ?? 0) + Number(item.key.type !== 'PLAIN');
      return convert(item.value, wordAt(item.key.source ?? '', start), deeper(depth));
    });
    const held = isScalar(node) ? heldBy(key, node.value, node.source) : undefined;
    return datum(key, (isNode(node) && node.range?.[1]) || key.end, held, children);
  };
  // `uniqueKeys` is off, since the library's search for a repeated key takes quadratic time.
  const documents = parseAllDocuments(text, { uniqueKeys: false, prettyErrors: false });
  const children = documents.map(({ contents }) => convert(contents, NO_KEY, 0));
  return { root: datum(NO_KEY, text.length, {}, children), parsed: documents.every(({ errors }) => !errors.length) };
}

const TOML_KEY = /(?<![\w-])((?<=["'])[^"'\n]{1,200}(?=["'] ?=)|[\w-]+)(?=["']?[ \t]*[=.\]])/dg;

/** The parser gives no offsets, so each key is taken to be the next one of its name in the text. */
export async function readToml(text: string, bare: string): Promise<ParsedData> {
  const { parse } = await import('smol-toml');
  const [unused, lines] = [new Map<string, Word[]>(), new LineMap(text)];
  for (const word of matchesIn(bare, TOML_KEY)) remember(unused, word.name, () => []).push(word);
  let reached = 0;
  const locate = (name: string): Word => {
    const words = unused.get(name) ?? [];
    const next = words.findIndex(({ start }) => start >= reached);
    const word = words.splice(Math.max(next, 0), 1)[0] ?? { name, start: reached, end: reached };
    reached = word.end;
    return word;
  };
  const convert = (held: unknown, key: Word, depth: number): Datum => {
    const children = Array.isArray(held)
      ? held.map((item) => convert(item, wordAt('', reached), deeper(depth)))
      : Object.entries(isRecord(held) ? held : {}).map(([name, item]) => convert(item, locate(name), deeper(depth)));
    return datum(key, lines.startOf(lines.lineAt(Math.max(reached, key.end)) + 1), held, children);
  };
  return { root: convert(parse(text), NO_KEY, 0), parsed: true };
}

export function addDataSettings(sheet: FactSheet, { children }: Datum, owner = ''): void {
  for (const child of children) {
    sheet.add('setting', child, { owner, value: child.value, body: child.body });
    addDataSettings(sheet, child, dotted(owner, child.name));
  }
}

export function mappingsIn({ children }: Datum): Word[][] {
  const keys = children.filter(({ name }) => name).map((key) => respelled(key, key.name));
  return [...(keys.length ? [keys] : []), ...children.flatMap(mappingsIn)];
}
