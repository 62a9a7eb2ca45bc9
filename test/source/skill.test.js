import { describe, expect, test } from 'vitest';
import { parseSkill } from '../../src/skill/parse.ts';
import { decode } from '../../src/base/decode.ts';
import { check } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const parse = (content) => parseSkill(decode(Buffer.from(content)));
const problemsOf = async (content) => (await parse(content)).problems.map(({ code, line }) => `${code}:${line}`);
const bound = (body, block = 'source doc = "a.md"') => skillFile('one', { block, body });
const USE = '[the rule](source:doc){context="why"}';

describe('frontmatter', () => {
  test('scalars stay as written', async () => {
    const { fields } = await parse(skillFile('one', { fields: 'version: 1.10\nsince: 2026-01-02\nlist: [on, 007]' }));
    expect(fields.data).toMatchObject({ version: '1.10', since: '2026-01-02', list: ['on', '007'] });
  });

  test.each([
    ['---\nname: a\ndescription: Use when: now\n---\n', 'invalid_frontmatter:3', /unquoted `: `/],
    ['---\nname: a\nargument-hint: [a] [b]\n---\n', 'invalid_frontmatter:3', /goes on after the `\]`/],
    ['---\nname: a\nname: b\n---\n', 'invalid_frontmatter:3', /twice/],
    ['---\nname: a\nmetadata:\n\tkey: b\n---\n', 'invalid_frontmatter:4', /tab/],
    ['---\njust words\n---\n', 'invalid_frontmatter:2', /key: value/],
    ['---\nname: a\ndescription: [TODO]\n---\n', 'invalid_frontmatter:3', /must be text/],
    ['---\nname: a\n---more\nb: c\n---\n', 'invalid_frontmatter:3', /holds more/],
    ['---\nname: a\n\n# Title\n', 'unclosed_frontmatter:1', /never closed/],
    ['—\nname: a\n—\n', 'missing_frontmatter:1', /typographic/],
    ['', 'missing_frontmatter:1', /no frontmatter/],
    [`---\nname: ${'a'.repeat(70_000)}\n---\n`, 'limit_exceeded:1', /64 KiB/],
    [`---\nlist: [a]${'\n'.repeat(5000)}---\n`, 'limit_exceeded:1', /blank lines/],
  ])('%#: names the fault and its line', async (text, expected, cause) => {
    expect(await problemsOf(text)).toEqual([expected]);
    expect((await parse(text)).problems[0].message).toMatch(cause);
  });

  test.each(['js', 'javascript', 'JS', ' js', 'coffee'])('---%s is never run', async (language) => {
    expect(await problemsOf(`---${language}\n{ name: (globalThis.ran = 'yes') }\n---\n`)).toEqual([
      'invalid_frontmatter:1',
    ]);
    expect(globalThis.ran).toBeUndefined();
  });

  test('an alias bomb and deep nesting are refused', async () => {
    const levels = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`).join(',')}]`);
    for (const yaml of [`k0: &k0 x\n${levels.join('\n')}`, `k: ${'['.repeat(30_000)}`]) {
      expect((await parse(`---\n${yaml}\n---\n`)).problems.map(({ code }) => code)).toEqual(['invalid_frontmatter']);
    }
  });

  test('each source keeps its own line', async () => {
    const { sources } = await parse(
      skillFile('one', {
        fields: 'sources:\n  - a.md\n  # note\n  - acme/kit: b.md\nmetadata:\n  sources: c.md, d.md',
      }),
    );
    expect(sources.map(({ text, line }) => `${text}@${line}`)).toEqual([
      'a.md@5',
      'acme/kit:b.md@7',
      'c.md@9',
      'd.md@9',
    ]);
  });
});

describe('encodings', () => {
  const text = bound(`Café “menu”: ${USE}.`);
  const legacy = Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');

  test.each([
    ['CRLF', text.replaceAll('\n', '\r\n'), []],
    ['CR', text.replaceAll('\n', '\r'), []],
    ['a byte-order mark', `\ufeff${text}`, ['nonportable_encoding:1']],
    ['UTF-16 LE', Buffer.from(`\ufeff${text}`, 'utf16le'), ['nonportable_encoding:1']],
    ['UTF-16 BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), ['nonportable_encoding:1']],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le'), ['nonportable_encoding:1']],
    ['Windows-1252', legacy, ['nonportable_encoding:1']],
  ])('%s reads as the clean file', async (_, content, problems) => {
    const whole = (parsed) => ({ ...parsed, links: parsed.links(), problems: [] });
    expect(whole(await parse(content))).toEqual(whole(await parse(text)));
    expect(await problemsOf(content)).toEqual(problems);
  });

  test('blank lines before the frontmatter move the lines, and nothing else', async () => {
    const skill = await parse(`\n\n${text}`);
    expect([skill.name, skill.bindings[0].line, skill.problems[0].code]).toEqual(['one', 9, 'frontmatter_not_first']);
  });
});

