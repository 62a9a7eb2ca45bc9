import type { Package } from '../graph/graph.js';
import { dependenciesOf, scopeOf, unscoped, type Manifest } from '../graph/manifest.js';
import { childOf, isInside, nameOf, parentOf, relativeTo, resolveWritten } from '../tree/paths.js';

/**
 * The dependency that holds `path`, when a relative link to it still works after an install.
 * Packages of one scope lie side by side in `node_modules`, as they may in the repository.
 */
export function installedBeside(
  manifests: ReadonlyMap<string, Manifest>,
  { dir, name, manifest }: Package,
  { file, written, path }: { file: string; written: string; path: string },
): Manifest | undefined {
  const home = parentOf(dir);
  if (dir === '' || !isInside(path, home)) return undefined;
  // A link that climbs above the two folders names folders that an install does not have.
  if (resolveWritten(relativeTo(home, parentOf(file)), written) === undefined) return undefined;
  const other = manifests.get(childOf(home, relativeTo(home, path).split('/')[0] ?? ''));
  if (!other?.name || scopeOf(other.name) !== scopeOf(name) || unscoped(other.name) !== nameOf(other.dir))
    return undefined;
  const { name: needed } = other;
  return ['dependencies', 'peerDependencies'].some((field) => dependenciesOf(manifest.data, field).has(needed))
    ? other
    : undefined;
}
