// Impact, the earlier version, what a reviewer is shown, and fix.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { spliceBytes } from '../../src/base/splice.ts';
import { checkTrees } from '../../src/commands/check.ts';
import { fix } from '../../src/index.ts';
import { renderMarkdown } from '../../src/render/review-markdown.ts';
import { renderText } from '../../src/render/review-text.ts';
import { toSarif } from '../../src/render/sarif.ts';
import { createStyles } from '../../src/render/terminal.ts';
import { buildReview } from '../../src/review/build-review.ts';
import { openCheckout } from '../../src/tree/open.ts';
import { accept, check, checkPull, faults, findingIn, sync } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const SKILL = 'skills/a/SKILL.md';
const [POLICY, CODE] = ['docs/policy.md', 'src/client.ts'];
const RULE = 'Accept returned orders for 30 days.';
const FILES = {
  [POLICY]: 'Orders may be returned within 30 days.\n',
  [CODE]: 'export function openStream(options) {\n  return options.maxWait;\n}\n',
};
const start = (body, sources = [POLICY], files = {}) =>
  Repo.with({ ...FILES, [SKILL]: skillFile('a', { fields: `sources: ${JSON.stringify(sources)}`, body }), ...files });
const shorten = (repo) => repo.edit(POLICY, '30', '14');
const reviewOf = async ({ root }, failOnStale) =>
  buildReview(await checkTrees(await openCheckout({ root, base: 'main' }), { failOnStale }));

describe('a deleted file that a skill names is found, though git would ignore', () => {
  const REFERENCE = 'skills/a/references/rubric.md';
  const foundWith = async (ignore) => {
    const repo = start('Read `references/rubric.md`.', [], { [REFERENCE]: 'Score it.\n' });
    repo.write('.gitignore', ignore).land();
    return faults(await checkPull(repo.write(REFERENCE, null).commit()));
  };
  test.each([
    ['other files, in a list with CRLF and a blank line', 'dist\r\n\r\nlogs\r\n'],
    ['all but Markdown', '*\n!*/\n!*.md\n!.gitignore\n'],
    ['the whole skill, which was added by force', 'skills/\n'],
  ])('%s', async (_, ignore) => expect((await foundWith(ignore)).join()).toContain('removed_reference'));

  test('but not when it ignores that file', async () => expect(await foundWith('references/\n')).toEqual([]));
});

describe('the earlier version', () => {
  test('is the recorded one, with or without a base, and what it shows is inherited', async () => {
    const repo = start(RULE, [POLICY], { 'skillgate.json': { rules: { outdated_text: 'error' } } });
    await sync(repo);
    shorten(repo.land()).land().edit(POLICY, '14', '7');
    const wrong = { term: '30 days', replacement: '7 days', paths: [POLICY] };
    expect(findingIn(await check(repo), 'outdated_text')).toMatchObject({ ...wrong, severity: 'error' });
    expect(findingIn(await checkPull(repo), 'outdated_text')).toMatchObject({
      ...wrong,
      severity: 'warning',
      introduced: false,
    });
  });

  test('gives no impact when git lacks it', async () => {
    const repo = start(RULE).append(POLICY);
    await accept(repo);
    expect((await check(shorten(repo))).skills).toMatchObject([{ status: 'stale', impact: null, lines: [] }]);
  });
});

test('fail-on-stale does not raise a wrong line, and rules can', async () => {
  const repo = start('Call `openStream()`.', []).write(CODE, '');
  expect(faults(await checkPull(repo, { failOnStale: true }))).toEqual(['warning removed_reference']);
  expect(faults(await checkPull(repo.write('skillgate.json', { rules: { removed_reference: 'error' } })))).toEqual([
    'error removed_reference',
  ]);
});

test('a half-made correction is found, and a term that the change itself brings in is not', async () => {
  const repo = start('Call `openStream()`.\n\nEnd `openStream()`.', []).edit(CODE, 'openStream', 'startStream');
  repo
    .edit(SKILL, 'Call `open', 'Call `start')
    .write('skills/b/SKILL.md', skillFile('b', { body: 'Look for `openStream`.' }));
  expect((await checkPull(repo)).findings).toMatchObject([{ file: SKILL, line: 9 }]);
});

test('a huge file is passed over with a notice, and nothing is claimed from one side of it', async () => {
  const repo = start('Call `openStream()`.', []).append(CODE, '// Filler.\n'.repeat(100_000));
  expect((await checkPull(repo)).findings).toMatchObject([
    { code: 'change_too_large', severity: 'notice', paths: [CODE] },
  ]);
});

test('a name lives on in a huge file of code', async () => {
  const client = `export function openStream() {}\n${'// Filler.\n'.repeat(500_000)}`;
  const repo = start('Call `openStream()`.', [], { 'src/api.ts': client }).write(CODE, '');
  expect((await checkPull(repo)).findings).toEqual([]);
});

test('no name is called gone when the code is too much to search, and a notice says so', async () => {
  const parts = Array.from({ length: 49 }, (_, at) => [`data/${10 + at}.dat`, '\0'.repeat(4 * 1024 * 1024)]);
  const repo = start('Call `openStream()`.', [], Object.fromEntries(parts)).write(CODE, '');
  const { findings } = await checkPull(repo.write('src/other.ts', 'a();\n'));
  expect(findings).toMatchObject([{ code: 'change_too_large', paths: expect.arrayContaining(['data/58.dat']) }]);
});

test('a huge lockfile that a skill merely names brings no notice', async () => {
  const lock = { 'pnpm-lock.yaml': 'a: 1\n'.repeat(300_000) };
  const repo = start('Commit [the lockfile](../../pnpm-lock.yaml) too.', [], lock).append('pnpm-lock.yaml', 'b: 2\n');
  expect((await checkPull(repo)).findings).toEqual([]);
});

