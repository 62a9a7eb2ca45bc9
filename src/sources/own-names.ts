import { asRecord, asText } from '../base/collections.js';
import { remoteUrls, type Repository } from '../git/repository.js';
import type { Graph, Package } from '../graph/graph.js';
import { type Manifest, unscoped } from '../graph/manifest.js';

/** `owner/repo` from a URL, an scp-style address or a shorthand, in lower case. */
function slugOf(address: string | undefined): string | undefined {
  const path = address
    ?.trim()
    .toLowerCase()
    .replace(/#.*/, '')
    .replace(/\/(?:tree|blob)\/.*/, '')
    .replace(/(?:\.git)?\/?$/, '');
  return path?.split(/[/:]/).slice(-2).join('/');
}

function declaredSlugs(manifest: Manifest | undefined): (string | undefined)[] {
  const { repository, intent } = manifest?.data ?? {};
  return [asText(repository), asText(asRecord(repository).url), asText(asRecord(intent).repo)].map(slugOf);
}

/** Tells whether the prefix of a frontmatter source names this repository. git is asked only when all else says no. */
export function ownPrefixTest(
  repository: Repository,
  graph: Graph,
): (prefix: string, pkg?: Package) => Promise<boolean> {
  const root = graph.manifests.get('');
  let remotes: Promise<string[]> | undefined;

  return async (written, pkg) => {
    const prefix = written.toLowerCase();
    const isSlug = (slug: string | undefined): boolean =>
      slug !== undefined && (prefix === slug || prefix === unscoped(slug));
    const isName = (name: string | undefined): boolean =>
      name !== undefined && [name, unscoped(name)].some((form) => form.toLowerCase() === prefix);
    const slugs = [slugOf(process.env.GITHUB_REPOSITORY), ...declaredSlugs(pkg?.manifest), ...declaredSlugs(root)];
    if (slugs.some(isSlug) || isName(pkg?.manifest.name) || isName(root?.name)) return true;
    return (await (remotes ??= remoteUrls(repository))).map(slugOf).some(isSlug);
  };
}
