import { forRecentTexts, oncePerPair, remember, unique } from '../base/collections.js';
import { isCodeShaped, isCompound, partsOf } from '../base/terms.js';
import { hasWord } from '../base/word-search.js';
import type { FactChanges } from '../change/fact-changes.js';
import type { FileVersion } from '../change/file-version.js';
import { MANIFESTS } from '../code/manifests.js';
import { isCode } from '../code/read-code.js';
import type { Page } from '../pages/page.js';
import { readingsOf } from '../pages/readings.js';
import { Spoken } from '../pages/spoken.js';
import { childOf, foldersAbove, isInside, nameOf, parentOf, relativeTo } from '../tree/paths.js';
import { roleOf } from '../tree/roles.js';
import type { Tree } from '../tree/tree.js';
import type { Codebase } from './codebase.js';
import { scriptsRunning } from './package-scripts.js';

/** Which files a page can be speaking of: its own skill's, the product's, or none of this repository's. */

const SKILL_SCRIPT = /^((?:.*\/)?skills\/(?:[^/]+\/)*?[^/]+)\/(?:scripts|references)\//;
export const CONTRIBUTORS_TOOL = /^(?:\.[^/]+|scripts|tools|hack)\//;
const AS_PACKAGE_SCRIPT = /\b(?:pnpm|yarn|bun|run) \0(?![:-])/;
const runsScript = (text: string, name: string): boolean => hasWord(text, name, AS_PACKAGE_SCRIPT);
/** A name of this many words is nobody else's. */
export const WORDS_OF_UNIQUE_NAME = 3;
export const isUniqueName = (name: string): boolean => partsOf(name).length >= WORDS_OF_UNIQUE_NAME;
/** A page that has this many other names of a file is about that file. */
const LEAST_SHARED_NAMES = 2;
/** Any project may have `src/index.ts`, and few have `src/billing/tax.ts`. */
export const LEAST_STEPS_OF_OWN_PATH = 3;

/** `isAtHome` samples this many names of a page. The code may lack a few, or a share of them if that is more. */
const NAMES_SAMPLED = 16;
const MOST_STRANGERS = 2;
const MOST_SHARE_OF_STRANGERS = 0.5;

/** The part of a scene that these questions need. */
interface PartOfScene {
  codebase: Codebase;
  factChanges: () => Promise<FactChanges[]>;
  reliesOn(page: Page, path: string): boolean;
}

const skillFolders = new WeakMap<Codebase, (path: string) => string | undefined>();

/** The folder of the skill that a file is a script of, even one that is gone. */
export function skillAround(path: string, codebase: Codebase): string | undefined {
  return remember(skillFolders, codebase, () => {
    const skills = codebase.graph.skills.filter(({ primary, dir }) => !primary && dir !== '');
    const folders = new Set(skills.map(({ dir }) => dir));
    return forRecentTexts(
      (one) => foldersAbove(one).find((folder) => folders.has(folder)) ?? SKILL_SCRIPT.exec(one)?.[1],
    );
  })(path);
}

/** A script for contributors that is run by its path. A package in `tools/` is none, since it is run by name. */
function isLooseTool(path: string, { tree }: Codebase): boolean {
  if (!CONTRIBUTORS_TOOL.test(path)) return false;
  const isPackage = (folder: string): boolean =>
    folder.includes('/') && [...MANIFESTS.keys()].some((name) => tree.files.isFile(childOf(folder, name)));
  // In Go, only a `main` is run by itself.
  const isImported = path.endsWith('.go') && !tree.files.isFile(childOf(parentOf(path), 'main.go'));
  return !isImported && (path.startsWith('.') || !foldersAbove(path).some(isPackage));
}

/** The file is run by its path, and is no part of the product's programs. */
export const standsAlone = (path: string, codebase: Codebase): boolean => verdictOn(codebase, path);
const verdictOn = oncePerPair(
  (codebase: Codebase, path: string): boolean =>
    skillAround(path, codebase) !== undefined || isLooseTool(path, codebase),
);

/** A skill with no code left may now fetch it from a package or a branch. */
const keepsCode = oncePerPair(({ files }: Tree, folder: string): boolean =>
  files.under(folder).some((path) => roleOf(path) === 'product'),
);

/**
 * The file cannot make this page wrong. It is another skill's script that the page does not rely on, a script of
 * this skill whose code has all left, or a tool for contributors that the skill never names or runs.
 */
export function belongsToAnother(path: string, page: Page, scene: PartOfScene): boolean {
  const owner = skillAround(path, scene.codebase);
  if (owner === page.skill.dir) return !keepsCode(scene.codebase.tree, owner);
  if (owner !== undefined) return !scene.reliesOn(page, path);
  return isLooseTool(path, scene.codebase) && !page.hasSource(path) && !namesOrRuns(page.skill, path, scene.codebase);
}

