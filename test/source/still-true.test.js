// Lines that share a word or a number with what a change took away, and hold all the same.
import { describe, expect, test } from 'vitest';
import { checkPull } from '../support/gate.js';
import { edited, fence, playScenes, sourced, testScenes } from '../support/scenes.js';

describe('a value', () => {
  const mode = (skill) => ({
    skill,
    ...edited('src/§.ts', "export const flags = {\n  §Mode: 'bypassAll',\n};\n", 'bypassAll', 'auto'),
  });
  testScenes({
    'that is called the default': ['bypassAll → auto', mode('`§Mode` is `bypassAll` by default.')],
    'not one beside a choice named `default`': ['', mode('`§Mode` is `bypassAll` to write, `default` to read.')],
  });
});

// A constant is in capitals, so it cannot have a scene's own word.
describe('a counter', () => {
  const raised = (name, skill) => ({ skill, ...edited('src/§.ts', `export const ${name} = 3;\n`, '3', '12') });
  testScenes({
    'on a page that was half corrected': [
      '3 → 12',
      raised('STORE_SCHEMA', 'At STORE_SCHEMA 3.\n\nAt STORE_SCHEMA 12.'),
    ],
    'not in a log of work': [
      '',
      raised('INDEX_FORMAT', 'Stems: done at INDEX_FORMAT 3.\n\nTags: done at INDEX_FORMAT 2.'),
    ],
  });
});

describe('a key that a document dropped too', () => {
  const dropped = (key) => ({
    skill: `Each finding has \`severity\` and \`${key}\`.`,
    files: {
      'src/§.ts': `export const §Schema = z.object({\n  ${key}: z.number(),\n});\nexport const other = 1;\n`,
      'docs/§.md': `Hello.\n\nGive the \`${key}\`.\n`,
    },
    change: { 'src/§.ts': 'export const other = 1;\n', 'docs/§.md': 'Hello.\n' },
  });
  testScenes({
    'of several words': ['§_confidence', dropped('§_confidence')],
    'not a plain word': ['', dropped('§confidence')],
  });
});

describe('a number in a document that the skill names', () => {
  const table = (title, number) => `| ${title} | Script |\n| --- | --- |\n| ${number} | Collect the §evidence files |`;
  const renumbered = (title) => ({
    skill: `${table(title, 6)}\n\nSee \`docs/§.md\`.`,
    ...edited('docs/§.md', `${table(title, 6)}\n`, '6', '5'),
  });
  testScenes({
    'in a table': ['6 → 5', renumbered('Retries')],
    'not one that counts its rows': ['', renumbered('Step')],
    'not a release that the skill looks back on': [
      '',
      {
        skill: 'See `docs/§.md`.\n\nPast releases failed in silence (v3.7.3 lost its installer in the upload).',
        ...edited('docs/§.md', 'Download § v3.7.3 (installer and archive) from the releases.\n', '3.7.3', '3.8.0'),
      },
    ],
  });
});

describe('a name in a language with no parser', () => {
  const java = (name, declaration) => ({
    skill: `Keep \`${name}\` quick.`,
    ...edited('src/§/Widget.java', `class Widget {\n  ${declaration}\n}\n`, declaration, ''),
  });
  testScenes({
    'of its own': ['§CheckWholeFile', java('§CheckWholeFile', 'public void §CheckWholeFile() {}')],
    'of its own, and private': [
      '§CheckWholeFile',
      java('§CheckWholeFile', 'private Engine §CheckWholeFile(int id) {}'),
    ],
    'not a method that it overrides': ['', java('§CheckWholeFile', '@Override\n  public void §CheckWholeFile() {}')],
    'not a type that it implements': ['', java('§IconView', 'public class Icon implements Bar.§IconView {}')],
  });
});

describe('a string with hyphens', () => {
  const dropped = (word) => ({
    skill: `Each node has \`${word}\`.`,
    ...edited('src/§.ts', `export const mark = (node) => node.set('${word}', 1);\n`, word, 'kind'),
  });
  testScenes({
    'of three words': ['data-§-service', dropped('data-§-service')],
    'not of two': ['', dropped('§-service')],
    'not one whose file went whole': ['', { ...dropped('data-§-service'), change: { 'src/§.ts': null } }],
  });
});

