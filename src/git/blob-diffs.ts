import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { LIMITS } from '../base/limits.js';
import { onSignal } from '../base/signals.js';
import { sizesOfBlobs } from './blobs.js';
import { findUpwards } from './repository.js';
import { eachLine, git } from './run-git.js';

/**
 * Diffs any pairs of blobs in a few processes. git compares only trees in bulk, so the pairs are put in two made-up
 * trees. Those are written to a scratch folder, and the repository stays as it is.
 */

export interface BlobPair {
  before: string;
  /** None for a file that was deleted. */
  after?: string;
}

/** A changed line, without its sign, and the nearest line above it that is not indented. */
export interface PatchLine {
  text: string;
  under: string;
}

export interface Patch {
  removed: PatchLine[];
  added: PatchLine[];
}

const PATCH = ['--patch', '--unified=0', '--inter-hunk-context=0', '--text', '--no-ext-diff', '--no-textconv'];
const LONGEST_LINE = 2_000;
/** Fewer are done before another process has started. */
const LEAST_PAIRS_OF_PROCESS = 100;
const MOST_PROCESSES = 4;

/** Gives each pair that differs to `take`, in no set order. Returns those with a blob that is missing or huge. */
export async function diffBlobs<T extends BlobPair>(
  root: string,
  pairs: readonly T[],
  take: (pair: T, patch: Patch) => void,
): Promise<T[]> {
  if (pairs.length === 0) return [];
  const oids = pairs.flatMap(({ before, after = before }) => [before, after]);
  const [sizes, objects] = await Promise.all([
    sizesOfBlobs(root, oids),
    git(root, ['rev-parse', '--git-path', 'objects']),
  ]);
  const isReadable = ({ before, after = before }: T): boolean =>
    [before, after].every((oid) => (sizes.get(oid) ?? Infinity) <= LIMITS.normalised.bytes);
  const readable = pairs.filter(isReadable);
  const processes = Math.min(
    availableParallelism(),
    MOST_PROCESSES,
    Math.ceil(readable.length / LEAST_PAIRS_OF_PROCESS),
  );
  // Versions of one file stand together, and are stored as changes to each other, so each process gets a run of them.
  const share = Math.ceil(readable.length / processes);
  const shares = Array.from({ length: processes }, (_, at) => readable.slice(at * share, (at + 1) * share));

  const scratch = mkdtempSync(join(tmpdir(), 'skillgate-'));
  const remove = (): void => rmSync(scratch, { recursive: true, force: true });
  const stopListening = onSignal(remove);
  try {
    mkdirSync(join(scratch, 'info'));
    writeFileSync(join(scratch, 'info', 'alternates'), resolve(root, objects.trim()));
    await Promise.all(shares.map((some) => diffShare(root, { GIT_OBJECT_DIRECTORY: scratch }, some, take)));
  } finally {
    stopListening();
    remove();
  }
  return pairs.filter((pair) => !isReadable(pair));
}

async function diffShare<T extends BlobPair>(
  root: string,
  variables: NodeJS.ProcessEnv,
  pairs: readonly T[],
  take: (pair: T, patch: Patch) => void,
): Promise<void> {
  const nameOf = (at: number): string => String(at).padStart(String(pairs.length).length, '0');
  const treeOf = (side: keyof BlobPair): string =>
    `${pairs.map((pair, at) => (pair[side] ? `100644 blob ${pair[side]}\t${nameOf(at)}\n` : '')).join('')}\n`;
  const input = treeOf('before') + treeOf('after');
  const trees = (await git(root, ['mktree', '--batch', '--missing'], { input, variables })).trim().split('\n');

  let pair: T | undefined;
  let patch: Patch = { removed: [], added: [] };
  /** Undefined in the header of a file, whose lines start with a sign too. */
  let under: string | undefined;
  const readLine = (line: string): void => {
    const mark = line.charAt(0);
    if (mark === '@') under = line.slice(line.indexOf('@@', 2) + 3);
    else if (line.startsWith('diff ')) {
      if (pair) take(pair, patch);
      [pair, patch, under] = [pairs[Number(/\d+$/.exec(line)?.[0])], { removed: [], added: [] }, undefined];
    } else if (under !== undefined && (mark === '-' || mark === '+') && line.length < LONGEST_LINE) {
      const text = line.slice(1).trimEnd();
      (mark === '-' ? patch.removed : patch.added).push({ text, under });
      if (/^[A-Za-z]/.test(text)) under = text;
    }
  };
  // In a subfolder, git would look for that folder in the trees.
  const top = findUpwards(root, ['.git']) ?? root;
  await eachLine(top, ['diff-tree', ...PATCH, '--no-renames', '--no-color', ...trees], readLine, { variables });
  if (pair) take(pair, patch);
}
