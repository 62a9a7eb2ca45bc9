import { groupBy } from '../../base/collections.js';
import { type FactChanges, type LostFact, lostFacts } from '../../change/fact-changes.js';
import type { FileVersion } from '../../change/file-version.js';
import { renamedFact } from '../../change/successors.js';
import { fenceOf, originOf } from '../../pages/fences.js';
import type { Page } from '../../pages/page.js';
import { isInside } from '../../tree/paths.js';
import { accuse, type Claim, rewrite } from '../claim.js';
import { isOwnModule } from '../own-packages.js';
import { isAtHome } from '../ownership.js';
import { crateCalled, goPackageOf, pathBefore } from '../receivers.js';
import type { Kind, Scene } from '../scene.js';

/** Names that left their package of Go or their crate, as in `store.Open` and `kit::parse`, while others have the word. */

/** Go's own packages. Where one of ours has the same name, `errors.New` on a page may mean either. */
const STANDARD_PACKAGE =
  /^(?:errors|context|log|http|json|time|strings|bytes|sync|io|fs|os|exec|sql|url|template|testing)$/;
/** Not as a member of something else, as in `sql.Open`. */
const AS_OWN_NAME = /(?<![.])\0/;
const AS_PUBLIC = /\bpub (?:[a-z]+ )+\0(?!::)|\bpub use [^;]*\0(?!::)/;
/** `pub use other::*` may bring in any name from another crate. */
const PASSES_ON_ALL = /\bpub use (?!crate|self|super)[\w:]+::\*/;

export const qualifiedNames: Kind = async (scene) => {
  const files = await scene.factChanges();
  const definitions = [...lostFacts(files, 'definition'), ...files.flatMap(madePrivate)];
  const lost = groupBy(
    definitions.filter(({ fact, file }) => fact.visible && /\.(?:go|rs)$/.test(file.before.path)),
    ({ fact }) => fact.name,
  );
  const claims: Claim[] = [];
  for (const [page, place] of scene.mentionsOf(lost.keys())) {
    if (!page.isInCode(place)) continue;
    const [qualifier, inner] = await pathBefore(page, place);
    for (const one of qualifier ? (lost.get(place.term) ?? []) : []) {
      const isInPackage = await packageCalled(qualifier ?? '', one.file.before, page, scene);
      // In Go, `store.DB.Close` is a method of a variable.
      if (!isInPackage || (inner && goPackageOf(one.file.before)) || !(await hasLeft(one, isInPackage, scene)))
        continue;
      const [{ before, after }, isPrivate] = [one.file, !one.file.lost.includes(one.fact)];
      // A sentence or a filter of logs may give a private path as well.
      if (isPrivate && !(await fenceOf(page, page.codeAt(place.start)))) continue;
      const [heir, subject] = isPrivate ? [undefined, 'unexported' as const] : [renamedFact(one), 'export' as const];
      const shown = { before: before.lineOf(one.fact), after: heir && after.lineOf(heir.fact) };
      claims.push(rewrite(accuse({ ...place, page, subject, paths: [before.path], ...shown }), heir));
      break;
    }
  }
  return claims;
};

/** What a file of Rust still has, but now keeps to its crate. */
function madePrivate(file: FactChanges): LostFact[] {
  const { before, after, had, has } = file;
  if (!before.path.endsWith('.rs')) return [];
  const kept = new Set(has.facts.map(({ name }) => name));
  return had.facts
    .filter(({ kind, name }) => kind === 'definition' && kept.has(name))
    .filter(({ name }) => before.holds(name, AS_PUBLIC) && !after.holds(name, AS_PUBLIC))
    .map((fact) => ({ fact, file }));
}

type FileTest = (file: FileVersion) => boolean;

/** If `name` on the page means the package or the crate of `file`, a test for the files of that package. */
async function packageCalled(name: string, file: FileVersion, page: Page, scene: Scene): Promise<FileTest | undefined> {
  const crate = await crateCalled(name, file.path, scene.codebase);
  if (crate !== undefined) return ({ path }) => path.endsWith('.rs') && isInside(path, crate);
  if (name !== goPackageOf(file) || STANDARD_PACKAGE.test(name)) return undefined;
  const { module, isDeclared } = await originOf(page, name);
  const isOurs = module ? isOwnModule(module, page, scene.codebase) : !isDeclared && isAtHome(page, scene);
  return (await isOurs) ? (other) => goPackageOf(other) === name : undefined;
}

/** The package is still there, and none of its files has the name. For a name made private, none has it as `pub`. */
async function hasLeft({ fact, file }: LostFact, isInPackage: FileTest, { codebase }: Scene): Promise<boolean> {
  const files = (await codebase.product())?.files.filter(isInPackage) ?? [];
  const use = file.lost.includes(fact) ? AS_OWN_NAME : AS_PUBLIC;
  return files.length > 0 && !files.some((one) => one.holds(fact.name, use) || PASSES_ON_ALL.test(one.text));
}
