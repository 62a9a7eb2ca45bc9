import { expect, test } from 'vitest';
import { check } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

test.each([
  ['@acme/core', { '@acme/core': '*' }, []],
  ['@acme/core', {}, ['link_leaves_package']],
  ['@acme/engine', { '@acme/engine': '*' }, ['link_leaves_package']],
  ['core', { core: '*' }, ['link_leaves_package']],
])('a link into the folder `core` of %s, with the dependencies %j, gets %j', async (name, dependencies, codes) => {
  const repo = new Repo().writeAll({
    'packages/core/package.json': { name, version: '1.0.0' },
    'packages/core/skills/base/SKILL.md': skillFile('base'),
    'packages/kit/package.json': { name: '@acme/kit', version: '1.0.0', dependencies },
    'packages/kit/skills/use/SKILL.md': skillFile('use', { body: '[Base](../../../core/skills/base/SKILL.md)' }),
  });
  expect((await check(repo)).findings.map(({ code }) => code)).toEqual(codes);
});
