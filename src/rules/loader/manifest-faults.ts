import { asRecord, asText, isRecord } from '../../base/collections.js';
import { JsonLocator, parseJson, showValue, type JsonPath } from '../../base/json.js';
import { LIMITS } from '../../base/limits.js';
import { clip, quote } from '../../base/words.js';
import { isPluginFile } from '../../graph/plugins.js';
import { membersOf } from '../../sources/members.js';
import type { FileIndex } from '../../tree/file-index.js';
import { absentByDesign } from '../../tree/ignored.js';
import { childOf, isInside, nameOf, parentOf, resolveWritten } from '../../tree/paths.js';
import { readTexts } from '../../tree/tree.js';
import type { Draft } from '../draft.js';
import type { Side } from '../side.js';
import {
  AGENT_PLUGIN,
  CLAUDE_ENTRY,
  CLAUDE_MARKETPLACE,
  CLAUDE_PLUGIN,
  COPILOT_PLUGIN,
  type ManifestFormat,
} from './manifest-formats.js';

/** Plugin manifests and marketplaces, held to the format of their loader. */

const AGENT_PLUGINS_SCHEMA = /"\$schema"\s*:\s*"https:\/\/agent-plugins\.org\//;
/** In the folder of one agent, where paths start from the folder above. */
const NOT_AT_ROOT = /(?:^|\/)\.(?:[^/]+|github\/plugin)\/plugin\.json$/;
/** A bundle of MCP servers may be named by its address. */
const ADDRESS = /^https?:\/\//;

interface ManifestFault {
  place: JsonPath;
  /** The same on both sides of a change, wherever an entry moves. */
  subject: string;
  message: string;
  fix: string;
  /** The path that is not there. */
  absent?: string;
}

export async function manifestFaults({ tree, graph }: Side, paths: readonly string[]): Promise<Draft[]> {
  const { files } = tree;
  const wanted = paths.filter(
    (path) => isPluginFile(path) || (nameOf(path) === 'plugin.json' && !NOT_AT_ROOT.test(path)),
  );
  const drafts: Draft[] = [];
  for (const [file, content] of await readTexts(tree, wanted, LIMITS.manifest)) {
    if ('code' in content) continue;
    const { text } = content;
    const [parsed, locator] = [parseJson(text), new JsonLocator(text)];
    const format = isPluginFile(file)
      ? claudeFormatOf(file)
      : rootFormatOf(text, 'value' in parsed ? parsed.value : undefined, () =>
          graph.skills.some((skill) => isInside(skill.file, childOf(parentOf(file), 'skills'))),
        );
    if (!format) continue;
    if ('fault' in parsed) {
      const { reason, line } = parsed.fault;
      const message = `Not valid JSON, so no plugin is loaded from it: ${reason}.`;
      // `invalid_plugin_manifest` says this of the others.
      if (!isPluginFile(file)) drafts.push({ code: 'refused_plugin', message, fix: 'Correct that line.', file, line });
      continue;
    }
    const data = asRecord(parsed.value);
    const faults = [
      ...shapeFaults(format, data),
      ...(isPluginFile(file) ? relativePathFaults(format, data) : absentPaths(files, parentOf(file), format, data)),
      ...(format === CLAUDE_MARKETPLACE ? entryFaults(data) : []),
    ];
    for (const { place, absent, ...fault } of faults)
      drafts.push({
        code: 'refused_plugin',
        ...fault,
        file,
        line: locator.lineOf(...place),
        paths: absent ? [absent] : undefined,
      });
  }
  const isByDesign = await absentByDesign(
    tree,
    drafts.flatMap((draft) => draft.paths ?? []),
  );
  return drafts.filter((draft) => !draft.paths?.some(isByDesign));
}

const claudeFormatOf = (file: string): ManifestFormat =>
  nameOf(file) === 'plugin.json' ? CLAUDE_PLUGIN : CLAUDE_MARKETPLACE;

/** Many programs have a `plugin.json`. It is an agent's when it says so, or has skills and no other program's marks. */
function rootFormatOf(text: string, value: unknown, hasSkills: () => boolean): ManifestFormat | undefined {
  if (AGENT_PLUGINS_SCHEMA.test(text)) return AGENT_PLUGIN;
  const { $schema, id, skills } = asRecord(value);
  const namesSkills = [skills].flat().some((path) => typeof path === 'string' && path.includes('/'));
  return $schema === undefined && id === undefined && (namesSkills || hasSkills()) ? COPILOT_PLUGIN : undefined;
}

