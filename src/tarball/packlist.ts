import { join } from 'node:path';
import packlist, { type IgnoreRule } from 'npm-packlist';
import { asText, remember } from '../base/collections.js';
import type { Manifest } from '../graph/manifest.js';
import { binPaths } from './entry-points.js';
import { wordsOf } from './pattern-words.js';
import { workspaceRootOf } from './workspaces.js';

const compiled = new Map<string, IgnoreRule>();

/** npm's own walker, with each rule compiled once, and not tried on a path that lacks its words. */
class QuickWalker extends packlist.Walker {
  override onReadIgnoreFile(file: string | symbol, data: string, then: () => void): void {
    const compile = (line: string): IgnoreRule => {
      super.onReadIgnoreFile(file, line, () => undefined);
      const [rule, words] = [this.ignoreRules[file]?.[0] as IgnoreRule, wordsOf(line)];
      const mayMatch = (path: string): boolean => words.every((word) => path.includes(word));
      const match = (path: string, partial?: boolean): boolean =>
        (partial === true || mayMatch(path.toLowerCase())) && rule.match(path, partial);
      return { negate: rule.negate, globParts: rule.globParts, match };
    };
    const lines = data
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => line !== '' && !line.startsWith('#'));
    this.ignoreRules[file] = lines.map((line) => remember(compiled, line, () => compile(line)));
    then();
  }

  override walker(entry: string, options: object, done: () => void): void {
    new QuickWalker(this.tree, this.walkerOpt(entry, options)).on('done', done).start();
  }

  /** The order is of no use here, and npm's is by locale, which is slow to load. */
  override sort(): number {
    return 0;
  }
}

/** What npm would pack, by npm's own library. It only reads: no script runs. */
export async function listWithNpmRules(
  root: string,
  manifest: Manifest,
  manifests: ReadonlyMap<string, Manifest>,
): Promise<string[]> {
  const path = join(root, manifest.dir);
  const { files, main, browser, bin } = manifest.data;
  const fields = { files, main: asText(main), browser: asText(browser), bin: binPaths(bin) };
  // A workspace member also obeys the ignore files between it and the workspace root.
  const workspace = workspaceRootOf(manifest, manifests);
  const options = workspace && { prefix: join(root, workspace.dir), workspaces: [path] };
  const tree = { path, package: fields, isProjectRoot: true, edgesOut: new Map<string, never>() };
  const listed = await new Promise<string[]>((resolve, reject) => {
    new QuickWalker(tree, { ...options, isPackage: true }).on('done', resolve).on('error', reject).start();
  });
  return listed.map((file) => file.replace(/^\.\//, ''));
}
