import { describe, expect, test } from 'vitest';
import { weightOf, WHOLE, wordingOf } from '../../src/sources/wording.ts';
import { accept, checkPull, sync } from '../support/gate.js';
import { Repo } from '../support/repo.js';

const SKILL = 'skills/start/SKILL.md';
const [POLICY, OTHER] = ['docs/policy.md', 'docs/approvals.md'];
const RETURNS = '## Returns\n\nCustomers have 30 days to return an order.\n\n';
const RULE = 'An agent may refund up to $200 alone.\n';
const APPROVALS = `## Approvals\n\n${RULE}`;
const FOOTER = '\nWrite to the support desk if anything on this page is unclear.\n';

const library = (sources, files) => Repo.library(sources, { [POLICY]: RETURNS + APPROVALS, ...files });
const split = (repo, to = OTHER) => repo.write(POLICY, RETURNS).write(to, APPROVALS);
const moves = async (repo, options) =>
  (await checkPull(repo, options)).findings.filter(({ message }) => message.startsWith('Text moved'));
const destinations = async (repo) => (await moves(repo)).flatMap(({ paths }) => paths);

describe('text that leaves a source', () => {
  test('for a new file is named at the line of the source', async () => {
    expect(await moves(split(library([POLICY])))).toMatchObject([
      {
        code: 'tracking_dropped',
        severity: 'warning',
        file: SKILL,
        line: 4,
        message: `Text moved from \`${POLICY}\` to \`${OTHER}\`, which \`@acme/kit:start\` does not track.`,
      },
    ]);
  });

  test('for a file that was there, rewrapped and under another heading', async () => {
    const repo = library([POLICY]).write(POLICY, RETURNS);
    repo.append('docs/guide.md', '\n# Limits\n\n- An agent may refund\n  up to **$200** alone.\n');
    expect(await destinations(repo)).toEqual(['docs/guide.md']);
  });

  test('from a section, to another file or to another part of its own', async () => {
    const sectioned = () => library([`${POLICY}#approvals`], { [POLICY]: `${RETURNS}${APPROVALS}\nAsk first.\n` });
    const rest = '## Approvals\n\nAsk first.\n';
    const elsewhere = sectioned()
      .write(POLICY, RETURNS + rest)
      .write(OTHER, RULE);
    expect(await destinations(elsewhere)).toEqual([OTHER]);
    const [finding] = await moves(sectioned().write(POLICY, `${RETURNS}${RULE}\n${rest}`));
    expect(finding.message).toContain(`to another part of \`${POLICY}\``);
  });

  test('as the source is deleted, even when the skill follows one half', async () => {
    const repo = split(library([POLICY])).move(POLICY, 'docs/returns.md');
    expect(await destinations(repo)).toContain(OTHER);
    expect(await destinations(repo.edit(SKILL, POLICY, 'docs/returns.md'))).toEqual([OTHER]);
  });

  test('out of a folder, and not within it', async () => {
    expect(await destinations(split(library(['docs']), 'notes/approvals.md'))).toEqual(['notes/approvals.md']);
    expect(await destinations(split(library(['docs'])))).toEqual([]);
  });

  test('is code, once there is enough of it', async () => {
    const lines = (count) => Array.from({ length: count }, (_, at) => `export const limit${at} = readLimit(${at});\n`);
    const moving = (count) =>
      library(['src/a.ts'], { 'src/a.ts': lines(count).join('') })
        .write('src/a.ts', "export * from './b.js';\n")
        .write('src/b.ts', lines(count).join(''));
    expect([await destinations(moving(12)), await destinations(moving(3))]).toEqual([['src/b.ts'], []]);
  });

  test('fails under fail-on-stale until it is accepted, and ends when the file is listed', async () => {
    const repo = library([POLICY]);
    await sync(repo);
    split(repo.land());
    const levels = async () => (await moves(repo, { failOnStale: true })).map(({ severity }) => severity);
    await sync(repo);
    expect(await levels()).toEqual(['error']);
    await accept(repo);
    expect(await levels()).toEqual(['warning']);
    repo.edit(SKILL, `"${POLICY}"`, `"${POLICY}", "${OTHER}"`);
    expect(await levels()).toEqual([]);
  });
});

describe('no alarm', () => {
  test.each([
    ['on a copy', () => library([POLICY]).append(POLICY).write(OTHER, APPROVALS)],
    ['when the other file had the words', () => split(library([POLICY], { [OTHER]: `Intro.\n\n${RULE}` }))],
    ['on a move to another source', () => split(library([POLICY, OTHER], { [OTHER]: '# Approvals\n' }))],
    ['on a move into the skill', () => split(library([POLICY]), 'skills/start/references/approvals.md')],
    ['on a quotation in a changelog', () => split(library([POLICY]), 'CHANGELOG.md')],
    ['on a rename, which is a missing source', () => library([POLICY]).move(POLICY, OTHER)],
    ['on a renamed heading', () => library([`${POLICY}#approvals`]).edit(POLICY, 'Approvals', 'Limits')],
    ['for a section that kept its text', () => split(library([`${POLICY}#returns`]))],
    [
      'on a footer that many pages have',
      () =>
        library([POLICY], { [POLICY]: RETURNS + FOOTER, 'docs/a.md': FOOTER, 'docs/b.md': FOOTER })
          .write(POLICY, RETURNS)
          .write(OTHER, `# New page\n${FOOTER}`),
    ],
  ])('%s', async (_, make) => expect(await moves(make())).toEqual([]));

  test.each([
    '## A heading with a good many words in it\n',
    '- [How to ask for a refund of an order](refunds.md)\n',
    'Copyright 2026 Acme Incorporated and all of its contributors.\n',
    '---\ntitle: How to ask for a refund of an order\n---\n',
    "import { Callout, Tabs, Tab, Steps, Cards } from 'components';\n",
    'See the table below.\n',
  ])('%j says nothing of its own', (text) => {
    const wording = wordingOf('page.mdx', text);
    expect(weightOf(wording.keys(), wording)).toBeLessThan(WHOLE);
  });
});
