import { groupBy, once, remember, unique } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { number } from '../base/words.js';
import { readBlobs } from '../git/blobs.js';
import type { Commit } from '../git/commits.js';
import type { History, SkillPast } from '../staleness/skill-pasts.js';
import { foldersAbove } from '../tree/paths.js';
import { claimsInContent, claimsInPaths } from '../evidence/all-kinds.js';
import type { Claim, Scene } from '../evidence/claim.js';
import type { Codebase } from '../evidence/codebase.js';
import { Comparison, type ChangedFile } from '../change/comparison.js';
import type { Page } from '../pages/page.js';
import { readDocuments } from '../tree/read-documents.js';
import { looksGenerated, roleOf } from '../tree/roles.js';
import { escapeRegExp, lineAround } from '../base/terms.js';
import type { Found } from '../evidence/wrong-lines.js';
import { findRemovals, type Suspect } from './suspects.js';

/** What was there when a line was written, and is gone now. Each kind of evidence compares today's files with earlier ones. */

/** A file with more suspects than this keeps its newest. */
const MOST_LAYERS = 60;

export interface PastClaims {
  found: Found[];
  /** The commits that changed the words of each source, newest first. */
  rewrites: ReadonlyMap<string, string[]>;
}

export async function pastClaims(
  history: History,
  pages: readonly Page[],
  codebase: Codebase,
  onProgress: (line: string) => void,
): Promise<PastClaims> {
  const { commits, pasts } = history;
  const [first] = [...pasts.values()]
    .flatMap(({ versions }) => versions.at(-1)?.commit ?? [])
    .sort((a, b) => b.age - a.age);
  if (!first) return { found: [], rewrites: new Map() };

  let read = 0;
  const { suspects, gone, rewrites } = await findRemovals(pages, codebase, first.hash, () =>
    onProgress(`Reading commit ${number(++read)} since ${first.date}`),
  );
  const { tree } = codebase;
  const layers = inLayers(suspects);
  const earlier = await readBlobs(
    tree.repository.root,
    layers.flat().map(({ event }) => event.before),
    LIMITS.diffed.bytes,
    decodeDocument,
  );
  const today = await readDocuments(tree, unique(suspects.map(({ path }) => path)));
  const wasThere = writtenBeforeTest(history);
  const found: Found[] = [];

  const judge = async (
    comparison: Comparison,
    own: readonly Suspect[],
    kinds: (scene: Scene) => Claim[] | Promise<Claim[]>,
  ): Promise<void> => {
    const byPath = groupBy(
      own.flatMap((suspect) =>
        unique([suspect.path, suspect.event.from, ...foldersAbove(suspect.event.from)]).map((path) => ({
          path,
          suspect,
        })),
      ),
      ({ path }) => path,
    );
    for (const claim of await kinds({ comparison, pages, codebase })) {
      const causes = claim.paths
        .flatMap((path) => byPath.get(path) ?? [])
        .flatMap(({ suspect }) => commits.get(suspect.event.commit) ?? []);
      const [commit] = causes.sort((a, b) => a.age - b.age);
      if (commit && claim.sure && wasThere(claim, commit) && !isTakenUpAgain(history, pages, claim, commit))
        found.push({ claim, introduced: null, commit });
    }
  };

  const moves = new Map(
    [...gone].flatMap(([from, { path }]) => (tree.files.exists(path) ? [[from, path] as const] : [])),
  );
  const goneFiles = [...gone.keys()].map((path): ChangedFile => ({
    path,
    role: roleOf(path),
    existed: true,
    exists: false,
  }));
  await judge(new Comparison(tree, goneFiles, () => Promise.resolve(moves)), [...gone.values()], claimsInPaths);

  for (const [index, layer] of layers.entries()) {
    onProgress(`Comparing earlier versions, ${index + 1} of ${layers.length}`);
    const files = layer.flatMap(({ event, path }): ChangedFile | [] => {
      const [before, after, exists] = [earlier.get(event.before ?? ''), today.get(path), tree.files.exists(path)];
      return before === undefined || looksGenerated(before) || (exists && after === undefined)
        ? []
        : { path, role: roleOf(path), existed: true, exists, before, after };
    });
    await judge(new Comparison(tree, files, () => Promise.resolve(new Map())), layer, claimsInContent);
  }
  // Of several commits that took the same words, the last one left the line wrong.
  return { found: found.sort((a, b) => (a.commit?.age ?? 0) - (b.commit?.age ?? 0)), rewrites };
}

/** Commits that share no file are compared together, so the work follows the most rewritten file, and not the length of history. */
function inLayers(suspects: readonly Suspect[]): Suspect[][] {
  const layers: Suspect[][] = [];
  const taken = new Map<string, Set<number>>();
  for (const inCommit of groupBy(suspects, ({ event }) => event.commit).values()) {
    let depth = 0;
    while (depth < MOST_LAYERS && inCommit.some(({ path }) => taken.get(path)?.has(depth))) depth++;
    if (depth === MOST_LAYERS) continue;
    for (const suspect of inCommit) {
      remember(taken, suspect.path, () => new Set()).add(depth);
      (layers[depth] ??= []).push(suspect);
    }
  }
  return layers;
}

/** Whoever wrote a term after it was gone knew that, or meant something else by it. */
function writtenBeforeTest({ commits, pasts }: History): (claim: Claim, removal: Commit) => boolean {
  const everyVersion = once(() => [...pasts.values()].flatMap(({ versions }) => versions));
  return ({ page, term, start, subject }, removal) => {
    const holds =
      (words: string) =>
      ({ commit, text }: SkillPast['versions'][number]): boolean =>
        text.includes(words) && !commits.includes(commit, removal);
    const line = lineAround(page.text, start);
    // A rule may wrap anew, and is known by how it starts.
    const words = subject === 'rule' ? term.split(/\s+/, 2).join(' ') : term;
    // A skill may also have been split off from another.
    return (
      (pasts.get(page.skill)?.versions ?? []).some(holds(words)) ||
      (line.length > term.length + 20 && everyVersion().some(holds(line)))
    );
  };
}

/** A generator may make flags and commands that no code spells out. A skill that uses one more since its removal has seen it work. */
function isTakenUpAgain(
  { commits, pasts }: History,
  pages: readonly Page[],
  { page: { skill }, term, subject }: Claim,
  removal: Commit,
): boolean {
  if (subject !== 'flag' && subject !== 'command') return false;
  const whole = new RegExp(`${escapeRegExp(term)}(?![\\w-])`, 'g');
  const most = (texts: readonly { text: string }[]): number =>
    Math.max(...texts.map(({ text }) => text.match(whole)?.length ?? 0), 0);
  const before = (pasts.get(skill)?.versions ?? []).filter(({ commit }) => !commits.includes(commit, removal));
  return most(pages.filter((page) => page.skill === skill)) > most(before);
}
