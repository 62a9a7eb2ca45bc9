import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const project = (name, settings) => ({
  extends: true,
  test: { name, include: [`test/${name}/**/*.test.js`], ...settings },
});

export default defineConfig({
  // @actions/workflow-parser ships source maps without sources, and each would be warned about.
  logLevel: 'error',
  test: {
    projects: [
      project('source', { isolate: false, sequence: { groupOrder: 0 } }),
      project('repos', { isolate: false, sequence: { groupOrder: 0 } }),
      project('system', { globalSetup: 'test/support/fresh-bundle.js', sequence: { groupOrder: 1 } }),
    ],
    setupFiles: ['test/support/setup.js'],
    // Tests mostly wait for git and npm, so no core is kept back.
    maxWorkers: availableParallelism(),
    // Generous, because no test measures time: speed belongs in bench/.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Plain Node cannot import these two.
    server: { deps: { inline: ['@actions/workflow-parser', 'jsonc-parser'] } },
  },
});
