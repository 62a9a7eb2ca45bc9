import { once } from '../../base/collections.js';
import { termFinder, type TermMatch } from '../../base/terms.js';
import { movedPath } from '../../change/successors.js';
import { isCode } from '../../code/read-code.js';
import { isManifest } from '../../change/hints.js';
import type { Page } from '../../pages/page.js';
import { nameOf, parentOf } from '../../tree/paths.js';
import { readDocuments } from '../../tree/read-documents.js';
import { accuse, type Claim, rewrite } from '../claim.js';
import type { Codebase } from '../codebase.js';
import type { Kind } from '../scene.js';

/** Skills that were removed or renamed, and that another still sends its reader to. */

const SKILL_FILE = /(?:^|\/)[\w-]{3,}\/SKILL\.md$/;
const SPEAKS_OF_SKILLS = /(?<!\bthis )\bskills?\b|\binvok\w+/i;
/** The reader is told where else to get it. */
const LIVES_ELSEWHERE = /https?:\/\/|\binstall/i;

export const skillNames: Kind = async ({ comparison, pages, codebase }) => {
  const files = comparison.goneUnder('').filter((path) => SKILL_FILE.test(path));
  const gone = new Map(files.map((path) => [nameOf(parentOf(path)), path]));
  for (const { name, dir } of codebase.graph.skills) for (const alive of [name, nameOf(dir)]) gone.delete(alive);
  const find = termFinder(new Set(gone.keys()));
  const namesSomethingElse = otherMeanings(codebase);

  const claims: Claim[] = [];
  for (const page of pages) {
    for (const mention of find(page.text)) {
      if (!isCalledOn(page, mention) || (await namesSomethingElse(mention.term))) continue;
      const path = gone.get(mention.term) ?? '';
      const moved = await movedPath(comparison, path);
      const heir = codebase.graph.skills.find(
        ({ file, name }) => file === moved?.name && name === nameOf(parentOf(file)),
      );
      const successor = moved && heir && { ...moved, name: heir.name };
      claims.push(rewrite(accuse({ ...mention, page, subject: 'skill', paths: [path] }), successor));
    }
  }
  return claims;
};

/** As a slash command, as "the x skill", or marked as a name where skills are the subject. */
function isCalledOn(page: Page, mention: TermMatch): boolean {
  const { left, right } = page.around(mention);
  const hasHyphen = mention.term.includes('-');
  const isPartOfLongerName = /^(?:[/:-]|`? v?\d|\.\w)/.test(right) || /[\w@.}][/.-]$/.test(left);
  if (isPartOfLongerName || LIVES_ELSEWHERE.test(left + right)) return false;
  const isSlashCommand = /(?:^|[\s`(*])\/(?:[\w-]+:)?$/.test(left);
  if (isSlashCommand) return hasHyphen && !/\b[A-Z]{3,6} \/$/.test(left);
  const isMarked = /(?:`|\*\*)(?:[\w-]+:)?$/.test(left) && /^(?:`|\*\*)/.test(right);
  if (/^[`*]* skill\b/.test(right)) return hasHyphen || isMarked;
  if (!hasHyphen || !(isMarked || /[a-z]:$/.test(left))) return false;
  const passage = page.passageAt(mention.start);
  const context = [left, right, passage?.lead, passage?.headings.at(-1), passage?.header].join(' ');
  return passage?.kind !== 'code' && SPEAKS_OF_SKILLS.test(context);
}

/** A test for a name that is now a command, an agent, a folder or a package, or a skill that is installed from elsewhere. */
function otherMeanings({ tree, product }: Codebase): (name: string) => Promise<boolean> {
  const { paths } = tree.files;
  const taken = once(() => new Set(paths.flatMap((path) => path.replace(/\.[^/]*$/, '').split('/'))));
  const locks = once(() =>
    readDocuments(
      tree,
      paths.filter((path) => nameOf(path) === 'skills-lock.json'),
    ),
  );
  return async (name) => {
    if (taken().has(name) || [...(await locks()).values()].some((text) => text.includes(`"${name}"`))) return true;
    const holders = name.includes('-') ? (await product())?.holding(name) : [];
    return holders?.some(({ path }) => isCode(path) || isManifest(path)) ?? true;
  };
}
