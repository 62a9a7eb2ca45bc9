import { once } from '../base/collections.js';
import { LineMap, type Span } from '../base/lines.js';
import { lineAround } from '../base/terms.js';
import type { Skill } from '../graph/graph.js';
import { columnAfter, type Passage, passagesOf } from '../prose/passages.js';
import { type Statement, statementsOf } from '../prose/statements.js';
import { quotationsIn, REQUEST } from './quoted.js';
import { pathsIn } from './written-paths.js';

/** The inside of a code span or a fence. Only a fence has a language, which may be empty. */
export interface CodeSpan extends Span {
  language?: string;
}

/** How far from a word its line is read, so that many words on one long line take linear time. */
const REACH = { side: 1_000, line: 2_000, lead: 200 };
const REACH_OF_CLOSING_FENCE = 100;
const CODE_SPAN = /(?<!`)(`+)(?!`)([^]{1,1000}?)(?<!`)\1(?!`)/dg;
/** The fields of frontmatter that an agent acts on. */
const INSTRUCTING_FIELD = /(?:^|\n)(?:description|allowed-tools|hooks):.*(?:\n(?:[ \t-].*)?)*$/;

/**
 * A `SKILL.md`, a Markdown file in its support folders, or a file of `instructions`.
 * It is parsed only once a change touches its words.
 */
export class Page {
  readonly lines = once(() => new LineMap(this.text));
  readonly passages = once(() => passagesOf(this.text));
  readonly title = once(() =>
    this.file === this.skill.file ? /^# (.*)/m.exec(this.text.slice(this.skill.parsed.bodyStart))?.[1] : undefined,
  );
  /** Whether anything on it may silence a finding. */
  readonly hasMarks = once(() => /skillgate-ignore|no-check|expect-error/.test(this.text));
  readonly paths = once(() => pathsIn(this.text));
  readonly requests = once(() => [...this.text.matchAll(REQUEST)]);
  readonly quotations = once(() => quotationsIn(this.text));
  readonly code = once(() => this.passages().flatMap((passage) => this.codeIn(passage)));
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
    return this.isInstruction || (/(?:^|\/)\.[^/]+\//.test(this.skill.file) && !this.skill.package);
  }

  /** A file such as `AGENTS.md`. It belongs to no skill, so its `skill` is a stand-in. */
  get isInstruction(): boolean {
    return this.skill.id === this.skill.file;
  }

  lineAt(offset: number): number {
    return this.lines().lineAt(offset);
  }

  /** The rest of the span's line, on each side of the span. */
  around({ start, end }: Span): { left: string; right: string } {
    const line = this.lineAt(start);
    const [from, to] = [this.lines().startOf(line), this.lines().startOf(line + 1)];
    return {
      left: this.text.slice(Math.max(from, start - REACH.side), start),
      right: this.text.slice(end, Math.min(to, end + REACH.side)).trimEnd(),
    };
  }

  /** What comes shortly before, as one line. In prose that may start on the line above. */
  leadOf(span: Span): string {
    const passage = this.passageAt(span.start);
    if (!passage || passage.kind === 'code') return this.around(span).left.slice(-REACH.lead);
    return this.text.slice(Math.max(passage.start, span.start - REACH.lead), span.start).replace(/\s*\n\s*/g, ' ');
  }

  /** The line at an offset, trimmed. Of a very long one, the part nearby. */
  lineNear(offset: number): string {
    const from = Math.max(0, offset - REACH.line);
    return lineAround(this.text.slice(from, offset + REACH.line), offset - from);
  }

  passageAt(offset: number): Passage | undefined {
    return spanAt(this.passages(), offset);
  }

  /** The header of the table column that holds the span. Empty outside a table. */
  columnAt(span: Span): string {
    return columnAfter(this.passageAt(span.start), this.around(span).left);
  }

  statementAt(offset: number): Statement | undefined {
    return spanAt(this.statements(), offset);
  }

  /** The fence or the code span around an offset. */
  codeAt(offset: number): CodeSpan | undefined {
    return spanAt(this.code(), offset);
  }

  isInCode({ start }: Span): boolean {
    return this.codeAt(start) !== undefined;
  }

  private codeIn({ kind, start, end, language }: Passage): CodeSpan[] {
    const text = this.text.slice(start, end);
    if (kind === 'code') {
      const inside = start + text.indexOf('\n') + 1;
      const closing = /[`~]{3,}\s*$/.exec(text.slice(-REACH_OF_CLOSING_FENCE))?.[0].length ?? 0;
      return [{ start: inside, end: Math.max(inside, end - closing), language: /^[\w-]*/.exec(language)?.[0] }];
    }
    return [...text.matchAll(CODE_SPAN)].map(({ indices }) => {
      const [from = 0, to = 0] = indices?.[2] ?? [];
      return { start: start + from, end: start + to };
    });
  }

  /** In the block of sources, or in frontmatter that no agent acts on. Other rules check those lines. */
  isDeclaration(offset: number): boolean {
    if (this.file !== this.skill.file) return false;
    const { block, bodyStart } = this.skill.parsed;
    if (offset >= bodyStart) return block !== undefined && offset >= block.start && offset < block.end;
    return !INSTRUCTING_FIELD.test(this.text.slice(0, offset + 1));
  }
}

/** `spans` are in order, and do not overlap. */
export function spanAt<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return offset < (spans[low - 1]?.end ?? 0) ? spans[low - 1] : undefined;
}
