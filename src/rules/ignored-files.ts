import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../base/collections.js';
import { count, quote, quoteList } from '../base/words.js';
import { ignoredPaths } from '../git/repository.js';
import type { Package } from '../graph/graph.js';
import { filesOf, hasPackScript } from '../graph/manifest.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import { isSecretByName } from '../tarball/secrets.js';
import type { Shipment } from '../tarball/shipment.js';
import { childOf, foldersAbove, relativeTo } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { inManifest, type Draft } from './draft.js';
import { entryFor, PRIVATE_FOLDER } from './suggested-files.js';

/** What running a skill's scripts leaves behind, which no build means to ship. */
const BY_PRODUCT = /(?:^|\/)(__pycache__|node_modules|\.?venv|\.(?:pytest|mypy|ruff)_cache)\//;
const MOST_NAMED = 5;

/** `files` switches the package's `.gitignore` off, so npm packs what no reviewer has seen. */
export async function ignoredFiles(tree: Tree, pkg: Package, shipment: Shipment): Promise<Draft[]> {
  const unseen = [...shipment.files]
    .map((path) => childOf(pkg.dir, path))
    .filter((path) => !tree.files.entries.has(path));
  if (unseen.length === 0) return [];
  const folders = new Set(
    pkg.skills.flatMap(({ dir, primary }) => (primary ? SUPPORT_FOLDERS.map((name) => childOf(dir, name)) : dir)),
  );
  const suspects = unseen.filter(
    (path) =>
      foldersAbove(path).some((folder) => folders.has(folder)) &&
      // These have errors of their own.
      !PRIVATE_FOLDER.test(path) &&
      !isSecretByName(path) &&
      !mayBeFromScript(tree, pkg, shipment, path),
  );
  const ignored = await ignoredPaths(tree.repository, suspects);
  const paths = suspects.filter((path) => ignored.has(path)).sort();
  if (paths.length === 0) return [];

  const inner = paths.map((path) => relativeTo(pkg.dir, path));
  const patterns = unique(
    inner.map((path) => {
      const folder = BY_PRODUCT.exec(path)?.[1];
      return folder === undefined ? entryFor(path) : `**/${folder}/**`;
    }),
  );
  const fix = filesOf(pkg.manifest)
    ? `put ${quoteList(
        patterns.map((one) => JSON.stringify(`!${one}`)),
        MOST_NAMED,
      )} last in \`files\``
    : `add ${quoteList(patterns, MOST_NAMED)} to \`.npmignore\``;
  return [
    inManifest(pkg, ['files'], {
      code: 'ignored_file_published',
      message: `${quote(pkg.name)} would publish ${count(inner.length, 'file')} that git ignores: ${quoteList(inner, MOST_NAMED)}.`,
      fix: `Delete what is not meant to ship, or ${fix}.`,
      paths,
      subjects: inner,
    }),
  ];
}

function mayBeFromScript(
  { repository }: Tree,
  { manifest }: Package,
  { packedSince }: Shipment,
  path: string,
): boolean {
  if (!hasPackScript(manifest)) return false;
  // Only a release sees the scripts run. Elsewhere, the file may be left from their last run.
  if (packedSince === undefined) return !BY_PRODUCT.test(path);
  const stats = lstatSync(join(repository.root, path), { throwIfNoEntry: false });
  return stats === undefined || stats.ctimeMs > packedSince;
}
