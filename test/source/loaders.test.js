import { expect, test } from 'vitest';
import { RULES } from '../../src/model/codes.ts';
import { LOADER_SOURCES } from '../docs/examples/loaders.js';
import { check, checkPull } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const ofLoaders = ({ findings }) => findings.filter(({ code }) => RULES[code].area === 'Loader');
const refused = async (files) => ofLoaders(await check(new Repo().writeAll(files)));
const SKILL = 'skills/ship/SKILL.md';
const [PLUGIN, MARKET] = ['plugin', 'marketplace'].map((name) => `.claude-plugin/${name}.json`);

test('every rule cites its loader', () => {
  expect(Object.keys(LOADER_SOURCES)).toEqual(Object.keys(RULES).filter((code) => RULES[code].area === 'Loader'));
});

test.each([
  ['argument-hint: [parcel]', 'argument-hint: "[parcel]"'],
  ['argument-hint: {parcel: id}', 'argument-hint: <parcel>'],
  ['compatibility:\n  - git', 'compatibility: git'],
  ['metadata: \'{"team": "ops"}\'', 'metadata: {"team": "ops"}'],
  ['user-invocable: never', 'user-invocable: No'],
  ['disable-model-invocation: [true]', 'metadata:'],
])('%j has the wrong type, and %j has not', async (wrong, right) => {
  const withField = (fields) => refused({ [SKILL]: skillFile('ship', { fields }) });
  expect(await withField(wrong)).toMatchObject([{ code: 'wrong_field_type', line: 4 }]);
  expect(await withField(right)).toEqual([]);
});

test('a name that YAML reads as a number needs quotes', async () => {
  const named = (name) => refused({ 'skills/2048/SKILL.md': skillFile(name) });
  expect(await named('2048')).toMatchObject([{ line: 2, fix: 'Write `name: "2048"`.' }]);
  expect(await named('"2048"')).toEqual([]);
});

test.each([
  [SKILL, 'Use for <Card size="s" /> and such.', 1],
  [SKILL, 'Use if a < b, or b > c, and for x -> y.', 0],
  [`.claude/${SKILL}`, 'Use as /ship <id>.', 0],
])('in %s, %j has %i tags that matter', async (path, description, count) => {
  expect(await refused({ [path]: `---\nname: ship\ndescription: ${description}\n---\n` })).toHaveLength(count);
});

test("a tag does no harm in a library's skill, which is read from node_modules", async () => {
  const skill = { [SKILL]: '---\nname: ship\ndescription: Use for Parcel<T>.\n---\n' };
  const library = { ...skill, 'package.json': { name: 'kit', version: '1.0.0' } };
  expect(await refused(library)).toEqual([]);
  expect(await refused({ ...library, [PLUGIN]: { name: 'kit' } })).toMatchObject([{ severity: 'warning' }]);
  expect(await refused(skill)).toMatchObject([{ code: 'tag_in_description', severity: 'notice' }]);
});

test('a bare file counts where agents look, and if it means to be a skill', async () => {
  const bare = ['.claude/skills/pack.md', 'skills/pack.md'];
  const others = ['skills/README.md', 'skills/ship.md', 'app/skills/pack.md', '.pi/skills/pack.md'];
  const files = Object.fromEntries([...bare, ...others, SKILL].map((path) => [path, skillFile('pack')]));
  expect((await refused({ ...files, 'skills/notes.md': '# Notes\n' })).map(({ file }) => file)).toEqual(bare);
});

test('a dangling or absolute link counts among the skills, unless something will make its target', async () => {
  const repo = new Repo()
    .link('.claude/skills/gone', '../../skills/gone')
    .link('.claude/skills/mine', '/home/someone/skills/mine')
    .link('.claude/skills/ship', '../../skills/ship')
    .link('.claude/skills/built', '../../out/built')
    .link('.claude/skills/installed', '../../node_modules/kit/skills/start')
    .link('bin/tool', '../gone');
  Repo.with({ [SKILL]: skillFile('ship'), '.gitignore': 'out\n' }, repo).link('.codex/skills', '.claude/skills');
  expect(ofLoaders(await checkPull(repo)).map(({ file, introduced }) => [file, introduced])).toEqual([
    ['.claude/skills/gone', false],
    ['.claude/skills/mine', false],
    ['.codex/skills', true],
  ]);
});

const market = (plugins, more) => ({ name: 'acme', owner: { name: 'Acme' }, plugins, ...more });
const $schema = 'https://agent-plugins.org/schemas/1.0.0/plugin.schema.json';

test.each([
  [PLUGIN, { name: 'a', author: 'Acme', keywords: 'x', repository: {} }, ['author', 'keywords', 'repository']],
  [PLUGIN, { skills: ['./skills', '../more'], hooks: '/hooks.json' }, ['name', 'skills', 'hooks']],
  [PLUGIN, { name: 'a', skills: '.', hooks: {}, mcpServers: 'https://example.com/a.mcpb', extra: 1 }, []],
  [MARKET, { name: 'acme', plugins: {} }, ['owner', 'plugins']],
  [MARKET, market([{ name: 'a', source: 'skills', strict: 'no' }, { name: 'b' }]), ['source', 'strict', 'source']],
  [MARKET, market([{ name: 'a', source: 'ship' }], { metadata: { pluginRoot: './skills' } }), []],
  ['plugin.json', { $schema, name: 'My Kit', author: { team: 'ops' }, skills: 7 }, ['name', 'author']],
  ['plugin.json', { name: 'a', skills: ['skills/', 'more/'], version: 1 }, ['skills', 'version']],
  ['plugin.json', { id: 'acme-panel', type: 'panel', author: 'Acme' }, []],
  ['.github/plugin/plugin.json', { name: 'a', skills: './skills/' }, []],
  ['panel/plugin.json', { author: 'Acme' }, []],
])('%s with %j is refused for %j', async (path, manifest, keys) => {
  const findings = await refused({ [path]: manifest, [SKILL]: skillFile('ship') });
  expect(findings.map(({ message }) => message.split('`')[1])).toEqual(keys);
});

test('a root manifest that does not parse is named at its line', async () => {
  const files = { 'plugin.json': '{\n  "name": "a",\n}\n', [SKILL]: skillFile('ship') };
  expect(await refused(files)).toMatchObject([{ code: 'refused_plugin', line: 3 }]);
});

test('an old fault stays inherited when its entry moves', async () => {
  const entry = (name) => ({ name, source: './', author: 'Acme' });
  const repo = Repo.with({ [MARKET]: market([entry('a')]) }).write(MARKET, market([entry('b'), entry('a')]));
  expect(ofLoaders(await checkPull(repo)).map(({ introduced }) => introduced)).toEqual([true, false]);
});
