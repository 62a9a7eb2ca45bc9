import { simpleGit, type SimpleGit } from 'simple-git';
import { gitEnvironment, type GitSetting } from './git-environment.js';
import type { Repository } from './repository.js';

const SILENCE_LIMIT_MS = 120_000;

/** The `ssh` command that actions/checkout sets up finds its key through `RUNNER_TEMP`. */
const PASSED_ON =
  /^(path|home|userprofile|systemroot|xdg_config_home|runner_temp|gcm_interactive|ssh_auth_sock|git_ssh_command|\w+_proxy|(git_)?ssl_\w+|git_config_(parameters|global|count|key_\d+|value_\d+))$/i;

/** simple-git, for fetching. */
export function gitClient({ root }: Repository, settings?: GitSetting[]): SimpleGit {
  const inherited = Object.entries(gitEnvironment(settings)).filter(([name]) => PASSED_ON.test(name));
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0' };
  const client = simpleGit({
    baseDir: root,
    timeout: { block: SILENCE_LIMIT_MS },
    // All of these come from the job's own environment, and none from the repository.
    allowEnvironment: Object.keys(env),
    allowConfig: Object.entries(env).flatMap(([name, key]) => (/^git_config_key_/i.test(name) ? key : [])),
    unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeConfigPaths: true, allowUnsafeSshCommand: true },
  });
  return client.env(env);
}
