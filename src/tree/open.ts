import { commitOf, locateRepository, mergeBase, type Repository } from '../git/repository.js';
import type { CheckOptions } from '../model/options.js';
import { openCommit, openCommitBeside, openIndex } from './commit-tree.js';
import type { Tree } from './tree.js';
import { openWorkTree } from './work-tree.js';

/** Trees that git is still listing. The caller can load code, or compile the head, in the meantime. */
export interface PendingTrees {
  head: Promise<Tree>;
  base?: Promise<Tree>;
  /** Whether to fetch the upstreams that sources name. */
  upstream?: boolean;
}

/** A failure surfaces when the tree is awaited, which may be after it happened. */
function inBackground(tree: Promise<Tree>): Promise<Tree> {
  tree.catch(() => undefined);
  return tree;
}

/** With no `head`, the work tree. */
export function openCommits(repository: Repository, { head, base }: { head?: string; base?: string }): PendingTrees {
  const tree = inBackground(head === undefined ? openWorkTree(repository) : openCommit(repository, head));
  return withBase(repository, tree, base, head === undefined);
}

function withBase(
  repository: Repository,
  head: Promise<Tree>,
  commit: string | undefined,
  isWorkTree: boolean,
): PendingTrees {
  if (commit === undefined) return { head };
  return {
    head,
    base: inBackground(isWorkTree ? openCommitBeside(repository, commit, head) : openCommit(repository, commit)),
  };
}

export type CheckoutOptions = Pick<CheckOptions, 'root' | 'base' | 'staged' | 'upstream'>;

/** `fallback` finds the base when none is given. */
export async function openCheckout(
  { root, base, staged, upstream }: CheckoutOptions,
  fallback?: (repository: Repository) => Promise<string | undefined>,
): Promise<PendingTrees> {
  const repository = locateRepository(root);
  const pending =
    base === undefined ? (staged ? commitOf(repository, 'HEAD') : fallback?.(repository)) : mergeBase(repository, base);
  const head = inBackground(staged ? openIndex(repository) : openWorkTree(repository));
  return { ...withBase(repository, head, await pending, !staged), upstream };
}
