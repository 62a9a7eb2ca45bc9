// Lines that share a word or a number with what a change took away, and hold all the same.
import { describe } from 'vitest';
import { edited, testScenes } from '../support/scenes.js';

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
  });
});
