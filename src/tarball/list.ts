import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unique } from '../base/collections.js';
import { errorCode, messageOf } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { quote } from '../base/words.js';
import { gather } from '../git/blobs.js';
import type { Graph, Package } from '../graph/graph.js';
import { filesOf, publishDirectoryOf } from '../graph/manifest.js';
import { childOf, foldersAbove, nameOf, relativeTo } from '../tree/paths.js';
import { readFiles, type Tree } from '../tree/tree.js';
import { listPlainFiles } from './plain-files.js';
import { holderOf, type Holder, type Listing, type Shipment } from './shipment.js';

const IGNORE_FILES = ['.npmignore', '.gitignore'];

/** What each public package would ship. One that publishes a built folder can only be judged at release. */
export async function listTarballs(tree: Tree, graph: Graph): Promise<Map<Package, Listing>> {
  const packages = graph.packages.filter(({ manifest, private: isPrivate }) => {
    return !isPrivate && !manifest.problem && publishDirectoryOf(manifest) === undefined;
  });
  const listings = new Map<Package, Listing>();
  const scratch = tree.onDisk ? undefined : mkdtempSync(join(tmpdir(), 'skillgate-'));
  try {
    if (scratch) await writeSkeleton(tree, packages, scratch);
    for (const pkg of packages) listings.set(pkg, await listOne(scratch ?? tree.repository.root, pkg, graph, tree));
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
  return listings;
}

/** For each public package, which of its files npm would pack. One whose skills npm does not carry has no say in what goes with them. */
export async function predictedHolders(tree: Tree, graph: Graph): Promise<Map<Package, Holder>> {
  const holders = new Map<Package, Holder>();
  for (const [pkg, listing] of await listTarballs(tree, graph)) {
    const ships = 'failure' in listing ? undefined : holderOf(pkg.dir, listing.files);
    if (ships && pkg.skills.some(({ file }) => ships(file))) holders.set(pkg, ships);
  }
  return holders;
}

async function listOne(root: string, { dir, manifest }: Package, graph: Graph, tree: Tree): Promise<Listing> {
  // npm-packlist would take hours over such an entry.
  const slow = filesOf(manifest)?.find((entry) => /(?:\*[^*/]+){5}/.test(entry));
  if (slow !== undefined) return { failure: `${quote(slow)} has too many wildcards` };
  try {
    const literal = listPlainFiles(`${root}/${dir}`, manifest.data);
    const files = literal ?? (await (await import('./packlist.js')).listWithNpmRules(root, manifest, graph.manifests));
    return predictedShipment(tree, dir, files);
  } catch (error) {
    return { failure: errorCode(error) ?? messageOf(error) };
  }
}

export function predictedShipment(tree: Tree, dir: string, files: Iterable<string>): Shipment {
  const read = async (paths: readonly string[]): Promise<Map<string, Buffer>> => {
    const contents = new Map<string, Buffer>();
    // npm also packs files on disk that git ignores.
    const present = paths.map((path) => childOf(dir, path)).filter((path) => tree.onDisk || tree.files.isFile(path));
    await tree.scan(present, (path, size) =>
      size > LIMITS.compared.bytes
        ? undefined
        : gather(size, (bytes) => contents.set(relativeTo(dir, path), Buffer.from(bytes))),
    );
    return contents;
  };
  return { files: new Set(files), read };
}

/** npm-packlist reads a disk. It needs only names and ignore files, so other files are empty and links are left out. */
async function writeSkeleton(tree: Tree, packages: readonly Package[], root: string): Promise<void> {
  const above = ({ dir }: Package): string[] =>
    foldersAbove(dir).flatMap((folder) => IGNORE_FILES.map((name) => childOf(folder, name)));
  const paths = unique(packages.flatMap((pkg) => [...tree.files.under(pkg.dir), ...above(pkg)])).filter((path) =>
    tree.files.isFile(path),
  );
  const ignoreFiles = await readFiles(
    tree,
    paths.filter((path) => IGNORE_FILES.includes(nameOf(path))),
    LIMITS.manifest,
  );
  for (const folder of unique(paths.map((path) => dirname(join(root, path))))) mkdirSync(folder, { recursive: true });
  for (const path of paths) {
    const content = ignoreFiles.get(path);
    writeFileSync(join(root, path), content && !('code' in content) ? content : '');
  }
}
