// removed_reference, and values in code: what each kind finds, and the mistakes that its filters prevent.
import { beforeAll, expect, test } from 'vitest';
import { skillFile } from '../support/repo.js';
import { edited, fence, playScenes } from '../support/scenes.js';

const gone = (path, before, after = '\n') => ({ files: { [path]: before }, change: { [path]: after } });
const HELPER = gone('src/§.ts', 'export function §MakeWidget() {}\n');
const QUEUE = gone('src/§.ts', 'export class Line {\n  §Flush() {}\n}\n', 'export class Line {}\n');
const manifest = (fields) => JSON.stringify({ name: '@acme/§', version: '1.0.0', private: true, ...fields });
const library = (files, change) => ({
  files: { 'p/§/package.json': manifest({ exports: './dist/index.js' }), ...files },
  change,
});
const OPTIONS =
  'export interface §Options {\n  model: string\n  prompt: string\n  retries?: number\n}\nconst retries = 1;\n';
const forUsers = { home: 'skills' };

/** Each has its findings, as `term` or `term → replacement`. */
const SCENES = {
  'a moved file': [
    'src/§/a.ts → lib/§/a.ts',
    {
      skill: 'See `src/§/a.ts`.',
      files: { 'src/§/a.ts': 'a(§);\n' },
      change: { 'src/§/a.ts': null, 'lib/§/a.ts': 'a(§);\n' },
    },
  ],
  'a skill that was renamed': [
    'old-§ → new-§; old-§ → new-§',
    {
      skill: 'First use the `old-§` skill.\nOr type /old-§ yourself.\nAn old-§ habit is harmless.',
      files: { 'skills/old-§/SKILL.md': skillFile('old-§', { body: 'Plan the § work.\n'.repeat(9) }) },
      change: {
        'skills/old-§/SKILL.md': null,
        'skills/new-§/SKILL.md': skillFile('new-§', { body: 'Plan the § work.\n'.repeat(9) }),
      },
    },
  ],
  'a skill that was removed, in a list of skills': [
    'gone-§',
    {
      skill: '## Related skills\n\n- **kit:gone-§**: plans the work',
      ...gone('skills/gone-§/SKILL.md', skillFile('gone-§'), null),
    },
  ],
  'not a skill that became a command': [
    '',
    {
      skill: 'Type `/moved-§`.',
      files: { 'skills/moved-§/SKILL.md': skillFile('moved-§') },
      change: { 'skills/moved-§/SKILL.md': null, 'commands/moved-§.md': 'Go.\n' },
    },
  ],
  'not a skill from elsewhere, or a package of its name': [
    '',
    {
      skill:
        'Install the `far-§` skill from its authors.\n\nSkills here need `far-§` 5.1.\n\nThis skill wraps `far-§`.',
      ...gone('skills/far-§/SKILL.md', skillFile('far-§'), null),
    },
  ],
  'a flag that left one subcommand, though another has its like': [
    '--§-all',
    {
      skill: fence('kit list --§-all\nkit purge --§-all', 'sh'),
      files: {
        '§/commands/list.ts': "list.option('--§-all');\n",
        '§/commands/purge.ts': "purge.option('--§-all');\n",
      },
      change: { '§/commands/list.ts': 'list.run();\n' },
    },
  ],
  'not a flag that subcommands now share': [
    '',
    {
      skill: fence('kit list --§-all', 'sh'),
      files: { '§/commands/list.ts': "list.option('--§-all');\n", '§/commands/paging.ts': 'export {};\n' },
      change: { '§/commands/list.ts': 'paged(list);\n', '§/commands/paging.ts': "command.option('--§-all');\n" },
    },
  ],
  'a flag whose word lives on in a message': [
    '--§',
    {
      skill: fence('kit --§ real', 'sh'),
      ...edited(
        '§.py',
        "parser.add_argument('--§')\nlog(f'no {type(e)} in § today')\n",
        "parser.add_argument('--§')\n",
        '',
      ),
    },
  ],
  'a key that Rust gives another name in files': [
    '§-post-create',
    {
      skill: 'Set `§-post-create`.',
      ...gone(
        'src/§.rs',
        'pub struct Hooks {\n  #[serde(rename = "§-post-create")]\n  hook: Hook,\n}\n',
        'pub struct Hooks {}\n',
      ),
    },
  ],
  'a Rust macro': [
    '§_say',
    { skill: 'Print with `§_say!`.', ...gone('src/§.rs', '#[macro_export]\nmacro_rules! §_say {}\n') },
  ],
  'a flag under the heading of its subcommand': [
    '--§-all',
    {
      skill: '## `kit list`\n\n- `--§-all`\n\n## `kit purge`\n\n- `--§-all`',
      files: {
        '§/commands/list.ts': "list.option('--§-all');\n",
        '§/commands/purge.ts': "purge.option('--§-all');\n",
      },
      change: { '§/commands/list.ts': 'list.run();\n' },
    },
  ],
  'not a flag that its own example declares': [
    '',
    {
      skill: `${fence("cli.option('--§')")}\n\nThen \`kit --§\` works.`,
      ...gone('src/§.ts', "program.option('--§');\n"),
    },
  ],
  "not another program's flag in a comment": [
    '',
    {
      skill: fence('kit list\n# Or else use: other tunnel --§', 'sh'),
      ...gone('src/§.ts', "program.option('--§');\n"),
    },
  ],
  'a flag that a comment asks for': [
    '--§',
    {
      skill: fence('kit list # Lists every open tab (requires --§=true)', 'sh'),
      ...gone('src/§.ts', "program.option('--§');\n"),
    },
  ],
  'not a command that is now a file': [
    '',
    {
      skill: fence('kit §', 'sh'),
      files: { 'src/bin-§.ts': "cli.command('§', run);\n" },
      change: { 'src/bin-§.ts': 'cli.fromFiles();\n', 'src/cli/§.ts': 'export default run;\n' },
    },
  ],
  'not a plain word that was only a variable': [
    '',
    { skill: 'Use `§scroll` to reach it.', ...gone('src/§.ts', 'export const §scroll = 1;\n') },
  ],
  'a route': [
    '/api/§-jobs/{id}',
    {
      skill: 'Call `POST /api/§-jobs/{id}`, and not https://example.com/api/§-jobs.',
      ...gone('src/§.go', 'mux.HandleFunc("POST /api/§-jobs/{id}", start)\n'),
    },
  ],
  'not a route that is now mounted in pieces': [
    '',
    {
      skill: 'Call `GET /api/§-jobs`.',
      ...gone('src/§.ts', "app.get('/api/§-jobs', list);\n", "api.get('/§-jobs', list);\n"),
    },
  ],
  'a moved folder, before a placeholder': [
    'old/§/ → new/§/',
    {
      skill: 'Edit `old/§/<name>.ts`.',
      files: { 'old/§/b.ts': 'b(§);\n' },
      change: { 'old/§/b.ts': null, 'new/§/b.ts': 'b(§);\n' },
    },
  ],
  'a linked file, from its own folder': [
    '../../§/a.md → ../../§/b.md',
    {
      ...forUsers,
      skill: 'Read [it](../../§/a.md).',
      files: { '§/a.md': '§\n' },
      change: { '§/a.md': null, '§/b.md': '§\n' },
    },
  ],
  'a file in an address of this repository': [
    '§/a.md → §/b.md',
    {
      ...forUsers,
      skill: 'https://github.com/acme/kit/blob/main/§/a.md and https://github.com/other/kit/blob/main/§/a.md',
      files: { '§/a.md': '§\n' },
      change: { '§/a.md': null, '§/b.md': '§\n' },
    },
  ],
  'a cited document': ['docs/§.md', { ...forUsers, skill: 'Source: docs/§.md', ...gone('docs/§.md', '# §\n', null) }],
  'not a file that the reader creates': [
    '',
    { skill: 'Create `conf/§.json` first.', ...gone('conf/§.json', '["§"]', null) },
  ],
  'not a file that every project has': [
    '',
    { ...forUsers, skill: 'Routes go in `src/router.ts`.', ...gone('src/router.ts', '// §', null) },
  ],
  'a telling name of a file, outside code': [
    '§-check.sh',
    { skill: 'The gate is §-check.sh, as ever.', ...gone('§/§-check.sh', '# §', null) },
  ],
  'a script that a hook runs': [
    'hooks/§.sh',
    { skill: 'Go on.', fields: 'hooks:\n  Stop:\n    - command: bash hooks/§.sh', ...gone('hooks/§.sh', '# §', null) },
  ],
  'not a path in another field': [
    '',
    { skill: 'Go on.', fields: 'origin: hooks/§.sh', ...gone('hooks/§.sh', '# §', null) },
  ],
  'not a bare file name': ['', { skill: 'It reads `§.config.ts`.', ...gone('§.config.ts', '// §', null) }],
  'not a path that the product still reads': [
    '',
    {
      ...forUsers,
      skill: 'Rules live in `§/rules.d/a.txt`.',
      files: { '§/rules.d/a.txt': '§', 'src/§.ts': "read('§/rules.d/a.txt');" },
      change: { '§/rules.d/a.txt': null },
    },
  ],
  'not a file that is built now': ['', { skill: 'See `out/§.json`.', ...gone('out/§.json', '"§"', null) }],

  'a renamed export': [
    '§MakeWidget → §BuildWidget',
    {
      skill: 'Call `§MakeWidget()`.',
      ...edited('src/§.ts', 'export function §MakeWidget(size) {\n  return new Widget(size);\n}\n', 'Make', 'Build'),
    },
  ],
  'no replacement for a removal beside an addition': [
    '§MaxDepth',
    {
      skill: 'Set `§MaxDepth`.',
      ...edited('src/§.ts', 'export interface A {\n  §MaxDepth?: number\n}\n', '§MaxDepth', 'colourCount'),
    },
  ],
  'a name left only in a comment, a test and a page': [
    '§MakeWidget',
    {
      skill: '`§MakeWidget`',
      files: {
        ...HELPER.files,
        'src/§.test.ts': '§MakeWidget()',
        'docs/§.md': '§MakeWidget',
        'src/§b.ts': '// §MakeWidget',
      },
      change: HELPER.change,
    },
  ],
  'a method that an example for contributors calls': ['§Flush', { skill: fence('queue.§Flush();'), ...QUEUE }],
  'not that method in an example for users': ['', { ...forUsers, skill: fence('queue.§Flush();'), ...QUEUE }],
  'a variable': [
    'KIT_CACHE_DIR',
    { skill: 'Set `KIT_CACHE_DIR`.', ...gone('src/§.js', 'use(process.env.KIT_CACHE_DIR);\n') },
  ],
  'a tool, named on a line of its own': [
    '§_search',
    { skill: 'Use `§_search`.', ...gone('src/§.ts', "server.registerTool(\n  '§_search',\n);\n") },
  ],
  Python: [
    '§_load → §_read',
    {
      skill: 'Call `§_load()`.',
      ...edited(
        'kit/§.py',
        'def §_load(path):\n    """Was §_load."""\n    return open(path).read()\n',
        'def §_load',
        'def §_read',
      ),
    },
  ],
  Go: ['New§Client', { skill: 'Call `New§Client`.', ...gone('kit/§.go', 'func New§Client() {}\n', '// New§Client\n') }],
  Rust: ['§_connect', { skill: 'Call `§_connect`.', ...gone('kit/§.rs', 'pub fn §_connect() {}\n') }],
  'C#': [
    'Open§Async',
    { skill: 'Call `Open§Async`.', ...gone('kit/§.cs', '  public async Task Open§Async(string path) {}\n') },
  ],
  'not a name that another file still has': [
    '',
    { skill: '`§MakeWidget`', files: { ...HELPER.files, 'src/§b.ts': '§MakeWidget();' }, change: HELPER.change },
  ],
  'not a local two-word name': ['', { skill: 'Pass the `§Id`.', ...gone('src/§.ts', 'const §Id = 1;\n') }],
  "not an option of a dependency's": [
    '',
    { skill: 'Set `§MaxOldSpace`.', ...gone('src/§.ts', 'run({ §MaxOldSpace: 1 });\n') },
  ],
  'not a name that the example declares': [
    '',
    { skill: fence('function §MakeWidget() {}\n§MakeWidget();'), ...HELPER },
  ],
  'not a name that the example takes from elsewhere': [
    '',
    { skill: fence("import { §MakeWidget } from 'other';"), ...HELPER },
  ],
  "not the name in another skill's script": [
    '',
    { skill: '`§_fetch_all`', ...gone('.claude/skills/s0/scripts/§.py', 'def §_fetch_all(): pass\n') },
  ],

  'not a mistake, by its label': ['', { skill: `**Wrong:**\n\n${fence('§MakeWidget()')}`, ...HELPER }],
  'the correction after a mistake': [
    '§MakeWidget',
    { skill: fence('// WRONG\n§MakeWidget(1)\n// CORRECT\n§MakeWidget(2)'), ...HELPER },
  ],
  'not history': ['', { skill: '`§MakeWidget` was removed in v2.', ...HELPER }],
  'not a migration table': ['', { skill: '| Old | New |\n| - | - |\n| `§MakeWidget` | `x` |', ...HELPER }],
  'not after the mark': [
    '',
    {
      skill: `<!-- skillgate-ignore -->\n\n${fence('a();\n§MakeWidget();')}\n\n<!-- skillgate-ignore -->\n\`§MakeWidget\``,
      ...HELPER,
    },
  ],
  'the line after a silenced one': [
    '§MakeWidget',
    { skill: '`§MakeWidget` <!-- skillgate-ignore -->\n`§MakeWidget`', ...HELPER },
  ],

  'an import that the package no longer offers': [
    '§',
    {
      ...forUsers,
      skill: fence("import { §, kept } from '@acme/§';"),
      ...library(
        {
          'p/§/src/index.ts': "export * from './a.js';\n",
          'p/§/src/a.ts': 'export const § = 1;\nexport const kept = §;\n',
        },
        { 'p/§/src/a.ts': ['export const §', 'const §'] },
      ),
    },
  ],
  'not an export that comes by another way': [
    '',
    {
      ...forUsers,
      skill: fence("import { § } from '@acme/§';"),
      ...library(
        { 'p/§/src/index.ts': "export { § } from './a.js';\n", 'p/§/src/a.ts': 'export const § = 1;\n' },
        { 'p/§/src/index.ts': "export * from './a.js';\n" },
      ),
    },
  ],
  'an option that moved under another object': [
    'retries',
    {
      skill: fence("chat({ model: 'a', prompt, retries: 2 });\nchat({ tuning: { retries: 2 } });"),
      ...edited('src/§.ts', OPTIONS, 'retries?: number', 'tuning?: { retries?: number }'),
    },
  ],
  'not the same key in another object': [
    '',
    { skill: fence('fetch({ url, method, retries: 2 });'), ...edited('src/§.ts', OPTIONS, '  retries?: number\n', '') },
  ],
  'not an option that moved to a parent type': [
    '',
    {
      skill: fence('f({ size, shade, §: 2 });'),
      ...edited(
        'src/§.ts',
        'export interface A {\n  size: 1\n  shade: 1\n  §: 1\n}\nuse(§);',
        'A {',
        'A extends B {',
        '  §: 1\n',
        '',
      ),
    },
  ],
  'a member that is no longer optional': [
    '§',
    {
      skill: fence('interface Store {\n  §?(): void\n}'),
      ...edited('src/§.ts', 'export interface Store {\n  §?(): void\n}\n', '?', ''),
    },
  ],

  'a flag of our command': [
    '--§-old → --§-new',
    {
      skill: fence('npx kit run --§-old', 'sh'),
      ...edited('src/§.ts', "program.option('--§-old', 'Says what it does at some length');\n", 'old', 'new'),
    },
  ],
  'a flag on a line of its own': [
    '--§',
    { skill: '`kit --§`', ...gone('§.py', "parser.add_argument(\n  '--§',\n)\n") },
  ],
  'a flag declared without dashes': [
    '--§',
    { skill: '`kit --§`', ...gone('cmd/§.go', 'cmd.Flags().BoolVar(&on, "§", false, "")\n') },
  ],
  "not another program's flag": ['', { skill: '`kit list | jq --§`', ...gone('src/§.ts', "program.option('--§');\n") }],
  'not a flag that is now declared otherwise': [
    '',
    { skill: '`kit --§`', ...gone('src/§.ts', "program.option('--§');\n", "parse({ §: { type: 'boolean' } });\n") },
  ],
  'not a flag that every parser has': [
    '',
    { skill: '`kit --help`', ...gone('src/§.sh', 'case $1 in\n  --help) usage ;;\nesac\n') },
  ],
  'a subcommand': ['§', { skill: '`kit § now`', ...gone('src/§x.ts', "program.command('§');\n") }],
  "not another program's subcommand": ['', { skill: '`git § now`', ...gone('src/§x.ts', "program.command('§');\n") }],

  'a renamed script': [
    '§:a → §:b',
    { skill: '`pnpm §:a`', ...edited('§/package.json', manifest({ scripts: { '§:a': 'x' } }), '§:a', '§:b') },
  ],
  'a target that no included file has': [
    '§-lint',
    { skill: '`make §-lint`', ...gone('§x/Makefile', 'include a.mk\n§-lint:\n\tcc\n', 'include a.mk\n') },
  ],
  'not a target that moved to an included file': [
    '',
    {
      skill: '`make §-lint`',
      files: { '§x/Makefile': '§-lint:\n\tcc\n' },
      change: { '§x/Makefile': 'include a.mk\n', '§x/a.mk': '§-lint:\n\tcc\n' },
    },
  ],
  'not a one-word target, which a fetched file may have': [
    '',
    { skill: '`make §`', ...gone('§x/Makefile', 'include a.mk\n§:\n\tcc\n', 'include a.mk\n') },
  ],
  'a target of make': ['§', { skill: '`make §`', ...gone('§x/Makefile', '§: all\n\tcc\n') }],
  "not the reader's script": [
    '',
    { ...forUsers, skill: '`npm run §`', ...edited('§x/package.json', '{ "scripts": { "§": "x" } }', '"§": "x"', '') },
  ],
  'a renamed package': [
    '@acme/§ → @corp/§',
    { skill: fence("import a from '@acme/§/sub';"), ...edited('§/package.json', manifest(), '@acme', '@corp') },
  ],
  'a subpath': [
    '@acme/§/a → @acme/§/b',
    { skill: '`@acme/§/a`', ...edited('§/package.json', manifest({ exports: { './a': './x.js' } }), './a', './b') },
  ],
  'not a subpath that a pattern covers': [
    '',
    { skill: '`@acme/§/a`', ...edited('§/package.json', manifest({ exports: { './a': './x.js' } }), './a', './*') },
  ],

  'quoted code': [
    '§(a, 1)',
    { skill: 'In `src/§.ts`, `§(a, 1)` waits.', ...edited('src/§.ts', '§(a, 1);\n', '1', '2') },
  ],
  'not quoted code that was laid out anew': [
    '',
    { skill: 'In `src/§.ts`, `§(a, 1)` waits.', ...edited('src/§.ts', '§(a, 1);\n', '(a, 1)', '(\n  a,\n  1,\n)') },
  ],
  'a default': [
    '3 → 5',
    {
      sources: ['src/§.ts'],
      skill: '`maxTries` defaults to 3. Wait 3 days.',
      ...edited('src/§.ts', 'const DEFAULT_MAX_TRIES = 3;\n', '3', '5'),
    },
  ],
  "not an example's own value": [
    '',
    {
      sources: ['src/§.ts'],
      skill: fence('run({ maxTries: 3 });'),
      ...edited('src/§.ts', 'const DEFAULT_MAX_TRIES = 3;\n', '3', '5'),
    },
  ],
  'a value in a document that is only named': [
    '5 days → 3 days',
    {
      skill: 'By `docs/§.md`, parcels arrive within 5 days.',
      ...edited('docs/§.md', 'Parcels arrive in 5 days.\n', '5', '3'),
    },
  ],
  'not a value in a document that it never names': [
    '',
    { skill: 'Parcels arrive within 5 days.', ...edited('docs/§.md', 'Parcels arrive in 5 days.\n', '5', '3') },
  ],
  'not a value that its other source still gives': [
    '',
    {
      sources: ['docs/§.md', 'docs/§b.md'],
      skill: 'Gift parcels arrive in 5 days.',
      files: { 'docs/§.md': 'Parcels arrive in 5 days.\n', 'docs/§b.md': 'Gift parcels arrive in 5 days.\n' },
      change: { 'docs/§.md': ['5', '3'] },
    },
  ],
  'not the placeholder address of a copied command': [
    '',
    {
      sources: ['docs/§.md'],
      skill: fence('kit open https://example.com', 'sh'),
      ...edited('docs/§.md', fence('kit open https://example.com', 'sh'), 'example.com', 'kit.test'),
    },
  ],
  'a cell of a spreadsheet': [
    '12 € → 15 €',
    {
      sources: ['§.csv'],
      skill: 'The Team plan has a price of 12 €.',
      ...edited('§.csv', 'Plan;Price\nTeam;12 €\nSolo;8 €\n', '12', '15'),
    },
  ],
};

let results;
beforeAll(async () => {
  const shared = { 'package.json': { name: 'kit', private: true, bin: 'cli.js', repository: 'acme/kit' } };
  const scenes = Object.values(SCENES).map(([, scene]) => scene);
  scenes[0].change['.gitignore'] = 'out/\n';
  ({ results } = await playScenes(
    scenes.map((scene, index) => ({ ...scene, expected: Object.values(SCENES)[index][0] })),
    shared,
  ));
});

test.each(Object.keys(SCENES).map((name, index) => [name, index]))('%s', (_, index) => {
  const { scene, claims, impact } = results[index];
  expect(claims.map(({ term, replacement }) => (replacement ? `${term} → ${replacement}` : term)).join('; ')).toBe(
    scene.expected,
  );
  expect(impact === 'contradicted').toBe(claims.length > 0);
});
