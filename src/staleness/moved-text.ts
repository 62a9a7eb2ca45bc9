import { posix } from 'node:path';
import { groupBy, remember, unique } from '../base/collections.js';
import type { Skill, Source } from '../graph/graph.js';
import { sectionsOf } from '../markdown/headings.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import { membersOf } from '../sources/members.js';
import { weightOf, WHOLE, type Wording, wordingOf } from '../sources/wording.js';
import { childOf, isInside, parentOf } from '../tree/paths.js';
import { readDocuments } from '../tree/read-documents.js';
import { isDocument, roleOf } from '../tree/roles.js';
import type { Tree } from '../tree/tree.js';
import type { Base } from './base.js';
import type { Head } from './head.js';

/** Finds text that a change took from a source, and put where the skill does not look. */

/** A source as the base's skill had it. */
export interface Watched {
  skill: Skill;
  source: Source;
}

export interface Move extends Watched {
  /** The files behind the source that lost the text, and those that have it now. */
  from: string[];
  to: string[];
}

/** Wording that this many other files had at the base is boilerplate. */
const BOILERPLATE_HOLDERS = 2;
const MOST_NEIGHBOURS = 50;
/** These tell of the past, and are no source of what holds today. */
const CHRONICLE = /(?:^|\/)(?:change(?:s|log)|history|release[-_]?notes)(?:\.\w+)?$|(?:^|\/)\.changeset\//i;

/** Reads the wording of a tree's files, each once. */
class Wordings {
  private readonly texts = new Map<string, string | undefined>();
  private readonly sections = new Map<string, Map<string, string> | undefined>();
  private readonly known = new Map<string, Wording>();

  constructor(private readonly tree: Tree) {}

  async load(paths: readonly string[]): Promise<void> {
    const unread = unique(paths).filter((path) => !this.texts.has(path));
    const texts = await readDocuments(this.tree, unread);
    for (const path of unread) this.texts.set(path, texts.get(path));
  }

  /** Undefined for a section that is not there. */
  textOf(path: string, section?: string): string | undefined {
    const text = this.texts.get(path);
    if (section === undefined || text === undefined) return text;
    return remember(this.sections, path, () => sectionsOf(text))?.get(section);
  }

  of(path: string, section?: string): Wording {
    return remember(this.known, `${path}\0${section}`, () => wordingOf(path, this.textOf(path, section) ?? ''));
  }

  /** The rest of a section's document. */
  beside(path: string, section: string): Wording {
    return remember(this.known, `${path}\0\0${section}`, () =>
      wordingOf(path, this.textOf(path)?.replace(this.textOf(path, section) ?? '', '') ?? ''),
    );
  }
}

interface Sides {
  head: Tree;
  base: Base;
  before: Wordings;
  after: Wordings;
}

/** What one file behind a source no longer says. */
interface Leak extends Watched {
  path: string;
  pieces: string[];
}

export async function findMoves({ tree }: Head, base: Base, watched: readonly Watched[]): Promise<Move[]> {
  const sides: Sides = { head: tree, base, before: new Wordings(base.tree), after: new Wordings(tree) };
  const leaks = await findLeaks(sides, watched);
  if (leaks.length === 0) return [];

  const kinds = new Set(leaks.map(({ path }) => kindOf(path)));
  const written = [...base.touched].filter((path) => tree.files.isFile(path) && kinds.has(kindOf(path))).sort();
  await sides.after.load(written);
  const lost = new Set(leaks.flatMap(({ pieces }) => pieces));
  const holders = new Map<string, string[]>();
  for (const path of written)
    for (const piece of sides.after.of(path).keys()) if (lost.has(piece)) remember(holders, piece, () => []).push(path);
  if (holders.size === 0) return [];
  await sides.before.load([...holders.values()].flat());

  const found: (Leak & { to: string[] })[] = [];
  for (const leak of leaks) {
    const to = await destinationsOf(sides, leak, holders);
    if (to.length > 0) found.push({ ...leak, to });
  }
  return [...groupBy(found, ({ source }) => source)].flatMap(([source, own]) =>
    own[0]
      ? { skill: own[0].skill, source, from: own.map(({ path }) => path), to: unique(own.flatMap(({ to }) => to)) }
      : [],
  );
}

