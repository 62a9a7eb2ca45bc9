import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accept, check, findingIn, having, sync } from '../support/gate.js';
import { histories, History } from '../support/history.js';
import { Repo, skillFile } from '../support/repo.js';

const staleIn = async (repo) => having(await check(repo), 'stale');

test('over edits, moves, renames, branches and merges, staleness ends in three ways only', { timeout: 0 }, async () => {
  await fc.assert(
    fc.asyncProperty(histories, (history) => new History().play(history)),
    { numRuns: fc.readConfigureGlobal().numRuns / 10 },
  );
});

test('after any edits, sync never clears staleness, and twice equals once', async () => {
  const sources = ['a.md', 'b.md', 'c.md#one', 'folder', 'folder/*.md'];
  const names = ['x', 'y', 'z'];
  const step = fc.oneof(
    fc.record({
      document: fc.constantFrom('a.md', 'b.md', 'c.md', 'folder/d.md', 'folder/e.md'),
      text: fc.constantFrom('# One\n', '# One\r\n', '# One\nNew\n', '# Two\n', null),
    }),
    fc.record({ skill: fc.constantFrom(...names), bound: fc.subarray(sources) }),
    fc.record({ accepted: fc.constantFrom(...names) }),
  );
  const skill = (name, bound) =>
    skillFile(name, { block: bound.map((path) => `source s${sources.indexOf(path)} = "${path}"`).join('\n') });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), async (steps) => {
      const repo = new Repo().writeAll({
        'package.json': { name: 'p', private: true },
        'a.md': '# One\n',
        'b.md': '# One\n',
        'c.md': '# One\n',
        'folder/d.md': '# One\n',
      });
      for (const name of names) repo.write(`skills/${name}/SKILL.md`, skill(name, sources));
      await sync(repo);
      for (const { document, text, skill: name, bound, accepted } of steps) {
        if (document) repo.write(document, text);
        if (name) repo.write(`skills/${name}/SKILL.md`, skill(name, bound));
        const before = await staleIn(repo);
        if (accepted) {
          const others = (ids) => ids.filter((id) => id !== `p:${accepted}`);
          expect(others((await accept(repo, `p:${accepted}`)).stale)).toEqual(others(before));
        } else await sync(repo).then(async () => expect(await staleIn(repo)).toEqual(before));
        expect((await sync(repo)).written).toEqual([]);
        expect(findingIn(await check(repo), 'baseline_outdated')).toBeUndefined();
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 5 },
  );
});
