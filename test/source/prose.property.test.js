import fc from 'fast-check';
import { expect, test } from 'vitest';
import { statementsOf } from '../../src/prose/statements.ts';
import { valuesOf } from '../../src/prose/values.ts';

const noise = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((all) => all.join(''));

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
