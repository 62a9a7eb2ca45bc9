// Audits one repository and checks its corrections, with the copy that has switches. It sends each effect to its parent.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { correctionsIn, takeBack } from './corrections.js';
import { probeFor } from './probe.js';

const [{ api, rules, root }] = await once(process, 'message');
let [accusers, differences] = [new Map(), []];
globalThis.probe = probeFor(rules, {
  accused(kind, lines) {
    for (const line of lines.keys()) accusers.set(line, [...(accusers.get(line) ?? []), kind]);
  },
  differs: (difference) => differences.push(difference),
});
const { audit, check } = createRequire(import.meta.url)(api);

/** A line that another kind accuses too is neither lost nor gained. */
function effectOn(line, { kind, without }, corrected) {
  const kinds = accusers.get(line) ?? [];
  if (kinds.includes(kind) && without.has(line)) return 'reworded';
  if (kinds.some((other) => other !== kind)) return undefined;
  return `${without.has(line) ? 'gained' : 'lost'}${corrected.has(line) ? 'Corrected' : 'Other'}`;
}

async function attempt(command, corrected = new Set()) {
  [accusers, differences] = [new Map(), []];
  await command();
  for (const difference of differences.filter(({ without }) => without))
    for (const effect of new Set(difference.differing.map((line) => effectOn(line, difference, corrected))))
      if (effect) await new Promise((sent) => process.send({ rule: difference.rule, effect }, sent));
}

await attempt(() => audit({ root }));
for (const correction of correctionsIn(root))
  await attempt(() => check({ root, base: 'HEAD~1' }), takeBack(root, correction));
process.disconnect();
