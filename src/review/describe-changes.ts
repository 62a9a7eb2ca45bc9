import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { isMarkdown } from '../markdown/headings.js';
import type { Change } from '../sources/changes.js';
import { findInHistory, isRecordedVersion, sectionText } from '../sources/past-versions.js';
import type { Analysis } from '../staleness/analysis.js';
import { type Content, readFiles } from '../tree/tree.js';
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
    (change) => change.was && isShowable(change) && !isRecordedVersion(change, atBase.get(change.path)),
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
    return differenceBetween(
      sectionText(before, change.section),
      sectionText(after, change.section),
      isMarkdown(change.path),
    );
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
