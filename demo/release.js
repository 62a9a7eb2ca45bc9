// Publishes the fixture to Verdaccio on loopback, after one attempt that a leak blocks.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../test/support/machine.js';

if (!existsSync(join(PROJECT, 'node_modules/verdaccio'))) execSync('npm ci', { cwd: PROJECT, stdio: 'inherit' });
const { Registry } = await import('../test/support/verdaccio.js');
const registry = await Registry.start();
const repo = registry.handbook().write('packages/support/skills/_artifacts/interviews.md', 'Private notes.\n');

async function publish(title) {
  console.log(`\n${title}\n\n$ skillgate publish --all`);
  const { exit, stdout, stderr } = await repo.cli(['publish', '--all', '--packages-registry', registry.url], {
    env: { GITHUB_PACKAGES_TOKEN: registry.token },
  });
  console.log(`${stderr}\n${stdout}exit ${exit}; uploads so far: ${registry.uploads.length}`);
  return exit;
}

try {
  const blocked = await publish('1. One package would ship private notes, so nothing is uploaded.');
  repo.setFields('packages/support', { files: ['SKILL.md', 'skills/', '!skills/_artifacts'] });
  const published = await publish('2. With the fix that it suggested, all three ship, dependencies first.');

  console.log('\n3. A consumer installs the top package.\n\n$ npm install @acme/escalation');
  const consumer = await registry.install('@acme/escalation');
  consumer.git('init', '--quiet');
  console.log(consumer.git('ls-files', '--others', '*.md'));
  process.exitCode = blocked === 1 && published === 0 ? 0 : 1;
} finally {
  registry.close();
}
