import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRunError, messageOf } from '../base/errors.js';
import { quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { hasScript, publishDirectoryOf } from '../graph/manifest.js';
import { packageManagerOf, type PackageManager } from '../graph/package-manager.js';
import type { Problem } from '../model/problem.js';
import { readTarball, type Tarball } from '../tarball/read-tarball.js';
import { withDistTag, withRuntime } from './amend.js';
import type { ReleaseContext } from './context.js';
import { PackFailure, packFailureOf } from './pack-failure.js';

interface Packer {
  /** The scripts that its `publish` runs and its `pack` does not, in their order. */
  before: string[];
  /** Those that its `pack` runs first. */
  during: string[];
  args: (folder: string) => string[];
}

const PACKERS: Record<PackageManager | 'yarn 1', Packer> = {
  npm: {
    before: ['prepublishOnly'],
    during: ['prepack', 'prepare'],
    args: (folder) => ['pack', `--pack-destination=${folder}`, '--dry-run=false', '--loglevel=warn'],
  },
  pnpm: {
    before: ['prepublishOnly', 'prepublish'],
    during: ['prepack', 'prepare'],
    args: (folder) => ['pack', '--pack-destination', folder],
  },
  bun: {
    before: ['prepublishOnly'],
    during: ['prepack', 'prepare'],
    args: (folder) => ['pm', 'pack', '--destination', folder],
  },
  'yarn 1': {
    before: ['prepublish', 'prepare', 'prepublishOnly'],
    during: ['prepack'],
    args: (folder) => ['pack', '--filename', join(folder, 'package.tgz')],
  },
  // Yarn itself skips `prepublishOnly`. A team that has one has been publishing with npm, and counts on it.
  yarn: {
    before: ['prepublish', 'prepublishOnly'],
    during: ['prepack'],
    args: (folder) => ['pack', '--out', join(folder, 'package.tgz')],
  },
};

/** Runs the scripts that come before a publish, packs into a scratch folder, and reads the file that was made. */
export async function pack(context: ReleaseContext, pkg: Package, distTag?: string): Promise<Tarball | Problem> {
  try {
    const packed = await withRuntime(context, pkg, await packOrThrow(context, pkg));
    return await withDistTag(context, packed, distTag);
  } catch (error) {
    if (error instanceof CannotRunError) throw error;
    const fix = error instanceof PackFailure ? error.fix : 'Check that the package packs by hand.';
    return {
      code: 'pack_failed',
      message: `${quote(pkg.name)} could not be packed: ${context.hide(messageOf(error))}.`,
      fix,
    };
  }
}

async function packOrThrow(context: ReleaseContext, pkg: Package): Promise<Tarball> {
  const home = context.folderOf(pkg.dir);
  const env = context.environments.forScripts();
  let { manager } = packageManagerOf(context.folderOf(''), context.analysis.graph, pkg.dir);
  // npm packs a Bun project well enough, unless it has `workspace:` ranges, and those have a finding of their own.
  if (manager === 'bun' && (await context.programs.run('bun', ['--version'], { cwd: home, env })).absent)
    manager = 'npm';
  const call = async (cwd: string, ...args: string[]): Promise<string> => {
    const result = await context.programs.run(manager, args, { cwd, env });
    if (result.ok) return result.stdout;
    context.say(`${result.stdout}\n${result.stderr}`);
    throw packFailureOf(manager, args, {
      ...result,
      stdout: context.hide(result.stdout),
      stderr: context.hide(result.stderr),
    });
  };

  const isYarn1 = manager === 'yarn' && (await call(home, '--version')).startsWith('1.');
  const { before, during, args } = PACKERS[isYarn1 ? 'yarn 1' : manager];
  // pnpm packs `publishConfig.directory` itself. The others are started there, and would miss the package's own scripts.
  const directory = manager === 'pnpm' ? undefined : publishDirectoryOf(pkg.manifest);
  for (const script of directory ? [...before, ...during] : before) {
    if (hasScript(pkg.manifest, script)) context.say(await call(home, 'run', script));
  }
  const cwd = join(home, directory ?? '');
  if (!existsSync(join(cwd, 'package.json'))) {
    throw new PackFailure(
      `\`publishConfig.directory\` has no \`package.json\``,
      'Build that folder first, in `prepublishOnly` or an earlier step.',
    );
  }

  const destination = context.newFolder();
  await call(cwd, ...args(destination));

  // The folder is the answer; what the programs print differs between their versions.
  const made = readdirSync(destination);
  if (made.length !== 1) throw new Error(`${manager} made ${made.length} files, and one was expected`);
  return readTarball(join(destination, made[0] ?? ''));
}
