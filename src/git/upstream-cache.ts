import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { isAbsolute, join, relative } from 'node:path';
import { once } from '../base/collections.js';
import { errorCode } from '../base/errors.js';

/**
 * The objects of upstreams, outside the work tree. Each upstream has a repository with packs alone: no address, no
 * refs and no credentials. A fetch fills an empty repository of its own, whose packs then move in. So commands that
 * run at once need no lock, and one that is killed leaves nothing half done.
 */

const DAY_MS = 24 * 60 * 60 * 1000;
/** What is still needed after that is fetched again. */
const KEPT_FOR_MS = { pack: 30 * DAY_MS, landing: DAY_MS };
const LANDING = 'fetch-';

const PLAIN = '[core]\nrepositoryformatversion = 0\n';
const FOR_FETCHING = `[core]
repositoryformatversion = 1
[extensions]
partialClone = origin
[remote "origin"]
promisor = true
[fetch]
unpackLimit = 1
writeCommitGraph = false
[gc]
auto = 0
[maintenance]
auto = false
[protocol]
version = 2
`;

const packsOf = (root: string): string => join(root, '.git', 'objects', 'pack');

/** What `git init` would make, less the hooks of any template. */
function layOut(root: string, config: string): string {
  mkdirSync(packsOf(root), { recursive: true, mode: 0o700 });
  mkdirSync(join(root, '.git', 'refs'), { recursive: true });
  writeFileSync(join(root, '.git', 'config'), config);
  writeFileSync(join(root, '.git', 'HEAD'), 'ref: refs/heads/main\n');
  return root;
}

const forThisRun = once(() => {
  const folder = mkdtempSync(join(tmpdir(), 'skillgate-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
});

/** The repository that keeps the objects of `url`. Where the usual place will not do, one that lasts for this run. */
export function openCache(url: string, workTree: string, home = usualHome()): string {
  const name = createHash('sha256').update(url).digest('hex').slice(0, 32);
  const fromWorkTree = relative(workTree, home);
  try {
    if (fromWorkTree.startsWith('..') || isAbsolute(fromWorkTree)) return prepare(join(home, 'skillgate'), name);
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
  }
  return prepare(forThisRun(), name);
}

function usualHome(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return [XDG_CACHE_HOME, LOCALAPPDATA].find((home) => home && isAbsolute(home)) ?? join(homedir(), '.cache');
}

function prepare(folder: string, name: string): string {
  const root = join(folder, 'upstreams', name);
  mkdirSync(root, { recursive: true, mode: 0o700 });
  const fresh = layOut(mkdtempSync(join(root, LANDING)), PLAIN);
  try {
    if (!existsSync(join(root, '.git', 'HEAD'))) renameSync(join(fresh, '.git'), join(root, '.git'));
  } catch (error) {
    // Another command may have been first.
    if (!existsSync(join(root, '.git', 'HEAD'))) throw error;
  } finally {
    rmSync(fresh, { recursive: true, force: true });
  }
  removeOld(root, (item) => item.startsWith(LANDING), KEPT_FOR_MS.landing);
  removeOld(packsOf(root), () => true, KEPT_FOR_MS.pack);
  return root;
}

function removeOld(folder: string, isMeant: (name: string) => boolean, age: number): void {
  for (const path of readdirSync(folder).flatMap((name) => (isMeant(name) ? join(folder, name) : []))) {
    const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - changed > age) rmSync(path, { recursive: true, force: true });
  }
}

/** Runs `fetch` in an empty repository, and keeps the packs that it brought. */
export async function intoCache<T>(root: string, fetch: (landing: string) => Promise<T>): Promise<T> {
  const landing = layOut(mkdtempSync(join(root, LANDING)), FOR_FETCHING);
  try {
    const result = await fetch(landing);
    const names = readdirSync(packsOf(landing));
    // git sees a pack once its index is there, so that goes last. A pack is named by its content.
    for (const name of ['.pack', '.idx'].flatMap((end) => names.filter((one) => one.endsWith(end))))
      if (!existsSync(join(packsOf(root), name))) renameSync(join(packsOf(landing), name), join(packsOf(root), name));
    return result;
  } finally {
    rmSync(landing, { recursive: true, force: true, maxRetries: 3 });
  }
}
