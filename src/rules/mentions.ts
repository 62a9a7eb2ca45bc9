import { once } from '../base/collections.js';
import { LineMap } from '../base/lines.js';
import type { Skill } from '../graph/graph.js';
import { linkedPath } from '../graph/linked-path.js';
import { NestingError, outline } from '../markdown/blocks.js';
import { withoutPlainFences } from '../markdown/plain-fences.js';
import { parseBody } from '../skill/body.js';
import type { Listed } from '../skill/parsed-skill.js';
import { resolveWritten } from '../tree/paths.js';

/** The files that a skill's Markdown points at: by a link, or by name in a code span. */

export interface Mention {
  skill: Skill;
  /** The skill's own file, or Markdown in its support folders. */
  file: string;
  line: number;
  written: string;
  path: string;
  linked: boolean;
}

const LINK_TARGET = /\][(:]\s*((?![a-z][a-z\d+.-]*:)[^\s#)][^\s)]*)/gi;
const CODE_SPAN = /(?<!`)`([^`\n]{3,300})`/g;
const FILE_NAME = /^(?:\.\/)?(?:[\w@][\w@.-]*\/)*\w[\w.-]*\.[a-z]\w{0,7}$/i;

/**
 * The mentions in `text` whose path is `suspect`. Most texts have none, and are not parsed: a pattern
 * finds all that could be one, and only then does the parser tell a mention from an example in a fence.
 */
export function mentionsOf(
  skill: Skill,
  file: string,
  text: string,
  suspect: (path: string, linked: boolean) => boolean,
  mayName: boolean,
): Mention[] {
  const toLink = ({ text: written, line }: Listed): Mention | [] => {
    const path = linkedPath({ file }, written);
    return path !== undefined && suspect(path, true) ? { skill, file, line, written, path, linked: true } : [];
  };
  const isWorthParsing = (written: string): boolean =>
    /[<(\\]/.test(written) || [toLink({ text: written, line: 0 })].flat().length > 0;
  const mayLinkIn = (part: string): boolean =>
    [...part.matchAll(LINK_TARGET)].some(([, written = '']) => isWorthParsing(written));
  // Code is full of `list[at](item)` and `map[key]: value`.
  const mayLink = mayLinkIn(text) && mayLinkIn(withoutPlainFences(text));
  const listed = (): Listed[] =>
    file === skill.file
      ? skill.parsed.links()
      : parseBody(text, { linesBefore: 0, offset: 0, openingBlockOnly: true }).links;
  const links = mayLink ? listed().flatMap(toLink) : [];

  const lines = once(() => new LineMap(text));
  const named: Mention[] = [];
  for (const { 1: span = '', index } of mayName ? text.matchAll(CODE_SPAN) : []) {
    for (const written of span.includes('.') ? span.split(' ').filter((word) => FILE_NAME.test(word)) : []) {
      const path = resolveWritten(skill.dir, written) ?? '';
      if (suspect(path, false)) named.push({ skill, file, line: lines().lineAt(index), written, path, linked: false });
    }
  }
  if (named.length === 0) return links;

  const isLinked = new Set(links.map(({ line, path }) => `${line} ${path}`));
  const inProse = proseLines(text, file === skill.file ? skill.parsed.frontmatterEndLine : 0);
  return [...links, ...named.filter(({ line, path }) => inProse.has(line) && !isLinked.has(`${line} ${path}`))];
}

function proseLines(text: string, after: number): Set<number> {
  const lines = new Set<number>();
  try {
    for (const { kind, firstLine, lastLine } of outline(text).blocks)
      if (kind === 'paragraph' || kind === 'heading')
        for (let line = Math.max(firstLine, after + 1); line <= lastLine; line++) lines.add(line);
  } catch (error) {
    if (!(error instanceof NestingError)) throw error;
  }
  return lines;
}
