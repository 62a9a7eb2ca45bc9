import { remember } from '../../base/collections.js';
import { lineAround, partsOf } from '../../base/terms.js';
import type { CodeFile } from './code-file.js';

/** The flags that a file of code declares or mentions, in any language. */

export const FLAG = /(?<![\w-])--([a-zA-Z][\w]*(?:-\w+)*)/g;
/** How parsers declare a flag without its dashes: by a key, a call, a list or a field. */
const DECLARATIONS = [
  /["']?([\w-]+)["']?:\s*(?:\{\s*(?:type|kind|alias|short|describe|description|default|brief)\s*[:,]|Flags?\.\w+\()/g,
  /(?:\b(?:option|flag|long)\s*[(=]\s*|[Ff]lags?(?:\(\))?\.(?!Get|Lookup|Changed|Set)\w+\((?:&[\w.]+,\s*)?)["'](\w[\w-]*)["']/g,
  /#\[(?:arg|clap)\((?![^\]]*long\s*=)[^\]]{0,300}\blong\b[^\]]{0,300}\]\s*(?:pub )?(\w+):/g,
  /\b(\w+):[^=\n]{1,80}=\s*typer\.Option\(/g,
];
const LISTS = /\b(?:boolean|string):\s*\[([^\]]{0,500})\]/g;
/** A line that offers a flag, where others only pass one on. */
const OFFERS =
  /option|argument|usage|\bcase\b|=>|[=!]=|\.(?:includes|has|indexOf|startsWith)\(|^\W*(?:-\w\W+)?--[\w-]+(?:\)|\W.*\s{2}\w)/i;

const isOffered = (code: string, at: number): boolean =>
  OFFERS.test(lineAround(code, at).slice(0, 300)) ||
  /(?:option|argument)\w*\(\s*(?:["']-\w["'],\s*)?["'](?:-\w, )?$/i.test(code.slice(Math.max(0, at - 100), at));

export const spelled = (name: string): string => partsOf(name).join('-');

export function declaredFlags(code: CodeFile): Map<string, number> {
  const bare = code.bare();
  const flags = new Map<string, number>();
  for (const pattern of DECLARATIONS)
    for (const { 0: all, 1: name = '', index } of bare.matchAll(pattern))
      flags.set(spelled(name), index + all.lastIndexOf(name));
  for (const { 1: list = '', index } of bare.matchAll(LISTS))
    for (const [name] of list.matchAll(/[\w-]+/g)) flags.set(spelled(name), index);
  return flags;
}

/** Where each flag stands, by its name in lower case with hyphens. An offer comes before a mention. */
function findFlags(code: CodeFile): Map<string, { start: number; offered: boolean }> {
  const flags = new Map([...declaredFlags(code)].map(([name, start]) => [name, { start, offered: true }]));
  for (const { 1: name = '', index } of code.bare().matchAll(FLAG)) {
    if (!flags.get(spelled(name))?.offered)
      flags.set(spelled(name), { start: index, offered: isOffered(code.bare(), index) });
  }
  return flags;
}

const known = new WeakMap<CodeFile, ReturnType<typeof findFlags>>();
export const flagsIn = (code: CodeFile): ReturnType<typeof findFlags> => remember(known, code, () => findFlags(code));
