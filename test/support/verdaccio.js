// A real registry in this process: no uplinks, and nothing without a token. A relay in front of it plays faults.
import { request as forward } from 'node:http';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { listen, run, scratch } from './machine.js';
import { Repo } from './repo.js';

export class Registry {
  /** `{ method, url, authorization }` of each request. */
  requests = [];
  /** Return `[status, body]` to answer in the registry's place, or `'drop'` to hang up. `pass()` hands the request on first. */
  fault = () => undefined;

  static async start() {
    const home = scratch();
    const server = await runServer({
      self_path: home,
      configPath: join(home, 'config.yaml'),
      storage: join(home, 'storage'),
      auth: { htpasswd: { file: join(home, 'htpasswd') } },
      uplinks: {},
      packages: { '**': { access: '$authenticated', publish: '$authenticated' } },
      web: { enable: false },
      log: { type: 'stdout', level: 'silent' },
    });
    await new Promise((ready) => server.listen(0, '127.0.0.1', ready));

    const registry = new Registry();
    const relay = await listen((request, response) => registry.#relay(server.address().port, request, response));
    registry.url = relay.url;
    registry.close = () => (relay.close(), server.close().closeAllConnections());
    const account = JSON.stringify({ name: 'publisher', password: 'only-for-tests' });
    const created = await fetch(`${relay.url}/-/user/org.couchdb.user:publisher`, {
      method: 'PUT',
      headers: { 'content-type': 'application/json' },
      body: account,
    });
    registry.token = (await created.json()).token;
    registry.requests = [];
    return registry;
  }

  get uploads() {
    return this.requests.filter(({ method }) => method === 'PUT').map(({ url }) => decodeURIComponent(url.slice(1)));
  }

  /** The `.npmrc` line that gives `token` to this registry. */
  authLine(token = this.token) {
    return `${this.url.replace('http:', '')}/:_authToken=${token}\n`;
  }

  /** The fixture, with each package pointed here. */
  handbook() {
    const repo = Repo.handbook();
    for (const name of ['voice', 'support', 'escalation'])
      repo.setFields(`packages/${name}`, { publishConfig: { registry: this.url } });
    return repo.land();
  }

  async packument(name) {
    return (
      await fetch(`${this.url}/${name.replace('/', '%2f')}`, { headers: { authorization: `Bearer ${this.token}` } })
    ).json();
  }

  /** Installs into an empty folder, with the real npm. */
  async install(spec) {
    const consumer = new Repo().writeAll({ 'package.json': {}, '.npmrc': this.authLine() });
    const { exit, log } = await run('npm', ['install', spec, `--registry=${this.url}`, `--cache=${scratch()}`], {
      cwd: consumer.root,
    });
    if (exit !== 0) throw new Error(log);
    return consumer;
  }

  async #relay(port, request, response) {
    const { method, url, headers, body } = request;
    this.requests.push({ method, url, authorization: headers.authorization });
    const pass = () =>
      new Promise((answered, failed) =>
        forward({ host: '127.0.0.1', port, method, path: url, headers }, answered).on('error', failed).end(body),
      );
    const fault = await this.fault(request, pass);
    if (fault === 'drop') request.socket.destroy();
    else if (Buffer.isBuffer(fault?.[1])) response.writeHead(fault[0]).end(fault[1]);
    else if (fault) response.writeHead(fault[0], { 'content-type': 'application/json' }).end(JSON.stringify(fault[1]));
    else {
      const answer = await pass();
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    }
  }
}
