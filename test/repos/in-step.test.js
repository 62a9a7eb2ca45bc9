import { createHash } from 'node:crypto';
import { chmodSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fix } from '../../src/index.ts';
import { RULES } from '../../src/model/codes.ts';
import { rowsOf } from '../../src/rules/step/readme-rows.ts';
import { check, checkPull } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const ofStep = ({ findings }) => findings.filter(({ code }) => RULES[code].area === 'Step');
const warned = async (repo) => ofStep(await checkPull(repo));
const places = async (repo) => (await warned(repo)).map(({ file, line }) => (line ? `${file}:${line}` : file));
const skillsIn = (folder, ...names) =>
  Object.fromEntries(names.map((name) => [`${folder}/${name}/SKILL.md`, skillFile(name)]));

describe('copies', () => {
  const [CLAUDE, AGENTS, CODEX] = ['.claude', '.agents', '.codex'].map((home) => `${home}/skills/ship`);
  const TEXT = skillFile('ship', { body: 'Tag it.\n\nRelease on Tuesdays.' });
  const copies = (folders = [CLAUDE, AGENTS], files = {}) =>
    Repo.with({
      ...Object.fromEntries(
        folders.flatMap((dir) => [
          [`${dir}/SKILL.md`, TEXT],
          [`${dir}/references/days.md`, 'Tuesday.\n'],
        ]),
      ),
      ...files,
    });
  const moveDay = (repo, dir, day = 'Fridays') => repo.edit(`${dir}/SKILL.md`, 'Tuesdays', day);
  const mend = (repo, options) => fix({ root: repo.root, base: 'main', ...options });

  test('the copy left behind is named at its first old line, and only with a base', async () => {
    const repo = moveDay(copies(), CLAUDE);
    expect(await warned(repo)).toMatchObject([
      { file: `${AGENTS}/SKILL.md`, line: 8, remedy: 'fix', introduced: true, severity: 'warning' },
    ]);
    expect(ofStep(await check(repo))).toEqual([]);
    expect(await warned(moveDay(repo, AGENTS))).toEqual([]);
  });

  test('line ends, wrapping, and a file for one agent alone do not part copies', async () => {
    const repo = copies()
      .write(`${CLAUDE}/SKILL.md`, TEXT.replace('on Tuesdays', 'on\nTuesdays').replaceAll('\n', '\r\n'))
      .write(`${AGENTS}/agents/openai.yaml`, 'interface: {}\n');
    expect(await warned(repo)).toEqual([]);
  });

  test('fields that were tailored to an agent do not part copies, and others do', async () => {
    const addField = (repo, dir, field) => repo.edit(`${dir}/SKILL.md`, 'description:', `${field}\ndescription:`);
    const repo = addField(copies(), CLAUDE, 'model: haiku\nuser-invocable: false');
    expect(await warned(repo)).toEqual([]);
    expect(await places(addField(repo, CLAUDE, 'license: MIT'))).toEqual([`${AGENTS}/SKILL.md:3`]);
    expect(await warned(moveDay(moveDay(repo, CLAUDE), AGENTS))).toEqual([]);
  });

  test('copies that differed are still held in the files that they had alike', async () => {
    const repo = moveDay(copies(undefined, { [`${AGENTS}/SKILL.md`]: `${TEXT}Ask first.\n` }), CLAUDE);
    repo.append(`${CLAUDE}/references/days.md`).write(`${CLAUDE}/references/new.md`, 'New.\n');
    expect(await places(repo)).toEqual([`${AGENTS}/references/days.md:1`]);
  });

  test('fix carries text, new files and bytes to every copy, in its own line ends', async () => {
    const picture = Buffer.from([0x89, 0, 13, 10, 10]);
    const repo = copies([CLAUDE, AGENTS, CODEX]).write(`${CODEX}/SKILL.md`, TEXT.replaceAll('\n', '\r\n'));
    moveDay(repo, CLAUDE).append(`${CLAUDE}/references/days.md`).write(`${CLAUDE}/assets/map.png`, picture);
    expect((await mend(repo, { dryRun: true })).diff).toContain('+Release on Fridays.');
    expect(repo.read(`${AGENTS}/SKILL.md`)).toBe(TEXT);

    expect((await mend(repo)).written).toHaveLength(6);
    expect(repo.read(`${AGENTS}/SKILL.md`)).toBe(repo.read(`${CLAUDE}/SKILL.md`));
    expect(repo.read(`${CODEX}/SKILL.md`)).toBe(repo.read(`${CLAUDE}/SKILL.md`).replaceAll('\n', '\r\n'));
    expect(repo.bytes(`${CODEX}/assets/map.png`)).toEqual(picture);
    expect(await warned(repo)).toEqual([]);
  });

  test('fix gives a copy the replacements that it makes in the edited one', async () => {
    const repo = copies(undefined, { 'tools/tag.sh': 'echo tagged\n' });
    for (const dir of [CLAUDE, AGENTS]) repo.append(`${dir}/SKILL.md`, '\nRun `tools/tag.sh`.\n');
    await mend(moveDay(repo.land(), CLAUDE).move('tools/tag.sh', 'tools/stamp.sh').commit());
    expect(repo.read(`${AGENTS}/SKILL.md`)).toMatch(/Fridays[^]*tools\/stamp\.sh/);
    expect(repo.read(`${AGENTS}/SKILL.md`)).toBe(repo.read(`${CLAUDE}/SKILL.md`));
  });

  test.each([
    ['both were edited', (repo) => moveDay(moveDay(repo, CLAUDE), AGENTS, 'Mondays')],
    ['each was edited in another file', (repo) => moveDay(repo, CLAUDE).append(`${AGENTS}/references/days.md`)],
    ['the other was rewrapped', (repo) => moveDay(repo, CLAUDE).edit(`${AGENTS}/SKILL.md`, 'Tag it', 'Tag\nit')],
    ['a file was deleted', (repo) => repo.write(`${CLAUDE}/references/days.md`, null)],
    [
      'a new file needs its run bit',
      (repo) => chmodSync(repo.write(`${CLAUDE}/scripts/go.sh`, 'true\n').path(`${CLAUDE}/scripts/go.sh`), 0o755),
    ],
    [
      'a link would lead the new file elsewhere',
      (repo) =>
        repo.write(`${CLAUDE}/assets/a.txt`, 'A\n').write('web/b.txt', '').link(`${AGENTS}/assets`, '../../../web'),
    ],
    [
      'a file stands where the folder would',
      (repo) => repo.write(`${CLAUDE}/assets/a.txt`, 'A\n').write(`${AGENTS}/assets`, 'B\n'),
    ],
  ])('fix leaves it to a person when %s', async (_, change) => {
    const repo = copies();
    change(repo);
    const { written, findings } = await mend(repo);
    expect(written).toEqual([]);
    expect(findings[0]).toMatchObject({ code: 'copy_out_of_step', remedy: undefined });
  });
});

