import { remember, unique } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { number, quote } from '../base/words.js';
import type { SourcePlace } from '../graph/graph.js';
import { sectionsOf } from '../markdown/headings.js';
import type { Problem } from '../model/problem.js';
import { choicesOf } from '../tree/stepwise-glob.js';
import { readFiles, type Tree } from '../tree/tree.js';
import { contentHashOf, isCurrentContentHash, type OwnPackages } from './content.js';
import { digestFiles, digestText, type Digest } from './digest.js';
import { sameBytes, type Hashes, type Snapshot } from './hashes.js';
import { hasTooManyFiles, membersOf, type Members } from './members.js';
import { barePinOf, digestOfPin, foreignCommitOf, isPin, isUnfetched, submoduleOf } from './pins.js';

interface SourceReading {
  snapshot: Snapshot;
  problem?: Problem;
}

/** With no `against`, every file behind the source. */
export interface Doubt {
  source: SourcePlace;
  against?: Hashes;
}

const NO_MEMBERS: Members = new Map();

/** Hashes the sources of one tree, in batches. A file is read once, and again only when its bytes leave a doubt. */
export class SourceReader {
  private readonly digests = new Map<string, Digest>();
  /** Undefined for a document that has no sections to find, and is tracked whole. */
  private readonly sections = new Map<string, Map<string, string> | undefined>();
  private readonly readings = new Map<string, SourceReading>();
  private readonly examined = new Set<Digest>();

  constructor(
    readonly tree: Tree,
    private readonly own: OwnPackages,
    private readonly known?: (path: string) => Digest | undefined,
  ) {}

  /** A reader of another tree, which takes from this one the files that are not `touched`. */
  beside(tree: Tree, touched: Pick<ReadonlySet<string>, 'has'>): SourceReader {
    return new SourceReader(tree, this.own, (path) => (touched.has(path) ? undefined : this.digests.get(path)));
  }

  async load(wanted: readonly SourcePlace[]): Promise<void> {
    const sources = [...new Map(wanted.map((source) => [source.key, source])).values()].filter(
      ({ key }) => !this.readings.has(key),
    );
    await this.loadSections(sources.flatMap((source) => (source.section && this.membersOf(source).get('')) || []));
    const paths = unique(
      sources.flatMap((source) => (this.sectionsOf(source) ? [] : [...this.membersOf(source).values()])),
    );
    for (const path of this.known ? paths : []) {
      const digest = this.known?.(path);
      if (digest) this.digests.set(path, digest);
    }
    const unread = paths.filter((path) => !this.digests.has(path));
    for (const [path, digest] of await digestFiles(this.tree, unread)) this.digests.set(path, digest);
    for (const source of sources) this.readings.set(source.key, this.read(source));
  }

  /** Adds the costly hashes, of CRLF line ends and of the content, to loaded files whose bytes do not match. */
  async examine(doubts: Iterable<Doubt>): Promise<void> {
    const files = new Map<string, Digest[]>();
    const seen = new Map<Hashes | undefined, Set<string>>();
    for (const { source, against } of doubts) {
      const keys = remember(seen, against, () => new Set());
      if (keys.has(source.key) || isPin(this.of(source))) continue;
      keys.add(source.key);
      for (const [name, digest] of this.of(source)) {
        if (this.examined.has(digest) || (against && (!against.has(name) || sameBytes(digest, against.get(name)))))
          continue;
        this.examined.add(digest);
        const section = this.sectionsOf(source)?.get(source.section ?? '');
        if (section === undefined) remember(files, this.membersOf(source).get(name) ?? '', () => []).push(digest);
        else digest.content = contentHashOf(source.path, section, this.own);
      }
    }
    for (const [path, fuller] of await digestFiles(this.tree, [...files.keys()], this.own))
      for (const digest of files.get(path) ?? []) Object.assign(digest, fuller);
  }

  /** Takes the content hash of each loaded file from a record of the same bytes. */
  trust(source: SourcePlace, recorded: Hashes): void {
    for (const [name, { hash, content }] of recorded) {
      const digest = this.of(source).get(name);
      if (digest?.raw === hash && isCurrentContentHash(content)) this.examined.add(Object.assign(digest, { content }));
    }
  }

