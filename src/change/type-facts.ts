import { groupBy, oncePerPair, remember } from '../base/collections.js';
import type { Fact, FileFacts } from '../code/facts.js';
import type { LostFact } from './fact-changes.js';

/** The members and the parents of a file's types. */

const indexes = new WeakMap<FileFacts, Map<string, Fact[]>>();
export const membersOf = (file: FileFacts, owner: string): Fact[] =>
  remember(indexes, file, () =>
    groupBy(
      file.facts.filter(({ kind }) => kind === 'member'),
      (fact) => fact.owner,
    ),
  ).get(owner) ?? [];
const namesOf = oncePerPair(
  (file: FileFacts, owner: string) => new Set(membersOf(file, owner).map(({ name }) => name)),
);
export const hasMember = (file: FileFacts, owner: string, name: string): boolean => namesOf(file, owner).has(name);

const declarations = new WeakMap<FileFacts, Map<string, Fact[]>>();

/** The declarations of an owner's first name, `Config` in `Config.retry`: a tool, or a type, perhaps in parts. */
export function declarationsOf(file: FileFacts, owner: string): Fact[] {
  const isOwner = ({ kind }: Fact): boolean => kind === 'definition' || kind === 'tool';
  const byName = remember(declarations, file, () => groupBy(file.facts.filter(isOwner), ({ name }) => name));
  return byName.get(owner.split('.')[0] ?? '') ?? [];
}

export const parentsOf = (file: FileFacts, owner: string): string[] =>
  declarationsOf(file, owner).flatMap(({ types = [] }) => types);

export const isVariantOfRust = ({ fact, file }: LostFact): boolean =>
  file.before.path.endsWith('.rs') && /^[A-Z]/.test(fact.name);

/** The types from which a member's owner takes members, and did not before. */
export function gainedParents(lost: LostFact): string[] {
  const [{ kind, owner }, { had, has }] = [lost.fact, lost.file];
  // No trait gives an enum a variant.
  return kind === 'member' && !isVariantOfRust(lost)
    ? parentsOf(has, owner).filter((parent) => !parentsOf(had, owner).includes(parent))
    : [];
}