describe('a folder', () => {
  const split = (...modules) => ({
    skill: 'Large bodies lie in `src/§/fixtures/`.',
    files: { 'src/§/fixtures/a.json': '{ "§": 1 }\n' },
    change: {
      'src/§/fixtures/a.json': null,
      ...Object.fromEntries(modules.map((name) => [`${name}/src/§/fixtures/${name}.json`, `["${name}"]\n`])),
    },
  });
  testScenes({
    'that one module has now': ['src/§/fixtures/', split('core')],
    'not one that each module has': ['', split('core', 'server')],
    'not one that the line remembers': ['', { ...split('core'), skill: 'Bodies once sat in `src/§/fixtures/`.' }],
  });
});

describe('a duration', () => {
  const shortened = (other) => ({
    skill: '- `BOX_SLEEP_AFTER`: how long a § session may idle before sleep (default: `1h`)',
    files: { 'src/§.ts': 'export const §SessionSleepAfterMs = 60 * 60 * 1000;\n', 'src/§-box.ts': other },
    change: { 'src/§.ts': ['60 * 60', '15 * 60'] },
  });
  describe('of a variable with no default of its own', () =>
    testScenes({ 'is that of the setting': ['1h', shortened('export const box = env.BOX_SLEEP_AFTER;\n')] }));
  describe('that the variable on the line still has', () =>
    testScenes({ 'is left': ['', shortened("export const DEFAULT_BOX_SLEEP_AFTER = '1h';\n")] }));
});

describe('the past, and what is made up', () => {
  const CODE = 'export function §LoadAll() {}\nexport const other = 1;\n';
  const lost = (skill, more) => ({ skill, ...edited('src/§.ts', CODE, 'export function §LoadAll() {}', ''), ...more });
  const key = (skill) => ({ skill, ...edited('src/§.ts', "send('§_name');\nrest();\n", "send('§_name');", '') });
  const gone = (title, path) => ({
    skill: `## ${title}\n\nRead \`${path}\`.`,
    files: { [path]: 'Hello.\n' },
    change: { [path]: null },
  });
  const stamped = (skill) => ({ skill, ...sourced('docs/§.md', 'Made by § in v2.29.0.\n', '2.29.0', '2.31.0') });
  testScenes({
    'a skill in use': ['§LoadAll', lost('Call `§LoadAll()`.', { home: 'extra/skills' })],
    'not one in a deprecated folder': ['', lost('Call `§LoadAll()`.', { home: 'deprecated/skills' })],
    'how to handle incidents': ['§LoadAll', lost('## Incidents\n\nCall `§LoadAll()`.')],
    'not the story of one': ['', lost('## Incident 2: casing\n\n`§LoadAll()` gave nothing.')],
    'nor findings that are called historical': ['', lost('## Historical findings\n\n`§LoadAll()` gave nothing.')],
    'but how to load historical data': ['§LoadAll', lost('## Historical data\n\nCall `§LoadAll()`.')],
    'a function that is given as an example': ['§LoadAll', lost('Use a loader, e.g. `§LoadAll()`.')],
    'not one inside a made-up snippet': ['', lost('Check each prop (e.g., `<A b={§LoadAll()}>`).')],
    'not a file that a wrapped sentence has the reader write': [
      '',
      { ...gone('', 'notes/§/plan-a.md'), skill: 'Save the result to\n`notes/§/plan-a.md`.' },
    ],
    'a version of today': ['v2.29.0 → v2.31.0', stamped('Made by § in: v2.29.0')],
    'not the one that brought it': ['', stamped('Made by §, introduced in: v2.29.0')],
    'a string of the code': ['§_name', key('Send `§_name`.')],
    'not a blank of that name': ['', key('Search for `"<§_name>"`.')],
    'a plan to read': ['notes/§/plan-a.md', gone('Steps', 'notes/§/plan-a.md')],
    'not one in a sample of output': ['', gone('Example output', 'notes/§/plan-a.md')],
    'nor in a worked example': ['', gone('Example 2: a page\n\n### Input', 'src/§/plan-a.ts')],
    'but in a list of examples': ['src/§/plan-a.ts', gone('Examples', 'src/§/plan-a.ts')],
    "and the skill's own file": ['%/scripts/§.py', gone('Example 1', '%/scripts/§.py')],
    'and a script that the example runs': [
      'tools/§/run-a.sh',
      { ...gone('', 'tools/§/run-a.sh'), skill: `## Example 1\n\n${fence('bash tools/§/run-a.sh --all', 'sh')}` },
    ],
    'a version in a document that is only named': [
      'v2.29.0 → v2.31.0',
      { ...stamped('As `docs/§.md` says, made by § in v2.29.0.'), sources: undefined },
    ],
    'not a type that an example in Swift spells out': [
      '',
      {
        skill: fence('struct §ToolbarActions: View {\n  let store: Store\n}', 'swift'),
        ...edited('App/§.swift', 'struct §ToolbarActions: View {\n}\nstruct Other {\n}\n', '§ToolbarActions', 'Bar'),
      },
    ],
  });
});

