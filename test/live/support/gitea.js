// A real Gitea on loopback, with SQLite and one user.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanEnv, listen } from '../../support/machine.js';
import { LIVE_PATH } from './programs.js';

export const OWNER = 'acme';
/** Gitea refuses to run as root. */
const NOBODY = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : undefined;
const PATIENCE_MS = 120_000;

/** Gitea does much of its work in queues, after it has answered. */
export async function until(what, attempt) {
  for (const start = Date.now(); Date.now() - start < PATIENCE_MS; await sleep(200)) {
    const result = await attempt();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

const settingsFor = (url) => `RUN_MODE = prod
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${new URL(url).port}
ROOT_URL = ${url}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
SQLITE_TIMEOUT = 30000
[security]
INSTALL_LOCK = true
[picture]
DISABLE_GRAVATAR = true
[cron.update_checker]
ENABLED = false
[api]
; So that a few issues are several pages.
MAX_RESPONSE_ITEMS = 2
[log]
LEVEL = Warn
`;

export class Gitea {
  log = '';

  static async start() {
    const gitea = new Gitea();
    const probe = await listen(() => undefined);
    probe.close();
    gitea.url = probe.url;

    // Not under the scratch folder, which only its maker can enter.
    const home = mkdtempSync(join(tmpdir(), 'skillgate-gitea-'));
    const config = join(home, 'app.ini');
    writeFileSync(config, settingsFor(gitea.url));
    if (NOBODY) for (const path of [home, config]) chownSync(path, NOBODY.uid, NOBODY.gid);
    const user = NOBODY ? 'nobody' : process.env.USER;
    const options = { ...NOBODY, cwd: home, env: { ...cleanEnv, PATH: LIVE_PATH, HOME: home, USER: user } };
    const at = ['--work-path', home, '--config', config];
    const command = (...args) => execFileSync('gitea', [...at, ...args], { ...options, encoding: 'utf8' });

    let server;
    gitea.close = async () => {
      if (server?.exitCode === null && server.kill('SIGKILL')) await once(server, 'exit');
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    };
    try {
      command('migrate');
      const account = ['--username', OWNER, '--email', 'acme@example.com', '--random-password'];
      command('admin', 'user', 'create', ...account, '--admin', '--must-change-password=false');
      const scopes = ['--username', OWNER, '--scopes', 'all', '--raw'];
      gitea.token = command('admin', 'user', 'generate-access-token', ...scopes).match(/^[\da-f]{40}$/m)[0];

      server = spawn('gitea', [...at, 'web'], options);
      for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (gitea.log += text));
      await until('Gitea to start', () => {
        if (server.exitCode !== null) throw new Error(`Gitea stopped:\n${gitea.log}`);
        return gitea.api('GET /version').catch(() => undefined);
      });
    } catch (error) {
      await gitea.close();
      throw error;
    }
    return gitea;
  }

  get registry() {
    return `${this.url}/api/packages/${OWNER}/npm/`;
  }

  async api(route, body) {
    const [method, path] = route.split(' ');
    const response = await this.fetch(`${this.url}/api/v1${path}`, { method, body: body && JSON.stringify(body) });
    const text = await response.text();
    if (!response.ok) throw new Error(`${route}: ${response.status} ${text}`);
    return text && JSON.parse(text);
  }

  fetch(url, init) {
    return fetch(url, {
      ...init,
      headers: { authorization: `token ${this.token}`, 'content-type': 'application/json' },
    });
  }

  /** Makes a repository, and pushes the `main` of `repo` to it. */
  async host(repo, name, fields) {
    await this.api('POST /user/repos', { name, default_branch: 'main', ...fields });
    repo.git('remote', 'add', 'origin', `${this.url}/${OWNER}/${name}.git`);
    repo.git('config', 'http.extraheader', `Authorization: token ${this.token}`);
    repo.git('push', '--quiet', 'origin', 'main');
    const home = `/repos/${OWNER}/${name}`;
    await until('the first push', async () => !(await this.api(`GET ${home}`)).empty);
    return home;
  }
}
