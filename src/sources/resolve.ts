import type { Graph, Skill, Source, SourcePlace } from '../graph/graph.js';
import type { Listed } from '../skill/parsed-skill.js';
import type { FileIndex } from '../tree/file-index.js';
import { globBase, isGlob } from '../tree/globs.js';
import { absentByDesign } from '../tree/ignored.js';
import { nameOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { membersOf } from './members.js';
import { ownPrefixTest } from './own-names.js';
import { submoduleOf } from './pins.js';
import { placeInUpstream, placeListed, placeSource } from './places.js';

/** What the baseline and the base know of sources, which this tree alone cannot tell. */
export interface SourceMemory {
  /** Whether a path that is not here now was here before. */
  wasHere: (path: string) => boolean;
  /** Whether a source with this prefix was recorded as this repository's, in a clone with other remotes. */
  wasOwn: (prefix: string, place: SourcePlace, skill: Skill) => boolean;
}

/** The tracked sources of each of `skills`. Frontmatter sources that live elsewhere are left out. */
export async function resolveSources(
  graph: Graph,
  tree: Tree,
  { wasHere, wasOwn }: SourceMemory,
  skills: readonly Skill[] = graph.skills,
): Promise<Map<Skill, Source[]>> {
  const isOwnPrefix = ownPrefixTest(tree.repository, graph);
  const resolved = new Map<Skill, Source[]>();
  const absent: Source[] = [];

  for (const skill of skills) {
    const sources = boundSources(tree, skill);
    resolved.set(skill, sources);
    if (skill.parsed.sources.length === 0) continue;

    const keys = new Set(sources.map(({ key }) => key));
    const aliases = new Set(sources.map(({ alias }) => alias));
    for (const entry of skill.parsed.sources) {
      const { prefix, path } = splitPrefix(entry.text);
      const inUpstream = path === undefined ? undefined : placeInUpstream(tree.files, entry.text);
      if (inUpstream) {
        if (!keys.has(inUpstream.key)) sources.push(toListedSource(entry, inUpstream, aliases, tree.files));
        keys.add(inUpstream.key);
        continue;
      }
      const place = path === undefined ? undefined : placeListed(tree, skill, { path, prefix }, wasHere);
      if (!place || keys.has(place.key)) continue;
      if (prefix !== undefined && !(await isOwnPrefix(prefix, skill.package)) && !wasOwn(prefix, place, skill))
        continue;
      keys.add(place.key);
      const source = { ...toListedSource(entry, place, aliases, tree.files), prefix };
      sources.push(source);
      const isAbsent = !source.outside && membersOf(tree.files, source.path).size === 0;
      if (isAbsent && submoduleOf(tree.files, source.path) === undefined) absent.push(source);
    }
  }

  const folderOf = ({ path }: Source): string => (isGlob(path) ? globBase(path) : path);
  const isByDesign = await absentByDesign(tree, absent.map(folderOf));
  const untracked = new Set(absent.filter((source) => isByDesign(folderOf(source))));
  for (const [skill, sources] of untracked.size > 0 ? resolved : [])
    resolved.set(
      skill,
      sources.filter((source) => !untracked.has(source)),
    );
  return resolved;
}

export function boundSources({ files }: Tree, { parsed }: Skill): Source[] {
  return parsed.bindings.map(({ alias, path, line }) => {
    const place = placeSource(files, '', path);
    return { alias, origin: 'block', written: path, line, prefix: upstreamNameOf(files, place), ...place };
  });
}

function upstreamNameOf(files: FileIndex, { path }: SourcePlace): string | undefined {
  return files.mountOf(path)?.prefix.slice(0, -1);
}

/** The path is undefined for a URL, and for text that no path could hold. */
export function splitPrefix(text: string): { prefix?: string; path?: string } {
  if (/^[a-z][a-z\d+.-]*:\/\//i.test(text) || /\s\(?<?https?:\/\/|[\0\n]/.test(text)) return {};
  const colon = text.indexOf(':');
  const isDrive = colon === 1 && /[/\\]/.test(text.charAt(2));
  if (colon <= 0 || isDrive) return { path: text };
  return {
    prefix: text.slice(0, colon).trim(),
    path: text
      .slice(colon + 1)
      .trim()
      .replace(/^\//, ''),
  };
}

/** Named after the file, so that a document that moves to another folder keeps its hash. */
function toListedSource({ text, line }: Listed, found: SourcePlace, aliases: Set<string>, files: FileIndex): Source {
  const prefix = upstreamNameOf(files, found);
  const stem = nameOf(prefix === undefined ? found.key : found.key.replace(/:(?=.)/, '/'))
    .replace(/\.\w+(?=#|$)/, '')
    .replace(/\W/g, '_')
    .replace(/^(?=\d|$)/, '_');
  const alias = aliases.has(stem) ? found.key.replace(/\W/g, '_') : stem;
  aliases.add(alias);
  return { alias, origin: 'frontmatter', written: text, line, prefix, ...found };
}

/** The frontmatter sources that live elsewhere. One that is a second spelling of a tracked source is not among them. */
export function untrackedSourcesOf({ sources, parsed }: Skill): Listed[] {
  if (!parsed.intact && sources.length > 0) return [];
  const spelling = (text: string): string => splitPrefix(text).path?.replace(/^\.\/|\/$/g, '') ?? text;
  const isTracked = ({ text }: Listed): boolean =>
    sources.some(
      ({ written, prefix, path }) =>
        written === text ||
        (spelling(written) === spelling(text) &&
          splitPrefix(text).prefix?.toLowerCase() ===
            (path.startsWith(`${prefix}:`) ? prefix?.toLowerCase() : undefined)),
    );
  return parsed.sources.filter((entry) => !isTracked(entry));
}
