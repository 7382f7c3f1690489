import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

// Tests run on the sources, so that they need no build.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^@finetti\/([\w-]+)\/(\w+)$/, replacement: `${root}packages/$1/src/$2.ts` },
      { find: /^@finetti\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^#testing\/(.+)$/, replacement: `${root}testing/$1.ts` },
    ],
  },
  test: {
    // The packages keep no state between tests, and loading them afresh for each file takes a third of the run.
    isolate: false,
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'unit', include: ['**/*.test.ts'], testTimeout: 120_000 } },
      { extends: true, test: { name: 'slow', include: ['**/*.slow.ts'], testTimeout: 1_800_000 } },
    ],
  },
});
