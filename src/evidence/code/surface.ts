import { posix } from 'node:path';
import { asRecord } from '../../base/collections.js';
import { parentOf } from '../../tree/paths.js';
import { CodeFile } from './code-file.js';

/** What a package offers to import, found from its source, since a checkout has no build. */

/** The text of a file on one side of a change. */
export type ReadFile = (path: string) => Promise<string | undefined>;

export interface Surface {
  names: Set<string>;
  /** Some `export *` could not be followed, so it may offer more. */
  open: boolean;
}

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs'];
const MOST_MODULES = 400;

/** The file that each subpath of a manifest leads to, as written. */
export function subpathsOf({ exports, module, main, types }: Record<string, unknown>): Map<string, string[]> {
  const leaves = (value: unknown, depth = 0): string[] =>
    typeof value === 'string'
      ? [value]
      : typeof value === 'object' && value && depth < 5
        ? Object.values(value).flatMap((inner) => leaves(inner, depth + 1))
        : [];
  const hasSubpaths = Object.keys(asRecord(exports)).some((key) => key.startsWith('.'));
  const entries = hasSubpaths ? asRecord(exports) : { '.': exports ?? [module, main, types, 'index.js'] };
  return new Map(
    Object.entries(entries).flatMap(([subpath, value]) => (value === null ? [] : [[subpath, leaves(value)] as const])),
  );
}

async function findModule(read: ReadFile, stems: readonly string[]): Promise<CodeFile | undefined> {
  for (const stem of stems) {
    const bare = stem.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
    for (const path of [bare, `${bare}/index`].flatMap((name) => EXTENSIONS.map((extension) => name + extension))) {
      const text = await read(path);
      if (text !== undefined) return new CodeFile(path, text);
    }
  }
  return undefined;
}

/** Undefined when the source of the entry cannot be found. */
export async function surfaceOf(read: ReadFile, dir: string, targets: readonly string[]): Promise<Surface | undefined> {
  const inSource = (target: string): string =>
    target.replace(/^(?:\.\/)?(?:dist|lib|build|out)\/(?:(?:esm|cjs|es|types|src)\/)?/, 'src/');
  const entry = await findModule(
    read,
    [...targets.map(inSource), ...targets].map((target) => posix.join(dir, target)),
  );
  if (!entry) return undefined;

  const surface: Surface = { names: new Set(), open: /\bmodule\.exports\b/.test(entry.text) };
  const modules = new Map([[entry.path, entry]]);
  for (const code of modules.values()) {
    for (const name of code.outline().exports) surface.names.add(name);
    for (const from of code.outline().stars) {
      const next =
        from.startsWith('.') && modules.size < MOST_MODULES
          ? await findModule(read, [posix.join(parentOf(code.path), from)])
          : undefined;
      if (!next) surface.open = true;
      else if (!modules.has(next.path)) modules.set(next.path, next);
    }
  }
  return surface;
}
