import { defineConfig } from 'vitest/config';

export default defineConfig({
  // @actions/workflow-parser ships source maps without sources, and each would be warned about.
  logLevel: 'error',
  test: {
    include: ['test/**/*.test.js'],
    setupFiles: ['test/support/setup.js'],
    // Generous, because no test measures time: speed belongs in bench/.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Plain Node cannot import these two.
    server: { deps: { inline: ['@actions/workflow-parser', 'jsonc-parser'] } },
  },
});
