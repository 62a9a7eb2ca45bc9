import { groupBy, unique } from '../base/collections.js';
import { hasWord } from '../base/word-search.js';
import type { Fact, FileFacts } from '../code/facts.js';
import type { FileVersion } from './file-version.js';
import type { PlacedHint } from './hint.js';
import { METHOD_OF_GO } from './line-hints.js';
import type { CodeBlock, Keeps } from './outline.js';

/** What became of the facts of one file. */
export interface FactChanges {
  before: FileVersion;
  /** The file today, wherever it moved. Empty when it was deleted. */
  after: FileVersion;
  had: FileFacts;
  has: FileFacts;
  lost: Fact[];
  gained: Fact[];
  /** The same fact on both sides, with another value. */
  altered: { was: Fact; now: Fact }[];
}

/** With more hints, parsing every block is quicker than searching the blocks for each hint. */
const MOST_HINTS_SEARCHED = 300;

/** A renamed block's length may differ by this many characters, or by this share of it if that is more. */
const SLACK = { characters: 100, share: 1 / 4 };

/** These hints are settled without the body of any function. */
const SEEN_IN_HEADS: PlacedHint['of'][] = ['call', 'keyword', 'member', 'export'];

/** A word, which is `\0` here, as a type declares a member: first on its line, or in quotes, as in `json:"id"`. */
const AS_MEMBER = /\n[ \t]+(?:\w+ ){0,3}["']?\0|"\0[",]/;

const keyOf = ({ kind, owner, name }: Fact): string => `${kind} ${isOfManifest(kind) ? '' : owner} ${name}`;
/** These stay the same facts when their package is renamed. */
const isOfManifest = (kind: Fact['kind']): boolean =>
  ['subpath', 'script', 'program', 'dependency', 'runtime', 'manager'].includes(kind);

/** Which blocks to read on both sides: those that gave a hint, types that may now hold its word, and possible successors. */
function blocksAtStake(before: FileVersion, after: FileVersion, hints: readonly PlacedHint[]): Keeps {
  if (hints.length > MOST_HINTS_SEARCHED) return () => true;
  const members = hints.filter(({ of }) => of === 'member');
  const touchedBy = (some: readonly PlacedHint[]): CodeBlock[] => {
    // A short line such as `id: string` stands in many blocks, and a member's hint says which one it is of.
    const owners = new Set(some.map(({ owner }) => owner));
    const lines = unique(
      some.flatMap(({ of, line, owner }) =>
        owner === undefined || of === 'call' || METHOD_OF_GO.test(line) ? line : [],
      ),
    );
    const isTouched = (block: CodeBlock): boolean =>
      owners.has(block.name) || lines.some((line) => before.textOf(block).includes(line));
    return before.blocks().filter(isTouched);
  };
  const touched = touchedBy(hints);
  const inBodies = hints.filter(({ of }) => !SEEN_IN_HEADS.includes(of));
  const sizeOf = ({ start, end }: CodeBlock): number => end - start;
  const sizesOfGone = touched.filter(({ name }) => !after.holds(name)).map(sizeOf);
  const earlier = new Set(before.blocks().map(({ name }) => name));
  const mayBeRenamed = (block: CodeBlock): boolean =>
    !earlier.has(block.name) &&
    sizesOfGone.some((size) => Math.abs(size - sizeOf(block)) <= Math.max(size * SLACK.share, SLACK.characters));
  const holdsAtStake = (block: CodeBlock): boolean =>
    block.body
      ? false
      : members.some(({ word }) => hasWord(after.textOf(block), word, AS_MEMBER)) || block.inner.some(mayBeRenamed);
  const names = new Set(
    [...touched, ...after.blocks().filter((one) => mayBeRenamed(one) || holdsAtStake(one))].map(({ name }) => name),
  );
  const whole = new Set(
    inBodies.length > 0 ? [...touchedBy(inBodies), ...after.blocks().filter(mayBeRenamed)].map(({ name }) => name) : [],
  );
  return ({ name }) => names.has(name) && (whole.has(name) || 'head');
}

export async function compareFacts(
  before: FileVersion,
  after: FileVersion,
  hints: readonly PlacedHint[],
): Promise<FactChanges> {
  const keeps = blocksAtStake(before, after, hints);
  const [had, has] = [await before.read(keeps), await after.read(keeps)];
  const [old, fresh] = [groupBy(had.facts, keyOf), groupBy(has.facts, keyOf)];
  const altered = [...old].flatMap(([key, [was, twin]]) => {
    const [now, rival] = fresh.get(key) ?? [];
    const isOneFact = was && now && !twin && !rival;
    return isOneFact && was.value !== undefined && now.value !== undefined && was.value !== now.value
      ? { was, now }
      : [];
  });
  return {
    before,
    after,
    had,
    has,
    lost: had.facts.filter((fact) => !fresh.has(keyOf(fact))),
    gained: has.facts.filter((fact) => !old.has(keyOf(fact))),
    altered,
  };
}

/** A fact that a file lost. */
export interface LostFact {
  fact: Fact;
  file: FactChanges;
}

export function lostFacts(files: readonly FactChanges[], ...kinds: Fact['kind'][]): LostFact[] {
  return files.flatMap((file) => file.lost.filter(({ kind }) => kinds.includes(kind)).map((fact) => ({ fact, file })));
}

/** The file takes something from a package that it did not before, so what it lost may have moved there. */
export function gainedPackage({ had, has, after }: FactChanges): boolean {
  // Elsewhere, a package cannot be told from the standard library by its name.
  if (!/\.[cm]?[jt]sx?$/.test(after.path)) return false;
  const isPackage = (module: string): boolean => /^(?!node:)@?[a-z][\w.-]*(?:\/|$)/.test(module);
  return has.imports.some(({ module }) => isPackage(module) && !had.imports.some((old) => old.module === module));
}
