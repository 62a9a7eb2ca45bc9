import { unique } from '../../base/collections.js';
import { nameOf, parentOf } from '../../tree/paths.js';
import type { Claim, Kind, Scene } from '../claim.js';
import type { CodeFile } from '../code/code-file.js';
import { isCode } from '../code/definitions.js';
import type { Page } from '../../pages/page.js';
import { readDocuments } from '../../tree/read-documents.js';
import { termFinder, type TermMatch } from '../../base/terms.js';

/** Skills that were removed or renamed, and that another still sends its reader to. */

const SPEAKS_OF_SKILLS = /(?<!\bthis )\bskills?\b|\binvok\w+|スキル/i;
/** The reader is told where else to get it. */
const LIVES_ELSEWHERE = /https?:\/\/|\binstall/i;

export const skillNames: Kind = async (scene) => {
  const { comparison, pages, codebase } = scene;
  const gone = new Map(
    comparison.files
      .filter(({ path, existed, exists }) => existed && !exists && /(?:^|\/)[\w-]{3,}\/SKILL\.md$/.test(path))
      .map(({ path }) => [nameOf(parentOf(path)), path]),
  );
  for (const { name, dir } of codebase.graph.skills) for (const alive of [name, nameOf(dir)]) gone.delete(alive);

  const find = termFinder(new Set(gone.keys()));
  const found = pages.flatMap((page) =>
    find(page.text).flatMap((mention) => (isCalledOn(page, mention) ? { page, mention } : [])),
  );
  if (found.length === 0) return [];
  const unknown = await meaningless(unique(found.map(({ mention }) => mention.term)), scene);
  const renames = await comparison.renames();
  const nameAt = new Map(codebase.graph.skills.map(({ file, name }) => [file, name]));

  return found
    .filter(({ mention }) => unknown.has(mention.term))
    .map(({ page, mention }): Claim => {
      const path = gone.get(mention.term) ?? '';
      const successor = renames.get(path) ?? '';
      const name = nameOf(parentOf(successor));
      const replacement = nameAt.get(successor) === name ? name : undefined;
      return { ...mention, page, subject: 'skill', sure: true, replacement, paths: [path] };
    });
};

/** As a slash command, as "the x skill", or marked as a name where skills are the subject. */
function isCalledOn(page: Page, mention: TermMatch): boolean {
  const { left, right } = page.around(mention);
  const isCompound = mention.term.includes('-');
  if (LIVES_ELSEWHERE.test(left + right)) return false;
  if (/^(?:[/:-]|`? v?\d|\.\w)/.test(right) || /[\w@.}][/.-]$/.test(left)) return false;
  if (/(?:^|[\s`(*])\/(?:[\w-]+:)?$/.test(left)) return isCompound && !/\b[A-Z]{3,6} \/$/.test(left);
  const isMarked = /(?:`|\*\*)(?:[\w-]+:)?$/.test(left) && /^(?:`|\*\*)/.test(right);
  if (/^[`*]* skill\b/.test(right)) return isCompound || isMarked;
  if (!isCompound || !(isMarked || /[a-z]:$/.test(left))) return false;
  const passage = page.passageAt(mention.start);
  const context = [left, right, passage?.lead, passage?.headings.at(-1), passage?.header].join(' ');
  return passage?.kind !== 'code' && SPEAKS_OF_SKILLS.test(context);
}

/** Those that name nothing else: no command, agent, folder or package, and no skill that is now installed from elsewhere. */
async function meaningless(names: readonly string[], { comparison: { tree }, codebase }: Scene): Promise<Set<string>> {
  const taken = new Set(tree.files.paths.flatMap((path) => path.replace(/\.[^/]*$/, '').split('/')));
  const locks = await readDocuments(
    tree,
    tree.files.paths.filter((path) => nameOf(path) === 'skills-lock.json'),
  );
  const probes = names
    .filter((name) => !taken.has(name) && ![...locks.values()].some((text) => text.includes(`"${name}"`)))
    .map((name) => ({
      name,
      needles: [name],
      isIn: (code: CodeFile) =>
        name.includes('-') && (isCode(code.path) || nameOf(code.path) === 'package.json') && code.terms().has(name),
    }));
  return new Set((await codebase.absent(probes)).map(({ name }) => name));
}
