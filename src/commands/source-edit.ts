import { LineMap } from '../base/lines.js';
import type { Edit } from '../base/splice.js';
import type { Finding } from '../model/report.js';
import { parseSkill } from '../skill/parse.js';
import type { ParsedSkill } from '../skill/parsed-skill.js';

/** An alias, a key, a comment, a section or another entry may be spelt as the path is. */
const MOST_PLACES_TRIED = 50;

/**
 * Points the `renamed` entries at where their file went. The parser judges each edit: of all that the skill declares,
 * only the path of one such entry may differ.
 */
export async function sourceEdits(
  parsed: ParsedSkill,
  renamed: readonly string[],
  { line = 1, term, replacement }: Finding,
): Promise<Edit[]> {
  // The parser takes these, and they would then be read as a section, a repository or a folder.
  if (!term || replacement === undefined || /[#:\\]/.test(replacement)) return [];
  const { text } = parsed;
  const before = declarationsOf(parsed);
  const repointed = new Map(renamed.map((written) => [written, withPath(written, term, replacement)]));
  const edits: Edit[] = [];

  let start = new LineMap(text).startOf(line) - 1;
  for (let tried = 0; tried < MOST_PLACES_TRIED && (start = text.indexOf(term, start + 1)) !== -1; tried++) {
    const end = start + term.length;
    const edited = text.slice(0, start) + replacement + text.slice(end);
    const after = declarationsOf(await parseSkill({ text: edited, encoding: 'utf-8' }));
    const differing = before.paths.flatMap((path, index) => (path === after.paths[index] ? [] : index));
    const [index = -1] = differing;
    const isOnlyThatPath =
      differing.length === 1 &&
      after.paths.length === before.paths.length &&
      after.paths[index] === repointed.get(before.paths[index] ?? '') &&
      after.rest === before.rest;
    if (isOnlyThatPath) edits.push({ start, end, text: replacement });
    if (edits.length === renamed.length) break;
  }
  return edits;
}

function declarationsOf({ bindings, sources, imports, name, intact }: ParsedSkill): { paths: string[]; rest: string } {
  return {
    paths: [...bindings.map(({ path }) => path), ...sources.map(({ text }) => text)],
    rest: JSON.stringify([name, intact, bindings.map(({ alias }) => alias), imports]),
  };
}

/** The entry with its whole path replaced. A repository before the path and a section after it stay. */
function withPath(written: string, path: string, replacement: string): string | undefined {
  for (let at = written.indexOf(path); at !== -1; at = written.indexOf(path, at + 1)) {
    const [left, right] = [written.slice(0, at), written.slice(at + path.length)];
    if (/^(?:[^:#]*:)?(?:\.{0,2}\/)*$/.test(left) && /^\/?(?:#|$)/.test(right)) return left + replacement + right;
  }
  return undefined;
}