/** Text moves between documents, and between files of one language. */
function kindOf(path: string): string {
  return isDocument(path) ? 'document' : posix.extname(path).replace(/^\.[cm]?[jt]sx?$/, '.js');
}

function touchedMembers({ files }: Tree, { touched }: Base, { path, outside }: Source): string[] {
  return outside ? [] : [...membersOf(files, path).values()].filter((real) => touched.has(real));
}

async function findLeaks({ head, base, before, after }: Sides, watched: readonly Watched[]): Promise<Leak[]> {
  const skills = groupBy(watched, ({ skill }) => skill);
  await before.load(watched.flatMap(({ source }) => touchedMembers(base.tree, base, source)));
  await after.load([...skills.keys()].flatMap(({ sources }) => sources.flatMap((s) => touchedMembers(head, base, s))));

  return [...skills].flatMap(([skill, own]) => {
    const stillSeen = skill.sources.flatMap((source) =>
      touchedMembers(head, base, source).map((path) => after.of(path, source.section)),
    );
    const seen = stillSeen.length === 1 ? stillSeen[0] : new Set(stillSeen.flatMap((one) => [...one.keys()]));
    return own.flatMap(({ source }) =>
      touchedMembers(base.tree, base, source).flatMap((path) => {
        const wording = before.of(path, source.section);
        const pieces = [...wording.keys()].filter((piece) => !seen?.has(piece));
        return weightOf(pieces, wording) >= WHOLE ? { skill, source, path, pieces } : [];
      }),
    );
  });
}

async function destinationsOf(sides: Sides, leak: Leak, holders: ReadonlyMap<string, string[]>): Promise<string[]> {
  const { before, after } = sides;
  const { skill, source, path: from } = leak;
  const wording = before.of(from, source.section);
  // A file that had the words already held a copy. The rest of a section's own document is judged by what it gained.
  const gained = (piece: string, path: string): boolean =>
    path === from ? hasLeftSection(sides, leak, piece) : !before.of(path).has(piece);
  const arrivals = leak.pieces
    .filter((piece) => !holders.get(piece)?.some((path) => isOwnFile(skill, path)))
    .filter((piece) => source.section !== undefined || !after.of(from).has(piece))
    .flatMap((piece) => (holders.get(piece) ?? []).filter((path) => gained(piece, path)).map((to) => ({ piece, to })))
    .filter(({ to }) => couldBeSource(from, to));
  const heavy = (wanted: (piece: string) => boolean): string[] =>
    [...groupBy(arrivals, ({ to }) => to)]
      .filter(([, own]) => weightOf(own.map(({ piece }) => piece).filter(wanted), wording) >= WHOLE)
      .map(([to]) => to);

  const likely = heavy(() => true);
  if (likely.length === 0) return [];
  const neighbours = neighboursOf(sides.base.tree, from, likely);
  await before.load(neighbours);
  return heavy((piece) => neighbours.filter((path) => before.of(path).has(piece)).length < BOILERPLATE_HOLDERS).sort();
}

/** A heading that was renamed takes its text nowhere, and is a missing source. */
function hasLeftSection({ before, after }: Sides, { path, source: { section } }: Leak, piece: string): boolean {
  if (section === undefined || after.textOf(path, section) === undefined) return false;
  return !before.beside(path, section).has(piece);
}

/** Text that moves into the skill is the skill's own from then on. */
function isOwnFile({ file, realFile, dir }: Skill, path: string): boolean {
  return path === file || path === realFile || SUPPORT_FOLDERS.some((name) => isInside(path, childOf(dir, name)));
}

function couldBeSource(from: string, to: string): boolean {
  return kindOf(to) === kindOf(from) && roleOf(to) === roleOf(from) && !CHRONICLE.test(to);
}

/** The base's files of the same kind beside either end of a move. */
function neighboursOf({ files }: Tree, from: string, destinations: readonly string[]): string[] {
  return unique([from, ...destinations].map(parentOf)).flatMap((folder) =>
    files
      .under(folder)
      .filter((path) => path !== from && parentOf(path) === folder && kindOf(path) === kindOf(from))
      .slice(0, MOST_NEIGHBOURS),
  );
}
