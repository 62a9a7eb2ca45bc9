import { LineMap } from '../base/lines.js';
import type { Edit } from '../base/splice.js';
import type { Finding } from '../model/report.js';
import { parseSkill } from '../skill/parse.js';
import type { ParsedSkill } from '../skill/parsed-skill.js';

/** An alias, a key, a comment, a section or another entry may be spelt as the path is. */
const MOST_PLACES_TRIED = 50;

/** Points a source at where its file went. The parser is the judge: of all that the skill declares, one path differs. */
export async function sourceEdits(parsed: ParsedSkill, { line = 1, term, replacement }: Finding): Promise<Edit[]> {
  if (!term || replacement === undefined) return [];
  const { text } = parsed;
  const before = declarationsOf(parsed);
  const repointed = (written: string): string | undefined => withPath(written, term, replacement);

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
      after.paths[index] === repointed(before.paths[index] ?? '') &&
      after.rest === before.rest;
    if (isOnlyThatPath) return [{ start, end, text: replacement }];
  }
  return [];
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
