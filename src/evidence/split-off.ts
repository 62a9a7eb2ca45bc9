import { remember } from '../base/collections.js';
import { partsOf } from '../base/terms.js';
import type { ChangedFile } from '../change/comparison.js';
import { isInside, parentOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Claim, Subject } from './claim.js';

/** Code that a change split off into a library of the same family. Its files are gone, and its names still work. */

const MANIFEST = /(?:^|\/)(?:package\.json|composer\.json|pyproject\.toml|Cargo\.toml|go\.mod|pubspec\.yaml)$/;
const OWN_NAME = /^\s*"?name"? ?[:=] *["']?([@\w./-]+)|^module (\S+)/m;
/** A name with a version or with nothing after it. A script has a command, and one of our own packages a place. */
const DEPENDENCY =
  /^[ \t]*(?:require )?["']?([@\w./-]{1,200})(?![@\w./-]|.*\b(?:workspace|path ?=))["': =]{0,5}(?:[~^>=v]{0,2}\d|[*{]|,?\r?$)/gm;
const DECLARED_BY_CODE: Subject[] = ['export', 'name', 'option', 'method', 'parameter', 'message', 'tool', 'variable'];

export type ManifestChange = Pick<ChangedFile, 'path' | 'before' | 'after'>;

export const listsDependencies = (path: string): boolean => MANIFEST.test(path);

/** `acme` of `@acme/sdk`, `acme_models` and `github.com/acme/api`. */
const familyOf = (name: string): string | undefined => partsOf(name.replace(/^[\w-]+\.\w+\//, ''))[0];

function gainsRelative({ before = '', after = '' }: ManifestChange): boolean {
  const [, name, own = name ?? ''] = OWN_NAME.exec(before) ?? [];
  return [...after.matchAll(DEPENDENCY)].some(
    ([, other = '']) => own !== '' && familyOf(other) === familyOf(own) && !before.includes(other),
  );
}

const verdicts = new WeakMap<ManifestChange, boolean>();

/** `changed` are the manifests of the change that the claim blames. */
export function wasSplitOff(claim: Claim, changed: readonly ManifestChange[], { files }: Tree): boolean {
  const [path = ''] = claim.paths;
  const isAbove = (one: ManifestChange): boolean => isInside(path, parentOf(one.path));
  return (
    claim.level !== 'rewrite' &&
    DECLARED_BY_CODE.includes(claim.subject) &&
    !files.exists(path) &&
    changed.filter(isAbove).some((one) => remember(verdicts, one, () => gainsRelative(one)))
  );
}
