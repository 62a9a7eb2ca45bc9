import { decodeLoosely } from '../base/decode.js';
import type { Graph, Skill, Source } from '../graph/graph.js';
import { isMarkdown } from '../markdown/headings.js';
import type { Listed } from '../skill/parsed-skill.js';
import { FileIndex } from '../tree/file-index.js';
import { globBase, isGlob } from '../tree/globs.js';
import { absentByDesign } from '../tree/ignored.js';
import { fragmentStart, nameOf, resolveWritten } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { membersOf } from './members.js';
import { ownPrefixTest } from './own-names.js';

type SourcePlace = Pick<Source, 'path' | 'section' | 'key' | 'outside'>;

/** Whether a path that is not here now was here before: in the baseline, or at the base. */
export type WasHere = (path: string) => boolean;

/** Sets each skill's tracked sources. Frontmatter sources that live elsewhere are left out. */
export async function resolveSources(graph: Graph, tree: Tree, wasHere: WasHere): Promise<void> {
  const isOwnPrefix = ownPrefixTest(tree.repository, graph);
  const absent: Source[] = [];

  for (const skill of graph.skills) {
    skill.sources = skill.parsed.bindings.map(({ alias, path, line }) => {
      return { alias, origin: 'block', written: path, line, ...place(tree.files, '', path) };
    });
    if (skill.parsed.sources.length === 0) continue;
    const keys = new Set(skill.sources.map(({ key }) => key));
    const aliases = new Set(skill.sources.map(({ alias }) => alias));
    for (const entry of skill.parsed.sources) {
      const { prefix, path } = splitPrefix(entry.text);
      if (path === undefined || (prefix !== undefined && !(await isOwnPrefix(prefix, skill.package)))) continue;
      const found = placeListed(tree, skill, path, prefix !== undefined, wasHere);
      if (!found || keys.has(found.key)) continue;
      keys.add(found.key);
      const source = toListedSource(entry, found, aliases);
      skill.sources.push(source);
      if (!source.outside && membersOf(tree.files, source.path).size === 0) absent.push(source);
    }
  }

  const folderOf = ({ path }: Source): string => (isGlob(path) ? globBase(path) : path);
  const isByDesign = await absentByDesign(tree, absent.map(folderOf));
  const untracked = new Set(absent.filter((source) => isByDesign(folderOf(source))));
  if (untracked.size > 0)
    for (const skill of graph.skills) skill.sources = skill.sources.filter((source) => !untracked.has(source));
}

/** The path is undefined for a URL, and for text that no path could hold. */
function splitPrefix(text: string): { prefix?: string; path?: string } {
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

/** `issue#57`, a bare web address, or a title such as "Interviews with the team". */
const NOT_A_PATH = [
  /^[^.#]*#\d+$/,
  /^(?:[\w-]+\.)+(?:com|org|net|io|dev|ai|app|gov|edu)(?:\/|$)/i,
  /^[^/\\]*\s[^/\\.]*$/,
];

/** From the root, else from the package. Undefined when the entry names something that lives elsewhere. */
function placeListed(
  { files, repository }: Tree,
  skill: Skill,
  written: string,
  prefixed: boolean,
  wasHere: WasHere,
): SourcePlace | undefined {
  const fromRoot = place(files, '', written);
  const options = [fromRoot];
  if (skill.package?.dir) options.push(place(files, skill.package.dir, written));
  // Under a working directory, a prefixed path still starts at the top of the repository.
  const underRoot = repository.prefix !== '' && written.startsWith(repository.prefix);
  if (underRoot) options.push(place(files, '', written.slice(repository.prefix.length)));

  const inside = options.filter(({ outside }) => !outside);
  if (inside.some(({ path }) => files.submoduleAround(path) !== undefined)) return undefined;
  const known = inside.find(({ path }) => membersOf(files, path).size > 0) ?? inside.find(({ path }) => wasHere(path));
  if (known) return known;
  if (NOT_A_PATH.some((pattern) => pattern.test(written.slice(0, 300)))) return undefined;
  if (underRoot) return options.at(-1);
  return prefixed && repository.prefix !== '' ? undefined : fromRoot;
}

/** Named after the file, so that a document that moves to another folder keeps its hash. */
function toListedSource({ text, line }: Listed, found: SourcePlace, aliases: Set<string>): Source {
  const stem = nameOf(found.key)
    .replace(/\.\w+(?=#|$)/, '')
    .replace(/\W/g, '_')
    .replace(/^(?=\d|$)/, '_');
  const alias = aliases.has(stem) ? found.key.replace(/\W/g, '_') : stem;
  aliases.add(alias);
  return { alias, origin: 'frontmatter', written: text, line, ...found };
}

function place(files: FileIndex, folder: string, written: string): SourcePlace {
  const whole = resolveWritten(folder, written);
  const hash = whole !== undefined && files.entries.has(whole) ? -1 : fragmentStart(written);
  const resolved = hash === -1 ? whole : resolveWritten(folder, written.slice(0, hash));
  if (resolved === undefined) return { path: written, key: written, outside: true };

  const path = inStoredForm(files, resolved);
  const fragment = hash === -1 ? '' : decodeLoosely(written.slice(hash + 1)).toLowerCase();
  // Line anchors, and anchors into code, track the whole file.
  const section =
    fragment && isMarkdown(path) && !isGlob(nameOf(path)) && !/^l\d+(?:-l?\d+)?$/.test(fragment) ? fragment : undefined;
  return {
    path,
    section,
    key: section ? `${path}#${section}` : path || '.',
    outside: files.follow(path) === undefined,
  };
}

/** macOS stores an accent as a separate code point, and editors type it joined. */
function inStoredForm(files: FileIndex, path: string): string {
  if (files.entries.has(path)) return path;
  return [path, path.normalize('NFC'), path.normalize('NFD')].find((form) => files.exists(form)) ?? path;
}
