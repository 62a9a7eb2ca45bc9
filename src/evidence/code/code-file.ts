import { once, remember } from '../../base/collections.js';
import type { ChangedFile, Comparison } from '../../change/comparison.js';
import { termsIn } from '../../base/terms.js';
import { isJavaScript, withoutComments } from './lex.js';
import { outlineModule } from './modules.js';
import { shapesIn } from './type-shapes.js';

/** One version of a file of code. Each view is worked out when it is first asked for. */
export class CodeFile {
  /** Without comments, at the same offsets. */
  readonly bare = once(() => withoutComments(this.path, this.text));
  readonly terms = once(() => termsIn(this.bare()));
  readonly outline = once(() => outlineModule(isJavaScript(this.path) ? this.text : ''));
  readonly shapes = once(() => shapesIn(isJavaScript(this.path) ? this.text : ''));

  constructor(
    readonly path: string,
    readonly text = '',
  ) {}
}

const versions = new WeakMap<ChangedFile, { before: CodeFile; after: CodeFile }>();

export function codeOf(file: ChangedFile): { before: CodeFile; after: CodeFile } {
  return remember(versions, file, () => ({
    before: new CodeFile(file.path, file.before),
    after: new CodeFile(file.path, file.after),
  }));
}

/** The product's files that lost a line. */
export function shrunkCode({ shrunk }: Comparison): ChangedFile[] {
  return shrunk.filter(({ role }) => role === 'product');
}
