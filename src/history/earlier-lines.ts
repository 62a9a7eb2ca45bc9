import { remember } from '../base/collections.js';
import type { Accusation, Rewrite } from '../evidence/claim.js';
import { type Found, unlessWrittenLater, withoutSpacing } from '../evidence/wrong-lines.js';
import type { Commit, Log } from '../git/log.js';
import type { Page } from '../pages/page.js';
import type { History, SkillPast } from '../staleness/skill-pasts.js';
import type { Tree } from '../tree/tree.js';
import { readWithoutSpacing } from './earlier-texts.js';
import { followFiles } from './file-pasts.js';

/** Whoever wrote a line after something was gone knew that, or meant something else by it. */

type Versions = ReadonlyMap<Page['skill'], SkillPast['versions']>;

export interface Lifetime {
  /** The commit that added a path. A line older than that meant something else, such as a file the reader makes. */
  birth?: Commit;
  removal: Commit;
}

export type DatedClaim = Lifetime & { claim: Accusation | Rewrite };

/** How many characters beside a term must match for an earlier line to count as the same line, edited since. */
const CONTEXT = { name: 6, value: 15 };

/** The versions of each page's skill, or of a file of `instructions`, newest first. */
export async function versionsOfPages({ log, pasts }: History, pages: readonly Page[]): Promise<Versions> {
  const versions = new Map([...pasts].map(([skill, past]) => [skill, past.versions]));
  const instructions = new Map(pages.filter((page) => page.isInstruction).map(({ file, skill }) => [file, skill]));
  const followed = await followFiles(log, instructions.size > 0 ? log.events : [], (path) => instructions.has(path));
  for (const [file, skill] of instructions)
    for (const event of followed.get(file) ?? [])
      if (event.after) remember(versions, skill, () => []).push({ commit: log.commitOf(event), blob: event.after });
  return versions;
}

/** The claims whose words were written while the thing was there. */
export async function writtenInTime(
  claims: readonly DatedClaim[],
  versions: Versions,
  log: Log,
  tree: Tree,
): Promise<Found[]> {
  const dated = claims.map(({ claim, birth, removal }) => {
    const inTime = (versions.get(claim.page.skill) ?? []).filter(
      ({ commit }) => commit.age <= (birth?.age ?? Infinity) && !log.includes(commit, removal),
    );
    return { claim, removal, blobs: inTime.map(({ blob }) => blob) };
  });
  const texts = await readWithoutSpacing(
    tree,
    dated.flatMap(({ blobs }) => blobs),
  );
  return dated.flatMap(({ claim, removal, blobs }) => {
    const wasThere = (words: string): boolean => blobs.some((blob) => texts.get(blob)?.includes(words));
    return marksOfLine(claim).some(wasThere)
      ? { claim: unlessWrittenLater(claim, wasThere), introduced: null, commit: removal }
      : [];
  });
}

/** Texts by which an earlier version shows that it had the claim's line: all of it, or the term with either side. */
function marksOfLine(claim: Accusation | Rewrite): string[] {
  const { page, start, end, subject } = claim;
  const [line = '', term = ''] = [page.lineNear(start), page.text.slice(start, end)].map(withoutSpacing);
  if (subject === 'rule') return [line, term];
  const [{ left, right }, reach] = [page.around(claim), CONTEXT[subject === 'value' ? 'value' : 'name']];
  const sides = [withoutSpacing(left).slice(-reach) + term, term + withoutSpacing(right).slice(0, reach)];
  return [...sides.filter(({ length }) => length >= term.length + reach), line];
}
