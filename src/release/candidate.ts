import valid from 'semver/functions/valid.js';
import { quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { isPackageName } from '../graph/manifest.js';
import type { Outcome } from '../model/report.js';
import { type Draft, inManifest } from '../rules/draft.js';
import { sameFiles, type Tarball } from '../tarball/read-tarball.js';
import { ReleaseContext } from './context.js';
import { adviceOn, describeFailure } from './explain.js';
import { type Holdings, Registry, type RegistryFailure, type StagedVersion } from './registry.js';

/** A selected package on its way through a release. */
export interface Candidate {
  package: Package;
  version: string;
  /** `name@version` */
  spec: string;
  registry: Registry;
  /** Undefined when the registry was not asked, or could not say. */
  holdings?: Holdings;
  /** Its versions that wait for approval. Undefined when that is not known. */
  waiting?: StagedVersion[];
  tarball?: Tarball;
  outcome?: Outcome;
  stageId?: string;
}

export async function toCandidate(context: ReleaseContext, pkg: Package): Promise<Candidate> {
  // As npm does, this drops `+build` metadata.
  const version = valid(pkg.manifest.version) ?? pkg.manifest.version ?? '';
  return { package: pkg, version, spec: `${pkg.name}@${version}`, registry: await Registry.of(context, pkg.manifest) };
}

export function isWellFormed({ package: { manifest }, version }: Candidate): boolean {
  return !manifest.problem && isPackageName(manifest.name ?? '') && valid(version) !== null;
}

export function isInRegistry({ holdings, version }: Candidate): boolean {
  return holdings?.versions.has(version) ?? false;
}

export function registryError(pkg: Package, subject: string, registry: Registry, failure: RegistryFailure): Draft {
  const message = `${quote(registry.url)} could not say what it holds of ${quote(subject)}: ${describeFailure(failure)}.`;
  return inManifest(pkg, ['publishConfig', 'registry'], {
    code: 'registry_error',
    message,
    fix: adviceOn(failure, registry),
  });
}

export function missingToken(pkg: Package, { url }: Registry, dryRun: boolean): Draft {
  return inManifest(pkg, ['publishConfig', 'registry'], {
    code: 'missing_token',
    message: `${quote(pkg.name)} needs ${quote(url)}, and \`GITHUB_PACKAGES_TOKEN\` is not set${dryRun ? ', so this dry run cannot ask what it holds' : ''}.`,
    fix: 'Set `GITHUB_PACKAGES_TOKEN`, or the `packages-token` input, to a token with `write:packages`.',
    severity: dryRun ? 'warning' : 'error',
  });
}

/** Whether the registry's copy of a version has the tarball's content. It is downloaded only when the checksums do not settle that. */
export async function holdsSameContent(
  { registry, holdings, version }: Candidate,
  tarball: Tarball,
): Promise<boolean | RegistryFailure> {
  const { integrity, shasum } = holdings?.versions.get(version) ?? {};
  if (integrity ? integrity.split(/\s+/).includes(tarball.integrity) : shasum === tarball.shasum) return true;
  const theirs = await registry.download(version);
  return 'code' in theirs ? theirs : sameFiles(tarball, theirs);
}

export function otherContent({ package: pkg, spec, registry }: Candidate, severity: Draft['severity']): Draft {
  const message = `${quote(registry.url)} already holds ${quote(spec)}, with other content.`;
  return inManifest(pkg, ['version'], {
    code: 'version_already_published',
    message,
    fix: 'Raise the version: a published one cannot be replaced.',
    severity,
  });
}