function shapeFaults({ loader, required, shapes }: ManifestFormat, data: Record<string, unknown>): ManifestFault[] {
  return Object.entries(shapes).flatMap(([key, { words, accepts }]): ManifestFault | [] => {
    const value = data[key];
    if (value === undefined ? !required.includes(key) : accepts(value)) return [];
    const found = value === undefined ? 'is missing' : `is ${quote(clip(showValue(value), 80))}`;
    const message = `${quote(key)} ${found}. ${loader} needs ${words} there.`;
    return { place: [key], subject: key, message, fix: `Write it as ${words}.` };
  });
}

function pathsIn(
  { paths }: ManifestFormat,
  data: Record<string, unknown>,
): { key: string; place: JsonPath; written: string }[] {
  return paths.flatMap((key) =>
    [data[key]]
      .flat()
      .flatMap((written, index) =>
        typeof written === 'string' && !ADDRESS.test(written) ? { key, place: [key, index], written } : [],
      ),
  );
}

function withoutDotSlash(key: string, place: JsonPath, written: string): ManifestFault {
  const inside = resolveWritten('', written.replace(/^\$\{CLAUDE_PLUGIN_ROOT\}\/?/, ''));
  return {
    place,
    subject: `${key} ${written}`,
    message: `${quote(key)} is ${quote(written)}. Claude Code takes only a path that starts with \`./\` and stays inside.`,
    fix:
      inside === undefined ? 'Move what it names inside, or link to it from there.' : `Write ${quote(`./${inside}`)}.`,
  };
}

const isRelative = (written: string): boolean => written.startsWith('./') && resolveWritten('', written) !== undefined;

function relativePathFaults(format: ManifestFormat, data: Record<string, unknown>): ManifestFault[] {
  return pathsIn(format, data)
    .filter(({ key, written }) => !isRelative(written) && !(key === 'skills' && written === '.'))
    .map(({ key, place, written }) => withoutDotSlash(key, place, written));
}

function entryFaults({ plugins, metadata }: Record<string, unknown>): ManifestFault[] {
  const takesBareNames = asText(asRecord(metadata).pluginRoot) !== undefined;
  return (Array.isArray(plugins) ? plugins : []).flatMap((entry: unknown, index) => {
    const data = isRecord(entry) ? entry : {};
    const { source, name } = data;
    const isWrongSource =
      typeof source === 'string' && !isRelative(source) && !(takesBareNames && !source.includes('/'));
    return [
      ...shapeFaults(CLAUDE_ENTRY, data),
      ...relativePathFaults(CLAUDE_ENTRY, data),
      ...(isWrongSource ? [wrongSource(source)] : []),
    ].map((fault) => ({
      ...fault,
      place: ['plugins', index, ...fault.place],
      subject: `${asText(name)} ${fault.subject}`,
    }));
  });
}

function wrongSource(source: string): ManifestFault {
  const fault = withoutDotSlash('source', ['source'], source);
  return /^[\w+-]+:|^git@/.test(source)
    ? { ...fault, fix: 'Name another repository with an object, such as `{ "source": "url", "url": "…" }`.' }
    : fault;
}

/** For the others, `plugin_path_missing` says this. */
function absentPaths(
  files: FileIndex,
  dir: string,
  format: ManifestFormat,
  data: Record<string, unknown>,
): ManifestFault[] {
  return pathsIn(format, data).flatMap(({ key, place, written }): ManifestFault | [] => {
    const path = resolveWritten(dir, written);
    const isThere =
      path !== undefined &&
      (files.exists(path) || files.submoduleAround(path) !== undefined || membersOf(files, path).size > 0);
    if (isThere || written.includes('${')) return [];
    const message = `${quote(key)} is ${quote(written)}, which is not there.`;
    return {
      place,
      subject: `${key} ${written}`,
      message,
      fix: "Correct the path, or remove it. It starts at the plugin's folder.",
      absent: path,
    };
  });
}
