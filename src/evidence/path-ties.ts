import { oncePerPair } from '../base/collections.js';
import type { Comparison } from '../change/comparison.js';
import { isCode } from '../code/read-code.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import { isInWorkedExample } from '../pages/excuses.js';
import { invocationsIn } from '../pages/invocations.js';
import type { Page } from '../pages/page.js';
import { ownFolderIn, readingsOf } from '../pages/readings.js';
import type { WrittenPath } from '../pages/written-paths.js';
import { absentByDesign } from '../tree/ignored.js';
import { isInside, nameOf, relativeTo } from '../tree/paths.js';
import { isDocument } from '../tree/roles.js';
import type { Tree } from '../tree/tree.js';
import type { Claim } from './claim.js';
import type { Product } from './codebase.js';
import { givesOwnFiles, LEAST_STEPS_OF_OWN_PATH } from './ownership.js';

/** Whether a path on a page means the file that is gone, and not one that its reader has or makes. */

const READER_MAKES_IT =
  /\b(?:creat\w+|generat\w+|scaffold\w*|writes?|written|outputs?|emits?|saves?|produc(?:es?|ing)|mkdir|touch|your|e\.g(?=\.)|for example|example(?=:)|such as|if (?:it )?(?:exists|present))\b(?:(?<=e\.g)\.)?[^.;]{0,80}$|\b(?:add|put|place)\b(?![* ]+to\b)[^.;]{0,12}$|(?:\s>>?|\s-o|--out\w*|(?:\btest|\[|!) -[defs])[ ="]+$|(?:如|例えば)[ `]*$/i;
/** Blanked before `READER_MAKES_IT` is tried: other paths, `--write`, and all up to a later verb such as "read". */
const NO_VERB_OF_PATH = /[\w./-]*\/[\w./-]*|--write\b|^.*\b(?:run|read|see|register|edit|update)\b/g;
const MAY_BE_ABSENT =
  /^\W{0,3}(?:if|when) (?:it |they )?(?:exists?|is present|present|available)|^\W{0,3}(?:exists\b|\(optional)/i;
const MADE_IF_ABSENT =
  /^`?[^`]{0,60}\b(?:if (?:the file |it )?(?:does(?: not|n['’]t) exist|(?:is )?missing)|create it\b)/i;
const NAMES_THE_FENCE = /^\s*(?:\/\/|#|<!--|\/\*)\s*(?:file: )?$|^\s*```.*$/i;
const IN_EVERY_PROJECT =
  /^\.[^./]|^(?:[\w-]+\/?|(?:src|app|lib|pages|public|server|components|tests?|docs|scripts|config|content)\/(?:[\w-]+\/?|(?:[\w-]+\/)?(?:index|main|app|App|page|layout|route|router|server|client|config|utils|types|schema|env|auth|db|setup|README)\.[\w.]+))$/;
const PINNED_ADDRESS = /^https?:(?!.*\/(?:blob|tree)\/(?:main|master|HEAD)\/)/;
const SHOWS_A_PROJECT = /(?:^|\/)(?:templates?|examples?|starters?)\//;
const CITES = /\b(?:sources?|see(?: also)?|reference|defined in|implemented in)\b\W{0,6}$|\b(?:this|the \S+) repo/i;
/** Files pass through such a folder, which is at times empty. */
const QUEUE = /(?:^|\/)(?:inbox|open|pending|todo|backlog|drafts?|active|in[-_]progress)$/;
/** An agent looks at these paths in every project, so a line may give one though this repository has nothing there. */
const USUAL_PLACE_OF_AGENTS =
  /^\.(?:github|claude|cursor|agents|codex|gemini|opencode)\/(?:instructions|prompts|rules|hooks|agents|settings(?:\.local)?\.json)$/;

/** A file's name of several words. */
const TELLING_NAME = /^\w*(?:[a-z][A-Z]|[a-z][-_][a-z])[\w.-]*$/;
/** A document or a data file that is given by its name alone is mostly one that the skill has its reader make. */
export const isKnownByName = (path: string): boolean => isCode(path) || path.startsWith('.github/workflows/');

export interface GonePath {
  page: Page;
  mention: WrittenPath;
  path: string;
}

export const trimmed = ({ written }: WrittenPath): string => written.replace(/^\.\/|\/$/g, '');

/** A file's name has several words. Or no file has it now, and it is a code span on a page that is about this code. */
export function isTellingName(page: Page, mention: WrittenPath, tree: Tree): boolean {
  const { left, right } = page.around(mention);
  const isLeft = (): boolean => tree.files.paths.some((path) => nameOf(path) === mention.written);
  return (
    TELLING_NAME.test(mention.written) ||
    (left.endsWith('`') && right.startsWith('`') && page.isForContributors && givesOwnFiles(page, tree) && !isLeft())
  );
}

/** A skill at the top of a package shares its folder, and owns only the support folders there. */
export function isOfSkill(path: string, { skill: { dir, primary } }: Page): boolean {
  return (
    isInside(path, dir) &&
    ((!primary && dir !== '') || SUPPORT_FOLDERS.includes(relativeTo(dir, path).replace(/\/.*/, '')))
  );
}

/** The page means a path of this repository, and not one in the reader's project or one that a script makes. */
export function isMeantHere(gone: GonePath, product: Product | undefined, comparison: Comparison): boolean {
  const { page, mention, path } = gone;
  const [{ skill }, { tree }] = [page, comparison];
  const written = trimmed(mention);
  const [top = '', ...below] = relativeTo(skill.dir, path).split('/');
  const isInSkill = isOfSkill(path, page);
  const isSpelledByCode = (words: string): boolean => product?.holds(words) !== false;
  // Any skill may have a `references/`, so the bare folder does not count, and only a path inside it does.
  if (isInSkill && SUPPORT_FOLDERS.includes(top)) return /[./]/.test(written);
  if (isInSkill) {
    // A bare `output/` is a folder that the skill has its reader make.
    const isFile = /\.\w+$/.test(written) && !top.startsWith('.');
    return isFile && (below.length > 0 || !isSpelledByCode(written));
  }
  if (!written.includes('/'))
    return (
      page.isForContributors && isTellingName(page, mention, tree) && isKnownByName(path) && !isSpelledByCode(written)
    );
  const { left, right } = page.around(mention);
  const isCited =
    CITES.test(left) || /^\W*in th(?:is|e \S+) repo/.test(right) || ownFolderIn(page, written) !== undefined;
  if (isCited || (page.hasSource(path) && page.passageAt(mention.start)?.kind !== 'code')) return true;
  // A template or an example shows the layout of the reader's project.
  const isOfReader = (): boolean =>
    IN_EVERY_PROJECT.test(written) ||
    tree.files.paths.some((one) => SHOWS_A_PROJECT.test(one) && `${one}/`.includes(`/${written}/`));
  // Code that still spells a path may write that file. It seldom writes source code, so a source file is not spared.
  const isSourceFile = page.isForContributors && isCode(path) && written.split('/').length >= LEAST_STEPS_OF_OWN_PATH;
  // A tutorial builds an app of its own in its fences.
  if (IN_EVERY_PROJECT.test(written) && NAMES_THE_FENCE.test(left) && !givesOwnFiles(page, tree)) return false;
  return isSourceFile || ((page.isForContributors || !isOfReader()) && !isStillInUse(gone, product, comparison));
}

/**
 * Code spells the path. A setting counts too, since it may say where output goes, or start from its own package.
 * One that names source code which is nowhere now was only left behind.
 */
function isStillInUse(
  { page, mention, path }: GonePath,
  product: Product | undefined,
  comparison: Comparison,
): boolean {
  const written = trimmed(mention);
  if (!product?.holds(written)) return !product;
  const wasCode = page.isForContributors && [path, ...comparison.goneUnder(path)].some(isCode);
  return (
    !wasCode ||
    comparison.tree.files.paths.some((one) => `${one}/`.includes(`/${written}/`)) ||
    product.holding(written).some(({ isProgram }) => isProgram)
  );
}

/** The text of a link only labels its target, which leads elsewhere or gets a finding of its own. */
export function isLabelOfOtherPath({ page, mention }: GonePath): boolean {
  const target = /^`?\]\(([^\s#)]+)/.exec(page.around(mention).right)?.[1];
  return target !== undefined && (PINNED_ADDRESS.test(target) || !target.replace(/\/$/, '').endsWith(trimmed(mention)));
}

/**
 * A bare `parse.ts` stays right when the file moves: in a code span, or in a sentence of a page that gives the new path.
 * In a link's text, the target gets the finding.
 */
export function isCalledByName({ page, mention }: GonePath, movedTo: string | undefined): boolean {
  const { left, right } = page.around(mention);
  if (mention.linked || mention.written.includes('/') || (movedTo && nameOf(movedTo) !== mention.written)) return false;
  const isInSpan = left.endsWith('`') && page.codeAt(mention.start)?.language === undefined;
  const isPlacedElsewhere = (path: string): boolean =>
    !page.isInCode(mention) && page.paths().some(({ written }) => readingsOf(page, written).includes(path));
  return /^`?\]\(/.test(right) || (movedTo !== undefined && (isInSpan || isPlacedElsewhere(movedTo)));
}

/** A worked example makes up its files, but for the skill's own and the script that it runs. */
export function isMadeUp({ page, mention, path }: GonePath): boolean {
  const isRun = (): boolean =>
    invocationsIn(page).some(({ program, rest }) => program.end === mention.end && rest.length > 0);
  return isInWorkedExample(page, mention) && !page.hasSource(path) && !isOfSkill(path, page) && !isRun();
}

const modulesWith = oncePerPair(({ files }: Tree, folder: string): number => {
  const inside = `/${folder}/`;
  const modules = files.paths.flatMap((path) => (path.includes(inside) ? path.slice(0, path.indexOf(inside)) : []));
  return new Set(modules).size;
});

/** Several modules now each have the folder, as with `src/test/java/`. The line still says where a file goes. */
export const isInEachModule = ({ mention }: GonePath, tree: Tree): boolean => modulesWith(tree, trimmed(mention)) > 1;

/** `docs/plans/{name}.md` says where the next one goes, though the last was cleared out. */
export function isPlaceForDocuments({ page, mention, path }: GonePath, comparison: Comparison): boolean {
  return (
    /^(?:\{\w[\w-]*\}|<[\w-]+>)\.md\b/.test(page.around(mention).right) && comparison.goneUnder(path).every(isDocument)
  );
}

/** A file that git now ignores is generated, and so is still there for its importers. */
export async function withoutBuiltFiles(claims: readonly Claim[], tree: Tree): Promise<Claim[]> {
  const isBuiltNow = await absentByDesign(
    tree,
    claims.flatMap(({ paths }) => paths),
  );
  return claims.filter(({ paths }) => !paths.some(isBuiltNow));
}

export function isSaidToBeMade({ page, mention }: GonePath): boolean {
  const { right } = page.around(mention);
  return MAY_BE_ABSENT.test(right) || MADE_IF_ABSENT.test(right);
}

export function isMadeByReader({ page, mention, path }: GonePath): boolean {
  const { left, right } = page.around(mention);
  const isInFence = page.passageAt(mention.start)?.kind === 'code';
  const isInExample =
    isInFence &&
    !page.isForContributors &&
    !ownFolderIn(page, mention.written) &&
    (NAMES_THE_FENCE.test(left) || /["'`]$|\s--[\w-]+[= ]$/.test(left));
  return (
    isInExample ||
    // A script that a fence gives whole is saved under that name, wherever the reader is.
    (isInFence && NAMES_THE_FENCE.test(left) && right.trim() === '' && !mention.written.includes('/')) ||
    (mention.isFromTop === true && !page.isForContributors) ||
    (left.endsWith('`[') && right.startsWith(']`')) ||
    QUEUE.test(path) ||
    USUAL_PLACE_OF_AGENTS.test(path) ||
    READER_MAKES_IT.test(page.leadOf(mention).replace(NO_VERB_OF_PATH, 'x'))
  );
}
