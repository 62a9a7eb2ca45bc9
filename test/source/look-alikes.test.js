// Lines that look wrong and are not. Each stands beside its twin, which is wrong.
import { skillFile } from '../support/repo.js';
import { deleted, edited, fence, testScenes } from '../support/scenes.js';

const lostFunction = edited('src/§.ts', 'export function §OpenLongStream() {}\n', '§OpenLongStream', 'b');
const counted = (skill) => ({
  skill: `${skill} See \`docs/§.md\`.`,
  ...edited('docs/§.md', 'The parcel router of the depot sorts across 3 lanes.\n', '3', '4'),
});
const cobra = (word) => `var ${word}Cmd = &cobra.Command{\n\tUse: "${word} <ref>",\n}\n`;
/** `kit` loses the command `§tap`. `also` are files that do not change. */
const lostTap = (skill, also = {}) => ({
  skill: fence(skill, 'sh'),
  files: { 'cmd/kit/§.go': `package main\n\n${cobra('§see')}${cobra('§tap')}`, ...also },
  change: { 'cmd/kit/§.go': [cobra('§tap'), ''] },
});
const lostPackage = (skill) => ({
  skill,
  files: { '§app/package.json': { name: '§app', private: true, scripts: { '§lint': 'eslint .' } } },
  change: { '§app/package.json': null },
});
const covered = (also) => ({
  skill: 'The views of the depot are covered by `§/**/*.spec.js` today. See `docs/§.md`.',
  files: { 'docs/§.md': 'The views of the depot are covered by `§/**/*.spec.js` today.\n', ...also },
  change: { 'docs/§.md': ['**/*', 'views'] },
});
const named = (column) => ({
  skill: `| Kind | ${column} |\n|-|-|\n| Service | \`§CronService.ts\` |`,
  ...deleted('src/§CronService.ts'),
});
const dropsPrefix = (skill) => ({
  skill,
  ...edited('src/§.ts', 'export function Is§Pending(task) {\n  return task.state === open;\n}\n', 'Is', ''),
});
const lostFlag = (program, also) => ({
  skill: fence(`${program} --§limit 3`, 'sh'),
  files: { 'src/§.ts': "run('--§limit');\n", ...also },
  change: { 'src/§.ts': 'run();\n' },
});
const lostKey = (rest) => ({
  skill: fence('§model: a\n§turns: 3\n§skill: b', 'yaml'),
  ...edited(
    'kit/§.py',
    `class §Suite:\n    §model: str\n    §turns: int\n    §skill: str\n\n§skill = 1\n${rest}`,
    '    §skill: str\n',
    '',
  ),
});
const emptied = (folder) => ({
  skill: `Requests are in \`§/${folder}/\`.`,
  files: { [`§/${folder}/a.md`]: '§\n' },
  change: { [`§/${folder}/a.md`]: null, '§/closed/a.md': '§\n' },
});
const lostSkill = (skill) => ({
  skill,
  files: Object.fromEntries(['§-track', '§-memory'].map((name) => [`skills/${name}/SKILL.md`, skillFile(name)])),
  change: { 'skills/§-track/SKILL.md': null },
});
const CONFIG_FLAG = '    #[arg(long)]\n    §config: String,\n';
const MAIN = `#[derive(Parser)]\nstruct Cli {\n    #[arg(long)]\n    quiet: bool,\n${CONFIG_FLAG}}\n`;
const crate = (name) => ({ [`${name}/Cargo.toml`]: `[package]\nname = "${name}"\n`, [`${name}/src/main.rs`]: MAIN });
const twoPrograms = (program) => ({
  skill: fence(`${program} --§config a.json`, 'sh'),
  files: { ...crate('§scan'), ...crate('§serve') },
  change: { '§scan/src/main.rs': [CONFIG_FLAG, ''] },
});
const tookWord = (word, more) => ({
  skill: `Set \`${word}\` first.${more}`,
  ...edited('src/§.ts', `take('${word}');\n`, word, 'b'),
});
const lostAdapter = (name, command) => ({
  skill: `${fence(command, 'sh')}\n\nSet \`${name}_BASE_URL\`.`,
  files: { 'src/§.ts': `use(process.env.${name}_BASE_URL);\n` },
  change: { 'src/§.ts': null },
});
const readsKey = (name, rest = '') => ({
  skill: `Export \`${name}\` first.`,
  ...edited('src/§.ts', `use(process.env.${name});\n${rest}`, `process.env.${name}`, ''),
});
const suffixed = (to) => ({
  skill: 'The suffix is then `_no_§_columns`.',
  sources: ['src/§.py'],
  ...edited('src/§.py', 'def suffix():\n    return "_no_§_columns"\n', '"_no_§_columns"', to),
});
const switched = (commands) => ({
  home: '§/.claude/skills',
  skill: fence(commands, 'sh'),
  ...edited(
    '§/package.json',
    '{\n  "name": "§",\n  "private": true,\n  "packageManager": "npm@11.0.0"\n}\n',
    'npm@',
    'pnpm@',
  ),
});
const PROGRAM = "program.command('§-verify').option('--§-folder <path>');\nprogram.command('§-run');\n";
const movedDown = (options) => ({
  skill: fence('kit §-verify --§-folder a', 'sh'),
  files: { 'src/§.ts': PROGRAM, 'src/§b.ts': `verify.command('§-agent'${options}).option('--§-folder <path>');\n` },
  change: { 'src/§.ts': [".option('--§-folder <path>')", ''] },
});

