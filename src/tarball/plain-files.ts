import { readdirSync, readFileSync, type Dirent } from 'node:fs';
import { asText, isTextList } from '../base/collections.js';
import { childOf, foldersAbove, nameOf } from '../tree/paths.js';
import { binPaths } from './entry-points.js';
import { wordsOf } from './pattern-words.js';

/**
 * The packed files of a package whose `files` names plain paths, and then perhaps takes some back. It gives up
 * wherever one of npm's finer rules could apply. A property test holds it equal to npm-packlist, which
 * costs many times more.
 */
export function listPlainFiles(folder: string, manifest: Record<string, unknown>): string[] | undefined {
  try {
    return isTextList(manifest.files) ? new PlainWalk(folder, manifest.files).list(manifest) : undefined;
  } catch (error) {
    if (error instanceof NotPlain) return undefined;
    throw error;
  }
}

class NotPlain extends Error {}

function insist(condition: boolean): void {
  if (!condition) throw new NotPlain();
}

const PLAIN_PATH = /^(?!.*(?:^|\/)\.\.?(?:\/|$))[\w.@+-]+(?:\/[\w.@+-]+)*$/;
/** Plain names, `*` inside a name, and `**` for a whole one. */
const PLAIN_GLOB = /^(?!.*(?:^|\/)\.\.?(?:\/|$))(?!.*(?:[^/]\*\*|\*\*[^/]|\/\*$))[\w.*-]+(?:\/[\w.*-]+)*$/;
/** Names that npm treats specially at some depth. */
const SPECIAL_NAME =
  /^(?:cvs|node_modules|archived-packages|npm-debug\.log|config\.gypi|\.(?:git|svn|hg|npmrc|ds_store|npmignore|gitignore|lock-wscript))$|^\.(?:_|wafpickle)|\.(?:orig|swp)$|[*\\]|[^ -~]/i;
const LOCKFILE = /^(?:package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb)$/i;
const ALWAYS_PACKED = /^(?:package\.json|(?:readme|copying|licen[cs]e)(?:\..*[^~$])?)$/i;

/** Whether a pattern could match one of `paths`, which are in lower case. */
function mayMatch(pattern: string, paths: readonly string[]): boolean {
  const words = wordsOf(pattern);
  return paths.some((path) => words.every((word) => path.includes(word)));
}

class PlainWalk {
  /** Each entry by its path in lower case, since npm ignores case. */
  private readonly wanted = new Map<string, string>();
  private readonly leadingFolders = new Set<string>();
  /** Each with the entries that follow it, and win over it. */
  private readonly negations = new Map<string, string[]>();
  private readonly globs: string[] = [];
  private readonly listed: string[] = [];
  private readonly named = new Set<string>();

