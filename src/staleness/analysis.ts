import { defaultBase } from '../git/repository.js';
import type { Skill } from '../graph/graph.js';
import { type CheckoutOptions, openCheckout, type PendingTrees } from '../tree/open.js';
import { type Base, loadBase } from './base.js';
import { type DroppedSource, findDropped } from './dropped.js';
import { type Head, loadHead } from './head.js';
import { assessSkills, type SkillState } from './status.js';

/** The head once it is judged: with its base, and the status of each skill. */
export interface Analysis extends Head {
  base?: Base;
  states: Map<Skill, SkillState>;
  dropped: DroppedSource[];
}

export async function analyse(trees: PendingTrees, isImplied = false): Promise<Analysis> {
  const head = await loadHead(await trees.head, trees);
  const base = trees.base && { ...(await loadBase(head, await trees.base)), isImplied };
  const states = await assessSkills(head, base);
  return { ...head, base, states, dropped: base ? await findDropped(head, base, states) : [] };
}

export async function analyseWorkTree(options: CheckoutOptions): Promise<Analysis> {
  return analyse(await openCheckout(options));
}

/** For commands that write. With no base given, they compare with where the branch left the default one. */
export async function analyseBranch(options: CheckoutOptions): Promise<Analysis> {
  return analyse(await openCheckout(options, defaultBase), true);
}
