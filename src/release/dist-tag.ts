import semver from 'semver';
import { asRecord, asText } from '../base/collections.js';

/** npm refuses a tag that could be read as a range. */
export function isValidDistTag(tag: string): boolean {
  return /^[a-z\d][\w.-]*$/i.test(tag) && semver.validRange(tag) === null;
}

/** A top-level `tag` counts too, because npm lets it override everything. */
export function declaredDistTag(manifest: Record<string, unknown>): string | undefined {
  return asText(manifest.tag) ?? asText(asRecord(manifest.publishConfig).tag);
}

/** A date, a number or a commit, which would give each snapshot a tag of its own. */
const SNAPSHOT_STAMP = /(?:^|-)(?:\d+|g?(?=[a-f]*\d)[\da-f]{6,})(?:-.*)?$|\d{8,}.*$/i;

/** The tag for a version when none is asked for. `latest` never moves to a prerelease, or backwards. */
export function chooseDistTag(version: string, published: Iterable<string>, latest?: string): string {
  const parsed = semver.parse(version);
  if (!parsed) return 'latest';
  const [identifier] = parsed.prerelease;
  if (identifier !== undefined) {
    const channel = String(identifier).replace(SNAPSHOT_STAMP, '');
    return channel !== 'latest' && isValidDistTag(channel) ? channel : 'next';
  }
  const rivals = [...published].filter((other) => semver.prerelease(other) === null).concat(latest ?? []);
  return rivals.some((other) => semver.valid(other) && semver.gt(other, parsed))
    ? `release-${parsed.major}.x`
    : 'latest';
}
