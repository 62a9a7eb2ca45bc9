import { statSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { locateRepository } from '../../src/git/repository.ts';
import { openCommit } from '../../src/tree/commit-tree.ts';
import { touchedPaths } from '../../src/tree/file-index.ts';
import { openCommits } from '../../src/tree/open.ts';
import { Repo } from '../support/repo.js';

const filler = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`src/a-name-that-makes-the-index-large-${index}.js`, '']),
  );

test.each([0, 400])(
  'with %i more files, the base that is found beside the index is the commit itself',
  async (count) => {
    const start = new Repo()
      .writeAll({ ...filler(count), 'a.md': '30', 'b.md': 'b', 'c/d.md': 'd', 'e.md': 'e', 'kept.md': '' })
      .link('link', 'a.md')
      .link('same', 'c');
    const repo = Repo.with({}, start).write('link', null).link('link', 'b.md').move('c/d.md', 'f.md').commit();
    repo.writeAll({ 'b.md': null, 'e.md': 'staged', 'new.md': '', 'intended.md': 'x' }).git('add', 'e.md');
    repo.git('add', '--intent-to-add', 'intended.md');
    const repository = locateRepository(repo.root);
    const trees = openCommits(repository, { base: 'main' });
    const [head, base] = [await trees.head, await trees.base];
    expect(new Map(base.files.entries)).toEqual((await openCommit(repository, 'main')).files.entries);
    expect([...touchedPaths(base.files, head.files)].sort()).toEqual([
      'b.md',
      'c/d.md',
      'e.md',
      'f.md',
      'intended.md',
      'link',
      'new.md',
    ]);
  },
);

test('in a fresh checkout, an edit of the same size in the same second is seen', async () => {
  const repo = Repo.with({ ...filler(400), 'z.md': '30' });
  // Left with whole seconds of `mtime` alone, git's own look at the disk cannot tell.
  repo.git('config', 'core.checkStat', 'minimal');
  const { mtime } = statSync(repo.path('z.md'));
  utimesSync(repo.write('z.md', '14').path('z.md'), mtime, mtime);
  utimesSync(repo.path('.git/index'), mtime, mtime);
  const trees = openCommits(locateRepository(repo.root), { base: 'main' });
  expect([...touchedPaths((await trees.base).files, (await trees.head).files)]).toEqual(['z.md']);
});
