import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { withoutComments } from '../../src/evidence/code/lex.ts';
import { outlineModule } from '../../src/evidence/code/modules.ts';
import { shapesIn } from '../../src/evidence/code/type-shapes.ts';
import { statementsOf } from '../../src/prose/statements.ts';
import { valuesOf } from '../../src/prose/values.ts';

const STATEMENTS = [
  'export const § = /export const no/;',
  'export async function §<T>(a: T) {}',
  'export abstract class § { run(): void {} }',
  'export type § = { a: 1; b?: { inner: 2 } } & { c(): void }',
  'export interface § extends Array<{ x: 1 }[]> {\n  a: Map<string, number>\n  readonly b?: () => void\n}',
  'export enum § { A }',
  "export { a as §, type §b } from './a.js'",
  "export * as § from 'a'",
  "export * from './§.js'",
  'export const { §, a: §c } = b;',
  "import d§, { e as f§ } from 'a'",
  'const § = `export const ${no} = 1`',
  '// export const §',
  '/* export { § } */',
  'a.export = "export const §"',
];
const source = fc
  .array(fc.constantFrom(...STATEMENTS), { maxLength: 8 })
  .map((lines) => lines.map((line, index) => line.replaceAll('§', `n${index}`)).join('\n'));

test("a module's exports are those that the compiler binds", () => {
  fc.assert(
    fc.property(source, (text) => {
      const file = ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest, true);
      ts.bindSourceFile(file, {});
      const bound = [...(file.symbol?.exports.keys() ?? [])].filter((name) => !name.startsWith('__'));
      expect([...outlineModule(text).exports].sort()).toEqual(bound.sort());
    }),
  );
});

test('a type has its own members, and not those of the types inside it', () => {
  const members = (line) => [...shapesIn(line.replace('§', 'T')).get('T').members.keys()].join();
  expect(STATEMENTS.slice(2, 5).map(members)).toEqual(['run', 'a,b,c', 'a,b']);
});

const noise = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((all) => all.join(''));

test('blanking comments moves nothing, in any language', () => {
  const code = noise('a', '//', '/*', '*/', '#', '"', "'", '"""', '`', '\n', ' ', '\\', ':', 'from ', "'./x'");
  fc.assert(
    fc.property(code, fc.constantFrom('a.ts', 'a.py', 'a.go'), (text, path) => {
      const bare = withoutComments(path, text);
      expect([...text].map((char, at) => (bare[at] === ' ' && char !== '\n' ? ' ' : char)).join('')).toBe(bare);
    }),
  );
});

test('statements and values stand at the offsets that they give', () => {
  const prose = noise(
    '30',
    ' days',
    '３０',
    '日',
    '1,5',
    ' €',
    '. ',
    '。',
    'Wait',
    '\n',
    '\n\n',
    '- ',
    '| ',
    '|-|\n',
    '```\n',
    '`',
    '# ',
    'May ',
    '@a',
  );
  fc.assert(
    fc.property(prose, (text) => {
      for (const statement of statementsOf(text)) {
        for (const { start, end, written } of valuesOf(statement.text))
          expect(text.slice(statement.start + start, statement.start + end).slice(0, 1)).toBe(written.slice(0, 1));
      }
    }),
  );
});

test.each([
  ['24 hours', '1 day'],
  ['two weeks', '14 Tage'],
  ['$1000', '1,000 USD'],
  ['1.500,00 €', '1500 Euro'],
  ['３００００円', '3万円'],
  ['3:00 pm', '15 Uhr'],
  ['March 1, 2026', '01.03.2026'],
  ['2026-03-01', '2026年3月1日'],
  ['十五天', '15 days'],
  ['令和8年3月1日', '2026-03-01'],
  ['Tuesdays', '火曜日'],
])('%s and %s are one value', (a, b) => {
  const read = (text) => valuesOf(text).map(({ kind, meaning, unit }) => [kind, meaning, unit]);
  expect([read(a).length, read(a)]).toEqual([1, read(b)]);
});
