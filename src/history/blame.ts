import { groupBy, once, remember } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { placesOfPhrase } from '../base/word-search.js';
import { isManifest } from '../change/hints.js';
import type { Claim } from '../evidence/claim.js';
import type { ManifestChange } from '../evidence/split-off.js';
import { readBlobs } from '../git/blobs.js';
import type { FileEvent } from '../git/file-events.js';
import type { Log } from '../git/log.js';
import { isDocument } from '../tree/roles.js';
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
