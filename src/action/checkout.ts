import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { configureGit, isGitInstalled } from '../git/git-environment.js';
import { commitOf, locateRepository, prefixOf, type Repository } from '../git/repository.js';
import { writeAtomically } from '../tree/write.js';

/** Where there is nothing to read, nothing is found wrong, and that must not pass for a verdict. */
export async function requireCheckout(workspace: string, locate: () => Repository): Promise<void> {
  const nothing = new CannotRunError('Nothing is checked out. Add a step with actions/checkout before this one.');
  const names = existsSync(workspace) ? readdirSync(workspace) : [];
  if (names.length === 0) throw nothing;

  const repository = locate();
  // A sparse checkout may have no files, and a checkout that failed has a `.git` with no commit.
  if (repository.top && (await commitOf(repository, 'HEAD'))) return;
  const { root } = repository;
  const inner = readdirSync(root).find((name) => existsSync(join(root, name, '.git')));
  if (inner !== undefined && !existsSync(join(root, '.git')))
    throw new CannotRunError(
      `Nothing is checked out here, and actions/checkout has put a repository in ${quote(inner)}. Set \`working-directory\` to it.`,
    );
  // Only a job with no git, or a very old one, gets an archive. Any other files were left by other steps.
  const isArchive = isGitInstalled() ? holdsSkill(root) : names.some((name) => name !== '.git');
  if (!isArchive) throw nothing;
}

function holdsSkill(folder: string): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((item) =>
    item.isDirectory() ? item.name !== 'node_modules' && holdsSkill(join(folder, item.name)) : item.name === 'SKILL.md',
  );
}

/** Finds what actions/checkout left, and lets git read it. With no git, it leaves an archive and no `.git`. */
export function locateCheckout(workspace: string, workingDirectory: string): Repository {
  const repository = locateRepository(resolve(workspace, workingDirectory));
  if (repository.top) {
    trust(repository.top);
    return repository;
  }
  const prefix = repository.prefix || prefixOf(realpathSync(workspace), repository.root);
  return { ...repository, prefix: prefix.startsWith('../') ? '' : prefix };
}

/** In a container job the checkout belongs to another user. git before 2.38 takes `safe.directory` only from a user's own files. */
function trust(top: string): void {
  const folders = [top, `${top}/*`];
  const home = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'skillgate-'));
  const usual = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'config');
  const lines = [
    '[include]',
    `path = ${JSON.stringify(usual)}`,
    '[safe]',
    ...folders.map((folder) => `directory = ${JSON.stringify(folder)}`),
  ];
  writeAtomically(join(home, 'git', 'config'), `${lines.join('\n')}\n`);
  process.on('exit', () => rmSync(home, { recursive: true, force: true }));
  configureGit(
    folders.map((folder) => ['safe.directory', folder]),
    { XDG_CONFIG_HOME: home, GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never' },
  );
}
