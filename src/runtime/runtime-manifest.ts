import { asRecord, asText, isTextList } from '../base/collections.js';
import { decode } from '../base/decode.js';
import { parseJson } from '../base/json.js';
import type { Package } from '../graph/graph.js';
import { unscoped } from '../graph/manifest.js';
import { isInside, parentOf, relativeTo, resolveWritten } from '../tree/paths.js';

/** `dist/agentpack.json`, as either tool wrote it. */

export const RUNTIME_MANIFEST = 'dist/agentpack.json';

export interface RuntimeExport {
  id?: string;
  name: string;
  /** These start at the package, and are inside its `dist/`. */
  dir: string;
  file: string;
  /** Where each source was copied to, by its alias. */
  copies: Map<string, string>;
  /** The other files that Skillgate put in `dir`. agentpack lists none. */
  files?: string[];
}

export interface Runtime {
  exports: RuntimeExport[];
  /** Files and folders of the package that agentpack copied into `dist/`. */
  bundled: string[];
  /** Those of their files that Skillgate copied, as paths inside `dist/`. */
  bundledCopies: string[];
}

/** The manifest is the repository's text, and must not lead a write or a removal anywhere else. */
function inDist(written: unknown): string | undefined {
  const path = typeof written === 'string' ? resolveWritten('', written) : undefined;
  return path?.startsWith('dist/') ? path : undefined;
}

/** Whether the tool that built an export wrote this file. Any other was put there by another step of the build. */
export function isWrittenFor({ dir, file, files, copies }: RuntimeExport, path: string): boolean {
  if (path === file) return true;
  if (files) return files.includes(path);
  // agentpack writes nothing beside a skill but its documents.
  return copies.size > 0 ? [...copies.values()].includes(path) : isInside(path, `${dir}/references`);
}

/** Undefined when the file is no such manifest. */
export function parseRuntime(bytes: Buffer | undefined): Runtime | undefined {
  const parsed = parseJson(bytes ? decode(bytes).text : '');
  const { exports, bundledFiles, bundledCopies } = 'value' in parsed ? asRecord(parsed.value) : {};
  if (!Array.isArray(exports)) return undefined;
  const inside = (folder: string, list: unknown): string[] =>
    (isTextList(list) ? list : [])
      .flatMap((path) => inDist(`${folder}/${path}`) ?? [])
      .filter((path) => isInside(path, folder));
  return {
    exports: exports.map(asRecord).flatMap((entry) => {
      const name = asText(entry.runtimeName) ?? '';
      const dir = inDist(entry.runtimeDir ?? `dist/${name}`);
      const file = inDist(entry.runtimeFile ?? `${dir}/SKILL.md`);
      const copies = Object.entries(asRecord(asRecord(entry.compiled).sourceBindings)).flatMap(([alias, binding]) => {
        const path = inDist(asRecord(binding).sourcePath);
        return path === undefined ? [] : [[alias, path] as const];
      });
      if (dir === undefined || file === undefined) return [];
      return {
        id: asText(entry.id ?? entry.exportId),
        name,
        dir,
        file,
        copies: new Map(copies),
        files: entry.files === undefined ? undefined : inside(dir, entry.files),
      };
    }),
    bundled: inside('dist', bundledFiles).map((path) => relativeTo('dist', path)),
    bundledCopies: inside('dist', bundledCopies),
  };
}

/** With no manifest, agentpack's consumers take the folders that are named after the package. */
export function runtimeOfFolders({ name: packageName }: Package, files: Iterable<string>): Runtime | undefined {
  const exports = [...files].flatMap((file): RuntimeExport | [] => {
    const name = /^dist\/([^/]+)\/SKILL\.md$/.exec(file)?.[1];
    return name?.split(':')[0] === unscoped(packageName) ? { name, dir: parentOf(file), file, copies: new Map() } : [];
  });
  return exports.length > 0 ? { exports, bundled: [], bundledCopies: [] } : undefined;
}
