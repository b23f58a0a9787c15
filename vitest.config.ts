import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { listEntries, listFiles, listPackages, root } from './tools/build/src/workspace.js';

// Tests see the packages' source. Those that spawn a process or a browser see the build.
const sources = [
  ...listPackages().flatMap(listEntries),
  { specifier: '@x-tools/browser', source: join(root, 'tools/browser/src/index.ts') },
  { specifier: '@x-tools/oracle', source: join(root, 'tools/oracle/src/index.ts') },
];

const tests = (ending: string): string[] => [`{packages,tools,examples}/*/test/**/*${ending}`];

const unitTests = ['packages', 'tools', 'examples']
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name, 'test')))
  .flatMap((folder) => (existsSync(folder) ? listFiles(folder) : []))
  .filter((file) => file.endsWith('.test.ts') && !/(\.(browser|jdk|sweep|e2e)|limits)\.test\.ts$/.test(file))
  .map((file) => relative(root, file).replaceAll('\\', '/'));

/**
 * Loading the source anew for each file takes as long as all the tests, so files share a process. Those that change what is
 * global to it get their own, as do those that run the command or many public calls.
 */
function needsIsolation(file: string): boolean {
  const changesGlobals =
    /registerLocaleData|setDefault|overrideCurrencies|vi\.(mock|stub|spyOn|reset|useFake)|process\.(chdir|env)/;
  return (
    /^(packages\/cli|tools\/arguments)\//.test(file) || changesGlobals.test(readFileSync(join(root, file), 'utf8'))
  );
}

function project(test: NonNullable<TestProjectInlineConfiguration['test']>): TestProjectInlineConfiguration {
  return { extends: true, test };
}

export default defineConfig({
  resolve: {
    alias: [
      ...sources.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source })),
      { find: /^@x\/locale-data\/(.+)/, replacement: join(root, 'packages/locale-data/dist/$1.js') },
    ],
  },
  test: {
    setupFiles: ['tools/build/src/seed-property-tests.ts'],
    env: { TZ: 'UTC', LC_ALL: 'en_US.UTF-8' },
    maxWorkers: availableParallelism(),
    // This only catches a hang: speed is the benchmarks' business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    projects: [
      project({ name: 'unit', include: unitTests.filter((file) => !needsIsolation(file)), isolate: false }),
      project({ name: 'unit-isolated', include: unitTests.filter(needsIsolation) }),
      project({
        name: 'types',
        include: [],
        typecheck: { enabled: true, include: tests('.test-d.ts'), tsconfig: 'tsconfig.type-tests.json' },
      }),
      project({ name: 'limits', include: tests('limits.test.ts'), execArgv: ['--max-old-space-size=512'] }),
      project({ name: 'sweep', include: tests('.sweep.test.ts') }),
      project({ name: 'e2e', include: tests('.e2e.test.ts'), fileParallelism: false }),
      project({ name: 'browser', include: tests('.browser.test.ts') }),
      project({ name: 'jdk', include: tests('.jdk.test.ts') }),
    ],
  },
});
