import { quote } from '../base/words.js';
import { PUBLIC_NPM } from '../graph/manifest.js';
import type { Registry, RegistryFailure } from './registry.js';

/** The registry did not answer, or failed inside. The request may or may not have been carried out. */
export function isTransient({ code }: RegistryFailure): boolean {
  return /^(?:E5\d\d|E408|E429|ECONN\w+|E\w*TIMEDOUT|E\w*TIMEOUT|EPIPE|EAI_AGAIN|ENOTFOUND|FETCH_ERROR)$/.test(code);
}

/** An upload of this version waits: for approval, or for the registry's scan. */
export function isHeldBack({ detail }: RegistryFailure): boolean {
  return /(?:previously|already) staged/i.test(detail);
}

const OIDC_REFUSAL = /OIDC permission denied/i;
const DEMANDS_STAGING = /\bstag(?:e|ed|ing)\b|two-factor|\b2fa\b/i;

/** What to do about a refused upload, which may be a matter of staging or not. */
export function adviceOnUpload(failure: RegistryFailure, registry: Registry, stage: boolean): string {
  const { code, detail } = failure;
  if (stage && OIDC_REFUSAL.test(detail))
    return "The trusted publisher may not stage. Allow that in the package's settings, or release without `stage`.";
  if (stage && ['E404', 'E405', 'E501'].includes(code)) {
    return registry.url === PUBLIC_NPM
      ? "Staging needs a package that is already on npm, and a token or a trusted publisher for it. Publish a package's first version without `stage`."
      : `${quote(registry.url)} seems to have no staged publishing. Release without \`stage\`.`;
  }
  // The request's address holds the package's name, which may have any word in it.
  const reason = detail.replace(/https?:\S+/g, '');
  const needsApproval =
    code === 'EOTP' || (code === 'E403' && (OIDC_REFUSAL.test(reason) || DEMANDS_STAGING.test(reason)));
  if (!stage && needsApproval && !isHeldBack(failure))
    return 'These credentials may not publish directly. Stage the release, with `--stage` or the input `stage: true`, and approve it with `npm stage approve`.';
  return adviceOn(failure, registry);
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
  if (isHeldBack(failure))
    return 'An earlier upload of this version waits. If `npm stage list` shows it, approve or reject it. If not, the registry is still scanning it: run again in a quarter of an hour.';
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
