import { posix } from 'node:path';
import { asRecord, asText, isTextList } from '../base/collections.js';
import { decodeLoosely } from '../base/decode.js';

export interface EntryPoint {
  field: 'main' | 'bin' | 'exports';
  /** As written, less a leading `./`. */
  target: string;
  /** Node would load it. Other targets are for type checkers and bundlers. */
  loaded: boolean;
}

const NODE_CONDITIONS = new Set(['node', 'node-addons', 'import', 'require', 'module-sync', 'default']);
/** Any further condition is a team's own, and usually leads to source that is not meant to ship. */
const TOOL_CONDITIONS = new Set(['types', 'browser']);
const MAIN_ENDINGS = ['', '.js', '.json', '.node', '/index.js', '/index.json', '/index.node', '/package.json'];
const DEEPEST = 20;

const inPackage = (path: string): string => posix.join('/', path.replaceAll('\\', '/')).slice(1);

export function binPaths(bin: unknown): string[] {
  const paths = typeof bin === 'string' ? [bin] : isTextList(bin) ? bin : Object.values(asRecord(bin));
  return paths.flatMap((path) => (typeof path === 'string' ? inPackage(path) : []));
}

export function entryPointsOf({ main, bin, exports }: Record<string, unknown>): EntryPoint[] {
  const mains = asText(main) === undefined ? [] : [inPackage(String(main))];
  return [
    // Where there are `exports`, Node never reads `main`.
    ...mains.map((target): EntryPoint => ({ field: 'main', target, loaded: exports == null })),
    ...binPaths(bin).map((target): EntryPoint => ({ field: 'bin', target, loaded: true })),
    ...exportTargets(exports, true, 0),
  ];
}

function exportTargets(value: unknown, loaded: boolean, depth: number): EntryPoint[] {
  if (typeof value === 'string')
    return value.startsWith('./') ? [{ field: 'exports', target: inPackage(value), loaded }] : [];
  if (depth > DEEPEST) return [];
  // Of a list of fallbacks, Node takes the first that is well formed, whether or not it exists.
  if (Array.isArray(value))
    return value.map((item) => exportTargets(item, loaded, depth + 1)).find(({ length }) => length > 0) ?? [];
  return Object.entries(asRecord(value)).flatMap(([key, inner]) => {
    if (key.startsWith('.') || NODE_CONDITIONS.has(key)) return exportTargets(inner, loaded, depth + 1);
    return TOOL_CONDITIONS.has(key) ? exportTargets(inner, false, depth + 1) : [];
  });
}

/** Whether Node would find it among these files. Only `main` may leave out its ending. */
export function resolves({ field, target }: EntryPoint, files: ReadonlySet<string>): boolean {
  if (field === 'main') {
    const stem = target.replace(/\/$/, '');
    const candidates = stem === '' ? [] : MAIN_ENDINGS.map((ending) => stem + ending);
    return [...candidates, 'index.js', 'index.json', 'index.node'].some((path) => files.has(path));
  }
  const isPattern = field === 'exports' && (target.includes('*') || target.endsWith('/') || target === '');
  if (!isPattern) return files.has(target) || files.has(decodeLoosely(target));

  const parts = (target.includes('*') ? target : `${target}*`).split('*');
  const [start = '', fixed] = [parts[0], parts.join('').length];
  // Every `*` of a target stands for the same text.
  const fits = (path: string): boolean =>
    path.length > fixed &&
    path === parts.join(path.slice(start.length, start.length + (path.length - fixed) / (parts.length - 1)));
  return [...files].some(fits);
}
