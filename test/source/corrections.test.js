// Words that a change corrected in its code and its documents, and left in a skill.
import { edited, fence, testScenes } from '../support/scenes.js';

/** Both files say `from`, and then `to`. `also` are files that do not change. */
const corrected = (code, document, from, to, also = {}) => ({
  files: { 'src/§.ts': `${code}\n`, 'docs/§.md': `${document}\n`, ...also },
  change: { 'src/§.ts': [from, to], 'docs/§.md': [from, to] },
});
const MODE = "if (mode === '§fast') hurry();";
const SAYS_MODE = 'Set the mode to `§fast` to skip the checks.';
const STATE = "const file = join(home, '.§/state.json');";
const INNER = 'function run() {\n  const §OldName = 1;\n}\n';
const WITH_NAME = ['emit({ §OldName: 1 });', 'Read `§OldName` from each event.', '§OldName', '§NewName'];
const WITH_FLAG = ["if (args.includes('--§deep')) look();", 'Pass `--§deep` to look everywhere.', '--§deep', '--§all'];
const HELP = 'Removes § from the stack. It always uses --§force and the agent confirms with the user.';
const inHelp = (from, to) => edited('src/§.ts', `tool('drop', '${HELP}');\nrun('--§force');\n`, from, to);
const withPort = (skill, port) => ({ skill, ...corrected(`listen(${port});`, skill, port, `5${port.slice(1)}`) });

testScenes({
  'a word that the program accepts': ['§fast', { skill: SAYS_MODE, ...corrected(MODE, SAYS_MODE, '§fast', '§quick') }],
  'not that word in another use': [
    '',
    { skill: 'Name your own branch `§fast`.', ...corrected(MODE, SAYS_MODE, '§fast', '§quick') },
  ],
  'not a word that only a document corrected': [
    '',
    {
      skill: SAYS_MODE,
      files: { 'src/§.ts': 'hurry(1);\n', 'docs/§.md': `${SAYS_MODE}\n` },
      change: { 'src/§.ts': ['hurry', 'rush'], 'docs/§.md': ['§fast', '§quick'] },
    },
  ],
  'not a word that another document still gives': [
    '',
    { skill: SAYS_MODE, ...corrected(MODE, SAYS_MODE, '§fast', '§quick', { 'docs/§b.md': SAYS_MODE }) },
  ],
  'a word that only a changelog still gives': [
    '§fast',
    { skill: SAYS_MODE, ...corrected(MODE, SAYS_MODE, '§fast', '§quick', { 'docs/§/CHANGELOG.md': SAYS_MODE }) },
  ],
  'a path that the program writes, from its string alone': [
    '.§/state.json',
    {
      skill: 'Delete `.§/state.json` to start again.',
      files: { 'src/§.ts': `${STATE}\n` },
      change: { 'src/§.ts': ['state.json', 'session.json'] },
    },
  ],
  'not a path that other code still writes': [
    '',
    {
      skill: 'Delete `.§/state.json` to start again.',
      files: { 'src/§.ts': `${STATE}\n`, 'src/§b.ts': `${STATE}\n` },
      change: { 'src/§.ts': ['state.json', 'session.json'] },
    },
  ],
  'a name that lives on only inside': [
    '§OldName',
    { skill: 'Read `§OldName`.', ...corrected(...WITH_NAME, { 'src/§b.ts': INNER }) },
  ],
  'not a name that is still exported': [
    '',
    { skill: 'Read `§OldName`.', ...corrected(...WITH_NAME, { 'src/§b.ts': 'export const §OldName = 1;\n' }) },
  ],
  'not a name that is kept as an alias': [
    '',
    { skill: 'Read `§OldName`.', ...corrected(...WITH_NAME, { 'src/§b.ts': "accept('§OldName'); // Deprecated.\n" }) },
  ],
  "not another program's flag": [
    '',
    {
      skill: '```sh\nrsync pull --§deep\n```',
      ...corrected("take('--§deep');", '    rsync pull --§deep', '--§deep', '--§all'),
    },
  ],
  'a flag': ['--§deep', { skill: 'Pass `--§deep` to look everywhere.', ...corrected(...WITH_FLAG) }],
  "not one that a document's list of flags still has": [
    '',
    {
      skill: 'Pass `--§deep` to look everywhere.',
      ...corrected(...WITH_FLAG, { 'docs/§b.md': '- `--§deep`: slow\n' }),
    },
  ],
  'not a path that is still there': [
    '',
    {
      skill: 'See `§/go.py`.',
      ...corrected("run('§/go.py');", 'Run `§/go.py` now.', '§/go.py', 'go.py', { '§/go.py': '1\n' }),
    },
  ],
  'not sample data that an example shares with the code': [
    '',
    {
      skill: fence("const icon = '§/icon.ico';"),
      ...edited('src/§.ts', "show({ icon: '§/icon.ico' });\n", '.ico', '.png'),
    },
  ],
  'a copy of a help text that lost a flag': [
    '--§force',
    { skill: `- Drop: ${HELP}`, ...inHelp('uses --§force', 'asks') },
  ],
  'not a copy of one that was only reworded': [
    '',
    { skill: `- Drop: ${HELP}`, ...inHelp('always uses', 'is run with') },
  ],
  'not a line that only has the same flag': [
    '',
    { skill: 'Never needs `--§force` here.', ...inHelp('uses --§force', 'asks') },
  ],
  'not a copy in a fence, where it is an example': [
    '',
    { skill: fence(HELP, 'text'), ...inHelp('uses --§force', 'asks') },
  ],
  "a copy in a fence of a document's line, whose flag the code lost too": [
    '--§force',
    {
      skill: fence('§tool drop the whole stack --§force at once', 'sh'),
      files: { 'docs/§.md': 'Run §tool drop the whole stack --§force at once\n', 'src/§.ts': 'use(`a --§force`);\n' },
      change: { 'docs/§.md': [' --§force', ''], 'src/§.ts': [' --§force', ''] },
    },
  ],
  'a port': ['41731 → 51731', withPort('Open the §board on port 41731.', '41731')],
  'not a number that the reader gives to a flag': ['', withPort('Run `§board --port 41741`.', '41741')],
});