testScenes({
  'a path in a fence of Markdown': [
    'src/§/run.sh',
    { skill: `Add this:\n\n${fence('See src/§/run.sh', 'markdown')}`, ...deleted('src/§/run.sh') },
  ],
  'not in a sample report': [
    '',
    { skill: `## Output format\n\n${fence('See src/§/run.sh', 'markdown')}`, ...deleted('src/§/run.sh') },
  ],
  'a path that a command reads': [
    'src/§/run.sh',
    { skill: fence('cat src/§/run.sh', 'sh'), ...deleted('src/§/run.sh') },
  ],
  'not one that it only looks for': ['', { skill: fence('test -f src/§/run.sh', 'sh'), ...deleted('src/§/run.sh') }],
  'a call in a language with no parser': [
    '§OpenLongStream',
    { skill: fence('§OpenLongStream();', 'php'), ...lostFunction },
  ],
  'not a function that the example declares': [
    '',
    { skill: fence('function §OpenLongStream() {\n}', 'php'), ...lostFunction },
  ],
  'a count of the same thing': ['3 → 4', counted('The parcel router of the depot sorts across 3 lanes.')],
  'not a count of another': ['', counted('The parcel router of the depot sorts across 3 floors.')],
  'a command that left its file': ['§tap', lostTap('kit §tap e1')],
  'not one that a helper now makes in another': [
    '',
    lostTap('kit §tap e1', { 'cmd/kit/§b.go': 'package main\n\nvar a = action("§tap <ref>")\n' }),
  ],
  'one behind a script that hands its words on': ['§tap', lostTap('./§dev §tap', { '§dev': 'exec kit "$@"\n' })],
  "not the script's own": ['', lostTap('./§dev §tap', { '§dev': 'case $1 in\n  §tap) lint ;;\nesac\n' })],
  'a subcommand of a group': ['§see §tap', lostTap('kit §see §tap')],
  "not one that is now a file in its group's folder": [
    '',
    lostTap('kit §see §tap', { 'sites/§see/§tap.js': 'run();\n' }),
  ],
  'the second of two functions to call': [
    '§OpenLongStream',
    { skill: 'Call `a()`, `§OpenLongStream()`.', ...lostFunction },
  ],
  'not the second of two never to call': ['', { skill: 'Never call `a()`, `§OpenLongStream()`.', ...lostFunction }],
  'not one that is listed as removed': ['', { skill: '- `§OpenLongStream()` — removed; see above.', ...lostFunction }],
  'not in an archived skill': ['', { home: 'docs/_archive', skill: 'Call `§OpenLongStream()`.', ...lostFunction }],
  'the script of a deleted package that the page names': ['§lint', lostPackage('In `§app`, run `npm run §lint`.')],
  'not of one that it never names': ['', lostPackage('Run `npm run §lint`.')],
  'a pattern that a document corrected': ['§/**/*.spec.js', covered()],
  'not one that still finds files': ['', covered({ '§/views.spec.js': 'test();\n' })],
  'not a name from the references of a skill that is gone': [
    '',
    {
      skill: 'Set `§_BASE_REF` first.',
      files: { 'skills/§/references/a.sh': 'export §_BASE_REF=main\n' },
      change: { 'skills/§/references/a.sh': null },
    },
  ],
  'a file in a table': ['§CronService.ts', named('File')],
  'not an example of how files are named': ['', named('Example')],
  'not a path after "e.g."': ['', { skill: 'Files move (e.g., `src/§/run.sh`).', ...deleted('src/§/run.sh') }],
  'not one in a plain sample of a report': [
    '',
    { skill: `Log it in the report:\n\n${fence('Found in src/§/run.sh', '')}`, ...deleted('src/§/run.sh') },
  ],
  'not one in what is presented to the user': [
    '',
    { skill: `Present the findings:\n\n${fence('1. src/§/run.sh', '')}`, ...deleted('src/§/run.sh') },
  ],
  'not one after a label in an example': [
    '',
    { skill: `Example:\n\n${fence('Spec: src/§/run.sh', '')}`, ...deleted('src/§/run.sh') },
  ],
  'one in an example of a command': [
    'src/§/run.sh',
    { skill: `Example:\n\n${fence('bash src/§/run.sh', '')}`, ...deleted('src/§/run.sh') },
  ],
  'not what a longer prohibition names': [
    '',
    { skill: 'Be brief. Do not add code for `a()`, `§OpenLongStream()`.', ...lostFunction },
  ],
  'what a prohibition requires': [
    '§OpenLongStream',
    { skill: 'Never read without `§OpenLongStream()`.', ...lostFunction },
  ],
  'not a name beside the shorter one that replaced it': ['', dropsPrefix('Rename `Is§Pending()` → `§Pending()`.')],
  'that name twice on a line': ['Is§Pending → §Pending', dropsPrefix('Call `Is§Pending()`, or `Is§Pending(a)`.')],
  'a flag that a script no longer takes': ['--§limit', lostFlag('kit', {})],
  'not one that a script with no extension has': [
    '',
    lostFlag('§-find', { 'bin/§-find': '#!/bin/sh\ncase $1 in --§limit) ;; esac\n' }),
  ],
  "not one given to another skill's installed script": [
    '',
    lostFlag('~/.claude/skills/§/bin/§-find', { '.claude/skills/§/bin/§-find': '#!/bin/sh\nexec find "$@"\n' }),
  ],
  'not the keys of a type that was split': [
    '',
    {
      skill: fence('agent:\n  §model: a\n  §turns: 3\n  §tools: []\n  §hooks: []', 'yaml'),
      ...edited(
        'src/§.ts',
        'export interface §Config {\n  §port: number\n  §hooks: string[]\n  §model: string\n  §turns: number\n  §tools: string[]\n}\n',
        '  §model: string\n  §turns: number\n  §tools: string[]\n',
        '  agent: §Agent\n}\nexport interface §Agent {\n  §tools?: string[]\n  §turns?: number\n  §model?: string\n',
      ),
    },
  ],
  'a key that left its type': ['§skill', lostKey('')],
  'not one that the loader still reads': ['', lostKey("one = data.get('§skill')\n")],
  'not the path of a file that lost the function of its name': [
    '',
    {
      skill: 'The helpers are in `src/§/openBrowser.ts` today.',
      ...edited('src/§/openBrowser.ts', 'export function openBrowser() {}\n', 'openBrowser', 'other'),
    },
  ],
  'a folder of notes that moved': ['§/notes/ → §/closed/', emptied('notes')],
  'not a queue whose last file moved on': ['', emptied('open')],
  'a skill that is named beside another': ['§-track', lostSkill('Use `§-track` and `§-memory` to decide.')],
  'not that word by itself': ['', lostSkill('Use `§-track` to decide.')],
  'a flag that only another program still takes': ['--§config', twoPrograms('§scan')],
  "not that program's flag": ['', twoPrograms('§serve')],
  'a file that things are added in': [
    'src/§/run.sh',
    { skill: 'Steps are added in `src/§/run.sh`.', ...deleted('src/§/run.sh') },
  ],
  'not what a version added': ['', { skill: '`§OpenLongStream()` was added in v2.', ...lostFunction }],
  'a script to run when creating something': [
    'src/§/run.sh',
    { skill: 'When creating a tool, always run `src/§/run.sh`.', ...deleted('src/§/run.sh') },
  ],
  'a file to format': ['src/§/run.sh', { skill: fence('fmt --write src/§/run.sh', 'sh'), ...deleted('src/§/run.sh') }],
  'not what a wrapped prohibition names': [
    '',
    { skill: 'Do not add code for `a()`,\n`b()`, or `§OpenLongStream()`.', ...lostFunction },
  ],
  'a word that the code took': ['SPACE_CODE', tookWord('SPACE_CODE', '')],
  'not a blank of that name': ['', tookWord('ROOM_CODE', ' Fetch `/a?room=ROOM_CODE`.')],
  'no replacement from a folder of what is retired': [
    'rules/§.md',
    {
      skill: 'Follow `rules/§.md`.',
      files: { 'rules/§.md': '§\n' },
      change: { 'rules/§.md': null, 'deprecate/§.md': '§\n' },
    },
  ],
  'a variable of a deleted file': ['MOTH_BASE_URL', lostAdapter('MOTH', 'cat src/§.ts.in')],
  'not when the skill puts that file in place': ['', lostAdapter('LARK', 'git show extras:src/§.ts > src/§.ts')],
  'nor when it copies it there': ['', lostAdapter('WREN', 'cp assets/a.ts src/§.ts')],
  'not a command that left a help text, and is declared elsewhere': [
    '',
    {
      skill: '`kit § §prune`',
      files: {
        'src/§.rs': 'fn a() {\n    help("kit § §prune");\n    if b == Some("§prune") {}\n}\n',
        'src/§.ts': "group.command('§prune');\n",
      },
      change: { 'src/§.rs': 'fn a() {}\n' },
    },
  ],
  'a credential that nothing reads': ['DEPOT_API_KEY', readsKey('DEPOT_API_KEY')],
  'not one that the code still speaks of': [
    '',
    readsKey('VENDOR_API_KEY', '// The client takes VENDOR_API_KEY itself.\n'),
  ],
  'a suffix that the code lost': ['_no_§_columns', suffixed('""')],
  'not one that it now joins on': ['', suffixed('"_" + "no_§_columns"')],
  'the earlier package manager': ['npm', switched('npm run build')],
  'not as one of several': ['', switched('npm run build\n# or\npnpm build')],
  'a flag that only another command still has': ['--§-folder', movedDown('')],
  'not when that is the default command': ['', movedDown(', { isDefault: true }')],
});
