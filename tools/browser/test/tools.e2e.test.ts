import { launchChromium, openPage, serve, STRICT_POLICY } from '@x-tools/browser';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../build/src/workspace.js';
import { run } from '../../release/src/run.js';
import { openWorkshop } from '../src/install.js';

const TOOLS = {
  '@babel/preset-env': '7.28.5',
  '@rspack/core': '2.3.7',
  esbuild: '0.28.2',
  jest: '30.5.2',
  vite: '8.4.4',
  'vite-7': 'npm:vite@7.2.2',
  webpack: '5.113.0',
};

// The bundles lie beside the project, as those of a back end do, and one has no base file.
const FILES = {
  'java/Shop.properties': 'title=Basket\nowes={0} owes <b>{1,number}</b>',
  'java/Shop_is.properties': 'owes={0} skuldar <b>{1,number}</b>',
  'java/Extra_is.properties': 'yes=já',
  'faulty/Bad.properties': 'a={0}',
  'faulty/Bad_fr.properties': "\na=l'ami {0}",
  'app/package.json': JSON.stringify({ private: true, type: 'module', devDependencies: TOOLS }),
  'app/x-text.config.json': '{ "source": "../java", "out": "src/generated", "data": "cldr" }',
  'app/src/faulty.js': "import '../../faulty/Bad.properties';",
  'app/src/main.js': `
    import { load } from '../../java/Shop.properties';
    import * as extra from 'java/Extra.properties';
    Promise.all([load('is'), extra.load('is')]).then(([t, more]) => {
      document.body.innerHTML = \`<p>\${t.toHtml('owes', ['<Ana>', 1234.5])}, \${more('yes')}</p>\`;
    });`,
};
const SHOWN = '&lt;Ana&gt; skuldar <b>1.234,5</b>, já';
const HEAD = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';
const pageOf = (script) => `${HEAD}<body><script type="module" src="${script}"></script>`;

let workshop;
let app;
let browser;

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(workshop.folder, name)), { recursive: true });
    writeFileSync(join(workshop.folder, name), text);
  }
}

/** A package as the installed project has it. */
const installed = (name) => createRequire(join(app, 'package.json'))(name);

/** The block of code in the manual that holds `words`. */
function recipe(words) {
  const blocks = readFileSync(join(root, 'docs/bundles/bundlers.md'), 'utf8').matchAll(/^```\w.*\n([^]*?)^```/gm);
  return [...blocks].find(([, code]) => code.includes(words))[1];
}

async function show(folder, policy?) {
  const site = await serve(folder, policy);
  onTestFinished(() => site.close());
  const { page, complaints } = await openPage(browser);
  onTestFinished(() => page.close());
  await page.goto(site.url);
  expect(complaints).toEqual([]);
  return page;
}

beforeAll(async () => {
  workshop = openWorkshop();
  app = join(workshop.folder, 'app');
  write(FILES);
  workshop.install(app);
  browser = await launchChromium();
}, 900_000);

afterAll(async () => {
  await browser?.close();
  workshop?.remove();
});

function webpackConfig(name, entry, outDir) {
  return {
    ...{ context: app, mode: 'production', entry, output: { path: outDir, publicPath: '/' } },
    resolve: { alias: { java: join(workshop.folder, 'java') } },
    plugins: [installed(`@x/catalog/${name}`).default()],
  };
}

