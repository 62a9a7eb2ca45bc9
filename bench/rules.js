// Takes each rule of the evidence out in turn, and prints what that does to the findings on real commits.
// node bench/rules.js CLONE...   Each clone is copied, and left as it is.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../test/support/machine.js';
import { cloneOf } from './repository.js';
import { withSwitches, writeCopy } from './rules/switches.js';

const EFFECTS = {
  lostCorrected: 'Loses a corrected line',
  lostOther: 'Loses another',
  gainedCorrected: 'Gains a corrected line',
  gainedOther: 'Gains another',
  reworded: 'Changes a term or its replacement',
};

const { sources, rules } = withSwitches();
const api = writeCopy(sources, scratch());
const repositories = rules.map(() => ({}));

// A process for each repository, since the runs of a whole sample outgrow one.
for (const clone of process.argv.slice(2)) {
  const root = cloneOf(clone);
  const trial = fork(join(import.meta.dirname, 'rules/trial.js'));
  trial.send({ api, rules, root });
  trial.on('message', ({ rule, effect }) => (repositories[rule][effect] ??= new Set()).add(clone));
  const [exit] = await once(trial, 'close');
  if (exit !== 0) console.error(`${clone} was not tried to the end.`);
  rmSync(root, { recursive: true });
}

console.log(['Rule', ...Object.values(EFFECTS), 'Condition'].join('\t'));
rules.forEach(({ path, line, text }, id) => {
  const counts = Object.keys(EFFECTS).map((effect) => repositories[id][effect]?.size ?? 0);
  console.log([`${path}:${line}`, ...counts, text].join('\t'));
});
