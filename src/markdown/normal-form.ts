import type { Node } from 'commonmark';
import { once } from '../base/collections.js';
import { blockTree, sourceOf } from './blocks.js';
import { guardedParser } from './guarded-parser.js';
import { cellsOf, isTableRule } from './tables.js';

/** Bounds the inline parser's worst case. A longer paragraph keeps its emphasis marks as written. */
const LONGEST_INLINE = 3_000;
/** Scripts that are written without spaces, so a line may break anywhere. */
const UNSPACED = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3000-\\u303f\\u30fc\\uff00-\\uffef]';
const spaceByUnspaced = once(() => new RegExp(` (?=${UNSPACED})|(?<=${UNSPACED}) `, 'gu'));

/** No text holds a NUL, so structure cannot be mistaken for words. */
const mark = (...parts: (string | number | null)[]): string => `\0${JSON.stringify(parts)}\0`;

/**
 * Equal for two documents that differ only in wrapping, blank lines, list and emphasis markers, or table
 * padding. Baselines hold hashes of this, so any change to it needs a new `CONTENT_RULES`.
 * The text has `\n` line ends and no trailing spaces. Throws NestingError past the depth limit.
 */
export function normalMarkdown(text: string): string {
  const [frontmatter = ''] = /^---\n(?:.*\n)*?---(?:\n|$)/.exec(text.slice(0, 70_000)) ?? [];
  const parts = [mark(frontmatter.replace(/\n+/g, '\n').trimEnd())];
  const visit = (parent: Node): void => {
    let number = parent.listStart ?? 0;
    for (let node = parent.firstChild; node; node = node.next) {
      const isContainer = node.type === 'item' || node.type === 'block_quote';
      if (isContainer) parts.push(mark(node.type, node.listType === 'ordered' ? number++ : null));
      if (isContainer || node.type === 'list') visit(node);
      else parts.push(normalBlock(node));
      if (isContainer) parts.push(mark('end'));
    }
  };
  visit(blockTree(text.slice(frontmatter.length)));
  return parts.join(' ');
}

function normalBlock(node: Node): string {
  const literal = node.literal ?? '';
  if (node.type === 'paragraph') return normalParagraph(sourceOf(node).split('\n'));
  if (node.type === 'heading') return mark(node.level, normalInline(sourceOf(node)));
  if (node.type === 'code_block') return mark('code', node.info ?? '', literal);
  if (node.type !== 'html_block') return mark(node.type);
  return /```|~~~|<(?:pre|code|script|style|textarea)\b/i.test(literal) ? mark('html', literal) : unwrapped(literal);
}

function normalParagraph(lines: string[]): string {
  const rule = lines.findIndex(isTableRule);
  if (rule < 1) return normalInline(lines.join('\n'));
  const rows = [lines[rule - 1] ?? '', ...lines.slice(rule + 1)].map((row) => mark(...cellsOf(row).map(normalInline)));
  return [normalInline(lines.slice(0, rule - 1).join('\n')), ...rows].filter(Boolean).join(' ');
}

function unwrapped(text: string): string {
  const spaced = text.replace(/[ \t\n]+/g, ' ').trim();
  return /[\u3000-\uffef]/.test(spaced) ? spaced.replace(spaceByUnspaced(), '') : spaced;
}

const inlineParser = once(guardedParser);

function normalInline(source: string): string {
  const line = source.replace(/\n[ \t]*/g, ' ');
  if (line.length > LONGEST_INLINE || !/[*_`[\\&<]/.test(line)) return unwrapped(line);
  const walker = inlineParser().parse(`# ${line} #`).walker();
  let text = '';
  for (let step = walker.next(); step; step = walker.next()) {
    const { type, literal, destination, title } = step.node;
    if (type === 'text' || type === 'html_inline') text += literal ?? '';
    // Spaces count inside code and targets.
    else if (type === 'code') text += mark(type, literal).replaceAll(' ', '\\s');
    else if (type !== 'heading' && type !== 'document') text += mark(type, destination, title && unwrapped(title));
  }
  return unwrapped(text);
}
