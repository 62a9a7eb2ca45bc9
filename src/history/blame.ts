import { groupBy, once, remember } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { placesOfPhrase } from '../base/word-search.js';
import { Comparison } from '../change/comparison.js';
import { isManifest } from '../change/hints.js';
import { movedPath } from '../change/moved-paths.js';
import { type Accusation, accuse, type Claim, type Rewrite } from '../evidence/claim.js';
import type { ManifestChange } from '../evidence/split-off.js';
import { readBlobs } from '../git/blobs.js';
import type { FileEvent } from '../git/file-events.js';
import type { Log } from '../git/log.js';
import { nameOf, parentOf } from '../tree/paths.js';
import { isDocument, roleOf } from '../tree/roles.js';
import type { Tree } from '../tree/tree.js';
import type { Suspect } from './suspects.js';

/** Drops marks of emphasis, and all spaces but one between two words, so that a search for whole words still works. */
export const withoutLayout = (text: string, path: string): string =>
  text.replace(isDocument(path) ? /[\s*_]+/g : /[\s*]+/g, ' ').replace(/(?<![\w$]) | (?![\w$])/g, '');

/** The file's older events that did not lead to this version. They were on another branch, and came in by a merge. */
export function eventsBeside({ before, events, past }: Suspect): FileEvent[] {
  let blob: string | undefined = before;
  return past.slice(past.findIndex((event) => event === events.at(-1)) + 1).filter((event) => {
    if (event.after !== blob) return true;
    blob = event.before;
    return false;
  });
}

/**
 * Which of a file's `events`, newest first, took what a claim relies on. `texts` are their blobs, without layout.
 * Undefined when the claim's line outlasted these events, since a later commit is then to blame.
 */
export function culpritOf(claim: Claim, suspect: Suspect, texts: ReadonlyMap<string, string>): FileEvent | undefined {
  const { path, events, after } = suspect;
  const [line, term] = [withoutLayout(claim.before ?? '', path), withoutLayout(claim.term, path)];
  const countOf = (words: string, blob = ''): number => [...placesOfPhrase(texts.get(blob) ?? '', words)].length;
  const takes = (words: string) => (event: FileEvent) => countOf(words, event.after) < countOf(words, event.before);
  const at = events.findIndex(takes(line));
  // The commit that took the line may only have reworded it. Blame the first one from there on that took the term.
  if (at !== -1) return events.slice(0, at + 1).findLast(takes(term)) ?? events[at];
  const isQuoted = countOf(line, events.at(-1)?.before) > 0;
  // A name may leave a list of exports, while the line that declares it stays.
  if (!isQuoted || claim.subject === 'unexported') return events.find(takes(term)) ?? events[0];
  return countOf(line, after) === 0 ? eventsBeside(suspect).find(takes(line)) : undefined;
}

/** What is left of a claim whose culprit may be a rename. git takes two files that were made from one template for one. */
export async function acrossRename(
  claim: Accusation | Rewrite,
  { commit, from, to }: FileEvent,
  log: Log,
  tree: Tree,
): Promise<Accusation | Rewrite | undefined> {
  if (claim.subject === 'value') return stemOf(from) === stemOf(to) ? claim : undefined;
  if (claim.subject !== 'package' || claim.level !== 'rewrite' || from === to) return claim;
  // Manifests resemble each other, so it takes the package's other files to show that it moved.
  const gone = log.events
    .filter((event) => event.commit === commit && event.status === 'D')
    .map(({ to: path }) => ({ path, role: roleOf(path), existed: true, exists: false }));
  const renames = new Map((await log.renamesIn([commit])).map((event) => [event.from, event.to]));
  const moved = await movedPath(new Comparison(tree, gone, () => Promise.resolve(renames)), parentOf(from), [
    nameOf(from),
  ]);
  return moved?.name === parentOf(to) ? claim : accuse(claim);
}

const stemOf = (path: string): string => nameOf(path).replace(/\.\w+$/, '');

/** For a commit, both sides of each manifest that it edited. */
export function manifestsChangedBy(log: Log, { repository }: Tree): (commit: string) => Promise<ManifestChange[]> {
  const edits = once(() =>
    groupBy(
      log.events.filter(({ status, to }) => status === 'M' && isManifest(to)),
      ({ commit }) => commit,
    ),
  );
  const known = new Map<string, Promise<ManifestChange[]>>();
  return (commit) =>
    remember(known, commit, async () => {
      const events = edits().get(commit) ?? [];
      const oids = events.flatMap(({ before, after }) => [before, after]);
      const texts = await readBlobs(repository.root, oids, LIMITS.manifest.bytes, String);
      return events.map(({ to, before = '', after = '' }) => ({
        path: to,
        before: texts.get(before),
        after: texts.get(after),
      }));
    });
}
