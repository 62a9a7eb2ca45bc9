import { asRecord, asText } from '../base/collections.js';
import { JsonLocator, parseJson, type JsonFault, type JsonPath } from '../base/json.js';
import { LIMITS } from '../base/limits.js';
import type { Config } from '../config/config.js';
import type { FileIndex } from '../tree/file-index.js';
import { childOf, foldersAbove, nameOf, parentOf, resolveWritten } from '../tree/paths.js';
import { readTexts, type Tree } from '../tree/tree.js';
import { isSkipped } from './discover.js';
import type { Skill } from './graph.js';

/** Claude Code plugins, as `.claude-plugin/plugin.json` and `marketplace.json` describe them. */

/** One description of a plugin: its own manifest, or its entry in a marketplace. */
export interface PluginListing {
  file: string;
  isEntry: boolean;
  name: string;
  /** The plugin's folder. Undefined when its source leaves the repository. */
  dir?: string;
  source?: string;
  version?: string;
  /** Why the file does not parse. It then describes nothing else. */
  fault?: JsonFault;
  /** The local files and folders that it names, from the plugin's folder. */
  paths: { field: string; written: string; line: () => number }[];
  lineOf: (field: string) => number;
}

export type Plugins = readonly PluginListing[];

const PATH_FIELDS = ['skills', 'commands', 'agents', 'hooks', 'mcpServers', 'lspServers', 'outputStyles'];

export function isPluginFile(path: string): boolean {
  return path.endsWith('.json') && /(?:^|\/)\.claude-plugin\/(?:plugin|marketplace)\.json$/.test(path);
}

export async function readPlugins(tree: Tree, config: Config): Promise<Plugins> {
  const files = tree.files.paths.filter(
    (path) => isPluginFile(path) && !isSkipped(tree.files, path) && !config.ignores(path),
  );
  return [...(await readTexts(tree, files, LIMITS.manifest))].flatMap(
    ([file, content]): PluginListing | PluginListing[] => {
      const text = 'code' in content ? '' : content.text;
      const parsed = 'code' in content ? { value: {} } : parseJson(text, content.encoding);
      const data = 'value' in parsed ? asRecord(parsed.value) : {};
      const [root, locator] = [parentOf(parentOf(file)), new JsonLocator(text)];
      const describe = (fields: Record<string, unknown>, place: JsonPath): PluginListing => ({
        file,
        isEntry: place.length > 0,
        name: asText(fields.name) ?? nameOf(root),
        version: asText(fields.version),
        paths: PATH_FIELDS.flatMap((field) =>
          [fields[field]]
            .flat()
            .flatMap((written, index) =>
              typeof written === 'string' ? { field, written, line: () => locator.lineOf(...place, field, index) } : [],
            ),
        ),
        lineOf: (field) => locator.lineOf(...place, field),
      });
      if ('fault' in parsed) return { ...describe({}, []), dir: root, fault: parsed.fault };
      if (nameOf(file) === 'plugin.json') return { ...describe(data, []), dir: root };

      const pluginRoot = asText(asRecord(data.metadata).pluginRoot) ?? '';
      return (Array.isArray(data.plugins) ? data.plugins : []).map(asRecord).flatMap((entry, index) => {
        // A source that is an object lives in another repository.
        const { source } = entry;
        if (typeof source !== 'string' || /^[\w+-]+:|^git@/.test(source)) return [];
        const readings = [source, `${pluginRoot}/${source}`].flatMap((path) => resolveWritten(root, path) ?? []);
        const dir =
          (source.startsWith('.') ? readings : readings.toReversed()).find((path) => tree.files.exists(path)) ??
          readings[0];
        return { ...describe(entry, ['plugins', index]), source, dir };
      });
    },
  );
}

/** The folders that a plugin's skills are loaded from. */
export function skillFoldersOf({ dir, paths, isEntry }: PluginListing, files: FileIndex): string[] {
  if (dir === undefined) return [];
  const named = paths.flatMap(({ field, written }) => (field === 'skills' ? (resolveWritten(dir, written) ?? []) : []));
  // Several entries of a marketplace may share one folder, each with its own skills.
  const usual = isEntry && named.length > 0 ? [] : [childOf(dir, 'skills'), childOf(dir, 'SKILL.md')];
  return [...named, ...usual].map((path) => files.follow(path) ?? path);
}

export function isInFolders({ file }: Skill, folders: ReadonlySet<string>): boolean {
  return folders.has(file) || foldersAbove(file).some((folder) => folders.has(folder));
}
