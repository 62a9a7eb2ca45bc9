import { remember } from '../base/collections.js';
import { type Hint, type PlacedHint, hintsOf, isManifest } from '../change/hints.js';
import { hasFacts, isCode } from '../code/read-code.js';
import { MANIFESTS } from '../code/manifests.js';
import type { Codebase } from '../evidence/codebase.js';
import { isSpokenOf } from '../evidence/scene.js';
import { type EventReader, type FileEvent, type Patch, walkPatches } from '../git/walk-log.js';
import type { Page } from '../pages/page.js';
import { readDocuments } from '../tree/read-documents.js';
import { isDocument, roleOf } from '../tree/roles.js';
import { documentHints } from './document-hints.js';
import { ReliedFiles } from './relied-files.js';

/** A commit in which a file lost something that a skill speaks of, and that the file still lacks. */
export interface Suspect {
  event: FileEvent;
  /** Where the file is today, or was last. */
  path: string;
  /** The lines that it removed, trimmed. */
  removed: string[];
  /** Those of them that may have held a fact. */
  suspected: string[];
}

export interface Suspects {
  /** Newest first. */
  suspects: Suspect[];
  /** The last commit that changed the words of each source or named file. */
  lastChanges: Map<string, string>;
}

/** git skips these folders, which spares it their diffs. `roleOf` has the last word. */
const UNREAD = ['node_modules', 'vendor', 'dist', 'fixtures', 'testdata', '__tests__'].map(
  (name) => `:(exclude,glob)**/${name}/**`,
);
const UNREAD_TESTS = ['*_test.go', '*.test.*', '*.spec.*', '*.min.js'].map((name) => `:(exclude,glob)**/${name}`);

/** The last commit to take a word from a file left the line wrong. One more allows for the same word under another owner. */
const MOST_COMMITS_OF_HINT = 2;

export async function findSuspects(
  pages: readonly Page[],
  codebase: Codebase,
  since: string,
  onCommit: () => void,
): Promise<Suspects> {
  const { tree, spoken } = codebase;
  const relied = new ReliedFiles(pages, tree);
  let candidates: (Omit<Suspect, 'suspected'> & { hints: PlacedHint[] })[] = [];
  let lastChanges = new Map<string, string>();

  const start = (): EventReader => {
    [candidates, lastChanges] = [[], new Map<string, string>()];
    // The log runs backwards, so each later rename is known by then, and the first commit with a hint is its last.
    const successors = new Map<string, string>();
    const seen = new Map<string, Set<string>>();
    const take = (event: FileEvent, path: string, patch: Patch): void => {
      const readers = relied.pagesOn(path);
      if (patch.isUnread && hasFacts(path) !== isDocument(path)) codebase.passedOver.add(path);
      if (readers.length > 0 && !lastChanges.has(path) && (!event.before || changesWords(patch)))
        lastChanges.set(path, event.commit);
      const isNew = ({ of, word, value, form }: Hint): boolean => {
        const key = [path, of, word || form, value].join(' ');
        const commits = remember(seen, key, () => new Set<string>());
        return commits.size < MOST_COMMITS_OF_HINT ? Boolean(commits.add(event.commit)) : commits.has(event.commit);
      };
      const hints = isDocument(path)
        ? documentHints(patch, readers, path).filter(isNew)
        : hintsOf(event.from, patch).filter((hint) => isSpokenOf(hint, spoken) && isNew(hint));
      if (hints.length > 0)
        candidates.push({ event, path, hints, removed: patch.removed.map(({ text }) => text.trim()) });
    };
    return (event) => {
      const path = event.after === undefined ? event.to : (successors.get(event.to) ?? event.to);
      if (event.from !== event.to) successors.set(event.from, path);
      const isProduct = roleOf(event.from) === 'product' && (isCode(path) || isManifest(path));
      return (isProduct && event.before) || relied.pagesOn(path).length > 0
        ? (patch) => take(event, path, patch)
        : undefined;
    };
  };

  const extensions = new Set(tree.files.paths.filter(isCode).map((path) => path.replace(/.*\./, '*.')));
  const manifests = [...MANIFESTS.keys()].map((name) => `*${name}`);
  const pathspecs = [
    ...extensions,
    '*.js',
    '*.py',
    '*.sh',
    ...manifests,
    ...relied.pathspecs(),
    ...(relied.mayBeTest ? [] : [...UNREAD, ...UNREAD_TESTS]),
  ];
  const options = [relied.hasFolders ? '--diff-filter=AMDR' : '--diff-filter=MDR', '--full-history'];
  for (const path of await walkPatches(tree.repository, { pathspecs, since, options, onCommit }, start))
    codebase.passedOver.add(path);

  const today = await readDocuments(tree, [...new Set(candidates.map(({ path }) => path))], codebase.passedOver);
  const product = candidates.some(({ path }) => !isDocument(path)) ? await codebase.product() : undefined;
  const isLacking = ({ of, form }: Hint, path: string): boolean =>
    of === 'name' ? product?.holds(form) === false : !today.get(path)?.includes(form);
  const suspects = candidates
    .map(({ hints, ...rest }) => ({
      ...rest,
      suspected: hints.filter((hint) => isLacking(hint, rest.path)).map(({ line }) => line),
    }))
    .filter(({ suspected }) => suspected.length > 0);
  return { suspects, lastChanges };
}

function changesWords({ removed, added, isUnread }: Patch): boolean {
  const [before, after] = [removed, added].map((lines) =>
    lines
      .map(({ text }) => text)
      .join('')
      .replace(/\s+/g, ''),
  );
  return isUnread || before !== after;
}