async function buildLikeWebpack(bundler, config) {
  const stats = await new Promise((resolve, reject) => {
    bundler(config, (error, result) => (error ? reject(error) : resolve(result)));
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
}

const BUILDS = {
  webpack: (...args) => buildLikeWebpack(installed('webpack'), webpackConfig('webpack', ...args)),
  rspack: (...args) => buildLikeWebpack(installed('@rspack/core').rspack, webpackConfig('rspack', ...args)),
  esbuild: (entry, outdir) =>
    installed('esbuild').build({
      ...{ absWorkingDir: app, entryPoints: [entry], outdir, bundle: true, splitting: true, format: 'esm' },
      ...{ alias: { java: '../java' }, logLevel: 'silent', plugins: [installed('@x/catalog/esbuild').default()] },
    }),
};

describe.each(Object.keys(BUILDS))('%s', (name) => {
  test('builds an import, with a chunk for each locale', async () => {
    const outDir = join(app, 'dist', name);
    await BUILDS[name]('./src/main.js', outDir);
    const chunks = readdirSync(outDir).map((file) => readFileSync(join(outDir, file), 'utf8'));
    expect(chunks.filter((code) => code.includes(' skuldar '))).toEqual([expect.not.stringContaining(' owes ')]);
    expect(existsSync(join(workshop.folder, 'java/Extra.properties.d.ts'))).toBe(true);

    writeFileSync(join(outDir, 'index.html'), pageOf('main.js'));
    expect(await (await show(outDir)).innerHTML('p')).toBe(SHOWN);
  });

  test('shows a fault at its line in the translation', async () => {
    await expect(BUILDS[name]('./src/faulty.js', join(app, 'dist/faulty'))).rejects.toThrow(
      /Bad_fr\.properties:2:[34]: .*\[swallowed-placeholder\]/,
    );
  });
});

test.each([
  ['webpack', () => installed('webpack')],
  ['rspack', () => installed('@rspack/core').rspack],
])('the watcher of %s follows an edit, a new locale and a newly used key', async (name, bundlerOf) => {
  write({
    [`${name}/W.properties`]: 'a=first',
    [`app/used-${name}/one.js`]: "t('a')",
    [`app/src/${name}.js`]: `import { load } from '../../${name}/W.properties'; window.load = load;`,
  });
  const outDir = join(app, 'dist', `watched-${name}`);
  const config = { ...webpackConfig(name, `./src/${name}.js`, outDir), mode: 'development', devtool: false };
  config.plugins = [installed(`@x/catalog/${name}`).default({ usedIn: [`used-${name}`] })];
  const watching = bundlerOf()(config).watch({}, () => {});
  onTestFinished(() => new Promise((closed) => watching.close(closed)));
  const output = () => readdirSync(outDir).map((file) => readFileSync(join(outDir, file), 'utf8'));
  const builds = (text) => vi.waitFor(() => expect(output().join()).toContain(`"${text}"`), { timeout: 60_000 });

  await builds('first');
  write({ [`${name}/W.properties`]: 'a=second' });
  await builds('second');
  write({ [`${name}/W_de.properties`]: 'a=dritte\nb=vierte' });
  await builds('dritte');
  expect(output().join()).not.toContain('vierte');
  write({ [`app/used-${name}/two.js`]: "t('b')" });
  await builds('vierte');
});

test.each(['vite', 'vite-7'])('%s starts cold with no reload, and builds a worker', async (name) => {
  const folder = join(app, name);
  write({
    'app/node_modules/widget/package.json': '{ "name": "widget", "type": "module", "main": "index.js" }',
    'app/node_modules/widget/index.js': "export { load } from './Widget.properties';",
    'app/node_modules/widget/Widget.properties': 'name=widget',
    [`app/${name}/index.html`]: pageOf('/main.js'),
    [`app/${name}/main.js`]: `
      import '../src/main.js';
      import { load } from 'widget';
      new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = async ({ data }) => {
        document.title = data + ' ' + (await load('en'))('name');
      };`,
    [`app/${name}/worker.js`]: `
      import { load } from '../../java/Shop.properties';
      load('en').then((t) => postMessage(t('title')));`,
  });
  const vite = await import(pathToFileURL(createRequire(join(app, 'package.json')).resolve(name)).href);
  const config = () => ({
    ...{ root: folder, configFile: false, logLevel: 'silent', cacheDir: join(folder, 'node_modules/.vite') },
    resolve: { alias: { java: join(workshop.folder, 'java') } },
    server: { host: '127.0.0.1', fs: { allow: [workshop.folder] } },
    plugins: [installed('@x/catalog/plugin').default()],
  });
  const expectToWork = async (page) => {
    expect(await page.innerHTML('p')).toBe(SHOWN);
    await page.waitForFunction(() => document.title === 'Basket widget');
  };

  const server = await vite.createServer(config());
  onTestFinished(() => server.close());
  await server.listen();
  const { page, complaints } = await openPage(browser);
  onTestFinished(() => page.close());
  let loads = 0;
  page.on('request', (request) => (loads += Number(request.isNavigationRequest())));
  await page.goto(server.resolvedUrls.local[0]);
  await expectToWork(page);
  expect({ loads, complaints }).toEqual({ loads: 1, complaints: [] });

  await vite.build(config());
  await expectToWork(await show(join(folder, 'dist')));
  expect(readdirSync(join(app, 'node_modules/widget')).filter((file) => file.endsWith('.d.ts'))).toEqual([]);
});

test("the manual's recipe for Jest runs", () => {
  write({
    'app/jest.config.js': recipe('transformIgnorePatterns'),
    'app/src/shop.test.js': `
      import { MessageFormat } from '@x/message-format';
      import { load } from '../../java/Shop.properties';
      test('a class', () => expect(MessageFormat.format('{0} {1}', 'a', 'b')).toBe('a b'));
      test('a bundle', async () => expect((await load('is'))('owes', ['Ana', 0.5])).toBe('Ana skuldar <b>0,5</b>'));`,
  });
  run(app, 'npx', 'x-text', 'compile');
  const result = JSON.parse(run(app, 'npx', 'jest', '--json', '--no-watchman'));
  expect(result).toMatchObject({ numPassedTests: 2, numFailedTests: 0 });
});

describe("the manual's script tags", () => {
  const INLINE_SCRIPTS = `${STRICT_POLICY}; script-src 'self' 'unsafe-inline'`;

  test('run the packages as they are installed', async () => {
    write({ 'app/import-map.js': recipe('importmap') });
    const map = run(app, process.execPath, 'import-map.js');
    write({ 'app/index.html': `${HEAD}${map}<body>${recipe('type="module"')}` });
    expect(await (await show(app, INLINE_SCRIPTS)).innerText('body')).toBe('Ana schuldet 1.234,5');
  });

  test('run a compiled bundle as a classic script', async () => {
    run(app, 'sh', '-ec', recipe('--global-name'));
    write({ 'app/public/index.html': `${HEAD}<body>${recipe('src="shop.js"')}` });
    const page = await show(join(app, 'public'), INLINE_SCRIPTS);
    expect((await page.innerHTML('body:has(b)')).trim()).toBe('Ana skuldar <b>1.234,5</b>');
  });
});
