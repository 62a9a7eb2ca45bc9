// What a program offers its callers, where the word itself lives on.
import { describe } from 'vitest';
import { edited, fence, testScenes } from '../support/scenes.js';

describe("a key of a tool's JSON Schema", () => {
  const SCRIPT = `const tools = [
  {
    name: 'find_§rows',
    inputSchema: {
      type: 'object',
      properties: {
        table: { type: 'string' },
        §cap: { type: 'number' },
      },
    },
  },
];
export const §cap = 10;
`;
  const PYTHON = `@server.list_tools()
async def list_tools():
    return [
        Tool(
            name="find_§rows",
            inputSchema={
                "type": "object",
                "properties": {
                    "table": {"type": "string"},
                    "§cap": {"type": "number"},
                },
            },
        )
    ]

§cap = 10
`;
  const skill = 'Call `find_§rows` with `table` and `§cap`.';
  testScenes({
    'is found in JavaScript': [
      '§cap',
      { skill, ...edited('src/§.ts', SCRIPT, "        §cap: { type: 'number' },\n", '') },
    ],
    'is found in Python': ['§cap', { skill, ...edited('kit/§.py', PYTHON, '"§cap": {"type": "number"},', '') }],
    'is still there with another type': ['', { skill, ...edited('src/§.ts', SCRIPT, "'number'", "'integer'") }],
  });
});

describe('a name that a crate made private', () => {
  const crate = (...edits) => {
    const { files, change } = edited('crates/§/src/lib.rs', 'pub fn tidy() {}\npub mod §rules;\n', ...edits);
    return { files: { ...files, 'crates/§/Cargo.toml': '[package]\nname = "§"\nversion = "1.0.0"\n' }, change };
  };
  const using = (path) => fence(`use ${path};`, 'rust');
  testScenes({
    'is found': ['tidy', { skill: using('§::tidy'), ...crate('pub fn', 'pub(crate) fn') }],
    'is found as a module whose type is passed on': [
      '§rules',
      { skill: using('§::§rules::Rule'), ...crate('pub mod §rules;', 'mod §rules;\npub use §rules::Rule;') },
    ],
    'is still in reach of the crate itself': ['', { skill: using('crate::tidy'), ...crate('pub fn', 'pub(crate) fn') }],
    'still serves as a filter of logs': ['', { skill: 'Set `RUST_LOG=§::§rules=trace`.', ...crate('pub mod', 'mod') }],
    'is still offered when it only became async': ['', { skill: using('§::tidy'), ...crate('pub fn', 'pub async fn') }],
  });
});
