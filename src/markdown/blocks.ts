import type { Node } from 'commonmark';
import { once } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { guardedParser } from './guarded-parser.js';

export interface Block {
  kind: 'paragraph' | 'heading' | 'fence' | 'comment' | 'other';
  firstLine: number;
  lastLine: number;
  topLevel: boolean;
  /** A fence's info string, or a heading's inline source. */
  label: string;
  /** A heading's level. */
  level: number;
}

export interface Outline {
  blocks: Block[];
  /** Link reference definitions, by normalised label. */
  definitions: Record<string, { destination: string } | undefined>;
}

export class NestingError extends Error {
  constructor(readonly line: number) {
    super(`Lists and quotes are nested more than ${LIMITS.markdownDepth} deep.`);
  }
}

/** The parts of commonmark's parser that its types leave out. The version is pinned, and tests cover each. */
interface BlockParser {
  refmap: Outline['definitions'];
  lineNumber: number;
  processInlines: () => void;
  inlineParser: { parseReference: () => number };
  addChild: (this: BlockParser, tag: string, offset: number) => Node;
  parse(text: string): Node;
}

function createParser(): BlockParser {
  const parser = guardedParser() as unknown as BlockParser;
  const { addChild } = parser;
  // commonmark's inline pass gives no positions and is quadratic on some input; inline-links.ts does that work.
  parser.processInlines = () => undefined;
  // Each line costs one step per open container.
  parser.addChild = function (tag, offset) {
    const node = addChild.call(this, tag, offset);
    let depth = 0;
    for (let above = node.parent; above; above = above.parent) if (above.type !== 'list') depth++;
    if (depth > LIMITS.markdownDepth + 1) throw new NestingError(this.lineNumber);
    return node;
  };
  return parser;
}

const outliner = once(createParser);

const literalParser = once(() => {
  const parser = createParser();
  // Link definitions stay the text of a paragraph, so that none is lost.
  parser.inlineParser.parseReference = () => 0;
  return parser;
});

/** commonmark's line patterns backtrack over long runs. A shorter run has the same block structure. */
const LONG_RUN = /([ \t]{200})[ \t]+|(`{200})`+/g;

/** Every block of a document, with inline text left unparsed. Throws NestingError past the depth limit. */
export function blockTree(text: string): Node {
  return literalParser().parse(text.replace(LONG_RUN, '$1$2'));
}

/** The inline source of a paragraph or a heading. */
export function sourceOf(node: Node): string {
  return (node as Node & { _string_content: string })._string_content.trim();
}

/** The leaf blocks of a document, in order. Throws NestingError past the depth limit. */
export function outline(text: string): Outline {
  const parser = outliner();
  const root = parser.parse(text.replace(LONG_RUN, '$1$2'));
  const blocks: Block[] = [];
  const visit = (parent: Node): void => {
    for (let node = parent.firstChild; node; node = node.next) {
      if (node.firstChild) visit(node);
      else blocks.push(toBlock(node, parent === root));
    }
  };
  visit(root);
  return { blocks, definitions: parser.refmap };
}

function toBlock(node: Node, topLevel: boolean): Block {
  const [[firstLine], [lastLine]] = node.sourcepos;
  const block: Block = { kind: 'other', firstLine, lastLine, topLevel, label: '', level: 0 };
  if (node.type === 'paragraph') block.kind = 'paragraph';
  else if (node.type === 'html_block' && node.literal?.trimStart().startsWith('<!--')) block.kind = 'comment';
  else if (node.type === 'code_block' && node.info !== null) [block.kind, block.label] = ['fence', node.info];
  else if (node.type === 'heading') return { ...block, kind: 'heading', label: sourceOf(node), level: node.level };
  return block;
}

/** Bounds the inline parser's worst case. Longer text is kept as written. */
const LONGEST_INLINE = 500;

/** Inline Markdown as a reader sees it, without emphasis, code marks or link targets. */
export function plainText(inline: string): string {
  if (inline.length > LONGEST_INLINE || !/[*_`[\\&<]/.test(inline)) return inline.trim();
  const walker = guardedParser()
    .parse(`# ${inline.replaceAll('\n', ' ')} #`)
    .walker();
  let text = '';
  for (let step = walker.next(); step; step = walker.next()) {
    if (step.node.type === 'text' || step.node.type === 'code') text += step.node.literal ?? '';
  }
  return text.trim();
}
