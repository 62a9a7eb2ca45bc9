import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { BASELINE_PATH, CONFIG_PATH } from '../model/well-known.js';
import { isGitInstalled } from './git-environment.js';
import { gitOrEmpty } from './run-git.js';

/** The folder that Skillgate treats as the repository root, and its place in git. */
export interface Repository {
  root: string;
  /** The top of the git work tree; undefined outside git, and where git is not installed. */
  top?: string;
  /** The path from the top to the root, with a final `/`; empty when they are the same. */
  prefix: string;
}

/** With no `root`, the repository that holds the current folder. */
export function locateRepository(root?: string): Repository {
  const start = resolve(root ?? '.');
  if (!statSync(start, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CannotRunError(`${quote(root ?? start)} is not a folder.`);
  }
  const folder = realpathSync(start);
  const top = findUpwards(folder, ['.git']);
  const chosen = root === undefined ? (top ?? findUpwards(folder, [CONFIG_PATH, BASELINE_PATH]) ?? folder) : folder;
  return {
    root: chosen,
    top: top !== undefined && isGitInstalled() ? top : undefined,
    prefix: prefixOf(top ?? chosen, chosen),
  };
}

export function prefixOf(top: string, root: string): string {
  const inner = relative(top, root).split(sep).join('/');
  return inner && `${inner}/`;
}

export function findUpwards(start: string, markers: string[]): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (markers.some((marker) => existsSync(join(folder, marker)))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

export async function commitOf({ root }: Repository, ref: string): Promise<string | undefined> {
  // A partial clone would fetch a commit that it lacks, with all of its history.
  const variables = { GIT_NO_LAZY_FETCH: '1' };
  const sha = ref.startsWith('-')
    ? ''
    : await gitOrEmpty(root, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`], { variables });
  return sha.trim() || undefined;
}

export async function mergeBase(repository: Repository, ref: string, head = 'HEAD'): Promise<string> {
  if (!repository.top)
    throw new CannotRunError(
      `Cannot compare with ${quote(ref)}: ${isGitInstalled() ? 'this is not a git repository' : 'git is not on PATH'}.`,
    );
  const sha = ref.startsWith('-') ? '' : (await gitOrEmpty(repository.root, ['merge-base', ref, head])).trim();
  if (sha) return sha;
  throw new CannotRunError(
    (await commitOf(repository, ref))
      ? `${quote(ref)} and HEAD share no commit here. In a shallow clone, run \`git fetch --unshallow\` first.`
      : `Unknown ref ${quote(ref)}. Fetch it first, or check its spelling.`,
  );
}

const DEFAULT_BRANCHES = [
  'refs/remotes/origin/HEAD',
  'refs/heads/main',
  'refs/heads/master',
  'refs/remotes/origin/main',
  'refs/remotes/origin/master',
];

/** The merge base with the default branch, else the last commit. Undefined when there is no commit. */
export async function defaultBase(repository: Repository): Promise<string | undefined> {
  if (!repository.top) return undefined;
  const refs = (await gitOrEmpty(repository.root, ['for-each-ref', '--format=%(refname)', ...DEFAULT_BRANCHES])).split(
    '\n',
  );
  const branch = DEFAULT_BRANCHES.find((ref) => refs.includes(ref));
  const shared = branch && (await gitOrEmpty(repository.root, ['merge-base', branch, 'HEAD'])).trim();
  return shared || commitOf(repository, 'HEAD');
}

/** Read from the commit itself, because a shallow clone hides parents from `rev-parse`. */
export async function parentsOf({ root }: Repository, commit: string): Promise<string[]> {
  const [headers = ''] = (await gitOrEmpty(root, ['cat-file', 'commit', commit])).split('\n\n');
  return headers.match(/(?<=^parent )\w+$/gm) ?? [];
}

export async function remoteUrls({ root, top }: Repository): Promise<string[]> {
  if (!top) return [];
  const lines = await gitOrEmpty(root, ['config', '--get-regexp', '^remote\\..*\\.url$']);
  return lines.match(/(?<= ).+$/gm) ?? [];
}

/** Those of `paths` that git ignores, as a file or as a folder. They need not exist. */
export async function ignoredPaths({ root, top }: Repository, paths: readonly string[]): Promise<Set<string>> {
  if (!top || paths.length === 0) return new Set();
  const chunks: Buffer[] = [];
  await gitOrEmpty(root, ['check-ignore', '--no-index', '--verbose', '-z', '--stdin'], {
    input: paths.map((path) => `./${path}\0./${path}/\0`).join(''),
    onData: (chunk) => chunks.push(chunk),
  });
  const [fields, ignored] = [Buffer.concat(chunks).toString().split('\0'), new Set<string>()];
  for (let at = 0; at + 3 < fields.length; at += 4) {
    const [, , pattern = '', path = ''] = fields.slice(at, at + 4);
    // git takes the nothing after a final slash for a name, which `*` matches, and a blank line that ends in CRLF.
    const isChance = path.endsWith('/') && /^\**\s*$/.test(pattern);
    if (!isChance && !pattern.startsWith('!')) ignored.add(path.slice(2).replace(/\/$/, ''));
  }
  return ignored;
}

/** Paths, from the top of the repository, that differ between two commits. */
export async function pathsBetween({ root }: Repository, from: string, to: string): Promise<Set<string>> {
  return new Set((await gitOrEmpty(root, ['diff-tree', '-r', '-z', '--name-only', from, to])).split('\0'));
}

export async function isShallow({ root }: Repository): Promise<boolean> {
  return (await gitOrEmpty(root, ['rev-parse', '--is-shallow-repository'])).startsWith('true');
}

/** `git commit -a` gives its hooks an index of their own, by a path from the top. */
export function indexVariables({ root, top = root }: Repository): NodeJS.ProcessEnv {
  const { GIT_INDEX_FILE: file } = process.env;
  return file ? { GIT_INDEX_FILE: resolve(top, file) } : {};
}
