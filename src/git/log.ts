import { groupBy, remember, unique } from '../base/collections.js';
import { type FileEvent, RAW, renamesIn, toEvent } from './file-events.js';
import type { Repository } from './repository.js';
import { eachLine } from './run-git.js';

export interface Commit {
  hash: string;
  /** The day that it was committed, as `2026-03-01`. */
  date: string;
  /** Its place in history. A commit has a lower one than its parents. */
  age: number;
  parents: string[];
}

/** With no paths and no renames asked for, git reads only trees, which is several times faster. */
const LOG = ['log', '--date-order', '--root', '--no-show-signature', '--no-follow', '--no-renames', ...RAW];

/** Every commit that HEAD reaches, and what each did to files. A merge has no events of its own. */
export class Log {
  /** Newest first. A rename is a deletion and an addition here. */
  readonly events: FileEvent[] = [];
  private readonly commits = new Map<string, Commit>();
  private readonly reached = new Map<Commit, Set<string>>();
  private readonly renames = new Map<string, FileEvent[]>();

  private constructor(private readonly repository: Repository) {}

  static async read(repository: Repository): Promise<Log> {
    const log = new Log(repository);
    let current = '';
    await eachLine(repository.root, [...LOG, '--format=%H %cI %P', 'HEAD', '--'], (line) => {
      if (line.startsWith(':')) return void log.events.push(toEvent(current, line));
      const [hash, time, ...parents] = line.split(' ');
      if (!hash || !time) return;
      log.commits.set((current = hash), { hash, date: time.slice(0, 10), age: log.commits.size, parents });
    });
    return log;
  }

  commitOf({ commit }: FileEvent): Commit {
    return this.commits.get(commit) as Commit;
  }

  /** Whether whoever made `later` had `commit` already. A commit includes itself. */
  includes(later: Commit, commit: Commit): boolean {
    if (commit.age < later.age) return false;
    const ancestors = remember(this.reached, later, () => {
      const hashes = new Set([later.hash]);
      for (const hash of hashes) for (const parent of this.commits.get(hash)?.parents ?? []) hashes.add(parent);
      return hashes;
    });
    return ancestors.has(commit.hash);
  }

  /** Finding renames is slow, so each commit is searched only when asked for, and once. */
  async renamesIn(commits: readonly string[]): Promise<FileEvent[]> {
    const unread = unique(commits).filter((commit) => !this.renames.has(commit));
    for (const [commit, found] of await renamesIn(this.repository, unread)) this.renames.set(commit, found);
    return unique(commits).flatMap((commit) => this.renames.get(commit) ?? []);
  }

  /** These events, with each deletion and addition that make a rename joined into one. */
  async withRenames(events: readonly FileEvent[]): Promise<FileEvent[]> {
    const keyOf = (commit: string, path: string): string => `${commit} ${path}`;
    const byStatus = groupBy(events, ({ status }) => status);
    const [added = [], deleted = []] = [byStatus.get('A'), byStatus.get('D')];
    const adding = new Set(added.map(({ commit }) => commit));
    const halves = new Set([...added, ...deleted].map(({ commit, to }) => keyOf(commit, to)));
    const joined = new Map<string, FileEvent[]>();
    for (const rename of await this.renamesIn(deleted.map(({ commit }) => commit).filter((one) => adding.has(one)))) {
      const [from, to] = [keyOf(rename.commit, rename.from), keyOf(rename.commit, rename.to)];
      if (halves.has(from) && halves.has(to)) joined.set(from, []).set(to, [rename]);
    }
    return events.flatMap((event) =>
      event.status === 'M' ? event : (joined.get(keyOf(event.commit, event.to)) ?? event),
    );
  }
}
