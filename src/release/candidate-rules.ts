import semver from 'semver';
import { asText } from '../base/collections.js';
import { normalRegistry } from '../base/npmrc.js';
import { quote } from '../base/words.js';
import { dependenciesOf, publishRegistryOf } from '../graph/manifest.js';
import { semverRange } from '../rules/dependency-rules.js';
import { inManifest, type Draft } from '../rules/draft.js';
import { LOCAL_RANGE } from '../rules/packed-rules.js';
import type { Tarball } from '../tarball/read-tarball.js';
import { missingToken, registryError, type Candidate } from './candidate.js';
import type { ReleaseContext } from './context.js';
import { isValidDistTag } from './dist-tag.js';
import { Registry } from './registry.js';

/** What a release asks of a tarball beyond the rules: that it is the one that was selected, and that it can be installed from there. */

export function packedManifestRules(
  { package: pkg, version, spec, registry }: Candidate,
  { manifest }: Tarball,
  distTag: string,
): Draft[] {
  const drafts: Draft[] = [];
  const wrong = (key: string, what: string, fix: string): void => {
    drafts.push(
      inManifest(pkg, [key], { code: 'pack_failed', message: `The tarball for ${quote(spec)} ${what}.`, fix }),
    );
  };
  if (manifest.name !== pkg.name || semver.valid(asText(manifest.version)) !== version) {
    wrong(
      'version',
      `holds ${quote(`${String(manifest.name)}@${String(manifest.version)}`)}`,
      'Keep pack scripts from changing the name or the version.',
    );
  }
  if (manifest.private) wrong('name', 'is marked private', 'Remove `private` from the manifest that is packed.');
  if (asText(manifest.tag) && manifest.tag !== distTag) {
    wrong(
      'tag',
      `has a \`tag\` field, which would override the dist-tag ${quote(distTag)}`,
      'Remove the top-level `tag`.',
    );
  }
  if (!isValidDistTag(distTag)) {
    const fix = 'Use a word that is no version range, such as `next`.';
    drafts.push(
      inManifest(pkg, ['publishConfig', 'tag'], {
        code: 'pack_failed',
        message: `${quote(distTag)} cannot be a dist-tag.`,
        fix,
      }),
    );
  }
  const packedRegistry = publishRegistryOf(manifest);
  if (packedRegistry !== undefined && normalRegistry(packedRegistry) !== registry.url) {
    wrong(
      'publishConfig',
      `names the registry ${quote(normalRegistry(packedRegistry))}, and not ${quote(registry.url)}`,
      'Name one registry in both manifests.',
    );
  }

  return drafts;
}

/** Each dependency from this repository must be in this release, or in its registry. */
export async function unpublishedDependencies(
  context: ReleaseContext,
  candidate: Candidate,
  release: readonly Candidate[],
  dryRun: boolean,
): Promise<Draft[]> {
  const { package: pkg, tarball, spec } = candidate;
  const drafts: Draft[] = [];
  for (const [name, declared] of dependenciesOf(tarball?.manifest ?? {})) {
    const local = context.analysis.graph.manifestsByName.get(name);
    if (!local || LOCAL_RANGE.test(declared) || semver.validRange(declared) === null) continue;
    const range = semverRange(declared);
    const fits = (version: string): boolean => range === undefined || semver.satisfies(version, range);
    if (release.some((other) => other.package.name === name && fits(other.version))) continue;

    if (!local.data.private) {
      const registry = await Registry.of(context, local);
      if (registry.lacksToken) {
        if (!candidate.registry.lacksToken) drafts.push(missingToken(pkg, registry, dryRun));
        continue;
      }
      const holdings = await registry.holdings(range ?? semver.valid(local.version) ?? '0.0.0');
      if ('code' in holdings) drafts.push(registryError(pkg, name, registry, holdings));
      if ('code' in holdings || [...holdings.versions.keys()].some(fits)) continue;
    }
    drafts.push(
      inManifest(pkg, ['dependencies', name], {
        code: 'dependency_not_published',
        message: `${quote(spec)} needs ${quote(`${name}@${declared}`)}, which is ${local.data.private ? 'private' : 'neither in its registry nor in this release'}.`,
        fix: local.data.private
          ? 'Make it public, or drop the dependency.'
          : 'Publish it first, and approve it if it is staged. Or release both with `--all`.',
      }),
    );
  }
  return drafts;
}
