// Text on which a pattern or a parser could take longer than anyone waits. Each runs whole, so a fault ends in a timeout.
import { describe, expect, test } from 'vitest';
import { readFacts } from '../../src/code/read-code.ts';
import { outline, plainText } from '../../src/markdown/blocks.ts';
import { normalMarkdown } from '../../src/markdown/normal-form.ts';
import { valuesOf } from '../../src/prose/values.ts';
import { edited, testScenes } from '../support/scenes.js';

const namesIn = async (path, text) => (await readFacts(path, text)).facts.map(({ name }) => name);

test('a rule of dashes in a shell script is no arm of a case', async () => {
  expect(await namesIn('a.sh', `cat <<END\n${'-'.repeat(80)}\nEND\n  -w | --wide) a ;;\n`)).toEqual(['w', 'wide']);
});

test('a very long word declares nothing', async () => {
  expect(await namesIn('a.c', `${'a'.repeat(900_000)}\n#define LIMIT 3\n`)).toEqual(['LIMIT']);
});

test.each([
  ['a chain too long for the stack', 'a.rs', `${'a.'.repeat(3_000)}\nb\n`],
  ['a long line of errors', 'a.ts', '*'.repeat(400_000)],
])('%s is not taken as parsed', async (_, path, text) => {
  expect((await readFacts(path, text)).parsed).toBe(false);
});

test('each of many code spans is a value', () => {
  expect(valuesOf('`ab` '.repeat(60_000))).toHaveLength(60_000);
});

test.each([
  ['a title of escapes that never ends', `[a]: b (${'\\)'.repeat(60)}`, `[a](b (${'\\)'.repeat(60)}`],
  ['a tag with spaces that do not break', ...Array(2).fill(`<a b=c${'\u00a0 b=c'.repeat(60)}`)],
])('%s is a paragraph', (_, block, inline) => {
  expect(outline(block).blocks.map(({ kind }) => kind)).toEqual(['paragraph']);
  expect(plainText(inline)).toContain(inline.slice(0, 6));
  expect(normalMarkdown(`${inline} *a*`)).toBe(normalMarkdown(`${inline} _a_`));
});

test('a title that ends is still one', () => {
  expect(outline('[a]: b "c \\" \\\\"').definitions.A.title).toBe('c " \\');
});

describe('in a check', () => {
  testScenes({
    'one flag, given thousands of times on a line': [
      '--§wide',
      {
        skill: `\`\`\`sh\nkit §go ${'--§wide '.repeat(10_000)}\n\`\`\``,
        ...edited('src/§.js', "program.command('§go').option('--§wide');\n", '--§wide', '--§x'),
      },
    ],
    'a flag that a package script of many flags is given': [
      '--§wide',
      {
        skill: 'Run `pnpm §go --§wide` or `node §/go.js --§wide`.',
        files: {
          ...edited('§/go.js', "program.option('--§wide');\n").files,
          '§/package.json': { private: true, scripts: { '§go': `node ${'--trace '.repeat(60)}&& true` } },
        },
        change: { '§/go.js': ['--§wide', '--§x'] },
      },
    ],
  });
});
