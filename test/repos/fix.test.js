import { describe, expect, test } from 'vitest';
import { writePlanned } from '../../src/commands/fix.ts';
import { sourceEdits } from '../../src/commands/source-edit.ts';
import { fix } from '../../src/index.ts';
import { parseSkill } from '../../src/skill/parse.ts';
import { openCheckout } from '../../src/tree/open.ts';
import {
  answersFile,
  chatReply,
  claim,
  lending,
  lendingSkill,
  modelServer,
  NEW_RULE,
  OLD_RULE,
  PARAPHRASE,
  RULES,
  SKILL,
} from '../support/model.js';
import { Repo, skillFile } from '../support/repo.js';

const fixIn = ({ root }, options) => fix({ root, base: 'main', ...options });

describe('repointing a source', () => {
  async function repointed(parts, term, replacement = 'handbook') {
    const text = skillFile('a', parts);
    const parsed = await parseSkill({ text, encoding: 'utf-8' });
    const [{ line }] = [...parsed.bindings, ...parsed.sources];
    const [edit] = await sourceEdits(
      parsed,
      [...parsed.bindings.map(({ path }) => path), ...parsed.sources.map(({ text }) => text)],
      { line, term, replacement },
    );
    return edit && text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  }

  test.each([
    ['block', 'source rules = "rules"', 'rules', 'source rules = "handbook"'],
    ['block', 'source source = "source"', 'source', 'source source = "handbook"'],
    ['fields', 'sources: [sources]', 'sources', 'sources: [handbook]'],
    ['fields', 'sources: [rules/a.md, old/rules, rules]', 'rules', 'sources: [rules/a.md, old/rules, handbook]'],
    ['fields', 'sources: [ # rules\n  "./rules/"]', 'rules', 'sources: [ # rules\n  "./handbook/"]'],
    ['fields', 'sources: ["acme/rules:rules#rules"]', 'rules', 'sources: ["acme/rules:handbook#rules"]'],
  ])('changes the path alone in the %s %j', async (part, written, term, expected) => {
    expect(await repointed({ [part]: written }, term)).toBe(skillFile('a', { [part]: expected }));
  });

  test.each(['a, b', '*new', 'a #b', 'a: b'])('does not write %j where YAML would read it otherwise', async (path) => {
    expect(await repointed({ fields: 'sources: [rules]' }, 'rules', path)).toBeUndefined();
  });

  test("takes each section of the file, and leaves another repository's file of that name", async () => {
    const fields = (name) => `sources: ["other/team:a.md", "${name}#one", "${name}#two"]`;
    const repo = Repo.with({
      'a.md': '# One\n\nBe kind.\n\n# Two\n\nBe quick.\n',
      [SKILL]: skillFile('loans', { fields: fields('a.md') }),
    });
    await fixIn(repo.move('a.md', 'b.md'));
    expect(repo.read(SKILL)).toBe(skillFile('loans', { fields: fields('b.md') }));
  });

  test('works from a rename to the file', async () => {
    const parts = (path) => ({ block: `source rules = "${path}"`, body: '[Them](source:rules){context="all"}' });
    const repo = Repo.with({ 'rules/a.md': 'Be kind.\n', [SKILL]: skillFile('loans', parts('rules')) });
    await fixIn(repo.move('rules', 'handbook'));
    expect(repo.read(SKILL)).toBe(skillFile('loans', parts('handbook')));
  });
});

