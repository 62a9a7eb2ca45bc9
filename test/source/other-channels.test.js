import { expect, test } from 'vitest';
import { check } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const build = (scripts) => ({ scripts });
const README = { 'README.md': '```sh\nnpx skills add acme/kit\n```\n' };

test.each([
  [{}, {}, 'warning'],
  [{}, { 'README.md': 'It has skills.\n\n    npm install @acme/kit\n' }, 'warning'],
  [{}, README, 'notice'],
  [{}, { 'README.md': '# Install the skills\nkit fetch acme/kit\n' }, 'notice'],
  [{}, { 'skills/README.md': 'cp -r skills/use ~/.claude/skills/\n' }, 'notice'],
  [{}, { '.claude-plugin/plugin.json': { name: 'kit' } }, 'notice'],
  [{}, { 'ai/.claude-plugin/plugin.json': { name: 'kit' }, 'ai/skills/use/SKILL.md': skillFile('use') }, 'notice'],
  [build({ build: 'tsc && cp -r skills dist/' }), {}, 'notice'],
  [build({ build: 'npm run assets', assets: 'node a.js' }), { 'a.js': "cpSync('skills', 'dist/skills');" }, 'notice'],
  [build({ build: 'tsc', lint: 'check-copies skills' }), {}, 'warning'],
  [{ files: ['out'] }, { 'out/skills/use/SKILL.md': skillFile('use') }, undefined],
  [{ keywords: ['tanstack-intent'] }, README, 'error'],
])('a skill that npm leaves out, with %j and %j, gets a %s', async (fields, files, severity) => {
  const repo = new Repo().writeAll({
    'package.json': { name: 'kit', version: '1.0.0', files: ['dist'], ...fields },
    'skills/use/SKILL.md': skillFile('use'),
    ...files,
  });
  expect((await check(repo)).findings.find(({ code }) => code === 'skill_not_published')?.severity).toBe(severity);
});

test("a template's folder need not have its skill's name", async () => {
  const repo = new Repo().writeAll({
    'src/templates/SKILL.md': skillFile('use'),
    'skills/other/SKILL.md': skillFile('use'),
    'skills/_template/SKILL.md': skillFile('your-name'),
  });
  const { findings } = await check(repo);
  expect(
    findings.filter(({ code }) => code === 'name_mismatch').map(({ severity, file }) => `${severity} ${file}`),
  ).toEqual(['warning skills/other/SKILL.md', 'notice skills/_template/SKILL.md', 'notice src/templates/SKILL.md']);
});

test('a skill that is set aside where nothing loads it says so', async () => {
  const repo = new Repo().writeAll({ 'docs/skills/_template/SKILL.md': skillFile('your-name') });
  const finding = (await check(repo)).findings.find(({ code }) => code === 'name_mismatch');
  expect(finding).toMatchObject({ severity: 'notice', cause: 'nothing loads it' });
});

test("the faults of a test's input, and of another skill's template, are notices", async () => {
  const faulty = ['skills/maker/assets/blank', 'skills/tests/unit', 'src/draft', 'tools/lint/tests/bad'];
  const repo = new Repo().writeAll({
    'skills/maker/SKILL.md': skillFile('maker'),
    ...Object.fromEntries(faulty.map((dir) => [`${dir}/SKILL.md`, '# No frontmatter\n'])),
  });
  const { findings } = await check(repo);
  const severityOf = (dir) => findings.find(({ file }) => file === `${dir}/SKILL.md`).severity;
  expect(faulty.map(severityOf)).toEqual(['notice', 'error', 'warning', 'notice']);
});
