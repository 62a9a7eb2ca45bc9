import { invocationsIn } from '../../pages/invocations.js';
import { roleOf } from '../../tree/roles.js';
import { accuse, type Claim } from '../claim.js';
import { isStillDocumented } from '../documentation.js';
import { ownPrograms, programOfFile, startsWithOurProgram } from '../own-packages.js';
import type { Kind, Scene } from '../scene.js';

/** Programs that no manifest declares, whose files are gone: `bin/kit-wait`, or `cmd/kit-agent/main.go`. */

export const programFiles: Kind = async (scene) => {
  const claims: Claim[] = [];
  for (const path of scene.comparison.goneUnder('')) {
    const term = programOfFile(path);
    if (term === undefined || roleOf(path) !== 'product') continue;
    const runs = scene.pages
      .filter(({ text }) => text.includes(term))
      .flatMap((page) =>
        invocationsIn(page)
          .filter(({ program, rest }) => program.name === term && rest.length > 0)
          .map(({ program: { start, end } }) => accuse({ page, start, end, subject: 'command', term, paths: [path] })),
      );
    if (runs.length > 0 && (await isGone(term, scene))) claims.push(...runs);
  }
  return claims;
};

/** `bin/` also holds wrappers of other programs, so the name must show that it was ours. */
async function isGone(program: string, { codebase }: Scene): Promise<boolean> {
  return (
    !(await ownPrograms(codebase)).has(program) &&
    (await startsWithOurProgram(program, codebase)) &&
    (await codebase.product())?.holds(program) === false &&
    !(await isStillDocumented(program, codebase))
  );
}
