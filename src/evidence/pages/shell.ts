import type { Span } from '../../base/lines.js';
import { nameOf } from '../../tree/paths.js';
import type { Codebase } from '../codebase.js';
import type { Page } from '../../pages/page.js';
import { readingsOf } from '../../pages/readings.js';

/** Shell commands as a skill shows them, in fences and code spans. */

const LAUNCHERS =
  /^(?:\$|>|sudo|time|npx|bunx|pnpx|uvx|pipx|uv|poetry|exec|dlx|run|node|tsx|python3?|bash|sh|-[\w-]+|\w+=\S*)$/;

/** The words of the command that an offset stands in, up to there. Empty outside code. */
export function wordsBefore(page: Page, span: Span): string[] {
  if (!page.isInCode(span)) return [];
  const passage = page.passageAt(span.start);
  const text =
    passage?.kind === 'code'
      ? page.text.slice(Math.max(passage.start, span.start - 2_000), span.start).replace(/[\\`]\n/g, ' ')
      : page.around(span).left;
  const command =
    text
      .replace(/"[^"\n]*"|'[^'\n]*'/g, '_')
      .split(/[\n`;|]|&&|\$\(|(?:^|\s)#/)
      .at(-1) ?? '';
  return command.split(/\s+/).filter(Boolean);
}

/** The program that those words run, past any launcher, and its arguments. */
export function programIn(words: readonly string[]): { program?: string; rest: string[] } {
  const isLauncher = (word: string, at: number): boolean =>
    LAUNCHERS.test(word) || (/^(?:pnpm|yarn|bun|npm)$/.test(word) && /^(?:exec|dlx|x)$/.test(words[at + 1] ?? ''));
  const at = words.findIndex((word, index) => !isLauncher(word, index));
  return at === -1 ? { rest: [] } : { program: words[at]?.replace(/(?<=.)@[^/]*$/, ''), rest: words.slice(at + 1) };
}

/** Whether a program is one of this repository's commands, packages or files. */
export async function isOwnProgram(program: string, page: Page, codebase: Codebase): Promise<boolean> {
  const { files } = codebase.tree;
  const isFile = readingsOf(page, program).some((path) => files.isFile(path));
  return isFile || (await codebase.programs()).has(nameOf(program)) || codebase.graph.manifestsByName.has(program);
}
