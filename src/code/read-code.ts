import { posix } from 'node:path';
import { readByName } from './by-name.js';
import { blank, blankComments, COMMENTS } from './comments.js';
import { addDataSettings, type DataReader, mappingsIn, readJson, readToml, readYaml } from './data-files.js';
import type { Example, FileFacts } from './facts.js';
import { MANIFESTS } from './manifests.js';
import { READING_LIMITS, Sheet } from './sheet.js';
import { type Grammar, parse } from './syntax.js';

interface CodeFormat {
  /** Its extensions, and the words that name it on a fence. */
  names: string;
  comments: RegExp;
  /** A language with neither of these is read by name. */
  load?: (name: string) => Promise<{ grammar: Grammar }>;
  readData?: DataReader;
}

const javascript: CodeFormat['load'] = async (name) => (await import('./languages/javascript.js')).dialectFor(name);

const FORMATS: CodeFormat[] = [
  { names: 'js jsx mjs cjs ts tsx mts cts javascript typescript', comments: COMMENTS.script, load: javascript },
  { names: 'vue svelte astro', comments: COMMENTS.script, load: javascript },
  { names: 'py pyi python python3', comments: COMMENTS.python, load: () => import('./languages/python.js') },
  { names: 'go golang', comments: COMMENTS.slashes, load: () => import('./languages/go.js') },
  { names: 'rs rust', comments: COMMENTS.rust, load: () => import('./languages/rust.js') },
  { names: 'java kt kts scala groovy cs fs swift php dart zig sol proto c h cc cpp hpp m', comments: COMMENTS.slashes },
  { names: 'sh bash zsh fish ps1 psm1 rb pl r ex exs jl nim graphql', comments: COMMENTS.hash },
  { names: 'lua hs', comments: COMMENTS.dashes },
  { names: 'json jsonc', comments: COMMENTS.slashes, readData: readJson },
  { names: 'yaml yml', comments: COMMENTS.hash, readData: readYaml },
  { names: 'toml', comments: COMMENTS.hash, readData: readToml },
];
const BY_NAME = new Map(FORMATS.flatMap((format) => format.names.split(' ').map((name) => [name, format])));
const extensionOf = (path: string): string => posix.extname(path).slice(1).toLowerCase();
const formatOf = (path: string): CodeFormat | undefined => BY_NAME.get(extensionOf(path));

export const isCode = (path: string): boolean => !!formatOf(path) && !formatOf(path)?.readData;
export const hasFacts = (path: string): boolean => !!formatOf(path) || MANIFESTS.has(posix.basename(path));

/** The text with its comments blanked, at the same offsets. It uses no parser, so a whole tree can afford it. */
export function withoutComments(path: string, text: string): string {
  if (!hasFacts(path)) return text;
  return blankComments(text, formatOf(path)?.comments ?? (path.endsWith('go.mod') ? COMMENTS.slashes : COMMENTS.hash));
}

const COMPONENT = /\.(?:vue|svelte|astro)$/;
const MARKUP_OR_SCRIPT = /(?:^---|<script\b[^<>]*>)([^]*?)(?=\n---|<\/script>|$)|[^<]+|</g;
const scriptsOf = (component: string): string =>
  component.replace(
    MARKUP_OR_SCRIPT,
    (all, script: string = '') => blank(all.slice(0, all.length - script.length)) + script,
  );

/** The parsers of data throw on bad text, and on text that is nested too deeply. */
async function tryData(
  format: CodeFormat | undefined,
  text: string,
  bare: string,
): Promise<Awaited<ReturnType<DataReader>> | undefined> {
  try {
    return await format?.readData?.(text, bare);
  } catch {
    return undefined;
  }
}

async function fill(sheet: Sheet, text: string): Promise<Pick<FileFacts, 'bare' | 'parsed'>> {
  const { path } = sheet;
  const [format, readManifest] = [formatOf(path), MANIFESTS.get(posix.basename(path))];
  const fits = text.length <= READING_LIMITS.characters;
  const { grammar } = (fits && (await format?.load?.(extensionOf(path)))) || {};
  const isComponent = COMPONENT.test(path);
  const tree = grammar && parse(grammar, isComponent ? scriptsOf(text) : text);
  if (tree) {
    const bare = (await import('./read-source.js')).readSource(sheet, grammar, tree);
    return isComponent ? { bare: withoutComments(path, text), parsed: false } : { bare, parsed: tree.whole };
  }
  const bare = withoutComments(path, text);
  if (isCode(path)) readByName(sheet, bare.slice(0, READING_LIMITS.characters));
  if (isCode(path) || !fits) return { bare, parsed: false };
  const data = await tryData(format, text, bare);
  if (readManifest) readManifest(sheet, bare, data?.root);
  else if (data) addDataSettings(sheet, data.root);
  return { bare, parsed: format ? !!data?.parsed : !!readManifest };
}

/** What a file declares. Any text is accepted: what cannot be parsed gives fewer facts, and `parsed: false`. */
export async function readFacts(path: string, text: string): Promise<FileFacts> {
  const sheet = new Sheet(path);
  const { bare, parsed } = await fill(sheet, text);
  const facts = sheet.facts.sort((one, other) => one.start - other.start);
  return { facts, imports: sheet.imports, passesOn: sheet.passesOn, bare, parsed };
}

/** What the code in a Markdown fence relies on. Undefined for a language that has no parser here. */
export async function readExample(language: string, text: string): Promise<Example | undefined> {
  const name = language.toLowerCase();
  const format = BY_NAME.get(name);
  if (!format || text.length > READING_LIMITS.characters) return undefined;
  if (format.load) {
    const { grammar } = await format.load(name);
    const tree = parse(grammar, COMPONENT.test(`.${name}`) ? scriptsOf(text) : text);
    return tree && (await import('./examples.js')).exampleFrom(grammar, tree);
  }
  const data = await tryData(format, text, blankComments(text, format.comments));
  return data && { imports: [], calls: [], objects: mappingsIn(data.root), reads: [], declared: new Map() };
}
