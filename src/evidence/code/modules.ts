import { type CodeToken, tokensOf } from './lex.js';

/** What a JavaScript or TypeScript file takes and gives. */
export interface ModuleOutline {
  /** Each imported name, as the other module calls it and as this one does. */
  imports: { name: string; local: string; from: string; start: number }[];
  exports: Set<string>;
  /** The modules of `export * from`. */
  stars: string[];
}

const DECLARING = new Set(['function', 'class', 'interface', 'type', 'enum', 'const', 'let', 'var', 'namespace']);
const MODIFIERS = new Set(['declare', 'abstract', 'async', '*']);
const LONGEST_CLAUSE = 3_000;

export function outlineModule(text: string): ModuleOutline {
  const tokens = tokensOf(text);
  const outline: ModuleOutline = { imports: [], exports: new Set(), stars: [] };
  tokens.forEach(({ value }, at) => {
    if ((value !== 'import' && value !== 'export') || tokens[at - 1]?.value === '.') return;
    const clause = clauseAt(tokens, at + 1);
    const { names, from } = clause ?? {};
    if (from !== undefined) for (const name of names ?? []) outline.imports.push({ ...name, from });
    if (value === 'import') return;
    if (!clause) for (const name of declaredAt(tokens, at + 1)) outline.exports.add(name);
    for (const { name, local } of names ?? []) {
      if (name === '*' && local === '*') outline.stars.push(from ?? '');
      else outline.exports.add(local);
    }
  });
  return outline;
}

/** `a, { b as c, type d }` or `* as e`, with the module after it. Undefined for a declaration or a call. */
function clauseAt(
  tokens: readonly CodeToken[],
  first: number,
): { names: Omit<ModuleOutline['imports'][number], 'from'>[]; from?: string } | undefined {
  const names: { name: string; local: string; start: number }[] = [];
  let braces = false;
  for (let at = first; at < first + LONGEST_CLAUSE; at++) {
    const [token, next] = [tokens[at], tokens[at + 1]];
    if (!token || (token.value === 'import' && !braces)) return undefined;
    const { value, kind, start } = token;
    const last = names.at(-1);
    if (value === 'from' && next?.kind === 'string') return { names, from: next.value.slice(1, -1) };
    if (value === '}' && next?.value !== 'from') return { names };
    if (value === 'type' && next && ![',', '}', 'as'].includes(next.value)) continue;
    if (!braces && (DECLARING.has(value) || value === 'default')) return undefined;
    if (value === '{' && last && tokens[at - 1]?.value !== ',') return undefined;
    if (value === '{') braces = true;
    else if (value === 'as' && last && next) [last.local, at] = [next.value, at + 1];
    else if (kind === 'name' || value === '*')
      names.push({ name: braces || value === '*' ? value : 'default', local: value, start });
    else if (value !== ',' && value !== '}') return undefined;
  }
  return undefined;
}

function declaredAt(tokens: readonly CodeToken[], first: number): string[] {
  let at = first;
  while (DECLARING.has(tokens[at]?.value ?? '') || MODIFIERS.has(tokens[at]?.value ?? '')) at++;
  const token = tokens[at];
  if (token?.kind === 'name') return [token.value];
  // `export const { a, b: c } = …`
  const pattern = tokens.slice(at, at + 200);
  const end = pattern.findIndex(({ value }) => value === '=');
  return pattern
    .slice(0, Math.max(end, 0))
    .flatMap(({ kind, value }, index) => (kind === 'name' && pattern[index + 1]?.value !== ':' ? value : []));
}
