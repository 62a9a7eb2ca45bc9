// Facts that a rule could mistake for their neighbours.
import { expect, test } from 'vitest';
import { readFacts } from '../../src/code/read-code.ts';
import { spellingOf } from '../../src/pages/settings.ts';
import { checkPull } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';
import { edited, fence, testScenes } from '../support/scenes.js';

const factsOf = async (kind, path, text) => (await readFacts(path, text)).facts.filter((fact) => fact.kind === kind);

test("a package does not offer a library whose name ends like its own folder's", async () => {
  const text = 'from io import StringIO\nfrom audio.mix import blend\nfrom .cut import trim\n';
  expect((await factsOf('definition', 'audio/__init__.py', text)).map(({ name }) => name)).toEqual(['blend', 'trim']);
});

test('the least runtime is the least of several choices', async () => {
  const text = '{ "name": "kit", "engines": { "node": "^22.1 || ^20.11" } }';
  expect(await factsOf('runtime', 'package.json', text)).toMatchObject([{ value: '20.11' }]);
});

test("serde's UPPERCASE keeps a field's underscores", async () => {
  const text = '#[serde(rename_all = "UPPERCASE")]\npub struct Limits {\n    pub max_wait: u8,\n}\n';
  expect((await factsOf('member', 'src/a.rs', text)).map(({ name }) => name)).toEqual(['MAX_WAIT', 'max_wait']);
});

test('a value that every object has as a key is spelt like any other', () => {
  expect('`constructor`').toMatch(new RegExp(spellingOf('constructor')));
});

test('a name lives on in a large file of settings', async () => {
  const repo = Repo.with({
    '.claude/skills/a/SKILL.md': skillFile('a', { body: 'Set `KIT_QUEUE_LIMIT` first.' }),
    'src/a.ts': 'export const limit = process.env.KIT_QUEUE_LIMIT;\n',
    'src/settings.yaml': `KIT_QUEUE_LIMIT: 1\n${'other: 1\n'.repeat(140_000)}`,
  });
  expect((await checkPull(repo.write('src/a.ts', 'export const limit = 1;\n').commit())).findings).toEqual([]);
});

const GO_PROGRAM = 'package main\n\nfunc main() {\n\tflag.Bool("§-run", false, "")\n\tflag.Int("depth", 1, "")\n}\n';
const ORDERS = 'export interface §Order {\n  note?: string;\n}\nexport interface §OrderPatch {\n  note?: string;\n}\n';
const RUNNERS = 'def tests(folder, §_fast=False):\n    pass\n\ndef lint(§_fast=False):\n    pass\n';
const lostFlag = edited('svc/§/main.go', GO_PROGRAM, '\tflag.Bool("§-run", false, "")\n', '');
const madeRequired = edited('src/§.ts', ORDERS, 'note?', 'note');

testScenes({
  'the program of a Go module past its first version': [
    '--§-run',
    {
      skill: 'Run `§ --§-run`.',
      ...lostFlag,
      files: { ...lostFlag.files, 'svc/§/go.mod': 'module example.com/§/v2\n' },
    },
  ],
  'a member that became required': [
    'note',
    { skill: fence('interface §Order {\n  note?: string;\n}'), ...madeRequired },
  ],
  'the same member of a type with a longer name': [
    '',
    { skill: `Patch a \`§Order\`:\n\n${fence('interface §OrderPatch {\n  note?: string;\n}')}`, ...madeRequired },
  ],
  'a crate that was deleted': [
    '§-codec',
    {
      skill: 'Run `cargo add §-codec`.',
      files: { 'crates/§/Cargo.toml': '[package]\nname = "§-codec"\n' },
      change: { 'crates/§/Cargo.toml': null },
    },
  ],
  'a function that is called `tests`': [
    '§_fast',
    {
      skill: fence('tests("a", §_fast=True)', 'python'),
      ...edited('kit/§.py', RUNNERS, 'folder, §_fast=False', 'folder'),
    },
  ],
  'a call in a fence of tildes': [
    'open§Stream',
    {
      skill: '~~~ts\nopen§Stream(1);\n~~~',
      ...edited('src/§.ts', 'export function open§Stream(a: number) {}\n', 'a: number', 'a: number, b: number'),
    },
  ],
  'a title that sounds like history, below a comment in the frontmatter': [
    'open§Stream',
    {
      fields: '# A note.',
      skill: '# Migrating from Jest\n\nCall `open§Stream()`.',
      ...edited('src/§.ts', 'export function open§Stream() {}\n', 'export function open§Stream() {}', ''),
    },
  ],
});
