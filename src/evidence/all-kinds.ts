import type { Claim, Kind, Scene } from './claim.js';
import { copiedRules } from './kinds/copied-rules.js';
import { exportedNames } from './kinds/exports.js';
import { filePaths } from './kinds/file-paths.js';
import { flags } from './kinds/flags.js';
import { names } from './kinds/names.js';
import { packages } from './kinds/packages.js';
import { quotations } from './kinds/quotations.js';
import { scripts } from './kinds/scripts.js';
import { settings } from './kinds/settings.js';
import { statedValues } from './kinds/stated-values.js';
import { subcommands } from './kinds/subcommands.js';
import { typeMembers } from './kinds/type-members.js';

/** Where two kinds claim the same words, the earlier one speaks. */
const KINDS: Kind[] = [
  packages,
  filePaths,
  scripts,
  flags,
  subcommands,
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

/** Leaves out what needs no more than the names of files. */
export function claimsInContent(scene: Scene): Promise<Claim[]> {
  return claimsIn(
    scene,
    KINDS.filter((kind) => kind !== filePaths),
  );
}
