import { groupBy, oncePerPair } from '../../base/collections.js';
import { isCompound, sieveFor } from '../../base/terms.js';
import { type LostFact, lostFacts } from '../../change/fact-changes.js';
import type { FileVersion } from '../../change/file-version.js';
import { renamedFact } from '../../change/successors.js';
import { unscoped } from '../../graph/manifest.js';
import { type Invocation, invocationsIn, PACKAGE_MANAGER } from '../../pages/invocations.js';
import type { Page } from '../../pages/page.js';
import { runsBare, type ScriptRun, scriptRunOn } from '../../pages/script-runs.js';
import { nameOf, parentOf } from '../../tree/paths.js';
import { accuse, type Claim, type Citation, point, rewrite } from '../claim.js';
import type { Codebase } from '../codebase.js';
import { givesOwnFiles } from '../ownership.js';
import type { Kind } from '../scene.js';

/** Scripts of a `package.json`, and the targets of make and other task runners. */

const RUNNERS: [program: RegExp, manifest: RegExp][] = [
  [PACKAGE_MANAGER, /^package\.json$/],
  [/^turbo$/, /^package\.json$/],
  [/^deno$/, /^deno\.jsonc?$/],
  [/^composer$/, /^composer\.json$/],
  [/^make$/, /^(?:GNU)?makefile$/i],
  [/^just$/, /^justfile$/i],
  [/^(?:poe|pdm|hatch)$/, /^pyproject\.toml$/],
  [/^mise$/, /^\.?mise\.toml$/],
  [/^task$/, /^(?:pyproject\.toml|taskfile\.ya?ml)$/i],
];
/** make, just and Task may take a target from another file. */
const INCLUDES = /^-?(?:include |import |mod |includes:)/m;

/** As `image-%:`, which makes any target that fits. */
const PATTERN_RULE = /(?<!\S)([\w.-]*)%([\w.-]*):(?!=).{0,300}\n\t(?!@?:\s)/g;

export const scripts: Kind = async (scene) => {
  const { codebase } = scene;
  const lost = groupBy(lostFacts(await scene.factChanges(), 'script'), ({ fact }) => fact.name);
  const mayName = sieveFor(lost.keys());
  const claims: Claim[] = [];
  for (const page of scene.pagesFor(lost.keys()).filter(({ text }) => mayName(text))) {
    for (const invocation of invocationsIn(page)) {
      const manifest = RUNNERS.find(([program]) => program.test(invocation.program.name))?.[1];
      const script = manifest && scriptRunOn(invocation, page);
      const losses = script && lost.get(script.name)?.filter(({ file }) => manifest.test(nameOf(file.before.path)));
      const placed = losses?.find((one) => isPlaceOf(script, one, invocation));
      const one = placed ?? losses?.find(({ file }) => parentOf(file.before.path) === '') ?? losses?.[0];
      if (!script || !one || script.place?.startsWith('../') || (one.file.after.text !== '' && !one.file.has.parsed))
        continue;

      const { fact, file } = one;
      const [{ path }, folder] = [file.before, parentOf(file.before.path)];
      // Where the line says which package runs it, another's script of that name does not help.
      const runsHere = placed !== undefined || (folder === '' && runsFromTop(invocation, page));
      const isInReach = (other: string): boolean =>
        manifest.test(nameOf(other)) && (!runsHere || parentOf(other) === parentOf(file.after.path));
      if (await livesOn(script, one, isInReach, codebase)) continue;

      const { start, end, name: term } = script;
      const before = file.before.lineOf(fact);
      const mention: Citation = { page, start, end, subject: 'script', term, paths: [path], before };
      const heir = renamedFact(one);
      const canRun =
        heir &&
        (!script.place || placed || (parentOf(path) !== '' && losses?.length === 1)) &&
        (!script.isBare || runsBare(invocation.program.name, heir.name));
      const after = heir && file.after.lineOf(heir.fact);
      claims.push(
        isOurs(page, one, codebase)
          ? rewrite(accuse({ ...mention, after }), canRun ? heir : undefined)
          : point(mention),
      );
    }
  }
  return claims;
};

/** Whether the line picks the script's package, as by `--filter`. Yarn finds a script with a colon in any workspace. */
function isPlaceOf(script: ScriptRun | undefined, { fact, file }: LostFact, { program }: Invocation): boolean {
  if (!script?.place || file.after.text === '' || (program.name === 'yarn' && fact.name.includes(':'))) return false;
  return [parentOf(file.before.path), fact.owner, unscoped(fact.owner)].includes(script.place);
}

const runsFromTop = ({ program, rest }: Invocation, { text, file }: Page): boolean =>
  rest.every(({ name }) => !/^-|^workspace$/.test(name)) &&
  program.name !== 'turbo' &&
  !/\bcd\b/.test(text) &&
  file.startsWith('.');

async function livesOn(
  { name, isBare }: ScriptRun,
  { fact: { value = '' }, file: { before, after } }: LostFact,
  isInReach: (manifest: string) => boolean,
  codebase: Codebase,
): Promise<boolean> {
  const isDeclared = (await codebase.manifests()).some(
    ({ fact, file }) => fact.name === name && (fact.kind === 'script' ? isInReach(file.path) : isBare),
  );
  // With no script of the name, `pnpm changeset` runs the program of that name, as the script did.
  const isProgram = isBare && value === name;
  if (isDeclared || isProgram || isFileOfMise(codebase, name) || fitsPatternRule(name, after)) return true;
  if (!INCLUDES.test(after.text) || nameOf(before.path) === 'package.json') return false;
  // What is included may be fetched or generated, and then has the usual one-word targets.
  const target = name.replace(/.*:/, '');
  const product = await codebase.product();
  return (
    !isCompound(target) || product?.holds(target) !== false || product.files.some((file) => fitsPatternRule(name, file))
  );
}

function fitsPatternRule(target: string, { path, text }: FileVersion): boolean {
  const rules = /makefile$|\.mk$/i.test(path) ? [...text.matchAll(PATTERN_RULE)] : [];
  return rules.some(([, start = '', end = '']) => target.startsWith(start) && target.endsWith(end));
}

/** mise makes the task `db:seed` of the file `mise-tasks/db/seed` too. */
const isFileOfMise = oncePerPair(({ tree }: Codebase, task: string): boolean => {
  const file = `tasks/${task.replaceAll(':', '/')}`;
  return tree.files.paths.some((path) => path.includes(`mise-${file}`) || path.includes(`mise/${file}`));
});

/** In a skill for users, `npm run build` is their own script. */
function isOurs(page: Page, { file: { before, after } }: LostFact, { tree }: Codebase): boolean {
  const folder = parentOf(before.path);
  // When a whole package is deleted, a page that never names it means another package's script, such as its `test`.
  const isUnnamed = after.text === '' && !page.text.includes(nameOf(folder));
  const worksHere = page.isForContributors || (page.skill.package?.private !== false && givesOwnFiles(page, tree));
  return (worksHere && !isUnnamed) || page.hasSource(before.path) || folder === page.skill.dir;
}
