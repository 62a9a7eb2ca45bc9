import { quote } from '../base/words.js';
import type { Registry, RegistryFailure } from './registry.js';

/** The registry did not answer, or failed inside. The request may or may not have been carried out. */
export function isTransient({ code }: RegistryFailure): boolean {
  return /^(?:E5\d\d|E408|E429|ECONN\w+|E\w*TIMEDOUT|E\w*TIMEOUT|EPIPE|EAI_AGAIN|ENOTFOUND|FETCH_ERROR)$/.test(code);
}

export function describeFailure({ code, detail }: RegistryFailure): string {
  return `${code}, ${detail.replace(/\.$/, '')}`;
}

/** What to do about a refusal, from the texts that registries are known to send. */
export function adviceOn(failure: RegistryFailure, { takesPackagesToken, url }: Registry): string {
  const { code, detail } = failure;
  if (/installation does not exist|owner not found/i.test(detail)) {
    return "GitHub Packages takes only packages whose scope is the repository's owner. Rename the scope, or use a token of that owner.";
  }
  if (/previously staged/i.test(detail))
    return 'The registry is still scanning an earlier upload of this version. Wait a quarter of an hour, and run again.';
  if (/cannot publish over|already present/i.test(detail))
    return 'This version number is taken, even if it was unpublished. Raise the version.';
  if (/validate repository information|repository\.url/i.test(detail)) {
    const wanted = /expected to match "([^"\s]+)"/.exec(detail)?.[1];
    return `Provenance needs \`repository.url\` in \`package.json\` to name the repository that runs the release, in the same letter case${wanted ? `: ${quote(`git+${wanted}.git`)}` : ''}.`;
  }
  if (/provenance/i.test(detail))
    return 'Provenance needs `id-token: write`, a public repository and `"access": "public"` in `publishConfig`.';
  if (isTransient(failure)) return `Check that ${quote(url)} is up, and run again. A second run is safe.`;
  if (takesPackagesToken && code === 'E401')
    return 'The token was not accepted. `GITHUB_PACKAGES_TOKEN` must be the workflow token, or a classic token that has not expired.';
  if (takesPackagesToken && (code === 'E403' || code === 'E404')) {
    return "The token needs `write:packages` (`packages: write` in a workflow) and access to the package, and the scope must be the repository's owner.";
  }
  if (['E401', 'E403', 'E404', 'ENEEDAUTH', 'EOTP'].includes(code)) {
    return `Give npm its own credentials for ${quote(url)}: a token in \`.npmrc\`, or trusted publishing. The packages token is never sent there.`;
  }
  return 'Mend the cause, and run again. A second run is safe.';
}
