import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { asRecord, asText, sortBy } from '../base/collections.js';
import { CannotRunError, messageOf } from '../base/errors.js';
import { clip, quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { hasScript, SCRIPTS_BEFORE_PACKING } from '../graph/manifest.js';
import { packageManagerOf, type PackageManager } from '../graph/package-manager.js';
import type { Problem } from '../model/problem.js';
import { buildRuntime, listsDist } from '../runtime/build-runtime.js';
import { createArchive } from '../tarball/archive.js';
import { readTarball, type Tarball } from '../tarball/read-tarball.js';
import type { ReleaseContext } from './context.js';
import type { Run } from './run-program.js';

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
    return await withRuntime(context, pkg, await packOrThrow(context, pkg));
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
    throw failureOf(manager, args, {
      ...result,
      stdout: context.hide(result.stdout),
      stderr: context.hide(result.stderr),
    });
  };

  // pnpm packs `publishConfig.directory` itself. The others are started there, and would miss the package's own scripts.
  const directory = manager === 'pnpm' ? undefined : asText(asRecord(pkg.manifest.data.publishConfig).directory);
  for (const script of directory ? SCRIPTS_BEFORE_PACKING : ['prepublishOnly']) {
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
  if (manager === 'npm')
    await call(cwd, 'pack', `--pack-destination=${destination}`, '--dry-run=false', '--loglevel=warn');
  else if (manager === 'pnpm') await call(cwd, 'pack', '--pack-destination', destination);
  else if (manager === 'bun') await call(cwd, 'pm', 'pack', '--destination', destination);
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

/** The time that npm gives each file that it packs. */
const NPM_TIME = new Date('1985-10-26T08:15:00Z');

/** Adds the runtime that `files` lists and the scripts did not make. It goes into the tarball alone, and never into the work tree. */
async function withRuntime(context: ReleaseContext, pkg: Package, packed: Tarball): Promise<Tarball> {
  const { analysis } = context;
  if (!listsDist(pkg) || pkg.skills.length === 0 || [...packed.files.keys()].some((path) => path.startsWith('dist/')))
    return packed;
  context.say(`Building the runtime of ${pkg.name}`);
  const runtime = await buildRuntime(analysis, pkg, { includeSources: analysis.config.includeSources });
  const files = [...(await packed.unpack(() => true)), ...runtime].map((file) => ({
    ...file,
    path: `package/${file.path}`,
  }));
  const path = join(context.newFolder(), 'package.tgz');
  writeFileSync(
    path,
    createArchive(
      sortBy(files, (file) => file.path),
      NPM_TIME,
    ),
  );
  return readTarball(path);
}

/** Echoed commands, stack frames, and where npm ran. */
const NOISE = /^(?:$|>|at .*:\d+:\d+\)?(?: \{)?$|npm (?:error|ERR!) (?:A complete log|path|workspace|location))/;
/** That a script failed, which says less than anything that the script printed. */
const TRAILER = /^npm (?:error|ERR!) (?:Lifecycle script|code \d|command )|ELIFECYCLE/;

function lastWordsOf(output: string): string {
  const lines = output.split('\n').flatMap((line) => (NOISE.test(line.trim()) ? [] : line.trim()));
  const own = lines.filter((line) => !TRAILER.test(line));
  return (own.length > 0 ? own : lines).slice(-4).join(' ').replace(/\.$/, '');
}

function failureOf(manager: PackageManager, args: string[], { stdout, stderr, absent }: Run): PackFailure {
  if (absent)
    return new PackFailure(
      stderr,
      `The repository uses ${manager}. Install it before this step, for example with \`corepack enable\`.`,
    );
  const cause = lastWordsOf(`${stdout}\n${stderr}`);
  const needsInstall = /WORKSPACE_PROTOCOL|lockfile|install state|state file|resolve workspace/i.test(stdout + stderr);
  const command = ['run', 'pm'].includes(args[0] ?? '') ? args.slice(0, 2).join(' ') : args[0];
  const fix = needsInstall
    ? `Run \`${manager} install\` before this step.`
    : `Run \`${manager} ${command}\` in the package's folder, and mend what it reports.`;
  return new PackFailure(`\`${manager} ${command}\` failed: ${clip(cause, 400)}`, fix);
}
