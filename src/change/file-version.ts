import { once, remember } from '../base/collections.js';
import { escapeRegExp, lineAround } from '../base/terms.js';
import type { Fact, FileFacts } from '../code/facts.js';
import { isCode, readFacts, withoutComments } from '../code/read-code.js';
import { withoutBodies } from './outline.js';

const RELATIVE_IMPORT = /(?<=\bfrom ["'])\.[^"'\n]*/g;

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at !== -1 && word !== ''; at = text.indexOf(word, at + 1))
    if (!/[\w$]/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  return false;
}

/** One version of a file. It is parsed only when its facts are asked for. */
export class FileVersion {
  /** Without comments or the paths of local imports, since neither keeps a name alive. */
  readonly bare = once(() => withoutComments(this.path, this.text).replace(RELATIVE_IMPORT, ''));
  private readonly parsed = new Map<string, Promise<FileFacts>>();

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  /** Its facts, but for those inside the functions that `keeps` does not take. */
  read(keeps: (name: string, whole: string) => boolean = () => false): Promise<FileFacts> {
    const text = isCode(this.path) ? withoutBodies(this.text, keeps) : this.text;
    return remember(this.parsed, text, () => readFacts(this.path, text));
  }

  /** Whether its code has this as a whole word. */
  holds(word: string): boolean {
    return hasWord(this.text, word) && hasWord(this.bare(), word);
  }

  /** Whether one of its strings is this word, or starts with it. */
  quotes(word: string): boolean {
    return this.text.includes(word) && new RegExp(`["'\`]${escapeRegExp(word)}["'\` ,=]`).test(this.bare());
  }

  lineOf(fact: Fact): string {
    return lineAround(this.text, fact.start);
  }
}
