// Counts, names and code that a change replaced throughout its documents, and missed in a skill.
import { documented, edited, fence, testScenes } from '../support/scenes.js';

const swept = (text, from, to, options) =>
  documented(text, from, to, { documents: ['docs/§.md', 'docs/§b.md'], ...options });

const COUNT = ['It has 53 §-commands in all.', '53', '54'];
const ROUND = ['It has 50 §-commands in all.', '50', '60'];
const NAME = ['The headings are set in Old§ on each page.', 'Old§', 'New§'];
const KEY = ['Each bank has the key `user.§Session` in it.', 'Session', 'Thread'];
const skillWith = (name, body) => ({
  [`.claude/skills/§${name}/SKILL.md`]: `---\nname: §${name}\ndescription: More.\n---\n${body}\n`,
});

testScenes({
  'a count': ['53', swept(...COUNT)],
  'with an adjective': ['53', swept(...COUNT, { skill: 'Covers 53 handy §-commands.' })],
  'not a count of other things': ['', swept(...COUNT, { skill: 'It has 53 §-options in all.' })],
  'a count that one document corrected': ['53', documented(...COUNT)],
  'not a round one, which may be a limit': ['', documented(...ROUND)],
  'not a year': ['', documented('Copyright 2024 §-makers.', '2024', '2026')],
  'code that the product still has, where the skill links to a document that swapped it': [
    'user.§Session',
    swept(...KEY, {
      skill: 'The key `user.§Session` in it: see `docs/§.md`.',
      files: { 'src/§.ts': 'use(user.§Session);\n' },
    }),
  ],
  'not one with a unit, which may be of anything': ['', documented('§ takes 14 days in all.', '14', '21')],
  'a count that a comment corrected': [
    '48',
    { skill: 'It compares 48 §-shots.', ...edited('e2e/§.spec.ts', '// That makes 48 §-shots a run.\n', '48', '52') },
  ],
  'a count in a code span of its own': ['53', swept(...COUNT, { skill: 'It has `53` §-Commands.' })],
  'what one document missed, and three corrected': [
    '50',
    swept(...ROUND, { documents: ['docs/§.md', 'docs/§b.md', 'docs/§d.md'], files: { 'docs/§c.md': ROUND[0] } }),
  ],
  'a name with an accent': ['Mér§', swept('We call the method Mér§ with our clients.', 'Mér§', 'Sol§')],
  'not what two pages of one other skill corrected': [
    '',
    swept(...ROUND, {
      documents: ['a', 'b'].map((name) => `.claude/skills/§x/references/${name}.md`),
      files: skillWith('x', 'Hello.'),
    }),
  ],
  'not what a third document still says': ['', swept(...COUNT, { files: { 'docs/§c.md': COUNT[0] } })],
  'not what more skills kept than documents were corrected': [
    '',
    swept(...COUNT, { files: { ...skillWith('x', COUNT[0]), ...skillWith('y', COUNT[0]) } }),
  ],
  'not a small count in another sentence': [
    '',
    swept('Memory has 9 §-tools now.', '9', '11', { skill: 'If you see only 9 §-tools, restart.' }),
  ],
  'not the number of a step': ['', swept('Then do step 14 §-prompts again.', '14', '15')],
  'a proper name': ['Old§', swept(...NAME)],
  'not one that a document still has': ['', swept(...NAME, { files: { 'docs/§c.md': 'Old§ serves for print.\n' } })],
  'not a plain word': ['', swept('Always §check the result twice over.', '§check', '§verify')],
  'a plain word that both mark as code': ['§host', swept('Reach it with `ssh §host` from home.', '§host', '§box')],
  'not one that only the skill marks': [
    '',
    swept('It prints the §place and the agenda.', '§place', '§steps', { skill: 'Tell the `§place` and the source.' }),
  ],
  'not a count that is quoted as code': ['', swept(...COUNT, { skill: 'It checks claims like `53 §-commands`.' })],
  'a word of code': ['user.§Session', swept(...KEY)],
  'a long name, among other words': [
    '§OldThreadKey',
    swept('Each bank has the key `§OldThreadKey` in it.', 'Old', 'New', { skill: 'Read `§OldThreadKey` first.' }),
  ],
  'a short one, in prose': [
    '§Session',
    swept('It has the `§Session` key.', 'Session', 'Thread', { skill: 'Read §Session first.' }),
  ],
  'a proper name that starts a cell': [
    'Old§',
    swept(...NAME, { skill: '| Font | Use |\n| - | - |\n| Old§ | Titles |' }),
  ],
  'a count in words': ['three', swept('Pick from three §-drivers here.', 'three', 'four')],
  'not code that the product still has': ['', swept(...KEY, { files: { 'src/§.ts': 'use(user.§Session);\n' } })],
  'not a line that gives the new word too': [
    '',
    swept(...KEY, { skill: 'Each bank has the key `user.§Session` in it, or `user.§Thread`.' }),
  ],
  'not a path that is still there': [
    '',
    swept('Fetch the page with `bin/§-get` first.', '§-get', '§-render', { files: { 'bin/§-get': 'exit\n' } }),
  ],
  "not another program's flag": ['', swept('Run `curl -sL §.dev/setup` to begin with.', '-sL', '-fsSL')],
  'not another launcher': ['', swept('Run `npx §-lint` before you push.', 'npx', 'bunx')],
  'not a newer edition': ['', swept('Ask the model `§-sonnet-4` for a summary.', 'sonnet-4', 'sonnet-5')],
  'not a name that an example makes up': ['', swept('Call the app `my-§` or the like.', 'my-§', 'shop-§')],
  'not a comment in a fence': ['', swept(...KEY, { skill: fence('// The key user.§Session in it') })],
});
