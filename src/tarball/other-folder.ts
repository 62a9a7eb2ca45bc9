import { asRecord, asText, groupBy, unique } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Graph, Package } from '../graph/graph.js';
import { childOf, foldersAbove, isInside, nearestAbove, parentOf, resolveWritten } from '../tree/paths.js';
import { readTexts, type Tree } from '../tree/tree.js';
import type { Listing } from './shipment.js';

const RELEASE_CONFIGS = [
  '.releaserc',
  '.releaserc.json',
  '.releaserc.yaml',
  '.releaserc.yml',
  ...['js', 'cjs', 'mjs', 'ts'].flatMap((ending) => [`.releaserc.${ending}`, `release.config.${ending}`]),
];
/** A config may be code, so it is searched and never run. A root that is computed tells nothing. */
const QUOTED_ROOT = /\bpkgRoot["']?\s*:\s*["'`]([^"'`$\n]*)/g;
const YAML_ROOT = /\bpkgRoot\s*:[ \t]*([\w./@-]+)/g;
const COMMENT = /^[ \t]*(?:#|\/\/|\/?\*).*/gm;
const BUILT_FOLDER = String.raw`(?:\./)?(?:dist|build|lib|out|pkg)(?![\w.-])`;
const PUBLISHES_FOLDER = new RegExp(
  String.raw`\b(?:p?npm|yarn) publish ${BUILT_FOLDER}|\bcd ${BUILT_FOLDER}/? && (?:p?npm|yarn) publish`,
);

function rootsIn(text: string, file: string): string[] {
  const patterns = /\.[cm]?[jt]s$/.test(file) ? [QUOTED_ROOT] : [QUOTED_ROOT, YAML_ROOT];
  const live = text.replace(COMMENT, '');
  return patterns.flatMap((pattern) => [...live.matchAll(pattern)].map(([, root = '']) => root));
}

/** Whether the roots of a config in `home` send this package's release to a folder that a build makes. */
function namesBuiltFolder(manifests: Graph['manifests'], { dir }: Package, home: string, roots: string[]): boolean {
  // The tool may be started in the config's folder, or at the top.
  const targetsOf = (root: string): string[] => [home, ''].flatMap((start) => resolveWritten(start, root) ?? []);
  const isOwn = (root: string): boolean => resolveWritten(dir, root) === dir || targetsOf(root).includes(dir);
  const isAnothers = (root: string): boolean =>
    home !== dir &&
    targetsOf(root).some((target) => {
      const owner = (manifests.get(target) ?? nearestAbove(manifests, target))?.dir;
      return owner !== undefined && owner !== dir && isInside(owner, home) && owner !== home;
    });
  return !roots.some(isOwn) && roots.some((root) => !isAnothers(root));
}

/** Marks the prediction for each package whose release plainly packs another folder. */
export async function withDoubts(
  tree: Tree,
  { manifests }: Graph,
  listings: ReadonlyMap<Package, Listing>,
): Promise<Map<Package, Listing>> {
  const homesOf = ({ dir }: Package): string[] => [dir, ...foldersAbove(dir)];
  const configs = unique([...listings.keys()].flatMap(homesOf))
    .flatMap((home) => RELEASE_CONFIGS.map((name) => childOf(home, name)))
    .filter((path) => tree.files.isFile(path));
  const texts = groupBy(await readTexts(tree, configs, LIMITS.manifest), ([path]) => parentOf(path));
  const rootsAt = (home: string): string[] => [
    ...(texts.get(home) ?? []).flatMap(([path, content]) => rootsIn(asText(asRecord(content).text) ?? '', path)),
    ...rootsIn(JSON.stringify(manifests.get(home)?.data.release ?? ''), 'package.json'),
  ];
  const packsElsewhere = (pkg: Package): boolean =>
    homesOf(pkg).some((home) => namesBuiltFolder(manifests, pkg, home, rootsAt(home))) ||
    Object.values(asRecord(pkg.manifest.data.scripts)).some((script) => PUBLISHES_FOLDER.test(String(script)));
  return new Map(
    [...listings].map(([pkg, listing]) => [
      pkg,
      'failure' in listing || !packsElsewhere(pkg) ? listing : { ...listing, doubtful: true },
    ]),
  );
}
