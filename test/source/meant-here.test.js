// Whether a line speaks of the very thing that the repository lost.
import { edited, fence, testScenes } from '../support/scenes.js';

const deleted = (path, also = {}) => ({ files: { [path]: 'Hello.\n', ...also }, change: { [path]: null } });
const cobra = (use) =>
  `package cmd\n\nvar cmd = &cobra.Command{\n\tUse:   "${use}",\n\tShort: "List the open items of a case",\n}\n`;
const options = (...names) =>
  `package main\n\ntype options struct {\n${names.map((name, at) => `\tField${at} bool \`long:"${name}" ini-name:"${name}" description:"A switch"\`\n`).join('')}}\n`;

testScenes({
  'a command of cobra, as gofmt aligns it': [
    '§todos → list-§todos',
    {
      skill: fence('kit §todos 7', 'sh'),
      files: { 'cmd/§.go': cobra('§todos <id>'), 'cmd/§b.go': 'package cmd\n\nvar §todos = 1\n' },
      change: { 'cmd/§.go': cobra('list-§todos <id>') },
    },
  ],
  'not a negative flag that moved to another file': [
    '',
    {
      skill: fence('kit see --no-§-bar', 'sh'),
      files: { 'app/§.go': options('no-§-bar', '§other') },
      change: { 'app/§.go': options('§other'), 'app/§b.go': options('no-§-bar') },
    },
  ],
  "not a flag that the skill's own example declares": [
    '',
    {
      skill: `${fence('const options = { §loud: z.boolean() };')}\n\n${fence('kit --§loud', 'sh')}`,
      ...edited('src/§.ts', "program.option('--§loud', 'Say more');\nprogram.option('--§all');\n", '--§loud', '--§x'),
    },
  ],
  'a script whose new name is an extension on the line': [
    '§go → §lea',
    {
      skill: fence('npm run §go x.§lea', 'sh'),
      ...edited('§/package.json', '{\n  "scripts": {\n    "§go": "node §.js"\n  }\n}\n', '"§go"', '"§lea"'),
    },
  ],
  'a skill that a permission names': [
    '§-pr',
    { skill: fence('["Skill(acme:§-pr)"]', 'json'), ...deleted('plugins/skills/§-pr/SKILL.md') },
  ],
  "a path that only a Dockerfile's comment still has": [
    'docs/§.md',
    { skill: 'It is all in `docs/§.md`.', ...deleted('docs/§.md', { '§/Dockerfile': '# Keep docs/§.md in step\n' }) },
  ],
  'not a folder that any skill may have': [
    '',
    { skill: 'Link a `references/` file.', ...deleted('%/references/§.md') },
  ],
  'not a path that is labelled as an example': ['', { skill: 'Example: `src/§/use.ts`', ...deleted('src/§/use.ts') }],
  'not a blank to fill in': ['', { skill: 'CSS files: `[app/§/main.css]`', ...deleted('app/§/main.css') }],
  "not a path of the reader's project, which a template shows": [
    '',
    {
      home: 'skills',
      skill: 'Each prompt lives in `src/§/prompts/`.',
      ...deleted('src/§/prompts/a.ts', { 'templates/src/§/prompts/b.ts': 'export {};\n' }),
    },
  ],
  'not a word that the skill defines, and that its script only checked for': [
    '',
    {
      sources: ['%/scripts/§.py'],
      skill: '### `§-guide`\n\nA guide has three parts.',
      ...edited('%/scripts/§.py', 'check(kind, "§-guide")\n', ', "§-guide"', ''),
    },
  ],
});
