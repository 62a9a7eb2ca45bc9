import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

// A config of its own, so that `npm test` needs only Node and git.
export default defineConfig({
  root: resolve(import.meta.dirname, '../..'),
  logLevel: 'error',
  test: {
    include: ['test/live/*.test.js'],
    globalSetup: 'test/support/fresh-bundle.js',
    setupFiles: ['test/support/setup.js', 'test/live/support/no-way-out.js'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
