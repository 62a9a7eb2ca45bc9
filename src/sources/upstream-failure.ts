import { clip, quote } from '../base/words.js';
import type { UpstreamSetting } from '../config/upstream-config.js';
import { CONFIG_PATH } from '../model/well-known.js';
import type { UpstreamFailure } from '../tree/tree.js';

/** Says which it is that an upstream lacks: the repository, the ref, or the right to read it. */

const NO_REF = /couldn't find remote ref|not our ref|unadvertised object|Needed a single revision/i;
const NO_RIGHT =
  /could not read (?:Username|Password)|Authentication failed|Permission denied|error: 40[13]|not granted|SAML/i;
const NO_REPOSITORY = /repository.* not found|not found.*repository|does not appear to be a git repository|error: 404/i;

export const NO_ORIGIN: UpstreamFailure = {
  reason: "its address is made from `origin`'s, and there is no `origin` that ends in an owner and a name",
  fix: 'Run `git remote add origin URL`, or `git remote set-url origin URL`.',
};

/** `said` is git's answer, with no credential in it. */
export function explainFailure(
  { name, ref }: UpstreamSetting,
  url: string,
  said: string,
  hasToken: boolean,
): UpstreamFailure {
  const letIn = hasToken
    ? `give the input \`upstream-token\` a token that may read the contents of ${quote(name)}`
    : `sign in so that ${quote(`git ls-remote ${url}`)} works without a prompt`;
  if (NO_REF.test(said))
    return {
      reason: ref === undefined ? 'it has no default branch' : `it has no branch, tag or commit ${quote(ref)}`,
      fix: `Give it a \`ref\` that exists, in ${quote(CONFIG_PATH)}.`,
    };
  if (NO_RIGHT.test(said))
    return {
      reason: `${hasToken ? 'the token has' : "git's credentials have"} no right to read ${quote(url)}`,
      fix: `Check its name, and ${letIn}.`,
    };
  if (NO_REPOSITORY.test(said))
    return {
      reason: `no repository was found at ${quote(url)}`,
      fix: `Correct its name in ${quote(CONFIG_PATH)}. A private one looks the same to whoever may not read it: ${letIn}.`,
    };
  const lines = said.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const telling = lines.find((line) => /^(?:fatal|error|ssh):/.test(line)) ?? lines.at(-1) ?? 'git gave no reason';
  return {
    reason: clip(telling.replace(/^(?:fatal|error): /, '').replace(/[.\s]+$/, ''), 300),
    fix: `Check that ${quote(url)} can be reached, and run this again.`,
  };
}
