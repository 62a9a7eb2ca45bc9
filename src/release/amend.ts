import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { asRecord, asText, sortBy } from '../base/collections.js';
import { quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { buildRuntime, listsDist } from '../runtime/build-runtime.js';
import { asPacked } from '../runtime/packed-package.js';
import { createArchive, type ArchiveFile } from '../tarball/archive.js';
import { readTarball, type Tarball } from '../tarball/read-tarball.js';
import { holderOf } from '../tarball/shipment.js';
import type { ReleaseContext } from './context.js';
import { PackFailure } from './pack-failure.js';

/** The two changes that a release makes to a packed file. Both come before it is inspected, and neither reaches the work tree. */

/** The time that npm gives each file that it packs. */
const NPM_TIME = new Date('1985-10-26T08:15:00Z');
/** Before this release of npm, `publishConfig` wins over a flag. */
const FLAGS_WIN_SINCE = '10.5.2';

async function withFiles(context: ReleaseContext, tarball: Tarball, added: readonly ArchiveFile[]): Promise<Tarball> {
  const replaced = new Set(added.map(({ path }) => path));
  const files = [...(await tarball.unpack((path) => !replaced.has(path))), ...added];
  const entries = sortBy(files, ({ path }) => path).map((file) => ({ ...file, path: `package/${file.path}` }));
  const path = join(context.newFolder(), 'package.tgz');
  writeFileSync(path, createArchive(entries, NPM_TIME));
  return readTarball(path);
}

/** Adds the runtime that `files` lists and the scripts did not make. */
export async function withRuntime(context: ReleaseContext, pkg: Package, tarball: Tarball): Promise<Tarball> {
  if (!listsDist(pkg) || [...tarball.files.keys()].some((path) => path.startsWith('dist/'))) return tarball;
  const packed = await asPacked(context.analysis, pkg, tarball);
  if (packed.pkg.skills.length === 0) return tarball;

  const ships = holderOf(pkg.dir, tarball.files);
  const skills = packed.pkg.skills.filter(({ file }) => ships(file));
  if (skills.length === 0) {
    throw new PackFailure(
      'its runtime is made from the packed skills, and none was packed',
      'List the skills in `files`, or run `skillgate build` first.',
    );
  }
  const broken = skills.find(({ parsed }) => !parsed.intact);
  if (broken) {
    throw new PackFailure(
      `the packed ${quote(broken.file)} does not parse, so no runtime can be made of it`,
      'Mend the skill, or the pack script that writes it.',
    );
  }
  context.say(`Building the runtime of ${pkg.name}`);
  const { includeSources } = context.analysis.config;
  return withFiles(context, tarball, await buildRuntime(packed, packed.pkg, { includeSources, ships }));
}

/** An old npm takes the dist-tag from the tarball, whatever it is told. So the tarball is given the one that was asked for. */
export async function withDistTag(context: ReleaseContext, tarball: Tarball, asked?: string): Promise<Tarball> {
  const publishConfig = asRecord(tarball.manifest.publishConfig);
  const declared = asText(publishConfig.tag);
  if (asked === undefined || declared === undefined || declared === asked) return tarball;
  if (await context.hasNpm(FLAGS_WIN_SINCE)) return tarball;
  context.say(
    `Setting publishConfig.tag to ${asked} in the tarball, since npm ${await context.npmVersion()} would use ${declared}`,
  );
  const manifest = { ...tarball.manifest, publishConfig: { ...publishConfig, tag: asked } };
  const content = Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`);
  return withFiles(context, tarball, [{ path: 'package.json', content, executable: false }]);
}
