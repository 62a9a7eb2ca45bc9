import { once } from '../../base/collections.js';
import { termFinder, type TermMatch } from '../../base/terms.js';
import type { Comparison } from '../../change/comparison.js';
import { movedPath } from '../../change/moved-paths.js';
import { isManifest } from '../../change/hints.js';
import type { Page } from '../../pages/page.js';
import { isInside, nameOf, parentOf } from '../../tree/paths.js';
import { readDocuments } from '../../tree/read-documents.js';
import { accuse, type Claim, point, rewrite } from '../claim.js';
import type { Codebase } from '../codebase.js';
import { isUniqueName } from '../ownership.js';
import type { Kind } from '../scene.js';

/** Skills, slash commands and agents that were removed or renamed, and that a skill still sends its reader to. */

type Callee = 'skill' | 'command' | 'agent';

const FILES: [Callee, RegExp][] = [
  ['command', /(?:^|\/)commands\/(?:[\w-]+\/)?([a-z][\w-]{2,})\.md$/],
  ['agent', /(?:^|\/)agents\/(?:[\w-]+\/)?([a-z][\w-]{2,})(?:\.agent)?\.md$/],
  ['skill', /(?:^|\/)([\w-]{3,})\/SKILL\.md$/],
];
const SPEAKS_OF: Record<Callee, RegExp> = {
  skill: /(?<!\bthis )\bskills?\b|\binvok\w+/i,
  command: /\bslash commands?\b/i,
  agent: /\b(?:sub-?)?agents?\b|\bspawn|\bdelegat/i,
};
const BELOW_PLUGIN = /(?:^|\/)(?:\.[\w-]+\/)?(?:commands|agents)\/.*/;
const NAMES_A_SKILL = /\bSkill\((?:skill\W{1,3})?["']?(?:[\w-]+:)?$/;
const NAMES_AN_AGENT = /\b(?:subagent_type|agent)\W{1,5}(?:[\w-]+:)?$/;
const BUILT_IN = /^(?:code-review|security-review|pr-comments|release-notes)$/;
/** The reader is told where else to get it. */
const LIVES_ELSEWHERE = /https?:\/\/|\binstall/i;

const calleeAt = (path: string): { subject: Callee; name: string; path: string }[] =>
  FILES.flatMap(([subject, file]) => (file.exec(path)?.slice(1) ?? []).map((name) => ({ subject, name, path })));

/** The `acme` of `acme:review`. */
const pluginBefore = (page: Page, mention: TermMatch): string | undefined =>
  /(?<![\w-])([\w-]*[a-z]):$/.exec(page.around(mention).left)?.[1];

export const skillNames: Kind = async ({ comparison, pages, codebase }) => {
  const files = comparison.goneUnder('').filter((path) => path.endsWith('.md') && !/^docs?\//.test(path));
  const gone = new Map(files.flatMap(calleeAt).map((one) => [one.name, one]));
  const skills = new Set(codebase.graph.skills.flatMap(({ name, dir }) => [name, nameOf(dir)]));
  for (const alive of skills) gone.delete(alive);
  const find = termFinder(new Set(gone.keys()));
  const namesSomethingElse = otherMeanings(codebase);

  const claims: Claim[] = [];
  for (const page of pages) {
    for (const mention of find(page.text)) {
      const { subject = 'skill', path = '' } = gone.get(mention.term) ?? {};
      // A page is held only against the commands and agents of its own plugin.
      const isAtHand = subject === 'skill' || isInside(page.file, path.replace(BELOW_PLUGIN, ''));
      if (
        !isAtHand ||
        isOfAnother(page, mention, path) ||
        !isCalledOn(page, mention, subject, path, skills) ||
        (await namesSomethingElse(mention.term))
      )
        continue;
      const moved = await movedPath(comparison, path);
      const heir = calleeAt(moved?.name ?? '').find((one) => one.subject === subject);
      // An agent is called by the name that it declares, whatever its file's name.
      const texts = await readDocuments(codebase.tree, subject === 'agent' && heir ? [heir.path] : []);
      const declared = /^name: *["']?([\w-]+)/m.exec(texts.get(heir?.path ?? '') ?? '')?.[1];
      if (declared === mention.term) continue;
      // A moved skill can be called by its new folder's name only if it declares that name too.
      const isCallable =
        subject !== 'skill' ||
        codebase.graph.skills.some(({ file, name }) => file === heir?.path && name === heir.name);
      const plugin = pluginBefore(page, mention);
      const keepsPlugin = !plugin || !path.split('/').includes(plugin) || heir?.path.split('/').includes(plugin);
      const successor =
        moved && heir && isCallable && keepsPlugin ? { ...moved, name: declared ?? heir.name } : undefined;
      const citation = { ...mention, page, subject, paths: [path] };
      claims.push(!moved && leftTogether(path, comparison) ? point(citation) : rewrite(accuse(citation), successor));
    }
  }
  return claims;
};

/** Agents, commands or several skills that all left at once have mostly gone to a plugin, or to the user's own folder. */
function leftTogether(path: string, comparison: Comparison): boolean {
  const isSkill = (file: string): boolean => nameOf(file) === 'SKILL.md';
  const folder = parentOf(isSkill(path) ? parentOf(path) : path);
  return comparison.removed(folder) && (!isSkill(path) || comparison.goneUnder(folder).filter(isSkill).length > 1);
}

/** The agent has its own `/code-review` and the like, and `plugin:name` is not ours if our skill was in no plugin. */
function isOfAnother(page: Page, mention: TermMatch, path: string): boolean {
  const { left } = page.around(mention);
  const plugin = /^\.|^plugins\/[^/]+\/(?:skills|agents|commands)\//.test(path)
    ? pluginBefore(page, mention)
    : undefined;
  return left.endsWith('/') ? BUILT_IN.test(mention.term) : plugin !== undefined && !path.split('/').includes(plugin);
}

/** As a slash command, as "the x skill" or "the x agent", or marked as a name among such things. */
function isCalledOn(
  page: Page,
  mention: TermMatch,
  subject: Callee,
  path: string,
  skills: ReadonlySet<string>,
): boolean {
  const { left, right } = page.around(mention);
  const hasHyphen = mention.term.includes('-');
  const isPartOfLongerName = /^(?:[/:-]|`? (?:v\d|\d+\.\d)|\.\w)/.test(right) || /[\w@.}][/.-]$/.test(left);
  if (isPartOfLongerName || LIVES_ELSEWHERE.test(left + right)) return false;
  const [slash, plugin] = /(?:^|[\s`(*])\/(?:([\w-]+):)?$/.exec(left) ?? [];
  const isOfOurPlugin = plugin !== undefined && path.split('/').includes(plugin);
  if (slash) return subject !== 'agent' && (hasHyphen || isOfOurPlugin) && !/\b[A-Z]{3,6} \/$/.test(left);
  const isMarked = /(?:`|\*\*)(?:[\w-]+:)?$/.test(left) && /^(?:`|\*\*)/.test(right);
  if (subject === 'skill' && NAMES_A_SKILL.test(left)) return true;
  if (subject === 'agent' && NAMES_AN_AGENT.test(left)) return hasHyphen || left.includes('subagent_type');
  if (subject !== 'command' && /^[`*]* (?:sub-?)?(skill|agent)\b/.exec(right)?.[1] === subject)
    return hasHyphen || isMarked;
  if (!hasHyphen || !(isMarked || /[a-z]:$/.test(left))) return false;
  const passage = page.passageAt(mention.start);
  const context = [left, right, passage?.lead, passage?.headings.at(-1), passage?.header].join(' ');
  const isBesideSkill = subject === 'skill' && (left + right).split(/`|\*\*/).some((one) => skills.has(one));
  const isUnique = subject === 'skill' && isUniqueName(mention.term);
  return passage?.kind !== 'code' && (isBesideSkill || isUnique || SPEAKS_OF[subject].test(context));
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
    return holders?.some((one) => one.isProgram || isManifest(one.path)) ?? true;
  };
}
