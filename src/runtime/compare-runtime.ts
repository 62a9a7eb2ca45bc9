import { decodeDocument } from '../base/decode.js';
import { urlPath } from '../base/escape.js';
import { LIMITS } from '../base/limits.js';
import { namesOf } from '../baseline/describe.js';
import type { Package, Skill } from '../graph/graph.js';
import { withoutCosmetics } from '../sources/content.js';
import { digestBytes } from '../sources/digest.js';
import { blockSources, memberPath, membersOf } from '../sources/members.js';
import { sectionText } from '../sources/past-versions.js';
import { holderOf, type Shipment } from '../tarball/shipment.js';
import { entryOnDisk } from '../tree/disk.js';
import { FileIndex } from '../tree/file-index.js';
import { childOf, isInside, nameOf, relativeTo } from '../tree/paths.js';
import { readFiles, type Tree } from '../tree/tree.js';
import { runtimeMention } from './build-runtime.js';
import { mentionsIn, toPlainSkill } from './plain-skill.js';
import {
  isWrittenFor,
  parseRuntime,
  RUNTIME_MANIFEST,
  runtimeOfFolders,
  type RuntimeExport,
} from './runtime-manifest.js';

/** Where a runtime that would ship differs from the skills and documents that it was built from. */
export interface RuntimeFault {
  /** Inside the package. */
  path: string;
  kind: 'unreadable' | 'missing' | 'left over' | 'kept back' | 'text' | 'copy';
  skill?: Skill;
  /** For a copy, the file that it should equal. */
  original?: string;
}

interface Copy {
  path: string;
  skill?: Skill;
  original: string;
  section?: string;
  /** A bound document, which is copied only on request. */
  isSource?: boolean;
  /** The manifest does not list it, so it need have no original. */
  isUnlisted?: boolean;
}

export async function runtimeFaults(tree: Tree, pkg: Package, shipment: Shipment): Promise<RuntimeFault[]> {
  const { files, read } = shipment;
  const hasManifest = files.has(RUNTIME_MANIFEST);
  const runtime = hasManifest
    ? parseRuntime((await read([RUNTIME_MANIFEST])).get(RUNTIME_MANIFEST))
    : runtimeOfFolders(pkg, files);
  if (!runtime) return hasManifest ? [{ path: RUNTIME_MANIFEST, kind: 'unreadable' }] : [];

  const shipped = new FileIndex(
    new Map([...files].map((path) => [path, { kind: 'file', executable: false, tracked: false }])),
  );
  const byKey = new Map(runtime.exports.map((entry) => [entry.id ?? entry.name, entry]));
  const ships = holderOf(pkg.dir, files);
  // A package may ship its runtime alone.
  const shipsSkills = pkg.skills.some(({ file }) => ships(file));
  const isKeptBack = (path: string): boolean => shipsSkills && tree.files.isFile(path) && !ships(path);
  const faults: RuntimeFault[] = [];
  const pairs = new Map<RuntimeExport, Skill>();
  for (const skill of pkg.skills) {
    const entry = byKey.get(skill.id) ?? byKey.get(namesOf(skill).name);
    if (entry) pairs.set(entry, skill);
    const isBuilt = entry !== undefined && files.has(entry.file);
    if (isKeptBack(skill.file)) {
      if (isBuilt) faults.push({ path: entry.file, kind: 'kept back', skill, original: skill.file });
    } else if (!isBuilt) faults.push({ path: entry?.file ?? RUNTIME_MANIFEST, kind: 'missing', skill });
  }
  for (const entry of pkg.partial ? [] : runtime.exports)
    if (!pairs.has(entry)) faults.push({ path: entry.file, kind: 'left over' });

  const intact = [...pairs].filter(
    ([{ file }, { parsed, file: source }]) => parsed.intact && files.has(file) && !isKeptBack(source),
  );
  const copies = [
    ...intact.flatMap(([entry, skill]) => copiesIn(tree, shipped, entry, skill)),
    ...runtime.bundled
      .flatMap((entry) => [...membersOf(shipped, `dist/${entry}`).values()])
      .map((path): Copy => ({
        path,
        original: childOf(pkg.dir, relativeTo('dist', path)),
        isUnlisted: !runtime.bundledCopies.includes(path),
      })),
  ];
  const contents = await read([...intact.map(([{ file }]) => file), ...copies.map(({ path }) => path)]);
  for (const [entry, skill] of intact) {
    const homes = copies
      .filter((copy) => copy.skill === skill && !isInside(copy.original, skill.dir))
      .map(({ path }) => path);
    const text = decodeDocument(contents.get(entry.file) ?? Buffer.alloc(0)) ?? '';
    if (
      !saysTheSame(
        skill,
        text,
        [...entry.copies.values(), ...homes].map((path) => relativeTo(entry.dir, path)),
      )
    )
      faults.push({ path: entry.file, kind: 'text', skill });
  }

  const originals = await readFiles(
    tree,
    copies.map(({ original }) => original),
    LIMITS.compared,
  );
  for (const copy of copies) {
    const [bytes, original] = [contents.get(copy.path), originals.get(copy.original)];
    // A build may make a file that git does not have.
    const isGone = !original && !(tree.onDisk && entryOnDisk(tree.repository.root, copy.original)) && !copy.isUnlisted;
    if (isGone) faults.push({ path: copy.path, kind: 'left over', skill: copy.skill });
    else if (!copy.isSource && isKeptBack(copy.original)) faults.push({ ...copy, kind: 'kept back' });
    else if (bytes && original && !('code' in original) && !isSameCopy(copy, bytes, original))
      faults.push({ ...copy, kind: 'copy' });
  }
  return faults;
}

