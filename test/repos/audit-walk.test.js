// The shapes of history that an audit walks: merges, moves, subfolders and clones that lack files.
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffBlobs } from '../../src/git/blob-diffs.ts';
import { audit } from '../../src/index.ts';
import { checkPull, findingIn } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const [USE, CODE] = ['.claude/skills/use/SKILL.md', 'src/client.ts'];
const TWO = 'export function createRetryPolicy() {}\nexport function closeAllStreams() {}\n';
const CALLS = skillFile('use', { body: 'Call `createRetryPolicy()`.' });
const wrongIn = async (root) => (await audit({ root })).findings.filter(({ term }) => term);
const withoutName = (repo, path = CODE) => repo.edit(path, /.*createRetryPolicy.*\n/, '').commit();
const headOf = (repo) => repo.git('rev-parse', 'HEAD');

test('a project in a subfolder is audited, and the repository is left as it was', async () => {
  const repo = withoutName(Repo.with({ [`kit/${USE}`]: CALLS, [`kit/${CODE}`]: TWO }), `kit/${CODE}`);
  const objects = () => readdirSync(repo.path('.git/objects'), { recursive: true }).sort();
  const before = objects();
  expect(await wrongIn(repo.path('kit'))).toMatchObject([{ file: USE, paths: [CODE], commit: headOf(repo) }]);
  expect(objects()).toEqual(before);
});

test('more earlier versions than one git process reads are each blamed on their commit', async () => {
  const names = Array.from({ length: 80 }, (_, at) => [`openFirstStream${at}`, `openSecondStream${at}`]);
  const filesWith = (kept) =>
    names.map((own, at) => [
      `src/s${at}.ts`,
      own
        .slice(kept)
        .map((name) => `export function ${name}() {}\n`)
        .join(''),
    ]);
  const body = names
    .flat()
    .map((name) => `Call \`${name}()\`.`)
    .join('\n');
  const repo = Repo.with({ [USE]: skillFile('use', { body }), ...Object.fromEntries(filesWith(0)) });
  const causes = [1, 2].map((taken) => {
    for (const [path, text] of filesWith(taken)) repo.write(path, `${text}// ${path}\n`);
    return headOf(repo.append(USE, `\nEdit ${taken}.\n`).commit());
  });
  expect((await wrongIn(repo.root)).map(({ commit }) => commit)).toEqual(names.flatMap(() => causes));
});

test('a name that one branch took is found, though another edited its file after the skill', async () => {
  const repo = Repo.with({ [USE]: CALLS, [CODE]: `${TWO}\n// End.\n` });
  repo.git('branch', 'other');
  const cause = headOf(withoutName(repo));
  repo.append(USE, 'More.\n').commit().git('switch', '-q', 'other');
  repo.append(CODE, 'export const limit = 1;\n').commit().git('merge', '-q', '--no-edit', '-');
  expect(await wrongIn(repo.root)).toMatchObject([{ term: 'createRetryPolicy', commit: cause }]);
});

test('a name is followed through a move of its file', async () => {
  const repo = Repo.with({ [USE]: CALLS, [CODE]: TWO });
  const cause = headOf(withoutName(repo.move(CODE, 'src/net/"odd" client.ts').commit(), 'src/net/"odd" client.ts'));
  repo.append('src/net/"odd" client.ts', 'export const limit = 1;\n').commit();
  expect(await wrongIn(repo.root)).toMatchObject([{ term: 'createRetryPolicy', commit: cause }]);
});