describe('mirrors', () => {
  const linked = (...names) => {
    const repo = new Repo().writeAll(skillsIn('.agents/skills', 'pack', 'ship', 'track'));
    for (const name of names) repo.link(`.claude/skills/${name}`, `../../.agents/skills/${name}`);
    return Repo.with({}, repo);
  };
  const addWeigh = (repo, folder = '.agents/skills') => repo.writeAll(skillsIn(folder, 'weigh'));

  test('a folder that linked every skill must link a new one, and may have its own', async () => {
    const repo = addWeigh(linked('pack', 'ship', 'track')).writeAll(skillsIn('.claude/skills', 'own'));
    expect(await warned(repo)).toMatchObject([
      { file: '.agents/skills/weigh/SKILL.md', paths: ['.claude/skills/weigh'] },
    ]);
    expect(await warned(repo.link('.claude/skills/weigh', '../../.agents/skills/weigh'))).toEqual([]);
  });

  test('a selection, and a translation, mirror nothing', async () => {
    expect(await warned(addWeigh(linked('pack', 'ship')))).toEqual([]);
    const german = ['pack', 'ship'].map((name) => [`de/skills/${name}/SKILL.md`, skillFile(name, { body: 'Los.' })]);
    const repo = Repo.with({ ...skillsIn('skills', 'pack', 'ship'), ...Object.fromEntries(german) });
    expect(await warned(addWeigh(repo, 'skills'))).toEqual([]);
  });

  test('the folder that a selection was copied from does not mirror it', async () => {
    const repo = Repo.with({
      ...skillsIn('skills', 'pack', 'ship', 'track'),
      ...skillsIn('.agents/skills', 'pack', 'ship'),
    });
    expect(await warned(addWeigh(repo))).toEqual([]);
  });

  test('a copy that outlives its original is named once, and a mirror may go whole', async () => {
    const repo = Repo.with({ ...skillsIn('skills', 'pack', 'ship'), ...skillsIn('.claude/skills', 'pack', 'ship') });
    expect(await places(repo.write('skills/ship', null))).toEqual(['.claude/skills/ship/SKILL.md']);
    expect(await warned(repo.write('.claude', null))).toEqual([]);
  });
});

