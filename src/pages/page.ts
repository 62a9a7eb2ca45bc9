import { once } from '../base/collections.js';
import { LineMap } from '../base/lines.js';
import type { Skill } from '../graph/graph.js';
import type { Span } from '../base/lines.js';
import { type Passage, passagesOf } from '../prose/passages.js';
import { type Statement, statementsOf } from '../prose/statements.js';
import { pathsIn } from './written-paths.js';

/** A `SKILL.md`, or a Markdown file in its support folders. It is parsed only once a change touches its words. */
export class Page {
  readonly lines = once(() => new LineMap(this.text));
  readonly passages = once(() => passagesOf(this.text));
  readonly paths = once(() => pathsIn(this.text));
  readonly statements = once(() =>
    statementsOf(this.text, this.passages()).filter(({ start }) => !this.isDeclaration(start)),
  );

  constructor(
    readonly skill: Skill,
    readonly file: string,
    /** With `\n` line ends. */
    readonly text: string,
    /** Whether a file is behind one of the skill's sources, or was before the change. */
    readonly hasSource: (path: string) => boolean,
  ) {}

  /** Skills in a dot-folder guide work on this repository. Others are read in someone else's. */
  get isForContributors(): boolean {
    return /(?:^|\/)\.[^/]+\//.test(this.skill.file) && !this.skill.package;
  }

  lineAt(offset: number): number {
    return this.lines().lineAt(offset);
  }

  /** The line at an offset, split there. */
  around({ start, end }: Span): { left: string; right: string } {
    const line = this.lineAt(start);
    const [from, to] = [this.lines().startOf(line), this.lines().startOf(line + 1)];
    return {
      left: this.text.slice(Math.max(from, start - 1000), start),
      right: this.text.slice(end, Math.min(to, end + 1000)).trimEnd(),
    };
  }

  passageAt(offset: number): Passage | undefined {
    const passage = lastAtOrBefore(this.passages(), offset);
    return passage && offset < passage.end ? passage : undefined;
  }

  statementAt(offset: number): Statement | undefined {
    const statement = lastAtOrBefore(this.statements(), offset);
    return statement && offset < statement.end ? statement : undefined;
  }

  /** In a fence or a code span. */
  isInCode(span: Span): boolean {
    return this.passageAt(span.start)?.kind === 'code' || (this.around(span).left.match(/`+/g)?.length ?? 0) % 2 === 1;
  }

  /** The lines that declare sources have rules of their own. */
  isDeclaration(offset: number): boolean {
    if (this.file !== this.skill.file) return false;
    const { block, bodyStart } = this.skill.parsed;
    if (offset >= bodyStart) return block !== undefined && offset >= block.start && offset < block.end;
    return !/(?:^|\n)description:.*(?:\n(?:[ \t].*)?)*$/.test(this.text.slice(0, offset + 1));
  }
}

function lastAtOrBefore<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return spans[low - 1];
}
