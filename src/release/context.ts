import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import gte from 'semver/functions/gte.js';
import valid from 'semver/functions/valid.js';
import { once } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { redact } from '../base/escape.js';
import type { Manifest } from '../graph/manifest.js';
import type { Analysis } from '../staleness/analysis.js';
import { workspaceRootOf } from '../tarball/workspaces.js';
import { foldersAbove } from '../tree/paths.js';
import { Environments, readNpmrc } from './environment.js';
import { Programs } from './run-program.js';

export interface ContextOptions {
  packagesRegistry: string;
  packagesToken?: string;
  secrets?: string[];
  onProgress?: (line: string) => void;
}

/** What the steps of one release share: a scratch folder outside the work tree, credentials, and the log. */
export class ReleaseContext {
  readonly environments: Environments;
  readonly programs = new Programs();
  /** Of the npm on PATH, which does every upload. */
  readonly npmVersion = once(async (): Promise<string> => {
    const env = this.environments.forScripts();
    const { stdout, stderr } = await this.programs.run('npm', ['--version'], { cwd: this.newFolder(), env });
    const version = valid(stdout.trim());
    if (version) return version;
    throw new CannotRunError(`Cannot ask npm for its version: ${this.hide(stderr).trim().split('\n')[0]}.`);
  });

  constructor(
    readonly analysis: Analysis,
    readonly options: ContextOptions,
    private readonly scratch: string,
  ) {
    const npmrcs = analysis.graph.packages.map(({ manifest }) => this.npmrcFor(manifest));
    this.environments = new Environments(options.packagesToken, npmrcs, options.secrets ?? []);
  }

  async hasNpm(version: string): Promise<boolean> {
    return gte(await this.npmVersion(), version);
  }

  newFolder(): string {
    return mkdtempSync(join(this.scratch, 'step-'));
  }

  folderOf(dir: string): string {
    return join(this.analysis.tree.repository.root, dir);
  }

  /** The repository's npm settings for a package, nearest last. As in npm, a workspace member's own file is ignored. */
  npmrcFor(manifest: Manifest): string {
    const home = workspaceRootOf(manifest, this.analysis.graph.manifests)?.dir ?? manifest.dir;
    return [home, ...foldersAbove(home)]
      .reverse()
      .map((dir) => readNpmrc(join(this.folderOf(dir), '.npmrc')))
      .join('\n');
  }

  hide(text: string): string {
    return redact(text, this.environments.secrets);
  }

  say(text: string): void {
    for (const line of this.hide(text).split(/\r?\n/)) if (line.trim() !== '') this.options.onProgress?.(line);
  }
}
