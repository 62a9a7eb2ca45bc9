import { decodeLoosely } from '../base/decode.js';
import type { Skill, SourcePlace } from '../graph/graph.js';
import { isMarkdown } from '../markdown/headings.js';
import { FileIndex } from '../tree/file-index.js';
import { isGlob } from '../tree/globs.js';
import { fragmentStart, nameOf, resolveWritten } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { membersOf } from './members.js';
import { barePinOf, isUnfetched, submoduleOf } from './pins.js';

/** `issue#57`, a bare web address, or a title such as "Interviews with the team". */
const NOT_A_PATH = [
  /^[^.#]*#\d+$/,
  /^(?:[\w-]+\.)+(?:com|org|net|io|dev|ai|app|gov|edu)(?:\/|$)/i,
  /^[^/\\]*\s[^/\\.]*$/,
];

/** Where a frontmatter source is. Undefined when it lives elsewhere. The first row that applies wins. */
export function placeListed(
  { files, repository }: Tree,
  skill: Skill,
  { path: written, prefix }: { path: string; prefix?: string },
  wasHere: (path: string) => boolean,
): SourcePlace | undefined {
  const fromRoot = placeSource(files, '', written);
  const fromPackage = skill.package?.dir ? placeSource(files, skill.package.dir, written) : undefined;
  // Under a working directory, a prefixed path still starts at the top of the repository.
  const inFolder = repository.prefix !== '';
  const fromTop =
    inFolder && written.startsWith(repository.prefix)
      ? placeSource(files, '', written.slice(repository.prefix.length))
      : undefined;
  const readings = [fromRoot, fromPackage, fromTop].flatMap((place) => (place && !place.outside ? place : []));

  const existing = readings.find(({ path }) => membersOf(files, path).size > 0);
  const inSubmodule = readings.find(({ path }) => submoduleOf(files, path) !== undefined);
  if (existing) return existing;
  if (inSubmodule) return inSubmodule;

  const deleted = readings.find(({ path }) => wasHere(path));
  const isNoPath = NOT_A_PATH.some((pattern) => pattern.test(written.slice(0, 300)));
  const isBesideFolder = inFolder && prefix !== undefined;
  if (deleted) return deleted;
  if (isNoPath) return undefined;
  if (fromTop) return fromTop;
  if (isBesideFolder) return undefined;
  return fromRoot;
}

/** A path as it was written, seen from `folder`. */
export function placeSource(files: FileIndex, folder: string, written: string): SourcePlace {
  const upstream = placeInUpstream(files, written);
  if (upstream) return upstream;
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

const NOTHING_FETCHED = new FileIndex(new Map());

/** No file of the upstream is asked, so that a source has the same key whether or not that was fetched. */
export function placeInUpstream({ mounts }: FileIndex, written: string): SourcePlace | undefined {
  const colon = mounts.length > 0 ? written.indexOf(':') : -1;
  if (colon === -1) return undefined;
  const named = `${written.slice(0, colon).trim().toLowerCase()}:`;
  const prefix = mounts.find((mount) => mount.prefix.toLowerCase() === named)?.prefix;
  if (prefix === undefined) return undefined;
  const inner = placeSource(
    NOTHING_FETCHED,
    '',
    written
      .slice(colon + 1)
      .trim()
      .replace(/^\//, ''),
  );
  return { ...inner, path: prefix + inner.path, key: prefix + (inner.path === '' ? '' : inner.key) };
}

/** macOS stores an accent as a separate code point, and editors type it joined. */
function inStoredForm(files: FileIndex, path: string): string {
  if (files.entries.has(path)) return path;
  return [path, path.normalize('NFC'), path.normalize('NFD')].find((form) => files.exists(form)) ?? path;
}

/** Tells whether there is a file behind a source's key, or may be where this run does not look. */
export function sourceExists({ files }: Tree): (key: string) => boolean {
  return (key) => {
    const { path } = placeSource(files, '', key);
    return membersOf(files, path).size > 0 || isUnfetched(files, path) || barePinOf(files, path) !== undefined;
  };
}
