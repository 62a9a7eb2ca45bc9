import { LineMap } from '../base/lines.js';
import { type Block, NestingError, outline } from '../markdown/blocks.js';
import { cellsOf, isTableRule } from '../markdown/tables.js';
import type { Span } from '../base/lines.js';

/** A paragraph, a heading, a table's row or a fence, with what it stands under. */
export interface Passage extends Span {
  kind: 'text' | 'heading' | 'row' | 'code';
  headings: readonly string[];
  /** The sentence that introduces it: the last before a fence, or one that ends in a colon before a list. */
  lead: string;
  /** For a row, the cells of its table's header. */
  header?: string[];
  language: string;
}

/** The header of the column that starts or goes on after `left`, the start of a row. Empty outside a table. */
export const columnAfter = (passage: Passage | undefined, left: string): string =>
  passage?.header?.[cellsOf(`${left}x`).length - 1] ?? '';

export function passagesOf(text: string): Passage[] {
  const lines = new LineMap(text);
  const frontmatter = /^\s*---\n(?:.*\n)*?---(?:\n|$)/.exec(text.slice(0, 70_000))?.[0] ?? '';
  const passages: Passage[] = frontmatter
    ? [{ kind: 'text', start: 0, end: frontmatter.length, headings: [], lead: '', language: '' }]
    : [];
  const levels: number[] = [];
  let [headings, lastText, listLead]: [string[], string, string] = [[], '', ''];

  for (const { kind, firstLine, lastLine, label, level, topLevel } of blocksOf(
    frontmatter.replace(/.+/g, '') + text.slice(frontmatter.length),
  )) {
    const [start, end] = [lines.startOf(firstLine), lines.startOf(lastLine + 1)];
    if (kind === 'comment') continue;
    if (kind === 'heading') {
      while ((levels.at(-1) ?? 0) >= level) levels.pop();
      headings = headings.slice(0, levels.length);
      passages.push({ kind, start, end, headings, lead: '', language: '' });
      levels.push(level);
      [headings, lastText, listLead] = [[...headings, label], '', ''];
    } else if (kind === 'fence') {
      passages.push({ kind: 'code', start, end, headings, lead: lastText, language: label.toLowerCase() });
      lastText = '';
    } else {
      const whole: Passage = { kind: 'text', start, end, headings, lead: topLevel ? '' : listLead, language: '' };
      for (const passage of withRows(text, whole)) passages.push(passage);
      lastText =
        text
          .slice(Math.max(start, end - 300), end)
          .trim()
          .split(/\n|(?<=[.!?]) /)
          .at(-1) ?? '';
      if (topLevel) listLead = /[:：][*_]*$/.test(lastText) ? lastText : '';
    }
  }
  return passages;
}

function blocksOf(text: string): Block[] {
  try {
    return outline(text).blocks;
  } catch (error) {
    if (error instanceof NestingError) return [];
    throw error;
  }
}

/** commonmark reads a table as a paragraph. */
function withRows(text: string, whole: Passage): Passage[] {
  const rows = [...text.slice(whole.start, whole.end).matchAll(/.+/g)];
  const rule = rows.findIndex(([row]) => isTableRule(row));
  const head = rows[rule - 1];
  if (!head) return [whole];
  const header = cellsOf(head[0]);
  const body = rows.slice(rule + 1).map(({ 0: row, index }): Passage => {
    const start = whole.start + index;
    return {
      kind: 'row',
      start,
      end: start + row.length,
      headings: whole.headings,
      lead: whole.lead,
      language: '',
      header,
    };
  });
  return [{ ...whole, end: whole.start + head.index + head[0].length }, ...body];
}
