import { asRecord, asText, once, unique } from '../base/collections.js';
import { parseJson } from '../base/json.js';
import { LIMITS } from '../base/limits.js';
import type { Graph, Skill } from '../graph/graph.js';
import { isInFolders, skillFoldersOf } from '../graph/plugins.js';
import { RULES } from '../model/codes.js';
import { ownPrefixTest } from '../sources/own-names.js';
import { childOf } from '../tree/paths.js';
import { readTexts, type Tree } from '../tree/tree.js';
import type { Draft } from './draft.js';
import type { Side } from './side.js';

/** How much a fault in a skill matters, by whether anything loads it, and by whose it is. */

const LOADED_FOLDER = /^(?:skills\/|[^/]+$)|(?:^|\/)\.[^/]+\/(?:[^/]+\/)?skills\//;
const INSTALLED = /^(?:(.*)\/)?(?:\.[^/]+\/(?:[^/]+\/)?skills)\/([^/]+)\/|^()skills\/([^/]+)\//;

/** A `SKILL.md` with no frontmatter beside a `package.json` of no convention describes the package to its contributors. */
export function isNotes({ primary, package: pkg, parsed }: Skill): boolean {
  return primary && pkg?.convention === 'plain' && parsed.problems.some(({ code }) => code === 'missing_frontmatter');
}

/** Gives a function that lowers a draft to the level that its skill deserves. */
export async function standingLevels({ tree, graph, plugins, records }: Side): Promise<(draft: Draft) => Draft> {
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
  return (draft) => {
    const { skill, code, severity = RULES[code].severity } = draft;
    if (skill && isVendored(skill))
      return { ...draft, severity: 'notice', reviewed: true, cause: 'installed from elsewhere' };
    if (!skill || !['Document', 'Spec'].includes(RULES[code].area) || isLoaded(skill)) return draft;
    return { ...draft, severity: severity === 'error' ? 'warning' : severity, cause: 'nothing loads it' };
  };
}

/** `skills-lock.json` lists what `npx skills add` installed beside it. */
async function vendoredTest(tree: Tree, graph: Graph): Promise<(skill: Skill) => boolean> {
  const entryOf = ({ file }: Skill): { lock: string; name: string } | undefined => {
    const [, home, name, top, topName] = INSTALLED.exec(file) ?? [];
    return (name ?? topName) === undefined
      ? undefined
      : { lock: childOf(home ?? top ?? '', 'skills-lock.json'), name: name ?? topName ?? '' };
  };
  const locks = unique(graph.skills.flatMap((skill) => entryOf(skill)?.lock ?? []));
  const isOwnRepository = ownPrefixTest(tree.repository, graph);
  const installed = new Set<string>();
  for (const [lock, content] of await readTexts(
    tree,
    locks.filter((path) => tree.files.isFile(path)),
    LIMITS.manifest,
  )) {
    const parsed = parseJson('code' in content ? '' : content.text);
    for (const [name, entry] of Object.entries(asRecord('value' in parsed && asRecord(parsed.value).skills))) {
      const { source, sourceType } = asRecord(entry);
      if (sourceType !== 'local' && !(await isOwnRepository(asText(source) ?? ''))) installed.add(`${lock}\0${name}`);
    }
  }
  return (skill) => {
    const place = installed.size > 0 && (!skill.package || skill.package.private) ? entryOf(skill) : undefined;
    return place !== undefined && [place.name, skill.name].some((name) => installed.has(`${place.lock}\0${name}`));
  };
}
