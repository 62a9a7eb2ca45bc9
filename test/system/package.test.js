import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT, run, runNode, scratch } from '../support/machine.js';
import { POLICY, Repo } from '../support/repo.js';

/** No registry can be reached, so an install that needed a dependency or a build would fail. */
async function install(spec) {
  const consumer = new Repo().write('package.json', { type: 'module' });
  const { exit, log } = await run('npm', ['install', '--allow-git=all', spec], { cwd: consumer.root });
  expect(exit, log).toBe(0);
  expect(readdirSync(consumer.path('node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['skillgate']);
  const checked = await run(consumer.path('node_modules/.bin/skillgate'), ['check'], { cwd: Repo.handbook().root });
  expect(checked).toMatchObject({
    exit: 0,
    stdout: 'Passed: 5 skills, nothing stale; 2 skills of 5 have no tracked source.\n',
  });
  return consumer;
}

test('from its tarball, it has the command, the licences and a typed API', async () => {
  const out = scratch();
  await run('npm', ['pack', '--pack-destination', out], { cwd: PROJECT });
  const consumer = await install(join(out, readdirSync(out)[0]));
  expect(consumer.read('node_modules/skillgate/dist/licenses.txt')).toMatch(
    /^@octokit\/rest [^]*^commonmark [^]*^yaml /m,
  );

  const program = `import { accept, CannotRunError, check, fix, publish, type Report, sync } from 'skillgate';
    const root = ${JSON.stringify(Repo.handbook().append(POLICY).root)};
    const report: Report = await check({ root, failOnStale: true });
    const refused = await publish({ root }).catch((error: unknown) => error instanceof CannotRunError);
    console.log(report.ok, (await sync({ root })).stale.length, (await accept({ root, all: true })).stale.length, refused);
    export const mend = async (): Promise<string[]> => (await fix({ dryRun: true })).written;
    // @ts-expect-error: the options are typed
    export const wrong = () => check({ base: 1 });`;
  consumer.write('use.ts', program);
  const compiled = await runNode(
    [join(PROJECT, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts'],
    { cwd: consumer.root },
  );
  expect(compiled.log).toBe('');
  expect((await runNode(['use.js'], { cwd: consumer.root })).log).toBe('false 1 0 true\n');
});

test('from a git URL, it needs no build', async () => {
  const repo = new Repo();
  for (const path of ['package.json', 'package-lock.json', 'dist'])
    cpSync(join(PROJECT, path), repo.path(path), { recursive: true });
  expect((await install(`git+file://${Repo.with({}, repo).root}`)).has('node_modules/skillgate/dist/cli.js')).toBe(
    true,
  );
});

test.each([
  ['pull-request.js', /14 days of delivery[^]*Verdict: passed.*wrong-count=2[^]*\+Pass .*rewriteUrls/],
  ['release.js', /artifacts_leaked[^]*uploads so far: 0[^]*3 packages published[^]*voice\/SKILL\.md/],
])('the demo %s runs', async (name, expected) => {
  expect(await runNode([join(PROJECT, 'demo', name)])).toMatchObject({
    exit: 0,
    stdout: expect.stringMatching(expected),
  });
});
