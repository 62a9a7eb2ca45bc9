// Tools whose function keeps their name, the tokens of stylesheets, and values in languages that have no parser here.
import { describe } from 'vitest';
import { edited, fence, sourced, testScenes } from '../support/scenes.js';

describe('an MCP tool', () => {
  const SERVER =
    '@mcp.tool()\ndef §_search(query: str):\n    return index.lookup(query, limit, order)\n\n\n@mcp.tool()\ndef §_get(key: str):\n    pass\n';
  const renamed = (skill, more = {}) => ({
    skill,
    files: { 'kit/§.py': SERVER, 'kit/§_db.py': 'def §_search(query):\n    pass\n', ...more },
    change: { 'kit/§.py': ['def §_search', 'def §_find'] },
  });
  testScenes({
    'by its full name': ['§_search → §_find', renamed('Call `mcp__kit__§_search`.')],
    'on a line that calls it a tool': ['§_search → §_find', renamed('Use the `§_search` tool.')],
    'anywhere in a skill for users that speaks of tools': [
      '§_search → §_find',
      { ...renamed('These tools help.\n\nStart with `§_search`.'), home: 'skills' },
    ],
    'not the function, which contributors still have': ['', renamed('Tools are thin.\n\nFix `§_search` first.')],
    'nor in an example of code': ['', renamed(fence('§_search("a")  # as the tool does', 'python'))],
    'not one that another server declares': [
      '',
      renamed('Use the `§_search` tool.', { 'kit/§_two.py': '@app.tool\ndef §_search(query):\n    pass\n' }),
    ],
    'not one that is now handed to the server by name': [
      '',
      renamed('Use the `§_search` tool.', { 'kit/§_main.py': 'app.add_tool(db.§_search)\n' }),
    ],
  });
});

describe('a token of CSS', () => {
  const SHEET = ':root {\n  --§-accent: red;\n  --§-ink: black;\n  --§-paper: white;\n  --text-md: 1rem;\n}\n';
  const ALL = '`--§-accent`, `--§-ink` and `--§-paper`';
  const lost = (skill, ...edits) => ({ skill, ...edited('src/§.css', SHEET, '--§-accent', '--§-coral', ...edits) });
  testScenes({
    'among others of its stylesheet': ['--§-accent', lost(ALL)],
    'alone, when the stylesheet is a source': [
      '--§-accent',
      { skill: 'Use `var(--§-accent)`.', ...sourced('src/§.css', SHEET, '--§-accent', '--§-coral') },
    ],
    'not in a guide that has only its name': ['', lost('`--§-accent`, `--brand` and `--surface`')],
    'not the start of a family': ['', lost('`--§-accent-*`, `--§-ink`, `--§-paper`, `--text-md`')],
    'not one that is still in use': ['', lost(ALL, '}', '  color: var(--§-accent);\n}')],
    'but one that only a comment keeps': ['--§-accent', lost(ALL, '}', '  /* --§-accent */\n}')],
    'not one that Tailwind brings': [
      '',
      {
        skill: `${ALL}, \`--text-2xl\``,
        ...edited('src/§.css', `${SHEET}a { --text-2xl: 2rem; }\n`, '--text-2xl: 2rem;', ''),
      },
    ],
    'not when the stylesheet now imports a package': ['', lost(ALL, ':root', '@import "@acme/tokens";\n:root')],
    'not when all of them left for a build': [
      '',
      { skill: ALL, ...edited('src/§.css', SHEET, SHEET, '@import "./built.css";\n') },
    ],
  });
});

describe('a value', () => {
  const revalued = (path, line, skill) => ({ skill, ...edited(path, `${line}\n`, '45', '90') });
  testScenes({
    "that a shell's variable falls back on": [
      '45 → 90',
      revalued('%/scripts/§.sh', '§_WAIT="${§_WAIT:-45}"', '`§_WAIT` defaults to 45.'),
    ],
    'at the top of a script': ['45 → 90', revalued('%/scripts/§.sh', 'readonly §_ROWS=45', '`§_ROWS` defaults to 45.')],
    'not one inside a function': ['', revalued('%/scripts/§.sh', '  §_ROWS=45', '`§_ROWS` defaults to 45.')],
    'of a constant in Java': [
      '45 → 90',
      revalued('src/§.java', '  public static final int §_ROWS = 45;', '`§_ROWS` defaults to 45.'),
    ],
    'and in C#': ['45 → 90', revalued('src/§.cs', '  public const int §Rows = 45;', '`§Rows` defaults to 45.')],
  });
});

describe('a private function', () => {
  const CODE = 'def _§_spread(a):\n    return a\n\n\ndef other():\n    pass\n';
  const lost = {
    skill: 'Check `_§_spread()` first.',
    ...edited('kit/§.py', CODE, 'def _§_spread(a):\n    return a', ''),
  };
  testScenes({
    'that contributors are told to call': ['_§_spread', lost],
    'not in a skill for users': ['', { ...lost, home: 'skills' }],
  });
});
