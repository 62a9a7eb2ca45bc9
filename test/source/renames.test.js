// A thing is renamed or changed where it is declared, and the skill is missed. The shapes are those of public repositories.
import { edited, fence, sourced, testScenes } from '../support/scenes.js';

const commander = (name) =>
  `const §card = program.command('§card');\n§card.command('${name} <id>').description('Give a ${name} to some card').action(run§);\n`;
const argparse = (flag) => `p = ArgumentParser()\np.add_argument("--${flag}")\np.add_argument("--other")\n`;
const lostFlag = (path, also = {}) => ({
  files: { [path]: argparse('§wide'), ...also },
  change: { [path]: ['--§wide', '--§x'] },
});
const express = (path) => `app.get('${path}', (req, res) => res.json(§load(req)));\n`;
/** Enough names of other programs that the page passes for a general guide. */
const FOREIGN = '`useThing§`, `other_thing§`, `ThirdThing§`, `fourthThing§`';

const shell = (...arms) => `#!/bin/sh\ncase "$1" in\n${arms.map((arm) => `  ${arm}) run ;;\n`).join('')}esac\n`;

testScenes({
  'a command of a shell script': [
    '§stop',
    { skill: 'Run `scripts/§.sh §stop`.', ...edited('%/scripts/§.sh', shell('§go', '§stop|end'), '§stop|', '') },
  ],
  'not one that moved to a file which the script reads in': [
    '',
    {
      skill: 'Run `scripts/§.sh §stop`.',
      files: { '%/scripts/§.sh': shell('§go', '§stop') },
      change: {
        '%/scripts/§.sh': `${shell('§go')}source §more.sh\n`,
        '%/scripts/§more.sh': 'case "$what" in\n  §stop) run ;;\nesac\n',
      },
    },
  ],
  'only the spelling of a flag that went, when another stays': [
    '--§-id',
    {
      skill: 'Run `scripts/§.js --§Id 1`.\n\nOr run `scripts/§.js --§-id 1`.',
      ...edited('%/scripts/§.js', "if (arg === '--§Id' || arg === '--§-id') use();\n", " || arg === '--§-id'", ''),
    },
  ],
  'a flag of a script with no extension': [
    '--§wide',
    {
      skill: 'Run `scripts/§ --§wide`.',
      ...edited('%/scripts/§', `#!/usr/bin/env python3\n${argparse('§wide')}`, '--§wide', '--§x'),
    },
  ],
  "a skill's own file, by its name alone": [
    'two-§.html',
    {
      skill: 'Start from `two-§.html`.',
      files: { '%/assets/two-§.html': '<p>\n', '%/assets/one.html': '<b>\n' },
      change: { '%/assets/two-§.html': null },
    },
  ],
  'a name in the column of the latest version': [
    '§NewFeature',
    {
      skill: '| v8 | v9 |\n| - | - |\n| `§OldFeature` | `§NewFeature` |',
      sources: ['src/§.ts'],
      files: { 'src/§.ts': 'export const §OldFeature = 1;\nexport const §NewFeature = 2;\n' },
      change: { 'src/§.ts': 'export {};\n' },
    },
  ],
  'the target of a link whose text forbids something': [
    '../../../docs/§.md',
    { skill: '[Mistakes to avoid](../../../docs/§.md)', files: { 'docs/§.md': 'a\n' }, change: { 'docs/§.md': null } },
  ],
  'code that a source swapped, in another sentence': [
    'ssh §box',
    {
      skill: 'Prefix each query with `ssh §box`.',
      ...sourced('docs/§.md', 'Logs are read through `ssh §box` now.\n', 'ssh §box', 'ssh §server'),
    },
  ],
  'a command that was renamed, though help and a file keep its old name': [
    '§assign → §give',
    {
      skill: fence('kit §card §assign 7', 'sh'),
      files: {
        'src/§.ts': commander('§assign'),
        'src/commands/§card/§assign.ts': 'export const hint = "Run kit §card §assign";\n',
      },
      change: { 'src/§.ts': ["'§assign <id>'", "'§give <id>'"] },
    },
  ],
  'not a command that went while help still gives it': [
    '',
    {
      skill: fence('kit §card §assign 7', 'sh'),
      files: { 'src/§.ts': commander('§assign'), 'src/§b.ts': 'export const hint = "Run kit §card §assign";\n' },
      change: { 'src/§.ts': "const §card = program.command('§card');\n" },
    },
  ],
  'a command in a code span that leaves out the program': [
    '§assign → §give',
    {
      skill: 'Run `kit §card list`, and then `§card §assign 7`.',
      ...edited('src/§.ts', commander('§assign'), "'§assign <id>'", "'§give <id>'"),
    },
  ],
  'a flag in such a span': [
    '--§all',
    {
      skill: 'Run `kit §card show`, and then `§card list --§all`.',
      ...edited('src/§.ts', "program.command('list').option('--§all').option('--b');\n", ".option('--§all')", ''),
    },
  ],
  'not a flag of git, which the program has a command for': [
    '',
    {
      skill: 'Run `kit git sync`, and then `git log --§all`.',
      ...edited('src/§.ts', "program.command('log').option('--§all').option('--b');\n", ".option('--§all')", ''),
    },
  ],
  'a flag in a table of commands': [
    '--§wide',
    {
      skill: `Run \`kit init\`.\n\n| Name | Flags |\n| - | - |\n| \`tasks [id]\` | |\n| \`retry\` | \`--§wide\` |`,
      ...lostFlag('src/§.py'),
    },
  ],
  'a flag of a Python module': [
    '--§wide',
    { skill: fence('python -m §.report --§wide', 'sh'), ...lostFlag('§/report.py') },
  ],
  "a flag of the skill's script, which it runs by name": [
    '--§wide',
    { skill: fence('... §_draw.py --§wide', 'sh'), ...lostFlag('%/scripts/§_draw.py') },
  ],
  'a flag of the only script whose path ends so': [
    '--§wide',
    { skill: fence('cd tools && python §/check.py --§wide', 'sh'), ...lostFlag('tools/§/check.py') },
  ],
  'not when two scripts end so': [
    '',
    { skill: fence('python §/check.py --§wide', 'sh'), ...lostFlag('a/§/check.py', { 'b/§/check.py': '' }) },
  ],
  'a flag of a script behind placeholders': [
    '--§wide',
    { skill: fence('$PY <skill-dir>/scripts/§.py --§wide', 'sh'), ...lostFlag('%/scripts/§.py') },
  ],
  'a flag of a script that pnpm runs through tsx': [
    '--§wide',
    {
      skill: fence('pnpm tsx §/eval.ts --§wide', 'sh'),
      ...edited('§/eval.ts', "program.option('--§wide').option('--b');\n", '§wide', 'x y'),
    },
  ],
  "a variable for the product's own GitHub app": [
    'GITHUB_CLIENT_ID',
    { skill: 'Set `GITHUB_CLIENT_ID`.', ...edited('src/§.ts', 'run(process.env.GITHUB_CLIENT_ID);\n', 'GITHUB', 'X') },
  ],
  'a file behind such a placeholder': [
    '<path-to-skill>/scripts/§.py',
    {
      skill: 'Run `<path-to-skill>/scripts/§.py`.',
      files: { '%/scripts/§.py': 'x = 1\n' },
      change: { '%/scripts/§.py': null },
    },
  ],
  'a flag that pnpm hands to a script': [
    '--§wide',
    {
      skill: fence('pnpm §capture --§wide', 'sh'),
      ...lostFlag('§/capture.py', {
        '§/package.json': { private: true, scripts: { '§capture': 'python capture.py' } },
      }),
    },
  ],
  'not one that npm hands to another script, which still takes it': [
    '',
    {
      skill: fence('npm run §wire -- --§wide', 'sh'),
      ...lostFlag('§/parity.py', {
        'scripts/package.json': { private: true, scripts: { '§wire': 'python ../.tools/§wire.py all' } },
        '.tools/§wire.py': argparse('§wide'),
      }),
    },
  ],
  'not a file that an example for users gives to a flag': [
    '',
    {
      home: 'skills',
      skill: fence('kit review --only=§/model.go', 'sh'),
      files: { '§/model.go': 'package ui\n' },
      change: { '§/model.go': null },
    },
  ],
  'not one that it hands to another program': [
    '',
    {
      skill: fence('pnpm §test --§wide', 'sh'),
      ...lostFlag('§/capture.py', { '§/package.json': { private: true, scripts: { '§test': 'vitest' } } }),
    },
  ],
  "a flag that a helper of the program's own reads": [
    '--§user',
    {
      skill: fence('kit creds --§user me', 'sh'),
      ...edited('src/§.ts', "const §user = getFlag(rest, '--§user');\n", "'--§user'", "'--login'"),
    },
  ],
  'a flag and a command of Effect': [
    '§open; --§kind',
    {
      skill: fence('kit §open\nkit shut --§kind logic', 'sh'),
      ...edited(
        'src/§.ts',
        "const §kind = Flag.string('§kind');\nconst a = Command.make('§open', { §kind }, go);\nconst b = Command.make('shut', {}, go);\n",
        ...["('§kind')", "('sort')", "'§open', { §kind }, go", "'begin', {}, start"],
      ),
    },
  ],
  'a command of a tool that is a package of its own': [
    '§push → §send',
    {
      skill: fence('§mb §push', 'sh'),
      files: { 'tools/§/package.json': { private: true, bin: { '§mb': 'a.js' } }, 'tools/§/a.js': commander('§push') },
      change: { 'tools/§/a.js': ["'§push <id>'", "'§send <id>'"] },
    },
  ],
  'a variable that is called after the program': [
    'KIT_GATE',
    {
      skill: `${FOREIGN} read \`KIT_GATE\`.`,
      ...edited('src/§.ts', 'run(process.env.KIT_GATE);\n', 'process.env.KIT_GATE', ''),
    },
  ],
  'a module in folders that are no packages': [
    '§.jobs.report',
    {
      skill: fence('python -m §.jobs.report', 'sh'),
      files: { '§/jobs/report.py': 'x = 1\n' },
      change: { '§/jobs/report.py': null },
    },
  ],
  'a route whose word the code still uses': [
    '/api/§status',
    {
      skill: 'Poll `/api/§status` first.',
      ...edited('src/§.js', `${express('/api/§status')}log('§status');\n`, '/api/§status', '/api/state'),
    },
  ],
  'not a route whose prefix moved to where it is mounted': [
    '',
    {
      skill: 'Poll `GET /api/§status` first.',
      ...edited('src/§.js', express('/api/§status'), '/api/§status', '/§status'),
    },
  ],
  'a route of aiohttp, on a host of the network': [
    '/§send',
    {
      skill: fence('curl http://depot:8484/§send', 'sh'),
      ...edited('src/§.py', 'def make():\n    app.router.add_post("/§send", handle)\n', '/§send', '/post'),
    },
  ],
  'a constant that the line spells out': [
    '80 → 96',
    {
      skill: 'A title has at most 80 characters (`§MaxTitleLength`).',
      ...edited('src/§.go', 'package a\n\nconst §MaxTitleLength = 80\n', '80', '96'),
    },
  ],
  'a constant that a code span quotes': [
    '800 → 900',
    { skill: 'It waits (`WAIT_OF_BOT = 800`).', ...edited('src/§.ts', 'const WAIT_OF_BOT = 800;\n', '800', '900') },
  ],
  "not an example's constant of the same name": [
    '',
    { skill: fence('const TRIES_OF_BOT = 30;'), ...edited('src/§.ts', 'const TRIES_OF_BOT = 30;\n', '30', '50') },
  ],
  'not a value that the line gives to the flag': [
    '',
    {
      skill: 'Try `kit --§-page-size 25`.',
      ...edited('src/§.ts', 'export const §PageSize = 25;\n', '25', '50'),
    },
  ],
  'a round port that left the code': [
    '7300',
    { skill: 'Open `http://localhost:7300`.', ...edited('src/§.ts', 'export const PORT = 7300;\n', '7300', '7400') },
  ],
  'not one that another server still has': [
    '',
    {
      skill: 'Open `http://localhost:7500`.',
      files: { 'src/§.ts': 'export const PORT = 7500;\n', '§/compose.yml': 'ports: ["7500:80"]\n' },
      change: { 'src/§.ts': ['7500', '7600'] },
    },
  ],
  'a rare number beside one word of its name': [
    '4999',
    {
      skill: 'It takes a slot up to 4999.',
      ...edited('src/§.ts', 'const §SlotCeiling = 4999;\n', '4999', '5999'),
    },
  ],
  'an error as a terminal shows it': [
    'Node is not registered with any §',
    {
      skill: fence('web.to(db); // Error: Node is not registered with any §'),
      ...edited(
        'src/§.ts',
        'throw new Error("Node is not registered with any §");\n',
        'is not registered with any §',
        'has no home at all',
      ),
    },
  ],
  'a function that one file declares, and another takes from its crate': [
    '§_prompt',
    {
      skill: 'Add an arm to `§_prompt()`.',
      files: {
        'src/§.rs': 'pub fn §_prompt() {}\n',
        'src/§b.rs': 'pub use services::§_prompt;\nfn go() { §_prompt(); }\n',
      },
      change: { 'src/§.rs': 'pub fn other() {}\n', 'src/§b.rs': 'fn go() {}\n' },
    },
  ],
  "a method of the skill's own script": [
    '§_done → finish',
    {
      skill: fence('vault.§_done(8)', 'python'),
      ...edited('%/scripts/v.py', 'class Vault:\n    def §_done(self, n):\n        pass\n', '§_done', 'finish'),
    },
  ],
  'a name on a page that gives files of the repository': [
    '§Filter',
    {
      skill: `See \`core/§/a.py\` and \`core/§/b.py\`. ${FOREIGN} need a \`§Filter\`.`,
      files: { 'core/§/a.py': '', 'core/§/b.py': '', 'src/§.py': 'class §Filter:\n    pass\n' },
      change: { 'src/§.py': 'x = 1\n' },
    },
  ],
  'a file by its short name, on such a page': [
    '§tasks.ts',
    {
      skill: 'Read `core/§/a.ts`, `core/§/b.ts` and `§tasks.ts`.',
      files: { 'core/§/a.ts': '', 'core/§/b.ts': '', 'core/§/§tasks.ts': 'run();\n' },
      change: { 'core/§/§tasks.ts': null },
    },
  ],
  'a file to add to': [
    'src/§/all.ts',
    { skill: 'Add to `src/§/all.ts`:', files: { 'src/§/all.ts': 'run();\n' }, change: { 'src/§/all.ts': null } },
  ],
  'not on a general guide': [
    '',
    { skill: `${FOREIGN} need a \`§Filter\`.`, ...edited('src/§.py', 'class §Filter:\n    pass\n', '§Filter', 'X') },
  ],
  'a long name in a sentence, even there': [
    '§DispatchDelay',
    {
      skill: `${FOREIGN} need a \`§DispatchDelay\`.`,
      ...edited('src/§.py', 'class §DispatchDelay:\n    pass\n', '§DispatchDelay', 'X'),
    },
  ],
  'a name that is used to do something': [
    '§Loader',
    { skill: '`§Loader` is used to read it.', ...edited('src/§.py', 'class §Loader:\n    pass\n', '§Loader', 'X') },
  ],
});
