// Lines that are held against parsed facts, and what may and may not be rewritten.
import { edited, fence, sourced, testScenes } from '../support/scenes.js';

const manifest = (fields) => JSON.stringify({ name: '@acme/§', version: '2.8.0', private: true, ...fields }, null, 2);
const BODY = '(id) {\n  return db.select(id, table);\n}\n';
const LOAD =
  'def §_load(parcel_id):\n    return STORE[parcel_id]\n\n\ndef §_drop(parcel_id):\n    del STORE[parcel_id]\n';
const CLAP = `#[derive(Subcommand)]\npub enum Commands {\n    /// Lists them\n    §Routes {\n        #[arg(long)]\n        §_all: bool,\n    },\n    Other,\n}\n`;
const cobra = (name, flag) =>
  `package cmd\n\nvar ${name}Cmd = &cobra.Command{Use: "${name}"}\n\nfunc init() {\n\t${name}Cmd.Flags().Bool("${flag}", false, "")\n\t${name}Cmd.Flags().Bool("quiet", false, "")\n}\n`;
const CLIENT = 'export class §Client {\n  open() {}\n  close() {}\n  remove() {}\n}\nlist.remove();\n';

const SCENES = {
  'a keyword that one function lost': [
    'parcel_id',
    {
      skill: '`§_load(parcel_id=1)`\n\n`§_drop(parcel_id=1)`',
      ...edited('kit/§.py', LOAD, 'load(parcel_id)', 'load(parcel)'),
    },
  ],
  'a call that lacks a new parameter on a line of its own': [
    '§Fetch',
    {
      skill: fence("§Fetch('/a');"),
      ...edited('src/§.ts', 'export function §Fetch(\n  url: string,\n) {}\n', 'string,', 'string,\n  token: string,'),
    },
  ],
  'not a call that a sentence cuts short': [
    '',
    { skill: 'Call `§Fetch()`.', ...edited('src/§.ts', 'export function §Fetch() {}\n', '()', '(url: string)') },
  ],
  'not a call that was wrong before': [
    '',
    {
      skill: fence('§Fetch(1, 2, 3);'),
      ...edited('src/§.ts', 'export function §Fetch(a: A, b: B) {}\n', ', b: B', ''),
    },
  ],
  'an argument that a function no longer takes': [
    '§Fetch',
    { skill: fence('§Fetch(filters);'), ...edited('src/§.ts', 'export function §Fetch(all: A) {}\n', 'all: A', '') },
  ],
  'a method with a plain name, by the others that are called on the same thing': [
    'remove',
    {
      skill: fence('c.open();\nc.close();\nc.remove();\nrows.remove();'),
      ...edited('src/§.ts', CLIENT, '  remove() {}\n', ''),
    },
  ],
  "a clap variant's derived command": [
    '§-routes',
    {
      skill: '`kit §-routes`',
      ...edited('src/§.rs', CLAP, '§Routes', 'Gone', '/// Lists them', '/// Else', '§_all', 'x'),
    },
  ],
  "a clap field's derived flag": [
    '--§-all',
    { skill: '`kit §-routes --§-all`', ...edited('src/§.rs', CLAP, '§_all: bool', 'depth: u8') },
  ],
  'a letter that went with its long flag': [
    '-z',
    {
      skill: '`kit §-routes -z`',
      ...edited(
        'src/§.rs',
        CLAP.replace('long', "short = 'z', long"),
        "        #[arg(short = 'z', long)]\n        §_all: bool,\n",
        '',
      ),
    },
  ],
  'a flag that one cobra command lost, and another keeps': [
    '--§-all',
    {
      skill: fence('kit §one --§-all\nkit §two --§-all', 'sh'),
      files: { '§/a.go': cobra('§one', '§-all'), '§/b.go': cobra('§two', '§-all') },
      change: { '§/a.go': ['\t§oneCmd.Flags().Bool("§-all", false, "")\n', ''] },
    },
  ],
  'a command that is read by hand, and left the help': [
    '§ prune',
    {
      skill: '`kit § prune`',
      ...edited(
        'src/§.rs',
        'fn a() {\n    help("kit § prune");\n    if b == Some("prune") {}\n}\n',
        'kit § prune',
        'kit §',
        '"prune"',
        '"all"',
      ),
    },
  ],
  'a route that takes another method': [
    'GET /§/jobs',
    { skill: '| GET | `/§/jobs` |', ...edited('src/§.ts', "app.get('/§/jobs', list);\n", 'get', 'post') },
  ],
  'an MCP tool under its prefix': [
    '§_list',
    {
      skill: 'Call `mcp__depot__§_list`.',
      ...edited('src/§.js', "server.tool('§_list', {}, run);\n", '§_list', 'other'),
    },
  ],
  'a Python module that moved': [
    '§.bus → §.events',
    {
      skill: fence('from §.bus import Halt', 'python'),
      files: { '§/__init__.py': '', '§/bus.py': 'class Halt:\n    name = "§"\n' },
      change: { '§/bus.py': null, '§/events.py': 'class Halt:\n    name = "§"\n' },
    },
  ],
  'a name that a Python package no longer passes on': [
    '§Halt',
    {
      skill: fence('from § import §Halt', 'python'),
      files: { '§/__init__.py': 'from .bus import §Halt\nVERSION = 1\n', '§/bus.py': 'class §Halt:\n    pass\n' },
      change: { '§/__init__.py': 'VERSION = 1\n' },
    },
  ],
  'a quoted error': [
    'no free § near this address',
    {
      skill: 'On the error `no free § near this address`, widen it.',
      ...edited(
        'kit/§.go',
        'package kit\n\nvar E = errors.New("no free § near this address")\n',
        'no free § near this address',
        'all are taken',
      ),
    },
  ],
  'not an error that only got a capital and a full stop': [
    '',
    {
      skill: 'On the error `no free § near this address`, widen it.',
      ...edited(
        'kit/§.go',
        'package kit\n\nvar E = errors.New("no free § near this address")\n',
        'no free',
        'No free',
        'address',
        'address.',
      ),
    },
  ],
  'a port, in a skill that declares nothing': [
    '7341 → 8450',
    {
      skill: 'It listens on port 7341 by default.',
      ...edited('kit/§.go', 'package kit\n\nconst defaultPort = 7341\n', '7341', '8450'),
    },
  ],
  'a default in another unit, which is not rewritten': [
    '30 seconds',
    {
      skill: '`§Wait` defaults to 30 seconds.',
      ...edited('src/§.ts', 'export const §WaitMs = 30_000;\n', '30_', '60_'),
    },
  ],
  'a flipped default, which is not rewritten': [
    'false',
    {
      skill: '`§Preview` is `false` by default.',
      ...sourced('src/§.ts', 'export const a = {\n  §Preview: false,\n};\n', 'false', 'true'),
    },
  ],
  'not an order to override a default': [
    '',
    {
      skill: 'Always pass `§Tls: true`, whatever the default.',
      ...sourced('src/§.ts', 'export const a = {\n  §Tls: true,\n};\n', 'true', 'false'),
    },
  ],
  'a raised least runtime': [
    '20',
    {
      skill: '`@acme/§` needs Node 20 or later.\n\nA page holds 20 rows.',
      ...edited('§/package.json', manifest({ engines: { node: '>=20' } }), '>=20', '>=22.12'),
    },
  ],
  'not a least runtime that holds as far as it is given': [
    '',
    {
      skill: '`@acme/§` needs Node 20+.',
      ...edited('§/package.json', manifest({ engines: { node: '>=20.1' } }), '20.1', '20.11'),
    },
  ],
  'a pin of the old version': [
    '2.8.0',
    {
      skill: '`npx @acme/§@2.8.0 ship`\n\nLockers came with 2.8.0.',
      ...edited('§/package.json', manifest(), '2.8.0', '3.0.0'),
    },
  ],
  "a script behind the skill's variable": [
    '${CLAUDE_SKILL_DIR}/scripts/§.py',
    {
      skill: fence('python3 ${CLAUDE_SKILL_DIR}/scripts/§.py', 'sh'),
      files: { '%/scripts/§.py': 'print("§")\n' },
      change: { '%/scripts/§.py': null },
    },
  ],
  'not a folder that lost only its placeholder': [
    '',
    { skill: 'See `assets/§/`.', files: { '%/assets/§/.gitkeep': '' }, change: { '%/assets/§/.gitkeep': null } },
  ],
  'not a fence that is marked as an error': [
    '',
    {
      skill: fence('§OpenStream();', 'ts expect-error'),
      ...edited('src/§.ts', 'export function §OpenStream() {}\n', '§OpenStream', 'b'),
    },
  ],
  'under a title that only sounds like history': [
    '§OpenStream',
    {
      skill: '# Migrations\n\n## Order history\n\nCall `§OpenStream()`.',
      ...edited('src/§.ts', 'export function §OpenStream() {}\n', '§OpenStream', 'b'),
    },
  ],
  'not a short name in a guide to other code': [
    '',
    {
      skill: 'Use `useQuery`, `useMutation`, `queryClient` and `§User()`.',
      ...edited('src/§.ts', 'export function §User() {}\n', '§User', 'b'),
    },
  ],

  'no rewrite to a function with another body': [
    '§GetCustomer',
    {
      skill: 'Call `§GetCustomer(id)`.',
      ...edited(
        'src/§.ts',
        `export function §GetCustomer${BODY}`,
        'Get',
        'Delete',
        'return db.select(id, table)',
        'audit.log(purge(id))',
      ),
    },
  ],
  'no rewrite to the opposite': [
    '§EnableCache',
    {
      skill: 'Call `§EnableCache(id)`.',
      ...edited('src/§.ts', `export function §EnableCache${BODY}`, 'Enable', 'Disable'),
    },
  ],
  'no rewrite to another unit': [
    '§WaitSeconds',
    {
      skill: 'Call `§WaitSeconds(30)`.',
      ...edited('src/§.ts', `export function §WaitSeconds${BODY}`, 'Seconds', 'Ms'),
    },
  ],
  'no rewrite of a name that split in two': [
    '§FindRow',
    {
      skill: 'Call `§FindRow(id)`.',
      files: { 'src/§.ts': `export function §FindRow${BODY}` },
      change: { 'src/§.ts': `export function §FindUser${BODY}export function §FindOrder${BODY}` },
    },
  ],
  'no rewrite of a field by its type': [
    '§MaxWidth',
    {
      skill: 'Set `§MaxWidth`.',
      ...edited('src/§.ts', 'export interface A {\n  §MaxWidth: Size<Px, Em, Rem>\n}\n', 'Width', 'Height'),
    },
  ],
  'a field that is only spelt anew': [
    '§_max_width → §MaxWidth',
    {
      skill: 'Set `§_max_width`.',
      ...edited('src/§.ts', 'export interface A {\n  §_max_width: number\n}\n', '_max_width', 'MaxWidth'),
    },
  ],
  'no rewrite to another file from the same template': [
    'docs/§/teams.md',
    {
      skill: 'See `docs/§/teams.md`.',
      files: { 'docs/§/teams.md': `${'All § pages start like this.\n'.repeat(4)}List the teams of a company.\n` },
      change: {
        'docs/§/teams.md': null,
        'docs/§/repo.md': `${'All § pages start like this.\n'.repeat(4)}Clone one repository.\n`,
      },
    },
  ],
  'not a file that the skill now installs': [
    '',
    {
      skill: 'Then edit `src/§/tool.c`.',
      files: { 'src/§/tool.c': '§ tool\n' },
      change: { 'src/§/tool.c': null, '%/tool.c': '§ tool\n' },
    },
  ],
  'no rewrite to a fixture': [
    'src/§.json',
    {
      skill: 'Edit `src/§.json`.',
      files: { 'src/§.json': '["§"]' },
      change: { 'src/§.json': null, 'test/§.json': '["§"]' },
    },
  ],
  'no rewrite of half a command': [
    'v1/§/a.c',
    {
      skill: '`git mv v1/§/a.c v1/§/b.c`',
      files: { 'v1/§/a.c': 'a §' },
      change: { 'v1/§/a.c': null, 'v2/§/a.c': 'a §' },
    },
  ],
  'no rewrite to an archive': [
    'docs/§.md',
    { skill: 'See `docs/§.md`.', files: { 'docs/§.md': '§\n' }, change: { 'docs/§.md': null, 'archive/§.md': '§\n' } },
  ],
  'no rewrite of a path with a line number': [
    'src/§.c',
    { skill: 'See `src/§.c:12`.', files: { 'src/§.c': '§\n' }, change: { 'src/§.c': null, 'lib/§.c': '§\n' } },
  ],
  "an amount in the skill's own scale": [
    '$5,000 → $8,000',
    {
      skill: 'A manager approves refunds above $5,000.',
      ...sourced('docs/§.md', 'A manager approves refunds above $5k.\n', '5k', '8k'),
    },
  ],
  'no rewrite of the count of a list': [
    'two',
    {
      skill: 'The parcel setup has two parts:',
      ...sourced('docs/§.md', 'The parcel setup has two parts:\n', 'two', 'three'),
    },
  ],
  'no rewrite of code that a document dropped, and that still works': [
    '§.state',
    {
      sources: ['docs/§.md'],
      skill: 'Read the parcel weight from `§.state`.',
      files: { 'docs/§.md': 'Read the parcel weight from `§.state`.\n', 'src/§.ts': 'use(§.state);\n' },
      change: { 'docs/§.md': ['.state', '.store'] },
    },
  ],
  'a copied rule that was deleted': [
    'Never ship lithium batteries by air.',
    {
      skill: 'Never ship lithium batteries by air.',
      ...sourced(
        'docs/§.md',
        'Pack well.\n\nNever ship lithium batteries by air.\n',
        'Never ship lithium batteries by air.\n',
        '',
      ),
    },
  ],
  'a changed value, though a new neighbour has the same number for something else': [
    '30 days → 14 days',
    {
      sources: ['docs/§.md'],
      skill: 'Customers have 30 days to return an order.',
      files: { 'docs/§.md': 'Customers have 30 days to return an order.\n' },
      change: { 'docs/§.md': 'Customers have 14 days to return an order.\n\nStore 30 is open.\n' },
    },
  ],
  'not a call of a name that its file still hands on': [
    '',
    {
      skill: 'Call `parseStatus§(text)` from `src/§.mjs`.',
      files: { 'src/§.mjs': 'export function parseStatus§(text) {}\n' },
      change: {
        'src/§b.mjs': 'export function parseStatus§(text) {}\n',
        'src/§.mjs': "export {\n  parseStatus§,\n} from './§b.mjs';\n",
      },
    },
  ],
  'not a copied rule that went to another document': [
    '',
    {
      sources: ['docs/§.md'],
      skill: 'Never send perfume bottles abroad.',
      files: { 'docs/§.md': 'Pack well.\n\nNever send perfume bottles abroad.\n' },
      change: { 'docs/§.md': 'Pack well.\n', 'docs/§b.md': 'Perfume bottles are not sent abroad.\n' },
    },
  ],
};

testScenes(SCENES);
