import { remember } from '../base/collections.js';
import type { Skill } from './graph.js';

/**
 * Strongly connected components, each listed after every component that it points to.
 * Tarjan's algorithm with an explicit stack, because import chains can be deeper than the call stack.
 */
export function components<T>(nodes: Iterable<T>, targetsOf: (node: T) => readonly T[]): T[][] {
  interface Visit {
    node: T;
    targets: readonly T[];
    next: number;
    order: number;
    low: number;
    /** Its position among the nodes that have no component yet; -1 once it has one. */
    slot: number;
  }
  const visits = new Map<T, Visit>();
  const unassigned: Visit[] = [];
  const path: Visit[] = [];
  const result: T[][] = [];
  const enter = (node: T): void => {
    const visit = {
      node,
      targets: targetsOf(node),
      next: 0,
      order: visits.size,
      low: visits.size,
      slot: unassigned.length,
    };
    visits.set(node, visit);
    unassigned.push(visit);
    path.push(visit);
  };

  for (const start of nodes) {
    if (!visits.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const target = top.targets[top.next++];
      if (target !== undefined) {
        const seen = visits.get(target);
        if (!seen) enter(target);
        else if (seen.slot !== -1) top.low = Math.min(top.low, seen.order);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, top.low);
      if (top.low !== top.order) continue;
      const members = unassigned.splice(top.slot);
      for (const member of members) member.slot = -1;
      result.push(members.map(({ node }) => node));
    }
  }
  return result;
}

/** Every skill that reaches one of `targets`, with its next step on a shortest way there. */
export function dependentsOf(skills: readonly Skill[], targets: Iterable<Skill>): Map<Skill, Skill> {
  const nextStep = new Map<Skill, Skill>();
  const reached = new Set(targets);
  if (reached.size === 0) return nextStep;
  const importers = new Map<Skill, Skill[]>();
  for (const skill of skills) for (const { to } of skill.edges) remember(importers, to, () => []).push(skill);
  // A set's iterator also visits what is added on the way.
  for (const skill of reached) {
    for (const importer of importers.get(skill) ?? []) {
      if (!reached.has(importer)) nextStep.set(importer, skill);
      reached.add(importer);
    }
  }
  return nextStep;
}

/** For each of `wanted`, those of `targets` that it reaches, in the order of `targets`. */
export function reachedTargets(wanted: readonly Skill[], targets: readonly Skill[]): Map<Skill, Skill[]> {
  const position = new Map(targets.map((skill, index) => [skill, BigInt(index)]));
  const reach = new Map<Skill, bigint>();
  for (const component of components(wanted, (skill) => skill.edges.map(({ to }) => to))) {
    let bits = 0n;
    for (const skill of component) {
      const own = position.get(skill);
      if (own !== undefined) bits |= 1n << own;
      for (const { to } of skill.edges) bits |= reach.get(to) ?? 0n;
    }
    for (const skill of component) reach.set(skill, bits);
  }
  const toSkills = (bits: bigint): Skill[] => {
    const digits = bits.toString(2);
    return [...digits.matchAll(/1/g)].flatMap(({ index }) => targets[digits.length - 1 - index] ?? []).reverse();
  };
  return new Map(wanted.map((skill) => [skill, toSkills(reach.get(skill) ?? 0n)]));
}
