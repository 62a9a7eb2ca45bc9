// A member that left its type for another, from which the type takes it.
import { edited, fence, testScenes } from '../support/scenes.js';

const skill = (type) => fence(`const host: ${type} = connect();\nhost.theme§;\nhost.locale§;\nhost.transport§;`);
const FIELDS = '  theme§: string;\n  locale§: string;\n';
const OWN = `export interface Host§ {\n${FIELDS}  transport§: string;\n}\n`;
const ELSEWHERE = { 'src/§/other.ts': 'export interface Mail§ {\n  transport§: string;\n}\n' };
const rewritten = (before, after, files = ELSEWHERE, change = {}) => ({
  skill: skill('Host§'),
  files: { 'src/§/host.ts': before, ...files },
  change: { 'src/§/host.ts': after, ...change },
});
const base = (fields) => ({ 'src/§/base.ts': `export interface Base§ {\n  id: string;\n${fields}}\n` });
const schema = (start, keys) =>
  `export const Host§ = ${start}\n  theme§: z.string(),\n  locale§: z.string(),\n${keys}});\n`;
const KEY = '  transport§: z.string(),\n';

testScenes({
  'a member that no parent took is gone': ['transport§', rewritten(OWN, `export interface Host§ {\n${FIELDS}}\n`)],
  'an intersection may bring it': ['', rewritten(OWN, `export type Host§ = Sdk.Host & {\n${FIELDS}};\n`)],
  'so may a schema that is extended': ['', rewritten(schema('z.object({', KEY), schema('Base.extend({', ''))],
  'or spread in': ['', rewritten(schema('z.object({', KEY), schema('z.object({', '  ...shared,\n'))],
  'a schema that only lost the key has lost it': [
    'transport§',
    rewritten(schema('z.object({', KEY), schema('z.object({', '')),
  ],
  'it moved up to a parent in another file': [
    '',
    rewritten(
      OWN.replace('§', '§ extends Base§'),
      `export interface Host§ extends Base§ {\n${FIELDS}}\n`,
      base(''),
      base('  transport§: string;\n'),
    ),
  ],
  'a parent that lacks it does not help': [
    'transport§',
    rewritten(OWN.replace('§', '§ extends Base§'), `export interface Host§ extends Base§ {\n${FIELDS}}\n`, {
      ...base(''),
      ...ELSEWHERE,
    }),
  ],
  'a struct of Rust may flatten another': [
    '',
    {
      skill: fence('theme§ = 1\nlocale§ = 2\ntransport§ = 3', 'toml'),
      ...edited(
        'src/§/host.rs',
        'pub struct Host§ {\n    pub theme§: u8,\n    pub locale§: u8,\n    pub transport§: u8,\n}\npub fn f() { transport§() }\n',
        '    pub transport§: u8,',
        '    #[serde(flatten)]\n    pub link: Link,',
      ),
    },
  ],
});
