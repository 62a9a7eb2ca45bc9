import { unique } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { normalRegistry, parseNpmrc } from '../base/npmrc.js';
import type { Package } from '../graph/graph.js';
import { PUBLIC_NPM, publishRegistryOf, scopeOf } from '../graph/manifest.js';
import { GITHUB_PACKAGES } from '../model/well-known.js';
import type { Head } from '../staleness/head.js';
import { childOf, foldersAbove } from '../tree/paths.js';
import { readTexts } from '../tree/tree.js';

/** A registry that a release workflow publishes to. */
export interface Destination {
  kind: 'github' | 'npm' | 'other';
  url: string;
  /** The repository secret that holds its token. */
  secret: string;
  /** No package names it: it is only npm's default. */
  isAssumed?: boolean;
}

export const TO_GITHUB_PACKAGES: Destination = { kind: 'github', url: GITHUB_PACKAGES, secret: 'PACKAGES_TOKEN' };

/** Anything else, such as a `${VARIABLE}`, is not written into a workflow. */
const PLAIN_URL = /^https?:\/\/[\w.:-]+(?:\/[\w.~@/-]*)?$/;

/** Where the packages are bound, by the repository's own files. The settings of this machine do not reach a runner. */
export async function destinationsOf({ tree, graph }: Head, packages: readonly Package[]): Promise<Destination[]> {
  const npmrcs = await readTexts(tree, graph.npmrcFiles, LIMITS.manifest);
  const setting = ({ dir }: Package, name: string): string | undefined =>
    [dir, ...foldersAbove(dir)]
      .map((folder) => npmrcs.get(childOf(folder, '.npmrc')))
      .flatMap((content) => (content && !('code' in content) ? parseNpmrc(content.text).reverse() : []))
      .find(({ key, inSection }) => key === name && !inSection)?.value;
  const registryOf = (pkg: Package): string => {
    const scope = scopeOf(pkg.name);
    // Such a package must name a registry, and `missing_registry` offers this one.
    const usual = scope && pkg.convention === 'agentpack' ? GITHUB_PACKAGES : PUBLIC_NPM;
    const scoped = scope && setting(pkg, `${scope}:registry`);
    const url = normalRegistry(publishRegistryOf(pkg.manifest.data) ?? scoped ?? setting(pkg, 'registry') ?? usual);
    return url.startsWith(`${GITHUB_PACKAGES}/`) ? GITHUB_PACKAGES : url;
  };

  const namesNpm = (pkg: Package): boolean =>
    registryOf(pkg) === PUBLIC_NPM && publishRegistryOf(pkg.manifest.data) !== undefined;
  let others = 0;
  const destinations = unique(packages.map(registryOf))
    .filter((url) => PLAIN_URL.test(url))
    .sort()
    .map((url): Destination => {
      if (url === GITHUB_PACKAGES) return TO_GITHUB_PACKAGES;
      if (url === PUBLIC_NPM) return { kind: 'npm', url, secret: 'NPM_TOKEN', isAssumed: !packages.some(namesNpm) };
      return { kind: 'other', url, secret: ++others === 1 ? 'REGISTRY_TOKEN' : `REGISTRY_TOKEN_${others}` };
    });
  return packages.length === 0 ? [TO_GITHUB_PACKAGES] : destinations;
}

/** Only the public registry stages, and `stage` holds for a whole release. */
export function isStaged(destinations: readonly Destination[]): boolean {
  return destinations.length > 0 && destinations.every(({ kind }) => kind === 'npm');
}
