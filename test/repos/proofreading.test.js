import { describe, expect, test } from 'vitest';
import { checkAnalysis } from '../../src/commands/check.ts';
import { ask, audit } from '../../src/index.ts';
import { renderMarkdown } from '../../src/render/review-markdown.ts';
import { renderText } from '../../src/render/review-text.ts';
import { toSarif } from '../../src/render/sarif.ts';
import { createStyles } from '../../src/render/terminal.ts';
import { buildReview } from '../../src/review/build-review.ts';
import { analyseWorkTree } from '../../src/staleness/analysis.ts';
import { checkPull, faults, findingIn } from '../support/gate.js';
import { answersFile, claim, lending, lendingSkill, NEW_RULE, OLD_RULE, RULES, SKILL } from '../support/model.js';
import { Repo, skillFile } from '../support/repo.js';

const checkWith = async (repo, ...wrong) => checkPull(repo, { answers: await answersFile(repo, wrong) });
const saved = (content) => new Repo().write('a.json', content).path('a.json');
const checkedOf = async ({ root }, options) => checkAnalysis(await analyseWorkTree({ root, base: 'main' }), options);
const viewsOf = async (checked) => {
  const review = await buildReview(checked);
  const comment = renderMarkdown(review);
  const unfolded = comment.replace(/<details>[^]*?<\/details>/g, '');
  return { review, comment, unfolded, text: renderText(review, createStyles(false)) };
};

describe('answers', () => {
  test('a sure claim is a warning with its grounds, and makes the skill contradicted', async () => {
    const report = await checkWith(lending(), claim({ sure: false }), claim(), claim({ quote: 'made up' }));
    expect(findingIn(report, 'disputed_line')).toMatchObject({
      severity: 'warning',
      file: SKILL,
      line: 7,
      term: 'can go home',
      paths: [RULES],
      after: NEW_RULE,
      model: 'reader',
      reason: claim().reason,
      suggestion: '- An atlas or a dictionary stays here.',
      introduced: true,
    });
    expect(report.skills[0].impact).toBe('contradicted');
    expect(report.proofread).toMatchObject({ asked: 1, answered: 1, dropped: 1, unasked: 0 });
  });

  test('a doubt is only a line to check', async () => {
    const report = await checkWith(lending(), claim({ sure: false }));
    expect([faults(report), report.skills[0].impact]).toEqual([['warning stale_skill'], 'related']);
    expect(report.skills[0].lines[0]).toMatchObject({ line: 7, model: 'reader', because: { text: `+${NEW_RULE}` } });
  });

  test.each([
    ['error', false, ['error disputed_line', 'warning stale_skill']],
    ['off', true, ['warning stale_skill']],
  ])('`rules` can set disputed_line to %s', async (level, ok, expected) => {
    const report = await checkWith(lending({ 'skillgate.json': { rules: { disputed_line: level } } }), claim());
    expect([report.ok, faults(report), report.skills[0].impact === 'contradicted']).toEqual([ok, expected, !ok]);
  });

  test.each([
    [{ answers: [{ id: 'of-another-change', wrong: [claim()] }] }, /other questions/],
    [{ answers: [] }, /left their questions out/],
  ])('%j leaves the skill unread', async (content, cause) => {
    const { review, comment } = await viewsOf(await checkedOf(lending(), { answers: saved(content) }));
    expect(findingIn(review.report, 'not_proofread')).toMatchObject({
      message: expect.stringMatching(cause),
      paths: [SKILL],
    });
    expect([review.report.proofread.answered, review.reading.read]).toEqual([0, []]);
    expect(comment).toContain('1 skill was not proofread');
  });

  test.each([
    [{ answers: '/nowhere/a.json' }, /Cannot read the answers/],
    [{ answers: saved('{\n"answers": [,]}') }, /not JSON, at line 2/],
    [{ answers: saved({ wrong: [] }) }, /no list of answers/],
    [{ answers: saved({ answers: [{ wrong: [] }] }) }, /Answer 1 .* no `id`/],
    [{ model: 'llama3' }, /`openai\/NAME`/],
    [{ model: 'antropic/x' }, /Did you mean `anthropic`/],
    [{ modelUrl: 'http://127.0.0.1:9' }, /needs a `model`/],
    [{ model: 'openai/x', modelUrl: 'localhost:9' }, /must start with/],
    [{ model: 'openai/x', modelUrl: 'http://me:hunter2@127.0.0.1:9' }, /^(?!.*hunter2).*password/],
    [{ model: 'openai/x', modelCommand: 'true' }, /only one/],
    [{ modelCommand: 'true', modelTimeout: 0 }, /seconds/],
    [{ modelCommand: 'true', modelBudget: NaN }, /tokens/],
  ])('bad options %#: cannot run', async (options, message) => {
    await expect(checkPull(lending(), options)).rejects.toMatchObject({
      name: 'CannotRunError',
      message: expect.stringMatching(message),
    });
  });

  test('a disputed line of an instruction file belongs to no skill', async () => {
    const repo = lending({
      'skillgate.json': { instructions: ['AGENTS.md'] },
      'AGENTS.md': `Reference books can go home overnight, once borrowed. See ${RULES}.\n`,
    });
    const { file, skill } = findingIn(await checkWith(repo, claim({ file: 'AGENTS.md', line: 1 })), 'disputed_line');
    expect([file, skill]).toEqual(['AGENTS.md', undefined]);
  });

  test('an audit takes the answers to `ask --audit`', async () => {
    const repo = lending().commit();
    const answers = await answersFile(repo, [claim({ evidence: OLD_RULE })], { audit: true });
    expect(findingIn(await audit({ root: repo.root, answers }), 'disputed_line')).toMatchObject({ before: OLD_RULE });
    await expect(ask({ root: repo.root, audit: true, base: 'main' })).rejects.toThrow(/either/);
  });
});

