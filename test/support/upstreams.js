// Repositories of one owner side by side, and a host on loopback that serves them to a token alone.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { cleanEnv, git, listen, scratch } from './machine.js';
import { Repo, skillFile } from './repo.js';

export const USE = 'skills/use/SKILL.md';
export const WINDOW = 'Customers have 30 days to return an order.\n';

/** `acme/NAME` under the folder `host`, with `files` on main. It takes filters, as GitHub does. */
export function upstreamAt(host, name, files) {
  const root = join(host, 'acme', name);
  mkdirSync(root, { recursive: true });
  const upstream = Repo.with(files, new Repo(root)).write('.git/HEAD', 'ref: refs/heads/main\n');
  return upstream.append('.git/config', '[uploadpack]\n\tallowFilter = true\n');
}

/** The repository `acme/skills`, whose one skill lists `sources`, beside `acme/policies`, which holds `files`. */
export function besideUpstream(sources, files = { 'refunds.md': WINDOW }, { setting = {}, own = {} } = {}) {
  const host = scratch();
  const upstream = upstreamAt(host, 'policies', files);
  const repo = Repo.with({
    'skillgate.json': { upstreams: { 'acme/policies': setting } },
    [USE]: skillFile('use', { fields: `sources: ${JSON.stringify(sources)}`, body: WINDOW.trim() }),
    ...own,
  });
  return {
    host,
    upstream,
    repo: repo.append('.git/config', `[remote "origin"]\n\turl = file://${host}/acme/skills\n`),
  };
}

/** Where the objects of `url` are kept. */
export function cacheOf(url, home = join(cleanEnv.HOME, '.cache')) {
  return join(home, 'skillgate', 'upstreams', createHash('sha256').update(url).digest('hex').slice(0, 32));
}

export function objectsIn(cache) {
  return git(cache, 'cat-file', '--batch-all-objects', '--batch-check=%(objectname)').split('\n');
}

/** Serves the folder `host` over HTTP. As on GitHub, a repository that a token may not read is not found. */
export async function privateHost(host, { token, known = [] }) {
  const requests = [];
  const basic = (secret) => `basic ${btoa(`x-access-token:${secret}`)}`;
  const server = await listen(({ url, method, headers, body }, response) => {
    const { pathname, search } = new URL(url, 'http://127.0.0.1');
    requests.push(pathname);
    if (known.some((other) => headers.authorization === basic(other))) return response.writeHead(404).end();
    if (headers.authorization?.replace('Basic', 'basic') !== basic(token))
      return response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
    const env = {
      ...cleanEnv,
      GIT_PROJECT_ROOT: host,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol'],
      REQUEST_METHOD: method,
      CONTENT_TYPE: headers['content-type'],
      HTTP_CONTENT_ENCODING: headers['content-encoding'],
      PATH_INFO: pathname,
      QUERY_STRING: search.slice(1),
    };
    const output = execFileSync('git', ['http-backend'], { env, input: body, stdio: 'pipe' });
    const end = output.indexOf('\r\n\r\n');
    const field = (name) => new RegExp(`${name}: ([^\\r]*)`).exec(output.toString('latin1', 0, end))?.[1];
    const status = parseInt(field('Status') ?? '200');
    response.writeHead(status, { 'content-type': field('Content-Type') ?? 'text/plain' }).end(output.subarray(end + 4));
  });
  return { ...server, requests };
}
