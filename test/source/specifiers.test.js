// Modules as a skill imports them, and the files that git takes for moved.
import { edited, fence, testScenes } from '../support/scenes.js';

const MODULE = 'export function §Get(id) {\n  return db.select(id, table);\n}\n';
const importOf = (specifier) => fence(`import { §Get } from '${specifier}';`);
const moved = (skill, from, ...places) => ({
  skill,
  files: { [from]: MODULE },
  change: { [from]: null, ...Object.fromEntries(places.map((to) => [to, MODULE])) },
});
const [OLD, NEW] = ['src/lib/§-client.ts', 'src/server/§-client.ts'];
const GUIDE = '`useThing§`, `other_thing§`, `ThirdThing§`, `fourthThing§`';

testScenes({
  'an alias of a module that moved': [
    '@/lib/§-client → @/server/§-client',
    moved(importOf('@/lib/§-client'), OLD, NEW),
  ],
  'a folder with an index, which is gone': ['~/lib/§-api', moved('Use `~/lib/§-api`.', 'app/lib/§-api/index.ts')],
  'a path without its extension': [
    'src/lib/§-client → src/server/§-client',
    moved('See `src/lib/§-client`.', OLD, NEW),
  ],
  "no replacement for a move out of the alias's folder": ['$lib/§-client', moved(importOf('$lib/§-client'), OLD, NEW)],
  'nor for one into another package': [
    '@/lib/§-client',
    moved(importOf('@/lib/§-client'), OLD, 'packages/§/§-client.ts'),
  ],
  'not a module that moved with its whole app': ['', moved(importOf('@/lib/§-client'), OLD, `apps/web/${OLD}`)],
  "nor by a package's own imports": ['', moved(importOf(`#${OLD}`), OLD, `apps/web/${OLD}`)],
  'not a module that became a folder': ['', moved(importOf('@/lib/§-client'), OLD, 'src/lib/§-client/main.ts')],
  'not a module that every app has': ['', moved('Use `@/lib/§db`.', 'src/lib/§db.ts')],
  'not a module that the reader makes': ['', moved('Create `@/lib/§-client`.', OLD)],
  'not in a general guide': ['', moved(`${GUIDE}\n\nUse \`@/lib/§-client\`.`, OLD)],
  'not in a skill for users': ['', { ...moved('Use `@/lib/§-client`.', OLD), home: 'skills' }],
  'not a name that a template takes from a file of its own': [
    '',
    { skill: importOf('./my-§-widget.js'), ...edited('src/§.ts', `${MODULE}export const a = 1;\n`, MODULE, '') },
  ],
  'but one that it takes from the file that had it': [
    '§Get',
    { skill: importOf('../§.js'), ...edited('src/§.ts', `${MODULE}export const a = 1;\n`, MODULE, '') },
  ],
  'no replacement for a file that went to two apps': [
    OLD,
    moved(`See \`${OLD}\`.`, OLD, `apps/a/${OLD}`, `apps/b/${OLD}`),
  ],
  'nor for one that went from one kind of archive to another': [
    'legacy/§/a-b.ts',
    moved('See `legacy/§/a-b.ts`.', 'legacy/§/a-b.ts', 'deprecated/§/a-b.ts'),
  ],
  'but for one that moved inside its archive': [
    'legacy/§/a-b.ts → legacy/§/core/a-b.ts',
    moved('See `legacy/§/a-b.ts`.', 'legacy/§/a-b.ts', 'legacy/§/core/a-b.ts'),
  ],
});
