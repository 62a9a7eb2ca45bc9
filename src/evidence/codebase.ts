import { once, remember, unique } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { hasWord } from '../base/word-search.js';
import { wordSifter } from '../base/word-sieve.js';
import { FileVersion } from '../change/file-version.js';
import type { Fact, FileFacts } from '../code/facts.js';
import { isCode, isData } from '../code/read-code.js';
import { isManifest } from '../change/hints.js';
import { gather, isPartialClone } from '../git/blobs.js';
import type { Graph } from '../graph/graph.js';
import type { Page } from '../pages/page.js';
import { Spoken } from '../pages/spoken.js';
import { readDocuments } from '../tree/read-documents.js';
import { isChangelog, roleOf } from '../tree/roles.js';
import { scanIfPossible, type Tree } from '../tree/tree.js';

/** A partial clone would download each file that is searched. */
const MOST_FETCHED = 5_000;
/** A name that this many files hold is too common to say who declares it. */
const MOST_PARSED_HOLDERS = 25;

const VERSIONS_KEPT = 4;
/** A word, which is `\0` here, as a key or a whole value of a data file. */
const AS_ENTRY = /(?:^|[\n:=,[{]|\n *-)\s*["']?\0["']?[ \t]*(?:[:=,\]}\r\n]|$)/;

export interface Declared {
  fact: Fact;
  file: FileVersion;
  /** All that was read of the file. */
  among: FileFacts;
}

/** What left a file has mostly moved to one beside it. */
export function nearestFirst(files: readonly FileVersion[], path: string): FileVersion[] {
  const steps = path.split('/');
  const sharedSteps = (file: FileVersion): number => file.path.split('/').filter((step) => steps.includes(step)).length;
  return files.toSorted((a, b) => sharedSteps(b) - sharedSteps(a) || a.text.length - b.text.length);
}

/** The product's code as it is today, in which a name may live on. */
export class Product {
  private readonly mayHold: (word: string) => readonly FileVersion[];
  private readonly held = new Map<string, boolean>();
  private readonly coded = new Map<string, boolean>();
  private readonly known = new Map<string, FileVersion[]>();

  constructor(readonly files: readonly FileVersion[]) {
    this.mayHold = wordSifter(files);
  }

  /** Whether any file's code has this as a whole word. */
  holds(word: string): boolean {
    return remember(this.held, word, () => this.mayHold(word).some((file) => file.holds(word)));
  }

  /** The same, for a function or a type. Code may be made from a data file's entries, and never from its sentences. */
  holdsAsCode(word: string): boolean {
    const holds = (file: FileVersion): boolean =>
      file.holds(word) && (!isData(file.path) || file.holds(word, AS_ENTRY));
    return remember(this.coded, word, () => this.mayHold(word).some(holds));
  }

  /** The files whose code has it. */
  holding(word: string): FileVersion[] {
    return remember(this.known, word, () => this.mayHold(word).filter((file) => file.holds(word)));
  }

  holdingAny(words: readonly string[]): FileVersion[] {
    return unique(words.flatMap((word) => this.holding(word)));
  }

  /**
   * The facts of these files that pass a test, as far as the first that `settles` the question.
   * Undefined when there are too many files to parse.
   */
  async factsIn(
    files: readonly FileVersion[],
    read: (file: FileVersion) => Promise<FileFacts>,
    test: (fact: Fact) => boolean,
    settles: (found: Declared) => boolean = () => false,
  ): Promise<Declared[] | undefined> {
    if (files.length > MOST_PARSED_HOLDERS) return undefined;
    const found: Declared[] = [];
    for (const file of files) {
      const among = await read(file);
      for (const fact of among.facts) if (test(fact)) found.push({ fact, file, among });
      if (found.some(settles)) break;
    }
    return found;
  }
}

/** Questions about the repository as it is today. None is worked out until a skill names something that a change lost. */
export class Codebase {
  readonly spoken: Spoken;
  /** Changed files that were too large, or too many, to compare. */
  readonly passedOver = new Set<string>();
  private readonly versions = new Map<string, FileVersion[]>();
  private readonly holders = new Map<string, Page[]>();
  private readonly pagesThatMayHold: (word: string) => readonly Page[];
  readonly productPaths = once(() =>
    this.tree.files.paths.filter((path) => roleOf(path) === 'product' && this.tree.files.isFile(path)),
  );

  /** Undefined when the code cannot be fetched or is too much in all. No name can then be proved gone. */
  readonly product = once(() => this.search(this.productPaths()));
  /** The code of tests and examples. */
  readonly samples = once(() =>
    this.search(this.tree.files.paths.filter((path) => roleOf(path) === 'sample' && isCode(path))),
  );

  /** The documents that say how things are today, less the pages and the changelogs. */
  readonly documents = once(() => {
    const own = new Set(this.pages.map(({ file }) => file));
    const isOfToday = (path: string): boolean => roleOf(path) === 'document' && !own.has(path) && !isChangelog(path);
    return this.search(this.tree.files.paths.filter((path) => isOfToday(path) && this.tree.files.isFile(path)));
  });

  /** The facts of every manifest. */
  readonly manifests = once(async (): Promise<Declared[]> => {
    const declared: Declared[][] = [];
    for (const [path, text] of await readDocuments(
      this.tree,
      this.tree.files.paths.filter((one) => isManifest(one) && roleOf(one) !== 'generated'),
    )) {
      const file = this.version(path, text);
      const among = await file.read();
      declared.push(among.facts.map((fact) => ({ fact, file, among })));
    }
    return declared.flat();
  });

  constructor(
    readonly tree: Tree,
    readonly graph: Graph,
    readonly pages: readonly Page[],
  ) {
    this.spoken = new Spoken(pages);
    this.pagesThatMayHold = wordSifter(pages);
  }

  hasSkillNamed(word: string): boolean {
    return this.graph.skills.some(({ name }) => name === word);
  }

  pagesHolding(word: string): Page[] {
    return remember(this.holders, word, () => this.pagesThatMayHold(word).filter(({ text }) => hasWord(text, word)));
  }

  private async search(paths: readonly string[]): Promise<Product | undefined> {
    const { tree } = this;
    if (!tree.onDisk && paths.length > MOST_FETCHED && isPartialClone(tree.repository.root)) return undefined;
    const files: FileVersion[] = [];
    let budget = LIMITS.searched.bytes;
    const isWhole = await scanIfPossible(tree, paths, (path, size) => {
      // A huge file of code may be a generated client, which keeps names alive. Any other is data.
      if (size > LIMITS.normalised.bytes && !isCode(path)) return undefined;
      if (size > LIMITS.searchedFile.bytes || (budget -= size) < 0) return void this.passedOver.add(path);
      return gather(size, (bytes) => bytes.includes(0) || files.push(this.version(path, bytes.toString())));
    });
    return isWhole && budget >= 0 ? new Product(files) : undefined;
  }

  /** One object for each text of a file, so that none is parsed twice. Only the latest few are kept. */
  version(path: string, text: string): FileVersion {
    const kept = this.versions.get(path) ?? [];
    const version = kept.find((one) => one.text === text) ?? new FileVersion(path, text);
    this.versions.set(path, [version, ...kept.filter((one) => one !== version)].slice(0, VERSIONS_KEPT));
    return version;
  }
}
