// Times `ask` beside `check`, on a change that touches every skill. node bench/asking.js [ROUNDS]
import { documentOf, generateRepo, skillFileOf } from '../test/support/generate.js';
import { CLI } from '../test/support/machine.js';
import { measure, printTable, ratio, seconds } from './measure.js';

const SKILLS = [250, 1000];
const FILES_FOR_A_SKILL = 10;

const moduleOf = (index, step) =>
  `export function sendPart${index}(options) {\n  // ${step} before the next attempt.\n  return options.retryDelay${index};\n}\n`;

/** Each skill's document changes, and so do ten modules, in words that all skills and modules share. */
function changeOfEverything(skills) {
  const repo = generateRepo(skills);
  const writeModules = (step) => {
    for (let index = 0; index < skills * FILES_FOR_A_SKILL; index++)
      repo.write(`src/${index % 100}/module-${index}.js`, moduleOf(index, step));
  };
  writeModules('Waits a random time');
  for (let index = 0; index < skills; index++)
    repo.append(skillFileOf(index), `\n\`sendPart${index}\` waits a random time.\n`);
  repo.land();
  writeModules('Never pauses');
  for (let index = 0; index < skills; index++) repo.append(documentOf(index));
  return repo.commit();
}

const rows = SKILLS.map((skills) => {
  const programs = [
    [CLI, 'check', '--base', 'main', '--format', 'json'],
    [CLI, 'ask', '--base', 'main'],
  ];
  const [check, ask] = measure(changeOfEverything(skills).root, programs, Number(process.argv[2] ?? 5));
  const { questions, unasked } = JSON.parse(ask.stdout);
  const shape = `${skills} skills, ${skills * (FILES_FOR_A_SKILL + 1)} changed files`;
  return [shape, seconds(check), seconds(ask), ratio(ask, check), questions.length, unasked.length];
});
printTable('Asking', ['Change', '`check`', '`ask`', 'Ratio', 'Questions', 'Unasked'], rows);
