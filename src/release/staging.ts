import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { inManifest, type Draft } from '../rules/draft.js';
import { sameFiles, type Tarball } from '../tarball/read-tarball.js';
import { registryError, type Candidate } from './candidate.js';
import type { ReleaseContext } from './context.js';
import type { StagedVersion } from './registry.js';

/** Versions that were uploaded, and wait for a maintainer's approval. Each holds its number as a published one does. */

const STAGES_SINCE = '11.15.0';

export async function requireStagingNpm(context: ReleaseContext): Promise<void> {
  if (await context.hasNpm(STAGES_SINCE)) return;
  throw new CannotRunError(
    `Staging needs npm ${STAGES_SINCE} or later, and PATH has ${await context.npmVersion()}. Run \`npm install --global npm@11\` first.`,
  );
}

export function stagedAlready({ waiting, version }: Candidate): StagedVersion | undefined {
  return waiting?.find((staged) => staged.version === version);
}

/** Why the staged version cannot stand for this tarball, if so. */
export async function differenceFromStaged(
  { package: pkg, spec, registry }: Candidate,
  staged: StagedVersion,
  tarball: Tarball,
): Promise<Draft | undefined> {
  if (staged.shasum === tarball.shasum) return undefined;
  const theirs = await registry.downloadStaged(staged.id);
  if ('code' in theirs) return registryError(pkg, spec, registry, theirs);
  if (sameFiles(tarball, theirs)) return undefined;
  return inManifest(pkg, ['version'], {
    code: 'version_already_published',
    message: `${quote(spec)} already waits for approval at ${quote(registry.url)}, with other content.`,
    fix: `Run ${quote(`npm stage reject ${staged.id}`)} and release again, or raise the version.`,
  });
}

/** A trusted publisher may upload, and may not list what is staged. */
export function stagedUnseen({ package: pkg, spec, registry }: Candidate): Draft {
  return inManifest(pkg, ['version'], {
    code: 'version_already_published',
    severity: 'warning',
    message: `${quote(registry.url)} holds back an earlier upload of ${quote(spec)}, which these credentials cannot read, so it was not compared.`,
    fix: `Find it with ${quote(`npm stage list ${pkg.name}`)}, and look at it with \`npm stage download\` before you approve it.`,
  });
}