  /** Empty for a source that is gone, or was not loaded. */
  of({ key }: SourcePlace): Snapshot {
    return this.readings.get(key)?.snapshot ?? new Map<string, Digest>();
  }

  /** Nothing is at its path, or its document lacks the section. */
  lacks(source: SourcePlace): boolean {
    const reading = this.readings.get(source.key);
    const { files } = this.tree;
    if (isUnfetched(files, source.path)) return false;
    if (!reading && this.membersOf(source).size === 0 && barePinOf(files, source.path) !== undefined) return false;
    return !source.outside && !reading?.problem && (reading?.snapshot ?? this.membersOf(source)).size === 0;
  }

  /** Why the source could not be read, if so. It then has no status. */
  problemWith({ key }: SourcePlace): Problem | undefined {
    return this.readings.get(key)?.problem;
  }

  /** The slugs of a document that a section source names. */
  slugsIn(source: SourcePlace): string[] {
    return [...(this.sectionsOf(source)?.keys() ?? [])];
  }

  private membersOf(source: SourcePlace): Members {
    const { files } = this.tree;
    return source.outside || hasTooManyFiles(files, source) ? NO_MEMBERS : membersOf(files, source.path);
  }

  private sectionsOf(source: SourcePlace): Map<string, string> | undefined {
    return source.section ? this.sections.get(this.membersOf(source).get('') ?? '') : undefined;
  }

  private async loadSections(paths: string[]): Promise<void> {
    const unread = paths.filter((path) => !this.sections.has(path));
    for (const [path, content] of await readFiles(this.tree, unread, LIMITS.sectioned)) {
      const text = 'code' in content ? undefined : decodeDocument(content);
      this.sections.set(path, text === undefined ? undefined : sectionsOf(text));
    }
  }

  private read(source: SourcePlace): SourceReading {
    const snapshot = new Map<string, Digest>();
    if (hasTooManyFiles(this.tree.files, source)) return { snapshot, problem: tooManyFiles(source) };
    if (!source.outside && !choicesOf(source.path)) return { snapshot, problem: tooManyChoices(source) };
    const { files } = this.tree;
    const pin = source.outside || this.membersOf(source).size > 0 ? undefined : barePinOf(files, source.path);
    if (pin !== undefined) return { snapshot: snapshot.set('', digestOfPin(pin)) };

    const isForeign = files.mountOf(source.path) !== undefined || submoduleOf(files, source.path) !== undefined;
    const commitOf = (path = ''): string | undefined => (isForeign ? foreignCommitOf(files, path) : undefined);
    const sections = this.sectionsOf(source);
    const section = sections?.get(source.section ?? '');
    if (section !== undefined)
      snapshot.set('', { ...digestText(section), commit: commitOf(this.membersOf(source).get('')) });
    for (const [name, path] of sections ? [] : this.membersOf(source)) {
      const digest = this.digests.get(path);
      if (!digest) return { snapshot: new Map(), problem: cannotRead(path) };
      snapshot.set(name, isForeign ? { ...digest, commit: commitOf(path) } : digest);
    }
    return { snapshot };
  }
}

function tooManyFiles({ key }: SourcePlace): Problem {
  const message = `${quote(key)} holds more than the limit of ${number(LIMITS.filesPerSource)} files.`;
  return { code: 'limit_exceeded', message, fix: 'Name a smaller folder, or narrow it with a glob.' };
}

function tooManyChoices({ key }: SourcePlace): Problem {
  const message = `The braces of ${quote(key)} give more than the limit of ${number(LIMITS.globChoices)} choices.`;
  return { code: 'limit_exceeded', message, fix: 'Use a wildcard, or list a folder.' };
}

function cannotRead(path: string): Problem {
  return {
    code: 'unreadable_file',
    message: `The source ${quote(path)} cannot be read.`,
    fix: 'Restore it as a regular file that this user may read.',
  };
}
