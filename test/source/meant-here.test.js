// Whether a line speaks of the very thing that the repository lost.
import { expect, test } from 'vitest';
import { deleted, documented, edited, fence, playScenes, testScenes } from '../support/scenes.js';

const cobra = (use) =>
  `package cmd\n\nvar cmd = &cobra.Command{\n\tUse:   "${use}",\n\tShort: "List the open items of a case",\n}\n`;
const options = (...names) =>
  `package main\n\ntype options struct {\n${names.map((name, at) => `\tField${at} bool \`long:"${name}" ini-name:"${name}" description:"A switch"\`\n`).join('')}}\n`;
const MODULE = 'def session():\n    return "§"\n';
const DRAW = 'p = sub.add_parser("go")\np.add_argument("--§wide")\np.add_argument("--other")\n';
const stubbed = {
  files: { 'tools/§_draw.py': DRAW },
  change: { 'tools/§_draw.py': 'os.execv(REAL)\n', 'skills/§/scripts/§_draw.py': DRAW },
};
const goFlags = (...all) =>
  `package app\n\nfunc add(cmd *Cmd) {\n${all.map((one) => `\tcmd.Flags().StringArrayVar(&a, ${one})\n`).join('')}}\n`;

testScenes({
  'a command of cobra, as gofmt aligns it': [
    '§todos → list-§todos',
    {
      skill: fence('kit §todos 7', 'sh'),
      files: { 'cmd/§.go': cobra('§todos <id>'), 'cmd/§b.go': 'package cmd\n\nvar §todos = 1\n' },
      change: { 'cmd/§.go': cobra('list-§todos <id>') },
    },
  ],
  'not a negative flag that moved to another file': [
    '',
    {
      skill: fence('kit see --no-§-bar', 'sh'),
      files: { 'app/§.go': options('no-§-bar', '§other') },
      change: { 'app/§.go': options('§other'), 'app/§b.go': options('no-§-bar') },
    },
  ],
  "not a flag that the skill's own example declares": [
    '',
    {
      skill: `${fence('const options = { §loud: z.boolean() };')}\n\n${fence('kit --§loud', 'sh')}`,
      ...edited('src/§.ts', "program.option('--§loud', 'Say more');\nprogram.option('--§all');\n", '--§loud', '--§x'),
    },
  ],
  'a script whose new name is an extension on the line': [
    '§go → §lea',
    {
      skill: fence('npm run §go x.§lea', 'sh'),
      ...edited('§/package.json', '{\n  "scripts": {\n    "§go": "node §.js"\n  }\n}\n', '"§go"', '"§lea"'),
    },
  ],
  'a skill that a permission names': [
    '§-pr',
    { skill: fence('["Skill(acme:§-pr)"]', 'json'), ...deleted('plugins/skills/§-pr/SKILL.md') },
  ],
  "a path that only a Dockerfile's comment still has": [
    'docs/§.md',
    { skill: 'It is all in `docs/§.md`.', ...deleted('docs/§.md', { '§/Dockerfile': '# Keep docs/§.md in step\n' }) },
  ],
  'not a folder that any skill may have': [
    '',
    { skill: 'Link a `references/` file.', ...deleted('%/references/§.md') },
  ],
  'not a path that is labelled as an example': ['', { skill: 'Example: `src/§/use.ts`', ...deleted('src/§/use.ts') }],
  'not a blank to fill in': ['', { skill: 'CSS files: `[app/§/main.css]`', ...deleted('app/§/main.css') }],
  "not a path of the reader's project, which a template shows": [
    '',
    {
      home: 'skills',
      skill: 'Each prompt lives in `src/§/prompts/`.',
      ...deleted('src/§/prompts/a.ts', { 'templates/src/§/prompts/b.ts': 'export {};\n' }),
    },
  ],
  'not a word that the skill defines, and that its script only checked for': [
    '',
    {
      sources: ['%/scripts/§.py'],
      skill: '### `§-guide`\n\nA guide has three parts.',
      ...edited('%/scripts/§.py', 'check(kind, "§-guide")\n', ', "§-guide"', ''),
    },
  ],
  'not a flag of a script that moved, and left a stub': [
    '',
    { skill: fence('python tools/§_draw.py go --§wide', 'sh'), ...stubbed },
  ],
  'not a flag that a library now declares': [
    '',
    {
      skill: fence('kit §log --§count 3', 'sh'),
      files: { 'src/§.ts': "program.command('§log').option('--§count <n>', 'How many');\n" },
      change: { 'src/§.ts': "import { addLog } from '@acme/core';\naddLog(program, '§log');\n" },
    },
  ],
  'not a subcommand that its own file still reads by hand': [
    '',
    {
      skill: fence('kit §tab §close', 'sh'),
      files: {
        'src/§.ts': "help('§tab §close');\nswitch (what) {\n  case '§close':\n    end();\n}\n",
        'src/§tab.ts': "if (first === '§close') end();\n",
      },
      change: { 'src/§.ts': 'help();\n' },
    },
  ],
  'not a file that the page elsewhere has its reader make': [
    '',
    {
      skill: "It reads `memory/§.yml`. If the file doesn't exist yet, create it.\n\nRead memory/§.yml first.",
      ...deleted('memory/§.yml'),
    },
  ],
  'not the name of a file that kept it': [
    '',
    {
      skill: 'If `check_§.py` fails, go on.',
      files: { '%/check_§.py': 'print("§")\n' },
      change: { '%/check_§.py': null, '%/scripts/check_§.py': 'print("§")\n' },
    },
  ],
  'not a message that two files now put together': [
    '',
    {
      skill: 'It prints "The §code opened in browser. Please §scan with the phone."',
      files: { 'src/§.ts': "console.log('The §code opened in browser. Please §scan with the phone.');\n" },
      change: {
        'src/§.ts': "console.log(show('Please §scan with the phone.'));\n",
        'src/§b.ts': 'const show = (rest) => `The §code opened in browser. ${rest}`;\n',
      },
    },
  ],
  'not the number of a heading': [
    '',
    {
      sources: ['docs/§.md'],
      skill: 'Section 2: the page types of each slide, in rhythm.',
      ...edited('docs/§.md', '## 2) Page types in rhythm\n\nMix them.\n', '2)', '4)'),
    },
  ],
  'not a variable that another program sets': [
    '',
    {
      skill: 'Inside an OpenShelf runtime, `OPENSHELF_SHELL` is set.',
      ...edited('src/§.ts', 'if (process.env.OPENSHELF_SHELL) go();\n', 'process.env.OPENSHELF_SHELL', 'true'),
    },
  ],
  'not a flag that now has a shared definition': [
    '',
    {
      skill: fence('kit §list --§size 5', 'sh'),
      ...edited(
        'src/commands/§list.ts',
        'export const flags = {\n  §size: Flags.integer({}),\n  page: Flags.integer({}),\n};\n',
        '§size: Flags.integer({})',
        '§size: pageSizeFlag',
      ),
    },
  ],
  'not a flag that another file declares over several lines': [
    '',
    {
      skill: fence('kit §run --§secret a', 'sh'),
      files: {
        'app/§.go': goFlags('"§secret", nil, ""', '"§other", nil, ""'),
        'app/§b.go': goFlags('\n\t\t"§secret",\n\t\tnil,\n\t\t"",\n\t').replace('(&a, ', '(\n\t\t&a,'),
      },
      change: { 'app/§.go': goFlags('"§other", nil, ""') },
    },
  ],
  'not a flag that a helper now adds': [
    '',
    {
      skill: fence('kit §reply --§file a', 'sh'),
      files: {
        'cmd/§reply.go': goFlags('"§file", nil, ""', '"§other", nil, ""'),
        'cmd/§content.go': goFlags('"§file", nil, ""'),
      },
      change: { 'cmd/§reply.go': goFlags('"§other", nil, ""') },
    },
  ],
  'not a flag whose command left the file': [
    '',
    {
      skill: fence('kit §add --§type a', 'sh'),
      files: {
        'src/§.ts': "program.command('§add').option('--§type <t>');\nprogram.command('§see').option('--§all');\n",
        'src/§b.ts':
          "program.command('§make').alias(OLD).option('--§type <t>');\n// kit §add\nconst OLD = 'kit §add';\n",
      },
      change: { 'src/§.ts': "program.command('§see').option('--§all');\n" },
    },
  ],
  "not a flag that stands beside another program's command": [
    '',
    {
      skill: 'Start with `scripts/§.sh`.\n\nRun `aio console org select` once, or pass `--§org` each time.',
      ...edited(
        '%/scripts/§.sh',
        'case $1 in\n  --§org) org=$2;;\n  --§all) all=1;;\nesac\n',
        '  --§org) org=$2;;\n',
        '',
      ),
    },
  ],
  'not the argument of a slash command': [
    '',
    {
      skill: fence('/kit §run tests', 'sh'),
      ...edited('src/§.ts', "program.command('§run');\nprogram.command('§b');\n", '§run', '§x'),
    },
  ],
  'not a tool of a file that the skill installs': [
    '',
    {
      skill: 'Check if `src/§.ts` exists. Then call `§_list_models`.',
      files: { 'src/§.ts': "server.tool('§_list_models', 'Lists them', run);\n" },
      change: { 'src/§.ts': null },
    },
  ],
  'not a word after "add" that a package was called': [
    '',
    {
      skill: 'Then add §admin to the group.',
      ...edited('§/package.json', '{\n  "name": "§admin"\n}\n', '§admin', '§author'),
    },
  ],
  'not a key that has the name of a withdrawn export': [
    '',
    {
      home: '§/skills',
      skill: fence("link({ §OnDelete: 'cascade' });"),
      files: {
        '§/package.json': { name: '§-orm', main: 'index.ts' },
        '§/index.ts': "export { §OnDelete, link } from './b';\n",
        '§/b.ts': 'export const §OnDelete = 1;\nexport const link = 2;\n',
      },
      change: { '§/index.ts': ['§OnDelete, ', ''] },
    },
  ],
  'not a field of a type that a package now gives': [
    '',
    {
      sources: ['src/§.ts'],
      skill: 'Set `§OriginLock` on the dock.',
      files: { 'src/§.ts': 'export interface §Dock {\n  §OriginLock?: boolean;\n}\n' },
      change: { 'src/§.ts': "export type { Dock as §Dock } from '@acme/hub';\n" },
    },
  ],
  'not the date that a linked document gives itself': [
    '',
    {
      skill: 'The §checklist review was updated on 2026-05-28. See `docs/§.md`.',
      ...edited('docs/§.md', 'The §checklist review was updated on 2026-05-28.\n', '05-28', '08-05'),
    },
  ],
  'not a path that is given as an example in Chinese': [
    '',
    { skill: '外部連結（如 `docs/§.md`）', ...deleted('docs/§.md') },
  ],
  'not a folder that the skill fills': [
    '',
    { skill: 'It ends by producing a report in docs/§/.', ...deleted('docs/§/a.md') },
  ],
  'not a shell variable that the example sets itself': [
    '',
    {
      skill: `See \`scripts/§.sh\`.\n\n${fence('PARCEL_AUTH="$KEY"', 'sh')}`,
      ...edited('%/scripts/§.sh', 'PARCEL_AUTH=1\nrun\n', 'PARCEL_AUTH=1\n', ''),
    },
  ],
  'a Python method that went, whatever its file came to import': [
    '§_register_tools',
    {
      sources: ['src/§.py'],
      skill: 'Call `§_register_tools()`.',
      files: { 'src/§.py': 'class §App:\n    def §_register_tools(self):\n        pass\n' },
      change: { 'src/§.py': 'import json\n' },
    },
  ],
  'a number of a linked document, spelt otherwise': [
    '30-day → 14-day',
    {
      skill: 'Returned parcels have a 30-day §window. See `docs/§.md`.',
      ...edited('docs/§.md', 'The §window for returned parcels is 30 days.\n', '30', '14'),
    },
  ],
  'not a module that moved into a namespace package': [
    '',
    {
      skill: fence('from §.db import session\nfrom §.views.menu import main', 'python'),
      files: { '§/__init__.py': '', '§/db.py': MODULE, '§/views/__init__.py': '', '§/views/menu.py': 'main = "§"\n' },
      change: {
        ...{ '§/__init__.py': null, '§/db.py': null, '§/views/__init__.py': null, '§/views/menu.py': null },
        ...{ 'libs/§/db.py': MODULE, 'apps/§/views/__init__.py': '', 'apps/§/views/menu.py': 'main = "§"\n' },
      },
    },
  ],
  'a module that was renamed on its way into a namespace package': [
    '§.db → §.store.db',
    {
      skill: fence('from §.db import session', 'python'),
      files: { '§/__init__.py': '', '§/db.py': MODULE },
      change: { '§/__init__.py': null, '§/db.py': null, 'libs/§/store/db.py': MODULE, 'libs/§/store/__init__.py': '' },
    },
  ],
  'not a component that one example imports and another spells out': [
    '',
    {
      skill: `${fence("import { §Badge } from './§Badge';")}\n\n${fence('export function §Badge() {\n  return 1;\n}')}`,
      files: { 'src/§.ts': 'export function §Badge() {}\n' },
      change: { 'src/§.ts': 'export const other = 1;\n' },
    },
  ],
  'not a flag that went to a module of its script': [
    '',
    {
      skill: 'Give `--§wide` to `scripts/§/draw.py`.',
      files: { 'scripts/§/draw.py': DRAW },
      change: { 'scripts/§/draw.py': 'from lib.options import p\n', 'scripts/§/lib/options.py': DRAW },
    },
  ],
  'not a name that a document only came to qualify': [
    '',
    {
      skill: 'The parcel §ledger is resolved by `§_state` in each sandbox. See `docs/§.md`.',
      ...edited(
        'docs/§.md',
        'The parcel §ledger is resolved by `§_state` in each sandbox.\n',
        '§_state',
        '§_state::path',
      ),
    },
  ],
  'not a word that a longer string quoted': [
    '',
    {
      skill: 'A hook of the type `§_tool` is refused.',
      ...edited(
        'src/§.ts',
        `export const notes = [\n  { id: '§_tool_hook', text: 'Hooks may have type:"§_tool" now' },\n];\n`,
        '"§_tool"',
        'x',
      ),
    },
  ],
  'not a path in a sample of output, in Japanese': [
    '',
    { skill: `出力例:\n\n${fence('[L11] src/§/store.ts', '')}`, ...deleted('src/§/store.ts') },
  ],
  'not the words between two short code spans': [
    '',
    {
      skill: 'They wait for the `$` prompt before typing (`e2e/§.spec.ts`).',
      ...edited('e2e/§.spec.ts', 'wait("the prompt before typing (§)");\nrun();\n', 'prompt before', 'x'),
    },
  ],
  'not a former file': ['', { skill: 'It came from former `src/§/old.ts`.', ...deleted('src/§/old.ts') }],
  'not a command that a hint no longer prints': [
    '',
    {
      skill: 'If it fails, try `kit §test run all <name>` again.',
      ...edited(
        'src/§.ts',
        'console.log("kit §test run all <name> --hot");\n',
        'kit §test run all <name> --hot',
        'Done',
      ),
    },
  ],
  "not a sample file that a document's example renamed": [
    '',
    documented(fence('kit add --name one --content steps/§one.md', 'sh'), '§one.md', '§two.md'),
  ],
  "not a plugin's skill that had a copy here": [
    '',
    { skill: 'Read the powers:§-tests skill first.', ...deleted('.claude/skills/§-tests/SKILL.md') },
  ],
  'not a command that the agent has itself': [
    '',
    { skill: 'Then use /code-review.', ...deleted('.agents/skills/code-review/SKILL.md') },
  ],
  "not one of a library's choices, of which the code now picks another": [
    '',
    {
      skill: '- `"§_only"`: some of them\n- `"§always"`: all of them',
      ...edited('src/§.ts', 'start(() => {\n  init({\n    profiles: "§_only",\n  });\n});\n', '§_only', '§always'),
    },
  ],
  'not a variable of the system': [
    '',
    {
      skill: 'Print `LD_LIBRARY_PATH` to see what is mounted.',
      ...edited('src/§.c', 'char *p = getenv("LD_LIBRARY_PATH");\nint §;\n', 'LD_LIBRARY_PATH', 'HOME'),
    },
  ],
  'not a folder that agents look in, once it is empty': [
    '',
    { skill: 'Split long ones into `.github/instructions/`.', ...deleted('.github/instructions/§.md') },
  ],
  'a rule of a linked document in Japanese': [
    '開封済みの商品は返品できます。',
    {
      skill: '開封済みの商品は返品できます。\n\n`docs/§.md`',
      ...edited('docs/§.md', '開封済みの商品は返品できます。\n', 'できます', 'できません'),
    },
  ],
});

