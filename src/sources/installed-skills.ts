import { asRecord, asText, isRecord, oncePerPair, unique } from '../base/collections.js';
import { parseJson } from '../base/json.js';
import { LIMITS } from '../base/limits.js';
import type { Graph, Skill } from '../graph/graph.js';
import { childOf } from '../tree/paths.js';
import { readTexts, type Text, type Tree } from '../tree/tree.js';
import { ownPrefixTest } from './own-names.js';

/** `skills-lock.json` lists what `npx skills add` installed beside it. */

const INSTALLED = /^(?:(.*)\/)?(?:\.[^/]+\/(?:[^/]+\/)?skills)\/([^/]+)\/|^()skills\/([^/]+)\//;

type SkillsLock = { entries: Record<string, unknown> } | { fault: string; line?: number };

/** The lock that would list a skill, and the name of its folder. */
function placeOf({ file }: Skill): { lock: string; name: string } | undefined {
  const [, home, inner, top, topName] = INSTALLED.exec(file) ?? [];
  const name = inner ?? topName;
  return name === undefined ? undefined : { lock: childOf(home ?? top ?? '', 'skills-lock.json'), name };
}

function parseLock(content: Text): SkillsLock {
  if ('code' in content)
    return { fault: content.code === 'limit_exceeded' ? `is over ${LIMITS.manifest.label}` : 'cannot be read' };
  const parsed = parseJson(content.text, content.encoding);
  if ('fault' in parsed) return { fault: `is not valid JSON: ${parsed.fault.reason}`, line: parsed.fault.line };
  const { skills } = asRecord(parsed.value);
  return isRecord(skills) ? { entries: skills } : { fault: 'has no `skills` object', line: 1 };
}

export const readLocks = oncePerPair(async (tree: Tree, graph: Graph): Promise<[string, SkillsLock][]> => {
  const paths = unique(graph.skills.flatMap((skill) => placeOf(skill)?.lock ?? []));
  const present = paths.filter((path) => tree.files.isFile(path));
  return [...(await readTexts(tree, present, LIMITS.manifest))].map(([path, content]) => [path, parseLock(content)]);
});

/** Tells whether a skill was installed from another repository. */
export const vendoredTest = oncePerPair(async (tree: Tree, graph: Graph): Promise<(skill: Skill) => boolean> => {
  const isOwnRepository = ownPrefixTest(tree.repository, graph);
  const installed = new Set<string>();
  for (const [path, lock] of await readLocks(tree, graph)) {
    for (const [name, entry] of Object.entries('entries' in lock ? lock.entries : {})) {
      const { source, sourceType } = asRecord(entry);
      if (sourceType !== 'local' && !(await isOwnRepository(asText(source) ?? ''))) installed.add(`${path}\0${name}`);
    }
  }
  return (skill) => {
    const place = installed.size > 0 && (!skill.package || skill.package.private) ? placeOf(skill) : undefined;
    return place !== undefined && [place.name, skill.name].some((name) => installed.has(`${place.lock}\0${name}`));
  };
});