test('a blobless, sparse clone gets its evidence, or a notice when it cannot fetch', async () => {
  const origin = start('Call `openStream()`.', [], { 'src/other.ts': 'a();\n' })
    .write(CODE, '')
    .write('src/other.ts', '')
    .commit();
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const codesIn = async (url) => {
    const clone = new Repo();
    clone.git('clone', '--quiet', '--filter=blob:none', '--sparse', `file://${origin.root}`, '.');
    clone.git('sparse-checkout', 'set', 'skills');
    if (url) clone.git('remote', 'set-url', 'origin', url);
    return (await check(clone, { base: 'origin/main' })).findings.map(({ code }) => code);
  };
  expect([await codesIn(), await codesIn('file:///nowhere')]).toEqual([['removed_reference'], ['change_too_large']]);
});

describe('a reviewer', () => {
  test('sees the wrong line first, with the old text beside the new, in every form', async () => {
    const review = await reviewOf(shorten(start(RULE)));
    const oldThenNew =
      /SKILL\.md:7[^]*- Orders may be returned within 30 days[^]*\+ Orders may be returned within 14 days/;
    const [open, ...folds] = renderMarkdown(review).split('<details>');
    expect(open).toMatch(oldThenNew);
    expect(folds.at(-1)).toMatch(/First run: skillgate fix[^]*Wrong: [^]*SKILL\.md:7[^]*```sh\nskillgate fix\n/);
    expect(renderText(review, createStyles(false)).split('\n\n')[0]).toMatch(oldThenNew);
    expect(toSarif(review.report).runs[0].results[0].message.text).toMatch(/Was: .*30 days\. Now: .*14 days/);
  });

  test('hears nothing of unrelated code, unless it is recorded or fails', async () => {
    const repo = start('Call `openStream()`.', [CODE]).append(CODE, 'const padLeft = 1;\n');
    expect(await reviewOf(repo)).toMatchObject({
      hasNews: false,
      noteworthy: [],
      stale: [],
      unrelated: [{ id: 'skills/a' }],
    });
    expect((await reviewOf(repo, true)).hasNews).toBe(true);
    await sync(repo);
    expect((await reviewOf(repo)).hasNews).toBe(true);
  });

  test('is always shown a changed document, and its unrelated skill in a line', async () => {
    const review = await reviewOf(start(RULE).append(POLICY, '\nPlants need water.\n'));
    expect(review).toMatchObject({
      hasNews: true,
      stale: [{ path: POLICY, skills: [] }],
      unrelated: [{ paths: [POLICY] }],
    });
  });

  test('is pointed at the line that speaks of touched code', async () => {
    const review = await reviewOf(
      start('Be brief.\n\nSet `maxWait`.', [CODE]).edit(CODE, 'options.maxWait', '2 * options.maxWait'),
    );
    expect(review).toMatchObject({ hasNews: true, related: [{ lines: [{ line: 9, text: 'Set `maxWait`.' }] }] });
  });

  test('is told of a dead link once, and repository text stays text', async () => {
    const review = await reviewOf(start('@everyone <img> [see](../../docs/policy.md) #1', []).write(POLICY, null));
    expect(review.otherFindings).toEqual([]);
    expect(renderMarkdown(review)).toContain('`@everyone` &lt;img&gt;');
  });
});

describe('fix', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  test.each([
    ['CRLF and a byte-order mark', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', utf16],
    ['a legacy code page', (text) => Buffer.from(text, 'latin1')],
  ])('keeps every other byte in %s, when the value wraps', async (_, save) => {
    const text = (days) =>
      skillFile('a', {
        fields: `sources: ${POLICY}`,
        body: `Größe 30.  \n\nAccept returned orders for ${days}\ndays.`,
      });
    const repo = shorten(Repo.with({ ...FILES, [SKILL]: save(text(30)) }));
    expect(await fix({ root: repo.root })).toMatchObject({ written: [SKILL], findings: [] });
    expect(repo.bytes(SKILL)).toEqual(save(text(14)));
  });

  test('repoints a renamed source, mends a support file, and lists what is left', async () => {
    const notes = 'skills/a/references/notes.md';
    const repo = start('Call `openStream()`.', [POLICY], {
      [notes]: 'Source: docs/policy.md, and again docs/policy.md\n',
    });
    const report = await fix({ root: repo.move(POLICY, 'docs/returns.md').write(CODE, '').root });
    expect([report.written, report.findings.map(({ term }) => term)]).toEqual([[SKILL, notes], ['openStream']]);
    expect(repo.read(SKILL)).toContain('["docs/returns.md"]');
    expect(repo.read(notes)).toMatch(/^Source: docs\/returns\.md, and again docs\/returns\.md/);
  });

  test('with a dry run gives the diff and writes nothing', async () => {
    const repo = shorten(start(RULE)).commit();
    expect((await fix({ root: repo.root, dryRun: true })).diff).toContain(
      `-${RULE}\n+Accept returned orders for 14 days.\n`,
    );
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test('splices any text at its offsets, whatever its line ends', () => {
    const part = fc
      .array(fc.constantFrom('a', 'é', '返', '😀', '\n', '\r\n'), { maxLength: 8 })
      .map((chars) => chars.join(''));
    fc.assert(
      fc.property(part, part, part, (head, middle, tail) => {
        const lengthOf = (text) => text.replaceAll('\r\n', '\n').length;
        const edit = { start: lengthOf(head), end: lengthOf(head + middle), text: 'X' };
        expect(spliceBytes(Buffer.from(head + middle + tail), [edit]).toString()).toBe(`${head}X${tail}`);
      }),
    );
  });
});
