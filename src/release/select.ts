import valid from 'semver/functions/valid.js';
import { unique } from '../base/collections.js';
import { quote, quoteList } from '../base/words.js';
import type { Graph, Package } from '../graph/graph.js';
import { type Manifest, unscoped } from '../graph/manifest.js';
import { type Draft, inManifest } from '../rules/draft.js';

export interface Selection {
  packages: Package[];
  drafts: Draft[];
}

interface Tag {
  name?: string;
  version: string;
}

/** `NAME@1.2.3`, `NAME-v1.2.3`, `v1.2.3` or `1.2.3`. */
function parseTag(written: string): Tag | undefined {
  const tag = written.replace(/^refs\/tags\//, '');
  const bare = valid(tag);
  if (bare) return { version: bare };
  for (const { 0: separator, index } of tag.matchAll(/(?<=.)(?:@|-v)(?=v?\d)/g)) {
    const version = valid(tag.slice(index + separator.length));
    if (version) return { name: tag.slice(0, index), version };
  }
  return undefined;
}

/** With no `files`, a plain package is more likely a library that keeps skills for its contributors. */
function isPublishedUnnamed({ private: isPrivate, convention, manifest }: Package): boolean {
  return !isPrivate && (convention !== 'plain' || manifest.data.files != null || manifest.problem !== undefined);
}

function nothing(message: string, fix: string): Selection {
  return { packages: [], drafts: [{ code: 'nothing_to_publish', message, fix, file: 'package.json' }] };
}

export function selectAll({ packages }: Graph): Selection {
  const selected = packages.filter(isPublishedUnnamed);
  return selected.length > 0
    ? { packages: selected, drafts: [] }
    : nothing('There is no public skill package.', 'Give one a `name`, a `version` and `files`.');
}

export function selectByTag(graph: Graph, written: string): Selection {
  const tag = parseTag(written);
  const tagAdvice = 'To publish, tag `NAME@VERSION` or `vVERSION`.';
  if (!tag) return nothing(`${quote(written)} is not a release tag.`, tagAdvice);
  const { name, version } = tag;

  const exact = name !== undefined && graph.packagesByName.has(name);
  const isNamed = (manifest: Manifest): boolean =>
    name === undefined || manifest.name === name || (!exact && unscoped(manifest.name ?? '') === name);
  const hasVersion = (manifest: Manifest): boolean => valid(manifest.version) === version;
  const candidates = graph.packages.filter(
    (pkg) => isNamed(pkg.manifest) && (name === undefined ? isPublishedUnnamed(pkg) : !pkg.private),
  );
  // A manifest that does not parse may be at that version, so it is selected, and blocks.
  const packages = candidates.filter(
    ({ manifest }) => hasVersion(manifest) || (manifest.problem && manifest.version === undefined),
  );

  const names = unique(packages.map((pkg) => pkg.name));
  const [first] = candidates;
  if (first && name !== undefined && names.length > 1) {
    return mismatch(first, `The tag ${quote(written)} fits ${quoteList(names)}.`, 'Tag the full name, with its scope.');
  }
  if (packages.length > 0) return { packages, drafts: [] };
  if (!first || [...graph.manifests.values()].some((manifest) => isNamed(manifest) && hasVersion(manifest))) {
    return nothing(`The tag ${quote(written)} names no public skill package.`, tagAdvice);
  }
  const found = quoteList(candidates.map((pkg) => `${pkg.name}@${pkg.manifest.version ?? '(no version)'}`));
  return mismatch(
    first,
    `The tag ${quote(written)} asks for ${quote(version)}, and this commit has ${found}.`,
    'Set the version, commit, and tag that commit.',
  );
}

function mismatch(pkg: Package, message: string, fix: string): Selection {
  return { packages: [], drafts: [inManifest(pkg, ['version'], { code: 'tag_version_mismatch', message, fix })] };
}
