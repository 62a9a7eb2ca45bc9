// Scratch folders and child processes that see no token, npm setting or git config of this machine.
// The demos use this folder with nothing installed, so only verdaccio.js may import a package.
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const PROJECT = resolve(import.meta.dirname, '../..');
export const CLI = join(PROJECT, 'dist/cli.js');

const scratchRoot = realpathSync(mkdtempSync(join(tmpdir(), 'skillgate-test-')));
export const removeScratch = () => rmSync(scratchRoot, { recursive: true, force: true });
process.on('exit', removeScratch);

/** The root is removed after each test file, and the next may run in the same process. */
export function scratch() {
  mkdirSync(scratchRoot, { recursive: true });
  return mkdtempSync(join(scratchRoot, 'd'));
}

export const cleanEnv = {
  PATH: process.env.PATH,
  HOME: scratch(),
  NO_COLOR: '1',
  // A closed loopback port, so that nothing can fall back on a real registry.
  npm_config_registry: 'http://127.0.0.1:9/',
  npm_config_update_notifier: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

export function git(cwd, ...args) {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'gc.auto=0', 'maintenance.auto=false'].flatMap(
    (pair) => ['-c', pair],
  );
  return execFileSync('git', [...settings, ...args], {
    cwd,
    env: cleanEnv,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 30,
  }).trim();
}

export function run(program, args, { cwd, env } = {}) {
  const child = spawn(program, args, { cwd, env: { ...cleanEnv, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const result = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (result[stream] += text));
  return new Promise((done, fail) => {
    child.on('error', fail).on('close', (exit) => done({ ...result, exit, log: result.stdout + result.stderr }));
  });
}

export const runNode = (args, options) => run(process.execPath, args, options);

/** An HTTP server on loopback. `handle` gets the request, with its whole `body`, and the response. */
export async function listen(handle) {
  const server = createServer(async (request, response) => {
    request.body = Buffer.concat(await request.toArray());
    await handle(request, response);
  });
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready));
  const close = () => server.close().closeAllConnections();
  return { server, url: `http://127.0.0.1:${server.address().port}`, close };
}
