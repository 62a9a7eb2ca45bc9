import { isManifest } from '../change/hints.js';
import { isInBackgroundReading } from './background-reading.js';
import { type Claim, point } from './claim.js';
import { calls } from './kinds/calls.js';
import { copiedLines } from './kinds/copied-lines.js';
import { copiedRules } from './kinds/copied-rules.js';
import { corrections } from './kinds/corrections.js';
import { defaults } from './kinds/defaults.js';
import { exportedNames } from './kinds/exports.js';
import { filePaths } from './kinds/file-paths.js';
import { flags } from './kinds/flags.js';
import { mcpTools } from './kinds/mcp-tools.js';
import { messages } from './kinds/messages.js';
import { names } from './kinds/names.js';
import { declaredManagers, lockedManagers } from './kinds/package-managers.js';
import { packages } from './kinds/packages.js';
import { programFiles } from './kinds/program-files.js';
import { pythonModules } from './kinds/python-modules.js';
import { qualifiedNames } from './kinds/qualified-names.js';
import { quotations } from './kinds/quotations.js';
import { retiredWords } from './kinds/retired-words.js';
import { routeFiles, routeHandlers } from './kinds/route-files.js';
import { routes } from './kinds/routes.js';
import { scriptModules } from './kinds/script-modules.js';
import { scripts } from './kinds/scripts.js';
import { skillNames } from './kinds/skill-names.js';
import { statedValues } from './kinds/stated-values.js';
import { styleTokens } from './kinds/style-tokens.js';
import { subcommands } from './kinds/subcommands.js';
import { sweeps } from './kinds/sweeps.js';
import { typeMembers } from './kinds/type-members.js';
import { versions } from './kinds/versions.js';
import { mayBeMade } from './made-names.js';
import { isAnothers } from './other-owners.js';
import type { Kind, Scene } from './scene.js';
import { wasSplitOff } from './split-off.js';

// gather.ts imports this file only when a change needs it, and these are loaded with it.
export { Codebase } from './codebase.js';
export { withoutForeignSkills } from './foreign-skills.js';
export { Scene } from './scene.js';

/** These need no more than the names of files. */
export const BY_PATH: Kind[] = [
  filePaths,
  skillNames,
  pythonModules,
  scriptModules,
  routeFiles,
  programFiles,
  lockedManagers,
];

export const BY_CONTENT: Kind[] = [
  packages,
  versions,
  declaredManagers,
  scripts,
  subcommands,
  flags,
  routes,
  routeHandlers,
  styleTokens,
  names,
  qualifiedNames,
  mcpTools,
  exportedNames,
  typeMembers,
  calls,
  messages,
  quotations,
  defaults,
  statedValues,
  copiedRules,
  corrections,
  retiredWords,
  sweeps,
  copiedLines,
];

/** Where two kinds claim the same words, `assertedOf` keeps the earlier kind's claim. */
export async function claimsIn(scene: Scene, kinds = [...BY_PATH, ...BY_CONTENT]): Promise<Claim[]> {
  // An audit calls `wasSplitOff` later, with the manifests of the commit that it blames.
  const manifests = scene.isOfHistory ? [] : scene.comparison.files.filter(({ path }) => isManifest(path));
  const isDoubtful = async (claim: Claim): Promise<boolean> =>
    (await wasSplitOff(claim, manifests, scene.codebase)) ||
    (await mayBeMade(claim, scene)) ||
    (await isInBackgroundReading(claim, scene)) ||
    isAnothers(claim, scene);
  const claims: Claim[] = [];
  for (const kind of kinds)
    for (const claim of await kind(scene)) claims.push((await isDoubtful(claim)) ? point(claim) : claim);
  return claims;
}
