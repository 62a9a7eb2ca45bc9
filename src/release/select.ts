import valid from 'semver/functions/valid.js';
import { unique } from '../base/collections.js';
import { quote, quoteList } from '../base/words.js';
import type { Graph, Package } from '../graph/graph.js';
import { dependenciesOf, hasPackScript, unscoped, type Manifest } from '../graph/manifest.js';
import { submodulesUnderSkills } from '../graph/conventions.js';
import type { Severity } from '../model/codes.js';
import { inManifest, type Draft } from '../rules/draft.js';
import type { Head } from '../staleness/head.js';
import { nameOf } from '../tree/paths.js';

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

type Checkout = Pick<Head, 'graph' | 'tree'>;

/**
 * With no `files`, a plain package is more likely a library that keeps skills for its contributors.
 * One whose skills come from a pack script cannot be told from such a library until it is packed.
 */
function isPublishedUnnamed({ tree }: Checkout, pkg: Package): boolean {
  const { convention, manifest, skills, linkedSkills, partial } = pkg;
  const isEmpty =
    skills.length + linkedSkills.length === 0 && !partial && submodulesUnderSkills(tree.files, pkg).length === 0;
  const mayBeBundle = convention === 'skillpm' && dependenciesOf(manifest.data).size > 0;
  if (pkg.private || (isEmpty && hasPackScript(manifest) && !mayBeBundle)) return false;
  return convention !== 'plain' || manifest.data.files != null || manifest.problem !== undefined;
}

function nothing(message: string, fix: string, severity?: Severity): Selection {
  return { packages: [], drafts: [{ code: 'nothing_to_publish', message, fix, file: 'package.json', severity }] };
}

export function selectAll(checkout: Checkout): Selection {
  const selected = checkout.graph.packages.filter((pkg) => isPublishedUnnamed(checkout, pkg));
  return selected.length > 0
    ? { packages: selected, drafts: [] }
    : nothing('There is no public skill package.', 'Give one a `name`, a `version` and `files`.');
}

/** A tag such as `voice/v1.4.0` was meant to publish, and a notice would go unseen. */
function misspelt({ packages, manifestsByName }: Graph, written: string): Selection | undefined {
  const tag = written.replace(/^refs\/tags\//, '');
  const [, start = '', rest = ''] = /^(.+?)[-_/@.:]v?(\d+\.\d+\.\d.*)$/i.exec(tag) ?? [];
  const version = valid(rest);
  const isSpelt = (name: string): boolean =>
    name !== '' && `/${start}`.toLowerCase().endsWith(`/${name.toLowerCase()}`);
  const isAnothers = manifestsByName.has(start) || /^@/.test(start);
  const meant = packages.find(({ name, dir, private: isPrivate }) => {
    const spellings = [unscoped(name), nameOf(dir), name.replace('@', '').replace('/', '-')];
    return !isPrivate && (isAnothers ? start === name : spellings.some(isSpelt));
  });
  if (!meant || !version) return undefined;
  const message = `The tag ${quote(tag)} seems to mean ${quote(meant.name)}, and that spelling publishes nothing.`;
  return nothing(message, `Tag ${quote(`${meant.name}@${version}`)}.`, 'warning');
}

export function selectByTag(checkout: Checkout, written: string): Selection {
  const { graph } = checkout;
  const tag = parseTag(written);
  const tagAdvice = 'To publish, tag `NAME@VERSION` or `vVERSION`.';
  if (!tag) return misspelt(graph, written) ?? nothing(`${quote(written)} is not a release tag.`, tagAdvice);
  const { name, version } = tag;

  const exact = name !== undefined && graph.packagesByName.has(name);
  const isNamed = (manifest: Manifest): boolean =>
    name === undefined || manifest.name === name || (!exact && unscoped(manifest.name ?? '') === name);
  const hasVersion = (manifest: Manifest): boolean => valid(manifest.version) === version;
  const candidates = graph.packages.filter(
    (pkg) => isNamed(pkg.manifest) && (name === undefined ? isPublishedUnnamed(checkout, pkg) : !pkg.private),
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
    const onlyByName = graph.packages.find((pkg) => !pkg.private && isNamed(pkg.manifest) && hasVersion(pkg.manifest));
    const fix = onlyByName
      ? `${quote(onlyByName.name)} is published only by a tag that names it: ${quote(`${onlyByName.name}@${version}`)}.`
      : tagAdvice;
    return (
      (!first && misspelt(graph, written)) || nothing(`The tag ${quote(written)} names no public skill package.`, fix)
    );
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
