import { once } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import { isInFolders, skillFoldersOf } from '../graph/plugins.js';
import { RULES } from '../model/codes.js';
import { vendoredTest } from '../sources/installed-skills.js';
import type { Draft } from './draft.js';
import type { Side } from './side.js';

/** How much a fault in a skill matters, by whether anything loads it, and by whose it is. */

const LOADED_FOLDER = /^(?:skills\/|[^/]+$)|(?:^|\/)\.[^/]+\/(?:[^/]+\/)?skills\//;
/** As `skills/_template/` or `skills/_archived/old/`. No skill's name may start with `_`. */
const SET_ASIDE = /(?:^|\/)skills\/_/;
const TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__)\//;

/** A `SKILL.md` with no frontmatter beside a `package.json` of no convention describes the package to its contributors. */
export function isNotes({ primary, package: pkg, parsed }: Skill): boolean {
  return primary && pkg?.convention === 'plain' && parsed.problems.some(({ code }) => code === 'missing_frontmatter');
}

/** Gives a function that lowers a draft to the level that its skill deserves. */
export async function standingLevels(side: Side): Promise<(draft: Draft) => Draft> {
  const { tree, graph, plugins, records } = side;
  const pluginFolders = once(() => new Set(plugins.flatMap((plugin) => skillFoldersOf(plugin, tree.files))));
  const isVendored = await vendoredTest(tree, graph);
  const isKnownAsSkill = (skill: Skill): boolean =>
    records.some(({ file }) => file === skill.file) ||
    graph.skills.some(({ edges }) => edges.some(({ to }) => to === skill));
  const isLoaded = (skill: Skill): boolean => {
    const { package: pkg, file, parsed } = skill;
    const declaresSources =
      parsed.block !== undefined || parsed.sources.length > 0 || (!parsed.fields && /^\s*sources:/m.test(parsed.text));
    if (isNotes(skill)) return isKnownAsSkill(skill);
    return pkg !== undefined || declaresSources || LOADED_FOLDER.test(file) || isInFolders(skill, pluginFolders());
  };
  // A test's input may be faulty on purpose, and another skill's template has blanks to fill in.
  const folders = once(() => new Set(graph.skills.map(({ dir }) => dir)));
  const isSpecimen = (skill: Skill): boolean => {
    const owner = /^(.+)\/assets\/./.exec(skill.dir)?.[1];
    if (owner !== undefined && folders().has(owner)) return skill.package === undefined;
    return TEST_FOLDER.test(skill.dir) && !isLoaded(skill);
  };
  return (draft) => {
    const { skill, code, severity = RULES[code].severity } = draft;
    if (skill && isVendored(skill))
      return { ...draft, severity: 'notice', reviewed: true, cause: 'installed from elsewhere' };
    if (!skill || !['Document', 'Spec'].includes(RULES[code].area)) return draft;
    if (isSpecimen(skill)) return { ...draft, severity: 'notice', cause: 'nothing loads it' };
    const isNameSetAside = code === 'name_mismatch' && severity === 'warning' && SET_ASIDE.test(skill.dir);
    if (isLoaded(skill)) return isNameSetAside ? { ...draft, severity: 'notice' } : draft;
    // A template or a generator's input gets its folder when it is installed.
    if (code === 'name_mismatch') return { ...draft, severity: 'notice', cause: 'nothing loads it' };
    return { ...draft, severity: severity === 'error' ? 'warning' : severity, cause: 'nothing loads it' };
  };
}
