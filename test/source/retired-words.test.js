// Paths and names that a change took out of its documents, and that only a skill still gives.
import { documented, edited, fence, testScenes } from '../support/scenes.js';

const MOVED = ['Keep your profile in `~/.§/brand.md` for later.', '.§/brand', '.config/§/brand'];
const DELETED = ['Then run `§-install.sh` in the camp.', '`§-install.sh`', 'the installer'];
const deleting = (path) => ({ files: { [path]: 'exit 0\n' }, change: { [path]: null } });
const STYLE = ['Pick the `§-flat` style.', '`§-flat`', 'a'];
const inCode = { files: { 'src/§.sh': 'styles="§-flat"\n' }, change: { 'src/§.sh': 'styles=""\n' } };

const losingName = (skill) =>
  documented('Set up a `§KeyStore` for speed.', 'Set up a `§KeyStore` for speed.', 'Nothing is needed.', {
    skill,
    files: { 'src/§.ts': 'use(lib.§KeyStore);\n' },
    change: { 'src/§.ts': 'use(lib);\n' },
  });

testScenes({
  'a path that a document moved': ['.§/brand.md', documented(...MOVED)],
  'an address that it moved': [
    'https://§.dev/guides/setup',
    documented('See https://§.dev/guides/setup for more.', 'guides/', 'learn/'),
  ],
  'a path that it moved, on a line that it wrote anew': [
    '.§/brand.md',
    documented(MOVED[0], MOVED[0], 'Create `~/.config/§/brand.md` once.'),
  ],
  'the end of a deleted path': [
    '§/list.ts',
    documented('Add it to `src/§/list.ts`.', 'Add it to `src/§/list.ts`.', 'Done.', {
      ...deleting('src/§/list.ts'),
      skill: 'Create it, and import it in `§/list.ts`.',
    }),
  ],
  'a plain word that both mark as code, and that the code lost too': [
    'scrollintoview',
    documented(
      'Use `scrollintoview` to reach it.',
      'Use `scrollintoview` to reach it.',
      'Done.',
      edited('src/§.ts', "const all = { scroll: 'scrollintoview' };\n", 'scrollintoview', 'x'),
    ),
  ],
  'a key that left a file of settings too': [
    '§Chatty',
    documented('Set `§Chatty` at will.', '`§Chatty`', 'it', edited('§.json', '{\n"§Chatty": 1\n}\n', '§Chatty', 'x')),
  ],
  'not a name that the code had only in a docstring': [
    '',
    documented(
      'Ask who uses `§Operator`.',
      '`§Operator`',
      'it',
      edited('src/§.py', '"""\nAsk for §Operator.\n"""\n', '§Operator', 'it'),
    ),
  ],
  'not a path that the code still has': ['', documented(...MOVED, { files: { 'src/§.ts': "read('.§/brand.md');\n" } })],
  'not one that another document still gives': ['', documented(...MOVED, { files: { 'docs/§b.md': MOVED[0] } })],
  'not an installed copy of a file that is there': [
    '',
    documented('Read `~/.§/tools/§.md` first of all.', '.§/', '.kit/', { files: { 'tools/§.md': 'Hi.\n' } }),
  ],
  'not another way to the same place': [
    '',
    documented('Install it from https://§.dev/acme/kit.git today.', 'kit.git', 'kit/archive/main.zip'),
  ],
  'not a path that an example makes up': ['', documented('Pass `./src/§/hover.ts` as the entry.', 'hover', 'hash')],
  'the bare name of a deleted file': ['§-install.sh', documented(...DELETED, deleting('camps/a/§-install.sh'))],
  'that name outside code': [
    '§-progress.txt',
    documented('Read §-progress.txt first.', '§-progress.txt', 'the log', deleting('§-progress.txt')),
  ],
  'not a name that a document merely dropped': ['', documented(...DELETED)],
  'a slash command that the code lost too': [
    '/§-clear',
    documented('Send `/§-clear` to start again.', '`/§-clear`', 'a message', {
      files: { 'src/§.sh': 'case="/§-clear now"\n' },
      change: { 'src/§.sh': 'case=""\n' },
    }),
  ],
  'a hyphenated word that the code lost too': ['§-flat', documented(...STYLE, inCode)],
  'a name of three words, in prose': [
    '§-flat-dark',
    documented('Pick the §-flat-dark style.', '§-flat-dark', 'plain', deleting('styles/§-flat-dark.md')),
  ],
  'one of two, whose file went': [
    '§-flat',
    documented('Pick the §-flat style.', '§-flat', 'plain', deleting('styles/§-flat.md')),
  ],
  'not one of two that only a string had': ['', documented(...STYLE, { ...inCode, skill: 'Go for a §-flat look.' })],
  'a name of code, in prose': ['§KeyStore', losingName('Load this when configuring §KeyStore.')],
  'as a key of an example': ['§KeyStore', losingName(fence('start({ §KeyStore: true });'))],
  'not as a variable that an example passes': ['', losingName(fence('start({ store: §KeyStore });'))],
  'a name that starts with an underscore': [
    '_§-base',
    documented('Start from the `_§-base` style.', '`_§-base`', 'plain', deleting('styles/_§-base.md')),
  ],
  'not that word in a comment of a fence': [
    '',
    documented(...STYLE, { ...inCode, skill: fence('# Gives a §-flat look', 'sh') }),
  ],
});
