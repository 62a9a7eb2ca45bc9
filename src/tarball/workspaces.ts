import { asRecord, isTextList } from '../base/collections.js';
import type { Manifest } from '../graph/manifest.js';
import { globMatcher } from '../tree/globs.js';
import { foldersAbove, relativeTo } from '../tree/paths.js';

/** The nearest manifest whose `workspaces` names this package. */
export function workspaceRootOf({ dir }: Manifest, manifests: ReadonlyMap<string, Manifest>): Manifest | undefined {
  return foldersAbove(dir)
    .flatMap((folder) => manifests.get(folder) ?? [])
    .find(({ dir: folder, data: { workspaces } }) => {
      const patterns = isTextList(workspaces) ? workspaces : asRecord(workspaces).packages;
      const matches = (pattern: string): boolean =>
        globMatcher(pattern.replace(/^!?(?:\.?\/)?|\/$/g, ''))(relativeTo(folder, dir));
      return isTextList(patterns) && patterns.findLast(matches)?.startsWith('!') === false;
    });
}
