// What audit blames and passes over, files of `instructions`, and the outline that spares parsing.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FileVersion } from '../../src/change/file-version.ts';
import { gapsBetween, outlineOf, pruned } from '../../src/change/outline.ts';
import { skeletonOf } from '../../src/code/read-code.ts';
import { audit, fix } from '../../src/index.ts';
import { checkPull, findingIn } from '../support/gate.js';
import { cleanEnv } from '../support/machine.js';
import { Repo, skillFile } from '../support/repo.js';

const [USE, DOC, CODE] = ['skills/use/SKILL.md', 'docs/a.md', 'src/client.ts'];
const RULE = 'Customers have 30 days to return an order.';
const TWO = 'export function createRetryPolicy() {}\nexport function closeAllStreams() {}\n';
const start = (body, files, sources = []) =>
  Repo.with({ [USE]: skillFile('use', { fields: `sources: ${JSON.stringify(sources)}`, body }), ...files });
const wrongIn = async ({ root }) => (await audit({ root })).findings.filter(({ term }) => term);

test('each line is blamed on the commit that took its name, and not on a later one to that file', async () => {
  const repo = start('Call `createRetryPolicy()`.\n\nEnd with `closeAllStreams()`.', { [CODE]: TWO });
  repo.edit(CODE, 'createRetryPolicy', 'one').commit().edit(CODE, 'closeAllStreams', 'two').commit();
  expect((await wrongIn(repo)).map(({ term, commit }) => [term, commit])).toEqual([
    ['createRetryPolicy', repo.git('rev-parse', 'HEAD~1')],
    ['closeAllStreams', repo.git('rev-parse', 'HEAD')],
  ]);
});

test('an option is blamed on the commit that took it from its type, though the word grew commoner', async () => {
  const options = 'export interface Options {\n  model: string\n  prompt: string\n  retries?: number\n}\n';
  const repo = start('```ts\nchat({ model, prompt, retries: 2 });\n```', { [CODE]: options });
  repo.edit(CODE, '  retries?: number\n}', '}\nconst retries = 1;\nuse(retries);').commit();
  repo.append(CODE, 'export const other = 1;\n').commit();
  expect(await wrongIn(repo)).toMatchObject([{ term: 'retries', commit: repo.git('rev-parse', 'HEAD~1') }]);
});

test('a value that was written after the change is left alone', async () => {
  const repo = start(RULE, { [DOC]: `${RULE}\n` }, [DOC]);
  repo.edit(DOC, '30', '14').edit(USE, '30', '14').commit();
  repo.append(USE, '\nMembers of the loyalty club have 30 days to return an order.\n').commit();
  expect((await fix({ root: repo.root, audit: true })).written).toEqual([]);
});

test('a value is found behind more rewrites of its file than any limit', async () => {
  const repo = start(RULE, { [DOC]: `${RULE}\n\nStore 0 is open.\n` }, [DOC])
    .edit(DOC, '30', '14')
    .commit();
  const [cause, branch] = [repo.git('rev-parse', 'HEAD'), repo.git('symbolic-ref', 'HEAD')];
  const commits = Array.from({ length: 250 }, (_, at) => {
    const text = `${RULE.replace('30', '14')}\n\nStore ${at + 1} is open.\n`;
    const head = `commit ${branch}\ncommitter A <a@example.com> ${2e9 + at} +0000\ndata 0\n${at ? '' : `from ${cause}\n`}`;
    return `${head}M 100644 inline ${DOC}\ndata ${text.length}\n${text}\n`;
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repo.root, env: cleanEnv, input: commits.join('') });
  repo.git('reset', '--quiet', '--hard');
  expect(await wrongIn(repo)).toMatchObject([{ term: '30 days', replacement: '14 days', commit: cause }]);
});

test('a file that is too large to search is named', async () => {
  const filler = '// Filler.\n'.repeat(100_000);
  const repo = start('Call `createRetryPolicy()`.', { [CODE]: TWO + filler })
    .write(CODE, filler)
    .commit();
  expect(findingIn(await audit({ root: repo.root }), 'change_too_large')).toMatchObject({ paths: [CODE] });
});

