// A page may have a word of the code, and mean something of its own by it.
import { beforeAll, describe, expect, test } from 'vitest';
import { checkPull } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';
import { deleted, edited, fence, testScenes } from '../support/scenes.js';

describe('a name in the further reading of a skill', () => {
  const LESSON = 'Keep each cell small, and let the grid decide where the focus goes.\n\n'.repeat(20);
  const USE = 'Render each with `DataGridCell`.\n';
  const GIVES_FILES = 'See `src/ui/one.ts` and `src/ui/two.ts`.';
  const cases = [
    ['is spared in a long page that nothing ties to the code', false, { page: LESSON + USE }],
    ['is found in a short note', true, { page: USE }],
    ['is found when the skill gives files of ours', true, { page: LESSON + USE, body: GIVES_FILES }],
    ['is found when the page does', true, { page: LESSON + USE + GIVES_FILES }],
    ['is found when the page names its file', true, { page: `${LESSON}${USE}It is in grid-cell.ts.` }],
    ['is found when it is imported', true, { page: LESSON + fence("import { DataGridCell } from '@/ui/grid-cell';") }],
    ['is found in a skill for users', true, { page: LESSON + USE, home: 'skills' }],
  ].map(([name, isFound, { page, body = 'Build grids.', home = '.claude/skills' }], at) => {
    const [dir, skill] = [`${home}/s${at}`, skillFile(`s${at}`, { body })];
    return { name, isFound, dir, files: { [`${dir}/SKILL.md`]: skill, [`${dir}/references/grid.md`]: page } };
  });

  let findings;
  beforeAll(async () => {
    const code = {
      'src/ui/one.ts': '\n',
      'src/ui/two.ts': '\n',
      'src/ui/grid-cell.ts': 'export class DataGridCell {}\n',
    };
    const repo = Repo.with(Object.assign(code, ...cases.map(({ files }) => files)));
    ({ findings } = await checkPull(repo.write('src/ui/grid-cell.ts', 'export {};\n').commit()));
  });

  test.each(cases)('$name', ({ dir, isFound }) => {
    expect(findings.some(({ file, term }) => file.startsWith(`${dir}/`) && term === 'DataGridCell')).toBe(isFound);
  });
});

const RENAMED_PACKAGE = {
  files: { 'tools/§/package.json': { name: '§-runner' }, 'tools/§/index.js': 'run();\n' },
  change: { 'tools/§/package.json': { name: '§-run' } },
};
const routerOf = (method) => `router.${method}('/:key', handler);\n`;
const mounting = (...routers) => routers.map((router) => `app.route('/§s', ${router});\n`).join('');
const splitRouter = (...routers) => ({
  skill: 'Call `PUT /§s/:key`.',
  files: { 'src/routes/§s.ts': routerOf('get') + routerOf('put'), 'src/§-app.ts': mounting('reads') },
  change: {
    'src/routes/§s.ts': routerOf('get'),
    'src/§-app.ts': mounting(...routers),
    'src/routes/§-writes.ts': routerOf('put'),
  },
});

testScenes({
  'a skill that is called after a renamed package': [
    '',
    {
      ...RENAMED_PACKAGE,
      skill: 'Use the `§-runner` skill.',
      files: { ...RENAMED_PACKAGE.files, 'shared/§/SKILL.md': skillFile('§-runner') },
    },
  ],
  'that package, where the line installs it': [
    '§-runner → §-run',
    {
      ...RENAMED_PACKAGE,
      skill: 'Run `npm install §-runner`.',
      files: { ...RENAMED_PACKAGE.files, 'shared/§/SKILL.md': skillFile('§-runner') },
    },
  ],
  'a constant that a template with blanks declares': [
    '',
    {
      skill: fence('{{#if rows}}\nconst MAY_READ_QROWS: Permission = "{{name}}";\n{{/if}}', 'hbs'),
      ...edited('src/§.ts', 'export const MAY_READ_QROWS = "a";\n', 'export const MAY_READ_QROWS = "a";', ''),
    },
  ],
  'a path in a plain fence under a heading that announces output': [
    '',
    {
      skill: `## Output format\n\n${fence('src/§/notes/a-b.ts: 861 tokens', 'text')}`,
      ...deleted('src/§/notes/a-b.ts'),
    },
  ],
  "another object's method that is called like a lost parameter": [
    '',
    {
      skill: fence('editor.scroll§IntoView({ from, to });'),
      ...edited(
        'src/§.ts',
        'export function pick(index: number, scroll§IntoView: boolean) {}\n',
        ', scroll§IntoView: boolean',
        '',
      ),
      sources: ['src/§.ts'],
    },
  ],
  'the label of a link that leads elsewhere': [
    '',
    {
      skill: 'Read [docs/§/a-b.md](/docs/§-new/c.md).',
      ...deleted('docs/§/a-b.md', { 'docs/§-new/c.md': 'New.\n' }),
    },
  ],
  'a route that went to a second router under its prefix': ['', splitRouter('writes', 'reads')],
  'a route that went to a router which nothing mounts there': ['PUT /§s/:key', splitRouter('reads')],
});