test('a deleted folder is given with its namesake too', async () => {
  const scene = {
    skill: 'Stores are in `src/§/stores/`.',
    ...deleted('src/§/stores/a.rs', { 'api/src/§/stores/b.rs': 'b' }),
  };
  const [{ claims }] = (await playScenes([scene])).results;
  expect(claims[0].fix).toMatch(/^It may be `api\/src\/\w+\/stores` now/);
});

test('a variant of Rust that holds a value is not called a method', async () => {
  const events = 'pub enum Event {\n    Volume§WasChanged(u8),\n    Stop,\n}\n';
  const scene = {
    skill: 'Match `Volume§WasChanged`.',
    ...edited('src/§.rs', events, '    Volume§WasChanged(u8),\n', ''),
  };
  const [{ claims }] = (await playScenes([scene])).results;
  expect(claims[0].message).toMatch(/^The option /);
});

test('a deleted file is given with one or two namesakes, and is not rewritten to them', async () => {
  const gone = (also) => ({ skill: 'Read `src/§/store.rs`.', ...deleted('src/§/store.rs', also) });
  const beside = (...tops) => gone(Object.fromEntries(tops.map((top) => [`${top}/§/store.rs`, top])));
  const scenes = [beside('core'), beside('core', 'ui'), beside('core', 'ui', 'web')];
  const [[one], [two], [three]] = (await playScenes(scenes)).results.map(({ claims }) => claims);
  expect([one.replacement, one.fix]).toEqual([
    undefined,
    expect.stringMatching(/^It may be `core\/\w+\/store.rs` now/),
  ]);
  expect(two.fix).toMatch(/^It may be `core\S+` or `ui\S+` now/);
  expect(three.fix).toMatch(/^Correct the line/);
});