test('a file of `instructions` is checked, audited and fixed, with or without skills', async () => {
  const repo = Repo.with({
    'skillgate.json': { instructions: ['AGENTS.md'] },
    'AGENTS.md': '# Rules\n\nRoutes live in `src/routes/orders.ts`.\n',
    'CLAUDE.md': 'Routes live in `src/routes/orders.ts`.\n',
    'src/routes/orders.ts': 'export const orders = [];\n',
  });
  repo.move('src/routes', 'src/api').commit();
  const wrong = [{ code: 'removed_reference', file: 'AGENTS.md', line: 3, skill: undefined }];
  expect([(await checkPull(repo)).findings, await wrongIn(repo)]).toMatchObject([wrong, wrong]);
  await fix({ root: repo.root });
  expect(repo.read('AGENTS.md')).toContain('`src/api/orders.ts`');
});

test('a stamp that a release leaves behind is a notice, and contradicts nothing', async () => {
  const repo = Repo.with({
    'package.json': { name: 'kit', version: '1.0.0', private: true },
    [USE]: skillFile('use', { fields: 'library_version: 1.0.0' }),
  });
  const report = await checkPull(repo.edit('package.json', '1.0.0', '2.0.0'));
  expect(report.findings).toMatchObject([{ code: 'outdated_stamp', severity: 'notice' }]);
  expect(report.skills[0].impact).not.toBe('contradicted');
});

test.each([
  [
    'a.ts',
    'export function open(\n  url: string,\n): void {\n  log("one two three");\n}\nexport class A {\n  close(at: number) {\n    log("four five six");\n  }\n}\n',
  ],
  [
    'a.py',
    'def open(url):\n    log("one two three")\n\n\nclass A:\n    def close(self, at):\n        log("four five six")\n',
  ],
  [
    'a.go',
    'package a\n\nfunc open(url string) {\n\tlog("one two three")\n}\n\nfunc (a A) close(at int) {\n\tlog("four five six")\n}\n',
  ],
  [
    'a.rs',
    'pub fn open(url: &str) {\n    log("one two three");\n}\nimpl A {\n    pub fn close(&self, at: u8) {\n        log("four five six");\n    }\n}\n',
  ],
])('an outline of %s leaves out only the blocks that are not kept', async (path, text) => {
  const file = new FileVersion(path, text);
  const [whole, some] = [await file.read(), await file.read(({ name }) => name !== 'open')];
  const placed = ({ facts }) => facts.map(({ kind, name, start }) => `${kind} ${name} ${start}`);
  expect(some.parsed).toBe(true);
  expect(placed(some)).toEqual(placed(whole).filter((fact) => !/open|url|one two three/.test(fact)));
  const heads = await file.read(({ name }) => name === 'A');
  expect([heads.parsed, placed(heads)]).toEqual([true, placed(some).filter((fact) => !fact.includes('four five six'))]);
});

test.each([
  [
    'ends in a method with only a docstring',
    'class Kept:\n    code = 1\nclass Left:\n    def run(self):\n        """Runs.\n\n        Once."""\n',
  ],
  ['ends the file with no line end', 'class Kept:\n    code = 1\n\n\nclass Left:\n    code = 2'],
])('Python is wholly parsed without a class that %s', async (_, text) => {
  const { parsed, facts } = await new FileVersion('a.py', text).read(({ name }) => name === 'Kept');
  expect([parsed, facts.filter(({ kind }) => kind === 'definition').map(({ name }) => name)]).toEqual([true, ['Kept']]);
});

test('an outline keeps every offset, whatever the text', () => {
  const line = fc.constantFrom(
    'function a() {',
    '  def b(x):',
    '}',
    '  }',
    '    c(`',
    '\td',
    '',
    'fn e(',
    ') {',
    '"""',
  );
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const text = lines.join('\n');
      const outline = pruned(
        text,
        gapsBetween(outlineOf(skeletonOf('a.ts', text)), () => false),
      );
      expect(outline).toHaveLength(text.length);
      expect([...outline].filter((char, at) => char !== text[at] && !' 0'.includes(char))).toEqual([]);
    }),
  );
});
