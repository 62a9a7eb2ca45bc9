import { groupBy } from '../base/collections.js';
import type { Fact, FileFacts } from '../code/facts.js';
import type { FileVersion } from './file-version.js';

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

/** With more, reading every function is quicker than searching it. */
const MOST_LINES_SEARCHED = 300;

/** How much a short function's length may change with its name. */
const SLACK = 100;

const keyOf = ({ kind, owner, name }: Fact): string => `${kind} ${isOfManifest(kind) ? '' : owner} ${name}`;
/** These stay the same facts when their package is renamed. */
const isOfManifest = (kind: Fact['kind']): boolean =>
  ['subpath', 'script', 'program', 'dependency', 'runtime', 'manager'].includes(kind);

/** `lines` are those that may have held a lost fact. Only the functions around them, and their possible successors, are read whole. */
export async function compareFacts(
  before: FileVersion,
  after: FileVersion,
  lines: readonly string[],
): Promise<FactChanges> {
  const isTouched = new Map<string, boolean>();
  const sizesOfGone: number[] = [];
  const had = await before.read((name, whole) => {
    const holdsLine = lines.length > MOST_LINES_SEARCHED || lines.some((line) => whole.includes(line));
    isTouched.set(name, holdsLine || (isTouched.get(name) ?? false));
    if (holdsLine && !after.holds(name)) sizesOfGone.push(whole.length);
    return holdsLine;
  });
  const mayBeRenamed = ({ length }: string): boolean =>
    sizesOfGone.some((size) => Math.abs(size - length) <= Math.max(size / 4, SLACK));
  const has = await after.read((name, whole) => isTouched.get(name) ?? mayBeRenamed(whole));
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
