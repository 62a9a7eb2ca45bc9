import { posix } from 'node:path';
import { readByName } from './by-name.js';
import { blank, blankComments, COMMENTS } from './comments.js';
import { addDataSettings, mappingsIn, type ParsedData, readJson, readToml, readYaml } from './data-files.js';
import type { Example, FileFacts } from './facts.js';
import { MANIFESTS } from './manifests.js';
import { READING_LIMITS, setOf, FactSheet } from './fact-sheet.js';
import { isStylesheet, tokensDeclaredIn } from './stylesheets.js';
import type { Grammar, Syntax } from './syntax.js';

interface CodeFormat {
  /** Its extensions, and the words that name it on a fence. */
  names: string;
  comments: RegExp;
  /** A language with neither `load` nor `readData` has no parser, and is left to `readByName`. */
  load?: (name: string) => Promise<{ grammar: Grammar }>;
  readData?: (text: string, bare: string) => ParsedData | Promise<ParsedData>;
}

const javascript: CodeFormat['load'] = async (name) => ({
  grammar: (await import('./languages/javascript.js')).grammarFor(name),
});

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
const SCRIPT_WITHOUT_EXTENSION = /(?:^|\/)(?:bin|scripts?|hooks)\/(?:.*\/)?(?!makefile$|justfile$)[a-z][\w-]*$/;
const INTERPRETERS = { py: /^#!.*\b(?:python|uv run)/, ts: /^#!.*\b(?:node|bun|deno|tsx)\b/ };

/** A script with no extension gets one from its first line: `#!/usr/bin/env python` gives `py`. */
function extensionOf(path: string, text = ''): string {
  const extension = posix.extname(path).slice(1).toLowerCase();
  if (extension || !SCRIPT_WITHOUT_EXTENSION.test(path)) return extension;
  return Object.entries(INTERPRETERS).find(([, line]) => line.test(text))?.[0] ?? 'sh';
}

const formatOf = (path: string, text?: string): CodeFormat | undefined => BY_NAME.get(extensionOf(path, text));

export const isCode = (path: string): boolean => !!formatOf(path) && !formatOf(path)?.readData;
export const isData = (path: string): boolean => !!formatOf(path)?.readData;
export const isParsedCode = (path: string): boolean => !!formatOf(path)?.load;
/** A `.d.ts` file has no command, route, message or default. */
export const holdsOnlyTypes = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
/** What such a file of the product declares is the repository's own, whether or not a skill names the file. */
export const declaresFacts = (path: string): boolean =>
  isCode(path) || isStylesheet(path) || MANIFESTS.has(posix.basename(path));
export const hasFacts = (path: string): boolean => !!formatOf(path) || declaresFacts(path);

/** The text with its comments blanked, at the same offsets. It uses no parser, so a whole tree can afford it. */
export function withoutComments(path: string, text: string): string {
  // A file with no extension is a script, a Dockerfile or a list of patterns, and all of those have `#` comments.
  if (!hasFacts(path) && extensionOf(path) !== '') return text;
  return blankComments(
    text,
    formatOf(path, text)?.comments ??
      (path.endsWith('go.mod') || isStylesheet(path) ? COMMENTS.slashes : COMMENTS.hash),
  );
}

/** The text with comments blanked and each string on one line, so that indentation shows the code's structure. */
export function skeletonOf(path: string, text: string): string {
  const blankInside = (string: string): string => string.replace(/\n[^]*/, ({ length }) => '"'.padStart(length));
  // A docstring is kept as a string, since it may be the only statement of a body.
  return text.replace(formatOf(path)?.comments ?? COMMENTS.hash, (found, string?: string) =>
    string || /^["']/.test(found) ? blankInside(found) : blank(found),
  );
}

const COMPONENTS = setOf('vue svelte astro');
const MARKUP_OR_SCRIPT = /(?:^---|<script\b[^<>]*>)([^]*?)(?=\n---|<\/script>|$)|[^<]+|</g;

type ParsedCode = { grammar: Grammar; nodes: Syntax[]; parsed: boolean };

async function parseCode(name: string, text: string): Promise<ParsedCode | undefined> {
  const { grammar } = (text.length <= READING_LIMITS.characters && (await BY_NAME.get(name)?.load?.(name))) || {};
  if (!grammar) return undefined;
  const { parse } = await import('./read-source.js');
  if (!COMPONENTS.has(name)) return { grammar, ...parse(grammar, text) };
  const keepScript = (all: string, script = ''): string => blank(all.slice(0, all.length - script.length)) + script;
  return { grammar, ...parse(grammar, text.replace(MARKUP_OR_SCRIPT, keepScript)), parsed: false };
}

async function parseData(name: string, text: string, bare: string): Promise<ParsedData | undefined> {
  try {
    return text.length <= READING_LIMITS.characters ? await BY_NAME.get(name)?.readData?.(text, bare) : undefined;
  } catch {
    // These parsers throw on bad text, and on text that is nested too deeply.
    return undefined;
  }
}

/** What a file declares. Any text is accepted: what cannot be parsed gives fewer facts, and `parsed: false`. */
export async function readFacts(path: string, text: string): Promise<FileFacts> {
  const [sheet, bare, extension] = [new FactSheet(path), withoutComments(path, text), extensionOf(path, text)];
  const [code, data] = [await parseCode(extension, text), await parseData(extension, text, bare)];
  const [readManifest, start] = [MANIFESTS.get(posix.basename(path)), bare.slice(0, READING_LIMITS.characters)];
  if (code?.nodes[0]) (await import('./read-source.js')).readSource(sheet, code.grammar, code.nodes[0], code.nodes);
  else if (isCode(path)) readByName(sheet, start);
  else if (isStylesheet(path)) for (const token of tokensDeclaredIn(start)) sheet.add('token', token);
  else if (readManifest) readManifest(sheet, start, data?.root);
  else if (data) addDataSettings(sheet, data.root);
  const parsed = (code ?? data)?.parsed ?? (!!readManifest && !formatOf(path) && start === bare);
  const facts = sheet.facts.sort((one, other) => one.start - other.start);
  return { facts, imports: sheet.imports, passesOn: sheet.passesOn, bare, parsed };
}

/** A value for the reader to fill in, such as `<your-id>`. A number stands in for it. */
const PLACEHOLDER = /(?<=[( ])<[\w -]{1,40}>(?=[,);])/g;

const LINE_OF_DOTS = /^[ \t]*(?:\.\.\.|…),?$/gm;

/** What the code in a Markdown fence relies on. Undefined for a language that has no parser here. */
export async function readExample(language: string, text: string): Promise<Example | undefined> {
  const [name, filled] = [language.toLowerCase(), text.replace(PLACEHOLDER, (found) => '1'.repeat(found.length))];
  const code = await parseCode(name, filled);
  if (code) return (await import('./read-source.js')).exampleFrom(code.grammar, code.nodes);
  const data = await parseData(name, text.replace(LINE_OF_DOTS, blank), withoutComments(`example.${name}`, text));
  return data && { imports: [], calls: [], objects: mappingsIn(data.root), reads: [], declared: new Map() };
}
