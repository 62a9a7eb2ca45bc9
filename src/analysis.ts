import type { Skill } from './graph/types.js';
import type { BaseOption, RootOption } from './options.js';
import { loadProject, type Project } from './project.js';
import { type Base, loadBase } from './staleness/base.js';
import { assessSkills, type SkillState } from './staleness/status.js';
import { openCheckout, type PendingTrees } from './tree/open.js';

/** A project with the status of each skill: all that the rules and the renderers read. */
export interface Analysis extends Project {
  base?: Base;
  states: Map<Skill, SkillState>;
}

export async function analyse(trees: PendingTrees): Promise<Analysis> {
  const project = await loadProject(await trees.head, trees.base);
  const base = trees.base && (await loadBase(project, await trees.base));
  return { ...project, base, states: await assessSkills(project, base) };
}

export async function analyseWorkTree(options: RootOption & BaseOption): Promise<Analysis> {
  return analyse(await openCheckout(options));
}
