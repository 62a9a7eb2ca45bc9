import { once, remember } from '../base/collections.js';
import { lineAround, wordsAlone } from '../base/terms.js';
import { hasPhrase, hasWord } from '../base/word-search.js';
import type { Fact, FileFacts } from '../code/facts.js';
import { holdsOnlyTypes, isCode, isParsedCode, readFacts, skeletonOf, withoutComments } from '../code/read-code.js';
import { type CodeBlock, type Gap, gapsBetween, type Keeps, outlineOf, pruned } from './outline.js';

const RELATIVE_IMPORT = /(?<=\bfrom ["'])\.[^"'\n]*/g;
const LEAST_SPARED = 1 / 3;

/** One version of a file. It is parsed only when its facts are asked for. */
export class FileVersion {
  /** Without comments or the paths of local imports, since neither keeps a name alive. */
  readonly bare = once(() => withoutComments(this.path, this.text).replace(RELATIVE_IMPORT, ''));
  readonly wordsAlone = once(() => wordsAlone(this.bare()));
  private readonly outline = once(() => (isParsedCode(this.path) ? outlineOf(skeletonOf(this.path, this.text)) : []));
  /** The declarations at the top of the file, and the functions inside those. */
  readonly blocks = once(() => this.outline().flatMap((block) => [block, ...block.inner]));
  private readonly parsed = new Map<string, Promise<FileFacts>>();
  /** The answers of `holds`, by the source of the `use` pattern, and then by word. */
  private readonly uses = new Map<string, Map<string, boolean>>();
  private isCode?: boolean;
  private readonly phrases = new Map<string, boolean>();

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  /** A script may have no extension. */
  get isProgram(): boolean {
    return (this.isCode ??= isCode(this.path)) || this.text.startsWith('#!');
  }

  textOf({ start, end }: CodeBlock): string {
    return this.text.slice(start, end);
  }

  /** Its facts, but for those of the blocks that `keeps` does not take. */
  read(keeps: Keeps = () => true): Promise<FileFacts> {
    return this.readWithout(gapsBetween(this.outline(), keeps));
  }

  private readWithout(gaps: readonly Gap[]): Promise<FileFacts> {
    const key = gaps.map(({ start }) => start).join();
    return remember(this.parsed, key, () => readFacts(this.path, pruned(this.text, gaps)));
  }

  /** The facts of the declarations that have one of these words. */
  readAround(words: readonly string[]): Promise<FileFacts> {
    if (holdsOnlyTypes(this.path)) return readFacts(this.path, '');
    const gaps = gapsBetween(this.outline(), (block) => words.some((word) => this.textOf(block).includes(word)));
    const spared = gaps.reduce((sum, { start, end }) => sum + end - start, 0);
    // When little would be left out, parsing the whole file costs little more, and later questions can reuse it.
    return spared < this.text.length * LEAST_SPARED ? this.read() : this.readWithout(gaps);
  }

  /** The facts of the functions of these names, less their bodies, and of other declarations that hold a name. */
  readDeclaring(names: readonly string[]): Promise<FileFacts> {
    return this.read(
      (block) => names.some((name) => (block.body ? block.name === name : hasWord(this.textOf(block), name))) && 'head',
    );
  }

  /** Whether its code has this whole word. `use` must match the text around it, with `\0` in the word's place. */
  holds(word: string, use?: RegExp): boolean {
    const search = (): boolean => hasWord(this.text, word, use) && hasWord(this.bare(), word, use);
    return use
      ? remember(
          remember(this.uses, use.source, () => new Map<string, boolean>()),
          word,
          search,
        )
      : search();
  }

  hasPhrase(phrase: string): boolean {
    return remember(this.phrases, phrase, () => hasPhrase(this.text, phrase));
  }

  /** Whether one of its strings is this word, or starts with it. */
  quotes(word: string): boolean {
    return this.holds(word, /["'`]\0["'` ,=]/);
  }

  lineOf(fact: Fact): string {
    return lineAround(this.text, fact.start);
  }
}
