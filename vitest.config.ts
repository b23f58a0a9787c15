import { defineConfig } from 'vitest/config';
import { listEntries, listPackages } from './tools/build/src/workspace.js';

// Tests see the packages' source. Those that spawn a process or a browser see the build.
const alias = listPackages()
  .flatMap(listEntries)
  .map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));

export default defineConfig({
  resolve: {
    alias: [...alias, { find: '@x-tools/oracle', replacement: `${import.meta.dirname}/tools/oracle/src/replay.ts` }],
  },
  test: {
    include: ['{packages,tools,examples}/*/test/**/*.test.ts'],
    setupFiles: ['tools/build/src/seed-property-tests.ts'],
    env: { TZ: 'UTC', LC_ALL: 'en_US.UTF-8' },
    // This only catches a hang: speed is the benchmarks' business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
