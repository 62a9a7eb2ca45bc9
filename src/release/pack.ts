import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { asRecord, asText } from '../base/collections.js';
import { messageOf } from '../base/errors.js';
import { clip, quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import type { Problem } from '../model/problem.js';
import { readTarball, type Tarball } from '../tarball/read-tarball.js';
import { foldersAbove } from '../tree/paths.js';
import { ReleaseContext } from './context.js';
import { type Run, run } from './run-program.js';

export type PackageManager = 'npm' | 'pnpm' | 'yarn';

const MARKERS: [file: string, manager: PackageManager][] = [
  ['pnpm-workspace.yaml', 'pnpm'],
  ['pnpm-lock.yaml', 'pnpm'],
  ['package-lock.json', 'npm'],
  ['yarn.lock', 'yarn'],
  ['.yarnrc.yml', 'yarn'],
];

export const SCRIPTS_BEFORE_PACKING = ['prepublishOnly', 'prepack', 'prepare'];

/** By the nearest `packageManager` field or lockfile. */
export function packageManagerOf(context: ReleaseContext, { dir }: Package): PackageManager {
  for (const folder of [dir, ...foldersAbove(dir)]) {
    const declared = asText(context.analysis.graph.manifests.get(folder)?.data.packageManager)?.split('@')[0];
    if (declared === 'npm' || declared === 'pnpm' || declared === 'yarn') return declared;
    const marker = MARKERS.find(([file]) => existsSync(join(context.folderOf(folder), file)));
    if (marker) return marker[1];
  }
  return 'npm';
}

export function hasScript({ manifest }: Package, name: string): boolean {
  return asText(asRecord(manifest.data.scripts)[name]) !== undefined;
}

class PackFailure extends Error {
  constructor(
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
}

/** Runs `prepublishOnly`, packs into a scratch folder, and reads the file that was made. */
export async function pack(context: ReleaseContext, pkg: Package): Promise<Tarball | Problem> {
  try {
    return await packOrThrow(context, pkg);
  } catch (error) {
    const fix = error instanceof PackFailure ? error.fix : 'Check that the package packs by hand.';
    return {
      code: 'pack_failed',
      message: `${quote(pkg.name)} could not be packed: ${context.hide(messageOf(error))}.`,
      fix,
    };
  }
}

async function packOrThrow(context: ReleaseContext, pkg: Package): Promise<Tarball> {
  const manager = packageManagerOf(context, pkg);
  const home = context.folderOf(pkg.dir);
  const env = context.environments.forScripts();
  const call = async (cwd: string, ...args: string[]): Promise<string> => {
    const result = await run(manager, args, { cwd, env });
    if (result.ok) return result.stdout;
    context.say(`${result.stdout}\n${result.stderr}`);
    throw failureOf(manager, args, {
      ...result,
      stdout: context.hide(result.stdout),
      stderr: context.hide(result.stderr),
    });
  };

  // pnpm packs `publishConfig.directory` itself. The others are started there, and would miss the package's own scripts.
  const directory = manager === 'pnpm' ? undefined : asText(asRecord(pkg.manifest.data.publishConfig).directory);
  for (const script of directory ? SCRIPTS_BEFORE_PACKING : ['prepublishOnly']) {
    if (hasScript(pkg, script)) context.say(await call(home, 'run', script));
  }
  const cwd = join(home, directory ?? '');
  if (!existsSync(join(cwd, 'package.json'))) {
    throw new PackFailure(
      `\`publishConfig.directory\` has no \`package.json\``,
      'Build that folder first, in `prepublishOnly` or an earlier step.',
    );
  }

  const destination = context.newFolder();
  if (manager === 'npm')
    await call(cwd, 'pack', `--pack-destination=${destination}`, '--dry-run=false', '--loglevel=warn');
  else if (manager === 'pnpm') await call(cwd, 'pack', '--pack-destination', destination);
  else
    await call(
      cwd,
      'pack',
      (await call(cwd, '--version')).startsWith('1.') ? '--filename' : '--out',
      join(destination, 'package.tgz'),
    );

  // The folder is the answer; what the programs print differs between their versions.
  const made = readdirSync(destination);
  if (made.length !== 1) throw new Error(`${manager} made ${made.length} files, and one was expected`);
  return readTarball(join(destination, made[0] ?? ''));
}

function failureOf(manager: PackageManager, args: string[], { stdout, stderr, absent }: Run): PackFailure {
  if (absent)
    return new PackFailure(
      stderr,
      `The repository uses ${manager}. Install it before this step, for example with \`corepack enable\`.`,
    );
  const lines = `${stdout}\n${stderr}`.split('\n').map((line) => line.trim());
  const cause = lines
    .filter((line) => line !== '' && !/^(?:>|npm (?:error|ERR!) (?:A complete log|path|workspace|location))/.test(line))
    .slice(-4)
    .join(' ');
  const needsInstall = /WORKSPACE_PROTOCOL|lockfile|install state|state file/i.test(stdout + stderr);
  const command = args[0] === 'run' ? args.join(' ') : args[0];
  const fix = needsInstall
    ? `Run \`${manager} install\` before this step.`
    : `Run \`${manager} ${command}\` in the package's folder, and mend what it reports.`;
  return new PackFailure(`\`${manager} ${command}\` failed: ${clip(cause, 400)}`, fix);
}
