// A repository that changes its package manager, with no field that says so.
import { expect, test } from 'vitest';
import { audit } from '../../src/index.ts';
import { checkPull } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const switched = (body, also = {}) =>
  Repo.with({ 'package-lock.json': '{}\n', '.claude/skills/setup/SKILL.md': skillFile('setup', { body }), ...also })
    .write('package-lock.json', null)
    .write('pnpm-lock.yaml', "lockfileVersion: '9.0'\n")
    .commit();
const messagesOf = ({ findings }) => findings.filter(({ code }) => code === 'outdated_text').map((one) => one.message);

test('an install with the old manager is named, by a check and by an audit', async () => {
  const repo = switched('Run `npm ci`.');
  const named = [expect.stringMatching(/^The skill installs with `npm`, and `package-lock.json` gave way/)];
  expect([messagesOf(await checkPull(repo)), messagesOf(await audit({ root: repo.root }))]).toEqual([named, named]);
});

test.each([
  ['a script, which any manager runs', 'Run `npm run dev`.'],
  ['a global tool', 'Run `npm install --global tsx`.'],
  ['a sample of writing', 'Say "Clone it, and run `npm install`."'],
  ['a folder that keeps the old lockfile', 'Run `npm ci`.', { 'site/package-lock.json': '{ "name": "site" }\n' }],
])('%s is spared', async (_, body, also) => {
  expect(messagesOf(await checkPull(switched(body, also)))).toEqual([]);
});