test('a file that was copied to two apps has no one successor', async () => {
  const repo = Repo.with({
    [USE]: skillFile('use', { body: 'Edit `src/net/retry-policy.ts`.' }),
    'src/net/retry-policy.ts': TWO,
  });
  repo.move('src/net/retry-policy.ts', 'apps/a/net/retry-policy.ts').write('apps/b/net/retry-policy.ts', TWO).commit();
  const [{ replacement, fix }] = await wrongIn(repo.root);
  expect([replacement, fix]).toEqual([undefined, expect.stringMatching(/^It may be `apps\/a\S+` or `apps\/b/)]);
});

test('a token of CSS and a tool whose function stays are found in history too', async () => {
  const repo = Repo.with({
    [USE]: skillFile('use', { body: '`--ink`, `--paper` and `--accent`\n\nCall `mcp__kit__find_rows`.' }),
    'src/app.css': ':root {\n  --ink: black;\n  --paper: white;\n  --accent: red;\n}\n',
    'kit/server.py': '@mcp.tool()\ndef find_rows():\n    return db.find_rows()\n',
  });
  repo.edit('src/app.css', 'accent', 'coral').edit('kit/server.py', 'def find_rows', 'def list_rows').commit();
  expect((await wrongIn(repo.root)).map(({ term }) => term)).toEqual(['--accent', 'find_rows']);
});

test('a line that was written on a branch which still had the name is wrong after the merge', async () => {
  const repo = Repo.with({ [USE]: skillFile('use'), [CODE]: TWO });
  repo.write(USE, CALLS).commit().git('switch', '--quiet', 'main');
  const cause = headOf(withoutName(repo));
  repo.git('merge', '--quiet', '--no-edit', 'topic');
  expect(await wrongIn(repo.root)).toMatchObject([{ term: 'createRetryPolicy', commit: cause }]);
});

test('a name that came and went between two writings of a skill was never relied on', async () => {
  const repo = Repo.with({ [USE]: CALLS, [CODE]: 'export const limit = 1;\n' });
  expect(await wrongIn(withoutName(repo.append(CODE, TWO).commit()).root)).toEqual([]);
});

test('nor was a path that came after the line', async () => {
  const repo = Repo.with({ [USE]: skillFile('use', { body: 'Read `notes/next-steps.md`.' }) });
  repo.write('notes/next-steps.md', 'Plan.\n').commit().write('notes', null).commit();
  expect(await wrongIn(repo.root)).toEqual([]);
});

test('an earlier version that the clone lacks is named, and the rest is audited', async () => {
  const repo = Repo.with({ [USE]: CALLS, [CODE]: TWO, 'src/lost.ts': 'export const first = 1;\n' });
  const lost = repo.git('rev-parse', 'HEAD:src/lost.ts');
  withoutName(repo.edit('src/lost.ts', 'first', 'second'));
  const report = await audit({ root: repo.write(`.git/objects/${lost.slice(0, 2)}/${lost.slice(2)}`, null).root });
  expect(findingIn(report, 'removed_reference')).toMatchObject({ term: 'createRetryPolicy' });
  expect(findingIn(report, 'change_too_large')).toMatchObject({ paths: ['src/lost.ts'] });
});

test('a generated file that changed with each writing of a skill is named, and not compared', async () => {
  const bundle = (release) => `${`var release${release}=1;`.repeat(3000)}\n`;
  const repo = Repo.with({ [USE]: CALLS, 'src/all.js': bundle(0) });
  for (const release of [1, 2, 3, 4, 5, 6]) repo.write('src/all.js', bundle(release)).append(USE, 'More.\n').commit();
  expect(findingIn(await audit({ root: repo.root }), 'change_too_large')).toMatchObject({ paths: ['src/all.js'] });
});

test('a file that the clone could not check out was not deleted', async () => {
  const repo = Repo.with({ [USE]: skillFile('use', { body: 'Show `media/tour.mp4`.' }), 'media/tour.mp4': 'film' });
  const lost = repo.git('rev-parse', 'HEAD:media/tour.mp4');
  const termsIn = async () => (await checkPull(repo)).findings.flatMap(({ term }) => term ?? []);
  repo.write('media/tour.mp4', null);
  expect(await termsIn()).toEqual(['media/tour.mp4']);
  repo.write(`.git/objects/${lost.slice(0, 2)}/${lost.slice(2)}`, null);
  expect(await termsIn()).toEqual([]);
});

test('the patch of each pair of blobs leads from one to the other, even in lines that look like a patch', async () => {
  const line = fc.constantFrom('a', 'b', '  c', '-- a/x', '++ b/x', '@@ -1 +1 @@', 'diff --git 1', '\\ No');
  const texts = fc.sample(fc.array(line, { minLength: 1 }), 30);
  const repo = Repo.with(Object.fromEntries(texts.map((lines, at) => [`f${at}`, `${lines.join('\n')}\n`])));
  const oids = repo.git('rev-parse', ...texts.map((_, at) => `HEAD:f${at}`)).split('\n');
  // Enough pairs for several processes. The last of each text is its deletion.
  const pairs = oids.flatMap((before, from) =>
    [0, 1, 2, 3, 4, 5, 6, 30].map((to) => ({ before, after: oids[to], from, to, removed: [], added: [] })),
  );
  expect(await diffBlobs(repo.root, pairs, Object.assign)).toEqual([]);
  const joined = (lines = [], changed) => [...lines, ...changed.map(({ text }) => text)].sort();
  for (const { from, to, removed, added } of pairs)
    expect(joined(texts[from], added)).toEqual(joined(texts[to], removed));
});

test.each([
  ['has followed', '# Kit\n', ['--archived']],
  ['still gives it too', '# Kit\n\nRun `kit list --archived`.\n', []],
])('a flag that only another command has, when the README %s', async (_, readme, terms) => {
  const command = (name) => `program.command('${name}').option('--archived', 'Old ones').option('--${name}-all');\n`;
  const repo = Repo.with({
    'package.json': { name: 'kit', bin: 'cli.js' },
    'README.md': readme,
    'src/list.ts': command('list'),
    'src/show.ts': command('show'),
    [USE]: skillFile('use', { body: '```sh\nkit list --archived\n```' }),
  });
  repo.edit('src/list.ts', ".option('--archived', 'Old ones')", '').commit();
  expect((await wrongIn(repo.root)).map(({ term }) => term)).toEqual(terms);
});

test("a document in the skill's own folder is edited with it, and is no witness against it", async () => {
  const [notes, rule] = ['.claude/skills/use/reference/notes.md', 'The depot keeps each parcel for 30 days.'];
  const repo = Repo.with({
    [notes]: `${rule}\n`,
    [USE]: skillFile('use', { body: `${rule} See \`reference/notes.md\`.` }),
  });
  expect(await wrongIn(repo.edit(notes, '30', '14').commit().root)).toEqual([]);
});
