import { simpleGit } from 'simple-git';
import { CannotRunError, messageOf } from '../base/errors.js';
import { redact } from '../base/escape.js';
import { withGitSettings } from './git-settings.js';
import { commitOf, type Repository } from './repository.js';
import { gitOrEmpty } from './run-git.js';

export interface Credentials {
  serverUrl: string;
  token: string;
}

const SILENCE_LIMIT_MS = 120_000;

/** Makes `commits` readable, fetching only those that are missing. It moves no ref and touches no file. */
export async function fetchCommits(repository: Repository, commits: string[], credentials: Credentials): Promise<void> {
  const missing: string[] = [];
  for (const commit of commits) {
    if (!/^[0-9a-f]{40,64}$/.test(commit)) throw new CannotRunError('The event names no valid commit.');
    if (!(await commitOf(repository, commit))) missing.push(commit);
  }
  if (missing.length === 0) return;

  // A depth would turn a full clone shallow.
  const shallow = await gitOrEmpty(repository.root, ['rev-parse', '--is-shallow-repository']);
  const depth = shallow.startsWith('true') ? ['--depth=1'] : [];
  const args = ['fetch', '--progress', '--no-tags', '--no-recurse-submodules', ...depth, 'origin', ...missing];
  const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
  try {
    await run(repository, args, {}).catch(() => run(repository, args, authorization(credentials.serverUrl, basic)));
  } catch (error) {
    const cause = redact(messageOf(error), [credentials.token, basic]).trim().split('\n')[0];
    throw new CannotRunError(`Cannot fetch ${missing.join(', ')}: ${cause}`);
  }
}

/** For a checkout made with `persist-credentials: false`. The empty value drops any header already set. */
function authorization(serverUrl: string, basic: string): NodeJS.ProcessEnv {
  const key = `http.${serverUrl}/.extraheader`;
  return withGitSettings(process.env, [
    [key, ''],
    [key, `AUTHORIZATION: basic ${basic}`],
  ]);
}

function run({ root }: Repository, args: string[], extra: NodeJS.ProcessEnv): Promise<string> {
  const wanted =
    /^(path|home|userprofile|systemroot|xdg_config_home|ssh_auth_sock|\w+_proxy|(git_)?ssl_\w+|git_config_(count|key_\d+|value_\d+))$/i;
  const inherited = Object.entries(process.env).filter(([name]) => wanted.test(name));
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0', ...extra };
  const client = simpleGit({
    baseDir: root,
    timeout: { block: SILENCE_LIMIT_MS },
    allowEnvironment: Object.keys(env),
    unsafe: { allowUnsafeConfigEnvCount: true },
  });
  return client.env(env).raw(args);
}