const namesOrRuns = oncePerPair(
  ({ parsed: { text } }: Page['skill'], path: string, codebase: Codebase): boolean =>
    text.includes(nameOf(path)) || scriptsRunning(path, codebase).some((name) => runsScript(text, name)),
);

/** Many scripts are spoken of by the same set of skills, whose text is then indexed only once. */
const audiences = new WeakMap<Codebase, Record<'byPath' | 'bySkills', Map<string, Spoken>>>();

/** What is said by the pages that a file can make wrong. A script can make only its own skill wrong, or one that names or runs it. */
export function spokenAbout(path: string, codebase: Codebase): Spoken {
  const { byPath, bySkills } = remember(audiences, codebase, () => ({
    byPath: new Map<string, Spoken>(),
    bySkills: new Map<string, Spoken>(),
  }));
  return remember(byPath, path, () => {
    if (!standsAlone(path, codebase)) return codebase.spoken;
    const owner = skillAround(path, codebase);
    // Many skills may each have a `scripts/run.py`, and one that means another's says whose.
    const meansItsOwn = ({ skill, text }: Page): boolean =>
      owner !== undefined &&
      codebase.tree.files.isFile(childOf(skill.dir, relativeTo(owner, path))) &&
      !text.includes(`${nameOf(owner)}/`);
    const running = scriptsRunning(path, codebase).flatMap((name) =>
      codebase.pagesHolding(name).filter(({ text }) => runsScript(text, name)),
    );
    const naming = [...running, ...codebase.pagesHolding(nameOf(path)).filter((page) => !meansItsOwn(page))];
    const tied = codebase.pages.filter((page) => page.skill.dir === owner || page.hasSource(path));
    const skills = new Set([...tied, ...naming].map(({ skill }) => skill));
    const files = [...skills].map(({ file }) => file).sort();
    return remember(
      bySkills,
      files.join('\0'),
      () => new Spoken(codebase.pages.filter(({ skill }) => skills.has(skill))),
    );
  });
}

/** The skill has the file as a source, names it, or speaks of several other things that it declared. */
export async function isAbout(page: Page, file: FileVersion, scene: PartOfScene, except: string): Promise<boolean> {
  if (scene.reliesOn(page, file.path)) return true;
  return (await sharedNames(file, page)).filter((name) => name !== except).length >= LEAST_SHARED_NAMES;
}

/** The names on the page that the file declares. */
const sharedNames = oncePerPair(async (file: FileVersion, page: Page): Promise<string[]> => {
  const words = unique(page.text.match(/[\w$]+(?:-\w+)*/g) ?? []).filter(
    (word) => isCompound(word) && file.text.includes(word),
  );
  const { facts = [] } = words.length < LEAST_SHARED_NAMES ? {} : await file.readDeclaring(words);
  const declared = new Set(facts.flatMap(({ kind, name, visible }) => (visible && kind !== 'setting' ? name : [])));
  return words.filter((word) => declared.has(word));
});

const withOwnFiles = new WeakMap<Page, boolean>();

/** The page gives several files of this repository's code, by paths that another project would hardly have. */
export function givesOwnFiles(page: Page, { files }: Tree): boolean {
  const isOwn = (path: string): boolean =>
    files.isFile(path) &&
    isCode(path) &&
    !isInside(path, page.skill.dir) &&
    path.split('/').length >= LEAST_STEPS_OF_OWN_PATH;
  return remember(withOwnFiles, page, () => {
    const own = unique(page.paths().flatMap(({ written }) => readingsOf(page, written).filter(isOwn)));
    return own.length >= LEAST_SHARED_NAMES;
  });
}

/**
 * The page is no general guide from elsewhere: it gives files of this repository, or the code has most of its names.
 * Names that the change took count as the code's. Otherwise a change that broke many would hide its own findings.
 */
export const isAtHome = oncePerPair(async (page: Page, { codebase, factChanges }: PartOfScene): Promise<boolean> => {
  if (givesOwnFiles(page, codebase.tree)) return true;
  const [code, changed] = [await codebase.product(), await factChanges()];
  const spans = page.code().filter(({ language }) => language === undefined);
  const names = unique(spans.flatMap(({ start, end }) => page.text.slice(start, end).match(/[\w$]+/g) ?? []));
  const sample = names.filter(isCodeShaped).slice(0, NAMES_SAMPLED);
  const strangers = sample.filter(
    (name) => code?.holds(name) === false && !changed.some(({ lost }) => lost.some((fact) => fact.name === name)),
  );
  return strangers.length <= Math.max(MOST_STRANGERS, sample.length * MOST_SHARE_OF_STRANGERS);
});
