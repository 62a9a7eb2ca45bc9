import type { Skill } from '../graph/graph.js';
import type { BaseOption, RootOption } from '../model/options.js';
import { openCheckout, type PendingTrees } from '../tree/open.js';
import { type Base, loadBase } from './base.js';
import { type Head, loadHead } from './head.js';
import { assessSkills, type SkillState } from './status.js';

/** The head once it is judged: with its base, and the status of each skill. */
export interface Analysis extends Head {
  base?: Base;
  states: Map<Skill, SkillState>;
}

export async function analyse(trees: PendingTrees): Promise<Analysis> {
  const head = await loadHead(await trees.head, trees.base);
  const base = trees.base && (await loadBase(head, await trees.base));
  return { ...head, base, states: await assessSkills(head, base) };
}

export async function analyseWorkTree(options: RootOption & BaseOption): Promise<Analysis> {
  return analyse(await openCheckout(options));
}
