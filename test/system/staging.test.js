import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { randomUUID } from 'node:crypto';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { faults, findingIn } from '../support/gate.js';
import { GitHub } from '../support/github.js';
import { cleanEnv } from '../support/machine.js';
import { publishTo } from '../support/publishing.js';
import { Repo, VOICE } from '../support/repo.js';
import { onTag } from '../support/runner.js';
import { Registry } from '../support/verdaccio.js';

let registry;
let repo;
let stage;

/** Verdaccio has no staging, so its relay plays the routes that npm calls. */
class Stage {
  items = [];
  isListable = true;
  losesReply = false;

  answer({ method, url, body }) {
    if (method === 'POST' && url.startsWith('/-/stage/package/')) return this.#take(JSON.parse(body));
    if (!url.startsWith('/-/stage')) return undefined;
    if (!this.isListable) return [401, { error: 'Unauthorized' }];
    const wanted = this.items.find(({ id }) => url === `/-/stage/${id}/tarball`);
    if (wanted) return [200, Buffer.from(wanted.data, 'base64')];
    const name = new URL(url, registry.url).searchParams.get('package');
    const items = this.items.filter(({ packageName }) => packageName === name);
    return [200, { items, total: items.length }];
  }

  #take({ name, versions, 'dist-tags': tags, _attachments }) {
    const [{ version, dist }] = Object.values(versions);
    if (this.items.some((item) => item.packageName === name && item.version === version))
      return [409, { error: 'Cannot publish over previously staged version' }];
    const [id, [tag], [{ data }]] = [randomUUID(), Object.keys(tags), Object.values(_attachments)];
    this.items.push({ id, packageName: name, version, tag, shasum: dist.shasum, data });
    return this.losesReply ? 'drop' : [201, { stageId: id }];
  }
}

beforeEach(async () => {
  registry = await Registry.start();
  repo = registry.handbook();
  stage = new Stage();
  registry.fault = (request) => stage.answer(request);
});
afterEach(() => registry.close());

const release = (selection, ...args) => publishTo(registry, repo, selection, { args: ['--stage', ...args] });

test('the Action stages dependencies first, and its summary says how to approve each', async () => {
  const hub = await GitHub.serve(repo);
  onTestFinished(hub.close);
  const inputs = { all: 'true', stage: 'true', 'packages-registry': registry.url, 'packages-token': registry.token };
  const { outputs, summary, log } = await onTag(hub, 'v1.4.0', { inputs });
  expect([outputs.ok, outputs.published, registry.uploads]).toEqual(['true', '[]', []]);
  expect(stage.items.map(({ packageName }) => packageName)).toEqual([
    '@acme/voice',
    '@acme/support',
    '@acme/escalation',
  ]);
  for (const text of [summary, log]) {
    expect(text.match(/(?<=npm stage approve )\S+/g)).toEqual(stage.items.map(({ id }) => id));
    expect(text).toContain('3 packages staged for approval');
  }
});

test('a second run finds the staged version, with the tag that it has, and refuses other content', async () => {
  await release('v1.4.0', '--dist-tag', 'next');
  const [{ id }] = stage.items;
  expect((await release('v1.4.0')).packages).toMatchObject([{ outcome: 'staged', stageId: id, distTag: 'next' }]);
  repo.append(VOICE);
  const report = await release('v1.4.0');
  expect([report.outcomes, faults(report)]).toEqual([['blocked'], ['error version_already_published']]);
  expect(report.findings[0].fix).toContain(`npm stage reject ${id}`);
  expect(registry.requests.filter(({ method }) => method === 'POST')).toHaveLength(1);
});

test('a second run that may not list what is staged passes, and says that it compared nothing', async () => {
  stage.isListable = false;
  await release('v1.4.0');
  const report = await release('v1.4.0');
  expect([report.outcomes, faults(report), report.packages[0].integrity]).toEqual([
    ['staged'],
    ['warning version_already_published'],
    undefined,
  ]);
});

test('after a lost reply the id is looked up, and a higher staged version keeps `latest`', async () => {
  stage.losesReply = true;
  stage.items.push({ id: randomUUID(), packageName: '@acme/voice', version: '2.0.0', tag: 'latest' });
  const { packages } = await release('v1.4.0');
  expect(packages).toMatchObject([{ outcome: 'staged', stageId: stage.items[1].id, distTag: 'release-1.x' }]);
  expect(stage.items[1].tag).toBe('release-1.x');
});

test('an npm that cannot stage is refused before a script runs', async () => {
  const bin = new Repo().write('npm', '#!/bin/sh\necho 11.14.1\n');
  chmodSync(join(bin.root, 'npm'), 0o755);
  const env = { PATH: bin.root + delimiter + cleanEnv.PATH };
  expect(await repo.cli(['publish', '--all', '--stage', '--packages-registry', registry.url], { env })).toMatchObject({
    exit: 2,
    stderr: expect.stringMatching(/^[^\n]*needs npm 11\.15\.0 or later, and PATH has 11\.14\.1[^\n]*\n$/),
  });
});

test('a registry that takes only staged versions says to stage, and one that takes none says not to', async () => {
  registry.fault = ({ method }) => method === 'PUT' && [403, { error: 'OIDC permission denied for this action' }];
  expect(findingIn(await publishTo(registry, repo, 'v1.4.0'), 'publish_failed').fix).toContain('`--stage`');
  expect(findingIn(await release('v1.4.0'), 'publish_failed').fix).toContain('no staged publishing');
});