describe('the declaration block', () => {
  test('every form of statement', async () => {
    const block =
      'import a from skill "@x/p"\n\n  import b, { c, long-name as d, e-f, } from skill "@x/q"\nsource   g="a b.md"\nimport h from skill "r:s"';
    const { imports, bindings } = await parse(bound('', block));
    expect(imports.map(({ alias, target }) => `${alias}=${target}`)).toEqual([
      'a=@x/p',
      'b=@x/q',
      'c=@x/q:c',
      'd=@x/q:long-name',
      'e-f=@x/q:e-f',
      'h=r:s',
    ]);
    expect(bindings).toEqual([{ alias: 'g', path: 'a b.md', line: 10 }]);
  });

  test.each([
    ['source doc = “a.md”', 'invalid_agentpack_declaration:7', /curly/],
    ["source doc = 'a.md'", 'invalid_agentpack_declaration:7', /not a declaration/],
    ['import { doc as } from skill "p"', 'malformed_skill_import:7', /not a valid import/],
    ['import { doc } from skill "p:q"', 'malformed_skill_import:7', /not a valid import/],
    ['source doc = "a.md"\nimport doc from skill "p"', 'duplicate_alias:8', /line 7/],
  ])('%s is one mistake, with none for its reference', async (block, expected, cause) => {
    expect(await problemsOf(bound(USE, block))).toEqual([expected]);
    expect((await parse(bound(USE, block))).problems[0].message).toMatch(cause);
  });

  test('an unclosed block is one mistake', async () => {
    expect(await problemsOf(bound(`# Title\n\n${USE}`).replace('"a.md"\n```', '"a.md"'))).toEqual([
      'invalid_agentpack_declaration:6',
    ]);
  });

  test('a second block is one mistake', async () => {
    expect(await problemsOf(bound(`\`\`\`agentpack\nsource doc = "b.md"\n\`\`\`\n\n${USE}`))).toEqual([
      'multiple_agentpack_blocks:10',
    ]);
  });

  test('a block with blank lines in it, and nothing after, is read whole', async () => {
    expect((await parse(bound('Text.', 'source a = "a.md"\n\n\nsource b = "b.md"'))).bindings).toHaveLength(2);
  });

  test.each([
    ['a longer fence', '````markdown\n```agentpack\nbad\n```\n[x](source:no)\n````'],
    ['a list', '- item\n\n  ```agentpack\n  bad\n  ```'],
    ['a comment', '<!--\n```agentpack\nbad\n```\n\n[x](source:no)\n-->'],
    ['an inline comment', 'Text <!-- [x](source:no) --> more.'],
    ['a code span', 'Write ``[x](source:no) ` ^[skill:no]`` here.'],
    ['indented code', '    [x](source:no)'],
    ['an escape', '\\[x](source:no)'],
  ])('what is inside %s is an example', async (_, example) => {
    expect(await problemsOf(bound(`${example}\n\n${USE}`))).toEqual([]);
  });
});

describe('references', () => {
  test('count in every kind of block, with their lines and columns', async () => {
    const body = `# ${USE}\n\n> - **${USE}**\n\n| a |\n| - |\n| ${USE} |\n\nOne\ntwo ^[source:doc]{context="short"}`;
    const { references } = await parse(bound(body));
    expect(references.map(({ line, column }) => [line, column])).toEqual([
      [10, 3],
      [12, 7],
      [16, 3],
      [19, 5],
    ]);
  });

  test('a label loses its markup, and a wrapped context its indent', async () => {
    const { references } = await parse(
      bound('> - [the *`main`*\n>   rule](source:doc){context="says \\"when\\"\n>   and `why`"}'),
    );
    expect(references[0]).toMatchObject({ label: 'the main rule', context: 'says "when" and `why`' });
  });

  test('a context in curly quotes is explained', async () => {
    expect((await parse(bound('[a](source:doc){context=“why”}'))).problems[0].message).toMatch(/curly/);
  });

  test('nesting past the limit is refused by name', async () => {
    expect(await problemsOf(bound(`${'> '.repeat(100)}${USE}`))).toEqual(['limit_exceeded:10']);
  });
});

test("a name that is its folder's, written as a title, is one fault", async () => {
  const codesOf = async (name) =>
    (await check(new Repo().write('skills/test-patterns/SKILL.md', skillFile(name)))).findings.map(({ code }) => code);
  expect(await codesOf('Test Patterns')).toEqual(['invalid_skill_name']);
  expect(await codesOf('Other Patterns')).toEqual(['invalid_skill_name', 'name_mismatch']);
});
