import type { ChangedFile } from '../change/comparison.js';
import type { Page } from '../pages/page.js';
import type { Head } from '../staleness/head.js';
import { isSecretByName } from '../tarball/secrets.js';
import { roleOf } from '../tree/roles.js';

/** What never goes to a model. A changed file that holds credentials is not even ranked. */

const PRIVATE_NOTES = /(?:^|\/)_artifacts\//;
/** Those that a file's role does not tell. */
const GENERATED_NAME =
  /(?:^|\/)(?:go\.sum|npm-shrinkwrap\.json|Package\.resolved)$|\.(?:gen|generated|pb)\.\w+$|_pb2\.py$/;
const GENERATED_HEADER =
  /^\W{1,8}(?:@generated\b|(?:this (?:file|code) (?:is|was) |code )?(?:auto-?|automatically )?generated\b.*\bdo not (?:edit|modify))/im;
const HEADER_LENGTH = 500;

/** A link is no way around these rules. */
const namesOf = (path: string, { tree }: Head): string[] => [path, tree.files.follow(path) ?? path];

function isPrivate(path: string, head: Head): boolean {
  return namesOf(path, head).some(
    (name) => PRIVATE_NOTES.test(name) || isSecretByName(name) || head.config.ignores(name),
  );
}

export function isSendablePage({ file }: Page, head: Head): boolean {
  return !isPrivate(file, head);
}

export function isSendableChange({ path, before, after = before }: ChangedFile, head: Head): boolean {
  const isGenerated =
    namesOf(path, head).some((name) => roleOf(name) === 'generated' || GENERATED_NAME.test(name)) ||
    GENERATED_HEADER.test(after?.slice(0, HEADER_LENGTH) ?? '');
  return !isGenerated && !isPrivate(path, head);
}