describe("a model's suggestions", () => {
  const NEW_LINE = '- An atlas or a dictionary stays here.';

  test('are written only when asked for, and keep every other byte', async () => {
    const text = `\ufeff${lendingSkill('loans').replaceAll('\n', '\r\n')}`;
    const repo = lending({ [SKILL]: text });
    const answers = await answersFile(repo, [claim(), claim({ line: 8, quote: 'Renewals', sure: false })]);
    expect(await fixIn(repo, { answers })).toMatchObject({ written: [], findings: [{ code: 'disputed_line' }] });
    expect((await fixIn(repo, { answers, suggestions: true, dryRun: true })).diff).toContain(`+${NEW_LINE}`);
    expect(repo.read(SKILL)).toBe(text);
    expect(await fixIn(repo, { answers, suggestions: true })).toMatchObject({ written: [SKILL], findings: [] });
    expect(repo.read(SKILL)).toBe(text.replace(PARAPHRASE, NEW_LINE));
  });

  test('never reach frontmatter or a block, and a line without one is left', async () => {
    const block = 'source rules = "docs/lending.md"';
    const body = `${PARAPHRASE} [See](source:rules){context="all"}`;
    const repo = lending({ [SKILL]: skillFile('loans', { block, body }) });
    const wrong = [claim({ quote: 'Use in a test' }), claim({ quote: 'rules =' }), claim({ suggestion: null })];
    const report = await fixIn(repo, { answers: await answersFile(repo, wrong), suggestions: true });
    expect([report.written, report.findings.map(({ line }) => line)]).toEqual([[], [3, 7, 10]]);
  });

  const suggest = async (repo, fields) =>
    fixIn(repo, { answers: await answersFile(repo, [claim(fields)]), suggestions: true });

  test('replace a last line that has no line end', async () => {
    const text = lendingSkill('loans', PARAPHRASE).trimEnd();
    const repo = lending({ [SKILL]: text });
    await suggest(repo);
    expect(repo.read(SKILL)).toBe(text.replace(PARAPHRASE, NEW_LINE));
  });

  test('are left where the encoding cannot hold them, and a finding that is left can fail the run', async () => {
    const repo = lending({
      [SKILL]: Buffer.from(lendingSkill('loans', `${PARAPHRASE}\n- Café rules apply.`), 'latin1'),
      'skillgate.json': { rules: { disputed_line: 'error' } },
    });
    const report = await suggest(repo, { suggestion: '辞書は持ち出せません。' });
    expect(report).toMatchObject({ ok: false, fixed: [], written: [], findings: [{ code: 'disputed_line' }] });
  });

  test.each([
    ['shared/loans.md', ['shared/loans.md']],
    ['shared/loans.sh', []],
  ])('follow a link to %s only if that is Markdown', async (target, written) => {
    const repo = new Repo().write(target, lendingSkill('loans')).link(SKILL, `../../${target}`);
    Repo.with({ [RULES]: `${OLD_RULE}\n` }, repo).write(RULES, `${NEW_RULE}\n`);
    const report = await suggest(repo);
    expect([report.written, report.fixed.length + report.findings.length]).toEqual([written, 1]);
  });

  test('are not written into a file that was edited while the model thought', async () => {
    const repo = lending();
    const edited = lendingSkill('loans', `A new first line.\n${PARAPHRASE}`);
    const { url } = await modelServer(
      () => (repo.write(SKILL, edited), chatReply(JSON.stringify({ wrong: [claim()] }))),
    );
    await expect(fixIn(repo, { model: 'openai/reader', modelUrl: url, suggestions: true })).rejects.toThrow(
      /meanwhile/,
    );
    expect(repo.read(SKILL)).toBe(edited);
  });

  test('need a model', async () => {
    await expect(fixIn(lending(), { suggestions: true })).rejects.toThrow(/needs `--model`/);
  });
});

test('no file is written when one changed after the plan was made', async () => {
  const repo = new Repo().writeAll({ 'a.md': 'Old.', 'b.md': 'Edited.' });
  const files = ['a.md', 'b.md'].map((file) => ({ file, before: Buffer.from('Old.'), after: Buffer.from('New.') }));
  await expect(writePlanned(await (await openCheckout(repo)).head, files)).rejects.toThrow(/`b.md` changed meanwhile/);
  expect([repo.read('a.md'), repo.read('b.md')]).toEqual(['Old.', 'Edited.']);
});
