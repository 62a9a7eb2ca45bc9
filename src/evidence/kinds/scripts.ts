import { groupBy, oncePerPair } from '../../base/collections.js';
import { isCompound, sieveFor } from '../../base/terms.js';
import { lostFacts } from '../../change/fact-changes.js';
import { renamedFact } from '../../change/successors.js';
import type { Word } from '../../code/facts.js';
import { type Invocation, invocationsIn, PACKAGE_MANAGER } from '../../pages/invocations.js';
import { nameOf, parentOf } from '../../tree/paths.js';
import { accuse, type Claim, type Citation, point, rewrite } from '../claim.js';
import type { Codebase } from '../codebase.js';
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
/** These say where to run. Each stands after its program, since pnpm's `-w` takes no value. */
const TAKES_A_PLACE = /^(?:npm -w|yarn workspace|\S+ (?:--filter|-F|--workspace|-C|--prefix|--cwd|--dir))$/;
const RUNS_NEXT_WORD = /^(?:deno task|(?!make |just |task )\S+ run(?:-script)?)$/;
/** Without `run`, a package manager's own commands come first. */
const BUILT_IN = new Set(
  'add audit ci clean create dedupe deploy exec init install link list outdated pack patch prune publish rebuild remove setup update upgrade version why'.split(
    ' ',
  ),
);

/** The script that a command line runs. It is `bare` when a package manager gets it without `run`. */
function scriptOf({ program, rest }: Invocation): (Word & { isBare: boolean }) | undefined {
  const is = (form: RegExp, word?: Word): boolean => form.test(`${program.name} ${word?.name}`);
  const [first, second] = rest.filter(
    (word, at) => !word.name.startsWith('-') && !is(TAKES_A_PLACE, word) && !is(TAKES_A_PLACE, rest[at - 1]),
  );
  if (is(RUNS_NEXT_WORD, first)) return second && { ...second, isBare: false };
  if (!first || program.name === 'mise') return undefined;
  const isBare = PACKAGE_MANAGER.test(program.name);
  return isBare && !runsBare(program.name, first.name) ? undefined : { ...first, isBare };
}

function runsBare(manager: string, script: string): boolean {
  if (manager === 'npm') return script === 'test' || script === 'start';
  return !BUILT_IN.has(script) && !(manager === 'bun' && (script === 'test' || script === 'build'));
}

/** What is included may be fetched or generated, and then has the usual one-word targets. */
async function isNowhere(target: string, { product }: Codebase): Promise<boolean> {
  return isCompound(target.replace(/.*:/, '')) && (await product())?.holds(target.replace(/.*:/, '')) === false;
}

/** mise makes the task `db:seed` of the file `mise-tasks/db/seed` too. */
const isFileOfMise = oncePerPair(({ tree }: Codebase, task: string): boolean => {
  const file = `tasks/${task.replaceAll(':', '/')}`;
  return tree.files.paths.some((path) => path.includes(`mise-${file}`) || path.includes(`mise/${file}`));
});

export const scripts: Kind = async (scene) => {
  const lost = groupBy(lostFacts(await scene.factChanges(), 'script'), ({ fact }) => fact.name);
  const mayName = sieveFor(lost.keys());
  const claims: Claim[] = [];
  for (const page of scene.pages.filter(({ text }) => mayName(text))) {
    for (const invocation of invocationsIn(page)) {
      const manifest = RUNNERS.find(([program]) => program.test(invocation.program.name))?.[1];
      const script = manifest && scriptOf(invocation);
      const losses = script && lost.get(script.name)?.filter(({ file }) => manifest.test(nameOf(file.before.path)));
      const one = losses?.find(({ file }) => parentOf(file.before.path) === '') ?? losses?.[0];
      if (!script || !one || (one.file.after.text !== '' && !one.file.has.parsed)) continue;

      const { fact, file } = one;
      const { path } = file.before;
      // Where the top lost it, a package's script of that name does not run from there.
      const isFromTop =
        parentOf(path) === '' &&
        invocation.rest.every(({ name }) => !/^-|^workspace$/.test(name)) &&
        invocation.program.name !== 'turbo' &&
        !/\bcd\b/.test(page.text) &&
        page.file.startsWith('.');
      const livesOn = (await scene.codebase.manifests()).some(
        (other) =>
          other.fact.name === script.name &&
          (other.fact.kind === 'script'
            ? manifest.test(nameOf(other.file.path)) && (!isFromTop || parentOf(other.file.path) === '')
            : script.isBare),
      );
      // make, just and Task may now take it from another file.
      const includes =
        /^-?(?:include |import |mod |includes:)/m.test(file.after.text) && nameOf(path) !== 'package.json';
      if (
        livesOn ||
        isFileOfMise(scene.codebase, script.name) ||
        (includes && !(await isNowhere(script.name, scene.codebase)))
      )
        continue;

      const { start, end, name: term } = script;
      const mention: Citation = {
        page,
        start,
        end,
        subject: 'script',
        term,
        paths: [path],
        before: file.before.lineOf(fact),
      };
      // A package that went whole took its `test` along, and a page that never names it means some other.
      const isUnnamed = file.after.text === '' && !page.text.includes(nameOf(parentOf(path)));
      // In a skill for users, `npm run build` is their own script.
      const isOurs =
        (page.isForContributors && !isUnnamed) || page.hasSource(path) || parentOf(path) === page.skill.dir;
      const heir = renamedFact(one);
      const canRun = heir && (!script.isBare || runsBare(invocation.program.name, heir.name));
      const after = heir && file.after.lineOf(heir.fact);
      claims.push(isOurs ? rewrite(accuse({ ...mention, after }), canRun ? heir : undefined) : point(mention));
    }
  }
  return claims;
};
