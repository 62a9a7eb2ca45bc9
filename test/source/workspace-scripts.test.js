// A script that one package lost, while another has one of the same name.
import { edited, fence, testScenes } from '../support/scenes.js';

const manifest = (name) => `{ "name": "@§/${name}", "private": true, "scripts": { "lint§": "eslint ${name}" } }\n`;
const lostByWeb = (skill) => ({
  skill,
  files: { 'apps/§web/package.json': manifest('§web'), 'apps/§api/package.json': manifest('§api') },
  change: { 'apps/§web/package.json': ['"lint§"', '"check§"'] },
});
const RENAMED = 'lint§ → check§';

testScenes({
  'pnpm names the package': [RENAMED, lostByWeb('Run `pnpm --filter @§/§web lint§`.')],
  'or leaves out its scope': [RENAMED, lostByWeb('Run `pnpm --filter=§web run lint§`.')],
  'npm names its folder': [RENAMED, lostByWeb('Run `npm run lint§ -w ./apps/§web`.')],
  'the line changes to its folder': [RENAMED, lostByWeb('Run `cd apps/§web && npm ci && npm run lint§`.')],
  'so does a line above': [RENAMED, lostByWeb(fence('cd apps/§web\nnpm ci\nnpm run lint§', 'sh'))],
  'the other package still runs it': ['', lostByWeb('Run `pnpm --filter @§/§api lint§`.')],
  'so do two packages together': ['', lostByWeb('Run `pnpm -F §web -F §api lint§`.')],
  'and all of them': ['', lostByWeb('Run `cd apps/§web && pnpm -r lint§`.')],
  'a subshell keeps its folder to itself': ['', lostByWeb('Run `(cd apps/§web && npm ci) && npm run lint§`.')],
  'a later cd leaves the folder': ['', lostByWeb(fence('cd apps/§web\ncd ../§api\nnpm run lint§', 'sh'))],
  'a blank line may start from the top again': ['', lostByWeb(fence('cd apps/§web\nnpm ci\n\nnpm run lint§', 'sh'))],
  'make names the folder': [
    'serve§',
    {
      skill: 'Run `make -C §web serve§`.',
      files: { '§web/Makefile': 'all:\n\tcc\nserve§:\n\t./web\n', '§api/Makefile': 'serve§:\n\t./api\n' },
      change: { '§web/Makefile': 'all:\n\tcc\n' },
    },
  ],
  'a skill outside a dot-folder that gives files of this repository means its scripts': [
    'ship§ → send§',
    {
      home: 'skills',
      skill: 'Edit `§/src/cache/keys.ts` and `§/src/cache/purge.ts`, then run `npm run ship§`.',
      files: {
        '§/src/cache/keys.ts': 'export {};\n',
        '§/src/cache/purge.ts': 'export {};\n',
        '§/package.json': '{ "private": true, "scripts": { "ship§": "wrangler deploy" } }\n',
      },
      change: { '§/package.json': ['ship§', 'send§'] },
    },
  ],
  "one that gives none means its reader's": [
    '',
    {
      home: 'skills',
      skill: 'Run `npm run ship§`.',
      ...edited('§/package.json', '{ "private": true, "scripts": { "ship§": "wrangler deploy" } }\n', 'ship§', 'send§'),
    },
  ],
});
