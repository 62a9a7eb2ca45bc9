import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { simpleGit, type SimpleGit } from 'simple-git';
import { unique } from '../base/collections.js';
import { CannotRunError, messageOf } from '../base/errors.js';
import { redact } from '../base/escape.js';
import { readBlobs } from './blobs.js';
import { gitEnvironment, type GitSetting } from './git-environment.js';
import { git, gitOrEmpty } from './run-git.js';
import type { UpstreamAddress } from './upstream-address.js';
import { intoCache } from './upstream-cache.js';

/** How much comes along with an object that is asked for. */
const WITH = {
  commit: ['--depth=1', '--filter=tree:0'],
  tree: ['--filter=tree:0'],
  subtrees: ['--filter=blob:none'],
  blob: ['--filter=blob:none'],
};
export type ObjectKind = keyof typeof WITH;

const SILENCE_LIMIT_MS = 120_000;
/** This many fit on any platform's command line. More go to stdin, which git takes since 2.29. */
const MOST_ARGUMENTS = 500;
const LARGEST_LISTING = 256 * 1024 * 1024;
const OBJECT_ID = /^[0-9a-f]{40}$/;
/** A credential helper may need any other variable. These would only make git start an editor, or use another repository. */
const HELD_BACK =
  /^(?:editor|visual|pager|prefix|git_(?!ssl_|ssh|askpass$|proxy_|allow_protocol$|exec_path$|config_(?:parameters|global|system|nosystem|count|key_|value_)).*)$/i;
const HOW_TO_CONNECT =
  '^(credential\\.|http\\.|url\\.|ssh\\.|protocol\\..*allow$|core\\.(sshcommand|askpass|gitproxy)$)';

/** The settings for connecting that the clone has and a repository in the cache lacks: its own, and those of an `includeIf`. */
export async function settingsOfClone(root: string, cache: string): Promise<GitSetting[]> {
  const seenFrom = async (cwd: string): Promise<string[]> =>
    (await gitOrEmpty(cwd, ['config', '-z', '--get-regexp', HOW_TO_CONNECT])).split('\0').filter(Boolean);
  const [own, everywhere] = await Promise.all([seenFrom(root), seenFrom(cache)]);
  return own
    .filter((line) => !everywhere.includes(line))
    .map((line) => {
      const [key = '', ...value] = line.split('\n');
      return [key, value.length > 0 ? value.join('\n') : 'true'];
    });
}

/** One upstream's objects, fetched as they are asked for. Nothing is checked out, so nothing of it can run. */
export class UpstreamRemote {
  private refusesTreeFilter = false;

  constructor(
    /** The repository that has all that was fetched. */
    readonly cache: string,
    private readonly address: UpstreamAddress,
  ) {}

  /** The commit that a ref stands at now. */
  async tipOf(ref = 'HEAD'): Promise<string> {
    return this.fetch(WITH.commit, [ref], async (landing) => {
      const [oid = '', , what = ''] = readFileSync(join(landing, '.git', 'FETCH_HEAD'), 'utf8').split('\t');
      if (/^(?:branch|[^ ]*$)/.test(what.trim())) return oid;
      return (await git(landing, ['rev-parse', '--verify', `${oid}^{commit}`])).trim();
    });
  }

  /** Commits, trees or small blobs, whole. */
  async read(kind: ObjectKind, wanted: readonly string[]): Promise<Map<string, Buffer>> {
    const load = (oids: string[]): Promise<Map<string, Buffer>> =>
      readBlobs(this.cache, oids, LARGEST_LISTING, (bytes) => Buffer.from(bytes));
    const oids = validIds(wanted);
    const found = await load(oids);
    const missing = oids.filter((oid) => !found.has(oid));
    if (missing.length > 0) await this.fetch(WITH[kind], missing, () => undefined);
    return new Map([...found, ...(await load(missing))]);
  }

  /** Makes blobs readable in the cache. */
  async obtain(wanted: readonly string[]): Promise<void> {
    const oids = validIds(wanted);
    if (oids.length === 0) return;
    const answers = await git(this.cache, ['cat-file', '--batch-check'], { input: `${oids.join('\n')}\n` });
    const missing = answers.match(/^\w+(?= missing$)/gm) ?? [];
    if (missing.length > 0) await this.fetch(WITH.blob, missing, () => undefined);
  }

  /** A commit and its first parents, newest first, each with the second at which it was committed. */
  firstParents(commit: string, depth: number): Promise<{ commit: string; time: number }[]> {
    return this.fetch([`--depth=${depth}`, '--filter=tree:0'], validIds([commit]), async (landing) => {
      const lines = await git(landing, ['rev-list', '--first-parent', '--timestamp', commit, '--']);
      return [...lines.matchAll(/^(\d+) (\w+)$/gm)].map(([, time, oid = '']) => ({ commit: oid, time: Number(time) }));
    });
  }

  private async fetch<T>(options: string[], names: string[], then: (landing: string) => T | Promise<T>): Promise<T> {
    const filtered = this.refusesTreeFilter ? options.map((one) => one.replace('tree:0', 'blob:none')) : options;
    const isMany = names.length > MOST_ARGUMENTS;
    const quietly = ['--progress', '--no-tags', '--recurse-submodules=no', ...(isMany ? ['--stdin'] : [])];
    try {
      return await intoCache(this.cache, async (landing) => {
        const client = this.clientIn(landing, isMany ? `${names.join('\n')}\n` : undefined);
        await client.raw(['fetch', ...quietly, ...filtered, '--', 'origin', ...(isMany ? [] : names)]);
        return then(landing);
      });
    } catch (error) {
      const said = redact(messageOf(error), this.address.secrets);
      if (this.refusesTreeFilter || !/filter.*(?:not supported|tree)|tree filter/.test(said))
        throw new CannotRunError(said);
      this.refusesTreeFilter = true;
      return this.fetch(options, names, then);
    }
  }

  private clientIn(landing: string, input: string | undefined): SimpleGit {
    const { url, settings } = this.address;
    const inherited = Object.entries(gitEnvironment([...settings, ['remote.origin.url', url]]));
    const env = {
      ...Object.fromEntries(inherited.filter(([name]) => !HELD_BACK.test(name))),
      GIT_TERMINAL_PROMPT: '0',
      // A refusal is explained by git's English words for it.
      LANGUAGE: 'en',
    };
    return simpleGit({
      baseDir: landing,
      timeout: { block: SILENCE_LIMIT_MS },
      input: () => input,
      // All of these come from the user's environment and git's own settings, and none from a file of the repository.
      allowEnvironment: Object.keys(env),
      allowConfig: Object.entries(env).flatMap(([name, key]) => (/^git_config_key_/i.test(name) ? key : [])),
      unsafe: {
        allowUnsafeAskPass: true,
        allowUnsafeConfigEnvCount: true,
        allowUnsafeConfigPaths: true,
        allowUnsafeExec: true,
        allowUnsafeGitProxy: true,
        allowUnsafeSshCommand: true,
      },
    }).env(env);
  }
}

/** An id from the baseline is text like any other, and must not reach git as an option or a refspec. */
function validIds(oids: readonly string[]): string[] {
  return unique(oids).filter((oid) => OBJECT_ID.test(oid));
}
