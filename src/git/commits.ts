import { remember } from '../base/collections.js';
import { gitClient } from './client.js';
import type { Repository } from './repository.js';

export interface Commit {
  hash: string;
  /** The day that it was committed, as `2026-03-01`. */
  date: string;
  /** Its place in history. A commit has a lower one than its parents. */
  age: number;
  parents: string[];
}

/** Every commit that HEAD reaches. */
export class Commits {
  private readonly reached = new Map<Commit, Set<string>>();

  private constructor(private readonly byHash: ReadonlyMap<string, Commit>) {}

  static async read(repository: Repository): Promise<Commits> {
    const format = { hash: '%H', parents: '%P', date: '%cI' };
    const { all } = await gitClient(repository).log({ format, '--date-order': null, '--no-show-signature': null });
    const toCommit = ({ hash, parents, date }: typeof format, age: number): Commit => ({
      hash,
      date: date.slice(0, 10),
      age,
      parents: parents.split(' '),
    });
    return new Commits(new Map(all.map(toCommit).map((commit) => [commit.hash, commit])));
  }

  get(hash: string): Commit | undefined {
    return this.byHash.get(hash);
  }

  /** Whether whoever made `later` had `commit` already. A commit includes itself. */
  includes(later: Commit, commit: Commit): boolean {
    if (commit.age < later.age) return false;
    const ancestors = remember(this.reached, later, () => {
      const hashes = new Set([later.hash]);
      for (const hash of hashes) for (const parent of this.byHash.get(hash)?.parents ?? []) hashes.add(parent);
      return hashes;
    });
    return ancestors.has(commit.hash);
  }
}