describe('READMEs', () => {
  const table = (...cells) =>
    `| Skill | Use |\n| --- | --- |\n${cells.map((cell) => `| ${cell} | Parcels |\n`).join('')}`;
  const link = (name) => `[${name}](skills/${name}/SKILL.md)`;
  const listing = (readme) => Repo.with({ 'README.md': readme, ...skillsIn('skills', 'pack', 'ship') });

  test('a new skill needs a row, unless it is internal or written of', async () => {
    const repo = listing(table('`/kit:pack`', '**Ship**')).writeAll(skillsIn('skills', 'track', 'weigh'));
    repo.write('skills/tidy/SKILL.md', skillFile('tidy', { fields: 'metadata:\n  internal: true' }));
    expect(await warned(repo.append('README.md', '\nTry `weigh` too.\n'))).toMatchObject([
      { file: 'README.md', line: 4, paths: ['skills/track/SKILL.md'] },
    ]);
  });

  test('a renamed skill is one finding, on its row', async () => {
    const repo = listing(table(link('pack'), link('ship'))).move('skills/pack', 'skills/wrap');
    expect(await warned(repo)).toMatchObject([{ line: 3, message: expect.stringContaining('`skills/wrap`') }]);
  });

  test.each([
    ['never had them all', table(link('pack')), {}],
    ['is an example in a fence', `\`\`\`md\n${table('pack', 'ship')}\`\`\`\n`, {}],
    ['went away', table('pack', 'ship'), { 'README.md': 'See the folder.\n' }],
  ])('a table that %s is left alone', async (_, readme, change) => {
    expect(await warned(listing(readme).writeAll({ ...skillsIn('skills', 'track'), ...change }))).toEqual([]);
  });

  test('a row gives its name whatever its markup', () => {
    const marks = [
      (n) => n,
      (n) => `\`/${n}\``,
      (n) => `**${n}**`,
      (n) => `[\`${n}\`](./skills/${n}/)`,
      (n) => `\`kit:${n}\``,
    ];
    const rows = [(cell) => table(cell), (cell) => table(`1 | ${cell}`), (cell) => `- ${cell} — Parcels\n`];
    const name = fc.stringMatching(/^[a-z][a-z\d]{0,8}(?:-[a-z\d]{1,8}){0,3}$/);
    fc.assert(
      fc.property(name, fc.constantFrom(...marks), fc.constantFrom(...rows), (text, mark, row) => {
        expect(rowsOf('README.md', row(mark(text))).at(-1).names).toContain(text);
      }),
    );
  });
});

