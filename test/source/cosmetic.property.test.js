import fc from 'fast-check';
import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { contentHashOf } from '../../src/sources/content.ts';

const hashOf = (text, path = 'a.md') => contentHashOf(path, text, new Set(['@acme/own']));

const word = fc.constantFrom(
  'refund',
  'never',
  'Größe',
  '返金は不可。',
  '30',
  '4.50',
  'snake_case',
  'a*b',
  '(see',
  'it)',
  'x<y',
);
const inline = fc.oneof(
  { weight: 6, arbitrary: word },
  fc.constantFrom(
    '*soft words*',
    '__loud words__',
    '`npm  run 7`',
    '[the terms](docs/terms-2.md)',
    '<https://a.test/9>',
  ),
);
const sentence = fc.array(inline, { maxLength: 14, size: 'max' }).map((words) => ['Keep', ...words].join(' '));
const list = fc
  .tuple(
    fc.constantFrom('*', '+', '1)', '1.'),
    fc.array(sentence, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('\n', '\n\n'),
  )
  .map(([marker, items, gap]) => `${items.map((item) => `${marker}   ${item}`).join(gap)}\n\nEnd.`);
const block = fc.oneof(
  sentence,
  list,
  sentence.map((text) => `> ${text}`),
  sentence.map((text) => `## ${text}`),
  sentence.map((text) => `~~~text\n  indented 5\n\n${text}\n~~~`),
  fc.tuple(sentence, sentence).map((cells) => `Plan|Price\n-|-:\n${cells.join('|')}`),
  fc.constantFrom('***', '[label]: https://a.test/3'),
);
const document = fc.array(block, { minLength: 1, maxLength: 5 }).map((blocks) => `${blocks.join('\n\n\n')}\n`);

describe('Markdown', () => {
  test("a formatter's output is cosmetic", async () => {
    const options = fc.record({
      proseWrap: fc.constantFrom('always', 'never', 'preserve'),
      printWidth: fc.integer({ min: 20, max: 100 }),
      endOfLine: fc.constantFrom('lf', 'crlf'),
    });
    await fc.assert(
      fc.asyncProperty(
        document.filter((text) => !text.includes('a*b')),
        options,
        async (text, chosen) => {
          expect(hashOf(await format(text, { ...chosen, parser: 'markdown' }))).toBe(hashOf(text));
        },
      ),
    );
  });

  test('a changed word, number, link target or line of a fence never is', () => {
    fc.assert(
      fc.property(document, fc.nat(), fc.constantFrom('', '8', 'not'), (text, choice, insert) => {
        const words = [...text.matchAll(/(?!^1[.)])[\p{L}\p{N}]+/gmu)];
        fc.pre(words.length > 0);
        const { 0: found, index } = words[choice % words.length];
        expect(hashOf(text.slice(0, index) + insert + text.slice(index + found.length))).not.toBe(hashOf(text));
      }),
    );
  });

  test.each([
    ['a fence is indented', '```\na\n```', '```\n a\n```'],
    ['a fence is wrapped', '```\na b\n```', '```\na\nb\n```'],
    ['a fence in HTML is wrapped', '<details>\n```\na b\n```', '<details>\n```\na\nb\n```'],
    ['an item is nested', '- a\n- b', '- a\n  - b'],
    ['a list starts elsewhere', '1. a', '3. a'],
    ['a cell moves', 'a|b\n-|-\n1 2|3', 'a|b\n-|-\n1|2 3'],
    ['a heading changes level', '# a', '## a'],
    ['words are struck out', 'a', '~~a~~'],
    ['the bold word is another', '**a** b', 'a **b**'],
    ['a second definition changes', '[a]: x\n[a]: y', '[a]: x\n[a]: z'],
    ['frontmatter is nested', '---\na:\nb: 1\n---', '---\na:\n  b: 1\n---'],
  ])('it is a change when %s', (_, before, after) => {
    expect(hashOf(after)).not.toBe(hashOf(before));
  });
});

test('in JSON, layout is cosmetic and values are not', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.jsonValue(), fc.constantFrom(1, 4, '\t'), (value, other, indent) => {
      const [text, otherText] = [JSON.stringify(value), JSON.stringify(other)];
      expect(hashOf(JSON.stringify(value, null, indent), 'a.json')).toBe(hashOf(text, 'a.json'));
      expect(hashOf(otherText, 'a.json') === hashOf(text, 'a.json')).toBe(otherText === text);
    }),
  );
});

test.each([
  [{ version: '2.0.0' }, true],
  [{ dependencies: { '@acme/own': '^2', far: '^1' } }, true],
  [{ dependencies: { '@acme/own': '^1', far: '^2' } }, false],
  [{ dependencies: { far: '^1' } }, false],
])('in package.json, %j is cosmetic: %s', (fields, cosmetic) => {
  const manifest = { version: '1.0.0', dependencies: { '@acme/own': '^1', far: '^1' } };
  const [before, after] = [manifest, { ...manifest, ...fields }].map((value) =>
    hashOf(JSON.stringify(value), 'x/package.json'),
  );
  expect(before === after).toBe(cosmetic);
});

test('in other text, only spaces at the ends of lines and of the file are cosmetic', () => {
  const same = ['a \n b\t\n\n', 'a\n\n b', 'a\nb'].map((text) => hashOf(text, 'a.py') === hashOf('a\n b', 'a.py'));
  expect(same).toEqual([true, false, false]);
});

test('the rules of v1 stand still, since baselines hold their hashes', () => {
  const text =
    '---\na: 1\n---\n# T\n\n> *a* `b  c` [d](e)\n\n2. f\n\ng|h\n-|-\n1|2\n\n```js\ni\n```\n\n<p>\nj</p>\n\n---\n';
  expect(hashOf(text)).toMatchInlineSnapshot(`"v1:561f25fc748cf841cd1bc94e0625870fae5a0a5498b741e52f6e657539d1e72c"`);
});
