import { expect, test } from 'vitest';
import { parseArguments } from '../../src/cli/arguments.ts';
import { ANSWER_SCHEMA } from '../../src/proofread/answer-schema.ts';
import { check, faults } from '../support/gate.js';
import { PROJECT } from '../support/machine.js';
import { Repo } from '../support/repo.js';

const FILE = 'skills/skillgate/SKILL.md';
const project = new Repo(PROJECT);
const text = project.read(FILE);

test('every command in our own skill parses', () => {
  const commands = text.match(/(?<=^skillgate |`skillgate )[^`\n]+/gm);
  const names = commands.map((command) => parseArguments(command.split(' ')).command);
  expect([...new Set(names)].sort()).toEqual(['accept', 'ask', 'audit', 'check', 'fix']);
});

test('its example has the fields of an answer', () => {
  const [entry] = JSON.parse(/```json\n([^]*?)```/.exec(text)[1]).answers[0].wrong;
  expect(Object.keys(entry)).toEqual(ANSWER_SCHEMA.properties.wrong.items.required);
});

test('it passes the gate here, with each of its sources, and as a copy in another repository', async () => {
  const paths = [FILE, ...text.match(/(?<=^ {2}- skillgate:)[^#\n]+/gm)];
  const home = Repo.with({
    'package.json': { name: 'skillgate', private: true },
    ...Object.fromEntries(paths.map((path) => [path, project.read(path)])),
  });
  const [here, elsewhere] = [await check(home), await check(Repo.with({ [`.claude/${FILE}`]: text }))];
  expect([faults(here), here.skills[0].untrackedSources, faults(elsewhere)]).toEqual([[], [], []]);
});
