// The new name or number has the old one in it, so a search for the old text still finds it.
import { beforeAll, expect, test } from 'vitest';
import { audit } from '../../src/index.ts';
import { edited, playScenes, sourced } from '../support/scenes.js';

const flag = (to) => ({
  skill: 'Run `kit §go --§out x`.',
  ...edited('src/§.ts', "program\n  .command('§go')\n  .option('--§out <dir>', 'Where');\n", '--§out', to),
});
const method = (to) => ({
  skill: 'Call `client.§FlushQueue()`.',
  ...sourced('src/§.ts', 'export class Client {\n  §FlushQueue() {\n    return 1;\n  }\n}\n', '§FlushQueue', to),
});
const variable = (name, to) => ({
  skill: `Set \`${name}\`.`,
  ...sourced('src/§.ts', `export const a = process.env.${name};\n`, name, to),
});
const route = (to) => ({
  skill: 'GET /api/§box returns it.',
  ...edited('src/§.ts', "app.get('/api/§box', (req, res) => res.json(load(req)));\n", '/api/§box', to),
});
const constant = (to) => ({
  skill: '`§_request_timeout` defaults to 30.',
  ...sourced('src/§.py', '§_request_timeout = 30\nother = 1\n', '30', to),
});
const SCENES = {
  '--out → --output': [/^--\w+out$/, flag('--§output')],
  '--out → --out-dir': [/^--\w+out$/, flag('--§out-dir')],
  'flushQueue → flushQueues': [/FlushQueue$/, method('§FlushQueues')],
  'flushQueue → _flushQueue': [/FlushQueue$/, method('_§FlushQueue')],
  'KIT_TOKEN → KIT_TOKEN_FILE': [/_TOKEN$/, variable('KIT_TOKEN', 'KIT_TOKEN_FILE')],
  'BOX_TOKEN → MY_BOX_TOKEN': [/_TOKEN$/, variable('BOX_TOKEN', 'MY_BOX_TOKEN')],
  '/api/box → /api/boxes': [/box$/, route('/api/§boxes')],
  '/api/box → /api/box-list': [/box$/, route('/api/§box-list')],
  '30 → 300': [/^30$/, constant('300')],
  '30 → 30.5': [/^30$/, constant('30.5')],
  '30 → 30 * 60': [/^30$/, constant('30 * 60')],
  '30 → 300 in a document that the skill names': [
    /^30$/,
    {
      skill: 'The largest number of §seats in a team is 30. See `docs/§.md`.',
      ...edited('docs/§.md', '- Largest number of §seats in a team: 30\n', '30', '300'),
    },
  ],
};

let results, audited, cause;
beforeAll(async () => {
  const scenes = Object.values(SCENES).map(([, scene]) => scene);
  const played = await playScenes(scenes, { 'package.json': { name: 'kit', private: true, bin: 'cli.js' } });
  [results, cause] = [played.results, played.repo.git('rev-parse', 'HEAD')];
  audited = (await audit({ root: played.repo.root })).findings.filter(({ term }) => term);
});

const CASES = Object.entries(SCENES).map(([name, [term]], index) => [name, expect.stringMatching(term), index]);

test.each(CASES)('a check names %s', (_, term, index) => {
  expect(results[index].claims).toMatchObject([{ term }]);
});

test.each(CASES)('an audit names %s, and its commit', (_, term, index) => {
  expect(audited.filter(({ file }) => file === results[index].file)).toMatchObject([{ term, commit: cause }]);
});
