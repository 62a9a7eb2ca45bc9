// What is kept from the parser, beside what must still reach it.
import { expect, test } from 'vitest';
import { FileVersion } from '../../src/change/file-version.ts';
import { hintsOf } from '../../src/change/hints.ts';
import { patchOf } from '../../src/change/patches.ts';
import { Spoken } from '../../src/pages/spoken.ts';
import { edited, fence, testScenes } from '../support/scenes.js';

const wordsHinted = (kind, before, after, path = 'src/a.ts') =>
  hintsOf(path, patchOf({ path, before, after }), ({ of }) => of === kind).map(({ word }) => word);

test("a statement in a method's body is no member", () => {
  const before = 'export class Client {\n  send() {\n    return (\n      1\n    );\n  }\n  close() {}\n}\n';
  expect(wordsHinted('member', before, 'export class Client {\n  send() {\n  }\n}\n')).toEqual(['close']);
});

test('a private field is no member, and `as` is no export', () => {
  const before = 'export class Client {\n  private socket: Socket;\n  port: number;\n}\nexport { open as connect };\n';
  const hinted = (kind) => wordsHinted(kind, before, 'export class Client {\n}\n');
  expect([hinted('member'), hinted('export')]).toEqual([['port'], ['open', 'connect']]);
});

test.each([
  ["page.getByRole('menu');", []],
  ['retries: z.number().default(3),', ['retries', 'default']],
  ['if retries > 3 {', []],
  ['Name string `json:"menu"`', ['Name', 'string']],
  ['fn default_port() -> u16 { 3 }', ['fn', 'default_port', 'u16']],
])('the names that may have the value in %s', (line, words) => {
  expect(wordsHinted('value', `${line}\n`, `${line.replace(/3|menu/, '7')}\n`)).toEqual(words);
});

test('a word with hyphens gives a hint only in quotes', () => {
  expect(wordsHinted('name', 'log("an in-flight job", "job-done");\n', '')).toEqual(['job-done']);
});

test.each([
  ['The default `state` is `open`.', 'state', 'open', true],
  ['By default, the state of a gate is `open`.', 'state', 'open', false],
  ['By default, `state` is left open.', 'state', 'open', false],
  ['By default, the limit is 25.', 'limit', '25', true],
  ['By default, the first state is `open`.', 'firstState', 'open', true],
])('whether "%s" may state a setting', (text, name, value, states) => {
  expect(new Spoken([{ text }]).statesValue(name, value)).toBe(states);
});

test('a schema that is not asked for is not parsed, and nor is a file of types', async () => {
  const text =
    'export const Order = z.object({\n  id: z.string(),\n});\nexport const Line = z.object({\n  sku: z.string(),\n});\n';
  const namesIn = async (path) => (await new FileVersion(path, text).readAround(['sku'])).facts.map(({ name }) => name);
  expect(new Set(await namesIn('a.ts'))).toEqual(new Set(['Line', 'sku']));
  expect(await namesIn('a.d.ts')).toEqual([]);
});

test('the names of an import are no members', () => {
  expect(wordsHinted('member', "import type {\n  Chunk,\n} from 'a';\n", "import type {\n} from 'a';\n")).toEqual([]);
});

test('of a method that is asked for, only the head is parsed', async () => {
  const text =
    'export class Client {\n  async *send(\n    to: string,\n  ) {\n    read(process.env.DEPOT_URL);\n  }\n}\n';
  const { facts } = await new FileVersion('a.ts', text).readDeclaring(['send']);
  expect(facts.map(({ name }) => name)).toEqual(['Client', 'send', 'to']);
});

test('a parameter after type parameters on lines of their own gives a hint', () => {
  const head = (parameters) => `export function makeRows<\n  T,\n>(\n${parameters}) {\n  return 1;\n}\n`;
  expect(wordsHinted('call', head('  filters: Filters,\n'), head(''))).toEqual(['makeRows']);
});

const losing = (margin, member) =>
  edited(
    'src/§.ts',
    `export class §Client {\n${margin}send() {\n${margin.repeat(2)}go();\n${margin}}\n${member}}\nconst flush = 1;\n`,
    member,
    '',
  );
const FLUSHES = fence("import { §Client } from 'kit';\nconst client = new §Client();\nclient.send();\nclient.flush();");

testScenes({
  'a method that left a class, at two spaces': ['flush', { skill: FLUSHES, ...losing('  ', '  flush() {}\n') }],
  'and at four': ['flush', { skill: FLUSHES, ...losing('    ', '    flush() {}\n') }],
});
