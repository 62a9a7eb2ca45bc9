import { oncePerPair } from '../base/collections.js';
import { partsOf } from '../base/terms.js';
import type { ChangedFile } from '../change/comparison.js';
import { readFacts } from '../code/read-code.js';
import { isInside, parentOf } from '../tree/paths.js';
import type { Claim, Subject } from './claim.js';
import type { Codebase } from './codebase.js';

/** Code that a change split off into a library of the same family. Its files are gone, and its names still work. */

const DECLARED_BY_CODE: Subject[] = ['export', 'name', 'option', 'method', 'parameter', 'message', 'tool', 'variable'];

export type ManifestChange = Pick<ChangedFile, 'path' | 'before' | 'after'>;

/** `acme` of `@acme/sdk`, `acme_models` and `github.com/acme/api`. */
const familyOf = (name: string): string | undefined => partsOf(name.replace(/^[\w-]+\.\w+\//, ''))[0];

const gainsRelative = oncePerPair(async ({ path, before = '', after = '' }: ManifestChange, codebase: Codebase) => {
  const [had, has] = [await readFacts(path, before), await readFacts(path, after)];
  const own = had.facts.find(({ kind }) => kind === 'package')?.name;
  const ours = (await codebase.manifests()).flatMap(({ fact }) => (fact.kind === 'package' ? fact : []));
  const known = new Set([...had.facts, ...ours].map(({ name }) => name));
  return has.facts.some(
    ({ kind, name }) => kind === 'dependency' && own && familyOf(name) === familyOf(own) && !known.has(name),
  );
});

/** `changed` are the manifests of the change that the claim blames. */
export async function wasSplitOff(
  { level, subject, paths: [path = ''] }: Claim,
  changed: readonly ManifestChange[],
  codebase: Codebase,
): Promise<boolean> {
  if (level === 'rewrite' || !DECLARED_BY_CODE.includes(subject) || codebase.tree.files.exists(path)) return false;
  for (const manifest of changed)
    if (isInside(path, parentOf(manifest.path)) && (await gainsRelative(manifest, codebase))) return true;
  return false;
}
