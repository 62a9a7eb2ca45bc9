import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The variables that Skillgate's own git processes get. They are kept out of `process.env`, which pack scripts inherit. */

export type GitSetting = [key: string, value: string];

/** A git hook exports these, and they would tie git to the wrong folder. */
const REPOSITORY_VARIABLES = new Set(['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_PREFIX']);

const added = { variables: {} as NodeJS.ProcessEnv, settings: [] as GitSetting[] };

export function configureGit(settings: GitSetting[], variables: NodeJS.ProcessEnv = {}): void {
  added.settings.push(...settings);
  Object.assign(added.variables, variables);
}

/** Unlike `-c`, the variable stays out of argument lists. Unlike `GIT_CONFIG_COUNT`, every release of git reads it. */
export function gitEnvironment(settings: GitSetting[] = []): NodeJS.ProcessEnv {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.has(name)));
  const quoted = [...added.settings, ...settings].map((setting) => `'${setting.join('=').replaceAll("'", `'\\''`)}'`);
  if (quoted.length > 0) env.GIT_CONFIG_PARAMETERS = [env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(' ');
  return { ...env, ...added.variables };
}

export function isGitInstalled(): boolean {
  const names = process.platform === 'win32' ? ['git.exe', 'git.cmd'] : ['git'];
  return (process.env.PATH ?? '/usr/bin:/bin')
    .split(delimiter)
    .some((folder) => names.some((name) => existsSync(join(folder, name))));
}
