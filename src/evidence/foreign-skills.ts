import { groupBy, once, remember } from '../base/collections.js';
import { isCodeShaped } from '../base/terms.js';
import { hasWord } from '../base/word-search.js';
import type { Skill } from '../graph/graph.js';
import type { Page } from '../pages/page.js';
import { vendoredTest } from '../sources/installed-skills.js';
import { isInside, nameOf } from '../tree/paths.js';
import type { Claim } from './claim.js';
import type { Codebase } from './codebase.js';
import { givesOwnFiles, isUniqueName } from './ownership.js';
import type { Found } from './wrong-lines.js';

/** A skill from elsewhere was not written about this repository, so only its own folder and sources can make it wrong. */

/** A skill about this repository does not fill this many pages without giving its files or running its programs. */
const LEAST_PAGES_OF_GUIDE = 8;

export async function withoutForeignSkills(found: readonly Found[], codebase: Codebase): Promise<Found[]> {
  if (found.length === 0) return [];
  const { tree, graph, pages } = codebase;
  const [isVendored, pagesOf] = [await vendoredTest(tree, graph), once(() => groupBy(pages, ({ skill }) => skill))];
  const guides = new Map<Skill, Promise<boolean>>();
  const isForeign = async ({ page, paths, term }: Claim): Promise<boolean> => {
    const { skill } = page;
    if (paths.some((path) => isInside(path, skill.dir) || page.hasSource(path))) return false;
    if (isVendored(skill)) return true;
    const isUnique = isCodeShaped(term) && isUniqueName(term);
    return !isUnique && remember(guides, skill, () => isCopiedGuide(pagesOf().get(skill) ?? [], codebase));
  };
  const verdicts = await Promise.all(found.map(({ claim }) => isForeign(claim)));
  return found.filter((_, at) => !verdicts[at]);
}

/** A library's manual that was copied in, though `skills-lock.json` does not list it. */
async function isCopiedGuide(pages: readonly Page[], codebase: Codebase): Promise<boolean> {
  if (pages.length < LEAST_PAGES_OF_GUIDE || !pages[0]?.isForContributors) return false;
  // The packages of a workspace have everyday names, such as `web` and `ui`.
  const programs = (await codebase.manifests())
    .filter(({ fact, file }) => fact.kind === 'program' || (fact.kind === 'package' && !file.path.includes('/')))
    .map(({ fact }) => nameOf(fact.name));
  return !pages.some((page) => givesOwnFiles(page, codebase.tree) || programs.some((name) => hasWord(page.text, name)));
}
