import { groupBy } from '../base/collections.js';
import type { PlacedHint } from '../change/hint.js';
import { hintsOf } from '../change/hints.js';
import { declaresFacts, hasFacts } from '../code/read-code.js';
import { isAtStake, isSpokenOf, isStillWritten } from '../evidence/at-stake.js';
import type { Codebase } from '../evidence/codebase.js';
import { documentHints } from '../evidence/document-hints.js';
import { spokenAbout } from '../evidence/ownership.js';
import { type BlobPair, diffBlobs } from '../git/blob-diffs.js';
import type { FileEvent } from '../git/file-events.js';
import type { Page } from '../pages/page.js';
import type { History } from '../staleness/skill-pasts.js';
import { readDocuments } from '../tree/read-documents.js';
import { isDocument, roleOf } from '../tree/roles.js';
import { followFiles } from './file-pasts.js';
import { readersOf } from './readers.js';

/** A file as it was when some skill was written, which may have held a fact that a skill speaks of, and that is gone. */
export interface Suspect extends BlobPair {
  /** Where the file is today, or was last. */
  path: string;
  /** Its events from then until the next version that is compared, newest first. */
  events: FileEvent[];
  /** All of the file's events. */
  past: readonly FileEvent[];
  hints: PlacedHint[];
}

/** A hint is tried only in the newest versions that have it. The second may have the same word under another owner. */
const MOST_VERSIONS_OF_HINT = 2;
/** These may leave one command, type, function or list, while the file has the same text elsewhere. */
const HAVE_OWNERS: PlacedHint['of'][] = ['flag', 'command', 'member', 'call', 'keyword', 'export'];
/** With this many versions of a file, it pays to see whether it is generated before git compares them. */
const MANY_VERSIONS = 5;

/** `writings` are the ages of the commits that wrote a page. Each file's suspects come newest first. */
export async function findSuspects(
  { log, committed }: History,
  writings: readonly number[],
  pages: readonly Page[],
  codebase: Codebase,
  onProgress: (done: number, all: number) => void,
): Promise<Suspect[]> {
  const { tree, passedOver } = codebase;
  const readers = readersOf(pages, tree);
  const epochOf = epochsBetween(writings);
  const isRead = (path: string): boolean =>
    (roleOf(path) === 'product' && declaresFacts(path) && !spokenAbout(path, codebase).isEmpty) ||
    ((hasFacts(path) || isDocument(path)) && readers(path).length > 0);
  const recent = log.events.filter((event) => epochOf(log.commitOf(event).age) !== undefined);

  // Only the versions at which a page was written are compared. No line relies on what came and went between those.
  const all = [...(await followFiles(log, recent, isRead))].flatMap(([path, events]) => {
    let after = committed.tree.files.isFile(path) ? committed.tree.files.entries.get(path)?.oid : undefined;
    const epochs = events.map((event) => epochOf(log.commitOf(event).age));
    let next = 0;
    return events.flatMap(({ before }, at): Suspect | [] => {
      if (epochs[at] === epochs[at + 1] || !before) return [];
      const version = { path, before, after, events: events.slice(next, at + 1), past: events, hints: [] };
      [after, next] = [before, at + 1];
      return version;
    });
  });

  // Reading adds generated files to `passedOver`. The diffs of a committed bundle can cost more than all the rest.
  const rewritten = [...groupBy(all, ({ path }) => path)].filter(([, own]) => own.length >= MANY_VERSIONS);
  await readDocuments(
    tree,
    rewritten.map(([path]) => path),
    passedOver,
  );
  const versions = all.filter(({ path }) => !passedOver.has(path));

  let done = 0;
  const unread = await diffBlobs(tree.repository.root, versions, (version, patch) => {
    const { path } = version;
    version.hints = isDocument(path)
      ? documentHints(patch, readers(path), path)
      : hintsOf(path, patch, (hint) => isSpokenOf(hint, spokenAbout(path, codebase)));
    onProgress(++done, versions.length);
  });
  for (const { path } of unread) passedOver.add(path);
  return withFactsAtStake(
    versions.filter(({ hints }) => hints.length > 0),
    codebase,
  );
}

/** Maps a commit's age to the age of the last commit before it that wrote a page. Undefined if there is none. */
function epochsBetween(writings: readonly number[]): (age: number) => number | undefined {
  const epochs: number[] = [];
  for (const writing of writings.toSorted((a, b) => a - b)) while (epochs.length < writing) epochs.push(writing);
  return (age) => epochs[age];
}

async function withFactsAtStake(versions: readonly Suspect[], codebase: Codebase): Promise<Suspect[]> {
  const byPath = groupBy(versions, ({ path }) => path);
  const texts = await readDocuments(codebase.tree, [...byPath.keys()], codebase.passedOver);
  const suspects: Suspect[] = [];
  for (const [path, own] of byPath) {
    const [today, seen] = [codebase.version(path, texts.get(path) ?? ''), new Map<string, number>()];
    for (const version of own) {
      const hints: PlacedHint[] = [];
      for (const [key, same] of groupBy(version.hints, ({ of, word, value, form, owner }) =>
        [of, word || form, value, owner].join(),
      )) {
        const count = seen.get(key) ?? 0;
        seen.set(key, count + 1);
        for (const hint of count < MOST_VERSIONS_OF_HINT ? same : [])
          if (
            (HAVE_OWNERS.includes(hint.of) || !isStillWritten(hint, today)) &&
            (await isAtStake(hint, today, codebase))
          )
            hints.push(hint);
      }
      if (hints.length > 0) suspects.push({ ...version, hints });
    }
  }
  return suspects;
}
