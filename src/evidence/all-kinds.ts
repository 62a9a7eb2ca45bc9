import type { Claim, Kind, Scene } from './claim.js';
import { copiedRules } from './kinds/copied-rules.js';
import { exportedNames } from './kinds/exports.js';
import { filePaths } from './kinds/file-paths.js';
import { flags } from './kinds/flags.js';
import { names } from './kinds/names.js';
import { packages } from './kinds/packages.js';
import { quotations } from './kinds/quotations.js';
import { routes } from './kinds/routes.js';
import { scripts } from './kinds/scripts.js';
import { settings } from './kinds/settings.js';
import { skillNames } from './kinds/skill-names.js';
import { statedValues } from './kinds/stated-values.js';
import { subcommands } from './kinds/subcommands.js';
import { typeMembers } from './kinds/type-members.js';

/** Where two kinds claim the same words, the earlier one speaks. */
const KINDS: Kind[] = [
  packages,
  filePaths,
  skillNames,
  scripts,
  flags,
  subcommands,
  routes,
  names,
  exportedNames,
  typeMembers,
  quotations,
  settings,
  statedValues,
  copiedRules,
];

export async function claimsIn(scene: Scene, kinds = KINDS): Promise<Claim[]> {
  const claims: Claim[][] = [];
  for (const kind of kinds) claims.push(await kind(scene));
  return claims.flat();
}

/** These need no more than the names of files. */
const BY_PATH = [filePaths, skillNames];

export function claimsInPaths(scene: Scene): Promise<Claim[]> {
  return claimsIn(scene, BY_PATH);
}

export function claimsInContent(scene: Scene): Promise<Claim[]> {
  return claimsIn(
    scene,
    KINDS.filter((kind) => !BY_PATH.includes(kind)),
  );
}
