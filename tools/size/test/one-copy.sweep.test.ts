// A package is built twice, in fine and in joined modules. However a program is put together, it must get one of them.
import { compileBundles } from '@x/catalog';
import { catalog } from '@x/catalog/esbuild';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import * as vite from 'vite';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { folderOf } from '../../../packages/resource-bundle/test/folder.js';
import { root } from '../../build/src/workspace.js';
import { openProject } from '../src/project.js';

/** The default locale is state that all packages share, and `instanceof` needs one class. */
const FILES = {
  'node_modules/widget/package.json': '{ "name": "widget", "type": "module", "exports": "./index.js" }',
  'node_modules/widget/index.js': "export { Locale } from '@x/locale'; export { ParseError } from '@x/format';",
  'check.js': `
    import { Locale } from '@x/locale';
    import { compileMessage, numberType } from '@x/message-format';
    import { createNumberParser } from '@x/number-format';
    import * as widget from 'widget';
    widget.Locale.setDefault(widget.Locale.GERMANY);
    export const seen = [
      Locale === widget.Locale,
      compileMessage('{0,number}', { types: { number: numberType } })([0.5]),
      createNumberParser().tryParse('x').error instanceof widget.ParseError,
    ].join(' ');`,
  'main.js': "import { seen } from './check.js'; console.log(seen);",
};
const ONE_COPY = 'true 0,5 true';

describe.each(['@x/', 'x-text/'] as const)('installed as %s', (prefix) => {
  const project = openProject(prefix);
  const { folder } = project;
  project.write(FILES);
  afterAll(project.remove);

  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' }).trim();
  const bundle = (options) =>
    build({
      absWorkingDir: folder,
      entryPoints: ['main.js'],
      bundle: true,
      format: 'esm',
      outfile: 'out.js',
      ...options,
    });
  const viteConfig = { root: folder, configFile: false, logLevel: 'error' } as const;

  test('Node has one copy', () => {
    expect(node('main.js')).toBe(ONE_COPY);
  });

  test('a runner that resolves as a bundler, and hands the files to Node, has one', async () => {
    const resolveOnly = {
      name: 'resolve-only',
      setup(bundler) {
        bundler.onResolve({ filter: /^(@x|x-text|widget)/ }, async ({ path, kind, resolveDir, pluginData }) => {
          if (pluginData) return undefined;
          return { path: (await bundler.resolve(path, { kind, resolveDir, pluginData: true })).path, external: true };
        });
      },
    };
    await bundle({ plugins: [resolveOnly] });
    expect(node('out.js')).toBe(ONE_COPY);
  });

  test.each([
    ['for a browser', {}],
    ['for Node', { platform: 'node' }],
    [
      'that leaves the lower packages to Node',
      { external: ['widget', ...['base', 'format', 'locale'].map((name) => prefix + name)] },
    ],
  ])('a bundle %s has one', async (_, options) => {
    await bundle(options);
    expect(node('out.js')).toBe(ONE_COPY);
  });

  test.each(['message-format', 'locale'])(
    'so has one with an alias to the file that Node finds for %s',
    async (name) => {
      const path = node('--input-type=commonjs', '--print', `require.resolve('${prefix}${name}')`);
      const setup = (bundler) => bundler.onResolve({ filter: new RegExp(`^${prefix}${name}$`) }, () => ({ path }));
      await bundle({ plugins: [{ name: 'alias', setup }] });
      expect(node('out.js')).toBe(ONE_COPY);
    },
  );

  test.each([
    ['no package', []],
    ['a library', ['widget']],
    ['every package', true],
  ])("Vite's server rendering has one, with %s inlined", async (_, noExternal) => {
    await vite.build({ ...viteConfig, ssr: { noExternal }, build: { ssr: 'main.js', outDir: 'server' } });
    expect(node('server/main.js')).toBe(ONE_COPY);

    const server = await vite.createServer({
      ...viteConfig,
      ssr: { noExternal },
      server: { middlewareMode: true, ws: false },
    });
    onTestFinished(() => server.close());
    expect((await server.ssrLoadModule('/check.js')).seen).toBe(ONE_COPY);
  });

  test.each(['ssr', 'client'])(
    "Vitest has one in Vite's %s environment, which is that of jsdom's tests",
    (viteEnvironment) => {
      project.write({
        'environment.js': `export default { name: 'own', viteEnvironment: '${viteEnvironment}', setup: () => ({ teardown() {} }) };`,
        'one.test.js': `import { seen } from './check.js'; test('one copy', () => expect(seen).toBe('${ONE_COPY}'));`,
      });
      const args = ['run', '--globals', '--environment', './environment.js', '--reporter', 'json'];
      expect(JSON.parse(node(join(root, 'node_modules/vitest/vitest.mjs'), ...args))).toMatchObject({
        numPassedTests: 1,
      });
    },
  );
});

test("a bundle outside the project gets the same modules as the application's own imports", async () => {
  const { folder, write, remove } = openProject();
  onTestFinished(remove);
  const outside = join(folderOf({ 'M.properties': 'a={0}' }), 'M.properties');
  write({ 'main.js': `export * from '@x/catalog-runtime'; export { load } from ${JSON.stringify(outside)};` });
  const { metafile } = await build({
    ...{ absWorkingDir: folder, entryPoints: ['main.js'], format: 'esm', bundle: true, write: false, metafile: true },
    plugins: [catalog({ declarations: false })],
  });
  const loaded = Object.keys(metafile.inputs).filter((path) => path.includes('node_modules'));
  expect(loaded).toContain('node_modules/@x/catalog-runtime/dist/modules/engines/index.js');
  expect(loaded.filter((path) => !/dist\/(modules|stubs)\//.test(path))).toEqual([]);
});

test('of a catalog with built-in data, Node loads only the cores of the packages', async () => {
  const { folder, write, remove } = openProject();
  onTestFinished(remove);
  write({
    'M.properties': 'a=<b>{n, plural, one {# file} other {# files}}</b> {d, date} {m, number, currency}',
    'M_de.properties': '',
  });
  compileBundles(folder, join(folder, 'out'), { syntax: 'icu', data: 'cldr' });
  const { metafile } = await build({
    ...{ absWorkingDir: folder, entryPoints: ['out/M/index.js'], platform: 'node', format: 'esm' },
    ...{ conditions: [], bundle: true, write: false, metafile: true },
  });
  const loaded = Object.keys(metafile.inputs).filter((path) => path.includes('node_modules'));
  expect(loaded.length).toBeGreaterThan(5);
  expect(loaded.filter((path) => !/core\.js$|engines\/index\.js$|base\/dist\/index\.js$/.test(path))).toEqual([]);
});
