import type { Skill } from '../../graph/graph.js';
import type { Base } from '../../staleness/base.js';
import type { Draft } from '../draft.js';
import type { Side } from '../side.js';

export type Moment = 'before' | 'now';

/** One value for the base, and one for the head. */
export type Both<T> = Record<Moment, T>;

/**
 * Things that belong together, such as two copies or a list and its skills. It gives what is amiss between
 * them at a moment: an empty list when they are whole, and undefined when they are not there to be judged.
 */
export type Tie = (moment: Moment) => Draft[] | undefined;

export interface StepChange extends Both<Pick<Side, 'tree' | 'graph'>>, Pick<Side, 'config' | 'plugins'> {
  touched: Base['touched'];
  /** For a skill of the base, its self at the head. */
  successors: ReadonlyMap<Skill, Skill>;
}

/** Finds the ties of one kind that a change may have broken, and reads what it takes to judge them. */
export type TieFinder = (change: StepChange) => Tie[] | Promise<Tie[]>;

export async function atBoth<T>(read: (moment: Moment) => T | Promise<T>): Promise<Both<T>> {
  return { before: await read('before'), now: await read('now') };
}

/** What is amiss now in the ties that were whole at the base. */
export function newlyBroken(ties: readonly Tie[]): Draft[] {
  return ties.flatMap((tie) => {
    const faults = tie('now') ?? [];
    return faults.length > 0 && tie('before')?.length === 0 ? faults : [];
  });
}