  constructor(
    private readonly root: string,
    entries: readonly string[],
  ) {
    for (const entry of entries) {
      const path = entry.replace(/^\.\/|\/$/g, '');
      if (entry.startsWith('!')) this.negations.set(entry.slice(1), []);
      else if (!PLAIN_PATH.test(path)) this.globs.push(entry);
      else {
        insist(!this.wanted.has(path.toLowerCase()));
        this.wanted.set(path.toLowerCase(), entry.replace(/^\.\//, ''));
        for (const later of this.negations.values()) later.push(path.toLowerCase());
        for (const folder of foldersAbove(path)) this.leadingFolders.add(folder.toLowerCase());
      }
    }
  }

  list({ main, browser, bin }: Record<string, unknown>): string[] {
    const tops = new Set(readdirSync(this.root).map((name) => name.toLowerCase()));
    const isInAbsentFolder = (path: string): boolean =>
      /^(?:\.\/)?\w[\w.-]*\/(?!.*\.\.)/.test(path) && !tops.has(/[^./][^/]*/.exec(path.toLowerCase())?.[0] ?? '');
    insist(this.globs.every(isInAbsentFolder));
    this.pick('');

    const kept = this.withoutNegated();
    const forced = [asText(main), asText(browser), ...binPaths(bin)].flatMap((path) => path ?? []);
    const isHarmless = (path: string): boolean =>
      isInAbsentFolder(path) ||
      (PLAIN_PATH.test(path.replace(/^\.\//, '')) &&
        (kept.includes(path.replace(/^\.\//, '')) ||
          !tops.has(/[^/]+/.exec(path.replace(/^\.\//, '').toLowerCase())?.[0] ?? '')));
    insist(forced.every(isHarmless));
    return kept;
  }

  private itemsIn(folder: string): Dirent[] {
    return readdirSync(`${this.root}/${folder}`, { withFileTypes: true });
  }

  /** Takes from a folder what the entries name. */
  private pick(folder: string): void {
    for (const item of this.itemsIn(folder)) {
      const path = childOf(folder, item.name);
      const entry = this.wanted.get(path.toLowerCase());
      const isWanted = entry !== undefined || (folder === '' && ALWAYS_PACKED.test(item.name));
      const leadsOn = this.leadingFolders.has(path.toLowerCase());
      // An entry with no slash also matches that name in any folder that npm enters.
      insist(
        folder === '' ||
          (!/^\.(?:git|npm)ignore$/.test(item.name) && (isWanted || !this.wanted.has(item.name.toLowerCase()))),
      );
      if (!isWanted && !leadsOn) continue;

      insist(
        !SPECIAL_NAME.test(item.name) &&
          !LOCKFILE.test(item.name) &&
          (item.isDirectory() || (item.isFile() && !leadsOn)),
      );
      if (item.isFile()) {
        insist(entry === undefined || entry === path);
        this.listed.push(path);
        this.named.add(item.name.toLowerCase());
      } else if (!isWanted) this.pick(path);
      else {
        insist(entry?.replace(/\/$/, '') === path && !ALWAYS_PACKED.test(path));
        this.takeAll(path);
      }
    }
  }

  private takeAll(folder: string): void {
    const start = this.listed.length;
    const ignoreFiles: string[] = [];
    for (const item of this.itemsIn(folder)) {
      const path = `${folder}/${item.name}`;
      const isIgnoreFile = item.isFile() && (item.name === '.gitignore' || item.name === '.npmignore');
      insist(isIgnoreFile ? !this.wanted.has(path.toLowerCase()) : !SPECIAL_NAME.test(item.name));
      insist(item.isFile() || !LOCKFILE.test(item.name));
      if (isIgnoreFile) ignoreFiles.push(path);
      else if (item.isDirectory()) this.takeAll(path);
      else if (item.isFile()) this.listed.push(path);
      if (item.isFile() && this.wanted.has(path.toLowerCase())) this.named.add(item.name.toLowerCase());
    }
    for (const file of ignoreFiles) {
      const below = this.listed.slice(start).map((path) => path.slice(folder.length).toLowerCase());
      const rules = readFileSync(`${this.root}/${file}`, 'utf8')
        .split('\n')
        .map((line) => line.trim());
      insist(
        rules.every((rule) => rule === '' || rule.startsWith('#') || (!rule.startsWith('!') && !mayMatch(rule, below))),
      );
    }
  }

  private withoutNegated(): string[] {
    let kept = this.listed;
    for (const [negation, later] of this.negations) {
      insist(!negation.startsWith('!'));
      if (
        !mayMatch(
          negation,
          kept.map((path) => path.toLowerCase()),
        )
      )
        continue;
      insist(PLAIN_GLOB.test(negation));
      const source = negation.replace(
        /\*\*\/|\*\*$|[*.]/g,
        (mark) => ({ '**/': '(?:[^/]+/)*', '**': '.+', '*': '[^/]*' })[mark] ?? '\\.',
      );
      insist(negation.split('*').length <= 7);
      const pattern = new RegExp(`${negation.includes('/') ? '^' : '(?:^|/)'}${source}(?:/|$)`, 'i');
      const isTakenBack = (path: string): boolean =>
        later.some((entry) => `/${path}/`.includes(`/${entry}/`) || (entry.includes('/') && pattern.test(entry)));
      // npm packs a file that is listed by name, and its namesakes, whatever follows.
      const isForced = (path: string): boolean => this.named.has(nameOf(path)) || isTakenBack(path);
      insist(!kept.some((path) => pattern.test(path) && isForced(path.toLowerCase())));
      kept = kept.filter((path) => !pattern.test(path));
    }
    return kept;
  }
}
