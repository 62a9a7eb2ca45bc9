// Lines that list what the code has: the fields of a type, commands and agents.
import { edited, fence, testScenes } from '../support/scenes.js';

const forUsers = { home: 'skills' };
const OPTIONS = 'interface §Options {\n  retries?: number;\n  timeout?: number;\n  backoff?: string;\n}';
const lostBackoff = edited('src/§.ts', `export ${OPTIONS}\nconst backoff = 1;\n`, '  backoff?: string;\n', '');
const PATHS = 'enum §Path {\n  Home = `/`,\n  Orgs = `/orgs`,\n  Login = `/login`,\n}';
const SETTINGS = 'class §Settings(BaseModel):\n    name: str\n    port: int\n    headless: bool = False\n';
const GROUP = "const g = program.command('§-team');\ng.command('list');\ng.command('§purge');\n";
const lostHalt = edited(
  'src/§.ts',
  "program.command('§-run');\nprogram.command('§-halt <id>');\n",
  "program.command('§-halt <id>');\n",
  '',
);
const deleted = (path, kept = { [path.replace(/[^/]+$/, 'other.md')]: '# Other\n' }) => ({
  files: { [path]: '# Review §\n\nRead it.\n', ...kept },
  change: { [path]: null },
});

testScenes({
  'a field of a type that a fence spells out': ['backoff', { ...forUsers, skill: fence(OPTIONS), ...lostBackoff }],
  'not the same field of a type with another name': [
    '',
    { ...forUsers, skill: fence(OPTIONS.replace('§Options', 'Mine')), ...lostBackoff },
  ],
  'a field in a table of options': [
    'backoff',
    {
      ...forUsers,
      skill: '| Option | Type |\n|-|-|\n| `retries` | number |\n| `timeout` | number |\n| `backoff` | string |',
      ...lostBackoff,
    },
  ],
  'a member of a copied enum, where the page uses it too': [
    'Login; Login',
    {
      skill: `${fence(PATHS)}\n\n${fence('open(§Path.Login);')}`,
      ...edited('src/§.ts', `export ${PATHS}\nconst Login = 1;\n`, '  Login = `/login`,\n', ''),
    },
  ],
  'a field of a copied Python class': [
    'headless',
    {
      ...forUsers,
      skill: fence(SETTINGS, 'python'),
      ...edited('kit/§.py', SETTINGS, '    headless: bool = False\n', ''),
    },
  ],
  'a method that an example calls without its receiver': [
    '§InDirRecursive',
    {
      skill: fence('§InDirRecursive(dir)', 'go'),
      ...edited(
        'pkg/§.go',
        'package p\n\ntype D struct{}\n\nfunc (d *D) §InDirRecursive(dir string) {\n\tb()\n}\n',
        'func (d *D) §InDirRecursive(dir string) {\n\tb()\n}\n',
        '',
      ),
    },
  ],
  "a field that jq picks from our program's output": [
    '§_count',
    {
      ...forUsers,
      skill: fence("kit §-run --json | jq '.§_count'", 'bash'),
      ...edited(
        'pkg/§.go',
        'package p\n\ntype §Out struct {\n\tN int `json:"§_count"`\n\tM int\n}\n',
        '§_count',
        'total',
      ),
    },
  ],
  "not one from another program's output": [
    '',
    {
      ...forUsers,
      skill: fence("gh §-run --json | jq '.§_count'", 'bash'),
      ...edited(
        'pkg/§.go',
        'package p\n\ntype §Out struct {\n\tN int `json:"§_count"`\n\tM int\n}\n',
        '§_count',
        'total',
      ),
    },
  ],

  'a command among alternatives': [
    '§-team §purge',
    {
      ...forUsers,
      skill: fence('kit §-team list|§purge', 'bash'),
      ...edited('src/§.ts', GROUP, "g.command('§purge');\n", ''),
    },
  ],
  'a command in a table that leaves out the program': [
    '§-halt',
    { ...forUsers, skill: '`kit §-run`\n\n| Command | Use |\n|-|-|\n| `§-halt <id>` | Stops it |', ...lostHalt },
  ],
  'not in a table of other things': [
    '',
    { ...forUsers, skill: '`kit §-run`\n\n| Tool | Use |\n|-|-|\n| `§-halt <id>` | Stops it |', ...lostHalt },
  ],

  'a slash command': ['§-review', { skill: 'Then run `/§-review`.', ...deleted('.claude/commands/§-review.md') }],
  "not another plugin's slash command": [
    '',
    { skill: 'Then run `/§-review`.', ...deleted('plugins/§/commands/§-review.md') },
  ],
  'an agent': [
    '§-reviewer',
    { skill: 'Give the diff to the `§-reviewer` agent.', ...deleted('.claude/agents/§-reviewer.md') },
  ],
  'not when all agents left together': [
    '',
    { home: '§/skills', skill: 'Give the diff to the `§-reviewer` agent.', ...deleted('§/agents/§-reviewer.md', {}) },
  ],
  'an agent that a task names': [
    '§-reviewer',
    { skill: fence('Task(subagent_type: "§-reviewer")', ''), ...deleted('.claude/agents/§-reviewer.md') },
  ],

  'a workflow by its name alone': [
    '§-deploy.yml',
    { skill: 'Run `gh workflow run §-deploy.yml`.', ...deleted('.github/workflows/§-deploy.yml') },
  ],
  'not a document by its name alone': [
    '',
    { skill: 'Read `§-style-guide.md` first.', ...deleted('docs/§-style-guide.md') },
  ],
  'a file that is taken in with an at sign': [
    'docs/§/rules.md',
    { skill: 'See @docs/§/rules.md for more.', ...deleted('docs/§/rules.md') },
  ],
  'a key of the file that the sentence names': [
    '§_timeout',
    {
      skill: 'Set `§_timeout` in `config/§.yaml`.',
      ...edited('config/§.yaml', 'a: 1\n§_timeout: 5\n', '§_timeout', 'wait'),
    },
  ],
  'a value with a digit in the file that the sentence names': [
    '§-4b',
    { skill: 'The script `src/§.py` uses `§-4b`.', ...edited('src/§.py', 'MODEL = "§-4b"\n', '§-4b', 'other') },
  ],
});
