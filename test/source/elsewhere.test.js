// What left this repository may live on in a library, a branch or the reader's project. Each scene has its twin.
import { documented, edited, fence, testScenes } from '../support/scenes.js';

const aliased = (module) => ({
  skill: 'Open `§DropDownMenu` from the bar.',
  ...edited(
    'src/§.d.ts',
    `export interface §Parts {\n  §DropDownMenu: typeof import('${module}')['default'];\n  other: string;\n}\n`,
    `  §DropDownMenu: typeof import('${module}')['default'];\n`,
    '',
  ),
});
const lostScript = (name, also = {}) => ({
  skill: `Give it \`${name}\`.`,
  files: { '%/add/§.ts': `export const url = process.env.${name};\n`, ...also },
  change: { '%/add/§.ts': null },
});
const searched = (line) => ({
  home: 'skills',
  skill: line,
  ...edited('src/§.ts', 'export class §BaseSqlReader {}\n', '§BaseSqlReader', 'b'),
});
const citing = (also) => ({
  skill: 'New messages of the depot go in `docs/§/live.md` first. See `docs/§.md`.',
  files: { 'docs/§.md': 'New messages of the depot go in `docs/§/live.md` first.\n', ...also },
  change: { 'docs/§.md': ['live', 'push'] },
});
const deleted = (skill, path) => ({ skill, files: { [path]: 'echo §\n' }, change: { [path]: null } });
const testedIn = (path) => ({
  skill: 'Call `§openLongStream()`.',
  files: { 'src/§.ts': 'export function §openLongStream() {}\n', [path]: '§openLongStream();\n' },
  change: { 'src/§.ts': 'export {};\n' },
});

const swept = (word, gained) =>
  documented(`The § forms are checked with ${word} first.`, word, 'Schemas', {
    documents: ['docs/§a.md', 'docs/§b.md', 'docs/§c.md'],
    files: { 'docs/§stack.md': '# Stack\n' },
    change: { 'docs/§stack.md': `# Stack\n\n${gained}\n` },
  });
const spelled = (path) => ({
  skill: `Tools are listed in \`${path}\`.`,
  files: { [path]: '§\n', 'tools/§.json': { watch: [path] } },
  change: { [path]: null },
});

const linked = (to) => ({
  skill: 'Read [two-§.md](references/two-§.md).',
  files: { '%/references/two-§.md': '# All about §\n' },
  change: { '%/references/two-§.md': null, ...(to && { [`%/references/${to}`]: '# All about §\n' }) },
});

const imported = (also) => ({
  skill: `${fence("import { §ThemeShell } from '@/parts/shell';")}\n\n${also}`,
  ...edited('src/§.ts', 'export function §ThemeShell() {}\n', '§ThemeShell', 'b'),
});

testScenes({
  'a function that an example imports by an alias': ['§ThemeShell', imported('')],
  'not one that another example spells out': ['', imported(fence('export function §ThemeShell() {}'))],
  'not a name of a library that was committed with its environment': [
    '',
    {
      skill: 'Call `§open_long_stream()`.',
      ...edited('venv/Lib/site-packages/§/api.py', 'def §open_long_stream():\n    pass\n', '§open_long', 'b'),
    },
  ],
  'a link whose text repeats its target, once': ['references/two-§.md', linked()],
  'the same when the file moved': ['references/two-§.md → references/a/two-§.md', linked('a/two-§.md')],
  'and both when it was renamed': [
    'references/two-§.md → references/two-§-notes.md; two-§.md → two-§-notes.md',
    linked('two-§-notes.md'),
  ],
  'a name that the documents swapped': ['Validus', swept('Validus', 'Plain text.')],
  'not one that the change wrote into another': ['', swept('Formalis', '| Forms | Formalis |')],
  'a file of code that some setting still spells': ['apps/§/src/tools.ts', spelled('apps/§/src/tools.ts')],
  'not a document, which a program may write': ['', spelled('apps/§/out/tools.md')],
  'a type that stood for a file of ours': ['§DropDownMenu', aliased('./§Menu.vue')],
  "not one that stood for a library's": ['', aliased('./node_modules/ui/Menu.vue')],
  "a variable of a skill's deleted script": [
    'MOLE_DEPOT_URL',
    lostScript('MOLE_DEPOT_URL', { '%/scripts/run.ts': 'run();\n' }),
  ],
  'not when all of its code left, since the skill may now fetch that': ['', lostScript('VOLE_DEPOT_URL')],
  'a class that a line tells its reader to use': ['§BaseSqlReader', searched('Extend `§BaseSqlReader`.')],
  "not one that it searches the reader's code for": ['', searched('Run `grep -r "Old\\|§BaseSqlReader" <app>/`.')],
  'a path that a document swapped for another': ['docs/§/live.md', citing()],
  'not while that file is there': ['', citing({ 'docs/§/live.md': '# Live\n' })],
  'a path with a word of history in it': [
    'src/§/run.legacy.ts',
    deleted('Edit `src/§/run.legacy.ts`.', 'src/§/run.legacy.ts'),
  ],
  'not when the sentence has that word': ['', deleted('The legacy runner is `src/§/run.ts`.', 'src/§/run.ts')],
  'a function that only an end-to-end test still calls': ['§openLongStream', testedIn('src/§.e2e.ts')],
  'not one that the product does': ['', testedIn('src/§.main.ts')],
});
