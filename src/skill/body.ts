import { LineMap } from '../base/lines.js';
import { type Block, NestingError, type Outline, outline } from '../markdown/blocks.js';
import { scanLinks } from '../markdown/inline-links.js';
import type { Problem } from '../model/problem.js';
import { parseDeclarations } from './declarations.js';
import type { Body, Listed } from './parsed-skill.js';
import { checkReferences, toReference } from './references.js';

export interface BodyOptions {
  /** Where the body starts in the file. */
  linesBefore: number;
  offset: number;
  /** Only a fence that opens the body is a block. Without one, fences and references are examples. */
  openingBlockOnly: boolean;
}

export function emptyBody(...problems: Problem[]): Body {
  return { bindings: [], imports: [], references: [], links: [], problems };
}

export function parseBody(text: string, options: BodyOptions): Body {
  try {
    return readBody(outlineWhatMatters(text), options);
  } catch (error) {
    if (!(error instanceof NestingError)) throw error;
    const line = options.linesBefore + error.line;
    return emptyBody({ code: 'limit_exceeded', message: error.message, fix: 'Flatten the nesting.', line });
  }
}

interface Parsed extends Outline {
  text: string;
}

/**
 * Later text never changes the blocks before it, so parsing stops at the blank line after the last
 * thing that could be a link or a block. A definition can give any earlier bracket a meaning.
 */
function outlineWhatMatters(text: string): Parsed {
  let last = -1;
  for (const { 0: mark, index } of text.matchAll(/\][(:]|\^\[|agentpack/g))
    last = mark === ']:' ? text.length : Math.max(last, index);
  if (last === -1) return { text: '', blocks: [], definitions: {} };
  const cut = text.indexOf('\n\n', last);
  if (cut !== -1) {
    const head = text.slice(0, cut + 1);
    const parsed = outline(head);
    const final = parsed.blocks.at(-1);
    if (!final || !isDeclarationBlock(final)) return { ...parsed, text: head };
  }
  return { ...outline(text), text };
}

function isDeclarationBlock({ kind, topLevel, label }: Block): boolean {
  return kind === 'fence' && topLevel && /^agentpack(?:\s|$)/.test(label);
}

function readBody({ text, blocks, definitions }: Parsed, { linesBefore, offset, openingBlockOnly }: BodyOptions): Body {
  const lines = new LineMap(text);
  const candidates = openingBlockOnly ? blocks.filter(({ kind }) => kind !== 'comment').slice(0, 1) : blocks;
  const fences = candidates.filter(isDeclarationBlock);
  const [block] = fences;
  const body = emptyBody();

  for (const { kind, firstLine, lastLine } of blocks) {
    if (kind !== 'paragraph' && kind !== 'heading') continue;
    const start = lines.startOf(firstLine);
    const inline = text.slice(start, lines.startOf(lastLine + 1));
    if (!inline.includes('[')) continue;
    for (const link of scanLinks(inline, definitions)) {
      const line = lines.lineAt(start + link.start);
      const column = start + link.start - lines.startOf(line) + 1;
      const reference = toReference(link, { offset: offset + start, line: linesBefore + line, column });
      if (!reference) body.links.push({ text: link.destination, line: linesBefore + line });
      else if (block || !openingBlockOnly) body.references.push(reference);
    }
  }

  if (!block) {
    const [first] = body.references;
    if (first) body.problems.push(missingBlock(first.line));
    return { ...body, references: [] };
  }

  const statements = fences.flatMap((fence) => statementsOf(fence, text, lines, linesBefore, body.problems));
  const declarations = parseDeclarations(statements);
  const extraBlocks = fences
    .slice(1)
    .map((fence) => secondBlock(linesBefore + fence.firstLine, linesBefore + block.firstLine));
  // What a surplus block holds is judged once it has been merged.
  const ownProblems = declarations.problems.filter(({ line = 0 }) => line <= linesBefore + block.lastLine);
  const unclosed = body.problems.length > 0;
  const usage = unclosed
    ? []
    : checkReferences(body.references, declarations, (end) => text.slice(end - offset, end - offset + 16));
  return {
    references: body.references,
    links: body.links,
    block: { start: offset + lines.startOf(block.firstLine), end: offset + lines.startOf(block.lastLine + 1) },
    bindings: declarations.bindings,
    imports: declarations.imports,
    problems: [...body.problems, ...extraBlocks, ...ownProblems, ...usage],
  };
}

function statementsOf(fence: Block, text: string, lines: LineMap, linesBefore: number, problems: Problem[]): Listed[] {
  const content: Listed[] = [];
  for (let line = fence.firstLine + 1; line <= fence.lastLine; line++) {
    const statement = text.slice(lines.startOf(line), lines.startOf(line + 1)).trim();
    if (statement) content.push({ text: statement, line: linesBefore + line });
  }
  if (/^(?:`{3,}|~{3,})$/.test(content.at(-1)?.text ?? '')) return content.slice(0, -1);
  problems.push({
    code: 'invalid_agentpack_declaration',
    message: 'The `agentpack` block is never closed, so the rest of the file is inside it.',
    fix: 'Add a line of three backticks after the last declaration.',
    line: linesBefore + fence.firstLine,
  });
  return content.filter((statement) => /^(?:source|import) /.test(statement.text));
}

function missingBlock(line: number): Problem {
  return {
    code: 'missing_agentpack_block',
    message: 'The skill refers to a source or a skill, but has no `agentpack` block.',
    fix: 'Declare each alias in an `agentpack` fence after the frontmatter. If this is only an example, put it in a code span.',
    line,
  };
}

function secondBlock(line: number, firstLine: number): Problem {
  return {
    code: 'multiple_agentpack_blocks',
    message: `The skill already has an \`agentpack\` block on line ${firstLine}.`,
    fix: 'Merge the blocks. If this one is an example, wrap it in a longer `markdown` fence.',
    line,
  };
}
