import { didYouMean, quote } from '../base/words.js';
import { plainText } from '../markdown/blocks.js';
import type { InlineLink } from '../markdown/inline-links.js';
import type { Problem } from '../model/problem.js';
import type { Declarations } from './declarations.js';
import type { Reference } from './parsed-skill.js';

interface Position {
  /** Where the scanned text starts in the file. */
  offset: number;
  line: number;
  column: number;
}

/** A label or a context may wrap, and its next line then starts with the marks of its list or quote. */
function unwrap(text: string): string {
  return text.includes('\n')
    ? text
        .split(/\n[ \t>]*/)
        .map((part) => part.trimEnd())
        .join(' ')
    : text;
}

/** Undefined for an ordinary link. */
export function toReference(link: InlineLink, { offset, line, column }: Position): Reference | undefined {
  const kind = link.destination.startsWith('source:')
    ? 'source'
    : link.destination.startsWith('skill:')
      ? 'skill'
      : undefined;
  const alias = link.destination.slice(`${kind}:`.length);
  // `skill://…` is a URL.
  if (!kind || link.image || alias.startsWith('//')) return undefined;
  const markup = unwrap(link.label);
  const context = unwrap(link.context ?? '');
  return {
    kind,
    alias,
    label: plainText(markup),
    markup,
    context,
    line,
    column,
    start: offset + link.start,
    end: offset + link.end,
  };
}

const MOST_SUGGESTED = 50;

/** Holds references and declarations against each other. `textAfter` gives what follows an offset of the file. */
export function checkReferences(
  references: readonly Reference[],
  { bindings, imports, doubtful }: Declarations,
  textAfter: (offset: number) => string,
): Problem[] {
  const kinds = new Map<string, Reference['kind']>();
  for (const { alias } of bindings) kinds.set(alias, 'source');
  for (const { alias } of imports) kinds.set(alias, 'skill');
  const problems: Problem[] = [];

  for (const { kind, alias, context, line, end } of references) {
    const declared = kinds.get(alias);
    if (declared === undefined && !doubtful.has(alias)) {
      const suggestion = kinds.size <= MOST_SUGGESTED ? didYouMean(alias, kinds.keys()) : '';
      const message = `${quote(`${kind}:${alias}`)} is not declared.`;
      problems.push({
        code: 'undeclared_alias',
        subject: alias,
        message,
        fix: `Declare it in the \`agentpack\` block.${suggestion}`,
        line,
      });
    } else if (declared !== kind && !doubtful.has(alias)) {
      const message = `${quote(alias)} is declared as a ${declared}, but used as a ${kind}.`;
      problems.push({
        code: 'reference_kind_mismatch',
        subject: alias,
        message,
        fix: `Write ${quote(`${declared}:${alias}`)}.`,
        line,
      });
    }
    if (context.trim() === '') {
      const cause = /^\{context=[“”‘’]/.test(textAfter(end)) ? ': it is written in curly quotes' : '';
      problems.push({
        code: 'missing_reference_context',
        subject: alias,
        message: `The reference to ${quote(alias)} has no context${cause}.`,
        fix: 'Follow it at once with `{context="what it is used for"}`, in straight double quotes.',
        line,
      });
    }
  }

  const used = new Set(references.map(({ alias }) => alias));
  for (const { alias, line } of [...bindings, ...imports]) {
    if (used.has(alias)) continue;
    const example = quote(`[label](${kinds.get(alias)}:${alias}){context="…"}`);
    const message = `${quote(alias)} is declared and never referred to.`;
    problems.push({
      code: 'unused_declaration',
      subject: alias,
      message,
      fix: `Refer to it as ${example}, or remove the declaration.`,
      line,
    });
  }
  return problems;
}
