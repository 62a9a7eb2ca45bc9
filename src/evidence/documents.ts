import { remember } from '../base/collections.js';
import type { ChangedFile } from '../change/comparison.js';
import type { FileVersion } from '../change/file-version.js';
import { patchOf } from '../change/patches.js';
import type { Page } from '../pages/page.js';
import { isTableOfValues, type RevisedDocument, reviseDocument, statementsOfDocument } from '../prose/revisions.js';
import type { Statement } from '../prose/statements.js';
import { isChangelog, isDocument } from '../tree/roles.js';
import type { Codebase } from './codebase.js';
import { defiesHints, documentHints } from './document-hints.js';
import type { Scene } from './scene.js';

const known = new WeakMap<ChangedFile, RevisedDocument>();

const parsed = new WeakMap<FileVersion, Statement[]>();

/** An audit holds many earlier versions against today's, which is read once. */
export function statementsToday(path: string, text: string | undefined, codebase: Codebase): Statement[] {
  return remember(parsed, codebase.version(path, text ?? ''), () => statementsOfDocument(path, text));
}

/** An audit follows only the statements that gave a hint. A CSV's are all kept, as their offsets are not the file's. */
function onHintedLine({ path, before = '', hints = [] }: ChangedFile): (statement: Statement) => boolean {
  const hinted = new Set(hints.map(({ form }) => form));
  return ({ start, end }) =>
    isTableOfValues(path) ||
    before
      .slice(before.lastIndexOf('\n', start) + 1, (before.indexOf('\n', end) + 1 || Infinity) - 1)
      .split('\n')
      .some((line) => hinted.has(line.trim()));
}

const behindPages = new WeakMap<Scene, [Page, RevisedDocument[]][]>();

/** Each page with the documents that it rests on, and that lost a line. */
export function documentsBehind(scene: Scene): [Page, RevisedDocument[]][] {
  return remember(behindPages, scene, () => reviseDocumentsBehind(scene));
}

function reviseDocumentsBehind({ comparison, filesBehind, codebase }: Scene): [Page, RevisedDocument[]][] {
  const revisedDocument = (file: ChangedFile): RevisedDocument =>
    remember(known, file, () =>
      reviseDocument(
        file.path,
        statementsOfDocument(file.path, file.before),
        statementsToday(file.path, file.after, codebase),
        file.hints && onHintedLine(file),
      ),
    );
  const revised = new Set(
    comparison.shrunk.filter(({ path, exists }) => exists && isDocument(path) && !isChangelog(path)),
  );
  // Reading statements is slow, and a page that only links to a document seldom repeats what that lost.
  const mayRepeat = (page: Page, file: ChangedFile): boolean =>
    file.hints !== undefined ||
    page.hasSource(file.path) ||
    defiesHints(patchOf(file)) ||
    documentHints(patchOf(file), [page], file.path).length > 0;
  return [...(revised.size > 0 ? filesBehind() : [])]
    .map(([page, files]): [Page, RevisedDocument[]] => [
      page,
      files.filter((file) => revised.has(file) && mayRepeat(page, file)).map(revisedDocument),
    ])
    .filter(([, documents]) => documents.length > 0);
}