describe('a version in a file that the skill names', () => {
  const raised = (skill) => ({
    skill: `See \`app/§.json\`.\n\n${skill}`,
    ...edited('app/§.json', '{\n  "§_format": "3.3.0"\n}\n', '3.3.0', '3.4.0'),
  });
  testScenes({
    'as the default': ['3.3.0 → 3.4.0', raised('`§_format` defaults to 3.3.0.')],
    'as that of today': ['3.3.0 → 3.4.0', raised('The `§_format` is 3.3.0.')],
    'not as the end of a migration': ['', raised('Migrate to `§_format` 3.3.0 first.')],
    'not as a milestone': ['', raised('Workspaces need `§_format` 3.3.0 or later.')],
  });
});

describe('a path from `src/`, of a file in one app', () => {
  const files = { 'apps/§/src/§Root.tsx': 'a();\n', 'apps/§/src/one.ts': 'b();\n', 'apps/§/src/two.ts': 'c();\n' };
  const gone = (skill) => ({ skill, files, change: { 'apps/§/src/§Root.tsx': null } });
  testScenes({
    'beside other files of this repository': [
      'src/§Root.tsx',
      gone('`apps/§/src/one.ts` and `apps/§/src/two.ts` use `src/§Root.tsx`.'),
    ],
    'not in a general guide': ['', gone('The size of a video is in `src/§Root.tsx`.')],
  });
});

describe("a flag of a skill's script", () => {
  const PARSER = 'p = argparse.ArgumentParser()\np.add_argument("--§root")\n';
  const MAIN = 'if __name__ == "__main__":\n    main()\n';
  const skill = '`python3 scripts/§_check.py --§root .`';
  const handed = (call) => ({
    skill,
    files: {
      '%/scripts/§_check.py': PARSER,
      'scripts/§_shared.py': `def run_§_cli(fn):\n${PARSER.replace(/^(?=p)/gm, '    ')}`,
    },
    change: { '%/scripts/§_check.py': `RUNTIME.${call}(check)\n` },
  });
  const beside = (script) => ({
    skill,
    home: 'skills',
    files: { '%/scripts/§_check.py': script, '%/scripts/§_advise.py': `${PARSER}p.add_argument("--all")\n${MAIN}` },
    change: { '%/scripts/§_advise.py': ['p.add_argument("--§root")\n', ''] },
  });
  testScenes({
    'that it no longer reads': ['--§root', handed('print_all')],
    'not one that a function which it now calls reads': ['', handed('run_§_cli')],
    'that a script which it imports lost': ['--§root', beside('import §_advise\n')],
    'not one that a separate script lost': ['', beside('RUNTIME.run(check)\n')],
  });
});

describe('a route in a skill for users', () => {
  const SERVER = "app.get('/§board', show);\napp.get('/other', rest);\n";
  const lost = (skill) => ({ skill, home: 'skills', ...edited('src/§.ts', SERVER, "app.get('/§board', show);", '') });
  testScenes({
    'on a port': ['/§board', lost('`curl localhost:4100/§board`')],
    'not below any base': ['', lost('`browser open "$BASE_URL/§board"`')],
  });
});

describe('a skill that was installed from another repository', () => {
  const lock = (names) => ({ skills: Object.fromEntries(names.map((name) => [name, { source: 'acme/guides' }])) });
  const gone = (path) => ({ skill: `See \`${path}\`.`, files: { [path]: 'a();\n' }, change: { [path]: null } });
  const own = gone('%/scripts/§.py');
  testScenes({
    "is not held against this repository's code": ['', gone('packages/§/src/a-b.ts')],
    'but against its own files': [
      '%/scripts/§.py',
      { ...own, files: { ...own.files, 'skills-lock.json': lock(['s0', 's1']) } },
    ],
    'unlike one that the lock does not list': ['packages/§/src/a-b.ts', gone('packages/§/src/a-b.ts')],
  });
});

