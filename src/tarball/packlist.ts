import { join } from 'node:path';
import packlist from 'npm-packlist';
import { asText } from '../base/collections.js';
import type { Manifest } from '../graph/manifest.js';
import { binPaths } from './entry-points.js';
import { workspaceRootOf } from './workspaces.js';

/** What npm would pack, by npm's own library. It only reads: no script runs. */
export async function listWithNpmRules(
  root: string,
  manifest: Manifest,
  manifests: ReadonlyMap<string, Manifest>,
): Promise<string[]> {
  const path = join(root, manifest.dir);
  const { files, main, browser, bin } = manifest.data;
  const fields = { files, main: asText(main), browser: asText(browser), bin: binPaths(bin) };
  // A workspace member also obeys the ignore files between it and the workspace root.
  const workspace = workspaceRootOf(manifest, manifests);
  const options = workspace && { prefix: join(root, workspace.dir), workspaces: [path] };
  const listed = await packlist(
    { path, package: fields, isProjectRoot: true, edgesOut: new Map<string, never>() },
    options,
  );
  return listed.map((file) => file.replace(/^\.\//, ''));
}
