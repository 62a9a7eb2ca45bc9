import { clip } from '../base/words.js';
import type { PackageManager } from '../graph/package-manager.js';
import type { Run } from './run-program.js';

export class PackFailure extends Error {
  constructor(
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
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

export function packFailureOf(manager: PackageManager, args: string[], { stdout, stderr, absent }: Run): PackFailure {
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