describe('marketplaces', () => {
  const MARKET = '.claude-plugin/marketplace.json';
  const market = (...plugins) => ({ [MARKET]: { name: 'acme', owner: { name: 'Acme' }, plugins } });
  const entry = (name, ...skills) => ({ name, source: './', skills: skills.map((skill) => `./skills/${skill}`) });
  const plugin = (name) => ({ [`plugins/${name}/.claude-plugin/plugin.json`]: { name } });
  const added = skillsIn('skills', 'track');

  test('entries that together named every skill must name a new one', async () => {
    const repo = Repo.with({
      ...market(entry('a', 'pack'), entry('b', 'ship')),
      ...skillsIn('skills', 'pack', 'ship'),
    });
    expect(await warned(repo.writeAll(added))).toMatchObject([{ file: MARKET, paths: Object.keys(added) }]);
    expect(await warned(repo.writeAll(market(entry('a', 'pack', 'track'), entry('b', 'ship'))))).toEqual([]);
  });

  test("a plugin's own `skills/` is loaded whatever its manifest lists", async () => {
    const manifest = { '.claude-plugin/plugin.json': entry('a', 'pack', 'ship') };
    expect(await warned(Repo.with({ ...manifest, ...skillsIn('skills', 'pack', 'ship') }).writeAll(added))).toEqual([]);
  });

  test('a marketplace that had every plugin must have a new one', async () => {
    const entries = ['a', 'b'].map((name) => ({ name, source: `./plugins/${name}` }));
    const repo = Repo.with({ ...market(...entries), ...plugin('a'), ...plugin('b') }).writeAll(plugin('c'));
    expect(await warned(repo)).toMatchObject([{ file: MARKET, paths: Object.keys(plugin('c')) }]);
    expect(await warned(repo.land().writeAll(plugin('d')))).toEqual([]);
  });
});

test('a digest is held to the file behind its link, until it has once been wrong', async () => {
  const digestOf = (text) => `sha256:${createHash('sha256').update(text).digest('hex')}`;
  const [INDEX, SKILL] = ['public/.well-known/agent-skills/index.json', 'skills/ship/SKILL.md'];
  const skills = [
    { name: 'ship', url: '/.well-known/agent-skills/ship/SKILL.md', digest: digestOf(skillFile('ship')) },
  ];
  const repo = new Repo().link('public/.well-known/agent-skills/ship', '../../../skills/ship');
  Repo.with({ [INDEX]: { skills }, [SKILL]: skillFile('ship') }, repo);
  expect(await warned(repo.write(SKILL, skillFile('ship').replaceAll('\n', '\r\n')))).toEqual([]);
  expect(await warned(repo.write(SKILL, skillFile('ship')).append(SKILL))).toMatchObject([
    { file: INDEX, line: 6, fix: expect.stringContaining(digestOf(repo.read(SKILL))) },
  ]);
  expect(await warned(repo.land().append(SKILL))).toEqual([]);
});

describe('links to headings', () => {
  const [SKILL, GUIDE] = ['skills/ship/SKILL.md', 'skills/ship/guides/slots.md'];
  const linking = (body) =>
    Repo.with({ [SKILL]: skillFile('ship', { body }), [GUIDE]: '# Slots\n\n## Größe\n\n## Price\n\n[Up](#größe)\n' });

  test('each link to a renamed heading is named, with the new one', async () => {
    const repo = linking('[Size](guides/slots.md#gr%C3%B6%C3%9Fe)').edit(GUIDE, '## Größe', '## Size');
    expect(await places(repo)).toEqual([`${SKILL}:6`, `${GUIDE}:7`]);
    expect((await warned(repo))[0].fix).toContain('`#size`');
  });

  test('an example, a link that never worked, and a heading that keeps its anchor are left alone', async () => {
    const repo = linking('`[a](guides/slots.md#price)` and [b](guides/slots.md#cost)');
    expect(await warned(repo.edit(GUIDE, '## Price', '').edit(GUIDE, '## Größe', '<a id="größe"></a>'))).toEqual([]);
  });
});