/** A file beside a runtime skill is a copy of a source, or else of one of the skill's own files. */
function copiesIn({ files }: Tree, shipped: FileIndex, entry: RuntimeExport, skill: Skill): Copy[] {
  const sources = blockSources(skill);
  return shipped.under(entry.dir).flatMap((path): Copy | [] => {
    if (path === entry.file) return [];
    const own = childOf(skill.dir, relativeTo(entry.dir, path));
    for (const source of sources) {
      const home =
        entry.copies.get(source.alias) ?? (files.exists(own) ? '' : `${entry.dir}/references/${nameOf(source.path)}`);
      if (home === '' || (path !== home && !isInside(path, home))) continue;
      return {
        path,
        skill,
        original: memberPath(files, source.path, relativeTo(home, path)),
        section: source.section,
        isSource: true,
      };
    }
    return { path, skill, original: own, isUnlisted: !isWrittenFor(entry, path) };
  });
}

function isSameCopy({ original: path, section }: Copy, copy: Buffer, original: Buffer): boolean {
  if (copy.equals(original) || digestBytes(original).lfs === digestBytes(copy).raw) return true;
  const [text, wanted] = [
    decodeDocument(copy),
    section === undefined ? decodeDocument(original) : sectionText(original, section),
  ];
  return text !== undefined && wanted !== undefined && withoutCosmetics(path, text) === withoutCosmetics(path, wanted);
}

const LINK = /\[((?:[^[\]]|\[[^[\]]{0,500}\]){0,1000})\]\(([^()\s]{1,1000})\)/g;

/** Both tools' ways to write a reference, and the author's, are brought to one before the texts are compared. */
function saysTheSame(skill: Skill, text: string, copies: readonly string[]): boolean {
  const ours = toPlainSkill(skill, { mention: runtimeMention, copies: new Map() });
  if (text === ours) return true;
  const mentions = mentionsIn(skill, runtimeMention);
  const isCopy = new Set(copies.flatMap((path) => [path, urlPath(path)]));
  const plain = (kind: string, alias: string, label: string): string =>
    kind === 'skill' ? `${label} (${mentions.get(alias)})` : label;
  const inOneForm = (written: string): string => {
    let bare = written
      // agentpack drops such a fence even where it is an example.
      .replace(/```agentpack[^`]*(?:`(?!``)[^`]*)*```/g, '')
      .replace(/\{context="[^"]*"\}/g, '')
      .replace(/\^\[(skill|source):([\w-]+)\]/g, (_, kind: string, alias: string) => plain(kind, alias, alias))
      .replace(LINK, (link, label: string, target: string) => {
        const [, kind, alias = ''] = /^(skill|source):(.*)/.exec(target) ?? [];
        return kind ? plain(kind, alias, label) : isCopy.has(target) ? label : link;
      });
    // agentpack names an import by its statement, and Skillgate by the skill that it leads to.
    for (const { alias, target } of skill.parsed.imports)
      bare = bare.replaceAll(`(${runtimeMention(undefined, target)})`, () => `(${mentions.get(alias)})`);
    return withoutCosmetics(
      'SKILL.md',
      bare
        .replace(/\n{3,}/g, '\n\n')
        .replace(/^\s*---\n+/, '---\n')
        .replace(/\n+---\n/, '\n---\n'),
    );
  };
  const shipped = inOneForm(text);
  return shipped === inOneForm(ours) || shipped === inOneForm(skill.parsed.text);
}
