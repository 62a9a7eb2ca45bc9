import { once, remember } from '../base/collections.js';
import { hasWord } from '../base/word-search.js';
import { withoutComments } from '../code/read-code.js';
import { type ChangedFile, changedLinesOf } from './comparison.js';

const PIECE = /\d+|[A-Za-z_$][\w$]*/g;
const COMMENT = /^(?:\/\/|\/?\*|# )/;
/** A word, which is `\0` here, inside a string. */
export const IN_STRING = /["'`][^"'`]*\0[^"'`]*["'`]/;

export const isCommentLine = (line: string): boolean => COMMENT.test(line);
export const stringsOn = (line: string): string[] =>
  isCommentLine(line) ? [] : (line.match(/"[^"]*"|'[^']*'|`[^`]*`/g) ?? []);

interface EditSides {
  file: ChangedFile;
  taken: string[];
  given: string[];
}

/** The lines that a change took from files of code and gave to them, less comments. */
export class CodeEdits {
  /** Each file's changed lines, under every piece of a word that they have. */
  private readonly byPiece = once(() => {
    const index = new Map<string, EditSides[]>();
    for (const file of this.files) {
      const { removed, added } = changedLinesOf(file);
      const [taken = [], given = []] = [removed, added].map((lines) => lines.filter((line) => !isCommentLine(line)));
      const sides = { file, taken, given };
      for (const piece of new Set([...taken, ...given].join('\n').match(PIECE)))
        remember(index, piece, () => []).push(sides);
    }
    return index;
  });
  private readonly steps = new Map<string, { file: ChangedFile; step: number }[]>();
  private readonly earlierCode = new Map<ChangedFile, string>();

  constructor(readonly files: readonly ChangedFile[]) {}

  /** A quick test: some changed line has a piece of the word. */
  touches(word: string): boolean {
    return word.match(PIECE)?.some((piece) => this.byPiece().has(piece)) ?? false;
  }

  /** A file that lost the word, if the code as a whole now has it on fewer lines. `use` is as `hasWord` takes it. */
  losing(word: string, use?: RegExp): string | undefined {
    const file = this.balanceOf(word, use, -1);
    // A changed line may be part of a docstring, so in Python the earlier code itself must have had the word.
    return file && (!file.path.endsWith('.py') || this.earlierCodeOf(file).includes(word)) ? file.path : undefined;
  }

  private earlierCodeOf(file: ChangedFile): string {
    return remember(this.earlierCode, file, () => withoutComments(file.path, file.before ?? ''));
  }

  gaining(word: string, use?: RegExp): string | undefined {
    return this.balanceOf(word, use, 1)?.path;
  }

  private balanceOf(word: string, use: RegExp | undefined, sign: number): ChangedFile | undefined {
    const count = (lines: readonly string[]): number => lines.filter((line) => hasWord(line, word, use)).length;
    const steps = remember(this.steps, `${word} ${use?.source}`, () => {
      const [fewest = []] = (word.match(PIECE) ?? [])
        .map((piece) => this.byPiece().get(piece) ?? [])
        .sort((a, b) => a.length - b.length);
      return fewest.map(({ file, taken, given }) => ({ file, step: count(given) - count(taken) }));
    });
    return sign * steps.reduce((sum, { step }) => sum + step, 0) > 0
      ? steps.find(({ step }) => sign * step > 0)?.file
      : undefined;
  }
}
