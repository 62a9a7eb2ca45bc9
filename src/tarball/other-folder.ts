import { asRecord, unique } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Graph, Package } from '../graph/graph.js';
import { childOf, foldersAbove } from '../tree/paths.js';
import { readTexts, type Tree } from '../tree/tree.js';
import type { Listing } from './shipment.js';

const RELEASE_CONFIGS = [
  '.releaserc',
  '.releaserc.json',
  '.releaserc.yaml',
  '.releaserc.yml',
  ...['js', 'cjs', 'mjs', 'ts'].flatMap((ending) => [`.releaserc.${ending}`, `release.config.${ending}`]),
];
/** A config may be code, so it is searched and never run. */
const OTHER_ROOT = /\bpkgRoot["']?\s*:\s*(?!["']?\.?\/?["']?\s*(?:[,}]|$))\S/m;
const PUBLISHES_FOLDER =
  /\b(?:p?npm|yarn) publish (?:\.\/)?(?:dist|build|lib|out|pkg)\b|\bcd (?:\.\/)?(?:dist|build|lib|out|pkg)\/? && (?:p?npm|yarn) publish/;

/** Marks the prediction for each package whose release plainly packs another folder. */
export async function withDoubts(
  tree: Tree,
  { manifests }: Graph,
  listings: ReadonlyMap<Package, Listing>,
): Promise<Map<Package, Listing>> {
  const homesOf = ({ dir }: Package): string[] => [dir, ...foldersAbove(dir)];
  const configsOf = (pkg: Package): string[] =>
    homesOf(pkg)
      .flatMap((home) => RELEASE_CONFIGS.map((name) => childOf(home, name)))
      .filter((path) => tree.files.isFile(path));
  const texts = await readTexts(tree, unique([...listings.keys()].flatMap(configsOf)), LIMITS.manifest);
  const packsElsewhere = (pkg: Package): boolean =>
    configsOf(pkg).some((path) => OTHER_ROOT.test(String(asRecord(texts.get(path)).text))) ||
    homesOf(pkg).some((home) => OTHER_ROOT.test(JSON.stringify(manifests.get(home)?.data.release ?? ''))) ||
    Object.values(asRecord(pkg.manifest.data.scripts)).some((script) => PUBLISHES_FOLDER.test(String(script)));
  return new Map(
    [...listings].map(([pkg, listing]) => [
      pkg,
      'failure' in listing || !packsElsewhere(pkg) ? listing : { ...listing, doubtful: true },
    ]),
  );
}
