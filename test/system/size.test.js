import { expect, test } from 'vitest';
import { checkPull, having, skillIn } from '../support/gate.js';
import { documentOf, generateRepo } from '../support/generate.js';

test('a chain deeper than the call stack', async () => {
  const repo = generateRepo(3000, { importsOf: (index) => (index > 0 ? [index - 1] : []), sections: 0 });
  const report = await checkPull(repo.append(documentOf(0)));
  expect([having(report, 'affected').length, skillIn(report, '@acme/pack-599:skill-2999').via]).toEqual([
    2999,
    ['@acme/pack-0:skill-0'],
  ]);
});
