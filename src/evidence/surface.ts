import { posix } from 'node:path';
import type { FileFacts } from '../code/facts.js';
import { parentOf } from '../tree/paths.js';

/** What a JavaScript package offers to import, found from its source, since a checkout has no build. */

/** The facts of a file on one side of a change. */
export type ReadFile = (path: string) => Promise<FileFacts | undefined>;

export interface Surface {
  names: Set<string>;
  /** Some module could not be followed or parsed, so it may offer more. */
  open: boolean;
}

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs'];
const BUILD_FOLDER = /^(?:\.\/)?(?:dist|lib|build|out)\/(?:(?:esm|cjs|es|types|src)\/)?/;
const MOST_MODULES = 400;

async function findModule(read: ReadFile, stems: readonly string[]): Promise<[string, FileFacts] | undefined> {
  for (const stem of stems.map((one) => one.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, ''))) {
    for (const path of [stem, `${stem}/index`].flatMap((name) => EXTENSIONS.map((extension) => name + extension))) {
      const facts = await read(path);
      if (facts) return [path, facts];
    }
  }
  return undefined;
}

/** `targets` are the files that the manifest in `dir` gives for one subpath. */
export async function surfaceOf(read: ReadFile, dir: string, targets: readonly string[]): Promise<Surface> {
  const stems = [...targets.map((target) => target.replace(BUILD_FOLDER, 'src/')), ...targets];
  const entry = await findModule(
    read,
    stems.map((stem) => posix.join(dir, stem)),
  );
  const surface: Surface = { names: new Set(), open: !entry };
  const modules = new Map(entry && [entry]);
  for (const [path, { facts, passesOn, parsed }] of modules) {
    surface.open ||= !parsed;
    for (const { kind, name, owner, visible } of facts)
      if (kind === 'definition' && visible && !owner) surface.names.add(name);
    for (const from of passesOn) {
      const canFollow = from.startsWith('.') && modules.size < MOST_MODULES;
      const next = canFollow ? await findModule(read, [posix.join(parentOf(path), from)]) : undefined;
      if (!next) surface.open = true;
      else if (!modules.has(next[0])) modules.set(...next);
    }
  }
  return surface;
}