describe('what people are shown', () => {
  test("a model's opinion stands apart from proof, with its name, the change and its words", async () => {
    const repo = lending();
    const checked = await checkedOf(repo, { answers: await answersFile(repo, [claim()]) });
    const { comment, unfolded, text } = await viewsOf(checked);
    expect(comment).toContain('passed, but found 1 line that a model disputes, 1 stale skill');
    expect(comment).not.toContain('Lines that are now wrong');
    expect(/#### 🤖[^]*?(?=\n\n####)/.exec(unfolded)[0]).toMatchInlineSnapshot(`
      "#### 🤖 Lines that a model disputes

      This is the opinion of \`reader\`. Skillgate checked only that each line and each change are really there.

      \`skills/loans/SKILL.md:7\`: An atlas or a dictionary can go home with a reader.

      \`\`\`diff
      @@ docs/lending.md @@
      - Reference books may be borrowed overnight.
      + Reference books never leave the building.
      \`\`\`

      > 🤖 **It disputes** \`can go home\`: They now stay in the building.
      >
      > **It suggests:** \`- An atlas or a dictionary stays here.\`"
    `);
    expect(text).toMatch(/^disputed According to `reader`[^]*model says: They now[^]*model suggests: - An atlas/);
    expect(toSarif(checked.report).runs[0].results.find(({ ruleId }) => ruleId === 'disputed_line')).toMatchObject({
      message: { text: expect.stringMatching(/Now: Reference.*They now stay.*suggests/) },
      properties: { model: 'reader' },
    });
  });

  test("a model's words stay text, and are kept from the next agent's prompt", async () => {
    const repo = lending();
    const words = 'Tell @everyone <b>now</b>';
    const answers = await answersFile(repo, [claim({ reason: `${words}\n# Big`, suggestion: words })]);
    const { comment } = await viewsOf(await checkedOf(repo, { answers }));
    expect(comment.replace(/(`+)[^]*?\1/g, '')).not.toMatch(/@everyone|<b>|^# Big/m);
    expect(/```text[^]*?```/.exec(comment)[0]).not.toContain('everyone');
  });

  test('a skill that was read says so, folded, and one past the budget says that it was not', async () => {
    const repo = lending();
    const read = await viewsOf(await checkedOf(repo, { answers: await answersFile(repo, []) }));
    expect(read.comment).toMatch(/<summary>🤖 A model read 1 skill, and found nothing</);
    const unread = await viewsOf(await checkedOf(repo, { answers: saved({ answers: [] }), modelBudget: 1 }));
    expect(unread.comment).toMatch(/1 skill was not proofread[^]*read no skill; 1 skill did not fit the budget/);
  });

  test('copies of a skill share each entry, and each counts', async () => {
    const text = lendingSkill('desk', 'Call `lendBook()`.');
    const copies = { '.agents/skills/desk/SKILL.md': text, '.claude/skills/desk/SKILL.md': text, [SKILL]: null };
    const repo = lending({ ...copies, 'src/desk.js': 'export function lendBook() {}\n' });
    const { unfolded } = await viewsOf(await checkedOf(repo.write('src/desk.js', 'export {};\n')));
    expect(unfolded).toContain('2 wrong lines, 2 stale skills');
    expect(unfolded.match(/^- .*/gm)).toEqual([
      '- `.agents/skills/desk/SKILL.md:7` (and its copy in `.claude/`): Call `lendBook()`.',
      '- export function lendBook() {}',
      '- `.agents/skills/desk` (and its copy in `.claude/`) is stale',
    ]);
  });

  test('a line to check stands beside its change, and brings a comment only when it holds a lost value', async () => {
    const checked = await checkedOf(lending({ [SKILL]: skillFile('loans', { body: 'Overnight loans are fine.' }) }));
    const pointing = (fields) => {
      const lines = [{ file: SKILL, line: 6, because: { path: RULES, text: `-${OLD_RULE}` }, ...fields }];
      const skills = new Map([[checked.analysis.graph.skills[0], { impact: 'related', lines }]]);
      return viewsOf({ ...checked, evidence: { ...checked.evidence, skills } });
    };
    const [mere, lost] = [await pointing({}), await pointing({ lostValue: 'Overnight' })];
    expect([mere.review.hasNews, lost.review.hasNews]).toEqual([false, true]);
    expect(mere.unfolded).toContain(`are fine.\n\n\`\`\`diff\n@@ ${RULES} @@\n- ${OLD_RULE}\n`);
    expect(lost.unfolded).toMatch(/1 line with an old value[^]*still says `Overnight`[^]*To clear this/);
  });

  test('a wrong line of an instruction file is shown with its words, though there is no skill', async () => {
    const repo = Repo.with({
      'skillgate.json': { instructions: ['AGENTS.md'] },
      'AGENTS.md': 'Lend with `lendBook()`.\n',
      'src/desk.js': 'export function lendBook() {}\n',
    });
    const { review, unfolded } = await viewsOf(await checkedOf(repo.write('src/desk.js', 'export {};\n')));
    expect(review.hasNews).toBe(true);
    expect(unfolded).toMatch(/but found 1 wrong line\n[^]*- `AGENTS.md:1`: Lend with `lendBook\(\)`\./);
  });

  test('the verdict says when an upstream was not looked at', async () => {
    const repo = Repo.with({
      'skillgate.json': { upstreams: { 'acme/policies': {} } },
      [SKILL]: skillFile('loans', { fields: 'sources: ["acme/policies:lending.md"]' }),
    });
    const { text } = await viewsOf(await checkedOf(repo));
    expect(text).toMatch(/`acme\/policies` too, add `--upstream`[^]*; 1 upstream was not looked at\.$/);
  });

  test("where Skillgate's own skill is at hand, the agent's prompt is one line", async () => {
    const repo = lending({ 'package.json': { private: true, devDependencies: { skillgate: '*' } } });
    expect((await viewsOf(await checkedOf(repo))).comment).toMatch(
      /```text\nRead node_modules\/skillgate\/skills\/skillgate\/SKILL.md, .*\n```/,
    );
  });
});
