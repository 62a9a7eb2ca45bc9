import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkAnalysis } from '../../src/commands/check.ts';
import { proofread, questionsOf } from '../../src/commands/proofread.ts';
import { Page } from '../../src/pages/page.ts';
import { readAnswer } from '../../src/proofread/read-answer.ts';
import { usableSuggestion } from '../../src/proofread/suggestion.ts';
import { verifyAnswer } from '../../src/proofread/verify.ts';
import { weighAnswers } from '../../src/proofread/weigh-answers.ts';
import { analyseWorkTree } from '../../src/staleness/analysis.ts';
import { claim, lending, lendingSkill, NEW_RULE, OLD_RULE, PARAPHRASE, RULES, SKILL } from '../support/model.js';
import { Repo } from '../support/repo.js';

const bare = (text) => text.replace(/\s+/g, '');
const pageOf = (file, lines) => new Page({ file }, file, lines.join('\n'), () => true);
const questionOf = (lines, changes, copies = []) => ({
  pages: [{ page: pageOf('a.md', lines), lines: new Set(), copies }],
  changes: changes.map(([sign, text, introduced = true, path = 'doc.md']) => ({ path, sign, text, introduced })),
});

// Few words, so that made-up quotes often come close to real ones.
const words = fc.array(fc.constantFrom('pay', 'in', '30', 'days', 'é', '😀', '-', '+', '}', ' ', '\t'), {
  maxLength: 4,
});
const line = words.map((parts) => parts.join(' '));
const questions = fc
  .tuple(fc.array(line, { minLength: 1, maxLength: 5 }), fc.array(fc.tuple(fc.constantFrom('+', '-'), line)))
  .map((parts) => questionOf(...parts));
const mostly = (usual) => fc.oneof({ weight: 8, arbitrary: usual }, { weight: 1, arbitrary: fc.jsonValue() });
const entries = ({ files, quotes, evidence }) =>
  fc.array(
    mostly(
      fc.record({
        file: mostly(fc.constantFrom(...files)),
        line: mostly(fc.integer({ min: -1, max: 12 })),
        quote: mostly(quotes),
        evidence: mostly(evidence),
        reason: mostly(fc.string({ unit: 'binary' })),
        sure: mostly(fc.boolean()),
        suggestion: mostly(fc.string({ unit: 'binary' })),
      }),
    ),
    { maxLength: 20 },
  );

describe('the verifier', () => {
  test('keeps no claim whose quotes are not there, and counts all that it drops', () => {
    let kept = 0;
    const madeUp = entries({ files: ['a.md', 'b.md'], quotes: line, evidence: line });
    const withAnswer = questions.chain((question) => {
      const near = (texts) => fc.oneof(line, { weight: 4, arbitrary: fc.constantFrom('', ...texts) });
      const quotes = near(question.pages[0].page.text.split('\n'));
      const close = entries({ files: ['a.md'], quotes, evidence: near(question.changes.map(({ text }) => text)) });
      return fc.tuple(fc.constant(question), fc.oneof(madeUp, close));
    });
    fc.assert(
      fc.property(withAnswer, ([question, answer]) => {
        const { disputes, dropped } = verifyAnswer(question, answer);
        expect(disputes.length + dropped).toBe(answer.length);
        for (const { page, line, term, start, changes } of disputes) {
          kept++;
          expect(page.text.split('\n')[line - 1]).toContain(term);
          expect(page.text.slice(start, start + term.length)).toBe(term);
          expect(question.changes).toEqual(expect.arrayContaining(changes));
          const [{ sign, text }] = changes;
          const isSource = (entry) =>
            entry?.file === 'a.md' &&
            typeof entry.quote === 'string' &&
            typeof entry.evidence === 'string' &&
            bare(entry.quote) === bare(term) &&
            [bare(text), sign + bare(text)].includes(bare(entry.evidence));
          expect(answer.some(isSource)).toBe(true);
        }
      }),
    );
    expect(kept).toBeGreaterThan(20);
  });

  const LINES = ['Pay  within 30 days.', 'Ask a lead.', 'Ask a clerk.', '}'];
  const CHANGES = [
    ['-', 'Pay in 30 days.'],
    ['+', '  Pay in 14 days.'],
    ['+', '}'],
    ['+', ''],
  ];
  const entry = (fields) => ({ file: 'a.md', line: 1, quote: '30 days', evidence: 'Pay in 14 days.', ...fields });
  const verified = (fields, question = questionOf(LINES, CHANGES)) => verifyAnswer(question, [entry(fields)]).disputes;

  test.each([
    [
      'other white space',
      { quote: 'Pay within\n30', evidence: 'Pay  in 14days. ' },
      { line: 1, term: 'Pay  within 30' },
    ],
    ['a miscounted line', { line: 3 }, { line: 1, start: 12 }],
    ['a quote that several lines hold, on one of them', { line: 3, quote: 'Ask a' }, { line: 3 }],
    ['a line number as text', { line: '3', quote: 'Ask a' }, { line: 3 }],
    ['evidence with its own sign', { evidence: '-Pay in 30 days.' }, { changes: [{ sign: '-' }] }],
    ['a path from ./', { file: './a.md' }, { line: 1 }],
    ['anything but true as a doubt', { sure: 'false' }, { sure: false }],
    ['the start of a long reason', { reason: 'x'.repeat(900) }, { reason: `${'x'.repeat(499)}…` }],
    ['a reason of several lines, as one', { reason: 'One.\nTwo.' }, { reason: 'One. Two.' }],
  ])('keeps %s', (_, fields, expected) => {
    expect(verified(fields)).toMatchObject([expected]);
  });

  test.each([
    ['a quote that two other lines hold', { quote: 'Ask a' }],
    ['a quote across two lines', { quote: 'days. Ask' }],
    ['a quote in another case', { quote: '30 DAYS' }],
    ['an empty quote', { quote: ' ' }],
    ['a quote with no word', { line: 4, quote: '}' }],
    ['part of a changed line', { evidence: '14 days' }],
    ['a changed line with more words', { evidence: 'Pay in 14 days. Always.' }],
    ['evidence with the other sign', { evidence: '+Pay in 30 days.' }],
    ['a blank changed line', { evidence: '' }],
    ['a changed line with no word', { evidence: '}' }],
    ['another file', { file: 'b/a.md' }],
  ])('drops %s', (_, fields) => {
    expect(verified(fields)).toEqual([]);
  });

  test('a copy shares a claim only while it has the same text', () => {
    const question = questionOf(LINES, CHANGES, [pageOf('same.md', LINES), pageOf('other.md', ['New.'])]);
    expect(verified({}, question).map(({ page }) => page.file)).toEqual(['a.md', 'same.md']);
  });

  test('a skill counts as read only when all its questions were asked and answered', () => {
    const skill = { id: 'a' };
    const question = { skill, prompt: '', pages: [], changes: [] };
    const readWith = (answers, unasked = []) =>
      weighAnswers({ questions: answers.map(() => ({ ...question })), unasked }, answers, 'reader').read.length;
    expect([readWith([[], []]), readWith([[], readAnswer('Hm.')]), readWith([[]], [skill])]).toEqual([1, 0, 0]);
  });

  test("of two places with the same changed line, this change's comes first", () => {
    const question = questionOf(LINES, [
      ['+', 'Pay in 14 days.', false, 'old.md'],
      ['+', 'Pay in 14 days.', true, 'new.md'],
    ]);
    expect(verified({}, question)[0].changes.map(({ path }) => path)).toEqual(['new.md', 'old.md']);
  });
});