test('a decision and a dated note tell how things stood, and another page how they stand', async () => {
  const pages = ['decisions/0016-tools.md', 'audit-2026-06-26.md', 'decisions/how-to.md'];
  const files = Object.fromEntries(
    pages.map((page) => [`.claude/skills/s0/references/${page}`, 'See `src/core/a-b.ts`.\n']),
  );
  const { repo } = await playScenes([
    { skill: 'Hello.', files: { ...files, 'src/core/a-b.ts': 'a();\n' }, change: { 'src/core/a-b.ts': null } },
  ]);
  const { findings } = await checkPull(repo);
  expect(findings.filter(({ code }) => code === 'removed_reference').map(({ file }) => file)).toEqual([
    '.claude/skills/s0/references/decisions/how-to.md',
  ]);
});

describe('a date with slashes', () => {
  const moved = sourced('docs/§.md', 'The § round ends on 15/08/2026.\n', '15/08', '16/08');
  const skill = 'See `docs/§.md`.\n\nThe § round ends on 15/08/2026.';
  testScenes({
    'in a source': ['15/08/2026 → 16/08/2026', { ...moved, skill }],
    'not in a document that is only named': ['', { ...moved, skill, sources: undefined }],
  });
});

describe("another's word", () => {
  const runner = (skill) => ({
    skill,
    sources: ['scripts/§.sh'],
    ...edited('scripts/§.sh', 'case "$1" in\n  --§-strip) x=1 ;;\n  --keep) x=2 ;;\nesac\n', '--§-strip', '--other'),
  });
  const users = (call) => ({
    skill: `See \`src/§/users.ts\`.\n\n${fence(`const user = await ${call}();`)}`,
    ...edited(
      'src/§/users.ts',
      'export function §GetUser() {}\nexport const a = 1;\n',
      'export function §GetUser() {}\n',
      '',
    ),
  });
  const named = (title) => ({
    skill: `| Kind | ${title} |\n| --- | --- |\n| Schemas | \`§FileUploadSchema\` |`,
    ...edited(
      'src/§.ts',
      'export const §FileUploadSchema = 1;\nexport const a = 1;\n',
      'export const §FileUploadSchema = 1;\n',
      '',
    ),
  });
  const uploads = (path) => ({
    skill: 'Call `§UploadDriveFile`.',
    files: { [path]: 'export function §UploadDriveFile() {}\n' },
    change: { [path]: null },
  });
  testScenes({
    'not a flag of the script': ['--§-strip', runner('Run `bash scripts/§.sh --§-strip`.')],
    'a flag of what starts the script': ['', runner('Run `bash --§-strip scripts/§.sh --keep`.')],
    'not a function, after its module': ['§GetUser', users('api.users.§GetUser')],
    'a method deep in some other object': ['', users('supabase.auth.§GetUser')],
    'not a name in a table': ['§FileUploadSchema', named('Declared as')],
    'a name that shows how to name things': ['', named('Example')],
    'a tool of the agent': [
      '',
      {
        skill: 'Ask with `AskUserQuestion`.',
        ...edited('src/§.ts', 'export class AskUserQuestion {}\n', 'AskUserQuestion', 'Poll'),
      },
    ],
    'not a name that was in use': ['§UploadDriveFile', uploads('src/§/drive.ts')],
    'a name that was in an archive already': ['', uploads('src/§/archive/drive.ts')],
    'a variable that the agent fills in': [
      '',
      {
        skill: 'Run `src/§.py` with `--session ${CLAUDE_SESSION_ID}`.',
        ...edited('src/§.py', 'import os\nsession = os.environ["CLAUDE_SESSION_ID"]\n', 'CLAUDE_SESSION_ID', 'SID'),
      },
    ],
  });
});

describe('a command of a script', () => {
  const declares = 'sub.add_parser("§-purge")\n';
  const script = `import argparse\nsub = argparse.ArgumentParser().add_subparsers()\nsub.add_parser("list")\n${declares}`;
  const handedOver = (call) => ({
    skill: 'Run `python %/scripts/run.py §-purge`.',
    files: { '%/scripts/run.py': script },
    change: { '%/scripts/run.py': [declares, call], 'shared/§.py': `def add_§_commands(sub):\n    ${declares}` },
  });
  testScenes({
    'that only some other file has now': ['§-purge', handedOver('')],
    'not one that a shared helper adds': ['', handedOver('add_§_commands(sub)\n')],
  });
});

describe('a rule that loses its "never"', () => {
  const rewritten = (now) => ({
    skill: 'Never place the §logo on a photograph.',
    ...sourced('docs/§.md', '# Brand\n\nNever place the §logo on a photograph.\n', 'Never place', now),
  });
  testScenes({
    'is reversed when the reader now may': ['Never place the §logo on a photograph.', rewritten('You may place')],
    "stands when it goes below a heading of don'ts": ['', rewritten("## Don't\n\n- Place")],
  });
});
