import { remember } from '../base/collections.js';
import type { ChangedFile } from '../change/comparison.js';
import type { Page } from '../pages/page.js';
import { type RevisedDocument, reviseDocument } from '../prose/revisions.js';
import { isChangelog, isDocument } from '../tree/roles.js';
import type { Scene } from './scene.js';

const known = new WeakMap<ChangedFile, RevisedDocument>();

export function revisedDocument(file: ChangedFile): RevisedDocument {
  return remember(known, file, () => reviseDocument(file.path, file.before, file.after));
}

/** Each page with the documents that it rests on, and that lost a line. */
export function documentsBehind({ comparison, filesBehind }: Scene): [Page, RevisedDocument[]][] {
  const revised = new Set(
    comparison.shrunk.filter(({ path, exists }) => exists && isDocument(path) && !isChangelog(path)),
  );
  return [...(revised.size > 0 ? filesBehind() : [])]
    .map(([page, files]): [Page, RevisedDocument[]] => [
      page,
      files.filter((file) => revised.has(file)).map(revisedDocument),
    ])
    .filter(([, documents]) => documents.length > 0);
}
