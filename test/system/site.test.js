import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { site } from '../../src/commands/site.ts';
import { faults } from '../support/gate.js';
import { listen, PROJECT, runNode, scratch } from '../support/machine.js';
import { POLICY, REFUNDS, Repo, skillFile, STYLE, VOICE } from '../support/repo.js';

const FOLDER = '.well-known/agent-skills';

async function build({ root }, options, out = new Repo()) {
  const report = await site({ root, out: out.root, ...options });
  const tar = (flags, name, ...paths) =>
    execFileSync('tar', [flags, out.path(`${FOLDER}/${name}.tar.gz`), ...paths], { encoding: 'utf8' });
  return {
    ...report,
    out,
    names: report.skills.map(({ name }) => name),
    text: (name) => out.read(`${FOLDER}/${name}/SKILL.md`),
    listing: (name) => tar('tzf', name).trim().split('\n'),
    extract: (name, path) => tar('xzOf', name, path),
  };
}

test('a skill with a block is served as plain Markdown', async () => {
  expect((await build(Repo.handbook())).text('support-refunds')).toMatchInlineSnapshot(`
    "---
    name: support-refunds
    description: Use when a customer asks for their money back.
    ---

    # Refunds

    1. Check the order date against the return window.
    2. Check the amount against the approval limit.
    3. Reply in our voice (the \`voice\` skill).
    "
  `);
});

test('sources stay private, even inside a skill, unless they are asked for', async () => {
  const inside = 'packages/support/skills/refunds/references/policy.md';
  const repo = Repo.handbook()
    .move(POLICY, inside)
    .edit(REFUNDS, POLICY, `${inside}#window`)
    .edit(VOICE, STYLE, 'knowledge');
  expect((await build(repo)).skills.map(({ type }) => type)).not.toContain('archive');
  const { extract, listing } = await build(repo, { includeSources: true });
  expect(extract('support-refunds', 'SKILL.md')).toContain('[return window](references/policy.md)');
  expect(extract('support-refunds', 'references/policy.md')).toMatch(/^## Window\n\n.*30 days.*\n$/);
  expect(listing('voice')).toContain('references/style/house-style.md');
});

test('an archive has the files of its own skill, no links and no secrets', async () => {
  const long = `references/${'long-'.repeat(40)}é.md`;
  const files = Object.fromEntries(
    [long, 'notes.md', '.env', '_artifacts/a.md', 'inner/data.md'].map((path) => [`skills/one/${path}`, 'x']),
  );
  const repo = Repo.with({
    ...files,
    'skills/one/SKILL.md': skillFile('one'),
    'skills/one/inner/SKILL.md': skillFile('inner'),
    'private.md': '',
  });
  const { listing, extract } = await build(repo.link('skills/one/out.md', '../../private.md'));
  expect([listing('one').length, extract('one', long), listing('inner')]).toEqual([3, 'x', ['SKILL.md', 'data.md']]);
});

test('what is served, and --skills-dir', async () => {
  const repo = Repo.handbook({
    '.claude/skills/team/SKILL.md': skillFile('team'),
    'docs/2048/SKILL.md': '---\ndescription: A game.\n---\n',
  });
  const { names, text } = await build(repo.setFields('packages/support', { private: true }));
  expect([names, text('2048')]).toEqual([
    ['2048', 'escalation', 'voice'],
    '---\nname: "2048"\ndescription: A game.\n---\n',
  ]);
  expect((await build(repo, { skillsDir: '.claude/skills/' })).names).toEqual(['team']);
});

test.each([
  ['an error', { 'a/SKILL.md': '---\nname: a\n---\n' }, 'error missing_description'],
  ['an invalid name', { 'A/SKILL.md': skillFile('A') }, 'error unservable_skill'],
  ['a name that is taken', { 'voice/SKILL.md': skillFile('voice') }, 'error unservable_skill'],
])('%s writes nothing', async (_, files, fault) => {
  const report = await build(Repo.handbook(files));
  expect([faults(report)[0], readdirSync(report.out.root)]).toEqual([fault, []]);
});

test('a second run removes its own old artifacts, and nothing else', async () => {
  const repo = Repo.with({ 'skills/a/SKILL.md': skillFile('a'), 'skills/b/SKILL.md': skillFile('b') });
  const { out } = await build(repo, {}, new Repo().writeAll({ 'index.html': '', [`${FOLDER}/mine.txt`]: '' }));
  await build(repo.write('skills/a', null).write('skills/b/notes.md', ''), {}, out);
  expect([readdirSync(out.path(FOLDER)), out.has('index.html')]).toEqual([
    ['b.tar.gz', 'index.json', 'mine.txt'],
    true,
  ]);
});

test('the real client installs from it', async () => {
  const script = 'packages/support/skills/refunds/scripts/total.sh';
  const repo = Repo.handbook({ [script]: 'echo 1\n' });
  chmodSync(repo.path(script), 0o755);
  const { out, names } = await build(repo);
  const host = await listen(({ url }, response) => {
    const file = out.path(url);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) response.end(readFileSync(file));
    else response.writeHead(404).end();
  });
  onTestFinished(host.close);

  const project = new Repo();
  const client = [
    '--require',
    join(import.meta.dirname, '../support/loopback-only.cjs'),
    join(PROJECT, 'node_modules/.bin/skills'),
  ];
  const { exit, log } = await runNode([...client, 'add', host.url, '--skill', '*', '--agent', 'codex', '--yes'], {
    cwd: project.root,
    env: { DO_NOT_TRACK: '1', HOME: scratch() },
  });
  expect(exit, log).toBe(0);
  expect(readdirSync(project.path('.agents/skills'))).toEqual(names);
  expect(project.read('.agents/skills/support-refunds/scripts/total.sh')).toBe('echo 1\n');
  expect(execFileSync('tar', ['tvzf', out.path(`${FOLDER}/support-refunds.tar.gz`)], { encoding: 'utf8' })).toMatch(
    /^-rwxr-xr-x .*total\.sh$/m,
  );
});
