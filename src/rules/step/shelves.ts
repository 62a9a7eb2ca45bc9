import { asRecord, remember } from '../../base/collections.js';
import { findLinkedSkills } from '../../graph/discover.js';
import type { Graph, Skill } from '../../graph/graph.js';
import { foldersAbove, nameOf, parentOf, relativeTo } from '../../tree/paths.js';
import type { Both, StepChange } from './tie.js';

/** A shelf is a folder of skills that a list or a mirror may cover: the nearest `skills/`, else the skill's parent. */

export interface Shelved {
  skill: Skill;
  /** Where it appears to be. Another folder than the skill's own when a link leads there. */
  dir: string;
}

export interface Shelf extends Both<ReadonlyMap<string, Shelved>> {
  folder: string;
  /** A skill came or went. */
  isChanged: boolean;
}

/** One skill alone does not show that a list was meant to hold them all. */
export const FEWEST_LISTED = 2;

const found = new WeakMap<StepChange, Shelf[]>();

/** Each shelf that both sides have, with its skills by their paths in it. None when no skill came or went. */
export function shelvesOf(change: StepChange): Shelf[] {
  return remember(found, change, () => {
    if (change.before.graph === change.now.graph) return [];
    const now = shelve(change.now);
    const shelves = [...shelve(change.before)].flatMap(([folder, before]): Shelf | [] => {
      const today = now.get(folder);
      if (!today) return [];
      const isChanged = today.size !== before.size || [...today.keys()].some((key) => !before.has(key));
      return { folder, before, now: today, isChanged };
    });
    return shelves.some(({ isChanged }) => isChanged) ? shelves : [];
  });
}

function shelve({ graph, tree: { files } }: StepChange['now']): Map<string, Map<string, Shelved>> {
  const shelves = new Map<string, Map<string, Shelved>>();
  const add = (skill: Skill | undefined, dir: string): void => {
    if (!skill || dir === '') return;
    const folder = foldersAbove(dir).find((above) => nameOf(above) === 'skills') ?? parentOf(dir);
    remember(shelves, folder, () => new Map()).set(relativeTo(folder, dir), { skill, dir });
  };
  for (const skill of graph.skills) add(skill, skill.dir);
  const links = files.paths.filter((path) => files.entries.get(path)?.kind === 'link');
  const byFile = skillsByFile(links.length > 0 ? graph : { skills: [] });
  for (const { file, realFile } of findLinkedSkills(files, links)) add(byFile.get(realFile ?? ''), parentOf(file));
  return shelves;
}

function skillsByFile({ skills }: Pick<Graph, 'skills'>): Map<string, Skill> {
  return new Map(skills.map((skill) => [skill.realFile, skill]));
}

/** The skills that a public list should have. */
export function listable(skills: ReadonlyMap<string, Shelved>): Shelved[] {
  return [...skills.values()].filter(({ skill }) => asRecord(skill.parsed.fields?.data.metadata).internal !== 'true');
}
