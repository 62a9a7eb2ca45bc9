import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { configureGit } from '../git/git-environment.js';
import { locateRepository, prefixOf, type Repository } from '../git/repository.js';
import { writeAtomically } from '../tree/write.js';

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
