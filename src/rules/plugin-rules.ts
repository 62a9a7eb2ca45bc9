import { quote } from '../base/words.js';
import type { PluginListing, Plugins } from '../graph/plugins.js';
import { membersOf } from '../sources/members.js';
import type { FileIndex } from '../tree/file-index.js';
import { absentByDesign } from '../tree/ignored.js';
import { resolveWritten } from '../tree/paths.js';
import type { Draft } from './draft.js';
import type { Side } from './side.js';

export async function pluginRules({ tree, plugins }: Side): Promise<Draft[]> {
  const missing = plugins.flatMap((plugin) => missingPaths(tree.files, plugin));
  // A build may yet make a file that git ignores.
  const isByDesign = await absentByDesign(
    tree,
    missing.flatMap(({ paths }) => paths ?? []),
  );
  return [
    ...plugins.flatMap(unparsed),
    ...missing.filter(({ paths }) => !paths?.some(isByDesign)),
    ...versionMismatches(plugins),
  ];
}

function unparsed({ file, fault }: PluginListing): Draft | [] {
  if (!fault) return [];
  const message = `Not valid JSON, so no plugin is loaded from it: ${fault.reason}.`;
  return { code: 'invalid_plugin_manifest', message, fix: 'Correct that line.', file, line: fault.line, subject: file };
}

function missingPaths(files: FileIndex, { file, name, dir, source, paths, lineOf }: PluginListing): Draft[] {
  const isThere = (path: string | undefined): boolean =>
    path !== undefined && (files.exists(path) || files.submoduleAround(path) !== undefined);
  const missing = (field: string, written: string, path: string | undefined, line: number): Draft => ({
    code: 'plugin_path_missing',
    message: `${quote(field)} of the plugin ${quote(name)} is ${quote(written)}, which is not there.`,
    fix: `Correct the path, or remove it. It starts at ${field === 'source' ? 'the folder that holds `.claude-plugin/`' : "the plugin's folder"}.`,
    file,
    line,
    paths: path === undefined ? undefined : [path],
    subject: `${name} ${written}`,
  });
  if (dir === undefined || !isThere(dir)) return [missing('source', source ?? '', dir, lineOf('source'))];
  return paths.flatMap(({ field, written, line }) => {
    const local = written.replace(/^\$\{CLAUDE_PLUGIN_ROOT\}\/?/, './');
    const path = resolveWritten(dir, local);
    const isElsewhere = /^[\w+-]+:\/\/|\$\{/.test(local);
    return isElsewhere || isThere(path) || (path !== undefined && membersOf(files, path).size > 0)
      ? []
      : missing(field, written, path, line());
  });
}

function versionMismatches(plugins: Plugins): Draft[] {
  const manifests = new Map(plugins.filter(({ isEntry }) => !isEntry).map((plugin) => [plugin.dir, plugin]));
  return plugins.flatMap((entry): Draft | [] => {
    const own = manifests.get(entry.dir);
    if (!entry.isEntry || !entry.version || !own?.version || own.version === entry.version) return [];
    // Several entries may share a folder, whose manifest then describes only one.
    if (own.name !== entry.name && plugins.some((other) => other !== entry && other.isEntry && other.dir === entry.dir))
      return [];
    return {
      code: 'plugin_version_mismatch',
      message: `The marketplace gives ${quote(entry.name)} the version ${quote(entry.version)}, and ${quote(own.file)} gives ${quote(own.version)}.`,
      fix: "Make them agree, or remove `version` here: the plugin's own manifest wins.",
      file: entry.file,
      line: entry.lineOf('version'),
      paths: [own.file],
      subject: entry.name,
    };
  });
}
