import { groupBy, unique } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { gather, streamBlobs } from '../git/blobs.js';
import { pastChanges } from '../git/history.js';
import { isMarkdown, sectionsOf } from '../markdown/headings.js';
import type { Change } from '../sources/changes.js';
import { digestBytes, digestText } from '../sources/digest.js';
import { sameBytes } from '../sources/hashes.js';
import type { Analysis } from '../staleness/analysis.js';
import { type Content, readFiles, type Tree } from '../tree/tree.js';
import { differenceBetween } from './difference.js';
import type { Difference } from './review.js';

/** The difference behind each change: from the version that the skill was last held against, to today's. */
export async function describeChanges(
  { tree, base }: Analysis,
  changes: readonly Change[],
): Promise<Map<Change, Difference | string>> {
  const atHead = await readFiles(
    tree,
    changes.map(({ path, renamedTo }) => renamedTo ?? path),
    LIMITS.diffed,
  );
  const atBase = base
    ? await readFiles(
        base.tree,
        changes.map(({ path }) => path),
        LIMITS.diffed,
      )
    : new Map<string, Content>();
  const isShowable = ({ path, renamedTo }: Change): boolean => noteOn(atHead.get(renamedTo ?? path)) === undefined;
  const older = changes.filter(
    (change) => change.wasHash && isShowable(change) && !isRecordedVersion(change, atBase.get(change.path)),
  );
  const fromHistory = await findInHistory(tree, older);

  const describe = (change: Change): Difference | string => {
    const after = atHead.get(change.renamedTo ?? change.path);
    const recorded = older.includes(change) ? fromHistory.get(change) : atBase.get(change.path);
    const before =
      change.change === 'added'
        ? undefined
        : (recorded ?? (base?.touched.has(change.path) ? atBase.get(change.path) : undefined));
    const note = noteOn(after) ?? noteOn(before);
    if (note) return note;
    if (!before && change.change !== 'added')
      return 'The recorded version is not in the git history here, so there is no diff.';
    return differenceBetween(textOf(before, change.section), textOf(after, change.section), isMarkdown(change.path));
  };
  return new Map(changes.map((change) => [change, describe(change)]));
}

function noteOn(content: Content | undefined): string | undefined {
  if (!content) return undefined;
  if ('code' in content)
    return content.code === 'limit_exceeded'
      ? `It is larger than ${LIMITS.diffed.label}, so there is no diff.`
      : content.message;
  return decodeDocument(content) === undefined ? 'It is a binary file, so there is no diff.' : undefined;
}

function textOf(content: Content | undefined, section: string | undefined): string {
  const text = content && !('code' in content) ? (decodeDocument(content) ?? '') : '';
  return section === undefined ? text : (sectionsOf(text)?.get(section) ?? '');
}

function isRecordedVersion({ section, wasHash }: Change, content: Content | undefined): boolean {
  if (!content || 'code' in content) return false;
  return sameBytes(section === undefined ? digestBytes(content) : digestText(textOf(content, section)), {
    hash: wasHash ?? '',
  });
}

const MOST_VERSIONS = 100;

async function findInHistory({ repository, commit }: Tree, changes: readonly Change[]): Promise<Map<Change, Buffer>> {
  const found = new Map<Change, Buffer>();
  if (changes.length === 0 || !repository.top) return found;
  const byPath = groupBy(changes, ({ path }) => path);
  const history = groupBy(await pastChanges(repository, commit ?? 'HEAD', [...byPath.keys()]), ({ path }) => path);
  const versions = [...history].flatMap(([path, entries]) => {
    const oids = unique(entries.flatMap((entry) => entry.oids)).filter((oid) => /[^0]/.test(oid));
    return oids.slice(0, MOST_VERSIONS).map((oid) => ({ path, oid }));
  });

  await streamBlobs(
    repository.root,
    versions.map(({ oid }) => oid),
    (index, size) => {
      const waiting = byPath.get(versions[index]?.path ?? '')?.filter((change) => !found.has(change)) ?? [];
      if (waiting.length === 0 || size > LIMITS.diffed.bytes) return undefined;
      return gather(size, (bytes) => {
        for (const change of waiting) if (isRecordedVersion(change, bytes)) found.set(change, Buffer.from(bytes));
      });
    },
  );
  return found;
}
