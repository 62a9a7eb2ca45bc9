// What shows that a page speaks of this repository as it is today.
import { describe, expect, test } from 'vitest';
import { skillFile } from '../support/repo.js';
import { deleted, edited, fence, playScenes, testScenes } from '../support/scenes.js';

const OWN_FILES = { 'src/§/a/one.ts': 'export {};\n', 'src/§/a/two.ts': 'export {};\n' };
const GIVES_FILES = 'See `src/§/a/one.ts` and `src/§/a/two.ts`.\n\n';
const emptied = (path, text, also = {}) => ({ files: { [path]: text, ...also }, change: { [path]: 'export {};\n' } });

describe('a name that the code lost', () => {
  const guards = ['require_§admin', 'require_§owner', 'require_§editor'];
  testScenes({
    'is found when the change took every other name of the page too': [
      guards.join('; '),
      {
        skill: guards.map((name) => `- \`${name}\``).join('\n'),
        files: Object.fromEntries(guards.map((name) => [`api/${name}.py`, `def ${name}():\n    pass\n`])),
        change: Object.fromEntries(guards.map((name) => [`api/${name}.py`, 'pass\n'])),
      },
    ],
    'is imported through an alias that looks like a package': [
      'use§Cart',
      {
        skill: fence("import { use§Cart } from '@stores/§cart';"),
        ...emptied('src/stores/§cart.ts', 'export function use§Cart() {}\n'),
      },
    ],
    'is not ours when a package of another name gives it': [
      '',
      {
        skill: fence("import { use§Cart } from '@shop/§cart';"),
        ...emptied('src/stores/§cart.ts', 'export function use§Cart() {}\n'),
      },
    ],
    'is a type in an example beside our files': [
      'Scored§Hit',
      {
        skill: GIVES_FILES + fence('const best: Scored§Hit = rank();'),
        ...emptied('src/§.ts', 'export interface Scored§Hit {}\n', OWN_FILES),
      },
    ],
    'is a variable that a command line sets': [
      'DB_QPATH',
      {
        skill: fence('DB_QPATH=/tmp/§.db npm run dev', 'sh'),
        ...emptied('src/§.ts', 'export const path = process.env.DB_QPATH;\n'),
      },
    ],
    'is not that of a skill which is still there': [
      '',
      {
        skill: 'Use `§-driven-bugfix`.',
        files: {
          'src/§.ts': "export const rules = [\n  '§-driven-bugfix',\n];\n",
          '.claude/skills/§-driven-bugfix/SKILL.md': skillFile('§-driven-bugfix'),
        },
        change: { 'src/§.ts': 'export const rules = [];\n' },
      },
    ],
    'is not rewritten when its short body changed with it': [
      '§DistPath',
      {
        skill: 'Use `§DistPath`.',
        ...edited(
          'src/§.ts',
          "export const §DistPath = resolve(here, up, libs, grid, 'dist');\n",
          'Dist',
          'Src',
          'dist',
          'src',
        ),
      },
    ],
    'is read by a tool that the page runs through a package script': [
      'RELEASE_NOTES_QMODE',
      {
        skill: 'Set `RELEASE_NOTES_QMODE`, and run `npm run notes§`.',
        ...emptied('scripts/§.mjs', 'const mode = process.env.RELEASE_NOTES_QMODE;\n', {
          '§/package.json': { private: true, scripts: { 'notes§': 'node ../scripts/§.mjs' } },
        }),
      },
    ],
  });
});

describe('a path that is gone', () => {
  const below = (opening) => ({
    skill: `# Design\n\n${opening}\n\n## Layout\n\nRead \`src/§/render.ts\`.`,
    ...deleted('src/§/render.ts'),
  });
  testScenes({
    'stands on a page that is kept as history': ['', below('The first design. Keep it as\nhistorical context.')],
    'or that gives its status': ['', below('> **Superseded by** the second design.')],
    'but not where a line only wraps before such a word': ['src/§/render.ts', below('It lists what is\narchived.')],
    'nor where a list explains it': ['src/§/render.ts', below('- **Deprecated**: it is in no catalogue.')],
    "is an agent's usual place for settings": [
      '',
      { skill: 'Register it in `.cursor/settings.json`.', ...deleted('.cursor/settings.json') },
    ],
    'is where the next document goes': ['', { skill: 'Read `§/prd/{module}.md`.', ...deleted('§/prd/billing.md') }],
    'is not rewritten to one half of a split': [
      'src/§/stats.py',
      {
        skill: 'Read `src/§/stats.py`.',
        files: { 'src/§/stats.py': 'def §exact():\n    pass\n' },
        change: {
          'src/§/stats.py': null,
          'src/§/stats_exact.py': 'def §exact():\n    pass\n',
          'src/§/stats_sampled.py': 'pass\n',
        },
      },
    ],
    'is one that the project says it does not keep': [
      '',
      { skill: 'The project does not keep `src/§/mirror.ts`.', ...deleted('src/§/mirror.ts') },
    ],
  });

  test('is given with the folder that half of its files went to', async () => {
    const scene = {
      skill: 'Read `lib/§/core/`.',
      files: { 'lib/§/core/a.ts': 'one §\n', 'lib/§/core/b.ts': 'two §\n' },
      change: { 'lib/§/core/a.ts': null, 'lib/§/core/b.ts': null, 'lib/§/engine/a.ts': 'one §\n' },
    };
    const [{ claims }] = (await playScenes([scene])).results;
    const [message, fix] = [/was moved or deleted/, /^It may be `lib\/\w+\/engine` now/].map((pattern) =>
      expect.stringMatching(pattern),
    );
    expect(claims).toMatchObject([{ message, fix, replacement: undefined }]);
  });

  test('is given with the folder that its module was split into', async () => {
    const scene = {
      skill: 'Edit `src/§/cli.rs`.',
      files: { 'src/§/cli.rs': 'mod all;\n' },
      change: { 'src/§/cli.rs': null, 'src/§/cli/record.rs': 'pub struct Record;\n' },
    };
    const [{ claims }] = (await playScenes([scene])).results;
    expect(claims).toMatchObject([{ fix: expect.stringMatching(/^It may be `src\/\w+\/cli\/` now/) }]);
  });
});