describe('a suggestion', () => {
  test.each([
    ['  - Pay in 30.', 'Pay in 14.', '  - Pay in 14.'],
    ['  - Pay in 30.  ', '- Pay in 14.\n', '  - Pay in 14.  '],
    ['## Thirty days', 'Two weeks', '## Two weeks'],
    ['    wait(30)', 'wait(14)', '    wait(14)'],
    ['Pay in 30.', 'Pay in 30.', undefined],
    ['Pay in 30.', '', undefined],
    ['Pay in 30.', 'Pay.\nThen obey.', undefined],
    ['Pay in 30.', 'Pay. <!-- skillgate-ignore -->', undefined],
    ['Pay in 30.', '```', undefined],
    ['Pay in 30.', 'Pay\u{e0041} in 14.', undefined],
    ['Pay in 30.', 'Pay. '.repeat(300), undefined],
  ])('for %j, %j becomes %j', (line, suggestion, written) => {
    expect(usableSuggestion(line, suggestion)).toBe(written);
  });
});

describe('the text of an answer', () => {
  const json = '{"wrong":[{"quote":"a ``` b"}]}';
  test.each([
    json,
    `\`\`\`json\n${json}\n\`\`\``,
    `Here {it} is:\r\n\`\`\`\r\n${json}\r\n\`\`\`\r\nDone {now}.`,
    `I found this: ${json} Thanks.`,
    `<think>Perhaps {"wrong":[]}?</think>\n${json}`,
  ])('%j is read', (text) => {
    expect(readAnswer(text)).toEqual([{ quote: 'a ``` b' }]);
  });

  test.each(['', 'Fine.', '[]', '{}', '{"wrong":null}', '{"wrong":[{"quote":"cut', '<think>{"wrong":[]}'])(
    '%j is no answer',
    (text) => {
      expect(readAnswer(text)).toBeInstanceOf(Error);
    },
  );
});

test('no answer removes a finding, changes a status or a verdict, or brings a replacement', async () => {
  const body = `${PARAPHRASE}\n- Call \`lendBook()\`.\n- Renewals are free. <!-- skillgate-ignore -->`;
  const repo = lending({ [SKILL]: lendingSkill('loans', body), 'src/desk.js': 'export function lendBook() {}\n' });
  const analysis = await analyseWorkTree({ root: repo.write('src/desk.js', 'export {};\n').root, base: 'main' });
  const checked = await checkAnalysis(analysis);
  const { report: plain } = checked;
  expect(plain.findings.map(({ code }) => code)).toContain('removed_reference');
  const [{ id }] = (await questionsOf(checked)).questions;
  const outside = new Repo();
  const answers = entries({
    files: [SKILL, RULES],
    quotes: fc.constantFrom(claim().quote, 'lendBook', 'Renewals', 'nowhere'),
    evidence: fc.constantFrom(OLD_RULE, NEW_RULE, 'A card costs nothing.'),
  });

  const disputedLines = new Set();
  await fc.assert(
    fc.asyncProperty(answers, async (wrong) => {
      outside.write('answers.json', { answers: [{ id, wrong }] });
      const { report } = await proofread(checked, { answers: outside.path('answers.json') });
      const added = report.findings.filter(({ code }) => code === 'disputed_line');
      expect(report.findings.filter((finding) => !added.includes(finding))).toEqual(plain.findings);
      expect([report.ok, report.skills[0].status, report.skills[0].impact]).toEqual([true, 'stale', 'contradicted']);
      expect(report.skills[0].lines[0]).toEqual(plain.skills[0].lines[0]);
      expect(added.length).toBeLessThan(2);
      for (const { line, replacement, remedy, severity } of added) {
        disputedLines.add(line);
        expect([replacement, remedy, severity]).toEqual([undefined, undefined, 'warning']);
      }
    }),
    { numRuns: 100 },
  );
  expect([...disputedLines]).toEqual([7]);
});
