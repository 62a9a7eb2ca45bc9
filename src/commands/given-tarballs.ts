import { asText } from '../base/collections.js';
import { CannotRunError, errorCode, messageOf } from '../base/errors.js';
import { quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { toPackage } from '../graph/conventions.js';
import type { Head } from '../staleness/head.js';
import { readTarball } from '../tarball/read-tarball.js';
import { shipmentOf, type Shipment } from '../tarball/shipment.js';
import { nameOf } from '../tree/paths.js';

/** Tarballs that a team's own release packed, each with its package. One that has nothing to do with skills is left out. */
export async function readGivenTarballs({ graph }: Head, paths: readonly string[]): Promise<Map<Package, Shipment>> {
  const shipments = new Map<Package, Shipment>();
  for (const path of paths) {
    const tarball = await readTarball(path).catch((error: unknown) => {
      const cause = errorCode(error) === 'ENOENT' ? 'there is no such file' : messageOf(error);
      throw new CannotRunError(
        `Cannot read the tarball ${quote(path)}: ${cause}. Give a \`.tgz\` that \`npm pack\` or its like made.`,
      );
    });
    const name = asText(tarball.manifest.name);
    if (name === undefined)
      throw new CannotRunError(`${quote(path)} is no npm package: it has no \`package.json\` with a name.`);
    const manifest = graph.manifestsByName.get(name);
    if (!manifest)
      throw new CannotRunError(`${quote(path)} holds ${quote(name)}, and no package of this repository has that name.`);

    const pkg = graph.packagesByName.get(name) ?? toPackage(manifest);
    const hasSkills = [...tarball.files.keys()].some((file) => nameOf(file) === 'SKILL.md');
    if ([...shipments.keys()].some((other) => other.name === name))
      throw new CannotRunError(`Two tarballs hold ${quote(name)}. Give one.`);
    if (graph.packagesByName.has(name) || pkg.convention !== 'plain' || hasSkills)
      shipments.set(pkg, shipmentOf(tarball));
  }
  return shipments;
}
